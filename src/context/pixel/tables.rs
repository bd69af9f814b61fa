//! The colour tables of ARB_imaging (sections 3.6.3 and 6.1.7).

use super::images::color_format;
use super::table_formats::{Defined, TableShape, channels_of};
use super::{ClientPixels, MAX_TABLE_WIDTH, PackMemory, PixelState};
use crate::context::prelude::*;
use crate::context::texture::PaletteTarget;
use crate::pixel::{Aspect, Destination, FloatImage, ScaleBias, Source, Transfer, TransferModes, convert};
use crate::surface::Rect;

#[derive(Clone, Copy)]
enum Target {
    Table(usize),
    Proxy(usize),
}

impl Target {
    fn parse(target: GLenum) -> GlResult<Self> {
        Ok(match target {
            GL_COLOR_TABLE..=GL_POST_COLOR_MATRIX_COLOR_TABLE => Self::Table((target - GL_COLOR_TABLE) as usize),
            GL_PROXY_COLOR_TABLE..=GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE => {
                Self::Proxy((target - GL_PROXY_COLOR_TABLE) as usize)
            }
            _ => return Err(unknown(target, "colour table")),
        })
    }
}

/// The number of one of the three tables that hold entries.
fn regular_table(target: GLenum) -> GlResult<usize> {
    match Target::parse(target)? {
        Target::Table(index) => Ok(index),
        _ => fail!(GL_INVALID_ENUM, "this command does not apply to {}", Named(target)),
    }
}

pub fn is_proxy_table(target: GLenum) -> bool {
    matches!(Target::parse(target), Ok(Target::Proxy(_)))
        || matches!(PaletteTarget::of(target), Some(PaletteTarget::Proxy(_)))
}

/// Refuses a width that no table can have, before that many pixels are read.
pub fn check_table_width(width: GLsizei) -> GlResult {
    TableShape::new(GL_RGBA, non_negative(width, "the width")?)?.check_fits()
}

/// As [`check_table_width`], for a part of a table.
pub fn check_entry_count(count: GLsizei) -> GlResult {
    let fits = non_negative(count, "the count")? <= MAX_TABLE_WIDTH;
    ensure!(fits, GL_INVALID_VALUE, "no table has {count} entries");
    Ok(())
}

impl ClientPixels<'_> {
    /// The source of a table or filter, which must hold colours.
    pub fn colors(&self) -> GlResult<Option<Source<'_>>> {
        ensure!(self.image.format().aspect() == Aspect::Color, GL_INVALID_ENUM, "the format must hold colours");
        Ok(self.source(0))
    }
}

impl PixelState {
    fn table_shape(&self, target: Target) -> TableShape {
        match target {
            Target::Proxy(index) => self.proxy_tables[index],
            Target::Table(index) => {
                let Defined { internal_format, contents } = &self.tables[index];
                TableShape { internal_format: *internal_format, width: contents.width() }
            }
        }
    }

    /// Fills a table or filter. Of all the transfer operations, only its own scale and bias apply.
    pub(super) fn load(&self, source: Option<Source>, color: ScaleBias, destination: Destination) -> GlResult {
        let modes = &TransferModes { color, ..TransferModes::IDENTITY };
        let transfer = Transfer { modes, maps: Some(&self.maps), ..Transfer::NONE };
        Ok(source.map_or(Ok(()), |source| convert(source, &transfer, destination))?)
    }
}

impl Context {
    pub fn color_table(&mut self, target: GLenum, internal_format: GLenum, pixels: ClientPixels) -> GlResult {
        if let Some(palette) = PaletteTarget::of(target) {
            return self.define_palette(palette, internal_format, pixels);
        }
        self.define_table(Target::parse(target)?, internal_format, pixels.image.width(), pixels.colors()?)
    }

    pub fn copy_color_table(
        &mut self,
        target: GLenum,
        internal_format: GLenum,
        origin: [GLint; 2],
        width: GLsizei,
    ) -> GlResult {
        let target = Target::Table(regular_table(target)?);
        let (area, width) = (Rect::new(origin[0], origin[1], width, 1), non_negative(width, "the width")?);
        self.with_read_source(Aspect::Color, area, |gl, source| {
            gl.define_table(target, internal_format, width, Some(source))
        })
    }

    fn define_table(
        &mut self,
        target: Target,
        internal_format: GLenum,
        width: usize,
        source: Option<Source>,
    ) -> GlResult {
        let (channels, shape) = (channels_of(internal_format)?, TableShape::new(internal_format, width)?);
        match target {
            Target::Proxy(index) => self.pixel.proxy_tables[index] = shape.as_proxy(),
            Target::Table(index) => {
                shape.check_fits()?;
                let mut contents = FloatImage::new(channels, width, 1)?;
                self.pixel.load(source, self.pixel.modes.tables[index], Destination::floats(&mut contents, 0, true))?;
                self.pixel.tables[index] = Defined { internal_format, contents };
            }
        }
        Ok(())
    }

    pub fn color_sub_table(&mut self, target: GLenum, start: GLsizei, pixels: ClientPixels) -> GlResult {
        if let Some(palette) = PaletteTarget::of(target) {
            return self.update_palette(palette, start, pixels);
        }
        self.update_table(regular_table(target)?, start, pixels.image.width(), pixels.colors()?)
    }

    pub fn copy_color_sub_table(
        &mut self,
        target: GLenum,
        start: GLsizei,
        origin: [GLint; 2],
        count: GLsizei,
    ) -> GlResult {
        let index = regular_table(target)?;
        let (area, count) = (Rect::new(origin[0], origin[1], count, 1), non_negative(count, "the count")?);
        self.with_read_source(Aspect::Color, area, |gl, source| gl.update_table(index, start, count, Some(source)))
    }

    fn update_table(&mut self, index: usize, start: GLsizei, count: usize, source: Option<Source>) -> GlResult {
        let (start, width) = (non_negative(start, "the start")?, self.pixel.tables[index].contents.width());
        ensure!(start + count <= width, GL_INVALID_VALUE, "{count} entries from {start} exceed the table's {width}");
        let mut contents = std::mem::take(&mut self.pixel.tables[index].contents);
        let result =
            self.pixel.load(source, self.pixel.modes.tables[index], Destination::floats(&mut contents, start, true));
        self.pixel.tables[index].contents = contents;
        result
    }

    pub fn set_color_table_parameter(&mut self, target: GLenum, pname: GLenum, params: Params) -> GlResult {
        let factors = &mut self.pixel.modes.tables[regular_table(target)?];
        match pname {
            GL_COLOR_TABLE_SCALE => factors.scale = params.floats()?,
            GL_COLOR_TABLE_BIAS => factors.bias = params.floats()?,
            _ => return Err(unknown(pname, "colour table parameter")),
        }
        Ok(())
    }

    pub fn get_color_table(
        &self,
        target: GLenum,
        format: GLenum,
        data_type: GLenum,
        memory: &dyn PackMemory,
    ) -> GlResult {
        if let Some(palette) = PaletteTarget::of(target) {
            return self.get_palette(palette, color_format(format, data_type)?, memory);
        }
        let table = &self.pixel.tables[regular_table(target)?].contents;
        memory.answer(Source::floats(table), color_format(format, data_type)?, &self.pixel.storage.pack)
    }

    pub fn query_color_table(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let (shape, bits) = match PaletteTarget::of(target) {
            Some(palette) => (self.palette_shape(palette), 8),
            None => (self.pixel.table_shape(Target::parse(target)?), 32),
        };
        Ok(match pname {
            GL_COLOR_TABLE_SCALE => self.pixel.modes.tables[regular_table(target)?].scale.into(),
            GL_COLOR_TABLE_BIAS => self.pixel.modes.tables[regular_table(target)?].bias.into(),
            GL_COLOR_TABLE_FORMAT => shape.internal_format.into(),
            GL_COLOR_TABLE_WIDTH => shape.width.into(),
            GL_COLOR_TABLE_RED_SIZE..=GL_COLOR_TABLE_INTENSITY_SIZE => {
                shape.resolution(pname - GL_COLOR_TABLE_RED_SIZE, bits)
            }
            _ => return Err(unknown(pname, "colour table parameter")),
        })
    }
}
