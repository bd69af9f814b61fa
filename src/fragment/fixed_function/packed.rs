//! Fixed function as operations on packed colours.

use arrayvec::ArrayVec;

use super::FixedFunction;
use crate::fragment::CombineSource;
use crate::fragment::program::{Op, Uniform};
use crate::program::{Builder, Semantic, Value};

pub fn lower(state: &FixedFunction, builder: &mut Builder<Op>) -> Value {
    let color = match state.is_indexed {
        true => builder.value(Op::Index { is_fogged: state.has_fog }, &[]),
        false => rgba(state, builder),
    };
    finish(state, builder, color, true)
}

/// Antialiasing, the multisample operations and the alpha test. Only a colour that `is_first` decides the tests.
pub fn finish(state: &FixedFunction, builder: &mut Builder<Op>, mut color: Value, is_first: bool) -> Value {
    if state.is_antialiased {
        color = builder.value(Op::ApplyCoverage, &[color]);
    }
    if state.alpha_to_coverage && is_first {
        builder.effect(Op::AlphaToCoverage, &[color]);
    }
    if state.alpha_to_one {
        color = builder.value(Op::AlphaToOne, &[color]);
    }
    if state.alpha_test.is_some() && is_first {
        builder.effect(Op::AlphaTest, &[color]);
    }
    color
}

fn rgba(state: &FixedFunction, builder: &mut Builder<Op>) -> Value {
    let primary = builder.value(Op::PackedColor(Semantic::COLOR), &[]);
    let mut color = primary;
    for (stage, description) in state.stages.iter().enumerate() {
        let Some(combiners) = &description.combiners else {
            let texel = texel(state, builder, stage);
            color = builder.value(Op::Environment { stage }, &[color, texel]);
            continue;
        };
        let sources = combiners.iter().flat_map(|combiner| combiner.used_sources()).map(|&source| match source {
            CombineSource::Texture => texel(state, builder, stage),
            CombineSource::Unit(unit) => texel(state, builder, state.stage_of(unit)),
            CombineSource::Constant => {
                let constant = builder.operation::<4>(Op::Uniform(Uniform::EnvironmentColor { stage }), &[]);
                builder.value(Op::Pack, &constant)
            }
            CombineSource::Primary => primary,
            CombineSource::Previous => color,
        });
        let sources: ArrayVec<Value, 6> = sources.collect();
        color = builder.value(Op::Combine { stage }, &sources);
    }
    if state.sums_colors {
        let secondary = builder.value(Op::PackedColor(Semantic::SECONDARY_COLOR), &[]);
        color = builder.value(Op::ColorSum, &[color, secondary]);
    }
    if state.has_fog { builder.value(Op::Fog, &[color]) } else { color }
}

fn texel(state: &FixedFunction, builder: &mut Builder<Op>, stage: usize) -> Value {
    if state.stages[stage].has_packed_texels {
        return state.sample::<1>(builder, stage)[0];
    }
    let texel = state.sample::<4>(builder, stage);
    builder.value(Op::Pack, &texel)
}
