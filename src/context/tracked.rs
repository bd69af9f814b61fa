//! Notices changes to state, so that what is derived from it cannot be forgotten.

use std::ops::{Deref, DerefMut};

/// A value that counts as changed whenever it is borrowed mutably. So does a copy, since it may replace another.
pub struct Tracked<T> {
    value: T,
    changed: bool,
}

impl<T> Tracked<T> {
    /// Whether the value has changed since the last call.
    pub fn take_changed(&mut self) -> bool {
        std::mem::take(&mut self.changed)
    }

    pub fn mark_changed(&mut self) {
        self.changed = true;
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self { value: T::default(), changed: true }
    }
}

impl<T: Clone> Clone for Tracked<T> {
    fn clone(&self) -> Self {
        Self { value: self.value.clone(), changed: true }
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
        self.changed = true;
        &mut self.value
    }
}
