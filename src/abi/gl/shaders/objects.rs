//! Making, compiling and linking GLSL shaders and programs.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub extern "system" fn glCreateShader(r#type: GLenum) -> GLuint {
    immediate(|gl| gl.shader_objects().create_shader(gl.profile.parse(r#type)?))
}

#[unsafe(no_mangle)]
pub extern "system" fn glCreateProgram() -> GLuint {
    immediate(|gl| gl.shader_objects().create_program())
}

#[unsafe(no_mangle)]
pub extern "system" fn glDeleteShader(shader: GLuint) {
    immediate(|gl| gl.shader_objects().delete(Some(GL_SHADER), shader));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDeleteProgram(program: GLuint) {
    immediate(|gl| gl.shader_objects().delete(Some(GL_PROGRAM), program));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDeleteObjectARB(obj: GLhandleARB) {
    immediate(|gl| gl.shader_objects().delete(None, obj));
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsShader(shader: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.shader_objects().kind(shader) == Some(GL_SHADER))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsProgram(program: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.shader_objects().kind(program) == Some(GL_PROGRAM))).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glShaderSource(
    shader: GLuint,
    count: GLsizei,
    string: *const *const GLchar,
    length: *const GLint,
) {
    immediate(|gl| {
        gl.shader_objects().source(shader)?;
        // SAFETY: there are `count` strings, and as many lengths unless that pointer is null.
        let (starts, lengths) = unsafe {
            (
                client::read_vec(string.cast::<usize>(), count)?,
                client::read_vec(length, if length.is_null() { 0 } else { count })?,
            )
        };
        let mut source = Vec::new();
        for (start, length) in starts.into_iter().zip(lengths.into_iter().chain(std::iter::repeat(-1))) {
            // SAFETY: each string is as long as its length says.
            let text = unsafe { client::text(std::ptr::with_exposed_provenance(start), length) }?;
            // Programs often count the terminator.
            let text = &text[..text.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)];
            source.try_reserve(text.len())?;
            source.extend_from_slice(text);
        }
        gl.shader_objects().set_source(shader, source)
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glCompileShader(shader: GLuint) {
    immediate(|gl| gl.compile_shader(shader));
}

#[unsafe(no_mangle)]
pub extern "system" fn glAttachShader(program: GLuint, shader: GLuint) {
    immediate(|gl| gl.shader_objects().attach(program, shader, gl.profile.is_es()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDetachShader(program: GLuint, shader: GLuint) {
    immediate(|gl| gl.shader_objects().detach(program, shader));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBindAttribLocation(program: GLuint, index: GLuint, name: *const GLchar) {
    // SAFETY: the name is a C string.
    immediate(|gl| gl.shader_objects().bind_attribute(program, index, unsafe { client::name(name) }?.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBindFragDataLocation(program: GLuint, color: GLuint, name: *const GLchar) {
    // SAFETY: the name is a C string.
    immediate(|gl| gl.shader_objects().bind_output(program, color, 0, unsafe { client::name(name) }?.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBindFragDataLocationIndexed(
    program: GLuint,
    colorNumber: GLuint,
    index: GLuint,
    name: *const GLchar,
) {
    // SAFETY: the name is a C string.
    immediate(|gl| gl.shader_objects().bind_output(program, colorNumber, index, unsafe { client::name(name) }?.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTransformFeedbackVaryings(
    program: GLuint,
    count: GLsizei,
    varyings: *const *const GLchar,
    bufferMode: GLenum,
) {
    // SAFETY: there are `count` C strings.
    immediate(|gl| gl.shader_objects().set_captured(program, unsafe { client::names(varyings, count) }?, bufferMode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glProgramParameteri(program: GLuint, pname: GLenum, value: GLint) {
    immediate(|gl| gl.shader_objects().set_parameter(program, pname, value));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLinkProgram(program: GLuint) {
    immediate(|gl| gl.link_program(program));
}

#[unsafe(no_mangle)]
pub extern "system" fn glValidateProgram(program: GLuint) {
    immediate(|gl| gl.validate_program(program));
}

#[unsafe(no_mangle)]
pub extern "system" fn glUseProgram(program: GLuint) {
    listable(move |gl| gl.use_program(program));
}

/// The compiler keeps nothing between shaders.
#[unsafe(no_mangle)]
pub extern "system" fn glReleaseShaderCompiler() {
    immediate(|_| Ok(()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glShaderBinary(
    count: GLsizei,
    _shaders: *const GLuint,
    binaryformat: GLenum,
    _binary: *const c_void,
    length: GLsizei,
) {
    immediate(|_| {
        non_negative(count.min(length), "each count").and(Err::<(), _>(unknown(binaryformat, "binary format")))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glProgramBinary(
    program: GLuint,
    _binaryFormat: GLenum,
    _binary: *const c_void,
    _length: GLsizei,
) {
    immediate(|gl| gl.shader_objects().refuse_binary(program, GL_INVALID_ENUM));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramBinary(
    program: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    _binaryFormat: *mut GLenum,
    _binary: *mut c_void,
) {
    immediate(|gl| {
        non_negative(bufSize, "the buffer's size")?;
        // SAFETY: the program has room for the answer.
        unsafe { client::write(length, [0]) };
        gl.shader_objects().refuse_binary(program, GL_INVALID_OPERATION)
    });
}
