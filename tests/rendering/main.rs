//! Seeded tests of what the library draws and returns, through its entry points alone.

#![allow(unsafe_code)]

mod allocation;
#[cfg(unix)]
mod any_program;
mod coverage;
mod depth_only;
mod direct_writes;
mod internal_formats;
mod layout;
mod malloc;
mod model;
mod pinned;
#[cfg(unix)]
mod program;
mod random_shaders;
mod same_bytes;
mod support;
mod transfers;
