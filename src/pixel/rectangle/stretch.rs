//! Changing the width of a row.
//!
//! The source column of each window column is worked out once, and serves every row. When magnifying, four pixels of
//! the result come from at most four neighbours, so one load and one prepared shuffle make them.

use std::ops::Range;

use super::mixing::{Weight, mix_bytes, mix_floats};
use super::placement::Axis;
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;

pub(super) struct Stretch {
    /// For each window column, its source column counted from the first that is shown.
    picks: Vec<u32>,
    /// When smoothing, the weight of the source column after that one.
    weights: Vec<Weight>,
    /// The same as `picks` if the row is neither shrunk nor smoothed, and otherwise empty.
    quartets: Vec<Quartet>,
}

impl Stretch {
    /// Also returns the columns, of a source `width` wide, that `window` shows.
    pub fn new(
        axis: &Axis,
        window: Range<i32>,
        width: usize,
        smooth: bool,
    ) -> Result<(Range<usize>, Self), OutOfMemory> {
        let mut picks: Vec<u32> = zeroed_vec(window.len())?;
        let mut weights = zeroed_vec(if smooth { window.len() } else { 0 })?;
        for (index, x) in window.enumerate() {
            if smooth {
                let ([lower, _], weight) = axis.neighbours(x, width);
                picks[index] = lower as u32;
                weights[index] = Weight::new(weight);
            } else {
                picks[index] = axis.nearest(x, width) as u32;
            }
        }
        let ends = [picks[0], picks[picks.len() - 1]];
        let first = ends[0].min(ends[1]);
        let last = ends[0].max(ends[1]) as usize + usize::from(smooth);
        picks.iter_mut().for_each(|pick| *pick -= first);
        let columns = first as usize..width.min(last + 1);
        let quartets = if smooth { Vec::new() } else { Quartet::cover(&picks, columns.len()).unwrap_or_default() };
        Ok((columns, Self { picks, weights, quartets }))
    }

    pub fn is_smooth(&self) -> bool {
        !self.weights.is_empty()
    }

    pub fn apply(&self, level: Level, row: &[u8], out: &mut [u8]) {
        match out.len() / self.picks.len() {
            4 if self.is_smooth() => self.interpolate(row, out, mix_bytes),
            _ if self.is_smooth() => self.interpolate(row, out, mix_floats),
            1 => self.pick::<1>(row, out),
            2 => self.pick::<2>(row, out),
            3 => self.pick::<3>(row, out),
            4 if level.shuffles_bytes() && !self.quartets.is_empty() => {
                vectorized!(level, simd => self.magnify(simd, row, out))
            }
            4 => self.pick::<4>(row, out),
            6 => self.pick::<6>(row, out),
            8 => self.pick::<8>(row, out),
            12 => self.pick::<12>(row, out),
            _ => self.pick::<16>(row, out),
        }
    }

    fn pick<const SIZE: usize>(&self, row: &[u8], out: &mut [u8]) {
        let pixels = row.as_chunks::<SIZE>().0;
        for (out, &pick) in out.as_chunks_mut().0.iter_mut().zip(&self.picks) {
            *out = pixels[pick as usize];
        }
    }

    /// As [`pick`](Self::pick), for four-byte pixels.
    #[inline(always)]
    fn magnify<S: Simd>(&self, simd: S, row: &[u8], out: &mut [u8]) {
        for (quartet, out) in self.quartets.iter().zip(out.as_chunks_mut().0) {
            quartet.pick(simd, row, out);
        }
        if let (Some(quartet), Some(out)) = (self.quartets.last(), out.last_chunk_mut()) {
            quartet.pick(simd, row, out);
        }
    }

    fn interpolate<const SIZE: usize>(
        &self,
        row: &[u8],
        out: &mut [u8],
        mix: impl Fn([u8; SIZE], [u8; SIZE], Weight) -> [u8; SIZE],
    ) {
        let (pixels, out) = (row.as_chunks().0, out.as_chunks_mut().0);
        for ((out, &pick), &weight) in out.iter_mut().zip(&self.picks).zip(&self.weights) {
            let left = pixels[pick as usize];
            *out = mix(left, *pixels.get(pick as usize + 1).unwrap_or(&left), weight);
        }
    }
}

/// Four pixels of the result that come from four neighbours, and so take one shuffle.
#[derive(Clone, Copy)]
struct Quartet {
    first_byte: usize,
    indices: [u32; 4],
}

impl Quartet {
    /// One for each four `picks`, and one for the last four, unless they lie too far apart in a row of `width`.
    fn cover(picks: &[u32], width: usize) -> Option<Vec<Self>> {
        let (last_start, mut quartets) = (width.checked_sub(4)? as u32, Vec::new());
        quartets.try_reserve_exact(picks.len() / 4 + 1).ok()?;
        for picks in picks.as_chunks::<4>().0.iter().chain([picks.last_chunk()?]) {
            let start = picks[0].min(picks[3]).min(last_start);
            (picks[0].abs_diff(picks[3]) < 4).then_some(())?;
            let indices = picks.map(|pick| (pick - start) * 0x0404_0404 + 0x0302_0100);
            quartets.push(Self { first_byte: 4 * start as usize, indices });
        }
        Some(quartets)
    }

    #[inline(always)]
    fn pick<S: Simd>(&self, simd: S, row: &[u8], out: &mut [u8; 16]) {
        let neighbours = u8x16::from_slice(simd, &row[self.first_byte..self.first_byte + 16]);
        neighbours
            .swizzle_dyn_within_blocks(u32x4::load_array_ref(simd, &self.indices).bitcast::<u8x16<S>>())
            .store_array(out);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shuffling_picks_the_same_pixels_on_every_level() {
        for (width, eighths) in (1..24).flat_map(|width| (-27..28i8).map(move |eighths| (width, eighths))) {
            let axis = Axis::zoomed(100.3, f32::from(eighths) / 8.0, 0);
            let window = axis.covered(width);
            if window.is_empty() {
                continue;
            }
            let (columns, stretch) = Stretch::new(&axis, window.clone(), width, false).unwrap();
            let row: Vec<u8> = (0..4 * columns.len() as u8).collect();
            let mut expected = vec![0; 4 * window.len()];
            stretch.pick::<4>(&row, &mut expected);
            for level in Level::available() {
                let mut out = vec![0; expected.len()];
                stretch.apply(level, &row, &mut out);
                assert_eq!(out, expected, "{level:?}: {width} pixels, zoomed by {eighths}/8");
            }
        }
    }
}
