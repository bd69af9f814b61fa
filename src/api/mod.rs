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

mod names {
    include!(concat!(env!("OUT_DIR"), "/constant_names.rs"));
}

/// Displays an enumerant by its name where that is unambiguous, and otherwise as a number.
pub struct Named(pub GLenum);

impl std::fmt::Display for Named {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        // Some programs make the same error in every frame, so this is quick.
        match names::ENDS.binary_search_by_key(&self.0, |&(value, _)| value) {
            Ok(index) => {
                let start = index.checked_sub(1).map_or(0, |previous| names::ENDS[previous].1);
                formatter.write_str(&names::TEXT[start as usize..names::ENDS[index].1 as usize])
            }
            Err(_) => write!(formatter, "{:#06X}", self.0),
        }
    }
}
