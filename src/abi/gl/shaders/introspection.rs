//! The queries of GLSL shaders and programs.

use crate::abi::prelude::*;
use crate::context::shaders::{Resource, precision_format};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetShaderiv(shader: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.shader_objects().query(Some(GL_SHADER), shader, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramiv(program: GLuint, pname: GLenum, params: *mut GLint) {
    immediate(|gl| {
        let value = gl.shader_objects().query(Some(GL_PROGRAM), program, gl.profile.known(pname)?);
        // SAFETY: the program has room for the answer.
        unsafe { client::answer(params, value) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetObjectParameterivARB(obj: GLhandleARB, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.shader_objects().query(None, obj, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetObjectParameterfvARB(obj: GLhandleARB, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.shader_objects().query(None, obj, pname)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glGetHandleARB(pname: GLenum) -> GLhandleARB {
    immediate(|gl| expect_target(pname, GL_PROGRAM_OBJECT_ARB).map(|()| gl.programs.current_name()))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetShaderInfoLog(
    shader: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    infoLog: *mut GLchar,
) {
    immediate(|gl| {
        let text = gl.shader_objects().log(Some(GL_SHADER), shader)?;
        // SAFETY: the program has room for the answer.
        unsafe { client::answer_text(text.as_ref(), bufSize, length, infoLog) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetProgramInfoLog(
    program: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    infoLog: *mut GLchar,
) {
    immediate(|gl| {
        let text = gl.shader_objects().log(Some(GL_PROGRAM), program)?;
        // SAFETY: the program has room for the answer.
        unsafe { client::answer_text(text.as_ref(), bufSize, length, infoLog) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetInfoLogARB(
    obj: GLhandleARB,
    bufSize: GLsizei,
    length: *mut GLsizei,
    infoLog: *mut GLchar,
) {
    immediate(|gl| {
        let text = gl.shader_objects().log(None, obj)?;
        // SAFETY: the program has room for the answer.
        unsafe { client::answer_text(text.as_ref(), bufSize, length, infoLog) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetShaderSource(
    shader: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    source: *mut GLchar,
) {
    immediate(|gl| {
        let text = gl.shader_objects().source(shader)?;
        // SAFETY: the program has room for the answer.
        unsafe { client::answer_text(text.as_ref(), bufSize, length, source) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetAttachedShaders(
    program: GLuint,
    maxCount: GLsizei,
    count: *mut GLsizei,
    shaders: *mut GLuint,
) {
    immediate(|gl| {
        let (room, mut attached) = (non_negative(maxCount, "the count")?, gl.shader_objects().attached(program)?);
        attached.truncate(room);
        // SAFETY: the program has room for the count, and for `maxCount` names.
        unsafe {
            client::write(count, [attached.len() as GLsizei]);
            client::write(shaders, attached);
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetAttachedObjectsARB(
    containerObj: GLhandleARB,
    maxCount: GLsizei,
    count: *mut GLsizei,
    obj: *mut GLhandleARB,
) {
    // SAFETY: the contract is the same.
    unsafe { glGetAttachedShaders(containerObj, maxCount, count, obj) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetActiveAttrib(
    program: GLuint,
    index: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    size: *mut GLint,
    r#type: *mut GLenum,
    name: *mut GLchar,
) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        describe(gl.with_linked(program, |it| it.attribute(index))?, bufSize, length, size, r#type, name)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetActiveUniform(
    program: GLuint,
    index: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    size: *mut GLint,
    r#type: *mut GLenum,
    name: *mut GLchar,
) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        describe(gl.with_linked(program, |it| it.active_uniform(index))?, bufSize, length, size, r#type, name)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTransformFeedbackVarying(
    program: GLuint,
    index: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    size: *mut GLsizei,
    r#type: *mut GLenum,
    name: *mut GLchar,
) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        describe(gl.with_linked(program, |it| it.capture(index))?, bufSize, length, size, r#type, name)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetAttribLocation(program: GLuint, name: *const GLchar) -> GLint {
    // SAFETY: the name is a C string.
    location(immediate(|gl| Ok(gl.linked_program(program)?.linked.attribute_location(&unsafe { client::name(name) }?))))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetUniformLocation(program: GLuint, name: *const GLchar) -> GLint {
    // SAFETY: the name is a C string.
    location(immediate(|gl| Ok(gl.linked_program(program)?.linked.uniform_location(&unsafe { client::name(name) }?))))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetFragDataLocation(program: GLuint, name: *const GLchar) -> GLint {
    location(immediate(|gl| {
        // SAFETY: the name is a C string.
        Ok(gl.linked_program(program)?.linked.output_slot(&unsafe { client::name(name) }?).map(|slot| slot.location))
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetFragDataIndex(program: GLuint, name: *const GLchar) -> GLint {
    location(immediate(|gl| {
        // SAFETY: the name is a C string.
        Ok(gl.linked_program(program)?.linked.output_slot(&unsafe { client::name(name) }?).map(|slot| slot.index))
    }))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetUniformBlockIndex(program: GLuint, uniformBlockName: *const GLchar) -> GLuint {
    let index = immediate(|gl| {
        // SAFETY: the name is a C string.
        let name = unsafe { client::name(uniformBlockName) }?;
        Ok(gl.program_if_linked(program)?.and_then(|it| it.linked.block_index(&name)))
    });
    index.unwrap_or(GL_INVALID_INDEX)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetUniformIndices(
    program: GLuint,
    uniformCount: GLsizei,
    uniformNames: *const *const GLchar,
    uniformIndices: *mut GLuint,
) {
    immediate(|gl| {
        let executable = gl.program_if_linked(program)?;
        let index = |name: String| {
            executable.as_ref().and_then(|it| it.linked.uniform_index(&name)).unwrap_or(GL_INVALID_INDEX)
        };
        // SAFETY: there are `uniformCount` C strings, and room for as many indices.
        unsafe {
            client::names(uniformNames, uniformCount)
                .map(|names| client::write(uniformIndices, names.into_iter().map(index)))
        }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetActiveUniformsiv(
    program: GLuint,
    uniformCount: GLsizei,
    uniformIndices: *const GLuint,
    pname: GLenum,
    params: *mut GLint,
) {
    immediate(|gl| {
        gl.program_if_linked(program)?;
        // SAFETY: there are `uniformCount` indices.
        let indices = unsafe { client::read_vec(uniformIndices, uniformCount) }?;
        let answers = indices.into_iter().map(|index| gl.with_linked(program, |it| it.query_uniform(index, pname)));
        // SAFETY: the program has room for an answer to each.
        answers.collect::<GlResult<Vec<_>>>().map(|answers| unsafe { client::write(params, answers) })
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetActiveUniformName(
    program: GLuint,
    uniformIndex: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    uniformName: *mut GLchar,
) {
    immediate(|gl| {
        let text = gl.with_linked(program, |it| it.active_uniform(uniformIndex))?.name;
        // SAFETY: the program has room for the answer.
        unsafe { client::answer_text(text.as_ref(), bufSize, length, uniformName) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetActiveUniformBlockName(
    program: GLuint,
    uniformBlockIndex: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    uniformBlockName: *mut GLchar,
) {
    immediate(|gl| {
        let text = gl.with_linked(program, |it| it.block_name(uniformBlockIndex))?;
        // SAFETY: the program has room for the answer.
        unsafe { client::answer_text(text.as_ref(), bufSize, length, uniformBlockName) }
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetActiveUniformBlockiv(
    program: GLuint,
    uniformBlockIndex: GLuint,
    pname: GLenum,
    params: *mut GLint,
) {
    immediate(|gl| {
        let answer = gl.with_linked(program, |it| it.query_block(uniformBlockIndex, gl.profile.known(pname)?));
        // SAFETY: the program has room for the answer.
        answer.map(|values| unsafe { client::write(params.cast(), values) })
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetShaderPrecisionFormat(
    shadertype: GLenum,
    precisiontype: GLenum,
    range: *mut GLint,
    precision: *mut GLint,
) {
    immediate(|_| {
        let (limits, bits) = precision_format(shadertype, precisiontype)?;
        // SAFETY: the program has room for the answer.
        unsafe {
            client::write(range, limits);
            client::write(precision, [bits]);
        }
        Ok(())
    });
}

fn location(found: Option<GLuint>) -> GLint {
    found.map_or(-1, GLuint::cast_signed)
}

/// # Safety
/// Each pointer must be null or have room for one value, or `name` for `room` bytes.
unsafe fn describe(
    resource: Resource,
    room: GLsizei,
    length: *mut GLsizei,
    size: *mut GLint,
    ty: *mut GLenum,
    name: *mut GLchar,
) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe {
        client::answer_text(resource.name.as_bytes(), room, length, name)?;
        client::write(size, [resource.size]);
        client::write(ty, [resource.ty]);
    }
    Ok(())
}
