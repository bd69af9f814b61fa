//! Random shaders for tests.
//!
//! A [`Program`] is a valid vertex and fragment shader, made from a seed. It evaluates its own syntax tree to say what
//! colour they give, and shares no code with the compiler. Where the language leaves an order open, it takes the one
//! that `docs/shaders.md` states.

#![forbid(unsafe_code)]

mod arithmetic;
mod evaluate;
mod generate;
pub mod grammar;
mod print;
mod syntax;

use arithmetic::Value;
use evaluate::{Evaluator, Stop};
pub use syntax::Scalar;
use syntax::{Class, Shader, Type};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Version {
    Glsl120,
    /// With unsigned integers, bit operations, `switch` and flat varyings.
    Glsl330,
}

/// Draws a point at the attribute `vec2 position`, whose colour depends on the attribute `vec4 seed`.
pub struct Program {
    version: Version,
    vertex: Shader,
    fragment: Shader,
}

/// A scalar, vector or matrix to set before drawing. The program may not use it.
pub struct Uniform {
    pub name: String,
    pub scalar: Scalar,
    pub columns: usize,
    pub rows: usize,
    /// By column. A Boolean is 0 or 1.
    pub words: Vec<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Color([f32; 4]),
    Discarded,
}

impl Program {
    pub fn new(version: Version, seed: u64) -> Self {
        let [vertex, fragment] = generate::stages(version, seed);
        Self { version, vertex, fragment }
    }

    pub fn vertex_source(&self) -> String {
        print::source(&self.vertex, self.version)
    }

    pub fn fragment_source(&self) -> String {
        print::source(&self.fragment, self.version)
    }

    pub fn uniforms(&self) -> Vec<Uniform> {
        let mut uniforms = Vec::new();
        for variable in self.vertex.variables.iter().chain(&self.fragment.variables) {
            if let Class::Uniform(value) = &variable.class {
                flatten(variable.name.clone(), &variable.ty, value, &mut uniforms);
            }
        }
        uniforms
    }

    /// Nothing if a float overflows on the way, after which the language promises no result.
    pub fn evaluate(&self, seed: [f32; 4]) -> Option<Outcome> {
        let seed = Value::Composite(seed.map(Value::Float).into());
        let varyings = Evaluator::run(&self.vertex, vec![seed]).ok()?;
        match Evaluator::run(&self.fragment, varyings) {
            Ok(outputs) => Some(Outcome::Color(std::array::from_fn(|index| outputs[0].parts()[index].float()))),
            Err(Stop::Discard) => Some(Outcome::Discarded),
            Err(Stop::Overflow) => None,
        }
    }
}

fn flatten(name: String, ty: &Type, value: &Value, uniforms: &mut Vec<Uniform>) {
    let (scalar, columns, rows) = match *ty {
        Type::Vector(scalar, rows) => (scalar, 1, rows),
        Type::Matrix(columns, rows) => (Scalar::Float, columns, rows),
        Type::Array(..) | Type::Struct(..) => {
            for (index, (part, value)) in ty.parts().iter().zip(value.parts()).enumerate() {
                let step = if matches!(ty, Type::Array(..)) { format!("[{index}]") } else { format!(".m{index}") };
                flatten(format!("{name}{step}"), part, value, uniforms);
            }
            return;
        }
    };
    uniforms.push(Uniform { name, scalar, columns, rows, words: value.scalars().iter().map(Value::bits).collect() });
}
