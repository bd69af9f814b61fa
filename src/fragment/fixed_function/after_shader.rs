//! What is left of fixed function after a fragment shader: from its results to the colours of each target.

use super::{FixedFunction, floats, packed};
use crate::fragment::FragmentProgram;
use crate::fragment::program::{Color, Op, Outputs};
use crate::program::shader::{Destination, Shader};
use crate::program::{Builder, ShaderIdentity, Type, Value};
use crate::simd::set_bits;

const ALPHA: usize = 3;

/// A shader, and how its results reach the targets.
#[derive(PartialEq)]
pub struct ShaderTargets {
    pub shader: ShaderIdentity,
    /// Whether the first two draw buffers are the front and back of one name, and so both take the first colour.
    pub shares_first_color: bool,
    pub has_second_source: bool,
}

pub fn lower(state: &FixedFunction, shader: &Shader, targets: &ShaderTargets) -> FragmentProgram {
    let mut builder = Builder::default();
    let mut lowering = Lowering { shader, floats: floats::Lowering { state, builder: &mut builder } };
    if let Some(result) = shader.result(Destination::Depth, 0) {
        let depth = lowering.floats.builder.value(Op::Result(result), &[]);
        lowering.floats.builder.effect(Op::Depth, &[depth]);
    }

    // Like fixed function's, the alpha test is as exact as the first target.
    let (first, tests_bytes) = (lowering.destination(0), state.float_targets & 1 == 0 && state.clamps_colors);
    if tests_bytes {
        lowering.packed(first, true);
    } else {
        let alpha = lowering.covered(first)[ALPHA];
        lowering.floats.test_alpha(alpha);
    }

    let mut outputs = Outputs::default();
    for slot in set_bits(state.packed_targets | state.float_targets) {
        let destination = lowering.destination(if targets.shares_first_color { 0 } else { slot as u8 });
        outputs.colors[slot] = Some(match state.packed_targets & 1 << slot {
            0 => Color::Floats(lowering.finished(destination)),
            _ => Color::Packed(lowering.packed(destination, false)),
        });
    }
    outputs.second = targets.has_second_source.then(|| lowering.finished(Destination::SecondColor));
    let mut program = FragmentProgram::new(builder, outputs, true);
    program.follow(shader);
    program
}

struct Lowering<'a> {
    shader: &'a Shader,
    floats: floats::Lowering<'a>,
}

impl Lowering<'_> {
    /// Where the shader writes a draw buffer's colour.
    fn destination(&self, location: u8) -> Destination {
        let mut written = self.shader.outputs.iter().map(|output| output.destination);
        let own = written.find(|it| matches!(*it, Destination::Color { location: found, .. } if found == location));
        own.unwrap_or(Destination::AllColors)
    }

    /// Components that the shader does not write are zero.
    fn results(&mut self, destination: Destination) -> [Value; 4] {
        [0, 1, 2, 3].map(|component| match self.shader.result(destination, component) {
            Some(result) => self.floats.builder.value(Op::Result(result), &[]),
            None => self.floats.builder.bits(0),
        })
    }

    fn packed(&mut self, destination: Destination, decides_tests: bool) -> Value {
        let color = match [0, 1, 2, 3].map(|component| self.shader.result(destination, component)) {
            [Some(red), Some(green), Some(blue), Some(alpha)] => {
                self.floats.builder.value(Op::PackedResult([red, green, blue, alpha]), &[])
            }
            _ => {
                let results = self.results(destination);
                self.floats.builder.value(Op::Pack, &results)
            }
        };
        packed::finish(self.floats.state, self.floats.builder, color, decides_tests)
    }

    /// Clamped and antialiased.
    fn covered(&mut self, destination: Destination) -> [Value; 4] {
        let results = self.results(destination);
        let mut color = self.floats.clamp(results);
        color[ALPHA] = self.floats.apply_coverage(color[ALPHA]);
        color
    }

    fn finished(&mut self, destination: Destination) -> [Value; 4] {
        if let Destination::Color { ty: Type::Int | Type::Uint, .. } = destination {
            return self.results(destination);
        }
        let mut color = self.covered(destination);
        color[ALPHA] = self.floats.raise_alpha(color[ALPHA]);
        color
    }
}
