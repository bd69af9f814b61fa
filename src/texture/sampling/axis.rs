//! From one texture coordinate to texel indices: the wrap modes (section 3.8.7).

use crate::simd::*;
use crate::texture::{Filter, Wrap};

#[derive(Clone, Copy)]
pub struct Axis {
    pub wrap: Wrap,
    filter: Filter,
    pub size: i32,
    /// A shader's offset, as a coordinate.
    offset: f32,
    /// From a coordinate to 256ths of a texel.
    scale: f32,
    range: [f32; 2],
    /// From a position to the first texel that the filter reads.
    shift: i32,
    /// The texels that stand for those before the first and after the last.
    beyond: [i32; 2],
}

impl Axis {
    #[inline(always)]
    pub fn new(wrap: Wrap, filter: Filter, size: usize, normalized: bool) -> Self {
        let (size, end) = (size as i32, (size as i32 * 256) as f32);
        let wrap = if wrap == Wrap::Clamp && filter == Filter::Nearest { Wrap::ClampToEdge } else { wrap };
        let (range, beyond) = match wrap {
            // Folding a coordinate just below a whole number can round it up to one.
            Wrap::Repeat if filter == Filter::Nearest => ([0.0, end - 128.0], [size - 1, 0]),
            Wrap::Repeat => ([0.0, end], [size - 1, 0]),
            Wrap::MirroredRepeat | Wrap::ClampToEdge => ([128.0, end - 128.0], [0, size - 1]),
            Wrap::Clamp => ([0.0, end], [-1, size]),
            Wrap::ClampToBorder => ([-128.0, end + 128.0], [-1, size]),
        };
        let shift = if filter == Filter::Linear { 128 } else { 0 };
        Self { wrap, filter, size, offset: 0.0, scale: if normalized { end } else { 256.0 }, range, shift, beyond }
    }

    #[inline(always)]
    pub fn move_by(&mut self, texels: i8) {
        self.offset = f32::from(texels) * 256.0 / self.scale;
    }

    #[inline(always)]
    pub fn is(&self, wrap: Wrap, filter: Filter) -> bool {
        (self.wrap, self.filter) == (wrap, filter)
    }

    /// Whether a linear filter stops at the centres of the outermost texels, of which there are two.
    #[inline(always)]
    pub fn stops_inside(&self) -> bool {
        self.size > 1 && (self.is(Wrap::ClampToEdge, Filter::Linear) || self.is(Wrap::MirroredRepeat, Filter::Linear))
    }

    /// The coordinate after wrapping, in 256ths of a texel.
    #[inline(always)]
    fn wrapped<S: Simd>(&self, coordinate: f32x8<S>, wrap: Wrap) -> f32x8<S> {
        let coordinate = coordinate + self.offset;
        let folded = match wrap {
            Wrap::Repeat => coordinate - coordinate.floor(),
            Wrap::MirroredRepeat => (coordinate - (coordinate * 0.5).round_ties_even() * 2.0).abs(),
            _ => coordinate,
        };
        clamp(folded * self.scale, self.range[0], self.range[1])
    }

    /// The first texel that the filter reads, in 24.8 fixed point. It may lie just outside the image.
    #[inline(always)]
    pub fn position<S: Simd>(&self, coordinate: f32x8<S>) -> i32x8<S> {
        self.fixed(self.wrapped(coordinate, self.wrap), self.filter)
    }

    /// As [`position`](Self::position) wherever the [`margin`](Self::margin) of the filter's texels is not negative, for
    /// an axis that [`is`](Self::is) so, and not mirrored. Given constants, it has nothing left to decide.
    #[inline(always)]
    pub fn inner_position<S: Simd>(&self, coordinate: f32x8<S>, wrap: Wrap, filter: Filter) -> i32x8<S> {
        let coordinate = coordinate + self.offset;
        let position = match wrap {
            Wrap::Repeat => (coordinate - coordinate.floor()) * self.scale,
            _ => clamp(coordinate * self.scale, self.range[0], self.range[1]),
        };
        self.fixed(position, filter)
    }

    #[inline(always)]
    fn fixed<S: Simd>(&self, position: f32x8<S>, filter: Filter) -> i32x8<S> {
        /// Adding this rounds to an integer in the low bits of the mantissa, from -256 on.
        const SHIFTER: f32 = (1 << 23) as f32 + 256.0;
        // Rounding would carry a coordinate at the very end of a texel into the next.
        let position = if filter == Filter::Nearest { position.floor() } else { position } + SHIFTER;
        position.bitcast::<i32x8<S>>() - (SHIFTER.to_bits().cast_signed() + self.shift)
    }

    /// As [`position`](Self::position), as a whole number and a fraction that is not rounded.
    #[inline(always)]
    pub fn exact_position<S: Simd>(&self, coordinate: f32x8<S>) -> (i32x8<S>, f32x8<S>) {
        self.exact_position_as(coordinate, self.wrap)
    }

    /// The same, given the axis's own way of wrapping as a constant.
    #[inline(always)]
    pub fn exact_position_as<S: Simd>(&self, coordinate: f32x8<S>, wrap: Wrap) -> (i32x8<S>, f32x8<S>) {
        let position = (self.wrapped(coordinate, wrap) - self.shift as f32) * (1.0 / 256.0);
        (position.floor().to_int(), position - position.floor())
    }

    /// The texel that an index means. -1 and `size` are the border.
    #[inline(always)]
    pub fn texel<S: Simd>(&self, index: i32x8<S>) -> i32x8<S> {
        let (before, after) =
            (i32x8::splat(index.token(), self.beyond[0]), i32x8::splat(index.token(), self.beyond[1]));
        index.simd_lt(0).select(before, index.simd_lt(self.size).select(index, after))
    }

    pub fn has_border_texels(&self) -> bool {
        self.beyond[0] < 0
    }

    /// Negative unless the `count` texels from `index` on all lie inside the image.
    #[inline(always)]
    pub fn margin<S: Simd>(&self, index: i32x8<S>, count: i32) -> i32x8<S> {
        index | (self.size - count - index)
    }
}
