//! The storage of colour tables and convolution filters.

use crate::platform::memory::{OutOfMemory, check_not_short, zeroed_vec};
use crate::surface::Channels;

/// RGBA floats, each in the form that [`Channels::expand`] gives.
#[derive(Clone, Debug, PartialEq)]
pub struct FloatImage {
    channels: Channels,
    width: usize,
    height: usize,
    pixels: Vec<[f32; 4]>,
}

impl Default for FloatImage {
    fn default() -> Self {
        Self { channels: Channels::Rgba, width: 0, height: 0, pixels: Vec::new() }
    }
}

impl FloatImage {
    /// Transparent black.
    pub fn new(channels: Channels, width: usize, height: usize) -> Result<Self, OutOfMemory> {
        check_not_short()?;
        let mut pixels = zeroed_vec(width.checked_mul(height).ok_or(OutOfMemory)?)?;
        pixels.fill(channels.expand([0.0; 4], 0.0, 1.0));
        Ok(Self { channels, width, height, pixels })
    }

    pub fn channels(&self) -> Channels {
        self.channels
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn pixels(&self) -> &[[f32; 4]] {
        &self.pixels
    }

    pub(in crate::pixel) fn pixels_mut(&mut self) -> &mut [[f32; 4]] {
        &mut self.pixels
    }

    /// Whether a table or filter acts on a component, or lets it pass (tables 3.13 and 3.14).
    pub(in crate::pixel) fn affects(&self, component: usize) -> bool {
        self.channels.expand([true; 4], false, false)[component]
    }
}
