//! The quick route for linear filtering in floats, for blocks that lie well inside a 2D or 3D image.
//!
//! There neither wrapping nor borders arise, and texels are read in squares. An image of one component is filtered
//! once, and spread to four afterwards.

use super::general::mix_levels;
use super::lookup::{Lookup, block_set};
use super::mip::Mip;
use super::texels::{FloatFiltering, ShadowTest, lerp, read_words};
use crate::format::Channels;
use crate::simd::*;
use crate::surface::Image;
use crate::texture::{Filter, Texels};

/// Returns the blocks that it leaves to the general route.
#[inline(always)]
pub fn filter<S: Simd>(
    simd: S,
    mip: &Mip,
    filtering: &FloatFiltering,
    lookup: &Lookup,
    outputs: [&Register; 4],
) -> u64 {
    let texture = mip.texture;
    if mip.filter != Filter::Linear || texture.has_border || texture.shape.dimensions() < 2 {
        return block_set(&lookup.blocks);
    }
    match (&texture.texels, texture.channels) {
        (Texels::Paletted(_), _) => block_set(&lookup.blocks),
        (Texels::Depth(_), _) | (_, Channels::Red | Channels::Luminance | Channels::Intensity)
            if !texture.decodes_srgb =>
        {
            filter_components::<S, 1>(simd, mip, filtering, lookup, outputs)
        }
        _ => filter_components::<S, 4>(simd, mip, filtering, lookup, outputs),
    }
}

#[simd]
#[inline(never)]
fn filter_components<S: Simd, const N: usize>(
    simd: S,
    mip: &Mip,
    filtering: &FloatFiltering,
    lookup: &Lookup,
    outputs: [&Register; 4],
) -> u64 {
    let (Mip { texture, image, axes: [across, up, deep], .. }, [s, t, r]) = (mip, lookup.coordinates);
    let (zero, one, is_volume) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, 1.0), texture.shape.dimensions() == 3);
    let shadow =
        if let Texels::Depth(Some(compare)) = texture.texels { Some(ShadowTest::new(image, compare)) } else { None };
    let (slice_len, mut left) = (across.size * up.size, 0);
    for block in lookup.blocks.clone().map(|block| block % REGISTER_LEN) {
        let ((x, right), (y, above)) =
            (across.exact_position(s.floats(simd, block)), up.exact_position(t.floats(simd, block)));
        let mut margin = across.margin(x, 2) | up.margin(y, 2);
        let (mut first, mut behind) = (mip.layer_starts(simd, lookup, block) + y * across.size + x, zero);
        if is_volume {
            let z;
            (z, behind) = deep.exact_position(r.floats(simd, block));
            margin |= deep.margin(z, 2);
            first += z * slice_len;
        }
        if margin.simd_lt(0).any_true() {
            left |= 1 << block;
            continue;
        }

        let mut color = [zero; N];
        for slice in 0..1 + i32::from(is_volume) {
            let square = read_square(image, first + slice * slice_len, across.size);
            let mut corners = [[zero; 4]; 4];
            for (corner, words) in corners.iter_mut().zip(square) {
                *corner = match shadow {
                    Some(test) if N == 1 => [test.passes(r.floats(simd, block), words[0]).select(one, zero); 4],
                    _ => filtering.codec.decode(words),
                };
            }
            for (index, component) in color.iter_mut().enumerate() {
                let lower = lerp(corners[0][index], corners[1][index], right);
                let mixed = lerp(lower, lerp(corners[2][index], corners[3][index], right), above);
                *component = if slice == 0 { mixed } else { lerp(*component, mixed, behind) };
            }
        }
        let color = match color[..] {
            [red, green, blue, alpha] => [red, green, blue, alpha],
            _ => texture.channels.expand([color[0]; 4], zero, one),
        };
        store_floats(outputs, block, mix_levels(simd, lookup, outputs, block, color));
    }
    left
}

/// The words of the two texels from `first` on, and of the two above them. All must lie in the image.
#[inline(always)]
fn read_square<S: Simd>(image: &Image, first: i32x8<S>, width: i32) -> [[u32x8<S>; 4]; 4] {
    let simd = first.token();
    let [[a, b], [c, d]] = match image.layout().format.bytes_per_pixel() {
        2 => [read_pair(image.memory(), first), read_pair(image.memory(), first + width)],
        4 => gather_squares(simd, bytemuck::cast_slice(image.memory()), &Stored(first.to_array()), width as usize),
        _ => {
            let mut square = [[first.cast_unsigned(); 4]; 4];
            for (words, offset) in square.iter_mut().zip([0, 1, width, width + 1]) {
                *words = read_words(image, (first + offset).cast_unsigned());
            }
            return square;
        }
    };
    [[a; 4], [b; 4], [c; 4], [d; 4]]
}

/// Two texels of 16 bits are one word.
#[inline(always)]
fn read_pair<S: Simd>(bytes: &[u8], first: i32x8<S>) -> [u32x8<S>; 2] {
    let words = gather_unaligned(bytes, first.cast_unsigned() << 1);
    [words & 0xFFFF, words >> 16]
}
