//! The pixel storage modes (sections 3.6.1 and 4.3.2).

use crate::context::prelude::*;
use crate::pixel::Storage;

/// The state that `GL_CLIENT_PIXEL_STORE_BIT` saves.
#[derive(Clone, Default)]
pub struct PixelStorage {
    pub pack: Storage,
    pub unpack: Storage,
}

enum Mode<'a> {
    Switch(&'a mut bool),
    Count(&'a mut u32),
    Alignment(&'a mut u32),
}

impl PixelStorage {
    fn mode(&mut self, pname: GLenum) -> Option<Mode<'_>> {
        macro_rules! modes {
            ($($pack:ident, $unpack:ident => $aspect:ident($($field:tt)+),)+) => {
                match pname {
                    $($pack => Mode::$aspect(&mut self.pack.$($field)+),
                    $unpack => Mode::$aspect(&mut self.unpack.$($field)+),)+
                    GL_PACK_INVERT_MESA => Mode::Switch(&mut self.pack.invert),
                    _ => return None,
                }
            };
        }
        Some(modes! {
            GL_PACK_SWAP_BYTES, GL_UNPACK_SWAP_BYTES => Switch(swap_bytes),
            GL_PACK_LSB_FIRST, GL_UNPACK_LSB_FIRST => Switch(lsb_first),
            GL_PACK_ALIGNMENT, GL_UNPACK_ALIGNMENT => Alignment(alignment),
            GL_PACK_ROW_LENGTH, GL_UNPACK_ROW_LENGTH => Count(row_length),
            GL_PACK_IMAGE_HEIGHT, GL_UNPACK_IMAGE_HEIGHT => Count(image_height),
            GL_PACK_SKIP_PIXELS, GL_UNPACK_SKIP_PIXELS => Count(skip_pixels),
            GL_PACK_SKIP_ROWS, GL_UNPACK_SKIP_ROWS => Count(skip_rows),
            GL_PACK_SKIP_IMAGES, GL_UNPACK_SKIP_IMAGES => Count(skip_images),
            GL_PACK_COMPRESSED_BLOCK_WIDTH, GL_UNPACK_COMPRESSED_BLOCK_WIDTH => Count(block_extent[0]),
            GL_PACK_COMPRESSED_BLOCK_HEIGHT, GL_UNPACK_COMPRESSED_BLOCK_HEIGHT => Count(block_extent[1]),
            GL_PACK_COMPRESSED_BLOCK_DEPTH, GL_UNPACK_COMPRESSED_BLOCK_DEPTH => Count(block_extent[2]),
            GL_PACK_COMPRESSED_BLOCK_SIZE, GL_UNPACK_COMPRESSED_BLOCK_SIZE => Count(block_bytes),
        })
    }

    pub fn set(&mut self, pname: GLenum, param: Params) -> GlResult {
        let (name, value) = (Named(pname), param.integer()?);
        match self.mode(pname).ok_or_else(|| unknown(pname, "pixel storage mode"))? {
            Mode::Switch(switch) => *switch = param.boolean()?,
            Mode::Count(count) => {
                ensure!(value >= 0, GL_INVALID_VALUE, "{name} must not be negative, but is {value}");
                *count = value.cast_unsigned();
            }
            Mode::Alignment(alignment) => {
                ensure!(matches!(value, 1 | 2 | 4 | 8), GL_INVALID_VALUE, "{name} must be 1, 2, 4 or 8, not {value}");
                *alignment = value.cast_unsigned();
            }
        }
        Ok(())
    }

    pub(super) fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match self.clone().mode(pname)? {
            Mode::Switch(switch) => (*switch).into(),
            Mode::Count(count) | Mode::Alignment(count) => (*count).into(),
        })
    }
}
