//! What a window system must do for a [`Surface`](super::Surface).

use std::time::Duration;

use crate::platform::memory::OutOfMemory;
use crate::surface::{Image, Layout};

/// Rows of whole multiples of this many pixels fill whole words, and at 32 bits a pixel whole cache lines.
pub(super) const ROW_ALIGNMENT: usize = 16;

/// A width and a height.
pub type Size = (usize, usize);

/// Shows images in one window or pixmap, which may be destroyed at any time.
pub trait Presenter: Send {
    /// The window's size, unless it is gone. Returns only when every image that was shown has arrived.
    fn size(&mut self) -> Option<Size>;

    /// A zeroed image of one layer, laid out and placed so that it can be shown without a copy.
    fn new_image(&mut self, layout: Layout) -> Result<Image, OutOfMemory>;

    /// Starts to show an image from [`new_image`](Self::new_image).
    fn show(&mut self, image: &Image) -> Result<(), OutOfMemory>;

    /// Returns when the images that were shown may be written again.
    fn wait_until_read(&mut self) {}

    /// Returns when the images that were shown are in the window, for every program to see.
    fn wait_until_shown(&mut self) {}

    /// The time between refreshes of the screen, if it is known.
    fn refresh_period(&self) -> Option<Duration>;

    /// Brings what the window system has drawn into such an image, if it can.
    fn fetch(&mut self, _image: &mut Image) {}

    /// The colours of a colour-index window's pixel values.
    fn palette(&mut self) -> Option<Vec<[u8; 3]>> {
        None
    }
}
