//! Selection and feedback (sections 5.2 and 5.3). Results gather here, and reach the program's buffer when the mode ends.

use crate::context::prelude::*;
use crate::platform::memory::OutOfMemory;
use crate::raster::VertexNeeds;
use crate::vertex::{self, Attributes, HitDepths, Mesh, Observed, ObservedVertex, Observer, Selector, Vec4};

const MAX_NAME_DEPTH: usize = 128;

gl_enum! {
    pub enum RenderMode, "render mode" { GL_RENDER => Render, GL_SELECT => Select, GL_FEEDBACK => Feedback }
}

gl_enum! {
    pub enum FeedbackType, "feedback type" {
        GL_2D => Flat,
        GL_3D => Spatial,
        GL_3D_COLOR => Colored,
        GL_3D_COLOR_TEXTURE => Textured,
        GL_4D_COLOR_TEXTURE => Homogeneous,
    }
}

/// The program's array.
#[derive(Clone, Copy, Default)]
struct Destination {
    address: usize,
    capacity: usize,
}

/// What a mode has produced: 32-bit words, whether integers or floats.
#[derive(Default)]
pub struct Results {
    pub address: usize,
    pub words: Vec<u32>,
    capacity: usize,
    overflowed: bool,
    /// Hit records in selection, words in feedback.
    count: usize,
}

impl Results {
    fn push(&mut self, words: impl IntoIterator<Item = u32>) -> Result<(), OutOfMemory> {
        for word in words {
            self.overflowed |= self.words.len() == self.capacity;
            if !self.overflowed {
                self.words.try_reserve(1)?;
                self.words.push(word);
            }
        }
        Ok(())
    }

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

    /// What `glRenderMode` returns.
    pub fn summary(&self) -> GLint {
        if self.overflowed { -1 } else { self.count as GLint }
    }
}

pub struct RenderModeState {
    mode: RenderMode,
    select_buffer: Option<Destination>,
    feedback_buffer: Option<Destination>,
    feedback_type: FeedbackType,
    results: Results,
    names: Vec<GLuint>,
    /// Since the last hit record.
    hit_depths: HitDepths,
    records: Vec<Vec4>,
}

impl Default for RenderModeState {
    fn default() -> Self {
        Self {
            mode: RenderMode::Render,
            select_buffer: None,
            feedback_buffer: None,
            feedback_type: FeedbackType::Flat,
            results: Results::default(),
            names: Vec::new(),
            hit_depths: HitDepths::NONE,
            records: Vec::new(),
        }
    }
}

impl RenderModeState {
    pub fn is_rendering(&self) -> bool {
        self.mode == RenderMode::Render
    }

    pub fn is_selecting(&self) -> bool {
        self.mode == RenderMode::Select
    }

    /// What must be computed for each vertex, when that is not the rasteriser's choice.
    pub fn vertex_needs(&self, two_sided: bool) -> Option<VertexNeeds> {
        match self.mode {
            RenderMode::Render => None,
            RenderMode::Select => Some(VertexNeeds::default()),
            RenderMode::Feedback => {
                Some(VertexNeeds { colors: 1, two_sided, extras: false, exact_position: true, units: 1 })
            }
        }
    }

    pub(super) fn empty_records(&mut self) -> &mut Vec<Vec4> {
        self.records.clear();
        &mut self.records
    }

    /// Selects or feeds back a mesh.
    pub fn observe(
        &mut self,
        pipeline: &mut vertex::Pipeline,
        state: &vertex::State,
        current: &Attributes,
        mesh: &Mesh,
    ) -> GlResult {
        let vertex::State { layout, flat, indexed, polygons: vertex::PolygonRules { facing, .. }, .. } = *state;
        let Self { mode, feedback_type, results, hit_depths, records, .. } = self;
        records.clear();
        if *mode == RenderMode::Select {
            let mut selector = Selector { facing, records, depths: *hit_depths };
            pipeline.draw(state, current, mesh, &mut selector)?;
            *hit_depths = selector.depths;
            return Ok(());
        }

        let slots = layout.exact_position.zip(layout.texcoord_slots().next());
        let (window, (_, texcoord)) = slots.expect("feedback asked for both");
        let report = |primitive, vertices: &[ObservedVertex]| {
            match primitive {
                Observed::Point => results.push_floats(&[GL_POINT_TOKEN as f32]),
                Observed::Line { restarts_stipple: true } => results.push_floats(&[GL_LINE_RESET_TOKEN as f32]),
                Observed::Line { .. } => results.push_floats(&[GL_LINE_TOKEN as f32]),
                Observed::Polygon => results.push_floats(&[GL_POLYGON_TOKEN as f32, vertices.len() as f32]),
            }?;
            let values = |vertex: &ObservedVertex| [vertex.record[window], vertex.colors[0], vertex.record[texcoord]];
            vertices.iter().try_for_each(|vertex| results.push_vertex(*feedback_type, indexed, values(vertex)))
        };
        Ok(pipeline.draw(state, current, mesh, &mut Observer { layout, flat, facing, records, report })?)
    }

    fn write_hit_record(&mut self) -> GlResult {
        let depths = std::mem::replace(&mut self.hit_depths, HitDepths::NONE);
        if depths != HitDepths::NONE {
            let [least, greatest] = depths.0.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32);
            self.results.count += 1;
            self.results
                .push([self.names.len() as u32, least, greatest].into_iter().chain(self.names.iter().copied()))?;
        }
        Ok(())
    }

    pub fn query_pointer(&self, pname: GLenum) -> Option<usize> {
        match pname {
            GL_SELECTION_BUFFER_POINTER => Some(self.select_buffer.unwrap_or_default().address),
            GL_FEEDBACK_BUFFER_POINTER => Some(self.feedback_buffer.unwrap_or_default().address),
            _ => None,
        }
    }
}

fn destination(size: GLsizei, address: usize) -> GlResult<Option<Destination>> {
    let capacity = non_negative(size, "the size")?;
    ensure!(address != 0 || capacity == 0, GL_INVALID_VALUE, "the buffer is null");
    Ok(Some(Destination { address, capacity }))
}

impl Context {
    pub fn is_rendering(&self) -> bool {
        self.render_mode.is_rendering()
    }

    pub fn set_select_buffer(&mut self, size: GLsizei, address: usize) -> GlResult {
        ensure!(self.render_mode.mode != RenderMode::Select, GL_INVALID_OPERATION, "selection is under way");
        destination(size, address).map(|buffer| self.render_mode.select_buffer = buffer)
    }

    pub fn set_feedback_buffer(&mut self, size: GLsizei, kind: GLenum, address: usize) -> GlResult {
        let state = &mut self.render_mode;
        ensure!(state.mode != RenderMode::Feedback, GL_INVALID_OPERATION, "feedback is under way");
        (state.feedback_buffer, state.feedback_type) = (destination(size, address)?, kind.parse()?);
        Ok(())
    }

    /// Returns the results of the mode that ends.
    pub fn set_render_mode(&mut self, mode: GLenum) -> GlResult<Results> {
        let (state, mode) = (&mut self.render_mode, mode.parse()?);
        let buffer = match mode {
            RenderMode::Render => Some(Destination::default()),
            RenderMode::Select => state.select_buffer,
            RenderMode::Feedback => state.feedback_buffer,
        };
        let Some(Destination { address, capacity }) = buffer else {
            fail!(GL_INVALID_OPERATION, "this mode has no buffer yet")
        };
        state.write_hit_record()?;
        state.names.clear();
        state.mode = mode;
        let results = std::mem::replace(&mut state.results, Results { address, capacity, ..Results::default() });
        self.state.enabled.mark_changed();
        Ok(results)
    }

    /// Replaces the top `popped` names by `pushed`. Outside selection it does nothing.
    fn edit_names(&mut self, popped: usize, pushed: Option<GLuint>, if_empty: GLenum) -> GlResult {
        let state = &mut self.render_mode;
        if state.is_selecting() {
            let kept =
                state.names.len().checked_sub(popped).ok_or_else(|| gl_error!(if_empty, "the name stack is empty"))?;
            ensure!(kept < MAX_NAME_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_NAME_DEPTH} names");
            state.write_hit_record()?;
            state.names.splice(kept.., pushed);
        }
        Ok(())
    }

    pub fn clear_names(&mut self) -> GlResult {
        self.edit_names(self.render_mode.names.len(), None, GL_NO_ERROR)
    }

    pub fn push_name(&mut self, name: GLuint) -> GlResult {
        self.edit_names(0, Some(name), GL_NO_ERROR)
    }

    pub fn pop_name(&mut self) -> GlResult {
        self.edit_names(1, None, GL_STACK_UNDERFLOW)
    }

    pub fn load_name(&mut self, name: GLuint) -> GlResult {
        self.edit_names(1, Some(name), GL_INVALID_OPERATION)
    }

    pub fn pass_through(&mut self, token: f32) -> GlResult {
        if self.render_mode.mode == RenderMode::Feedback {
            self.render_mode.results.push_floats(&[GL_PASS_THROUGH_TOKEN as f32, token])?;
        }
        Ok(())
    }

    pub(super) fn select_raster_position(&mut self) {
        if self.render_mode.is_selecting() && self.state.raster.valid {
            self.render_mode.hit_depths = self.render_mode.hit_depths.union(HitDepths::of(self.state.raster.window[2]));
        }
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

    pub(in crate::context) fn query_render_mode(&self, pname: GLenum) -> Option<Value> {
        let state = &self.render_mode;
        Some(match pname {
            GL_RENDER_MODE => state.mode.into(),
            GL_NAME_STACK_DEPTH => state.names.len().into(),
            GL_MAX_NAME_STACK_DEPTH => MAX_NAME_DEPTH.into(),
            GL_SELECTION_BUFFER_SIZE => state.select_buffer.unwrap_or_default().capacity.into(),
            GL_FEEDBACK_BUFFER_SIZE => state.feedback_buffer.unwrap_or_default().capacity.into(),
            GL_FEEDBACK_BUFFER_TYPE => state.feedback_type.into(),
            _ => return None,
        })
    }
}
