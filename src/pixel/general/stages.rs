//! The transfer operations that work on one colour at a time (OpenGL 1.5, section 3.6.5).

use super::{Chunk, Lanes};
use crate::format::srgb;
use crate::pixel::{FloatImage, ScaleBias};
use crate::simd::*;

pub(super) enum Stage<'a> {
    ScaleBias(&'a ScaleBias),
    Maps(&'a [Vec<f32>; 4]),
    Table(&'a FloatImage),
    Matrix(&'a [f32; 16]),
    /// From values that stand for whole bytes.
    DecodeSrgb,
    /// To such values.
    EncodeSrgb,
}

impl Stage<'_> {
    pub fn apply(&self, level: Level, chunk: &mut Chunk) {
        let vectors = chunk.vectors();
        let planes = chunk.colors.iter_mut().map(|plane| &mut plane[..vectors]).enumerate();
        match *self {
            Self::ScaleBias(ScaleBias { scale, bias }) => {
                for (component, plane) in planes {
                    scale_and_bias(level, scale[component], bias[component], plane);
                }
            }
            Self::Maps(maps) => planes.for_each(|(component, plane)| look_up(level, &maps[component], 0, plane)),
            Self::Table(table) => {
                for (component, plane) in planes.filter(|&(component, _)| table.affects(component)) {
                    look_up(level, &table.pixels().as_flattened()[component..], 2, plane);
                }
            }
            Self::Matrix(columns) => vectorized!(level, simd => transform(simd, columns, chunk)),
            Self::DecodeSrgb => vectorized!(level, simd => for lanes in planes.take(3).flat_map(|(_, plane)| plane) {
                srgb::decode(round_to_int(f32x8::simd_from(simd, *lanes) * 255.0).cast_unsigned()).store_array(lanes);
            }),
            Self::EncodeSrgb => vectorized!(level, simd => for lanes in planes.take(3).flat_map(|(_, plane)| plane) {
                let bytes = srgb::encode(f32x8::simd_from(simd, *lanes)).cast_signed();
                (bytes.to_float::<f32x8<_>>() * (1.0 / 255.0)).store_array(lanes);
            }),
        }
    }
}

fn scale_and_bias(level: Level, scale: f32, bias: f32, plane: &mut [Lanes<f32>]) {
    if (scale, bias) == (1.0, 0.0) {
        return;
    }
    vectorized!(level, simd => {
        for lanes in plane {
            (f32x8::simd_from(simd, *lanes) * scale + bias).store_array(lanes);
        }
    });
}

/// Replaces each value with the nearest entry. Entry `n` is `table[n << spacing]`.
fn look_up(level: Level, table: &[f32], spacing: u32, plane: &mut [Lanes<f32>]) {
    let (last, table) = (((table.len() - 1) >> spacing) as f32, bytemuck::cast_slice(table));
    vectorized!(level, simd => {
        for lanes in plane {
            let entries = round_to_int(clamp(f32x8::simd_from(simd, *lanes), 0.0, 1.0) * last).cast_unsigned();
            gather(table, entries << spacing).bitcast::<f32x8<_>>().store_array(lanes);
        }
    });
}

#[inline(always)]
fn transform<S: Simd>(simd: S, columns: &[f32; 16], chunk: &mut Chunk) {
    let columns = *columns;
    for index in 0..chunk.vectors() {
        let mut result = [f32x8::splat(simd, 0.0); 4];
        for (input, plane) in chunk.colors.iter().enumerate() {
            let values = f32x8::simd_from(simd, plane[index]);
            for (output, sum) in result.iter_mut().enumerate() {
                let term = values * columns[4 * input + output];
                *sum = if input == 0 { term } else { *sum + term };
            }
        }
        for (values, plane) in result.into_iter().zip(&mut chunk.colors) {
            values.store_array(&mut plane[index]);
        }
    }
}
