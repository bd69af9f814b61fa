//! The interpreter, with and without generated code, against the scalar evaluator.

#[path = "../../crates/program/tests/program/generator.rs"]
mod generator;

use fastrand::Rng;
use generator::*;

use super::*;
use crate::simd::*;

type Outcome = (Option<Vec<u32>>, Vec<u32>);

/// As the generator's `evaluate`, for each of the inputs at once.
fn interpret(
    level: Level,
    program: &Program<TestOp>,
    uniforms: &DrawUniforms,
    inputs: &[[u32; INPUT_COUNT]],
    run_in_quads: bool,
) -> Vec<Outcome> {
    let (mut file, mut emitted) = (RegisterFile::default(), vec![Vec::new(); inputs.len()]);
    file.reserve(0, program).unwrap();
    let (registers, len) = (file.starting_at(0), inputs.len().div_ceil(8));
    let invocations = Invocations { len, lanes: LaneSet::first(inputs.len()), run_in_quads };
    let contains = |lanes: &LaneSet, lane: usize| lanes.get(lane / 8) >> (lane % 8) & 1 != 0;
    vectorized!(level, simd => {
        let word = |register: &Register, lane: usize| register.bits(simd, lane / 8).to_array()[lane % 8];
        let kept = run(simd, program, uniforms, registers, &invocations, |operation, operands, active| match *operation {
            TestOp::Input(index) => {
                for vector in active.span(simd) {
                    let words = std::array::from_fn(|lane| inputs.get(8 * vector + lane).map_or(0, |it| it[index]));
                    operands.output(0).set_bits(vector, u32x8::load_array(simd, words));
                }
            }
            TestOp::Swap => (0..2).for_each(|at| copy(simd, operands.input(at), operands.output(1 - at), 0..len)),
            TestOp::Emit => {
                for lane in (0..inputs.len()).filter(|&lane| contains(active, lane)) {
                    emitted[lane].push(canonical(word(operands.input(0), lane)));
                }
            }
        });
        let results = |lane| canonical_results(program.results().map(|result| word(registers.get(result), lane)));
        (0..inputs.len()).map(|lane| contains(&kept, lane).then(|| results(lane))).zip(emitted).collect()
    })
}

/// The same program twice: one that is never given generated code, and one that has it wherever it can run.
fn with_each_executor(build: impl Fn() -> Program<TestOp>, run_in_quads: bool) -> [Program<TestOp>; 2] {
    let programs = [build(), build()];
    programs[0].attachment::<()>();
    interpreter::native::generate(&programs[1], run_in_quads);
    programs
}

#[test]
fn every_level_gives_the_bits_of_the_scalar_evaluator() {
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let statements = generate(&mut rng);
        let [program, generated] = with_each_executor(|| build(&statements, seed % 4 != 0), false);
        let words: Vec<_> = (0..UNIFORM_COUNT).map(|_| random_float(&mut rng).to_bits()).collect();
        let uniforms = DrawUniforms::from(program.evaluate_uniforms(&[&words]));
        let count = if seed % 50 == 0 { 8 * REGISTER_LEN } else { rng.usize(1..80) };
        let inputs: Vec<_> = (0..count).map(|_| std::array::from_fn(|_| random_float(&mut rng).to_bits())).collect();
        let expected: Vec<_> = inputs.iter().map(|&inputs| evaluate(&program, &uniforms.values, inputs)).collect();
        for level in Level::available() {
            assert_eq!(interpret(level, &program, &uniforms, &inputs, false), expected, "seed {seed}\n{program}");
        }
        assert_eq!(interpret(Level::current(), &generated, &uniforms, &inputs, false), expected, "seed {seed}");
        // Helpers have effects of their own, which no stage with quads has. They must change no result.
        let in_quads = interpret(Level::current(), &program, &uniforms, &inputs, true);
        assert!(in_quads.iter().map(|it| &it.0).eq(expected.iter().map(|it| &it.0)), "seed {seed}\n{program}");
        let [_, generated] = with_each_executor(|| build(&statements, seed % 4 != 0), true);
        assert_eq!(interpret(Level::current(), &generated, &uniforms, &inputs, true), in_quads, "seed {seed}");
    }
}

/// Counts up to its input.
fn counting_program() -> Program<TestOp> {
    let mut builder = Builder::default();
    let (limit, counter) = (builder.value(TestOp::Input(0), &[]), builder.variable());
    let done = builder.begin_loop();
    let count = builder.load(counter);
    let is_done = builder.binary(relicgl_program::Binary::IntEqual, count, limit);
    builder.exit_if(is_done, done);
    let next = builder.with_bits(relicgl_program::Binary::IntAdd, count, 1);
    builder.store(counter, next);
    builder.end_loop();
    let mut count = builder.load(counter);
    finish(builder, [&mut count])
}

#[test]
fn an_endless_loop_is_stopped_and_spends_the_budget_of_its_draw() {
    with_each_executor(counting_program, false).iter().for_each(check_budget);
}

fn check_budget(program: &Program<TestOp>) {
    let uniforms = DrawUniforms::from(program.evaluate_uniforms(&[]));
    let counts = |limits: &[u32]| -> Vec<_> {
        let inputs: Vec<_> = limits.iter().map(|&limit| [limit; INPUT_COUNT]).collect();
        let outcomes = interpret(Level::current(), program, &uniforms, &inputs, false);
        outcomes.into_iter().map(|(results, _)| Some(results?[0])).collect()
    };
    assert_eq!(counts(&[3, 50_000]), [Some(3), Some(50_000)]);
    assert!(!uniforms.budget.is_spent());
    assert_eq!(counts(&[3, u32::MAX, 50_000]), [Some(3), None, Some(50_000)]);
    assert!(uniforms.budget.is_spent());
    assert_eq!(counts(&[3, 50_000]), [Some(3), None]);
}
