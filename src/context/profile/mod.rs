//! What each version and API has, and which of them a program gets.

mod table;

pub use table::{Api, PROFILES, Profile, Version};

use crate::api::extensions;

impl Profile {
    /// The latest of an API, which serves a program that asks for any version up to its own.
    pub fn latest(api: Api) -> Option<&'static Self> {
        PROFILES.iter().filter(|profile| profile.api == api).max_by_key(|profile| profile.version)
    }

    /// What a program gets that asks for nothing in particular.
    pub fn usual() -> &'static Self {
        Self::latest(Api::Compatibility).expect("the table has a compatibility profile")
    }
}

impl Version {
    /// Desktop OpenGL has profiles from this version on.
    pub const FIRST_WITH_PROFILES: Self = Self(3, 2);

    /// Whether any specification defines it.
    pub fn exists_in(self, api: Api) -> bool {
        let last_minors: &[i32] = if api == Api::Es { &[1, 0, 2] } else { &[5, 1, 3, 6] };
        (1..).zip(last_minors).any(|(major, &last)| self.0 == major && (0..=last).contains(&self.1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extensions_are_listed_once_and_oldest_first() {
        let names = Profile::usual().extension_names();
        let place = |name| names.iter().position(|&other| other == name).unwrap();
        let by_age = ["GL_EXT_abgr", "GL_ARB_multitexture", "GL_ARB_vertex_buffer_object", "GL_KHR_debug"];
        assert!(by_age.map(place).is_sorted());
        assert!(names.iter().enumerate().all(|(index, name)| place(name) == index));
    }
}
