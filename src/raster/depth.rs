//! Depths, from window `z` to the bits that the depth buffer holds.
//!
//! A primitive's depth is a base, in the buffer's own form, plus a change across the primitive. Keeping the base apart
//! leaves all of a float's precision for the change. The bits of a float that is not negative are in the same order as
//! the float, so one integer clamp and one depth test serve both forms.

use crate::fragment::DepthEncoding;
use crate::simd::*;
use crate::surface::{Format, SAMPLE_COUNT};

/// A fixed-point base is limited to this, and a change to [`MAX_CHANGE`], so that no sum overflows.
const MAX_BASE: f32 = 16.0;
const MAX_CHANGE: f32 = (1 << 30) as f32;
const EXPONENT_BITS: u32 = 0x7F80_0000;

impl DepthEncoding {
    /// For primitives that have the same depth everywhere.
    #[inline(always)]
    pub(super) fn level<S: Simd>(&self, z: f32x8<S>) -> DepthPlanes {
        DepthPlanes { base: Stored(self.base(z).to_array()), ..DepthPlanes::default() }
    }

    /// What the base leaves out of `z`, as a change.
    #[inline(always)]
    pub(super) fn excess<S: Simd>(&self, z: f32x8<S>) -> f32x8<S> {
        (z - clamp(z, -MAX_BASE, MAX_BASE)) * self.scale
    }

    #[inline(always)]
    fn base<S: Simd>(&self, z: f32x8<S>) -> i32x8<S> {
        let z = clamp(z, -MAX_BASE, MAX_BASE);
        if self.is_float { z.bitcast() } else { (z * self.scale).round_ties_even().to_int() }
    }

    /// Moves primitives by so much window `z`.
    #[inline(always)]
    pub(super) fn offset<S: Simd>(&self, planes: &mut DepthPlanes, offset: f32x8<S>) {
        let (base, offset) = (planes.base.load(offset.token()), self.base(offset));
        planes.base.store(match self.is_float {
            true => (base.bitcast::<f32x8<S>>() + offset.bitcast::<f32x8<S>>()).bitcast(),
            false => base + offset,
        });
    }

    /// The stored values of each sample of a block.
    #[inline(always)]
    pub(super) fn at<S: Simd, const SAMPLES: usize>(
        &self,
        plane: &DepthPlane<SAMPLES>,
        [x, y]: [f32x8<S>; 2],
    ) -> [u32x8<S>; SAMPLES] {
        let (across, up) = (x * plane.slopes[0], y * plane.slopes[1]);
        let mut depths = [u32x8::splat(x.token(), 0); SAMPLES];
        for (depth, start) in depths.iter_mut().zip(plane.starts) {
            let change = across + (up + start);
            *depth = self.limit(if self.is_float {
                at_least(change + f32::from_bits(plane.base.cast_unsigned()), -1.0).bitcast()
            } else if self.is_clamped {
                clamp(change, -MAX_CHANGE, MAX_CHANGE).to_int::<i32x8<S>>() + plane.base
            } else {
                change.to_int::<i32x8<S>>() + plane.base
            });
        }
        depths
    }
}

/// The depths of eight primitives.
#[derive(Clone, Copy, Default)]
pub struct DepthPlanes {
    base: Stored<i32>,
    /// Of the change, from one pixel to the next.
    pub slopes: [Stored<f32>; 2],
    /// The change at each sample of the primitive's first pixel.
    pub starts: [Stored<f32>; SAMPLE_COUNT],
}

/// One lane of those.
pub struct DepthPlane<const SAMPLES: usize> {
    base: i32,
    slopes: [f32; 2],
    starts: [f32; SAMPLES],
}

impl DepthPlanes {
    #[inline(always)]
    pub fn of<const SAMPLES: usize>(&self, lane: usize) -> DepthPlane<SAMPLES> {
        // The remainder spares each access a bounds check.
        let lane = lane % 8;
        let slopes = [self.slopes[0].0[lane], self.slopes[1].0[lane]];
        DepthPlane {
            base: self.base.0[lane],
            slopes,
            starts: std::array::from_fn(|sample| self.starts[sample].0[lane]),
        }
    }
}

/// Polygon offset (section 3.5.5), in window `z`.
#[derive(Clone, Copy)]
pub struct DepthOffset {
    factor: f32,
    /// For a float buffer, at a depth of one.
    constant: f32,
    is_float: bool,
}

impl DepthOffset {
    pub fn new(factor: f32, units: f32, format: Format) -> Self {
        /// Interpolation may be off by one step, so this many are sure to be resolved.
        const STEPS_PER_UNIT: f32 = 2.0;
        let is_float = format.number().is_float();
        let steps = if is_float { f32::EPSILON.recip() } else { format.encode_depth(1.0) as f32 };
        Self { factor, constant: units * STEPS_PER_UNIT / steps, is_float }
    }

    /// For a polygon with this slope and this greatest depth. A float's steps grow with its exponent.
    pub fn of_polygon(self, steepest: f32, greatest: f32) -> f32 {
        let magnitude = if self.is_float { f32::from_bits(greatest.min(1.0).to_bits() & EXPONENT_BITS) } else { 1.0 };
        steepest * self.factor + magnitude * self.constant
    }

    /// The same for eight.
    #[inline(always)]
    pub(super) fn of_polygons<S: Simd>(self, steepest: f32x8<S>, greatest: f32x8<S>) -> f32x8<S> {
        let magnitude: f32x8<S> = match self.is_float {
            true => (clamp(greatest, 0.0, 1.0).bitcast::<u32x8<S>>() & EXPONENT_BITS).bitcast(),
            false => f32x8::splat(steepest.token(), 1.0),
        };
        steepest * self.factor + magnitude * self.constant
    }
}
