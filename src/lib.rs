//! A drop-in software OpenGL 1.5. The public interface is the C one: see `include/GL`.
//!
//! Each module uses only those declared after it; `docs/architecture.md` describes the layers.

mod pixel;

mod surface;

mod simd;

#[allow(unsafe_code)]
mod platform;
