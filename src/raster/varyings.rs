//! How depth and attributes change across a primitive.

use super::scan::Scanner;
use super::{Position, SUBPIXEL_BITS, SUBPIXELS, VertexLayout};
use crate::fragment::{CAPACITY, Side, Varying};
use crate::simd::*;

/// A primitive, apart from its shape.
pub struct Figure<S: Simd> {
    /// The records between which attributes are interpolated. The last gives a flat colour.
    pub corners: [u32; 3],
    pub side: Side,
    /// The pixel from which the planes count.
    pub origin: [i32; 2],
    /// Four planes abreast: the numerators of the two weights, their denominator, and the depth.
    pub planes: [f32x4<S>; 3],
    /// What the depth plane adds to. Keeping it apart leaves all of a float's precision for the differences.
    pub base_depth: i32,
}

pub const DEPTH: usize = 3;

impl<S: Simd> Figure<S> {
    /// `gradients` say how the screen-space weights of the second and third corner change per pixel in `x` and `y`.
    #[inline(always)]
    pub fn new(
        simd: S,
        scanner: &Scanner,
        corners: [u32; 3],
        positions: [Position; 3],
        gradients: [[f32; 2]; 2],
        side: Side,
    ) -> Self {
        let [first, second, third] = positions;
        let depth_scale = scanner.depth_max as f32;
        let change = |to: Position| [to.inverse_w - first.inverse_w, (to.z - first.z) * depth_scale];
        let ([second_w, second_z], [third_w, third_z]) = (change(second), change(third));
        let to_second = f32x4::load_array(simd, [second.inverse_w, 0.0, second_w, second_z]);
        let to_third = f32x4::load_array(simd, [0.0, third.inverse_w, third_w, third_z]);
        let along_x = to_second * gradients[0][0] + to_third * gradients[1][0];
        let along_y = to_second * gradients[0][1] + to_third * gradients[1][1];

        // Attributes are found at the pixel's centre, but depth at its sample.
        let to_origin = |coordinate: i32, sample: i32| {
            let from_corner = |place: i32| (place - (coordinate & (SUBPIXELS - 1))) as f32 / SUBPIXELS as f32;
            [from_corner(SUBPIXELS / 2), from_corner(SUBPIXELS / 2), from_corner(SUBPIXELS / 2), from_corner(sample)]
        };
        let at_origin = f32x4::load_array(simd, [0.0, 0.0, first.inverse_w, 0.0])
            + along_x * f32x4::load_array(simd, to_origin(first.x, scanner.sample_position[0]))
            + along_y * f32x4::load_array(simd, to_origin(first.y, scanner.sample_position[1]));
        Self {
            corners,
            side,
            origin: [first.x >> SUBPIXEL_BITS, first.y >> SUBPIXEL_BITS],
            planes: [along_x, along_y, at_origin],
            base_depth: to_depth(first.z, scanner.depth_max),
        }
    }
}

/// Rounds as a clear does, so that equal depths compare equal.
#[inline(always)]
pub fn to_depth(depth: f32, depth_max: u32) -> i32 {
    /// Adding this leaves the nearest integer in the low bits of the mantissa.
    const SHIFTER: f64 = (3u64 << 51) as f64;
    (f64::from(depth.clamp(-64.0, 64.0)) * f64::from(depth_max) + SHIFTER).to_bits() as i32
}

impl Scanner<'_, '_> {
    /// Makes a figure's attributes known to the stages, under the next primitive number, which it returns.
    #[inline(always)]
    pub fn describe<S: Simd>(&mut self, simd: S, figure: &Figure<S>) -> usize {
        let (state, layout) = (self.state, &self.state.layout);
        let primitive = self.blocks.primitive_count % CAPACITY;
        self.blocks.primitive_count += 1;
        let setup = &mut self.blocks.setups[primitive];
        setup.weights = [figure.planes[0].to_array(), figure.planes[1].to_array(), figure.planes[2].to_array()];
        (setup.origin, setup.side) = (figure.origin, figure.side);

        let colored = if state.flat { [figure.corners[2]; 3] } else { figure.corners };
        let (slot, scale) = (layout.color_slot(figure.side), if state.operations.indexed { 1.0 } else { 255.0 });
        let [base, first, second] = self.differences(simd, colored, slot);
        self.blocks.primary[primitive] = varying([base * scale + 0.5, first * scale, second * scale]);
        self.blocks.colors_vary |= (first.simd_ne(0.0) | second.simd_ne(0.0)).any_true();
        if layout.stride == VertexLayout::COLOR + 1 {
            return primitive;
        }

        if layout.colors > 1 {
            let [base, first, second] = self.differences(simd, colored, slot + 1);
            self.blocks.secondary[primitive] = varying([base * scale + 0.5, first * scale, second * scale]);
        }
        if let Some(slot) = layout.extras {
            self.blocks.fog[primitive] = varying(self.differences(simd, figure.corners, slot));
        }
        for (stage, (_, slot)) in layout.texcoord_slots().enumerate() {
            let texcoord = varying(self.differences(simd, figure.corners, slot));
            self.blocks.is_projective |=
                (texcoord.base[3] != 1.0) | (texcoord.first[3] != 0.0) | (texcoord.second[3] != 0.0);
            self.blocks.texcoords[stage][primitive] = texcoord;
        }
        primitive
    }

    #[inline(always)]
    fn differences<S: Simd>(&self, simd: S, [a, b, c]: [u32; 3], slot: usize) -> [f32x4<S>; 3] {
        let base = f32x4::load_array(simd, self.records[a as usize + slot]);
        let (second, third) = (self.records[b as usize + slot], self.records[c as usize + slot]);
        [base, f32x4::load_array(simd, second) - base, f32x4::load_array(simd, third) - base]
    }

    #[inline(always)]
    pub fn position(&self, vertex: u32) -> Position {
        Position::from_record(self.records[vertex as usize + VertexLayout::POSITION])
    }
}

#[inline(always)]
fn varying<S: Simd>([base, first, second]: [f32x4<S>; 3]) -> Varying {
    Varying { base: base.to_array(), first: first.to_array(), second: second.to_array() }
}
