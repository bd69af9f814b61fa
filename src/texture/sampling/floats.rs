//! The quick route for filtering in floats, in a 2D or 3D image of any format.
//!
//! It takes a strip of blocks at a time. Their texels' words are read into [`Corners`] by loops that know only their
//! size. Then each stored component is decoded and filtered by a loop that knows only its kind of number.

use super::corners::{Corners, STRIP_LEN};
use super::decoding::Source;
use super::lookup::Lookup;
use super::mip::Mip;
use super::texels::{ShadowTest, lerp};
use crate::format::ComponentLoop;
use crate::simd::*;
use crate::texture::{Filter, Texels, Texture};

/// Returns the blocks that it leaves to the general route.
#[inline(always)]
pub fn filter<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, outputs: [&Register; 4], corners: &mut Corners) -> u64 {
    let (texture, dimensions) = (mip.texture, mip.texture.shape.dimensions());
    let is_paired = mip.filter == Filter::Nearest || mip.image.layout().format.bytes_per_pixel() > 1;
    if texture.has_border || dimensions < 2 || !is_paired || matches!(texture.texels, Texels::Paletted(_)) {
        return lookup.blocks;
    }
    let (slices, mut left) = (if mip.filter == Filter::Linear { dimensions - 1 } else { 0 }, 0);
    let mut remaining = lookup.blocks;
    while corners.take_strip(&mut remaining) {
        let unread = corners.read(simd, mip, lookup);
        left |= corners.blocks_at(unread);
        Strip { corners, lookup, read: corners.all() & !unread, slices }.filter(simd, texture, outputs);
    }
    left
}

/// Blocks whose texels have been read.
#[derive(Clone, Copy)]
pub struct Strip<'a> {
    pub corners: &'a Corners,
    pub lookup: &'a Lookup<'a>,
    /// A bit for the index of each.
    pub read: u32,
    /// Of four corners each. With none, there is a single texel.
    pub slices: usize,
}

impl Strip<'_> {
    #[simd]
    #[inline(never)]
    pub fn filter<S: Simd>(self, simd: S, texture: &Texture, outputs: [&Register; 4]) {
        let (decoding, blocks) = (texture.decoding(), || set_bits(self.read).map(|index| self.corners.block(index)));
        let is_copied = decoding.sources[1..].contains(&Source::CopyOfRed);
        for index in set_bits(!self.lookup.unread & 0xF | u8::from(is_copied)).map(|index| index % 4) {
            let (source, border) = (decoding.sources[index], decoding.border_color[index]);
            // If the output holds an earlier level's values, the new ones are mixed in afterwards.
            let blend = self.lookup.blend.filter(|_| matches!(source, Source::Stored(_) | Source::Comparison(_)));
            let output = if blend.is_some() { &self.corners.second_level } else { outputs[index] };
            match source {
                Source::Constant(value) => {
                    for block in blocks() {
                        output.set_floats(block, f32x8::splat(simd, value));
                    }
                }
                Source::CopyOfRed => {
                    for block in blocks() {
                        output.set_bits(block, outputs[0].bits(simd, block));
                    }
                }
                Source::Stored(component) => {
                    let (word, border) = (component.word(), f32x8::splat(simd, border));
                    component.run(simd, ComponentFilter { strip: self, word, border, output });
                }
                Source::Comparison(compare) => {
                    self.filter_comparisons(simd, texture, ShadowTest::new(&texture.images[0], compare), output);
                }
            }
            if let Some(blend) = blend {
                for block in blocks() {
                    let (first, second) = (outputs[index].floats(simd, block), output.floats(simd, block));
                    outputs[index].set_floats(block, blend.mix_floats(block, first, second));
                }
            }
        }
    }

    #[simd]
    #[inline(never)]
    fn filter_comparisons<S: Simd>(self, simd: S, texture: &Texture, test: ShadowTest, output: &Register) {
        let border = test.border(simd, texture);
        for index in set_bits(self.read).map(|index| index % STRIP_LEN) {
            let mut depths = [border; 4];
            for (corner, (depth, stored)) in depths.iter_mut().zip(&self.corners.words[0][0][index]).enumerate() {
                *depth = stored.load(simd);
                if self.corners.has_border & 1 << index != 0 {
                    *depth = self.is_border(simd, index, corner).select(border, *depth);
                }
            }
            let mut levels = [f32x8::splat(simd, 0.0); 4];
            let reference = self.lookup.coordinates[2].floats(simd, self.corners.block(index));
            for (level, passes) in levels.iter_mut().zip(test.pass_each(reference, depths)) {
                *level = (passes & 1f32.to_bits()).bitcast();
            }
            output.set_floats(
                self.corners.block(index),
                if self.slices == 0 { levels[0] } else { self.bilinear(index, levels) },
            );
        }
    }

    #[inline(always)]
    fn is_border<S: Simd>(&self, simd: S, index: usize, corner: usize) -> mask32x8<S> {
        mask32x8::from_bitmask(simd, self.corners.borders[index][corner % 8].into())
    }

    #[inline(always)]
    fn bilinear<S: Simd>(&self, index: usize, [a, b, c, d]: [f32x8<S>; 4]) -> f32x8<S> {
        let [across, up, _] = &self.corners.weights;
        let across = across[index].load(a.token());
        lerp(lerp(a, b, across), lerp(c, d, across), up[index].load(a.token()))
    }
}

struct ComponentFilter<'a, S: Simd> {
    strip: Strip<'a>,
    word: usize,
    border: f32x8<S>,
    output: &'a Register,
}

impl<S: Simd> ComponentLoop<S> for ComponentFilter<'_, S> {
    #[inline(always)]
    fn run(self, decode: impl Fn(&Stored<u32>) -> f32x8<S>) {
        let (Self { strip, border, output, .. }, simd) = (&self, self.border.token());
        let Corners { words, weights, has_border, .. } = strip.corners;
        let (near, far) = (&words[0][self.word % 4], &words[1][self.word % 4]);
        // A plane's blocks have a loop with nothing to decide. What it gives for those that have a border, or were not
        // read, is replaced afterwards.
        let all = 0..strip.corners.len;
        if strip.slices == 0 {
            for (index, [texels, ..]) in all.zip(near) {
                output.set_floats(strip.corners.block(index), decode(texels));
            }
        } else if strip.slices == 1 {
            for (index, [a, b, c, d]) in all.zip(near) {
                output.set_floats(
                    strip.corners.block(index),
                    strip.bilinear(index, [decode(a), decode(b), decode(c), decode(d)]),
                );
            }
        }
        let others = if strip.slices < 2 { strip.read & has_border } else { strip.read };
        for index in set_bits(others).map(|index| index % STRIP_LEN) {
            let mut value = *border;
            for (slice, stored) in [&near[index], &far[index]].into_iter().enumerate().take(strip.slices.max(1)) {
                let mut texels = [*border; 4];
                for (corner, (texel, stored)) in texels.iter_mut().zip(stored).enumerate() {
                    *texel = decode(stored);
                    if has_border & 1 << index != 0 {
                        *texel = strip.is_border(simd, index, 4 * slice + corner).select(*border, *texel);
                    }
                }
                let filtered = if strip.slices == 0 { texels[0] } else { strip.bilinear(index, texels) };
                value = if slice == 0 { filtered } else { lerp(value, filtered, weights[2][index].load(simd)) };
            }
            output.set_floats(strip.corners.block(index), value);
        }
    }
}
