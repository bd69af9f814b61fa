//! The programs of ARB_vertex_program and ARB_fragment_program.

use crate::abi::prelude::*;
use crate::context::shaders::Parameters;
use crate::platform::memory::copied_vec;
use crate::vertex::Vec4;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenProgramsARB(n: GLsizei, programs: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.generate_assembly_programs(n).map(|names| unsafe { client::write(programs, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteProgramsARB(n: GLsizei, programs: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(programs, n, |name| gl.delete_assembly_program(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsProgramARB(program: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.is_assembly_program(program))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindProgramARB(target: GLenum, program: GLuint) {
    listable(move |gl| gl.bind_assembly_program(target, program));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramStringARB(target: GLenum, format: GLenum, len: GLsizei, string: *const c_void) {
    // SAFETY: the string has `len` bytes.
    let read = || unsafe { client::bytes(string, non_negative(len, "the length")?) };
    listable_with_copy(
        |gl| gl.load_assembly_program(target, format, read()?),
        |_| {
            Ok(copied_vec(read()?)?)
                .map(|source| move |gl: &mut Context| gl.load_assembly_program(target, format, &source))
        },
    );
}

#[unsafe(no_mangle)]
pub extern "system" fn glProgramEnvParameter4fARB(
    target: GLenum,
    index: GLuint,
    x: GLfloat,
    y: GLfloat,
    z: GLfloat,
    w: GLfloat,
) {
    listable(move |gl| set_one(gl, Parameters::Environment, target, index, Params::new([x, y, z, w])));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramEnvParameter4fvARB(target: GLenum, index: GLuint, params: *const GLfloat) {
    // SAFETY: a parameter has four components.
    let params = unsafe { client::params(params, 4) };
    listable(move |gl| set_one(gl, Parameters::Environment, target, index, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glProgramEnvParameter4dARB(
    target: GLenum,
    index: GLuint,
    x: GLdouble,
    y: GLdouble,
    z: GLdouble,
    w: GLdouble,
) {
    listable(move |gl| set_one(gl, Parameters::Environment, target, index, Params::new([x, y, z, w])));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramEnvParameter4dvARB(target: GLenum, index: GLuint, params: *const GLdouble) {
    // SAFETY: a parameter has four components.
    let params = unsafe { client::params(params, 4) };
    listable(move |gl| set_one(gl, Parameters::Environment, target, index, params));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramEnvParameters4fvEXT(
    target: GLenum,
    index: GLuint,
    count: GLsizei,
    params: *const GLfloat,
) {
    // SAFETY: there are `count` parameters.
    unsafe { set_many("glProgramEnvParameters4fvEXT", Parameters::Environment, target, index, count, params) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramEnvParameterfvARB(target: GLenum, index: GLuint, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.programs.assembly.parameter(Parameters::Environment, target, index))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramEnvParameterdvARB(target: GLenum, index: GLuint, params: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.programs.assembly.parameter(Parameters::Environment, target, index))
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glProgramLocalParameter4fARB(
    target: GLenum,
    index: GLuint,
    x: GLfloat,
    y: GLfloat,
    z: GLfloat,
    w: GLfloat,
) {
    listable(move |gl| set_one(gl, Parameters::Local, target, index, Params::new([x, y, z, w])));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramLocalParameter4fvARB(target: GLenum, index: GLuint, params: *const GLfloat) {
    // SAFETY: a parameter has four components.
    let params = unsafe { client::params(params, 4) };
    listable(move |gl| set_one(gl, Parameters::Local, target, index, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glProgramLocalParameter4dARB(
    target: GLenum,
    index: GLuint,
    x: GLdouble,
    y: GLdouble,
    z: GLdouble,
    w: GLdouble,
) {
    listable(move |gl| set_one(gl, Parameters::Local, target, index, Params::new([x, y, z, w])));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramLocalParameter4dvARB(target: GLenum, index: GLuint, params: *const GLdouble) {
    // SAFETY: a parameter has four components.
    let params = unsafe { client::params(params, 4) };
    listable(move |gl| set_one(gl, Parameters::Local, target, index, params));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramLocalParameters4fvEXT(
    target: GLenum,
    index: GLuint,
    count: GLsizei,
    params: *const GLfloat,
) {
    // SAFETY: there are `count` parameters.
    unsafe { set_many("glProgramLocalParameters4fvEXT", Parameters::Local, target, index, count, params) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramLocalParameterfvARB(target: GLenum, index: GLuint, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.programs.assembly.parameter(Parameters::Local, target, index)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramLocalParameterdvARB(target: GLenum, index: GLuint, params: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.programs.assembly.parameter(Parameters::Local, target, index)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramivARB(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.programs.assembly.query_program(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramStringARB(target: GLenum, pname: GLenum, string: *mut c_void) {
    immediate(|gl| {
        // SAFETY: the program has room for the answer.
        gl.programs.assembly.source(target, pname).map(|source| unsafe { client::write(string.cast(), source) })
    });
}

fn set_one(gl: &mut Context, set: Parameters, target: GLenum, index: GLuint, params: Params) -> GlResult {
    gl.set_program_parameters(set, target, index, bytemuck::bytes_of::<Vec4>(&params.floats()?))
}

/// # Safety
/// `start` must be null or point to `count` parameters.
unsafe fn set_many(
    name: &'static str,
    set: Parameters,
    target: GLenum,
    first: GLuint,
    count: GLsizei,
    start: *const GLfloat,
) {
    // SAFETY: the caller's promise.
    let read =
        || unsafe { client::bytes(start.cast(), non_negative(count, "the count")?.saturating_mul(size_of::<Vec4>())) };
    listable_with_copy_as(
        name,
        |gl| gl.set_program_parameters(set, target, first, read()?),
        |_| {
            Ok(copied_vec(read()?)?)
                .map(|bytes| move |gl: &mut Context| gl.set_program_parameters(set, target, first, &bytes))
        },
    );
}
