use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::mip::Mip;
use super::*;
use crate::surface::{Channels, Image, Layout};
use crate::texture::{Filter, Sampling, Wrap};

const WRAPS: &[Wrap] = &[Wrap::Repeat, Wrap::MirroredRepeat, Wrap::Clamp, Wrap::ClampToEdge, Wrap::ClampToBorder];

fn noise(format: Format, width: usize, height: usize, seed: u32) -> Arc<Image> {
    let mut image = Image::new(Layout::new(format, width, height)).unwrap();
    for y in 0..height {
        for (x, texel) in image.layer_mut(0).span_mut(y, 0..width).as_chunks_mut().0.iter_mut().enumerate() {
            let bits = (seed ^ (y * 1000 + x) as u32).wrapping_mul(0x9E37_79B9);
            *texel = match format {
                Format::Depth24 => bits >> 8,
                Format::Depth32F => (bits as f32 / u32::MAX as f32).to_bits(),
                _ => bits,
            }
            .to_ne_bytes();
        }
    }
    Arc::new(image)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(3000) })]

    #[test]
    fn the_quick_routes_equal_the_general_one_and_floats_come_near(
        (width, height, seed) in (1..40usize, 1..40usize, any::<u32>()),
        is_line in any::<bool>(),
        format in select(&[Format::Rgba8, Format::Rgba8, Format::Depth24, Format::Depth32F][..]),
        wrap in [select(WRAPS), select(WRAPS), select(WRAPS)],
        filter in select(&[Filter::Nearest, Filter::Linear][..]),
        (start, steps) in ([-0.5..1.5f32, -0.5..1.5f32, -0.1..1.1f32], [-0.03..0.03f32, -0.03..0.03f32, -0.03..0.03f32]),
    ) {
        let (shape, height) = if is_line { (Shape::Line, 1) } else { (Shape::Plane, height) };
        let sampling = Sampling {
            magnify: filter, minify: filter, mipmap: None, wrap, border_color: [0.2, 0.4, 0.6, 0.8],
            min_lod: 0.0, max_lod: 0.0, lod_bias: 0.0, max_anisotropy: 1.0, is_seamless: false,
        };
        let (texels, channels) = match format {
            Format::Rgba8 => (Texels::Color, Channels::Rgba),
            _ => (Texels::Depth(Some(Compare::LessOrEqual)), Channels::Luminance),
        };
        let images = vec![noise(format, width, height, seed)];
        let texture = Texture { shape, images, has_border: false, texels, channels, decodes_srgb: false, swizzle: Swizzle::IDENTITY, sampling };
        let registers: Box<[Register; 8]> = bytemuck::zeroed_box();
        let [s, t, r, packed, floats @ ..] = registers.each_ref();
        let mut scratch: Box<SamplerScratch> = bytemuck::zeroed_box();

        for level in Level::available() {
            let (general, quick, exact) = vectorized!(level, simd => {
                for (axis, coordinate) in [s, t, r].into_iter().enumerate() {
                    coordinate.set_floats(0, f32x8::load_array(simd, std::array::from_fn(|lane| start[axis] + steps[axis] * lane as f32)));
                }
                let lookup = Lookup::new([s, t, r], 0..1, Output::Packed(packed));
                texture.sample(simd, &lookup, &mut scratch);
                texture.sample(simd, &Lookup::new([s, t, r], 0..1, Output::Floats(floats)), &mut scratch);
                let general = general::filter_packed(simd, &Mip::new(&texture, 0, 0, filter, [0; 3]), &lookup, 0);
                (general.0, packed.bits(simd, 0).to_array(), pack_floats(load_floats(simd, floats, 0)).to_array())
            });
            prop_assert_eq!(quick, general);
            // Each of two weights is off by up to half a step, and three results are rounded.
            let bytes = |colors: [u32; 8]| bytemuck::cast::<_, [u8; 32]>(colors);
            prop_assert!(bytes(quick).into_iter().zip(bytes(exact)).all(|(quick, exact)| quick.abs_diff(exact) <= 2));
        }
    }
}
