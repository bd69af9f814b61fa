//! Random programs, against a walk of their trees.

use fastrand::Rng;
use relicgl_program::arithmetic::{Scalar, Word};

use crate::generator::*;

enum Jump {
    Exit(usize),
    Discard,
}

#[derive(Default)]
struct Model {
    inputs: [u32; INPUT_COUNT],
    uniforms: Vec<u32>,
    variables: [u32; VARIABLE_COUNT],
    locals: [[u32; ARRAY_LEN as usize]; 2],
    counters: Vec<u32>,
    emitted: Vec<u32>,
}

fn catch(result: Result<(), Jump>, label: usize) -> Result<(), Jump> {
    match result {
        Err(Jump::Exit(target)) if target == label => Ok(()),
        other => other,
    }
}

impl Model {
    fn run(&mut self, statements: &[Statement], label_count: usize) -> Result<(), Jump> {
        for statement in statements {
            match statement {
                Statement::Assign(variable, value) => self.variables[*variable] = self.value(value).0,
                Statement::Exchange(first, second) => self.variables.swap(*first, *second),
                Statement::Store(array, index, offset, value) => {
                    let (position, value) = (self.value(index).0.wrapping_add(*offset), self.value(value).0);
                    self.locals[*array].get_mut(position as usize).into_iter().for_each(|element| *element = value);
                }
                Statement::Emit(value) => self.emitted.push(canonical(self.value(value).0)),
                Statement::If(condition, first, second) => {
                    self.run(if self.value(condition).0 != 0 { first } else { second }, label_count)?;
                }
                Statement::Block(body) => catch(self.run(body, label_count + 1), label_count)?,
                Statement::Loop(limit, body) => {
                    let rounds = (0..*limit).try_for_each(|round| {
                        self.counters.push(round);
                        let result = self.run(body, label_count + 2);
                        self.counters.pop();
                        catch(result, label_count + 1)
                    });
                    catch(rounds, label_count)?;
                }
                Statement::Exit(label, condition) if self.value(condition).0 != 0 => return Err(Jump::Exit(*label)),
                Statement::Discard(condition) if self.value(condition).0 != 0 => return Err(Jump::Discard),
                Statement::Exit(..) | Statement::Discard(_) => {}
            }
        }
        Ok(())
    }

    fn value(&self, expression: &Expression) -> Scalar {
        let word = |words: &[u32], position: u32| Scalar(words.get(position as usize).copied().unwrap_or(0));
        match expression {
            Expression::Bits(bits) => Scalar(*bits),
            Expression::Input(index) => Scalar(self.inputs[*index]),
            Expression::Uniform(offset) => word(&self.uniforms, *offset),
            Expression::Variable(variable) => Scalar(self.variables[*variable]),
            Expression::Counter(depth) => Scalar(self.counters[*depth]),
            Expression::Element(source, index, offset) => {
                let words = match source {
                    Source::Local(array) => &self.locals[*array][..],
                    Source::Uniforms => &self.uniforms[(UNIFORM_COUNT - ARRAY_LEN + 1) as usize..],
                    Source::Table => &TABLE.map(f32::to_bits),
                };
                word(words, self.value(index).0.wrapping_add(*offset))
            }
            Expression::Unary(operator, operand) => operator.apply(self.value(operand)),
            Expression::Binary(operator, operands) => {
                operator.apply(self.value(&operands[0]), self.value(&operands[1]))
            }
            Expression::Select(operands) => {
                self.value(&operands[0]).select(self.value(&operands[1]), self.value(&operands[2]))
            }
            Expression::Swapped(operands) => self.value(&operands[1]) - self.value(&operands[0]),
        }
    }
}

#[test]
fn the_passes_keep_every_result_and_effect() {
    for seed in 0..4000 {
        let mut rng = Rng::with_seed(seed);
        let statements = generate(&mut rng);
        let programs = [false, true].map(|optimizes| build(&statements, optimizes));
        for _ in 0..6 {
            let uniforms = (0..UNIFORM_COUNT).map(|_| random_float(&mut rng).to_bits()).collect();
            let inputs = std::array::from_fn(|_| random_float(&mut rng).to_bits());
            let mut model = Model { inputs, uniforms, ..Model::default() };
            let results = model.run(&statements, 0).ok().map(|()| canonical_results(model.variables));
            let expected = (results, model.emitted);
            for program in &programs {
                let found = evaluate(program, &program.evaluate_uniforms(&[&model.uniforms]), inputs);
                assert_eq!(found, expected, "seed {seed}\n{statements:?}\n{program}");
            }
        }
    }
}
