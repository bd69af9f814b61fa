//! Shaders that are derived from the grammars, drawn so that their results can be seen.

use std::ffi::CStr;
use std::iter::repeat_with;

use fastrand::Rng;
use relicgl::*;
use relicgl_random_shaders::grammar::{ASSEMBLY, GLSL, Grammar};

use super::shaders::attach;
use super::{Program, Step, layers, textures};

/// The unit of each is its place here. The names are those that `layers` gives.
const SAMPLERS: [(&CStr, GLenum, GLuint); 8] = [
    (c"plane", GL_TEXTURE_2D, 0),
    (c"cube", GL_TEXTURE_CUBE_MAP, 0),
    (c"shadows", GL_TEXTURE_2D_ARRAY, 10),
    (c"volume", GL_TEXTURE_3D, 11),
    (c"rectangle", GL_TEXTURE_RECTANGLE, 0),
    (c"lines", GL_TEXTURE_1D_ARRAY, 12),
    (c"samples", GL_TEXTURE_2D_MULTISAMPLE, 13),
    (c"row", GL_TEXTURE_BUFFER, 15),
];
const OBSTACLES: [GLenum; 6] =
    [GL_RASTERIZER_DISCARD, GL_SCISSOR_TEST, GL_STENCIL_TEST, GL_ALPHA_TEST, GL_CULL_FACE, GL_COLOR_LOGIC_OP];

pub const STEPS: &[Step] = &[draw_with_glsl, draw_with_glsl, draw_with_glsl, draw_with_assembly, |p| p.note_results()];

fn derive(p: &mut Program, grammar: &Grammar, stage: &str) -> String {
    let mut rng = Rng::with_seed(u32::from_le_bytes([(); 4].map(|()| p.byte())).into());
    grammar.shader(stage, &mut repeat_with(|| rng.u8(..)).take(300))
}

/// Gives each sampler of the current program a unit of its own, since a draw fails if two kinds share one.
pub fn bind_samplers(program: GLuint) {
    for (unit, (name, target, texture)) in (0..).zip(SAMPLERS) {
        // SAFETY: the name is a C string.
        gl!(glUniform1i(unsafe { glGetUniformLocation(program, name.as_ptr()) }, unit));
        gl!(glActiveTexture(GL_TEXTURE0 + unit.cast_unsigned()));
        gl!(glBindTexture(target, texture));
    }
    gl!(glActiveTexture(GL_TEXTURE0));
}

fn draw_with_glsl(p: &mut Program) {
    let (program, has_geometry) = (glCreateProgram(), p.one_in(6));
    let stages = [(GL_VERTEX_SHADER, "vertex"), (GL_GEOMETRY_SHADER, "geometry"), (GL_FRAGMENT_SHADER, "fragment")];
    for (stage, name) in stages.into_iter().filter(|&(stage, _)| has_geometry || stage != GL_GEOMETRY_SHADER) {
        let source = derive(p, &GLSL, name);
        attach(p, program, stage, source.into_bytes());
    }
    let recorded = [c"smooth_", c"flat_"].map(CStr::as_ptr);
    gl!(glTransformFeedbackVaryings(program, 2, recorded.as_ptr(), GL_INTERLEAVED_ATTRIBS));
    gl!(glLinkProgram(program));
    gl!(glUseProgram(program));
    bind_samplers(program);
    let mut mode = p.pick(&[GL_TRIANGLES, GL_TRIANGLES, GL_TRIANGLES, GL_LINES, GL_POINTS]).cast_signed();
    if has_geometry {
        gl!(glGetProgramiv(program, GL_GEOMETRY_INPUT_TYPE, &raw mut mode));
    }
    draw(p, mode.cast_unsigned());
}

fn draw_with_assembly(p: &mut Program) {
    gl!(glUseProgram(0));
    for (target, stage) in [(GL_VERTEX_PROGRAM_ARB, "vertex"), (GL_FRAGMENT_PROGRAM_ARB, "fragment")] {
        let source = derive(p, &ASSEMBLY, stage);
        gl!(glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, source.len() as GLsizei, source.as_ptr().cast()));
        gl!(glProgramEnvParameters4fvEXT(target, 0, 4, p.floats(16)));
        gl!(glEnable(target));
    }
    draw(p, GL_TRIANGLES);
}

/// Usually into floats, which hide no difference, and with nothing in the way.
fn draw(p: &mut Program, mode: GLenum) {
    p.has_used_shaders = true;
    p.pick::<Step>(&[|_| (), textures::use_complete_texture, layers::define])(p);
    if !p.one_in(4) {
        gl!(glBindFramebuffer(GL_FRAMEBUFFER, 4));
        gl!(glBindRenderbuffer(GL_RENDERBUFFER, 9));
        gl!(glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, 19, 14));
        gl!(glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 9));
        gl!(glViewport(0, 0, 19, 14));
        OBSTACLES.into_iter().for_each(|capability| gl!(glDisable(capability)));
    }
    let records = p.one_in(4);
    if records {
        gl!(glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 5));
        gl!(glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, 1000, std::ptr::null(), GL_STREAM_READ));
        gl!(glBeginTransformFeedback(mode));
    }
    gl!(glBegin(mode));
    for [x, y] in [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [0.9, -0.8], [0.9, 0.9], [-0.8, 0.9]] {
        let values = p.floats(4);
        gl!(glColor4fv(values));
        gl!(glTexCoord4fv(values));
        gl!(glVertexAttrib4fv(2, values));
        gl!(glVertex2f(x, y));
    }
    gl!(glEnd());
    if records {
        gl!(glEndTransformFeedback());
    }
    p.note_results();
}
