//! Invalid shaders, and what their logs say.

use relicgl_glsl::Stage::{self, Fragment, Geometry, Vertex};

use crate::support::build;

fn log(sources: &[(Stage, &str)]) -> String {
    build(sources).err().unwrap_or_else(|| panic!("this is accepted: {sources:?}")).to_string()
}

#[track_caller]
fn check(sources: &[(Stage, &str)], reason: &str) {
    let log = log(sources);
    assert!(log.contains(reason), "{sources:?} gives {log}");
}

#[test]
fn a_log_names_the_place_the_identifier_and_the_types() {
    let source = "void main() {\n\tvec3 light = vec4(1);\n}";
    let log = build(&[(Fragment, source)]).unwrap_err();
    let line = "0:2(7): error: `light` is `vec3`, but its initialiser is `vec4`\n";
    assert_eq!(format!("{log}"), line);
    assert_eq!(format!("{log:#}"), format!("{line}    vec3 light = vec4(1);\n"));
}

#[test]
fn a_log_follows_line_directives_and_points_at_the_use_of_a_macro() {
    assert!(log(&[(Fragment, "#version 330\n#line 40 7\nint x = y;")]).starts_with("7:40(9): error: `y`"));
    assert!(log(&[(Fragment, "#version 120\n#line 40\nint x = y;")]).starts_with("0:41(9): error: `y`"));
    assert!(log(&[(Fragment, "#define Y (y)\n\nint x =  Y;")]).starts_with("0:3(10): error: `y`"));
}

#[test]
fn statements_and_expressions_are_checked() {
    let cases = [
        ("v * mat3(1);", "`*` does not take `vec4` and `mat3`"),
        ("1 + 1u;", "`+` does not take `int` and `uint`"),
        ("1 << ivec2(1);", "`<<` does not take `int` and `ivec2`"),
        ("int i; i += 1.;", "`+=` does not take `int` and `float`"),
        ("!1;", "`!` does not take `int`"),
        ("true ? 1 : v;", "cannot choose between"),
        ("if (1) ;", "a condition must be `bool`, not `int`"),
        ("v.xg;", "`xg` is not a swizzle of `vec4`"),
        ("v.xx = vec2(1);", "repeats a component"),
        ("v[4];", "the index 4 is outside `vec4`"),
        ("u = 1.;", "the uniform `u` is read-only"),
        ("(v + v).x++;", "not a variable"),
        ("const float c = u;", "must be a constant expression"),
        ("float a[0];", "must be positive"),
        ("float a[]; a[int(u)];", "needs a constant index"),
        ("vec3(1, 2);", "`vec3` needs 3 components, not 2"),
        ("vec2(v, 1);", "too many arguments"),
        ("dot(v, v.xy);", "no function `dot` takes `(vec4, vec2)`"),
        ("missing(v);", "the function `missing` is not declared"),
        ("textureOffset(s, v.xy, ivec2(u));", "a texel offset must be a constant expression"),
        ("sampler2D t;", "must be a uniform or a parameter"),
        ("float v;", "`v` is already declared"),
        ("continue;", "outside any loop"),
        ("return 1;", "cannot return a value"),
        ("switch (1) { case 1: case 1: ; }", "two labels for 1"),
        ("switch (1) { case 1: { default: ; } }", "directly inside"),
        ("switch (1) { case 1: }", "needs a statement"),
        ("gl_FragColor = gl_FragData[0] = v;", "writes both"),
        ("EmitVertex();", "a fragment shader has no `EmitVertex`"),
    ];
    for (statement, reason) in cases {
        let source =
            format!("#version 330\nuniform float u; uniform sampler2D s; void main() {{ vec4 v; {statement} }}");
        check(&[(Fragment, &source)], reason);
    }
}

#[test]
fn declarations_follow_their_version() {
    let cases = [
        (Vertex, "120", "attribute int i;", "needs GLSL 1.30"),
        (Vertex, "120", "int i = 1 & 2;", "`&` needs GLSL 1.30"),
        (Vertex, "130", "flat in vec4 v;", "is not interpolated"),
        (Vertex, "130", "uniform B { float x; };", "GL_ARB_uniform_buffer_object"),
        (Vertex, "330", "in B { float x; };", "cannot have a block"),
        (Vertex, "330", "layout(location = 0) out vec4 v;", "does not apply here"),
        (Vertex, "330", "uniform B { sampler2D s; };", "a block cannot hold `sampler2D`"),
        (Vertex, "330", "float gl_Mine;", "reserved"),
        (Vertex, "330", "float row_major;", "`row_major` is reserved in GLSL 3.30"),
        (Vertex, "300 es", "float image1DShadow;", "reserved"),
        (Vertex, "330", "out float gl_ClipDistance[9];", "at most 8 elements"),
        (Vertex, "330", "int f(int); float f(int);", "was declared to return `int`"),
        (Vertex, "330", "void f(float, int); void f(int, float); void g() { f(1, 1); }", "could mean several"),
        (Geometry, "150", "in vec4 v;", "must be an array"),
        (Geometry, "150", "in vec4 v[2]; layout(triangles) in;", "2 vertices, not 3"),
        (Fragment, "130", "in int i;", "must be `flat`"),
        (Fragment, "130", "out mat2 m;", "`mat2` as a fragment shader's output"),
        (Fragment, "100", "float x;", "needs a precision"),
        (Vertex, "100", "float x = 1;", "its initialiser is `int`"),
        (Vertex, "300 es", "float sin(int x);", "cannot be declared again"),
        (Vertex, "300 es", "uniform float u; float x = u;", "must be a constant expression"),
    ];
    for (stage, version, text, reason) in cases {
        check(&[(stage, &format!("#version {version}\n{text}"))], reason);
    }
}

#[test]
fn the_linker_compares_the_shaders() {
    let cases = [
        ("uniform vec2 u;", "uniform vec3 u;", "the uniform `u` is `vec2` in one shader, and does not match `vec3`"),
        ("uniform int u = 1;", "uniform int u = 2;", "different initialisers"),
        ("out vec2 v;", "in vec3 v;", "`v` is `vec2` in the vertex shader, which does not match `vec3`"),
        ("out B { int a; };", "in B { float b; };", "the block `B` is declared differently"),
        ("uniform B { int a, b; };", "uniform B { int b, a; };", "the block `B` is declared differently"),
        ("uniform B { mat2 m; };", "layout(row_major) uniform B { mat2 m; };", "different layouts"),
        ("uniform B { vec4 a[4097]; };", "", "too many bytes"),
        ("uniform B { int a; } b[13];", "", "too many uniform blocks"),
        ("in mat4 a[5]; vec4 x = a[0][0];", "", "too many attributes"),
        ("out vec4 v[33];", "in vec4 v[33]; vec4 x = v[0];", "too many varying components"),
        ("", "layout(location = 1) out vec4 a, b;", "shares a location"),
        ("int f(); int x = f();", "int f() { return 1; }", "`f` is called but never defined"),
    ];
    for (vertex, fragment, reason) in cases {
        let [vertex, fragment] = [vertex, fragment].map(|text| format!("#version 330\n{text} void main() {{}}"));
        check(&[(Vertex, &vertex), (Fragment, &fragment)], reason);
    }
    check(&[(Vertex, "#version 300 es\nlayout(location = 1) in float a, b; void main() {}")], "`b` shares a location");
    check(&[(Fragment, "void f() {}")], "error: the fragment shader has no `main`");
    check(&[(Fragment, "void main() {}"), (Fragment, "void main() {}")], "defined in two shaders");
    check(
        &[(Fragment, "void f(); void main() { f(); }"), (Fragment, "void main(); void f() { main(); }")],
        "recursive",
    );
    check(
        &[(Vertex, "#version 100\nvoid main() {}"), (Fragment, "#version 300 es\nvoid main() {}")],
        "cannot be linked",
    );
}
