//! The array that `glCallLists` takes.

use bytemuck::pod_read_unaligned as read;

use crate::context::prelude::*;

type Decoder = fn(&[u8]) -> GLuint;

pub struct ListNames<'a> {
    bytes: &'a [u8],
    size: usize,
    decode: Decoder,
}

impl<'a> ListNames<'a> {
    /// `bytes` gives the first so many bytes of the array.
    pub fn new(count: GLsizei, element: GLenum, bytes: impl FnOnce(usize) -> GlResult<&'a [u8]>) -> GlResult<Self> {
        let big_endian: Decoder = |bytes| bytes.iter().fold(0, |offset, &byte| offset << 8 | GLuint::from(byte));
        let (size, decode): (usize, Decoder) = match element {
            GL_BYTE => (1, |bytes| read::<i8>(bytes) as GLuint),
            GL_UNSIGNED_BYTE => (1, |bytes| bytes[0].into()),
            GL_SHORT => (2, |bytes| read::<i16>(bytes) as GLuint),
            GL_UNSIGNED_SHORT => (2, |bytes| read::<u16>(bytes).into()),
            GL_INT | GL_UNSIGNED_INT => (4, read::<u32>),
            GL_FLOAT => (4, |bytes| read::<f32>(bytes) as i64 as GLuint),
            GL_2_BYTES => (2, big_endian),
            GL_3_BYTES => (3, big_endian),
            GL_4_BYTES => (4, big_endian),
            _ => return Err(unknown(element, "type of list name")),
        };
        Ok(Self { bytes: bytes(non_negative(count, "the count")?.saturating_mul(size))?, size, decode })
    }

    pub(super) fn offsets(&self) -> impl ExactSizeIterator<Item = GLuint> {
        self.bytes.chunks_exact(self.size).map(self.decode)
    }

    pub(super) fn copied(&self) -> GlResult<Box<[GLuint]>> {
        let mut offsets = Vec::new();
        offsets.try_reserve_exact(self.offsets().len())?;
        offsets.extend(self.offsets());
        Ok(offsets.into())
    }
}
