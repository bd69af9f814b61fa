//! The part that drawing, copying, blitting and returning the accumulation buffer share: moving an image to its place.

use crate::context::prelude::*;
use crate::pixel::{Aspect, Converter, Encoding, Placement, Rectangle, Source, Transfer, Write, scroll};
use crate::raster::Fragments;
use crate::surface::{Attachment, Channels, Format, Image, Layout, Locked, Rect, lock_all};

/// The bytes of a band that is converted before it is drawn: enough to share among threads, few enough for the cache.
const BAND_BYTES: usize = 512 * 1024;

#[derive(Clone, Copy)]
pub(super) struct PixelJob<'a> {
    pub input: &'a Input<'a>,
    pub transfers: Transfers<'a>,
    pub placement: Placement,
}

pub(super) enum Input<'a> {
    Memory(Source<'a>),
    /// An area of a buffer, whose colours may have to be made linear.
    Buffer {
        attachment: &'a Attachment,
        area: Rect,
        decodes_srgb: bool,
    },
}

/// Which pixel transfer operations apply.
#[derive(Clone, Copy)]
pub(super) enum Transfers<'a> {
    Enabled,
    /// Those that are enabled, for pixels that the histogram and the minmax table have already seen.
    EnabledAgain,
    Given(&'a Transfer<'a>),
}

/// A buffer that pixels go straight into, to every sample.
#[derive(Clone, Copy)]
pub(super) struct Target<'a> {
    pub attachment: &'a Attachment,
    pub write: Write,
    pub conversion: Conversion,
}

/// What happens to colours on their way into a buffer, besides taking its format.
#[derive(Clone, Copy, Default)]
pub(super) struct Conversion {
    pub clamps: bool,
    /// Whether they are encoded, if the buffer is sRGB.
    pub encodes_srgb: bool,
}

#[derive(Clone, Copy)]
enum Output<'a> {
    Buffer(Target<'a>),
    /// Through the fragment pipeline, as colours, indices or depths for a buffer of this format.
    Fragments(Format),
}

impl<'a> Target<'a> {
    /// A write under a mask of working values.
    pub fn masked(attachment: &'a Attachment, mask: u32, conversion: Conversion) -> Self {
        Self { attachment, write: Write::masked(attachment.buffer.layout(), mask), conversion }
    }

    #[inline]
    fn encoding(&self) -> Encoding {
        let Layout { format, channels, is_srgb, .. } = self.write.layout(self.attachment.buffer.layout());
        let Conversion { clamps, encodes_srgb } = self.conversion;
        Encoding::stored(format, channels).clamping(clamps).converting_srgb(encodes_srgb && is_srgb)
    }
}

impl Input<'_> {
    fn attachment(&self) -> Option<&Attachment> {
        match *self {
            Self::Memory(_) => None,
            Self::Buffer { attachment, .. } => Some(attachment),
        }
    }

    fn lock(&self) -> Option<Locked<'_>> {
        self.attachment().map(|attachment| attachment.buffer.lock())
    }

    #[inline]
    fn source<'b>(&'b self, locked: &'b Option<Locked>) -> Source<'b> {
        match *self {
            Self::Memory(ref source) => source.clone(),
            Self::Buffer { attachment, area, decodes_srgb } => {
                let image = locked.as_ref().expect("a buffer is locked while it is read").image();
                Source::stored(image, attachment.layers.start, area)
                    .queried()
                    .converting_srgb(decodes_srgb && image.layout().is_srgb)
            }
        }
    }
}

impl PixelJob<'_> {
    /// Whether smoothing can work on bytes: both ends have no more bits, and neither is to be converted to linear.
    fn mixes_bytes(&self, target: &Target) -> bool {
        let fits = |attachment: &Attachment, converts_srgb: bool| {
            let layout = attachment.buffer.layout();
            layout.format.is_packed_color() && !(converts_srgb && layout.is_srgb)
        };
        matches!(*self.input, Input::Buffer { attachment, decodes_srgb, .. } if fits(attachment, decodes_srgb))
            && fits(target.attachment, target.conversion.encodes_srgb)
    }

    /// Converts straight from the input to a buffer that is not the input.
    fn write(&self, transfer: &Transfer, target: &Target) -> GlResult {
        let [input, output] =
            lock_all([self.input.attachment(), Some(target.attachment)].map(|each| Some(&each?.buffer)));
        let converter = Converter::new(self.input.source(&input), transfer, target.encoding())?;
        let (Some(rectangle), Some(mut output)) = (Rectangle::new(&converter, &self.placement)?, output) else {
            return Ok(());
        };
        let image = output.image_mut()?;
        Ok(target
            .attachment
            .layers
            .clone()
            .try_for_each(|layer| rectangle.write(image.layer_mut(layer), (0, 0), target.write))?)
    }

    fn staging<'a>(&self, output: Output<'a>) -> Staging<'a> {
        match output {
            Output::Fragments(format @ Format::Rgba32F) => Staging {
                layout: Layout::new(format, 0, 0),
                encoding: Encoding::stored(format, Channels::Rgba),
                output,
            },
            Output::Fragments(format) => {
                Staging { layout: Layout::new(Format::Rgba8, 0, 0), encoding: Encoding::working(format), output }
            }
            Output::Buffer(target) if self.placement.smooth => {
                let format = if self.mixes_bytes(&target) { Format::Rgba8 } else { Format::Rgba32F };
                Staging {
                    layout: Layout::new(format, 0, 0),
                    encoding: Encoding::stored(format, Channels::Rgba),
                    output,
                }
            }
            // The band is converted once and for all, so what is left is a copy.
            Output::Buffer(target) => Staging {
                layout: target.write.layout(target.attachment.buffer.layout()),
                encoding: target.encoding(),
                output: Output::Buffer(Target { conversion: Conversion::default(), ..target }),
            },
        }
    }
}

/// How a band is held between its conversion and its drawing.
struct Staging<'a> {
    /// That of the image, apart from its size.
    layout: Layout,
    /// That of what it holds.
    encoding: Encoding,
    output: Output<'a>,
}

impl Context {
    /// Writes the image straight into each target.
    pub(super) fn write_pixels<'a>(
        &mut self,
        mut job: PixelJob,
        targets: impl IntoIterator<Item = Target<'a>>,
    ) -> GlResult {
        // The input is overwritten last, and once.
        let mut over_input = None;
        for target in targets {
            if job.input.attachment() == Some(target.attachment) {
                over_input = Some(target);
                continue;
            }
            self.write_target(&job, target)?;
            if let Transfers::Enabled = job.transfers {
                job.transfers = Transfers::EnabledAgain;
            }
        }
        over_input.map_or(Ok(()), |target| self.write_target(&job, target))
    }

    /// Sends the image through the fragment pipeline, as colours, indices or depths for a buffer of `format`.
    pub(super) fn rasterize_pixels(&mut self, job: PixelJob, format: Format) -> GlResult {
        let mut feeds_back = false;
        if let Some(from) = job.input.attachment() {
            self.finish_drawing();
            let targets = self.draw_targets()?;
            feeds_back = targets.colors.iter().chain([&targets.depth]).flatten().any(|to| to.buffer == from.buffer);
        }
        self.run_in_bands(&job, Output::Fragments(format), feeds_back)
    }

    fn write_target(&mut self, job: &PixelJob, target: Target) -> GlResult {
        self.finish_drawing();
        let feeds_back = job.input.attachment().is_some_and(|from| from.buffer == target.attachment.buffer);
        let can_mix = || job.mixes_bytes(&target) && target.attachment.buffer.layout().format.bytes_per_pixel() == 4;
        if !feeds_back && (!job.placement.smooth || can_mix()) {
            return job.write(&self.transfer_of(job), &target);
        }
        self.run_in_bands(job, Output::Buffer(target), feeds_back)
    }

    #[inline]
    fn transfer_of<'a>(&'a self, job: &PixelJob<'a>) -> Transfer<'a> {
        match job.transfers {
            Transfers::Enabled => self.pixel_transfer(2),
            Transfers::EnabledAgain => self.pixel_transfer(2).without_statistics(),
            Transfers::Given(transfer) => *transfer,
        }
    }

    /// Converts a band, lets go of the input, and draws the band. If drawing could reach pixels that are still to be
    /// read, there is only one band.
    fn run_in_bands(&mut self, job: &PixelJob, output: Output, feeds_back: bool) -> GlResult {
        let Staging { layout, encoding, output } = job.staging(output);
        let (transfer, locked) = (self.transfer_of(job), job.input.lock());
        let converter = Converter::new(job.input.source(&locked), &transfer, encoding)?;
        let (size, is_plain) = (converter.size(), converter.is_plain());
        let keeps_values = converter.keeps_values();
        let area = job.placement.area(size);
        if area.is_empty() {
            return Ok(());
        }
        drop(converter);
        drop(locked);

        let mut height = (BAND_BYTES / (area.width() * layout.format.bytes_per_pixel().max(4))).min(area.height());
        if let Input::Buffer { attachment: from, area: whole, .. } = *job.input
            && feeds_back
        {
            let inside = whole.intersect(from.buffer.layout().bounds());
            let read = if transfer.convolution.is_some() && !is_plain {
                inside
            } else {
                job.placement.shown(area, size, inside)
            };
            let is_move = matches!(output, Output::Buffer(Target { attachment, write: Write::Replace, .. }) if attachment == from);
            if is_move && keeps_values && from.layers.len() == 1 && job.placement.axes.iter().all(|axis| axis.is_unit())
            {
                scroll(from.buffer.lock().image_mut()?, from.layers.start, read, area);
                return Ok(());
            }
            if !read.intersect(area).is_empty() {
                height = area.height();
            }
        }

        let mut staging = Image::new(Layout { width: area.width(), height, layers: 1, ..layout })?;
        for bottom in (area.bottom..area.top).step_by(height) {
            let band = Rect { bottom, top: area.top.min(bottom + height as i32), ..area };
            {
                let (transfer, locked) = (self.transfer_of(job).without_statistics(), job.input.lock());
                let converter = Converter::new(job.input.source(&locked), &transfer, encoding)?;
                if let Some(rectangle) = Rectangle::new(&converter, &Placement { clip: band, ..job.placement })? {
                    rectangle.write(staging.layer_mut(0), (band.left, band.bottom), Write::Replace)?;
                }
            }
            self.draw_band(&staging, band, output)?;
            if feeds_back {
                // Reading the next band would empty the tile cache that queued drawing has been promised.
                self.finish_drawing();
            }
        }
        Ok(())
    }

    fn draw_band(&mut self, staging: &Image, band: Rect, output: Output) -> GlResult {
        let format = match output {
            Output::Fragments(format) => format,
            Output::Buffer(target) => {
                let input = &Input::Memory(Source::stored(staging, 0, staging.layout().bounds()));
                let (transfers, placement) = (Transfers::Given(&Transfer::NONE), Placement::filling(band));
                return self.write_target(&PixelJob { input, transfers, placement }, target);
            }
        };
        let (bytes, pixels) = (staging.memory(), band.width() * band.height());
        let fragments = match (format, format.aspect()) {
            (Format::Rgba32F, _) => Fragments::FloatColors(&bytemuck::cast_slice(bytes)[..pixels]),
            (_, Aspect::Depth) => Fragments::Depths(&bytemuck::cast_slice(bytes)[..pixels]),
            _ => Fragments::Colors(&bytemuck::cast_slice(bytes)[..pixels]),
        };
        self.draw_fragments(band, fragments)
    }
}
