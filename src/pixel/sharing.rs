//! Deciding whether threads share an image's rows, and giving each its own working state.

use crate::platform::memory::OutOfMemory;
use crate::platform::workers;

/// Work is counted in pixels copied.
const WORK_PER_NANOSECOND: usize = 8;
/// A band is long enough to hide the cost of claiming it, and short enough for the threads to end together.
const BAND_WORK: usize = 48_000;
/// With up to this much work for each thread, each takes one band: if that is the same as last time, it is in its cache.
const CACHED_WORK: usize = 400_000;
/// What the caller, who takes the first band, does before another thread has begun the last.
const HEAD_START: usize = 12_000;
/// Convolution reads a few rows beyond each band.
const LEAST_BAND_HEIGHT: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Sharing {
    threads: usize,
    pub band_height: usize,
}

impl Sharing {
    /// For `height` rows of `width` pixels that each take `cost` times as long as a copy.
    #[inline]
    pub fn plan(width: usize, height: usize, cost: usize) -> Self {
        let row_work = width.saturating_mul(cost);
        let work = row_work.saturating_mul(height);
        let threads = workers::threads_for((work / WORK_PER_NANOSECOND) as u64);
        if threads == 1 {
            return Self { threads, band_height: height.max(1) };
        }
        let band_height = if work / threads <= CACHED_WORK {
            ((work + HEAD_START) / row_work).div_ceil(threads)
        } else {
            BAND_WORK / row_work
        };
        let band_height = band_height.max(LEAST_BAND_HEIGHT);
        Self { threads: threads.min(height.div_ceil(band_height)), band_height }
    }

    pub fn is_shared(self) -> bool {
        self.threads > 1
    }

    /// Calls `work` on every band. Each thread's state is made first, so a failure leaves the work untouched.
    pub fn run<S: Send, B>(
        self,
        new_state: impl Fn() -> Result<S, OutOfMemory>,
        bands: impl Iterator<Item = B> + Send,
        work: impl Fn(&mut S, B) + Sync,
    ) -> Result<(), OutOfMemory> {
        if self.is_shared() {
            let mut states = (0..self.threads).map(|_| new_state()).collect::<Result<Vec<_>, _>>()?;
            workers::for_each_with(&mut states, bands, work);
        } else {
            let mut state = new_state()?;
            bands.for_each(|band| work(&mut state, band));
        }
        Ok(())
    }
}
