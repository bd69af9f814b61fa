//! The pixel storage and transfer modes, and the commands that obey them.

use super::prelude::*;

/// The state that `GL_CLIENT_PIXEL_STORE_BIT` saves.
#[derive(Clone, Default)]
pub struct PixelStorage {}

/// The state that `GL_PIXEL_MODE_BIT` saves.
#[derive(Clone, Default)]
pub struct PixelModes {}

#[derive(Default)]
pub struct PixelState {
    pub storage: PixelStorage,
    pub modes: PixelModes,
}

impl Context {
    pub(super) fn query_pixel_state(&self, _pname: GLenum) -> Option<Value> {
        None
    }
}
