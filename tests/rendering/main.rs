//! Seeded tests of what the library draws and returns, through its entry points alone.

#![allow(unsafe_code)]

mod allocation;
mod coverage;
mod layout;
mod model;
mod same_bytes;
mod support;
mod transfers;
