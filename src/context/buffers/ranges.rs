//! The numbered binding points of uniform blocks and transform feedback.

use std::ops::Range;
use std::sync::Arc;

use parking_lot::MappedRwLockReadGuard;

use super::{BufferBinding, BufferObject, BufferTarget, name_of, unbind};
use crate::context::prelude::*;

pub const UNIFORM_BINDING_COUNT: usize = 72;
const UNIFORM_ALIGNMENT: usize = 16;
/// The least that any mapping's address, less its offset, is a multiple of.
const MAP_ALIGNMENT: usize = 64;

#[derive(Clone, Default)]
pub struct BufferRange {
    pub buffer: BufferBinding,
    start: usize,
    /// Zero for all the rest, however the buffer grows.
    size: usize,
}

impl BufferRange {
    /// As much of it as the buffer has.
    pub fn bytes(&self) -> Range<usize> {
        let len = self.buffer.as_ref().map_or(0, |buffer| buffer.size());
        self.start.min(len)..if self.size == 0 { len } else { self.start.saturating_add(self.size).min(len) }
    }

    /// `None` if there is no buffer, or it is mapped.
    pub fn read(&self) -> Option<MappedRwLockReadGuard<'_, [u8]>> {
        let bytes = self.bytes();
        self.buffer.as_ref()?.read(bytes.start, bytes.len(), GL_INVALID_OPERATION).ok()
    }

    pub(super) fn unbind(&mut self, buffer: &Arc<BufferObject>) {
        if unbind(&mut self.buffer, buffer) {
            *self = Self::default();
        }
    }
}

pub(super) fn query_limit(pname: GLenum) -> Option<Value> {
    Some(match pname {
        GL_MAX_UNIFORM_BUFFER_BINDINGS => UNIFORM_BINDING_COUNT.into(),
        GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => UNIFORM_ALIGNMENT.into(),
        GL_MIN_MAP_BUFFER_ALIGNMENT => MAP_ALIGNMENT.into(),
        _ => return None,
    })
}

fn no_such_point(index: GLuint) -> GlError {
    gl_error!(GL_INVALID_VALUE, "there is no binding point {index}")
}

impl Context {
    /// Without a `size`, binds all of the buffer from `offset` on.
    pub fn bind_buffer_range(
        &mut self,
        target: GLenum,
        index: GLuint,
        name: GLuint,
        offset: GLintptr,
        size: Option<GLsizeiptr>,
    ) -> GlResult {
        let (target, alignments, count) = match self.profile.parse(target)? {
            target @ BufferTarget::Uniform => (target, [UNIFORM_ALIGNMENT, 1], UNIFORM_BINDING_COUNT),
            target @ BufferTarget::Feedback => (target, [4, 4], self.transform_feedback.ranges_to_rebind()?.len()),
            _ => return Err(unknown(target, "indexed buffer target")),
        };
        let point = Some(index as usize).filter(|&point| point < count).ok_or_else(|| no_such_point(index))?;
        let mut range = BufferRange::default();
        if name != 0 {
            ensure!(size.is_none_or(|size| size > 0), GL_INVALID_VALUE, "the size must be positive");
            (range.start, range.size) = (non_negative(offset, "the offset")?, size.unwrap_or(0).cast_unsigned());
            for (value, alignment) in [range.start, range.size].into_iter().zip(alignments) {
                ensure!(value % alignment == 0, GL_INVALID_VALUE, "{value} is not a multiple of {alignment}");
            }
            range.buffer = self.buffer_to_bind(name)?;
        }
        self.buffer_binding(target).clone_from(&range.buffer);
        if target == BufferTarget::Feedback {
            self.transform_feedback.ranges_mut()[point] = range;
        } else {
            let blocks = &mut self.buffer_bindings.uniform_blocks;
            blocks.resize(blocks.len().max(point + 1), BufferRange::default());
            blocks[point] = range;
            self.programs.note_rebound_block();
        }
        Ok(())
    }

    pub(in crate::context) fn query_buffer_range(&self, pname: GLenum, index: GLuint) -> Option<GlResult<Value>> {
        let (unused, point) = (BufferRange::default(), index as usize);
        let range = match pname {
            GL_UNIFORM_BUFFER_BINDING..=GL_UNIFORM_BUFFER_SIZE => (point < UNIFORM_BINDING_COUNT)
                .then(|| self.buffer_bindings.uniform_blocks.get(point).unwrap_or(&unused)),
            GL_TRANSFORM_FEEDBACK_BUFFER_BINDING
            | GL_TRANSFORM_FEEDBACK_BUFFER_START
            | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => self.transform_feedback.ranges().get(point),
            _ => return None,
        };
        Some(range.ok_or_else(|| no_such_point(index)).map(|range| match pname {
            GL_UNIFORM_BUFFER_START | GL_TRANSFORM_FEEDBACK_BUFFER_START => range.start.into(),
            GL_UNIFORM_BUFFER_SIZE | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => range.size.into(),
            _ => name_of(&range.buffer),
        }))
    }
}
