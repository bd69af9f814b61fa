//! Feedback (section 5.3).

use super::{RenderMode, RenderModeState, Results, destination};
use crate::context::prelude::*;
use crate::platform::memory::OutOfMemory;
use crate::program::Semantic;
use crate::vertex::{self, Attributes, Mesh, Observed, ObservedVertex, Observer, Vec4};

pub(super) const SEMANTICS: [Semantic; 3] = [Semantic::WINDOW_POSITION, Semantic::COLOR, Semantic::texcoord(0)];

gl_enum! {
    pub enum FeedbackType, "feedback type" {
        GL_2D => Flat,
        GL_3D => Spatial,
        GL_3D_COLOR => Colored,
        GL_3D_COLOR_TEXTURE => Textured,
        GL_4D_COLOR_TEXTURE => Homogeneous,
    }
}

impl Results {
    fn push_floats(&mut self, values: &[f32]) -> Result<(), OutOfMemory> {
        self.count += values.len();
        self.push(values.iter().map(|value| value.to_bits()))
    }

    /// Table 5.2.
    fn push_vertex(
        &mut self,
        kind: FeedbackType,
        indexed: bool,
        [window, color, texcoord]: [Vec4; 3],
    ) -> Result<(), OutOfMemory> {
        let colors = if indexed { 1 } else { 4 };
        let lens = match kind {
            FeedbackType::Flat => [2, 0, 0],
            FeedbackType::Spatial => [3, 0, 0],
            FeedbackType::Colored => [3, colors, 0],
            FeedbackType::Textured => [3, colors, 4],
            FeedbackType::Homogeneous => [4, colors, 4],
        };
        [window, color, texcoord].iter().zip(lens).try_for_each(|(values, len)| self.push_floats(&values[..len]))
    }
}

impl RenderModeState {
    pub(super) fn feed_back(
        &mut self,
        pipeline: &mut vertex::Pipeline,
        state: &vertex::State,
        current: &Attributes,
        mesh: &Mesh,
    ) -> GlResult {
        let vertex::State { layout, indexed, .. } = *state;
        let Self { feedback_type, results, records, .. } = self;
        let report = |primitive, vertices: &[ObservedVertex]| {
            match primitive {
                Observed::Point => results.push_floats(&[GL_POINT_TOKEN as f32]),
                Observed::Line { restarts_stipple: true } => results.push_floats(&[GL_LINE_RESET_TOKEN as f32]),
                Observed::Line { .. } => results.push_floats(&[GL_LINE_TOKEN as f32]),
                Observed::Polygon => results.push_floats(&[GL_POLYGON_TOKEN as f32, vertices.len() as f32]),
            }?;
            let values = |vertex: &ObservedVertex| SEMANTICS.map(|semantic| vertex.get(semantic));
            vertices.iter().try_for_each(|vertex| results.push_vertex(*feedback_type, indexed, values(vertex)))
        };
        Ok(pipeline.draw(state, current, mesh, &mut Observer { layout, records, report })?)
    }
}

impl Context {
    pub fn set_feedback_buffer(&mut self, size: GLsizei, kind: GLenum, address: usize) -> GlResult {
        let state = &mut self.render_mode;
        ensure!(state.mode != RenderMode::Feedback, GL_INVALID_OPERATION, "feedback is under way");
        (state.feedback_buffer, state.feedback_type) = (destination(size, address)?, kind.parse()?);
        Ok(())
    }

    pub fn pass_through(&mut self, token: f32) -> GlResult {
        if self.render_mode.mode == RenderMode::Feedback {
            self.render_mode.results.push_floats(&[GL_PASS_THROUGH_TOKEN as f32, token])?;
        }
        Ok(())
    }

    /// In feedback mode, reports a bitmap or pixel rectangle at a valid raster position by its `GL_*_TOKEN`.
    pub fn feed_back_pixels(&mut self, token: GLenum) -> GlResult {
        let (indexed, raster, state) = (self.is_index_mode(), &self.state.raster, &mut self.render_mode);
        if state.mode == RenderMode::Feedback && raster.valid {
            state.results.push_floats(&[token as f32])?;
            state.results.push_vertex(
                state.feedback_type,
                indexed,
                [raster.window, raster.primary(indexed), raster.texcoords[0]],
            )?;
        }
        Ok(())
    }
}
