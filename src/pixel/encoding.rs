//! How one pixel lies in memory. Client formats, stored formats and working values all reduce to this.

use super::format::{A, B, G, Meaning, Number, OTHER, Packing, R};
use super::{ClientFormat, Components, DataType, Kind};
use crate::surface::{Channels, Format};

/// A run of bits in a pixel, which is seen as up to four little-endian 32-bit words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Field {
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

    /// The field's position among the pixel's bytes, if it is exactly one of them.
    pub fn byte(self) -> Option<u8> {
        (self.bits == 8 && self.offset.is_multiple_of(8)).then_some(self.offset / 8)
    }
}

/// Where a written field's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin<T> {
    Value(T),
    Zero,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    pub(super) kind: Kind,
    pub(super) number: Number,
    pub(super) bytes: u8,
    /// The size of the units whose bytes are in reverse order: 1 when none are.
    pub(super) swapped_unit: u8,
    /// Red, green, blue and alpha. Luminance is one field named three times.
    pub(super) fields: [Option<Field>; 4],
    /// The form that a colour is given before it is written.
    pub(super) channels: Channels,
    /// Writing leaves the pixel's other bits as they are. Stencil indices do, so they are packed after their depths.
    pub(super) shares_pixel: bool,
    /// Values are limited to 0..=1 before they are written, even if the type can hold more.
    pub(super) clamps: bool,
    /// Luminance is written as the sum of red, green and blue, not as red.
    pub(super) sums: bool,
}

impl Encoding {
    pub(super) const FLOATS: Self = Self::new(Kind::Color, &[R, G, B, A], DataType::F32);

    const fn new(kind: Kind, elements: &[Meaning], data_type: DataType) -> Self {
        let (unit, number, packing) = data_type.row();
        let (mut fields, mut used, mut index) = ([None; 4], 0, 0);
        while index < elements.len() {
            let field = match packing {
                Packing::Separate => Field { offset: used, bits: 8 * unit },
                Packing::LowFirst(widths) => Field { offset: used, bits: widths[index] },
                Packing::HighFirst(widths) => Field { offset: 8 * unit - used - widths[index], bits: widths[index] },
            };
            let mut meaning = elements[index];
            while meaning != 0 {
                fields[meaning.trailing_zeros() as usize] = Some(field);
                meaning &= meaning - 1;
            }
            (used, index) = (used + field.bits, index + 1);
        }
        let (bytes, channels) = (used / 8, Channels::Rgba);
        Self { kind, number, bytes, swapped_unit: 1, fields, channels, shares_pixel: false, clamps: false, sums: false }
    }

    /// A single value in the low bits of a 32-bit word.
    const fn word(kind: Kind, bits: u8) -> Self {
        Self { fields: [Some(Field { offset: 0, bits }), None, None, None], ..Self::new(kind, &[R], DataType::U32) }
    }

    pub(super) fn client(format: ClientFormat, swap_bytes: bool) -> Self {
        let data_type = format.data_type();
        let shares_pixel = (format.components(), data_type) == (Components::Stencil, DataType::Packed24_8);
        let (kind, elements) = if shares_pixel { (Kind::Stencil, &[OTHER, R][..]) } else { format.components().row() };
        let mut encoding = Self { shares_pixel, ..Self::new(kind, elements, data_type) };
        if swap_bytes && matches!(data_type, DataType::Packed8888 | DataType::Packed8888Rev) {
            // Whole bytes only change places, which keeps these types on the shuffle route.
            encoding.fields.iter_mut().flatten().for_each(|field| field.offset = 24 - field.offset);
        } else if swap_bytes {
            encoding.swapped_unit = data_type.row().0;
        }
        encoding
    }

    /// The pixels of a stored image.
    #[inline]
    pub fn stored(format: Format, channels: Channels) -> Self {
        use {DataType::*, Kind::*};
        let encoding = match format {
            Format::Rgba8 => const { Self::new(Color, &[R, G, B, A], U8) },
            Format::Bgra8 => const { Self::new(Color, &[B, G, R, A], U8) },
            Format::Argb8 => const { Self::new(Color, &[A, R, G, B], U8) },
            Format::Rgb8 => const { Self::new(Color, &[R, G, B], U8) },
            Format::Bgr8 => const { Self::new(Color, &[B, G, R], U8) },
            Format::Rgb565 => const { Self::new(Color, &[R, G, B], Packed565) },
            Format::Rgba16 => const { Self::new(Color, &[R, G, B, A], U16) },
            Format::Accum16 => const { Self::new(Color, &[R, G, B, A], I16) },
            Format::Index8 => const { Self::new(Index, &[R], U8) },
            Format::Depth16 => const { Self::new(Depth, &[R], U16) },
            Format::Depth24 => const { Self::word(Depth, 24) },
            Format::Stencil8 => const { Self::new(Stencil, &[R], U8) },
        };
        Self { channels, ..encoding }
    }

    /// The 32-bit values of fragments bound for a buffer of this format: RGBA8 with red in the low byte, an index, or
    /// a depth in the buffer's integer range.
    pub fn working(format: Format) -> Self {
        match Kind::of(format) {
            Kind::Color => Self::stored(Format::Rgba8, Channels::Rgba),
            Kind::Depth => Self::word(Kind::Depth, format.depth_bits()),
            kind => Self::word(kind, 8),
        }
    }

    pub const fn bytes_per_pixel(&self) -> usize {
        self.bytes as usize
    }

    /// The field of a depth or an index.
    pub(super) fn only_field(&self) -> Field {
        self.fields[0].expect("depths and indices travel as red")
    }

    /// The integer that stands for one in `field`. Signed components follow OpenGL 4.2, where zero is exact.
    pub(super) fn one(&self, field: Field) -> u32 {
        field.mask() >> u32::from(self.number == Number::Signed)
    }

    /// The value of one in the lowest bit of `field`. Times [`one`](Self::one), it is exactly 1 for every width in use.
    pub(super) fn step(&self, field: Field) -> f32 {
        1.0 / self.one(field) as f32
    }

    pub(super) fn is_luminance(&self) -> bool {
        self.fields[0].is_some() && self.fields[0] == self.fields[1]
    }

    /// What reading gives for a component: a missing alpha is one, any other zero.
    pub(super) fn component(&self, index: usize) -> Origin<Field> {
        self.fields[index].map_or(if index == 3 { Origin::One } else { Origin::Zero }, Origin::Value)
    }

    /// Each field to write, with the number of the component that it receives.
    #[inline(always)]
    pub(super) fn written(&self) -> impl Iterator<Item = (Field, Origin<usize>)> {
        let origins = self.channels.expand([0, 1, 2, 3].map(Origin::Value), Origin::Zero, Origin::One);
        let mut fields = self.fields;
        if self.is_luminance() {
            fields[1..3].fill(None);
        }
        (0..4).filter_map(move |index| Some((fields[index]?, origins[index])))
    }

    /// Each field to write, with the field of `from` that it receives when no stage comes between.
    pub(super) fn written_from(&self, from: &Self) -> impl Iterator<Item = (Field, Origin<Field>)> {
        self.written().map(|(field, origin)| match origin {
            Origin::Value(component) => (field, from.component(component)),
            Origin::Zero => (field, Origin::Zero),
            Origin::One => (field, Origin::One),
        })
    }
}
