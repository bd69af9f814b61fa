//! The state that all the waiting blocks share.

use super::{DepthEncoding, DepthTest, DepthTester, Operations};
use crate::program::{DrawUniforms, RegisterFile, Registers};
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
    /// Those of the shader.
    pub uniforms: Option<&'a DrawUniforms>,
    pub registers: &'a RegisterFile,
    pub depth_encoding: &'a DepthEncoding,
    /// Those of each pixel of the targets.
    pub samples: usize,
    /// Theirs from the pixel's centre. Empty unless multisampling.
    pub sample_offsets: &'static [[f32; 2]],
    pub stipple: Option<Stipple<'a>>,
    pub coverage: Option<Coverage>,
    /// Whether the blocks come with their colours, as those of a pixel rectangle do.
    pub colors_given: bool,
    /// Whether nothing can discard or move a fragment before the depth test, so that the rasteriser can do all of it.
    pub tests_depth_early: bool,
}

impl Operations {
    /// For primitives that have neither a stipple nor a coverage value.
    pub fn can_test_depth_early(&self) -> bool {
        !self.program.discards && !self.program.writes_depth && self.stencil.is_none()
    }
}

impl<'a> Pass<'a> {
    /// Whether anything is left to do after the early depth test.
    #[inline(always)]
    pub fn needs_fragments(&self) -> bool {
        !self.tests_depth_early || self.operations.color_mask != 0 || self.operations.counter.is_some()
    }

    /// Whether the rasteriser's depths are needed after that.
    #[inline(always)]
    pub fn needs_depths(&self) -> bool {
        let Operations { program, depth, .. } = self.operations;
        program.reads_depth || (depth.is_some() && !self.tests_depth_early && !program.writes_depth)
    }

    /// The depth test for the rasteriser to apply, which spares hidden fragments their shading.
    pub fn early_depth_test(&self) -> Option<DepthTester> {
        let Operations { program, depth, stencil, .. } = self.operations;
        let test = depth.filter(|_| !program.writes_depth)?;
        // Otherwise it may still reject, as long as the writes that are waiting can only make the test stricter. What
        // it rejects then depends on where batches begin, so that must not move a centroid.
        let can_reject = stencil.is_none() && test.compare != Compare::NotEqual && !program.has_centroids;
        let compare = if self.tests_depth_early || can_reject { test.compare } else { Compare::Always };
        Some(DepthTester::new(DepthTest { compare, write: test.write && self.tests_depth_early }))
    }

    /// Whether the stencil and depth tests can come before the program, which spares hidden blocks their shading.
    pub(super) fn tests_before_shading(&self) -> bool {
        let program = &self.operations.program;
        let is_independent = !(program.discards || program.writes_depth || program.has_centroids);
        self.operations.stencil.is_some() && is_independent && self.coverage.is_none() && !self.colors_given
    }

    /// Those of the program, rather than of the shader.
    #[inline(always)]
    pub(super) fn own_registers(&self) -> Registers<'a> {
        self.registers.starting_at(self.operations.program.first_register)
    }
}
