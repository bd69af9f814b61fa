//! Queries of the bound framebuffers and their attachments (ARB_framebuffer_object, sections 4.4.5 and 6.1.15).

use super::attachments::{Attached, COLOR_POINT_COUNT, DEPTH_POINT, STENCIL_POINT, color_point, points};
use super::objects::State;
use super::renderbuffers::reported_samples;
use super::window::Bound;
use super::{Role, roles};
use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::context::texture::component_type;
use crate::format::Number;
use crate::platform::settings::MAX_DIMENSION;
use crate::raster::SAMPLE_OFFSETS;
use crate::surface::{Buffer, Format, Layout, MAX_DRAW_BUFFERS, SAMPLE_COUNT, Visual};
use crate::texture::Shape;

/// The bits of red, green, blue, alpha, depth and stencil.
type Bits = [u8; 6];

fn bits_if(present: bool, bits: u8) -> u8 {
    if present { bits } else { 0 }
}

fn bits_of(attached: &Attached) -> Bits {
    attached.inspect(|image| image.definition.format.buffer_bits()).unwrap_or_default()
}

fn layout_of(attached: &Attached) -> Option<Layout> {
    attached.inspect(|image| *image.texels.layout())
}

/// Whether red, green, blue and alpha can be negative.
fn signed_components(layout: Layout) -> [u8; 4] {
    let is_signed = matches!(layout.format.number(), Number::Signed | Number::Half | Number::Float);
    layout.color_bits().map(|bits| u8::from(is_signed && bits > 0))
}

impl State {
    fn bits(&self) -> Bits {
        let at = |point: usize| self.attached[point].as_ref().map(bits_of).unwrap_or_default();
        let [red, green, blue, alpha, ..] = at(color_point(self.selection[Role::Draw as usize][0]).unwrap_or(0));
        [red, green, blue, alpha, at(DEPTH_POINT)[4], at(STENCIL_POINT)[5]]
    }

    /// The visual that has the same samples, and none of what only drawables have.
    fn visual(&self, own: Visual) -> Visual {
        let has_samples = |attached: &Attached| attached.inspect(|image| image.definition.shape.samples()) > Some(1);
        let multisampled = self.attached.iter().flatten().any(has_samples);
        Visual { double_buffered: false, has_accum: false, multisampled, ..own }
    }
}

fn drawable_bits(visual: &Visual) -> Bits {
    let [red, green, blue, alpha] = visual.color_layout(0, 0).color_bits();
    [red, green, blue, alpha, visual.depth.map_or(0, Format::depth_bits), bits_if(visual.has_stencil, 8)]
}

/// What is attached somewhere.
enum Occupant {
    Nothing,
    Drawable(Buffer),
    Object(Attached),
}

impl Occupant {
    fn of_drawable(bound: Option<&Bound>, attachment: GLenum) -> GlResult<Self> {
        let buffer = match attachment {
            GL_FRONT_LEFT | GL_BACK_LEFT => bound.and_then(|bound| bound.colors(attachment).ok()?[0]),
            GL_DEPTH => bound.and_then(|bound| bound.buffers.depth.as_ref()),
            GL_STENCIL => bound.and_then(|bound| bound.buffers.stencil.as_ref()),
            GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => None,
            _ => return Err(unknown(attachment, "buffer of a drawable")),
        };
        Ok(buffer.cloned().map_or(Self::Nothing, Self::Drawable))
    }

    fn of_object(state: &State, attachment: GLenum, profile: &Profile) -> GlResult<Self> {
        let attached = &state.attached[points(attachment, profile)?];
        let objects = attached.iter().map(|point| point.as_ref().map(Attached::object));
        ensure!(
            objects.clone().min() == objects.max(),
            GL_INVALID_OPERATION,
            "depth and stencil have different objects"
        );
        Ok(attached[0].clone().map_or(Self::Nothing, Self::Object))
    }

    fn bits(&self) -> Bits {
        match self {
            Self::Nothing => Bits::default(),
            Self::Object(attached) => bits_of(attached),
            Self::Drawable(buffer) => {
                let ([red, green, blue, alpha], format) = (buffer.layout().color_bits(), buffer.layout().format);
                [red, green, blue, alpha, format.depth_bits(), bits_if(format == Format::Stencil8, 8)]
            }
        }
    }

    fn layout(&self) -> Option<Layout> {
        match self {
            Self::Nothing => None,
            Self::Object(attached) => layout_of(attached),
            Self::Drawable(buffer) => Some(*buffer.layout()),
        }
    }

    fn query(&self, pname: GLenum, index_type: Option<GLenum>) -> GlResult<Value> {
        Ok(match (pname, self) {
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Self::Nothing) => GL_NONE.into(),
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Self::Drawable(_)) => GL_FRAMEBUFFER_DEFAULT.into(),
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Self::Object(attached)) => attached.object().0.into(),
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Self::Nothing) => 0.into(),
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Self::Object(attached)) => attached.object().1.into(),
            (_, Self::Nothing) => fail!(GL_INVALID_OPERATION, "nothing is attached there"),
            (GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, _) => {
                self.bits()[(pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize].into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) => {
                index_type.or(self.layout().map(|layout| component_type(layout.format))).unwrap_or(GL_NONE).into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) => {
                if self.layout().is_some_and(|layout| layout.is_srgb) { GL_SRGB } else { GL_LINEAR }.into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, Self::Object(Attached::Texture { slot, .. })) => {
                slot.level.into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, Self::Object(Attached::Texture { layer, .. })) => {
                layer.unwrap_or(0).into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_LAYERED, Self::Object(Attached::Texture { layer, .. })) => {
                layer.is_none().into()
            }
            (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, Self::Object(Attached::Texture { slot, .. })) => {
                if slot.shape == Shape::Cube { GL_TEXTURE_CUBE_MAP_POSITIVE_X + slot.face as GLenum } else { 0 }.into()
            }
            _ => return Err(unknown(pname, "parameter of this attachment")),
        })
    }
}

impl Context {
    pub fn query_attachment(&self, target: GLenum, attachment: GLenum, pname: GLenum) -> GlResult<Value> {
        let role = roles(target)?[0];
        let attachment = match attachment {
            GL_BACK if self.profile.is_es() && self.visual.double_buffered => GL_BACK_LEFT,
            GL_BACK if self.profile.is_es() => GL_FRONT_LEFT,
            _ => attachment,
        };
        let is_ambiguous =
            (attachment, pname) == (GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE);
        ensure!(!is_ambiguous, GL_INVALID_OPERATION, "depth and stencil have different types");
        let occupant = match self.framebuffers.object(role) {
            Some(object) => Occupant::of_object(&object.lock(), attachment, self.profile),
            None => Occupant::of_drawable(self.framebuffers.drawable(role), attachment),
        }?;
        let holds_indices = matches!(attachment, GL_STENCIL | GL_STENCIL_ATTACHMENT)
            || matches!(&occupant, Occupant::Drawable(buffer) if buffer.layout().format == Format::Index8);
        if pname == GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING && occupant.layout().is_some() && !self.heeds_srgb(role) {
            return Ok(GL_LINEAR.into());
        }
        // Without colour indices, stencil indices count as integers.
        let index_type = if self.profile.is_compatibility() { GL_INDEX } else { GL_UNSIGNED_INT };
        occupant.query(self.profile.known(pname)?, holds_indices.then_some(index_type))
    }

    /// Those of the images that the selected buffers name, whether or not the framebuffer is complete.
    fn selected_layouts(&self, role: Role) -> [Option<Layout>; MAX_DRAW_BUFFERS] {
        let names = self.framebuffers.selected(role);
        let Some(object) = self.framebuffers.object(role) else {
            return names.map(|name| (name != GL_NONE).then(|| self.visual.color_layout(0, 0)));
        };
        let state = object.lock();
        names.map(|name| layout_of(state.attached[color_point(name)?].as_ref()?))
    }

    fn draw_layouts(&self) -> [Option<Layout>; MAX_DRAW_BUFFERS] {
        self.selected_layouts(Role::Draw)
    }

    pub(in crate::context) fn read_layout(&self) -> Option<Layout> {
        self.selected_layouts(Role::Read)[0]
    }

    /// Whether the attached images that are selected all have the same internal format. A drawable's suits any.
    pub(in crate::context) fn reads_and_draws_one_format(&self) -> bool {
        let formats = [Role::Read, Role::Draw].map(|role| {
            let state = self.framebuffers.object(role)?.lock();
            let attached = |name| state.attached[color_point(name)?].as_ref();
            Some(state.selection[role as usize].map(|name| attached(name)?.inspect(|it| it.definition.format.name)))
        });
        let names = formats.into_iter().flatten().flatten().flatten();
        names.clone().min() == names.max()
    }

    /// OpenGL ES calls a drawable's only buffer the back one.
    fn reported_selection(&self, role: Role) -> [GLenum; MAX_DRAW_BUFFERS] {
        self.framebuffers
            .selected(role)
            .map(|name| if name == GL_FRONT && self.profile.is_es() { GL_BACK } else { name })
    }

    pub(in crate::context) fn draws_to_floats(&self) -> bool {
        self.draw_layouts().iter().flatten().any(|layout| layout.format.number().is_float())
    }

    /// That of the framebuffer that is drawn to.
    fn draw_visual(&self) -> Visual {
        self.framebuffers.object(Role::Draw).map_or(self.visual, |object| object.lock().visual(self.visual))
    }

    pub fn query_sample(&self, pname: GLenum, index: GLuint) -> GlResult<Value> {
        ensure!(pname == GL_SAMPLE_POSITION, GL_INVALID_ENUM, "{} is not a property of samples", Named(pname));
        let count = reported_samples(self.draw_visual().samples());
        ensure!((index as usize) < count, GL_INVALID_VALUE, "there are {count} samples, so no sample {index}");
        Ok(SAMPLE_OFFSETS[index as usize].map(|offset| offset + 0.5).into())
    }

    pub(in crate::context) fn query_framebuffer(&self, pname: GLenum) -> Option<Value> {
        let framebuffers = &self.framebuffers;
        let object = framebuffers.object(Role::Draw);
        let bits = || object.map_or_else(|| drawable_bits(&self.visual), |object| object.lock().bits());
        let visual = || self.draw_visual();
        Some(match pname {
            GL_DRAW_BUFFER => self.reported_selection(Role::Draw)[0].into(),
            GL_DRAW_BUFFER0..=GL_DRAW_BUFFER15 => {
                (*self.reported_selection(Role::Draw).get((pname - GL_DRAW_BUFFER0) as usize)?).into()
            }
            GL_MAX_DRAW_BUFFERS => MAX_DRAW_BUFFERS.into(),
            GL_READ_BUFFER => self.reported_selection(Role::Read)[0].into(),
            GL_RGBA_FLOAT_MODE_ARB => self.draws_to_floats().into(),
            GL_RGBA_INTEGER_MODE_EXT => {
                self.draw_layouts().iter().flatten().any(|layout| layout.format.is_integer()).into()
            }
            GL_RGBA_SIGNED_COMPONENTS_EXT => self.draw_layouts()[0].map_or([0; 4], signed_components).into(),
            GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => self.draw_layouts().iter().flatten().any(|layout| layout.is_srgb).into(),
            GL_DRAW_FRAMEBUFFER_BINDING => object.map_or(0, |object| object.name).into(),
            GL_READ_FRAMEBUFFER_BINDING => framebuffers.object(Role::Read).map_or(0, |object| object.name).into(),
            GL_RENDERBUFFER_BINDING => framebuffers.renderbuffer.as_ref().map_or(0, |bound| bound.name).into(),
            GL_MAX_COLOR_ATTACHMENTS => COLOR_POINT_COUNT.into(),
            GL_MAX_RENDERBUFFER_SIZE => MAX_DIMENSION.into(),
            GL_MAX_SAMPLES => SAMPLE_COUNT.into(),
            GL_RGBA_MODE => (!self.is_index_mode()).into(),
            GL_INDEX_MODE => self.is_index_mode().into(),
            GL_DOUBLEBUFFER => visual().double_buffered.into(),
            GL_STEREO | GL_AUX_BUFFERS => 0.into(),
            GL_SAMPLE_BUFFERS => visual().multisampled.into(),
            GL_SAMPLES => reported_samples(visual().samples()).into(),
            GL_INDEX_BITS => bits_if(self.is_index_mode(), 8).into(),
            GL_RED_BITS..=GL_STENCIL_BITS => bits()[(pname - GL_RED_BITS) as usize].into(),
            GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => bits_if(visual().has_accum, 16).into(),
            _ => return None,
        })
    }
}
