//! Attaching images to framebuffer objects (ARB_framebuffer_object, section 4.4.2).

use std::ops::Range;
use std::sync::Arc;

use super::{ROLES, Renderbuffer, roles};
use crate::context::prelude::*;
use crate::context::profile::{Profile, Version};
use crate::context::texture::{ImageName, MAX_ARRAY_LAYERS, Slot, TextureImage, TextureObject, max_size};
use crate::texture::Shape;

/// Attachment points are numbered: the colour ones, then these two.
pub const COLOR_POINT_COUNT: usize = 8;
pub const DEPTH_POINT: usize = COLOR_POINT_COUNT;
pub const STENCIL_POINT: usize = DEPTH_POINT + 1;
pub const POINT_COUNT: usize = STENCIL_POINT + 1;

pub fn color_point(name: GLenum) -> Option<usize> {
    Some(name.wrapping_sub(GL_COLOR_ATTACHMENT0) as usize).filter(|&point| point < COLOR_POINT_COUNT)
}

/// The attachment points that an enumerant names.
pub fn points(name: GLenum, profile: &Profile) -> GlResult<Range<usize>> {
    match name {
        GL_DEPTH_ATTACHMENT => Ok(DEPTH_POINT..STENCIL_POINT),
        GL_STENCIL_ATTACHMENT => Ok(STENCIL_POINT..POINT_COUNT),
        GL_DEPTH_STENCIL_ATTACHMENT => Ok(DEPTH_POINT..POINT_COUNT),
        GL_COLOR_ATTACHMENT8..=GL_COLOR_ATTACHMENT31 if profile.version >= Version(3, 0) => {
            fail!(GL_INVALID_OPERATION, "there are only {COLOR_POINT_COUNT} colour attachments")
        }
        _ => color_point(name).map(|point| point..point + 1).ok_or_else(|| unknown(name, "attachment point")),
    }
}

#[derive(Clone)]
pub enum Attached {
    Renderbuffer(Arc<Renderbuffer>),
    /// Without a `layer`, the attachment is layered: it has every layer, or every face.
    Texture {
        texture: Arc<TextureObject>,
        slot: Slot,
        layer: Option<usize>,
    },
}

impl Attached {
    /// The type and the name of the object.
    pub fn object(&self) -> (GLenum, GLuint) {
        match self {
            Self::Renderbuffer(renderbuffer) => (GL_RENDERBUFFER, renderbuffer.name),
            Self::Texture { texture, .. } => (GL_TEXTURE, texture.name),
        }
    }

    /// The shape of its texture, if it is layered.
    pub fn layered_shape(&self) -> Option<Shape> {
        if let Self::Texture { slot, layer: None, .. } = self { Some(slot.shape) } else { None }
    }

    /// Looks at the image that the object has now, if it has one.
    pub fn inspect<T>(&self, look: impl FnOnce(&TextureImage) -> T) -> Option<T> {
        match self {
            Self::Renderbuffer(renderbuffer) => renderbuffer.image.lock().as_ref().map(look),
            Self::Texture { texture, slot, .. } => texture.lock().image(*slot).map(look),
        }
    }
}

/// The arguments of a `glFramebufferTexture*` command that name a part of the texture.
#[derive(Clone, Copy)]
pub enum TexturePart {
    /// An image that a target names, and its slice.
    Image(ImageName, GLint),
    Layer {
        level: GLint,
        layer: GLint,
    },
    Level(GLint),
}

impl TexturePart {
    /// The image, and the layer unless it is all of them.
    fn locate(self, shape: Shape) -> GlResult<(Slot, Option<usize>)> {
        let has_layers = shape == Shape::Volume || shape.is_array();
        let suits = match self {
            Self::Image(image, _) => {
                !image.is_proxy() && !shape.is_array() && image.shape_and_face().is_ok_and(|(own, _)| own == shape)
            }
            Self::Layer { .. } => has_layers,
            Self::Level(_) => true,
        };
        let suits = suits && shape != Shape::Buffer;
        ensure!(suits, GL_INVALID_OPERATION, "the command and its target do not suit a {}", Named(shape.to_gl()));
        let (slot, layer) = match self {
            Self::Image(image, layer) => (image.any_slot()?, layer),
            Self::Layer { level, layer } => (Slot::new(shape, 0, level)?, layer),
            Self::Level(level) if has_layers || shape == Shape::Cube => return Ok((Slot::new(shape, 0, level)?, None)),
            Self::Level(level) => (Slot::new(shape, 0, level)?, 0),
        };
        let (layer, count) =
            (non_negative(layer, "the layer")?, if shape.is_array() { MAX_ARRAY_LAYERS } else { max_size(shape) });
        ensure!(layer < count, GL_INVALID_VALUE, "no texture has a layer {layer}");
        Ok((slot, Some(layer)))
    }
}

impl Context {
    pub fn attach_texture(&mut self, target: GLenum, attachment: GLenum, name: GLuint, part: TexturePart) -> GlResult {
        self.attach(target, attachment, name, |gl| {
            let code = if matches!(part, TexturePart::Level(_)) { GL_INVALID_VALUE } else { GL_INVALID_OPERATION };
            let texture = gl.texture(name).ok_or_else(|| gl_error!(code, "{name} is not the name of a texture"))?;
            if let (TexturePart::Image(image, _), true) = (part, gl.profile.is_es()) {
                image.within(gl.profile)?.shape_and_face()?;
            }
            let (slot, layer) = part.locate(texture.shape)?;
            texture.note_attachment();
            Ok(Attached::Texture { texture, slot, layer })
        })
    }

    pub fn attach_renderbuffer(&mut self, target: GLenum, attachment: GLenum, kind: GLenum, name: GLuint) -> GlResult {
        self.attach(target, attachment, name, |gl| {
            expect_target(kind, GL_RENDERBUFFER)?;
            let renderbuffer = gl.renderbuffer(name).map(Attached::Renderbuffer);
            renderbuffer.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is not the name of a renderbuffer"))
        })
    }

    /// Attaches what `find` makes of the object `name`, or with the name zero detaches.
    fn attach(
        &mut self,
        target: GLenum,
        attachment: GLenum,
        name: GLuint,
        find: impl FnOnce(&Self) -> GlResult<Attached>,
    ) -> GlResult {
        let object = self.framebuffers.object(roles(target)?[0]);
        let object = object.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no framebuffer object is bound"))?;
        let (points, attached) = (points(attachment, self.profile)?, (name != 0).then(|| find(self)).transpose()?);
        object.lock().attached[points].fill(attached);
        self.note_shared_change();
        Ok(())
    }

    pub(in crate::context) fn detach_texture(&mut self, deleted: &Arc<TextureObject>) {
        self.detach(|attached| matches!(attached, Attached::Texture { texture, .. } if Arc::ptr_eq(texture, deleted)));
    }

    pub(super) fn detach_renderbuffer(&mut self, deleted: &Arc<Renderbuffer>) {
        self.detach(|attached| matches!(attached, Attached::Renderbuffer(it) if Arc::ptr_eq(it, deleted)));
    }

    /// Takes a deleted object's images off the bound framebuffers. Others keep them.
    fn detach(&mut self, is_deleted: impl Fn(&Attached) -> bool) {
        for object in ROLES.into_iter().filter_map(|role| self.framebuffers.object(role)) {
            object.lock().attached.iter_mut().for_each(|point| drop(point.take_if(|attached| is_deleted(attached))));
            self.note_shared_change();
        }
    }
}
