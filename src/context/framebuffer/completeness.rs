//! Whether a framebuffer can be used (ARB_framebuffer_object, section 4.4.4), and its buffers if it can.

use super::attachments::{Attached, DEPTH_POINT, POINT_COUNT, STENCIL_POINT, color_point};
use super::objects::State;
use super::{Role, roles};
use crate::context::prelude::*;
use crate::context::texture::TextureImage;
use crate::pixel::Aspect;
use crate::platform::settings::explain;
use crate::surface::{Attachment, Rect, Targets};

/// A status other than `GL_FRAMEBUFFER_COMPLETE`, and its reason.
pub struct Incomplete(GLenum, &'static str);

impl From<Incomplete> for GlError {
    fn from(Incomplete(status, reason): Incomplete) -> Self {
        gl_error!(GL_INVALID_FRAMEBUFFER_OPERATION, "{reason} ({})", Named(status))
    }
}

const NO_DRAWABLE: Incomplete = Incomplete(GL_FRAMEBUFFER_UNDEFINED, "the context has no drawable");

fn require(holds: bool, status: GLenum, reason: &'static str) -> Result<(), Incomplete> {
    if holds { Ok(()) } else { Err(Incomplete(status, reason)) }
}

/// The buffer that an image gives to an attachment point.
fn attachment(attached: &Attached, point: usize) -> Result<Attachment, Incomplete> {
    const STATUS: GLenum = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
    let find = |image: &TextureImage| {
        let (buffer, aspect) = match point {
            STENCIL_POINT => (image.stencil.as_ref().unwrap_or(&image.texels), Aspect::Stencil),
            DEPTH_POINT => (&image.texels, Aspect::Depth),
            _ => (&image.texels, Aspect::Color),
        };
        let layout = buffer.layout();
        let layers = match *attached {
            Attached::Renderbuffer(_) => 0..layout.layers,
            Attached::Texture { layer, .. } => layer..layer + 1,
        };
        require(!layout.bounds().is_empty(), STATUS, "an attached image is empty")?;
        require(layers.end <= layout.layers, STATUS, "an attached layer lies beyond its texture's depth")?;
        let suits = layout.format.aspect() == aspect && image.definition.format.is_renderable();
        require(suits, STATUS, "an attached image's format does not suit its attachment point")?;
        Ok(Attachment { buffer: buffer.clone(), layers })
    };
    attached.inspect(find).unwrap_or(Err(Incomplete(STATUS, "an attached image has not been defined")))
}

impl State {
    fn targets(&self, role: Role) -> Result<Targets, Incomplete> {
        let mut found = [const { None }; POINT_COUNT];
        for (point, attached) in self.attached.iter().enumerate() {
            found[point] = attached.as_ref().map(|attached| attachment(attached, point)).transpose()?;
        }
        let all = || found.iter().flatten();
        let bounds = all().map(|it| it.buffer.layout().bounds()).reduce(Rect::intersect);
        let bounds = bounds.ok_or(Incomplete(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, "nothing is attached"))?;

        let selected = self.selection.map(|names| names.map(color_point));
        // The initial selection may lack an image, as any may since OpenGL 4.1: programs with only depth rely on it.
        let [can_draw, can_read] =
            selected.map(|points| points.into_iter().flatten().all(|point| point == 0 || found[point].is_some()));
        require(can_draw, GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER, "a draw buffer has no image")?;
        require(can_read, GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER, "the read buffer has no image")?;
        let samples = all().map(|it| it.layers.len()).max().unwrap_or(1);
        let agree = all().all(|it| it.layers.len() == samples);
        require(agree, GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, "only some images are multisampled")?;

        let colors = selected[role as usize].map(|point| found[point?].take());
        Ok(Targets { bounds, samples, colors, depth: found[DEPTH_POINT].take(), stencil: found[STENCIL_POINT].take() })
    }
}

impl Context {
    pub(super) fn find_targets(&self, role: Role) -> Result<Targets, Incomplete> {
        let Some(object) = self.framebuffers.object(role) else {
            return Ok(self.framebuffers.drawable(role).ok_or(NO_DRAWABLE)?.targets(self.framebuffers.selected(role)));
        };
        require(!self.is_index_mode(), GL_FRAMEBUFFER_UNSUPPORTED, "framebuffer objects cannot hold colour indices")?;
        object.lock().targets(role)
    }

    pub fn framebuffer_status(&self, target: GLenum) -> GlResult<GLenum> {
        let Err(Incomplete(status, reason)) = self.find_targets(roles(target)?[0]) else {
            return Ok(GL_FRAMEBUFFER_COMPLETE);
        };
        explain(format_args!("glCheckFramebufferStatus: {}: {reason}", Named(status)));
        Ok(status)
    }
}
