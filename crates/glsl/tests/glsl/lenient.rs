//! The mistakes that `RELICGL_LENIENT` accepts.

use relicgl_glsl::Stage::{self, Fragment, Vertex};
use relicgl_glsl::{Bindings, Options};

use crate::support::{build, build_with, color_of_point};

const LENIENT: &str = "RELICGL_LENIENT=1";

/// The program must be refused with the hint, and then give red 1.
#[track_caller]
fn check(sources: &[(Stage, &str)]) {
    let log = build(sources).err().unwrap_or_else(|| panic!("this is accepted: {sources:?}"));
    assert!(log.to_string().contains(LENIENT), "{log:#}");
    let options = Options { lenient: true, ..Options::default() };
    let program = build_with(sources, &Bindings::default(), &options).unwrap_or_else(|log| panic!("{log:#}"));
    assert_eq!(color_of_point(&program, [0.0; 4]).unwrap()[0], 1.0, "{sources:?}");
}

#[test]
fn mistakes_in_one_shader() {
    let cases = [
        ("float x = 1.;\n#extension GL_ARB_draw_buffers : enable\n", "x"),
        ("uniform sampler2D s;", "1. + texture2DLod(s, vec2(0), 0.).x"),
        ("#if 1\n#endif FOO\n", "1."),
        ("float x = 1;", "x"),
        ("", "mat3(mat4(1))[0][0]"),
        ("const float x = cos(0.);", "x"),
        ("float a[2] = float[](0., 1.);", "a[1]"),
        ("struct S { float x;; };", "S(1.).x"),
        ("precision mediump float; lowp float x = 1.;", "x"),
        ("uniform mat4 gl_ModelViewMatrix;", "1."),
        ("#version 130\nfloat filter = 1.;", "filter"),
        ("#version 130\nfloat smooth = 1.;", "smooth"),
        ("#version 330\n", "1. + gl_TexCoord[0].x"),
        ("#version 130\nuniform sampler2D s[2]; uniform int i;", "1. + texture(s[i], vec2(0)).x"),
        ("#version 120\nfloat f() { return 1; }", "f()"),
        ("float f() {}", "1. + f()"),
        ("float abs(float x, float y) { return y; }", "abs(-1.)"),
        ("float f(float x) { float x = 1.; return x; }", "f(2.)"),
        ("#version 130\nin flat float x;", "1. + x"),
    ];
    for (declarations, red) in cases {
        check(&[(Fragment, &format!("{declarations} void main() {{ gl_FragColor.x = {red}; }}"))]);
    }
}

#[test]
fn mistakes_between_stages() {
    let reader = "varying float v; void main() { gl_FragColor.x = 1. + v; }";
    check(&[(Vertex, "varying float v; void main() { gl_Position = vec4(0); }"), (Fragment, reader)]);
    check(&[(Vertex, "void main() { gl_Position = vec4(0); }"), (Fragment, reader)]);
    check(&[(Vertex, "varying float v; void main() { v = 0.; }"), (Fragment, reader)]);
    check(&[(Vertex, "#version 150\nflat out float v; void main() { v = 0.; }"), (Fragment, reader)]);
}

#[test]
fn an_accepted_mistake_is_a_warning() {
    let options = Options { lenient: true, ..Options::default() };
    let shader = relicgl_glsl::compile(Fragment, &[b"float x = 1;"], &options).unwrap();
    assert_eq!(
        shader.log().to_string(),
        "0:1(11): warning: converting `int` to `float` needs GLSL 1.20, not GLSL 1.10\n"
    );
}

#[test]
fn glsl_es_is_never_lenient() {
    let options = Options { lenient: true, ..Options::default() };
    let log = relicgl_glsl::compile(Vertex, &[b"#version 100\nstruct S { float x;; };"], &options).unwrap_err();
    assert!(!log.to_string().contains(LENIENT), "{log}");
}
