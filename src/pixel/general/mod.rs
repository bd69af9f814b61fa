//! The route that handles everything, and so defines the result of the others.
//!
//! Pixels travel in [`Chunk`]s. They are split into planes of 32-bit words, from which each field is cut; colours
//! become planes of floats and pass through a list of stages; and the way out is the same in reverse. Each step is a
//! loop over a plane, so nothing is decided per pixel.

mod chunk;
mod color;
mod depth;
mod halves;
mod index;
mod integer;
mod stages;

pub(super) use chunk::Chunk;
use chunk::Lanes;
use stages::Stage;

use super::{Aspect, Convolution, Encoding, ScaleBias, Transfer};
use crate::format::Number;
use crate::simd::Level;

pub(super) struct Pipeline<'a> {
    pub level: Level,
    pub from: Encoding,
    pub to: Encoding,
    pub convolution: Option<Convolution<'a>>,
    transfer: &'a Transfer<'a>,
    stages: Vec<Stage<'a>>,
    /// How many of the stages come before convolution.
    early_stages: usize,
}

/// Scale and bias, and then perhaps the colour matrix with its own.
pub(super) struct Arithmetic<'a> {
    pub factors: &'a ScaleBias,
    pub matrix: Option<(&'a [f32; 16], &'a ScaleBias)>,
}

impl<'a> Pipeline<'a> {
    /// Lists the stages that do something, in the order of figure 3.7.
    #[inline]
    pub fn new(level: Level, from: Encoding, transfer: &'a Transfer<'a>, mut to: Encoding) -> Self {
        debug_assert!(from.aspect == to.aspect || (from.aspect, to.aspect) == (Aspect::Index, Aspect::Color));
        let Transfer { modes, tables, matrix, .. } = transfer;
        let convolution = transfer.convolution_of(to.aspect);
        let scale_bias =
            |factors: &'a ScaleBias| (*factors != ScaleBias::IDENTITY).then_some(Stage::ScaleBias(factors));
        let table = |index: usize| tables[index].filter(|table| table.width() > 0).map(Stage::Table);
        let (mut stages, mut early_stages) = (Vec::new(), 0);
        if from.aspect == Aspect::Color {
            stages.extend(from.is_srgb.then_some(Stage::DecodeSrgb));
            stages.extend(scale_bias(&modes.color));
            stages.extend(modes.map_color.then(|| Stage::Maps(&transfer.maps().color_to_color)));
        }
        if to.aspect == Aspect::Color {
            stages.extend(table(0));
            early_stages = stages.len();
            stages.extend(convolution.and_then(|_| scale_bias(&modes.post_convolution)));
            stages.extend(table(1));
            stages.extend(matrix.as_ref().map(Stage::Matrix));
            stages.extend(scale_bias(&modes.post_color_matrix));
            stages.extend(table(2));
        }
        if to.is_srgb
            && convolution.is_none()
            && transfer.histogram.is_none()
            && transfer.minmax.is_none()
            && matches!(stages[..], [Stage::DecodeSrgb])
        {
            // Encoding would give the same bytes back.
            (stages, early_stages) = (Vec::new(), 0);
            to.is_srgb = false;
        }
        Self { level, from, to, convolution, transfer, stages, early_stages }
    }

    /// Whether values only change their encoding.
    pub fn is_plain(&self) -> bool {
        let modes = self.transfer.modes;
        let shifts = modes.index_shift != 0 || modes.index_offset != 0;
        match self.from.aspect {
            Aspect::Color => self.stages.is_empty() && self.convolution.is_none() && !self.to.is_srgb,
            Aspect::Integer => true,
            Aspect::Index => self.to.aspect == Aspect::Index && !shifts && !modes.map_color,
            Aspect::Stencil => !shifts && !modes.map_stencil,
            Aspect::Depth => modes.depth_scale == 1.0 && modes.depth_bias == 0.0,
        }
    }

    /// Whether unsigned integers only change their places and widths.
    pub fn only_moves_bits(&self) -> bool {
        self.is_plain() && (self.from.number, self.to.number) == (Number::Unsigned, Number::Unsigned) && !self.to.sums
    }

    /// Whether no colour can lie outside 0..=1, so that clamping changes nothing.
    pub fn stays_within_unit_range(&self) -> bool {
        self.from.number == Number::Unsigned && self.is_plain()
    }

    /// Whether a field of the result can have the very bits of a like field of the source.
    pub fn keeps_values(&self) -> bool {
        let is_unclamped_color =
            self.to.aspect.has_components() && self.from.number == self.to.number && !self.to.clamps;
        self.only_moves_bits() || (is_unclamped_color && self.is_plain() && !self.to.sums)
    }

    pub fn has_unsigned_colors(&self) -> bool {
        (self.from.aspect, self.from.number, self.to.number) == (Aspect::Color, Number::Unsigned, Number::Unsigned)
    }

    /// The stages, if they are no more than [`Arithmetic`] describes.
    pub fn arithmetic(&self) -> Option<Arithmetic<'a>> {
        let (factors, rest) = match self.stages[..] {
            [Stage::ScaleBias(factors), ref rest @ ..] => (factors, rest),
            ref all => (&ScaleBias::IDENTITY, all),
        };
        let matrix = match *rest {
            [] => None,
            [Stage::Matrix(columns)] => Some((columns, &ScaleBias::IDENTITY)),
            [Stage::Matrix(columns), Stage::ScaleBias(after)] => Some((columns, after)),
            _ => return None,
        };
        (!self.to.is_srgb).then_some(Arithmetic { factors, matrix })
    }

    /// Whether a stage looks colours up, and each component of the result depends only on the same one of the source.
    pub fn is_lookup_by_component(&self) -> bool {
        let mixes = self.from.aspect == Aspect::Index
            || self.to.sums
            || self.to.number == Number::SharedExponent
            || self.stages.iter().any(|stage| matches!(stage, Stage::Matrix(_)));
        let looks_up = |stage: &Stage| matches!(stage, Stage::Maps(_) | Stage::Table(_) | Stage::DecodeSrgb);
        !mixes && (self.to.is_srgb || self.stages.iter().any(looks_up))
    }

    /// Converts at most a chunk of pixels, which are not convolved.
    pub fn run(&self, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        if self.to.aspect == Aspect::Color {
            self.decode_colors(input, chunk);
            self.apply_late_stages(chunk);
            return self.encode_colors(chunk, out);
        }
        if self.to.aspect == Aspect::Integer {
            chunk.split(self.level, &self.from, input);
            integer::convert(self, chunk);
            return chunk.join(self.level, &self.to, out);
        }
        self.load_values(input, chunk);
        match self.to.aspect {
            Aspect::Depth => depth::convert(self, chunk),
            _ => index::convert(self, chunk),
        }
        if self.to.number == Number::Half {
            halves::narrow(self.level, chunk);
        }
        if self.to.shares_pixel {
            chunk.merge(self.level, &self.to, out);
        } else if self.to.bytes > 4 {
            chunk.words[1].fill([0; 8]);
        }
        chunk.join(self.level, &self.to, out);
    }

    /// Loads depths or indices, with halves as floats.
    fn load_values(&self, input: &[u8], chunk: &mut Chunk) {
        chunk.split(self.level, &self.from, input);
        if self.from.only_field().word() > 0 {
            chunk.words[0] = chunk.words[1];
        }
        if self.from.number == Number::Half {
            halves::widen(self.level, chunk);
        }
    }

    /// Fills the chunk's colour planes, up to the point of convolution.
    pub fn decode_colors(&self, input: &[u8], chunk: &mut Chunk) {
        if self.from.aspect == Aspect::Color {
            chunk.split(self.level, &self.from, input);
            color::decode(self.level, &self.from, chunk);
        } else {
            self.load_values(input, chunk);
            index::to_colors(self, chunk);
        }
        self.stages[..self.early_stages].iter().for_each(|stage| stage.apply(self.level, chunk));
    }

    pub fn apply_late_stages(&self, chunk: &mut Chunk) {
        self.stages[self.early_stages..].iter().for_each(|stage| stage.apply(self.level, chunk));
    }

    pub fn encode_colors(&self, chunk: &mut Chunk, out: &mut [u8]) {
        if self.to.is_srgb {
            Stage::EncodeSrgb.apply(self.level, chunk);
        }
        color::encode(self, chunk);
        chunk.join(self.level, &self.to, out);
    }
}
