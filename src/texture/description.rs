//! A complete texture, as queued drawing holds it.

use std::sync::Arc;

use once_cell::race::OnceBox;

use super::sampling::Decoding;
use crate::simd::Compare;
use crate::surface::{Channels, Image, SAMPLE_COUNT};

pub const UNIT_COUNT: usize = 8;
pub const MAX_ANISOTROPY: f32 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Line,
    Plane,
    /// A plane addressed in texels.
    Rectangle,
    Volume,
    Cube,
    /// Its images are one row high, with a layer for each line.
    LineArray,
    PlaneArray,
    /// One row.
    Buffer,
    /// Its image has a layer for each sample.
    Multisample,
    /// Its image has all the samples of one layer, and then those of the next.
    MultisampleArray,
}

impl Shape {
    pub const fn face_count(self) -> usize {
        if matches!(self, Self::Cube) { 6 } else { 1 }
    }

    /// Those of each image, not counting an array's layers.
    pub const fn dimensions(self) -> usize {
        match self {
            Self::Line | Self::LineArray | Self::Buffer => 1,
            Self::Volume => 3,
            _ => 2,
        }
    }

    pub const fn is_array(self) -> bool {
        matches!(self, Self::LineArray | Self::PlaneArray | Self::MultisampleArray)
    }

    pub const fn samples(self) -> usize {
        if matches!(self, Self::Multisample | Self::MultisampleArray) { SAMPLE_COUNT } else { 1 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter {
    Nearest,
    Linear,
}

impl Filter {
    /// How many texels it reads along each axis.
    pub const fn reach(self) -> i32 {
        if matches!(self, Self::Linear) { 2 } else { 1 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    Clamp,
    ClampToEdge,
    ClampToBorder,
}

/// What a texel's stored value means.
#[derive(Clone)]
pub enum Texels {
    /// Any colour format.
    Color,
    /// `Format::Index8`, into RGBA8 colours in their stored form. Their number is a power of two.
    Paletted(Arc<[u32]>),
    /// A depth format, which may be compared with the `r` coordinate.
    Depth(Option<Compare>),
}

#[derive(Clone, Copy, Debug)]
pub struct Sampling {
    pub magnify: Filter,
    pub minify: Filter,
    /// The filter between levels, if there are mipmaps.
    pub mipmap: Option<Filter>,
    pub wrap: [Wrap; 3],
    /// As the program gave it, whatever the texture's channels. For an integer format, the bits of integers in its range.
    pub border_color: [f32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    /// The sum of the texture's and the unit's.
    pub lod_bias: f32,
    /// From 1 to [`MAX_ANISOTROPY`].
    pub max_anisotropy: f32,
    /// Whether a cube map's filter reaches into the neighbouring faces.
    pub is_seamless: bool,
    /// Whether minifying starts above a level of detail of one half, and not of zero (section 3.8.9).
    pub minifies_late: bool,
}

/// Where a component of the sampled colour comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Swizzle {
    Red,
    Green,
    Blue,
    Alpha,
    Zero,
    One,
}

impl Swizzle {
    pub const IDENTITY: [Self; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];
}

pub struct Texture {
    pub shape: Shape,
    /// The levels in use, from the base level on. A cube has six images a level, in the order +x, -x, +y, -y, +z, -z.
    pub images: Vec<Arc<Image>>,
    /// Whether each image includes a border of one texel in each of the shape's dimensions.
    pub has_border: bool,
    pub texels: Texels,
    /// The base format of the images or the palette, or the depth texture mode.
    pub channels: Channels,
    /// Whether the images are sRGB-encoded and sampling makes them linear.
    pub decodes_srgb: bool,
    pub swizzle: [Swizzle; 4],
    pub sampling: Sampling,
    /// It starts empty.
    pub decoding: OnceBox<Decoding>,
}
