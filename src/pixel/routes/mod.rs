//! Shorter ways to the bytes that the general route would give.

mod integer;
mod lookup;
mod shuffle;

use integer::{Rescale, Sum};
use lookup::Lookup;
pub(super) use shuffle::Shuffle;

use super::Kind;
use super::encoding::Origin;
use super::format::Number;
use super::general::{Chunk, Pipeline};

pub(super) enum Route {
    Copy,
    Shuffle(Shuffle),
    Sum(Sum),
    Rescale(Rescale),
    Lookup(Box<Lookup>),
    General,
}

impl Route {
    /// The first route that applies to an image of this many pixels.
    #[inline]
    pub fn plan(pipeline: &Pipeline, pixels: usize) -> Self {
        let Pipeline { from, to, .. } = pipeline;
        let are_unsigned = (from.number, to.number) == (Number::Unsigned, Number::Unsigned);
        let only_moves_bits = pipeline.is_plain() && are_unsigned && !to.shares_pixel;
        if only_moves_bits
            && !to.sums
            && (from.bytes, from.swapped_unit) == (to.bytes, to.swapped_unit)
            && !from.shares_pixel
            && to.written_from(from).all(|(field, origin)| origin == Origin::Value(field))
        {
            return Self::Copy;
        }
        if from.bytes > 4 || to.bytes > 4 || pipeline.convolution.is_some() {
            return Self::General;
        }
        let lookup = || Lookup::plan(pipeline, pixels).map(Self::Lookup);
        let route = match () {
            () if !only_moves_bits || to.kind != Kind::Color => lookup(),
            () if to.sums => Sum::plan(from, to).map(Self::Sum),
            () => Shuffle::plan(from, to).map(Self::Shuffle).or_else(|| Rescale::plan(from, to).map(Self::Rescale)),
        };
        route.unwrap_or(Self::General)
    }

    /// About how many times as long as a copy each pixel takes.
    pub fn cost(&self) -> usize {
        match self {
            Self::Copy | Self::Shuffle(_) => 1,
            Self::Sum(_) | Self::Rescale(_) | Self::Lookup(_) => 3,
            Self::General => 6,
        }
    }

    /// Converts a run of pixels. `chunk` is allocated when a route first needs it.
    #[inline]
    pub fn run(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Option<Box<Chunk>>) {
        match self {
            Self::Copy => out.copy_from_slice(input),
            Self::Shuffle(shuffle) => shuffle.run(pipeline.level, input, out),
            _ => self.run_in_chunks(pipeline, input, out, chunk.get_or_insert_with(Chunk::new)),
        }
    }

    fn run_in_chunks(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        let Pipeline { level, from, to, .. } = pipeline;
        let inputs = input.chunks(Chunk::PIXELS * from.bytes_per_pixel());
        for (input, out) in inputs.zip(out.chunks_mut(Chunk::PIXELS * to.bytes_per_pixel())) {
            let mut on_words = |kernel: &dyn Fn(&mut [[u32; 8]])| {
                chunk.split(*level, from, input);
                let vectors = chunk.vectors();
                kernel(&mut chunk.words[0][..vectors]);
                chunk.join(*level, to, out);
            };
            match self {
                Self::Sum(sum) => on_words(&|words| sum.run(*level, words)),
                Self::Rescale(rescale) => on_words(&|words| rescale.run(*level, words)),
                Self::Lookup(lookup) => on_words(&|words| lookup.run(words.as_flattened_mut())),
                _ => pipeline.run(input, out, chunk),
            }
        }
    }
}
