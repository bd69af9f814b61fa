//! What the fragment stage works from.

use crate::context::prelude::*;
use crate::context::state::{Capabilities, State};
use crate::fragment::{
    BlendFunction, DepthTest, FixedFunction, Fog, LogicOp, Merge, Operations, SampleRules, StencilTest,
};
use crate::simd::Compare;
use crate::surface::{Targets, TileFormat};

impl Context {
    pub(super) fn fragment_operations(&mut self, targets: &Targets, multisample: bool) -> Operations {
        let State { enabled, lighting, fog, depth, color, .. } = &self.state;
        let indexed = self.is_index_mode();
        let sums = if enabled.has(GL_LIGHTING) { lighting.separates_specular() } else { enabled.has(GL_COLOR_SUM) };
        let tests_alpha = !indexed && enabled.has(GL_ALPHA_TEST) && color.alpha_compare != Compare::Always;
        let tests_depth = enabled.has(GL_DEPTH_TEST) && targets.depth.is_some();
        let textures = if indexed { Vec::new() } else { self.texture_stages() };
        let samples = if multisample { self.sample_rules(targets.samples) } else { SampleRules::NONE };
        let color_mask = if targets.colors.iter().any(Option::is_some) { self.color_write_mask() } else { 0 };
        let is_smooth = [GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH].into_iter().any(|it| enabled.has(it));

        let mut description = FixedFunction {
            is_indexed: indexed,
            stages: textures.iter().map(Into::into).collect(),
            sums_colors: sums && !indexed,
            has_fog: enabled.has(GL_FOG),
            // A multisampled point fades by its coverage value.
            is_antialiased: if multisample { self.state.point.can_fade() } else { is_smooth },
            alpha_to_coverage: samples.alpha_to_coverage,
            alpha_to_one: samples.alpha_to_one,
            alpha_test: tests_alpha.then_some(color.alpha_compare),
            clamps_colors: color.clamp_fragment.applies(targets),
            has_clamped_inputs: lighting.clamp_vertex.applies(targets),
            writes_packed: false,
            writes_floats: false,
        };
        let mut srgb_targets = 0;
        for (slot, target) in targets.colors.iter().enumerate().filter(|_| color_mask != 0) {
            let Some(layout) = target.as_ref().map(|target| target.buffer.layout()) else { continue };
            let converts_srgb = layout.is_srgb && enabled.has(GL_FRAMEBUFFER_SRGB);
            let takes_floats = TileFormat::of(layout).takes_floats(converts_srgb);
            srgb_targets |= u8::from(converts_srgb) << slot;
            description.writes_floats |= takes_floats;
            description.writes_packed |= !takes_floats;
        }
        Operations {
            indexed,
            textures,
            color_sum: description.sums_colors,
            fog: description.has_fog.then(|| Fog {
                mode: fog.mode,
                takes_magnitude: fog.takes_magnitude(),
                density: fog.density,
                start: fog.start,
                end: fog.end,
                color: fog.color,
                index: fog.index,
            }),
            samples,
            alpha_test: tests_alpha.then_some((color.alpha_compare, color.alpha_reference)),
            stencil: (enabled.has(GL_STENCIL_TEST) && targets.stencil.is_some()).then(|| self.stencil_tests()),
            depth: tests_depth.then_some(DepthTest { compare: depth.compare, write: depth.writable }),
            counter: self.queries.sample_counter(),
            merge: self.merge(enabled),
            color_mask,
            srgb_targets,
            program: self.derived.fragment_programs.get(description, FixedFunction::lower),
        }
    }

    fn sample_rules(&self, samples: usize) -> SampleRules {
        let State { enabled, multisample, .. } = &self.state;
        let covered = (1 << (multisample.coverage * samples as f32).round() as u32) - 1;
        let mask: u8 = if multisample.invert_coverage { !covered } else { covered };
        SampleRules {
            alpha_to_coverage: enabled.has(GL_SAMPLE_ALPHA_TO_COVERAGE),
            alpha_to_one: enabled.has(GL_SAMPLE_ALPHA_TO_ONE),
            mask: if enabled.has(GL_SAMPLE_COVERAGE) { mask } else { u8::MAX },
        }
    }

    fn stencil_tests(&self) -> [StencilTest; 2] {
        self.state.stencil.tested_faces(self.state.enabled.has(GL_STENCIL_TEST_TWO_SIDE_EXT)).map(|face| StencilTest {
            compare: face.compare,
            reference: face.reference.clamp(0, u8::MAX.into()) as u8,
            value_mask: face.value_mask as u8,
            write_mask: face.write_mask as u8,
            actions: face.actions,
        })
    }

    fn merge(&self, enabled: &Capabilities) -> Merge {
        let (color, indexed) = (&self.state.color, self.is_index_mode());
        let blends = [color.blend.color, color.blend.alpha] != [BlendFunction::REPLACE; 2];
        if enabled.has(if indexed { GL_INDEX_LOGIC_OP } else { GL_COLOR_LOGIC_OP }) {
            if color.logic_op == LogicOp::COPY { Merge::Replace } else { Merge::Logic(color.logic_op) }
        } else if enabled.has(GL_BLEND) && blends && !indexed {
            Merge::Blend(color.blend)
        } else {
            Merge::Replace
        }
    }

    /// The bits of a packed colour, or of an index, that the write masks let change. All are set if nothing is masked.
    pub fn color_write_mask(&self) -> u32 {
        let color = &self.state.color;
        let bytes = color.writable.map(|writable| if writable { u8::MAX } else { 0 });
        u32::from_le_bytes(if self.is_index_mode() { [color.index_mask as u8; 4] } else { bytes })
    }
}
