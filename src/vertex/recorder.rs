//! Counts primitives, and captures their vertices for transform feedback (OpenGL 3.3, sections 2.16 and 2.17).

use super::VertexProgram;
use super::table::VertexTable;
use super::topology::{Primitive, PrimitiveType};
use crate::platform::memory::OutOfMemory;

#[derive(Default)]
pub struct Recorder {
    /// How many more vertices may be captured. Nothing is recorded without it.
    pub room: Option<usize>,
    pub generated: u64,
    pub captured: u64,
    /// For each vertex of the captured primitives, a word for each output.
    pub words: Vec<u32>,
}

impl Recorder {
    #[inline(always)]
    pub(super) fn is_active(&self) -> bool {
        self.room.is_some()
    }

    /// A primitive is captured whole or not at all.
    pub(super) fn record(
        &mut self,
        program: &VertexProgram,
        provokes_first: bool,
        table: &VertexTable,
        primitives: &[Primitive],
    ) -> Result<(), OutOfMemory> {
        let Some(room) = &mut self.room else { return Ok(()) };
        for primitive in primitives.iter().filter(|primitive| primitive.kind != PrimitiveType::Neighbours) {
            let (corners, count) = (primitive.in_order(provokes_first), primitive.corner_count());
            self.generated += 1;
            let Some(captured) = program.captured.as_ref().filter(|_| count <= *room) else { continue };
            *room -= count;
            self.captured += 1;
            self.words.try_reserve(count * captured.len())?;
            for &corner in &corners[..count] {
                let words: &[u32] = bytemuck::cast_slice(&table.values[usize::from(corner) * table.stride..]);
                self.words.extend(captured.iter().map(|word| word.map_or(0, |word| words[word])));
            }
        }
        Ok(())
    }
}
