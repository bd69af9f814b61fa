//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

pub const USAGE: &str = "\
Usage: relicgl [OPTION]... PROGRAM [ARGUMENT]...
Runs PROGRAM, and any program that it starts, on relicgl's software OpenGL.

  --debug         explain each error, and each shader that fails, on standard error
  --gl VERSION    offer no later OpenGL than 1.5 or 2.1, say, or claim one above ours
  --lenient       accept the mistakes in GLSL that some drivers accept
  --threads N     draw on at most N threads, from 1 to 64
  --capture DIR   save each frame that is shown as DIR/frame-NNNNNN.png
  --no-vsync      never make a swap wait, whatever interval the program sets
  --info          print the version, vector level, shader executor, limits and extensions
  --version       print the version
  --help          print this

Environment:
  RELICGL_EXTENSIONS   extensions to show, or after '-' to hide: 'none', '-GL_EXT_*'
  RELICGL_JIT          0 to interpret shaders, and never make memory executable
  RELICGL_SIMD         the widest vector instructions to use: sse2, sse4.2, avx2 or avx512

The exit status is PROGRAM's; 126 or 127 if it cannot be run or found; 125 for any other failure.
";

const MAX_THREADS: u32 = 64;

/// An environment variable to set.
pub type Setting = (&'static str, OsString);

pub enum Action {
    Help,
    Version,
    Info,
    Run { program: PathBuf, arguments: Vec<OsString> },
}

pub struct Options {
    pub action: Action,
    pub settings: Vec<Setting>,
}

impl Options {
    /// Options end at the program's name, or at `--`.
    pub fn parse(arguments: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let mut arguments = arguments.peekable();
        let (mut action, mut settings) = (None, Vec::new());
        while let Some(word) = arguments.next_if(|word| word.as_encoded_bytes().starts_with(b"-")) {
            let word = word.into_string().map_err(|word| format!("the option {} is not text", word.display()))?;
            let (name, attached) = word.split_once('=').map_or((&*word, None), |(name, value)| (name, Some(value)));
            let mut value = || {
                let value = attached.map(OsString::from).or_else(|| arguments.next());
                value.filter(|value| !value.is_empty()).ok_or(format!("{name} needs a value"))
            };
            match (name, attached) {
                ("--", None) => break,
                ("--help" | "-h", None) => action = Some(Action::Help),
                ("--version" | "-V", None) => action = Some(Action::Version),
                ("--info", None) => action = Some(Action::Info),
                ("--debug", None) => settings.push(("RELICGL_DEBUG", "1".into())),
                ("--no-vsync", None) => settings.push(("RELICGL_VSYNC", "0".into())),
                ("--lenient", None) => settings.push(("RELICGL_LENIENT", "1".into())),
                ("--gl", _) => settings.push(("RELICGL_VERSION", version(value()?)?)),
                ("--threads", _) => settings.push(("RELICGL_THREADS", thread_count(value()?)?)),
                ("--capture", _) => settings.push(("RELICGL_CAPTURE", capture_folder(value()?)?)),
                _ => return Err(format!("unknown option {word}; try --help")),
            }
        }
        let run = || Some(Action::Run { program: arguments.next()?.into(), arguments: arguments.collect() });
        Ok(Self { action: action.or_else(run).ok_or("no program to run; try --help")?, settings })
    }
}

fn thread_count(value: OsString) -> Result<OsString, String> {
    match value.to_str().and_then(|text| text.parse().ok()) {
        Some(1..=MAX_THREADS) => Ok(value),
        _ => Err(format!("--threads needs a number from 1 to {MAX_THREADS}, not {}", value.display())),
    }
}

fn version(value: OsString) -> Result<OsString, String> {
    const VERSIONS: &str = "1.0 1.1 1.2 1.3 1.4 1.5 2.0 2.1 3.0 3.1 3.2 3.3 4.0 4.1 4.2 4.3 4.4 4.5 4.6";
    match VERSIONS.split(' ').any(|version| value == version) {
        true => Ok(value),
        false => Err(format!("--gl needs a version of OpenGL, such as 1.5 or 2.1, not {}", value.display())),
    }
}

/// Made absolute, since the program may change its working directory.
fn capture_folder(value: OsString) -> Result<OsString, String> {
    let folder = std::fs::create_dir_all(&value).and_then(|()| std::path::absolute(&value));
    folder.map(Into::into).map_err(|error| format!("cannot make the folder {}: {error}", value.display()))
}
