//! A shader's outputs for many vertices, as the geometry stage and transform feedback read them.

use super::Vec4;
use super::mesh::Column;
use crate::platform::memory::{OutOfMemory, zeroed_vec};

/// Vertex after vertex, each with a slot for each of some varyings.
#[derive(Default)]
pub struct VertexTable {
    pub values: Vec<Vec4>,
    pub stride: usize,
}

impl VertexTable {
    /// Makes room for so many vertices, whose contents are arbitrary.
    pub fn prepare(&mut self, vertices: usize, stride: usize) -> Result<(), OutOfMemory> {
        if self.values.len() < vertices * stride {
            self.values = zeroed_vec(vertices * stride)?;
        }
        self.stride = stride;
        Ok(())
    }

    #[inline(always)]
    pub fn column(&self, slot: usize) -> Column<'_> {
        Column { values: &self.values[slot..], stride: self.stride }
    }
}
