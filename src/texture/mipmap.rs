//! Derives a mipmap level from the one before it (section 3.8.8).
//!
//! Each texel is the mean of the area that it covers: two texels along an axis of even size, and parts of three along
//! an odd one, so that nothing is dropped or shifted. A border is reduced along its length only.

use bytemuck::Pod;

use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::platform::workers;
use crate::simd::{Level, vectorized};
use crate::surface::{Format, Image, Rows, RowsMut};

/// The texels of the smaller image that are worth another thread's while.
const BAND_TEXELS: usize = 32 * 1024;

/// Fills `smaller`, whose size without the `borders` of each axis is half that of `larger`, rounded down, or one.
pub fn reduce(larger: &Image, smaller: &mut Image, borders: [usize; 3]) -> Result<(), OutOfMemory> {
    let (from, to) = (*larger.layout(), *smaller.layout());
    let halves = from.width == 2 * to.width && from.height == 2 * to.height && from.layers == 1;
    if from.format != Format::Rgba8 || borders != [0; 3] || !halves {
        return reduce_any(larger, smaller, borders);
    }
    let bands = smaller.layer_mut(0).bands(0..to.height, BAND_TEXELS.div_ceil(to.width));
    let work = |band| vectorized!(Level::current(), _simd => halve(larger.layer(0), band));
    workers::for_each(threads_for(to.width * to.height), bands, work);
    Ok(())
}

/// A texel takes at least a nanosecond.
fn threads_for(texels: usize) -> usize {
    if texels > BAND_TEXELS { workers::threads_for(texels as u64) } else { 1 }
}

/// The usual case: RGBA8, with two by two texels for each. Two components share each addition.
#[inline(always)]
fn halve(larger: Rows, mut smaller: RowsMut) {
    const ALTERNATE_BYTES: u32 = 0x00FF_00FF;
    let width = smaller.width();
    for y in smaller.rows() {
        let [lower, upper]: [&[[u32; 2]]; 2] =
            [0, 1].map(|row| bytemuck::cast_slice(larger.span(2 * y + row, 0..2 * width)));
        let row: &mut [u32] = bytemuck::cast_slice_mut(smaller.span_mut(y, 0..width));
        for (texel, (&[a, b], &[c, d])) in row.iter_mut().zip(lower.iter().zip(upper)) {
            let mean = |shift: u32| {
                let part = |texel: u32| (texel >> shift) & ALTERNATE_BYTES;
                (((part(a) + part(b) + part(c) + part(d) + 0x0002_0002) >> 2) & ALTERNATE_BYTES) << shift
            };
            *texel = mean(0) | mean(8);
        }
    }
}

fn reduce_any(larger: &Image, smaller: &mut Image, borders: [usize; 3]) -> Result<(), OutOfMemory> {
    let [from, to] = [larger.layout(), smaller.layout()].map(|layout| [layout.width, layout.height, layout.layers]);
    let format = larger.layout().format;
    // The mean of two indices has nothing to do with either.
    let picks = matches!(format, Format::Index8 | Format::Stencil8);
    let axes = [0, 1, 2].map(|axis| Axis { from: from[axis], to: to[axis], border: borders[axis], picks });
    match format {
        Format::Rgba8 => average::<u8, 4>(larger, smaller, axes, |mean| mean as u8),
        Format::Rgba16 => average::<u16, 4>(larger, smaller, axes, |mean| mean as u16),
        Format::Depth16 => average::<u16, 1>(larger, smaller, axes, |mean| mean as u16),
        Format::Depth24 => average::<u32, 1>(larger, smaller, axes, |mean| mean as u32),
        _ => average::<u8, 1>(larger, smaller, axes, |mean| mean as u8),
    }
}

#[derive(Clone, Copy)]
struct Axis {
    from: usize,
    to: usize,
    border: usize,
    picks: bool,
}

/// Three texels of the larger image, each with its weight, which may be zero.
type Taps = [(usize, f64); 3];

impl Axis {
    /// What the smaller image's texel `index` covers.
    fn taps(self, index: usize) -> Taps {
        let only = |texel: usize| [(texel, 1.0), (texel, 0.0), (texel, 0.0)];
        if index < self.border || self.from == self.to {
            return only(index);
        }
        if index >= self.to - self.border {
            return only(self.from - 1);
        }
        let (first, inner) = (2 * index - self.border, index - self.border);
        if self.picks {
            only(first)
        } else if self.from.is_multiple_of(2) {
            [(first, 0.5), (first + 1, 0.5), (first, 0.0)]
        } else {
            let count = self.to - 2 * self.border;
            let share = |parts: usize| parts as f64 / (2 * count + 1) as f64;
            [(first, share(count - inner)), (first + 1, share(count)), (first + 2, share(inner + 1))]
        }
    }
}

/// The general route, for texels of `N` components. It sums whole rows first, and then along them.
fn average<T: Pod + Into<f64>, const N: usize>(
    larger: &Image,
    smaller: &mut Image,
    [across, up, back]: [Axis; 3],
    truncate: impl Fn(f64) -> T + Sync,
) -> Result<(), OutOfMemory> {
    let mut columns = Vec::new();
    columns.try_reserve_exact(across.to)?;
    columns.extend((0..across.to).map(|x| across.taps(x)));
    let threads = threads_for(across.to * up.to);
    let mut scratch: Vec<Vec<[f64; N]>> = (0..threads).map(|_| zeroed_vec(across.from)).collect::<Result<_, _>>()?;
    for z in 0..back.to {
        let bands = smaller.layer_mut(z).bands(0..up.to, BAND_TEXELS.div_ceil(across.to));
        workers::for_each_with(&mut scratch, bands, |sums, mut band| {
            for y in band.rows() {
                let texels: &mut [[T; N]] = bytemuck::cast_slice_mut(band.span_mut(y, 0..across.to));
                let (layers, rows) = (back.taps(z), up.taps(y));
                vectorized!(Level::current(), _simd => {
                    sum_rows::<T>(larger, layers, rows, sums.as_flattened_mut());
                    sum_columns(sums, &columns, texels, &truncate);
                });
            }
        });
    }
    Ok(())
}

#[inline(always)]
fn sum_rows<T: Pod + Into<f64>>(larger: &Image, layers: Taps, rows: Taps, sums: &mut [f64]) {
    sums.fill(0.0);
    for (layer, layer_weight) in layers.into_iter().filter(|&(_, weight)| weight > 0.0) {
        let layer = larger.layer(layer);
        let [a, b, c]: [&[T]; 3] = rows.map(|(y, _)| bytemuck::cast_slice(layer.span(y, 0..layer.width())));
        let weights = rows.map(|(_, weight)| weight * layer_weight);
        for (sum, ((&a, &b), &c)) in sums.iter_mut().zip(a.iter().zip(b).zip(c)) {
            *sum += a.into() * weights[0] + b.into() * weights[1] + c.into() * weights[2];
        }
    }
}

#[inline(always)]
fn sum_columns<T, const N: usize>(
    sums: &[[f64; N]],
    columns: &[Taps],
    texels: &mut [[T; N]],
    truncate: impl Fn(f64) -> T,
) {
    for (texel, taps) in texels.iter_mut().zip(columns) {
        let mut mean = [0.5; N];
        for &(x, weight) in taps {
            mean.iter_mut().zip(sums[x]).for_each(|(mean, sum)| *mean += sum * weight);
        }
        texel.iter_mut().zip(mean).for_each(|(component, mean)| *component = truncate(mean));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::surface::Layout;

    fn image(format: Format, [width, height, layers]: [usize; 3], mut bytes: impl Iterator<Item = u8>) -> Image {
        let mut image = Image::new(Layout { layers, ..Layout::new(format, width, height) }).unwrap();
        for (z, y) in (0..layers).flat_map(|z| (0..height).map(move |y| (z, y))) {
            image.layer_mut(z).span_mut(y, 0..width).fill_with(|| bytes.next().unwrap());
        }
        image
    }

    fn reduced_depths(from: [usize; 3], to: [usize; 3], borders: [usize; 3], depths: &[u16]) -> Vec<u16> {
        let larger = image(Format::Depth16, from, depths.iter().flat_map(|depth| depth.to_ne_bytes()));
        let mut smaller = image(Format::Depth16, to, std::iter::repeat(0));
        reduce(&larger, &mut smaller, borders).unwrap();
        bytemuck::cast_slice(smaller.memory()).to_vec()
    }

    #[test]
    fn an_odd_axis_shares_its_middle_texel() {
        for (from, to) in [([5, 1, 1], [2, 1, 1]), ([1, 5, 1], [1, 2, 1]), ([1, 1, 5], [1, 1, 2])] {
            assert_eq!(reduced_depths(from, to, [0; 3], &[10, 20, 100, 0, 5]), [32, 22]);
        }
    }

    #[test]
    fn a_border_is_reduced_along_its_length_and_keeps_its_corners() {
        let depths = [1, 10, 20, 2, 30, 100, 200, 50, 40, 300, 400, 70, 3, 80, 90, 4];
        assert_eq!(reduced_depths([4, 4, 1], [3, 3, 1], [1, 1, 0], &depths), [1, 15, 2, 35, 250, 60, 3, 85, 4]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(50) })]

        #[test]
        fn halving_equals_the_general_route(width in 1..300usize, height in 1..200usize, seed in any::<u32>()) {
            let noise = (0u32..).map(|index| ((seed ^ index).wrapping_mul(0x9E37_79B9) >> 24) as u8);
            let larger = image(Format::Rgba8, [2 * width, 2 * height, 1], noise);
            let [mut halved, mut general] = [0, 1].map(|_| Image::new(Layout::new(Format::Rgba8, width, height)).unwrap());
            reduce(&larger, &mut halved, [0; 3]).unwrap();
            reduce_any(&larger, &mut general, [0; 3]).unwrap();
            prop_assert!(halved.memory()[..] == general.memory()[..]);
        }
    }
}
