//! S3TC, RGTC, ETC2 and EAC. Sampling reads a decoded image of four bytes a texel, which is kept beside the blocks.

mod etc;
mod s3tc;

use std::ops::Range;

use crate::platform::workers;
use crate::simd::{Level, vectorized};
use crate::surface::{Image, Rect, RowsMut};

/// The width and height of a block.
pub const BLOCK_SIDE: usize = 4;
/// About what decoding takes. Encoding takes longer.
const TEXEL_NANOSECONDS: u64 = 3;

/// Those of one component of a block: two endpoints, and three bits for each texel.
const RGTC_BYTES: usize = 8;

type Tile = [[[u8; 4]; BLOCK_SIDE]; BLOCK_SIDE];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Dxt1,
    Dxt1Alpha,
    Dxt3,
    Dxt5,
    Rgtc1,
    Rgtc2,
    SignedRgtc1,
    SignedRgtc2,
    Etc2,
    Etc2PunchThrough,
    Etc2Alpha,
    /// These four are decoded to two 16-bit elements.
    EacRed,
    EacRg,
    SignedEacRed,
    SignedEacRg,
}

impl Compression {
    pub const fn block_bytes(self) -> usize {
        match self {
            Self::Dxt1 | Self::Dxt1Alpha | Self::Rgtc1 | Self::SignedRgtc1 => 8,
            Self::Etc2 | Self::Etc2PunchThrough | Self::EacRed | Self::SignedEacRed => 8,
            _ => 16,
        }
    }

    /// The bytes of a row of blocks that is `width` texels wide.
    pub const fn row_bytes(self, width: usize) -> usize {
        width.div_ceil(BLOCK_SIDE) * self.block_bytes()
    }

    const fn is_signed(self) -> bool {
        matches!(self, Self::SignedRgtc1 | Self::SignedRgtc2 | Self::SignedEacRed | Self::SignedEacRg)
    }

    /// The bits of red, green, blue and alpha in an uncompressed image of roughly the same quality.
    pub const fn equivalent_bits(self) -> [u8; 4] {
        match self {
            Self::Dxt1 => [4, 4, 4, 0],
            Self::Dxt1Alpha => [4, 4, 4, 1],
            Self::Dxt3 | Self::Dxt5 => [4; 4],
            Self::Rgtc1 | Self::SignedRgtc1 => [8, 0, 0, 0],
            Self::Rgtc2 | Self::SignedRgtc2 => [8, 8, 0, 0],
            Self::Etc2 => [8, 8, 8, 0],
            Self::Etc2PunchThrough => [8, 8, 8, 1],
            Self::Etc2Alpha => [8; 4],
            Self::EacRed | Self::SignedEacRed => [11, 0, 0, 0],
            Self::EacRg | Self::SignedEacRg => [11, 11, 0, 0],
        }
    }

    /// Sets `area` of a layer, which starts at a block's corner, from the blocks of the whole layer.
    pub fn decode(self, blocks: &mut [u8], image: RowsMut, area: Rect) {
        self.for_each_row(blocks, image, area, |blocks, band| {
            let mut columns = area.columns();
            if matches!(self, Self::Dxt1 | Self::Dxt1Alpha | Self::Dxt3 | Self::Dxt5) {
                let first = &blocks[self.row_bytes(columns.start)..];
                columns.start = vectorized!(Level::current(), simd => s3tc::decode_groups(simd, self, first, band, columns.clone()));
            }
            self.for_each_block(blocks, band, columns, |block, tile, _| self.decode_block(block, tile));
        });
    }

    /// Has `code`, which is [`decode`](Self::decode) or [`encode`](Self::encode), work on an area of some layers.
    pub fn for_each_layer(
        self,
        blocks: &mut [u8],
        image: &mut Image,
        layers: Range<usize>,
        area: Rect,
        code: fn(Self, &mut [u8], RowsMut, Rect),
    ) {
        let layer_bytes = self.row_bytes(image.layout().width) * image.layout().height.div_ceil(BLOCK_SIDE);
        for layer in layers {
            code(self, &mut blocks[layer * layer_bytes..][..layer_bytes], image.layer_mut(layer), area);
        }
    }

    fn encoder(self) -> Option<texpresso::Format> {
        Some(match self {
            Self::Dxt1 | Self::Dxt1Alpha => texpresso::Format::Bc1,
            Self::Dxt3 => texpresso::Format::Bc2,
            Self::Dxt5 => texpresso::Format::Bc3,
            Self::Rgtc1 | Self::SignedRgtc1 => texpresso::Format::Bc4,
            Self::Rgtc2 | Self::SignedRgtc2 => texpresso::Format::Bc5,
            _ => return None,
        })
    }

    /// ETC2 and EAC can only be given as blocks.
    pub fn can_encode(self) -> bool {
        self.encoder().is_some()
    }

    /// The reverse of [`decode`](Self::decode), if it [can be done](Self::can_encode). The texels become what the blocks
    /// now hold.
    pub fn encode(self, blocks: &mut [u8], image: RowsMut, area: Rect) {
        let Some(format) = self.encoder() else { return };
        let params = texpresso::Params { algorithm: texpresso::Algorithm::RangeFit, ..Default::default() };
        let encode_block = |block: &mut [u8], tile: &mut Tile, present| {
            if self.is_signed() {
                // The encoder is unsigned. An offset of 128 keeps the values' order and distances, and so their codes.
                let biased = bytemuck::cast::<_, [i8; 64]>(*tile).map(|value| value.max(-127).cast_unsigned() ^ 0x80);
                format.compress_block_masked(bytemuck::cast(biased), present, params, block);
                block
                    .chunks_mut(RGTC_BYTES)
                    .flat_map(|channel| &mut channel[..2])
                    .for_each(|endpoint| *endpoint ^= 0x80);
            } else {
                format.compress_block_masked(bytemuck::cast(*tile), present, params, block);
            }
            self.decode_block(block, tile);
        };
        self.for_each_row(blocks, image, area, |blocks, band| {
            self.for_each_block(blocks, band, area.columns(), encode_block)
        });
    }

    fn decode_block(self, block: &[u8], tile: &mut Tile) {
        let decode = match self {
            Self::Dxt1 | Self::Dxt1Alpha => bcdec_rs::bc1,
            Self::Dxt3 => bcdec_rs::bc2,
            Self::Dxt5 => bcdec_rs::bc3,
            Self::Rgtc1 | Self::Rgtc2 | Self::SignedRgtc1 | Self::SignedRgtc2 => return self.decode_rgtc(block, tile),
            Self::Etc2 | Self::Etc2PunchThrough | Self::Etc2Alpha => return self.decode_etc2(block, tile),
            Self::EacRed | Self::EacRg | Self::SignedEacRed | Self::SignedEacRg => return self.decode_eac(block, tile),
        };
        decode(block, bytemuck::bytes_of_mut(tile), 4 * BLOCK_SIDE);
        if self == Self::Dxt1 {
            tile.as_flattened_mut().iter_mut().for_each(|texel| texel[3] = u8::MAX);
        }
    }

    fn decode_rgtc(self, block: &[u8], tile: &mut Tile) {
        let texels = tile.as_flattened_mut();
        texels.fill([0, 0, 0, if self.is_signed() { 0x7F } else { 0xFF }]);
        for (component, channel) in block.chunks(RGTC_BYTES).enumerate() {
            let mut values = [0; BLOCK_SIDE * BLOCK_SIDE];
            bcdec_rs::bc4(channel, &mut values, BLOCK_SIDE, self.is_signed());
            texels.iter_mut().zip(values).for_each(|(texel, value)| texel[component] = value);
        }
    }

    fn decode_etc2(self, block: &[u8], tile: &mut Tile) {
        let mut texels = etc::Block::new(&block[block.len() - 8..]).colors(self == Self::Etc2PunchThrough);
        if self == Self::Etc2Alpha {
            texels.iter_mut().zip(etc::Block::new(block).alphas()).for_each(|(texel, alpha)| texel[3] = alpha);
        }
        *tile = bytemuck::cast(texels);
    }

    fn decode_eac(self, block: &[u8], tile: &mut Tile) {
        let mut texels = [[0; 2]; BLOCK_SIDE * BLOCK_SIDE];
        for (component, channel) in block.chunks(8).enumerate() {
            let values = etc::Block::new(channel).channel(self.is_signed());
            texels.iter_mut().zip(values).for_each(|(texel, value)| texel[component] = value);
        }
        *tile = bytemuck::cast(texels);
    }

    /// Shares out the rows of blocks that an area has, each with the image's rows that it stands for.
    fn for_each_row(
        self,
        blocks: &mut [u8],
        image: RowsMut,
        area: Rect,
        visit: impl Fn(&mut [u8], &mut RowsMut) + Sync,
    ) {
        if area.is_empty() {
            return;
        }
        let block_rows = blocks.chunks_mut(self.row_bytes(image.width())).skip(area.rows().start / BLOCK_SIDE);
        let threads = workers::threads_for(area.width() as u64 * area.height() as u64 * TEXEL_NANOSECONDS);
        let rows = block_rows.zip(image.bands(area.rows(), BLOCK_SIDE));
        workers::for_each(threads, rows, |(blocks, mut band)| visit(blocks, &mut band));
    }

    /// Lets `visit` change each block of a row in some columns, and its texels. It is also given a bit for each texel
    /// that is inside the image.
    fn for_each_block(
        self,
        row: &mut [u8],
        band: &mut RowsMut,
        columns: Range<usize>,
        visit: impl Fn(&mut [u8], &mut Tile, u32),
    ) {
        let blocks = row[self.row_bytes(columns.start)..].chunks_mut(self.block_bytes());
        for (block, left) in blocks.zip(columns.step_by(BLOCK_SIDE)) {
            let (mut tile, mut present) = (Tile::default(), 0);
            let count = BLOCK_SIDE.min(band.width() - left);
            for (row, y) in band.rows().enumerate() {
                copy_texels(tile[row].as_flattened_mut(), band.span(y, left..left + count));
                present |= ((1 << count) - 1) << (row * BLOCK_SIDE);
            }
            visit(block, &mut tile, present);
            for (row, y) in tile.iter().zip(band.rows()) {
                copy_texels(band.span_mut(y, left..left + count), row.as_flattened());
            }
        }
    }
}

/// Copies as much of a block's row as both sides have. A whole row is one move.
#[inline(always)]
fn copy_texels(to: &mut [u8], from: &[u8]) {
    match (to.first_chunk_mut::<{ 4 * BLOCK_SIDE }>(), from.first_chunk()) {
        (Some(to), Some(from)) => *to = *from,
        _ => to.iter_mut().zip(from).for_each(|(to, from)| *to = *from),
    }
}
