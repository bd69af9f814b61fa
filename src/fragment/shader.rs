//! Runs a fragment shader, and carries out what it asks of the stage (OpenGL 3.3, section 3.9.2).

use super::blocks::Weighting;
use super::blocks::for_each_block;
use super::{FragmentBlocks, Pass};
use crate::program::shader::{BuiltIn, Interpolant, Interpolation, Layout, Operation, Varying};
use crate::program::{self, BoundShader, Invocations, LaneSet, Lanes, Operands, Semantic, copy};
use crate::simd::*;

pub struct FragmentShader {
    pub bound: BoundShader,
    /// Of the framebuffer, from whose top the shader may count its rows.
    pub height: i32,
    /// Whether the fog coordinate is an eye `z`, of which it takes the magnitude.
    pub takes_fog_magnitude: bool,
    /// Whether a target is so deep that filtering textures in eight bits would show.
    pub filters_in_floats: bool,
    /// Whether each row and column of a quad has its own derivative. If not, derivatives are the differences that
    /// choose a level of detail, so a lookup with them as gradients agrees with a plain one.
    pub has_fine_derivatives: bool,
}

impl FragmentBlocks {
    /// Leaves its results in the first registers, and drops the fragments that it discards.
    #[simd]
    #[inline(never)]
    pub(super) fn run_shader<S: Simd>(&mut self, simd: S, pass: &Pass, fragment_shader: &FragmentShader) {
        let shader = &*fragment_shader.bound.shader;
        let (program, run_in_quads) = (&shader.program, shader.takes_derivatives);
        let may_drop_lanes = program.discards() || program.has_loops();
        let lanes = if may_drop_lanes || program.level_count() > 0 {
            let covered = self.covered_lanes(simd, pass.samples);
            if run_in_quads { covered.whole_quads() } else { covered }
        } else {
            LaneSet::first(8 * self.len)
        };
        if lanes.is_empty() {
            return;
        }
        let uniforms = pass.uniforms.expect("a shader is queued with its uniforms");
        let (registers, invocations) =
            (pass.registers.starting_at(0), Invocations { len: self.len, lanes, run_in_quads });
        let kept = program::run(simd, program, uniforms, registers, &invocations, |operation, operands, active| {
            self.serve_shader(simd, pass, fragment_shader, operation, operands, active);
        });
        if may_drop_lanes && kept != lanes {
            for block in self.all() {
                self.discard_unless(block, mask_bits(kept.mask(simd, block)), pass.samples);
            }
        }
    }

    #[inline(always)]
    fn covered_lanes<S: Simd>(&self, simd: S, samples: usize) -> LaneSet {
        let mut lanes = LaneSet::EMPTY;
        for block in self.all() {
            lanes.set(block, as_mask(self.coverage(simd, block, samples)).to_bitmask() as u8);
        }
        lanes
    }

    #[simd]
    #[inline(never)]
    fn serve_shader<S: Simd>(
        &mut self,
        simd: S,
        pass: &Pass,
        shader: &FragmentShader,
        operation: &Operation,
        operands: Operands,
        active: &LaneSet,
    ) {
        let output = operands.output(0);
        match *operation {
            Operation::Interpolate(interpolant) => self.interpolate(simd, pass, shader, interpolant, output),
            Operation::BuiltIn(built_in) => self.find_built_in(simd, pass, shader, built_in, output),
            Operation::DerivativeX | Operation::DerivativeY => {
                for block in active.span(simd) {
                    let values = operands.input(0).floats(simd, block);
                    let [across, up] =
                        if shader.has_fine_derivatives { fine_steps(values) } else { quad_steps(values) };
                    output.set_floats(block, if *operation == Operation::DerivativeX { across } else { up });
                }
            }
            _ => {
                let lanes = Lanes { form_quads: true, need_floats: shader.filters_in_floats };
                shader.bound.use_texture(simd, operation, operands, active.vectors(simd), lanes, &mut self.sampler);
            }
        }
    }

    #[inline(always)]
    fn interpolate<S: Simd>(
        &mut self,
        simd: S,
        pass: &Pass,
        shader: &FragmentShader,
        Interpolant { varying, component, interpolation, is_centroid }: Interpolant,
        output: &Register,
    ) {
        let (semantic, component) =
            (Semantic::of(varying).expect("it is an input of the stage"), usize::from(component));
        if semantic == Semantic::COLOR && pass.colors_given {
            let given = &self.given_colors[component % 4];
            return self.all().for_each(|block| output.set_bits(block, given[block].load(simd)));
        }
        let mut weighting = match interpolation {
            Interpolation::Flat => return self.spread_component(simd, semantic, component, output),
            Interpolation::NoPerspective => Weighting::LINEAR,
            Interpolation::Smooth | Interpolation::ShadeModel => Weighting::PERSPECTIVE,
        };
        weighting.set(Weighting::CENTROID, is_centroid && !pass.sample_offsets.is_empty());
        self.require_weighting(simd, weighting, pass.sample_offsets);
        self.interpolate_component(simd, semantic, component, output);
        if varying == Varying::FogCoord && shader.takes_fog_magnitude {
            for block in self.all() {
                output.set_floats(block, output.floats(simd, block).abs());
            }
        }
    }

    #[simd]
    #[inline(never)]
    fn find_built_in<S: Simd>(
        &mut self,
        simd: S,
        pass: &Pass,
        shader: &FragmentShader,
        built_in: BuiltIn,
        output: &Register,
    ) {
        match built_in {
            BuiltIn::FragCoord(axis @ 0..2) => {
                let (axis, (direction, start)) = (usize::from(axis), shader.window_axis(axis));
                for_each_block!(self, block, origin = |group, lane| group.origin[axis].0[lane] as f32, {
                    output.set_floats(block, (self.places[axis][block].load(simd) + origin) * direction + start);
                });
            }
            BuiltIn::FragCoord(2) => self.find_window_depths(simd, pass, output),
            BuiltIn::FragCoord(_) => {
                for_each_block!(
                    self,
                    block,
                    (plane, scale) = |it, lane| (it.barycentrics[2].of(lane), it.inverse_w.0[lane]),
                    {
                        output.set_floats(block, plane.at(self.place(simd, block)) * scale);
                    }
                );
            }
            BuiltIn::FrontFacing => {
                for_each_block!(self, block, side = |group, lane| group.side.0[lane], {
                    output.set_bits(block, u32x8::splat(simd, side.wrapping_sub(1)));
                });
            }
            // A point's barycentric coordinates run from -½ to ½ across it.
            BuiltIn::PointCoord(axis) => {
                self.require_barycentrics(simd);
                for block in self.all() {
                    let [across, up] = self.barycentrics_of(simd, block);
                    output.set_floats(block, if axis == 0 { across + 0.5 } else { 0.5 - up });
                }
            }
            BuiltIn::PrimitiveId => self.spread_component(simd, Semantic::PRIMITIVE_ID, 0, output),
            BuiltIn::VertexId | BuiltIn::InstanceId | BuiltIn::FixedPosition(_) => {
                unreachable!("only the vertex stage has those")
            }
        }
    }

    /// They are read back from the depths that would be stored, so that the two agree. The samples lie evenly about
    /// the pixel's centre.
    #[inline(always)]
    fn find_window_depths<S: Simd>(&self, simd: S, pass: &Pass, output: &Register) {
        let encoding = pass.depth_encoding;
        for block in self.all() {
            let mut z = encoding.decode(self.depths[0][block].load(simd));
            if !pass.sample_offsets.is_empty() {
                let [.., opposite] = &self.depths;
                z = (z + encoding.decode(opposite[block].load(simd))) * 0.5;
            }
            output.set_floats(block, z);
        }
    }

    #[inline(always)]
    pub(super) fn replace_depths<S: Simd>(&mut self, simd: S, pass: &Pass, z: &Register) {
        for block in self.all() {
            let stored = pass.depth_encoding.encode(z.floats(simd, block));
            for depths in self.depths.iter_mut().take(pass.samples) {
                depths[block].store(stored);
            }
        }
    }

    /// Gives the program that follows the shader one of its results.
    #[inline(always)]
    pub(super) fn take_result<S: Simd>(&self, simd: S, pass: &Pass, result: program::Value, output: &Register) {
        copy(simd, pass.registers.starting_at(0).get(result), output, self.all());
    }
}

impl FragmentShader {
    /// The factor and the offset that take a pixel's column or row to the shader's window coordinate.
    fn window_axis(&self, axis: u8) -> (f32, f32) {
        let Layout::Fragment { origin_is_upper_left, pixel_center_is_integer } = self.bound.shader.layout else {
            unreachable!("it is a fragment shader")
        };
        let centre = if pixel_center_is_integer { 0.0 } else { 0.5 };
        if axis == 1 && origin_is_upper_left { (-1.0, (self.height - 1) as f32 + centre) } else { (1.0, centre) }
    }
}

/// How a value changes across each pixel's row of its 2x2 quad, and up its column.
#[inline(always)]
fn fine_steps<S: Simd>(values: f32x8<S>) -> [f32x8<S>; 2] {
    let (across, (lower, upper)) = (values.unzip_high(values) - values.unzip_low(values), values.split());
    [across.zip_low(across), (upper - lower).combine(upper - lower)]
}
