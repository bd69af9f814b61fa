//! The server and client attribute stacks (section 6.1.14). A push clones; a pop takes back the chosen groups.

use super::buffers::BufferBinding;
use super::framebuffer::Selection;
use super::geometry::SavedArrays;
use super::pixel::{PixelModes, PixelStorage};
use super::prelude::*;
use super::state::State;
use super::texture::SavedTextures;
use crate::platform::memory::check_not_short;
use crate::vertex::{AttributeSet, Attributes};

const MAX_DEPTH: usize = 32;

#[derive(Default)]
pub struct Stacks {
    server: Vec<ServerEntry>,
    client: Vec<ClientEntry>,
}

/// A copy of the server state, of which `groups` count.
pub struct ServerEntry {
    groups: GLbitfield,
    state: State,
    current: Attributes,
    buffers: Selection,
    pixel: PixelModes,
    textures: SavedTextures,
}

struct ClientEntry {
    groups: GLbitfield,
    storage: PixelStorage,
    arrays: Option<SavedArrays>,
    /// Those bound for packing, for unpacking and for arrays.
    buffers: [BufferBinding; 3],
}

fn push<T>(stack: &mut Vec<T>, entry: T) -> GlResult {
    ensure!(stack.len() < MAX_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_DEPTH} entries");
    check_not_short()?;
    stack.try_reserve(1)?;
    stack.push(entry);
    Ok(())
}

fn pop<T>(stack: &mut Vec<T>) -> GlResult<T> {
    stack.pop().ok_or_else(|| gl_error!(GL_STACK_UNDERFLOW, "nothing was pushed"))
}

impl Context {
    pub fn push_attributes(&mut self, groups: GLbitfield) -> GlResult {
        let entry = self.save_attributes(groups);
        push(&mut self.attribute_stacks.server, entry)
    }

    pub fn pop_attributes(&mut self) -> GlResult {
        pop(&mut self.attribute_stacks.server).map(|entry| self.restore_attributes(entry))
    }

    /// With [`restore_attributes`](Self::restore_attributes), also copies state from one context to another.
    pub fn save_attributes(&mut self, groups: GLbitfield) -> ServerEntry {
        self.update_tracked_materials();
        ServerEntry {
            groups,
            state: self.state.clone(),
            current: self.immediate.current,
            buffers: self.buffer_selection(),
            pixel: self.pixel.modes.clone(),
            textures: self.save_textures(groups),
        }
    }

    pub fn restore_attributes(&mut self, entry: ServerEntry) {
        let ServerEntry { groups, state: saved, current, buffers, pixel, textures } = entry;
        let chosen = |group| groups & group != 0;
        self.update_tracked_materials();

        if chosen(GL_ENABLE_BIT) {
            self.state.lighting.clamp_vertex = saved.lighting.clamp_vertex;
            self.state.color.clamp_fragment = saved.color.clamp_fragment;
            self.state.color.clamp_read = saved.color.clamp_read;
        }

        macro_rules! restore {
            ($($group:ident => $field:ident),+ $(,)?) => {$(
                if chosen($group) {
                    self.state.$field = saved.$field;
                }
            )+};
        }
        restore! {
            GL_CURRENT_BIT => raster,
            GL_TRANSFORM_BIT => transform,
            GL_VIEWPORT_BIT => viewport,
            GL_LIGHTING_BIT => lighting,
            GL_FOG_BIT => fog,
            GL_POINT_BIT => point,
            GL_LINE_BIT => line,
            GL_POLYGON_BIT => polygon,
            GL_POLYGON_STIPPLE_BIT => polygon_stipple,
            GL_MULTISAMPLE_BIT => multisample,
            GL_SCISSOR_BIT => scissor,
            GL_STENCIL_BUFFER_BIT => stencil,
            GL_DEPTH_BUFFER_BIT => depth,
            GL_COLOR_BUFFER_BIT => color,
            GL_ACCUM_BUFFER_BIT => clear_accum,
            GL_EVAL_BIT => grids,
            GL_HINT_BIT => hints,
            GL_LIST_BIT => list_base,
        }
        self.state.enabled.restore(*saved.enabled, groups);
        for (group, attributes) in
            [(GL_CURRENT_BIT, !AttributeSet::MATERIALS), (GL_LIGHTING_BIT, AttributeSet::MATERIALS)]
        {
            if chosen(group) {
                attributes.iter().for_each(|attribute| self.immediate.current[attribute] = current[attribute]);
            }
        }
        if chosen(GL_PIXEL_MODE_BIT) {
            self.pixel.modes = pixel;
        }
        self.restore_buffer_selection(buffers, chosen(GL_COLOR_BUFFER_BIT), chosen(GL_PIXEL_MODE_BIT));
        self.restore_textures(textures, groups);
    }

    pub fn push_client_attributes(&mut self, groups: GLbitfield) -> GlResult {
        let (bound, storage) = (&self.buffer_bindings, self.pixel.storage.clone());
        let arrays = (groups & GL_CLIENT_VERTEX_ARRAY_BIT != 0).then(|| self.arrays.save());
        let buffers = [&bound.pack, &bound.unpack, &bound.array].map(Clone::clone);
        push(&mut self.attribute_stacks.client, ClientEntry { groups, storage, arrays, buffers })
    }

    pub fn pop_client_attributes(&mut self) -> GlResult {
        let ClientEntry { groups, storage, arrays, buffers } = pop(&mut self.attribute_stacks.client)?;
        let [pack, unpack, array] = buffers.map(|binding| binding.filter(|buffer| !buffer.is_deleted()));
        let bound = &mut self.buffer_bindings;
        if groups & GL_CLIENT_PIXEL_STORE_BIT != 0 {
            (self.pixel.storage, bound.pack, bound.unpack) = (storage, pack, unpack);
        }
        if let Some(arrays) = arrays {
            bound.array = array;
            self.arrays.restore(arrays);
        }
        Ok(())
    }

    pub(super) fn query_attribute_stacks(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_ATTRIB_STACK_DEPTH => self.attribute_stacks.server.len().into(),
            GL_CLIENT_ATTRIB_STACK_DEPTH => self.attribute_stacks.client.len().into(),
            GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_DEPTH.into(),
            _ => return None,
        })
    }
}
