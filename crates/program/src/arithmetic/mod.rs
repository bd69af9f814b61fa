//! What each operator computes, written once over the primitives of a [`Word`].
//!
//! Constant folding, the work on uniforms and the vector interpreter all use these definitions, so they agree to the
//! bit. Nothing is fused or estimated, and nothing traps. Only the sign and payload of a NaN are left open.

mod operators;
mod transcendental;
mod word;

pub use operators::{Binary, Inner, Operator, Outer, Unary};
pub use word::{Scalar, Word};

pub(crate) const SIGN: u32 = 1 << 31;
