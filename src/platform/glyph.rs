//! A character of a window system's font.

/// The arguments of the `glBitmap` that draws a character.
pub struct Glyph {
    pub width: usize,
    pub height: usize,
    /// Where the raster position lies, from the bottom left corner.
    pub origin: [f32; 2],
    pub advance: [f32; 2],
    /// From the bottom up, each row in whole bytes with its leftmost pixel in the highest bit.
    pub rows: Vec<u8>,
}
