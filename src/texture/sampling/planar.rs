//! The quick routes for packed colours from an image of 32-bit texels.
//!
//! A first loop finds every block's [`Positions`], and notes which blocks lie in the interior, where wrapping and
//! borders do not arise; most do. Another filters those, loading texels in pairs. Short loops, one after
//! another, keep more blocks in flight than one long loop would.

use super::general::filter_packed;
use super::lookup::{Blend, Lookup, Places};
use super::mip::Mip;
use super::positions::Positions;
use super::seamless::{self, StoredWords};
use super::texels::{PackedFiltering, ShadowTest};
use crate::simd::*;
use crate::texture::{Filter, Texels, Texture};

#[inline(always)]
pub fn filter<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, output: &Register, positions: &mut Positions) {
    let Mip { texture, image, .. } = *mip;
    let is_planar =
        texture.shape.dimensions() < 3 && !texture.has_border && image.layout().format.bytes_per_pixel() == 4;
    let left = match texture.texels {
        Texels::Color if is_planar => filter_planar(simd, mip, lookup, output, positions, Colors),
        Texels::Depth(Some(compare)) if is_planar => {
            let [lit, dark] = PackedFiltering(texture).shadow_colors();
            let shadows = Shadows { test: ShadowTest::new(image, compare), lit, dark };
            filter_planar(simd, mip, lookup, output, positions, shadows)
        }
        Texels::Color if !texture.has_border => filter_volume(simd, mip, lookup, output, positions),
        _ => lookup.blocks,
    };
    if left != 0 {
        filter_generally(simd, mip, lookup, output, left);
    }
}

#[simd]
#[inline(never)]
fn filter_generally<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, output: &Register, blocks: u64) {
    for block in set_bits(blocks) {
        put(lookup.blend, output, block, Wide::of(filter_packed(simd, mip, lookup, block).load(simd)));
    }
}

/// What the 32 bits of a texel mean.
trait Meaning: Copy {
    /// A texel that stands for the border colour.
    fn border<S: Simd>(&self, simd: S, texture: &Texture) -> u32x8<S>;
    fn nearest<S: Simd>(&self, texels: u32x8<S>, reference: f32x8<S>) -> Wide<S>;
    fn bilinear<S: Simd>(&self, square: Square<S>, reference: f32x8<S>, weights: [LerpWeight<S>; 2]) -> Wide<S>;
}

#[derive(Clone, Copy)]
struct Colors;

impl Meaning for Colors {
    #[inline(always)]
    fn border<S: Simd>(&self, simd: S, texture: &Texture) -> u32x8<S> {
        u32x8::splat(simd, PackedFiltering(texture).border_color())
    }

    #[inline(always)]
    fn nearest<S: Simd>(&self, texels: u32x8<S>, _: f32x8<S>) -> Wide<S> {
        Wide::of(texels)
    }

    #[inline(always)]
    fn bilinear<S: Simd>(&self, [lower, upper]: Square<S>, _: f32x8<S>, [across, up]: [LerpWeight<S>; 2]) -> Wide<S> {
        let lower = Wide::of(lower[0]).towards(Wide::of(lower[1]), across);
        let upper = Wide::of(upper[0]).towards(Wide::of(upper[1]), across);
        lower.towards(upper, up)
    }
}

/// Comparisons are filtered once, and spread to the components afterwards.
#[derive(Clone, Copy)]
struct Shadows {
    test: ShadowTest,
    /// The packed colours where all pass, and where none does.
    lit: u32,
    dark: u32,
}

impl Shadows {
    #[inline(always)]
    fn spread<S: Simd>(&self, levels: u32x8<S>) -> Wide<S> {
        Wide::of(Wide::uniform(levels & 0xFF).pack() & self.lit | self.dark)
    }
}

impl Meaning for Shadows {
    #[inline(always)]
    fn border<S: Simd>(&self, simd: S, texture: &Texture) -> u32x8<S> {
        self.test.border(simd, texture)
    }

    #[inline(always)]
    fn nearest<S: Simd>(&self, depths: u32x8<S>, reference: f32x8<S>) -> Wide<S> {
        Wide::of(mask_bits(self.test.passes(reference, depths)) & self.lit | self.dark)
    }

    #[inline(always)]
    fn bilinear<S: Simd>(
        &self,
        [lower, upper]: Square<S>,
        reference: f32x8<S>,
        [across, up]: [LerpWeight<S>; 2],
    ) -> Wide<S> {
        let [a, b, c, d] = self.test.pass_each(reference, [lower[0], lower[1], upper[0], upper[1]]);
        // Away from a shadow's outline they all agree.
        if !any_sign((a ^ b) | (b ^ c) | (c ^ d)) {
            return Wide::of(a & self.lit | self.dark);
        }
        // The two rows are mixed across at once, in the halves of each lane.
        let (left, right) = (a & 0xFF | c & 0xFF_0000, b & 0xFF | d & 0xFF_0000);
        let rows = Wide::of(left).towards(Wide::of(right), across).0.bitcast::<u32x8<S>>();
        self.spread(Wide::of(rows).towards(Wide::of(rows >> 16), up).0.bitcast())
    }
}

/// Returns the blocks that it leaves to the general route.
#[simd]
#[inline(never)]
fn filter_planar<S: Simd, M: Meaning>(
    simd: S,
    mip: &Mip,
    lookup: &Lookup,
    output: &Register,
    positions: &mut Positions,
    meaning: M,
) -> u64 {
    let interior = positions.find(simd, mip, lookup);
    // A line is a plane whose rows are all the same.
    let stride = if mip.dimensions() == 2 { mip.axes[0].size as usize } else { 0 };
    let texels = bytemuck::cast_slice(mip.image.memory());
    let (Positions { weights: [across, up, _], indices, are_centred }, reference) =
        (&*positions, lookup.coordinates[2]);
    // Each common case has a loop with nothing left to decide.
    macro_rules! filter_interior {
        ($filter:expr, $blend:expr) => {
            for block in set_bits(interior).map(|block| block % REGISTER_LEN) {
                let reference = reference.floats(simd, block);
                let colors = match $filter {
                    Filter::Nearest => meaning.nearest(gather_stored(simd, texels, &indices[block]), reference),
                    Filter::Linear => {
                        let square = gather_squares(simd, texels, &indices[block], stride);
                        meaning.bilinear(
                            square,
                            reference,
                            [LerpWeight::load(simd, &across[block]), LerpWeight::load(simd, &up[block])],
                        )
                    }
                };
                put($blend, output, block, colors);
            }
        };
    }
    match (if *are_centred { Filter::Nearest } else { mip.filter }, lookup.blend) {
        (Filter::Linear, None) => filter_interior!(Filter::Linear, None),
        (Filter::Nearest, None) if is_widest(simd) => filter_interior!(Filter::Nearest, None),
        (Filter::Linear, Some(Blend { places: Places::Quads(places), start })) if is_widest(simd) => {
            filter_interior!(Filter::Linear, Some(Blend { places: Places::Quads(places), start }))
        }
        (filter, blend) => filter_interior!(filter, blend),
    }

    let at_edges = lookup.blocks & !interior;
    match at_edges {
        0 => 0,
        _ if mip.texture.is_seamless() && mip.filter == Filter::Linear => {
            filter_seams(simd, mip, lookup, output, meaning, at_edges)
        }
        _ => {
            filter_edges(simd, mip, lookup, output, meaning, at_edges);
            0
        }
    }
}

/// Returns the blocks that reach a corner of the cube, which it leaves to the general route.
#[simd]
#[inline(never)]
fn filter_seams<S: Simd, M: Meaning>(
    simd: S,
    mip: &Mip,
    lookup: &Lookup,
    output: &Register,
    meaning: M,
    blocks: u64,
) -> u64 {
    let mut left = 0;
    for block in set_bits(blocks) {
        let [s, t, reference] = load_floats(simd, lookup.coordinates, block);
        let (u, v) = (mip.axes[0].position(s), mip.axes[1].position(t));
        if seamless::reaches_corner(mip, [u >> 8, v >> 8]) {
            left |= 1 << block;
            continue;
        }
        let mut square = [[u.cast_unsigned(); 2]; 2];
        for (corner, texels) in (0..).zip(square.as_flattened_mut()) {
            [*texels] = seamless::read_texels(&StoredWords, mip, [(u >> 8) + corner % 2, (v >> 8) + corner / 2]);
        }
        put(lookup.blend, output, block, meaning.bilinear(square, reference, weights_at([u, v])));
    }
    left
}

/// Each texel is wrapped, or replaced by the border, on its own.
#[simd]
#[inline(never)]
fn filter_edges<S: Simd, M: Meaning>(simd: S, mip: &Mip, lookup: &Lookup, output: &Register, meaning: M, blocks: u64) {
    let ([across, up, _], texels) = (mip.axes, bytemuck::cast_slice(mip.image.memory()));
    let (is_plane, zero) = (mip.texture.shape.dimensions() == 2, i32x8::splat(simd, 0));
    let has_border = across.has_border_texels() || up.has_border_texels();
    let border = if has_border { meaning.border(simd, mip.texture) } else { zero.bitcast() };
    for block in set_bits(blocks) {
        let [s, t, reference] = load_floats(simd, lookup.coordinates, block);
        let (u, v) = (across.position(s), if is_plane { up.position(t) } else { zero });
        let (columns, mut square) = ([across.texel(u >> 8), across.texel((u >> 8) + 1)], [[border; 2]; 2]);
        for (row, y) in square.iter_mut().zip([v >> 8, (v >> 8) + 1]) {
            let y = if is_plane { up.texel(y) } else { zero };
            let start = mip.layer_starts(simd, lookup, block) + y * across.size;
            for (texel, x) in row.iter_mut().zip(columns) {
                *texel = gather(texels, (start + x).bitcast());
                if has_border {
                    *texel = (across.margin(x, 1) | up.margin(y, 1)).simd_lt(0).select(border, *texel);
                }
            }
        }
        let colors = match mip.filter {
            Filter::Nearest => meaning.nearest(square[0][0], reference),
            Filter::Linear => meaning.bilinear(square, reference, weights_at([u, v])),
        };
        put(lookup.blend, output, block, colors);
    }
}

/// Two planes, and a mix of them. Returns the blocks that it leaves to the general route.
#[simd]
#[inline(never)]
fn filter_volume<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, output: &Register, positions: &mut Positions) -> u64 {
    let interior = positions.find(simd, mip, lookup);
    let (texels, [width, height, _]) =
        (bytemuck::cast_slice(mip.image.memory()), mip.axes.map(|axis| axis.size as usize));
    let (Positions { weights: [across, up, deep], indices, .. }, zero) = (&*positions, f32x8::splat(simd, 0.0));
    for block in set_bits(interior).map(|block| block % REGISTER_LEN) {
        let colors = if mip.filter == Filter::Linear {
            let weights = [LerpWeight::load(simd, &across[block]), LerpWeight::load(simd, &up[block])];
            let near = Colors.bilinear(gather_squares(simd, texels, &indices[block], width), zero, weights);
            let far = gather_squares(simd, &texels[width * height..], &indices[block], width);
            near.towards(Colors.bilinear(far, zero, weights), LerpWeight::load(simd, &deep[block]))
        } else {
            Wide::of(gather_stored(simd, texels, &indices[block]))
        };
        put(lookup.blend, output, block, colors);
    }
    lookup.blocks & !interior
}

#[inline(always)]
fn weights_at<S: Simd>([u, v]: [i32x8<S>; 2]) -> [LerpWeight<S>; 2] {
    [LerpWeight::new(u.bitcast()), LerpWeight::new(v.bitcast())]
}

#[inline(always)]
fn put<S: Simd>(blend: Option<Blend>, output: &Register, block: usize, colors: Wide<S>) {
    let simd = colors.0.token();
    let colors = match blend {
        Some(blend) => blend.mix_packed(block, Wide::of(output.bits(simd, block)), colors),
        None => colors,
    };
    output.set_bits(block, colors.pack());
}
