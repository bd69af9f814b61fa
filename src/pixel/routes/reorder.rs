//! Moves the elements of pixels of up to 16 bytes, as many pixels at a time as one shuffle holds.
//!
//! Each step loads and stores 16 bytes, of which the last may belong to the next pixels. The next step overwrites them.
//! The pixels within 16 bytes of the end go through a padded copy, so nothing outside the row is touched.

use crate::format::Field;
use crate::pixel::Encoding;
use crate::pixel::encoding::Origin;
use crate::simd::*;

const WIDTH: usize = 16;

/// A byte of the result is `input[source] & kept | constant`.
pub(super) struct Reorder {
    sources: [u8; WIDTH],
    kept: [u8; WIDTH],
    constants: [u8; WIDTH],
    /// The bytes that one step consumes and produces.
    steps: (usize, usize),
}

impl Reorder {
    /// To pixels of these `elements`, in the machine's byte order. Each has `size` bytes, and `one` is its bits for one.
    /// `None` if the source is like that already.
    pub fn new(from: &Encoding, elements: &[Origin<Field>], size: usize, one: u32) -> Option<Self> {
        let (from_bytes, to_bytes) = (from.bytes_per_pixel(), elements.len() * size);
        let pixels = WIDTH / from_bytes.max(to_bytes);
        let steps = (pixels * from_bytes, pixels * to_bytes);
        let mut reorder = Self { sources: [0; WIDTH], kept: [0; WIDTH], constants: [0; WIDTH], steps };
        for index in 0..steps.1 {
            let (pixel, byte) = (index / to_bytes, index % size);
            match elements[index % to_bytes / size] {
                Origin::Value(field) => {
                    let within_pixel = (field.offset / 8 + byte as u8) ^ (from.swapped_unit - 1);
                    reorder.sources[index] = (pixel * from_bytes) as u8 + within_pixel;
                    reorder.kept[index] = u8::MAX;
                }
                Origin::Zero => {}
                Origin::One => reorder.constants[index] = one.to_le_bytes()[byte],
            }
        }
        let stays = |index: usize| reorder.kept[index] != 0 && usize::from(reorder.sources[index]) == index;
        (from_bytes != to_bytes || !(0..steps.1).all(stays)).then_some(reorder)
    }

    pub fn run(&self, level: Level, input: &[u8], out: &mut [u8]) {
        let count = self.run_steps(level, input, out);
        let (input, out) = (&input[count * self.steps.0..], &mut out[count * self.steps.1..]);
        for (input, out) in input.chunks(self.steps.0).zip(out.chunks_mut(self.steps.1)) {
            let (mut padded_input, mut padded_out) = ([0; WIDTH], [0; WIDTH]);
            padded_input[..input.len()].copy_from_slice(input);
            self.run_steps(level, &padded_input, &mut padded_out);
            out.copy_from_slice(&padded_out[..out.len()]);
        }
    }

    /// Takes every step that has 16 bytes on both sides, and returns how many that was.
    #[inline(never)]
    fn run_steps(&self, level: Level, input: &[u8], out: &mut [u8]) -> usize {
        vectorized!(level, simd => {
            let sources = u8x16::load_array_ref(simd, &self.sources);
            let (kept, constants) = (u8x16::load_array_ref(simd, &self.kept), u8x16::load_array_ref(simd, &self.constants));
            let (mut count, (from_step, to_step)) = (0, self.steps);
            while let Some(from) = input.get(count * from_step..count * from_step + WIDTH)
                && let Some(to) = out.get_mut(count * to_step..count * to_step + WIDTH)
            {
                (u8x16::from_slice(simd, from).swizzle_dyn_within_blocks(sources) & kept | constants).store_slice(to);
                count += 1;
            }
            count
        })
    }
}
