//! Reads what a program has drawn and recorded, so that executors can be compared.

use std::hash::Hash;

use relicgl::*;

use super::{Program, integer};

const SIDE: GLsizei = 32;
const LAYOUTS: [(GLenum, GLenum); 4] =
    [(GL_RGBA, GL_UNSIGNED_BYTE), (GL_RGBA, GL_FLOAT), (GL_RGBA_INTEGER, GL_INT), (GL_DEPTH_COMPONENT, GL_FLOAT)];

impl Program<'_> {
    /// These are commands like any other: they change state, and may fail.
    pub fn note_results(&mut self) {
        let mut words = vec![0u32; (4 * SIDE * SIDE) as usize];
        let (size, start) = (size_of_val(&*words) as GLsizei, words.as_mut_ptr().cast());
        if let Some(drawn) = integer(GL_DRAW_FRAMEBUFFER_BINDING) {
            gl!(glBindFramebuffer(GL_READ_FRAMEBUFFER, drawn.cast_unsigned()));
        }
        gl!(glBindBuffer(GL_PIXEL_PACK_BUFFER, 0));
        for mode in [GL_PACK_SWAP_BYTES, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS] {
            gl!(glPixelStorei(mode, 0));
        }
        for (format, r#type) in LAYOUTS {
            gl!(glReadPixels(0, 0, SIDE, SIDE, format, r#type, start));
            self.note(&words);
        }
        let mut recorded = 0;
        gl!(glGetBufferParameteriv(GL_TRANSFORM_FEEDBACK_BUFFER, GL_BUFFER_SIZE, &raw mut recorded));
        gl!(glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, recorded.min(size) as isize, start));
        self.note(&words);
    }

    /// The sign and payload of a NaN are open, so all NaNs are made alike.
    fn note(&mut self, words: &[u32]) {
        let plain: Vec<_> = words.iter().map(|&word| if f32::from_bits(word).is_nan() { !0 } else { word }).collect();
        plain.hash(&mut self.results);
    }
}
