//! Stencil indices on their way to join the depths in `GL_UNSIGNED_INT_24_8` pixels.

use crate::pixel::general::Pipeline;

pub(super) fn can_splice(pipeline: &Pipeline) -> bool {
    let Pipeline { from, to, .. } = pipeline;
    to.shares_pixel && (from.bytes, to.swapped_unit) == (1, 1) && pipeline.only_moves_bits()
}

/// Replaces the low byte of each pixel. Whole words, unlike single bytes, can be stored as vectors.
pub(super) fn splice(indices: &[u8], out: &mut [u8]) {
    for (pixel, &index) in out.as_chunks_mut().0.iter_mut().zip(indices) {
        *pixel = (u32::from_le_bytes(*pixel) & !0xFF | u32::from(index)).to_le_bytes();
    }
}
