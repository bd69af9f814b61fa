//! Whether a framebuffer can be used (ARB_framebuffer_object, section 4.4.4), and its buffers if it can.

use std::sync::Arc;

use super::attachments::{Attached, DEPTH_POINT, POINT_COUNT, STENCIL_POINT, color_point};
use super::objects::State;
use super::{Role, roles};
use crate::context::prelude::*;
use crate::context::profile::{Profile, Version};
use crate::context::texture::{Definition, Slot, TextureImage, TextureObject};
use crate::pixel::Aspect;
use crate::platform::settings::explain;
use crate::surface::{Attachment, Rect, Targets};
use crate::texture::Shape;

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

const BAD_ATTACHMENT: GLenum = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
const UNDEFINED_IMAGE: Incomplete = Incomplete(BAD_ATTACHMENT, "an attached image has not been defined");

/// What an attachment point is given.
struct Images {
    definition: Definition,
    /// One, unless the attachment is layered.
    layers: Vec<Attachment>,
}

impl Images {
    /// One layer of an image, or all.
    fn new(image: &TextureImage, layer: Option<usize>, point: usize) -> Result<Self, Incomplete> {
        let definition = image.definition;
        let buffer = image.stencil.as_ref().filter(|_| point == STENCIL_POINT).unwrap_or(&image.texels);
        let suits = match (point, buffer.layout().format.aspect()) {
            (STENCIL_POINT, aspect) => aspect == Aspect::Stencil,
            (DEPTH_POINT, aspect) => aspect == Aspect::Depth,
            (_, aspect) => aspect.has_components() && definition.format.is_renderable(),
        };
        let (layers, samples) =
            (layer.map_or(0..definition.layer_count(), |it| it..it + 1), definition.shape.samples());
        require(!definition.size.contains(&0), BAD_ATTACHMENT, "an attached image is empty")?;
        require(layers.end <= definition.layer_count(), BAD_ATTACHMENT, "an attached layer lies beyond its texture")?;
        require(suits, BAD_ATTACHMENT, "an attached image's format does not suit its attachment point")?;
        let attach =
            |layer: usize| Attachment { buffer: buffer.clone(), layers: layer * samples..(layer + 1) * samples };
        Ok(Self { definition, layers: layers.map(attach).collect() })
    }

    fn of(attached: &Attached, point: usize) -> Result<Self, Incomplete> {
        let layer = match attached {
            Attached::Texture { texture, slot: slot @ Slot { shape: Shape::Cube, .. }, layer: None } => {
                return Self::of_faces(texture, *slot, point);
            }
            Attached::Texture { layer, .. } => *layer,
            Attached::Renderbuffer(_) => Some(0),
        };
        attached.inspect(|image| Self::new(image, layer, point)).ok_or(UNDEFINED_IMAGE)?
    }

    fn of_faces(cube: &TextureObject, slot: Slot, point: usize) -> Result<Self, Incomplete> {
        let cube = cube.lock();
        let face = |face| Self::new(cube.image(Slot { face, ..slot }).ok_or(UNDEFINED_IMAGE)?, None, point);
        (1..slot.shape.face_count()).try_fold(face(0)?, |mut all, index| {
            let Self { definition, layers } = face(index)?;
            require(definition == all.definition, BAD_ATTACHMENT, "the faces of an attached cube are not all alike")?;
            all.layers.extend(layers);
            Ok(all)
        })
    }
}

fn are_all_equal<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values.next().is_none_or(|first| values.all(|value| value == first))
}

impl State {
    fn targets(&self, role: Role, profile: &Profile) -> Result<Targets, Incomplete> {
        let mut found = [const { None }; POINT_COUNT];
        for (point, attached) in self.attached.iter().enumerate() {
            found[point] = attached.as_ref().map(|attached| Images::of(attached, point)).transpose()?;
        }
        let all = || found.iter().flatten();
        let bounds = all().map(|it| it.layers[0].buffer.layout().bounds()).reduce(Rect::intersect);
        let bounds = bounds.ok_or(Incomplete(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, "nothing is attached"))?;

        let selected = self.selection.map(|names| names.map(color_point));
        // The initial selection may lack an image, as any may with ARB_ES2_compatibility: programs with only depth rely on it.
        let may_lack = |point: usize| point == 0 || profile.version >= Version(3, 0);
        let [can_draw, can_read] =
            selected.map(|points| points.into_iter().flatten().all(|point| may_lack(point) || found[point].is_some()));
        require(can_draw, GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER, "a draw buffer has no image")?;
        require(can_read, GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER, "the read buffer has no image")?;
        let agree = are_all_equal(all().map(|it| (it.definition.shape.samples(), it.definition.has_fixed_samples)));
        require(agree, GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, "the images' samples differ")?;
        let objects = self.attached[DEPTH_POINT..].iter().flatten().map(Attached::object);
        let is_supported = !profile.is_es() || are_all_equal(objects);
        require(is_supported, GL_FRAMEBUFFER_UNSUPPORTED, "the depth and stencil images differ")?;
        let is_layered = self.check_layers()?;

        let samples = all().next().map_or(1, |it| it.definition.shape.samples());
        let layer = |layer: usize| {
            let at = |point: usize| found[point].as_ref()?.layers.get(layer).cloned();
            let colors = selected[role as usize].map(|point| at(point?));
            Targets { bounds, samples, colors, depth: at(DEPTH_POINT), stencil: at(STENCIL_POINT), layers: Vec::new() }
        };
        let count = all().filter(|_| is_layered && role == Role::Draw).map(|it| it.layers.len()).max().unwrap_or(0);
        Ok(Targets { layers: (0..count).map(layer).map(Arc::new).collect(), ..layer(0) })
    }

    /// Returns whether the attachments are layered.
    fn check_layers(&self) -> Result<bool, Incomplete> {
        const STATUS: GLenum = GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS;
        let shapes = |end: usize| self.attached[..end].iter().flatten().map(Attached::layered_shape);
        require(are_all_equal(shapes(POINT_COUNT).map(|it| it.is_some())), STATUS, "only some images are layered")?;
        require(are_all_equal(shapes(DEPTH_POINT)), STATUS, "the layered colour images have different targets")?;
        Ok(shapes(POINT_COUNT).any(|shape| shape.is_some()))
    }
}

impl Context {
    pub(super) fn find_targets(&self, role: Role) -> Result<Targets, Incomplete> {
        let Some(object) = self.framebuffers.object(role) else {
            return Ok(self.framebuffers.drawable(role).ok_or(NO_DRAWABLE)?.targets(self.framebuffers.selected(role)));
        };
        require(!self.is_index_mode(), GL_FRAMEBUFFER_UNSUPPORTED, "framebuffer objects cannot hold colour indices")?;
        object.lock().targets(role, self.profile)
    }

    pub fn framebuffer_status(&self, target: GLenum) -> GlResult<GLenum> {
        let Err(Incomplete(status, reason)) = self.find_targets(roles(target)?[0]) else {
            return Ok(GL_FRAMEBUFFER_COMPLETE);
        };
        explain(format_args!("glCheckFramebufferStatus: {}: {reason}", Named(status)));
        Ok(status)
    }
}
