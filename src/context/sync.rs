//! Sync objects (ARB_sync). A fence finishes the drawing before it, so it is signalled from the start and no thread
//! ever waits for another. Its handle is its name.

use super::prelude::*;

impl Context {
    pub fn create_fence(&mut self, condition: GLenum, flags: GLbitfield) -> GlResult<usize> {
        expect_target(condition, GL_SYNC_GPU_COMMANDS_COMPLETE)?;
        ensure!(flags == 0, GL_INVALID_VALUE, "the flags must be zero");
        self.flush();
        self.shared.syncs.lock().create(()).map(|name| name as usize)
    }

    pub fn sync_name(&self, handle: usize) -> GlResult<GLuint> {
        let name = GLuint::try_from(handle).ok().filter(|&name| self.shared.syncs.lock().get(name).is_some());
        name.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{handle:#x} is not a sync object"))
    }

    pub fn delete_sync(&mut self, handle: usize) -> GlResult {
        if handle != 0 {
            let name = self.sync_name(handle)?;
            self.shared.syncs.lock().remove(name);
        }
        Ok(())
    }

    pub fn wait_for_sync(&self, handle: usize, flags: GLbitfield, known_flags: GLbitfield) -> GlResult {
        self.sync_name(handle)?;
        ensure!(flags & !known_flags == 0, GL_INVALID_VALUE, "the flags {flags:#X} have unknown bits");
        Ok(())
    }

    pub fn query_sync(&self, handle: usize, pname: GLenum) -> GlResult<GLenum> {
        self.sync_name(handle)?;
        Ok(match pname {
            GL_OBJECT_TYPE => GL_SYNC_FENCE,
            GL_SYNC_STATUS => GL_SIGNALED,
            GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
            GL_SYNC_FLAGS => 0,
            _ => return Err(unknown(pname, "sync parameter")),
        })
    }
}
