//! `GLXFBConfig`s, and the X visuals that stand for them.
//!
//! A server with GLX has dozens of identical visuals, and each configuration takes one. A server without may have
//! only one, which they share. Then an `XVisualInfo` means the configuration that it was handed out for, which is
//! written in its padding so that copies mean the same. A bare visual means the latest that it was handed out for.

use std::collections::BTreeMap;

use parking_lot::Mutex;

use super::prelude::*;
use crate::platform::settings::MAX_DIMENSION;
use crate::platform::x11::{PSEUDO_COLOR, TRUE_COLOR};
use crate::surface::{Format, Visual};
use crate::window_system::Registry;
use crate::window_system::{Sizes, visuals, x11::format_of};

static CONFIGS: Registry<Config> = Registry::new();

pub struct Config {
    pub id: c_int,
    pub visual: Visual,
    pub x_visual: XVisualInfo,
}

impl Config {
    pub fn find(handle: GLXFBConfig) -> Result<Arc<Self>, Error> {
        CONFIGS.get(handle).ok_or_else(|| Error::new(GLXBadFBConfig, format_args!("{handle:p} is no GLXFBConfig")))
    }

    pub fn render_type(&self) -> c_int {
        if self.visual.color == Format::Index8 { GLX_COLOR_INDEX_TYPE } else { GLX_RGBA_TYPE }
    }

    /// Padding that holds this by chance is most unlikely.
    #[cfg(target_pointer_width = "64")]
    fn tag(&self) -> u32 {
        0xC0F1_0000 | self.id.cast_unsigned()
    }

    #[cfg(target_pointer_width = "64")]
    fn has_tagged(&self, info: &XVisualInfo) -> bool {
        info.padding == self.tag()
    }

    /// The structure has no padding.
    #[cfg(not(target_pointer_width = "64"))]
    fn has_tagged(&self, _: &XVisualInfo) -> bool {
        false
    }

    /// Tables 3.1 and 3.7.
    pub fn attribute(&self, name: c_int) -> Option<c_int> {
        let sizes = Sizes::from(&self.visual);
        let is_rgba = self.render_type() == GLX_RGBA_TYPE;
        Some(match name {
            GLX_FBCONFIG_ID => self.id,
            GLX_VISUAL_ID => self.x_visual.visualid as c_int,
            GLX_SCREEN => self.x_visual.screen,
            GLX_USE_GL | GLX_X_RENDERABLE => 1,
            GLX_RGBA => is_rgba.into(),
            GLX_RENDER_TYPE if is_rgba => GLX_RGBA_BIT,
            GLX_RENDER_TYPE => GLX_COLOR_INDEX_BIT,
            GLX_DRAWABLE_TYPE if self.visual.multisampled => GLX_WINDOW_BIT | GLX_PBUFFER_BIT,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PBUFFER_BIT | GLX_PIXMAP_BIT,
            GLX_BUFFER_SIZE => sizes.buffer,
            GLX_DOUBLEBUFFER => self.visual.double_buffered.into(),
            GLX_RED_SIZE..=GLX_ALPHA_SIZE => sizes.color[(name - GLX_RED_SIZE) as usize],
            GLX_DEPTH_SIZE => sizes.depth,
            GLX_STENCIL_SIZE => sizes.stencil,
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => sizes.accum,
            GLX_SAMPLE_BUFFERS => sizes.sample_buffers,
            GLX_SAMPLES => sizes.samples,
            GLX_X_VISUAL_TYPE => match self.x_visual.class {
                TRUE_COLOR => GLX_TRUE_COLOR,
                PSEUDO_COLOR => GLX_PSEUDO_COLOR,
                _ => GLX_STATIC_COLOR,
            },
            // As in the X server's own GLX, the caveat keeps a see-through window from those who do not seek one.
            GLX_CONFIG_CAVEAT if self.x_visual.is_translucent() => GLX_NON_CONFORMANT_CONFIG,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_DIMENSION as c_int,
            GLX_MAX_PBUFFER_PIXELS => MAX_DIMENSION.pow(2) as c_int,
            GLX_LEVEL | GLX_STEREO | GLX_AUX_BUFFERS => 0,
            GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE => 0,
            GLX_OPTIMAL_PBUFFER_WIDTH_SGIX | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX => 0,
            GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => self.visual.is_srgb().into(),
            _ => return None,
        })
    }
}

fn are_alike(one: &XVisualInfo, other: &XVisualInfo) -> bool {
    let [one, other] = [one, other].map(|visual| (visual.screen, visual.class, visual.depth, visual.rgb_masks));
    one == other
}

/// The configurations of one display.
pub struct Configs {
    all: Vec<Arc<Config>>,
    handed_out: Mutex<HandedOut>,
}

#[derive(Default)]
struct HandedOut {
    by_address: BTreeMap<usize, Arc<Config>>,
    latest_by_visual: BTreeMap<XID, Arc<Config>>,
}

impl Configs {
    pub fn new(connection: &Connection) -> Self {
        let mut all: Vec<Arc<Config>> = Vec::new();
        for screen in &connection.screens {
            for first in &screen.visuals {
                let is_new = || !all.iter().any(|config| are_alike(&config.x_visual, first));
                let Some(format) = format_of(connection, first).filter(|_| is_new()) else { continue };
                let mut unused = screen.visuals.iter().filter(|other| are_alike(first, other));
                let is_offered = |visual: &Visual| !first.is_translucent() || (visual.has_alpha && !visual.has_accum);
                for visual in visuals(format).into_iter().filter(is_offered) {
                    let x_visual = *unused.next().unwrap_or(first);
                    all.push(Arc::new(Config { id: all.len() as c_int + 1, visual, x_visual }));
                }
            }
        }
        all.iter().for_each(|config| _ = CONFIGS.insert::<()>(Arc::clone(config)));
        Self { all, handed_out: Mutex::default() }
    }

    pub fn on_screen(&self, screen: c_int) -> impl Iterator<Item = &Arc<Config>> {
        self.all.iter().filter(move |config| config.x_visual.screen == screen)
    }

    /// The configuration's visual, for the program to `XFree`.
    pub fn hand_out_visual(&self, connection: &Connection, config: &Arc<Config>) -> *mut XVisualInfo {
        let info = connection.allocate_visual_info(&config.x_visual);
        #[cfg(target_pointer_width = "64")]
        // SAFETY: it is null or new.
        if let Some(info) = unsafe { info.as_mut() } {
            info.padding = config.tag();
        }
        let mut handed_out = self.handed_out.lock();
        handed_out.by_address.insert(info.addr(), Arc::clone(config));
        handed_out.latest_by_visual.insert(config.x_visual.visualid, Arc::clone(config));
        info
    }

    /// The configuration that a visual stands for. Where the description lies in memory is part of the question.
    pub fn of_visual(&self, connection: &Connection, info: &XVisualInfo) -> Option<Arc<Config>> {
        let is_its = |config: &&Arc<Config>| config.x_visual.visualid == info.visualid;
        let sharers = || self.all.iter().filter(is_its);
        // Xlib leaves the padding uninitialised, which memory checkers would report, so it is read only if need be.
        if let Some(tagged) = sharers().nth(1).and_then(|_| sharers().find(|config| config.has_tagged(info))) {
            return Some(Arc::clone(tagged));
        }
        let handed_out = self.handed_out.lock();
        let remembered = handed_out.by_address.get(&std::ptr::from_ref(info).addr()).filter(is_its);
        let spare = || {
            let mut visuals = connection.screens.iter().flat_map(|screen| &screen.visuals);
            let visual = visuals.find(|visual| visual.visualid == info.visualid)?;
            self.all.iter().find(|config| are_alike(&config.x_visual, visual))
        };
        let latest = || handed_out.latest_by_visual.get(&info.visualid);
        remembered.or_else(latest).or_else(|| sharers().next()).or_else(spare).cloned()
    }
}

impl Drop for Configs {
    fn drop(&mut self) {
        self.all.iter().for_each(|config| _ = CONFIGS.remove::<()>(Registry::handle_of(config)));
    }
}
