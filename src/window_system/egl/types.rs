//! The C types of EGL, and its attribute lists.

use std::ffi::{c_uint, c_void};

pub type EGLBoolean = c_uint;
pub type EGLint = i32;
/// Unsigned in C, which passes it alike. No enumerant reaches the sign bit, so one type serves all the constants.
pub type EGLenum = EGLint;
pub type EGLAttrib = isize;
pub type EGLTime = u64;
pub type EGLDisplay = *mut c_void;
pub type EGLConfig = *mut c_void;
pub type EGLContext = *mut c_void;
pub type EGLSurface = *mut c_void;
pub type EGLSync = *mut c_void;
pub type EGLImage = *mut c_void;
pub type EGLDeviceEXT = *mut c_void;

/// The names and values of a list. They are read as needed, so that nothing after a bad one is touched.
pub trait Attributes: Iterator<Item = (EGLint, EGLint)> {}

impl<I: Iterator<Item = (EGLint, EGLint)>> Attributes for I {}
