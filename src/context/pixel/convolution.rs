//! The convolution filters of ARB_imaging (sections 3.6.3 and 6.1.8).

use super::images::color_format;
use super::table_formats::{Defined, channels_of};
use super::{ClientPixels, PackMemory, PixelState};
use crate::context::prelude::*;
use crate::pixel::{Aspect, Border, ClientImage, Destination, Filter, FloatImage, ScaleBias, Source};
use crate::surface::Rect;

const MAX_FILTER_SIZE: usize = 32;

gl_enum! {
    pub enum FilterTarget, "convolution filter" {
        GL_CONVOLUTION_1D => Line,
        GL_CONVOLUTION_2D => Plane,
        GL_SEPARABLE_2D => Separable,
    }
}

gl_enum!(Border, "convolution border mode" {
    GL_REDUCE => Reduce,
    GL_CONSTANT_BORDER => Constant,
    GL_REPLICATE_BORDER => Replicate,
});

#[derive(Clone, Default)]
pub(super) struct FilterModes {
    pub border: Border,
    pub border_color: [f32; 4],
    /// Applied to the filter as it is loaded.
    factors: ScaleBias,
}

/// Checks the target of a command that takes only one, and the size of its filter.
pub fn check_filter_size(target: GLenum, expected: GLenum, size: [GLsizei; 2]) -> GlResult {
    expect_target(target, expected)?;
    let ([width, height], fits) = (size, size.iter().all(|extent| (0..=MAX_FILTER_SIZE as GLsizei).contains(extent)));
    ensure!(fits, GL_INVALID_VALUE, "each side must be 0 to {MAX_FILTER_SIZE} long, not {width}x{height}");
    Ok(())
}

impl PixelState {
    fn filter_image(
        &self,
        target: FilterTarget,
        internal_format: GLenum,
        size: [usize; 2],
        source: Option<Source>,
    ) -> GlResult<FloatImage> {
        let mut image = FloatImage::new(channels_of(internal_format)?, size[0], size[1])?;
        self.load(source, self.modes.filters[target as usize].factors, Destination::floats(&mut image, 0, false))?;
        Ok(image)
    }

    /// Defines a filter that has passed [`check_filter_size`]. Only a separable one has a `column`.
    pub fn set_filter(
        &mut self,
        target: GLenum,
        internal_format: GLenum,
        pixels: ClientPixels,
        column: Option<ClientPixels>,
    ) -> GlResult {
        let target = target.parse()?;
        let load = |pixels: ClientPixels| {
            self.filter_image(target, internal_format, [pixels.image.width(), pixels.image.height()], pixels.colors()?)
        };
        let contents = Filter { image: load(pixels)?, column: column.map(load).transpose()? };
        self.filters[target as usize] = Defined { internal_format, contents };
        Ok(())
    }

    pub fn set_filter_parameter(&mut self, target: GLenum, pname: GLenum, params: Params) -> GlResult {
        let modes = &mut self.modes.filters[target.parse::<FilterTarget>()? as usize];
        match pname {
            GL_CONVOLUTION_BORDER_MODE => modes.border = params.parse()?,
            GL_CONVOLUTION_BORDER_COLOR => modes.border_color = params.color()?,
            GL_CONVOLUTION_FILTER_SCALE => modes.factors.scale = params.floats()?,
            GL_CONVOLUTION_FILTER_BIAS => modes.factors.bias = params.floats()?,
            _ => return Err(unknown(pname, "convolution parameter")),
        }
        Ok(())
    }

    pub fn get_filter(&self, target: GLenum, format: GLenum, data_type: GLenum, memory: &dyn PackMemory) -> GlResult {
        let target = target.parse::<FilterTarget>()?;
        ensure!(target != FilterTarget::Separable, GL_INVALID_ENUM, "a separable filter has a query of its own");
        let image = &self.filters[target as usize].contents.image;
        memory.answer(Source::floats(image), color_format(format, data_type)?, &self.storage.pack)
    }

    /// Returns the row and the column.
    pub fn get_separable_filter(
        &self,
        target: GLenum,
        format: GLenum,
        data_type: GLenum,
        memory: [&dyn PackMemory; 2],
    ) -> GlResult {
        expect_target(target, GL_SEPARABLE_2D)?;
        let (format, storage) = (color_format(format, data_type)?, &self.storage.pack);
        let Filter { image: row, column: Some(column) } = &self.filters[FilterTarget::Separable as usize].contents
        else {
            return Ok(());
        };
        // If the column cannot be written, the row must not be either.
        memory[1].fill_image(&ClientImage::new(format, storage, column.width(), 1)?, |_| Ok(()))?;
        memory[0].answer(Source::floats(row), format, storage)?;
        memory[1].answer(Source::floats(column), format, storage)
    }

    pub fn query_filter(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let target = target.parse::<FilterTarget>()?;
        let (modes, filter) = (&self.modes.filters[target as usize], &self.filters[target as usize]);
        Ok(match pname {
            GL_CONVOLUTION_BORDER_MODE => modes.border.into(),
            GL_CONVOLUTION_BORDER_COLOR => Value::normalized(modes.border_color),
            GL_CONVOLUTION_FILTER_SCALE => modes.factors.scale.into(),
            GL_CONVOLUTION_FILTER_BIAS => modes.factors.bias.into(),
            GL_CONVOLUTION_FORMAT => filter.internal_format.into(),
            GL_CONVOLUTION_WIDTH => filter.contents.width().into(),
            GL_CONVOLUTION_HEIGHT => filter.contents.height().into(),
            GL_MAX_CONVOLUTION_WIDTH | GL_MAX_CONVOLUTION_HEIGHT => MAX_FILTER_SIZE.into(),
            _ => return Err(unknown(pname, "convolution parameter")),
        })
    }
}

impl Context {
    /// Defines a filter that has passed [`check_filter_size`] from the read buffer.
    pub fn copy_filter(
        &mut self,
        target: GLenum,
        internal_format: GLenum,
        origin: [GLint; 2],
        size: [GLsizei; 2],
    ) -> GlResult {
        let (target, area) = (target.parse()?, Rect::new(origin[0], origin[1], size[0], size[1]));
        self.with_read_source(Aspect::Color, area, |gl, source| {
            let image =
                gl.pixel.filter_image(target, internal_format, size.map(|extent| extent as usize), Some(source))?;
            gl.pixel.filters[target as usize] = Defined { internal_format, contents: Filter { image, column: None } };
            Ok(())
        })
    }
}
