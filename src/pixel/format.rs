//! The formats and types of client images (OpenGL 1.5, tables 3.5 to 3.12). Each is one row of a table.

use crate::format::{Aspect, Number};

/// A command's `format`: the elements of a pixel, and their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Components {
    Index,
    Stencil,
    Depth,
    DepthStencil,
    Red,
    Green,
    Blue,
    Alpha,
    Rg,
    Rgb,
    Bgr,
    Rgba,
    Bgra,
    Abgr,
    Luminance,
    LuminanceAlpha,
    RedInteger,
    GreenInteger,
    BlueInteger,
    AlphaInteger,
    RgInteger,
    RgbInteger,
    BgrInteger,
    RgbaInteger,
    BgraInteger,
    LuminanceInteger,
    LuminanceAlphaInteger,
}

/// The set of RGBA components that one element stands for. A depth or an index travels as red.
pub(super) type Meaning = u8;
pub(super) const R: Meaning = 1;
pub(super) const G: Meaning = 2;
pub(super) const B: Meaning = 4;
pub(super) const A: Meaning = 8;
const L: Meaning = R | G | B;
/// An element that belongs to another pass over the image.
pub(super) const OTHER: Meaning = 0;

impl Components {
    pub const fn aspect(self) -> Aspect {
        self.row().0
    }

    pub(super) const fn row(self) -> (Aspect, &'static [Meaning]) {
        match self {
            Self::Index => (Aspect::Index, &[R]),
            Self::Stencil => (Aspect::Stencil, &[R]),
            Self::Depth => (Aspect::Depth, &[R]),
            Self::DepthStencil => (Aspect::Depth, &[R, OTHER]),
            Self::Red => (Aspect::Color, &[R]),
            Self::Green => (Aspect::Color, &[G]),
            Self::Blue => (Aspect::Color, &[B]),
            Self::Alpha => (Aspect::Color, &[A]),
            Self::Rg => (Aspect::Color, &[R, G]),
            Self::Rgb => (Aspect::Color, &[R, G, B]),
            Self::Bgr => (Aspect::Color, &[B, G, R]),
            Self::Rgba => (Aspect::Color, &[R, G, B, A]),
            Self::Bgra => (Aspect::Color, &[B, G, R, A]),
            Self::Abgr => (Aspect::Color, &[A, B, G, R]),
            Self::Luminance => (Aspect::Color, &[L]),
            Self::LuminanceAlpha => (Aspect::Color, &[L, A]),
            Self::RedInteger => (Aspect::Integer, &[R]),
            Self::GreenInteger => (Aspect::Integer, &[G]),
            Self::BlueInteger => (Aspect::Integer, &[B]),
            Self::AlphaInteger => (Aspect::Integer, &[A]),
            Self::RgInteger => (Aspect::Integer, &[R, G]),
            Self::RgbInteger => (Aspect::Integer, &[R, G, B]),
            Self::BgrInteger => (Aspect::Integer, &[B, G, R]),
            Self::RgbaInteger => (Aspect::Integer, &[R, G, B, A]),
            Self::BgraInteger => (Aspect::Integer, &[B, G, R, A]),
            Self::LuminanceInteger => (Aspect::Integer, &[L]),
            Self::LuminanceAlphaInteger => (Aspect::Integer, &[L, A]),
        }
    }
}

/// A command's `type`: how elements are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataType {
    Bitmap,
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    F16,
    F32,
    Packed332,
    Packed233Rev,
    Packed565,
    Packed565Rev,
    Packed4444,
    Packed4444Rev,
    Packed5551,
    Packed1555Rev,
    Packed8888,
    Packed8888Rev,
    Packed1010102,
    Packed2101010Rev,
    Packed10F11F11FRev,
    Packed5999Rev,
    Packed24_8,
    /// A float, and then a word with the stencil index in its low byte.
    Packed32F24_8Rev,
}

#[derive(Clone, Copy)]
pub(super) enum Packing {
    /// Each element has a unit of its own.
    Separate,
    /// One unit holds elements of these widths, starting from its high bits.
    HighFirst(&'static [u8]),
    LowFirst(&'static [u8]),
}

impl DataType {
    pub const fn is_packed(self) -> bool {
        !matches!(self.row().2, Packing::Separate)
    }

    /// The bytes of a unit, what kind of number it holds, and how many. A bitmap is converted as a byte per bit.
    pub(super) const fn row(self) -> (u8, Number, Packing) {
        use {Number::*, Packing::*};
        match self {
            Self::Bitmap | Self::U8 => (1, Unsigned, Separate),
            Self::I8 => (1, Signed, Separate),
            Self::U16 => (2, Unsigned, Separate),
            Self::I16 => (2, Signed, Separate),
            Self::U32 => (4, Unsigned, Separate),
            Self::I32 => (4, Signed, Separate),
            Self::F16 => (2, Half, Separate),
            Self::F32 => (4, Float, Separate),
            Self::Packed332 => (1, Unsigned, HighFirst(&[3, 3, 2])),
            Self::Packed233Rev => (1, Unsigned, LowFirst(&[3, 3, 2])),
            Self::Packed565 => (2, Unsigned, HighFirst(&[5, 6, 5])),
            Self::Packed565Rev => (2, Unsigned, LowFirst(&[5, 6, 5])),
            Self::Packed4444 => (2, Unsigned, HighFirst(&[4; 4])),
            Self::Packed4444Rev => (2, Unsigned, LowFirst(&[4; 4])),
            Self::Packed5551 => (2, Unsigned, HighFirst(&[5, 5, 5, 1])),
            Self::Packed1555Rev => (2, Unsigned, LowFirst(&[5, 5, 5, 1])),
            Self::Packed8888 => (4, Unsigned, HighFirst(&[8; 4])),
            Self::Packed8888Rev => (4, Unsigned, LowFirst(&[8; 4])),
            Self::Packed1010102 => (4, Unsigned, HighFirst(&[10, 10, 10, 2])),
            Self::Packed2101010Rev => (4, Unsigned, LowFirst(&[10, 10, 10, 2])),
            Self::Packed10F11F11FRev => (4, UnsignedFloat, LowFirst(&[11, 11, 10])),
            Self::Packed5999Rev => (4, SharedExponent, LowFirst(&[9; 3])),
            Self::Packed24_8 => (4, Unsigned, HighFirst(&[24, 8])),
            Self::Packed32F24_8Rev => (4, Float, LowFirst(&[32, 8])),
        }
    }

    pub const fn is_float(self) -> bool {
        self.row().1.is_float()
    }

    pub(super) const fn holds_depth_and_stencil(self) -> bool {
        matches!(self, Self::Packed24_8 | Self::Packed32F24_8Rev)
    }

    /// The bytes of a pixel of so many elements.
    pub(super) const fn pixel_bytes(self, elements: usize) -> u8 {
        match self.row() {
            (unit, _, Packing::Separate) => unit * elements as u8,
            (unit, ..) if matches!(self, Self::Packed32F24_8Rev) => 2 * unit,
            (unit, ..) => unit,
        }
    }

    /// The size of the C type, which an offset into a buffer object must be a multiple of.
    pub const fn unit_bytes(self) -> usize {
        self.row().0 as usize
    }
}

/// Why a format and a type cannot be used together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mismatch {
    /// A bitmap holds only indices.
    Bitmap,
    /// Depth with stencil has types of its own.
    DepthStencil,
    /// Integer components cannot be floats.
    Integer,
    /// A packed type has other elements than the format (table 3.8).
    Packed,
}

/// A format and a type that go together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClientFormat {
    components: Components,
    data_type: DataType,
}

impl ClientFormat {
    /// The format of `glBitmap` and of the polygon stipple.
    pub const BITMAP: Self = Self { components: Components::Index, data_type: DataType::Bitmap };

    pub fn new(components: Components, data_type: DataType) -> Result<Self, Mismatch> {
        use Components::*;
        if data_type == DataType::Bitmap && !matches!(components, Index | Stencil) {
            return Err(Mismatch::Bitmap);
        }
        if components == DepthStencil && !data_type.holds_depth_and_stencil() {
            return Err(Mismatch::DepthStencil);
        }
        let floats_as_integers = components.aspect() == Aspect::Integer && data_type.is_float();
        let fits = match data_type.row().2 {
            Packing::Separate if floats_as_integers => return Err(Mismatch::Integer),
            Packing::Separate => true,
            _ if floats_as_integers => false,
            Packing::HighFirst(widths) | Packing::LowFirst(widths) => {
                matches!(
                    (widths.len(), components),
                    (2, DepthStencil) | (3, Rgb | RgbInteger) | (4, Rgba | Bgra | Abgr | RgbaInteger | BgraInteger)
                )
            }
        };
        if fits { Ok(Self { components, data_type }) } else { Err(Mismatch::Packed) }
    }

    pub const fn components(self) -> Components {
        self.components
    }

    pub const fn data_type(self) -> DataType {
        self.data_type
    }

    /// `Depth` for depth with stencil.
    pub const fn aspect(self) -> Aspect {
        self.components.aspect()
    }

    pub const fn bits_per_pixel(self) -> usize {
        match self.data_type {
            DataType::Bitmap => 1,
            data_type => 8 * data_type.pixel_bytes(self.components.row().1.len()) as usize,
        }
    }

    pub(super) const fn stencil_part(self) -> Self {
        Self { components: Components::Stencil, ..self }
    }
}
