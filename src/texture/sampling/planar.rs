//! The quick routes for packed colours from an image of 32-bit texels.
//!
//! The first loops find every block's positions and note which blocks lie well inside the image, where wrapping and
//! borders do not arise; most do. Another filters those, loading texels in pairs. Short loops, one after another,
//! keep more blocks in flight than one long loop would.

use super::general::filter_packed;
use super::lookup::{Lookup, Weights, block_set};
use super::mip::Mip;
use super::texels::{PackedFiltering, ShadowTest};
use crate::simd::*;
use crate::texture::{Filter, Texels};

/// Scratch space: for each block, its two positions in 24.8 fixed point and the index of its first texel.
pub type Positions = [[Stored<i32>; 3]; REGISTER_LEN];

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
        Texels::Color if !texture.has_border && mip.filter == Filter::Linear => {
            filter_volume(simd, mip, lookup, output)
        }
        _ => block_set(&lookup.blocks),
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

/// The two texels of a lower row, and those of the row above.
type Square<S> = [[u32x8<S>; 2]; 2];

/// What the 32 bits of a texel mean.
trait Meaning {
    fn nearest<S: Simd>(&self, texels: u32x8<S>, reference: f32x8<S>) -> Wide<S>;
    /// The low bytes of the two positions are the weights.
    fn bilinear<S: Simd>(&self, square: Square<S>, reference: f32x8<S>, positions: [i32x8<S>; 2]) -> Wide<S>;
}

struct Colors;

impl Meaning for Colors {
    #[inline(always)]
    fn nearest<S: Simd>(&self, texels: u32x8<S>, _: f32x8<S>) -> Wide<S> {
        Wide::of(texels)
    }

    #[inline(always)]
    fn bilinear<S: Simd>(&self, [lower, upper]: Square<S>, _: f32x8<S>, [u, v]: [i32x8<S>; 2]) -> Wide<S> {
        let across = LerpWeight::new(u.bitcast());
        let lower = Wide::of(lower[0]).towards(Wide::of(lower[1]), across);
        let upper = Wide::of(upper[0]).towards(Wide::of(upper[1]), across);
        lower.towards(upper, LerpWeight::new(v.bitcast()))
    }
}

/// Comparisons are filtered once, and spread to the components afterwards.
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
    fn nearest<S: Simd>(&self, depths: u32x8<S>, reference: f32x8<S>) -> Wide<S> {
        Wide::of(mask_bits(self.test.passes(reference, depths)) & self.lit | self.dark)
    }

    #[inline(always)]
    fn bilinear<S: Simd>(&self, [lower, upper]: Square<S>, reference: f32x8<S>, [u, v]: [i32x8<S>; 2]) -> Wide<S> {
        let [a, b, c, d] = self.test.pass_each(reference, [lower[0], lower[1], upper[0], upper[1]]);
        // The two rows are mixed across at once, in the halves of each lane.
        let (left, right) = (a & 0xFF | c & 0xFF_0000, b & 0xFF | d & 0xFF_0000);
        let rows = Wide::of(left).towards(Wide::of(right), LerpWeight::new(u.bitcast())).0.bitcast::<u32x8<S>>();
        self.spread(Wide::of(rows).towards(Wide::of(rows >> 16), LerpWeight::new(v.bitcast())).0.bitcast())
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
    let ([across, up, _], [s, t, r]) = (mip.axes, lookup.coordinates);
    let (texels, is_plane) = (bytemuck::cast_slice(mip.image.memory()), mip.texture.shape.dimensions() == 2);
    // A line is a plane whose rows are all the same.
    let stride = if is_plane { across.size } else { 0 };
    let reach = if mip.filter == Filter::Linear { 2 } else { 1 };
    let blocks = lookup.blocks.start..lookup.blocks.end.min(REGISTER_LEN);
    let mut interior = 0u64;
    macro_rules! locate {
        ($block:ident, $u:expr, $v:expr, $reach:expr) => {{
            let (x, y) = ($u >> 8, $v >> 8);
            let margin = across.margin(x, $reach[0]) | up.margin(y, $reach[1]);
            interior |= u64::from(margin.simd_lt(0).all_false()) << $block;
            positions[$block][2].store(y * stride + x);
        }};
    }
    if let (Some(across), Some(up), true) = (across.if_tiled(), up.if_tiled(), is_plane) {
        for block in blocks.clone() {
            let (u, v) = (across.position(s.floats(simd, block)), up.position(t.floats(simd, block)));
            positions[block][0].store(u);
            positions[block][1].store(v);
            locate!(block, u, v, [2; 2]);
        }
    } else {
        for block in blocks.clone() {
            positions[block][0].store(across.position(s.floats(simd, block)));
        }
        for block in blocks.clone() {
            positions[block][1].store(if is_plane {
                up.position(t.floats(simd, block))
            } else {
                i32x8::splat(simd, 0)
            });
        }
        let reach = [reach, if is_plane { reach } else { 1 }];
        for block in blocks.clone() {
            locate!(block, positions[block][0].load(simd), positions[block][1].load(simd), reach);
        }
    }
    for block in blocks.filter(|_| lookup.layer.is_some()) {
        let index = &mut positions[block][2];
        index.store(index.load(simd) + mip.layer_starts(simd, lookup, block));
    }

    // Each common case has a loop with nothing left to decide.
    macro_rules! filter_interior {
        ($filter:expr, $blend:expr) => {
            for block in set_bits(interior).map(|block| block % REGISTER_LEN) {
                let ([u, v, index], reference) = (&positions[block], r.floats(simd, block));
                let colors = match $filter {
                    Filter::Nearest => meaning.nearest(gather(texels, index.load(simd).bitcast()), reference),
                    Filter::Linear => {
                        let square = gather_squares(simd, texels, index, stride as usize);
                        meaning.bilinear(square, reference, [u.load(simd), v.load(simd)])
                    }
                };
                put($blend, output, block, colors);
            }
        };
    }
    match (mip.filter, lookup.blend) {
        (Filter::Linear, None) => filter_interior!(Filter::Linear, None),
        (Filter::Linear, Some(Weights::Quads(weights))) => {
            filter_interior!(Filter::Linear, Some(Weights::Quads(weights)))
        }
        (filter, blend) => filter_interior!(filter, blend),
    }

    let at_edges = block_set(&lookup.blocks) & !interior;
    if across.has_border_texels() || (is_plane && up.has_border_texels()) || mip.filter == Filter::Nearest {
        return at_edges;
    }
    for block in set_bits(at_edges).map(|block| block % REGISTER_LEN) {
        let (u, v) = (positions[block][0].load(simd), positions[block][1].load(simd));
        let (left, right) = (across.texel(u >> 8), across.texel((u >> 8) + 1));
        let mut square = [[u.bitcast(); 2]; 2];
        for (row, y) in square.iter_mut().zip([v >> 8, (v >> 8) + 1]) {
            let start = mip.layer_starts(simd, lookup, block) + up.texel(y) * stride;
            *row = [gather(texels, (start + left).bitcast()), gather(texels, (start + right).bitcast())];
        }
        put(lookup.blend, output, block, meaning.bilinear(square, r.floats(simd, block), [u, v]));
    }
    0
}

/// Two planes, and a mix of them. Returns the blocks that it leaves to the general route.
#[simd]
#[inline(never)]
fn filter_volume<S: Simd>(simd: S, mip: &Mip, lookup: &Lookup, output: &Register) -> u64 {
    let ([across, up, deep], texels) = (mip.axes, bytemuck::cast_slice(mip.image.memory()));
    let (slice_len, mut left) = (across.size * up.size, 0);
    for block in lookup.blocks.clone().map(|block| block % REGISTER_LEN) {
        let [s, t, r] = load_floats(simd, lookup.coordinates, block);
        let (u, v, w) = (across.position(s), up.position(t), deep.position(r));
        if (across.margin(u >> 8, 2) | up.margin(v >> 8, 2) | deep.margin(w >> 8, 2)).simd_lt(0).any_true() {
            left |= 1 << block;
            continue;
        }
        let first = (w >> 8) * slice_len + (v >> 8) * across.size + (u >> 8);
        let near = gather_squares(simd, texels, &Stored(first.to_array()), across.size as usize);
        let far = gather_squares(simd, texels, &Stored((first + slice_len).to_array()), across.size as usize);
        let (near, far) = (Colors.bilinear(near, r, [u, v]), Colors.bilinear(far, r, [u, v]));
        put(lookup.blend, output, block, near.towards(far, LerpWeight::new(w.bitcast())));
    }
    left
}

#[inline(always)]
fn put<S: Simd>(blend: Option<Weights>, output: &Register, block: usize, colors: Wide<S>) {
    let simd = colors.0.token();
    let colors = match blend {
        Some(weights) => {
            let weight = LerpWeight::new(weights.of(simd, block));
            Wide::of(output.bits(simd, block)).towards(colors, weight)
        }
        None => colors,
    };
    output.set_bits(block, colors.pack());
}
