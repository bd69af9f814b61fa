//! The GLSL compiler: text in, programs and their interfaces out. It knows no GL state.
//!
//! It compiles GLSL 1.10 to 3.30 and GLSL ES 1.00 and 3.00. [`compile`] and [`link`] are `glCompileShader` and
//! `glLinkProgram`.

#![forbid(unsafe_code)]
#![allow(dead_code)]

mod arithmetic;
mod bounds;
mod builtin;
mod dialect;
mod interface;
mod log;
mod module;
mod names;
mod options;
mod parse;
mod preprocess;
mod source;
mod stage;
mod syntax;
mod token;
mod types;

pub use dialect::Version;
pub use interface::{
    Attribute, Bindings, Capture, ColorSlot, FragmentOutput, Program, Sampler, StateVector, Uniform, UniformBlock,
    UniformElement, UniformStorage,
};
pub use log::{Diagnostic, Log, Position, Severity};
pub use options::{Extensions, Limits, Options};
pub use stage::Stage;
pub use types::{BasicType, Dimension, Numeric, SamplerType, Scalar};

/// A shader that has compiled. Any number of programs may link it, on any thread.
#[derive(Debug)]
pub struct Shader {
    stage: Stage,
    log: Log,
}

impl Shader {
    pub fn stage(&self) -> Stage {
        self.stage
    }

    /// Its warnings.
    pub fn log(&self) -> &Log {
        &self.log
    }
}

/// Compiles the strings of `glShaderSource`, which are read as one text and may hold any bytes.
pub fn compile(stage: Stage, strings: &[&[u8]], options: &Options) -> Result<Shader, Log> {
    let mut session = dialect::Session::new(stage, options);
    let mut text = Default::default();
    let outcome = (|| {
        text = source::join(strings)?;
        let tokens = preprocess::preprocess(&text, &mut session)?;
        parse::parse(&tokens, &mut session)
    })();
    match outcome {
        Ok(_) => Ok(Shader { stage, log: session.lines.log(&text, session.warnings, None) }),
        Err(error) => Err(session.lines.log(&text, session.warnings, Some(*error))),
    }
}

/// Links shaders, of which a stage may have several or none.
pub fn link(_shaders: &[&Shader], _bindings: &Bindings, _options: &Options) -> Result<Program, Log> {
    let error = log::message(None, format_args!("this build has no linker"));
    Err(source::LineNumbers::default().log(&[], log::Warnings::default(), Some(*error)))
}
