//! Spacing a window's swaps by its swap interval. Plain images tell of no vertical retrace, so the clock stands in.

use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::platform::settings::settings;

pub const MAX_SWAP_INTERVAL: u32 = 1000;

const USUAL_REFRESH_PERIOD: Duration = Duration::from_nanos(1_000_000_000 / 60);

#[derive(Default)]
pub struct Pacer(Mutex<State>);

#[derive(Clone, Copy, Default)]
struct State {
    /// A program that has set none is not slowed.
    interval: Option<u32>,
    refresh_period: Option<Duration>,
    last_swap: Option<Instant>,
}

impl Pacer {
    /// Every specification starts it at one.
    pub fn interval(&self) -> u32 {
        self.0.lock().interval.unwrap_or(1)
    }

    pub fn set_interval(&self, interval: u32) {
        self.0.lock().interval = Some(interval.min(MAX_SWAP_INTERVAL));
    }

    /// For new buffers of the same window.
    pub fn continue_from(&self, other: &Self) {
        let state = *other.0.lock();
        *self.0.lock() = state;
    }

    /// Returns when the next swap is due. The screen's period is asked for only once.
    pub(super) fn wait(&self, screen_period: impl FnOnce() -> Option<Duration>) {
        let State { interval, refresh_period, .. } = *self.0.lock();
        let Some(interval) = interval.filter(|&interval| interval > 0 && settings().vsync) else { return };
        // Virtual screens report all kinds of nonsense.
        let is_plausible = |period: &Duration| (1..=100).contains(&period.as_millis());
        let period = refresh_period.or_else(|| screen_period().filter(is_plausible)).unwrap_or(USUAL_REFRESH_PERIOD);

        let (now, mut state) = (Instant::now(), self.0.lock());
        // A late frame is shown at once: waiting for a later refresh would slow it and mend no tearing.
        let due = state.last_swap.map_or(now, |last| now.max(last + period * interval));
        (state.refresh_period, state.last_swap) = (Some(period), Some(due));
        drop(state);
        std::thread::sleep(due - now);
    }
}
