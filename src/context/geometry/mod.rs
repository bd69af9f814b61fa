//! The commands that give vertices, and what becomes of them when they are not drawn.

mod array_drawing;
mod array_reading;
mod arrays;
mod evaluators;
mod immediate;
mod interleaved;
mod raster_position;
mod render_mode;

pub use array_drawing::Indices;
pub use array_reading::ClientMemory;
pub use arrays::Arrays;
pub use evaluators::{EvaluatorMaps, Grids, MapDefinition};
pub use immediate::{Immediate, VertexCommand, texture_unit};
pub use raster_position::RasterPosition;
pub use render_mode::RenderModeState;
