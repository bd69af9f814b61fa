//! Program options, and the extensions that bring them.

use relicgl_assembly::Stage::{Fragment, Vertex};
use relicgl_assembly::{Extensions, compile};
use relicgl_program::Type;
use relicgl_program::shader::{Destination, Layout, Matrix, State, Varying};

use crate::machine::{FIXED_POSITION, INPUT, Machine, OPTIONS, assert_close, load, run, source};

#[test]
fn an_invariant_position_is_fixed_functions_and_is_clipped_in_eye_coordinates() {
    let state = |state| match state {
        State::MatrixRow { matrix: Matrix::ModelView, is_inverse: false, is_transposed: false, row } => {
            [row.into(), 0.0, 0.0, 1.0]
        }
        _ => panic!("{state:?} is not needed"),
    };
    let program = load(Vertex, "OPTION ARB_position_invariant; OUTPUT unused = result.position;");
    let outcome = Machine { state: &state, ..Machine::default() }.run(&program);
    assert_eq!(outcome.result(Destination::Varying(Varying::Position)), FIXED_POSITION);
    assert_eq!(outcome.result(Destination::Varying(Varying::ClipVertex)), [4.0, 6.0, 8.0, 10.0]);
    assert_eq!(program.resources, Default::default());
}

#[test]
fn fog_blends_the_clamped_color_and_leaves_alpha_and_depth() {
    let distance = INPUT[0];
    for (mode, [density, start, end], factor) in [
        ("linear", [9.0, 1.0, 5.0], 0.75),
        ("linear", [9.0, 3.0, 5.0], 1.0),
        ("linear", [9.0, 0.0, 1.0], 0.0),
        ("exp", [0.75, 1.0, 5.0], (-0.75 * distance).exp()),
        ("exp2", [0.75, 1.0, 5.0], (-(0.75 * distance).powi(2)).exp()),
    ] {
        let body = format!("OPTION ARB_fog_{mode}; MOV result.color, {{3, -1, 0.5, 0.25}}; MOV result.depth, 0.5;");
        let state = |state| match state {
            State::FogColor => [0.25, 0.5, 1.0, 1.0],
            State::FogParameters => [density, start, end, 1.0 / (end - start)],
            _ => panic!("{state:?} is not needed"),
        };
        let outcome = Machine { state: &state, ..Machine::default() }.run(&load(Fragment, &body));
        let blend = |color: f32, fog: f32| factor * color + (1.0 - factor) * fog;
        assert_close(outcome.color(Fragment), [blend(1.0, 0.25), blend(0.0, 0.5), blend(0.5, 1.0), 0.25], mode);
        assert_eq!(outcome.result(Destination::Depth)[0], 0.5);
    }
}

#[test]
fn with_draw_buffers_the_plain_color_is_only_the_first() {
    for vendor in ["ARB", "ATI"] {
        let body = format!("OPTION {vendor}_draw_buffers; MOV result.color[4], 4; MOV result.color, 1;");
        let outcome = run(Fragment, &body);
        let colors = [0, 1, 4].map(|location| outcome.result(Destination::Color { location, ty: Type::Float }));
        assert_eq!(colors, [[1.0; 4], [0.0; 4], [4.0; 4]]);
        assert!(!load(Fragment, &body).shader.writes(Destination::AllColors));
    }
}

#[test]
fn coordinate_conventions_reach_the_layout() {
    for (body, origin_is_upper_left, pixel_center_is_integer) in [
        ("OPTION ARB_precision_hint_fastest; OPTION ARB_precision_hint_fastest;", false, false),
        ("OPTION ARB_fragment_coord_origin_upper_left; OPTION ARB_precision_hint_nicest;", true, false),
        ("OPTION ARB_fragment_coord_pixel_center_integer;", false, true),
    ] {
        assert_eq!(
            load(Fragment, body).shader.layout,
            Layout::Fragment { origin_is_upper_left, pixel_center_is_integer }
        );
    }
}

#[test]
fn each_addition_needs_just_its_extension() {
    let none = Extensions::default();
    let additions = [
        (Extensions { shadow: true, ..none }, "OPTION ARB_fragment_program_shadow;"),
        (Extensions { draw_buffers: true, ..none }, "OPTION ARB_draw_buffers;"),
        (Extensions { texture_rectangle: true, ..none }, "TEX result.color, 0, texture, RECT;"),
        (Extensions { texture_array: true, ..none }, "OPTION MESA_texture_array;"),
        (Extensions { fragment_coord_conventions: true, ..none }, "OPTION ARB_fragment_coord_origin_upper_left;"),
        (Extensions { fragment_coord_conventions: true, ..none }, "OPTION ARB_fragment_coord_pixel_center_integer;"),
    ];
    for (extensions, _) in additions {
        let options = relicgl_assembly::Options { extensions, ..OPTIONS };
        for (needed, body) in additions {
            let loads = |stage| compile(stage, source(stage, body).as_bytes(), &options).is_ok();
            assert_eq!([loads(Fragment), loads(Vertex)], [needed == extensions, false], "{body}");
        }
    }
}
