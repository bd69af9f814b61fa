//! Stencil indices on their way to join the depths in depth-stencil pixels.

use crate::pixel::Encoding;
use crate::pixel::general::Pipeline;

pub(super) fn can_splice(pipeline: &Pipeline) -> bool {
    let Pipeline { from, to, .. } = pipeline;
    to.shares_pixel && (from.bytes, to.swapped_unit) == (1, 1) && pipeline.only_moves_bits()
}

/// Replaces the low byte of each pixel's last word. Whole pixels, unlike single bytes, can be stored as vectors.
pub(super) fn splice(to: &Encoding, indices: &[u8], out: &mut [u8]) {
    if to.bytes == 4 {
        for (pixel, &index) in out.as_chunks_mut().0.iter_mut().zip(indices) {
            *pixel = (u32::from_le_bytes(*pixel) & !0xFF | u32::from(index)).to_le_bytes();
        }
    } else {
        for (pixel, &index) in out.as_chunks_mut().0.iter_mut().zip(indices) {
            *pixel = (u64::from_le_bytes(*pixel) & !(0xFF << 32) | u64::from(index) << 32).to_le_bytes();
        }
    }
}
