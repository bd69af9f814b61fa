//! The bindings of programs, and the queries about them and the objects that came with them.

use std::ffi::{CStr, c_char};
use std::ptr::null_mut;

use relicgl::*;

use super::{Program, Step, integer};

const NAMES: &[&CStr] = &[
    c"x",
    c"a",
    c"v",
    c"v[2]",
    c"v[3]",
    c"v[",
    c"v[-1]",
    c"v[99999999999]",
    c"b[0]",
    c"bs[1].m",
    c"Block",
    c"Block[0]",
    c"color",
    c"first",
    c"second",
    c"gl_Vertex",
    c"gl_DepthRange.far",
    c"",
    c"\xFF",
];
const ASSEMBLY: &[GLenum] = &[GL_VERTEX_PROGRAM_ARB, GL_FRAGMENT_PROGRAM_ARB];

pub const STEPS: &[Step] = &[
    |p| {
        let program = object(p);
        gl!(glBindAttribLocation(program, p.count(17).cast_unsigned(), name(p)));
        gl!(glBindFragDataLocationIndexed(program, p.name(), p.offset().cast_unsigned(), name(p)));
        gl!(glTransformFeedbackVaryings(program, 2, p.values(2, name), GL_SEPARATE_ATTRIBS));
        gl!(glLinkProgram(program));
    },
    |p| {
        let find = p.pick(&[glGetAttribLocation, glGetUniformLocation, glGetFragDataLocation, glGetFragDataIndex]);
        gl!(find(object(p), name(p)));
        gl!(glGetUniformBlockIndex(object(p), name(p)));
        gl!(glGetUniformIndices(object(p), 3, p.values(3, name), p.room(3)));
    },
    |p| if p.one_in(2) { gl!(glAttachShader(object(p), object(p))) } else { gl!(glDetachShader(object(p), object(p))) },
    |p| gl!(glUniformBlockBinding(object(p), p.offset().cast_unsigned(), p.name())),
    |p| {
        let (program, room) = (object(p), p.below(12) as GLsizei - 1);
        let pname = p.among(&[(GL_UNIFORM_TYPE, GL_UNIFORM_IS_ROW_MAJOR)]);
        gl!(glGetActiveUniformsiv(program, room, p.values(room, Program::name), pname, p.room(room)));
        let describe = p.pick(&[glGetActiveUniformName, glGetActiveUniformBlockName]);
        gl!(describe(program, p.name(), room, p.room(1), p.room(room)));
        let pname = p.among(&[(GL_UNIFORM_BLOCK_BINDING, GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER)]);
        gl!(glGetActiveUniformBlockiv(program, p.offset().cast_unsigned(), pname, p.room(16)));
    },
    |p| {
        let (object, room) = (object(p), p.below(12) as GLsizei - 1);
        let read = p.pick(&[glGetShaderSource, glGetShaderInfoLog, glGetInfoLogARB]);
        gl!(read(object, room, p.room(1), p.room(room)));
        gl!(glGetAttachedShaders(object, room, p.room(1), p.room(room)));
        gl!(glGetProgramBinary(object, room, p.room(1), p.room(1), null_mut()));
        let ask = p.pick(&[glGetProgramiv, glGetShaderiv, glGetObjectParameterivARB]);
        let pnames =
            [(GL_DELETE_STATUS, GL_ACTIVE_ATTRIBUTE_MAX_LENGTH), (GL_GEOMETRY_VERTICES_OUT, GL_GEOMETRY_OUTPUT_TYPE)];
        gl!(ask(object, p.among(&pnames), p.room(1)));
    },
    |p| {
        let (location, count) = (p.count(12), p.pick(&[-1, 0, 1, 1, 2, 5]));
        let setters = [
            (glUniformMatrix2fv as unsafe extern "system" fn(_, _, _, _), 4),
            (glUniformMatrix3x2fv, 6),
            (glUniformMatrix4x3fv, 12),
        ];
        let (set, components) = p.pick(&setters);
        gl!(set(location, count, p.flag(), p.floats(components * count)));
        gl!(glUniform1iv(location, count, p.values(count, |p| p.count(50))));
        gl!(glUniform4uiv(location, count, p.values(4 * count, Program::bits)));
        gl!(glGetUniformiv(object(p), location, p.room(16)));
    },
    |p| {
        let (target, index) = (p.of(ASSEMBLY), p.count(256).cast_unsigned());
        gl!(glProgramLocalParameters4fvEXT(target, index, 3, p.floats(12)));
        gl!(glGetProgramLocalParameterdvARB(target, index, p.room(4)));
        gl!(glGetProgramEnvParameterfvARB(target, index, p.room(4)));
        let pname = p.among(&[(GL_PROGRAM_INSTRUCTIONS_ARB, GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB)]);
        gl!(glGetProgramivARB(target, pname, p.room(1)));
        gl!(glDeleteProgramsARB(1, p.values(1, Program::name)));
    },
    |p| {
        let pnames = [
            (GL_VERTEX_ATTRIB_ARRAY_ENABLED, GL_CURRENT_VERTEX_ATTRIB),
            (GL_VERTEX_ATTRIB_ARRAY_INTEGER, GL_VERTEX_ATTRIB_ARRAY_DIVISOR),
        ];
        gl!(glGetVertexAttribdv(p.count(17).cast_unsigned(), p.among(&pnames), p.room(4)));
        gl!(glVertexAttribI4i(p.name(), p.position(), p.position(), p.position(), p.extreme()));
        gl!(glVertexAttribP4ui(p.name(), p.of(&[GL_INT_2_10_10_10_REV]), p.flag(), p.bits()));
    },
    |p| {
        let pnames =
            [GL_UNIFORM_BUFFER_SIZE, GL_TRANSFORM_FEEDBACK_BUFFER_START, GL_COLOR_WRITEMASK, GL_SAMPLE_MASK_VALUE];
        gl!(glGetInteger64i_v(p.of(&pnames), p.count(50).cast_unsigned(), p.room(4)));
        gl!(glGetStringi(p.of(&[GL_EXTENSIONS]), p.count(256).cast_unsigned()));
        gl!(glGetMultisamplefv(p.of(&[GL_SAMPLE_POSITION]), p.name(), p.room(2)));
        let (room, pname) = (p.below(4) as GLsizei - 1, p.of(&[GL_SAMPLES, GL_NUM_SAMPLE_COUNTS]));
        gl!(glGetInternalformativ(p.of(&[GL_RENDERBUFFER]), p.internal_format(), pname, room, p.room(room)));
    },
];

fn object(p: &mut Program) -> GLuint {
    if p.one_in(2) { p.count(8) } else { integer(GL_CURRENT_PROGRAM).unwrap_or(0) }.cast_unsigned()
}

fn name(p: &mut Program) -> *const c_char {
    p.pick(NAMES).as_ptr()
}
