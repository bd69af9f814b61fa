//! The table of stored formats.

use super::Channels;

/// What a pixel means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    Color,
    /// A colour whose components are integers that stand for themselves.
    Integer,
    Index,
    Depth,
    Stencil,
}

impl Aspect {
    /// Whether pixels have red, green, blue and alpha.
    #[inline(always)]
    pub const fn has_components(self) -> bool {
        matches!(self, Self::Color | Self::Integer)
    }
}

/// What the bits of a field stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Number {
    /// 0..=1 in equal steps, or an integer.
    Unsigned,
    /// -1..=1 in equal steps, of which the least is another -1; or an integer.
    Signed,
    Half,
    Float,
    /// A half with no sign and a shorter mantissa.
    UnsignedFloat,
    /// A mantissa of nine bits, for the exponent in the pixel's five high bits.
    SharedExponent,
}

impl Number {
    pub const fn is_float(self) -> bool {
        !matches!(self, Self::Unsigned | Self::Signed)
    }
}

/// A run of bits in a pixel, which is seen as up to four little-endian 32-bit words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub offset: u8,
    pub bits: u8,
}

impl Field {
    pub const fn word(self) -> usize {
        self.offset as usize / 32
    }

    pub const fn shift(self) -> u32 {
        self.offset as u32 % 32
    }

    pub const fn mask(self) -> u32 {
        u32::MAX >> (32 - self.bits)
    }

    /// The least and greatest integer that the field holds.
    pub const fn integer_range(self, is_signed: bool) -> [i64; 2] {
        let greatest = (self.mask() >> is_signed as u32) as i64;
        [if is_signed { -greatest - 1 } else { 0 }, greatest]
    }

    /// The field's position among the pixel's bytes, if it is exactly one of them.
    pub fn byte(self) -> Option<u8> {
        (self.bits == 8 && self.offset.is_multiple_of(8)).then_some(self.offset / 8)
    }
}

struct Row {
    bytes: u8,
    aspect: Aspect,
    number: Number,
    /// Red, green, blue and alpha, or the first and second of fewer than three elements.
    elements: [Option<Field>; 4],
}

const R: usize = 0;
const G: usize = 1;
const B: usize = 2;
const A: usize = 3;

/// A row lists the bytes of a pixel, its aspect, its kind of number, and its elements' bits from the lowest up.
macro_rules! formats {
    ($($(#[$doc:meta])* $name:ident: $bytes:literal, $aspect:ident, $number:ident, $($element:ident $bits:literal)+;)+) => {
        /// Elements of whole bytes are named in memory order, and each is in the machine's byte order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Format {
            $($(#[$doc])* $name,)+
        }

        impl Format {
            #[cfg(test)]
            pub const ALL: &[Self] = &[$(Self::$name),+];
        }

        const ROWS: &[Row] = &[$(Row {
            bytes: $bytes,
            aspect: Aspect::$aspect,
            number: Number::$number,
            elements: side_by_side(&[$(($element, $bits)),+]),
        }),+];
    };
}

const fn side_by_side(widths: &[(usize, u8)]) -> [Option<Field>; 4] {
    let (mut fields, mut offset, mut index) = ([None; 4], 0, 0);
    while index < widths.len() {
        let (element, bits) = widths[index];
        fields[element] = Some(Field { offset, bits });
        offset += bits;
        index += 1;
    }
    fields
}

formats! {
    Rgba8: 4, Color, Unsigned, R 8 G 8 B 8 A 8;
    Bgra8: 4, Color, Unsigned, B 8 G 8 R 8 A 8;
    Argb8: 4, Color, Unsigned, A 8 R 8 G 8 B 8;
    Rgb8: 3, Color, Unsigned, R 8 G 8 B 8;
    Bgr8: 3, Color, Unsigned, B 8 G 8 R 8;
    Rgb565: 2, Color, Unsigned, B 5 G 6 R 5;
    Rgb10A2: 4, Color, Unsigned, R 10 G 10 B 10 A 2;
    R16: 2, Color, Unsigned, R 16;
    Rg16: 4, Color, Unsigned, R 16 G 16;
    Rgba16: 8, Color, Unsigned, R 16 G 16 B 16 A 16;
    Bgra16: 8, Color, Unsigned, B 16 G 16 R 16 A 16;
    Argb16: 8, Color, Unsigned, A 16 R 16 G 16 B 16;
    Rgb16: 6, Color, Unsigned, R 16 G 16 B 16;
    Bgr16: 6, Color, Unsigned, B 16 G 16 R 16;
    Rgba8Snorm: 4, Color, Signed, R 8 G 8 B 8 A 8;
    R16Snorm: 2, Color, Signed, R 16;
    Rg16Snorm: 4, Color, Signed, R 16 G 16;
    /// Also the accumulation buffer's.
    Rgba16Snorm: 8, Color, Signed, R 16 G 16 B 16 A 16;
    R16F: 2, Color, Half, R 16;
    Rg16F: 4, Color, Half, R 16 G 16;
    Rgba16F: 8, Color, Half, R 16 G 16 B 16 A 16;
    R32F: 4, Color, Float, R 32;
    Rg32F: 8, Color, Float, R 32 G 32;
    Rgba32F: 16, Color, Float, R 32 G 32 B 32 A 32;
    Bgra32F: 16, Color, Float, B 32 G 32 R 32 A 32;
    Argb32F: 16, Color, Float, A 32 R 32 G 32 B 32;
    Rgb32F: 12, Color, Float, R 32 G 32 B 32;
    Bgr32F: 12, Color, Float, B 32 G 32 R 32;
    Rg11B10F: 4, Color, UnsignedFloat, R 11 G 11 B 10;
    Rgb9E5: 4, Color, SharedExponent, R 9 G 9 B 9;
    Rgba8UI: 4, Integer, Unsigned, R 8 G 8 B 8 A 8;
    Rgb10A2UI: 4, Integer, Unsigned, R 10 G 10 B 10 A 2;
    R16UI: 2, Integer, Unsigned, R 16;
    Rg16UI: 4, Integer, Unsigned, R 16 G 16;
    Rgba16UI: 8, Integer, Unsigned, R 16 G 16 B 16 A 16;
    R32UI: 4, Integer, Unsigned, R 32;
    Rg32UI: 8, Integer, Unsigned, R 32 G 32;
    Rgba32UI: 16, Integer, Unsigned, R 32 G 32 B 32 A 32;
    Rgba8I: 4, Integer, Signed, R 8 G 8 B 8 A 8;
    R16I: 2, Integer, Signed, R 16;
    Rg16I: 4, Integer, Signed, R 16 G 16;
    Rgba16I: 8, Integer, Signed, R 16 G 16 B 16 A 16;
    R32I: 4, Integer, Signed, R 32;
    Rg32I: 8, Integer, Signed, R 32 G 32;
    Rgba32I: 16, Integer, Signed, R 32 G 32 B 32 A 32;
    /// A colour index, or a paletted texture's index.
    Index8: 1, Index, Unsigned, R 8;
    Depth16: 2, Depth, Unsigned, R 16;
    /// The high byte is zero.
    Depth24: 4, Depth, Unsigned, R 24;
    /// Always within +0..=1, so depths compare as their bits do.
    Depth32F: 4, Depth, Float, R 32;
    Stencil8: 1, Stencil, Unsigned, R 8;
}

impl Format {
    #[inline(always)]
    const fn row(self) -> &'static Row {
        &ROWS[self as usize]
    }

    #[inline(always)]
    pub const fn bytes_per_pixel(self) -> usize {
        self.row().bytes as usize
    }

    #[inline(always)]
    pub const fn aspect(self) -> Aspect {
        self.row().aspect
    }

    #[inline(always)]
    pub const fn number(self) -> Number {
        self.row().number
    }

    /// Where red, green, blue and alpha are stored. A lone luminance or intensity is one field, named for each
    /// component that it stands for. A depth or an index is red.
    #[inline]
    pub const fn fields(self, channels: Channels) -> [Option<Field>; 4] {
        match (self.row().elements, channels) {
            ([first, None, ..], Channels::Alpha) => [None, None, None, first],
            ([first, None, ..], Channels::Intensity) => [first; 4],
            ([first, second, None, _], Channels::Luminance | Channels::LuminanceAlpha) => [first, first, first, second],
            (elements, _) => elements,
        }
    }

    #[inline(always)]
    pub const fn is_integer(self) -> bool {
        matches!(self.aspect(), Aspect::Integer)
    }

    /// Whether colours fit the packed RGBA8 form: unsigned, with at most eight bits a component.
    #[inline]
    pub const fn is_packed_color(self) -> bool {
        let row = self.row();
        matches!(
            (row.aspect, row.number, row.elements[0]),
            (Aspect::Color, Number::Unsigned, Some(Field { bits: ..=8, .. }))
        )
    }

    /// The bits of red, green, blue and alpha, as sampling sees them.
    pub fn channel_bits(self, channels: Channels) -> [u8; 4] {
        let fields = if self.aspect().has_components() { self.fields(channels) } else { [None; 4] };
        channels.expand(fields.map(|field| field.map_or(0, |field| field.bits)), 0, 0)
    }

    /// The bits of red, green, blue and alpha, if every element is in use.
    pub fn color_bits(self) -> [u8; 4] {
        self.channel_bits(Channels::Rgba)
    }

    #[inline]
    pub const fn depth_bits(self) -> u8 {
        match (self.aspect(), self.row().elements[0]) {
            (Aspect::Depth, Some(field)) => field.bits,
            _ => 0,
        }
    }

    /// What a depth format stores for a depth from 0 to 1.
    #[inline]
    pub fn encode_depth(self, depth: f64) -> u32 {
        if self.number().is_float() {
            return (depth as f32).abs().to_bits();
        }
        (depth * f64::from((1u32 << self.depth_bits()) - 1) + 0.5) as u32
    }
}
