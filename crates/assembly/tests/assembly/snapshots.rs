//! Source in, optimised listing out. These show that common idioms cost no more steps than they need.

use relicgl_assembly::Stage::{self, Fragment, Vertex};

use crate::machine::load;

#[track_caller]
fn check(stage: Stage, body: &str, expected: &str) {
    let listing = load(stage, body).shader.program.to_string();
    assert!(listing.lines().eq(expected.trim().lines().map(str::trim)), "the listing is now:\n{listing}");
}

#[test]
fn a_row_of_a_transformation() {
    let expected = "
        0: r0 = Attribute { attribute: Position, component: 0 }()
        1: r1 = Attribute { attribute: Position, component: 1 }()
        2: r2 = Attribute { attribute: Position, component: 2 }()
        3: r3 = Attribute { attribute: Position, component: 3 }()
        4: r2 = Dot3(r0, u0[0], r1, u0[1], r2, u0[2])
        5: r2 = MultiplyAdd(r3, u0[3], r2)
        results(r2)";
    check(Vertex, "PARAM m[] = { state.matrix.mvp }; DP4 result.fogcoord, m[2], vertex.position;", expected);
}

#[test]
fn a_palette_of_consecutive_parameters_takes_one_lookup_a_component() {
    let body = "ADDRESS A; PARAM bones[] = { program.env[10..19] };
        ARL A.x, vertex.attrib[1].x; MOV result.color.xy, bones[A.x + 1];";
    let expected = "
        0: r0 = Attribute { attribute: Generic(1), component: 0 }()
        1: r0 = Floor(r0)
        2: r0 = FloatToInt(r0)
        3: r0 = IntMax(r0, -1048576)
        4: r0 = IntMin(r0, 1048576)
        5: r0 = ShiftLeft(r0, 2)
        6: r1 = tables[0..40][r0 + 4]
        7: r0 = tables[0..40][r0 + 5]
        results(r1, r0)";
    check(Vertex, body, expected);
}

#[test]
fn work_on_parameters_is_done_once_and_unread_components_not_at_all() {
    let body = "TEMP k; MUL k, program.local[0], 2; MAD_SAT result.color.x, fragment.position, k, 0.5;";
    let expected = "
        once: s0 = Multiply(u2[0], 2.0)
        0: r0 = BuiltIn(FragCoord(0))()
        1: r0 = MultiplyAdd(r0, s0, 0.5)
        2: r0 = Saturate(r0)
        results(r0)";
    check(Fragment, body, expected);
}
