//! The state of the per-fragment operations, the write masks and the clear values (sections 4.1 and 4.2).

use super::{ClampColor, Faces, State, checked_box};
use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::fragment::{Blend, BlendEquation, BlendFactor, BlendFunction, LogicOp, StencilAction};
use crate::simd::Compare;
use crate::surface::MAX_DRAW_BUFFERS;

gl_enum!(Compare, "comparison function" {
    GL_NEVER => Never,
    GL_LESS => Less,
    GL_EQUAL => Equal,
    GL_LEQUAL => LessOrEqual,
    GL_GREATER => Greater,
    GL_NOTEQUAL => NotEqual,
    GL_GEQUAL => GreaterOrEqual,
    GL_ALWAYS => Always,
});

gl_enum!(StencilAction, "stencil operation" {
    GL_KEEP => Keep,
    GL_ZERO => Zero,
    GL_REPLACE => Replace,
    GL_INCR => Increment,
    GL_DECR => Decrement,
    GL_INVERT => Invert,
    GL_INCR_WRAP => IncrementWrapping,
    GL_DECR_WRAP => DecrementWrapping,
});

gl_enum!(BlendEquation, "blend equation" {
    GL_FUNC_ADD => Add,
    GL_FUNC_SUBTRACT => Subtract,
    GL_FUNC_REVERSE_SUBTRACT => ReverseSubtract,
    GL_MIN => Min,
    GL_MAX => Max,
});

gl_enum!(BlendFactor, "blend factor" {
    GL_ZERO => Zero,
    GL_ONE => One,
    GL_SRC_COLOR => SourceColor,
    GL_ONE_MINUS_SRC_COLOR => OneMinusSourceColor,
    GL_DST_COLOR => DestinationColor,
    GL_ONE_MINUS_DST_COLOR => OneMinusDestinationColor,
    GL_SRC_ALPHA => SourceAlpha,
    GL_ONE_MINUS_SRC_ALPHA => OneMinusSourceAlpha,
    GL_DST_ALPHA => DestinationAlpha,
    GL_ONE_MINUS_DST_ALPHA => OneMinusDestinationAlpha,
    GL_CONSTANT_COLOR => ConstantColor,
    GL_ONE_MINUS_CONSTANT_COLOR => OneMinusConstantColor,
    GL_CONSTANT_ALPHA => ConstantAlpha,
    GL_ONE_MINUS_CONSTANT_ALPHA => OneMinusConstantAlpha,
    GL_SRC_ALPHA_SATURATE => SourceAlphaSaturate,
    GL_SRC1_COLOR => Source1Color,
    GL_ONE_MINUS_SRC1_COLOR => OneMinusSource1Color,
    GL_SRC1_ALPHA => Source1Alpha,
    GL_ONE_MINUS_SRC1_ALPHA => OneMinusSource1Alpha,
});

/// The sixteen enumerants are consecutive, and their low bits are the operation's truth table.
impl GlEnum for LogicOp {
    const WHAT: &str = "logic operation";

    fn from_gl(value: GLenum) -> Option<Self> {
        (GL_CLEAR..=GL_SET).contains(&value).then(|| Self((value - GL_CLEAR) as u8))
    }

    fn to_gl(self) -> GLenum {
        GL_CLEAR + GLenum::from(self.0)
    }
}

#[derive(Clone)]
pub struct Multisample {
    pub coverage: f32,
    pub invert_coverage: bool,
    /// The samples that `GL_SAMPLE_MASK` keeps.
    pub mask: GLbitfield,
}

impl Default for Multisample {
    fn default() -> Self {
        Self { coverage: 1.0, invert_coverage: false, mask: GLbitfield::MAX }
    }
}

impl Multisample {
    pub fn set_mask(&mut self, word: GLuint, mask: GLbitfield) -> GlResult {
        check_mask_word(word).map(|()| self.mask = mask)
    }

    pub fn query_mask(&self, pname: GLenum, word: GLuint) -> Option<GlResult<Value>> {
        (pname == GL_SAMPLE_MASK_VALUE).then(|| check_mask_word(word).map(|()| self.mask.into()))
    }
}

fn check_mask_word(word: GLuint) -> GlResult {
    ensure!(word == 0, GL_INVALID_VALUE, "the sample mask has one word");
    Ok(())
}

#[derive(Clone, Default)]
pub struct Scissor {
    /// `x`, `y`, width and height.
    pub area: [GLint; 4],
}

impl Scissor {
    pub fn set(&mut self, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
        checked_box(x, y, width, height).map(|area| self.area = area)
    }
}

#[derive(Clone, Copy)]
pub struct StencilFace {
    pub compare: Compare,
    pub reference: GLint,
    pub value_mask: GLuint,
    pub write_mask: GLuint,
    /// When the stencil test fails, when the depth test fails, and when both pass.
    pub actions: [StencilAction; 3],
}

#[derive(Clone)]
pub struct StencilBuffer {
    /// Front, back, and the back of EXT_stencil_two_side, which has one of its own.
    faces: [StencilFace; 3],
    back_is_active: bool,
    pub clear: GLint,
}

impl Default for StencilBuffer {
    fn default() -> Self {
        let face = StencilFace {
            compare: Compare::Always,
            reference: 0,
            value_mask: GLuint::MAX,
            write_mask: GLuint::MAX,
            actions: [StencilAction::Keep; 3],
        };
        Self { faces: [face; 3], back_is_active: false, clear: 0 }
    }
}

impl StencilBuffer {
    /// Changes the faces that a command names or, if it names none, those that are active.
    pub fn change(&mut self, faces: Option<Faces>, change: impl FnMut(&mut StencilFace)) {
        let range = match faces {
            None if self.back_is_active => 2..3,
            None | Some(Faces::Both) => 0..2,
            Some(Faces::Front) => 0..1,
            Some(Faces::Back) => 1..2,
        };
        self.faces[range].iter_mut().for_each(change);
    }

    pub fn tested_faces(&self, is_two_sided: bool) -> [StencilFace; 2] {
        [self.faces[0], self.faces[1 + usize::from(is_two_sided)]]
    }

    pub fn set_active_face(&mut self, face: Faces) -> GlResult {
        ensure!(face != Faces::Both, GL_INVALID_ENUM, "only one face can be active");
        self.back_is_active = face == Faces::Back;
        Ok(())
    }

    pub fn set_function(&mut self, faces: Option<Faces>, compare: GLenum, reference: GLint, mask: GLuint) -> GlResult {
        let compare = compare.parse()?;
        self.change(faces, |face| (face.compare, face.reference, face.value_mask) = (compare, reference, mask));
        Ok(())
    }

    pub fn set_actions(&mut self, faces: Option<Faces>, [fail, depth_fail, pass]: [GLenum; 3]) -> GlResult {
        let actions = [fail.parse()?, depth_fail.parse()?, pass.parse()?];
        self.change(faces, |face| face.actions = actions);
        Ok(())
    }

    /// The mask for clears and pixel rectangles, which count as front-facing.
    pub fn front_write_mask(&self) -> u8 {
        self.faces[0].write_mask as u8
    }
}

#[derive(Clone)]
pub struct DepthBuffer {
    pub compare: Compare,
    pub writable: bool,
    pub clear: f64,
}

impl Default for DepthBuffer {
    fn default() -> Self {
        Self { compare: Compare::Less, writable: true, clear: 1.0 }
    }
}

#[derive(Clone)]
pub struct ColorBuffer {
    pub alpha_compare: Compare,
    pub alpha_reference: f32,
    pub blend: Blend,
    pub logic_op: LogicOp,
    /// By draw buffer.
    pub writable: [[bool; 4]; MAX_DRAW_BUFFERS],
    pub index_mask: GLuint,
    pub clear: [f32; 4],
    pub clear_index: f32,
    pub clamp_fragment: ClampColor,
    pub clamp_read: ClampColor,
}

impl Default for ColorBuffer {
    fn default() -> Self {
        Self {
            alpha_compare: Compare::Always,
            alpha_reference: 0.0,
            blend: Blend { color: BlendFunction::REPLACE, alpha: BlendFunction::REPLACE, constant: [0.0; 4] },
            logic_op: LogicOp::COPY,
            writable: [[true; 4]; _],
            index_mask: GLuint::MAX,
            clear: [0.0; 4],
            clear_index: 0.0,
            clamp_fragment: ClampColor::FixedOnly,
            clamp_read: ClampColor::FixedOnly,
        }
    }
}

pub(super) fn draw_buffer(index: GLuint) -> GlResult<usize> {
    ensure!((index as usize) < MAX_DRAW_BUFFERS, GL_INVALID_VALUE, "there is no draw buffer {index}");
    Ok(index as usize)
}

impl ColorBuffer {
    pub fn set_writable(&mut self, index: GLuint, writable: [bool; 4]) -> GlResult {
        draw_buffer(index).map(|index| self.writable[index] = writable)
    }

    /// Each pair is a source and a destination factor.
    pub fn set_blend_factors(&mut self, color: [GLenum; 2], alpha: [GLenum; 2], profile: &Profile) -> GlResult {
        let parse = |[source, destination]: [GLenum; 2], function: BlendFunction| {
            let is_allowed = destination != GL_SRC_ALPHA_SATURATE || profile.version.0 >= 3;
            ensure!(is_allowed, GL_INVALID_ENUM, "only a source factor can saturate");
            Ok(BlendFunction { source: profile.parse(source)?, destination: profile.parse(destination)?, ..function })
        };
        (self.blend.color, self.blend.alpha) = (parse(color, self.blend.color)?, parse(alpha, self.blend.alpha)?);
        Ok(())
    }

    pub fn set_blend_equations(&mut self, color: GLenum, alpha: GLenum) -> GlResult {
        (self.blend.color.equation, self.blend.alpha.equation) = (color.parse()?, alpha.parse()?);
        Ok(())
    }
}

impl State {
    pub fn query_draw_buffer(&self, pname: GLenum, index: GLuint) -> Option<GlResult<Value>> {
        Some(match pname {
            GL_BLEND => self.enabled.has_indexed(pname, index).map(Value::from),
            GL_COLOR_WRITEMASK => draw_buffer(index).map(|index| self.color.writable[index].map(u8::from).into()),
            _ => return None,
        })
    }

    pub(super) fn query_per_fragment(&self, pname: GLenum) -> Option<Value> {
        let Self { multisample, stencil, depth, color, .. } = self;
        let (face, back) = (&stencil.faces[2 * usize::from(stencil.back_is_active)], &stencil.faces[1]);
        Some(match pname {
            GL_SAMPLE_COVERAGE_VALUE => multisample.coverage.into(),
            GL_SAMPLE_COVERAGE_INVERT => multisample.invert_coverage.into(),
            GL_MAX_SAMPLE_MASK_WORDS => 1.into(),
            GL_SCISSOR_BOX => self.scissor.area.into(),
            GL_ALPHA_TEST_FUNC => color.alpha_compare.into(),
            GL_ALPHA_TEST_REF => Value::normalized([color.alpha_reference]),
            GL_ACTIVE_STENCIL_FACE_EXT => if stencil.back_is_active { GL_BACK } else { GL_FRONT }.into(),
            GL_STENCIL_FUNC => face.compare.into(),
            GL_STENCIL_REF => face.reference.clamp(0, u8::MAX.into()).into(),
            GL_STENCIL_VALUE_MASK => face.value_mask.into(),
            GL_STENCIL_WRITEMASK => face.write_mask.into(),
            GL_STENCIL_FAIL => face.actions[0].into(),
            GL_STENCIL_PASS_DEPTH_FAIL => face.actions[1].into(),
            GL_STENCIL_PASS_DEPTH_PASS => face.actions[2].into(),
            GL_STENCIL_BACK_FUNC => back.compare.into(),
            GL_STENCIL_BACK_REF => back.reference.clamp(0, u8::MAX.into()).into(),
            GL_STENCIL_BACK_VALUE_MASK => back.value_mask.into(),
            GL_STENCIL_BACK_WRITEMASK => back.write_mask.into(),
            GL_STENCIL_BACK_FAIL => back.actions[0].into(),
            GL_STENCIL_BACK_PASS_DEPTH_FAIL => back.actions[1].into(),
            GL_STENCIL_BACK_PASS_DEPTH_PASS => back.actions[2].into(),
            GL_STENCIL_CLEAR_VALUE => stencil.clear.into(),
            GL_DEPTH_FUNC => depth.compare.into(),
            GL_DEPTH_WRITEMASK => depth.writable.into(),
            GL_DEPTH_CLEAR_VALUE => Value::normalized([depth.clear]),
            GL_BLEND_SRC | GL_BLEND_SRC_RGB => color.blend.color.source.into(),
            GL_BLEND_DST | GL_BLEND_DST_RGB => color.blend.color.destination.into(),
            GL_BLEND_SRC_ALPHA => color.blend.alpha.source.into(),
            GL_BLEND_DST_ALPHA => color.blend.alpha.destination.into(),
            GL_BLEND_EQUATION => color.blend.color.equation.into(),
            GL_BLEND_EQUATION_ALPHA => color.blend.alpha.equation.into(),
            GL_BLEND_COLOR => Value::normalized(color.blend.constant),
            GL_LOGIC_OP_MODE => color.logic_op.into(),
            GL_COLOR_WRITEMASK => color.writable[0].map(u8::from).into(),
            GL_INDEX_WRITEMASK => color.index_mask.into(),
            GL_COLOR_CLEAR_VALUE => Value::normalized(color.clear),
            GL_INDEX_CLEAR_VALUE => color.clear_index.into(),
            GL_CLAMP_FRAGMENT_COLOR => color.clamp_fragment.into(),
            GL_CLAMP_READ_COLOR => color.clamp_read.into(),
            GL_ACCUM_CLEAR_VALUE => Value::normalized(self.clear_accum),
            _ => return None,
        })
    }
}
