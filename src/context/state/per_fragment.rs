//! The state of the per-fragment operations, the write masks and the clear values (sections 4.1 and 4.2).

use super::{ClampColor, Faces, State, checked_box};
use crate::context::prelude::*;
use crate::fragment::{Blend, BlendEquation, BlendFactor, BlendFunction, LogicOp, StencilAction};
use crate::simd::Compare;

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
}

impl Default for Multisample {
    fn default() -> Self {
        Self { coverage: 1.0, invert_coverage: false }
    }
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
    /// Front and back (EXT_stencil_two_side).
    pub faces: [StencilFace; 2],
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
        Self { faces: [face; 2], back_is_active: false, clear: 0 }
    }
}

impl StencilBuffer {
    pub fn active_face(&mut self) -> &mut StencilFace {
        &mut self.faces[usize::from(self.back_is_active)]
    }

    pub fn set_active_face(&mut self, face: Faces) -> GlResult {
        ensure!(face != Faces::Both, GL_INVALID_ENUM, "only one face can be active");
        self.back_is_active = face == Faces::Back;
        Ok(())
    }

    pub fn set_function(&mut self, compare: Compare, reference: GLint, value_mask: GLuint) {
        let face = self.active_face();
        (face.compare, face.reference, face.value_mask) = (compare, reference, value_mask);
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
    pub writable: [bool; 4],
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
            writable: [true; 4],
            index_mask: GLuint::MAX,
            clear: [0.0; 4],
            clear_index: 0.0,
            clamp_fragment: ClampColor::FixedOnly,
            clamp_read: ClampColor::FixedOnly,
        }
    }
}

impl ColorBuffer {
    /// Each pair is a source and a destination factor.
    pub fn set_blend_factors(&mut self, color: [GLenum; 2], alpha: [GLenum; 2]) -> GlResult {
        let parse = |[source, destination]: [GLenum; 2], function: BlendFunction| {
            ensure!(destination != GL_SRC_ALPHA_SATURATE, GL_INVALID_ENUM, "only a source factor can saturate");
            Ok(BlendFunction { source: source.parse()?, destination: destination.parse()?, ..function })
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
    pub(super) fn query_per_fragment(&self, pname: GLenum) -> Option<Value> {
        let Self { multisample, stencil, depth, color, .. } = self;
        let face = &stencil.faces[usize::from(stencil.back_is_active)];
        Some(match pname {
            GL_SAMPLE_COVERAGE_VALUE => multisample.coverage.into(),
            GL_SAMPLE_COVERAGE_INVERT => multisample.invert_coverage.into(),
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
            GL_COLOR_WRITEMASK => color.writable.map(u8::from).into(),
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
