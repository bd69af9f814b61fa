//! The part that drawing, copying, blitting and returning the accumulation buffer share: moving an image to its place.

use crate::context::prelude::*;
use crate::pixel::{Converter, Encoding, Kind, Placement, Rectangle, Source, Transfer, Write, scroll};
use crate::raster::Fragments;
use crate::surface::{Attachment, Format, Image, Layout, Locked, Rect, lock_all};

/// The pixels of a band that is converted before it is drawn: enough to share among threads, few enough for the cache.
const BAND_PIXELS: usize = 128 * 1024;

pub(super) struct PixelJob<'a> {
    pub input: Input<'a>,
    /// `None` for the operations that the program has enabled.
    pub transfer: Option<&'a Transfer<'a>>,
    pub placement: Placement,
    pub output: Output<'a>,
}

pub(super) enum Input<'a> {
    Memory(Source<'a>),
    /// An area of a buffer.
    Buffer(&'a Attachment, Rect),
}

#[derive(Clone, Copy)]
pub(super) enum Output<'a> {
    /// Straight into every sample of one or two buffers of the same layout.
    Buffers(&'a Attachment, Option<&'a Attachment>, Write),
    /// Through the fragment pipeline, as colours, indices or depths for a buffer of this format.
    Fragments(Format),
}

impl<'a> Output<'a> {
    /// A write under a mask of working values, unless there is no buffer.
    pub fn masked([first, second]: [Option<&'a Attachment>; 2], mask: u32) -> Option<Self> {
        first.map(|first| Self::Buffers(first, second, Write::masked(first.buffer.layout(), mask)))
    }
}

impl Input<'_> {
    fn attachment(&self) -> Option<&Attachment> {
        match *self {
            Self::Memory(_) => None,
            Self::Buffer(attachment, _) => Some(attachment),
        }
    }

    fn lock(&self) -> Option<Locked<'_>> {
        self.attachment().map(|attachment| attachment.buffer.lock())
    }

    #[inline]
    fn source<'b>(&'b self, locked: &'b Option<Locked>) -> Source<'b> {
        match *self {
            Self::Memory(ref source) => source.clone(),
            Self::Buffer(attachment, area) => {
                let image = locked.as_ref().expect("a buffer is locked while it is read").image();
                Source::stored(image, attachment.layers.clone(), area).queried()
            }
        }
    }
}

impl PixelJob<'_> {
    /// Whether the job draws to the buffer that it reads.
    fn feeds_back(&self, gl: &mut Context) -> GlResult<bool> {
        let Some(from) = self.input.attachment() else { return Ok(false) };
        let is_source = |to: Option<&Attachment>| to.is_some_and(|to| to.buffer == from.buffer);
        Ok(match self.output {
            Output::Buffers(first, second, _) => is_source(Some(first)) || is_source(second),
            Output::Fragments(_) => {
                let targets = gl.draw_targets()?;
                targets.colors.iter().chain([&targets.depth]).any(|to| is_source(to.as_ref()))
            }
        })
    }

    /// Converts straight from the input to buffers that are not the input.
    fn write(
        &self,
        transfer: &Transfer,
        buffers: [Option<&Attachment>; 2],
        encoding: Encoding,
        write: Write,
    ) -> GlResult {
        let [first, second] = buffers;
        let [input, outputs @ ..] = lock_all([self.input.attachment(), first, second].map(|each| Some(&each?.buffer)));
        let converter = Converter::new(self.input.source(&input), transfer, encoding)?;
        let Some(rectangle) = Rectangle::new(&converter, &self.placement)? else { return Ok(()) };
        for (mut locked, attachment) in outputs.into_iter().flatten().zip(buffers.into_iter().flatten()) {
            let image = locked.image_mut()?;
            attachment.layers.clone().try_for_each(|layer| rectangle.write(image.layer_mut(layer), (0, 0), write))?;
        }
        Ok(())
    }

    /// The format of the image that holds a band, and the encoding of what it holds.
    fn staging(&self) -> (Format, Encoding) {
        let format = match self.output {
            Output::Fragments(format) => return (Format::Rgba8, Encoding::working(format)),
            Output::Buffers(..) if self.placement.smooth => Format::Rgba8,
            Output::Buffers(first, ..) => first.buffer.layout().format,
        };
        (format, Encoding::stored(format, Layout::new(format, 0, 0).channels))
    }
}

impl Context {
    pub(super) fn run_pixel_job(&mut self, job: &PixelJob) -> GlResult {
        if matches!(job.output, Output::Buffers(..)) || job.input.attachment().is_some() {
            self.finish_drawing();
        }
        let feeds_back = job.feeds_back(self)?;
        if let Output::Buffers(first, second, write) = job.output
            && let encoding = write.encoding(first.buffer.layout())
            && !feeds_back
            && (!job.placement.smooth || encoding.bytes_per_pixel() == 4)
        {
            return job.write(&self.transfer_of(job), [Some(first), second], encoding, write);
        }
        self.run_in_bands(job, feeds_back)
    }

    #[inline]
    fn transfer_of<'a>(&'a self, job: &PixelJob<'a>) -> Transfer<'a> {
        job.transfer.map_or_else(|| self.pixel_transfer(2), |transfer| *transfer)
    }

    /// Converts a band, lets go of the input, and draws the band. If drawing could reach pixels that are still to be
    /// read, there is only one band.
    fn run_in_bands(&mut self, job: &PixelJob, feeds_back: bool) -> GlResult {
        let ((format, encoding), transfer, locked) = (job.staging(), self.transfer_of(job), job.input.lock());
        let converter = Converter::new(job.input.source(&locked), &transfer, encoding)?;
        let (size, is_plain) = (converter.size(), converter.is_plain());
        let area = job.placement.area(size);
        if area.is_empty() {
            return Ok(());
        }
        drop(converter);
        drop(locked);

        let mut height = (BAND_PIXELS / area.width()).min(area.height());
        if let Input::Buffer(from, whole) = job.input
            && feeds_back
        {
            let inside = whole.intersect(from.buffer.layout().bounds());
            let read = if transfer.convolution.is_some() && !is_plain {
                inside
            } else {
                job.placement.shown(area, size, inside)
            };
            let is_move = matches!(job.output, Output::Buffers(to, None, Write::Replace) if to == from);
            if is_move && is_plain && from.layers.len() == 1 && job.placement.axes.iter().all(|axis| axis.is_unit()) {
                scroll(from.buffer.lock().image_mut()?, from.layers.start, read, area);
                return Ok(());
            }
            if !read.intersect(area).is_empty() {
                height = area.height();
            }
        }

        let mut staging = Image::new(Layout::new(format, area.width(), height))?;
        for bottom in (area.bottom..area.top).step_by(height) {
            let band = Rect { bottom, top: area.top.min(bottom + height as i32), ..area };
            {
                let (transfer, locked) = (self.transfer_of(job).without_statistics(), job.input.lock());
                let converter = Converter::new(job.input.source(&locked), &transfer, encoding)?;
                if let Some(rectangle) = Rectangle::new(&converter, &Placement { clip: band, ..job.placement })? {
                    rectangle.write(staging.layer_mut(0), (band.left, band.bottom), Write::Replace)?;
                }
            }
            self.draw_band(&staging, band, job.output)?;
        }
        Ok(())
    }

    fn draw_band(&mut self, staging: &Image, band: Rect, output: Output) -> GlResult {
        let Output::Fragments(format) = output else {
            let input = Input::Memory(Source::stored(staging, 0..1, staging.layout().bounds()));
            let (transfer, placement) = (Some(&Transfer::NONE), Placement::filling(band));
            return self.run_pixel_job(&PixelJob { input, transfer, placement, output });
        };
        let values = &bytemuck::cast_slice(staging.memory())[..band.width() * band.height()];
        self.draw_fragments(
            band,
            if format.aspect() == Kind::Depth { Fragments::Depths(values) } else { Fragments::Colors(values) },
        )
    }
}
