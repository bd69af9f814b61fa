//! What loads and what does not, and where the error is.

use relicgl_assembly::Stage::{self, Fragment, Vertex};
use relicgl_assembly::compile;

use crate::machine::{OPTIONS, STAGES, load, source, try_load};

/// A `^` marks the error's position, and the message must contain the reason.
#[track_caller]
fn check(stages: &[Stage], prelude: &str, cases: &[(&str, &str)]) {
    for (&stage, (body, reason)) in stages.iter().flat_map(|stage| cases.iter().map(move |case| (stage, case))) {
        let marked = source(stage, &format!("{prelude}{body}"));
        let error = compile(stage, marked.replace('^', "").as_bytes(), &OPTIONS).expect_err(body);
        assert_eq!(Some(error.position), marked.find('^'), "{body}: {error}");
        assert!(error.message.contains(reason), "{body}: {error}");
    }
}

const NAMES: &str = "TEMP t; PARAM p = 1; PARAM a[] = {1, 2}; OUTPUT o = result.color;";

#[test]
fn statements_and_names() {
    let cases = [
        ("^;", "expected an instruction"),
        ("^mov t, t;", "`mov` is not an instruction"),
        ("MOV t, t ^MOV t, t;", "expected `;`"),
        ("MOV t, t^, t;", "expected `;`"),
        ("ADD t, t^;", "expected `,`"),
        ("MOV t, ^\u{e9};", "the byte 0xc3"),
        ("^OPTION ARB_fog_exp;", "options must come before"),
        ("END ^TEMP u;", "nothing after `END`"),
        ("TEMP u, ^t;", "`t` is already declared"),
        ("TEMP ^2u;", "expected a name"),
        ("TEMP ^state;", "reserved"),
        ("TEMP ^XPD;", "reserved"),
        ("ALIAS u = ^u;", "`u` is not declared"),
        ("ALIAS u = ^result.color;", "reserved"),
        ("MOV t, ^T;", "`T` is not declared"),
        ("ATTRIB u = ^state.fog.color;", "but found `state`"),
        ("PARAM u = ^p;", "expected a constant"),
    ];
    check(&STAGES, NAMES, &cases);
}

#[test]
fn operands() {
    let cases = [
        ("MOV ^p, t;", "cannot write to `p`: it is a parameter"),
        ("MOV t, ^o;", "cannot read `o`: it is a result"),
        ("MOV t, ^result.color;", "cannot be read"),
        ("MOV t, ^a;", "needs an index"),
        ("MOV t, ^p[0];", "cannot index `p`"),
        ("MOV t, a[^2];", "must be below 2"),
        ("MOV t, a[^99999999999999999999999];", "must be below 2"),
        ("MOV t.^yx, t;", "not a write mask"),
        ("MOV t.^xx, t;", "not a write mask"),
        ("MOV t.^rgw, t;", "not a write mask"),
        ("MOV t, t.^xy;", "not a swizzle"),
        ("MOV t, t.^xyzwx;", "not a swizzle"),
        ("MOV t, t.^xgba;", "not a swizzle"),
        ("MOV t, -^-t;", "expected an operand"),
        ("MOV t, 1.0^f;", "expected `;`"),
        ("MOV t, {^};", "expected a number"),
        ("MOV t, {^.};", "expected a number"),
        ("MOV t, {1, 2, 3, 4^, 5};", "expected `}`"),
        ("RCP t, 2^;", "scalar operand"),
        ("POW t, t.x, t.^xxxx;", "one component"),
        ("SWZ t, ^-t, x, y, z, w;", "expected an operand"),
        ("SWZ t, t^.x, x, y, z, w;", "expected `,`"),
        ("SWZ t, t, x, ^2, z, w;", "expected `0`, `1`"),
        ("SWZ t, t, x, 0, ^r, w;", "a letter of `xyzw`,"),
        ("SWZ t, t, ^xy, 0, 0, 0;", "expected `0`, `1`"),
    ];
    check(&STAGES, NAMES, &cases);
}

#[test]
fn parameters() {
    let cases = [
        ("[^0] = {1};", "cannot be zero"),
        ("[^4097] = {1};", "out of range"),
        ("[3] = {1, 2^};", "size is 3, but its list binds 2"),
        ("[3] = {state.matrix.mvp^};", "size is 3, but its list binds 4"),
        ("[] = {^};", "expected a constant"),
        ("[] = {program.env[^3..2]};", "backwards"),
        ("[] = {program.env[0..^256]};", "must be below 256"),
        ("[] = {state.matrix.mvp.row[^2..1]};", "backwards"),
        (" = program.local[^1024];", "must be below 1024"),
        (" = program.local[0^..1];", "expected `]`"),
        (" = state.matrix.mvp^;", "expected `.row`"),
        (" = state.matrix.mvp.row[^4];", "must be below 4"),
        (" = state.matrix.modelview[^1].row[0];", "must be below 1"),
        (" = state.matrix.texture[^8].row[0];", "must be below 8"),
        (" = state.matrix.program[^10].row[0];", "must be below 10"),
        (" = state.matrix.^palette[0].row[0];", "but found `palette`"),
        (" = state.light^.half;", "expected `[`"),
        (" = state.light[^9].half;", "must be below 9"),
        (" = state.light[0].spot^;", "expected `.`"),
        (" = state.lightprod[0].^emission;", "expected `ambient`, `diffuse` or `specular`"),
        (" = state.lightmodel.front.^ambient;", "expected `scenecolor`"),
    ];
    check(&STAGES, "PARAM p", &cases);
}

#[test]
fn vertex_programs() {
    let cases = [
        ("^MOV_SAT t, t;", "not an instruction of vertex programs"),
        ("^KIL t;", "not an instruction"),
        ("MOV t, t.^r;", "not a swizzle"),
        ("MOV t, vertex.^weight;", "but found `weight`"),
        ("MOV t, vertex.attrib[^16];", "must be below 16"),
        ("MOV t, state.clip[^6].plane;", "must be below 6"),
        ("MOV result.texcoord[^8], t;", "must be below 8"),
        ("ATTRIB c = vertex.color; MOV ^c, t;", "it is an attribute"),
        ("ADD t, vertex.normal, ^vertex.attrib[2];", "both bound"),
        ("ARL ^t.x, t.x;", "expected an address register"),
        ("ARL A^, t.x;", "expected `.`"),
        ("ARL A.^y, t.x;", "expected `x`"),
        ("MOV ^A.x, t;", "it is an address register"),
        ("MOV t, ^A.x;", "it is an address register"),
        ("MOV t, a[A.x + ^4096];", "out of range"),
        ("MOV t, a[A.x - ^4097];", "out of range"),
        ("PARAM b[] = {state.fog.color, state.fog.color}; MOV t, b[1]; MOV t, ^b[A.x];", "relative addressing"),
        ("PARAM b[] = {program.env[0..1]}; PARAM c[] = {program.env[1]}; ADD t, b[A.x], ^c[A.x];", "relative"),
    ];
    check(&[Vertex], &format!("{NAMES} ADDRESS A;"), &cases);
    let cases = [("MOV ^result.position, 1;", "invariant"), ("OUTPUT o = result.position; MOV ^o.x, 1;", "invariant")];
    check(&[Vertex], "OPTION ARB_position_invariant;", &cases);
}

#[test]
fn fragment_programs() {
    let cases = [
        ("^ADDRESS A;", "not an instruction of fragment programs"),
        ("^KIL_SAT t;", "not an instruction"),
        ("^LOG t, t.x;", "not an instruction"),
        ("TEMP ^TEX_SAT;", "reserved"),
        ("TEMP ^texture;", "reserved"),
        ("MOV t, a[^t.x];", "expected an integer"),
        ("MOV t, state.texenv[^4].color;", "must be below 4"),
        ("MOV result.color^[0], t;", "needs `OPTION ARB_draw_buffers`"),
        ("TEX t, t, texture[^32], 2D;", "must be below 32"),
        ("TEX t, t, texture, ^4D;", "but found `4D`"),
        ("TEX t, t, texture, ^SHADOW2D;", "needs `OPTION ARB_fragment_program_shadow`"),
        ("TEX t, t, texture, ^ARRAY2D;", "needs `OPTION MESA_texture_array`"),
        ("TEX t, t, texture, 2D; TXP t, t, texture[0], ^3D;", "already used"),
    ];
    check(&[Fragment], NAMES, &cases);
    let cases = [
        ("OPTION ^ARB_position_invariant;", "not a supported option"),
        ("OPTION ARB_fog_exp; OPTION ^ARB_fog_linear;", "conflicts"),
        ("OPTION ARB_precision_hint_nicest; OPTION ^ARB_precision_hint_fastest;", "conflicts"),
        ("OPTION ARB_draw_buffers; MOV result.color[^5], 1;", "must be below 5"),
        ("TEMP t; TEX t, t, texture, 2D; TEX t, t, texture, ^SHADOW2D;", "already used"),
        ("OPTION MESA_texture_array; TXB result.color, 1, texture, ^SHADOWARRAY2D;", "only `TEX`"),
    ];
    check(&[Fragment], "OPTION ARB_fragment_program_shadow;", &cases);
}

#[test]
fn the_other_languages_words_are_names() {
    assert_eq!(load(Vertex, "TEMP fragment, texture, KIL, MOV_SAT, color, x, $_1;").resources.temporaries, 7);
    assert_eq!(load(Fragment, "TEMP vertex, ADDRESS, ARL, KIL_SAT, CUBE, ENDED;").resources.temporaries, 6);
}

#[test]
fn the_header_and_the_end() {
    for (text, position) in [("", 0), ("!!ARBfp1.0 END", 0), ("!!ARBvp1.1 END", 0), ("!!ARBvp1.0 # END", 16)] {
        assert_eq!(compile(Vertex, text.as_bytes(), &OPTIONS).unwrap_err().position, position, "{text}");
    }
    for text in [
        &b"!!ARBvp1.0END"[..],
        b"!!ARBvp1.0 END\0",
        b"!!ARBvp1.0 # \xff\0\rEND # no line break",
        b"\xef\xbb\xbf# A title\n !!ARBvp1.0 END",
    ] {
        assert!(compile(Vertex, text, &OPTIONS).is_ok(), "{}", text.escape_ascii());
    }
}

#[test]
fn messages_name_the_line_and_the_column() {
    for line_break in ["\n", "\r", "\r\n"] {
        let text = ["!!ARBfp1.0", "", "TEMP t; # note", "\tMOV t, u;", "END"].join(line_break);
        let error = compile(Fragment, text.as_bytes(), &OPTIONS).unwrap_err();
        assert_eq!(error.message, "0:4(9): error: `u` is not declared");
        assert_eq!(error.source_line(text.as_bytes()), "MOV t, u;");
    }
    assert!(try_load(Vertex, &"x".repeat(100_000)).unwrap_err().message.len() < 200);
}
