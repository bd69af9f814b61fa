//! GL state and the commands on it. Enumerants are validated here; the layers below get typed descriptions.

pub mod buffers;
pub mod debug;
pub mod framebuffer;
pub mod geometry;
pub mod pixel;
pub mod prelude;
pub mod profile;
pub mod shaders;
pub mod state;
pub mod strings;
pub mod texture;

mod attribute_stacks;
mod clear;
mod derived;
mod drawing;
mod enums;
mod error;
mod list;
mod names;
mod number;
mod query;
mod query_objects;
mod sync;
mod tracked;
mod transform_feedback;
mod value;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

pub use clear::{ClearValue, clear_value_count};
pub use framebuffer::{Drawable, Offscreen};
pub use geometry::VertexCommand;
pub use list::{ListNames, Step};
use parking_lot::{Mutex, RwLock};

use crate::api::*;
use crate::raster::Renderer;
use crate::surface::Visual;
use crate::vertex;

/// The objects that contexts may share.
///
/// Locks are taken in this order: buffer objects, the lists, a framebuffer object or a window, a texture or a
/// renderbuffer, images. A table of names is held with nothing after it. docs/architecture.md has the details.
#[derive(Default)]
pub struct ShareGroup {
    lists: RwLock<list::Lists>,
    buffers: Mutex<names::Objects<Arc<buffers::BufferObject>>>,
    textures: Mutex<names::Objects<Arc<texture::TextureObject>>>,
    samplers: Mutex<names::Objects<Arc<texture::SamplerObject>>>,
    renderbuffers: Mutex<names::Objects<Arc<framebuffer::Renderbuffer>>>,
    framebuffers: Mutex<names::Objects<Arc<framebuffer::FramebufferObject>>>,
    programs: Mutex<shaders::ObjectTable>,
    assembly_programs: Mutex<names::Objects<Arc<shaders::AssemblyProgram>>>,
    syncs: Mutex<names::Objects<()>>,
    /// Counts changes to textures, renderbuffers and framebuffers, so that every context notices them.
    revision: AtomicUsize,
    /// Until there is one, no draw need look for changes to their buffers.
    has_buffer_textures: AtomicBool,
}

/// Its larger parts are boxed, since it is made on a stack that may be small.
pub struct Context {
    pub profile: &'static profile::Profile,
    /// As `GL_CONTEXT_FLAGS` reports them.
    pub flags: GLbitfield,
    pub state: state::State,
    pub pixel: pixel::PixelState,
    pub textures: tracked::Tracked<texture::TextureState>,
    pub arrays: geometry::Arrays,
    pub buffer_bindings: buffers::BufferBindings,
    pub programs: shaders::Programs,
    pub transform_feedback: transform_feedback::TransformFeedback,
    pub queries: query_objects::Queries,
    pub debug: debug::DebugOutput,

    admitted: Box<profile::AdmittedCommands>,
    visual: Visual,
    shared: Arc<ShareGroup>,
    seen_revision: usize,
    error: GLenum,
    framebuffers: framebuffer::Framebuffers,
    matrices: Box<state::Matrices>,
    immediate: geometry::Immediate,
    evaluator_maps: geometry::EvaluatorMaps,
    render_mode: geometry::RenderModeState,
    lists: list::ListState,
    attribute_stacks: attribute_stacks::Stacks,

    derived: Box<derived::Derived>,
    vertex_pipeline: vertex::Pipeline,
    renderer: Renderer,
}

impl Context {
    pub fn new(visual: Visual, shared: Arc<ShareGroup>) -> Self {
        Self {
            profile: profile::Profile::usual(),
            flags: 0,
            admitted: Default::default(),
            state: Default::default(),
            pixel: Default::default(),
            textures: Default::default(),
            arrays: Default::default(),
            buffer_bindings: Default::default(),
            programs: Default::default(),
            transform_feedback: Default::default(),
            queries: Default::default(),
            debug: Default::default(),
            framebuffers: framebuffer::Framebuffers::new(&visual),
            visual,
            shared,
            seen_revision: 0,
            error: GL_NO_ERROR,
            matrices: Default::default(),
            immediate: Default::default(),
            evaluator_maps: Default::default(),
            render_mode: Default::default(),
            lists: Default::default(),
            attribute_stacks: Default::default(),
            derived: Default::default(),
            vertex_pipeline: Default::default(),
            renderer: Default::default(),
        }
    }

    /// For a context that has not been used.
    pub fn set_profile(&mut self, profile: &'static profile::Profile) {
        self.profile = profile;
        self.state.enabled.switch_on_what_is_implied(profile);
    }

    /// Fails if the profile lacks a command.
    #[inline(always)]
    pub fn admit(&mut self, command: &'static str) -> prelude::GlResult {
        self.admitted.admit(command, self.profile)
    }

    /// Tells all contexts of the share group, this one included, that a texture, renderbuffer or framebuffer has changed.
    fn note_shared_change(&self) {
        self.shared.revision.fetch_add(1, Ordering::Release);
    }

    #[inline]
    fn notice_shared_changes(&mut self) {
        #[cfg(windows)]
        self.notice_replaced_drawables();
        self.notice_program_changes();
        let revision = self.shared.revision.load(Ordering::Acquire);
        if std::mem::replace(&mut self.seen_revision, revision) != revision {
            self.framebuffers.forget_attached_images();
            self.forget_draw_state();
        }
    }

    /// Moves to another group, unless names are in use in its own. Returns whether it did.
    #[cfg(windows)]
    pub fn join_share_group(&mut self, group: &Arc<ShareGroup>) -> bool {
        let ShareGroup {
            lists,
            buffers,
            textures,
            samplers,
            renderbuffers,
            framebuffers,
            programs,
            assembly_programs,
            syncs,
            revision: _,
            has_buffer_textures: _,
        } = &*self.shared;
        let is_empty = lists.read().is_empty()
            && buffers.lock().is_empty()
            && textures.lock().is_empty()
            && samplers.lock().is_empty()
            && renderbuffers.lock().is_empty()
            && framebuffers.lock().is_empty()
            && programs.lock().0.is_empty()
            && assembly_programs.lock().is_empty()
            && syncs.lock().is_empty();
        if is_empty {
            self.shared = Arc::clone(group);
        }
        is_empty
    }
}
