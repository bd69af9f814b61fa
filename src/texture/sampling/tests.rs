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
    (Format::Rg16F, Channels::LuminanceAlpha),
    (Format::Rg32F, Channels::Rg),
    (Format::Rgba16Snorm, Channels::Rgba),
    (Format::Rgb10A2, Channels::Rgba),
    (Format::Rg11B10F, Channels::Rgb),
    (Format::Rgb9E5, Channels::Rgb),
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
                Format::R16F | Format::Rg16F | Format::Rgba16F => rng.u32(..) & 0x3BFF_3BFF,
                Format::Rg11B10F => rng.u32(..) & !0x8020_0400,
                Format::Rgb9E5 => rng.u32(..),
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
        0 => pick(rng, &[Shape::Line, Shape::Plane, Shape::Plane, Shape::Volume, Shape::PlaneArray, Shape::Cube]),
        _ => pick(rng, &[Shape::LineArray, Shape::Plane, Shape::PlaneArray, Shape::Cube]),
    };
    let layers = if shape == Shape::Volume || shape.is_array() { rng.usize(1..12) } else { 1 };
    let height = if shape.dimensions() == 1 { 1 } else { rng.usize(1..30) };
    let layout = Layout {
        layers,
        channels,
        ..Layout::new(format, if shape == Shape::Cube { height } else { rng.usize(1..30) }, height)
    };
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
        is_seamless: rng.bool(),
        minifies_late: false,
    };
    let (images, decodes_srgb) =
        ((0..shape.face_count()).map(|_| noise(rng, layout)).collect(), format == Format::Rgba8 && rng.u32(..4) == 0);
    Texture {
        shape,
        images,
        has_border: false,
        texels,
        channels,
        decodes_srgb,
        swizzle: Swizzle::IDENTITY,
        sampling,
        decoding: Default::default(),
    }
}

/// Usually a few, and sometimes more than a strip holds.
fn random_blocks(rng: &mut Rng) -> u64 {
    (0..pick(rng, &[1, 1, 2, 3, 3, 24])).fold(0, |blocks, _| blocks | 1 << rng.usize(..REGISTER_LEN))
}

fn contents<S: Simd>(simd: S, registers: &[&Register], blocks: u64) -> Vec<[u32; 8]> {
    registers.iter().flat_map(|register| set_bits(blocks).map(|block| register.bits(simd, block).to_array())).collect()
}

fn for_each_seed(count: u64, mut check: impl FnMut(u64, Level, &mut Rng)) {
    for seed in 0..count {
        Level::available().into_iter().for_each(|level| check(seed, level, &mut Rng::with_seed(seed)));
    }
}

#[test]
fn the_quick_routes_equal_the_general_one_and_floats_come_near_bytes() {
    let registers: Box<[Register; 9]> = bytemuck::zeroed_box();
    let [s, t, r, layer, packed, floats @ ..] = registers.each_ref();
    let mut scratch: Box<FaceScratch> = bytemuck::zeroed_box();
    for_each_seed(6000, |seed, level, rng| {
        let (texture, blocks) = (random_texture(rng), random_blocks(rng));
        let offset = if rng.bool() || texture.shape == Shape::Cube { [0; 3] } else { [(); 3].map(|()| rng.i8(-8..8)) };
        let face = rng.usize(..texture.shape.face_count());
        let mip = Mip::new(&texture, 0, face, texture.sampling.magnify, offset);
        let lookup = |output| Lookup {
            layer: texture.shape.is_array().then_some(layer),
            offset,
            ..Lookup::new([s, t, r], blocks, output)
        };
        let (size, is_centred) = (texture.inner_size(mip.image).map(|size| size as f32), rng.u32(..8) == 0);
        vectorized!(level, simd => {
            for block in set_bits(blocks) {
                for (register, size) in [(s, size[0]), (t, size[1]), (r, size[2])] {
                    let (start, step) = (rng.f32() * 1.6 - 0.3, rng.f32() * 0.04 - 0.02);
                    let values = f32x8::from_fn(simd, |lane| start + step * lane as f32);
                    register.set_floats(block, if is_centred { ((values * size).floor() + 0.5) / size } else { values });
                }
                layer.set_floats(block, r.floats(simd, block) * 12.0);
            }
            let (in_floats, in_bytes) = (lookup(Output::Floats(floats)), lookup(Output::Packed(packed)));
            texture.sample_face(simd, face, &in_floats, &mut scratch);
            let quick = contents(simd, &floats, blocks);
            general::filter_floats(simd, &mip, &in_floats, floats, blocks);
            assert_eq!(quick, contents(simd, &floats, blocks), "seed {seed}");
            if !texture.has_packed_texels() {
                return;
            }
            texture.sample_face(simd, face, &in_bytes, &mut scratch);
            for block in set_bits(blocks) {
                let quick = packed.bits(simd, block).to_array();
                assert_eq!(quick, general::filter_packed(simd, &mip, &in_bytes, block).0, "seed {seed}");
                // Each weight is off by up to half a step, and each mix is rounded. A cube's corner takes two more.
                let bytes = |colors: [u32; 8]| bytemuck::cast::<_, [u8; 32]>(colors);
                let exact = bytes(pack_floats(load_floats(simd, floats, block)).to_array());
                let tolerance = texture.shape.dimensions().max(2) as u8 + u8::from(texture.is_seamless());
                assert!(bytes(quick).iter().zip(exact).all(|(it, exact)| it.abs_diff(exact) <= tolerance), "seed {seed}");
            }
        });
    });
}

#[test]
fn the_quick_fetch_equals_the_general_one() {
    let registers: Box<[Register; 7]> = bytemuck::zeroed_box();
    let [x, y, levels, outputs @ ..] = registers.each_ref();
    let mut scratch: Box<SamplerScratch> = bytemuck::zeroed_box();
    let integer_formats: Vec<Format> = Format::ALL.iter().copied().filter(|format| format.is_integer()).collect();
    for_each_seed(2000, |seed, level, rng| {
        let mut texture = Texture { shape: pick(rng, &[Shape::Plane, Shape::Buffer]), ..random_texture(rng) };
        if rng.u32(..3) == 0 {
            let layout = Layout { format: pick(rng, &integer_formats), ..*texture.images[0].layout() };
            texture =
                Texture { images: vec![noise(rng, layout)], texels: Texels::Color, decodes_srgb: false, ..texture };
        }
        let (blocks, Layout { width, height, .. }) = (random_blocks(rng), *texture.images[0].layout());
        let offset = [rng.i8(-1..2), rng.i8(-1..2), 0];
        let lookup = Lookup { offset, ..Lookup::new([x, y, y], blocks, Output::Floats(outputs)) };
        vectorized!(level, simd => {
            for block in set_bits(blocks) {
                for (register, limit) in [(x, width), (y, height), (levels, pick(rng, &[1, 1, 1, 2]))] {
                    register.set_bits(block, u32x8::load_array(simd, [(); 8].map(|()| rng.u32(..limit as u32))));
                }
            }
            texture.fetch(simd, &lookup, levels, &mut scratch);
            let quick = contents(simd, &outputs, blocks);
            texture.fetch_generally(simd, &lookup, levels, blocks);
            assert_eq!(quick, contents(simd, &outputs, blocks), "seed {seed}");
        });
    });
}

/// A bias of zero changes no level, but rules out the short cut for blocks that all choose the same one.
#[test]
fn a_common_level_is_the_one_that_each_quad_would_choose() {
    let registers: Box<[Register; 11]> = bytemuck::zeroed_box();
    let [s, t, zeros, a, b, c, d, others @ ..] = registers.each_ref();
    let mut scratch: Box<SamplerScratch> = bytemuck::zeroed_box();
    for_each_seed(1000, |seed, level, rng| {
        let base = random_texture(rng);
        let images = (0..4).map(|level| noise(rng, Layout::new(Format::Rgba8, 8 >> level, 8 >> level))).collect();
        let sampling = Sampling {
            minify: pick(rng, &[Filter::Nearest, Filter::Linear]),
            mipmap: pick(rng, &[None, Some(Filter::Nearest), Some(Filter::Linear)]),
            max_lod: 1000.0,
            minifies_late: rng.bool(),
            ..base.sampling
        };
        let texture =
            Texture { shape: Shape::Plane, images, texels: Texels::Color, channels: Channels::Rgba, sampling, ..base };
        // Levels change at whole numbers and at halves.
        let (step, spread) = (2f32.powf(rng.i32(-2..8) as f32 / 2.0) / 8.0, pick(rng, &[0.0, 0.002, 0.01, 0.3]));
        let (step, blocks) = (step * (1.0 + (rng.f32() - 0.5) * 3.0 * spread), 0xFF);
        vectorized!(level, simd => {
            for block in set_bits(blocks) {
                let step = step * (1.0 + (rng.f32() - 0.5) * spread);
                s.set_floats(block, f32x8::from_fn(simd, |lane| (lane % 4) as f32 * step));
                t.set_floats(block, f32x8::from_fn(simd, |lane| (lane / 4) as f32 * step));
            }
            let lookup = |outputs| Lookup::new([s, t, t], blocks, Output::Floats(outputs));
            texture.sample(simd, &lookup([a, b, c, d]), &mut scratch);
            texture.sample(simd, &Lookup { detail: Detail::Biased(zeros), ..lookup(others) }, &mut scratch);
            assert_eq!(contents(simd, &[a, b, c, d], blocks), contents(simd, &others, blocks), "seed {seed}");
        });
    });
}
