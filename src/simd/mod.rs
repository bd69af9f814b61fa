//! Vector levels, and the lane types that kernels are written in.
//!
//! A kernel is an `#[inline(always)]` function generic over [`Simd`], entered through [`vectorized!`]. Everything it
//! calls on vectors, closures included, must be `#[inline(always)]` too, or be marked `#[simd]`; otherwise it is
//! compiled without the level's instructions.
//!
//! Kernels give the same bytes on every level: they use no fused multiply-add and no estimate, and
//! convert only values in range to integers.

mod compare;
mod component_tables;
mod gather;
mod halves;
mod lanes;
mod math;
mod packed;
mod prefetch;
mod register;
mod runs;
mod streaming;
mod transpose;
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod x86;

#[cfg(target_arch = "x86")]
use std::arch::x86 as intrinsics;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64 as intrinsics;

pub use compare::*;
pub use component_tables::*;
pub use fearless_simd::prelude::*;
pub use fearless_simd::{f32x4, f32x8, f64x4, i16x16, i32x8, mask32x8, u8x16, u8x32, u16x16, u32x4, u32x8};
pub use fearless_simd_macros::simd;
pub use gather::*;
pub use halves::*;
pub use lanes::*;
pub use math::*;
use once_cell::sync::Lazy;
pub use packed::*;
pub use prefetch::*;
pub use register::*;
pub use runs::*;
pub use streaming::*;
pub use transpose::*;

use crate::platform::settings::{VectorLimit, settings};

/// A set of vector instructions that this processor has. Kernels work on 256 bits, so AVX-512 runs the AVX2 ones.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Sse2(fearless_simd::Sse2),
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Sse42(fearless_simd::Sse4_2),
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
}

impl Level {
    /// The best level that `RELICGL_SIMD` allows.
    #[inline]
    pub fn current() -> Self {
        static CURRENT: Lazy<Level> = Lazy::new(|| {
            let allowed = Level::available().into_iter().rfind(|level| level.rank() <= settings().vector_limit);
            allowed.expect("the baseline is always available")
        });
        *CURRENT
    }

    /// Every level of this processor, narrowest first.
    pub fn available() -> Vec<Self> {
        let best = fearless_simd::Level::new();
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        let levels =
            [best.as_sse2().map(Self::Sse2), best.as_sse4_2().map(Self::Sse42), best.as_avx2().map(Self::Avx2)];
        #[cfg(target_arch = "aarch64")]
        let levels = [best.as_neon().map(Self::Neon)];
        levels.into_iter().flatten().collect()
    }

    /// The level's name in `RELICGL_SIMD`.
    pub fn name(self) -> &'static str {
        match self.rank() {
            _ if cfg!(target_arch = "aarch64") => "neon",
            VectorLimit::Baseline => "sse2",
            VectorLimit::Sse42 => "sse4.2",
            VectorLimit::Avx2 | VectorLimit::Best => "avx2",
        }
    }

    /// Whether a shuffle of bytes is an instruction. SSE2 has to move them one by one.
    pub fn shuffles_bytes(self) -> bool {
        cfg!(target_arch = "aarch64") || self.rank() > VectorLimit::Baseline
    }

    fn rank(self) -> VectorLimit {
        match self {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2(_) => VectorLimit::Avx2,
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Sse42(_) => VectorLimit::Sse42,
            _ => VectorLimit::Baseline,
        }
    }
}

/// Whether this is the level that most processors run, for which a larger kernel may be worth its size.
#[inline(always)]
pub fn is_widest<S: Simd>(_simd: S) -> bool {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return _simd.level().as_avx2().is_some();
    #[cfg(target_arch = "aarch64")]
    return true;
}

/// `vectorized!(level, simd => kernel(simd, ...))` compiles the expression once for each level and runs `level`'s.
macro_rules! vectorized {
    ($level:expr, $simd:ident => $kernel:expr) => {
        match $level {
            #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(feature = "avx2-only")))]
            $crate::simd::Level::Sse2($simd) => $crate::simd::vectorized!(@enter $simd, $kernel),
            #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(feature = "avx2-only")))]
            $crate::simd::Level::Sse42($simd) => $crate::simd::vectorized!(@enter $simd, $kernel),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            $crate::simd::Level::Avx2($simd) => $crate::simd::vectorized!(@enter $simd, $kernel),
            #[cfg(target_arch = "aarch64")]
            $crate::simd::Level::Neon($simd) => $crate::simd::vectorized!(@enter $simd, $kernel),
            #[cfg(feature = "avx2-only")]
            _ => unreachable!("this build has only the AVX2 kernels"),
        }
    };
    (@enter $simd:ident, $kernel:expr) => {
        $crate::simd::Simd::vectorize($simd, #[inline(always)] || $kernel)
    };
}
pub(crate) use vectorized;
