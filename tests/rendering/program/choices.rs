//! Arguments: mostly sensible, so that commands get past validation, and now and then extreme.

use relicgl::*;

use super::Program;

const EXTREME_INTEGERS: &[GLint] =
    &[-1, -2, i32::MIN, i32::MIN + 1, i32::MAX, i32::MAX - 1, i32::MAX - 40, 1 << 30, -(1 << 30), 1 << 28, 65537];
const EXTREME_FLOATS: &[f32] = &[
    f32::NAN,
    f32::INFINITY,
    f32::NEG_INFINITY,
    f32::MAX,
    f32::MIN,
    f32::MIN_POSITIVE,
    1e-44,
    -0.0,
    1e-20,
    -1e-7,
    1e20,
    2_147_483_648.0,
    -2_147_483_648.0,
    16_777_216.0,
    -8_388_608.0,
    65536.0,
    -32768.5,
    1000.0,
];

/// One byte in eight is extreme.
pub fn float_from(byte: u8) -> f32 {
    match byte {
        0..160 => f32::from(byte) / 64.0 - 1.25,
        160..200 => f32::from(byte % 2),
        200..224 => f32::from(byte - 200) * 1.5,
        _ => EXTREME_FLOATS[usize::from(byte) % EXTREME_FLOATS.len()],
    }
}

impl Program<'_> {
    pub fn byte(&mut self) -> u8 {
        self.input.split_off_first().copied().unwrap_or(0)
    }

    /// `limit` is at most 256.
    pub fn below(&mut self, limit: usize) -> usize {
        usize::from(self.byte()) % limit
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn one_in(&mut self, cases: usize) -> bool {
        self.below(cases) == cases - 1
    }

    pub fn flag(&mut self) -> GLboolean {
        self.pick(&[0, 1, 1, 255])
    }

    pub fn bits(&mut self) -> GLuint {
        if self.one_in(2) { !0 } else { u32::from_le_bytes([(); 4].map(|()| self.byte())) }
    }

    /// One of the enumerants, or sometimes a wrong one.
    pub fn of(&mut self, valid: &[GLenum]) -> GLenum {
        if self.one_in(32) { self.any_enum() } else { self.pick(valid) }
    }

    /// As [`of`](Self::of), for runs of consecutive enumerants.
    pub fn among(&mut self, runs: &[(GLenum, GLenum)]) -> GLenum {
        let (first, last) = self.pick(runs);
        if self.one_in(32) { last + 1 } else { first + self.below((last - first + 1) as usize) as GLenum }
    }

    /// A value from the blocks in which OpenGL and its extensions have their enumerants.
    pub fn any_enum(&mut self) -> GLenum {
        let block = self.pick(&[
            0, 0xB, 0xC, 0xD, 0x10, 0x80, 0x81, 0x82, 0x84, 0x85, 0x86, 0x88, 0x8A, 0x8B, 0x8C, 0x8D, 0x8E, 0x91, !0,
        ]);
        block << 8 | GLenum::from(self.byte())
    }

    pub fn extreme(&mut self) -> GLint {
        self.pick(EXTREME_INTEGERS)
    }

    /// From zero to below `limit`, or sometimes extreme.
    pub fn count(&mut self, limit: usize) -> GLint {
        if self.one_in(16) { self.extreme() } else { self.below(limit) as GLint }
    }

    /// An offset or level, which is most often zero.
    pub fn offset(&mut self) -> GLint {
        if self.one_in(3) { self.count(6) } else { 0 }
    }

    /// A window coordinate.
    pub fn position(&mut self) -> GLint {
        if self.one_in(8) { self.extreme() } else { self.below(48) as GLint - 8 }
    }

    /// Few names, so that commands meet the same objects.
    pub fn name(&mut self) -> GLuint {
        self.count(4).cast_unsigned()
    }

    pub fn float(&mut self) -> f32 {
        float_from(self.byte())
    }

    pub fn double(&mut self) -> f64 {
        if self.one_in(32) { self.pick(&[f64::MAX, -1e300, 1e-300, 5e-324]) } else { self.float().into() }
    }

    /// A width and a height. Valid ones have few pixels, so that any slow call is a fault.
    pub fn extent(&mut self) -> (GLsizei, GLsizei) {
        let side = 1 << self.below(6);
        let (width, height) = match self.below(16) {
            0..8 => (side, side),
            8..13 => (self.below(70) as GLsizei, self.below(40) as GLsizei),
            13 => (self.pick(&[255, 1025, 4099, 16384, 16385, 16386]), self.below(4) as GLsizei),
            14 => (self.extreme(), self.below(3) as GLsizei),
            _ => (self.extreme(), self.extreme()),
        };
        if self.one_in(2) { (height, width) } else { (width, height) }
    }
}
