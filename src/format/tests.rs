//! The codec against a scalar model in double precision, written from the specification's formulas.

use super::{Aspect, Channels, Codec, Field, Format, Number};
use crate::simd::*;

type Pixel = [u32; 4];

impl Format {
    /// The channels that an image of this format can have, the fullest first.
    pub fn possible_channels(self) -> &'static [Channels] {
        use Channels::*;
        match (self.aspect(), self.fields(Rgba).iter().flatten().count()) {
            (Aspect::Depth | Aspect::Index | Aspect::Stencil, _) => &[Rgba],
            (_, 1) => &[Red, Alpha, Luminance, Intensity],
            (_, 2) => &[Rg, LuminanceAlpha],
            (_, 3) => &[Rgb],
            _ if self == Self::Rgb10A2 => &[Rgba, Rgb],
            _ if self == Self::Rgb10A2UI => &[Rgba],
            _ => &[Rgba, Rgb, Rg, Red, Alpha, Luminance, LuminanceAlpha, Intensity],
        }
    }
}

/// Every format of colours or depths, with each set of channels that it can hold, and whether it is sRGB.
fn cases() -> Vec<(Format, Channels, bool)> {
    use Channels::*;
    let mut cases =
        vec![(Format::Rgba8, Rgba, true), (Format::Bgra8, Rgb, true), (Format::Rgba8, LuminanceAlpha, true)];
    for &format in Format::ALL {
        match format.aspect() {
            Aspect::Color => cases.extend(format.possible_channels().iter().map(|&channels| (format, channels, false))),
            Aspect::Depth => cases.push((format, Red, false)),
            Aspect::Integer | Aspect::Index | Aspect::Stencil => {}
        }
    }
    cases
}

/// The value of a float with five bits of exponent and no sign.
fn small_float(bits: u32, mantissa_bits: u8) -> f64 {
    let fraction = f64::from(bits % (1 << mantissa_bits)) / f64::from(1 << mantissa_bits);
    match bits >> mantissa_bits {
        0 => fraction * 2f64.powi(-14),
        31 if fraction == 0.0 => f64::INFINITY,
        31 => f64::NAN,
        exponent => (1.0 + fraction) * 2f64.powi(exponent.cast_signed() - 15),
    }
}

fn value_of(format: Format, field: Field, pixel: Pixel) -> f64 {
    let bits = pixel[field.word()] >> field.shift() & field.mask();
    match format.number() {
        Number::Unsigned => f64::from(bits) / f64::from(field.mask()),
        Number::Signed => {
            let integer = i64::from(bits) - (i64::from(bits >> (field.bits - 1)) << field.bits);
            (integer as f64 / f64::from(field.mask() / 2)).max(-1.0)
        }
        Number::Half => small_float(bits & 0x7FFF, 10) * if bits >> 15 == 1 { -1.0 } else { 1.0 },
        Number::Float => f32::from_bits(bits).into(),
        Number::UnsignedFloat => small_float(bits, field.bits - 5),
        Number::SharedExponent => f64::from(bits) * 2f64.powi((pixel[0] >> 27).cast_signed() - 24),
    }
}

fn model_decode((format, channels, is_srgb): (Format, Channels, bool), pixel: Pixel) -> [f64; 4] {
    let mut color = format.fields(channels).map(|field| field.map_or(0.0, |field| value_of(format, field, pixel)));
    for value in color[..3].iter_mut().filter(|_| is_srgb) {
        *value = if *value <= 0.04045 { *value / 12.92 } else { ((*value + 0.055) / 1.055).powf(2.4) };
    }
    channels.expand(color, 0.0, 1.0)
}

/// Runs `kernel` on eight copies of `input` on every level, which must agree.
macro_rules! on_every_level {
    ($input:expr, |$lanes:ident| $kernel:expr) => {{
        let results: Vec<Pixel> = (Level::available().into_iter())
            .map(|level| {
                vectorized!(level, simd => {
                    let $lanes = $input.map(|word| u32x8::splat(simd, word).bitcast());
                    $kernel.map(|lanes| lanes.bitcast::<u32x8<_>>().to_array()[5])
                })
            })
            .collect();
        assert!(results.iter().all(|result| *result == results[0]), "{:x?}: {results:x?}", $input);
        results[0]
    }};
}

fn decode(codec: &Codec, pixel: Pixel) -> [f32; 4] {
    on_every_level!(pixel, |words| codec.decode(words)).map(f32::from_bits)
}

fn encode(codec: &Codec, color: [f32; 4]) -> Pixel {
    on_every_level!(color.map(f32::to_bits), |colors| codec.encode(colors))
}

fn is_close(found: f32, expected: f64) -> bool {
    let found = f64::from(found);
    let is_exact = expected == 0.0 || expected.abs() == 1.0 || expected.is_infinite();
    let tolerance = if is_exact { 0.0 } else { expected.abs() * 2e-7 };
    found == expected || (found - expected).abs() <= tolerance || found.is_nan() && expected.is_nan()
}

#[test]
fn decoding_gives_the_specified_values_and_encoding_restores_them() {
    let mut random = fastrand::Rng::with_seed(1);
    for case @ (format, channels, is_srgb) in cases() {
        let codec = Codec::new(format, channels, is_srgb);
        for round in 0..400 {
            let mut pixel =
                [0; 4].map(|_| [0, u32::MAX, 0x7C00_7C00, 0x8000_0001].get(round).copied().unwrap_or(random.u32(..)));
            if format == Format::Depth32F {
                pixel[0] = random.f32().to_bits();
            }
            let (color, expected) = (decode(&codec, pixel), model_decode(case, pixel));
            assert!(color.into_iter().zip(expected).all(|(a, b)| is_close(a, b)), "{case:?} {pixel:x?}: {color:?}");
            let again = model_decode(case, encode(&codec, color));
            let is_same = again.into_iter().zip(expected).all(|(a, b)| a == b || a.is_nan() && b.is_nan());
            assert!(is_same, "{case:?} {pixel:x?}: {again:?}, not {expected:?}");
        }
    }
}

#[test]
fn every_half_and_every_srgb_byte_survives() {
    let (halves, srgb) =
        (Codec::new(Format::R16F, Channels::Red, false), Codec::new(Format::Rgba8, Channels::Red, true));
    for half in 0..0x1_0000 {
        let color = decode(&halves, [half, 0, 0, 0]);
        assert!(is_close(color[0], model_decode((Format::R16F, Channels::Red, false), [half, 0, 0, 0])[0]));
        assert_eq!(encode(&halves, color)[0], if color[0].is_nan() { half | 0x200 } else { half });
    }
    for byte in 0..256 {
        assert_eq!(encode(&srgb, decode(&srgb, [byte, 0, 0, 0]))[0], byte | 0xFF00_0000);
    }
}

#[test]
fn encoding_finds_the_nearest_value() {
    let mut random = fastrand::Rng::with_seed(2);
    for case @ (format, channels, is_srgb) in cases() {
        let codec = Codec::new(format, channels, is_srgb);
        let [least, greatest] = match format.number() {
            Number::Float if format.aspect() == Aspect::Color => [f64::MIN, f64::MAX],
            Number::Half => [-65504.0, 65504.0],
            Number::UnsignedFloat | Number::SharedExponent => [0.0, 64512.0],
            Number::Signed => [-1.0, 1.0],
            _ => [0.0, 1.0],
        };
        for _ in 0..400 {
            let scale = 2f32.powi(*random.choice(&[-20, -14, -8, -3, 0, 0, 1, 15]).unwrap());
            let color = [0; 4].map(|_| (random.f32() * 1.5 - 0.5) * scale);
            let pixel = encode(&codec, color);
            assert_eq!(pixel, codec.encode_one(color));
            let wanted = channels.expand(color.map(|value| f64::from(value).clamp(least, greatest)), 0.0, 1.0);
            for (index, field) in format.fields(channels).into_iter().enumerate() {
                let Some(field) = field else { continue };
                let wanted = match wanted[index] {
                    linear if !is_srgb || index == 3 => linear,
                    linear if linear < 0.003_130_8 => 12.92 * linear,
                    linear => 1.055 * linear.powf(1.0 / 2.4) - 0.055,
                };
                let error = |step: u32| {
                    let (mut other, place) = (pixel, field.mask() << field.shift());
                    let word = &mut other[field.word()];
                    *word = *word & !place | word.wrapping_add(step << field.shift()) & place;
                    (value_of(format, field, other) - wanted).abs()
                };
                // Fixed point is scaled in single precision, which may tip a near tie.
                let slack = if format.number().is_float() || is_srgb { 0.0 } else { 1.2e-7 };
                let is_nearest =
                    [1, u32::MAX].into_iter().all(|step| error(step).is_nan() || error(0) <= error(step) + slack);
                assert!(is_nearest, "{case:?} {color:?}: {pixel:x?}");
            }
        }
    }
}

#[test]
fn values_out_of_range_follow_the_specifications() {
    let encoded = |format, color| encode(&Codec::new(format, Channels::Rgba, false), color)[0];
    assert_eq!(encoded(Format::Rg11B10F, [1e9, f32::INFINITY, -1.0, 0.0]), 0x7BF | 0x7C0 << 11);
    assert_eq!(encoded(Format::Rg11B10F, [f32::NEG_INFINITY, -f32::NAN, 1e9, 0.0]), 0x7E0 << 11 | 0x3DF << 22);
    assert_eq!(encoded(Format::Rgb9E5, [1e9, f32::NAN, 64.0, 0.0]), 31 << 27 | 511 | 1 << 18);
    assert_eq!(encoded(Format::Rgb9E5, [0.9995, 0.0, 0.0, 0.0]), 16 << 27 | 256);
    assert_eq!(encoded(Format::Rg16F, [65519.0, -65520.0, 0.0, 0.0]), 0xFC00_7BFF);
    assert_eq!(encoded(Format::Rgba8Snorm, [f32::NAN, -2.0, 2.0, 0.0]), 0x007F_8100);
    assert_eq!([-0.0, f32::NAN, -1.0].map(|depth| encoded(Format::Depth32F, [depth; 4])), [0; 3]);
}

#[test]
fn red_masks_luminance_and_intensity() {
    let masks = |format, channels, writable| Codec::new(format, channels, false).write_mask(writable);
    let (red, alpha) = ([true, false, false, false], [false, false, false, true]);
    assert_eq!(masks(Format::Rgba8, Channels::Luminance, red), [0x00FF_FFFF, 0, 0, 0]);
    assert_eq!(masks(Format::R16F, Channels::Intensity, red), [0xFFFF, 0, 0, 0]);
    assert_eq!(masks(Format::R16F, Channels::Intensity, alpha), [0; 4]);
    assert_eq!(masks(Format::Rg32F, Channels::LuminanceAlpha, alpha), [0, u32::MAX, 0, 0]);
    assert_eq!(masks(Format::Bgra16, Channels::Rgba, red), [0, 0xFFFF, 0, 0]);
}

#[test]
fn integers_come_back_limited_to_their_fields() {
    const GIVEN: [i32; 8] = [0, 1, -1, 200, -200, 70_000, i32::MAX, i32::MIN];
    let formats = Format::ALL.iter().filter(|format| format.is_integer());
    for (&format, level) in formats.flat_map(|format| Level::available().into_iter().map(move |level| (format, level)))
    {
        for &channels in format.possible_channels() {
            let codec = Codec::new(format, channels, false);
            let given = [0, 1, 2, 3].map(|component| std::array::from_fn(|lane| GIVEN[(lane + component) % 8]));
            let back = vectorized!(level, simd => {
                let words = codec.encode(given.map(|lanes| i32x8::load_array(simd, lanes).bitcast()));
                codec.decode(words).map(|lanes| lanes.bitcast::<i32x8<_>>().to_array())
            });
            let limit = |value: i32, bits: u8| match format.number() {
                Number::Signed => i64::from(value).clamp(-(1 << bits) / 2, ((1 << bits) - 1) / 2) as i32,
                _ => i64::from(value.cast_unsigned()).min((1 << bits) - 1) as i32,
            };
            let bits = format.fields(channels).map(|field| field.map_or(0, |field| field.bits));
            let limited = [0, 1, 2, 3].map(|component| given[component].map(|value| limit(value, bits[component])));
            assert_eq!(back, channels.expand(limited, [0; 8], [1; 8]), "{format:?} {channels:?}");
        }
    }
}
