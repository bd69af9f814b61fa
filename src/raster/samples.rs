//! Where in a pixel coverage and depth are found.

use super::SUBPIXELS;
use crate::surface::SAMPLE_COUNT;

/// In subpixels from a pixel's lower left corner.
pub type SamplePosition = [i32; 2];

pub const CENTRE: SamplePosition = [SUBPIXELS / 2; 2];

/// A rotated grid.
const POSITIONS: [SamplePosition; SAMPLE_COUNT] = [[96, 32], [224, 96], [32, 160], [160, 224]];

/// The same, in pixels from the centre.
pub static OFFSETS: [[f32; 2]; SAMPLE_COUNT] = {
    let mut offsets = [[0.0; 2]; SAMPLE_COUNT];
    let mut index = 0;
    while index < 2 * SAMPLE_COUNT {
        let (sample, axis) = (index / 2, index % 2);
        offsets[sample][axis] = (POSITIONS[sample][axis] - CENTRE[axis]) as f32 / SUBPIXELS as f32;
        index += 1;
    }
    offsets
};

/// One for each of a target's samples. While multisampling is off, they all lie at the centre.
pub fn positions(samples: usize, is_multisampling: bool) -> &'static [SamplePosition] {
    if is_multisampling { &POSITIONS } else { &[CENTRE; SAMPLE_COUNT][..samples] }
}

/// How far the samples lie from the centre along either axis, in subpixels.
#[inline(always)]
pub fn spread(is_multisampling: bool) -> i32 {
    if is_multisampling { CENTRE[0] - POSITIONS[0][1] } else { 0 }
}
