//! Transform feedback (OpenGL 3.3, section 2.19; ARB_transform_feedback2): its objects, and the writing of what the
//! vertex pipeline captures.

use std::sync::Arc;

use relicgl_program::shader::Output;

use super::buffers::BufferRange;
use super::names::Objects;
use super::prelude::*;
use super::shaders::{Executable, LIMITS};

const BUFFER_COUNT: usize = LIMITS.feedback_separate_attribs as usize;

#[derive(Default)]
pub struct FeedbackObject {
    ranges: [BufferRange; BUFFER_COUNT],
    active: Option<Recording>,
    /// How many vertices it held when it last ended.
    recorded: Option<usize>,
}

pub struct Recording {
    mode: GLenum,
    program: GLuint,
    executable: Arc<Executable>,
    is_paused: bool,
    vertex_count: usize,
}

impl Recording {
    /// How many words of a vertex go to each buffer.
    fn widths(&self) -> impl Iterator<Item = usize> {
        let Executable { linked, captured, captures_separately, .. } = &*self.executable;
        let separate = linked.feedback.iter().map(|capture| capture.components.len()).filter(|_| *captures_separately);
        separate.chain((!captures_separately).then_some(captured.len()))
    }
}

#[derive(Default)]
pub struct TransformFeedback {
    pub(super) objects: Objects<FeedbackObject>,
    default_object: FeedbackObject,
    bound: GLuint,
    /// The program of each object that is active.
    programs: Vec<GLuint>,
}

impl TransformFeedback {
    fn object(&self) -> &FeedbackObject {
        self.objects.get(self.bound).unwrap_or(&self.default_object)
    }

    fn object_mut(&mut self) -> &mut FeedbackObject {
        self.objects.get_mut(self.bound).unwrap_or(&mut self.default_object)
    }

    /// `None` while it is inactive or paused.
    #[inline]
    pub fn recording(&self) -> Option<&Recording> {
        if self.programs.is_empty() { None } else { self.object().active.as_ref().filter(|it| !it.is_paused) }
    }

    pub fn uses_program(&self, name: GLuint) -> bool {
        self.programs.contains(&name)
    }

    pub fn ranges(&self) -> &[BufferRange] {
        &self.object().ranges
    }

    pub fn ranges_mut(&mut self) -> &mut [BufferRange] {
        &mut self.object_mut().ranges
    }

    pub fn ranges_to_rebind(&self) -> GlResult<&[BufferRange]> {
        ensure!(self.object().active.is_none(), GL_INVALID_OPERATION, "transform feedback is active");
        Ok(self.ranges())
    }

    pub fn generate(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.objects.generate(count)
    }

    pub fn is_object(&self, name: GLuint) -> bool {
        self.objects.get(name).is_some()
    }

    pub fn bind(&mut self, target: GLenum, name: GLuint) -> GlResult {
        expect_target(target, GL_TRANSFORM_FEEDBACK)?;
        ensure!(self.recording().is_none(), GL_INVALID_OPERATION, "transform feedback is active and not paused");
        self.objects.check_generated(name)?;
        if name != 0 {
            self.objects.get_or_create(name, FeedbackObject::default)?;
        }
        self.bound = name;
        Ok(())
    }

    pub fn delete(&mut self, names: &[GLuint]) -> GlResult {
        let is_active = |&name: &GLuint| self.objects.get(name).is_some_and(|object| object.active.is_some());
        ensure!(!names.iter().any(is_active), GL_INVALID_OPERATION, "an active object cannot be deleted");
        for &name in names {
            self.objects.remove(name);
            self.bound = if self.bound == name { 0 } else { self.bound };
        }
        Ok(())
    }

    /// What `glDrawTransformFeedback` draws.
    pub fn vertex_count(&self, name: GLuint) -> GlResult<GLsizei> {
        let object = if name == 0 { Some(&self.default_object) } else { self.objects.get(name) };
        let object = object.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is no transform feedback object"))?;
        let count = object.recorded.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "object {name} has never ended"))?;
        Ok(count.try_into().unwrap_or(GLsizei::MAX))
    }

    /// How many more vertices fit every buffer.
    fn room(&self) -> usize {
        let Some(recording) = self.recording() else { return 0 };
        let capacities = recording.widths().zip(self.ranges()).map(|(width, range)| range.bytes().len() / (4 * width));
        capacities.min().unwrap_or(0).saturating_sub(recording.vertex_count)
    }

    /// `produced` is `GL_POINTS`, `GL_LINES` or `GL_TRIANGLES`.
    pub fn check_primitives(&self, produced: GLenum) -> GlResult {
        let matches = self.recording().is_none_or(|recording| recording.mode == produced);
        ensure!(matches, GL_INVALID_OPERATION, "transform feedback was begun for other primitives");
        Ok(())
    }

    /// OpenGL ES only records what it can count beforehand, and all of that must fit.
    pub fn check_es_draw(&self, mode: GLenum, is_indexed: bool, count: usize, instances: usize) -> GlResult {
        let Some(recording) = self.recording() else { return Ok(()) };
        ensure!(
            mode == recording.mode && !is_indexed,
            GL_INVALID_OPERATION,
            "transform feedback cannot record this draw"
        );
        let corners = match mode {
            GL_POINTS => 1,
            GL_LINES => 2,
            _ => 3,
        };
        let fits = (count - count % corners).saturating_mul(instances) <= self.room();
        ensure!(fits, GL_INVALID_OPERATION, "the transform feedback buffers are too small");
        Ok(())
    }

    /// `words` hold whole vertices, for which there was room.
    fn write(&mut self, words: &[u32]) -> GlResult {
        let FeedbackObject { ranges, active: Some(recording), .. } = self.object_mut() else { return Ok(()) };
        let stride = recording.executable.captured.len();
        let (count, mut first_word) = (words.len() / stride, 0);
        for (width, range) in recording.widths().zip(&*ranges) {
            let Some(buffer) = &range.buffer else { continue };
            let start = range.bytes().start + 4 * width * recording.vertex_count;
            let mut bytes = buffer.write(start, 4 * width * count, GL_INVALID_OPERATION)?;
            for (place, vertex) in bytes.chunks_exact_mut(4 * width).zip(words.chunks_exact(stride)) {
                place.copy_from_slice(bytemuck::cast_slice(&vertex[first_word..][..width]));
            }
            first_word += width;
        }
        recording.vertex_count += count;
        Ok(())
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        let active = self.object().active.as_ref();
        Some(match pname {
            GL_TRANSFORM_FEEDBACK_BINDING => self.bound.into(),
            GL_TRANSFORM_FEEDBACK_ACTIVE => active.is_some().into(),
            GL_TRANSFORM_FEEDBACK_PAUSED => active.is_some_and(|recording| recording.is_paused).into(),
            _ => return None,
        })
    }
}

impl Context {
    pub fn begin_transform_feedback(&mut self, mode: GLenum) -> GlResult {
        ensure!(
            matches!(mode, GL_POINTS | GL_LINES | GL_TRIANGLES),
            GL_INVALID_ENUM,
            "{} cannot be recorded",
            Named(mode)
        );
        let executable = self.programs.executable().filter(|it| !it.captured.is_empty()).cloned();
        let executable =
            executable.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no program in use captures anything"))?;
        let (program, feedback) = (self.programs.current_name(), &mut self.transform_feedback);
        let recording = Recording { mode, program, executable, is_paused: false, vertex_count: 0 };
        let has_buffers = recording.widths().zip(feedback.ranges_to_rebind()?).all(|(_, range)| range.buffer.is_some());
        ensure!(has_buffers, GL_INVALID_OPERATION, "a binding point that is to be written has no buffer");
        feedback.object_mut().active = Some(recording);
        feedback.programs.push(program);
        self.forget_draw_state();
        Ok(())
    }

    pub fn end_transform_feedback(&mut self) -> GlResult {
        let feedback = &mut self.transform_feedback;
        let Some(ended) = feedback.object_mut().active.take() else { fail!(GL_INVALID_OPERATION, "it is not active") };
        feedback.object_mut().recorded = Some(ended.vertex_count);
        feedback
            .programs
            .iter()
            .position(|&name| name == ended.program)
            .map(|place| feedback.programs.swap_remove(place));
        self.forget_draw_state();
        Ok(())
    }

    pub fn pause_transform_feedback(&mut self, pauses: bool) -> GlResult {
        let recording = self.transform_feedback.object_mut().active.as_mut().filter(|it| it.is_paused != pauses);
        let Some(recording) = recording else { fail!(GL_INVALID_OPERATION, "it is inactive, or is so already") };
        let is_same = self.programs.executable().is_some_and(|current| Arc::ptr_eq(current, &recording.executable));
        ensure!(is_same, GL_INVALID_OPERATION, "another program is in use");
        recording.is_paused = pauses;
        self.forget_draw_state();
        Ok(())
    }

    /// What the vertex pipeline is to capture of each vertex.
    pub(super) fn captured_outputs(&self) -> Option<Arc<[Output]>> {
        self.transform_feedback.recording().map(|recording| Arc::clone(&recording.executable.captured))
    }

    pub(super) fn capture_room(&self) -> usize {
        self.transform_feedback.room()
    }

    pub(super) fn counts_primitives(&self) -> bool {
        self.transform_feedback.recording().is_some() || self.queries.counts_primitives()
    }

    /// Takes the numbers of a mesh's primitives and of those that were captured, and their vertices.
    pub(super) fn record_primitives(&mut self, generated: u64, captured: u64, words: &[u32]) -> GlResult {
        self.queries.add_primitives(generated, captured);
        if words.is_empty() { Ok(()) } else { self.transform_feedback.write(words) }
    }
}
