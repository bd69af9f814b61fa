//! Debug output and labels (KHR_debug).

use crate::abi::prelude::*;
use crate::context::debug::{Callback, MAX_LABEL_LENGTH, MAX_MESSAGE_LENGTH};

/// A string of `length` bytes or, if that is negative, up to its terminator. It must be shorter than `limit`.
///
/// # Safety
/// `start` must be null or point to such a string during `'a`.
unsafe fn text<'a>(start: *const GLchar, length: GLsizei, limit: usize) -> GlResult<&'a [u8]> {
    // SAFETY: the caller's promise; reading stops at the terminator.
    let measure =
        || (0..limit).take_while(|&index| !start.is_null() && unsafe { start.add(index).read() } != 0).count();
    let len = usize::try_from(length).unwrap_or_else(|_| measure());
    ensure!(len < limit, GL_INVALID_VALUE, "the text must be shorter than {limit} characters");
    // SAFETY: the caller's promise.
    unsafe { client::bytes(start.cast(), len) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDebugMessageCallback(callback: GLDEBUGPROC, userParam: *const c_void) {
    immediate(|gl| {
        gl.debug.callback = Callback { function: callback, user: userParam.expose_provenance() };
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDebugMessageControl(
    source: GLenum,
    r#type: GLenum,
    severity: GLenum,
    count: GLsizei,
    ids: *const GLuint,
    enabled: GLboolean,
) {
    // SAFETY: the array has `count` values.
    immediate(|gl| gl.debug.control(source, r#type, severity, &unsafe { client::read_vec(ids, count) }?, enabled != 0));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDebugMessageInsert(
    source: GLenum,
    r#type: GLenum,
    id: GLuint,
    severity: GLenum,
    length: GLsizei,
    buf: *const GLchar,
) {
    // SAFETY: the entry point's contract.
    immediate(|gl| gl.debug.insert(source, r#type, id, severity, unsafe { text(buf, length, MAX_MESSAGE_LENGTH) }?));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetDebugMessageLog(
    count: GLuint,
    bufSize: GLsizei,
    sources: *mut GLenum,
    types: *mut GLenum,
    ids: *mut GLuint,
    severities: *mut GLenum,
    lengths: *mut GLsizei,
    messageLog: *mut GLchar,
) -> GLuint {
    immediate(|gl| {
        let mut room = if messageLog.is_null() { usize::MAX } else { non_negative(bufSize, "the buffer's size")? };
        let next = || gl.debug.take_logged(room).inspect(|message| room -= message.terminated_text().len());
        let messages: Vec<_> = std::iter::from_fn(next).take(count as usize).collect();
        let each = || messages.iter();
        // SAFETY: each array is null or has room for `count` values, and the texts fit in `bufSize` bytes.
        unsafe {
            client::write(sources, each().map(|message| message.source.to_gl()));
            client::write(types, each().map(|message| message.kind.to_gl()));
            client::write(ids, each().map(|message| message.id));
            client::write(severities, each().map(|message| message.severity.to_gl()));
            client::write(lengths, each().map(|message| message.terminated_text().len() as GLsizei));
            client::write(messageLog.cast(), each().flat_map(|message| message.terminated_text()).copied());
        }
        Ok(messages.len() as GLuint)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPushDebugGroup(source: GLenum, id: GLuint, length: GLsizei, message: *const GLchar) {
    // SAFETY: the entry point's contract.
    immediate(|gl| gl.debug.push_group(source, id, unsafe { text(message, length, MAX_MESSAGE_LENGTH) }?));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPopDebugGroup() {
    immediate(|gl| gl.debug.pop_group());
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glObjectLabel(identifier: GLenum, name: GLuint, length: GLsizei, label: *const GLchar) {
    // SAFETY: the entry point's contract.
    immediate(|gl| gl.with_label(identifier, name, |stored| unsafe { set_label(stored, length, label) })?);
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glObjectPtrLabel(ptr: *const c_void, length: GLsizei, label: *const GLchar) {
    // SAFETY: the entry point's contract.
    immediate(|gl| gl.with_sync_label(ptr.addr(), |stored| unsafe { set_label(stored, length, label) })?);
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetObjectLabel(
    identifier: GLenum,
    name: GLuint,
    bufSize: GLsizei,
    length: *mut GLsizei,
    label: *mut GLchar,
) {
    // SAFETY: the entry point's contract.
    immediate(|gl| gl.with_label(identifier, name, |stored| unsafe { get_label(stored, bufSize, length, label) })?);
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetObjectPtrLabel(
    ptr: *const c_void,
    bufSize: GLsizei,
    length: *mut GLsizei,
    label: *mut GLchar,
) {
    // SAFETY: the entry point's contract.
    immediate(|gl| gl.with_sync_label(ptr.addr(), |stored| unsafe { get_label(stored, bufSize, length, label) })?);
}

/// # Safety
/// As for [`text`].
unsafe fn set_label(stored: &mut Vec<u8>, length: GLsizei, label: *const GLchar) -> GlResult {
    // SAFETY: the caller's promise.
    if label.is_null() { &[] } else { unsafe { text(label, length, MAX_LABEL_LENGTH) }? }.clone_into(stored);
    Ok(())
}

/// With no place for the label, gives its whole length.
///
/// # Safety
/// As for [`client::answer_text`].
unsafe fn get_label(stored: &[u8], room: GLsizei, length: *mut GLsizei, label: *mut GLchar) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe {
        client::answer_text(stored, if label.is_null() && room >= 0 { GLsizei::MAX } else { room }, length, label)
    }
}
