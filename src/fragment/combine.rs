//! Texture environments on packed colours (section 3.8.13), in 16-bit lanes and correctly rounded.

use std::ops::Range;

use super::{CombineFunction, CombineOperand, Combiner, Environment, EnvironmentMode, TextureStage};
use crate::program::Operands;
use crate::simd::*;
use crate::surface::Channels;

impl Combiner {
    /// Table 3.24, on all four components. One that scales is lowered to floats instead.
    #[inline(always)]
    fn combine<S: Simd>(&self, arguments: [u32x8<S>; 3]) -> u32x8<S> {
        let (a, b, c) = (Wide::of(arguments[0]), Wide::of(arguments[1]), Wide::of(arguments[2]));
        // Results are multiples of 1/255², so that they are rounded once.
        let result = match self.function {
            CombineFunction::Replace => per_component!(|a| a * 255),
            CombineFunction::Modulate => per_component!(|a, b| a * b),
            CombineFunction::Add => per_component!(|a, b| (a + b).min(255) * 255),
            CombineFunction::AddSigned => {
                per_component!(|a, b| ((a + b).min(383).saturating_sub(127) * 255).saturating_sub(128))
            }
            CombineFunction::Interpolate => per_component!(|a, b, c| a * c + b * (c ^ 0xFF)),
            CombineFunction::Subtract => per_component!(|a, b| a.saturating_sub(b) * 255),
            CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => {
                let mut sum = i32x8::splat(a.0.token(), 0);
                for shift in [0, 8, 16] {
                    sum += signed_component(arguments[0], shift) * signed_component(arguments[1], shift);
                }
                Wide::uniform(sum.max(0).min(255 * 255).bitcast())
            }
        };
        per_component!(|result| result.min(255 * 255)).pack_products()
    }
}

/// `2c - 1`, times 255.
#[inline(always)]
fn signed_component<S: Simd>(colors: u32x8<S>, shift: u32) -> i32x8<S> {
    (((colors >> shift) & 0xFF) << 1).bitcast::<i32x8<S>>() - 255
}

/// Any mode but `Combine`. `is_white` says that the previous colours are all ones.
#[simd]
#[inline(never)]
pub fn apply_environment<S: Simd>(
    simd: S,
    stage: &TextureStage,
    is_white: bool,
    operands: Operands,
    all: Range<usize>,
) {
    let ([previous, texels], output) = (operands.inputs(), operands.output(0));
    let (channels, constant) = (stage.texture.channels, u32x8::splat(simd, pack_color(stage.environment.color)));
    // Tables 3.22 and 3.23. The stored forms of texels make most of their rows coincide.
    let missing_alpha = if channels.has_alpha() { 0 } else { ALPHA_BITS };
    let missing = u32x8::splat(simd, if channels == Channels::Alpha { !ALPHA_BITS } else { missing_alpha });
    let alpha_modulates = u32x8::splat(simd, if channels == Channels::Intensity { 0 } else { ALPHA_BITS });

    macro_rules! each {
        (|$previous:ident, $texel:ident| $result:expr) => {
            for block in all {
                let ($previous, $texel) = (previous.bits(simd, block), texels.bits(simd, block) | missing_alpha);
                output.set_bits(block, $result);
            }
        };
    }
    match stage.environment.mode {
        EnvironmentMode::Replace => each!(|previous, texel| overlay(texel, previous, missing)),
        EnvironmentMode::Modulate if is_white => each!(|_previous, texel| texel | missing),
        EnvironmentMode::Modulate => each!(|previous, texel| modulate(previous, texel | missing)),
        EnvironmentMode::Decal if channels.has_decal() => {
            each!(|previous, texel| mix(previous, texel, Wide::of(spread_alpha(texel) & !ALPHA_BITS)));
        }
        EnvironmentMode::Blend => each!(|previous, texel| {
            overlay(mix(previous, constant, Wide::of(texel)), modulate(previous, texel), alpha_modulates)
        }),
        EnvironmentMode::Add => each!(|previous, texel| {
            overlay(add_saturating(previous, texel), modulate(previous, texel), alpha_modulates)
        }),
        EnvironmentMode::Decal | EnvironmentMode::Combine => each!(|previous, _texel| previous),
    }
}

#[simd]
#[inline(never)]
pub fn combine<S: Simd>(simd: S, environment: &Environment, operands: Operands, all: Range<usize>) {
    let Environment { rgb, alpha, .. } = environment;
    for block in all {
        let zero = u32x8::splat(simd, 0);
        let (mut results, mut input) = ([zero; 2], 0);
        for (result, combiner) in results.iter_mut().zip([rgb, alpha]) {
            let mut arguments = [zero; 3];
            for (argument, operand) in arguments.iter_mut().zip(combiner.operands).take(combiner.used_sources().len()) {
                let colors = operands.input(input).bits(simd, block);
                input += 1;
                *argument = match operand {
                    CombineOperand::Color => colors,
                    CombineOperand::OneMinusColor => !colors,
                    CombineOperand::Alpha => spread_alpha(colors),
                    CombineOperand::OneMinusAlpha => !spread_alpha(colors),
                };
            }
            *result = combiner.combine(arguments);
        }
        let alphas = results[usize::from(rgb.function != CombineFunction::Dot3Rgba)];
        operands.output(0).set_bits(block, results[0] & !ALPHA_BITS | alphas & ALPHA_BITS);
    }
}
