//! Textures.

mod compressed;
mod images;
mod objects;
mod units;

pub use compressed::*;
pub use images::*;
pub use objects::*;
pub use units::*;
