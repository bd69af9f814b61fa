//! Display lists that draw the characters of a window system's font.

use super::with_current;
use crate::abi::exports::{glBitmap, glEndList, glNewList, glPixelStorei};
use crate::api::*;
use crate::platform::glyph::Glyph;

/// Compiles `draw` into one list for each character from `base` on; that of a missing one is empty. Fails if the
/// thread has no context, or one that is in the middle of a list or a primitive.
pub fn define_lists<T>(base: GLuint, characters: impl Iterator<Item = Option<T>>, draw: impl Fn(T)) -> Option<()> {
    can_compile()?;
    // There is no list 0.
    for (list, character) in (base..=GLuint::MAX).zip(characters).filter(|(list, _)| *list != 0) {
        glNewList(list, GL_COMPILE);
        character.into_iter().for_each(&draw);
        glEndList();
    }
    Some(())
}

/// As [`define_lists`], with a bitmap in each.
pub fn define_glyph_lists(base: GLuint, glyphs: impl Iterator<Item = Option<Glyph>>) -> Option<()> {
    can_compile()?;
    let (storage, buffer) =
        with_current(|gl| (std::mem::take(&mut gl.pixel.storage), std::mem::take(&mut gl.buffer_bindings.unpack)))?;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    define_lists(base, glyphs, |Glyph { width, height, origin: [x, y], advance: [right, up], rows }| {
        assert!(rows.len() >= width.div_ceil(8) * height);
        // SAFETY: `rows` holds the whole bitmap under the storage modes just set.
        unsafe { glBitmap(width as GLsizei, height as GLsizei, x, y, right, up, rows.as_ptr()) };
    });
    with_current(|gl| (gl.pixel.storage, gl.buffer_bindings.unpack) = (storage, buffer))
}

fn can_compile() -> Option<()> {
    with_current(|gl| !gl.is_compiling() && gl.outside_primitive().is_ok())?.then_some(())
}
