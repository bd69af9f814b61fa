//! A planned conversion, and the rows that it yields.

use std::ops::Range;

use super::general::{Chunk, Pipeline};
use super::imaging::{Histogram, Ring, Tally};
use super::routes::Route;
use super::sharing::Sharing;
use super::{Aspect, Destination, Encoding, Source, Transfer};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::{Level, copy_streaming, prefetch_beyond};

/// Converts all of `source` and writes it from the lower left corner of `destination`. After an error, or if the
/// transfer has a sink, nothing is written.
///
/// Colours come from colours or colour indices; otherwise both ends hold the same [`Aspect`].
pub fn convert(source: Source, transfer: &Transfer, destination: Destination) -> Result<(), OutOfMemory> {
    Converter::new(source, transfer, destination.encoding)?.write(destination)
}

/// A source, a transfer and an encoding for the result, with the route between them.
pub struct Converter<'a> {
    pub(super) source: Source<'a>,
    pub(super) pipeline: Pipeline<'a>,
    pub(super) route: Route,
    size: (usize, usize),
}

impl<'a> Converter<'a> {
    /// Plans the conversion, and enters the whole image in the transfer's histogram and minmax table. Rows can then
    /// be read in any order and any number of times.
    #[inline]
    pub fn new(source: Source<'a>, transfer: &'a Transfer<'a>, to: Encoding) -> Result<Self, OutOfMemory> {
        let mut converter = Self::general(Level::current(), source, transfer, to);
        converter.record_statistics(transfer)?;
        if transfer.sinks(to.aspect) {
            converter.size = (0, 0);
        }
        converter.route = Route::plan(&converter.pipeline, converter.size.0.saturating_mul(converter.size.1));
        Ok(converter)
    }

    #[inline]
    pub(super) fn general(level: Level, source: Source<'a>, transfer: &'a Transfer<'a>, to: Encoding) -> Self {
        let size = transfer.output_size(to.aspect, source.width, source.height);
        Self { pipeline: Pipeline::new(level, source.encoding, transfer, to), source, route: Route::General, size }
    }

    /// Enters every pixel of the result in the transfer's histogram and minmax table.
    #[inline]
    fn record_statistics(&self, transfer: &Transfer) -> Result<(), OutOfMemory> {
        let histogram = transfer.histogram.filter(|histogram| histogram.width() > 0);
        let minmax = transfer.minmax.filter(|_| !transfer.histogram.is_some_and(Histogram::sinks));
        let (width, height) = self.size;
        let has_colors = self.pipeline.to.aspect == Aspect::Color && width > 0 && height > 0;
        if (histogram.is_none() && minmax.is_none()) || !has_colors {
            return Ok(());
        }
        let new_state = || Ok((self.reader(0..width)?, Tally::new(histogram, minmax)?));
        let sharing = Sharing::plan(width, height, 2 * self.cost());
        sharing.run(new_state, (0..height).step_by(sharing.band_height), |(reader, tally), bottom| {
            for y in bottom..height.min(bottom + sharing.band_height) {
                reader.read_colors(y, &mut |chunk| tally.add(self.pipeline.level, chunk));
            }
        })
    }

    /// The width and height of the result: less than the source's after a reducing convolution, zero after a sink.
    pub fn size(&self) -> (usize, usize) {
        self.size
    }

    /// Whether the transfer leaves values as they are.
    pub fn is_plain(&self) -> bool {
        self.pipeline.is_plain()
    }

    /// Whether the final conversion leaves them so too, where both ends have one format.
    pub fn keeps_values(&self) -> bool {
        self.is_plain() && (self.pipeline.to.aspect != Aspect::Color || self.pipeline.keeps_values())
    }

    /// About how many times as long as a copy each pixel takes.
    pub(super) fn cost(&self) -> usize {
        self.route.cost() + self.pipeline.convolution.map_or(0, |convolution| convolution.filter.taps())
    }

    /// One thread's access to these columns of the result.
    #[inline]
    pub fn reader(&self, columns: Range<usize>) -> Result<Reader<'_>, OutOfMemory> {
        let new_ring = |convolution| Ring::new(&self.source, &self.pipeline, convolution, columns.clone());
        let ring = self.pipeline.convolution.map(new_ring).transpose()?;
        let fetched = ring.as_ref().map_or(columns.len(), Ring::source_width);
        let staging = zeroed_vec(fetched.checked_mul(self.source.staging_bytes()).ok_or(OutOfMemory)?)?;
        Ok(Reader { converter: self, columns, staging, ring, chunk: None, streams: false })
    }

    /// As [`reader`](Self::reader), for one that writes so many rows straight to their final place.
    #[inline]
    pub(super) fn final_reader(&self, columns: Range<usize>, height: usize) -> Result<Reader<'_>, OutOfMemory> {
        /// Smaller images may still be in the cache when they are next used. Shorter rows are mostly partial lines.
        const LEAST_STREAMED: (usize, usize) = (16 << 20, 4096);
        let row_bytes = columns.len().saturating_mul(self.pipeline.to.bytes_per_pixel());
        let is_large = row_bytes.saturating_mul(height) >= LEAST_STREAMED.0 && row_bytes >= LEAST_STREAMED.1;
        Ok(Reader { streams: is_large && matches!(self.route, Route::Copy), ..self.reader(columns)? })
    }

    pub(super) fn write(&self, mut destination: Destination) -> Result<(), OutOfMemory> {
        let ((left, bottom), (width, height)) = (self.source.margin(), self.size);
        let columns = left..(left + width).min(destination.width);
        let rows = bottom.max(destination.rows.start)..(bottom + height).min(destination.rows.end);
        if columns.is_empty() || rows.is_empty() {
            return Ok(());
        }
        let row_count = rows.len();
        let staging_bytes = if destination.is_bitmap() { columns.len() } else { 0 };
        let new_state = || Ok((self.final_reader(0..columns.len(), row_count)?, zeroed_vec(staging_bytes)?));
        let write_rows = |(reader, staging): &mut (Reader, Vec<u8>), band: &mut Destination, rows: Range<usize>| {
            if let Some(out) = band.run(rows.clone(), columns.clone()) {
                return reader.read_rows(rows.start - bottom..rows.end - bottom, out);
            }
            for y in rows {
                band.write(y, columns.clone(), staging, |out| reader.read(y - bottom, out));
            }
        };
        let sharing = Sharing::plan(columns.len(), row_count, self.cost());
        if !sharing.is_shared() || !destination.is_divisible() {
            return new_state().map(|mut state| write_rows(&mut state, &mut destination, rows));
        }
        sharing.run(new_state, destination.bands(rows, sharing.band_height), |state, mut band| {
            let rows = band.rows.clone();
            write_rows(state, &mut band, rows);
        })
    }
}

/// Yields rows of a [`Converter`]'s result. Reading them in sequence, up or down, is fastest.
pub struct Reader<'a> {
    converter: &'a Converter<'a>,
    columns: Range<usize>,
    staging: Vec<u8>,
    ring: Option<Ring<'a>>,
    chunk: Option<Box<Chunk>>,
    /// Whether it only copies, and past the cache.
    streams: bool,
}

impl Reader<'_> {
    /// Writes the reader's columns of row `y` to `out`, which is exactly that long.
    #[inline]
    pub fn read(&mut self, y: usize, out: &mut [u8]) {
        const SHORT_ROW_BYTES: usize = 512;
        if self.ring.is_some() {
            return self.read_convolved(y, out);
        }
        let Converter { source, pipeline, route, .. } = self.converter;
        let input = source.fetch(y, self.columns.clone(), &mut self.staging);
        if out.len() <= SHORT_ROW_BYTES {
            prefetch_beyond(input);
            prefetch_beyond(out);
        }
        if self.streams {
            copy_streaming(pipeline.level, input, out)
        } else {
            route.run(pipeline, input, out, &mut self.chunk)
        }
    }

    /// As [`read`](Self::read), for rows that lie side by side in `out`. If they do in the source too, they are one run.
    pub fn read_rows(&mut self, rows: Range<usize>, out: &mut [u8]) {
        let Converter { source, pipeline, route, .. } = self.converter;
        if let Some(input) =
            (self.ring.is_none() && !self.streams).then(|| source.run(rows.clone(), self.columns.clone())).flatten()
        {
            return route.run(pipeline, input, out, &mut self.chunk);
        }
        let outputs = out.chunks_exact_mut(out.len() / rows.len());
        rows.zip(outputs).for_each(|(y, out)| self.read(y, out));
    }

    /// As [`read`](Self::read), but pixels that need no conversion are lent where they lie.
    #[inline]
    pub fn view<'b>(&'b mut self, y: usize, spare: &'b mut [u8]) -> &'b [u8] {
        if matches!(self.converter.route, Route::Copy) {
            return self.converter.source.fetch(y, self.columns.clone(), &mut self.staging);
        }
        self.read(y, spare);
        spare
    }

    fn read_convolved(&mut self, y: usize, out: &mut [u8]) {
        let pipeline = &self.converter.pipeline;
        let mut outputs = out.chunks_mut(Chunk::PIXELS * pipeline.to.bytes_per_pixel());
        self.read_colors(y, &mut |chunk| pipeline.encode_colors(chunk, outputs.next().unwrap_or_default()));
    }

    /// Passes the colours of row `y`, after every stage, to `consume` a chunk at a time.
    fn read_colors(&mut self, y: usize, consume: &mut dyn FnMut(&mut Chunk)) {
        let Converter { source, pipeline, .. } = self.converter;
        let chunk = self.chunk.get_or_insert_with(Chunk::new);
        let mut finish = |chunk: &mut Chunk| {
            pipeline.apply_late_stages(chunk);
            consume(chunk);
        };
        if let Some(ring) = &mut self.ring {
            return ring.convolve_row(y, &mut self.staging, chunk, &mut finish);
        }
        let bytes = source.fetch(y, self.columns.clone(), &mut self.staging);
        for input in bytes.chunks(Chunk::PIXELS * pipeline.from.bytes_per_pixel()) {
            pipeline.decode_colors(input, chunk);
            finish(chunk);
        }
    }
}
