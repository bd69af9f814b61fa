//! Lets a compiler fail, rather than end the process, when memory is short.
//!
//! Vectors and maps abort if they cannot grow. So a compiler claims, for each thing that it counts against a limit,
//! more bytes than that thing can cost until the end. As the sum grows, a trial allocation shows that so much is still
//! free. The compilers' tests watch the allocator, and fail if more is ever held than a trial has found.

use crate::limits::TooLarge;

/// Covers what nobody counts, and spares a small shader further trials.
const SLACK: usize = 256 << 10;
/// Twice what the limits let any shader take.
const ENOUGH: usize = 512 << 20;

/// The memory of one piece of work. Two that grow at once would count on the same bytes.
#[derive(Debug, Default)]
pub struct Room {
    claimed: usize,
    found: usize,
}

impl Room {
    /// For work so small that the allocator's reserve covers it.
    pub const UNCHECKED: Self = Self { claimed: 0, found: usize::MAX };

    #[inline]
    pub fn claim(&mut self, bytes: usize) -> Result<(), TooLarge> {
        self.claimed = self.claimed.saturating_add(bytes);
        if self.claimed <= self.found { Ok(()) } else { self.try_allocating() }
    }

    pub fn claimed(&self) -> usize {
        self.claimed
    }

    #[cold]
    fn try_allocating(&mut self) -> Result<(), TooLarge> {
        let wanted = (self.claimed.min(ENOUGH) / 2 * 3 + SLACK).min(ENOUGH);
        let mut trial = Vec::<u8>::new();
        trial.try_reserve_exact(wanted + SLACK).map_err(|_| TooLarge::Memory)?;
        std::hint::black_box(&trial);
        self.found = if wanted == ENOUGH { usize::MAX } else { wanted };
        Ok(())
    }
}
