//! Means of texels whose elements are unsigned integers. Whole rows are summed first, and then the sums along them.

use bytemuck::Pod;

use super::axis::{Axis, Taps, reduce_rows};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::{Level, vectorized};
use crate::surface::Image;

/// For texels of `N` elements.
pub(super) fn average<T: Pod + Into<f64>, const N: usize>(
    larger: &Image,
    smaller: &mut Image,
    axes: [Axis; 3],
    truncate: impl Fn(f64) -> T + Sync,
) -> Result<(), OutOfMemory> {
    let new_sums = || zeroed_vec::<[f64; N]>(larger.layout().width);
    reduce_rows(smaller, axes, new_sums, |sums, [layers, rows], columns, out| {
        vectorized!(Level::current(), _simd => {
            sum_rows::<T>(larger, layers, rows, sums.as_flattened_mut());
            sum_columns(sums, columns, bytemuck::cast_slice_mut(out), &truncate);
        });
    })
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
