use std::sync::Arc;

use fastrand::Rng;

use super::mip::Mip;
use super::*;
use crate::surface::{Channels, Image, Layout};
use crate::texture::{Filter, Sampling, Wrap};

const WRAPS: &[Wrap] = &[Wrap::Repeat, Wrap::MirroredRepeat, Wrap::Clamp, Wrap::ClampToEdge, Wrap::ClampToBorder];
const FORMATS: &[(Format, Channels)] = &[
    (Format::Rgba8, Channels::Rgba),
    (Format::Rgba8, Channels::Rgba),
    (Format::Depth24, Channels::Luminance),
    (Format::Depth32F, Channels::Alpha),
    (Format::Depth16, Channels::Intensity),
    (Format::R16, Channels::Luminance),
    (Format::R16, Channels::Alpha),
    (Format::R32F, Channels::Red),
    (Format::Rg16, Channels::Rg),
    (Format::Rgba16, Channels::Rgb),
    (Format::Rgba32F, Channels::Rgba),
    (Format::Rgba32F, Channels::Rgb),
    (Format::Rgba16F, Channels::Rgba),
    (Format::R16F, Channels::Intensity),
];

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn noise(rng: &mut Rng, layout: Layout) -> Arc<Image> {
    let mut image = Image::new(layout).unwrap();
    for (layer, y) in (0..layout.layers).flat_map(|layer| (0..layout.height).map(move |y| (layer, y))) {
        for bytes in image.layer_mut(layer).span_mut(y, 0..layout.width).chunks_mut(4) {
            let word = match layout.format {
                Format::Depth24 => rng.u32(..1 << 24),
                Format::R16F | Format::Rgba16F => rng.u32(..) & 0x3BFF_3BFF,
                format if format.number().is_float() => rng.f32().to_bits(),
                _ => rng.u32(..),
            };
            bytes.copy_from_slice(&word.to_ne_bytes()[..bytes.len()]);
        }
    }
    Arc::new(image)
}

fn random_texture(rng: &mut Rng) -> Texture {
    let ((format, channels), filter) =
        (pick(rng, FORMATS), pick(rng, &[Filter::Nearest, Filter::Linear, Filter::Linear]));
    let shape = match format.depth_bits() {
        0 => pick(rng, &[Shape::Line, Shape::Plane, Shape::Plane, Shape::Volume, Shape::PlaneArray]),
        _ => pick(rng, &[Shape::LineArray, Shape::Plane, Shape::PlaneArray]),
    };
    let layers = if shape == Shape::Volume || shape.is_array() { rng.usize(1..12) } else { 1 };
    let height = if shape.dimensions() == 1 { 1 } else { rng.usize(1..30) };
    let layout = Layout { layers, channels, ..Layout::new(format, rng.usize(1..30), height) };
    let texels = match format.depth_bits() {
        0 => Texels::Color,
        _ => Texels::Depth(rng.bool().then_some(Compare::LessOrEqual)),
    };
    let sampling = Sampling {
        magnify: filter,
        minify: filter,
        mipmap: None,
        wrap: [(); 3].map(|()| pick(rng, WRAPS)),
        border_color: [0.2, 0.4, 0.6, 0.8],
        min_lod: 0.0,
        max_lod: 0.0,
        lod_bias: 0.0,
        max_anisotropy: 1.0,
        is_seamless: false,
        minifies_late: false,
    };
    let (images, decodes_srgb) = (vec![noise(rng, layout)], format == Format::Rgba8 && rng.u32(..4) == 0);
    Texture { shape, images, has_border: false, texels, channels, decodes_srgb, swizzle: Swizzle::IDENTITY, sampling }
}

#[test]
fn the_quick_routes_equal_the_general_one_and_floats_come_near_bytes() {
    let registers: Box<[Register; 9]> = bytemuck::zeroed_box();
    let [s, t, r, layer, packed, floats @ ..] = registers.each_ref();
    let mut scratch: Box<SamplerScratch> = bytemuck::zeroed_box();
    for (seed, level) in (0..6000).flat_map(|seed| Level::available().into_iter().map(move |level| (seed, level))) {
        let rng = &mut Rng::with_seed(seed);
        let texture = random_texture(rng);
        let offset = if rng.bool() { [0; 3] } else { [(); 3].map(|()| rng.i8(-8..8)) };
        let mip = Mip::new(&texture, 0, 0, texture.sampling.magnify, offset);
        let lookup = |output| Lookup {
            layer: texture.shape.is_array().then_some(layer),
            offset,
            ..Lookup::new([s, t, r], 0..1, output)
        };
        vectorized!(level, simd => {
            for (register, scale) in [(s, 1.0), (t, 1.0), (r, 1.0), (layer, 12.0)] {
                let (start, step) = (rng.f32() * 1.6 - 0.3, rng.f32() * 0.04 - 0.02);
                let values = std::array::from_fn(|lane| (start + step * lane as f32) * scale);
                register.set_floats(0, f32x8::load_array(simd, values));
            }
            let (in_floats, in_bytes) = (lookup(Output::Floats(floats)), lookup(Output::Packed(packed)));
            texture.sample(simd, &in_floats, &mut scratch);
            let quick = floats.map(|register| register.bits(simd, 0).to_array());
            general::filter_floats(simd, &mip, &in_floats, floats, 1);
            assert_eq!(quick, floats.map(|register| register.bits(simd, 0).to_array()), "seed {seed}");

            if texture.has_packed_texels() {
                texture.sample(simd, &in_bytes, &mut scratch);
                let quick = packed.bits(simd, 0).to_array();
                assert_eq!(quick, general::filter_packed(simd, &mip, &in_bytes, 0).0, "seed {seed}");
                // Each weight is off by up to half a step, and each mix is rounded.
                let bytes = |colors: [u32; 8]| bytemuck::cast::<_, [u8; 32]>(colors);
                let exact = bytes(pack_floats(load_floats(simd, floats, 0)).to_array());
                let tolerance = texture.shape.dimensions().max(2) as u8;
                assert!(bytes(quick).iter().zip(exact).all(|(it, exact)| it.abs_diff(exact) <= tolerance), "seed {seed}");
            }
        });
    }
}
