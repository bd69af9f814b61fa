//! The state that all the waiting blocks share.

use super::{DepthTest, DepthTester, Operations};
use crate::program::RegisterFile;
use crate::simd::Compare;
use crate::surface::SAMPLE_COUNT;

/// How to read a primitive's four [`outline`](super::Group::outline) functions.
#[derive(Clone, Copy, PartialEq)]
pub enum Coverage {
    /// The first two are the offset from the centre of a disc; the third is its radius, the fourth its opacity.
    Disc,
    /// As `Disc`, with a hard edge that is tested at these offsets from each pixel's centre.
    SampledDisc(&'static [[f32; 2]; SAMPLE_COUNT]),
    /// Each pair is how far the pixel reaches inside two opposite sides of a rectangle.
    Slabs,
    /// Each of the first three is how far the pixel reaches inside an edge.
    Edges,
}

#[derive(Clone, Copy)]
pub enum Stipple<'a> {
    /// The pattern, and how often each bit repeats.
    Line(u16, i32),
    Polygon(&'a [u32; 32]),
}

#[derive(Clone, Copy)]
pub struct Pass<'a> {
    pub operations: &'a Operations,
    pub registers: &'a RegisterFile,
    /// Those of each pixel of the targets.
    pub samples: usize,
    pub stipple: Option<Stipple<'a>>,
    pub coverage: Option<Coverage>,
    /// Whether the blocks come with their colours, as those of a pixel rectangle do.
    pub colors_given: bool,
    /// Whether nothing can discard a fragment before the depth test, so that the rasteriser can do all of it.
    pub tests_depth_early: bool,
    /// Whether anything is left to do after the early depth test.
    pub needs_fragments: bool,
}

impl<'a> Pass<'a> {
    pub fn new(
        operations: &'a Operations,
        registers: &'a RegisterFile,
        samples: usize,
        stipple: Option<Stipple<'a>>,
        coverage: Option<Coverage>,
    ) -> Self {
        let Operations { program, stencil, color_mask, counter, .. } = operations;
        let tests_depth_early = !program.discards && stipple.is_none() && coverage.is_none() && stencil.is_none();
        let needs_fragments = !tests_depth_early || *color_mask != 0 || counter.is_some();
        Self {
            operations,
            registers,
            samples,
            stipple,
            coverage,
            colors_given: false,
            tests_depth_early,
            needs_fragments,
        }
    }

    /// The depth test for the rasteriser to apply, which spares hidden fragments their shading.
    pub fn early_depth_test(&self) -> Option<DepthTester> {
        let test = self.operations.depth?;
        // Otherwise it may still reject, as long as the writes that are waiting can only make the test stricter.
        let can_reject = self.operations.stencil.is_none() && test.compare != Compare::NotEqual;
        let compare = if self.tests_depth_early || can_reject { test.compare } else { Compare::Always };
        Some(DepthTester::new(DepthTest { compare, write: test.write && self.tests_depth_early }))
    }
}
