//! Pixels of up to four one-byte components that only change places.

use crate::pixel::Encoding;
use crate::pixel::encoding::Origin;
use crate::simd::*;

/// A rearrangement of four pixels, which fit in one 16-byte vector.
pub(in crate::pixel) struct Shuffle {
    from_bytes: usize,
    to_bytes: usize,
    /// An output byte is `input[sources] & kept | ones`.
    sources: [u8; 16],
    kept: [u8; 16],
    ones: [u8; 16],
}

impl Shuffle {
    pub const THREE_TO_FOUR: Self = Self::new(3, &[Origin::Value(0), Origin::Value(1), Origin::Value(2), Origin::Zero]);
    pub const FOUR_TO_THREE: Self = Self::new(4, &[Origin::Value(0), Origin::Value(1), Origin::Value(2)]);

    /// `origins` has an entry for each byte of an output pixel.
    const fn new(from_bytes: usize, origins: &[Origin<u8>]) -> Self {
        let to_bytes = origins.len();
        let mut shuffle = Self { from_bytes, to_bytes, sources: [0; 16], kept: [0; 16], ones: [0; 16] };
        let mut byte = 0;
        while byte < to_bytes {
            let mut pixel = 0;
            while pixel < 4 {
                let index = pixel * to_bytes + byte;
                match origins[byte] {
                    Origin::Value(source) => {
                        (shuffle.sources[index], shuffle.kept[index]) = ((pixel * from_bytes) as u8 + source, 0xFF);
                    }
                    Origin::Zero => {}
                    Origin::One => shuffle.ones[index] = 0xFF,
                }
                pixel += 1;
            }
            byte += 1;
        }
        shuffle
    }

    pub(super) fn plan(from: &Encoding, to: &Encoding) -> Option<Self> {
        let mut origins = (from.bytes <= 4 && to.bytes <= 4).then_some([Origin::Zero; 4])?;
        for (field, origin) in to.written_from(from) {
            origins[usize::from(field.byte()?)] = match origin {
                Origin::Value(source) => Origin::Value(source.byte()?),
                Origin::Zero => Origin::Zero,
                Origin::One => Origin::One,
            };
        }
        Some(Self::new(from.bytes_per_pixel(), &origins[..to.bytes_per_pixel()]))
    }

    pub fn run(&self, level: Level, input: &[u8], out: &mut [u8]) {
        vectorized!(level, simd => self.shuffle(simd, input, out));
    }

    #[inline(always)]
    fn shuffle<S: Simd>(&self, simd: S, mut input: &[u8], mut out: &mut [u8]) {
        let sources = u8x16::simd_from(simd, self.sources);
        let (kept, ones) = (u8x16::simd_from(simd, self.kept), u8x16::simd_from(simd, self.ones));
        let (input_step, output_step) = (4 * self.from_bytes.min(4), 4 * self.to_bytes.min(4));
        // Each store may run past its four pixels; the next one covers the excess.
        while input.len() >= 64 && out.len() >= 64 {
            for quarter in 0..4 {
                let bytes = u8x16::from_slice(simd, &input[quarter * input_step..][..16]);
                let shuffled = (bytes.swizzle_dyn_within_blocks(sources) & kept) | ones;
                shuffled.store_slice(&mut out[quarter * output_step..][..16]);
            }
            (input, out) = (&input[4 * input_step..], &mut out[4 * output_step..]);
        }
        while let (Some(bytes), Some(stored)) = (input.first_chunk(), out.first_chunk_mut()) {
            ((u8x16::load_array_ref(simd, bytes).swizzle_dyn_within_blocks(sources) & kept) | ones).store_array(stored);
            (input, out) = (&input[input_step..], &mut out[output_step..]);
        }
        while !out.is_empty() {
            for byte in 0..self.to_bytes.min(4) {
                out[byte] = input[usize::from(self.sources[byte])] & self.kept[byte] | self.ones[byte];
            }
            (input, out) = (&input[self.from_bytes..], &mut out[self.to_bytes..]);
        }
    }
}
