//! Shaders, their uniforms and attributes, transform feedback, and the draws that came with them.

use std::ptr::{null, null_mut};

use relicgl::*;

use super::geometry::PRIMITIVES;
use super::grammar::bind_samplers;
use super::{Program, Step, integer};

/// Every shader starts with this. What it does with its uniforms is wild, since they are.
const COMMON: &str = "#version 330 compatibility
    uniform vec4 v[3]; uniform ivec4 i; uniform mat4 m; layout(std140) uniform Block { vec4 b[40]; };
    uniform sampler2D plane; uniform samplerCube cube; uniform sampler2DArrayShadow shadows; uniform isampler3D volume;
    uniform sampler2DMS samples; uniform usamplerBuffer row; uniform sampler1DArray lines;
    struct Passed { vec4 color; vec3 place; };\n";

/// Each is a `vec4`, made from another called `x`.
const EXPRESSIONS: &[&str] = &[
    "x",
    "m * x + v[i.x]",
    "b[int(x.x)] / x.yzwx",
    "vec4(ivec4(x) / i % i.wzyx << i)",
    "pow(x, v[1]) + tan(x)",
    "texture(plane, x.xy)",
    "textureProjLodOffset(plane, x, v[0].x, ivec2(-8, 7))",
    "textureGrad(cube, x.xyz, v[0].xyz, x.wzy)",
    "vec4(texture(shadows, x))",
    "vec4(texelFetch(volume, ivec3(x) + i.xyz, i.w) + textureSize(volume, i.x).xyzz)",
    "gl_ModelViewProjectionMatrixInverse * gl_FrontLightProduct[i.y].diffuse",
    "texelFetch(samples, ivec2(x.xy), i.z)",
    "vec4(texelFetch(row, int(x.x)))",
    "textureLod(lines, x.xy, x.z)",
];

/// How many of the expressions GLSL ES has.
const ES_EXPRESSIONS: usize = 10;
const ES_COMMON: &str = "#version 300 es
    precision highp float; precision highp int; uniform vec4 v[3]; uniform ivec4 i; uniform mat4 m;
    uniform Block { vec4 b[40]; };
    uniform sampler2D plane; uniform samplerCube cube; uniform lowp sampler2DArrayShadow shadows;
    uniform lowp isampler3D volume;\n";
const ES_VERTEX: &str = "layout(location = 1) in vec4 a; out vec4 passed; void main() {
    vec4 x = a + vec4(gl_VertexID & 1, gl_VertexID / 2, gl_InstanceID, 0); gl_Position = x;
    gl_PointSize = v[0].x; passed = $; }";
const ES_FRAGMENT: &str = "in vec4 passed; out vec4 color; void main() { vec4 x = passed; color = $; }";

const VERTEX: &[&str] = &[
    "out Passed passed; flat out int number; void main() { vec4 x = gl_Vertex; passed = Passed($, gl_Normal);
        number = gl_VertexID; gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_ClipVertex = x; }",
    "layout(location = 1) in vec4 x; layout(location = 2) in ivec4 n; out Passed passed; flat out int number;
     void main() { passed = Passed(x, x.xyz); number = n.x + gl_InstanceID; gl_Position = gl_Vertex + $;
        gl_PointSize = x.w; gl_ClipDistance[1] = x.y; }",
];

const GEOMETRY: &str = "layout(max_vertices = 5) out; void main() { for (int n = 0; n < (i.w & 7) + 3; n++) {
    vec4 x = gl_in[n].gl_Position; gl_Position = x + v[n]; gl_FrontColor = $; gl_Layer = i.x;
    gl_PrimitiveID = gl_PrimitiveIDIn; EmitVertex(); if (x.x < v[0].x) EndPrimitive(); } }";

const FRAGMENT: &[&str] = &[
    "void main() { vec4 x = gl_Color + gl_TexCoord[1]; gl_FragColor = $; }",
    "void main() { vec4 x = gl_FragCoord * v[2]; if (x.x > x.y) discard; gl_FragDepth = x.z; gl_FragData[1] = dFdx($); }",
    "layout(index = 1, location = 0) out vec4 second; layout(location = 0) out vec4 first;
     void main() { vec4 x = gl_PointCoord.xyxy; for (int n = 0; n < (i.x & 7); n++) x = $; first = x; second = -x; }",
    "in Passed passed; flat in int number; out ivec4 result;
     void main() { vec4 x = passed.color; result = ivec4($) + number * gl_PrimitiveID; }",
];

const ASSEMBLY: &[(GLenum, &str)] = &[
    (
        GL_VERTEX_PROGRAM_ARB,
        "!!ARBvp1.0 ADDRESS a; PARAM p[] = {program.env[0..3], state.matrix.program[1].invtrans}; ARL a.x, vertex.color.x;
         ADD result.position, vertex.position, p[a.x - 1]; LIT result.color, vertex.attrib[1]; END",
    ),
    (
        GL_FRAGMENT_PROGRAM_ARB,
        "!!ARBfp1.0 OPTION ARB_fog_exp2; TEMP t; TXP t, fragment.texcoord, texture[1], CUBE; KIL program.local[0];
         TXB result.color, t, texture, 2D; MOV result.depth, t; END",
    ),
];

const UNIFORMS: &[&std::ffi::CStr] = &[c"v", c"v[2]", c"i", c"m", c"plane", c"cube", c"shadows", c"volume", c"row"];
const ELEMENTS: &[(GLenum, GLenum)] =
    &[(GL_BYTE, GL_FLOAT), (GL_DOUBLE, GL_FIXED), (GL_INT_2_10_10_10_REV, GL_INT_2_10_10_10_REV)];
const INDEXED: &[GLenum] = &[GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER];
const QUERIES: &[GLenum] =
    &[GL_ANY_SAMPLES_PASSED, GL_PRIMITIVES_GENERATED, GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, GL_TIME_ELAPSED];
const SWITCHES: &[GLenum] = &[
    GL_PROGRAM_POINT_SIZE,
    GL_VERTEX_PROGRAM_TWO_SIDE,
    GL_VERTEX_PROGRAM_ARB,
    GL_FRAGMENT_PROGRAM_ARB,
    GL_PRIMITIVE_RESTART,
    GL_PRIMITIVE_RESTART_FIXED_INDEX,
    GL_RASTERIZER_DISCARD,
    GL_SAMPLE_MASK,
    GL_CLIP_DISTANCE1,
];

pub const STEPS: &[Step] = &[
    use_new_program,
    use_new_program,
    use_new_program,
    draw_with_es_program,
    use_assembly_program,
    set_uniform,
    set_uniform,
    set_generic_array,
    draw_instances,
    draw_instances,
    |p| gl!(glUseProgram(p.name())),
    |p| {
        let command = p.pick(&[glDeleteProgram, glDeleteShader, glLinkProgram, glValidateProgram, glCompileShader]);
        gl!(command(p.count(8).cast_unsigned()));
    },
    |p| {
        let (program, room) = (p.count(8).cast_unsigned(), p.below(12) as GLsizei - 1);
        let describe = p.pick(&[glGetActiveAttrib, glGetActiveUniform, glGetTransformFeedbackVarying]);
        gl!(describe(program, p.name(), room, p.room(1), p.room(1), p.room(1), p.room(room)));
        gl!(glGetProgramInfoLog(program, room, null_mut(), p.room(room)));
        gl!(glGetnUniformfvARB(program, p.count(9), 4 * room, p.room(room)));
    },
    |p| if p.one_in(2) { gl!(glEnable(p.of(SWITCHES))) } else { gl!(glDisable(p.of(SWITCHES))) },
    |p| gl!(glVertexAttrib4f(p.name(), p.float(), p.float(), p.float(), p.float())),
    |p| gl!(glVertexAttribDivisor(p.name(), p.name())),
    |p| gl!(glPrimitiveRestartIndex(p.name())),
    |p| gl!(glProvokingVertex(p.of(&[GL_FIRST_VERTEX_CONVENTION, GL_LAST_VERTEX_CONVENTION]))),
    |p| gl!(glBlendFunc(p.of(&[GL_SRC1_COLOR, GL_ONE]), p.of(&[GL_ONE_MINUS_SRC1_ALPHA, GL_SRC_ALPHA_SATURATE]))),
    |p| {
        gl!(glGenVertexArrays(1, p.room(1)));
        gl!(glBindVertexArray(p.pick(&[0, 0, 1, 2])));
        gl!(glDeleteVertexArrays(1, p.values(1, Program::name)));
    },
    |p| {
        let (target, size) = (p.of(INDEXED), p.pick(&[4, 40, 640, 4096]));
        gl!(glBindBufferRange(
            target,
            p.offset().cast_unsigned(),
            p.name(),
            p.buffer_offset(),
            p.pick(&[size, isize::MAX])
        ));
        gl!(glBufferData(target, size, p.bytes(size as i128), GL_DYNAMIC_COPY));
    },
    |p| {
        gl!(glCopyBufferSubData(
            p.of(INDEXED),
            GL_ARRAY_BUFFER,
            p.buffer_offset(),
            p.buffer_offset(),
            p.count(70) as isize
        ));
        gl!(glMapBufferRange(p.of(INDEXED), p.buffer_offset(), p.count(70) as isize, p.bits() & 0x3F));
    },
    |p| gl!(glUnmapBuffer(p.of(INDEXED))),
    |p| gl!(glBeginTransformFeedback(p.of(&[GL_POINTS, GL_LINES, GL_TRIANGLES]))),
    |p| {
        let command = p.pick(&[glEndTransformFeedback, glPauseTransformFeedback, glResumeTransformFeedback]);
        gl!(command());
    },
    |p| if p.one_in(2) { gl!(glBeginQuery(p.of(QUERIES), p.name())) } else { gl!(glEndQuery(p.of(QUERIES))) },
    |p| {
        if p.one_in(2) { gl!(glBeginConditionalRender(p.name(), GL_QUERY_WAIT)) } else { gl!(glEndConditionalRender()) }
    },
];

/// Whether a draw may go on past the ends of its arrays.
pub fn may_shade_vertices() -> bool {
    integer(GL_CURRENT_PROGRAM) != Some(0) || integer(GL_VERTEX_PROGRAM_ARB) != Some(0)
}

/// Now and then a byte of the source is spoilt.
fn attach_body(p: &mut Program, program: GLuint, stage: GLenum, body: &str) {
    let mut source = format!("{COMMON}{}", body.replace('$', p.pick(EXPRESSIONS))).into_bytes();
    if p.one_in(16) {
        let place = source.len() - 1 - p.below(100);
        source[place] = p.byte();
    }
    attach(p, program, stage, source);
}

pub fn attach(p: &mut Program, program: GLuint, stage: GLenum, source: Vec<u8>) {
    let (shader, len, mut bytes) = (glCreateShader(stage), source.len() as GLint, source.into_iter());
    let text = p.values(len, |_| bytes.next().unwrap_or(0));
    gl!(glShaderSource(shader, 1, p.values(1, |_| text.cast_const().cast()), p.values(1, |_| len)));
    gl!(glCompileShader(shader));
    gl!(glAttachShader(program, shader));
}

fn use_new_program(p: &mut Program) {
    let program = glCreateProgram();
    if !p.one_in(4) {
        let body = p.pick(VERTEX);
        attach_body(p, program, GL_VERTEX_SHADER, body);
    }
    if p.one_in(4) {
        let input = p.pick(&["points", "lines", "lines_adjacency", "triangles", "triangles", "triangles_adjacency"]);
        let output = p.pick(&["points", "line_strip", "triangle_strip"]);
        attach_body(p, program, GL_GEOMETRY_SHADER, &format!("layout({input}) in; layout({output}) out; {GEOMETRY}"));
    }
    if !p.one_in(4) {
        let body = p.pick(FRAGMENT);
        attach_body(p, program, GL_FRAGMENT_SHADER, body);
    }
    let (names, mode) =
        ([c"gl_Position".as_ptr(), c"number".as_ptr()], p.of(&[GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS]));
    gl!(glTransformFeedbackVaryings(program, p.pick(&[0, 1, 1, 2]), names.as_ptr(), mode));
    gl!(glLinkProgram(program));
    gl!(glUseProgram(program));
    bind_samplers(program);
    p.has_used_shaders = true;
}

/// Every profile takes these, and can draw them without arrays.
fn draw_with_es_program(p: &mut Program) {
    let program = glCreateProgram();
    for (stage, body) in [(GL_VERTEX_SHADER, ES_VERTEX), (GL_FRAGMENT_SHADER, ES_FRAGMENT)] {
        let source = format!("{ES_COMMON}{}", body.replace('$', p.pick(&EXPRESSIONS[..ES_EXPRESSIONS])));
        attach(p, program, stage, source.into_bytes());
    }
    gl!(glTransformFeedbackVaryings(program, 1, p.values(1, |_| c"passed".as_ptr()), GL_INTERLEAVED_ATTRIBS));
    gl!(glLinkProgram(program));
    gl!(glUseProgram(program));
    bind_samplers(program);
    p.has_used_shaders = true;
    gl!(glGenVertexArrays(1, p.room(1)));
    gl!(glBindVertexArray(1));
    gl!(glDrawArraysInstanced(p.among(PRIMITIVES), 0, 4, 2));
}

fn use_assembly_program(p: &mut Program) {
    let (target, source) = p.pick(ASSEMBLY);
    gl!(glBindProgramARB(target, p.name()));
    let len = source.len() as GLsizei - p.offset().clamp(0, 9);
    gl!(glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, len, source.as_ptr().cast()));
    gl!(glProgramEnvParameters4fvEXT(target, p.name(), 2, p.floats(8)));
    gl!(glProgramLocalParameter4fvARB(target, p.name(), p.floats(4)));
    gl!(glEnable(target));
    p.has_used_shaders = true;
}

fn set_uniform(p: &mut Program) {
    let program = integer(GL_CURRENT_PROGRAM).unwrap_or(0).cast_unsigned();
    // SAFETY: the name is a C string.
    let location = unsafe { glGetUniformLocation(program, p.pick(UNIFORMS).as_ptr()) };
    let count = p.pick(&[-1, 0, 1, 1, 1, 4]);
    gl!(glUniform4fv(location, count, p.floats(4 * count)));
    gl!(glUniformMatrix4fv(location, count, p.flag(), p.floats(16 * count)));
    gl!(glUniform4i(location, p.position(), p.count(4), p.count(4), p.count(4)));
    gl!(glUniform1i(location, p.count(3)));
}

/// In a buffer or nowhere, so that no draw can break a promise about it.
fn set_generic_array(p: &mut Program) {
    let (index, size, element) = (p.name(), p.pick(&[1, 2, 3, 4, 4, GL_BGRA as GLint, 0]), p.among(ELEMENTS));
    let pointer = p.pointer(GL_ARRAY_BUFFER_BINDING, |_| null_mut());
    if p.one_in(4) {
        gl!(glVertexAttribIPointer(index, size, element, p.offset(), pointer));
    } else {
        gl!(glVertexAttribPointer(index, size, element, p.flag(), p.offset(), pointer));
    }
    if p.one_in(4) { gl!(glDisableVertexAttribArray(index)) } else { gl!(glEnableVertexAttribArray(index)) }
}

fn draw_instances(p: &mut Program) {
    let mode =
        if p.one_in(4) { p.among(&[(GL_LINES_ADJACENCY, GL_TRIANGLE_STRIP_ADJACENCY)]) } else { p.among(PRIMITIVES) };
    let ((first, count), instances) = (p.elements(), p.pick(&[-1, 0, 1, 2, 5]));
    if p.has_client_arrays || p.one_in(2) {
        gl!(glDrawArraysInstanced(mode, first, count, instances));
    } else {
        gl!(glDrawElementsInstancedBaseVertex(mode, 12, GL_UNSIGNED_BYTE, null(), instances, p.position()));
    }
}
