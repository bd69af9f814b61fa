//! Reads any string of bytes as a GL program, and runs it.
//!
//! The program makes every mistake that it may: wrong enumerants, extreme numbers, commands out of place. It keeps only
//! the promises that the library cannot check, and those exactly: its memory ends at an inaccessible page.
//! `FUZZ_TRACE=1` prints each call before it is made.

/// Calls an entry point, having evaluated and traced its arguments.
macro_rules! gl {
    ($function:ident($($argument:expr),*)) => { gl!(@bind $function [] $($argument,)*) };
    (@bind $function:ident [$($bound:ident)*] $next:expr, $($rest:expr,)*) => {{
        let argument = $next;
        gl!(@bind $function [$($bound)* argument] $($rest,)*)
    }};
    (@bind $function:ident [$($bound:ident)*]) => {{
        $crate::program::trace(stringify!($function), &[$(&$bound),*]);
        #[allow(unused_unsafe)]
        // SAFETY: every pointer comes from `Program`, sized by the other arguments and the state.
        let _ = unsafe { $function($($bound),*) };
    }};
}

mod arrays;
mod choices;
mod geometry;
mod images;
mod layers;
mod memory;
mod objects;
mod pixels;
mod shaders;
mod state;
mod textures;

use std::fmt::Debug;
use std::ptr::null_mut;
use std::sync::LazyLock;

use relicgl::*;

type Step = fn(&mut Program);

/// State and geometry come more than once, since they combine with everything else.
const TOPICS: &[&[Step]] = &[
    arrays::STEPS,
    geometry::DRAWING,
    geometry::DRAWING,
    geometry::STEPS,
    layers::STEPS,
    objects::STEPS,
    pixels::IMAGING,
    pixels::STEPS,
    pixels::STEPS,
    shaders::STEPS,
    shaders::STEPS,
    state::STEPS,
    state::SWITCHES,
    state::SWITCHES,
    textures::STEPS,
    textures::STEPS,
];

struct Program<'a> {
    /// The bytes that have yet to decide something.
    input: &'a [u8],
    /// Everything lent to the library, which may keep using it until the contexts are destroyed.
    mappings: Vec<memory::Mapping>,
    /// They share their objects.
    contexts: [OSMesaContext; 2],
    format: GLenum,
    /// How many elements each vertex array in client memory has.
    array_length: GLsizei,
    has_client_arrays: bool,
}

pub fn run(input: &[u8]) {
    let mut program = Program {
        input,
        mappings: Vec::new(),
        contexts: [null_mut(); 2],
        format: 0,
        array_length: 0,
        has_client_arrays: false,
    };
    program.start();
    while !program.input.is_empty() {
        program.step();
    }
    gl!(glFinish());
    for context in program.contexts {
        gl!(OSMesaDestroyContext(context));
    }
}

impl Program<'_> {
    fn start(&mut self) {
        let format =
            self.pick(&[OSMESA_RGBA, OSMESA_BGRA, OSMESA_ARGB, OSMESA_RGB, OSMESA_RGB_565, OSMESA_COLOR_INDEX]);
        let (depth, stencil, accum) = self.pick(&[(24, 8, 16), (24, 8, 16), (16, 0, 0), (0, 0, 0), (32, 8, 0)]);
        let first = OSMesaCreateContextExt(format, depth, stencil, accum, null_mut());
        self.contexts = [first, OSMesaCreateContextExt(format, 24, 8, 16, first)];
        assert!(!self.contexts.contains(&null_mut()));
        self.format = format;
        self.array_length = self.pick(&[4, 9, 40, 40, 40, 1100]);
        self.make_current();
    }

    fn make_current(&mut self) {
        let context = self.contexts[self.below(2)];
        let (width, height) = self.pick(&[(32, 32), (33, 35), (7, 70), (1, 1), (61, 3), (64, 64), (259, 131)]);
        let (r#type, pixel_size) = match self.format {
            OSMESA_COLOR_INDEX => (GL_UNSIGNED_BYTE, 1),
            OSMESA_RGB_565 => (GL_UNSIGNED_SHORT_5_6_5, 2),
            OSMESA_RGB => (GL_UNSIGNED_BYTE, 3),
            _ => (GL_UNSIGNED_BYTE, 4),
        };
        gl!(OSMesaMakeCurrent(context, self.bytes(width * height * pixel_size), r#type, width, height));
    }

    fn step(&mut self) {
        let topic = self.pick(TOPICS);
        self.pick(topic)(self);
    }
}

fn trace(function: &str, arguments: &[&dyn Debug]) {
    static IS_WANTED: LazyLock<bool> = LazyLock::new(|| std::env::var_os("FUZZ_TRACE").is_some());
    if *IS_WANTED {
        eprintln!("{function}{arguments:?}");
    }
}

/// A state variable, unless it cannot be asked for just now.
fn integer(pname: GLenum) -> Option<GLint> {
    let mut value = -1;
    // SAFETY: only single values are asked for.
    unsafe { glGetIntegerv(pname, &raw mut value) };
    (value >= 0).then_some(value)
}
