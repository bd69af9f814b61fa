//! Images on their way between client memory, stored images and fragments (OpenGL 1.5, sections 3.6 and 4.3).
//!
//! Every command that moves pixels names a [`Source`], a [`Transfer`] and a [`Destination`], and calls [`convert`]:
//!
//! ```text
//! let image = ClientImage::new(format, &unpack, width, height)?;   // `bytes` is `image.byte_range()` of the client's
//! let source = Source::client(&image, bytes, 0);                   // or Source::stored, Source::floats
//! let destination = Destination::stored(level.layer_mut(0), x, y); // or Destination::client, Destination::floats
//! convert(source, &transfer, destination)?;                        // &Transfer::NONE for a plain conversion
//! ```
//!
//! A 3D image is converted a slice at a time, and a depth-stencil image in two steps
//! ([`ClientImage::stencil_part`]). A consumer that wants rows instead asks a [`Converter`] for a [`Reader`], or
//! makes a [`Rectangle`] of it, which is zoomed and clipped.
//!
//! Both ends reduce to an [`Encoding`]. The converter plans once per call and takes the first of the [`routes`] that
//! applies. The last, [`general`], handles everything and defines the result. `docs/pixel-path.md` has the details.

mod accumulation;
mod bitmap;
mod client;
mod converter;
mod destination;
mod encoding;
mod format;
mod general;
mod imaging;
mod rectangle;
mod routes;
mod scalar;
mod sharing;
mod source;
#[cfg(test)]
mod tests;
mod transfer;

pub use accumulation::Accumulation;
pub use bitmap::Bitmap;
pub use client::{ClientImage, Storage, TooLarge};
pub use converter::{Converter, Reader, convert};
pub use destination::Destination;
pub use encoding::Encoding;
pub use format::{ClientFormat, Components, DataType, Mismatch};
pub use imaging::{Border, Convolution, Filter, FloatImage, Histogram, Minmax};
pub use rectangle::{Axis, Placement, Rectangle, Write, scroll};
pub use source::Source;
pub use transfer::{PixelMaps, ScaleBias, Transfer, TransferModes};

pub use crate::format::Aspect;
