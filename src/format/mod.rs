//! How stored pixels lie in memory, and what their bits stand for.
//!
//! A [`Format`] is a row of one table. The pixel converter and the [`Codec`] both follow it, so a new format is a row.

mod channels;
mod codec;
mod component;
mod small_floats;
pub mod srgb;
mod table;
#[cfg(test)]
mod tests;

pub use channels::Channels;
pub use codec::{Codec, clamp_signed};
pub use component::{Component, ComponentLoop};
pub use small_floats::{
    decode_half_at, decode_shared_exponent, decode_unsigned_float, encode_half, encode_shared_exponent,
    encode_unsigned_float,
};
pub use table::{Aspect, Field, Format, Number};

const _: () = assert!(cfg!(target_endian = "little"), "fields are located by their bit offset in little-endian words");
