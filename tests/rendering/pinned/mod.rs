//! Pinned pictures: users keep golden images, so any change to one of these must be meant.
//!
//! They guard against change and say nothing of what is right. `make pin-pictures` rewrites the hashes.

mod catalogue;
mod deep;
mod models;
mod repin;
mod scenes;
mod shaders;

use std::collections::{BTreeMap, HashSet};

use catalogue::Scene;
use fastrand::Rng;
use relicgl::*;

use crate::support::{Canvas, on_every_level};

const WIDTH: usize = 203;
const HEIGHT: usize = 150;
const HASHES: &str = include_str!("hashes.txt");

/// What a scene leaves in the buffers.
struct Picture {
    rgba: Vec<u8>,
    depth_stencil: Vec<u8>,
}

impl Scene {
    fn render(&self) -> Picture {
        let canvas = Canvas::new(self.format, [WIDTH, HEIGHT], vec![0; WIDTH * HEIGHT * 4]);
        models::set_up_view();
        (self.draw)(&mut Rng::with_seed(fnv1a(self.name.as_bytes())));
        let mut picture = Picture { rgba: vec![0; WIDTH * HEIGHT * 4], depth_stencil: vec![0; WIDTH * HEIGHT * 4] };
        let color_format = if self.format == OSMESA_COLOR_INDEX { GL_COLOR_INDEX } else { GL_RGBA };
        read(color_format, GL_UNSIGNED_BYTE, &mut picture.rgba);
        read(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &mut picture.depth_stencil);
        canvas.finish();
        let colors: HashSet<_> = picture.rgba.chunks(4).collect();
        assert!(colors.len() > 3, "{} is nearly empty", self.name);
        picture
    }
}

fn read(format: GLenum, ty: GLenum, pixels: &mut [u8]) {
    assert_eq!(pixels.len(), WIDTH * HEIGHT * 4);
    // SAFETY: no pixel that is read has more than four bytes.
    unsafe { glReadPixels(0, 0, WIDTH as i32, HEIGHT as i32, format, ty, pixels.as_mut_ptr().cast()) };
}

impl Picture {
    fn hashes(&self) -> String {
        format!("{:016x} {:016x}", fnv1a(&self.rgba), fnv1a(&self.depth_stencil))
    }
}

/// The standard library's hash may change between releases.
fn fnv1a(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xCBF2_9CE4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3))
}

/// Lines of a name and its hashes.
fn parse(lines: &str) -> BTreeMap<&str, &str> {
    lines.lines().filter_map(|line| line.split_once(' ')).collect()
}

fn hash_scenes() -> String {
    scenes::all().iter().map(|scene| format!("{} {}\n", scene.name, scene.render().hashes())).collect()
}

#[test]
fn every_picture_is_as_pinned_on_every_level_and_thread_count() {
    if std::env::var_os("REPIN_PICTURES").is_some() {
        return repin::rewrite_hashes();
    }
    let pinned = parse(HASHES);
    for run in on_every_level(&[1, 2, 5], hash_scenes) {
        let found = parse(&run);
        let names = pinned.keys().chain(found.keys().filter(|&name| !pinned.contains_key(name)));
        let moved: Vec<_> = names.filter(|&name| pinned.get(name) != found.get(name)).collect();
        assert!(moved.is_empty(), "these pictures moved: {moved:?}. If that is meant, run `make pin-pictures`");
    }
}
