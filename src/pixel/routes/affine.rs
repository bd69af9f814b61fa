//! Kernels for scale, bias and the colour matrix. They do the general route's arithmetic, in its order, in registers.
//!
//! Each lane holds one pixel. A component is cut from it with a shift and a mask, made a float, transformed, rounded, and
//! shifted into its field. All four fields are always computed: one that the result lacks is scaled by zero.

use super::words::Kernel;
use crate::pixel::encoding::Origin;
use crate::pixel::general::{Arithmetic, Pipeline};
use crate::pixel::{Encoding, ScaleBias};
use crate::simd::*;

/// One source component, scaled and biased.
#[derive(Clone, Copy, Default)]
struct Input {
    shift: u32,
    mask: u32,
    step: f32,
    scale: f32,
    bias: f32,
}

impl Input {
    fn new(from: &Encoding, factors: &ScaleBias, component: usize) -> Self {
        let (scale, bias) = (factors.scale[component], factors.bias[component]);
        match from.component(component) {
            Origin::Value(field) => {
                Self { shift: field.shift(), mask: field.mask(), step: from.step(field), scale, bias }
            }
            Origin::Zero => Self { scale, bias, ..Self::default() },
            Origin::One => Self { bias: scale + bias, ..Self::default() },
        }
    }

    #[inline(always)]
    fn read<S: Simd>(&self, pixels: u32x8<S>) -> f32x8<S> {
        ((pixels >> self.shift) & self.mask).cast_signed().to_float::<f32x8<S>>() * self.step * self.scale + self.bias
    }
}

/// The fields of the destination.
#[derive(Clone, Copy, Default)]
struct Outputs {
    /// The value of one and the shift of each field that a component is written to. The others have zero for one.
    fields: [(f32, u32); 4],
    constant_bits: u32,
}

impl Outputs {
    /// Also returns the transfer's arithmetic, and the component that each field receives.
    fn plan<'a>(pipeline: &'a Pipeline) -> Option<(Self, Arithmetic<'a>, [usize; 4])> {
        let Pipeline { from, to, .. } = pipeline;
        let are_narrow = from.fields.iter().chain(&to.fields).flatten().all(|field| field.bits <= 16);
        let arithmetic = pipeline.arithmetic().filter(|_| pipeline.has_unsigned_colors() && are_narrow && !to.sums)?;
        let (mut outputs, mut components) = (Self::default(), [0; 4]);
        for (index, (field, origin)) in to.written().enumerate() {
            match origin {
                Origin::Value(component) => {
                    outputs.fields[index] = (field.mask() as f32, field.shift());
                    components[index] = component;
                }
                Origin::Zero => {}
                Origin::One => outputs.constant_bits |= field.mask() << field.shift(),
            }
        }
        Some((outputs, arithmetic, components))
    }

    #[inline(always)]
    fn bits<S: Simd>(&self, index: usize, value: f32x8<S>) -> u32x8<S> {
        let (one, shift) = self.fields[index];
        round_to_int(clamp(value, 0.0, 1.0) * one).cast_unsigned() << shift
    }
}

/// Scale and bias alone.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct Affine {
    /// For each output field.
    inputs: [Input; 4],
    outputs: Outputs,
}

impl Kernel for Affine {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let (outputs, arithmetic, components) = Outputs::plan(pipeline)?;
        let inputs = components.map(|component| Input::new(&pipeline.from, arithmetic.factors, component));
        arithmetic.matrix.is_none().then_some(Self { inputs, outputs })
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        let mut result = u32x8::splat(simd, self.outputs.constant_bits);
        for (index, input) in self.inputs.iter().enumerate() {
            result |= self.outputs.bits(index, input.read(pixels));
        }
        result
    }
}

/// The colour matrix, with scale and bias before and after it.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct Mixing {
    /// Red, green, blue and alpha.
    inputs: [Input; 4],
    /// For each output field, a row of the matrix, a scale and a bias.
    rows: [([f32; 4], f32, f32); 4],
    outputs: Outputs,
}

impl Kernel for Mixing {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let (outputs, arithmetic, components) = Outputs::plan(pipeline)?;
        let (columns, after) = arithmetic.matrix?;
        let row =
            |row: usize| (std::array::from_fn(|column| columns[4 * column + row]), after.scale[row], after.bias[row]);
        let inputs = std::array::from_fn(|component| Input::new(&pipeline.from, arithmetic.factors, component));
        Some(Self { inputs, rows: components.map(row), outputs })
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        let [red, green, blue, alpha] = &self.inputs;
        let (red, green, blue, alpha) = (red.read(pixels), green.read(pixels), blue.read(pixels), alpha.read(pixels));
        let mut result = u32x8::splat(simd, self.outputs.constant_bits);
        for (index, &(row, scale, bias)) in self.rows.iter().enumerate() {
            let mixed = red * row[0] + green * row[1] + blue * row[2] + alpha * row[3];
            result |= self.outputs.bits(index, mixed * scale + bias);
        }
        result
    }
}
