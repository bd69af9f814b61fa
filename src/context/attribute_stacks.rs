//! The server and client attribute stacks (section 6.1.14).
//!
//! An entry of the server's stack outlives its pop. The next push copies only the groups that have changed since, and a
//! pop restores only those that changed after the push, so nothing is derived anew for the rest.

use super::buffers::BufferBinding;
use super::framebuffer::Selection;
use super::geometry::SavedArrays;
use super::pixel::{PixelModes, PixelStorage};
use super::prelude::*;
use super::state::State;
use super::texture::SavedTextures;
use crate::platform::memory::check_not_short;
use crate::vertex::Attributes;

const MAX_DEPTH: usize = 32;

#[derive(Default)]
pub struct Stacks {
    /// Those from `depth` on are spare.
    server: Vec<ServerEntry>,
    depth: usize,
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

impl Stacks {
    /// Lets go of the textures that spare entries hold.
    pub fn drop_spare_entries(&mut self) {
        self.server.truncate(self.depth);
    }
}

fn check_room(depth: usize) -> GlResult {
    ensure!(depth < MAX_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_DEPTH} entries");
    Ok(())
}

fn push<T>(stack: &mut Vec<T>, entry: T) -> GlResult {
    check_room(stack.len())?;
    check_not_short()?;
    stack.try_reserve(1)?;
    stack.push(entry);
    Ok(())
}

fn underflow() -> GlError {
    gl_error!(GL_STACK_UNDERFLOW, "nothing was pushed")
}

/// Calls a macro with the groups of `State`: first those that are `Tracked`, and then the rest.
macro_rules! with_groups {
    ($action:ident) => {
        $action! {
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
            GL_HINT_BIT => hints,
            GL_COLOR_BUFFER_BIT => color;
            GL_CURRENT_BIT => raster,
            GL_ACCUM_BUFFER_BIT => clear_accum,
            GL_EVAL_BIT => grids,
            GL_LIST_BIT => list_base
        }
    };
}

impl Context {
    pub fn push_attributes(&mut self, groups: GLbitfield) -> GlResult {
        let depth = self.attribute_stacks.depth;
        check_room(depth)?;
        let mut entries = std::mem::take(&mut self.attribute_stacks.server);
        let pushed = match entries.get_mut(depth) {
            Some(spare) => self.update_entry(spare, groups),
            None => push(&mut entries, self.save_attributes(groups)),
        };
        self.attribute_stacks.server = entries;
        pushed.map(|()| self.attribute_stacks.depth += 1)
    }

    pub fn pop_attributes(&mut self) -> GlResult {
        let stacks = &mut self.attribute_stacks;
        stacks.depth = stacks.depth.checked_sub(1).ok_or_else(underflow)?;
        let (depth, mut entries) = (stacks.depth, std::mem::take(&mut stacks.server));
        self.restore_entry(&mut entries[depth], true);
        self.attribute_stacks.server = entries;
        Ok(())
    }

    /// With [`restore_attributes`](Self::restore_attributes), copies state from one context to another.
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

    pub fn restore_attributes(&mut self, mut entry: ServerEntry) {
        self.restore_entry(&mut entry, false);
    }

    fn update_entry(&mut self, entry: &mut ServerEntry, groups: GLbitfield) -> GlResult {
        check_not_short()?;
        self.update_tracked_materials();
        let (saved, chosen) = (&mut entry.state, |group| groups & group != 0);
        macro_rules! update {
            ($($_group:ident => $tracked:ident),+; $($group:ident => $field:ident),+) => {
                $(saved.$tracked.follow(&self.state.$tracked);)+
                $(if chosen($group) { saved.$field.clone_from(&self.state.$field); })+
            };
        }
        with_groups!(update);
        saved.enabled.follow(&self.state.enabled);
        entry.current.copy_from(&self.immediate.current, chosen(GL_CURRENT_BIT), chosen(GL_LIGHTING_BIT));
        if chosen(GL_PIXEL_MODE_BIT) {
            entry.pixel.clone_from(&self.pixel.modes);
        }
        if !self.has_textures_of(&entry.textures, groups) {
            entry.textures = self.save_textures(groups);
        }
        (entry.groups, entry.buffers) = (groups, self.buffer_selection());
        Ok(())
    }

    fn restore_entry(&mut self, entry: &mut ServerEntry, is_own: bool) {
        let &mut ServerEntry { groups, state: ref saved, ref current, buffers, ref pixel, ref mut textures } = entry;
        let chosen = |group| groups & group != 0;
        self.update_tracked_materials();

        let clamps = |state: &State| [state.lighting.clamp_vertex, state.color.clamp_fragment, state.color.clamp_read];
        if chosen(GL_ENABLE_BIT) && clamps(&self.state) != clamps(saved) {
            let State { lighting, color, .. } = &mut self.state;
            [lighting.clamp_vertex, color.clamp_fragment, color.clamp_read] = clamps(saved);
        }
        macro_rules! restore {
            ($($tracked_group:ident => $tracked:ident),+; $($group:ident => $field:ident),+) => {
                $(if chosen($tracked_group) { self.state.$tracked.restore(&saved.$tracked, is_own); })+
                $(if chosen($group) { self.state.$field.clone_from(&saved.$field); })+
            };
        }
        with_groups!(restore);
        if *self.state.enabled != *saved.enabled {
            (*self.state.enabled).restore(*saved.enabled, groups);
        }
        self.immediate.current.copy_from(current, chosen(GL_CURRENT_BIT), chosen(GL_LIGHTING_BIT));
        if chosen(GL_PIXEL_MODE_BIT) {
            self.pixel.modes.clone_from(pixel);
        }
        if buffers != self.buffer_selection() {
            self.restore_buffer_selection(buffers, chosen(GL_COLOR_BUFFER_BIT), chosen(GL_PIXEL_MODE_BIT));
        }
        if !is_own || !self.has_textures_of(textures, groups) {
            self.restore_textures(textures, groups);
        }
    }

    pub fn push_client_attributes(&mut self, groups: GLbitfield) -> GlResult {
        let (bound, storage) = (&self.buffer_bindings, self.pixel.storage.clone());
        let arrays = (groups & GL_CLIENT_VERTEX_ARRAY_BIT != 0).then(|| self.arrays.save());
        let buffers = [&bound.pack, &bound.unpack, &bound.array].map(Clone::clone);
        push(&mut self.attribute_stacks.client, ClientEntry { groups, storage, arrays, buffers })
    }

    pub fn pop_client_attributes(&mut self) -> GlResult {
        let ClientEntry { groups, storage, arrays, buffers } =
            self.attribute_stacks.client.pop().ok_or_else(underflow)?;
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
            GL_ATTRIB_STACK_DEPTH => self.attribute_stacks.depth.into(),
            GL_CLIENT_ATTRIB_STACK_DEPTH => self.attribute_stacks.client.len().into(),
            GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_DEPTH.into(),
            _ => return None,
        })
    }
}
