//! Base internal formats.

/// The components that a colour image has.
///
/// A format of four elements stores the RGBA value that sampling gives, whatever they are: luminance `L` as
/// `(L, L, L, 1)`, intensity as `(I, I, I, I)`, alpha as `(0, 0, 0, A)`. Every writer keeps that form. Only an unused
/// alpha cannot be trusted, because the window system may have written it. A format of one or two elements stores just
/// the components.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    Rgba,
    Rgb,
    Rg,
    Red,
    Alpha,
    Luminance,
    LuminanceAlpha,
    Intensity,
}

impl Channels {
    pub const fn has_alpha(self) -> bool {
        matches!(self, Self::Rgba | Self::Alpha | Self::LuminanceAlpha | Self::Intensity)
    }

    /// The colour that sampling gives, from the one that was written and the component type's zero and one.
    #[inline(always)]
    pub fn expand<T: Copy>(self, [red, green, blue, alpha]: [T; 4], zero: T, one: T) -> [T; 4] {
        match self {
            Self::Rgba => [red, green, blue, alpha],
            Self::Rgb => [red, green, blue, one],
            Self::Rg => [red, green, zero, one],
            Self::Red => [red, zero, zero, one],
            Self::Alpha => [zero, zero, zero, alpha],
            Self::Luminance => [red, red, red, one],
            Self::LuminanceAlpha => [red, red, red, alpha],
            Self::Intensity => [red; 4],
        }
    }
}
