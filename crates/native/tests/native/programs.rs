//! Programs, on every executor.

use fastrand::Rng;
use relicgl_native::{Allowance, InstructionSet, Options};
use relicgl_program::Binary::{self, *};
use relicgl_program::Unary::{self, *};
use relicgl_program::arithmetic::Operator;
use relicgl_program::program::{Invocation, Step};
use relicgl_program::{Builder, Program, Value};

use crate::generator::*;
use crate::machine::{Executor, Inputs, MAX_LANES, Machine};

fn random_inputs(rng: &mut Rng, count: usize) -> Vec<Inputs> {
    (0..count).map(|_| std::array::from_fn(|_| random_float(rng).to_bits())).collect()
}

fn finish(builder: Builder<TestOp>, mut results: Vec<Value>) -> Program<TestOp> {
    builder.finish(&mut results).unwrap()
}

fn builder_with_inputs() -> (Builder<TestOp>, [Value; INPUT_COUNT]) {
    let mut builder = Builder::default();
    let inputs = std::array::from_fn(|index| builder.value(TestOp::Input(index), &[]));
    (builder, inputs)
}

/// For programs that need nothing of the interpreter but their inputs. Results that are NaNs need not be the same one.
fn check(program: &Program<TestOp>, words: &[u32], inputs: &[Inputs], gives_floats: bool) {
    let uniforms = program.evaluate_uniforms(&[words]);
    let tidy = |results: Vec<u32>| if gives_floats { results.into_iter().map(canonical).collect() } else { results };
    for executor in Executor::all() {
        let mut machine = Machine::new(program, &uniforms, inputs, false);
        for (results, inputs) in machine.run(executor).into_iter().zip(inputs) {
            let expected = program.evaluate(&uniforms, |operation, _, outputs| match *operation {
                TestOp::Input(index) => outputs[0] = inputs[index],
                _ => unreachable!(),
            });
            let Invocation::Finished(expected) = expected else { unreachable!() };
            assert_eq!(results.map(tidy), Some(tidy(expected)), "{executor:?} of {inputs:x?}\n{program}");
        }
        assert_eq!(machine.interpreted_count, 0, "{program}");
    }
}

#[test]
fn random_programs_give_the_bits_of_the_scalar_evaluator() {
    let seed_count = std::env::var("NATIVE_SEEDS").map_or(2000, |count| count.parse().unwrap());
    for seed in 0..seed_count {
        let mut rng = Rng::with_seed(seed);
        let program = build(&generate(&mut rng), seed % 4 != 0);
        if !program.steps().iter().any(|step| matches!(step, Step::Vector(_))) {
            continue;
        }
        let words: Vec<_> = (0..UNIFORM_COUNT).map(|_| random_float(&mut rng).to_bits()).collect();
        let (uniforms, count) = (program.evaluate_uniforms(&[&words]), rng.usize(1..70));
        let inputs = random_inputs(&mut rng, count);
        let (expected, emitted): (Vec<_>, Vec<_>) = inputs.iter().map(|&it| evaluate(&program, &uniforms, it)).unzip();
        for executor in Executor::all() {
            for runs_in_quads in [false, true].into_iter().filter(|&in_quads| !in_quads || program.discards()) {
                let mut machine = Machine::new(&program, &uniforms, &inputs, runs_in_quads);
                let results: Vec<_> = machine.run(executor).into_iter().map(|it| it.map(canonical_results)).collect();
                assert_eq!(results, expected, "seed {seed}, {executor:?}\n{program}");
                // Helpers have effects of their own.
                assert!(runs_in_quads || machine.emitted == emitted, "seed {seed}, {executor:?}\n{program}");
            }
        }
    }
}

fn awkward_word(rng: &mut Rng) -> u32 {
    match rng.u32(..6) {
        0 => random_float(rng).to_bits(),
        1 => rng.u32(..),
        2 => rng.u32(..) >> rng.u32(..32),
        3 => (1_u32 << rng.u32(..32)).wrapping_add_signed(rng.i32(-2..3)),
        4 => rng.u32(..3).wrapping_neg(),
        // Powers of two of either sign, from zero to infinity, and their neighbours.
        _ => (rng.u32(..512) << 23).wrapping_add_signed(rng.i32(-1..2)),
    }
}

#[test]
fn every_operator_is_exact_on_lanes_uniforms_and_constants() {
    let unary = |operators: &[Unary]| operators.iter().copied().map(Operator::Unary).collect::<Vec<_>>();
    let binary = |operators: &[Binary]| operators.iter().copied().map(Operator::Binary).collect::<Vec<_>>();
    let giving_floats = [
        unary(&[Negate, Abs, Floor, Ceil, Truncate, RoundEven, Fract, Saturate, Sqrt, InverseSqrt]),
        unary(&[Exp2, Log2, Sin, Cos, IntToFloat, UintToFloat]),
        binary(&[Add, Subtract, Multiply, Divide, Modulo, Min, Max, Power]),
    ];
    let giving_integers = [
        unary(&[Not, FloatToInt, FloatToUint]),
        binary(&[Less, LessOrEqual, Equal, NotEqual, IntLess, UintLess, IntEqual, IntMin, IntMax, UintMin, UintMax]),
        binary(&[IntAdd, IntSubtract, IntMultiply, IntDivide, UintDivide, IntRemainder, UintRemainder]),
        binary(&[And, Or, Xor, ShiftLeft, IntShiftRight, UintShiftRight]),
    ]
    .concat();
    let mut rng = Rng::with_seed(1);
    for &operator in giving_floats.concat().iter().chain(&giving_integers).flat_map(|operator| [operator; 20]) {
        let (mut builder, [x, y, ..]) = builder_with_inputs();
        let (uniform, constant) = (builder.uniform(0, 0), builder.bits(awkward_word(&mut rng)));
        let results = match operator {
            Operator::Unary(operator) => vec![builder.unary(operator, x), builder.with_bits(Xor, y, 1)],
            Operator::Binary(operator) => [(x, y), (x, uniform), (uniform, y), (x, constant), (constant, y)]
                .map(|(left, right)| builder.binary(operator, left, right))
                .to_vec(),
            _ => unreachable!(),
        };
        let inputs: Vec<_> = (0..MAX_LANES).map(|_| std::array::from_fn(|_| awkward_word(&mut rng))).collect();
        check(&finish(builder, results), &[awkward_word(&mut rng)], &inputs, !giving_integers.contains(&operator));
    }
}

#[test]
fn quotients_are_exact_on_both_sides_of_each_multiple() {
    let (mut builder, [dividend, divisor, ..]) = builder_with_inputs();
    let results = vec![builder.binary(UintDivide, dividend, divisor)];
    let (program, mut rng) = (finish(builder, results), Rng::with_seed(2));
    for _ in 0..300 {
        let near_multiple = |_| {
            let divisor = awkward_word(&mut rng).max(1);
            let multiple = (rng.u32(..) | 1 << rng.u32(24..32)) / divisor * divisor;
            [multiple.wrapping_add_signed(rng.i32(-1..2)), divisor, 0, 0]
        };
        check(&program, &[], &(0..MAX_LANES).map(near_multiple).collect::<Vec<_>>(), false);
    }
}

#[test]
fn so_are_quotients_by_constants() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let (mut builder, [dividend, ..]) = builder_with_inputs();
        let divisor = (awkward_word(&mut rng) >> (rng.u32(..32) * rng.u32(..2))).max(1);
        let constant = builder.bits(divisor);
        let results = [UintDivide, IntDivide, IntRemainder].map(|it| builder.binary(it, dividend, constant)).to_vec();
        let near_multiple = |_| [(rng.u32(..) / divisor * divisor).wrapping_add_signed(rng.i32(-1..2)), 0, 0, 0];
        check(&finish(builder, results), &[], &(0..MAX_LANES).map(near_multiple).collect::<Vec<_>>(), false);
    }
}

#[test]
fn tables_read_as_zero_outside_whether_or_not_the_lanes_agree() {
    let (mut builder, [index, ..]) = builder_with_inputs();
    let table = builder.constant_array(&[11, 12, 13, 14, 15, 16, 17]);
    let offsets = [0, 1, 6, 7, u32::MAX, 1 << 31, (1 << 31) + 2];
    let results = offsets.map(|offset| builder.load_element(table, index, offset)).to_vec();
    let (program, mut rng) = (finish(builder, results), Rng::with_seed(3));
    for run_len in [1, 5, 8, 16, 40].repeat(20) {
        let runs = std::iter::repeat_with(|| rng.i32(-3..9).cast_unsigned() ^ rng.u32(..2) << 31);
        let inputs: Vec<_> = runs.flat_map(|index| vec![[index; INPUT_COUNT]; run_len]).take(MAX_LANES).collect();
        check(&program, &[], &inputs, false);
    }
}

/// Nested loops and branches mix up to 40 variables, which is more than any processor has registers for.
#[test]
fn values_survive_spills_at_loops_and_branches() {
    for seed in 0..150 {
        let (mut rng, (mut builder, inputs)) = (Rng::with_seed(seed), builder_with_inputs());
        let variables: Vec<_> = (0..rng.usize(3..40)).map(|_| builder.variable()).collect();
        for (number, &variable) in variables.iter().enumerate() {
            let value = builder.with_bits(IntAdd, inputs[number % INPUT_COUNT], number as u32);
            builder.store(variable, value);
        }
        mix(&mut rng, &mut builder, &variables, 3);
        let results = variables.iter().map(|&variable| builder.load(variable)).collect();
        let inputs: Vec<_> = (0..40).map(|_| std::array::from_fn(|_| rng.u32(..))).collect();
        check(&finish(builder, results), &[], &inputs, false);
    }
}

fn mix(rng: &mut Rng, builder: &mut Builder<TestOp>, variables: &[relicgl_program::Variable], depth: u32) {
    for _ in 0..rng.u32(4..14) {
        let [first, second] = [(); 2].map(|()| variables[rng.usize(..variables.len())]);
        let [x, y] = [first, second].map(|variable| builder.load(variable));
        match rng.u32(..10) {
            0 if depth > 0 => {
                let (counter, done) = (builder.variable(), builder.begin_loop());
                let (count, limit) = (builder.load(counter), builder.with_bits(And, x, 3));
                let limit = if rng.bool() { limit } else { builder.bits(2) };
                let is_done = builder.binary(IntEqual, count, limit);
                builder.exit_if(is_done, done);
                mix(rng, builder, variables, depth - 1);
                let next = builder.with_bits(IntAdd, count, 1);
                builder.store(counter, next);
                builder.end_loop();
            }
            1 if depth > 0 => {
                let condition = builder.with_bits(UintLess, x, [1 << 26, 1 << 31][rng.usize(..2)]);
                builder.begin_if(condition);
                mix(rng, builder, variables, depth - 1);
                builder.end_if();
            }
            2 | 3 => [(first, y), (second, x)].into_iter().for_each(|(variable, value)| builder.store(variable, value)),
            // A long chain makes a kernel take four vectors at a time.
            4 if rng.u32(..20) == 0 => {
                let factor = builder.with_bits(Or, y, 1);
                let power = (0..60).fold(x, |product, _| builder.binary(IntMultiply, product, factor));
                builder.store(first, power);
            }
            _ => {
                let product = builder.with_bits(IntMultiply, x, rng.u32(..) | 1);
                let mixed = builder.binary([IntSubtract, Xor][rng.usize(..2)], product, y);
                builder.store(first, mixed);
            }
        }
    }
}

/// Counts up to its first input. A lane whose second is set is discarded before that.
fn counting_program() -> Program<TestOp> {
    let (mut builder, [limit, is_discarded, ..]) = builder_with_inputs();
    builder.discard_if(is_discarded);
    let (counter, done) = (builder.variable(), builder.begin_loop());
    let count = builder.load(counter);
    let is_done = builder.binary(IntEqual, count, limit);
    builder.exit_if(is_done, done);
    let next = builder.with_bits(IntAdd, count, 1);
    builder.store(counter, next);
    builder.end_loop();
    let count = builder.load(counter);
    builder.effect(TestOp::Emit, &[count]);
    finish(builder, vec![count])
}

#[test]
fn a_loop_stops_when_its_rounds_or_its_steps_run_out() {
    let program = counting_program();
    let uniforms = program.evaluate_uniforms(&[]);
    let cost =
        program.steps().iter().find_map(|step| if let Step::Repeat { cost, .. } = *step { Some(cost) } else { None });
    let cost = i64::from(cost.unwrap());
    let run = |executor, allowance, limits: &[u32]| {
        let inputs: Vec<_> = limits.iter().flat_map(|&limit| [[limit, 0, 0, 0]; 20]).collect();
        let mut machine = Machine::new(&program, &uniforms, &inputs, false);
        machine.allowance = allowance;
        let counts: Vec<_> = machine.run(executor).into_iter().step_by(20).map(|results| Some(results?[0])).collect();
        (counts, machine.allowance)
    };
    for executor in Executor::all() {
        for allowance in [Allowance { rounds: 100, steps: 1 << 40 }, Allowance { rounds: 1 << 40, steps: 100 * cost }] {
            let after =
                |rounds| Allowance { rounds: allowance.rounds - rounds, steps: allowance.steps - rounds * cost };
            assert_eq!(
                run(executor, allowance, &[3, 70, 9, 9]),
                (vec![Some(3), Some(70), Some(9), Some(9)], after(70))
            );
            assert_eq!(
                run(executor, allowance, &[101, 100, !0, 1]),
                (vec![None, Some(100), None, Some(1)], after(101))
            );
        }
    }
}

#[test]
fn a_discarded_lane_runs_on_only_for_the_rest_of_its_quad() {
    let program = counting_program();
    let uniforms = program.evaluate_uniforms(&[]);
    // In the last block, the left quad is discarded and the right one keeps its first lane.
    let mut inputs = vec![[5, 0, 0, 0]; 24];
    inputs.extend([1, 1, 5, 2, 1, 1, 5, !0].map(|limit| [limit, !0, 0, 0]));
    inputs[26][1] = 0;
    for executor in Executor::all() {
        let mut machine = Machine::new(&program, &uniforms, &inputs, true);
        let kept: Vec<_> = machine.run(executor).iter().map(Option::is_some).collect();
        assert_eq!(kept[24..], [false, false, true, false, false, false, false, false]);
        assert_eq!(machine.emitted[24..], [&[][..], &[], &[5], &[2], &[], &[], &[5], &[]]);
        assert_eq!(machine.allowance.rounds, (1 << 20) - 6);
    }
}

/// Divides its first input by its second so many times, inside loops of one round each.
fn division_chain(len: usize, loop_count: usize) -> Program<TestOp> {
    let (mut builder, [dividend, divisor, ..]) = builder_with_inputs();
    let quotient = builder.variable();
    builder.store(quotient, dividend);
    for _ in 0..loop_count {
        let (rounds_left, one) = (builder.variable(), builder.bits(1));
        builder.store(rounds_left, one);
        let done = builder.begin_loop();
        let left = builder.load(rounds_left);
        let (is_done, fewer) = (builder.with_bits(IntEqual, left, 0), builder.with_bits(IntSubtract, left, 1));
        builder.exit_if(is_done, done);
        builder.store(rounds_left, fewer);
    }
    for _ in 0..len {
        let before = builder.load(quotient);
        let after = builder.binary(Divide, before, divisor);
        builder.store(quotient, after);
    }
    (0..loop_count).for_each(|_| builder.end_loop());
    let results = vec![builder.load(quotient)];
    finish(builder, results)
}

#[test]
fn long_loops_and_deep_nests_are_generated_up_to_the_limits() {
    let inputs = random_inputs(&mut Rng::with_seed(4), 40);
    for (len, loop_count) in [(100, 1), (5000, 2), (3, 20)] {
        check(&division_chain(len, loop_count), &[], &inputs, true);
    }
    let options =
        Options { instruction_set: InstructionSet::Avx2, register_size: 64, lane_set_size: 2, runs_in_quads: false };
    assert!(relicgl_native::generate(&division_chain(70_000, 0), options).is_none());
}
