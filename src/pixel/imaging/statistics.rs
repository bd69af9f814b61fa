//! The histogram and the minmax table.
//!
//! They see every pixel once, whatever is later clipped or zoomed, so they are filled in a pass of their own. The
//! conversion that follows is then free to skip or repeat rows, and to take a fast route.

use parking_lot::Mutex;

use super::FloatImage;
use crate::pixel::general::Chunk;
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;
use crate::surface::Channels;

/// The components that a table with these channels records: luminance is red.
fn recorded(channels: Channels) -> [bool; 4] {
    let has_colors = matches!(channels, Channels::Rgba | Channels::Rgb);
    [channels != Channels::Alpha, has_colors, has_colors, channels.has_alpha()]
}

#[derive(Debug)]
pub struct Histogram {
    channels: Channels,
    sink: bool,
    pub(super) counts: Mutex<Vec<[u32; 4]>>,
}

impl Default for Histogram {
    fn default() -> Self {
        Self { channels: Channels::Rgba, sink: false, counts: Mutex::default() }
    }
}

impl Histogram {
    pub fn new(channels: Channels, width: usize, sink: bool) -> Result<Self, OutOfMemory> {
        Ok(Self { channels, sink, counts: Mutex::new(zeroed_vec(width)?) })
    }

    pub fn width(&self) -> usize {
        self.counts.lock().len()
    }

    pub fn sinks(&self) -> bool {
        self.sink
    }

    pub fn reset(&mut self) {
        self.counts.get_mut().fill([0; 4]);
    }
}

#[derive(Debug)]
pub struct Minmax {
    channels: Channels,
    sink: bool,
    extremes: Mutex<Extremes>,
}

/// The least and the greatest value of each component.
type Extremes = [[f32; 4]; 2];
const NO_EXTREMES: Extremes = [[f32::MAX; 4], [f32::MIN; 4]];

impl Default for Minmax {
    fn default() -> Self {
        Self::new(Channels::Rgba, false)
    }
}

impl Minmax {
    pub fn new(channels: Channels, sink: bool) -> Self {
        Self { channels, sink, extremes: Mutex::new(NO_EXTREMES) }
    }

    pub fn sinks(&self) -> bool {
        self.sink
    }

    pub fn reset(&mut self) {
        *self.extremes.get_mut() = NO_EXTREMES;
    }

    /// The minima and the maxima, as two pixels.
    pub fn image(&self) -> Result<FloatImage, OutOfMemory> {
        let mut image = FloatImage::new(self.channels, 2, 1)?;
        image.pixels_mut().copy_from_slice(&self.extremes.lock().map(|color| self.channels.expand(color, 0.0, 1.0)));
        Ok(image)
    }
}

/// One thread's findings, which join the tables when it is dropped.
pub(in crate::pixel) struct Tally<'a> {
    histogram: Option<&'a Histogram>,
    counts: Vec<[u32; 4]>,
    minmax: Option<&'a Minmax>,
    extremes: Extremes,
}

impl<'a> Tally<'a> {
    pub fn new(histogram: Option<&'a Histogram>, minmax: Option<&'a Minmax>) -> Result<Self, OutOfMemory> {
        let counts = zeroed_vec(histogram.map_or(0, Histogram::width))?;
        Ok(Self { histogram, counts, minmax, extremes: NO_EXTREMES })
    }

    pub fn add(&mut self, level: Level, chunk: &mut Chunk) {
        if self.histogram.is_some() {
            self.count(level, chunk);
        }
        if self.minmax.is_some() {
            vectorized!(level, simd => self.compare(simd, chunk));
        }
    }

    fn count(&mut self, level: Level, chunk: &mut Chunk) {
        let (last, vectors) = ((self.counts.len() - 1) as f32, chunk.vectors());
        vectorized!(level, simd => {
            for (colors, bins) in chunk.colors.iter().zip(&mut chunk.words) {
                for (values, bins) in colors[..vectors].iter().zip(bins) {
                    round_to_int(clamp(f32x8::simd_from(simd, *values), 0.0, 1.0) * last).cast_unsigned().store_array(bins);
                }
            }
        });
        // Taking the components in turn lets four increments overlap, even where neighbours are alike.
        let counts = self.counts.as_mut_slice();
        for pixel in 0..chunk.len.min(Chunk::PIXELS) {
            for (component, bins) in chunk.words.iter().enumerate() {
                let count = &mut counts[bins.as_flattened()[pixel] as usize][component];
                *count = count.wrapping_add(1);
            }
        }
    }

    #[inline(always)]
    fn compare<S: Simd>(&mut self, simd: S, chunk: &mut Chunk) {
        let (vectors, [minima, maxima]) = (chunk.vectors(), &mut self.extremes);
        for ((plane, minimum), maximum) in chunk.colors.iter_mut().zip(minima).zip(maxima) {
            // NaN is neither less nor greater than anything, so the lanes past the end change nothing.
            plane.as_flattened_mut()[chunk.len..8 * vectors].fill(f32::NAN);
            let (mut least, mut greatest) = (f32x8::splat(simd, *minimum), f32x8::splat(simd, *maximum));
            for lanes in &plane[..vectors] {
                let values = f32x8::load_array_ref(simd, lanes);
                least = values.simd_lt(least).select(values, least);
                greatest = values.simd_gt(greatest).select(values, greatest);
            }
            // Adding zero makes -0 into 0, which the order of comparison could otherwise choose between.
            (*minimum, *maximum) = (least.reduce_min() + 0.0, greatest.reduce_max() + 0.0);
        }
    }
}

impl Drop for Tally<'_> {
    fn drop(&mut self) {
        if let Some(histogram) = self.histogram {
            let recorded = recorded(histogram.channels);
            for (totals, counts) in histogram.counts.lock().iter_mut().zip(&self.counts) {
                for component in (0..4).filter(|&component| recorded[component]) {
                    totals[component] = totals[component].saturating_add(counts[component]);
                }
            }
        }
        if let Some(minmax) = self.minmax {
            let [minima, maxima] = &mut *minmax.extremes.lock();
            *minima = std::array::from_fn(|component| minima[component].min(self.extremes[0][component]));
            *maxima = std::array::from_fn(|component| maxima[component].max(self.extremes[1][component]));
        }
    }
}
