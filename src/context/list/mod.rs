//! Display lists (section 5.4).
//!
//! Most commands are recorded as the closure that their entry point would have run, so no command is written twice.
//! Runs of vertex commands become meshes, ready to draw.

mod geometry;
mod names;

use std::sync::Arc;

pub use names::ListNames;

use super::VertexCommand;
use super::names::Objects;
use super::prelude::*;
use crate::platform::memory::check_headroom;
use crate::vertex::{Mesh, MeshBuilder};

const MAX_NESTING: usize = 64;
/// Lists that call themselves twice would make 2⁶⁴ calls within the nesting limit. After this many have reached that
/// limit, the outermost call ends.
const MAX_CALLS_TOO_DEEP: usize = 1 << 12;

pub type Lists = Objects<Vec<Step>>;
type Command = dyn Fn(&mut Context) -> GlResult + Send + Sync;

pub enum Step {
    /// A command that is not allowed between `glBegin` and `glEnd`.
    Command {
        name: &'static str,
        run: Box<Command>,
    },
    /// A command whose arguments were wrong when it was compiled.
    Error {
        name: &'static str,
        error: GlError,
    },
    Vertex(VertexCommand),
    /// Whole primitives, each from its `glBegin` to its `glEnd`.
    Mesh(Box<Mesh>),
    Call(GLuint),
    /// Offsets from the list base.
    CallMany(Box<[GLuint]>),
}

#[derive(Default)]
pub struct ListState {
    compiling: Option<Box<Compilation>>,
    builder: MeshBuilder,
    depth: usize,
    calls_too_deep: usize,
}

struct Compilation {
    name: GLuint,
    executes: bool,
    steps: Vec<Step>,
    /// The vertex commands since the last step.
    vertex_commands: Vec<VertexCommand>,
    /// Once a step is lost, the list cannot be stored.
    ran_out_of_memory: bool,
}

impl Compilation {
    /// Appends the waiting vertex commands, and then `step`.
    fn append(&mut self, step: Option<Step>, builder: &mut MeshBuilder) -> GlResult {
        let result = geometry::compile(&self.vertex_commands, builder, &mut self.steps)
            .inspect_err(|_| *builder = MeshBuilder::default())
            .and_then(|()| step.into_iter().try_for_each(|step| push(&mut self.steps, step)));
        self.vertex_commands.clear();
        result.inspect_err(|_| self.abandon())
    }

    /// Gives back the memory of a list that can no longer be stored.
    fn abandon(&mut self) {
        (self.steps, self.vertex_commands, self.ran_out_of_memory) = (Vec::new(), Vec::new(), true);
    }
}

fn push(steps: &mut Vec<Step>, step: Step) -> GlResult {
    steps.try_reserve(1)?;
    check_headroom()?;
    steps.push(step);
    Ok(())
}

impl Context {
    #[inline(always)]
    pub fn is_compiling(&self) -> bool {
        self.lists.compiling.is_some()
    }

    pub fn new_list(&mut self, name: GLuint, mode: GLenum) -> GlResult {
        ensure!(name != 0, GL_INVALID_VALUE, "no list can be named 0");
        ensure!(
            matches!(mode, GL_COMPILE | GL_COMPILE_AND_EXECUTE),
            GL_INVALID_ENUM,
            "{} is no list mode",
            Named(mode)
        );
        ensure!(!self.is_compiling(), GL_INVALID_OPERATION, "a list is already being compiled");
        self.lists.compiling = Some(Box::new(Compilation {
            name,
            executes: mode == GL_COMPILE_AND_EXECUTE,
            steps: Vec::new(),
            vertex_commands: Vec::new(),
            ran_out_of_memory: false,
        }));
        Ok(())
    }

    pub fn end_list(&mut self) -> GlResult {
        let Some(mut list) = self.lists.compiling.take() else {
            fail!(GL_INVALID_OPERATION, "no list is being compiled")
        };
        list.append(None, &mut self.lists.builder)?;
        ensure!(!list.ran_out_of_memory, GL_OUT_OF_MEMORY, "list {} did not fit in memory", list.name);
        list.steps.shrink_to_fit();
        self.shared.lists.write().insert(list.name, list.steps)
    }

    /// Adds a step to the list being compiled, and runs it if the list's mode says so.
    pub fn record(&mut self, step: Step) -> GlResult {
        // Whatever the step does in turn is not recorded.
        let mut list = self.lists.compiling.take().expect("a list is being compiled");
        if list.executes {
            self.with_lists(|gl, lists| gl.run_steps(std::slice::from_ref(&step), lists));
        }
        let result = list.append(Some(step), &mut self.lists.builder);
        self.lists.compiling = Some(list);
        result
    }

    /// As [`record`](Self::record), for a command whose arguments had to be read in order to compile it.
    pub fn record_or_defer(&mut self, name: &'static str, step: GlResult<Step>) -> GlResult {
        match step {
            Ok(step) => self.record(step),
            Err(error) => self.fail_or_defer(name, error),
        }
    }

    /// A compiled command's error is raised when the list runs.
    pub fn fail_or_defer(&mut self, name: &'static str, error: GlError) -> GlResult {
        match &mut self.lists.compiling {
            Some(_) if error.code() != GL_OUT_OF_MEMORY => return self.record(Step::Error { name, error }),
            Some(list) => list.abandon(),
            None => {}
        }
        Err(error)
    }

    /// Returns whether the command is to be executed as well.
    pub(super) fn record_vertex_command(&mut self, command: VertexCommand) -> GlResult<bool> {
        let list = self.lists.compiling.as_mut().expect("a list is being compiled");
        list.vertex_commands.try_reserve(1).inspect_err(|_| list.abandon())?;
        list.vertex_commands.push(command);
        Ok(list.executes)
    }

    pub fn call_list(&mut self, name: GLuint) -> GlResult {
        if self.is_compiling() {
            return self.record(Step::Call(name));
        }
        self.with_lists(|gl, lists| gl.run_list(name, lists));
        Ok(())
    }

    pub fn call_lists(&mut self, names: GlResult<ListNames>) -> GlResult {
        if self.is_compiling() {
            return self.record_or_defer("glCallLists", names.and_then(|names| names.copied()).map(Step::CallMany));
        }
        let names = names?;
        self.with_lists(|gl, lists| gl.run_lists(names.offsets(), lists));
        Ok(())
    }

    /// No command in a list can define or delete one, so one lock serves a call and all that it calls.
    fn with_lists(&mut self, run: impl FnOnce(&mut Self, &Lists)) {
        let shared = Arc::clone(&self.shared);
        (self.lists.depth, self.lists.calls_too_deep) = (0, 0);
        run(self, &shared.lists.read_recursive());
    }

    fn run_lists(&mut self, offsets: impl Iterator<Item = GLuint>, lists: &Lists) {
        let base = self.state.list_base;
        offsets.for_each(|offset| self.run_list(base.wrapping_add(offset), lists));
    }

    fn run_list(&mut self, name: GLuint, lists: &Lists) {
        let Some(steps) = lists.get(name) else { return };
        if self.lists.depth == MAX_NESTING {
            self.lists.calls_too_deep += 1;
        } else if self.lists.calls_too_deep < MAX_CALLS_TOO_DEEP {
            self.lists.depth += 1;
            self.run_steps(steps, lists);
            self.lists.depth -= 1;
        }
    }

    fn run_steps(&mut self, steps: &[Step], lists: &Lists) {
        for step in steps {
            let (name, result) = match step {
                Step::Command { name, run } => (*name, self.outside_primitive().and_then(|()| run(self))),
                Step::Error { name, error } => (*name, Err(error.clone())),
                Step::Vertex(command) => (command.name(), self.execute(*command)),
                Step::Mesh(mesh) => ("glBegin", self.draw_listed_mesh(mesh)),
                Step::Call(name) => {
                    self.run_list(*name, lists);
                    continue;
                }
                Step::CallMany(offsets) => {
                    self.run_lists(offsets.iter().copied(), lists);
                    continue;
                }
            };
            if let Err(error) = result {
                self.raise(name, &error);
            }
        }
    }

    fn draw_listed_mesh(&mut self, mesh: &Mesh) -> GlResult {
        self.outside_primitive()?;
        self.check_programs()?;
        self.submit_mesh(mesh)
    }

    pub fn generate_lists(&mut self, range: GLsizei) -> GlResult<GLuint> {
        let count = non_negative(range, "the range")? as u32;
        Ok(if count == 0 { 0 } else { self.shared.lists.write().reserve(count).unwrap_or(0) })
    }

    pub fn delete_lists(&mut self, first: GLuint, range: GLsizei) -> GlResult {
        if let Some(more) = non_negative(range, "the range")?.checked_sub(1) {
            self.shared.lists.write().remove_range(first..=first.saturating_add(more as u32));
        }
        Ok(())
    }

    pub fn is_list(&self, name: GLuint) -> bool {
        self.shared.lists.read().is_used(name)
    }

    pub(super) fn query_lists(&self, pname: GLenum) -> Option<Value> {
        let compiling = self.lists.compiling.as_ref();
        Some(match pname {
            GL_LIST_BASE => self.state.list_base.into(),
            GL_LIST_INDEX => compiling.map_or(0, |list| list.name).into(),
            GL_LIST_MODE => {
                compiling.map_or(0, |list| if list.executes { GL_COMPILE_AND_EXECUTE } else { GL_COMPILE }).into()
            }
            GL_MAX_LIST_NESTING => MAX_NESTING.into(),
            _ => return None,
        })
    }
}
