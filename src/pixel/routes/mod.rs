//! Shorter ways to the bytes that the general route would give. Each reads and writes a pixel once, so arithmetic
//! overlaps the wait for memory.

mod affine;
mod affine_bytes;
mod arrays;
mod depth;
mod elements;
mod integer;
mod lookup;
mod reorder;
mod shuffle;
mod stencil;
mod widen;
mod words;

use affine::{Affine, Mixing};
use affine_bytes::AffineBytes;
use arrays::Arrays;
use depth::{DepthToFloat, DepthToInteger, FloatDepth};
use elements::Elements;
use integer::{Rescale, Sum};
use lookup::Lookup;
use shuffle::Shuffle;
pub(super) use shuffle::{FOUR_TO_THREE, THREE_TO_FOUR};
use widen::Widen;
use words::OnWords;

use super::Aspect;
use super::encoding::Origin;
use super::general::{Chunk, Pipeline};

pub(super) enum Route {
    Copy,
    Shuffle(OnWords<Shuffle>),
    Sum(OnWords<Sum>),
    Widen(OnWords<Widen>),
    Rescale(OnWords<Rescale>),
    DepthToFloat(OnWords<DepthToFloat>),
    DepthToInteger(OnWords<DepthToInteger>),
    FloatDepth(OnWords<FloatDepth>),
    SpliceStencil,
    Lookup(Lookup),
    Elements(Elements),
    AffineBytes(OnWords<AffineBytes>),
    Affine(Box<OnWords<Affine>>),
    Mixing(Box<OnWords<Mixing>>),
    Arrays(Box<Arrays>),
    General,
}

impl Route {
    /// The first route that applies to an image of this many pixels.
    #[inline]
    pub fn plan(pipeline: &Pipeline, pixels: usize) -> Self {
        let Pipeline { from, to, .. } = pipeline;
        if pipeline.keeps_values()
            && (from.bytes, from.swapped_unit) == (to.bytes, to.swapped_unit)
            && !(from.shares_pixel || to.shares_pixel)
            && to.written_from(from).all(|(field, origin)| origin == Origin::Value(field))
        {
            return Self::Copy;
        }
        if stencil::can_splice(pipeline) {
            return Self::SpliceStencil;
        }
        if pipeline.convolution.is_some() || to.shares_pixel || to.aspect == Aspect::Integer {
            return Self::General;
        }
        OnWords::plan(pipeline).map_or_else(|| Self::plan_arithmetic(pipeline, pixels), Self::Shuffle)
    }

    fn plan_arithmetic(pipeline: &Pipeline, pixels: usize) -> Self {
        (OnWords::plan(pipeline).map(Self::Sum))
            .or_else(|| OnWords::plan(pipeline).map(Self::Widen))
            .or_else(|| OnWords::plan(pipeline).map(Self::Rescale))
            .or_else(|| OnWords::plan(pipeline).map(Self::DepthToFloat))
            .or_else(|| OnWords::plan(pipeline).map(Self::DepthToInteger))
            .or_else(|| OnWords::plan(pipeline).map(Self::FloatDepth))
            .or_else(|| Lookup::plan_by_byte(pipeline, pixels).map(Self::Lookup))
            .or_else(|| OnWords::plan(pipeline).map(Self::AffineBytes))
            .or_else(|| Elements::plan(pipeline).map(Self::Elements))
            .or_else(|| OnWords::plan(pipeline).map(Box::new).map(Self::Affine))
            .or_else(|| OnWords::plan(pipeline).map(Box::new).map(Self::Mixing))
            .or_else(|| Lookup::plan_by_pair(pipeline, pixels).map(Self::Lookup))
            .or_else(|| Arrays::plan(pipeline).map(Box::new).map(Self::Arrays))
            .unwrap_or(Self::General)
    }

    /// About how many times as long as a copy each pixel takes.
    pub fn cost(&self) -> usize {
        match self {
            Self::Copy | Self::Shuffle(_) | Self::SpliceStencil => 1,
            Self::Sum(_) | Self::Widen(_) | Self::DepthToFloat(_) | Self::DepthToInteger(_) | Self::FloatDepth(_) => 2,
            Self::General => 12,
            _ => 5,
        }
    }

    /// Converts a run of pixels. `chunk` is allocated when a route first needs it.
    #[inline]
    pub fn run(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Option<Box<Chunk>>) {
        let level = pipeline.level;
        match self {
            Self::Copy => out.copy_from_slice(input),
            Self::Shuffle(shuffle) => shuffle.run(level, input, out),
            Self::Sum(sum) => sum.run(level, input, out),
            Self::Widen(widen) => widen.run(level, input, out),
            Self::Rescale(rescale) => rescale.run(level, input, out),
            Self::DepthToFloat(depth) => depth.run(level, input, out),
            Self::DepthToInteger(depth) => depth.run(level, input, out),
            Self::FloatDepth(depth) => depth.run(level, input, out),
            Self::SpliceStencil => stencil::splice(&pipeline.to, input, out),
            Self::AffineBytes(affine) => affine.run(level, input, out),
            Self::Affine(affine) => affine.run(level, input, out),
            Self::Mixing(mixing) => mixing.run(level, input, out),
            Self::Lookup(lookup) if Lookup::fills_words(pipeline) => {
                lookup.fill_words(pipeline, input, out.as_chunks_mut().0)
            }
            _ => self.run_in_chunks(pipeline, input, out, chunk.get_or_insert_with(Chunk::new)),
        }
    }

    fn run_in_chunks(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        let inputs = input.chunks(Chunk::PIXELS * pipeline.from.bytes_per_pixel());
        for (input, out) in inputs.zip(out.chunks_mut(Chunk::PIXELS * pipeline.to.bytes_per_pixel())) {
            match self {
                Self::Lookup(lookup) => lookup.run(pipeline, input, out, chunk),
                Self::Elements(elements) => elements.run(pipeline, input, out, chunk),
                Self::Arrays(arrays) => arrays.run(pipeline.level, input, out, chunk),
                _ => pipeline.run(input, out, chunk),
            }
        }
    }
}
