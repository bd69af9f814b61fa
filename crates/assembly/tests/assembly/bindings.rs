//! What each attribute, result and state binding names.

use relicgl_assembly::Stage::{self, Fragment, Vertex};
use relicgl_program::shader::Face::{Back, Front};
use relicgl_program::shader::{
    Attribute, BuiltIn, Destination, Interpolation, LightProperty, MaterialProperty, Matrix, Plane, State, Varying,
};

use crate::machine::{INPUT, Machine, STAGES, load, run, try_load};

fn copy(binding: &str) -> String {
    format!("MOV result.color, {binding};")
}

#[test]
fn vertex_attributes() {
    let [x, y, z, _] = INPUT;
    for (name, attribute, expected) in [
        ("position", Attribute::Position, INPUT),
        ("attrib[0]", Attribute::Position, INPUT),
        ("attrib[15]", Attribute::Generic(15), INPUT),
        ("normal", Attribute::Normal, [x, y, z, 1.0]),
        ("color", Attribute::Color, INPUT),
        ("color.primary", Attribute::Color, INPUT),
        ("color.secondary", Attribute::SecondaryColor, INPUT),
        ("fogcoord", Attribute::FogCoord, [x, 0.0, 0.0, 1.0]),
        ("texcoord", Attribute::TexCoord(0), INPUT),
        ("texcoord[7]", Attribute::TexCoord(7), INPUT),
    ] {
        for body in [copy(&format!("vertex.{name}")), format!("ATTRIB a = vertex.{name}; {}", copy("a"))] {
            assert_eq!(load(Vertex, &body).shader.attributes, [attribute]);
            assert_eq!(run(Vertex, &body).color(Vertex), expected);
        }
    }
}

#[test]
fn a_conventional_attribute_excludes_only_its_generic_alias() {
    let aliases = [("position", 0), ("normal", 2), ("color", 3), ("color.secondary", 4), ("fogcoord", 5)];
    for (name, alias) in aliases.into_iter().chain([("texcoord", 8), ("texcoord[7]", 15)]) {
        for index in 0..16 {
            let (conventional, generic) = (format!("vertex.{name}"), format!("vertex.attrib[{index}]"));
            for (first, second) in [(&conventional, &generic), (&generic, &conventional)] {
                let body = format!("ATTRIB a = {first}; {}", copy(second));
                assert_eq!(try_load(Vertex, &body).is_err(), index == alias, "{body}");
            }
        }
    }
}

#[test]
fn fragment_attributes() {
    for (name, varying, interpolation, expected) in [
        ("color", Varying::Color, Interpolation::ShadeModel, INPUT),
        ("color.primary", Varying::Color, Interpolation::ShadeModel, INPUT),
        ("color.secondary", Varying::SecondaryColor, Interpolation::ShadeModel, INPUT),
        ("texcoord", Varying::TexCoord(0), Interpolation::Smooth, INPUT),
        ("texcoord[7]", Varying::TexCoord(7), Interpolation::Smooth, INPUT),
        ("fogcoord", Varying::FogCoord, Interpolation::Smooth, [INPUT[0], 0.0, 0.0, 1.0]),
    ] {
        let program = load(Fragment, &copy(&format!("fragment.{name}")));
        assert_eq!(program.shader.varyings, [varying]);
        assert!(program.shader.interpolants.iter().all(|it| it.interpolation == interpolation));
        assert_eq!(Machine::default().run(&program).color(Fragment), expected);
    }
    assert_eq!(load(Fragment, &copy("fragment.position.w")).shader.built_ins, [BuiltIn::FragCoord(3)]);
}

#[test]
fn vertex_results() {
    for (name, varying, count) in [
        ("position", Varying::Position, 4),
        ("color.primary", Varying::Color, 4),
        ("color.front", Varying::Color, 4),
        ("color.front.primary", Varying::Color, 4),
        ("color.secondary", Varying::SecondaryColor, 4),
        ("color.front.secondary", Varying::SecondaryColor, 4),
        ("color.back", Varying::BackColor, 4),
        ("color.back.primary", Varying::BackColor, 4),
        ("color.back.secondary", Varying::BackSecondaryColor, 4),
        ("fogcoord", Varying::FogCoord, 1),
        ("pointsize", Varying::PointSize, 1),
        ("texcoord", Varying::TexCoord(0), 4),
        ("texcoord[7]", Varying::TexCoord(7), 4),
    ] {
        let outcome = run(Vertex, &format!("OUTPUT o = result.{name}; MOV o, vertex.color;"));
        assert_eq!(outcome.result(Destination::Varying(varying))[..count], INPUT[..count]);
        assert_eq!(outcome.outputs.unwrap().len(), count);
    }
}

#[test]
fn an_unwritten_divisor_is_one() {
    let outcome = run(Vertex, "MOV result.texcoord[1].xy, 3; MOV result.color.x, 3;");
    assert_eq!(outcome.result(Destination::Varying(Varying::TexCoord(1))), [3.0, 3.0, 0.0, 1.0]);
    assert_eq!(outcome.color(Vertex), [3.0, 0.0, 0.0, 0.0]);
}

#[test]
fn depth_is_the_clamped_z() {
    for (z, expected) in [(0.25, 0.25), (-1.0, 0.0), (2.0, 1.0)] {
        let outcome = run(Fragment, &format!("MOV result.depth, {{0.5, 0.5, {z}, 0.5}};"));
        assert_eq!(outcome.result(Destination::Depth), [expected, 0.0, 0.0, 0.0]);
    }
    for body in ["OUTPUT depth = result.depth;", "MOV result.depth.xyw, 1;"] {
        assert!(!load(Fragment, body).shader.writes(Destination::Depth));
    }
}

/// The binding must exist in just those stages.
#[track_caller]
fn check_state(stages: &[Stage], name: &str, expected: State) {
    for stage in STAGES {
        let state = try_load(stage, &copy(&format!("state.{name}.wzyx"))).ok().map(|program| program.state);
        assert_eq!(state, stages.contains(&stage).then_some(vec![expected]), "{name}");
    }
}

#[test]
fn materials_and_lights() {
    use MaterialProperty::{Ambient, Diffuse, Emission, Shininess, Specular};
    let colors = [("ambient", Ambient), ("diffuse", Diffuse), ("specular", Specular)];
    for (side, face) in [("", Front), (".front", Front), (".back", Back)] {
        for (name, property) in colors.into_iter().chain([("emission", Emission), ("shininess", Shininess)]) {
            check_state(&STAGES, &format!("material{side}.{name}"), State::Material(face, property));
        }
        for (name, property) in colors {
            check_state(&STAGES, &format!("lightprod[8]{side}.{name}"), State::LightProduct(8, face, property));
        }
        check_state(&STAGES, &format!("lightmodel{side}.scenecolor"), State::SceneColor(face));
    }
    check_state(&STAGES, "lightmodel.ambient", State::LightModelAmbient);
    for (name, property) in [
        ("ambient", LightProperty::Ambient),
        ("diffuse", LightProperty::Diffuse),
        ("specular", LightProperty::Specular),
        ("position", LightProperty::Position),
        ("attenuation", LightProperty::Attenuation),
        ("spot.direction", LightProperty::SpotDirection),
        ("half", LightProperty::HalfVector),
    ] {
        check_state(&STAGES, &format!("light[8].{name}"), State::Light(8, property));
    }
}

#[test]
fn other_state() {
    check_state(&STAGES, "fog.color", State::FogColor);
    check_state(&STAGES, "fog.params", State::FogParameters);
    check_state(&[Vertex], "clip[5].plane", State::ClipPlane(5));
    check_state(&[Vertex], "point.size", State::PointSize);
    check_state(&[Vertex], "point.attenuation", State::PointAttenuation);
    check_state(&[Fragment], "texenv.color", State::TexEnvColor(0));
    check_state(&[Fragment], "texenv[3].color", State::TexEnvColor(3));
    check_state(&[Fragment], "depth.range", State::DepthRange);
    for (coordinate, letter) in (0..).zip("strq".chars()) {
        for (name, unit, plane) in [("texgen.eye", 0, Plane::Eye), ("texgen[7].object", 7, Plane::Object)] {
            check_state(&[Vertex], &format!("{name}.{letter}"), State::TexGen { unit, plane, coordinate });
        }
    }
}

#[test]
fn matrices() {
    for (name, matrix) in [
        ("modelview", Matrix::ModelView),
        ("modelview[0]", Matrix::ModelView),
        ("projection", Matrix::Projection),
        ("mvp", Matrix::ModelViewProjection),
        ("texture", Matrix::Texture(0)),
        ("texture[7]", Matrix::Texture(7)),
        ("program[9]", Matrix::Program(9)),
    ] {
        for (modifier, is_inverse, is_transposed) in
            [("", false, false), (".inverse", true, false), (".transpose", false, true), (".invtrans", true, true)]
        {
            let expected = State::MatrixRow { matrix, is_inverse, is_transposed, row: 3 };
            check_state(&STAGES, &format!("matrix.{name}{modifier}.row[3]"), expected);
        }
    }
}

#[test]
fn rows_are_bound_in_order_and_listed_once() {
    let body = "PARAM m[6] = { state.matrix.mvp.row[1..2], state.matrix.mvp };
        MOV result.color.x, m[0]; MOV result.color.y, m[1]; MOV result.color.z, m[3]; MOV result.color.w, m[5];";
    let state = |state| if let State::MatrixRow { row, .. } = state { [row.into(); 4] } else { [f32::NAN; 4] };
    for stage in STAGES {
        let program = load(stage, body);
        assert_eq!(Machine { state: &state, ..Machine::default() }.run(&program).color(stage), [1.0, 2.0, 1.0, 3.0]);
        assert_eq!(program.state.len(), 3);
    }
}
