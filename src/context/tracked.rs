//! Notices changes to state, so that what is derived from it cannot be forgotten.

use std::ops::{Deref, DerefMut};

/// A value that counts as changed whenever it is borrowed mutably.
#[derive(Clone)]
pub struct Tracked<T> {
    value: T,
    /// Counts the changes, so a copy that has the same count has the same value.
    revision: u64,
    seen: u64,
}

impl<T> Tracked<T> {
    /// Whether the value has changed since the last call.
    pub fn take_changed(&mut self) -> bool {
        std::mem::replace(&mut self.seen, self.revision) != self.revision
    }

    pub fn mark_changed(&mut self) {
        self.revision += 1;
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }
}

impl<T: Clone> Tracked<T> {
    /// Brings a copy of `original` up to date.
    #[inline]
    pub fn follow(&mut self, original: &Self) {
        if self.revision != original.revision {
            self.clone_from(original);
        }
    }

    /// Takes the value of `saved`. Revisions can only be compared if that `is_own_copy`.
    #[inline]
    pub fn restore(&mut self, saved: &Self, is_own_copy: bool) {
        if !is_own_copy || self.revision != saved.revision {
            (**self).clone_from(saved);
        }
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self { value: T::default(), revision: 1, seen: 0 }
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.mark_changed();
        &mut self.value
    }
}
