//! The quick route for linear filtering in floats, for blocks that lie well inside a 2D or 3D image.
//!
//! There neither wrapping nor borders arise, and texels are read in pairs. An image of one component is filtered once,
//! and spread to four afterwards.

use super::decoding::{Decoding, Full, Single};
use super::general::mix_levels;
use super::lookup::{Lookup, block_set};
use super::mip::Mip;
use super::texels::lerp;
use crate::simd::*;
use crate::texture::Filter;

/// Returns the blocks that it leaves to the general route.
#[inline(always)]
pub fn filter<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, outputs: [&Register; 4]) -> u64 {
    let Mip { texture, image, .. } = *mip;
    if mip.filter != Filter::Linear || texture.has_border || texture.shape.dimensions() < 2 {
        block_set(&lookup.blocks)
    } else if let Some(single) = Single::of(texture, image) {
        filter_components(simd, mip, lookup, outputs, single)
    } else if let Some(full) = Full::of(texture, image) {
        filter_components(simd, mip, lookup, outputs, full)
    } else {
        block_set(&lookup.blocks)
    }
}

#[simd]
#[inline(never)]
fn filter_components<S: Simd, D: Decoding<N>, const N: usize>(
    simd: S,
    mip: &Mip,
    lookup: &Lookup,
    outputs: [&Register; 4],
    decoding: D,
) -> u64 {
    let Mip { texture, image, axes: [across, up, deep], .. } = *mip;
    let (zero, is_volume) = (f32x8::splat(simd, 0.0), texture.shape.dimensions() == 3);
    let (slice_len, mut left) = (across.size * up.size, 0);
    for block in lookup.blocks.clone().map(|block| block % REGISTER_LEN) {
        let [s, t, r] = load_floats(simd, lookup.coordinates, block);
        let ((x, right), (y, above)) = (across.exact_position(s), up.exact_position(t));
        let mut margin = across.margin(x, 2) | up.margin(y, 2);
        let (mut first, mut behind) = (mip.layer_starts(simd, lookup, block) + y * across.size + x, zero);
        if is_volume {
            let z;
            (z, behind) = deep.exact_position(r);
            margin |= deep.margin(z, 2);
            first += z * slice_len;
        }
        if margin.simd_lt(0).any_true() {
            left |= 1 << block;
            continue;
        }

        // Each row is mixed into its slice, and each slice into the colour.
        let (mut color, mut slice_color) = ([zero; N], [zero; N]);
        for slice in 0..1 + i32::from(is_volume) {
            for row in 0..2 {
                let indices = first + (slice * slice_len + row * across.size);
                let [from, to] = decoding.pair(image, indices.cast_unsigned(), r);
                let row_color = mix(from, to, right);
                slice_color = if row == 0 { row_color } else { mix(slice_color, row_color, above) };
            }
            color = if slice == 0 { slice_color } else { mix(color, slice_color, behind) };
        }
        let color = match color[..] {
            [red, green, blue, alpha] => [red, green, blue, alpha],
            _ => texture.channels.expand([color[0]; 4], zero, f32x8::splat(simd, 1.0)),
        };
        store_floats(outputs, block, mix_levels(simd, lookup, outputs, block, color));
    }
    left
}

#[inline(always)]
fn mix<S: Simd, const N: usize>(mut from: [f32x8<S>; N], to: [f32x8<S>; N], weight: f32x8<S>) -> [f32x8<S>; N] {
    for index in 0..N {
        from[index] = lerp(from[index], to[index], weight);
    }
    from
}
