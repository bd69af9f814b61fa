//! Which buffers commands draw to and read from: a drawable's, or those attached to a framebuffer object.

mod attachments;
mod completeness;
mod drawable;
mod objects;
mod queries;
mod renderbuffers;
mod selection;
mod window;

use std::sync::Arc;

pub use attachments::TexturePart;
#[cfg(windows)]
pub use drawable::Replaceable;
pub use drawable::{Drawable, DrawablePair, Offscreen};
pub use objects::FramebufferObject;
pub use renderbuffers::{Renderbuffer, reported_samples};
use selection::{BufferNames, only};
pub use selection::{Selection, draw_buffer_count};

use super::prelude::*;
use crate::surface::{Buffer, Format, SrgbSupport, Targets, Visual};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Draw,
    Read,
}

const ROLES: [Role; 2] = [Role::Draw, Role::Read];

/// The bindings that a target names. Commands other than `glBindFramebuffer` mean the first.
fn roles(target: GLenum) -> GlResult<&'static [Role]> {
    match target {
        GL_FRAMEBUFFER => Ok(&ROLES),
        GL_DRAW_FRAMEBUFFER => Ok(&[Role::Draw]),
        GL_READ_FRAMEBUFFER => Ok(&[Role::Read]),
        _ => Err(unknown(target, "framebuffer target")),
    }
}

/// The framebuffer that has one [`Role`].
#[derive(Default)]
struct BoundFramebuffer {
    /// `None` for the window system's.
    object: Option<Arc<FramebufferObject>>,
    /// Worked out when first needed.
    targets: Option<Arc<Targets>>,
}

pub struct Framebuffers {
    window: window::Window,
    window_selection: Selection,
    bindings: [BoundFramebuffer; 2],
    renderbuffer: Option<Arc<Renderbuffer>>,
}

impl Framebuffers {
    pub fn new(visual: &Visual) -> Self {
        let window_selection = [only(if visual.double_buffered { GL_BACK } else { GL_FRONT }); 2];
        Self { window: Default::default(), window_selection, bindings: Default::default(), renderbuffer: None }
    }

    fn object(&self, role: Role) -> Option<&Arc<FramebufferObject>> {
        self.bindings[role as usize].object.as_ref()
    }

    fn drawable(&self, role: Role) -> Option<&window::Bound> {
        if role == Role::Draw { self.window.draw.as_ref() } else { self.window.read.as_ref() }
    }

    fn selected(&self, role: Role) -> BufferNames {
        self.object(role).map_or(self.window_selection, |object| object.lock().selection)[role as usize]
    }

    /// Makes the images attached to the bound objects be looked up anew.
    pub fn forget_attached_images(&mut self) {
        self.bindings.iter_mut().filter(|binding| binding.object.is_some()).for_each(|binding| binding.targets = None);
    }
}

impl Context {
    /// The buffers to draw to. Call [`finish_drawing`](Self::finish_drawing) before touching them directly.
    pub fn draw_targets(&mut self) -> GlResult<Arc<Targets>> {
        self.targets(Role::Draw).inspect(|_| self.note_drawing())
    }

    /// The buffers to read from; the colour buffer is the first. Finish drawing before reading.
    pub fn read_targets(&mut self) -> GlResult<Arc<Targets>> {
        self.targets(Role::Read)
    }

    /// As [`read_targets`](Self::read_targets), for commands other than a blit: they resolve only a drawable's samples.
    pub fn pixel_read_targets(&mut self) -> GlResult<Arc<Targets>> {
        let targets = self.read_targets()?;
        let is_readable = targets.samples == 1 || self.framebuffers.object(Role::Read).is_none();
        ensure!(is_readable, GL_INVALID_OPERATION, "a multisampled framebuffer object can only be read by a blit");
        Ok(targets)
    }

    fn targets(&mut self, role: Role) -> GlResult<Arc<Targets>> {
        self.notice_shared_changes();
        if let Some(targets) = &self.framebuffers.bindings[role as usize].targets {
            return Ok(Arc::clone(targets));
        }
        if role == Role::Draw && self.framebuffers.window.is_between_frames {
            self.begin_frame();
        }
        let targets = Arc::new(self.find_targets(role)?);
        Ok(Arc::clone(self.framebuffers.bindings[role as usize].targets.insert(targets)))
    }

    /// Remembers that the window must be updated, if its front buffer is the one being drawn to.
    pub(super) fn note_drawing(&mut self) {
        let Framebuffers { window, bindings: [draw, _], .. } = &mut self.framebuffers;
        if let (Some(targets), Some(bound)) = (&draw.targets, &window.draw) {
            window.front_is_stale |= targets.colors.iter().flatten().any(|color| color.buffer == bound.buffers.front);
        }
    }

    /// To be called whenever `draw_targets` or `read_targets` would now give another answer.
    pub(super) fn targets_changed(&mut self) {
        self.framebuffers.bindings.iter_mut().for_each(|binding| binding.targets = None);
        self.forget_draw_state();
    }

    pub fn accum_buffer(&self) -> Option<Buffer> {
        let drawable =
            self.framebuffers.drawable(Role::Draw).filter(|_| self.framebuffers.object(Role::Draw).is_none());
        drawable?.buffers.accum.clone()
    }

    /// Whether the sRGB images of a framebuffer count as such.
    pub fn heeds_srgb(&self, role: Role) -> bool {
        !self.profile.is_es() || self.framebuffers.object(role).is_some() || self.visual.srgb == SrgbSupport::Declared
    }

    /// Whether their colours are made linear for use, and encoded for storing.
    #[inline]
    pub fn converts_srgb(&self, role: Role) -> bool {
        self.state.enabled.has(GL_FRAMEBUFFER_SRGB) && self.heeds_srgb(role)
    }

    pub fn is_index_mode(&self) -> bool {
        self.visual.color == Format::Index8
    }
}
