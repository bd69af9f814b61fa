//! Arrays of half floats, which need not be aligned. Every processor with AVX2 converts eight at once.

use half::f16;
use half::slice::{HalfBitsSliceExt, HalfFloatSliceExt};

use super::*;

/// On other levels the crate finds what instructions there are. It needs aligned halves, and gets so many at a time.
const RUN: usize = 128;

/// The slices are of equal length.
pub fn halves_to_floats(level: Level, halves: &[[u8; 2]], floats: &mut [f32]) {
    let done = match level {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Avx2(avx2) => 8 * x86::widen_halves(avx2, halves.as_chunks().0, floats.as_chunks_mut().0),
        _ => 0,
    };
    for (floats, halves) in floats[done..].chunks_mut(RUN).zip(halves[done..].chunks(RUN)) {
        let aligned = &mut [0u16; RUN][..halves.len()];
        bytemuck::cast_slice_mut(aligned).copy_from_slice(halves);
        aligned.reinterpret_cast::<f16>().convert_to_f32_slice(floats);
    }
}

/// The reverse of [`halves_to_floats`], rounding to the nearest.
pub fn floats_to_halves(level: Level, floats: &[f32], halves: &mut [[u8; 2]]) {
    let done = match level {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        Level::Avx2(avx2) => 8 * x86::narrow_floats(avx2, floats.as_chunks().0, halves.as_chunks_mut().0),
        _ => 0,
    };
    for (halves, floats) in halves[done..].chunks_mut(RUN).zip(floats[done..].chunks(RUN)) {
        let aligned = &mut [f16::ZERO; RUN][..floats.len()];
        aligned.convert_from_f32_slice(floats);
        halves.copy_from_slice(bytemuck::cast_slice(aligned.reinterpret_cast()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_half_and_the_floats_beside_it_convert_alike_on_every_level() {
        let halves: Vec<[u8; 2]> = (0..=u16::MAX).map(u16::to_ne_bytes).collect();
        let exact = halves.iter().map(|&half| f16::from_ne_bytes(half).to_f32_const().to_bits());
        // The offsets reach a tie between two normal halves, and each side of it.
        let nearby =
            exact.clone().flat_map(|bits| [0, 0xFFF, 0x1000, 0x1001].map(|offset| f32::from_bits(bits + offset)));
        let nearby: Vec<f32> = nearby.collect();
        for level in Level::available() {
            let (mut widened, mut narrowed) = (vec![0.0; halves.len()], vec![[0; 2]; nearby.len()]);
            halves_to_floats(level, &halves, &mut widened);
            floats_to_halves(level, &nearby, &mut narrowed);
            assert!(widened.into_iter().map(f32::to_bits).eq(exact.clone()), "{level:?}");
            assert!(nearby.iter().map(|&float| f16::from_f32_const(float).to_ne_bytes()).eq(narrowed), "{level:?}");
        }
    }
}
