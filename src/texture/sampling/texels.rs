//! The two arithmetics that filters work in, and how each reads texels of any format.

use super::axis::Axis;

use crate::simd::*;
use crate::surface::Image;
use crate::texture::{Texels, Texture};

pub trait Filtering<S: Simd> {
    /// Eight texels, or a mix of some.
    type Color: Copy;
    type Weight: Copy;

    fn zero(simd: S) -> Self::Color;
    /// The first texel that the filter reads along an axis, and the weight of the next.
    fn locate(axis: &Axis, coordinate: f32x8<S>) -> (i32x8<S>, Self::Weight);
    /// The texels at `indices`, or the border colour where `outside` is set. Depths are compared with `reference`.
    fn fetch(&self, image: &Image, indices: u32x8<S>, outside: mask32x8<S>, reference: f32x8<S>) -> Self::Color;
    fn weight(simd: S, fraction: f32) -> Self::Weight;
    fn lerp(from: Self::Color, to: Self::Color, weight: Self::Weight) -> Self::Color;
    fn select(mask: mask32x8<S>, chosen: Self::Color, otherwise: Self::Color) -> Self::Color;
}

/// Eight bits a component, with weights in 256ths. For textures with [packed texels](Texture::has_packed_texels).
pub struct PackedFiltering<'a>(pub &'a Texture);

impl PackedFiltering<'_> {
    pub fn border_color(&self) -> u32 {
        let given = pack_color(self.0.sampling.border_color).to_le_bytes();
        u32::from_le_bytes(self.0.channels.expand(given, 0, u8::MAX))
    }

    /// The packed colours of a comparison that passes, and of one that fails.
    #[inline(always)]
    pub fn shadow_colors(&self) -> [u32; 2] {
        [0xFF, 0].map(|level| u32::from_le_bytes(self.0.channels.expand([level; 4], 0, 0xFF)))
    }
}

impl<S: Simd> Filtering<S> for PackedFiltering<'_> {
    type Color = Wide<S>;
    type Weight = LerpWeight<S>;

    #[inline(always)]
    fn zero(simd: S) -> Wide<S> {
        Wide::of(u32x8::splat(simd, 0))
    }

    #[inline(always)]
    fn locate(axis: &Axis, coordinate: f32x8<S>) -> (i32x8<S>, LerpWeight<S>) {
        let position = axis.position(coordinate);
        (position >> 8, LerpWeight::new(position.bitcast()))
    }

    #[inline(always)]
    fn fetch(&self, image: &Image, indices: u32x8<S>, outside: mask32x8<S>, reference: f32x8<S>) -> Wide<S> {
        let (texture, stored) = (self.0, read_word(image, indices));
        let colors = match &texture.texels {
            Texels::Paletted(palette) => gather(palette, stored & (palette.len() as u32 - 1)),
            &Texels::Depth(Some(compare)) => {
                let (test, [lit, dark]) = (ShadowTest::new(image, compare), self.shadow_colors());
                let passed = test.passes(reference, outside.select(test.border(indices.token(), texture), stored));
                return Wide::of(mask_bits(passed) & lit | dark);
            }
            _ => stored,
        };
        if !outside.any_true() {
            return Wide::of(colors);
        }

        Wide::of(outside.select(u32x8::splat(indices.token(), self.border_color()), colors))
    }

    #[inline(always)]
    fn weight(simd: S, fraction: f32) -> LerpWeight<S> {
        LerpWeight::new(u32x8::splat(simd, (fraction * 256.0) as u32))
    }

    #[inline(always)]
    fn lerp(from: Wide<S>, to: Wide<S>, weight: LerpWeight<S>) -> Wide<S> {
        from.towards(to, weight)
    }

    #[inline(always)]
    fn select(mask: mask32x8<S>, chosen: Wide<S>, otherwise: Wide<S>) -> Wide<S> {
        Wide::of(mask.select(chosen.pack(), otherwise.pack()))
    }
}

pub struct FloatFiltering<'a>(pub &'a Texture);

impl<S: Simd> Filtering<S> for FloatFiltering<'_> {
    type Color = [f32x8<S>; 4];
    type Weight = f32x8<S>;

    #[inline(always)]
    fn zero(simd: S) -> Self::Color {
        [f32x8::splat(simd, 0.0); 4]
    }

    #[inline(always)]
    fn locate(axis: &Axis, coordinate: f32x8<S>) -> (i32x8<S>, f32x8<S>) {
        axis.exact_position(coordinate)
    }

    #[inline(always)]
    fn fetch(&self, image: &Image, indices: u32x8<S>, outside: mask32x8<S>, reference: f32x8<S>) -> Self::Color {
        let (simd, texture) = (indices.token(), self.0);
        let (zero, one) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, 1.0));
        let mut words: [_; 4] = read_words(image, indices);
        match &texture.texels {
            Texels::Paletted(palette) => words[0] = gather(palette, words[0] & (palette.len() as u32 - 1)),
            &Texels::Depth(Some(compare)) => {
                let test = ShadowTest::new(image, compare);
                let passed = test.passes(reference, outside.select(test.border(simd, texture), words[0]));
                return texture.channels.expand([passed.select(one, zero); 4], zero, one);
            }
            _ => {}
        }
        let mut color = texture.decoding().codec.decode(words);
        if let Texels::Depth(_) = texture.texels {
            color = texture.channels.expand([color[0]; 4], zero, one);
        }
        for (component, border) in color.iter_mut().zip(texture.decoding().border_color) {
            *component = outside.select(f32x8::splat(simd, border), *component);
        }
        color
    }

    #[inline(always)]
    fn weight(simd: S, fraction: f32) -> f32x8<S> {
        f32x8::splat(simd, fraction)
    }

    #[inline(always)]
    fn lerp(mut from: Self::Color, to: Self::Color, weight: f32x8<S>) -> Self::Color {
        for (from, to) in from.iter_mut().zip(to) {
            *from = lerp(*from, to, weight);
        }
        from
    }

    #[inline(always)]
    fn select(mask: mask32x8<S>, mut chosen: Self::Color, otherwise: Self::Color) -> Self::Color {
        for (chosen, otherwise) in chosen.iter_mut().zip(otherwise) {
            *chosen = mask.select(*chosen, otherwise);
        }
        chosen
    }
}

/// An infinite texel spoils nothing where it has no weight, and stays infinite beside its like.
#[inline(always)]
pub fn lerp<S: Simd>(from: f32x8<S>, to: f32x8<S>, weight: f32x8<S>) -> f32x8<S> {
    (weight.simd_eq(0.0) | from.simd_eq(to)).select(from, from * (1.0 - weight) + to * weight)
}

/// The comparison of section 3.8.14, on depths as they are stored.
#[derive(Clone, Copy)]
pub struct ShadowTest {
    compare: Compare,
    comparison: Comparison,
    /// The stored value of one, unless depths are floats.
    max: Option<f32>,
}

impl ShadowTest {
    #[inline(always)]
    pub fn new(image: &Image, compare: Compare) -> Self {
        let format = image.layout().format;
        let max = (!format.number().is_float()).then(|| ((1u32 << format.depth_bits()) - 1) as f32);
        Self { compare, comparison: Comparison::new(compare), max }
    }

    #[inline(always)]
    pub fn passes<S: Simd>(self, reference: f32x8<S>, depths: u32x8<S>) -> mask32x8<S> {
        as_mask(self.pass_each(reference, [depths])[0])
    }

    /// All ones where they pass.
    #[inline(always)]
    pub fn pass_each<S: Simd, const N: usize>(self, reference: f32x8<S>, mut depths: [u32x8<S>; N]) -> [u32x8<S>; N] {
        if self.max.is_some() {
            let reference = self.encode(reference);
            for depths in &mut depths {
                *depths = mask_bits(self.comparison.passes(reference, *depths));
            }
        } else {
            for depths in &mut depths {
                *depths = mask_bits(self.compare.floats(reference, depths.bitcast()));
            }
        }
        depths
    }

    #[inline(always)]
    fn encode<S: Simd>(self, depths: f32x8<S>) -> u32x8<S> {
        match self.max {
            Some(max) => (clamp(depths, 0.0, 1.0) * max).round_ties_even().to_int::<i32x8<S>>().bitcast(),
            None => depths.bitcast(),
        }
    }

    /// The depth of a texture's border, as it would be stored.
    #[inline(always)]
    pub fn border<S: Simd>(self, simd: S, texture: &Texture) -> u32x8<S> {
        self.encode(f32x8::splat(simd, texture.sampling.border_color[0]))
    }
}

/// Texels of up to four bytes. An index outside the image gives some value.
#[inline(always)]
fn read_word<S: Simd>(image: &Image, indices: u32x8<S>) -> u32x8<S> {
    fn read<T: bytemuck::Pod + Into<u32>>(bytes: &[u8], indices: [u32; 8]) -> [u32; 8] {
        let texels: &[T] = bytemuck::cast_slice(bytes);
        indices.map(|index| texels.get(index as usize).map_or(0, |&texel| texel.into()))
    }
    match image.layout().format.bytes_per_pixel() {
        1 => u32x8::load_array(indices.token(), read::<u8>(image.memory(), indices.to_array())),
        2 => u32x8::load_array(indices.token(), read::<u16>(image.memory(), indices.to_array())),
        _ => gather(bytemuck::cast_slice(image.memory()), indices),
    }
}

/// As [`read_word`], for texels of at most `N` words. Those that they lack are arbitrary.
#[inline(always)]
pub fn read_words<S: Simd, const N: usize>(image: &Image, indices: u32x8<S>) -> [u32x8<S>; N] {
    let mut words = [indices; N];
    match image.layout().format.bytes_per_pixel() {
        8 if N >= 2 => words[..2].copy_from_slice(&gather_pairs(bytemuck::cast_slice(image.memory()), indices << 1)),
        16 if N == 4 => {
            for (word, plane) in words.iter_mut().zip(gather_vectors(bytemuck::cast_slice(image.memory()), indices)) {
                *word = plane.bitcast();
            }
        }
        _ => words[0] = read_word(image, indices),
    }
    words
}
