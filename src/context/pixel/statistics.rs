//! The histogram and the minmax table of ARB_imaging (sections 3.6.3, 6.1.9 and 6.1.10).

use super::images::color_format;
use super::table_formats::{Defined, TableShape, channels_of};
use super::{PackMemory, PixelState};
use crate::context::prelude::*;
use crate::pixel::{ClientImage, Destination, Histogram, Minmax, Source};
use crate::surface::Channels;

fn counted_channels(internal_format: GLenum) -> GlResult<Channels> {
    let channels = channels_of(internal_format)?;
    let is_allowed = internal_format > 4 && channels != Channels::Intensity;
    is_allowed.then_some(channels).ok_or_else(|| unknown(internal_format, "internal format for statistics"))
}

impl PixelState {
    pub fn set_histogram(&mut self, target: GLenum, width: GLsizei, internal_format: GLenum, sink: bool) -> GlResult {
        let channels = counted_channels(internal_format)?;
        let shape = TableShape::new(internal_format, non_negative(width, "the width")?)?;
        if target == GL_PROXY_HISTOGRAM {
            self.proxy_histogram = shape.as_proxy();
            return Ok(());
        }
        expect_target(target, GL_HISTOGRAM)?;
        shape.check_fits()?;
        self.histogram = Defined { internal_format, contents: Histogram::new(channels, shape.width, sink)? };
        Ok(())
    }

    pub fn reset_histogram(&mut self, target: GLenum) -> GlResult {
        expect_target(target, GL_HISTOGRAM).map(|()| self.histogram.contents.reset())
    }

    pub fn get_histogram(
        &mut self,
        target: GLenum,
        reset: bool,
        format: GLenum,
        data_type: GLenum,
        memory: &dyn PackMemory,
    ) -> GlResult {
        expect_target(target, GL_HISTOGRAM)?;
        let histogram = &self.histogram.contents;
        let image = ClientImage::new(color_format(format, data_type)?, &self.storage.pack, histogram.width(), 1)?;
        memory.fill_image(&image, |bytes| {
            histogram.pack(Destination::client(&image, bytes, 0));
            Ok(())
        })?;
        if reset { self.reset_histogram(target) } else { Ok(()) }
    }

    pub fn query_histogram(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let Defined { internal_format, ref contents } = self.histogram;
        let shape = match target {
            GL_PROXY_HISTOGRAM => self.proxy_histogram,
            _ => {
                expect_target(target, GL_HISTOGRAM).map(|()| TableShape { internal_format, width: contents.width() })?
            }
        };
        Ok(match pname {
            GL_HISTOGRAM_FORMAT => shape.internal_format.into(),
            GL_HISTOGRAM_WIDTH => shape.width.into(),
            GL_HISTOGRAM_RED_SIZE..=GL_HISTOGRAM_LUMINANCE_SIZE => shape.resolution(pname - GL_HISTOGRAM_RED_SIZE, 32),
            GL_HISTOGRAM_SINK if target == GL_HISTOGRAM => contents.sinks().into(),
            _ => return Err(unknown(pname, "parameter of this histogram")),
        })
    }

    pub fn set_minmax(&mut self, target: GLenum, internal_format: GLenum, sink: bool) -> GlResult {
        expect_target(target, GL_MINMAX)?;
        self.minmax = Defined { internal_format, contents: Minmax::new(counted_channels(internal_format)?, sink) };
        Ok(())
    }

    pub fn reset_minmax(&mut self, target: GLenum) -> GlResult {
        expect_target(target, GL_MINMAX).map(|()| self.minmax.contents.reset())
    }

    pub fn get_minmax(
        &mut self,
        target: GLenum,
        reset: bool,
        format: GLenum,
        data_type: GLenum,
        memory: &dyn PackMemory,
    ) -> GlResult {
        expect_target(target, GL_MINMAX)?;
        let image = self.minmax.contents.image()?;
        memory.answer(Source::floats(&image), color_format(format, data_type)?, &self.storage.pack)?;
        if reset { self.reset_minmax(target) } else { Ok(()) }
    }

    pub fn query_minmax(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        expect_target(target, GL_MINMAX)?;
        match pname {
            GL_MINMAX_FORMAT => Ok(self.minmax.internal_format.into()),
            GL_MINMAX_SINK => Ok(self.minmax.contents.sinks().into()),
            _ => Err(unknown(pname, "minmax parameter")),
        }
    }
}
