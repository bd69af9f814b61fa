//! The parts of ARB_imaging that keep data or look beyond one pixel (OpenGL 1.5, sections 3.6.3 and 3.6.5).

mod convolution;
mod float_image;
mod statistics;

pub(super) use convolution::Ring;
pub use convolution::{Border, Convolution, Filter};
pub use float_image::FloatImage;
pub(super) use statistics::record_statistics;
pub use statistics::{Histogram, Minmax};
