//! The model's view of client memory (OpenGL 1.5, sections 3.6.4 and 4.3.2): one element at a time, one bit at a time.

use fastrand::Rng;
use half::f16;
use once_cell::sync::Lazy;
use relicgl::*;

use crate::model::{Image, Pixel, Span};
use crate::support::{Canvas, Choose};

/// Each format with a letter for each of its components.
const COLOR_FORMATS: [(GLenum, &str); 12] = [
    (GL_RED, "r"),
    (GL_GREEN, "g"),
    (GL_BLUE, "b"),
    (GL_ALPHA, "a"),
    (GL_LUMINANCE, "l"),
    (GL_LUMINANCE_ALPHA, "la"),
    (GL_RG, "rg"),
    (GL_RGB, "rgb"),
    (GL_BGR, "bgr"),
    (GL_RGBA, "rgba"),
    (GL_BGRA, "bgra"),
    (GL_ABGR_EXT, "abgr"),
];

/// The same for integers, with no ABGR.
const INTEGER_FORMATS: [GLenum; 11] = [
    GL_RED_INTEGER,
    GL_GREEN_INTEGER,
    GL_BLUE_INTEGER,
    GL_ALPHA_INTEGER,
    GL_LUMINANCE_INTEGER_EXT,
    GL_LUMINANCE_ALPHA_INTEGER_EXT,
    GL_RG_INTEGER,
    GL_RGB_INTEGER,
    GL_BGR_INTEGER,
    GL_RGBA_INTEGER,
    GL_BGRA_INTEGER,
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Coding {
    Unsigned,
    Signed,
    Float,
    /// The widths of the fields, with the first component in the highest bits.
    Packed(&'static [usize]),
    /// The same, with the first component in the lowest bits.
    Reversed(&'static [usize]),
    /// Floats of 11, 11 and 10 bits from the lowest up.
    PackedFloat,
    /// Three mantissas of nine bits from the lowest up, and then their exponent.
    SharedExponent,
}
use Coding::*;

/// Each type with the bits of one element.
const TYPES: [(GLenum, usize, Coding); 23] = [
    (GL_BITMAP, 1, Unsigned),
    (GL_UNSIGNED_BYTE, 8, Unsigned),
    (GL_BYTE, 8, Signed),
    (GL_UNSIGNED_SHORT, 16, Unsigned),
    (GL_SHORT, 16, Signed),
    (GL_UNSIGNED_INT, 32, Unsigned),
    (GL_INT, 32, Signed),
    (GL_FLOAT, 32, Float),
    (GL_HALF_FLOAT_ARB, 16, Float),
    (GL_UNSIGNED_BYTE_3_3_2, 8, Packed(&[3, 3, 2])),
    (GL_UNSIGNED_BYTE_2_3_3_REV, 8, Reversed(&[3, 3, 2])),
    (GL_UNSIGNED_SHORT_5_6_5, 16, Packed(&[5, 6, 5])),
    (GL_UNSIGNED_SHORT_5_6_5_REV, 16, Reversed(&[5, 6, 5])),
    (GL_UNSIGNED_SHORT_4_4_4_4, 16, Packed(&[4, 4, 4, 4])),
    (GL_UNSIGNED_SHORT_4_4_4_4_REV, 16, Reversed(&[4, 4, 4, 4])),
    (GL_UNSIGNED_SHORT_5_5_5_1, 16, Packed(&[5, 5, 5, 1])),
    (GL_UNSIGNED_SHORT_1_5_5_5_REV, 16, Reversed(&[5, 5, 5, 1])),
    (GL_UNSIGNED_INT_8_8_8_8, 32, Packed(&[8, 8, 8, 8])),
    (GL_UNSIGNED_INT_8_8_8_8_REV, 32, Reversed(&[8, 8, 8, 8])),
    (GL_UNSIGNED_INT_10_10_10_2, 32, Packed(&[10, 10, 10, 2])),
    (GL_UNSIGNED_INT_2_10_10_10_REV, 32, Reversed(&[10, 10, 10, 2])),
    (GL_UNSIGNED_INT_10F_11F_11F_REV, 32, PackedFloat),
    (GL_UNSIGNED_INT_5_9_9_9_REV, 32, SharedExponent),
];

/// OpenGL 1.5 makes a signed `c` into `(2c + 1) / (2^b - 1)`, and OpenGL 4.2 into `c / (2^(b-1) - 1)`. Either is
/// accepted, if it is used everywhere, and the value of zero tells which.
static ZERO_IS_EXACT: Lazy<bool> = Lazy::new(|| {
    let probe = || {
        let canvas = Canvas::rgba([1, 1]);
        glPixelTransferf(GL_RED_SCALE, 100.0);
        // SAFETY: the image is one byte.
        unsafe { glDrawPixels(1, 1, GL_RED, GL_BYTE, [0i8].as_ptr().cast()) };
        canvas.finish()[0] == 0
    };
    std::thread::spawn(probe).join().unwrap()
});

/// A format, a type and the storage modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Layout {
    pub format: GLenum,
    pub ty: GLenum,
    swap_bytes: bool,
    lsb_first: bool,
    row_length: usize,
    image_height: usize,
    /// Pixels, rows and images.
    skip: [usize; 3],
    alignment: usize,
    /// Only volumes use the image height and the skipped images.
    pub is_volume: bool,
    pub inverted: bool,
}

impl Layout {
    pub fn tight(format: GLenum, ty: GLenum) -> Self {
        Self { format, ty, alignment: 1, ..Self::default() }
    }

    /// Half of these are the common layouts, which have the fast paths.
    pub fn random_color(rng: &mut Rng, size: [usize; 3]) -> Self {
        let types = if rng.bool() { &TYPES[1..2] } else { &TYPES[1..] };
        let (ty, _, coding) = rng.pick(types);
        let formats = match coding {
            Packed([_, _, _]) | Reversed([_, _, _]) | PackedFloat | SharedExponent => &COLOR_FORMATS[7..8],
            Packed(_) | Reversed(_) => &COLOR_FORMATS[9..],
            _ => &COLOR_FORMATS[..],
        };
        Self::tight(rng.pick(formats).0, ty).with_random_storage(rng, size)
    }

    pub fn random_integer(rng: &mut Rng, size: [usize; 3]) -> Self {
        loop {
            let layout = Self::random_color(rng, size);
            let place = COLOR_FORMATS.iter().position(|format| format.0 == layout.format).unwrap();
            if let Some(&format) = INTEGER_FORMATS.get(place).filter(|_| !layout.holds_floats()) {
                return Self { format, ..layout };
            }
        }
    }

    /// A layout of depths, or of colour or stencil indices.
    pub fn random_scalar(rng: &mut Rng, format: GLenum, size: [usize; 3]) -> Self {
        let types = if format == GL_DEPTH_COMPONENT { &TYPES[1..9] } else { &TYPES[..8] };
        Self::tight(format, rng.pick(types).0).with_random_storage(rng, size)
    }

    fn with_random_storage(self, rng: &mut Rng, [width, height, _]: [usize; 3]) -> Self {
        let skip = [11, 3, 2].map(|most| if rng.one_in(3) { rng.usize(..=most) } else { 0 });
        let mut length = |least: usize| if rng.bool() { least + rng.usize(..9) } else { 0 };
        let (row_length, image_height) = (length(width + skip[0]), length(height + skip[1]));
        let (swap_bytes, lsb_first, alignment) = (rng.one_in(3), rng.bool(), rng.pick(&[1, 2, 4, 8]));
        Self { swap_bytes, lsb_first, row_length, image_height, skip, alignment, ..self }
    }

    pub fn use_for_unpacking(&self) {
        self.store(GL_UNPACK_SWAP_BYTES, [GL_UNPACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT]);
    }

    pub fn use_for_packing(&self) {
        self.store(GL_PACK_SWAP_BYTES, [GL_PACK_SKIP_IMAGES, GL_PACK_IMAGE_HEIGHT]);
        glPixelStorei(GL_PACK_INVERT_MESA, self.inverted.into());
    }

    /// The six modes of OpenGL 1.0 have consecutive names.
    fn store(&self, first: GLenum, volume_names: [GLenum; 2]) {
        let [skip_pixels, skip_rows, skip_images] = self.skip;
        let flags = [self.swap_bytes, self.lsb_first].map(usize::from);
        let numbers = [self.row_length, skip_rows, skip_pixels, self.alignment, skip_images, self.image_height];
        for (name, value) in (first..first + 6).chain(volume_names).zip(flags.into_iter().chain(numbers)) {
            glPixelStorei(name, value as i32);
        }
    }

    pub fn holds_indices(&self) -> bool {
        matches!(self.format, GL_COLOR_INDEX | GL_STENCIL_INDEX)
    }

    fn holds_integers(&self) -> bool {
        INTEGER_FORMATS.contains(&self.format)
    }

    pub fn is_luminance(&self) -> bool {
        self.components()[0] == b'l'
    }

    pub fn holds_floats(&self) -> bool {
        matches!(self.element().1, Float | PackedFloat | SharedExponent)
    }

    /// Depths and indices are kept where red is.
    fn components(&self) -> &'static [u8] {
        let mut names =
            COLOR_FORMATS.iter().map(|format| format.0).enumerate().chain(INTEGER_FORMATS.into_iter().enumerate());
        names.find(|&(_, name)| name == self.format).map_or("r", |(place, _)| COLOR_FORMATS[place].1).as_bytes()
    }

    fn element(&self) -> (usize, Coding) {
        TYPES.iter().find(|ty| ty.0 == self.ty).map(|&(_, bits, coding)| (bits, coding)).unwrap()
    }

    /// Every component of an image of this size, pixel by pixel.
    fn fields(&self, [width, height, depth]: [usize; 3]) -> impl Iterator<Item = Field> {
        let (layout, components, (element_bits, coding)) = (*self, self.components(), self.element());
        let pixel_bits = element_bits * if matches!(coding, Unsigned | Signed | Float) { components.len() } else { 1 };
        let or_size = |mode: usize, size: usize| if mode > 0 { mode } else { size };
        let row_bits = (or_size(self.row_length, width) * pixel_bits).next_multiple_of(8 * self.alignment);
        let image_bits = if self.is_volume { row_bits * or_size(self.image_height, height) } else { 0 };
        (0..width * height * depth * components.len()).map(move |index| {
            let (pixel, component) = (index / components.len(), index % components.len());
            let (x, y, z) = (pixel % width, pixel / width % height, pixel / width / height);
            let y = if layout.inverted { height - 1 - y } else { y };
            let [skip_x, skip_y, skip_z] = layout.skip;
            let start = (x + skip_x) * pixel_bits + (y + skip_y) * row_bits + (z + skip_z) * image_bits;
            let (element, shift, bits) = match coding {
                Packed(widths) => (start, widths[component + 1..].iter().sum(), widths[component]),
                Reversed(widths) => (start, widths[..component].iter().sum(), widths[component]),
                PackedFloat => (start, 11 * component, if component == 2 { 10 } else { 11 }),
                SharedExponent => (start, 9 * component, 9),
                _ => (start + component * element_bits, 0, element_bits),
            };
            // Counting each byte's bits from its lowest, what reverses the bits or the bytes is an exclusive or.
            let flip = match element_bits {
                1 if !layout.lsb_first => 7,
                16 | 32 if layout.swap_bytes => element_bits - 8,
                _ => 0,
            };
            let (base, shift) = (element / 8, shift + element % 8);
            Field { pixel, letter: components[component], base, shift, bits, flip, coding }
        })
    }

    /// The bytes up to the image's last one.
    pub fn extent(&self, size: [usize; 3]) -> usize {
        self.fields(size).flat_map(|field| field.places().map(|(byte, _)| byte + 1)).max().unwrap_or(0)
    }

    /// Random bytes, but for floats, which become numbers of a useful size.
    pub fn random_memory(&self, rng: &mut Rng, size: [usize; 3]) -> Vec<u8> {
        let mut memory = rng.bytes(self.extent(size));
        for field in self.fields(size).filter(|field| field.coding == Float) {
            let value = if self.holds_indices() { rng.u16(..).into() } else { rng.between(-0.25..=1.25) };
            field.write(
                &mut memory,
                if field.bits == 32 { value.to_bits() } else { f16::from_f32(value).to_bits().into() },
            );
        }
        for field in self.fields(size).filter(|field| matches!(field.coding, PackedFloat | SharedExponent)) {
            field.exponent().write(&mut memory, if rng.one_in(8) { rng.u32(..12) } else { rng.u32(12..=15) });
        }
        memory
    }

    pub fn unpack(&self, memory: &[u8], size: [usize; 3]) -> Image {
        let mut pixels = vec![[0.0, 0.0, 0.0, 1.0].map(Span::exact); size.iter().product()];
        for field in self.fields(size) {
            let number = field.number(memory);
            let is_exact = self.holds_indices() || self.holds_integers();
            let value = if is_exact { Span::exact(number) } else { Span::about(field.normalize(number)) };
            pixels[field.pixel][field.channels()].fill(value);
        }
        Image { size, pixels }
    }

    /// Checks that `after` holds the image, and otherwise still the bits of `before`.
    /// Colours are limited to 0..=1 if `clamps`, and in any case to the range of the type.
    pub fn check_packed(&self, image: &Image, clamps: bool, before: &[u8], after: &[u8]) -> Result<(), String> {
        let mut expected = before.to_vec();
        for field in self.fields(image.size) {
            let channels = &image.pixels[field.pixel][field.channels()];
            let allowed = if self.holds_indices() {
                field.mask_index(channels[0])
            } else if self.holds_integers() {
                let least = if field.coding == Signed { -field.largest() - 1.0 } else { 0.0 };
                Span::exact(channels.iter().map(|channel| channel.low).sum::<f64>().clamp(least, field.largest()))
            } else {
                let limited = |value: Span| if clamps { value.clamped() } else { value };
                let sum = channels.iter().fold(Span::exact(0.0), |sum, &channel| sum + limited(channel));
                field.encode(limited(sum), &image.pixels[field.pixel].map(limited))
            };
            let number = field.number(after);
            if !allowed.contains(number) {
                let (letter, pixel) = (field.letter as char, field.pixel);
                return Err(format!("component {letter} of pixel {pixel} is {number}, outside {allowed:?}"));
            }
            field.write(&mut expected, field.read(after));
            if field.coding == SharedExponent {
                field.exponent().write(&mut expected, field.exponent().read(after));
            }
        }
        match expected.iter().zip(after).position(|(expected, actual)| expected != actual) {
            Some(byte) => Err(format!("byte {byte} changed, outside the image")),
            None => Ok(()),
        }
    }
}

/// One component of one pixel in memory.
#[derive(Clone, Copy)]
struct Field {
    pixel: usize,
    letter: u8,
    /// The first byte of the element, and where the field lies in it.
    base: usize,
    shift: usize,
    bits: usize,
    flip: usize,
    coding: Coding,
}

impl Field {
    fn channels(&self) -> std::ops::Range<usize> {
        b"rgba".iter().position(|&letter| letter == self.letter).map_or(0..3, |channel| channel..channel + 1)
    }

    /// The byte and the bit in it of each of the field's bits, from the lowest.
    fn places(self) -> impl Iterator<Item = (usize, usize)> {
        (self.shift..self.shift + self.bits)
            .map(move |bit| bit ^ self.flip)
            .map(move |bit| (self.base + bit / 8, bit % 8))
    }

    fn read(&self, memory: &[u8]) -> u32 {
        self.places().enumerate().map(|(index, (byte, bit))| u32::from(memory[byte] >> bit & 1) << index).sum()
    }

    fn write(&self, memory: &mut [u8], code: u32) {
        for (index, (byte, bit)) in self.places().enumerate() {
            memory[byte] = memory[byte] & !(1 << bit) | ((code >> index & 1) as u8) << bit;
        }
    }

    /// The five bits of exponent of a packed float.
    fn exponent(self) -> Self {
        Self { shift: if self.coding == SharedExponent { 27 } else { self.shift + self.bits - 5 }, bits: 5, ..self }
    }

    /// The value as its C type has it.
    fn number(&self, memory: &[u8]) -> f64 {
        let (code, spare_bits) = (self.read(memory), 32 - self.bits);
        match self.coding {
            Float if self.bits == 32 => f32::from_bits(code).into(),
            Float => f16::from_bits(code as u16).into(),
            PackedFloat => f16::from_bits((code << (15 - self.bits)) as u16).into(),
            SharedExponent => f64::from(code) * 2f64.powi(self.exponent().read(memory) as i32 - 24),
            Signed => ((code << spare_bits) as i32 >> spare_bits).into(),
            _ => code.into(),
        }
    }

    fn largest(&self) -> f64 {
        ((1u64 << (self.bits - usize::from(self.coding == Signed))) - 1) as f64
    }

    /// Table 2.9.
    fn normalize(&self, number: f64) -> f64 {
        match self.coding {
            Float | PackedFloat | SharedExponent => number,
            Signed if *ZERO_IS_EXACT => (number / self.largest()).max(-1.0),
            Signed => (number + 0.5) / (self.largest() + 0.5),
            _ => number / self.largest(),
        }
    }

    /// Table 4.6, rounding to the nearest.
    fn encode(&self, value: Span, pixel: &Pixel) -> Span {
        match self.coding {
            Float if self.bits == 32 => value,
            Float => value.as_small_float(10),
            PackedFloat => value.limited(0.0, 64512.0).as_small_float(self.bits as i32 - 5),
            SharedExponent => value.with_shared_exponent(pixel),
            Signed if !*ZERO_IS_EXACT => {
                (value.limited(-1.0, 1.0) * (self.largest() + 0.5) + Span::exact(-0.5)).rounded()
            }
            Signed => (value.limited(-1.0, 1.0) * self.largest()).rounded(),
            _ => (value.clamped() * self.largest()).rounded(),
        }
    }

    /// Table 4.5.
    fn mask_index(&self, index: Span) -> Span {
        if self.coding == Float { index } else { Span::exact(index.low.rem_euclid(self.largest() + 1.0)) }
    }
}
