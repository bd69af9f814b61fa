//! The parts of ARB_imaging that keep data or look beyond one pixel (OpenGL 1.5, sections 3.6.3 and 3.6.5).

mod convolution;
mod filter;
mod float_image;
mod histogram_query;
mod statistics;

pub(super) use convolution::Ring;
pub use filter::{Border, Convolution, Filter};
pub use float_image::FloatImage;
pub(super) use statistics::Tally;
pub use statistics::{Histogram, Minmax};
