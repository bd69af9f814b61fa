//! Turns GL state into the descriptions that the lower layers work from, redoing only what has changed.

mod fragments;
mod rasterization;
mod stages;
mod vertices;

use super::prelude::*;
use super::state::ClipControl;
use crate::fragment::{self, FragmentProgram};
use crate::program::ProgramCache;
use crate::raster::{DrawState, VertexLayout};
use crate::vertex::{self, VertexProgram};

#[derive(Default)]
pub struct Derived {
    pub vertex: vertex::State,
    /// Its group also holds the matrix mode, which changes far more often.
    clip_control: ClipControl,
    /// Whether the draw state has any shader, and whether one of them reads materials.
    has_shaders: bool,
    reads_materials: bool,
    has_stale_uniforms: bool,
    vertex_programs: ProgramCache<vertex::ProgramKey, VertexProgram>,
    fragment_programs: ProgramCache<fragment::FixedFunction, FragmentProgram>,
}

impl Derived {
    /// Has the shaders' uniforms, and nothing else, read anew before the next drawing.
    #[inline]
    pub fn note_uniform_change(&mut self) {
        self.has_stale_uniforms = true;
    }

    /// Has vertices computed in this layout from now on.
    pub fn choose_vertex_program(&mut self, layout: VertexLayout) {
        self.vertex.layout = layout;
        let key = vertex::ProgramKey::new(&self.vertex);
        self.vertex.program = Some(self.vertex_programs.get(key, |key| key.lower(&self.vertex)));
    }
}

impl Context {
    /// How fragments would be drawn now. Fails if the framebuffer is incomplete.
    #[inline]
    pub fn draw_state(&mut self) -> GlResult<&DrawState> {
        self.update_derived_state()?;
        self.note_drawing();
        Ok(self.renderer.state().expect("it was just derived"))
    }

    /// Lets go of the textures and buffers that the draw state holds; it is derived anew when next needed.
    pub(super) fn forget_draw_state(&mut self) {
        self.renderer.forget_state();
        if std::mem::take(&mut self.derived.has_shaders) {
            self.derived.vertex.vertex_shader = None;
            self.derived.vertex.geometry_shader = None;
        }
    }

    #[inline]
    pub(super) fn update_derived_state(&mut self) -> GlResult {
        self.update_vertex_state();
        if self.renderer.state().is_none() {
            self.derive_draw_state()?;
        }
        if self.derived.has_shaders && (self.derived.has_stale_uniforms || self.derived.reads_materials) {
            self.derive_uniforms()?;
        }
        Ok(())
    }

    /// Also forgets the draw state if it is out of date: this is the one place where changes are noticed.
    #[inline]
    pub(super) fn update_vertex_state(&mut self) {
        self.notice_shared_changes();
        let (state, matrices) = (&mut self.state, &mut self.matrices);
        let enabled = state.enabled.take_changed();
        let textures = self.textures.take_changed();
        let lighting = state.lighting.take_changed();
        let clipping = state.transform.take_changed();
        let transform = matrices.modelview.take_changed() | matrices.projection.take_changed() | clipping;
        let texture_matrices = matrices.texture.take_changed();
        let drawing = (clipping && state.transform.clip_control != self.derived.clip_control)
            | state.viewport.take_changed()
            | state.fog.take_changed()
            | state.hints.take_changed()
            | state.point.take_changed()
            | state.line.take_changed()
            | state.polygon.take_changed()
            | state.polygon_stipple.take_changed()
            | state.multisample.take_changed()
            | state.scissor.take_changed()
            | state.stencil.take_changed()
            | state.depth.take_changed()
            | state.color.take_changed();

        self.derived.has_stale_uniforms |= transform | texture_matrices;
        if enabled | transform {
            self.derive_transform();
        }
        if enabled | lighting {
            self.derive_lighting();
        }
        if textures | texture_matrices {
            self.derive_coordinate_rules();
        }
        if enabled | textures | lighting | drawing {
            self.derive_vertex_rules();
            self.forget_draw_state();
        } else if texture_matrices {
            self.derived.choose_vertex_program(self.derived.vertex.layout);
        }
    }
}
