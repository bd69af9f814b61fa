//! What shaders compute where the random ones do not go: odd texts, undefined values, and the other built-ins.

use relicgl_glsl::{Bindings, Options, Stage, compile, link};

use crate::support::{build, color, color_of_point, set_uniform};

/// The red of a statement, both where `zero` is a constant and where it is a uniform.
#[track_caller]
fn red(version: &str, statements: &str) -> f32 {
    let [folded, computed] = ["const float zero = 0.;", "uniform float zero;"].map(|zero| {
        color(&format!(
            "#version {version}\nprecision highp float; {zero} out float red; void main() {{ {statements}; }}"
        ))[0]
    });
    assert_eq!(folded.to_bits(), computed.to_bits(), "{statements}");
    computed
}

#[test]
fn sources_are_taken_as_people_save_them() {
    let texts: [&[&[u8]]; 9] = [
        &[b"\xEF\xBB\xBF#version 120\nvoid main() { gl_FragColor = vec4(1); }"],
        &[b"#version 120\r#define ONE 1\r\nvoid main() {\n\rgl_FragColor = vec4(ONE); }"],
        &[b"/* \xFF\x00\" */ // caf\xE9 '\n#if 0\n\x80 it's $ \" @\n#endif\nvoid main() { gl_FragColor = vec4(1); }"],
        &[b"void main() {\0", b" gl_FragColor = vec4(1); }\0"],
        &[b"#ver", b"sion 1", b"20\nvoid ma", b"", b"in() { gl_FragColor.x +", b"= 1; }"],
        &[b"#pragma optionNV(fastmath on)\nvoid main() { gl_FragColor = vec4(1.0f); };"],
        &[b"#define ONE \\\n 1\nvoid main() { gl_Frag\\\r\nColor = vec4(ONE); }"],
        &[b"void main() { // C:\\\n gl_FragColor = vec4(1); }"],
        &[b"#version 300 es\nout lowp float x; void main() { x = 1.; // \\\n x = 2.;\n}"],
    ];
    let options = Options::default();
    for strings in texts {
        let shader = compile(Stage::Fragment, strings, &options).unwrap_or_else(|log| panic!("{log:#}"));
        let program = link(&[&shader], &Bindings::default(), &options).unwrap();
        assert_eq!(color_of_point(&program, [0.0; 4]).unwrap()[0], 1.0);
    }
}

#[test]
fn undefined_values_are_those_of_hardware() {
    let cases = [
        ("float unset; vec2 a[3]; red = unset + a[int(zero)].y", 0.0),
        ("for (int i = 0; i < 3; i++) { float unset; unset += 1.; red += unset; }", 3.0),
        ("red = min(zero / zero, 2.) + max(3., zero / zero) + clamp(zero / zero, 4., 5.)", 9.0),
        ("red = pow(zero, zero)", 1.0),
        ("red = pow(zero - 3., 2. + zero)", 9.0),
        ("red = smoothstep(1., zero, .25)", 0.84375),
        ("int a[3] = int[](1, 2, 3); int i = int(zero) + 70000; a[-i] += 4; red = float(a[i])", 7.0),
        ("vec2 v = vec2(1, 2); int i = int(zero) + 2; v[i] = 9.; red = v[i] + v.y", 3.0),
        ("int i = int(zero); red = float(7 / i + 7 % i)", -2.0),
        ("red = float((int(zero) - 0x7FFFFFFF - 1) / -1)", i32::MIN as f32),
        ("red = float(1 << (int(zero) + 33))", 2.0),
        ("red = float(int(zero / zero)) + float(int(1e30 + zero))", i32::MAX as f32),
    ];
    for (statements, expected) in cases {
        assert_eq!(red("330", statements), expected, "{statements}");
    }
}

#[test]
fn built_in_functions_follow_their_formulas() {
    let x = 0.625f32;
    let cases = [
        ("radians(x) + degrees(x)", x.to_radians() + x.to_degrees()),
        ("sin(x) + 2. * cos(x) + 4. * tan(x)", x.sin() + 2.0 * x.cos() + 4.0 * x.tan()),
        (
            "asin(x) + 2. * acos(x) + 4. * atan(x) + atan(x, -2.)",
            x.asin() + 2.0 * x.acos() + 4.0 * x.atan() + x.atan2(-2.0),
        ),
        ("tan(x + .9453125) / 2048.", 1.570_312_5f32.tan() / 2048.0),
        ("sinh(x) + 2. * cosh(x) + 4. * tanh(x)", x.sinh() + 2.0 * x.cosh() + 4.0 * x.tanh()),
        ("asinh(x) + 2. * acosh(1. + x) + 4. * atanh(x)", x.asinh() + 2.0 * (1.0 + x).acosh() + 4.0 * x.atanh()),
        ("exp(x) + 2. * log(x) + 4. * exp2(x) + log2(x)", x.exp() + 2.0 * x.ln() + 4.0 * x.exp2() + x.log2()),
        ("pow(x, 1.7) + inversesqrt(x) + sign(-x)", x.powf(1.7) + 1.0 / x.sqrt() - 1.0),
        ("length(vec2(3, 4) * x) + distance(vec2(x), vec2(x + 5., x + 12.))", 5.0 * x + 13.0),
        ("normalize(vec2(3, 4) * x).y + faceforward(x, 1., 1.)", 0.8 - x),
        ("reflect(vec2(x, -1), vec2(0, 1)).y + refract(vec2(.8, -.6), vec2(0, 1), x).y", 1.0 - 0.75f32.sqrt()),
        ("determinant(mat3(x, 1, 2, 3, 4, 5, 6, 7, 9))", x - 3.0),
        ("(inverse(mat4(x) + outerProduct(vec4(1, 0, 0, 0), vec4(0, 0, 0, 1))))[3][0]", -1.0 / (x * x)),
        ("modf(x - 3., red) * red", 0.75),
        ("float(isnan(zero / zero)) + float(isinf(x / zero)) + float(isnan(x))", 2.0),
        ("uintBitsToFloat(floatBitsToUint(x) + 0x800000u)", 2.0 * x),
        ("float(packHalf2x16(vec2(x, 0))) + unpackHalf2x16(0xC1000000u).y", 14592.0 - 2.5),
        (
            "unpackUnorm2x16(packUnorm2x16(vec2(x, 2))).y + unpackSnorm2x16(packSnorm2x16(vec2(-x))).x",
            1.0 - 20479.0 / 32767.0,
        ),
    ];
    for (expression, expected) in cases {
        let found = red("300 es", &format!("float x = zero + .625; red = {expression}"));
        assert!((found - expected).abs() <= 2e-6 * expected.abs().max(4.0), "{expression} is {found}, not {expected}");
    }
}

#[test]
fn names_mean_what_their_scopes_say() {
    let cases = [
        ("int x = 1; { int x = 2, y = x; red = float(y); }", 2.0),
        ("int x = 3; { int x = x; red = float(x); }", 3.0),
        ("int step = 2; for (int i = 0; i < 6; i += step) { int step = 1; red++; }", 3.0),
        ("int i = 0; while (bool more = i < 4) { i++; red += float(more); }", 4.0),
        ("struct S { float x; }; { S S = S(5.); red = S.x; }", 5.0),
        ("switch (int(zero) + 1) { case 0: float x = 9.; case 1: x = 6.; default: red = x; }", 6.0),
        ("float a[]; a[1] = 7.; float a[4]; red = a[1] + float(a.length())", 11.0),
    ];
    for (statements, expected) in cases {
        assert_eq!(red("330", statements), expected, "{statements}");
    }
}

#[test]
fn an_out_argument_is_indexed_once_and_converted() {
    let source = "#version 120
        int i = 0;
        void f(out int x) { x = 5; i = 3; }
        void main() { float a[4] = float[](0, 0, 0, 0); f(a[i++]); gl_FragColor = vec4(a[0], a[1], a[3], i); }";
    assert_eq!(color(source), [5.0, 0.0, 0.0, 3.0]);
}

#[test]
fn an_index_chooses_among_samplers() {
    let source = "struct S { float weight; sampler2D image; }; uniform S s[3]; uniform int i;
        vec4 look(sampler2D image) { return texture2D(image, vec2(0)); }
        void main() { gl_FragColor = look(s[i].image); }";
    let mut program = build(&[(Stage::Fragment, source)]).unwrap();
    for index in 0..3 {
        set_uniform(&mut program, "i", &[index]);
        assert_eq!(color_of_point(&program, [0.0; 4]), Some([index as f32; 4]));
    }
}

#[test]
fn the_shaders_of_a_stage_share_globals_and_functions() {
    let first = "float shared[]; float twice(float); void main() { shared[1] = 2.; gl_FragColor = vec4(twice(3.)); }";
    let second = "#version 120\nuniform float u = 4.; float shared[3]; float more = u + 1.;
        float twice(float x) { return x * shared[1] + more; }";
    let program = build(&[(Stage::Fragment, first), (Stage::Fragment, second)]).unwrap();
    assert_eq!(color_of_point(&program, [0.0; 4]), Some([11.0; 4]));
}
