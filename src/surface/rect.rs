//! Rectangles of pixels.

use std::ops::Range;

/// The pixels with `left <= x < right` and `bottom <= y < top`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub left: i32,
    pub bottom: i32,
    pub right: i32,
    pub top: i32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { left: x, bottom: y, right: x.saturating_add(width), top: y.saturating_add(height) }
    }

    pub const fn of_size(width: usize, height: usize) -> Self {
        Self::new(0, 0, width as i32, height as i32)
    }

    #[inline(always)]
    pub fn intersect(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            bottom: self.bottom.max(other.bottom),
            right: self.right.min(other.right),
            top: self.top.min(other.top),
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.left >= self.right || self.bottom >= self.top
    }

    pub fn width(self) -> usize {
        self.right.saturating_sub(self.left).max(0) as usize
    }

    pub fn height(self) -> usize {
        self.top.saturating_sub(self.bottom).max(0) as usize
    }

    /// The columns of a rectangle that lies inside an image.
    pub fn columns(self) -> Range<usize> {
        self.left as usize..self.left as usize + self.width()
    }

    /// The rows of a rectangle that lies inside an image.
    pub fn rows(self) -> Range<usize> {
        self.bottom as usize..self.bottom as usize + self.height()
    }
}
