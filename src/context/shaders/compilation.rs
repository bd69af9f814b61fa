//! Compiling, linking and validating. No lock is held while the compiler runs.

use std::sync::Arc;

use relicgl_glsl::{Extensions, Log, Options};

use super::{Executable, LIMITS};
use crate::context::prelude::*;
use crate::platform::memory::{OutOfMemory, check_headroom};
use crate::platform::settings::{explain, settings};

impl Context {
    fn compiler_options(&self) -> Options {
        let (profile, language) = (self.profile, self.profile.shading_language());
        Options {
            desktop_version: language.filter(|_| !profile.is_es()),
            // ARB_ES3_compatibility brings this name, as OpenGL ES itself does.
            es_version: profile.has(GL_MAX_ELEMENT_INDEX).then_some(300),
            compatibility: profile.is_compatibility(),
            extensions: Extensions::from_names(self.extension_names()),
            lenient: settings().lenient,
            optimise: true,
            limits: LIMITS,
        }
    }

    pub fn compile_shader(&mut self, name: GLuint) -> GlResult {
        let (stage, source) = self.shader_objects().shader(name).map(|it| (it.stage, it.source.clone()))?;
        check_headroom()?;
        // A shader that was never given a source fails, whereas an empty one compiles.
        let outcome =
            source.map_or(Err(Log::default()), |text| relicgl_glsl::compile(stage, &[&text], &self.compiler_options()));
        check_memory(&outcome)?;
        let log = match &outcome {
            Ok(shader) => shader.log().to_string(),
            Err(log) => self.report_failure(format_args!("{} shader {name} does not compile", stage.name()), log),
        };
        let mut table = self.shader_objects();
        table.shader(name)?.compiled = outcome.ok().map(Arc::new);
        table.object(name).map(|object| object.log = log)
    }

    pub fn link_program(&mut self, name: GLuint) -> GlResult {
        let mut table = self.shader_objects();
        let bindings = Arc::clone(&table.program(name)?.bindings);
        ensure!(!self.transform_feedback.uses_program(name), GL_INVALID_OPERATION, "transform feedback is using it");
        let attached = table.attached(name)?.into_iter();
        let shaders: Result<Vec<_>, _> =
            attached.map(|it| table.shader(it).ok().and_then(|it| it.compiled.clone()).ok_or(it)).collect();
        drop(table);

        check_headroom()?;
        let outcome = shaders.map_err(uncompiled).and_then(|shaders| {
            relicgl_glsl::link(&shaders.iter().map(|it| &**it).collect::<Vec<_>>(), &bindings, &self.compiler_options())
        });
        check_memory(&outcome)?;
        let log = match &outcome {
            Ok(program) => program.log.to_string(),
            Err(log) => self.report_failure(format_args!("program {name} does not link"), log),
        };
        let executable = outcome.ok().map(|linked| Arc::new(Executable::new(linked, bindings.separate_feedback)));
        let mut table = self.shader_objects();
        table.object(name)?.log = log;
        let program = table.program(name)?;
        (program.executable, program.is_validated) = (executable.clone(), false);
        program.wanted_binary = program.wants_binary;
        drop(table);
        // After a failure, a current program goes on drawing as it did.
        if executable.is_some() && self.programs.current_name() == name {
            self.install(executable);
        }
        Ok(())
    }

    /// Many programs never read the log. Returns its text.
    fn report_failure(&mut self, what: std::fmt::Arguments, log: &Log) -> String {
        explain(format_args!("{what}:\n{}", format!("{log:#}").trim_end()));
        self.debug.report_compiler_error(format_args!("{what}: {log}"));
        log.to_string()
    }

    pub fn validate_program(&mut self, name: GLuint) -> GlResult {
        let executable = self.shader_objects().program(name)?.executable.clone();
        let fault = executable.map_or_else(|| Some("the program is not linked".into()), |it| it.sampler_conflict());
        let mut table = self.shader_objects();
        table.program(name)?.is_validated = fault.is_none();
        if let Some(fault) = fault {
            table.object(name)?.log = format!("error: {fault}\n");
        }
        Ok(())
    }
}

/// Running out of memory is an error of the command, which leaves the object as it was.
fn check_memory<T>(outcome: &Result<T, Log>) -> Result<(), OutOfMemory> {
    if outcome.as_ref().is_err_and(|log| log.is_out_of_memory) { Err(OutOfMemory) } else { Ok(()) }
}

fn uncompiled(shader: GLuint) -> Log {
    let (severity, message) =
        (relicgl_glsl::Severity::Error, format!("shader {shader} has not been compiled successfully"));
    Log {
        diagnostics: vec![relicgl_glsl::Diagnostic { severity, position: None, message, source_line: None }],
        ..Log::default()
    }
}
