//! The pixel transfer operations (OpenGL 1.5, section 3.6.5), as plainly as they can be written.
//!
//! The library computes in single precision, and a lookup turns its last bit into a different entry. So the model
//! carries each value as a range, a few units in the last place wide, and a lookup admits every entry in the range.

use std::array::from_fn;
use std::ops::{Add, Mul};

use fastrand::Rng;
use relicgl::*;

use crate::support::{Choose, set_enabled};

/// The values that a correct implementation may hold.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    const PRECISION: f64 = 4.0 * f32::EPSILON as f64;

    pub fn exact(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub fn about(value: f64) -> Self {
        Self::exact(value).blurred()
    }

    pub fn widened(self, margin: f64) -> Self {
        Self { low: self.low - margin, high: self.high + margin }
    }

    fn blurred(self) -> Self {
        self.widened(Self::PRECISION * self.low.abs().max(self.high.abs()).max(0.25))
    }

    pub fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// The result of a function that never decreases.
    pub fn through(self, function: impl Fn(f64) -> f64) -> Self {
        Self { low: function(self.low), high: function(self.high) }
    }

    pub fn limited(self, least: f64, greatest: f64) -> Self {
        self.through(|value| value.clamp(least, greatest))
    }

    pub fn clamped(self) -> Self {
        self.limited(0.0, 1.0)
    }

    /// Rounded to a float with five bits of exponent.
    pub fn as_small_float(self, mantissa_bits: i32) -> Self {
        self.through(|value| {
            let step = 2f64.powi(value.abs().log2().floor().max(-14.0) as i32 - mantissa_bits);
            (value / step).round_ties_even() * step
        })
    }

    /// As one of this pixel's colours in `GL_RGB9_E5`, where the brightest has at least 255½ steps.
    pub fn with_shared_exponent(self, pixel: &Pixel) -> Self {
        let brightest = pixel[..3].iter().fold(0.0, |most, value| value.high.max(most));
        self.limited(0.0, 65408.0).widened((brightest / 511.0).max(2f64.powi(-25))).limited(0.0, 65408.0)
    }

    pub fn as_srgb(self) -> Self {
        let encode =
            |value: f64| if value < 0.003_130_8 { 12.92 * value } else { 1.055 * value.powf(1.0 / 2.4) - 0.055 };
        self.clamped().through(encode).blurred()
    }

    pub fn rounded(self) -> Self {
        Self { low: self.low.round(), high: self.high.round() }
    }

    /// The value as a buffer or texture of that depth keeps it.
    pub fn quantized(self, bits: i32) -> Self {
        let largest = 2f64.powi(bits) - 1.0;
        (self.clamped() * largest).rounded() * (1.0 / largest)
    }

    fn entries(self, count: usize) -> std::ops::RangeInclusive<usize> {
        let index = (self.clamped() * (count - 1) as f64).rounded();
        index.low as usize..=index.high as usize
    }

    fn looked_up(self, table: &[f32]) -> Self {
        let entries = table[self.entries(table.len())].iter().map(|&entry| f64::from(entry));
        Self { low: entries.clone().fold(1.0, f64::min), high: entries.fold(0.0, f64::max) }.blurred()
    }
}

impl Add for Span {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { low: self.low + other.low, high: self.high + other.high }.blurred()
    }
}

impl Mul<f64> for Span {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        let (a, b) = (self.low * factor, self.high * factor);
        Self { low: a.min(b), high: a.max(b) }.blurred()
    }
}

/// Red, green, blue and alpha; a depth or an index is kept where red is.
pub type Pixel = [Span; 4];

#[derive(Clone)]
pub struct Image {
    pub size: [usize; 3],
    pub pixels: Vec<Pixel>,
}

impl Image {
    /// With `corner` in place of its lower left part.
    pub fn under(mut self, corner: &Self) -> Self {
        for (row, pixels) in self.pixels.chunks_mut(self.size[0]).zip(corner.pixels.chunks(corner.size[0])) {
            row[..pixels.len()].copy_from_slice(pixels);
        }
        self
    }

    pub fn map(mut self, operation: impl Fn(Pixel) -> Pixel) -> Self {
        self.pixels.iter_mut().for_each(|pixel| *pixel = operation(*pixel));
        self
    }
}

/// For each base internal format, the stored component that serves each of red, green, blue and alpha.
const BASE_FORMATS: [(GLenum, [Option<usize>; 4]); 6] = [
    (GL_ALPHA, [None, None, None, Some(3)]),
    (GL_LUMINANCE, [Some(0), Some(0), Some(0), None]),
    (GL_LUMINANCE_ALPHA, [Some(0), Some(0), Some(0), Some(3)]),
    (GL_INTENSITY, [Some(0); 4]),
    (GL_RGB, [Some(0), Some(1), Some(2), None]),
    (GL_RGBA, [Some(0), Some(1), Some(2), Some(3)]),
];

/// Values that a table of any precision holds exactly.
fn random_entries(rng: &mut Rng, count: usize) -> Vec<f32> {
    rng.bytes(count).into_iter().map(|byte| f32::from(byte) / 255.0).collect()
}

fn use_map(name: GLenum, entries: Vec<f32>) -> Vec<f32> {
    // SAFETY: the size is the vector's.
    unsafe { glPixelMapfv(name, entries.len() as i32, entries.as_ptr()) };
    entries
}

/// One operation on colours. Each `use_` function also sets it up in the current context.
#[derive(Debug)]
enum Stage {
    ScaleAndBias([[f32; 2]; 4]),
    /// A table for each component that is replaced.
    Lookup([Option<Vec<f32>>; 4]),
    Convolve(Filter),
    Matrix([f32; 16]),
}

impl Stage {
    fn use_scale_and_bias(rng: &mut Rng, names: [[GLenum; 2]; 4]) -> Self {
        Self::ScaleAndBias(names.map(|[scale, bias]| {
            let values = if rng.one_in(3) { [1.0, 0.0] } else { [rng.between(-1.0..=2.0), rng.between(-0.3..=0.6)] };
            glPixelTransferf(scale, values[0]);
            glPixelTransferf(bias, values[1]);
            values
        }))
    }

    fn use_color_maps(rng: &mut Rng) -> Self {
        glPixelTransferi(GL_MAP_COLOR, 1);
        Self::Lookup(from_fn(|channel| {
            let count = rng.pick(&[1, 2, 7, 100, 256]);
            Some(use_map(GL_PIXEL_MAP_R_TO_R + channel as GLenum, random_entries(rng, count)))
        }))
    }

    fn use_color_table(rng: &mut Rng, target: GLenum) -> Self {
        let ((format, sources), width) = (rng.pick(&BASE_FORMATS), 1 << rng.u32(..=8));
        let entries = random_entries(rng, 4 * width);
        // SAFETY: there are four floats for each entry.
        unsafe { glColorTable(target, format, width as i32, GL_RGBA, GL_FLOAT, entries.as_ptr().cast()) };
        glEnable(target);
        Self::Lookup(sources.map(|source| Some(entries[source?..].iter().step_by(4).copied().collect())))
    }

    fn use_matrix(rng: &mut Rng) -> Self {
        let columns = from_fn(|_| if rng.one_in(3) { 0.0 } else { rng.between(-0.5..=1.0) });
        glMatrixMode(GL_COLOR);
        // SAFETY: the array has sixteen elements.
        unsafe { glLoadMatrixf(columns.as_ptr()) };
        Self::Matrix(columns)
    }

    fn apply(&self, image: Image) -> Image {
        match self {
            Self::ScaleAndBias(terms) => {
                image.map(|pixel| from_fn(|c| pixel[c] * terms[c][0].into() + Span::exact(terms[c][1].into())))
            }
            Self::Lookup(tables) => {
                image.map(|pixel| from_fn(|c| tables[c].as_ref().map_or(pixel[c], |table| pixel[c].looked_up(table))))
            }
            Self::Matrix(columns) => image.map(|pixel| {
                from_fn(|row| (0..4).fold(Span::exact(0.0), |sum, c| sum + pixel[c] * columns[4 * c + row].into()))
            }),
            Self::Convolve(filter) => filter.apply(&image),
        }
    }
}

#[derive(Debug)]
struct Filter {
    size: [usize; 2],
    weights: Vec<[f64; 4]>,
    sources: [Option<usize>; 4],
    border_mode: GLenum,
    border_color: [f32; 4],
}

impl Filter {
    fn use_random(rng: &mut Rng, image_size: [usize; 3]) -> Self {
        let border_mode = rng.pick(&[GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER]);
        let longest = rng.pick(&[3, 5, 11]);
        let size: [usize; 2] = from_fn(|axis| {
            rng.usize(1..=if border_mode == GL_REDUCE { longest.min(image_size[axis]) } else { longest })
        });
        let (format, sources) = rng.pick(&BASE_FORMATS);
        let border_color = from_fn(|_| rng.between(-0.5..=1.5));
        let target = rng.pick(&[GL_CONVOLUTION_2D, GL_SEPARABLE_2D]);
        let mut taps = |count: usize| -> Vec<[f32; 4]> {
            (0..count).map(|_| from_fn(|_| rng.between(-1.0..=3.0) / count as f32)).collect()
        };
        let (full, row, column) = (taps(size[0] * size[1]), taps(size[0]), taps(size[1]));
        let [width, height] = size.map(|length| length as i32);
        // SAFETY: each array has the length that the call states.
        unsafe {
            glConvolutionFilter2D(GL_CONVOLUTION_2D, format, width, height, GL_RGBA, GL_FLOAT, full.as_ptr().cast());
            let (row, column) = (row.as_ptr().cast(), column.as_ptr().cast());
            glSeparableFilter2D(GL_SEPARABLE_2D, format, width, height, GL_RGBA, GL_FLOAT, row, column);
            glConvolutionParameterfv(target, GL_CONVOLUTION_BORDER_COLOR, border_color.as_ptr());
        }
        glConvolutionParameteri(target, GL_CONVOLUTION_BORDER_MODE, border_mode as i32);
        glEnable(target);
        let weight = |tap: usize, c: usize| match target {
            GL_CONVOLUTION_2D => f64::from(full[tap][c]),
            _ => f64::from(row[tap % size[0]][c]) * f64::from(column[tap / size[0]][c]),
        };
        let weights = (0..full.len()).map(|tap| from_fn(|c| weight(tap, c))).collect();
        Self { size, weights, sources, border_mode, border_color }
    }

    fn apply(&self, image: &Image) -> Image {
        let reduces = self.border_mode == GL_REDUCE;
        let centre = self.size.map(|length| length / 2);
        let [width, height] = from_fn(|axis| image.size[axis] - if reduces { self.size[axis] - 1 } else { 0 });
        let under_tap = |pixel: [usize; 2], tap: [usize; 2]| {
            let at: [isize; 2] =
                from_fn(|i| (pixel[i] + tap[i]) as isize - if reduces { 0 } else { centre[i] as isize });
            let [x, y] = from_fn(|i| at[i].clamp(0, image.size[i] as isize - 1));
            if at != [x, y] && self.border_mode == GL_CONSTANT_BORDER {
                return self.border_color.map(|component| Span::exact(component.into()));
            }
            image.pixels[y as usize * image.size[0] + x as usize]
        };
        let filtered = |pixel: [usize; 2], c: usize| match self.sources[c] {
            None => under_tap(pixel, centre)[c],
            Some(source) => self.weights.iter().enumerate().fold(Span::exact(0.0), |sum, (tap, weight)| {
                sum + under_tap(pixel, [tap % self.size[0], tap / self.size[0]])[c] * weight[source]
            }),
        };
        let pixels = (0..width * height).map(|at| from_fn(|c| filtered([at % width, at / width], c))).collect();
        Image { size: [width, height, 1], pixels }
    }
}

/// Random transfer modes, set in the current context and remembered here.
#[derive(Debug, Default)]
pub struct Transfer {
    /// For colours alone: indices join after these.
    first_stages: Vec<Stage>,
    imaging_stages: Vec<Stage>,
    histogram_width: Option<usize>,
    depth_scale_and_bias: [f64; 2],
    index_shift: u32,
    index_offset: i64,
    maps_indices: bool,
    /// In the order of their names: to index, to stencil, to red, green, blue and alpha.
    index_maps: [Vec<f32>; 6],
}

impl Transfer {
    /// The storage modes must be the initial ones. Volumes, and images too large to model quickly, get no filter.
    pub fn use_random(rng: &mut Rng, size: [usize; 3], may_filter: bool) -> Self {
        let mut transfer = Self::default();
        let is_plain = rng.one_in(4);
        if !is_plain && rng.bool() {
            let names = [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE].map(|scale| [scale, scale + 1]);
            transfer.first_stages.push(Stage::use_scale_and_bias(rng, names));
        }
        transfer.maps_indices = !is_plain && rng.one_in(3);
        if transfer.maps_indices {
            transfer.first_stages.push(Stage::use_color_maps(rng));
            glPixelTransferi(GL_MAP_STENCIL, 1);
        }
        if !is_plain && rng.bool() {
            transfer.use_imaging(rng, may_filter.then_some(size));
        }
        transfer.use_scalar_modes(rng, is_plain);
        transfer
    }

    fn use_imaging(&mut self, rng: &mut Rng, filtered_size: Option<[usize; 3]>) {
        let names_from = |red_scale: GLenum| from_fn(|c| [0, 4].map(|offset| red_scale + offset + c as GLenum));
        let stages = &mut self.imaging_stages;
        stages.extend(rng.one_in(4).then(|| Stage::use_color_table(rng, GL_COLOR_TABLE)));
        if let Some(size) = filtered_size.filter(|_| rng.bool()) {
            stages.push(Stage::Convolve(Filter::use_random(rng, size)));
            stages
                .extend(rng.bool().then(|| Stage::use_scale_and_bias(rng, names_from(GL_POST_CONVOLUTION_RED_SCALE))));
        }
        stages.extend(rng.one_in(4).then(|| Stage::use_color_table(rng, GL_POST_CONVOLUTION_COLOR_TABLE)));
        stages.extend(rng.one_in(3).then(|| Stage::use_matrix(rng)));
        stages
            .extend(rng.one_in(4).then(|| Stage::use_scale_and_bias(rng, names_from(GL_POST_COLOR_MATRIX_RED_SCALE))));
        stages.extend(rng.one_in(4).then(|| Stage::use_color_table(rng, GL_POST_COLOR_MATRIX_COLOR_TABLE)));
        self.histogram_width = rng.one_in(3).then(|| 1 << rng.u32(..=8));
        glHistogram(GL_HISTOGRAM, self.histogram_width.unwrap_or(0) as i32, GL_RGBA, 0);
        set_enabled(GL_HISTOGRAM, self.histogram_width.is_some());
    }

    fn use_scalar_modes(&mut self, rng: &mut Rng, is_plain: bool) {
        let [scale, bias] = if is_plain { [1.0, 0.0] } else { [rng.between(-1.0..=2.0), rng.between(-0.3..=0.6)] };
        glPixelTransferf(GL_DEPTH_SCALE, scale);
        glPixelTransferf(GL_DEPTH_BIAS, bias);
        self.depth_scale_and_bias = [scale.into(), bias.into()];
        // A shift to the right leaves a fraction of unspecified precision, so only the C suite's exact cases have one.
        (self.index_shift, self.index_offset) = if is_plain { (0, 0) } else { (rng.u32(..3), rng.i64(0..300)) };
        glPixelTransferi(GL_INDEX_SHIFT, self.index_shift as i32);
        glPixelTransferi(GL_INDEX_OFFSET, self.index_offset as i32);
        self.index_maps = from_fn(|map| {
            let count = 1 << rng.u32(..=8);
            let entries = if map < 2 {
                rng.bytes(count).into_iter().map(f32::from).collect()
            } else {
                random_entries(rng, count)
            };
            use_map(GL_PIXEL_MAP_I_TO_I + map as GLenum, entries)
        });
    }

    fn shifted(&self, pixel: Pixel) -> i64 {
        ((pixel[0].low as i64) << self.index_shift) + self.index_offset
    }

    fn index_map_entry(&self, map: usize, index: i64) -> f64 {
        let entries = &self.index_maps[map];
        entries[index.rem_euclid(entries.len() as i64) as usize].into()
    }

    /// Turns an image of colours, or of colour indices, into colours.
    pub fn colors(&self, image: Image, from_indices: bool) -> Image {
        let image = if from_indices {
            image.map(|pixel| from_fn(|c| Span::about(self.index_map_entry(2 + c, self.shifted(pixel)))))
        } else {
            self.first_stages.iter().fold(image, |image, stage| stage.apply(image))
        };
        self.imaging_stages.iter().fold(image, |image, stage| stage.apply(image))
    }

    /// Transfers an image of depths, stencil values, or colour indices that stay indices.
    pub fn scalars(&self, image: Image, format: GLenum) -> Image {
        let [scale, bias] = self.depth_scale_and_bias;
        image.map(|pixel| {
            let value = match format {
                GL_DEPTH_COMPONENT => pixel[0] * scale + Span::exact(bias),
                _ if !self.maps_indices => Span::exact(self.shifted(pixel) as f64),
                _ => Span::exact(self.index_map_entry(usize::from(format == GL_STENCIL_INDEX), self.shifted(pixel))),
            };
            [value; 4]
        })
    }

    /// Checks that the histogram, if there is one, has counted just this result of [`Self::colors`].
    pub fn check_histogram(&self, image: &Image) -> Result<(), String> {
        let Some(width) = self.histogram_width else { return Ok(()) };
        let (mut counts, mut possible) = (vec![[0u32; 4]; width], vec![[0u32; 4]; width]);
        // SAFETY: there are four counts for each entry, and the caller has restored the storage modes.
        unsafe { glGetHistogram(GL_HISTOGRAM, 0, GL_RGBA, GL_UNSIGNED_INT, counts.as_mut_ptr().cast()) };
        for c in 0..4 {
            image.pixels.iter().flat_map(|pixel| pixel[c].entries(width)).for_each(|entry| possible[entry][c] += 1);
            let total: u32 = counts.iter().map(|entry| entry[c]).sum();
            if total as usize != image.pixels.len()
                || counts.iter().zip(&possible).any(|(count, most)| count[c] > most[c])
            {
                return Err(format!("component {c} of the histogram is wrong"));
            }
        }
        Ok(())
    }
}
