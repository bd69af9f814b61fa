//! The pixel transfer operations that apply to one command (OpenGL 1.5, section 3.6.5).

use super::{Aspect, Convolution, FloatImage, Histogram, Minmax};

/// A factor and a term for each of red, green, blue and alpha.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScaleBias {
    pub scale: [f32; 4],
    pub bias: [f32; 4],
}

impl ScaleBias {
    pub const IDENTITY: Self = Self { scale: [1.0; 4], bias: [0.0; 4] };
}

impl Default for ScaleBias {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// The parameters of `glPixelTransfer` (table 3.2).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TransferModes {
    pub map_color: bool,
    pub map_stencil: bool,
    pub index_shift: i32,
    pub index_offset: i32,
    pub depth_scale: f32,
    pub depth_bias: f32,
    pub color: ScaleBias,
    pub post_convolution: ScaleBias,
    pub post_color_matrix: ScaleBias,
}

impl TransferModes {
    pub const IDENTITY: Self = Self {
        map_color: false,
        map_stencil: false,
        index_shift: 0,
        index_offset: 0,
        depth_scale: 1.0,
        depth_bias: 0.0,
        color: ScaleBias::IDENTITY,
        post_convolution: ScaleBias::IDENTITY,
        post_color_matrix: ScaleBias::IDENTITY,
    };
}

impl Default for TransferModes {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// The tables of `glPixelMap` (table 3.3). None is empty, those that an index addresses have a power of two of
/// entries, and colours lie in 0..=1.
#[derive(Clone, Debug)]
pub struct PixelMaps {
    pub index_to_index: Vec<f32>,
    pub stencil_to_stencil: Vec<u32>,
    pub index_to_color: [Vec<f32>; 4],
    pub color_to_color: [Vec<f32>; 4],
}

impl Default for PixelMaps {
    fn default() -> Self {
        let four = || std::array::from_fn(|_| vec![0.0]);
        Self { index_to_index: vec![0.0], stencil_to_stencil: vec![0], index_to_color: four(), color_to_color: four() }
    }
}

/// What happens to pixels between unpacking and final conversion. An operation that is disabled is `None`.
#[derive(Clone, Copy)]
pub struct Transfer<'a> {
    pub modes: &'a TransferModes,
    /// Needed to turn indices into colours, and if the modes ask for a lookup.
    pub maps: Option<&'a PixelMaps>,
    /// The colour tables before convolution, after it, and after the colour matrix.
    pub tables: [Option<&'a FloatImage>; 3],
    pub convolution: Option<Convolution<'a>>,
    /// The colour matrix, as columns, unless it is the identity.
    pub matrix: Option<[f32; 16]>,
    pub histogram: Option<&'a Histogram>,
    pub minmax: Option<&'a Minmax>,
}

impl<'a> Transfer<'a> {
    pub const NONE: Self = Self {
        modes: &TransferModes::IDENTITY,
        maps: None,
        tables: [None; 3],
        convolution: None,
        matrix: None,
        histogram: None,
        minmax: None,
    };

    /// The size of an image after the transfer, where it ends as pixels of `aspect`: convolution may reduce it.
    pub fn output_size(&self, aspect: Aspect, width: usize, height: usize) -> (usize, usize) {
        self.convolution_of(aspect).map_or((width, height), |convolution| convolution.output_size(width, height))
    }

    /// Whether the histogram or the minmax table consumes pixels that end as `aspect`.
    pub fn sinks(&self, aspect: Aspect) -> bool {
        let sinks = self.histogram.is_some_and(Histogram::sinks) || self.minmax.is_some_and(Minmax::sinks);
        aspect == Aspect::Color && sinks
    }

    /// The same operations, for pixels that the histogram and minmax table have already seen.
    pub fn without_statistics(self) -> Self {
        Self { histogram: None, minmax: None, ..self }
    }

    pub(super) fn convolution_of(&self, aspect: Aspect) -> Option<Convolution<'a>> {
        self.convolution.filter(|convolution| aspect == Aspect::Color && !convolution.filter.is_empty())
    }

    pub(super) fn maps(&self) -> &'a PixelMaps {
        self.maps.expect("a transfer that looks pixels up has maps")
    }
}
