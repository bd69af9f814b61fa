//! Rasterization and per-fragment state, attribute stacks and queries.

use relicgl::*;

use super::geometry::FACES;
use super::{Program, Step};

const CAPABILITIES: &[GLenum] = &[
    GL_ALPHA_TEST,
    GL_AUTO_NORMAL,
    GL_BLEND,
    GL_COLOR_LOGIC_OP,
    GL_COLOR_MATERIAL,
    GL_COLOR_SUM,
    GL_CULL_FACE,
    GL_DEBUG_OUTPUT,
    GL_DEPTH_CLAMP,
    GL_DEPTH_TEST,
    GL_DITHER,
    GL_FOG,
    GL_FRAMEBUFFER_SRGB,
    GL_INDEX_LOGIC_OP,
    GL_LIGHTING,
    GL_LINE_SMOOTH,
    GL_LINE_STIPPLE,
    GL_MULTISAMPLE,
    GL_NORMALIZE,
    GL_POINT_SMOOTH,
    GL_POINT_SPRITE,
    GL_POLYGON_OFFSET_FILL,
    GL_POLYGON_OFFSET_LINE,
    GL_POLYGON_OFFSET_POINT,
    GL_POLYGON_SMOOTH,
    GL_POLYGON_STIPPLE,
    GL_RESCALE_NORMAL,
    GL_SAMPLE_ALPHA_TO_COVERAGE,
    GL_SAMPLE_ALPHA_TO_ONE,
    GL_SAMPLE_COVERAGE,
    GL_SCISSOR_TEST,
    GL_STENCIL_TEST,
    GL_STENCIL_TEST_TWO_SIDE_EXT,
    GL_TEXTURE_CUBE_MAP_SEAMLESS,
];
const COMPARISONS: &[(GLenum, GLenum)] = &[(GL_NEVER, GL_ALWAYS)];
const FACTORS: &[(GLenum, GLenum)] =
    &[(GL_ZERO, GL_ONE), (GL_SRC_COLOR, GL_SRC_ALPHA_SATURATE), (GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA)];
const EQUATIONS: &[(GLenum, GLenum)] = &[(GL_FUNC_ADD, GL_FUNC_REVERSE_SUBTRACT)];
const STENCIL_OPERATIONS: &[(GLenum, GLenum)] = &[(GL_KEEP, GL_DECR), (GL_INCR_WRAP, GL_DECR_WRAP)];
const COLOR_BUFFERS: &[GLenum] =
    &[GL_FRONT, GL_FRONT, GL_NONE, GL_BACK, GL_FRONT_AND_BACK, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1];

pub const SWITCHES: &[Step] = &[
    |p| gl!(glEnable(p.of(CAPABILITIES))),
    |p| gl!(glEnable(p.of(CAPABILITIES))),
    |p| gl!(glEnable(p.of(CAPABILITIES))),
    |p| gl!(glDisable(p.of(CAPABILITIES))),
    |p| gl!(glPointSize(p.float())),
    |p| gl!(glLineWidth(p.float())),
    |p| gl!(glPolygonMode(p.of(FACES), p.among(&[(GL_POINT, GL_FILL)]))),
];

pub const STEPS: &[Step] = &[
    |p| gl!(glShadeModel(p.of(&[GL_FLAT, GL_SMOOTH]))),
    |p| gl!(glLineStipple(p.count(5), p.bits() as GLushort)),
    |p| gl!(glCullFace(p.of(FACES))),
    |p| gl!(glFrontFace(p.of(&[GL_CW, GL_CCW]))),
    |p| gl!(glPolygonOffset(p.float(), p.float())),
    |p| {
        let pname = p.among(&[(GL_POINT_SIZE_MIN, GL_POINT_DISTANCE_ATTENUATION)]);
        gl!(glPointParameterfv(pname, p.parameter(pname, Program::float)));
    },
    |p| {
        let pname = p.among(&[(GL_FOG_INDEX, GL_FOG_COLOR)]);
        gl!(glFogfv(pname, p.parameter(pname, Program::float)));
    },
    |p| gl!(glFogi(GL_FOG_MODE, p.of(&[GL_LINEAR, GL_EXP, GL_EXP2]).cast_signed())),
    |p| gl!(glFogi(GL_FOG_COORD_SRC, p.of(&[GL_FOG_COORD, GL_FRAGMENT_DEPTH]).cast_signed())),
    |p| gl!(glHint(p.among(&[(GL_PERSPECTIVE_CORRECTION_HINT, GL_FOG_HINT)]), p.of(&[GL_NICEST, GL_FASTEST]))),
    |p| gl!(glScissor(p.position(), p.position(), p.count(70), p.count(70))),
    |p| gl!(glSampleCoverage(p.float(), p.flag())),
    |p| gl!(glAlphaFunc(p.among(COMPARISONS), p.float())),
    |p| gl!(glStencilFunc(p.among(COMPARISONS), p.position(), p.bits())),
    |p| gl!(glStencilOp(p.among(STENCIL_OPERATIONS), p.among(STENCIL_OPERATIONS), p.among(STENCIL_OPERATIONS))),
    |p| gl!(glActiveStencilFaceEXT(p.of(FACES))),
    |p| gl!(glStencilFuncSeparate(p.of(FACES), p.among(COMPARISONS), p.position(), p.bits())),
    |p| gl!(glSampleMaski(p.offset().cast_unsigned(), p.bits())),
    |p| gl!(glClipControl(p.of(&[GL_LOWER_LEFT, GL_UPPER_LEFT]), p.of(&[GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE]))),
    |p| gl!(glClampColor(p.among(&[(GL_CLAMP_VERTEX_COLOR, GL_CLAMP_READ_COLOR)]), p.of(&[0, 1, GL_FIXED_ONLY]))),
    |p| gl!(glDepthFunc(p.among(COMPARISONS))),
    |p| gl!(glBlendFuncSeparate(p.among(FACTORS), p.among(FACTORS), p.among(FACTORS), p.among(FACTORS))),
    |p| gl!(glBlendFunc(p.among(FACTORS), p.among(FACTORS))),
    |p| gl!(glBlendEquationSeparateEXT(p.among(EQUATIONS), p.among(EQUATIONS))),
    |p| gl!(glBlendColor(p.float(), p.float(), p.float(), p.float())),
    |p| gl!(glLogicOp(p.among(&[(GL_CLEAR, GL_SET)]))),
    |p| gl!(glDrawBuffer(p.of(COLOR_BUFFERS))),
    |p| gl!(glReadBuffer(p.of(COLOR_BUFFERS))),
    |p| gl!(glColorMask(p.flag(), p.flag(), p.flag(), p.flag())),
    |p| gl!(glIndexMask(p.bits())),
    |p| gl!(glDepthMask(p.flag())),
    |p| gl!(glStencilMask(p.bits())),
    |p| {
        gl!(glClearColor(p.float(), p.float(), p.float(), p.float()));
        gl!(glClearAccum(p.float(), p.float(), p.float(), p.float()));
        gl!(glClearIndex(p.float()));
        gl!(glClearDepth(p.double()));
        gl!(glClearStencil(p.position()));
    },
    |p| (0..p.pick(&[1, 1, 1, 34])).for_each(|_| gl!(glPushAttrib(p.bits()))),
    |_| gl!(glPopAttrib()),
    |_| gl!(glPopAttrib()),
    |p| gl!(glPushClientAttrib(p.bits())),
    |_| gl!(glPopClientAttrib()),
    |p| if p.one_in(2) { gl!(glFlush()) } else { gl!(glFinish()) },
    query,
    query,
];

/// No state variable has more than 32 values. `c-tests/state` checks how many each has.
fn query(p: &mut Program) {
    let (first, values) = (p.any_enum(), p.room::<GLdouble>(32));
    for pname in first..first.saturating_add(4) {
        gl!(glGetDoublev(pname, values));
        gl!(glGetIntegerv(pname, values.cast()));
        gl!(glGetBooleanv(pname, values.cast()));
    }
    gl!(glGetPointerv(first, values.cast()));
    gl!(glIsEnabled(first));
    gl!(glGetString(first));
    gl!(glGetError());
}
