//! The choice of colour buffers to draw to and to read from (OpenGL 3.3, sections 4.2.1 and 4.3.2).

use std::ops::Range;

use super::Role;
use super::attachments::color_point;
use super::window::sides;
use crate::context::prelude::*;
use crate::surface::MAX_DRAW_BUFFERS;

/// A buffer's name for each fragment colour.
pub type BufferNames = [GLenum; MAX_DRAW_BUFFERS];

/// The arguments of `glDrawBuffers` and `glReadBuffer`, by [`Role`].
pub type Selection = [BufferNames; 2];

pub const fn only(name: GLenum) -> BufferNames {
    let mut names = [GL_NONE; MAX_DRAW_BUFFERS];
    names[0] = name;
    names
}

/// How many names `glDrawBuffers` is to read.
pub fn draw_buffer_count(count: GLsizei) -> GlResult<usize> {
    let count = non_negative(count, "the number of buffers")?;
    ensure!(count <= MAX_DRAW_BUFFERS, GL_INVALID_VALUE, "{count} buffers are more than {MAX_DRAW_BUFFERS}");
    Ok(count)
}

fn check_name_in_es(name: GLenum) -> GlResult {
    let exists = matches!(name, GL_NONE | GL_BACK | GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31);
    if exists { Ok(()) } else { Err(unknown(name, "colour buffer")) }
}

impl Context {
    pub fn set_draw_buffer(&mut self, name: GLenum) -> GlResult {
        self.select_buffers(Role::Draw, only(name))
    }

    pub fn set_draw_buffers(&mut self, given: &[GLenum]) -> GlResult {
        if self.profile.is_es() {
            return self.set_draw_buffers_in_es(given);
        }
        let mut names = only(GL_NONE);
        for (index, &name) in given.iter().enumerate().filter(|&(_, &name)| name != GL_NONE) {
            let is_several = matches!(name, GL_FRONT | GL_BACK | GL_LEFT | GL_RIGHT | GL_FRONT_AND_BACK);
            ensure!(!is_several, GL_INVALID_ENUM, "{} can name more than one buffer", Named(name));
            sides(name)?;
            ensure!(!names.contains(&name), GL_INVALID_OPERATION, "{} is named twice", Named(name));
            names[index] = name;
        }
        self.select_buffers(Role::Draw, names)
    }

    /// Each colour can only go to the attachment of its own number.
    fn set_draw_buffers_in_es(&mut self, given: &[GLenum]) -> GlResult {
        let is_object = self.framebuffers.object(Role::Draw).is_some();
        given.iter().try_for_each(|&name| check_name_in_es(name))?;
        ensure!(is_object || given.len() == 1, GL_INVALID_OPERATION, "a drawable has one draw buffer");
        let mut names = only(GL_NONE);
        for ((index, &name), chosen) in (0..).zip(given).zip(&mut names) {
            let own = if is_object { GL_COLOR_ATTACHMENT0 + index } else { GL_BACK };
            ensure!(
                name == own || name == GL_NONE,
                GL_INVALID_OPERATION,
                "colour {index} cannot go to {}",
                Named(name)
            );
            *chosen = name;
        }
        self.select_buffers(Role::Draw, names)
    }

    pub fn set_read_buffer(&mut self, name: GLenum) -> GlResult {
        if self.profile.is_es() {
            check_name_in_es(name)?;
        }
        self.select_buffers(Role::Read, only(name))
    }

    fn select_buffers(&mut self, role: Role, names: BufferNames) -> GlResult {
        if names == self.framebuffers.selected(role) {
            return Ok(());
        }
        let object = self.framebuffers.object(role);
        for name in names.into_iter().filter(|&name| name != GL_NONE) {
            sides(self.profile.known(name)?)?;
            if object.is_some() {
                ensure!(
                    color_point(name).is_some(),
                    GL_INVALID_OPERATION,
                    "a framebuffer object has no {} buffer",
                    Named(name)
                );
            } else if let Some(drawable) = self.framebuffers.drawable(role) {
                drawable.check(name)?;
            }
        }
        if let Some(object) = object {
            object.lock().selection[role as usize] = names;
            self.note_shared_change();
        } else {
            self.framebuffers.window_selection[role as usize] = names;
            self.targets_changed();
        }
        Ok(())
    }

    /// The draw buffer that names the target in a slot. Only the first can name two.
    pub(in crate::context) fn draw_buffer_of(&self, slot: usize) -> usize {
        if slot == 1 && self.framebuffers.selected(Role::Draw)[1] == GL_NONE { 0 } else { slot }
    }

    /// The slots of the targets that one draw buffer names.
    pub(in crate::context) fn slots_of_draw_buffer(&self, index: usize) -> Range<usize> {
        let names = self.framebuffers.selected(Role::Draw);
        match index {
            0 if names == only(names[0]) => 0..MAX_DRAW_BUFFERS,
            _ if names[index] == GL_NONE => 0..0,
            _ => index..index + 1,
        }
    }

    pub(in crate::context) fn buffer_selection(&self) -> Selection {
        [Role::Draw, Role::Read].map(|role| self.framebuffers.selected(role))
    }

    pub(in crate::context) fn restore_buffer_selection(&mut self, saved: Selection, draw: bool, read: bool) {
        for (role, _) in [(Role::Draw, draw), (Role::Read, read)].into_iter().filter(|&(_, is_restored)| is_restored) {
            // A framebuffer of the other kind may have been bound since. It keeps its selection.
            let _ = self.select_buffers(role, saved[role as usize]);
        }
    }
}
