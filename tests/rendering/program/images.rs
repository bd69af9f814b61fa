//! Client images, sized by the formulas of sections 3.6.4 and 3.8.1.

use std::ffi::c_void;
use std::ptr::null_mut;

use relicgl::*;

use super::{Program, integer};

/// A larger image is passed as a null pointer, or as an offset.
const MAX_PIXELS: i128 = 1 << 18;

/// A buffer binding, then the row length, skipped rows and pixels and alignment (which are consecutive), the skipped
/// images and the image height.
pub struct Direction(GLenum, GLenum, GLenum, GLenum);
pub const PACK: Direction =
    Direction(GL_PIXEL_PACK_BUFFER_BINDING, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_IMAGES, GL_PACK_IMAGE_HEIGHT);
pub const UNPACK: Direction =
    Direction(GL_PIXEL_UNPACK_BUFFER_BINDING, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT);

pub const COMPRESSED: &[(GLenum, GLenum)] = &[
    (GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT),
    (GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT),
    (GL_COMPRESSED_RED_RGTC1, GL_COMPRESSED_SIGNED_RG_RGTC2),
    (GL_COMPRESSED_R11_EAC, GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC),
    (GL_ETC1_RGB8_OES, GL_ETC1_RGB8_OES),
];

/// A format and a type.
pub type Layout = (GLenum, GLenum);
pub const BITMAP: Layout = (GL_COLOR_INDEX, GL_BITMAP);

/// Zero, if either enumerant is wrong.
fn bits_per_pixel((format, r#type): Layout) -> i128 {
    let components = match format {
        GL_COLOR_INDEX..=GL_ALPHA | GL_LUMINANCE | GL_DEPTH_STENCIL => 1,
        GL_RED_INTEGER..=GL_ALPHA_INTEGER | GL_LUMINANCE_INTEGER_EXT => 1,
        GL_LUMINANCE_ALPHA | GL_RG | GL_RG_INTEGER | GL_LUMINANCE_ALPHA_INTEGER_EXT => 2,
        GL_RGB | GL_BGR | GL_RGB_INTEGER | GL_BGR_INTEGER => 3,
        GL_RGBA | GL_BGRA | GL_ABGR_EXT | GL_RGBA_INTEGER | GL_BGRA_INTEGER => 4,
        _ => return 0,
    };
    match r#type {
        GL_BITMAP => 1,
        GL_BYTE | GL_UNSIGNED_BYTE => 8 * components,
        GL_SHORT | GL_UNSIGNED_SHORT | GL_HALF_FLOAT_ARB | GL_HALF_FLOAT_OES => 16 * components,
        GL_INT | GL_UNSIGNED_INT | GL_FLOAT => 32 * components,
        GL_UNSIGNED_BYTE_3_3_2 | GL_UNSIGNED_BYTE_2_3_3_REV => 8,
        GL_UNSIGNED_SHORT_4_4_4_4 | GL_UNSIGNED_SHORT_5_5_5_1 => 16,
        GL_UNSIGNED_SHORT_5_6_5..=GL_UNSIGNED_SHORT_1_5_5_5_REV => 16,
        GL_UNSIGNED_INT_8_8_8_8 | GL_UNSIGNED_INT_10_10_10_2 | GL_UNSIGNED_INT_24_8 => 32,
        GL_UNSIGNED_INT_8_8_8_8_REV | GL_UNSIGNED_INT_2_10_10_10_REV => 32,
        GL_UNSIGNED_INT_10F_11F_11F_REV | GL_UNSIGNED_INT_5_9_9_9_REV => 32,
        GL_FLOAT_32_UNSIGNED_INT_24_8_REV => 64,
        _ => 0,
    }
}

/// The bytes up to the end of the last pixel. `sides` is a width, a height and, for a volume, a depth.
fn image_size(&Direction(_, row, skip, rows): &Direction, bits: i128, sides: &[GLsizei]) -> Option<i128> {
    let [width, height, depth] = [0, 1, 2].map(|axis| sides.get(axis).map_or(1, |&side| i128::from(side.max(0))));
    if width * height * depth * bits == 0 {
        return Some(0);
    }
    let mode = |pname| integer(pname).map_or(0, i128::from);
    let [row_length, skip_rows, skip_pixels, alignment] = [0, 1, 2, 3].map(|index| mode(row + index));
    let [skip_images, image_height] = if sides.len() == 3 { [skip, rows].map(mode) } else { [0, 0] };
    let or = |given, default| if given > 0 { given } else { default };
    let stride = (or(row_length, width) * bits + 8 * alignment - 1) / (8 * alignment) * alignment;
    let last_row = (skip_images + depth - 1) * or(image_height, height) + skip_rows + height - 1;
    (width * height * depth <= MAX_PIXELS).then(|| last_row * stride + ((skip_pixels + width) * bits + 7) / 8)
}

impl Program<'_> {
    pub fn layout(&mut self) -> Layout {
        let plain = [(GL_BYTE, GL_FLOAT), (GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE), (GL_HALF_FLOAT_ARB, GL_HALF_FLOAT_ARB)];
        let packed = [
            (GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_INT_10_10_10_2),
            (GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_INT_2_10_10_10_REV),
        ];
        match self.below(16) {
            0..3 => (self.of(&[GL_RGBA, GL_RGB, GL_BGRA, GL_LUMINANCE]), GL_UNSIGNED_BYTE),
            3..6 => (self.among(&[(GL_RED, GL_LUMINANCE_ALPHA), (GL_BGR, GL_BGRA)]), self.among(&plain)),
            6..8 => (self.of(&[GL_RGB, GL_RGBA, GL_BGRA, GL_ABGR_EXT]), self.among(&packed)),
            8..10 => (self.among(&[(GL_COLOR_INDEX, GL_DEPTH_COMPONENT)]), self.among(&plain)),
            10 => (self.of(&[GL_COLOR_INDEX, GL_STENCIL_INDEX]), GL_BITMAP),
            11 | 12 => (
                self.among(&[(GL_RED_INTEGER, GL_LUMINANCE_ALPHA_INTEGER_EXT), (GL_RG, GL_RG_INTEGER)]),
                self.among(&plain),
            ),
            13 => (self.of(&[GL_RGB_INTEGER, GL_RGBA_INTEGER, GL_BGRA_INTEGER]), self.among(&packed)),
            14 => (GL_RGB, self.of(&[GL_UNSIGNED_INT_10F_11F_11F_REV, GL_UNSIGNED_INT_5_9_9_9_REV, GL_HALF_FLOAT_OES])),
            _ => (GL_DEPTH_STENCIL, self.of(&[GL_UNSIGNED_INT_24_8, GL_FLOAT_32_UNSIGNED_INT_24_8_REV])),
        }
    }

    pub fn internal_format(&mut self) -> GLenum {
        let compressed = self.pick(COMPRESSED);
        self.among(&[
            (GL_RGB, GL_RGBA),
            (GL_RGB, GL_RGBA),
            (1, 4),
            (GL_ALPHA, GL_LUMINANCE_ALPHA),
            (GL_ALPHA4, GL_RGBA16),
            (GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32),
            (GL_DEPTH24_STENCIL8, GL_DEPTH24_STENCIL8),
            (GL_COLOR_INDEX1_EXT, GL_COLOR_INDEX16_EXT),
            (GL_COMPRESSED_ALPHA, GL_COMPRESSED_RGBA),
            compressed,
            (GL_R8, GL_RG32UI),
            (GL_RGBA32F, GL_LUMINANCE_ALPHA16F_ARB),
            (GL_RGBA32UI, GL_LUMINANCE_ALPHA8I_EXT),
            (GL_RED_SNORM, GL_RGBA16_SNORM),
            (GL_R11F_G11F_B10F, GL_COMPRESSED_SLUMINANCE_ALPHA),
            (GL_DEPTH_COMPONENT32F, GL_DEPTH32F_STENCIL8),
        ])
    }

    pub fn image(&mut self, direction: &Direction, layout: Layout, sides: &[GLsizei]) -> *mut c_void {
        self.pointer(direction.0, |p| {
            image_size(direction, bits_per_pixel(layout), sides).map_or(null_mut(), |size| p.bytes(size))
        })
    }

    /// The capacity and the memory for one of ARB_robustness's queries.
    pub fn bounded(&mut self) -> (GLsizei, *mut c_void) {
        let capacity = self.pick(&[-1, 0, 3, 16, 64, 128, 4096, 1 << 20, 1 << 20]);
        (capacity, self.pointer(PACK.0, |p| p.room::<u8>(capacity).cast()))
    }

    /// The size and the bytes of a compressed image.
    pub fn compressed(&mut self, format: GLenum, width: GLsizei, height: GLsizei) -> (GLsizei, *mut c_void) {
        let block_size = match format {
            GL_COMPRESSED_RGB_S3TC_DXT1_EXT | GL_COMPRESSED_RGBA_S3TC_DXT1_EXT | GL_ETC1_RGB8_OES => 8,
            GL_COMPRESSED_SRGB_S3TC_DXT1_EXT | GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => 8,
            GL_COMPRESSED_RED_RGTC1
            | GL_COMPRESSED_SIGNED_RED_RGTC1
            | GL_COMPRESSED_R11_EAC
            | GL_COMPRESSED_SIGNED_R11_EAC => 8,
            GL_COMPRESSED_RGB8_ETC2..=GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 => 8,
            _ => 16,
        };
        let blocks = |side: GLsizei| (i128::from(side) + 3) / 4;
        let size = if self.one_in(16) { self.count(99) } else { (blocks(width) * blocks(height) * block_size) as i32 };
        let bytes = self.pointer(UNPACK.0, |p| match integer(GL_UNPACK_COMPRESSED_BLOCK_SIZE) {
            Some(0) => p.bytes(size),
            // With the storage modes in force, a block for each pixel is more than enough.
            stated => image_size(&UNPACK, 8 * i128::from(stated.unwrap_or(0).max(16)), &[width, height])
                .map_or(null_mut(), |reach| p.bytes(reach.max(size.into()))),
        });
        (size, bytes)
    }
}
