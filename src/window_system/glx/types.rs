//! The C types of GLX. The header's typedefs are generated from this file.
#![allow(non_camel_case_types)]

use crate::platform::x11::XID;

pub struct __GLXcontextRec;
pub struct __GLXFBConfigRec;

pub type GLXContext = *mut __GLXcontextRec;
pub type GLXFBConfig = *mut __GLXFBConfigRec;
pub type GLXDrawable = XID;
pub type GLXWindow = XID;
pub type GLXPixmap = XID;
pub type GLXPbuffer = XID;
pub type __GLXextFuncPtr = Option<unsafe extern "system" fn()>;
