//! The quick way to decode S3TC: eight blocks at once, one in each lane.
//!
//! Each lane works out its block's four colours. Then each of the sixteen texels picks one by its two bits, and a
//! transposition turns four texels of eight blocks into a row.

use std::ops::Range;

use super::{BLOCK_SIDE, Compression};
use crate::simd::*;
use crate::surface::RowsMut;

const GROUP_WIDTH: usize = 8 * BLOCK_SIDE;

/// Decodes as many whole groups of a row of blocks as lie in `columns`, and returns the column after them. `blocks` start
/// at the first column.
#[simd]
#[inline(never)]
pub fn decode_groups<S: Simd>(
    simd: S,
    format: Compression,
    blocks: &[u8],
    band: &mut RowsMut,
    columns: Range<usize>,
) -> usize {
    let lefts = (columns.start..).step_by(GROUP_WIDTH).take(columns.len() / GROUP_WIDTH);
    for (group, left) in blocks.chunks_exact(8 * format.block_bytes()).zip(lefts) {
        // A block of eight bytes is like the second half of one of sixteen.
        let mut padded = [[0; 16]; 8];
        match format.block_bytes() {
            8 => padded.iter_mut().zip(group.as_chunks::<8>().0).for_each(|(to, from)| to[8..].copy_from_slice(from)),
            _ => padded.as_flattened_mut().copy_from_slice(group),
        }
        let [alpha_low, alpha_high, endpoints, codes] = to_planes(simd, bytemuck::cast(padded));
        let (palette, alphas) = (palette(format, endpoints.bitcast()), [alpha_low.bitcast(), alpha_high.bitcast()]);
        for (row, y) in (0..).zip(band.rows()) {
            let mut texels = [codes; BLOCK_SIDE];
            for (texel, number) in texels.iter_mut().zip(4 * row..) {
                let code = codes.bitcast::<u32x8<S>>() >> (2 * number);
                let (is_first, is_endpoint) = ((code & 1).simd_eq(0), (code & 2).simd_eq(0));
                let color = is_endpoint
                    .select(is_first.select(palette[0], palette[1]), is_first.select(palette[2], palette[3]));
                *texel = match format {
                    Compression::Dxt3 => color & !ALPHA_BITS | explicit_alpha(alphas, number) << 24,
                    Compression::Dxt5 => color & !ALPHA_BITS | interpolated_alpha(alphas, number) << 24,
                    _ => color,
                }
                .bitcast();
            }
            band.span_mut(y, left..left + GROUP_WIDTH).copy_from_slice(bytemuck::bytes_of(&from_planes(texels)));
        }
    }
    columns.end - columns.len() % GROUP_WIDTH
}

/// The packed colours of the four codes.
#[inline(always)]
fn palette<S: Simd>(format: Compression, endpoints: u32x8<S>) -> [u32x8<S>; 4] {
    let (simd, [first, second]) = (endpoints.token(), [endpoints & 0xFFFF, endpoints >> 16]);
    let has_thirds = first.simd_gt(second) | mask32x8::splat(simd, format.block_bytes() == 16);
    let mut colors = [u32x8::splat(simd, ALPHA_BITS); 4];
    for (place, shift, greatest) in [(0, 11, 31), (8, 5, 63), (16, 0, 31)] {
        let (a, b) = ((first >> shift) & greatest, (second >> shift) & greatest);
        colors[0] |= to_byte(a, greatest) << place;
        colors[1] |= to_byte(b, greatest) << place;
        colors[2] |= has_thirds.select(to_byte(a + a + b, 3 * greatest), to_byte(a + b, 2 * greatest)) << place;
        colors[3] |= to_byte(a + b + b, 3 * greatest) << place;
    }
    colors[3] =
        has_thirds.select(colors[3], u32x8::splat(simd, if format == Compression::Dxt1 { ALPHA_BITS } else { 0 }));
    colors
}

/// `255 * value / greatest`, rounded to the nearest and upwards from a half.
#[inline(always)]
fn to_byte<S: Simd>(value: u32x8<S>, greatest: u32) -> u32x8<S> {
    let scaled = value.cast_signed().to_float::<f32x8<S>>() * (255.0 / greatest as f32);
    (scaled + 0.501).to_int::<i32x8<S>>().cast_unsigned()
}

#[inline(always)]
fn explicit_alpha<S: Simd>([low, high]: [u32x8<S>; 2], texel: u32) -> u32x8<S> {
    let value = (if texel < 8 { low } else { high } >> (4 * (texel % 8))) & 0xF;
    value | value << 4
}

/// Two endpoints are followed by three bits for each texel.
#[inline(always)]
fn interpolated_alpha<S: Simd>([low, high]: [u32x8<S>; 2], texel: u32) -> u32x8<S> {
    let (simd, first, second) = (low.token(), low & 0xFF, (low >> 8) & 0xFF);
    let codes = if texel < 8 { low >> 16 | high << 16 } else { high >> 8 };
    let (code, has_sevenths) = ((codes >> (3 * (texel % 8))) & 7, first.simd_gt(second));
    let steps = has_sevenths.select(u32x8::splat(simd, 7), u32x8::splat(simd, 5));
    let weight = code.simd_eq(1).select(steps, code.max(1) - 1);
    let sum: f32x8<S> = (first * (steps - weight) + second * weight).cast_signed().to_float();
    // One is added before a division that rounds down, as the general decoder has it. The half absorbs the error of
    // the reciprocal.
    let reciprocal = has_sevenths.select(f32x8::splat(simd, 1.0 / 7.0), f32x8::splat(simd, 1.0 / 5.0));
    let mixed = ((sum + 1.5) * reciprocal).to_int::<i32x8<S>>().cast_unsigned();
    (has_sevenths | code.simd_lt(6)).select(mixed, mask_bits(code.simd_eq(7)) & 0xFF)
}

#[cfg(test)]
mod tests {
    use super::super::Tile;
    use super::*;
    use crate::surface::{Format, Image, Layout};

    #[test]
    fn it_equals_the_general_decoder() {
        let formats = [Compression::Dxt1, Compression::Dxt1Alpha, Compression::Dxt3, Compression::Dxt5];
        for (seed, level) in (0..2000).flat_map(|seed| Level::available().into_iter().map(move |level| (seed, level))) {
            let mut rng = fastrand::Rng::with_seed(seed);
            let (format, height, mut blocks) = (rng.choice(formats).unwrap(), rng.usize(1..=BLOCK_SIDE), [0; 256]);
            rng.fill(&mut blocks);
            let mut image = Image::new(Layout::new(Format::Rgba8, 72, height)).unwrap();
            let end = vectorized!(level, simd => decode_groups(simd, format, &blocks, &mut image.layer_mut(0), 4..72));
            assert_eq!(end, 68);
            for (block, left) in blocks.chunks(format.block_bytes()).zip((4..end).step_by(BLOCK_SIDE)) {
                let mut tile = Tile::default();
                format.decode_block(block, &mut tile);
                for (y, row) in tile.iter().enumerate().take(height) {
                    assert_eq!(image.layer(0).span(y, left..left + BLOCK_SIDE), row.as_flattened(), "seed {seed}");
                }
            }
        }
    }
}
