//! `--info`: asks the library about itself, through the context that it gives any thread that has none.

use std::ffi::{CStr, c_char, c_int, c_uint};
use std::path::Path;

use libloading::Library;

use crate::options::Setting;

const STRINGS: [(&str, c_uint); 4] =
    [("GL_VENDOR", 0x1F00), ("GL_RENDERER", 0x1F01), ("GL_VERSION", 0x1F02), ("GL_SHADING_LANGUAGE_VERSION", 0x8B8C)];
const GL_EXTENSIONS: c_uint = 0x1F03;

const LIMITS: [(&str, c_uint); 22] = [
    ("GL_MAX_VIEWPORT_DIMS", 0x0D3A),
    ("GL_MAX_TEXTURE_SIZE", 0x0D33),
    ("GL_MAX_3D_TEXTURE_SIZE", 0x8073),
    ("GL_MAX_CUBE_MAP_TEXTURE_SIZE", 0x851C),
    ("GL_MAX_RENDERBUFFER_SIZE", 0x84E8),
    ("GL_MAX_SAMPLES", 0x8D57),
    ("GL_MAX_TEXTURE_UNITS", 0x84E2),
    ("GL_MAX_LIGHTS", 0x0D31),
    ("GL_MAX_CLIP_PLANES", 0x0D32),
    ("GL_MAX_MODELVIEW_STACK_DEPTH", 0x0D36),
    ("GL_MAX_ATTRIB_STACK_DEPTH", 0x0D35),
    ("GL_MAX_LIST_NESTING", 0x0B31),
    ("GL_MAX_EVAL_ORDER", 0x0D30),
    ("GL_MAX_PIXEL_MAP_TABLE", 0x0D34),
    ("GL_MAX_DRAW_BUFFERS", 0x8824),
    ("GL_MAX_VERTEX_ATTRIBS", 0x8869),
    ("GL_MAX_TEXTURE_IMAGE_UNITS", 0x8872),
    ("GL_MAX_VARYING_FLOATS", 0x8B4B),
    ("GL_MAX_VERTEX_UNIFORM_COMPONENTS", 0x8B4A),
    ("GL_MAX_UNIFORM_BLOCK_SIZE", 0x8A30),
    ("GL_MAX_ARRAY_TEXTURE_LAYERS", 0x88FF),
    ("GL_MAX_GEOMETRY_OUTPUT_VERTICES", 0x8DE0),
];

struct Gl {
    get_string: unsafe extern "system" fn(c_uint) -> *const c_char,
    get_integers: unsafe extern "system" fn(c_uint, *mut c_int),
    get_procedure: unsafe extern "system" fn(*const c_char) -> Option<unsafe extern "system" fn() -> *const c_char>,
    _library: Library,
}

impl Gl {
    fn load(path: &Path) -> Result<Self, libloading::Error> {
        // SAFETY: the types are OpenGL's, and the library outlives the pointers.
        unsafe {
            let library = Library::new(path)?;
            Ok(Self {
                get_string: *library.get("glGetString")?,
                get_integers: *library.get("glGetIntegerv")?,
                get_procedure: *library.get("OSMesaGetProcAddress")?,
                _library: library,
            })
        }
    }

    fn string(&self, name: c_uint) -> String {
        // SAFETY: the result is null or a static C string.
        unsafe { (self.get_string)(name).as_ref().map(|text| CStr::from_ptr(text).to_string_lossy().into()) }
            .unwrap_or_default()
    }

    fn executor(&self) -> String {
        // SAFETY: the function of that name takes nothing, and returns a static C string.
        unsafe { (self.get_procedure)(c"relicglDescribeExecutor".as_ptr()).map(|describe| CStr::from_ptr(describe())) }
            .map_or_else(String::new, |text| text.to_string_lossy().into())
    }

    fn integer(&self, name: c_uint) -> c_int {
        let mut values = [0; 2];
        // SAFETY: no limit has more than two values.
        unsafe { (self.get_integers)(name, values.as_mut_ptr()) };
        values[0]
    }
}

pub fn report(library: &Path, settings: &[Setting]) -> Result<String, String> {
    for (name, value) in settings {
        // SAFETY: the launcher has one thread.
        unsafe { std::env::set_var(name, value) };
    }
    let gl = Gl::load(library).map_err(|error| format!("cannot load {}: {error}", library.display()))?;
    let renderer = gl.string(STRINGS[1].1);
    let vector_level = renderer.split(['(', ')']).nth(1).unwrap_or("unknown");

    let mut rows = vec![("Library", library.display().to_string()), ("Vector level", vector_level.into())];
    rows.push(("Shader executor", gl.executor()));
    rows.extend(STRINGS.map(|(label, name)| (label, gl.string(name))));
    rows.extend(LIMITS.map(|(label, name)| (label, gl.integer(name).to_string())));
    // What the version lacks has no value.
    rows.retain(|(_, value)| !matches!(value.as_str(), "" | "0"));
    let table: String = rows.iter().map(|(label, value)| format!("{:34}{value}\n", format!("{label}:"))).collect();
    let extensions: String = gl.string(GL_EXTENSIONS).split_whitespace().map(|name| format!("    {name}\n")).collect();
    Ok(format!("{table}GL_EXTENSIONS:\n{extensions}"))
}
