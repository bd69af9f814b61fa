//! Kernels for depths with no transfer operation.

use super::words::Kernel;
use crate::format::Field;
use crate::format::Number;
use crate::pixel::Aspect;
use crate::pixel::general::Pipeline;
use crate::pixel::scalar::round_to_word;
use crate::simd::*;

/// Reads a depth buffer as floats, which hold its integers exactly.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct DepthToFloat {
    one: u32,
}

impl Kernel for DepthToFloat {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = (from.aspect, from.number, to.number) == (Aspect::Depth, Number::Unsigned, Number::Float);
        let field = from.fields[0].filter(|field| applies && field.offset == 0 && field.bits <= 24)?;
        pipeline.is_plain().then_some(Self { one: field.mask() })
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, _: S, pixels: u32x8<S>) -> u32x8<S> {
        ((pixels & self.one).cast_signed().to_float::<f32x8<S>>() / self.one as f32).bitcast()
    }
}

/// Changes the place and the number of bits of unsigned depths.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct DepthToInteger {
    from: Field,
    to: Field,
    step: f64,
}

impl Kernel for DepthToInteger {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        (pipeline.from.aspect == Aspect::Depth && pipeline.only_moves_bits()).then(|| {
            let (from, to) = (pipeline.from.only_field(), pipeline.to.only_field());
            Self { from, to, step: 1.0 / f64::from(from.mask()) }
        })
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        let mut depths = ((pixels >> self.from.shift()) & self.from.mask()).to_array();
        if self.from.bits != self.to.bits {
            for depth in &mut depths {
                *depth = round_to_word(f64::from(*depth) * self.step * f64::from(self.to.mask()));
            }
        }
        u32x8::simd_from(simd, depths) << self.to.shift()
    }
}

/// Clamps float depths, and keeps them as floats or makes them unsigned integers.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct FloatDepth {
    integer: Option<Field>,
}

impl Kernel for FloatDepth {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = (from.aspect, from.number) == (Aspect::Depth, Number::Float) && pipeline.is_plain();
        (applies && matches!(to.number, Number::Unsigned | Number::Float))
            .then(|| Self { integer: to.fields[0].filter(|_| to.number == Number::Unsigned) })
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        // Adding zero turns -0 into +0.
        let depths = clamp(pixels.bitcast::<f32x8<S>>(), 0.0, 1.0) + 0.0;
        let Some(field) = self.integer else { return depths.bitcast() };
        let mut integers = [0; 8];
        for (integer, depth) in integers.iter_mut().zip(depths.to_array()) {
            *integer = round_to_word(f64::from(depth) * f64::from(field.mask()));
        }
        u32x8::simd_from(simd, integers) << field.shift()
    }
}
