//! OSMesa: contexts that draw straight into the program's memory.

pub mod constants;
mod context;
pub mod entry_points;
mod failure;
mod target;
mod types;
