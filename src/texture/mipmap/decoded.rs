//! Means of texels whose bits cannot be added as they are: floats, signed and packed values, and sRGB.
//!
//! For each row of the result, the rows that it covers are decoded eight texels at a time and summed, with a plane for
//! each component. The sums are then added along the row, and encoded eight at a time.

use super::axis::{Axis, Taps, reduce_rows};
use crate::format::Codec;
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;
use crate::surface::Image;

/// Red, green, blue and alpha of eight texels.
type Group = [[f64; 8]; 4];

pub(super) fn average(larger: &Image, smaller: &mut Image, axes: [Axis; 3], codec: Codec) -> Result<(), OutOfMemory> {
    let size = larger.layout().format.bytes_per_pixel();
    let new_sums = || zeroed_vec::<Group>(larger.layout().width.div_ceil(8));
    reduce_rows(smaller, axes, new_sums, |sums, [layers, rows], columns, out| {
        sums.fill(Group::default());
        // A weight of zero would turn an infinity into NaN.
        for (z, layer_weight) in layers.into_iter().filter(|&(_, weight)| weight > 0.0) {
            let layer = larger.layer(z);
            for (y, row_weight) in rows.into_iter().filter(|&(_, weight)| weight > 0.0) {
                let texels = layer.span(y, 0..layer.width());
                vectorized!(Level::current(), simd => add_row(simd, &codec, size, texels, layer_weight * row_weight, sums));
            }
        }
        vectorized!(Level::current(), simd => encode_row(simd, &codec, size, sums, columns, out));
    })
}

#[inline(always)]
fn add_row<S: Simd>(simd: S, codec: &Codec, size: usize, texels: &[u8], weight: f64, sums: &mut [Group]) {
    for (texels, sums) in texels.chunks(8 * size).zip(sums) {
        let words = split(texels, size);
        let colors = codec.decode([words[0].load(simd), words[1].load(simd), words[2].load(simd), words[3].load(simd)]);
        for (sums, values) in sums.iter_mut().zip(colors) {
            for (sum, value) in sums.iter_mut().zip(values.to_array()) {
                *sum += f64::from(value) * weight;
            }
        }
    }
}

#[inline(always)]
fn encode_row<S: Simd>(simd: S, codec: &Codec, size: usize, sums: &[Group], columns: &[Taps], out: &mut [u8]) {
    for (texels, columns) in out.chunks_mut(8 * size).zip(columns.chunks(8)) {
        let mut means = [[0.0; 4]; 8];
        for (mean, taps) in means.iter_mut().zip(columns) {
            let mut total = [0.0; 4];
            for &(x, weight) in taps.iter().filter(|&&(_, weight)| weight > 0.0) {
                total.iter_mut().zip(&sums[x / 8]).for_each(|(total, plane)| *total += plane[x % 8] * weight);
            }
            *mean = total.map(|total| total as f32);
        }
        let mut words = [Stored::<u32>::default(); 4];
        for (stored, lanes) in words.iter_mut().zip(codec.encode(to_planes(simd, means))) {
            stored.store(lanes);
        }
        join(&words, size, texels);
    }
}

/// The words of up to eight texels of two bytes, or of whole words.
#[inline(always)]
fn split(texels: &[u8], size: usize) -> [Stored<u32>; 4] {
    let mut words = [Stored::default(); 4];
    for (lane, texel) in (0..8).zip(texels.chunks_exact(size)) {
        if let &[low, high] = texel {
            words[0].0[lane] = u16::from_le_bytes([low, high]).into();
        }
        for (plane, &word) in words.iter_mut().zip(texel.as_chunks().0) {
            plane.0[lane] = u32::from_le_bytes(word);
        }
    }
    words
}

/// The reverse of [`split`].
#[inline(always)]
fn join(words: &[Stored<u32>; 4], size: usize, texels: &mut [u8]) {
    for (lane, texel) in (0..8).zip(texels.chunks_exact_mut(size)) {
        if let [low, high] = texel {
            [*low, *high] = (words[0].0[lane] as u16).to_le_bytes();
        }
        for (plane, word) in words.iter().zip(texel.as_chunks_mut().0) {
            *word = plane.0[lane].to_le_bytes();
        }
    }
}
