//! A few hundred pixels as planes, which stay in the first-level cache.

use bytemuck::Zeroable;

use crate::pixel::Encoding;
use crate::pixel::routes::{FOUR_TO_THREE, THREE_TO_FOUR};
use crate::simd::*;

/// The values that one vector holds.
pub(in crate::pixel) type Lanes<T> = [T; 8];
pub(in crate::pixel) type Plane<T> = [Lanes<T>; Chunk::PIXELS / 8];

/// Kernels work on whole vectors: the lanes past `len` hold leftovers, which are computed and never stored.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(64))]
pub(in crate::pixel) struct Chunk {
    /// Each pixel's first, second, third and fourth 32-bit word.
    pub words: [Plane<u32>; 4],
    /// Red, green, blue and alpha.
    pub colors: [Plane<f32>; 4],
    pub len: usize,
}

impl Chunk {
    pub const PIXELS: usize = 256;

    pub fn new() -> Box<Self> {
        bytemuck::zeroed_box()
    }

    /// The vectors in use in each plane.
    #[inline(always)]
    pub fn vectors(&self) -> usize {
        self.len.min(Self::PIXELS).div_ceil(8)
    }

    /// Loads the word planes with pixels.
    pub fn split(&mut self, level: Level, encoding: &Encoding, bytes: &[u8]) {
        self.len = bytes.len() / encoding.bytes_per_pixel();
        let first = bytemuck::bytes_of_mut(&mut self.words[0]);
        match encoding.bytes {
            3 => THREE_TO_FOUR.run(level, bytes, &mut first[..4 * self.len]),
            4 => first[..bytes.len()].copy_from_slice(bytes),
            size => vectorized!(level, _simd => match size {
                1 => split::<1>(bytes, &mut self.words),
                2 => split::<2>(bytes, &mut self.words),
                6 => split::<6>(bytes, &mut self.words),
                8 => split::<8>(bytes, &mut self.words),
                12 => split::<12>(bytes, &mut self.words),
                _ => split::<16>(bytes, &mut self.words),
            }),
        }
        self.swap_bytes(level, encoding);
    }

    /// Stores the word planes as pixels.
    pub fn join(&mut self, level: Level, encoding: &Encoding, bytes: &mut [u8]) {
        self.swap_bytes(level, encoding);
        let first = &bytemuck::bytes_of(&self.words[0])[..4 * self.len];
        match encoding.bytes {
            3 => FOUR_TO_THREE.run(level, first, bytes),
            4 => bytes.copy_from_slice(first),
            size => vectorized!(level, _simd => match size {
                1 => join::<1>(&self.words, bytes),
                2 => join::<2>(&self.words, bytes),
                6 => join::<6>(&self.words, bytes),
                8 => join::<8>(&self.words, bytes),
                12 => join::<12>(&self.words, bytes),
                _ => join::<16>(&self.words, bytes),
            }),
        }
    }

    /// Completes the values in the first plane with the bits that `present` has outside the encoding's field.
    pub fn merge(&mut self, level: Level, encoding: &Encoding, present: &[u8]) {
        let (field, values) = (encoding.only_field(), self.words[0]);
        self.split(level, encoding, present);
        for (word, value) in self.words[field.word()].as_flattened_mut().iter_mut().zip(values.as_flattened()) {
            *word = *word & !(field.mask() << field.shift()) | value;
        }
    }

    #[inline]
    fn swap_bytes(&mut self, level: Level, encoding: &Encoding) {
        if encoding.swapped_unit == 1 {
            return;
        }
        let (vectors, planes) = (self.vectors(), &mut self.words[..encoding.bytes_per_pixel().div_ceil(4)]);
        vectorized!(level, simd => {
            for lanes in planes.iter_mut().flat_map(|plane| &mut plane[..vectors]) {
                let words = u32x8::simd_from(simd, *lanes);
                let halves = words.bitcast::<u16x16<_>>();
                let swapped = if encoding.swapped_unit == 2 { halves.swap_bytes().bitcast() } else { words.swap_bytes() };
                swapped.store_array(lanes);
            }
        });
    }
}

/// With the size a constant, the compiler turns these two loops into vector shuffles.
#[inline(always)]
fn split<const SIZE: usize>(bytes: &[u8], words: &mut [Plane<u32>; 4]) {
    let pixels = bytes.as_chunks::<SIZE>().0;
    for (index, pixel) in pixels[..pixels.len().min(Chunk::PIXELS)].iter().enumerate() {
        for plane in 0..SIZE.div_ceil(4) {
            let (mut word, part) = ([0; 4], &pixel[4 * plane..SIZE.min(4 * plane + 4)]);
            word[..part.len()].copy_from_slice(part);
            words[plane].as_flattened_mut()[index] = u32::from_le_bytes(word);
        }
    }
}

#[inline(always)]
fn join<const SIZE: usize>(words: &[Plane<u32>; 4], bytes: &mut [u8]) {
    let pixels = bytes.as_chunks_mut::<SIZE>().0;
    let len = pixels.len().min(Chunk::PIXELS);
    for (index, pixel) in pixels[..len].iter_mut().enumerate() {
        for plane in 0..SIZE.div_ceil(4) {
            let part = &mut pixel[4 * plane..SIZE.min(4 * plane + 4)];
            part.copy_from_slice(&words[plane].as_flattened()[index].to_le_bytes()[..part.len()]);
        }
    }
}
