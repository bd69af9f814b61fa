//! What the fragment stage works from.

use crate::context::framebuffer::Role;
use crate::context::prelude::*;
use crate::context::state::{Capabilities, State};
use crate::fragment::{
    BlendFunction, DepthTest, FixedFunction, Fog, FragmentShader, LogicOp, Merge, Operations, SampleRules,
    ShaderTargets, StencilTest,
};
use crate::program::ShaderStage;
use crate::simd::Compare;
use crate::surface::{MAX_DRAW_BUFFERS, Targets, TileFormat};

impl Context {
    /// The vertex shaders must have been derived.
    pub(super) fn fragment_operations(&mut self, targets: &Targets, multisample: bool) -> Operations {
        let shader = self.shader_for(ShaderStage::Fragment);
        let State { enabled, lighting, fog, depth, color, .. } = &self.state;
        let (indexed, is_fixed) = (self.is_index_mode(), shader.is_none());
        let has_fixed_vertices = self.derived.vertex.vertex_shader.is_none();
        let is_lit = enabled.has(GL_LIGHTING) && has_fixed_vertices;
        let sums = if is_lit { lighting.separates_specular() } else { enabled.has(GL_COLOR_SUM) };
        let has_alpha = !targets.colors[0].as_ref().is_some_and(|first| first.buffer.layout().format.is_integer());
        let tests_alpha = !indexed && has_alpha && enabled.has(GL_ALPHA_TEST) && color.alpha_compare != Compare::Always;
        let tests_depth = enabled.has(GL_DEPTH_TEST) && targets.depth.is_some();
        let textures = if indexed || !is_fixed { Vec::new() } else { self.texture_stages() };
        let samples = if multisample { self.sample_rules(targets.samples, has_alpha) } else { SampleRules::NONE };
        let is_smooth = [GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH].into_iter().any(|it| enabled.has(it));
        let merge = self.merge(enabled);
        let has_second_source = !is_fixed && matches!(merge, Merge::Blend(blend) if blend.has_second_source());
        let shares_first_color = targets.colors[1].is_some() && self.draw_buffer_of(1) == 0;

        let mut description = FixedFunction {
            shader: shader.as_ref().map(|it| ShaderTargets {
                shader: it.into(),
                shares_first_color,
                has_second_source,
            }),
            is_indexed: indexed,
            stages: textures.iter().map(Into::into).collect(),
            sums_colors: sums && !indexed && is_fixed,
            has_fog: enabled.has(GL_FOG) && is_fixed,
            // A multisampled point fades by its coverage value.
            is_antialiased: if multisample {
                self.state.point.can_fade() || self.shader_sizes_points()
            } else {
                is_smooth
            },
            alpha_to_coverage: samples.alpha_to_coverage,
            alpha_to_one: samples.alpha_to_one,
            alpha_test: tests_alpha.then_some(color.alpha_compare),
            clamps_colors: self.clamps_fragment_colors(targets),
            has_clamped_inputs: lighting.clamp_vertex.applies(targets),
            packed_targets: 0,
            float_targets: 0,
        };
        let (mut srgb_targets, mut unblended_targets, mut is_deep) = (0, 0, false);
        let mut color_masks = [None; MAX_DRAW_BUFFERS];
        for (slot, target) in targets.colors.iter().enumerate() {
            let Some(layout) = target.as_ref().map(|target| target.buffer.layout()) else { continue };
            let draw_buffer = if shares_first_color { 0 } else { slot };
            if *color_masks[slot].insert(self.color_write_mask(draw_buffer)) == 0 {
                continue;
            }
            let (format, converts_srgb) = (TileFormat::of(layout), layout.is_srgb && self.converts_srgb(Role::Draw));
            let takes_floats = format.takes_floats(converts_srgb) || has_second_source;
            srgb_targets |= u8::from(converts_srgb) << slot;
            unblended_targets |= u8::from(matches!(merge, Merge::Blend(_)) && !enabled.blends(draw_buffer)) << slot;
            is_deep |= format.takes_floats(false);
            description.float_targets |= u8::from(takes_floats) << slot;
            description.packed_targets |= u8::from(!takes_floats) << slot;
        }
        let color_mask = color_masks.iter().flatten().fold(0, |any, mask| any | mask);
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
            merge,
            unblended_targets,
            color_mask,
            color_masks: color_masks.map(|mask| mask.unwrap_or(color_mask)),
            srgb_targets,
            program: self
                .derived
                .fragment_programs
                .get(description, |it| it.lower(shader.as_ref().map(|it| &*it.shader))),
            shader: shader.map(|bound| FragmentShader {
                bound,
                height: targets.bounds.top,
                takes_fog_magnitude: has_fixed_vertices && fog.takes_magnitude(),
                filters_in_floats: is_deep,
                has_fine_derivatives: self.state.hints.is_nicest(GL_FRAGMENT_SHADER_DERIVATIVE_HINT),
            }),
        }
    }

    /// An integer target has no alpha to speak of.
    fn sample_rules(&self, samples: usize, has_alpha: bool) -> SampleRules {
        let State { enabled, multisample, .. } = &self.state;
        let covered = (1 << (multisample.coverage * samples as f32).round() as u32) - 1;
        let mask: u8 = if multisample.invert_coverage { !covered } else { covered };
        let kept = |capability, mask| if enabled.has(capability) { mask } else { u8::MAX };
        SampleRules {
            alpha_to_coverage: has_alpha && enabled.has(GL_SAMPLE_ALPHA_TO_COVERAGE),
            alpha_to_one: has_alpha && enabled.has(GL_SAMPLE_ALPHA_TO_ONE),
            mask: kept(GL_SAMPLE_COVERAGE, mask) & kept(GL_SAMPLE_MASK, multisample.mask as u8),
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
        } else if (0..MAX_DRAW_BUFFERS).any(|index| enabled.blends(index)) && blends && !indexed {
            Merge::Blend(color.blend)
        } else {
            Merge::Replace
        }
    }

    /// The bits of a packed colour, or of an index, that the write masks let change. All are set if nothing is masked.
    pub fn color_write_mask(&self, draw_buffer: usize) -> u32 {
        let color = &self.state.color;
        let bytes = color.writable[draw_buffer].map(|writable| if writable { u8::MAX } else { 0 });
        u32::from_le_bytes(if self.is_index_mode() { [color.index_mask as u8; 4] } else { bytes })
    }
}
