//! Nearest and linear filtering within one image, for any shape, format and position. It defines the result.

use super::lookup::Lookup;
use super::mip::Mip;
use super::seamless;
use super::texels::{Filtering, FloatFiltering, PackedFiltering};
use crate::simd::*;
use crate::texture::Filter;

#[simd]
#[inline(never)]
pub fn filter_floats<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, outputs: [&Register; 4], blocks: u64) {
    let filtering = FloatFiltering(mip.texture);
    for block in set_bits(blocks) {
        let color = filter(simd, &filtering, mip, lookup, block);
        store_floats(outputs, block, mix_levels(simd, lookup, outputs, block, color));
    }
}

/// With the colours of an earlier level, if the outputs hold those.
#[inline(always)]
fn mix_levels<S: Simd>(
    simd: S,
    lookup: &Lookup,
    outputs: [&Register; 4],
    block: usize,
    mut color: [f32x8<S>; 4],
) -> [f32x8<S>; 4] {
    if let Some(blend) = lookup.blend {
        for (component, output) in color.iter_mut().zip(outputs) {
            *component = blend.mix_floats(block, output.floats(simd, block), *component);
        }
    }
    color
}

/// One block's packed colours.
#[simd]
#[inline(never)]
pub fn filter_packed<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, block: usize) -> Stored<u32> {
    Stored(filter(simd, &PackedFiltering(mip.texture), mip, lookup, block).pack().to_array())
}

#[inline(always)]
fn filter<S: Simd, F: Filtering<S>>(simd: S, filtering: &F, mip: &Mip, lookup: &Lookup, block: usize) -> F::Color {
    let Mip { texture, image, filter, axes, .. } = mip;
    let (coordinates, start) = (load_floats(simd, lookup.coordinates, block), mip.layer_starts(simd, lookup, block));
    let (layout, reference) = (image.layout(), coordinates[2]);
    let (dimensions, zero) = (texture.shape.dimensions(), i32x8::splat(simd, 0));
    let taps = if *filter == Filter::Linear { 2 } else { 1 };

    // For each axis and each of its taps: the texel's offset in the image, and a margin that is negative outside it.
    let (mut firsts, mut weights) = ([zero; 3], [F::weight(simd, 0.0); 3]);
    let (mut offsets, mut margins) = ([[zero; 2]; 3], [[zero; 2]; 3]);
    for (axis, stride) in [1, layout.width, layout.width * layout.height].into_iter().enumerate().take(dimensions) {
        (firsts[axis], weights[axis]) = F::locate(&axes[axis], coordinates[axis]);
        for tap in 0..taps {
            let texel = axes[axis].texel(firsts[axis] + tap as i32);
            offsets[axis][tap] = (texel + i32::from(texture.has_border)) * stride as i32;
            margins[axis][tap] = axes[axis].margin(texel, 1);
        }
    }

    // Bit `n` of a corner's number is its tap along axis `n`.
    let (mut corners, count) = ([F::zero(simd); 8], if taps == 2 { 1 << dimensions } else { 1 });
    let reaches_out = (margins[0][0] | margins[0][1] | margins[1][0] | margins[1][1]).simd_lt(0).any_true();
    if reaches_out && texture.is_seamless() {
        corners[..4].copy_from_slice(&seamless::fetch_square(filtering, mip, [firsts[0], firsts[1]], reference));
    } else {
        for (corner, texels) in corners.iter_mut().enumerate().take(count) {
            let (x, y, z) = (corner & 1, (corner >> 1) & 1, (corner >> 2) & 1);
            let indices = (start + offsets[0][x] + offsets[1][y] + offsets[2][z]).bitcast();
            let margin = if texture.has_border { zero } else { margins[0][x] | margins[1][y] | margins[2][z] };
            *texels = filtering.fetch(image, indices, margin.simd_lt(0), reference);
        }
    }

    // Each axis halves the corners.
    for (axis, &weight) in weights.iter().enumerate() {
        for pair in 0..count >> (axis + 1) {
            corners[pair] = F::lerp(corners[2 * pair % 8], corners[(2 * pair + 1) % 8], weight);
        }
    }
    corners[0]
}
