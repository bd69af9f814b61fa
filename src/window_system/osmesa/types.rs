//! The C types of OSMesa. The header's typedefs are generated from this file.

#[allow(non_camel_case_types)]
pub struct osmesa_context;
pub type OSMesaContext = *mut osmesa_context;
pub type OSMESAproc = Option<unsafe extern "system" fn()>;
