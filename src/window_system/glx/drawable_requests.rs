//! Creating, swapping and destroying drawables (sections 3.3.4 to 3.3.6, 3.3.10 and 3.4.2).

use super::config::Config;
use super::context::CurrentDrawables;
use super::drawable::{Drawable, DrawableType};
use super::prelude::*;
use super::server::Server;
use crate::context::Context;
use crate::window_system::{BackName, Surface, with_current};

pub fn create_window(server: &Server, config: Arc<Config>, window: Window) -> Result<GLXWindow, Error> {
    if server.known_drawable(window).is_some_and(|known| known.drawable_type == DrawableType::Window(window)) {
        return Err(Error::about(BadAlloc, window, "has a GLXWindow already"));
    }
    let drawable = Drawable::native(&server.connection, window, DrawableType::Window(window), config)?;
    server.drawables.lock().remove(&window);
    Ok(server.add_drawable(drawable))
}

pub fn create_pixmap(server: &Server, config: Arc<Config>, pixmap: Pixmap) -> Result<GLXPixmap, Error> {
    if config.visual.multisampled {
        return Err(Error::new(GLXBadFBConfig, "a pixmap cannot be multisampled"));
    }
    Ok(server.add_drawable(Drawable::native(&server.connection, pixmap, DrawableType::Pixmap, config)?))
}

pub fn create_pbuffer(
    server: &Server,
    config: Arc<Config>,
    [mut width, mut height]: [c_uint; 2],
    attributes: impl Iterator<Item = (c_int, c_int)>,
) -> Result<GLXPbuffer, Error> {
    let (mut largest, mut preserved) = (false, true);
    for (name, value) in attributes {
        match name {
            GLX_PBUFFER_WIDTH => width = value.cast_unsigned(),
            GLX_PBUFFER_HEIGHT => height = value.cast_unsigned(),
            GLX_LARGEST_PBUFFER => largest = value != 0,
            GLX_PRESERVED_CONTENTS => preserved = value != 0,
            _ => {}
        }
    }
    let surface = Surface::pbuffer(config.visual, BackName::Nothing, (width as usize, height as usize), largest)
        .map_err(|_| Error::new(BadAlloc, format_args!("there is no room for a pbuffer of {width}x{height}")))?;
    Ok(server.add_drawable(Drawable::new(DrawableType::Pbuffer { largest, preserved }, config, surface)))
}

/// The specification has an error for a window that was destroyed under its context. It would end the many programs
/// that finish a frame before they notice, so it is not raised.
pub fn swap_buffers(server: &Server, id: GLXDrawable) -> Result<(), Error> {
    match server.drawable(id, None) {
        Ok(found) if found.drawable_type != DrawableType::Pixmap => found.surface.swap(&found.pacer),
        Err(error) if CurrentDrawables::get().is_none_or(|current| current.ids[0] != id) => return Err(error),
        _ => _ = with_current(Context::flush_for_release),
    }
    Ok(())
}

pub fn destroy_window(server: &Server, id: GLXWindow) -> Result<(), Error> {
    // A GLXWindow ends with its X window.
    let has_ended = |it: Arc<Drawable>| matches!(it.drawable_type, DrawableType::Window(_)) && !it.surface.refresh();
    let had_ended = server.known_drawable(id).is_some_and(has_ended);
    let destroyed = destroy(server, id, |found| matches!(found, DrawableType::Window(_) | DrawableType::PlainWindow));
    destroyed.filter(|()| !had_ended).ok_or_else(|| Error::about(GLXBadWindow, id, "is no GLXWindow"))
}

pub fn destroy_pixmap(server: &Server, id: GLXPixmap) -> Result<(), Error> {
    let destroyed = destroy(server, id, |found| found == DrawableType::Pixmap);
    destroyed.ok_or_else(|| Error::about(GLXBadPixmap, id, "is no GLXPixmap"))
}

pub fn destroy_pbuffer(server: &Server, id: GLXPbuffer) -> Result<(), Error> {
    let destroyed = destroy(server, id, |found| matches!(found, DrawableType::Pbuffer { .. }));
    destroyed.ok_or_else(|| Error::about(GLXBadPbuffer, id, "is no GLXPbuffer"))
}

/// The buffers last until no context is bound to them. Destroying `None` does nothing, as in Mesa.
fn destroy(server: &Server, id: XID, is_of_type: impl Fn(DrawableType) -> bool) -> Option<()> {
    let remove = |server: &Arc<Server>| {
        let mut drawables = server.drawables.lock();
        is_of_type(drawables.get(&id)?.drawable_type).then(|| drawables.remove(&id))
    };
    (id == 0 || server.peers().iter().find_map(remove).is_some()).then_some(())
}
