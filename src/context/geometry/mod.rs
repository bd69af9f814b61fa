//! The commands that give vertices, and what becomes of them when they are not drawn.

mod array_drawing;
mod array_kinds;
mod array_objects;
mod array_reading;
mod arrays;
mod elements;
mod evaluators;
mod immediate;
mod interleaved;
mod raster_position;
mod render_mode;

pub use array_drawing::{Draw, Indices};
pub use arrays::{Arrays, SavedArrays};
pub use evaluators::{EvaluatorMaps, Grids, MapDefinition};
pub use immediate::{Immediate, VertexCommand, generic_index, texture_unit};
pub use raster_position::RasterPosition;
pub use render_mode::RenderModeState;
