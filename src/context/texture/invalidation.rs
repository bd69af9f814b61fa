//! `glInvalidateTexImage` and its sibling (ARB_invalidate_subdata). The texels may become anything, so they stay.

use super::Slot;
use crate::context::prelude::*;

impl Context {
    /// `part` is an offset and a size.
    pub fn invalidate_texture(&self, name: GLuint, level: GLint, part: Option<[[GLint; 3]; 2]>) -> GlResult {
        let texture =
            self.texture(name).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is not the name of a texture"))?;
        let slot = Slot::new(texture.shape, 0, level)?;
        let Some([offset, size]) = part else { return Ok(()) };
        let definition = texture.lock().image(slot).map(|image| image.definition);
        let (mut extents, borders) = definition.map_or(([0; 3], [0; 3]), |it| (it.size, it.borders));
        extents[2] *= texture.shape.face_count();
        let is_inside = (0..3).all(|axis| {
            let start = i64::from(offset[axis]) + borders[axis] as i64;
            start >= 0 && size[axis] >= 0 && start + i64::from(size[axis]) <= extents[axis] as i64
        });
        ensure!(is_inside, GL_INVALID_VALUE, "{size:?} texels at {offset:?} exceed the image's {extents:?}");
        Ok(())
    }
}
