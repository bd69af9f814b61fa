//! Finding the library, and pointing the dynamic linker at it.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use crate::options::Setting;

const LIBRARY: &str = "libGL.so.1";

pub struct Installation {
    folder: PathBuf,
    /// The library for 32-bit programs, if it was built.
    narrow_folder: Option<PathBuf>,
}

impl Installation {
    /// The launcher is `PREFIX/bin/relicgl`, and the library in `PREFIX/lib/relicgl` or, as built, in `PREFIX/lib`.
    pub fn find() -> Result<Self, String> {
        let launcher = env::current_exe().map_err(|error| format!("cannot find the launcher's own file: {error}"))?;
        let prefix = launcher.ancestors().nth(2).unwrap_or(Path::new("/"));
        let holding_library = |folder: &str| Some(prefix.join(folder)).filter(|folder| folder.join(LIBRARY).exists());
        let layout =
            |(wide, narrow)| Some(Self { folder: holding_library(wide)?, narrow_folder: holding_library(narrow) });
        let found = [("lib/relicgl", "lib32/relicgl"), ("lib", "lib32")].into_iter().find_map(layout);
        found.ok_or_else(|| format!("cannot find {LIBRARY} in {0}/lib/relicgl or {0}/lib", prefix.display()))
    }

    pub fn gl_path(&self) -> PathBuf {
        self.folder.join(LIBRARY)
    }

    /// The search path serves every name of the library. Preloading also outranks a program's own run path, and by
    /// its full name survives a wrapper script that replaces the search path.
    pub fn loader_settings(&self) -> Result<[Setting; 3], String> {
        let folders = [&self.folder].into_iter().chain(&self.narrow_folder);
        let search_path =
            env::join_paths(folders).map_err(|_| format!("{} must have no colon in it", self.folder.display()))?;
        // The bare name lets each program find the library of its width, and `LD_PRELOAD` cannot hold a space.
        let needs_search = self.narrow_folder.is_some() || self.folder.as_os_str().as_encoded_bytes().contains(&b' ');
        let preload = if needs_search { LIBRARY.into() } else { self.gl_path().into() };
        // AddressSanitizer stops if any library is preloaded, for fear that it replaces `malloc`. Ours does not.
        let sanitizer = prepended("ASAN_OPTIONS", "verify_asan_link_order=0".into());
        Ok([prepended("LD_LIBRARY_PATH", search_path), prepended("LD_PRELOAD", preload), sanitizer])
    }
}

fn prepended(name: &'static str, mut list: OsString) -> Setting {
    if let Some(rest) = env::var_os(name).filter(|rest| !rest.is_empty()) {
        list.extend([":".into(), rest]);
    }
    (name, list)
}
