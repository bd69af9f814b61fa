//! Where blocks lie in an image, found ahead of the loops that read its texels.

use super::axis::Axis;
use super::lookup::Lookup;
use super::mip::Mip;
use crate::simd::*;
use crate::texture::{Filter, Wrap};

/// Scratch space. It is valid for the *interior* blocks, whose texels all lie inside the image without wrapping.
#[derive(bytemuck::Zeroable)]
pub struct Positions {
    /// Along each axis, the [`LerpWeight`] of the second texel.
    pub weights: [[Stored<u32>; REGISTER_LEN]; 3],
    /// Of the first texel.
    pub indices: [Stored<u32>; REGISTER_LEN],
    /// Whether the blocks all lie at the centres of texels, as when an image is copied, so that there is nothing to
    /// filter.
    pub are_centred: bool,
}

impl Positions {
    /// Returns the interior blocks.
    #[simd]
    #[inline(never)]
    pub fn find<S: Simd>(&mut self, simd: S, mip: &Mip, lookup: &Lookup) -> u64 {
        let (axes, blocks) = (mip.axes, || set_bits(lookup.blocks).map(|block| block % REGISTER_LEN));
        let (mut at_edges, mut any_weight) = (0, u32x8::splat(simd, 0));
        // The common planes have one loop with nothing left to decide.
        macro_rules! find_in_plane {
            ($wrap:expr, $filter:expr) => {
                for block in blocks() {
                    let stops_inside = $wrap == Wrap::ClampToEdge && $filter == Filter::Linear;
                    let (mut firsts, mut margin) = ([i32x8::splat(simd, 0); 2], i32x8::splat(simd, 0));
                    for axis in 0..2 {
                        let position =
                            axes[axis].inner_position(lookup.coordinates[axis].floats(simd, block), $wrap, $filter);
                        let (first, weight) = split(&axes[axis], position, stops_inside);
                        weight.store(&mut self.weights[axis][block]);
                        any_weight |= self.weights[axis][block].load(simd);
                        margin |= axes[axis].margin(first, $filter.reach());
                        firsts[axis] = first;
                    }
                    self.indices[block].store((firsts[1] * axes[0].size + firsts[0]).cast_unsigned());
                    at_edges |= u64::from($wrap != Wrap::ClampToEdge && any_sign(margin.cast_unsigned())) << block;
                }
            };
        }
        let is_plane = is_widest(simd) && mip.dimensions() == 2 && axes[0].size > 1;
        let are = |wrap, filter| is_plane && axes[0].is(wrap, filter) && axes[1].is(wrap, filter);
        if are(Wrap::Repeat, Filter::Linear) {
            find_in_plane!(Wrap::Repeat, Filter::Linear);
        } else if are(Wrap::Repeat, Filter::Nearest) {
            find_in_plane!(Wrap::Repeat, Filter::Nearest);
        } else if are(Wrap::ClampToEdge, Filter::Linear) {
            find_in_plane!(Wrap::ClampToEdge, Filter::Linear);
        } else if are(Wrap::ClampToEdge, Filter::Nearest) {
            find_in_plane!(Wrap::ClampToEdge, Filter::Nearest);
        } else if are(Wrap::Clamp, Filter::Linear) {
            find_in_plane!(Wrap::Clamp, Filter::Linear);
        } else {
            any_weight = !any_weight;
            for axis in 0..mip.dimensions() {
                at_edges |= self.add_axis(simd, mip, axis, lookup.coordinates[axis], lookup.blocks);
            }
        }
        for block in blocks().take_while(|_| lookup.layer.is_some()) {
            let indices = &mut self.indices[block];
            indices.store(indices.load(simd) + mip.layer_starts(simd, lookup, block).cast_unsigned());
        }
        self.are_centred = any_weight.simd_eq(0).all_true();
        lookup.blocks & !at_edges
    }

    /// The axes must come in order. Returns the blocks that reach an edge along this one.
    #[simd]
    #[inline(never)]
    fn add_axis<S: Simd>(&mut self, simd: S, mip: &Mip, axis: usize, coordinates: &Register, blocks: u64) -> u64 {
        let (along, weights) = (mip.axes[axis], &mut self.weights[axis]);
        let stride: i32 = mip.axes[..axis].iter().map(|axis| axis.size).product();
        let (stops_inside, kept, mut at_edges) = (along.stops_inside(), if axis == 0 { 0 } else { u32::MAX }, 0);
        for block in set_bits(blocks).map(|block| block % REGISTER_LEN) {
            let (first, weight) = split(&along, along.position(coordinates.floats(simd, block)), stops_inside);
            weight.store(&mut weights[block]);
            let indices = &mut self.indices[block];
            indices.store((indices.load(simd) & kept) + (first * stride).cast_unsigned());
            at_edges |= u64::from(any_sign(along.margin(first, mip.filter.reach()).cast_unsigned())) << block;
        }
        at_edges
    }
}

/// A position's first texel, and the weight of the next. If the axis [stops inside](Axis::stops_inside), the centre of
/// its last texel counts as the whole way from the one before, which keeps every block in the interior.
#[inline(always)]
fn split<S: Simd>(axis: &Axis, position: i32x8<S>, stops_inside: bool) -> (i32x8<S>, LerpWeight<S>) {
    let (first, weight) = (position >> 8, LerpWeight::new(position.bitcast()));
    if !stops_inside {
        return (first, weight);
    }
    let is_last = first.simd_eq(axis.size - 1);
    // A mask's lanes are -1 where it is set.
    (first + is_last.to_vector(), weight.whole_where(is_last))
}
