//! Attributes.

use relicgl_program::shader::{Attribute, BuiltIn, Interpolant, Interpolation, Operation, Varying};

use super::{Lowering, Vector};
use crate::module::Input;

impl Lowering {
    pub(super) fn input(&mut self, input: Input) -> Vector {
        if let Some(&(_, known)) = self.inputs.iter().find(|(other, _)| *other == input) {
            return known;
        }
        let vector = [0, 1, 2, 3].map(|component| {
            if component < component_count(input) {
                self.builder.value(operation(input, component), &[])
            } else {
                self.builder.constant(if component == 3 { 1.0 } else { 0.0 })
            }
        });
        self.inputs.push((input, vector));
        vector
    }
}

/// The rest are those of (0, 0, 0, 1).
fn component_count(input: Input) -> u8 {
    match input {
        Input::Vertex(Attribute::FogCoord) | Input::Fragment(Varying::FogCoord) => 1,
        Input::Vertex(Attribute::Normal) => 3,
        _ => 4,
    }
}

fn operation(input: Input, component: u8) -> Operation {
    match input {
        Input::Vertex(Attribute::Generic(0)) => Operation::Attribute { attribute: Attribute::Position, component },
        Input::Vertex(attribute) => Operation::Attribute { attribute, component },
        Input::Fragment(varying) => {
            let is_color = matches!(varying, Varying::Color | Varying::SecondaryColor);
            let interpolation = if is_color { Interpolation::ShadeModel } else { Interpolation::Smooth };
            Operation::Interpolate(Interpolant { varying, component, interpolation, is_centroid: false })
        }
        Input::FragmentPosition => Operation::BuiltIn(BuiltIn::FragCoord(component)),
    }
}
