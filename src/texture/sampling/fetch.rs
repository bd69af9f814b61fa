//! Single texels by their indices, and sizes (OpenGL 3.3, section 2.11.7). Anything out of range gives zero.

use super::SamplerScratch;
use super::corners::{Corners, STRIP_LEN};
use super::floats::Strip;
use super::lookup::{Lookup, Output};
use super::texels::{Filtering, FloatFiltering};
use crate::simd::*;
use crate::texture::{Swizzle, Texels, Texture};

impl Texture {
    /// The lookup's coordinates and layers are integers. `selectors` are the samples of a multisample texture, or else
    /// levels from the base level on.
    #[simd]
    #[inline(never)]
    pub fn fetch<S: Simd>(&self, simd: S, lookup: &Lookup, selectors: &Register, scratch: &mut SamplerScratch) {
        let left = match lookup.output {
            Output::Floats(outputs) if self.is_plain(lookup) => {
                self.fetch_from_base(simd, lookup, selectors, outputs, &mut scratch.face.corners)
            }
            _ => lookup.blocks,
        };
        if left != 0 {
            self.fetch_generally(simd, lookup, selectors, left);
        }
        if self.swizzle != Swizzle::IDENTITY {
            self.apply_swizzle(simd, lookup);
        }
    }

    fn is_plain(&self, lookup: &Lookup) -> bool {
        let is_decoded = matches!(self.texels, Texels::Color | Texels::Depth(None));
        is_decoded
            && !self.has_border
            && lookup.layer.is_none()
            && self.shape.samples() == 1
            && self.shape.dimensions() < 3
    }

    /// The quick route, for blocks that lie inside the base level. Returns the others.
    #[simd]
    #[inline(never)]
    fn fetch_from_base<S: Simd>(
        &self,
        simd: S,
        lookup: &Lookup,
        levels: &Register,
        outputs: [&Register; 4],
        corners: &mut Corners,
    ) -> u64 {
        let (image, mut left) = (&*self.images[0], 0);
        let (layout, [across, up, _]) = (image.layout(), lookup.offset.map(|offset| i32::from(offset) as u32));
        let (width, height, size) = (layout.width as u32, layout.height as u32, layout.format.bytes_per_pixel());
        let row_mask = if self.shape.dimensions() == 2 { u32::MAX } else { 0 };
        let mut remaining = lookup.blocks;
        while corners.take_strip(&mut remaining) {
            let mut read = 0;
            for index in 0..corners.len {
                let block = corners.block(index);
                let (x, y) = (
                    lookup.coordinates[0].bits(simd, block) + across,
                    (lookup.coordinates[1].bits(simd, block) + up) & row_mask,
                );
                let is_inside = x.simd_lt(width) & y.simd_lt(height) & levels.bits(simd, block).simd_eq(0);
                read |= u32::from(is_inside.all_true()) << index;
                let indices = y * width + x;
                corners.set_indices(index, indices);
                // A pass over the screen reads on along more rows than the processor follows.
                for first in [indices[0], indices[4]] {
                    prefetch_item(image.memory(), (first as usize).wrapping_add(4 * STRIP_LEN).wrapping_mul(size));
                }
            }
            corners.read_single(simd, image, read);
            Strip { corners, lookup, read, slices: 0 }.filter(simd, self, outputs);
            left |= corners.blocks_at(corners.all() & !read);
        }
        left
    }

    #[simd]
    #[inline(never)]
    pub(super) fn fetch_generally<S: Simd>(&self, simd: S, lookup: &Lookup, selectors: &Register, blocks: u64) {
        let (samples, zero) = (self.shape.samples(), f32x8::splat(simd, 0.0));
        let (dimensions, border) = (self.shape.dimensions(), u32::from(self.has_border));
        for block in set_bits(blocks) {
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
                let texels = FloatFiltering(self).fetch(image, indices, mask32x8::splat(simd, false), zero);
                color = FloatFiltering::select(is_inside, texels, color);
            }
            lookup.output.set(block, color);
        }
    }

    /// The size of each dimension at some levels, and after those the number of layers.
    #[simd]
    #[inline(never)]
    pub fn find_sizes<S: Simd>(&self, simd: S, levels: &Register, outputs: [&Register; 3], blocks: u64) {
        let base = self.inner_size(&self.images[0]);
        for block in set_bits(blocks) {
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
