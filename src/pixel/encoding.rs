//! How one pixel lies in memory. Client formats, stored formats and working values all reduce to this.

use super::format::{A, B, G, Meaning, OTHER, Packing, R};
use super::{Aspect, ClientFormat, Components, DataType};
use crate::format::{Channels, Field, Format, Number};

/// Where a written field's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin<T> {
    Value(T),
    Zero,
    One,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    pub(super) aspect: Aspect,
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
    /// Red, green and blue are sRGB bytes, which stand for linear values.
    pub(super) is_srgb: bool,
}

impl Encoding {
    pub(super) const FLOATS: Self = Self::new(Aspect::Color, &[R, G, B, A], DataType::F32);

    const fn new(aspect: Aspect, elements: &[Meaning], data_type: DataType) -> Self {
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
        let (bytes, channels) = (data_type.pixel_bytes(elements.len()), Channels::Rgba);
        Self {
            aspect,
            number,
            bytes,
            swapped_unit: 1,
            fields,
            channels,
            shares_pixel: false,
            clamps: false,
            sums: false,
            is_srgb: false,
        }
    }

    /// A single value in the low bits of a 32-bit word.
    const fn word(aspect: Aspect, bits: u8) -> Self {
        Self { fields: [Some(Field { offset: 0, bits }), None, None, None], ..Self::new(aspect, &[R], DataType::U32) }
    }

    pub(super) fn client(format: ClientFormat, swap_bytes: bool) -> Self {
        let data_type = format.data_type();
        let shares_pixel = format.components() == Components::Stencil && data_type.holds_depth_and_stencil();
        let (aspect, elements) =
            if shares_pixel { (Aspect::Stencil, &[OTHER, R][..]) } else { format.components().row() };
        let mut encoding = Self { shares_pixel, ..Self::new(aspect, elements, data_type) };
        if shares_pixel {
            encoding.number = Number::Unsigned;
        }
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
        let (aspect, number, bytes) = (format.aspect(), format.number(), format.bytes_per_pixel() as u8);
        Self { aspect, number, bytes, fields: format.fields(channels), channels, ..Self::FLOATS }
    }

    /// The 32-bit values of fragments bound for a buffer of this format: RGBA8 with red in the low byte, an index, or
    /// a depth as the buffer stores it.
    pub fn working(format: Format) -> Self {
        match format.aspect() {
            Aspect::Color | Aspect::Integer => Self::stored(Format::Rgba8, Channels::Rgba),
            Aspect::Depth => Self { bytes: 4, ..Self::stored(format, Channels::Rgba) },
            aspect => Self::word(aspect, 8),
        }
    }

    /// The same, limiting what is written to 0..=1 if `clamps`, unless it is integers.
    #[inline]
    pub fn clamping(self, clamps: bool) -> Self {
        Self { clamps: clamps && self.aspect != Aspect::Integer, ..self }
    }

    /// The same, converting between sRGB bytes and linear values if `is_srgb`.
    #[inline]
    pub fn converting_srgb(self, is_srgb: bool) -> Self {
        Self { is_srgb, ..self }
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

    /// Whether linear RGBA8 holds these colours without loss.
    pub(super) fn fits_bytes(&self) -> bool {
        self.number == Number::Unsigned && !self.is_srgb && self.fields.iter().flatten().all(|field| field.bits <= 8)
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
            let is_intensity = fields[3] == fields[0];
            fields[1..3 + usize::from(is_intensity)].fill(None);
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
