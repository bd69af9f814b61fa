//! Runs the stages that the state calls for, in the specification's order.

use std::sync::atomic::Ordering;

use super::{Blocks, Canvas, Coverage, DepthGate, DepthTest, EnvironmentMode, Operations, SampleRules, Stipple};
use crate::simd::*;
use crate::texture::Samples;

/// The state that all the waiting blocks share.
#[derive(Clone, Copy)]
pub struct Pass<'a> {
    pub operations: &'a Operations,
    pub stipple: Option<Stipple<'a>>,
    pub coverage: Option<Coverage>,
    /// Whether the blocks come with their colours, as those of a pixel rectangle do.
    pub colors_given: bool,
    /// Which sample of each pixel is being drawn.
    pub sample: usize,
}

impl Pass<'_> {
    fn needs_alpha(&self) -> bool {
        self.operations.alpha_test.is_some() || self.operations.samples.alpha_to_coverage
    }

    /// Whether nothing can discard a fragment before the depth test, so that the rasteriser can do all of it.
    pub fn tests_depth_early(&self) -> bool {
        !self.needs_alpha() && self.stipple.is_none() && self.coverage.is_none() && self.operations.stencil.is_none()
    }

    /// The depth test for the rasteriser to apply, which spares hidden fragments their shading.
    pub fn early_depth_gate(&self) -> Option<DepthGate> {
        let test = self.operations.depth?;
        // Otherwise it may still reject, as long as the writes that are waiting can only make the test stricter.
        let can_reject = self.operations.stencil.is_none() && test.compare != Compare::NotEqual;
        let compare = if self.tests_depth_early() || can_reject { test.compare } else { Compare::Always };
        Some(DepthGate::new(DepthTest { compare, write: test.write && self.tests_depth_early() }))
    }
}

impl Blocks {
    /// Takes the blocks through every stage, into the canvas.
    #[simd]
    #[inline(never)]
    pub fn shade<S: Simd>(&mut self, simd: S, pass: &Pass, canvas: &mut Canvas) {
        let operations = pass.operations;
        if let Some(stipple) = pass.stipple {
            self.apply_stipple(simd, stipple);
        }
        if let Some(coverage) = pass.coverage {
            self.find_coverage(simd, coverage);
        }
        if operations.color_mask != 0 || pass.needs_alpha() {
            self.color(simd, pass);
        }
        if operations.samples != SampleRules::NONE {
            self.apply_sample_rules(simd, operations.samples, pass.sample);
        }
        if let Some((compare, reference)) = operations.alpha_test {
            self.test_alpha(simd, compare, reference);
        }

        let gate = operations.depth.filter(|_| !pass.tests_depth_early()).map(DepthGate::new);
        let (stencils, depths) = canvas.stencil_and_depth();
        match (&operations.stencil, gate) {
            (Some(tests), _) => self.test_stencil_and_depth(simd, tests, gate, stencils, depths),
            (None, Some(gate)) => self.test_depth(simd, gate, depths),
            (None, None) => {}
        }
        if let Some(counter) = &operations.counter {
            counter.fetch_add(self.count_fragments(simd).into(), Ordering::Relaxed);
        }
        if operations.color_mask != 0 {
            for plane in canvas.colors() {
                self.merge(simd, &operations.merge, operations.color_mask, plane.precision(), plane.blocks);
            }
        }
        self.len = 0;
    }

    #[inline(always)]
    fn color<S: Simd>(&mut self, simd: S, pass: &Pass) {
        self.find_runs(simd);
        let Operations { indexed, ref textures, color_sum, fog, .. } = *pass.operations;
        if self.colors_vary || indexed || !textures.is_empty() || color_sum || fog.is_some() {
            self.find_weights(simd);
        }
        if indexed {
            self.shade_indices(simd, pass.colors_given, fog);
        } else {
            let mut all_white = false;
            match (pass.colors_given, self.colors_vary) {
                (true, _) => {}
                (false, true) => self.interpolate_colors(simd),
                (false, false) => all_white = self.spread_flat_colors(simd),
            }
            self.texture(simd, pass.operations, all_white);
            if color_sum {
                self.add_secondary_colors(simd);
            }
            if let Some(fog) = fog {
                self.apply_fog(simd, fog);
            }
        }
        if pass.coverage.is_some() {
            self.apply_coverage(simd, indexed);
        }
    }

    /// Every unit is sampled before any is applied, since a combiner may read them all.
    #[inline(always)]
    fn texture<S: Simd>(&mut self, simd: S, operations: &Operations, all_white: bool) {
        let all = self.all();
        for (index, stage) in operations.textures.iter().enumerate() {
            self.interpolate_coordinates(simd, index, stage.texture.coordinate_count());
            let (coordinates, masks) = (&self.coordinates[all.clone()], &self.masks[all.clone()]);
            let colors = &mut self.texels[stage.unit][all.clone()];
            stage.texture.sample(simd, Samples { coordinates, masks, colors, positions: &mut self.positions });
        }
        if operations.textures.iter().any(|stage| stage.environment.mode == EnvironmentMode::Combine) {
            self.primary_colors[all.clone()].copy_from_slice(&self.colors[all]);
        }
        for (index, stage) in operations.textures.iter().enumerate() {
            self.apply_environment(simd, stage, all_white && index == 0);
        }
    }
}
