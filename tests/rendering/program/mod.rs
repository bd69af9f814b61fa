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
mod contexts;
mod geometry;
mod grammar;
mod images;
mod introspection;
mod layers;
mod memory;
mod objects;
mod pixels;
mod results;
mod shaders;
mod state;
mod storage;
mod textures;

use std::fmt::Debug;
use std::hash::{DefaultHasher, Hasher};
use std::sync::LazyLock;

use relicgl::*;

type Step = fn(&mut Program);

/// State and geometry come more than once, since they combine with everything else.
const TOPICS: &[&[Step]] = &[
    arrays::STEPS,
    geometry::DRAWING,
    geometry::DRAWING,
    geometry::STEPS,
    grammar::STEPS,
    introspection::STEPS,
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
    storage::STEPS,
    textures::STEPS,
    textures::STEPS,
];

struct Program<'a> {
    /// The bytes that have yet to decide something.
    input: &'a [u8],
    /// Everything lent to the library, which may keep using it until the contexts are destroyed.
    mappings: Vec<memory::Mapping>,
    contexts: contexts::Contexts,
    /// How many elements each vertex array in client memory has.
    array_length: GLsizei,
    has_client_arrays: bool,
    /// The last few that were made, some of which may have been deleted.
    syncs: [GLsync; 3],
    results: DefaultHasher,
    has_used_shaders: bool,
}

/// If the program used shaders, returns a hash of what it drew and recorded, which every executor must give.
pub fn run(mut input: &[u8]) -> Option<u64> {
    let [api, format, depth, length] = [(); 4].map(|()| usize::from(input.split_off_first().copied().unwrap_or(0)));
    let mut program = Program {
        input,
        mappings: Vec::new(),
        contexts: contexts::Contexts::new(api, format, depth),
        array_length: [4, 9, 40, 40, 40, 1100][length % 6],
        has_client_arrays: false,
        syncs: [std::ptr::null_mut(); 3],
        results: DefaultHasher::new(),
        has_used_shaders: false,
    };
    program.make_current();
    while !program.input.is_empty() {
        program.step();
    }
    program.note_results();
    gl!(glFinish());
    program.contexts.destroy();
    program.has_used_shaders.then(|| program.results.finish())
}

impl Program<'_> {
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
