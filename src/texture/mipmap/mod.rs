//! Derives a mipmap level from the one before it (section 3.8.8).
//!
//! Each texel is the mean of the area that it covers: two texels along an axis of even size, and parts of three along
//! an odd one, so that nothing is dropped or shifted. A border is reduced along its length only.

mod axis;
mod decoded;
mod integer;

use axis::{Axis, BAND_TEXELS, threads_for};
use integer::average;

use crate::format::{Codec, Format};
use crate::platform::memory::OutOfMemory;
use crate::platform::workers;
use crate::simd::{Level, vectorized};
use crate::surface::{Image, Rows, RowsMut};

/// Fills `smaller`, whose size without the `borders` of each axis is half that of `larger`, rounded down, or the
/// same. With `decodes_srgb`, the means are those of linear values.
pub fn reduce(larger: &Image, smaller: &mut Image, borders: [usize; 3], decodes_srgb: bool) -> Result<(), OutOfMemory> {
    let (from, to) = (*larger.layout(), *smaller.layout());
    let halves = from.width == 2 * to.width && from.height == 2 * to.height && from.layers == to.layers;
    if from.format != Format::Rgba8 || borders != [0; 3] || !halves || decodes_srgb {
        return reduce_any(larger, smaller, borders, decodes_srgb);
    }
    let height = to.height * to.layers;
    let bands = smaller.all_rows_mut().bands(0..height, BAND_TEXELS.div_ceil(to.width));
    let work = |band| vectorized!(Level::current(), _simd => halve(larger.all_rows(), band));
    workers::for_each(threads_for(to.width * height), bands, work);
    Ok(())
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

fn reduce_any(larger: &Image, smaller: &mut Image, borders: [usize; 3], decodes_srgb: bool) -> Result<(), OutOfMemory> {
    let [from, to] = [larger.layout(), smaller.layout()].map(|layout| [layout.width, layout.height, layout.layers]);
    let format = larger.layout().format;
    // The mean of two indices has nothing to do with either.
    let picks = matches!(format, Format::Index8 | Format::Stencil8);
    let axes = [0, 1, 2].map(|axis| Axis { from: from[axis], to: to[axis], border: borders[axis], picks });
    match format {
        Format::Rgba8 if !decodes_srgb => average::<u8, 4>(larger, smaller, axes, |mean| mean as u8),
        Format::Rgba16 => average::<u16, 4>(larger, smaller, axes, |mean| mean as u16),
        Format::R16 | Format::Depth16 => average::<u16, 1>(larger, smaller, axes, |mean| mean as u16),
        Format::Depth24 => average::<u32, 1>(larger, smaller, axes, |mean| mean as u32),
        _ if picks => average::<u8, 1>(larger, smaller, axes, |mean| mean as u8),
        _ => decoded::average(larger, smaller, axes, Codec::new(format, larger.layout().channels, decodes_srgb)),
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
        reduce(&larger, &mut smaller, borders, false).unwrap();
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

    #[test]
    fn floats_keep_their_range_and_their_infinities() {
        let texels = [1e30f32, 3e30, f32::INFINITY, 0.0, -8.0, 2.0];
        let larger = image(Format::R32F, [6, 1, 1], texels.into_iter().flat_map(f32::to_ne_bytes));
        let mut smaller = image(Format::R32F, [3, 1, 1], std::iter::repeat(0));
        reduce(&larger, &mut smaller, [0; 3], false).unwrap();
        assert_eq!(bytemuck::cast_slice::<_, f32>(smaller.memory()), [2e30, f32::INFINITY, -3.0]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(50) })]

        #[test]
        fn halving_equals_the_general_route(width in 1..300usize, height in 1..200usize, seed in any::<u32>()) {
            let noise = (0u32..).map(|index| ((seed ^ index).wrapping_mul(0x9E37_79B9) >> 24) as u8);
            let larger = image(Format::Rgba8, [2 * width, 2 * height, 1], noise);
            let [mut halved, mut general] = [0, 1].map(|_| Image::new(Layout::new(Format::Rgba8, width, height)).unwrap());
            reduce(&larger, &mut halved, [0; 3], false).unwrap();
            reduce_any(&larger, &mut general, [0; 3], false).unwrap();
            prop_assert!(halved.memory()[..] == general.memory()[..]);
        }
    }
}
