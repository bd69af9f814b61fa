//! A sink that only notes the range of depths that primitives reach, for selection (section 5.2).

use super::{Side, Sink, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::raster::{Position, VertexLayout};

/// The least and greatest window depth. It is the wrong way round until something is hit.
#[derive(Clone, Copy, PartialEq)]
pub struct HitDepths(pub [f32; 2]);

impl HitDepths {
    pub const NONE: Self = Self([f32::INFINITY, f32::NEG_INFINITY]);

    #[inline(always)]
    pub fn of(depth: f32) -> Self {
        Self([depth; 2])
    }

    #[inline(always)]
    pub fn union(self, Self([low, high]): Self) -> Self {
        let [least, greatest] = self.0;
        Self([if low < least { low } else { least }, if high > greatest { high } else { greatest }])
    }
}

pub struct Selector<'a> {
    /// Scratch space.
    pub records: &'a mut Vec<Vec4>,
    pub depths: HitDepths,
}

impl Selector<'_> {
    #[inline(always)]
    fn position(&self, vertex: u32) -> Position {
        Position::from_record(self.records[vertex as usize + VertexLayout::POSITION])
    }
}

impl Sink for Selector<'_> {
    const RASTERIZES: bool = false;

    #[inline(always)]
    fn records(&mut self) -> &mut Vec<Vec4> {
        self.records
    }

    #[inline(always)]
    fn point(&mut self, vertex: u32, _: Side) -> Result<(), OutOfMemory> {
        self.depths = self.depths.union(HitDepths::of(self.position(vertex).z));
        Ok(())
    }

    #[inline(always)]
    fn line(&mut self, [from, to]: [u32; 2], side: Side, _: bool) -> Result<(), OutOfMemory> {
        self.point(from, side).and(self.point(to, side))
    }

    #[inline(always)]
    fn triangle(&mut self, [a, b, c]: [u32; 3], _: Side, _: u8) -> Result<(), OutOfMemory> {
        let [a, b, c] = [self.position(a), self.position(b), self.position(c)];
        self.depths = self.depths.union(HitDepths::of(a.z).union(HitDepths::of(b.z)).union(HitDepths::of(c.z)));
        Ok(())
    }
}
