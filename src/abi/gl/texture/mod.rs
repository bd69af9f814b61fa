//! Textures.

mod compressed;
mod images;
mod objects;
mod samplers;
mod storage;
mod units;

pub use compressed::*;
pub use images::*;
pub use objects::*;
pub use samplers::*;
pub use storage::*;
pub use units::*;
