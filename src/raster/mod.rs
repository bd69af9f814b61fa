//! From window-space primitives to fragments (sections 3.3 to 3.7).
//!
//! A [`Painter`] sorts primitives into bands of rows, in a batch of bounded size. The [`Renderer`] has full batches
//! drawn by the workers while the program goes on; each band belongs to one thread. Points, lines and triangles all
//! become convex shapes with exact integer edges, set up eight at a time, and one scanner turns shapes into blocks of
//! fragments. A multisampled band is drawn once for each sample.

mod band;
mod batch;
mod crew;
mod figures;
mod line;
mod painter;
mod point;
mod rectangle;
mod renderer;
mod rows;
mod scan;
mod shape;
mod state;
mod triangle;
mod vertex;

pub use batch::Clear;
pub use painter::Painter;
pub use rectangle::Fragments;
pub use renderer::Renderer;
pub use state::*;
pub use vertex::*;
