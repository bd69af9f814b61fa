//! Reads the stored words of the texels that a filter in floats needs, whatever they mean.
//!
//! Blocks in the interior load their texels in pairs. At an edge each texel is wrapped on its own, or comes from the
//! next face of a cube, or is marked as border.

use super::lookup::Lookup;
use super::mip::Mip;
use super::seamless::{self, StoredWords};
use super::texels::read_words;
use crate::simd::*;
use crate::surface::Image;
use crate::texture::{Filter, Wrap};

/// So many blocks are read at a time, which keeps their widest texels in the first-level cache.
pub const STRIP_LEN: usize = 16;

/// Scratch space, by a block's *index* within a strip. Bit `n` of a corner's number is its texel along axis `n`.
#[derive(bytemuck::Zeroable)]
pub struct Corners {
    /// The strip's blocks, of which there are `len`.
    pub blocks: [u8; STRIP_LEN],
    pub len: usize,
    /// By slice, word, block, and corner within the slice.
    pub words: [[[[Stored<u32>; 4]; STRIP_LEN]; 4]; 2],
    /// Along each axis, the weight of the second texel.
    pub weights: [[Stored<f32>; STRIP_LEN]; 3],
    /// For each corner, a bit for each lane that is border. It is valid only for the blocks in `has_border`.
    pub borders: [[u8; 8]; STRIP_LEN],
    pub has_border: u32,
    /// For one component, once it has been filtered.
    pub second_level: Register,
    firsts: [[Stored<i32>; STRIP_LEN]; 3],
    indices: [Stored<u32>; STRIP_LEN],
}

impl Corners {
    /// Makes a strip of the first few of some blocks, and removes them. Returns whether there were any.
    #[inline(always)]
    pub fn take_strip(&mut self, remaining: &mut u64) -> bool {
        (self.len, self.has_border) = ((remaining.count_ones() as usize).min(STRIP_LEN), 0);
        for block in &mut self.blocks[..self.len] {
            *block = remaining.trailing_zeros() as u8;
            *remaining &= *remaining - 1;
        }
        self.len > 0
    }

    /// The remainder spares a bounds check.
    #[inline(always)]
    pub fn block(&self, index: usize) -> usize {
        self.blocks[index % STRIP_LEN].into()
    }

    /// A bit for each index.
    #[inline(always)]
    pub fn all(&self) -> u32 {
        !(u32::MAX << self.len)
    }

    /// From a bit for some indices to a bit for their blocks.
    #[inline(always)]
    pub fn blocks_at(&self, indices: u32) -> u64 {
        set_bits(indices).fold(0, |blocks, index| blocks | 1 << self.block(index))
    }

    /// Returns the indices that it cannot read.
    #[simd]
    #[inline(never)]
    pub fn read<S: Simd>(&mut self, simd: S, mip: &Mip, lookup: &Lookup) -> u32 {
        let (dimensions, len) = (mip.texture.shape.dimensions().min(3), self.len.min(STRIP_LEN));
        let (axes, mut at_edges) = (mip.axes, 0);
        macro_rules! locate {
            ($dimensions:expr, $filter:expr, |$axis:ident| $wrap:expr) => {
                // Each bit enters at the low end, so the last block goes first.
                for index in (0..len).rev() {
                    let (mut indices, mut margin) = (i32x8::splat(simd, 0), i32x8::splat(simd, 0));
                    for $axis in (0..$dimensions).rev() {
                        let (along, coordinate) =
                            (&axes[$axis], lookup.coordinates[$axis].floats(simd, self.block(index)));
                        let (first, weight) = along.exact_position_as(coordinate, $wrap);
                        self.firsts[$axis][index].store(first);
                        if $filter == Filter::Linear {
                            self.weights[$axis][index].store(weight);
                        }
                        (indices, margin) =
                            (indices * along.size + first, margin | along.margin(first, $filter.reach()));
                    }
                    self.indices[index].store(indices.cast_unsigned());
                    at_edges = 2 * at_edges + u32::from(any_sign(margin.cast_unsigned()));
                }
            };
        }
        // The common planes have a loop with nothing left to decide. The ways of clamping differ only in their limits.
        let all_wrap = |accepts: fn(Wrap) -> bool| is_widest(simd) && accepts(axes[0].wrap) && accepts(axes[1].wrap);
        let repeats = all_wrap(|wrap| wrap == Wrap::Repeat);
        let is_clamped = all_wrap(|wrap| wrap != Wrap::Repeat && wrap != Wrap::MirroredRepeat);
        match mip.filter {
            _ if dimensions == 3 => locate!(3, mip.filter, |axis| axes[axis].wrap),
            Filter::Linear if repeats => locate!(2, Filter::Linear, |axis| Wrap::Repeat),
            Filter::Nearest if repeats => locate!(2, Filter::Nearest, |axis| Wrap::Repeat),
            Filter::Linear if is_clamped => locate!(2, Filter::Linear, |axis| Wrap::Clamp),
            Filter::Nearest if is_clamped => locate!(2, Filter::Nearest, |axis| Wrap::Clamp),
            _ => locate!(2, mip.filter, |axis| axes[axis].wrap),
        }
        for (indices, block) in self.indices.iter_mut().zip(self.blocks).take_while(|_| lookup.layer.is_some()) {
            indices.store(indices.load(simd) + mip.layer_starts(simd, lookup, block.into()).cast_unsigned());
        }
        self.read_interior(simd, mip, self.all() & !at_edges);
        match mip.image.layout().format.bytes_per_pixel() {
            _ if at_edges == 0 => 0,
            ..=4 => self.read_edges::<S, 1>(simd, mip, lookup, at_edges),
            8 if is_widest(simd) => self.read_edges::<S, 2>(simd, mip, lookup, at_edges),
            _ => self.read_edges::<S, 4>(simd, mip, lookup, at_edges),
        }
    }

    /// Notes a block's texels, for [`read_single`](Self::read_single).
    #[inline(always)]
    pub fn set_indices<S: Simd>(&mut self, index: usize, indices: u32x8<S>) {
        self.indices[index % STRIP_LEN].store(indices);
    }

    /// The first corner of some blocks, whose indices must lie in the image.
    #[simd]
    #[inline(never)]
    pub fn read_single<S: Simd>(&mut self, simd: S, image: &Image, blocks: u32) {
        let size = image.layout().format.bytes_per_pixel();
        let table = if size >= 4 { bytemuck::cast_slice(image.memory()) } else { &[][..] };
        for index in set_bits(blocks).map(|index| index % STRIP_LEN) {
            let indices = &self.indices[index];
            match size {
                4 => self.set(index, 0, [gather_stored(simd, table, indices)]),
                16 => self.set(index, 0, gather_fours::<S, 4>(simd, table, indices)),
                _ => self.set::<S, 2>(index, 0, read_words(image, indices.load(simd))),
            }
        }
    }

    #[simd]
    #[inline(never)]
    fn read_interior<S: Simd>(&mut self, simd: S, mip: &Mip, blocks: u32) {
        if mip.filter == Filter::Nearest {
            return self.read_single(simd, mip.image, blocks);
        }
        let (layout, width) = (mip.image.layout(), mip.image.layout().width);
        let size = layout.format.bytes_per_pixel();
        for slice in 0..if blocks == 0 { 0 } else { mip.texture.shape.dimensions() - 1 } {
            let bytes = &mip.image.memory()[slice * width * layout.height * size..];
            let (table, first) = (if size >= 4 { bytemuck::cast_slice(bytes) } else { &[][..] }, 4 * slice);
            macro_rules! each {
                (|$index:ident| $body:block) => {
                    for $index in set_bits(blocks).map(|index| index % STRIP_LEN) $body
                };
            }
            match size {
                2 => each!(|index| {
                    for row in 0..2 {
                        let both =
                            gather_unaligned(bytes, (self.indices[index].load(simd) + (row * width) as u32) << 1);
                        self.set(index, first + 2 * row, [both & 0xFFFF]);
                        self.set(index, first + 2 * row + 1, [both >> 16]);
                    }
                }),
                4 => each!(|index| {
                    let square = gather_squares(simd, table, &self.indices[index], width);
                    for (corner, &word) in square.as_flattened().iter().enumerate() {
                        self.set(index, first + corner, [word]);
                    }
                }),
                8 => each!(|index| {
                    for row in 0..2 {
                        let [a, b, c, d] = gather_fours::<S, 2>(simd, &table[2 * row * width..], &self.indices[index]);
                        self.set(index, first + 2 * row, [a, b]);
                        self.set(index, first + 2 * row + 1, [c, d]);
                    }
                }),
                _ => each!(|index| {
                    for (corner, offset) in [0, 1, width, width + 1].into_iter().enumerate() {
                        self.set(
                            index,
                            first + corner,
                            gather_fours::<S, 4>(simd, &table[4 * offset..], &self.indices[index]),
                        );
                    }
                }),
            }
        }
    }

    /// Returns the blocks that reach a corner of a seamless cube.
    #[simd]
    #[inline(never)]
    fn read_edges<S: Simd, const N: usize>(&mut self, simd: S, mip: &Mip, lookup: &Lookup, blocks: u32) -> u32 {
        let ([across, up, deep], dimensions, mut left) = (mip.axes, mip.texture.shape.dimensions(), 0);
        let corner_count = if mip.filter == Filter::Linear { 1 << dimensions } else { 1 };
        for index in set_bits(blocks).map(|index| index % STRIP_LEN) {
            let (x, y, z) =
                (self.firsts[0][index].load(simd), self.firsts[1][index].load(simd), self.firsts[2][index].load(simd));
            if mip.texture.is_seamless() && corner_count == 4 {
                left |= u32::from(seamless::reaches_corner(mip, [x, y])) << index;
                for corner in (0..4).filter(|_| left & 1 << index == 0) {
                    let words = seamless::read_texels(&StoredWords::<N>, mip, [x + corner % 2, y + corner / 2]);
                    self.set(index, corner as usize, words);
                }
                continue;
            }
            let (layer_starts, mut any_border) = (mip.layer_starts(simd, lookup, self.block(index)), 0);
            for corner in 0..corner_count {
                let (x, y) = (across.texel(x + corner % 2), up.texel(y + corner / 2 % 2));
                let (mut indices, mut margin) =
                    (layer_starts + y * across.size + x, across.margin(x, 1) | up.margin(y, 1));
                if dimensions == 3 {
                    let z = deep.texel(z + corner / 4);
                    (indices, margin) = (indices + z * (across.size * up.size), margin | deep.margin(z, 1));
                }
                self.set::<S, N>(index, corner as usize, read_words(mip.image, indices.cast_unsigned()));
                let border = margin.simd_lt(0).to_bitmask() as u8;
                self.borders[index][corner as usize % 8] = border;
                any_border |= border;
            }
            self.has_border |= u32::from(any_border != 0) << index;
        }
        left
    }

    /// The remainders spare bounds checks.
    #[inline(always)]
    fn set<S: Simd, const N: usize>(&mut self, index: usize, corner: usize, words: [u32x8<S>; N]) {
        for (stored, word) in self.words[corner / 4 % 2].iter_mut().zip(words) {
            stored[index % STRIP_LEN][corner % 4].store(word);
        }
    }
}
