//! The switches of `glEnable`, apart from those that each texture unit has.

use super::per_fragment::draw_buffer;
use crate::context::prelude::*;
use crate::context::profile::{Api, Profile};
use crate::surface::MAX_DRAW_BUFFERS;

/// Lists each capability once, under the attribute group that saves it besides `GL_ENABLE_BIT`.
macro_rules! capabilities {
    ($($group:ident: $($capability:ident)+;)+) => {
        #[allow(non_camel_case_types)]
        enum Position {
            $($($capability,)+)+
        }

        #[inline(always)]
        const fn bit(capability: GLenum) -> Option<u128> {
            match capability {
                $($($capability => Some(1 << Position::$capability as u32),)+)+
                _ => None,
            }
        }

        const GROUPS: &[(GLbitfield, u128)] = &[$(($group, 0 $(| 1 << Position::$capability as u32)+)),+];
    };
}

capabilities! {
    GL_TRANSFORM_BIT: GL_NORMALIZE GL_RESCALE_NORMAL GL_DEPTH_CLAMP
        GL_CLIP_PLANE0 GL_CLIP_PLANE1 GL_CLIP_PLANE2 GL_CLIP_PLANE3 GL_CLIP_PLANE4 GL_CLIP_PLANE5
        GL_CLIP_DISTANCE6 GL_CLIP_DISTANCE7;
    GL_LIGHTING_BIT: GL_LIGHTING GL_COLOR_MATERIAL
        GL_LIGHT0 GL_LIGHT1 GL_LIGHT2 GL_LIGHT3 GL_LIGHT4 GL_LIGHT5 GL_LIGHT6 GL_LIGHT7;
    GL_FOG_BIT: GL_FOG GL_COLOR_SUM;
    GL_POINT_BIT: GL_POINT_SMOOTH GL_POINT_SPRITE;
    GL_LINE_BIT: GL_LINE_SMOOTH GL_LINE_STIPPLE;
    GL_POLYGON_BIT: GL_CULL_FACE GL_POLYGON_SMOOTH GL_POLYGON_STIPPLE
        GL_POLYGON_OFFSET_POINT GL_POLYGON_OFFSET_LINE GL_POLYGON_OFFSET_FILL;
    GL_MULTISAMPLE_BIT: GL_MULTISAMPLE GL_SAMPLE_ALPHA_TO_COVERAGE GL_SAMPLE_ALPHA_TO_ONE GL_SAMPLE_COVERAGE
        GL_SAMPLE_MASK;
    GL_TEXTURE_BIT: GL_SHARED_TEXTURE_PALETTE_EXT;
    GL_SCISSOR_BIT: GL_SCISSOR_TEST;
    GL_STENCIL_BUFFER_BIT: GL_STENCIL_TEST GL_STENCIL_TEST_TWO_SIDE_EXT;
    GL_DEPTH_BUFFER_BIT: GL_DEPTH_TEST;
    GL_COLOR_BUFFER_BIT: GL_ALPHA_TEST GL_BLEND GL_DITHER GL_INDEX_LOGIC_OP GL_COLOR_LOGIC_OP GL_FRAMEBUFFER_SRGB;
    GL_ENABLE_BIT: GL_TEXTURE_CUBE_MAP_SEAMLESS GL_RASTERIZER_DISCARD
        GL_VERTEX_PROGRAM_ARB GL_FRAGMENT_PROGRAM_ARB GL_VERTEX_PROGRAM_POINT_SIZE GL_VERTEX_PROGRAM_TWO_SIDE;
    GL_PIXEL_MODE_BIT: GL_COLOR_TABLE GL_POST_CONVOLUTION_COLOR_TABLE GL_POST_COLOR_MATRIX_COLOR_TABLE
        GL_CONVOLUTION_1D GL_CONVOLUTION_2D GL_SEPARABLE_2D GL_HISTOGRAM GL_MINMAX;
    GL_EVAL_BIT: GL_AUTO_NORMAL
        GL_MAP1_COLOR_4 GL_MAP1_INDEX GL_MAP1_NORMAL GL_MAP1_TEXTURE_COORD_1 GL_MAP1_TEXTURE_COORD_2
        GL_MAP1_TEXTURE_COORD_3 GL_MAP1_TEXTURE_COORD_4 GL_MAP1_VERTEX_3 GL_MAP1_VERTEX_4
        GL_MAP2_COLOR_4 GL_MAP2_INDEX GL_MAP2_NORMAL GL_MAP2_TEXTURE_COORD_1 GL_MAP2_TEXTURE_COORD_2
        GL_MAP2_TEXTURE_COORD_3 GL_MAP2_TEXTURE_COORD_4 GL_MAP2_VERTEX_3 GL_MAP2_VERTEX_4;
}

/// `GL_BLEND` has the first draw buffer's bit. Those of the others are the highest.
const fn blend_bit(draw_buffer: usize) -> u128 {
    1 << if draw_buffer == 0 { Position::GL_BLEND as u32 } else { u128::BITS - draw_buffer as u32 }
}

/// With the bits of all draw buffers, if it has that of `GL_BLEND`.
fn for_all_buffers(bits: u128) -> u128 {
    if bits & blend_bit(0) == 0 { bits } else { (1..MAX_DRAW_BUFFERS).map(blend_bit).sum::<u128>() | bits }
}

fn indexed_bit(capability: GLenum, index: GLuint) -> GlResult<u128> {
    ensure!(capability == GL_BLEND, GL_INVALID_ENUM, "{} is not an indexed capability", Named(capability));
    draw_buffer(index).map(blend_bit)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Capabilities(u128);

impl Default for Capabilities {
    fn default() -> Self {
        Self([GL_DITHER, GL_MULTISAMPLE].into_iter().filter_map(bit).sum())
    }
}

impl Capabilities {
    #[inline(always)]
    pub fn has(&self, capability: GLenum) -> bool {
        bit(capability).is_some_and(|bit| self.0 & bit != 0)
    }

    #[inline(always)]
    pub fn blends(&self, draw_buffer: usize) -> bool {
        self.0 & blend_bit(draw_buffer) != 0
    }

    pub fn has_indexed(&self, capability: GLenum, index: GLuint) -> GlResult<bool> {
        indexed_bit(capability, index).map(|bit| self.0 & bit != 0)
    }

    pub fn set_indexed(&mut self, capability: GLenum, index: GLuint, on: bool) -> GlResult {
        indexed_bit(capability, index).map(|bit| self.0 = if on { self.0 | bit } else { self.0 & !bit })
    }

    /// What a profile has no switch for, because it is always so.
    pub fn switch_on_what_is_implied(&mut self, profile: &Profile) {
        let implied: &[GLenum] = match profile.api {
            Api::Compatibility => &[],
            Api::Core => &[GL_POINT_SPRITE],
            Api::Es => &[GL_POINT_SPRITE, GL_PROGRAM_POINT_SIZE, GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_FRAMEBUFFER_SRGB],
        };
        self.0 |= implied.iter().copied().filter_map(bit).sum::<u128>();
    }

    /// Takes from `saved` the capabilities that belong to `groups`.
    pub fn restore(&mut self, saved: Self, groups: GLbitfield) {
        let restored = GROUPS.iter().filter(|(group, _)| groups & (group | GL_ENABLE_BIT) != 0);
        let mask = for_all_buffers(restored.map(|(_, members)| members).sum());
        self.0 = self.0 & !mask | saved.0 & mask;
    }
}

impl Context {
    pub fn set_enabled(&mut self, capability: GLenum, on: bool) -> GlResult {
        let Some(bit) = bit(self.profile.known(capability)?) else {
            let known = self.has_switch(capability)
                && (self.set_texture_capability(capability, on)?
                    || self.debug.set_capability(capability, on)
                    || self.arrays.set_enabled(capability, on).is_ok());
            return if known { Ok(()) } else { Err(unknown(capability, "capability")) };
        };
        let (old, bits) = (self.state.enabled.0, for_all_buffers(bit));
        let new = if on { old | bits } else { old & !bits };
        if new != old {
            if capability == GL_COLOR_MATERIAL {
                self.update_tracked_materials();
            }
            self.state.enabled.0 = new;
        }
        Ok(())
    }

    /// The names of texture targets and of the vertex array outlive the switches of fixed function that they also name.
    fn has_switch(&self, capability: GLenum) -> bool {
        self.profile.is_compatibility()
            || (capability != GL_VERTEX_ARRAY && self.texture_capability(capability).is_none())
    }

    /// The state of a capability, if it is one.
    pub fn capability(&self, capability: GLenum) -> Option<bool> {
        (bit(capability).map(|bit| self.state.enabled.0 & bit != 0))
            .or_else(|| self.texture_capability(capability))
            .or_else(|| self.debug.capability(capability))
            .or_else(|| self.arrays.is_enabled(capability))
            .filter(|_| self.has_switch(capability))
    }
}
