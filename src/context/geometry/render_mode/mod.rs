//! `glRenderMode`. The results of selection and feedback gather here, and reach the program's buffer when the mode ends.

mod feedback;
mod selection;

use feedback::FeedbackType;
use selection::MAX_NAME_DEPTH;

use crate::context::prelude::*;
use crate::platform::memory::OutOfMemory;
use crate::program::SemanticSet;
use crate::vertex::{self, Attributes, HitDepths, Mesh, Vec4};

gl_enum! {
    pub enum RenderMode, "render mode" { GL_RENDER => Render, GL_SELECT => Select, GL_FEEDBACK => Feedback }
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
    pub fn observed_semantics(&self) -> Option<SemanticSet> {
        match self.mode {
            RenderMode::Render => None,
            RenderMode::Select => Some(SemanticSet::default()),
            RenderMode::Feedback => Some(feedback::SEMANTICS.into_iter().collect()),
        }
    }

    pub fn empty_records(&mut self) -> &mut Vec<Vec4> {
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
        self.records.clear();
        if self.is_selecting() {
            self.select(pipeline, state, current, mesh)
        } else {
            self.feed_back(pipeline, state, current, mesh)
        }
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
