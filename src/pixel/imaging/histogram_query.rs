//! Returning the histogram's counts to the program.

use super::Histogram;
use crate::format::Number;
use crate::pixel::encoding::Origin;
use crate::pixel::general::{Chunk, Pipeline};
use crate::pixel::scalar::map;
use crate::pixel::{Destination, Encoding, Transfer};
use crate::simd::Level;

impl Histogram {
    /// Packs the counts as one row. They are not scaled like colours, only limited to the range of the type.
    pub fn pack(&self, mut destination: Destination) {
        let (level, to, mut chunk) = (Level::current(), destination.encoding, Chunk::new());
        let pipeline = Pipeline::new(level, Encoding::FLOATS, &Transfer::NONE, to);
        let greatest_float = if to.number == Number::Half { half::f16::MAX.into() } else { f32::MAX };
        for (counts, start) in self.counts.lock().chunks(Chunk::PIXELS).zip((0..).step_by(Chunk::PIXELS)) {
            (chunk.words, chunk.len) = (bytemuck::Zeroable::zeroed(), counts.len());
            destination.write(0, start..start + counts.len(), &mut [], |out| {
                if to.number.is_float() {
                    for (component, plane) in chunk.colors.iter_mut().enumerate() {
                        map(counts, plane.as_flattened_mut(), |entry| (entry[component] as f32).min(greatest_float));
                    }
                    return pipeline.encode_colors(&mut chunk, out);
                }
                for (field, origin) in to.written() {
                    let Origin::Value(component) = origin else { continue };
                    for (word, entry) in chunk.words[field.word()].as_flattened_mut().iter_mut().zip(counts) {
                        *word |= entry[component].min(to.one(field)) << field.shift();
                    }
                }
                chunk.join(level, &to, out);
            });
        }
    }
}
