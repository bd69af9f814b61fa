//! Integer colours (OpenGL 3.3, sections 3.7.4 and 4.3.2). No transfer operation applies to them: each component keeps
//! its value, or takes the nearest that its new field has.
//!
//! A field is worked out for a whole chunk at a time, in 64 bits, which hold signed and unsigned words and their sums.

use super::{Chunk, Pipeline};
use crate::format::{Field, Number};
use crate::pixel::encoding::Origin;
use crate::simd::*;

/// Replaces the source's words with the destination's.
pub(super) fn convert(pipeline: &Pipeline, chunk: &mut Chunk) {
    let (Pipeline { level, from, to, .. }, len) = (pipeline, chunk.len.min(Chunk::PIXELS));
    let (mut results, mut values) = ([[0; Chunk::PIXELS]; 4], [0; Chunk::PIXELS]);
    let values = &mut values[..len];
    vectorized!(*level, _simd => for (field, origin) in to.written() {
        values.fill(i64::from(origin == Origin::One));
        let components = match origin {
            Origin::Value(0) if to.sums => 0..3,
            Origin::Value(component) => component..component + 1,
            Origin::Zero | Origin::One => 0..0,
        };
        for component in components {
            match from.component(component) {
                Origin::Value(source) => {
                    add(chunk.words[source.word()].as_flattened(), source, from.number == Number::Signed, values);
                }
                Origin::One => values.fill(1),
                Origin::Zero => {}
            }
        }
        let [least, greatest] = field.integer_range(to.number == Number::Signed);
        for (word, value) in results[field.word()].iter_mut().zip(&*values) {
            *word |= (*value.max(&least).min(&greatest) as u32 & field.mask()) << field.shift();
        }
    });
    chunk.words = bytemuck::cast(results);
}

#[inline(always)]
fn add(words: &[u32], field: Field, is_signed: bool, sums: &mut [i64]) {
    // Flipping the sign bit and taking its value away extends the sign.
    let sign = u32::from(is_signed) << (field.bits - 1);
    for (sum, word) in sums.iter_mut().zip(words) {
        *sum += i64::from((word >> field.shift()) & field.mask() ^ sign) - i64::from(sign);
    }
}
