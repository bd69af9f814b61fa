//! The program objects and parameters of ARB_vertex_program and ARB_fragment_program.

use std::ffi::{CStr, CString};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use parking_lot::Mutex;
use relicgl_assembly::{ENVIRONMENT_PARAMETERS, Error, Extensions, LOCAL_PARAMETERS, Limits, Options, Program, Stage};

use super::LIMITS;
use crate::context::prelude::*;
use crate::context::state::PROGRAM_MATRIX_COUNT;
use crate::platform::memory::{check_headroom, copied_vec};
use crate::vertex::Vec4;

gl_enum!(Stage, "program target" { GL_VERTEX_PROGRAM_ARB => Vertex, GL_FRAGMENT_PROGRAM_ARB => Fragment });

pub struct AssemblyProgram {
    pub(super) name: GLuint,
    stage: Stage,
    /// Count the changes to the text, and to the local parameters.
    pub(super) text_revision: AtomicUsize,
    pub(super) value_revision: AtomicUsize,
    /// Nothing is locked while this is.
    pub(super) contents: Mutex<Contents>,
}

#[derive(Default)]
pub struct Contents {
    pub source: Vec<u8>,
    pub compiled: Option<Arc<Program>>,
    /// As far as any has been set.
    pub locals: Vec<Vec4>,
}

impl AssemblyProgram {
    fn new(name: GLuint, stage: Stage) -> Arc<Self> {
        let (text_revision, value_revision) = Default::default();
        Arc::new(Self { name, stage, text_revision, value_revision, contents: Mutex::default() })
    }

    pub(super) fn compiled(&self) -> Option<Arc<Program>> {
        self.contents.lock().compiled.clone()
    }
}

/// Which of a stage's two sets of parameters a command means.
#[derive(Clone, Copy, PartialEq)]
pub enum Parameters {
    Environment,
    Local,
}

impl Parameters {
    fn range(self, first: GLuint, count: usize) -> GlResult<Range<usize>> {
        let (first, limit) =
            (first as usize, if self == Self::Local { LOCAL_PARAMETERS } else { ENVIRONMENT_PARAMETERS });
        ensure!(first.saturating_add(count) <= limit, GL_INVALID_VALUE, "there are only {limit} such parameters");
        Ok(first..first + count)
    }
}

pub struct StageState {
    pub bound: Arc<AssemblyProgram>,
    /// The program named zero, which is never shared.
    default: Arc<AssemblyProgram>,
    /// As far as any has been set.
    pub environment: Vec<Vec4>,
}

pub struct AssemblyState {
    pub(super) stages: [StageState; 2],
    /// Where the last program string went wrong, if it did.
    pub(super) error_position: Option<usize>,
    error_string: CString,
}

impl Default for AssemblyState {
    fn default() -> Self {
        let stages = [Stage::Vertex, Stage::Fragment].map(|stage| AssemblyProgram::new(0, stage));
        let stages = stages.map(|default| StageState { bound: Arc::clone(&default), default, environment: Vec::new() });
        Self { stages, error_position: None, error_string: CString::default() }
    }
}

impl AssemblyState {
    pub(super) fn stage(&self, target: GLenum) -> GlResult<&StageState> {
        Ok(&self.stages[target.parse::<Stage>()? as usize])
    }

    /// Good until the next program string.
    pub fn error_string(&self) -> &CStr {
        &self.error_string
    }

    pub fn parameter(&self, set: Parameters, target: GLenum, index: GLuint) -> GlResult<Value> {
        let (stage, index) = (self.stage(target)?, set.range(index, 1)?.start);
        let value = match set {
            Parameters::Environment => stage.environment.get(index).copied(),
            Parameters::Local => stage.bound.contents.lock().locals.get(index).copied(),
        };
        Ok(value.unwrap_or_default().into())
    }
}

impl Context {
    pub fn generate_assembly_programs(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.assembly_programs.lock().generate(count)
    }

    pub fn is_assembly_program(&self, name: GLuint) -> bool {
        self.shared.assembly_programs.lock().get(name).is_some()
    }

    pub fn bind_assembly_program(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let stage: Stage = target.parse()?;
        let state = &mut self.programs.assembly.stages[stage as usize];
        let program = match name {
            0 => Arc::clone(&state.default),
            _ => Arc::clone(
                self.shared.assembly_programs.lock().get_or_create(name, || AssemblyProgram::new(name, stage))?,
            ),
        };
        ensure!(program.stage == stage, GL_INVALID_OPERATION, "program {name} is a {}", Named(program.stage.to_gl()));
        if !Arc::ptr_eq(&program, &state.bound) {
            state.bound = program;
            self.forget_draw_state();
        }
        Ok(())
    }

    pub fn delete_assembly_program(&mut self, name: GLuint) {
        let Some(program) = self.shared.assembly_programs.lock().remove(name) else { return };
        let state = &mut self.programs.assembly.stages[program.stage as usize];
        if Arc::ptr_eq(&program, &state.bound) {
            state.bound = Arc::clone(&state.default);
            self.forget_draw_state();
        }
    }

    pub fn load_assembly_program(&mut self, target: GLenum, format: GLenum, source: &[u8]) -> GlResult {
        let stage: Stage = target.parse()?;
        expect_target(format, GL_PROGRAM_FORMAT_ASCII_ARB)?;
        check_headroom()?;
        let (outcome, state) =
            (relicgl_assembly::compile(stage, source, &self.assembler_options()), &mut self.programs.assembly);
        let error = outcome.as_ref().err();
        ensure!(!error.is_some_and(|error| error.is_out_of_memory), GL_OUT_OF_MEMORY, "the program does not fit");
        state.error_position = error.map(|error| error.position);
        state.error_string = error.and_then(|error| CString::new(&*error.message).ok()).unwrap_or_default();
        let explained = |error: Error| gl_error!(GL_INVALID_OPERATION, "{error}\n    {}", error.source_line(source));
        let compiled = outcome.map_err(explained)?;

        let (program, source) = (&state.stages[stage as usize].bound, copied_vec(source)?);
        let mut contents = program.contents.lock();
        (contents.source, contents.compiled) = (source, Some(Arc::new(compiled)));
        program.text_revision.fetch_add(1, Ordering::Relaxed);
        Ok(())
    }

    fn assembler_options(&self) -> Options {
        let has = |name| self.extension_names().any(|offered| offered == name);
        Options {
            extensions: Extensions {
                shadow: has("GL_ARB_fragment_program_shadow"),
                draw_buffers: has("GL_ARB_draw_buffers"),
                texture_rectangle: has("GL_ARB_texture_rectangle"),
                texture_array: has("GL_EXT_texture_array"),
                fragment_coord_conventions: has("GL_ARB_fragment_coord_conventions"),
            },
            limits: Limits {
                lights: LIMITS.lights as u8,
                clip_planes: LIMITS.clip_distances as u8,
                texture_units: LIMITS.texture_units as u8,
                texture_coordinates: LIMITS.texture_coords as u8,
                texture_image_units: LIMITS.texture_image_units as u8,
                vertex_attributes: LIMITS.vertex_attribs as u8,
                program_matrices: PROGRAM_MATRIX_COUNT as u8,
                draw_buffers: LIMITS.draw_buffers as u8,
            },
        }
    }

    /// `bytes` hold four floats for each parameter.
    pub fn set_program_parameters(&mut self, set: Parameters, target: GLenum, first: GLuint, bytes: &[u8]) -> GlResult {
        let stage = &mut self.programs.assembly.stages[target.parse::<Stage>()? as usize];
        let range = set.range(first, bytes.len() / size_of::<Vec4>())?;
        let store = |values: &mut Vec<Vec4>| {
            values.resize(values.len().max(range.end), [0.0; 4]);
            bytemuck::cast_slice_mut(&mut values[range]).copy_from_slice(bytes);
        };
        match set {
            Parameters::Environment => store(&mut stage.environment),
            Parameters::Local => {
                store(&mut stage.bound.contents.lock().locals);
                stage.bound.value_revision.fetch_add(1, Ordering::Relaxed);
            }
        }
        self.derived.note_uniform_change();
        Ok(())
    }
}
