//! Textures.

mod compressed;
mod images;
mod objects;
mod storage;
mod units;

pub use compressed::*;
pub use images::*;
pub use objects::*;
pub use storage::*;
pub use units::*;
