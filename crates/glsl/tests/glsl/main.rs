//! The compiler, through its public interface. Programs run on the scalar evaluator.

mod damaged;
mod errors;
mod interfaces;
mod lenient;
mod limits;
mod memory;
mod mutation;
mod random;
mod support;
mod values;
