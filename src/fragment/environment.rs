//! Texture environments (section 3.8.13).

use super::{Blocks, TextureStage};
use crate::simd::*;
use crate::surface::Channels;
use crate::texture::UNIT_COUNT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnvironmentMode {
    Replace,
    Modulate,
    Decal,
    Blend,
    Add,
    Combine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineFunction {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3Rgb,
    Dot3Rgba,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineSource {
    /// The stage's own.
    Texture,
    /// That of a unit, which must be one of the stages.
    Unit(usize),
    Constant,
    Primary,
    Previous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineOperand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Combiner {
    pub function: CombineFunction,
    pub sources: [CombineSource; 3],
    pub operands: [CombineOperand; 3],
    /// The result is multiplied by two to this power: 0, 1 or 2.
    pub shift: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub mode: EnvironmentMode,
    pub color: [f32; 4],
    pub rgb: Combiner,
    pub alpha: Combiner,
}

impl Combiner {
    /// The sources that the function reads.
    pub fn used_sources(&self) -> &[CombineSource] {
        &self.sources[..match self.function {
            CombineFunction::Replace => 1,
            CombineFunction::Interpolate => 3,
            _ => 2,
        }]
    }

    /// Table 3.24, on all four components.
    #[inline(always)]
    fn combine<S: Simd>(&self, arguments: [u32x8<S>; 3]) -> u32x8<S> {
        let (a, b, c) = (Wide::of(arguments[0]), Wide::of(arguments[1]), Wide::of(arguments[2]));
        // Results are kept as multiples of 1/255² until they have been scaled.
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
        per_component!(|result| result.min((255 * 255) >> self.shift) << self.shift).pack_products()
    }
}

/// `2c - 1`, times 255.
#[inline(always)]
fn signed_component<S: Simd>(colors: u32x8<S>, shift: u32) -> i32x8<S> {
    (((colors >> shift) & 0xFF) << 1).bitcast::<i32x8<S>>() - 255
}

impl Blocks {
    /// Applies a stage whose texels, and those of every other stage, have been sampled. If any stage combines,
    /// `primary_colors` must hold the primary colours. `all_white` says that the incoming colours are all ones.
    #[simd]
    pub(super) fn apply_environment<S: Simd>(&mut self, simd: S, stage: &TextureStage, all_white: bool) {
        let (unit, channels) = (stage.unit % UNIT_COUNT, stage.texture.channels);
        let constant = u32x8::splat(simd, pack_color(stage.environment.color));
        // Tables 3.22 and 3.23. The stored forms of texels make most of their rows coincide.
        let present = u32x8::splat(simd, u32::from_le_bytes(channels.expand([0xFF; 4], 0, 0)));
        let alpha_modulates = u32x8::splat(simd, if channels == Channels::Intensity { 0 } else { ALPHA_BITS });

        macro_rules! each {
            (|$previous:ident, $texel:ident| $result:expr) => {
                for block in self.all() {
                    let ($previous, $texel) = (self.colors[block].load(simd), self.texels[unit][block].load(simd));
                    self.colors[block].store($result);
                }
            };
        }
        match stage.environment.mode {
            EnvironmentMode::Replace => each!(|previous, texel| overlay(previous, texel, present)),
            EnvironmentMode::Modulate if all_white => each!(|_previous, texel| texel | !present),
            EnvironmentMode::Modulate => each!(|previous, texel| modulate(previous, texel | !present)),
            EnvironmentMode::Decal if matches!(channels, Channels::Rgb | Channels::Rgba) => {
                each!(|previous, texel| mix(previous, texel, Wide::of(spread_alpha(texel) & !ALPHA_BITS)));
            }
            // The specification leaves these undefined.
            EnvironmentMode::Decal => {}
            EnvironmentMode::Blend => each!(|previous, texel| {
                overlay(mix(previous, constant, Wide::of(texel)), modulate(previous, texel), alpha_modulates)
            }),
            EnvironmentMode::Add => {
                each!(|previous, texel| overlay(
                    add_saturating(previous, texel),
                    modulate(previous, texel),
                    alpha_modulates
                ));
            }
            EnvironmentMode::Combine => self.combine(simd, unit, &stage.environment),
        }
    }

    #[simd]
    fn combine<S: Simd>(&mut self, simd: S, unit: usize, environment: &Environment) {
        let constant = u32x8::splat(simd, pack_color(environment.color));
        for block in self.all() {
            let mut results = [constant; 2];
            for (result, combiner) in results.iter_mut().zip([&environment.rgb, &environment.alpha]) {
                let mut arguments = [constant; 3];
                for ((argument, source), operand) in
                    arguments.iter_mut().zip(combiner.used_sources()).zip(combiner.operands)
                {
                    let colors = match *source {
                        CombineSource::Texture => self.texels[unit][block].load(simd),
                        CombineSource::Unit(other) => self.texels[other][block].load(simd),
                        CombineSource::Constant => constant,
                        CombineSource::Primary => self.primary_colors[block].load(simd),
                        CombineSource::Previous => self.colors[block].load(simd),
                    };
                    *argument = match operand {
                        CombineOperand::Color => colors,
                        CombineOperand::OneMinusColor => !colors,
                        CombineOperand::Alpha => spread_alpha(colors),
                        CombineOperand::OneMinusAlpha => !spread_alpha(colors),
                    };
                }
                *result = combiner.combine(arguments);
            }
            let alpha = results[usize::from(environment.rgb.function != CombineFunction::Dot3Rgba)];
            self.colors[block].store(results[0] & !ALPHA_BITS | alpha & ALPHA_BITS);
        }
    }
}
