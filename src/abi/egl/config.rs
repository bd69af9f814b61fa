//! `EGLConfig`s: listing, choosing and describing them (section 3.4).

use std::cmp::Reverse;

use super::prelude::*;
use crate::abi::registry::Registry;
use crate::abi::window_system::Rule::{self, AtLeast, Exact, Ignored, Mask};
use crate::abi::window_system::x11::{Native, NativeKind, format_of};
use crate::abi::window_system::{DONT_CARE, MAX_SWAP_INTERVAL, Sizes, Wishes, attainable_depth, require_api, visuals};
use crate::context::profile::Api;
use crate::platform::settings::{MAX_DIMENSION, explain};
use crate::platform::x11::{Connection, TRUE_COLOR, XID, XVisualInfo};
use crate::surface::{Format, Visual};

/// Table 3.4, but for the default API: Mesa's configurations all have OpenGL ES, so programs leave that unsaid.
const CRITERIA: &[(EGLint, EGLint, Rule)] = &[
    (EGL_BUFFER_SIZE, 0, AtLeast),
    (EGL_RED_SIZE, 0, AtLeast),
    (EGL_GREEN_SIZE, 0, AtLeast),
    (EGL_BLUE_SIZE, 0, AtLeast),
    (EGL_LUMINANCE_SIZE, 0, AtLeast),
    (EGL_ALPHA_SIZE, 0, AtLeast),
    (EGL_ALPHA_MASK_SIZE, 0, AtLeast),
    (EGL_BIND_TO_TEXTURE_RGB, DONT_CARE, Exact),
    (EGL_BIND_TO_TEXTURE_RGBA, DONT_CARE, Exact),
    (EGL_COLOR_BUFFER_TYPE, EGL_RGB_BUFFER, Exact),
    (EGL_CONFIG_CAVEAT, DONT_CARE, Exact),
    (EGL_CONFIG_ID, DONT_CARE, Exact),
    (EGL_CONFORMANT, 0, Mask),
    (EGL_DEPTH_SIZE, 0, AtLeast),
    (EGL_LEVEL, 0, Exact),
    (EGL_MATCH_NATIVE_PIXMAP, EGL_NONE, Ignored),
    (EGL_MAX_SWAP_INTERVAL, DONT_CARE, Exact),
    (EGL_MIN_SWAP_INTERVAL, DONT_CARE, Exact),
    (EGL_NATIVE_RENDERABLE, DONT_CARE, Exact),
    (EGL_NATIVE_VISUAL_TYPE, DONT_CARE, Exact),
    (EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, Mask),
    (EGL_SAMPLE_BUFFERS, 0, AtLeast),
    (EGL_SAMPLES, 0, AtLeast),
    (EGL_STENCIL_SIZE, 0, AtLeast),
    (EGL_SURFACE_TYPE, EGL_WINDOW_BIT, Mask),
    (EGL_TRANSPARENT_TYPE, EGL_NONE, Exact),
    (EGL_TRANSPARENT_RED_VALUE, DONT_CARE, Ignored),
    (EGL_TRANSPARENT_GREEN_VALUE, DONT_CARE, Ignored),
    (EGL_TRANSPARENT_BLUE_VALUE, DONT_CARE, Ignored),
    (EGL_MAX_PBUFFER_WIDTH, DONT_CARE, Ignored),
    (EGL_MAX_PBUFFER_HEIGHT, DONT_CARE, Ignored),
    (EGL_MAX_PBUFFER_PIXELS, DONT_CARE, Ignored),
    (EGL_NATIVE_VISUAL_ID, DONT_CARE, Ignored),
];

/// Attributes of extensions that are not provided, with the value that asks nothing of them.
const FOREIGN_ATTRIBUTES: &[(EGLint, EGLint)] = &[
    (EGL_COLOR_COMPONENT_TYPE_EXT, EGL_COLOR_COMPONENT_TYPE_FIXED_EXT),
    (EGL_COVERAGE_BUFFERS_NV, 0),
    (EGL_COVERAGE_SAMPLES_NV, 0),
    (EGL_DEPTH_ENCODING_NV, 0),
    (EGL_FRAMEBUFFER_TARGET_ANDROID, 0),
    (EGL_MATCH_FORMAT_KHR, EGL_NONE),
    (EGL_RECORDABLE_ANDROID, 0),
    (EGL_Y_INVERTED_NOK, 0),
];

pub struct Config {
    pub id: EGLint,
    /// Double-buffered; a surface that is not says so itself.
    pub visual: Visual,
    /// Without one, it is for pbuffers only.
    pub x_visual: Option<XVisualInfo>,
}

impl Config {
    /// The configurations for a screen's visuals, or for no window system.
    pub fn all(screen: Option<(&Connection, &[XVisualInfo])>) -> Vec<Arc<Self>> {
        let mut formats = Vec::new();
        if let Some((connection, x_visuals)) = screen {
            for translucent in [false, true] {
                let mut fitting =
                    x_visuals.iter().filter(|it| it.class == TRUE_COLOR && it.is_translucent() == translucent);
                formats.extend(fitting.find_map(|it| Some((format_of(connection, it)?, Some(*it)))));
            }
        }
        if formats.first().is_none_or(|(format, _)| format.color_bits() != [8; 4]) {
            formats.push((Format::Rgba8, None));
        }
        let variants = formats.into_iter().flat_map(|(format, x_visual)| {
            let needs_alpha = x_visual.is_some_and(|it| it.is_translucent());
            let is_offered = move |it: &Visual| it.double_buffered && !it.has_accum && (it.has_alpha || !needs_alpha);
            visuals(format).into_iter().filter(is_offered).map(move |visual| (visual, x_visual))
        });
        (1..).zip(variants).map(|(id, (visual, x_visual))| Arc::new(Self { id, visual, x_visual })).collect()
    }

    pub fn surface_types(&self) -> EGLint {
        let native = if self.visual.multisampled { EGL_WINDOW_BIT } else { EGL_WINDOW_BIT | EGL_PIXMAP_BIT };
        EGL_PBUFFER_BIT
            | EGL_SWAP_BEHAVIOR_PRESERVED_BIT
            | EGL_MULTISAMPLE_RESOLVE_BOX_BIT
            | self.x_visual.map_or(0, |_| native)
    }

    /// Table 3.1.
    fn attribute(&self, name: EGLint) -> Option<EGLint> {
        let sizes = Sizes::from(&self.visual);
        Some(match name {
            EGL_CONFIG_ID => self.id,
            EGL_BUFFER_SIZE => sizes.buffer,
            EGL_RED_SIZE => sizes.color[0],
            EGL_GREEN_SIZE => sizes.color[1],
            EGL_BLUE_SIZE => sizes.color[2],
            EGL_ALPHA_SIZE => sizes.color[3],
            EGL_DEPTH_SIZE => sizes.depth,
            EGL_STENCIL_SIZE => sizes.stencil,
            EGL_SAMPLE_BUFFERS => sizes.sample_buffers,
            EGL_SAMPLES => sizes.samples,
            EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
            EGL_SURFACE_TYPE => self.surface_types(),
            EGL_RENDERABLE_TYPE | EGL_CONFORMANT => EGL_OPENGL_BIT,
            EGL_NATIVE_RENDERABLE => self.x_visual.is_some().into(),
            EGL_NATIVE_VISUAL_ID => self.x_visual.map_or(0, |it| it.visualid as EGLint),
            EGL_NATIVE_VISUAL_TYPE => self.x_visual.map_or(EGL_NONE, |it| it.class),
            EGL_CONFIG_CAVEAT | EGL_TRANSPARENT_TYPE => EGL_NONE,
            EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_DIMENSION as EGLint,
            EGL_MAX_PBUFFER_PIXELS => MAX_DIMENSION.pow(2) as EGLint,
            EGL_MAX_SWAP_INTERVAL => MAX_SWAP_INTERVAL.cast_signed(),
            EGL_MIN_SWAP_INTERVAL | EGL_LEVEL | EGL_LUMINANCE_SIZE | EGL_ALPHA_MASK_SIZE => 0,
            EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA => 0,
            EGL_TRANSPARENT_RED_VALUE | EGL_TRANSPARENT_GREEN_VALUE | EGL_TRANSPARENT_BLUE_VALUE => 0,
            _ => return None,
        })
    }

    /// The sorting rules in order.
    fn rank(&self, wishes: &Wishes) -> impl Ord + use<> {
        let sizes = Sizes::from(&self.visual);
        let color_bits = wishes.wanted_bits([EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE], sizes.color);
        (Reverse(color_bits), sizes.buffer, sizes.samples, sizes.depth, sizes.stencil, self.id)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the array has room for `config_size` handles, and the count for one integer.
    call(|| unsafe { hand_out(&Session::of(dpy)?.configs, configs, config_size, num_config) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglChooseConfig(
    dpy: EGLDisplay,
    attrib_list: *const EGLint,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: as for `eglGetConfigs`, and the list ends with `EGL_NONE`.
    call(|| unsafe {
        hand_out(&choose(&*Session::of(dpy)?, attributes(attrib_list))?, configs, config_size, num_config)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    call(|| {
        let found = Session::of(dpy)?.config(config)?.attribute(attribute);
        // SAFETY: the pointer is null or to one integer.
        unsafe { store(value, found.ok_or_else(|| Error::bad_attribute(attribute))?) }
    })
}

/// The matching configurations, best first.
fn choose(session: &Session, asked: impl Attributes) -> EglResult<Vec<Arc<Config>>> {
    let mut meant = Vec::new();
    for (name, value) in asked.filter_map(as_meant) {
        CRITERIA.iter().find(|row| row.0 == name).ok_or_else(|| Error::bad_attribute(name))?;
        meant.push((name, value));
    }
    let by_id = meant.iter().any(|&(name, value)| name == EGL_CONFIG_ID && value != DONT_CARE);
    meant.retain(|&(name, _)| !by_id || name == EGL_CONFIG_ID);
    meant
        .iter()
        .try_for_each(|&(name, value)| is_valid(name, value).then_some(()).ok_or(name))
        .map_err(Error::bad_attribute)?;
    let mut wishes = Wishes::new(CRITERIA, meant).map_err(Error::bad_attribute)?;
    let for_windows = wishes.get(EGL_SURFACE_TYPE) & EGL_WINDOW_BIT != 0 && session.connection.is_some();
    wishes.ignore_if(|name| (by_id && name != EGL_CONFIG_ID) || (!for_windows && name == EGL_NATIVE_VISUAL_TYPE));
    let apis = wishes.get(EGL_RENDERABLE_TYPE);
    if apis != DONT_CARE
        && apis & (EGL_OPENGL_ES_BIT | EGL_OPENGL_ES2_BIT | EGL_OPENGL_ES3_BIT) != 0
        && let Err(refusal) = require_api(Api::Es)
    {
        explain(format_args!("eglChooseConfig: {refusal}"));
    }

    let pixmap = Some(wishes.get(EGL_MATCH_NATIVE_PIXMAP)).filter(|&id| id != EGL_NONE && id != DONT_CARE);
    let pixmap = pixmap.map(|id| Native::find(session.connection.as_ref()?, id as XID, NativeKind::Pixmap).ok());
    let suits_pixmap = |config: &Config| {
        let x_visual = config.x_visual.filter(|_| config.surface_types() & EGL_PIXMAP_BIT != 0);
        pixmap.as_ref().is_none_or(|pixmap| pixmap.as_ref().zip(x_visual).is_some_and(|(pixmap, it)| pixmap.suits(&it)))
    };
    let is_match = |config: &&Arc<Config>| suits_pixmap(config) && wishes.are_met_by(|name| config.attribute(name));
    let mut matches: Vec<_> = session.configs.iter().filter(is_match).cloned().collect();
    // A see-through window comes last, for those who seek one.
    matches.sort_by_key(|config| (config.x_visual.is_some_and(|it| it.is_translucent()), config.rank(&wishes)));
    Ok(matches)
}

/// What a program means by an attribute, if anything.
fn as_meant((name, value): (EGLint, EGLint)) -> Option<(EGLint, EGLint)> {
    let asks_nothing =
        |&(foreign, neutral): &(EGLint, EGLint)| name == foreign && [neutral, DONT_CARE].contains(&value);
    match (name, value) {
        (EGL_DEPTH_SIZE, _) => Some((name, attainable_depth(value))),
        // XScreenSaver asks for an OpenGL ES 1 configuration, and then makes a desktop context with it. A program that
        // does mean OpenGL ES is refused when it makes its context.
        (EGL_RENDERABLE_TYPE, EGL_OPENGL_ES_BIT) => Some((name, EGL_OPENGL_BIT)),
        _ => Some((name, value)).filter(|_| !FOREIGN_ATTRIBUTES.iter().any(asks_nothing)),
    }
}

fn is_valid(name: EGLint, value: EGLint) -> bool {
    match name {
        EGL_LEVEL | EGL_MATCH_NATIVE_PIXMAP => value != DONT_CARE,
        _ if value == DONT_CARE || CRITERIA.contains(&(name, DONT_CARE, Ignored)) => true,
        EGL_BIND_TO_TEXTURE_RGB | EGL_BIND_TO_TEXTURE_RGBA | EGL_NATIVE_RENDERABLE => matches!(value, 0 | 1),
        EGL_COLOR_BUFFER_TYPE => matches!(value, EGL_RGB_BUFFER | EGL_LUMINANCE_BUFFER),
        EGL_CONFIG_CAVEAT => matches!(value, EGL_NONE | EGL_SLOW_CONFIG | EGL_NON_CONFORMANT_CONFIG),
        EGL_TRANSPARENT_TYPE => matches!(value, EGL_NONE | EGL_TRANSPARENT_RGB),
        _ => value >= 0,
    }
}

/// With no array, it only counts.
///
/// # Safety
/// `array` must be null or have room for `room` handles, and `count` be null or writable.
unsafe fn hand_out(configs: &[Arc<Config>], array: *mut EGLConfig, room: EGLint, count: *mut EGLint) -> EglResult {
    let given = if array.is_null() { configs } else { &configs[..configs.len().min(room.max(0) as usize)] };
    // SAFETY: the caller's promise.
    unsafe { store(count, given.len() as EGLint).map(|()| client::write(array, given.iter().map(Registry::handle_of))) }
}
