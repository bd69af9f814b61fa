//! Between window `z` and the bits that the depth buffer holds.

use crate::simd::*;
use crate::surface::Format;

#[derive(Clone, Copy)]
pub struct DepthEncoding {
    /// What a depth of one becomes.
    pub scale: f32,
    pub is_float: bool,
    /// Whether depth clamping stands in for the near and far planes, so that depths may be of any size.
    pub is_clamped: bool,
    /// The least and greatest stored value.
    limits: [i32; 2],
}

impl DepthEncoding {
    /// `clamp` is the depth range, if depths are clamped to it.
    pub fn new(format: Format, clamp: Option<[f64; 2]>) -> Self {
        let [near, far] = clamp.unwrap_or([0.0, 1.0]);
        let is_float = format.number().is_float();
        let scale = if is_float { 1.0 } else { format.encode_depth(1.0) as f32 };
        let limits = [near.min(far), near.max(far)].map(|limit| format.encode_depth(limit).cast_signed());
        Self { scale, is_float, is_clamped: clamp.is_some(), limits }
    }

    /// Whether it is in fixed point and not clamped, as it nearly always is.
    #[inline(always)]
    pub fn is_plain(&self) -> bool {
        !self.is_float && !self.is_clamped
    }

    /// One that [is plain](Self::is_plain), in a form from which the compiler can tell.
    #[inline(always)]
    pub fn as_plain(&self) -> Self {
        Self { is_float: false, is_clamped: false, ..*self }
    }

    #[inline(always)]
    pub fn limit<S: Simd>(&self, stored: i32x8<S>) -> u32x8<S> {
        stored.max(self.limits[0]).min(self.limits[1]).bitcast()
    }

    /// NaN gives the least depth.
    #[inline(always)]
    pub(super) fn encode<S: Simd>(&self, z: f32x8<S>) -> u32x8<S> {
        let z = clamp(z, 0.0, 1.0);
        self.limit(if self.is_float { z.bitcast() } else { (z * self.scale).round_ties_even().to_int() })
    }

    #[inline(always)]
    pub(super) fn decode<S: Simd>(&self, stored: u32x8<S>) -> f32x8<S> {
        if self.is_float { stored.bitcast() } else { stored.cast_signed().to_float::<f32x8<S>>() / self.scale }
    }
}
