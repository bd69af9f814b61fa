//! OpenGL's vocabulary: its types, its constants, and the extensions that are advertised.

pub mod extensions;
mod types;

pub use constants::*;
pub use types::*;

#[allow(non_upper_case_globals)]
mod constants {
    use super::GLenum;

    include!(concat!(env!("OUT_DIR"), "/constants.rs"));
}

#[allow(non_upper_case_globals)]
pub mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}

#[allow(non_upper_case_globals)]
pub mod glx {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

#[cfg(windows)]
pub mod wgl {
    include!(concat!(env!("OUT_DIR"), "/wgl_constants.rs"));
}

/// Displays an enumerant by its name where that is unambiguous, and otherwise as a number.
pub struct Named(pub GLenum);

impl std::fmt::Display for Named {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let number = format!("0x{:04X}", self.0);
        let mut rows = include_str!(concat!(env!("OUT_DIR"), "/constant_names.txt")).lines();
        formatter.write_str(rows.find_map(|row| row.strip_prefix(&number)?.strip_prefix(' ')).unwrap_or(&number))
    }
}
