//! Shader and program objects, which have their names in common, and how long each lives.

use std::sync::Arc;

use relicgl_glsl::{Bindings, ColorSlot, Stage};

use super::{Executable, LIMITS};
use crate::context::ShareGroup;
use crate::context::names::Objects;
use crate::context::prelude::*;

pub struct ShaderObject {
    pub stage: Stage,
    pub source: Option<Arc<Vec<u8>>>,
    /// If the last compilation succeeded.
    pub compiled: Option<Arc<relicgl_glsl::Shader>>,
}

#[derive(Default)]
pub struct ProgramObject {
    pub shaders: Vec<GLuint>,
    /// Shared with a link that is under way.
    pub bindings: Arc<Bindings>,
    /// If the last link succeeded.
    pub executable: Option<Arc<Executable>>,
    pub is_validated: bool,
    /// `GL_PROGRAM_BINARY_RETRIEVABLE_HINT`, as it was set and as it was at the last link.
    pub wants_binary: bool,
    pub wanted_binary: bool,
}

pub enum Contents {
    Shader(ShaderObject),
    Program(ProgramObject),
}

pub struct Object {
    pub contents: Contents,
    pub log: String,
    /// It then goes as soon as it has no users.
    pub is_deleted: bool,
    /// The programs that a shader is attached to, or the contexts in which a program is current.
    users: usize,
}

#[derive(Default)]
pub struct ObjectTable(pub(in crate::context) Objects<Object>);

impl ObjectTable {
    pub(super) fn object(&mut self, name: GLuint) -> GlResult<&mut Object> {
        self.0.get_mut(name).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is neither a shader nor a program"))
    }

    pub(super) fn shader(&mut self, name: GLuint) -> GlResult<&mut ShaderObject> {
        match &mut self.object(name)?.contents {
            Contents::Shader(shader) => Ok(shader),
            Contents::Program(_) => fail!(GL_INVALID_OPERATION, "{name} is a program, not a shader"),
        }
    }

    pub(super) fn program(&mut self, name: GLuint) -> GlResult<&mut ProgramObject> {
        match &mut self.object(name)?.contents {
            Contents::Program(program) => Ok(program),
            Contents::Shader(_) => fail!(GL_INVALID_OPERATION, "{name} is a shader, not a program"),
        }
    }

    pub(super) fn linked(&mut self, name: GLuint) -> GlResult<Arc<Executable>> {
        let executable = self.program(name)?.executable.clone();
        executable.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "program {name} has not been linked successfully"))
    }

    /// `GL_SHADER` or `GL_PROGRAM`.
    pub fn kind(&self, name: GLuint) -> Option<GLenum> {
        self.0
            .get(name)
            .map(|object| if matches!(object.contents, Contents::Shader(_)) { GL_SHADER } else { GL_PROGRAM })
    }

    /// Fails unless the object is of `kind`, where there is one.
    pub(super) fn object_of(&mut self, kind: Option<GLenum>, name: GLuint) -> GlResult<&mut Object> {
        match kind {
            Some(GL_SHADER) => self.shader(name).map(drop)?,
            Some(_) => self.program(name).map(drop)?,
            None => {}
        }
        self.object(name)
    }

    fn create(&mut self, contents: Contents) -> GlResult<GLuint> {
        self.0.create(Object { contents, log: String::new(), is_deleted: false, users: 0 })
    }

    pub fn create_shader(&mut self, stage: Stage) -> GlResult<GLuint> {
        self.create(Contents::Shader(ShaderObject { stage, source: None, compiled: None }))
    }

    pub fn create_program(&mut self) -> GlResult<GLuint> {
        self.create(Contents::Program(ProgramObject::default()))
    }

    pub fn delete(&mut self, kind: Option<GLenum>, name: GLuint) -> GlResult {
        if name != 0 {
            self.object_of(kind, name)?.is_deleted = true;
            self.remove_if_unused(name);
        }
        Ok(())
    }

    fn release(&mut self, name: GLuint) {
        self.0.get_mut(name).into_iter().for_each(|object| object.users -= 1);
        self.remove_if_unused(name);
    }

    fn remove_if_unused(&mut self, name: GLuint) {
        if self.0.get(name).is_some_and(|object| object.is_deleted && object.users == 0)
            && let Some(Object { contents: Contents::Program(program), .. }) = self.0.remove(name)
        {
            program.shaders.into_iter().for_each(|shader| self.release(shader));
        }
    }

    pub fn set_source(&mut self, name: GLuint, source: Vec<u8>) -> GlResult {
        self.shader(name).map(|shader| shader.source = Some(Arc::new(source)))
    }

    /// OpenGL ES allows a program `one_of_each` stage.
    pub fn attach(&mut self, program: GLuint, shader: GLuint, one_of_each: bool) -> GlResult {
        let (attached, stage) = (self.attached(program)?, self.shader(shader)?.stage);
        for other in attached {
            let clashes = other == shader || (one_of_each && self.shader(other)?.stage == stage);
            ensure!(!clashes, GL_INVALID_OPERATION, "shader {other} is already attached");
        }
        self.program(program)?.shaders.push(shader);
        self.object(shader).map(|object| object.users += 1)
    }

    pub fn detach(&mut self, program: GLuint, shader: GLuint) -> GlResult {
        let place = self.program(program)?.shaders.iter().position(|&other| other == shader);
        self.shader(shader)?;
        let place = place.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "shader {shader} is not attached"))?;
        self.program(program)?.shaders.remove(place);
        self.release(shader);
        Ok(())
    }

    pub fn attached(&mut self, program: GLuint) -> GlResult<Vec<GLuint>> {
        Ok(self.program(program)?.shaders.clone())
    }

    pub fn bind_attribute(&mut self, program: GLuint, index: GLuint, name: String) -> GlResult {
        let bindings = Arc::make_mut(&mut self.program(program)?.bindings);
        crate::context::geometry::generic_index(index)?;
        bind(&mut bindings.attributes, name, index)
    }

    pub fn bind_output(&mut self, program: GLuint, location: GLuint, index: GLuint, name: String) -> GlResult {
        let bindings = Arc::make_mut(&mut self.program(program)?.bindings);
        let count = [LIMITS.draw_buffers, LIMITS.dual_source_draw_buffers].get(index as usize).copied().unwrap_or(0);
        ensure!(location < count, GL_INVALID_VALUE, "there is no colour {location} with index {index}");
        bind(&mut bindings.outputs, name, ColorSlot { location, index })
    }

    pub fn set_captured(&mut self, program: GLuint, names: Vec<String>, mode: GLenum) -> GlResult {
        let (bindings, most) =
            (Arc::make_mut(&mut self.program(program)?.bindings), LIMITS.feedback_separate_attribs as usize);
        let is_separate = mode == GL_SEPARATE_ATTRIBS;
        ensure!(is_separate || mode == GL_INTERLEAVED_ATTRIBS, GL_INVALID_ENUM, "{} is no buffer mode", Named(mode));
        ensure!(!is_separate || names.len() <= most, GL_INVALID_VALUE, "at most {most} variables can be kept separate");
        (bindings.feedback, bindings.separate_feedback) = (names, is_separate);
        Ok(())
    }

    pub fn set_parameter(&mut self, program: GLuint, pname: GLenum, value: GLint) -> GlResult {
        let program = self.program(program)?;
        expect_target(pname, GL_PROGRAM_BINARY_RETRIEVABLE_HINT)?;
        ensure!(matches!(value, 0 | 1), GL_INVALID_VALUE, "the hint must be GL_TRUE or GL_FALSE, not {value}");
        program.wants_binary = value == 1;
        Ok(())
    }

    /// Fails as the specification has it for a library with no binary formats.
    pub fn refuse_binary(&mut self, program: GLuint, code: GLenum) -> GlResult {
        self.program(program)?;
        fail!(code, "there are no binary formats")
    }
}

fn bind<T>(bindings: &mut Vec<(String, T)>, name: String, place: T) -> GlResult {
    ensure!(!name.starts_with("gl_"), GL_INVALID_OPERATION, "{name} is a reserved name");
    bindings.try_reserve(1)?;
    bindings.retain(|(other, _)| *other != name);
    bindings.push((name, place));
    Ok(())
}

/// Keeps a program's name alive while it is current.
pub struct ProgramInUse {
    pub name: GLuint,
    group: Arc<ShareGroup>,
}

impl Drop for ProgramInUse {
    fn drop(&mut self) {
        self.group.programs.lock().release(self.name);
    }
}

impl Context {
    /// Locks the table, so nothing else may be locked while the result lives.
    pub fn shader_objects(&self) -> parking_lot::MutexGuard<'_, ObjectTable> {
        self.shared.programs.lock()
    }

    pub fn use_program(&mut self, name: GLuint) -> GlResult {
        ensure!(self.transform_feedback.recording().is_none(), GL_INVALID_OPERATION, "transform feedback is active");
        let mut executable = None;
        if name != 0 {
            let mut table = self.shader_objects();
            executable = Some(table.linked(name)?);
            table.object(name)?.users += 1;
        }
        self.programs.current = (name != 0).then(|| ProgramInUse { name, group: Arc::clone(&self.shared) });
        self.install(executable);
        Ok(())
    }
}
