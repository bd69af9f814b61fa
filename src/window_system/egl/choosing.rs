//! Choosing configurations (section 3.4.1).

use std::cmp::Reverse;

use super::config::Config;
use super::prelude::*;
use super::session::Session;
use crate::context::profile::Api;
use crate::platform::settings::explain;
use crate::platform::x11::XID;
use crate::window_system::Rule::{self, AtLeast, Exact, Ignored, Mask};
use crate::window_system::x11::{Native, NativeType};
use crate::window_system::{DONT_CARE, Sizes, Wishes, attainable_depth, require_api};

/// Table 3.4, but for the default API: Mesa's configurations all have OpenGL ES 1, so programs leave that unsaid.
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

/// The matching configurations, best first.
pub fn choose(session: &Session, asked: impl Attributes) -> EglResult<Vec<Arc<Config>>> {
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
    let pixmap = pixmap.map(|id| Native::find(session.connection.as_ref()?, id as XID, NativeType::Pixmap).ok());
    let suits_pixmap = |config: &Config| {
        let x_visual = config.x_visual.filter(|_| config.surface_types() & EGL_PIXMAP_BIT != 0);
        pixmap.as_ref().is_none_or(|pixmap| pixmap.as_ref().zip(x_visual).is_some_and(|(pixmap, it)| pixmap.suits(&it)))
    };
    let is_match = |config: &&Arc<Config>| suits_pixmap(config) && wishes.are_met_by(|name| config.attribute(name));
    let mut matches: Vec<_> = session.configs.iter().filter(is_match).cloned().collect();
    // A see-through window comes last, for those who seek one.
    matches.sort_by_key(|config| (config.x_visual.is_some_and(|it| it.is_translucent()), rank(config, &wishes)));
    Ok(matches)
}

/// What a program means by an attribute, if anything.
fn as_meant((name, value): (EGLint, EGLint)) -> Option<(EGLint, EGLint)> {
    let asks_nothing =
        |&(foreign, neutral): &(EGLint, EGLint)| name == foreign && [neutral, DONT_CARE].contains(&value);
    match (name, value) {
        (EGL_DEPTH_SIZE, _) => Some((name, attainable_depth(value))),
        // XScreenSaver asks for an OpenGL ES 1 configuration, and then makes a desktop context with it. A program that
        // does mean OpenGL ES 1 is refused when it makes its context.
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

/// The sorting rules in order.
fn rank(config: &Config, wishes: &Wishes) -> impl Ord + use<> {
    let sizes = Sizes::from(&config.visual);
    let color_bits = wishes.wanted_bits([EGL_RED_SIZE, EGL_GREEN_SIZE, EGL_BLUE_SIZE, EGL_ALPHA_SIZE], sizes.color);
    (Reverse(color_bits), sizes.buffer, sizes.samples, sizes.depth, sizes.stencil, config.id)
}
