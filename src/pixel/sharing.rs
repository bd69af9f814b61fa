//! Deciding whether threads share an image's rows, and giving each its own working state.

use crate::platform::memory::OutOfMemory;
use crate::platform::workers;

/// Work is counted in pixels copied. Less than this is done before a second thread has woken.
const LEAST_SHARED_WORK: usize = 160_000;
/// A band is long enough to hide the cost of claiming it, and short enough for the threads to end together.
const BAND_WORK: usize = 48_000;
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
        if row_work.saturating_mul(height) < LEAST_SHARED_WORK {
            return Self { threads: 1, band_height: height.max(1) };
        }
        let band_height = (BAND_WORK / row_work).max(LEAST_BAND_HEIGHT);
        match workers::thread_count().min(height.div_ceil(band_height)) {
            1 => Self { threads: 1, band_height: height },
            threads => Self { threads, band_height },
        }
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
