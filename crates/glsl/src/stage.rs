//! The programmable stages.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    Vertex,
    Geometry,
    Fragment,
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Vertex, Self::Geometry, Self::Fragment];

    pub fn name(self) -> &'static str {
        ["vertex", "geometry", "fragment"][self as usize]
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "the {} shader", self.name())
    }
}
