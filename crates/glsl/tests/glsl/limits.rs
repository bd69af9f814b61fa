//! Hostile shaders fail, and large ones work, on a small stack and in bounded memory.

use relicgl_glsl::{Log, Stage};

use crate::memory::{self, Usage};
use crate::support::{build, color_of_point, set_uniform};

const STACK_BYTES: usize = 256 << 10;
const MEMORY_BYTES: isize = 256 << 20;

/// Builds a fragment shader on a thread of its own, and gives its red where the uniform `one` is 1.
fn run(source: &str) -> (Result<f32, Log>, Usage) {
    let source = format!("#version 330\nuniform float one;\nout float red;\n{source}");
    let work = move || {
        let (program, usage) = memory::watch(|| build(&[(Stage::Fragment, &source)]));
        let red = program.map(|mut program| {
            set_uniform(&mut program, "one", &[1f32.to_bits()]);
            color_of_point(&program, [0.0; 4]).expect("nothing is discarded")[0]
        });
        (red, usage)
    };
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work).unwrap().join().unwrap()
}

#[track_caller]
fn refused(source: &str, reason: &str) {
    let (outcome, usage) = run(source);
    let log = outcome.expect_err("the shader is past a limit").to_string();
    assert!(log.contains(reason), "{log}");
    assert!(usage.peak < MEMORY_BYTES, "{usage:?}");
}

#[track_caller]
fn works(source: &str, expected: usize) -> Usage {
    let (outcome, usage) = run(source);
    assert_eq!(outcome, Ok(expected as f32));
    usage
}

fn main_with(body: &str) -> String {
    format!("void main() {{ {body} }}")
}

fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    [&*open.repeat(depth), core, &close.repeat(depth)].concat()
}

/// A line for each number from 1 to `count`, which stands for `@`, while the number before stands for `$`.
fn lines(template: &str, count: usize) -> String {
    (1..=count).map(|n| template.replace('@', &n.to_string()).replace('$', &(n - 1).to_string()) + "\n").collect()
}

#[test]
fn expressions_nest_deeply_but_not_without_end() {
    for (open, close) in
        [("(", ")"), ("+ ", ""), ("abs(", ")"), ("one > 0. ? ", " : 0."), ("red = ", ""), ("a[int(", ")]")]
    {
        let source =
            |depth| main_with(&format!("float a[2] = float[](1, 1); red = {};", nested(open, "one", close, depth)));
        works(&source(500), 1);
        refused(&source(50_000), "nested over 1024 deep");
    }
}

#[test]
fn statements_nest_deeply_but_not_without_end() {
    let constructs =
        [("{", "}"), ("if (one > 0.) ", ""), ("do ", " while (one < 0.);"), ("switch (int(one)) { default: ", "}")];
    for (open, close) in constructs {
        works(&main_with(&nested(open, "red = one;", close, 1000)), 1);
        refused(&main_with(&nested(open, "red = one;", close, 50_000)), "nested over 1024 deep");
    }
}

#[test]
fn the_preprocessor_nests_deeply_but_not_without_end() {
    let calls =
        |depth| format!("#define F(x) x\n{}", main_with(&format!("red = {};", nested("F(", "one", ")", depth))));
    works(&calls(120), 1);
    refused(&calls(1000), "nested too deeply");
    let condition = |depth| format!("#if {}\n{}\n#endif", nested("(", "1", ")", depth), main_with("red = one;"));
    works(&condition(120), 1);
    refused(&condition(50_000), "nested too deeply");
    refused(&"#if 1\n".repeat(50_000), "nested over 1024 deep");
    works(&format!("#define M0 one\n{}{}", lines("#define M@ M$", 20_000), main_with("red = M20000;")), 1);
}

#[test]
fn structures_nest_deeply_but_not_without_end() {
    let chain = |depth: usize| {
        let leaf = format!("u{}.x", ".s".repeat(depth));
        format!("struct S0 {{ float x; }};\n{}uniform S{depth} u;\n", lines("struct S@ { S$ s; };", depth))
            + &main_with(&format!("red = {leaf} + float(u == u);"))
    };
    works(&chain(31), 1);
    refused(&chain(1000), "nested over 32 deep");
    refused(&nested("struct { ", "float x;", " } s;", 50_000), "nested too deeply");
}

#[test]
fn what_doubles_at_each_level_is_stopped() {
    refused(&format!("#define M0 ;\n{}M60", lines("#define M@ M$ M$", 60)), "tokens");
    refused(&format!("#define M0\n{}M60", lines("#define M@ M$ M$", 60)), "macros expand");
    refused(&format!("#define F(x) x x\n{}", nested("F(", ";", ")", 60)), "tokens");
    refused(&format!("#define G(x) x ## x\n#define F(x) G(x)\n{}", nested("F(", "a", ")", 60)), "not a token");
    refused(&format!("struct S0 {{ float x; }};\n{}", lines("struct S@ { S$ a, b; };", 30)), "over 65536 components");
    for leaf in ["", "red = sin(red);"] {
        let functions = lines("void f@() { f$(); f$(); }", 60);
        refused(&format!("void f0() {{ {leaf} }}\n{functions}{}", main_with("f60();")), "too large");
    }
}

#[test]
fn huge_arrays_are_refused() {
    refused("float a[2000000000];", "over 65536 components");
    refused("mat4 a[0xFFFFFFFFu];", "over 65536 components");
    refused(&main_with("float a[]; a[2000000000] = 1.;"), "outside");
    refused(&lines("float a@[65536];", 10_000), "over 2097152 components");
    refused(&main_with(&lines("float a@[]; a@[65535] = 1.;", 10_000)), "over 2097152 components");
    refused(&(lines("float a@[]; void f@() { a@[65535] = 1.; }", 10_000) + &main_with("")), "over 2097152 components");
    refused(&main_with(&format!("float a[60000], b[60000]; {}", "a = b;".repeat(10_000))), "too large");
    refused(&main_with("float a[60000]; a[int(one)] = 1.; red = a[0];"), "too large");
    refused(&format!("uniform vec4 a[16000];{}", main_with("red = a[15999].x;")), "too many uniform components");
    let table = format!("const float a[] = float[]({}0);", "1,".repeat(9_999));
    refused(&(table + &main_with(&"a == a;".repeat(10_000))), "over 2097152 components");
}

#[test]
fn huge_texts_are_refused() {
    refused(&" ".repeat(30 << 20), "longer than 8 MB");
    refused(&main_with(&format!("red = {}1.;", "1+".repeat(3 << 20))), "over 1048576 tokens");
    refused(&"a".repeat(1 << 20), "characters");
    refused(&lines("void f(float[@] a) {}", 300), "over 256 functions");
    refused(&format!("void f({}int a);", lines("int a@,", 300)), "over 256 parameters");
    let name = "n".repeat(30_000);
    refused(&format!("#define N {name}\n{}", "N ".repeat(100_000)), "macros expand");
    refused(&format!("uniform {name} {{ {} }} b;", lines("float m@;", 50_000)), "over 2097152 components");
    refused(&format!("uniform struct {{ float {name}; }} u[9999];{}", main_with("u[9998];")), "names are over 8 MB");
}

/// `run` checks that each finds its memory before it takes it.
#[test]
fn what_makes_much_from_little_text_is_paid_for() {
    let name = "n".repeat(30_000);
    refused(&format!("struct {name} {{ int x; }} s; void f() {{ f({}s); }}", "s, ".repeat(250)), "nnnn");
    works(&format!("uniform struct {{ float x; }} u[4000];{}", main_with("red = u[int(one)].x + one;")), 1);
    works(&format!("uniform struct {{ float {name}; }} u[200];{}", main_with("u[199]; red = one;")), 1);
    works(&main_with("float a[30000], b[30000]; a[9] = one; b = a; red = b[9];"), 1);
    let loops = nested("for (int i = 0; i < int(one); i++) {", &lines("v@ += one;", 200), "}", 200);
    works(&main_with(&format!("{}{loops}{}", lines("float v@;", 200), lines("red += v@;", 200))), 200);
    let exits = lines("v@ = one; if (one < -@.) break;", 300);
    works(&main_with(&format!("{}do {{ {exits} }} while (false); red = v300;", lines("float v@;", 300))), 1);
    works(&main_with(&format!("mat4 m = mat4(one); {} red = m[0].x;", "m = inverse(m);".repeat(300))), 1);
}

#[test]
fn recursion_is_refused() {
    refused("void f() { f(); }", "`f` is recursive");
    refused(&format!("void f0();\n{}void f0() {{ f20000(); }}", lines("void f@() { f$(); }", 20_000)), "is recursive");
}

#[test]
fn a_long_loop_runs() {
    works(&main_with("for (int i = 0; i < 50000; i++) red += one;"), 50_000);
}

/// Each of these gives its size as its result.
const LARGE_SHADERS: [fn(usize) -> String; 10] = [
    |n| main_with(&"red += one;".repeat(n)),
    |n| main_with(&format!("red = {}0.;", "one + ".repeat(n))),
    |n| main_with(&format!("float v0 = 0.;{}red = v{n};", lines("float v@ = v$ + one;", n))),
    |n| main_with(&format!("int i = {n} * int(one); {} {{}}", lines("if (i == @) red = @.; else", n))),
    |n| main_with(&format!("switch ({n} * int(one)) {{ {} }}", lines("case @: red = @.; break;", n))),
    |n| main_with(&lines("for (int i = 0; i < int(one); i++) if (red < @.) red++;", n)),
    |n| {
        format!("void f0() {{}}{}", lines("void f@() { if (one < 0.) return; f$(); red++; }", n))
            + &main_with(&format!("f{n}();"))
    },
    |n| lines("uniform float u@ = 1.;", n) + &main_with(&lines("red += u@;", n)),
    |n| lines("#define M@(x) red += x;", n) + &main_with(&lines("M@(one)", n)),
    |n| {
        format!("const int a[] = int[]({}0);", lines("@,", n)) + &main_with(&format!("red = float(a[{n} - int(one)]);"))
    },
];

#[test]
fn ten_times_the_shader_takes_ten_times_the_memory() {
    for (family, source) in LARGE_SHADERS.iter().enumerate() {
        let [small, large] = [500, 5000].map(|size| works(&source(size), size));
        // A vector's capacity doubles, so it may grow sixteen times.
        assert!(large.peak < small.peak * 17 && large.total < small.total * 17, "{family}: {small:?}, {large:?}");
    }
}
