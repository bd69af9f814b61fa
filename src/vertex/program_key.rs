//! Which vertex program a state needs.

use super::around_shaders::AroundShaders;
use super::fixed_function::FixedFunction;
use super::{State, VertexProgram};

/// All that a program depends on.
#[derive(PartialEq)]
pub struct ProgramKey(Description);

#[derive(PartialEq)]
enum Description {
    Fixed(FixedFunction),
    Shaders(AroundShaders),
}

impl ProgramKey {
    pub fn new(state: &State) -> Self {
        Self(
            AroundShaders::new(state)
                .map_or_else(|| Description::Fixed(FixedFunction::new(state)), Description::Shaders),
        )
    }

    /// `state` is the one that it was made from.
    pub fn lower(&self, state: &State) -> VertexProgram {
        match &self.0 {
            Description::Fixed(description) => description.lower(),
            Description::Shaders(description) => description.lower(state),
        }
    }
}
