//! The framebuffer configurations that are offered.

use crate::surface::{Format, SrgbSupport, Visual};

/// Every configuration with this colour format. The first suits any program that does not ask for something else.
pub fn visuals(color: Format) -> Vec<Visual> {
    const DEPTH_AND_STENCIL: [(Option<Format>, bool); 4] =
        [(Some(Format::Depth24), true), (Some(Format::Depth24), false), (Some(Format::Depth16), false), (None, false)];
    let is_rgb = color != Format::Index8;
    let choices = |possible: bool, first: bool| [first, !first].into_iter().filter(move |&chosen| possible || !chosen);

    let mut visuals = Vec::new();
    for multisampled in choices(is_rgb, false) {
        for has_accum in choices(is_rgb, true) {
            for has_alpha in choices(color.color_bits()[3] > 0, true) {
                for double_buffered in [true, false] {
                    visuals.extend(DEPTH_AND_STENCIL.map(|(depth, has_stencil)| Visual {
                        color,
                        has_alpha,
                        srgb: SrgbSupport::Capable,
                        double_buffered,
                        depth,
                        has_stencil,
                        has_accum,
                        multisampled,
                    }));
                }
            }
        }
    }
    visuals
}

/// A configuration in the numbers that the window-system APIs report.
#[derive(Clone, Copy)]
pub struct Sizes {
    /// The bits of a colour index, or of all colour components together.
    pub buffer: i32,
    pub color: [i32; 4],
    pub depth: i32,
    pub stencil: i32,
    /// The bits of each of the four components.
    pub accum: i32,
    pub sample_buffers: i32,
    pub samples: i32,
}

impl From<&Visual> for Sizes {
    fn from(visual: &Visual) -> Self {
        let color = visual.color_layout(0, 0).color_bits().map(i32::from);
        Self {
            buffer: if visual.color == Format::Index8 { 8 } else { color.iter().sum() },
            color,
            depth: visual.depth.map_or(0, Format::depth_bits).into(),
            stencil: if visual.has_stencil { 8 } else { 0 },
            accum: if visual.has_accum { Format::Rgba16Snorm.color_bits()[0].into() } else { 0 },
            sample_buffers: visual.multisampled.into(),
            samples: if visual.multisampled { visual.samples() as i32 } else { 0 },
        }
    }
}
