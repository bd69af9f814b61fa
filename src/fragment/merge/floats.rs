//! Merging into a deep or sRGB target: its pixels are decoded, blended as floats, and encoded again.

use super::Incoming;
use crate::format::Codec;
use crate::fragment::{BlendEquation, BlendFactor, BlendFunction, Merge};
use crate::simd::*;
use crate::surface::{Block, TileFormat, Words, load_words};

type Color<S> = [f32x8<S>; 4];
const ALPHA: usize = 3;

pub struct Merger {
    merge: Merge,
    codec: Codec,
    write_mask: Words,
}

impl Merger {
    pub fn new(merge: Merge, color_mask: u32, format: TileFormat, converts_srgb: bool) -> Self {
        let (codec, is_integer) = (format.codec(converts_srgb), format.format.is_integer());
        let merge = match merge {
            // A logic operation does nothing to floats, but still turns blending off.
            Merge::Logic(_) if codec.range().is_none() && !is_integer => Merge::Replace,
            Merge::Blend(_) if is_integer => Merge::Replace,
            _ => merge,
        };
        Self { merge, codec, write_mask: codec.write_mask(color_mask.to_le_bytes().map(|byte| byte != 0)) }
    }

    #[simd]
    #[inline(never)]
    pub fn merge<S: Simd>(
        &self,
        simd: S,
        [colors, seconds]: [[&Register; 4]; 2],
        incoming: Incoming,
        stored: &mut [Block],
    ) {
        let words = self.codec.words();
        for (block, (&offset, mask)) in incoming.offsets.iter().zip(incoming.masks).enumerate() {
            let stored = &mut stored[offset as usize * words..][..words];
            let (mut color, old) = (load_floats(simd, colors, block), load_words(simd, stored));
            if let Merge::Blend(blend) = &self.merge {
                let destination = self.codec.decode(old);
                let mut operands = Operands { source: color, second: color, destination, constant: color };
                for (index, constant) in blend.constant.into_iter().enumerate() {
                    operands.source[index] = self.limit(color[index]);
                    operands.second[index] = self.limit(seconds[index].floats(simd, block));
                    operands.constant[index] = self.limit(f32x8::splat(simd, constant));
                }
                for (index, component) in color.iter_mut().enumerate() {
                    *component = self.blend(if index == ALPHA { blend.alpha } else { blend.color }, &operands, index);
                }
            }
            for (index, (stored, new)) in stored.iter_mut().zip(self.codec.encode(color)).enumerate() {
                let new = if let Merge::Logic(operation) = self.merge { operation.apply(new, old[index]) } else { new };
                stored.store(overlay(old[index], new, mask.load(simd) & self.write_mask[index]));
            }
        }
    }

    /// A fixed-point target limits what is blended, and the factors, to its own range.
    #[inline(always)]
    fn limit<S: Simd>(&self, value: f32x8<S>) -> f32x8<S> {
        match self.codec.range() {
            Some([low, high]) => clamp(value, low, high),
            None => value,
        }
    }

    /// Table 4.1, for one component.
    #[inline(always)]
    fn blend<S: Simd>(&self, function: BlendFunction, operands: &Operands<S>, index: usize) -> f32x8<S> {
        let (source, destination) = (operands.source[index], operands.destination[index]);
        let new = self.weighted(source, function.source, operands, index);
        let old = self.weighted(destination, function.destination, operands, index);
        match function.equation {
            BlendEquation::Add => new + old,
            BlendEquation::Subtract => new - old,
            BlendEquation::ReverseSubtract => old - new,
            BlendEquation::Min => source.simd_lt(destination).select(source, destination),
            BlendEquation::Max => source.simd_gt(destination).select(source, destination),
        }
    }

    /// `value` times its factor from table 4.2.
    #[inline(always)]
    fn weighted<S: Simd>(
        &self,
        value: f32x8<S>,
        factor: BlendFactor,
        operands: &Operands<S>,
        index: usize,
    ) -> f32x8<S> {
        use BlendFactor::*;
        let Operands { source, second, destination, constant } = operands;
        let factor = match factor {
            // Even an infinite value is dropped.
            Zero => return f32x8::splat(value.token(), 0.0),
            One => return value,
            SourceAlphaSaturate if index == ALPHA => return value,
            SourceAlphaSaturate => {
                let room = 1.0 - destination[ALPHA];
                source[ALPHA].simd_lt(room).select(source[ALPHA], room)
            }
            SourceColor => source[index],
            OneMinusSourceColor => 1.0 - source[index],
            DestinationColor => destination[index],
            OneMinusDestinationColor => 1.0 - destination[index],
            ConstantColor => constant[index],
            OneMinusConstantColor => 1.0 - constant[index],
            SourceAlpha => source[ALPHA],
            OneMinusSourceAlpha => 1.0 - source[ALPHA],
            DestinationAlpha => destination[ALPHA],
            OneMinusDestinationAlpha => 1.0 - destination[ALPHA],
            ConstantAlpha => constant[ALPHA],
            OneMinusConstantAlpha => 1.0 - constant[ALPHA],
            Source1Color => second[index],
            OneMinusSource1Color => 1.0 - second[index],
            Source1Alpha => second[ALPHA],
            OneMinusSource1Alpha => 1.0 - second[ALPHA],
        };
        value * self.limit(factor)
    }
}

struct Operands<S: Simd> {
    source: Color<S>,
    second: Color<S>,
    destination: Color<S>,
    constant: Color<S>,
}
