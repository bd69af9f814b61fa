//! How stored pixels are laid out in memory.

/// Byte formats are named in memory order; wider elements are in the machine's byte order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Rgba8,
    Bgra8,
    Argb8,
    Rgb8,
    Bgr8,
    /// One 16-bit element, red in its high bits.
    Rgb565,
    /// Four 16-bit elements. Textures only.
    Rgba16,
    /// Four signed 16-bit elements, with 32767 for one. The accumulation buffer only.
    Accum16,
    /// A colour index, or a paletted texture's index.
    Index8,
    Depth16,
    /// The low 24 bits of a 32-bit element; the rest are zero.
    Depth24,
    Stencil8,
}

impl Format {
    pub const fn bytes_per_pixel(self) -> usize {
        match self {
            Self::Index8 | Self::Stencil8 => 1,
            Self::Rgb565 | Self::Depth16 => 2,
            Self::Rgb8 | Self::Bgr8 => 3,
            Self::Rgba8 | Self::Bgra8 | Self::Argb8 | Self::Depth24 => 4,
            Self::Rgba16 | Self::Accum16 => 8,
        }
    }

    /// The bits of red, green, blue and alpha.
    pub const fn color_bits(self) -> [u8; 4] {
        match self {
            Self::Rgba8 | Self::Bgra8 | Self::Argb8 => [8; 4],
            Self::Rgb8 | Self::Bgr8 => [8, 8, 8, 0],
            Self::Rgb565 => [5, 6, 5, 0],
            Self::Rgba16 | Self::Accum16 => [16; 4],
            Self::Index8 | Self::Depth16 | Self::Depth24 | Self::Stencil8 => [0; 4],
        }
    }

    pub const fn depth_bits(self) -> u8 {
        match self {
            Self::Depth16 => 16,
            Self::Depth24 => 24,
            _ => 0,
        }
    }
}

/// The components that a colour image has (a base internal format).
///
/// Whatever they are, a pixel is stored as the RGBA value that sampling gives: luminance `L` as `(L, L, L, 1)`,
/// intensity as `(I, I, I, I)`, alpha as `(0, 0, 0, A)`. Every writer keeps that form. Only the unused alpha of an
/// `Rgb` image cannot be trusted, because the window system may have written it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    Rgba,
    Rgb,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
}

impl Channels {
    pub const fn has_alpha(self) -> bool {
        !matches!(self, Self::Rgb | Self::Luminance)
    }

    /// The stored form of a colour, given the component type's zero and one.
    #[inline(always)]
    pub fn expand<T: Copy>(self, [red, green, blue, alpha]: [T; 4], zero: T, one: T) -> [T; 4] {
        match self {
            Self::Rgba => [red, green, blue, alpha],
            Self::Rgb => [red, green, blue, one],
            Self::Alpha => [zero, zero, zero, alpha],
            Self::Luminance => [red, red, red, one],
            Self::LuminanceAlpha => [red, red, red, alpha],
            Self::Intensity => [red; 4],
        }
    }
}
