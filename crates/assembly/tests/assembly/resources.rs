//! What programs are counted as using, and the limits.

use relicgl_assembly::Stage::{self, Fragment, Vertex};
use relicgl_assembly::{Resources, compile};

use crate::machine::{Machine, OPTIONS, STAGES, load, source, try_load};

fn repeat(count: u32, item: impl Fn(u32) -> String) -> String {
    (0..count).map(item).collect()
}

#[test]
fn a_vertex_program() {
    let body = "ADDRESS A; TEMP t, u; ALIAS v = u; ATTRIB unused = vertex.normal; ATTRIB c = vertex.color;
        ARL A.x, c.x; ADD t, vertex.color.primary, state.fog.color; MAD t, state.fog.color, 0, -{-0, 0, 0, 0};";
    let expected = Resources {
        instructions: 3,
        temporaries: 2,
        parameters: 2,
        attributes: 2,
        address_registers: 1,
        ..Resources::default()
    };
    assert_eq!(load(Vertex, body).resources, expected);
}

#[test]
fn a_fragment_program() {
    let body = "TEMP t; TEX t, fragment.texcoord, texture, 2D; KIL fragment.color; MUL result.color, t, 2;";
    let expected = Resources {
        instructions: 3,
        alu_instructions: 1,
        texture_instructions: 2,
        texture_indirections: 1,
        temporaries: 1,
        parameters: 1,
        attributes: 2,
        address_registers: 0,
    };
    assert_eq!(load(Fragment, body).resources, expected);
}

#[test]
fn equal_constants_count_once_unless_their_array_is_addressed() {
    let declarations = "ADDRESS A; TEMP t; PARAM a[] = {1, 1, 2}; PARAM b[] = {2, 3}; PARAM c = {3, 3, 3, 3};";
    for (uses, expected) in [("", 3), ("ADD t, a[A.x], a[A.x + 1];", 4), ("ADD t, a[A.x], b[A.x];", 5)] {
        assert_eq!(load(Vertex, &format!("{declarations}{uses}")).resources.parameters, expected);
    }
}

#[test]
fn texture_indirections() {
    for (instructions, expected) in [
        ("", 1),
        ("TEX a, c, @; TEX b, c, @; TEX a, c, @;", 1),
        ("TEX a, a, @;", 1),
        ("TEX a, c, @; TEX b, a, @; TEX c, b, @;", 3),
        ("TEX a, c, @; TEX b, a, @; TEX c, a, @;", 2),
        ("MOV a.x, 1; TEX b, a.y, @;", 2),
        ("MOV a, 1; TEX a, c, @;", 2),
        ("MOV b, a; TEX a, c, @;", 2),
        ("MOV b, a; TEX c, a, @;", 1),
        ("MOV a, 1; KIL a;", 2),
    ] {
        let body = format!("TEMP a, b, c; {}", instructions.replace('@', "texture, 2D"));
        assert_eq!(load(Fragment, &body).resources.texture_indirections, expected, "{instructions}");
    }
}

/// A program of `limit` items loads, and one more is refused where it stands.
#[track_caller]
fn check_limit(stage: Stage, prelude: &str, limit: u32, what: &str, item: impl Fn(u32) -> String) {
    let full = format!("{prelude}{}", repeat(limit, &item));
    load(stage, &full);
    let error = try_load(stage, &format!("{full}\n{}", item(limit))).unwrap_err();
    assert!(error.message.starts_with("0:3("), "{error}");
    assert!(error.message.ends_with(&format!("too many {what}: the limit is {limit}")), "{error}");
}

#[test]
fn limits_are_exact_and_options_lower_them() {
    for (stage, prelude, [instructions, temporaries, parameters]) in [
        (Vertex, "", [0, 0, 0]),
        (Vertex, "OPTION ARB_position_invariant;", [4, 0, 0]),
        (Fragment, "", [0, 0, 0]),
        (Fragment, "OPTION ARB_fog_linear;", [2, 1, 2]),
        (Fragment, "OPTION ARB_fog_exp;", [3, 1, 2]),
        (Fragment, "OPTION ARB_fog_exp2;", [4, 1, 2]),
    ] {
        let most = Resources::maximum(stage);
        check_limit(stage, prelude, most.instructions - instructions, "instructions", |_| {
            "MOV result.color, 1;".into()
        });
        check_limit(stage, prelude, most.temporaries - temporaries, "temporaries", |n| format!("TEMP t{n};"));
        check_limit(stage, prelude, most.parameters - parameters, "parameters", |n| format!("PARAM p{n} = {n};"));
    }
    check_limit(Vertex, "", 1, "address registers", |n| format!("ADDRESS a{n};"));
}

#[test]
fn the_longest_programs_run_on_a_small_stack() {
    let run_both = || {
        for stage in STAGES {
            let Resources { instructions, temporaries, .. } = Resources::maximum(stage);
            // Each instruction adds one to a running count, passing it through every temporary in turn.
            let body = repeat(temporaries, |n| format!("TEMP t{n};"))
                + &repeat(instructions - 1, |n| {
                    format!("ADD t{}, t{}.yzwx, program.env[0];", (n + 1) % temporaries, n % temporaries)
                })
                + &format!("MOV result.color, t{};", (instructions - 1) % temporaries);
            let outcome = Machine { environment: &[[1.0; 4]], ..Machine::default() }.run(&load(stage, &body));
            assert_eq!(outcome.color(stage), [(instructions - 1) as f32; 4]);
        }
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(run_both).unwrap().join().unwrap();
}

#[test]
fn short_texts_cannot_declare_huge_arrays() {
    let error = try_load(Vertex, &format!("PARAM a[] = {{{} 1}};", "program.local[0..1023],".repeat(4))).unwrap_err();
    assert!(error.message.ends_with("an array has at most 4096 elements"), "{error}");
    let error = try_load(Vertex, &repeat(1000, |n| format!("PARAM a{n}[] = {{program.local[0..1023]}};"))).unwrap_err();
    assert!(error.message.ends_with("all arrays together have at most 65536 elements"), "{error}");
}

#[test]
fn a_huge_text_is_refused() {
    let error = compile(Vertex, source(Vertex, &" ".repeat(8 << 20)).as_bytes(), &OPTIONS).unwrap_err();
    assert!(error.message.ends_with("longer than 8 MB"), "{error}");
}
