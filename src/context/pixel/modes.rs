//! The pixel transfer modes (section 3.6.3), and the transfer that they add up to.

use glam::Mat4;

use super::PixelState;
use super::convolution::{FilterModes, FilterTarget};
use crate::context::prelude::*;
use crate::context::state::Capabilities;
use crate::pixel::{Convolution, ScaleBias, Transfer, TransferModes};

/// The state that `GL_PIXEL_MODE_BIT` saves.
#[derive(Clone)]
pub struct PixelModes {
    pub zoom: [f32; 2],
    transfer: TransferModes,
    /// Applied to each colour table as it is loaded.
    pub(super) tables: [ScaleBias; 3],
    pub(super) filters: [FilterModes; 3],
}

impl Default for PixelModes {
    fn default() -> Self {
        Self { zoom: [1.0; 2], transfer: Default::default(), tables: Default::default(), filters: Default::default() }
    }
}

enum Mode<'a> {
    Switch(&'a mut bool),
    Integer(&'a mut i32),
    Float(&'a mut f32),
}

/// Table 3.2.
fn mode(modes: &mut TransferModes, pname: GLenum) -> Option<Mode<'_>> {
    let TransferModes { color, post_convolution, post_color_matrix, .. } = modes;
    // Each of these runs is red, green, blue, alpha.
    let component = |red: GLenum| (pname - red) as usize;
    Some(Mode::Float(match pname {
        GL_MAP_COLOR => return Some(Mode::Switch(&mut modes.map_color)),
        GL_MAP_STENCIL => return Some(Mode::Switch(&mut modes.map_stencil)),
        GL_INDEX_SHIFT => return Some(Mode::Integer(&mut modes.index_shift)),
        GL_INDEX_OFFSET => return Some(Mode::Integer(&mut modes.index_offset)),
        GL_DEPTH_SCALE => &mut modes.depth_scale,
        GL_DEPTH_BIAS => &mut modes.depth_bias,
        GL_RED_SCALE => &mut color.scale[0],
        GL_GREEN_SCALE => &mut color.scale[1],
        GL_BLUE_SCALE => &mut color.scale[2],
        GL_ALPHA_SCALE => &mut color.scale[3],
        GL_RED_BIAS => &mut color.bias[0],
        GL_GREEN_BIAS => &mut color.bias[1],
        GL_BLUE_BIAS => &mut color.bias[2],
        GL_ALPHA_BIAS => &mut color.bias[3],
        GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_SCALE => {
            &mut post_convolution.scale[component(GL_POST_CONVOLUTION_RED_SCALE)]
        }
        GL_POST_CONVOLUTION_RED_BIAS..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
            &mut post_convolution.bias[component(GL_POST_CONVOLUTION_RED_BIAS)]
        }
        GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_SCALE => {
            &mut post_color_matrix.scale[component(GL_POST_COLOR_MATRIX_RED_SCALE)]
        }
        GL_POST_COLOR_MATRIX_RED_BIAS..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
            &mut post_color_matrix.bias[component(GL_POST_COLOR_MATRIX_RED_BIAS)]
        }
        _ => return None,
    }))
}

impl PixelModes {
    pub fn set_transfer(&mut self, pname: GLenum, param: Params) -> GlResult {
        match mode(&mut self.transfer, pname).ok_or_else(|| unknown(pname, "pixel transfer mode"))? {
            Mode::Switch(switch) => *switch = param.boolean()?,
            Mode::Integer(integer) => *integer = param.integer()?,
            Mode::Float(float) => *float = param.float()?,
        }
        Ok(())
    }

    pub(super) fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_ZOOM_X => self.zoom[0].into(),
            GL_ZOOM_Y => self.zoom[1].into(),
            _ => match mode(&mut { self.transfer }, pname)? {
                Mode::Switch(switch) => (*switch).into(),
                Mode::Integer(integer) => (*integer).into(),
                Mode::Float(float) => (*float).into(),
            },
        })
    }
}

impl PixelState {
    /// As [`Context::pixel_transfer`], borrowing only the pixel state.
    #[inline]
    pub(super) fn transfer(&self, enabled: &Capabilities, matrix: Mat4, dimensions: usize) -> Transfer<'_> {
        let filter = match dimensions {
            1 => enabled.has(GL_CONVOLUTION_1D).then_some(FilterTarget::Line),
            2 if enabled.has(GL_CONVOLUTION_2D) => Some(FilterTarget::Plane),
            2 => enabled.has(GL_SEPARABLE_2D).then_some(FilterTarget::Separable),
            _ => None,
        };
        let convolution = filter.map(|target| {
            let FilterModes { border, border_color, .. } = &self.modes.filters[target as usize];
            Convolution { filter: &self.filters[target as usize].contents, border: *border, border_color }
        });
        let table = |index: usize, capability| enabled.has(capability).then_some(&self.tables[index].contents);
        Transfer {
            modes: &self.modes.transfer,
            maps: Some(&self.maps),
            tables: [
                table(0, GL_COLOR_TABLE),
                table(1, GL_POST_CONVOLUTION_COLOR_TABLE),
                table(2, GL_POST_COLOR_MATRIX_COLOR_TABLE),
            ],
            convolution,
            matrix: (matrix != Mat4::IDENTITY).then(|| matrix.to_cols_array()),
            histogram: enabled.has(GL_HISTOGRAM).then_some(&self.histogram.contents),
            minmax: enabled.has(GL_MINMAX).then_some(&self.minmax.contents),
        }
    }
}

impl Context {
    /// The operations now enabled for an image of 1, 2 or 3 dimensions, which decide the convolution filter.
    #[inline]
    pub fn pixel_transfer(&self, dimensions: usize) -> Transfer<'_> {
        self.pixel.transfer(&self.state.enabled, self.matrices.color.top(), dimensions)
    }
}
