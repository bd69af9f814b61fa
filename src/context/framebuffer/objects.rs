//! Framebuffer objects and their names (ARB_framebuffer_object, section 4.4.1).
//!
//! As EXT_framebuffer_object has it, contexts share them, and a name need not have been generated.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::attachments::{Attached, POINT_COUNT, points};
use super::roles;
use super::selection::{Selection, only};
use crate::context::prelude::*;

pub struct FramebufferObject {
    pub(super) name: GLuint,
    state: Mutex<State>,
}

pub(super) struct State {
    pub attached: [Option<Attached>; POINT_COUNT],
    pub selection: Selection,
}

impl FramebufferObject {
    /// Take it before the lock of any texture or renderbuffer.
    pub(super) fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock()
    }
}

impl Context {
    pub fn generate_framebuffers(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.framebuffers.lock().generate(count)
    }

    pub fn is_framebuffer(&self, name: GLuint) -> bool {
        self.shared.framebuffers.lock().get(name).is_some()
    }

    pub fn bind_framebuffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let roles = roles(target)?;
        self.shared.framebuffers.lock().check_bindable(name, self.profile)?;
        let create = || {
            let state = State { attached: Default::default(), selection: [only(GL_COLOR_ATTACHMENT0); 2] };
            Arc::new(FramebufferObject { name, state: Mutex::new(state) })
        };
        let object = (name != 0).then(|| self.shared.framebuffers.lock().get_or_create(name, create).cloned());
        let object = object.transpose()?;
        roles.iter().for_each(|&role| self.framebuffers.bindings[role as usize].object.clone_from(&object));
        self.targets_changed();
        Ok(())
    }

    /// ARB_invalidate_subdata. The pixels may become anything, so they stay.
    pub fn invalidate_framebuffer(&self, target: GLenum, attachments: &[GLenum], size: [GLsizei; 2]) -> GlResult {
        let is_object = self.framebuffers.object(roles(target)?[0]).is_some();
        ensure!(size[0] >= 0 && size[1] >= 0, GL_INVALID_VALUE, "the size {size:?} must not be negative");
        attachments.iter().try_for_each(|&name| match self.profile.known(name)? {
            _ if is_object => points(name, self.profile).map(drop),
            GL_COLOR | GL_DEPTH | GL_STENCIL | GL_ACCUM => Ok(()),
            GL_FRONT_LEFT..=GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => Ok(()),
            _ => Err(unknown(name, "buffer of a drawable")),
        })
    }

    pub fn delete_framebuffer(&mut self, name: GLuint) {
        let Some(object) = self.shared.framebuffers.lock().remove(name) else { return };
        for binding in &mut self.framebuffers.bindings {
            binding.object.take_if(|bound| Arc::ptr_eq(bound, &object));
        }
        self.targets_changed();
    }
}
