//! Sync objects. A handle is a number, and is never dereferenced.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub extern "system" fn glFenceSync(condition: GLenum, flags: GLbitfield) -> GLsync {
    std::ptr::without_provenance_mut(immediate(|gl| gl.create_fence(condition, flags)))
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsSync(sync: GLsync) -> GLboolean {
    immediate(|gl| Ok(gl.sync_name(sync.addr()).is_ok())).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glDeleteSync(sync: GLsync) {
    immediate(|gl| gl.delete_sync(sync.addr()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClientWaitSync(sync: GLsync, flags: GLbitfield, _timeout: GLuint64) -> GLenum {
    let is_signalled = immediate(|gl| gl.wait_for_sync(sync.addr(), flags, GL_SYNC_FLUSH_COMMANDS_BIT).map(|()| true));
    if is_signalled { GL_ALREADY_SIGNALED } else { GL_WAIT_FAILED }
}

#[unsafe(no_mangle)]
pub extern "system" fn glWaitSync(sync: GLsync, flags: GLbitfield, timeout: GLuint64) {
    immediate(|gl| {
        ensure!(timeout == GL_TIMEOUT_IGNORED, GL_INVALID_VALUE, "the timeout must be GL_TIMEOUT_IGNORED");
        gl.wait_for_sync(sync.addr(), flags, 0)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetSynciv(
    sync: GLsync,
    pname: GLenum,
    bufSize: GLsizei,
    length: *mut GLsizei,
    values: *mut GLint,
) {
    immediate(|gl| {
        let (value, count) = (gl.query_sync(sync.addr(), pname)?, non_negative(bufSize, "the buffer's size")?.min(1));
        // SAFETY: the program has room for `bufSize` values, and for the length.
        unsafe {
            client::write(values, std::iter::repeat_n(value.cast_signed(), count));
            client::write(length, [count as GLsizei]);
        }
        Ok(())
    });
}
