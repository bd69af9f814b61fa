//! The GLSL compiler: text in, programs and their interfaces out. It knows no GL state.
//!
//! It compiles GLSL 1.10 to 3.30 and GLSL ES 1.00 and 3.00. [`compile`] and [`link`] are `glCompileShader` and
//! `glLinkProgram`.

#![forbid(unsafe_code)]

mod arithmetic;
mod bounds;
mod builtin;
mod call_graph;
mod check;
mod dialect;
mod interface;
mod link;
mod log;
mod lower;
mod module;
mod names;
mod options;
mod parse;
mod preprocess;
#[cfg(test)]
mod snapshots;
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
pub use types::{BasicType, Numeric, SamplerType, Scalar};

/// A shader that has compiled. Any number of programs may link it, on any thread.
#[derive(Debug)]
pub struct Shader {
    module: module::Module,
    log: Log,
}

impl Shader {
    pub fn stage(&self) -> Stage {
        self.module.stage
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
        text = source::join(strings, &mut session.room)?;
        let unit = parse::parse(&preprocess::preprocess(&text, &mut session)?, &mut session)?;
        check::check(&unit, &mut session)
    })();
    match outcome {
        Ok(module) => Ok(Shader { module, log: session.lines.log(&text, session.warnings, None) }),
        Err(error) => Err(session.lines.log(&text, session.warnings, Some(*error))),
    }
}

/// Links shaders, of which a stage may have several or none.
pub fn link(shaders: &[&Shader], bindings: &Bindings, options: &Options) -> Result<Program, Log> {
    let modules: Vec<_> = shaders.iter().map(|shader| &shader.module).collect();
    let mut warnings = log::Warnings { messages: Vec::new(), lenient: options.lenient };
    let outcome = link::link(&modules, bindings, options, &mut warnings);
    let lines = source::LineNumbers::default();
    match outcome {
        Ok(program) => Ok(Program { log: lines.log(&[], warnings, None), ..program }),
        Err(error) => Err(lines.log(&[], warnings, Some(*error))),
    }
}
