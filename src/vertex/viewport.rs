//! The view volume, and the mapping from it to the window (sections 2.11.1 and 2.12, ARB_clip_control).

use super::clip_space::Outcode;
use super::lanes::Lanes4;
use super::topology::Primitive;
use crate::raster::GUARD_BAND;
use crate::simd::*;

#[derive(Clone, Copy, Default)]
pub struct ClipControl {
    /// Whether device `y` runs down the window.
    pub is_upside_down: bool,
    /// Whether the near plane is at a device `z` of zero, rather than minus one.
    pub has_depths_from_zero: bool,
    /// Whether depths are clamped later, so that the near and far planes cut nothing.
    pub clamps_depths: bool,
    /// Whether only the near and far planes cut points and lines (OpenGL ES 3.0, section 2.18).
    pub sides_spare_strokes: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Viewport {
    pub(super) scale: [f32; 3],
    pub(super) offset: [f32; 3],
    /// The least and greatest device `x` and `y` that the rasteriser can take.
    pub(super) guard: [[f32; 2]; 2],
    /// The device `z` of the near plane.
    pub(super) near: f32,
    clamps_depths: bool,
    sides_spare_strokes: bool,
}

impl Viewport {
    pub fn new([x, y, width, height]: [i32; 4], [near, far]: [f64; 2], control: ClipControl) -> Self {
        let mut scale = [f64::from(width) / 2.0, f64::from(height) / 2.0, (far - near) / 2.0];
        let mut offset = [f64::from(x) + scale[0], f64::from(y) + scale[1], (far + near) / 2.0];
        let limit = |axis: usize, window: f64| ((window - offset[axis]) / scale[axis].max(1.0)) as f32;
        let mut guard = [0, 1].map(|axis| [limit(axis, -f64::from(GUARD_BAND)), limit(axis, f64::from(GUARD_BAND))]);
        if control.is_upside_down {
            scale[1] = -scale[1];
            guard[1] = [-guard[1][1], -guard[1][0]];
        }
        if control.has_depths_from_zero {
            scale[2] = far - near;
            offset[2] = near;
        }
        Self {
            scale: scale.map(|it| it as f32),
            offset: offset.map(|it| it as f32),
            guard,
            near: if control.has_depths_from_zero { 0.0 } else { -1.0 },
            clamps_depths: control.clamps_depths,
            sides_spare_strokes: control.sides_spare_strokes,
        }
    }

    /// The planes that neither cut nor reject a primitive: a wide one may reach into view from beyond them.
    #[inline(always)]
    pub(super) fn planes_sparing(&self, primitive: &Primitive) -> Outcode {
        if self.sides_spare_strokes && !primitive.is_triangle() { Outcode::SIDES } else { Outcode::empty() }
    }

    /// Whether none of the primitives can be seen, when all their vertices have the codes `shared`.
    #[inline(always)]
    pub(super) fn rejects(&self, primitives: &[Primitive], shared: Outcode) -> bool {
        let rejects = |primitive| (shared - self.planes_sparing(primitive)).intersects(Outcode::PLANES);
        shared.intersects(Outcode::PLANES) && (!self.sides_spare_strokes || primitives.iter().all(rejects))
    }

    /// Every test is phrased so that NaN fails it.
    #[inline(always)]
    pub(super) fn outcodes<S: Simd>(&self, [x, y, z, w]: Lanes4<S>) -> u32x8<S> {
        let [[left, right], [bottom, top]] = self.guard;
        let in_guard_band = x.simd_ge(w * left) & x.simd_le(w * right) & y.simd_ge(w * bottom) & y.simd_le(w * top);
        let is_drawable = in_guard_band & w.simd_ge(Outcode::LEAST_W) & w.simd_le(Outcode::GREATEST_W);
        let sides = Outcode::LEFT.unless(x.simd_ge(-w))
            | Outcode::RIGHT.unless(x.simd_le(w))
            | Outcode::BOTTOM.unless(y.simd_ge(-w))
            | Outcode::TOP.unless(y.simd_le(w));
        if self.clamps_depths {
            return sides | Outcode::UNDRAWABLE.unless(is_drawable & z.abs().simd_le(f32::MAX));
        }
        let ends = Outcode::NEAR.unless(z.simd_ge(w * self.near)) | Outcode::FAR.unless(z.simd_le(w));
        sides | ends | Outcode::UNDRAWABLE.unless(is_drawable)
    }
}
