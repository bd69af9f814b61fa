//! What a successful link makes: the stages, and the values of their uniforms.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};

use parking_lot::Mutex;
use relicgl_glsl::{BasicType, Program};
use relicgl_program::shader::Output;

use super::state_vectors::is_material;
use super::types::type_name;
use crate::context::buffers::UNIFORM_BINDING_COUNT;
use crate::context::prelude::*;
use crate::context::texture::IMAGE_UNIT_COUNT;

pub struct Executable {
    pub linked: Program,
    /// What transform feedback records of each vertex, and whether each variable has a buffer of its own.
    pub captured: Arc<[Output]>,
    pub captures_separately: bool,
    pub(super) reads_materials: bool,
    /// Nothing is locked while this is.
    pub(super) default_block: Mutex<Vec<u32>>,
    block_bindings: Vec<AtomicU32>,
    /// Count the changes to samplers, and to all other uniforms.
    pub(super) sampler_revision: AtomicUsize,
    pub(super) value_revision: AtomicUsize,
}

impl Executable {
    pub(super) fn new(mut linked: Program, captures_separately: bool) -> Self {
        Self {
            captured: linked.feedback.iter().flat_map(|capture| capture.components.iter().copied()).collect(),
            captures_separately,
            reads_materials: linked.state.iter().any(|vector| is_material(vector.state)),
            default_block: Mutex::new(std::mem::take(&mut linked.default_block)),
            block_bindings: linked.blocks.iter().map(|_| AtomicU32::new(0)).collect(),
            sampler_revision: AtomicUsize::new(0),
            value_revision: AtomicUsize::new(0),
            linked,
        }
    }

    /// The binding point of each uniform block.
    pub(super) fn block_bindings(&self) -> impl Iterator<Item = usize> {
        self.block_bindings.iter().map(|binding| binding.load(Ordering::Relaxed) as usize)
    }

    pub(super) fn bind_block(&self, block: GLuint, point: GLuint) -> GlResult {
        let binding = self.block_bindings.get(block as usize);
        let binding = binding.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "there is no active uniform block {block}"))?;
        ensure!((point as usize) < UNIFORM_BINDING_COUNT, GL_INVALID_VALUE, "there is no binding point {point}");
        if binding.swap(point, Ordering::Relaxed) != point {
            // The buffers' revisions are compared as a sum, which another set of buffers might have too.
            self.sampler_revision.fetch_add(1, Ordering::Relaxed);
        }
        Ok(())
    }

    /// The texture image unit of one of the linker's samplers.
    pub(super) fn unit_of(&self, sampler: usize) -> usize {
        self.default_block.lock()[self.linked.samplers[sampler].offset as usize] as usize
    }

    /// Says so if samplers of different types share a unit.
    pub(super) fn sampler_conflict(&self) -> Option<String> {
        let mut types = [None; IMAGE_UNIT_COUNT];
        let stages = [&self.linked.vertex, &self.linked.geometry, &self.linked.fragment].into_iter().flatten();
        stages.flat_map(|stage| &stage.samplers).find_map(|sampler| {
            let (unit, ty) = (self.unit_of(sampler.index.into()), self.linked.samplers[usize::from(sampler.index)].ty);
            let other = types[unit].replace(ty).filter(|&other| other != ty)?;
            let [one, other] = [ty, other].map(|ty| Named(type_name(BasicType::Sampler(ty))));
            Some(format!("texture unit {unit} is sampled both by a {one} and by a {other}"))
        })
    }
}
