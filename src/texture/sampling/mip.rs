//! One image of a texture, ready to filter.

use super::axis::Axis;
use super::lookup::Lookup;
use crate::simd::*;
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
    pub fn new(texture: &'a Texture, level: usize, face: usize, filter: Filter, offset: [i8; 3]) -> Self {
        let faces = &texture.images[level * texture.shape.face_count()..];
        let size = texture.inner_size(&faces[face]);
        // That mode reaches just one texel past each edge, where the neighbouring faces then take the border's place.
        let wrap = if texture.is_seamless() { [Wrap::Clamp; 3] } else { texture.sampling.wrap };
        let axis = |axis: usize| Axis::new(wrap[axis], filter, size[axis], texture.shape != Shape::Rectangle);
        let mut axes = [axis(0), axis(1), axis(2)];
        if offset != [0; 3] {
            axes.iter_mut().zip(offset).for_each(|(axis, texels)| axis.move_by(texels));
        }
        Self { texture, faces, face, image: &faces[face], filter, axes }
    }

    /// Those along which it is filtered. A plane of one row, as a colour map is, counts as a line, unless the filter may
    /// reach something beyond that row.
    #[inline(always)]
    pub fn dimensions(&self) -> usize {
        match self.texture.shape.dimensions() {
            2 if self.axes[1].size == 1 && !self.axes[1].has_border_texels() => 1,
            dimensions => dimensions,
        }
    }

    /// The index of the first texel of each lane's layer.
    #[inline(always)]
    pub fn layer_starts<S: Simd>(&self, simd: S, lookup: &Lookup, block: usize) -> i32x8<S> {
        let Some(layers) = lookup.layer else { return i32x8::splat(simd, 0) };
        let layout = self.image.layout();
        let nearest = clamp(layers.floats(simd, block) + 0.5, 0.0, (layout.layers - 1) as f32);
        nearest.to_int::<i32x8<S>>() * (layout.width * layout.height) as i32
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
