//! Single texels by their indices, and sizes (OpenGL 3.3, section 2.11.7). Anything out of range gives zero.

use std::ops::Range;

use super::decoding::Full;
use super::lookup::Lookup;
use super::texels::{Filtering, FloatFiltering};
use crate::simd::*;
use crate::texture::{Swizzle, Texture};

impl Texture {
    /// The lookup's coordinates and layers are integers. `selectors` are the samples of a multisample texture, or else
    /// levels from the base level on.
    #[simd]
    #[inline(never)]
    pub fn fetch<S: Simd>(&self, simd: S, lookup: &Lookup, selectors: &Register) {
        let (samples, quick) = (self.shape.samples(), Full::of(self, &self.images[0]));
        let (filtering, zero) = (FloatFiltering::new(self), f32x8::splat(simd, 0.0));
        let (dimensions, border) = (self.shape.dimensions(), u32::from(self.has_border));
        for block in lookup.blocks.clone() {
            let mut color = [zero; 4];
            for (selector, mut is_inside) in Distinct::new(selectors.bits(simd, block)) {
                let (level, sample) = if samples > 1 { (0, selector) } else { (selector, 0) };
                let Some(image) = self.images.get(level as usize).filter(|_| (sample as usize) < samples) else {
                    continue;
                };
                let (layout, size) = (image.layout(), self.inner_size(image));
                let strides = [1, layout.width as u32, (layout.width * layout.height) as u32];
                let mut indices = u32x8::splat(simd, sample * strides[2]);
                for axis in 0..dimensions.min(3) {
                    let index = lookup.coordinates[axis].bits(simd, block) + i32::from(lookup.offset[axis]) as u32;
                    is_inside &= index.simd_lt(size[axis] as u32);
                    indices += (index + border) * strides[axis];
                }
                if let Some(layers) = lookup.layer {
                    let layer = layers.bits(simd, block);
                    is_inside &= layer.simd_lt((layout.layers / samples) as u32);
                    indices += layer * (samples as u32 * strides[2]);
                }
                let texels = match quick {
                    Some(full) => full.texels(image, indices),
                    None => filtering.fetch(image, indices, mask32x8::splat(simd, false), zero),
                };
                color = FloatFiltering::select(is_inside, texels, color);
            }
            lookup.output.set(block, color);
        }
        if self.swizzle != Swizzle::IDENTITY {
            self.apply_swizzle(simd, lookup);
        }
    }

    /// The size of each dimension at some levels, and after those the number of layers.
    #[simd]
    #[inline(never)]
    pub fn find_sizes<S: Simd>(&self, simd: S, levels: &Register, outputs: [&Register; 3], blocks: Range<usize>) {
        let base = self.inner_size(&self.images[0]);
        for block in blocks {
            let level = levels.bits(simd, block).min(u32::BITS - 1);
            for (axis, output) in outputs.into_iter().enumerate() {
                let size = match axis < self.shape.dimensions() {
                    true => (u32x8::splat(simd, base[axis] as u32) >> level).max(1),
                    false => u32x8::splat(simd, (base[2] / self.shape.samples()) as u32),
                };
                output.set_bits(block, size);
            }
        }
    }
}
