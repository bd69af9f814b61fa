//! Carries out the fragment stage's own operations.

use super::blocks::Weighting;
use super::program::{Op, Uniform};
use super::{FragmentBlocks, Operations, Pass, combine};
use crate::program::{self, Operands, Semantic, splat};
use crate::simd::*;
use crate::texture::{Lookup, Output};

impl FragmentBlocks {
    #[inline(always)]
    pub(super) fn run_program<S: Simd>(&mut self, simd: S, pass: &Pass) {
        self.find_runs(simd);
        self.weighting = Weighting::empty();
        if let Some(shader) = &pass.operations.shader {
            self.run_shader(simd, pass, shader);
        }
        let mut is_white = false;
        program::run_fixed(
            simd,
            &pass.operations.program.code,
            pass.own_registers(),
            self.len,
            |&operation, operands| {
                self.execute(simd, pass, operation, operands, &mut is_white);
            },
        );
    }

    /// `is_white` is set if every packed primary colour is all ones, which spares the first stage its product.
    #[simd]
    #[inline(never)]
    fn execute<S: Simd>(&mut self, simd: S, pass: &Pass, operation: Op, operands: Operands, is_white: &mut bool) {
        let (operations, all) = (pass.operations, self.all());
        let fog = || operations.fog.expect("the program was lowered with fog");
        macro_rules! map_packed {
            (|$($input:ident),+| $result:expr) => {{
                let ([$($input),+], output) = (operands.inputs(), operands.output(0));
                for block in all {
                    $(let $input = $input.bits(simd, block);)+
                    output.set_bits(block, $result);
                }
            }};
        }
        match operation {
            Op::Color(Semantic::COLOR) | Op::PackedColor(Semantic::COLOR) if pass.colors_given => {
                for (index, given) in self.given_colors.iter().enumerate().take(operands.output_count()) {
                    all.clone().for_each(|block| operands.output(index).set_bits(block, given[block].load(simd)));
                }
            }
            Op::Color(semantic) => self.interpolate_vector(simd, semantic, operands.outputs()),
            Op::PackedColor(semantic) if self.varying_colors.contains(semantic) => {
                self.interpolate_packed(simd, semantic, operands.output(0));
            }
            Op::PackedColor(semantic) => {
                *is_white = self.spread_flat_colors(simd, semantic, operands.output(0)) && semantic == Semantic::COLOR;
            }
            Op::Index { .. } => {
                self.shade_indices(simd, pass.colors_given, operations.fog.as_ref(), operands.output(0))
            }
            Op::TextureCoordinates(semantic) => self.interpolate_coordinates(simd, semantic, operands),
            Op::Sample { stage } => {
                let coordinates = [operands.input(0), operands.input(1), operands.input(operands.input_count() - 1)];
                let output = match operands.output_count() {
                    1 => Output::Packed(operands.output(0)),
                    _ => Output::Floats(operands.outputs()),
                };
                let lookup = Lookup::new(coordinates, u64::MAX >> (REGISTER_LEN - all.end), output);
                operations.textures[stage].texture.sample(simd, &lookup, &mut self.sampler);
            }
            Op::Uniform(uniform) => {
                for (output, value) in operands.outputs::<4>().into_iter().zip(operations.uniform(uniform)) {
                    splat(simd, value, output, all.clone());
                }
            }
            Op::FogThickness => self.find_fog_thickness(simd, fog(), operands.output(0)),
            Op::Coverage if pass.coverage.is_none() => splat(simd, 1.0, operands.output(0), all),
            Op::Coverage => {
                for block in all {
                    operands.output(0).set_floats(block, clamp(self.coverages[block].load(simd), 0.0, 1.0));
                }
            }
            Op::Result(result) => self.take_result(simd, pass, result, operands.output(0)),
            Op::Depth => self.replace_depths(simd, pass, operands.input(0)),
            Op::Pack | Op::PackedResult(_) => {
                let inputs = match operation {
                    Op::PackedResult(results) => results.map(|result| pass.registers.starting_at(0).get(result)),
                    _ => operands.inputs(),
                };
                let output = operands.output(0);
                for block in all {
                    output.set_bits(block, pack_floats(load_floats(simd, inputs, block)));
                }
            }
            Op::Unpack => {
                let (input, outputs) = (operands.input(0), operands.outputs());
                for block in all {
                    store_floats(outputs, block, unpack_floats(input.bits(simd, block)));
                }
            }
            Op::Environment { stage } => {
                combine::apply_environment(simd, &operations.textures[stage], *is_white && stage == 0, operands, all);
            }
            Op::Combine { stage } => combine::combine(simd, &operations.textures[stage].environment, operands, all),
            Op::ColorSum => map_packed!(|primary, secondary| add_saturating(primary, secondary & !ALPHA_BITS)),
            Op::Fog => self.apply_fog(simd, fog(), operands.input(0), operands.output(0)),
            Op::ApplyCoverage if pass.coverage.is_none() => map_packed!(|color| color),
            Op::ApplyCoverage => self.apply_coverage(simd, operations.indexed, operands.input(0), operands.output(0)),
            Op::AlphaToOne => map_packed!(|color| color | ALPHA_BITS),
            Op::AlphaToCoverage => self.alpha_to_coverage(simd, operands.input(0)),
            Op::AlphaTest => {
                let test = operations.packed_alpha_test().expect("the program was lowered with an alpha test");
                self.test_alpha(simd, test, operands.input(0), pass.samples);
            }
            Op::DiscardUnless => {
                for block in all {
                    self.discard_unless(block, operands.input(0).bits(simd, block), pass.samples);
                }
            }
        }
    }
}

impl Operations {
    fn uniform(&self, uniform: Uniform) -> [f32; 4] {
        match uniform {
            Uniform::EnvironmentColor { stage } => self.textures[stage].environment.color,
            Uniform::FogColor => self.fog.map(|fog| fog.color).unwrap_or_default(),
            Uniform::AlphaReference => self.alpha_test.map(|(_, reference)| [reference; 4]).unwrap_or_default(),
        }
    }
}
