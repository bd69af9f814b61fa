//! Random programs, against a scalar evaluation of the same expressions.

use fastrand::Rng;

use super::*;
use crate::simd::*;

#[derive(Debug, PartialEq)]
enum TestOp {
    Input(usize),
    Output(usize),
}

const INPUTS: [f32; 4] = [0.75, -2.5, 0.0, 3.0];

/// Returns the program and the values that it must output.
fn random_program(rng: &mut Rng) -> (Program<TestOp>, Vec<f32>) {
    let mut builder = Builder::default();
    let mut values: Vec<_> = (0..4).map(|index| (builder.value(TestOp::Input(index), &[]), INPUTS[index])).collect();
    let mut expected = Vec::new();
    for _ in 0..60 {
        let [(a, x), (b, y), (c, z)] = [(); 3].map(|()| values[rng.usize(..values.len())]);
        let result = match rng.u32(..7) {
            0 => (builder.sum(a, b), x + y),
            1 => (builder.difference(a, b), x - y),
            2 => (builder.product(a, b), x * y),
            3 => (builder.saturate(a), x.clamp(0.0, 1.0)),
            4 => (builder.lerp(a, b, c), x * (1.0 - z) + y * z),
            5 => (builder.constant(0.5), 0.5),
            _ => {
                builder.effect(TestOp::Output(expected.len()), &[a]);
                expected.push(x);
                continue;
            }
        };
        values.extend(Some(result).filter(|(_, value)| value.is_finite()));
    }
    (builder.finish([]), expected)
}

#[test]
fn sharing_dropping_and_allocating_keep_every_result() {
    for (seed, level) in (0..300).flat_map(|seed| Level::available().into_iter().map(move |level| (seed, level))) {
        let (program, expected) = random_program(&mut Rng::with_seed(seed));
        let (mut registers, mut found) = (RegisterFile::default(), Vec::new());
        registers.reserve(program.register_count()).unwrap();
        vectorized!(level, simd => program.run(simd, &registers, 3, |operation, operands| match *operation {
            TestOp::Input(index) => splat(simd, INPUTS[index], operands.output(0), 3),
            TestOp::Output(_) => found.push(operands.input(0).floats(simd, 2).to_array()[7]),
        }));
        assert_eq!(found, expected, "seed {seed}");
    }
}

#[test]
fn a_chain_needs_two_registers_and_unused_results_none() {
    let mut builder = Builder::default();
    let input = builder.value(TestOp::Input(0), &[]);
    builder.value(TestOp::Input(1), &[]);
    let result = (0..20).fold(input, |value, _| builder.product(value, value));
    builder.effect(TestOp::Output(0), &[result]);
    let program = builder.finish([]);
    assert_eq!(program.register_count(), 2);
    assert!(program.operations().eq(&[TestOp::Input(0), TestOp::Output(0)]));
}
