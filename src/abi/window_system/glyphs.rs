//! Display lists that draw the characters of a window system's font.

use super::with_current;
use crate::abi::gl::{glBitmap, glEndList, glNewList, glPixelStorei};
use crate::api::*;
use crate::platform::glyph::Glyph;

/// Defines one list for each glyph from `base` on; that of a missing glyph is empty. Fails if the thread has no
/// context, or one that is in the middle of a list or a primitive.
pub fn define_glyph_lists(base: GLuint, glyphs: impl Iterator<Item = Option<Glyph>>) -> Option<()> {
    let (storage, buffer) = with_current(|gl| {
        (!gl.is_compiling() && gl.outside_primitive().is_ok())
            .then(|| (std::mem::take(&mut gl.pixel.storage), std::mem::take(&mut gl.buffer_bindings.unpack)))
    })??;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    // There is no list 0.
    for (list, glyph) in (base..=GLuint::MAX).zip(glyphs).filter(|(list, _)| *list != 0) {
        glNewList(list, GL_COMPILE);
        if let Some(Glyph { width, height, origin: [x, y], advance: [right, up], rows }) = glyph {
            assert!(rows.len() >= width.div_ceil(8) * height);
            // SAFETY: `rows` holds the whole bitmap under the storage modes just set.
            unsafe { glBitmap(width as GLsizei, height as GLsizei, x, y, right, up, rows.as_ptr()) };
        }
        glEndList();
    }
    with_current(|gl| (gl.pixel.storage, gl.buffer_bindings.unpack) = (storage, buffer))
}
