//! What each instruction computes, and how operands and results are selected.

use std::f32::consts::{FRAC_PI_3, PI, SQRT_2};

use relicgl_assembly::Stage::{self, Fragment, Vertex};

use crate::machine::{Machine, STAGES, Vector, assert_close, load, run};

const INFINITY: f32 = f32::INFINITY;
const A: Vector = [1.0, -2.0, 3.0, 0.5];
const B: Vector = [4.0, 5.0, 3.0, -8.0];
const C: Vector = [10.0, 20.0, 30.0, 40.0];

/// The result from the operands `a`, `b` and `c`, bound first as constants, which fold, and then as local parameters.
fn results(stage: Stage, instruction: &str, operands: &[Vector]) -> [Vector; 2] {
    let (mnemonic, sources) = instruction.split_once(' ').unwrap();
    [true, false].map(|is_constant| {
        let mut body = String::new();
        for (index, (name, [x, y, z, w])) in "abc".chars().zip(operands).enumerate() {
            let binding =
                if is_constant { format!("{{{x}, {y}, {z}, {w}}}") } else { format!("program.local[{index}]") };
            body += &format!("PARAM {name} = {};", binding.replace("inf", "1e99"));
        }
        body += &format!("{mnemonic} result.color, {sources};");
        Machine { local: operands, ..Machine::default() }.run(&load(stage, &body)).color(stage)
    })
}

#[track_caller]
fn check(stages: &[Stage], instruction: &str, operands: &[Vector], expected: Vector) {
    for result in stages.iter().flat_map(|&stage| results(stage, instruction, operands)) {
        assert_close(result, expected, instruction);
    }
}

#[test]
fn componentwise() {
    for (instruction, expected) in [
        ("MOV a", A),
        ("ABS a", [1.0, 2.0, 3.0, 0.5]),
        ("ADD a, b", [5.0, 3.0, 6.0, -7.5]),
        ("SUB a, b", [-3.0, -7.0, 0.0, 8.5]),
        ("MUL a, b", [4.0, -10.0, 9.0, -4.0]),
        ("MAD a, b, c", [14.0, 10.0, 39.0, 36.0]),
        ("MIN a, b", [1.0, -2.0, 3.0, -8.0]),
        ("MAX a, b", [4.0, 5.0, 3.0, 0.5]),
        ("SLT a, b", [1.0, 1.0, 0.0, 0.0]),
        ("SGE a, b", [0.0, 0.0, 1.0, 1.0]),
    ] {
        check(&STAGES, instruction, &[A, B, C], expected);
    }
    check(&[Fragment], "LRP a, b, c", &[[0.0, 1.0, 0.25, 2.0], B, C], [10.0, 5.0, 23.25, -56.0]);
    check(&[Fragment], "CMP a, b, c", &[[-1.0, 0.0, -0.0, 1.0], B, C], [4.0, 20.0, 30.0, 40.0]);
}

#[test]
fn floors_and_fractions() {
    let operand = [2.3, -3.6, -1.7, 1.0];
    check(&STAGES, "FLR a", &[operand], [2.0, -4.0, -2.0, 1.0]);
    check(&STAGES, "FRC a", &[operand], [0.3, 0.4, 0.3, 0.0]);
    for [fraction, ..] in results(Fragment, "FRC a", &[[-1e-10; 4]]) {
        assert!((0.999..1.0).contains(&fraction));
    }
}

#[test]
fn products_of_vectors() {
    check(&STAGES, "DP3 a, b", &[A, B], [3.0; 4]);
    check(&STAGES, "DP4 a, b", &[A, B], [-1.0; 4]);
    check(&STAGES, "DPH a, b", &[A, B], [-5.0; 4]);
    check(&STAGES, "XPD a, b", &[A, B], [-21.0, 9.0, 13.0, 1.0]);
    check(&STAGES, "DST a, b", &[[7.0, 16.0, 16.0, 7.0], [7.0, 0.25, 7.0, 0.25]], [1.0, 4.0, 16.0, 0.25]);
    check(&STAGES, "DST a, b", &[A, B], [1.0, -10.0, 3.0, -8.0]);
}

#[test]
fn scalar_functions() {
    for (instruction, expected) in [
        ("RCP a.y", -0.5),
        ("RCP 0.x", INFINITY),
        ("RSQ b.x", 0.5),
        ("RSQ -b.x", 0.5),
        ("EX2 a.w", SQRT_2),
        ("EX2 a.y", 0.25),
        ("LG2 -b.w", 3.0),
        ("POW b.x, a.w", 2.0),
        ("POW b.y, a.y", 0.04),
        ("POW a.y, -a.y", 4.0),
        ("POW 0.x, 0.x", 1.0),
    ] {
        check(&STAGES, instruction, &[A, B], [expected; 4]);
    }
    assert_eq!(results(Vertex, "RCP a.x", &[A]), [[1.0; 4]; 2]);
}

#[test]
fn sines_and_cosines() {
    let (angles, sine) = ([FRAC_PI_3, FRAC_PI_3 - 6.0 * PI, 0.0, 0.0], 3f32.sqrt() / 2.0);
    for (instruction, expected) in [("SIN a.x", sine), ("SIN a.y", sine), ("COS a.x", 0.5), ("COS a.y", 0.5)] {
        check(&[Fragment], instruction, &[angles], [expected; 4]);
    }
    check(&[Fragment], "SCS -a.x", &[angles], [0.5, -sine, 0.0, 1.0]);
}

#[test]
fn partial_exponentials_and_logarithms() {
    check(&[Vertex], "EXP a.x", &[[4.5; 4]], [16.0, 0.5, 16.0 * SQRT_2, 1.0]);
    check(&[Vertex], "EXP a.x", &[[-1.5; 4]], [0.25, 0.5, 0.25 * SQRT_2, 1.0]);
    check(&[Vertex], "LOG a.x", &[[-48.0; 4]], [5.0, 1.5, 48f32.log2(), 1.0]);
    check(&[Vertex], "LOG a.x", &[[0.375; 4]], [-2.0, 1.5, 0.375f32.log2(), 1.0]);
    check(&[Vertex], "LOG a.x", &[[0.0; 4]], [-INFINITY, 1.0, -INFINITY, 1.0]);
    check(&[Vertex], "LOG a.x", &[[INFINITY; 4]], [INFINITY, 1.0, INFINITY, 1.0]);
    // The logarithm rounds up to 20, but the floor is that of the exact one.
    check(&[Vertex], "LOG a.x", &[[1_048_576f32.next_down(); 4]], [19.0, 2.0, 20.0, 1.0]);
}

#[test]
fn light_coefficients() {
    for (operand, [diffuse, specular]) in [
        ([0.5, 0.25, 9.0, 1.5], [0.5, 0.125]),
        ([-0.5, 0.25, 9.0, 1.5], [0.0, 0.0]),
        ([0.0, 0.25, 9.0, 1.5], [0.0, 0.0]),
        ([0.5, -0.25, 9.0, 2.0], [0.5, 0.0]),
        ([0.5, 0.0, 9.0, 0.0], [0.5, 1.0]),
        ([0.5, 1.01, 9.0, 1000.0], [0.5, 1.01f32.powi(128)]),
        ([0.5, 1.01, 9.0, -1000.0], [0.5, 1.01f32.powi(-128)]),
    ] {
        check(&STAGES, "LIT a", &[operand], [1.0, diffuse, specular, 1.0]);
    }
}

#[test]
fn swizzles() {
    let operand = [[2.0, 8.0, 9.0, 0.0]];
    check(&STAGES, "MOV a.yzzx", &operand, [8.0, 9.0, 9.0, 2.0]);
    check(&STAGES, "MOV - a . z", &operand, [-9.0; 4]);
    check(&STAGES, "MOV +a.x", &operand, [2.0; 4]);
    check(&STAGES, "SWZ a, -z, 0, -1, +x", &operand, [-9.0, 0.0, -1.0, 2.0]);
    check(&[Fragment], "MOV a.gbbr", &operand, [8.0, 9.0, 9.0, 2.0]);
    check(&[Fragment], "SWZ a, 1, -g, b, r", &operand, [1.0, -8.0, 9.0, 2.0]);
}

#[test]
fn constants() {
    for (constant, expected) in [
        ("3", [3.0; 4]),
        ("-2", [-2.0; 4]),
        ("{3}", [3.0, 0.0, 0.0, 1.0]),
        ("{3, -4}", [3.0, -4.0, 0.0, 1.0]),
        ("-{3, - 4, +5}.zyxw", [-5.0, 4.0, -3.0, -1.0]),
        ("{1., .5, 1e2, 1.E-1}", [1.0, 0.5, 100.0, 0.1]),
        ("{010, 1.5e+1, 1e99, 1e-99}", [10.0, 15.0, INFINITY, 0.0]),
        ("1.5.x", [1.5; 4]),
        ("2..x", [2.0; 4]),
    ] {
        check(&STAGES, &format!("MOV {constant}"), &[], expected);
    }
}

#[test]
fn saturation() {
    check(&[Fragment], "MOV_SAT a", &[A], [1.0, 0.0, 1.0, 0.5]);
    check(&[Fragment], "SWZ_SAT a, -1, w, z, 0", &[A], [0.0, 0.5, 1.0, 0.0]);
    check(&[Fragment], "MUL_SAT a, 0", &[[INFINITY; 4]], [0.0; 4]);
}

#[test]
fn masks_keep_the_other_components_and_operands_are_read_first() {
    for stage in STAGES {
        let body = "TEMP t; ALIAS u = t; MOV t, {1, 2, 3, 4}; MOV u.xyw, t.yxzz; MOV result.color, t;";
        assert_eq!(run(stage, body).color(stage), [2.0, 1.0, 3.0, 3.0]);
    }
    let body = "MOV result.color, 7; MOV_SAT result.color.ga, 7;";
    assert_eq!(run(Fragment, body).color(Fragment), [7.0, 1.0, 7.0, 1.0]);
}

#[test]
fn temporaries_start_at_zero() {
    for stage in STAGES {
        assert_eq!(run(stage, "TEMP t; ADD result.color, t, 1;").color(stage), [1.0; 4]);
    }
}

#[test]
fn any_negative_component_kills() {
    let program = load(Fragment, "KIL program.local[0];");
    let survives = |vector| Machine { local: &[vector], ..Machine::default() }.run(&program).outputs.is_some();
    assert!(survives([0.0, -0.0, f32::NAN, 1.0]));
    for component in 0..4 {
        assert!(!survives(std::array::from_fn(|at| if at == component { -1e-20 } else { 1.0 })));
    }
    assert!(run(Fragment, "KIL fragment.color.xzzw;").outputs.is_some());
    assert!(run(Fragment, "KIL -fragment.color.x;").outputs.is_none());
}
