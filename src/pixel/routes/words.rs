//! The loop around every kernel that takes pixels of up to four bytes to pixels of up to four bytes.

use crate::pixel::Encoding;
use crate::pixel::general::Pipeline;
use crate::simd::*;

pub(in crate::pixel) trait Kernel: Copy {
    fn plan(pipeline: &Pipeline) -> Option<Self>;

    /// Converts eight pixels, each in the low bytes of a lane. The other bytes may hold anything.
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S>;
}

/// A kernel between two byte shuffles, which deal with the pixels' sizes and byte orders.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct OnWords<K> {
    kernel: K,
    from_bytes: u8,
    to_bytes: u8,
    spread: [u8; 16],
    collect: [u8; 16],
}

impl<K: Kernel> OnWords<K> {
    pub(super) fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let kernel = (from.bytes <= 4 && to.bytes <= 4).then(|| K::plan(pipeline))??;
        let unswapped = |encoding: &Encoding, byte: u8| byte ^ (encoding.swapped_unit - 1);
        let (mut spread, mut collect) = ([0; 16], [0; 16]);
        for (pixel, byte) in (0..16).map(|index| (index / 4, index % 4)) {
            spread[usize::from(4 * pixel + byte)] = pixel * from.bytes + unswapped(from, byte);
            if byte < to.bytes {
                collect[usize::from(pixel * to.bytes + byte)] = 4 * pixel + unswapped(to, byte);
            }
        }
        Some(Self { kernel, from_bytes: from.bytes, to_bytes: to.bytes, spread, collect })
    }

    pub(super) fn run(&self, level: Level, input: &[u8], out: &mut [u8]) {
        let done = self.stream(level, input, out);
        let (input, out) =
            (&input[done * usize::from(self.from_bytes)..], &mut out[done * usize::from(self.to_bytes)..]);
        if !out.is_empty() {
            // Fewer than 32 pixels are left.
            let (mut padded_input, mut padded_out) = ([0; 128], [0; 128]);
            padded_input[..input.len()].copy_from_slice(input);
            let len = (out.len() / usize::from(self.to_bytes)).next_multiple_of(8) * 4;
            self.stream(level, &padded_input[..(len / 4 - 8) * usize::from(self.from_bytes) + 32], &mut padded_out);
            out.copy_from_slice(&padded_out[..out.len()]);
        }
    }

    /// Converts groups of eight pixels while 32 bytes are left on both sides, and returns how many pixels that was.
    #[inline(never)]
    fn stream(&self, level: Level, input: &[u8], out: &mut [u8]) -> usize {
        vectorized!(level, simd => {
            let Self { kernel, from_bytes, to_bytes, spread, collect } = *self;
            let [from_half, to_half] = [from_bytes, to_bytes].map(|bytes| 4 * usize::from(bytes.min(4)));
            let spread = u8x32::block_splat(u8x16::simd_from(simd, spread));
            let collect = u8x32::block_splat(u8x16::simd_from(simd, collect));
            let (mut input, mut out, mut done) = (input, out, 0);
            while input.len() >= 32 && out.len() >= 32 {
                let bytes = u8x16::from_slice(simd, &input[..16]).combine(u8x16::from_slice(simd, &input[from_half..][..16]));
                let result = kernel.apply(simd, bytes.swizzle_dyn_within_blocks(spread).bitcast());
                let (low, high) = result.bitcast::<u8x32<_>>().swizzle_dyn_within_blocks(collect).split();
                // Each store may run past its four pixels; the next one covers the excess.
                low.store_slice(&mut out[..16]);
                high.store_slice(&mut out[to_half..][..16]);
                (input, out, done) = (&input[2 * from_half..], &mut out[2 * to_half..], done + 8);
            }
            done
        })
    }
}
