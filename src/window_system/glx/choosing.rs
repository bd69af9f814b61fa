//! Choosing configurations and visuals (sections 3.3.3 and 3.4.1).

use std::cmp::Reverse;

use super::config::{Config, Configs};
use super::prelude::*;
use crate::platform::settings::explain;
use crate::window_system::Rule::{self, AtLeast, Exact, Ignored, Mask};
use crate::window_system::{DONT_CARE, Sizes, Wishes, attainable_depth};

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

pub fn choose_visual(configs: &Configs, screen: c_int, asked: Vec<(c_int, c_int)>) -> Option<Arc<Config>> {
    // Programs forget `GLX_RGBA`, and get away with it where nothing else is on offer.
    let has_indices = configs.on_screen(screen).any(|it| it.render_type() == GLX_COLOR_INDEX_TYPE);
    let default_type = (GLX_RENDER_TYPE, if has_indices { GLX_COLOR_INDEX_BIT } else { GLX_RGBA_BIT });
    choose(configs, screen, [default_type].into_iter().chain(asked))?.into_iter().next()
}

/// The matching configurations, best first.
pub fn choose(
    configs: &Configs,
    screen: c_int,
    asked: impl IntoIterator<Item = (c_int, c_int)>,
) -> Option<Vec<Arc<Config>>> {
    let mut asked: Vec<_> = asked.into_iter().filter_map(as_meant).collect();
    let by_id = asked.iter().any(|&(name, value)| name == GLX_FBCONFIG_ID && value != DONT_CARE);
    asked.retain(|&(name, _)| !by_id || name == GLX_FBCONFIG_ID);
    let unknown = |name: &c_int| explain(format_args!("no GLX configuration has the attribute {name:#X}"));
    let mut wishes = Wishes::new(CRITERIA, asked).inspect_err(unknown).ok()?;
    let for_windows = wishes.get(GLX_DRAWABLE_TYPE) & GLX_WINDOW_BIT != 0;
    wishes.ignore_if(|name| (by_id && name != GLX_FBCONFIG_ID) || (!for_windows && name == GLX_X_VISUAL_TYPE));

    let matching = |wishes: &Wishes| -> Vec<_> {
        configs.on_screen(screen).filter(|it| wishes.are_met_by(|name| it.attribute(name))).cloned().collect()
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
        // Nothing is encoded until the program enables that, so any configuration serves one that wants no sRGB.
        (GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, 0) => None,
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
