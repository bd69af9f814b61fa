//! Whether colours are limited to 0..=1 (ARB_color_buffer_float).

use crate::context::prelude::*;
use crate::format::Number;
use crate::surface::{Attachment, Targets};

// `GL_FALSE` and `GL_TRUE`, as enumerants.
gl_enum! {
    pub enum ClampColor, "clamping mode" { GL_ZERO => Never, GL_ONE => Always, GL_FIXED_ONLY => FixedOnly }
}

impl ClampColor {
    /// For colours that are drawn to these buffers, or read from them.
    pub fn applies(self, targets: &Targets) -> bool {
        self.applies_if(|| {
            targets.colors.iter().flatten().any(|color| color.buffer.layout().format.number().is_float())
        })
    }

    fn applies_if(self, has_float_buffer: impl FnOnce() -> bool) -> bool {
        self == Self::Always || (self == Self::FixedOnly && !has_float_buffer())
    }
}

impl Context {
    pub fn set_color_clamping(&mut self, target: GLenum, clamp: GLenum) -> GlResult {
        match target {
            GL_CLAMP_VERTEX_COLOR => self.state.lighting.clamp_vertex = clamp.parse()?,
            GL_CLAMP_FRAGMENT_COLOR => self.state.color.clamp_fragment = clamp.parse()?,
            GL_CLAMP_READ_COLOR => self.state.color.clamp_read = clamp.parse()?,
            _ => return Err(unknown(target, "colour to clamp")),
        }
        Ok(())
    }

    /// Without fixed function there is no such clamp, only each buffer's own range. That comes to the same, and can be
    /// done in eight bits, unless a buffer holds negative values.
    pub(in crate::context) fn clamps_fragment_colors(&self, targets: &Targets) -> bool {
        let is_signed = |color: &Attachment| color.buffer.layout().format.number() == Number::Signed;
        let mode = self.state.color.clamp_fragment;
        let keeps_signs = mode == ClampColor::FixedOnly && !self.profile.is_compatibility();
        mode.applies(targets) && !(keeps_signs && targets.colors.iter().flatten().any(is_signed))
    }

    pub(in crate::context) fn clamps_vertex_colors(&self) -> bool {
        self.state.lighting.clamp_vertex.applies_if(|| self.draws_to_floats())
    }

    /// The colours that OpenGL once clamped when they were set are still reported so, if fragments are clamped.
    pub(in crate::context) fn clamp_if_color(&self, pname: GLenum, value: Value) -> Value {
        let is_color = matches!(
            pname,
            GL_ALPHA_TEST_REF
                | GL_BLEND_COLOR
                | GL_COLOR_CLEAR_VALUE
                | GL_FOG_COLOR
                | GL_TEXTURE_BORDER_COLOR
                | GL_TEXTURE_ENV_COLOR
        );
        if is_color && self.state.color.clamp_fragment.applies_if(|| self.draws_to_floats()) {
            value.clamped()
        } else {
            value
        }
    }
}
