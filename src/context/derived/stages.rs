//! Puts the current shaders in the place of fixed function.

use crate::context::prelude::*;
use crate::program::{BoundShader, DrawUniforms, ShaderStage};
use crate::texture::Texels;
use crate::vertex::ActiveShader;

impl Context {
    /// Depths are compared only for a shader that asks for a comparison.
    pub(super) fn shader_for(&mut self, stage: ShaderStage) -> Option<BoundShader> {
        let mut bound = self.bound_shader(stage)?;
        for (texture, sampler) in bound.textures.iter_mut().zip(&bound.shader.samplers) {
            if let Some(Texels::Depth(compare)) = texture.as_mut().map(|texture| &mut texture.texels) {
                compare.take_if(|_| !sampler.is_shadow);
            }
        }
        self.derived.reads_materials |= bound.reads_materials;
        self.derived.has_shaders = true;
        self.derived.has_stale_uniforms = true;
        Some(bound)
    }

    fn active_shader(&mut self, stage: ShaderStage) -> Option<ActiveShader> {
        Some(ActiveShader { bound: self.shader_for(stage)?, uniforms: DrawUniforms::default() })
    }

    /// Their uniforms are left to [`derive_uniforms`](Self::derive_uniforms).
    pub(super) fn derive_vertex_shaders(&mut self) {
        self.derived.reads_materials = false;
        self.derived.vertex.vertex_shader = self.active_shader(ShaderStage::Vertex);
        if self.derived.vertex.vertex_shader.is_some() {
            self.derived.vertex.geometry_shader = self.active_shader(ShaderStage::Geometry);
        }
    }

    /// For the raster position, which no geometry shader sees. If there is a vertex shader, the draw state must be
    /// forgotten afterwards.
    pub(in crate::context) fn derive_lone_vertex_shader(&mut self) -> GlResult<bool> {
        let Some(bound) = self.bound_shader(ShaderStage::Vertex) else { return Ok(false) };
        self.forget_draw_state();
        if !bound.textures.is_empty() {
            drop(bound);
            self.finish_drawing();
        }
        self.derived.vertex.vertex_shader = self.active_shader(ShaderStage::Vertex);
        self.derive_uniforms().inspect_err(|_| self.forget_draw_state())?;
        Ok(true)
    }

    pub(super) fn derive_uniforms(&mut self) -> GlResult {
        for stage in [ShaderStage::Vertex, ShaderStage::Geometry] {
            if self.vertex_stage(stage).is_some() {
                let uniforms = self.shader_uniforms(stage)?.into();
                self.vertex_stage(stage).expect("it was just seen").uniforms = uniforms;
            }
        }
        if self.renderer.state().is_some_and(|state| state.operations.shader.is_some()) {
            let uniforms = self.shader_uniforms(ShaderStage::Fragment)?.into();
            self.renderer.set_uniforms(uniforms);
        }
        self.derived.has_stale_uniforms = false;
        Ok(())
    }

    fn vertex_stage(&mut self, stage: ShaderStage) -> Option<&mut ActiveShader> {
        let state = &mut self.derived.vertex;
        if stage == ShaderStage::Vertex { state.vertex_shader.as_mut() } else { state.geometry_shader.as_mut() }
    }
}
