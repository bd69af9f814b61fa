//! Which shader each stage runs, whether a draw may use them, and what they read.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use relicgl_program::Uniforms;
use relicgl_program::shader::{Layout, OutputPrimitive, Sampler, Shader};

use super::Executable;
use super::assembly::StageState;
use super::state_vectors::{StateReader, is_material};
use crate::context::buffers::BufferRange;
use crate::context::prelude::*;
use crate::platform::memory::check_beyond_reserve;
use crate::program::{BoundShader, ShaderStage};
use crate::surface::Channels;
use crate::vertex::{Attribute, AttributeSet, Mesh};

/// Sums of the counts of changes to the programs in use.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Revisions {
    /// To what the draw state holds.
    bindings: usize,
    /// To uniforms, and the buffers that hold them. `None` if a change could go unnoticed.
    values: Option<usize>,
}

impl super::Programs {
    pub fn note_rebound_block(&mut self) {
        self.seen.values = None;
    }
}

/// GLSL takes precedence.
enum Source<'a> {
    Glsl(&'a Executable, &'a Arc<Shader>),
    Assembly(&'a StageState),
}

/// The independent primitives that a mode draws, as a geometry shader takes them.
fn base_mode(mode: GLenum) -> GLenum {
    match mode {
        GL_LINE_STRIP | GL_LINE_LOOP => GL_LINES,
        GL_TRIANGLE_STRIP | GL_TRIANGLE_FAN => GL_TRIANGLES,
        GL_LINE_STRIP_ADJACENCY => GL_LINES_ADJACENCY,
        GL_TRIANGLE_STRIP_ADJACENCY => GL_TRIANGLES_ADJACENCY,
        _ => mode,
    }
}

impl Context {
    fn source(&self, stage: ShaderStage) -> Option<Source<'_>> {
        let glsl = self.programs.executable.as_deref().and_then(|executable| {
            Some(Source::Glsl(executable, executable.linked.stage(relicgl_glsl::Stage::ALL[stage as usize])?))
        });
        let (capability, index) = match stage {
            ShaderStage::Vertex => (GL_VERTEX_PROGRAM_ARB, 0),
            ShaderStage::Geometry => return glsl,
            ShaderStage::Fragment => (GL_FRAGMENT_PROGRAM_ARB, 1),
        };
        glsl.or_else(|| {
            self.state.enabled.has(capability).then(|| Source::Assembly(&self.programs.assembly.stages[index]))
        })
    }

    fn sources(&self) -> impl Iterator<Item = Source<'_>> {
        [ShaderStage::Vertex, ShaderStage::Fragment].into_iter().filter_map(|stage| self.source(stage))
    }

    #[inline]
    fn has_programs(&self) -> bool {
        let enabled = &self.state.enabled;
        self.programs.executable.is_some() || enabled.has(GL_VERTEX_PROGRAM_ARB) || enabled.has(GL_FRAGMENT_PROGRAM_ARB)
    }

    pub(in crate::context) fn shades_vertices(&self) -> bool {
        self.source(ShaderStage::Vertex).is_some()
    }

    pub(super) fn install(&mut self, executable: Option<Arc<Executable>>) {
        if executable.as_ref().map(Arc::as_ptr) != self.programs.executable.as_ref().map(Arc::as_ptr) {
            self.programs.executable = executable;
            self.note_new_bindings();
        }
    }

    fn note_new_bindings(&mut self) {
        let conflict = self.programs.executable.as_ref().and_then(|executable| executable.sampler_conflict());
        self.programs.conflict = conflict.map(|reason| gl_error!(GL_INVALID_OPERATION, "{reason}"));
        self.programs.seen = self.revisions();
        self.forget_draw_state();
    }

    fn revisions(&self) -> Revisions {
        let mut sums = Revisions { bindings: 0, values: Some(0) };
        let mut add = |bindings: usize, values: Option<usize>| {
            sums.bindings = sums.bindings.wrapping_add(bindings);
            sums.values = sums.values.zip(values).map(|(sum, values)| sum.wrapping_add(values));
        };
        for StageState { bound, .. } in &self.programs.assembly.stages {
            add(bound.text_revision.load(Relaxed), Some(bound.value_revision.load(Relaxed)));
        }
        if let Some(executable) = &self.programs.executable {
            add(executable.sampler_revision.load(Relaxed), Some(executable.value_revision.load(Relaxed)));
            let buffers = self.block_ranges(executable).filter_map(|range| range?.buffer.as_ref());
            buffers.for_each(|buffer| add(0, buffer.revision()));
            // A mapped buffer counts as changed every time.
            add(self.buffer_texture_revision().unwrap_or(self.programs.seen.bindings.wrapping_add(1)), Some(0));
        }
        sums
    }

    fn block_ranges(&self, executable: &Executable) -> impl Iterator<Item = Option<&BufferRange>> {
        executable.block_bindings().map(|point| self.buffer_bindings.uniform_blocks.get(point))
    }

    #[inline]
    pub(in crate::context) fn notice_program_changes(&mut self) {
        if self.has_programs() {
            let now = self.revisions();
            let seen = std::mem::replace(&mut self.programs.seen, now);
            if now.bindings != seen.bindings {
                self.note_new_bindings();
            } else if now.values.is_none() || now.values != seen.values {
                self.derived.note_uniform_change();
            }
        }
    }

    /// Fails unless the programs in use can be run.
    #[inline]
    pub(in crate::context) fn check_programs(&mut self) -> GlResult {
        if !self.has_programs() {
            return Ok(());
        }
        self.notice_program_changes();
        let is_valid =
            |source| !matches!(source, Source::Assembly(state) if state.bound.contents.lock().compiled.is_none());
        ensure!(
            self.sources().all(is_valid),
            GL_INVALID_OPERATION,
            "an assembly program is enabled but was never loaded"
        );
        self.programs.conflict.clone().map_or(Ok(()), Err)
    }

    /// Derives the draw state, and fails unless primitives of this mode can be drawn with it.
    #[inline]
    pub(in crate::context) fn prepare_to_draw(&mut self, mode: GLenum) -> GlResult {
        self.update_derived_state()?;
        if self.has_programs() { self.check_programs().and_then(|()| self.check_primitives(mode)) } else { Ok(()) }
    }

    fn check_primitives(&self, mode: GLenum) -> GlResult {
        let geometry = self.programs.executable.as_ref().and_then(|executable| executable.linked.geometry.as_ref());
        let produced = match (geometry.map(|shader| shader.layout), base_mode(mode)) {
            (Some(Layout::Geometry { input, output, .. }), given) => {
                ensure!(given == input.to_gl(), GL_INVALID_OPERATION, "the geometry shader takes {input:?}");
                if output == OutputPrimitive::Points { GL_POINTS } else { base_mode(output.to_gl()) }
            }
            (_, GL_POINTS) => GL_POINTS,
            (_, GL_LINES | GL_LINES_ADJACENCY) => GL_LINES,
            _ => GL_TRIANGLES,
        };
        self.transform_feedback.check_primitives(produced)
    }

    /// Draws a mesh. Materials are uniforms to a shader, so it is cut wherever one that is read changes.
    pub(in crate::context) fn submit_mesh(&mut self, mesh: &Mesh) -> GlResult {
        if self.queries.forbids_rendering() {
            return Ok(());
        }
        if !self.has_programs() {
            return self.draw_mesh(mesh);
        }
        let tracked = self.state.enabled.has(GL_COLOR_MATERIAL).then_some(Attribute::COLOR);
        let (materials, current) = (AttributeSet::MATERIALS | tracked.into_iter().collect(), &self.immediate.current);
        if !mesh.varies_any(materials) || !self.sources().any(|source| source.reads_materials()) {
            return self.draw_mesh(mesh);
        }
        let current = *current;
        let result = mesh.for_each_run(materials, current, |values, run| {
            self.immediate.current = *values;
            self.draw_mesh(run)
        });
        self.immediate.current = current;
        result
    }

    /// `None` if the stage is fixed function.
    pub(in crate::context) fn bound_shader(&mut self, stage: ShaderStage) -> Option<BoundShader> {
        let source = self.source(stage)?;
        let shader = match source {
            Source::Glsl(_, shader) => Arc::clone(shader),
            Source::Assembly(state) => Arc::clone(&state.bound.compiled()?.shader),
        };
        let unit = |index: u16| match source {
            Source::Glsl(executable, _) => executable.unit_of(index.into()),
            Source::Assembly(_) => index.into(),
        };
        // From GLSL 1.30 on a comparison returns one float, the red, which `GL_ALPHA` must not hide.
        let compares_to_red = matches!(source, Source::Glsl(executable, _) if executable.linked.version.number >= 130);
        let texture = |sampler: &Sampler| {
            let mut texture = self.sampled_texture(unit(sampler.index), sampler.target)?;
            if compares_to_red && sampler.is_shadow && texture.channels == Channels::Alpha {
                texture.channels = Channels::Intensity;
            }
            Some(texture)
        };
        let textures = shader.samplers.iter().map(texture).collect();
        Some(BoundShader {
            shader,
            textures,
            reads_materials: source.reads_materials(),
            is_assembly: matches!(source, Source::Assembly(_)),
        })
    }

    pub(in crate::context) fn shader_uniforms(&mut self, stage: ShaderStage) -> GlResult<Uniforms> {
        match self.source(stage) {
            Some(Source::Glsl(executable, shader)) => self.glsl_uniforms(executable, shader),
            Some(Source::Assembly(state)) => self.assembly_uniforms(state),
            None => Ok(Uniforms::default()),
        }
    }

    /// A block whose buffer is missing, mapped or short reads as zeros.
    fn glsl_uniforms(&self, executable: &Executable, shader: &Shader) -> GlResult<Uniforms> {
        let stored: Vec<_> = self.block_ranges(executable).map(|range| range?.read()).collect();
        let (mut reader, state) = (StateReader::new(self), &executable.linked.state);
        let vectors: Vec<_> = state.iter().map(|vector| reader.words(vector.state)).collect();
        let mut default_block = executable.default_block.lock();
        for (vector, words) in state.iter().zip(vectors) {
            default_block[vector.offset as usize..][..4].copy_from_slice(&words);
        }
        if stored.is_empty() {
            return evaluate_uniforms(shader, &[&default_block]);
        }
        let blocks = stored.iter().map(|bytes| bytemuck::pod_align_to(bytes.as_deref().unwrap_or_default()).1);
        evaluate_uniforms(shader, &[&default_block[..]].into_iter().chain(blocks).collect::<Vec<_>>())
    }

    fn assembly_uniforms(&self, StageState { bound, environment, .. }: &StageState) -> GlResult<Uniforms> {
        let Some(program) = bound.compiled() else { return Ok(Uniforms::default()) };
        let mut reader = StateReader::new(self);
        let state: Vec<_> = program.state.iter().map(|&vector| reader.words(vector)).collect();
        let locals = &bound.contents.lock().locals;
        let blocks = [state.as_flattened(), bytemuck::cast_slice(environment), bytemuck::cast_slice(locals)];
        evaluate_uniforms(&program.shader, &blocks)
    }
}

fn evaluate_uniforms(shader: &Shader, blocks: &[&[u32]]) -> GlResult<Uniforms> {
    check_beyond_reserve(shader.program.constants().size())?;
    Ok(shader.program.evaluate_uniforms(blocks))
}

impl Source<'_> {
    fn reads_materials(&self) -> bool {
        match self {
            Self::Glsl(executable, _) => executable.reads_materials,
            Self::Assembly(state) => state.bound.compiled().is_some_and(|it| it.state.iter().copied().any(is_material)),
        }
    }
}
