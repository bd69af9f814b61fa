//! The programmable stages.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
