//! Listing, choosing and describing configurations and visuals (sections 3.3.3 and 3.4.1).

use std::cmp::Reverse;

use super::prelude::*;
use crate::abi::registry::Registry;
use crate::abi::window_system::Rule::{self, AtLeast, Exact, Ignored, Mask};
use crate::abi::window_system::{DONT_CARE, Sizes, Wishes, attainable_depth};
use crate::platform::settings::explain;

const SUCCESS: c_int = 0;

/// Table 3.4. The last rows are not in it, but programs pass them and Mesa lets them.
const CRITERIA: &[(c_int, c_int, Rule)] = &[
    (GLX_FBCONFIG_ID, DONT_CARE, Exact),
    (GLX_BUFFER_SIZE, 0, AtLeast),
    (GLX_LEVEL, 0, Exact),
    (GLX_DOUBLEBUFFER, DONT_CARE, Exact),
    (GLX_STEREO, 0, Exact),
    (GLX_AUX_BUFFERS, 0, AtLeast),
    (GLX_RED_SIZE, 0, AtLeast),
    (GLX_GREEN_SIZE, 0, AtLeast),
    (GLX_BLUE_SIZE, 0, AtLeast),
    (GLX_ALPHA_SIZE, 0, AtLeast),
    (GLX_DEPTH_SIZE, 0, AtLeast),
    (GLX_STENCIL_SIZE, 0, AtLeast),
    (GLX_ACCUM_RED_SIZE, 0, AtLeast),
    (GLX_ACCUM_GREEN_SIZE, 0, AtLeast),
    (GLX_ACCUM_BLUE_SIZE, 0, AtLeast),
    (GLX_ACCUM_ALPHA_SIZE, 0, AtLeast),
    (GLX_SAMPLE_BUFFERS, 0, AtLeast),
    (GLX_SAMPLES, 0, AtLeast),
    (GLX_RENDER_TYPE, GLX_RGBA_BIT, Mask),
    (GLX_DRAWABLE_TYPE, GLX_WINDOW_BIT, Mask),
    (GLX_X_RENDERABLE, DONT_CARE, Exact),
    (GLX_X_VISUAL_TYPE, DONT_CARE, Exact),
    (GLX_CONFIG_CAVEAT, DONT_CARE, Exact),
    (GLX_TRANSPARENT_TYPE, GLX_NONE, Exact),
    (GLX_TRANSPARENT_INDEX_VALUE, DONT_CARE, Ignored),
    (GLX_TRANSPARENT_RED_VALUE, DONT_CARE, Ignored),
    (GLX_TRANSPARENT_GREEN_VALUE, DONT_CARE, Ignored),
    (GLX_TRANSPARENT_BLUE_VALUE, DONT_CARE, Ignored),
    (GLX_TRANSPARENT_ALPHA_VALUE, DONT_CARE, Ignored),
    (GLX_MAX_PBUFFER_WIDTH, DONT_CARE, Ignored),
    (GLX_MAX_PBUFFER_HEIGHT, DONT_CARE, Ignored),
    (GLX_MAX_PBUFFER_PIXELS, DONT_CARE, Ignored),
    (GLX_VISUAL_ID, DONT_CARE, Ignored),
    (GLX_USE_GL, DONT_CARE, Ignored),
    (GLX_RGBA, DONT_CARE, Ignored),
    (GLX_SCREEN, DONT_CARE, Ignored),
    (GLX_PBUFFER_WIDTH, DONT_CARE, Ignored),
    (GLX_PBUFFER_HEIGHT, DONT_CARE, Ignored),
    (GLX_LARGEST_PBUFFER, DONT_CARE, Ignored),
    (GLX_PRESERVED_CONTENTS, DONT_CARE, Ignored),
    (GLX_OPTIMAL_PBUFFER_WIDTH_SGIX, DONT_CARE, Ignored),
    (GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX, DONT_CARE, Ignored),
    (GLX_VISUAL_SELECT_GROUP_SGIX, DONT_CARE, Ignored),
    (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, DONT_CARE, Exact),
];

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetFBConfigs(
    dpy: *mut Display,
    screen: c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the display is open, and the pointer is to one integer.
    unsafe { hand_out(query(dpy, |server| Some(server.configs.on_screen(screen).cloned().collect())), nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXChooseFBConfig(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *const c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the display is open, the list ends with `None`, and the pointer is to one integer.
    unsafe { hand_out(query(dpy, |server| choose(server, screen, client::attribute_pairs(attrib_list, 0))), nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXChooseVisual(
    dpy: *mut Display,
    screen: c_int,
    attribList: *mut c_int,
) -> *mut XVisualInfo {
    // SAFETY: the display is open, and the list ends with `None`.
    unsafe {
        query(dpy, |server| {
            // Programs forget `GLX_RGBA`, and get away with it where nothing else is on offer.
            let has_indices = server.configs.on_screen(screen).any(|it| it.render_type() == GLX_COLOR_INDEX_TYPE);
            let default_type = (GLX_RENDER_TYPE, if has_indices { GLX_COLOR_INDEX_BIT } else { GLX_RGBA_BIT });
            let asked = [default_type].into_iter().chain(visual_attributes(attribList));
            let best = choose(server, screen, asked)?.into_iter().next()?;
            Some(server.configs.hand_out_visual(&server.connection, &best))
        })
    }
    .unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetVisualFromFBConfig(dpy: *mut Display, config: GLXFBConfig) -> *mut XVisualInfo {
    let visual =
        |server: &Arc<Server>| Some(server.configs.hand_out_visual(&server.connection, &Config::find(config).ok()?));
    // SAFETY: the display is open.
    unsafe { query(dpy, visual) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetFBConfigAttrib(
    _dpy: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the pointer is to one integer.
    Config::find(config).map_or(GLXBadFBConfig as c_int, |config| unsafe { answer(config.attribute(attribute), value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetConfig(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    attrib: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the display is open, and each pointer is null or to one value.
    unsafe {
        query(dpy, |server| {
            Some(match server.config_of(visual) {
                _ if visual.as_ref().is_some_and(|visual| !server.has_screen(visual.screen)) => GLX_BAD_SCREEN,
                Ok(config) => answer(config.attribute(attrib), value),
                Err(_) if attrib == GLX_USE_GL => answer(Some(0), value),
                Err(_) => GLX_BAD_VISUAL,
            })
        })
    }
    .unwrap_or(GLX_NO_EXTENSION)
}

/// Stores an attribute's value, and returns the status that says whether there is such an attribute.
///
/// # Safety
/// `value` must be null or writable.
pub(super) unsafe fn answer(found: Option<c_int>, value: *mut c_int) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { client::write(value, found) };
    found.map_or(GLX_BAD_ATTRIBUTE, |_| SUCCESS)
}

/// The matching configurations, best first.
fn choose(server: &Server, screen: c_int, asked: impl IntoIterator<Item = (c_int, c_int)>) -> Option<Vec<Arc<Config>>> {
    let mut asked: Vec<_> = asked.into_iter().filter_map(as_meant).collect();
    let by_id = asked.iter().any(|&(name, value)| name == GLX_FBCONFIG_ID && value != DONT_CARE);
    asked.retain(|&(name, _)| !by_id || name == GLX_FBCONFIG_ID);
    let unknown = |name: &c_int| explain(format_args!("no GLX configuration has the attribute {name:#X}"));
    let mut wishes = Wishes::new(CRITERIA, asked).inspect_err(unknown).ok()?;
    let for_windows = wishes.get(GLX_DRAWABLE_TYPE) & GLX_WINDOW_BIT != 0;
    wishes.ignore_if(|name| (by_id && name != GLX_FBCONFIG_ID) || (!for_windows && name == GLX_X_VISUAL_TYPE));

    let matching = |wishes: &Wishes| -> Vec<_> {
        server.configs.on_screen(screen).filter(|it| wishes.are_met_by(|name| it.attribute(name))).cloned().collect()
    };
    let mut matches = matching(&wishes);
    // The reference pages have the buffer size ignored for RGBA. It is honoured where it can be, as a wish for alpha.
    if matches.is_empty() && wishes.get(GLX_RENDER_TYPE) == GLX_RGBA_BIT {
        wishes.ignore_if(|name| name == GLX_BUFFER_SIZE);
        matches = matching(&wishes);
    }
    if matches.is_empty() {
        explain(format_args!("no GLX configuration on screen {screen} has all that the program asked for"));
    }
    matches.sort_by_key(|config| rank(config, &wishes));
    Some(matches)
}

/// What a program means by an attribute, if anything: one that it does not want need not be known.
fn as_meant((name, value): (c_int, c_int)) -> Option<(c_int, c_int)> {
    match (name, value) {
        (GLX_DEPTH_SIZE, _) => Some((name, attainable_depth(value))),
        (GLX_TRANSPARENT_TYPE, 0) | (GLX_SWAP_METHOD_OML, GLX_SWAP_UNDEFINED_OML | GLX_SWAP_COPY_OML) => None,
        (_, 0 | DONT_CARE | GLX_NONE) if CRITERIA.iter().all(|row| row.0 != name) => None,
        _ => Some((name, value)),
    }
}

/// The sorting rules in order. As the reference pages add, a depth or accumulation buffer that is not wanted is avoided.
fn rank(config: &Config, wishes: &Wishes) -> impl Ord + use<> {
    const COLORS: [c_int; 4] = [GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE];
    const ACCUMS: [c_int; 4] = [GLX_ACCUM_RED_SIZE, GLX_ACCUM_GREEN_SIZE, GLX_ACCUM_BLUE_SIZE, GLX_ACCUM_ALPHA_SIZE];
    let sizes = Sizes::from(&config.visual);
    (
        config.attribute(GLX_CONFIG_CAVEAT),
        Reverse(wishes.wanted_bits(COLORS, sizes.color)),
        sizes.buffer,
        config.visual.double_buffered,
        sizes.samples,
        (wishes.get(GLX_DEPTH_SIZE) == 0 && sizes.depth > 0, Reverse(sizes.depth)),
        sizes.stencil,
        (Reverse(wishes.wanted_bits(ACCUMS, [sizes.accum; 4])), sizes.accum),
        config.attribute(GLX_X_VISUAL_TYPE),
    )
}

/// Translates `glXChooseVisual`'s list, in which boolean attributes have no value and default to false (table 3.8).
///
/// # Safety
/// `list` must be null or end with `None`.
unsafe fn visual_attributes(mut list: *const c_int) -> Vec<(c_int, c_int)> {
    let mut next = || {
        // SAFETY: the caller's promise; reading stops at the terminator.
        let value = unsafe { list.as_ref() }.copied().unwrap_or(0);
        list = list.wrapping_add(1);
        value
    };
    let mut pairs = vec![(GLX_DOUBLEBUFFER, 0)];
    loop {
        match next() {
            0 => return pairs,
            GLX_RGBA => pairs.push((GLX_RENDER_TYPE, GLX_RGBA_BIT)),
            name @ (GLX_USE_GL | GLX_DOUBLEBUFFER | GLX_STEREO) => pairs.push((name, 1)),
            GLX_FBCONFIG_ID => _ = next(),
            name => pairs.push((name, next())),
        }
    }
}

/// An array of handles for the program to `XFree`, or null if there are none.
///
/// # Safety
/// `count` must be null or writable.
unsafe fn hand_out(configs: Option<Vec<Arc<Config>>>, count: *mut c_int) -> *mut GLXFBConfig {
    let configs = configs.unwrap_or_default();
    // SAFETY: the array has room for every handle, and `XFree` is `free`.
    unsafe {
        let array = (!configs.is_empty()).then(|| libc::calloc(configs.len(), size_of::<GLXFBConfig>()));
        let array: *mut GLXFBConfig = array.unwrap_or_default().cast();
        client::write(array, configs.iter().map(Registry::handle_of));
        client::write(count, [if array.is_null() { 0 } else { configs.len() as c_int }]);
        array
    }
}
