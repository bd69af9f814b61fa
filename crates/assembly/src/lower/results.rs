//! Result registers, and the options that work on them when the instructions have run.

use relicgl_program::shader::{Attribute, BuiltIn, Destination, Matrix, Operation, Output, State, Varying};
use relicgl_program::{Unary, Value};

use super::{Builder, Lowering, Vector};
use crate::module::{Fog, Input, Parameter};

/// The components that have been written.
#[derive(Default)]
pub(super) struct Results(Vec<(Destination, [Option<Value>; 4])>);

impl Results {
    pub fn register(&mut self, destination: Destination) -> &mut [Option<Value>; 4] {
        let index = self.0.iter().position(|(other, _)| *other == destination).unwrap_or_else(|| {
            self.0.push((destination, [None; 4]));
            self.0.len() - 1
        });
        &mut self.0[index].1
    }

    /// The shader's outputs, and the value of each.
    pub fn finish(self, builder: &mut Builder) -> (Vec<Output>, Vec<Value>) {
        let mut outputs = Vec::new();
        for (destination, [x, y, z, w]) in self.0 {
            let components = match destination {
                Destination::Depth => [z.map(|depth| builder.saturate(depth)), None, None, None],
                Destination::Varying(Varying::FogCoord | Varying::PointSize) => [x, None, None, None],
                // These get divided by `w`. Hardware starts it at one, so programs leave it unwritten.
                Destination::Varying(Varying::Position | Varying::TexCoord(_)) => {
                    [x, y, z, w.or_else(|| Some(builder.constant(1.0)))]
                }
                _ => [x, y, z, w],
            };
            for (component, value) in (0..).zip(components) {
                outputs.extend(value.map(|value| (Output { destination, component }, value)));
            }
        }
        outputs.into_iter().unzip()
    }
}

impl Lowering {
    fn state(&mut self, state: State) -> Vector {
        self.parameters.load(&mut self.builder, Parameter::State(state))
    }

    /// Gives a position-invariant program fixed function's position, and the eye coordinates that user clipping needs.
    pub(super) fn write_fixed_position(&mut self) {
        let position = self.input(Input::Vertex(Attribute::Position));
        for row in 0..4 {
            let clip = self.builder.value(Operation::BuiltIn(BuiltIn::FixedPosition(row)), &[]);
            let modelview = self.state(State::MatrixRow {
                matrix: Matrix::ModelView,
                is_inverse: false,
                is_transposed: false,
                row,
            });
            let eye = self.builder.dot(&modelview, &position);
            for (varying, value) in [(Varying::Position, clip), (Varying::ClipVertex, eye)] {
                self.results.register(Destination::Varying(varying))[usize::from(row)] = Some(value);
            }
        }
    }

    /// Clamps each colour, and blends its red, green and blue with the fog's.
    pub(super) fn apply_fog(&mut self, fog: Fog) {
        let (factor, fog_color) = (self.fog_factor(fog), self.state(State::FogColor));
        let builder = &mut self.builder;
        for (_, color) in self.results.0.iter_mut().filter(|(destination, _)| *destination != Destination::Depth) {
            let zero = builder.constant(0.0);
            let clamped = color.map(|component| builder.saturate(component.unwrap_or(zero)));
            let [red, green, blue] = [0, 1, 2].map(|at| builder.lerp(fog_color[at], clamped[at], factor));
            *color = [red, green, blue, clamped[3]].map(Some);
        }
    }

    fn fog_factor(&mut self, fog: Fog) -> Value {
        let [distance, ..] = self.input(Input::Fragment(Varying::FogCoord));
        let [density, _, end, scale] = self.state(State::FogParameters);
        let builder = &mut self.builder;
        let factor = if fog == Fog::Linear {
            let remaining = builder.difference(end, distance);
            builder.product(remaining, scale)
        } else {
            let thickness = builder.product(density, distance);
            let exponent = if fog == Fog::Exp2 { builder.product(thickness, thickness) } else { thickness };
            let negated = builder.unary(Unary::Negate, exponent);
            builder.exp(negated)
        };
        builder.saturate(factor)
    }
}
