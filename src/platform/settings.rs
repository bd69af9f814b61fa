//! The `RELICGL_*` environment variables, read once, when the library is first used.

use std::io::Write;
use std::path::PathBuf;

use once_cell::sync::Lazy;

/// The most threads that draw at once, the program's own included.
pub const MAX_THREADS: usize = 64;
/// The largest width or height of any image or viewport.
pub const MAX_DIMENSION: usize = 16384;

/// The widest vector instructions that the kernels may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum VectorLimit {
    Baseline,
    Sse42,
    Avx2,
    Best,
}

/// When shaders get generated code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeGeneration {
    Never,
    /// Once it would pay.
    Lazy,
    /// At their first use.
    Eager,
}

pub struct Settings {
    pub debug: bool,
    /// Whether a swap waits for the interval that the program has set.
    pub vsync: bool,
    /// The size of the context that a thread gets without asking for one.
    pub implicit_size: (usize, usize),
    pub vector_limit: VectorLimit,
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "only x86-64 has a code generator"))]
    pub code_generation: CodeGeneration,
    pub threads: Option<usize>,
    pub capture_folder: Option<PathBuf>,
    pub extension_filter: Option<String>,
    /// The version of desktop OpenGL to report, as major and minor.
    pub version: Option<(i32, i32)>,
    /// Whether GLSL may have the mistakes that some drivers accept.
    pub lenient: bool,
}

pub fn settings() -> &'static Settings {
    static SETTINGS: Lazy<Settings> = Lazy::new(|| Settings {
        debug: read("RELICGL_DEBUG", "0 or 1", parse_switch).unwrap_or(false),
        vsync: read("RELICGL_VSYNC", "0 or 1", parse_switch).unwrap_or(true),
        implicit_size: read("RELICGL_SIZE", "WIDTHxHEIGHT, each from 1 to 16384", parse_size).unwrap_or((640, 480)),
        vector_limit: read("RELICGL_SIMD", "sse2, sse4.2, avx2, avx512 or neon", parse_vector_limit)
            .unwrap_or(VectorLimit::Best),
        code_generation: read("RELICGL_JIT", "0, 1 or eager", parse_code_generation).unwrap_or(CodeGeneration::Lazy),
        threads: read("RELICGL_THREADS", "a number from 1 to 64", |text| parse_count(text, MAX_THREADS)),
        capture_folder: std::env::var_os("RELICGL_CAPTURE").filter(|path| !path.is_empty()).map(PathBuf::from),
        extension_filter: std::env::var("RELICGL_EXTENSIONS").ok().filter(|filter| !filter.is_empty()),
        version: read("RELICGL_VERSION", "a version of OpenGL, such as 1.5 or 2.1", parse_version),
        lenient: read("RELICGL_LENIENT", "0 or 1", parse_switch).unwrap_or(false),
    });
    &SETTINGS
}

/// Prints one line to standard error, in one write, and survives its being closed.
pub fn warn(message: std::fmt::Arguments) {
    let _uncancellable = super::cancellation::Uncancellable::enter();
    let _ = std::io::stderr().write_all(format!("relicgl: {message}\n").as_bytes());
}

/// Prints one line if `RELICGL_DEBUG` asks for explanations.
pub fn explain(message: std::fmt::Arguments) {
    if settings().debug {
        warn(message);
    }
}

fn read<T>(name: &str, expected: &str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
    let text = std::env::var_os(name).filter(|text| !text.is_empty())?;
    let value = text.to_str().and_then(parse);
    if value.is_none() {
        warn(format_args!("{name} must be {expected}, not {text:?}; using the default"));
    }
    value
}

fn parse_switch(text: &str) -> Option<bool> {
    match text {
        "0" => Some(false),
        "1" => Some(true),
        _ => None,
    }
}

fn parse_count(text: &str, most: usize) -> Option<usize> {
    text.parse().ok().filter(|count| (1..=most).contains(count))
}

fn parse_size(text: &str) -> Option<(usize, usize)> {
    let (width, height) = text.split_once('x')?;
    Some((parse_count(width, MAX_DIMENSION)?, parse_count(height, MAX_DIMENSION)?))
}

fn parse_version(text: &str) -> Option<(i32, i32)> {
    match *text.as_bytes() {
        [major @ b'1'..=b'4', b'.', minor @ b'0'..=b'6'] if minor <= b"5136"[usize::from(major - b'1')] => {
            Some(((major - b'0').into(), (minor - b'0').into()))
        }
        _ => None,
    }
}

fn parse_vector_limit(text: &str) -> Option<VectorLimit> {
    match text {
        "sse2" => Some(VectorLimit::Baseline),
        "sse4.2" | "sse4_2" | "sse42" => Some(VectorLimit::Sse42),
        "avx2" => Some(VectorLimit::Avx2),
        "avx512" | "neon" => Some(VectorLimit::Best),
        _ => None,
    }
}

fn parse_code_generation(text: &str) -> Option<CodeGeneration> {
    match text {
        "0" => Some(CodeGeneration::Never),
        "1" => Some(CodeGeneration::Lazy),
        "eager" => Some(CodeGeneration::Eager),
        _ => None,
    }
}
