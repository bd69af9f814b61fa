//! One image of a texture, ready to filter.

use super::axis::Axis;
use crate::surface::Image;
use crate::texture::{Filter, Shape, Texture, Wrap};

pub struct Mip<'a> {
    pub texture: &'a Texture,
    /// Those of its level: one, or a cube's six.
    pub faces: &'a [std::sync::Arc<Image>],
    pub face: usize,
    pub image: &'a Image,
    pub filter: Filter,
    pub axes: [Axis; 3],
}

impl<'a> Mip<'a> {
    /// `level` counts from the base level.
    #[inline(always)]
    pub fn new(texture: &'a Texture, level: usize, face: usize, filter: Filter) -> Self {
        let faces = &texture.images[level * texture.shape.face_count()..];
        let size = texture.inner_size(&faces[face]);
        // That mode reaches just one texel past each edge, where the neighbouring faces then take the border's place.
        let wrap = if texture.is_seamless() { [Wrap::Clamp; 3] } else { texture.sampling.wrap };
        let axis = |axis: usize| Axis::new(wrap[axis], filter, size[axis], texture.shape != Shape::Rectangle);
        Self { texture, faces, face, image: &faces[face], filter, axes: [axis(0), axis(1), axis(2)] }
    }
}

impl Texture {
    /// An image's size in each dimension, without its border.
    #[inline(always)]
    pub(super) fn inner_size(&self, image: &Image) -> [usize; 3] {
        let layout = image.layout();
        let border = |axis| if self.has_border && axis < self.shape.dimensions() { 2 } else { 0 };
        [layout.width - border(0), layout.height - border(1), layout.layers - border(2)]
    }

    #[inline(always)]
    pub(super) fn is_seamless(&self) -> bool {
        self.shape == Shape::Cube && self.sampling.is_seamless
    }
}
