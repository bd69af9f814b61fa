//! Merging into the common deep and sRGB targets, with a loop for each that has nothing left to decide.
//!
//! It serves replacing, and the blends that add the source, perhaps times its alpha, to the destination, perhaps times
//! the rest. It gives the bits that the [general merge](super::floats) does.

use super::Incoming;
use crate::format::{Channels, Format, decode_half_at, encode_half, srgb};
use crate::fragment::{BlendEquation, BlendFactor, BlendFunction, Merge};
use crate::simd::*;
use crate::surface::{Block, TileFormat};

type Color<S> = [f32x8<S>; 4];

#[derive(Clone, Copy)]
pub struct CommonMerger {
    format: Format,
    /// For colour and for alpha.
    blend: Option<[Factors; 2]>,
}

/// Each is all ones if that factor depends on the source's alpha, and zero if it is one.
#[derive(Clone, Copy)]
struct Factors {
    source: u32,
    destination: u32,
}

impl Factors {
    fn of(BlendFunction { equation, source, destination }: BlendFunction) -> Option<Self> {
        let mask = |factor, weighted| {
            (factor == weighted || factor == BlendFactor::One).then_some(u32::MAX * u32::from(factor == weighted))
        };
        let factors = Self {
            source: mask(source, BlendFactor::SourceAlpha)?,
            destination: mask(destination, BlendFactor::OneMinusSourceAlpha)?,
        };
        (equation == BlendEquation::Add).then_some(factors)
    }

    #[inline(always)]
    fn at<S: Simd>(self, alpha: f32x8<S>) -> [f32x8<S>; 2] {
        let (one, bits) = (f32x8::splat(alpha.token(), 1.0), alpha.bitcast::<u32x8<S>>());
        [
            as_mask(u32x8::splat(alpha.token(), self.source)).select(alpha, one),
            one - (bits & self.destination).bitcast::<f32x8<S>>(),
        ]
    }
}

impl CommonMerger {
    #[inline]
    pub fn new(
        merge: &Merge,
        color_mask: u32,
        TileFormat { format, channels }: TileFormat,
        converts_srgb: bool,
    ) -> Option<Self> {
        let format = match format {
            _ if channels != Channels::Rgba || color_mask != u32::MAX => return None,
            Format::Rgba16F | Format::Rgba32F => format,
            Format::Rgba8 | Format::Bgra8 if converts_srgb => Format::Rgba8,
            _ => return None,
        };
        let blend = match merge {
            Merge::Replace => None,
            Merge::Blend(blend) => Some([Factors::of(blend.color)?, Factors::of(blend.alpha)?]),
            Merge::Logic(_) => return None,
        };
        Some(Self { format, blend })
    }

    #[simd]
    #[inline(never)]
    pub fn merge<S: Simd>(self, simd: S, colors: [&Register; 4], incoming: Incoming, stored: &mut [Block]) {
        match self.format {
            Format::Rgba16F => self.merge_into::<S, Halves, 2>(simd, colors, incoming, stored),
            Format::Rgba32F => self.merge_into::<S, Floats, 4>(simd, colors, incoming, stored),
            _ => self.merge_into::<S, Srgb, 1>(simd, colors, incoming, stored),
        }
    }

    #[inline(always)]
    fn merge_into<S: Simd, E: Encoding<N>, const N: usize>(
        self,
        simd: S,
        colors: [&Register; 4],
        incoming: Incoming,
        stored: &mut [Block],
    ) {
        for (block, (&offset, mask)) in incoming.offsets.iter().zip(incoming.masks).enumerate() {
            let (stored, mut color) =
                (&mut stored.as_chunks_mut::<N>().0[offset as usize], load_floats(simd, colors, block));
            if let Some([for_color, for_alpha]) = self.blend {
                let (old, alpha) = (E::decode(simd, stored), E::limit(color[3]));
                for (index, (component, old)) in color.iter_mut().zip(old).enumerate() {
                    let [new_factor, old_factor] = if index == 3 { for_alpha } else { for_color }.at(alpha);
                    *component = E::limit(*component) * new_factor + old * old_factor;
                }
            }
            for (stored, word) in stored.iter_mut().zip(E::encode(color)) {
                stored.store(as_mask(mask.load(simd)).select(word, stored.load(simd)));
            }
        }
    }
}

/// Of pixels of `N` words.
trait Encoding<const N: usize> {
    fn decode<S: Simd>(simd: S, words: &[Block; N]) -> Color<S>;
    fn encode<S: Simd>(color: Color<S>) -> [u32x8<S>; N];

    /// A fixed-point target limits what is blended to its own range.
    #[inline(always)]
    fn limit<S: Simd>(component: f32x8<S>) -> f32x8<S> {
        component
    }
}

struct Halves;

impl Encoding<2> for Halves {
    #[inline(always)]
    fn decode<S: Simd>(simd: S, [low, high]: &[Block; 2]) -> Color<S> {
        let (low, high) = (low.load(simd), high.load(simd));
        [decode_half_at(low, 0), decode_half_at(low, 16), decode_half_at(high, 0), decode_half_at(high, 16)]
    }

    #[inline(always)]
    fn encode<S: Simd>([red, green, blue, alpha]: Color<S>) -> [u32x8<S>; 2] {
        [encode_half(red) | encode_half(green) << 16, encode_half(blue) | encode_half(alpha) << 16]
    }
}

struct Floats;

impl Encoding<4> for Floats {
    #[inline(always)]
    fn decode<S: Simd>(simd: S, [red, green, blue, alpha]: &[Block; 4]) -> Color<S> {
        [red.load(simd).bitcast(), green.load(simd).bitcast(), blue.load(simd).bitcast(), alpha.load(simd).bitcast()]
    }

    #[inline(always)]
    fn encode<S: Simd>([red, green, blue, alpha]: Color<S>) -> [u32x8<S>; 4] {
        [red.bitcast(), green.bitcast(), blue.bitcast(), alpha.bitcast()]
    }
}

struct Srgb;

impl Encoding<1> for Srgb {
    #[inline(always)]
    fn decode<S: Simd>(simd: S, [words]: &[Block; 1]) -> Color<S> {
        let (red, green) = (srgb::decode_stored(simd, words, 0), srgb::decode_stored(simd, words, 1));
        [red, green, srgb::decode_stored(simd, words, 2), unpack_component(words.load(simd), 3)]
    }

    #[inline(always)]
    fn encode<S: Simd>([red, green, blue, alpha]: Color<S>) -> [u32x8<S>; 1] {
        let alpha = round_to_int(Self::limit(alpha) * 255.0).cast_unsigned();
        [srgb::encode(red) | srgb::encode(green) << 8 | srgb::encode(blue) << 16 | alpha << 24]
    }

    #[inline(always)]
    fn limit<S: Simd>(component: f32x8<S>) -> f32x8<S> {
        clamp(component, 0.0, 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::super::floats::Merger;
    use super::*;
    use crate::fragment::Blend;

    #[test]
    fn it_equals_the_general_merge() {
        let functions =
            [BlendFunction::OVER, BlendFunction::PREMULTIPLIED, BlendFunction::ADDITIVE, BlendFunction::GLOWING];
        let registers: Box<[Register; 4]> = bytemuck::zeroed_box();
        let colors = registers.each_ref();
        for (seed, level) in (0..2000).flat_map(|seed| Level::available().into_iter().map(move |level| (seed, level))) {
            let mut rng = fastrand::Rng::with_seed(seed);
            let format = rng.choice([Format::Rgba16F, Format::Rgba32F, Format::Rgba8, Format::Bgra8]).unwrap();
            let blend = Blend {
                color: rng.choice(functions).unwrap(),
                alpha: rng.choice(functions).unwrap(),
                constant: [0.0; 4],
            };
            let merge = if rng.u32(..4) == 0 { Merge::Replace } else { Merge::Blend(blend) };
            let (target, converts_srgb) = (TileFormat { format, channels: Channels::Rgba }, format.is_packed_color());
            let masks = [Stored([(); 8].map(|()| if rng.bool() { u32::MAX } else { 0 }))];
            // Which of two NaNs an operation passes on is up to the compiler, so there is none.
            let finite = if format == Format::Rgba16F {
                0xBFFF_BFFF
            } else if converts_srgb {
                u32::MAX
            } else {
                0xBFFF_FFFF
            };
            let mut quick = [(); 8].map(|()| Stored([(); 8].map(|()| rng.u32(..) & finite)));
            let (incoming, mut general) = (Incoming { offsets: &[1], masks: &masks }, quick);
            vectorized!(level, simd => {
                for register in colors {
                    register.set_floats(0, f32x8::load_array(simd, [(); 8].map(|()| rng.f32() * 2.0 - 0.5)));
                }
                CommonMerger::new(&merge, u32::MAX, target, converts_srgb).unwrap().merge(simd, colors, incoming, &mut quick);
                Merger::new(merge, u32::MAX, target, converts_srgb).merge(simd, [colors; 2], incoming, &mut general);
            });
            assert_eq!(quick.map(|it| it.0), general.map(|it| it.0), "seed {seed}");
        }
    }
}
