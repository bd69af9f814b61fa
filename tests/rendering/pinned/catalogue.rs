//! The list that scenes are added to.

use fastrand::Rng;
use relicgl::*;

pub struct Scene {
    pub name: String,
    /// That of OSMesa's image.
    pub format: GLenum,
    pub draw: Box<dyn Fn(&mut Rng)>,
}

/// Enumerants with their names.
macro_rules! named {
    ($($name:ident),+) => { [$((stringify!($name), $name)),+] };
}
pub(super) use named;

#[derive(Default)]
pub struct Scenes(pub Vec<Scene>);

impl Scenes {
    pub fn add(&mut self, name: &str, draw: impl Fn(&mut Rng) + 'static) {
        self.0.push(Scene { name: name.into(), format: OSMESA_RGBA, draw: Box::new(draw) });
    }

    /// A scene for each enumerant.
    pub fn each(&mut self, topic: &str, cases: &[(&str, GLenum)], draw: impl Fn(&mut Rng, GLenum) + Copy + 'static) {
        for &(name, value) in cases {
            let name = name.split_once('_').expect("an enumerant has a prefix").1.to_lowercase().replace('_', "-");
            self.add(&format!("{topic}-{name}"), move |rng| draw(rng, value));
        }
    }
}
