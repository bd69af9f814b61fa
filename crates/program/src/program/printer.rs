//! A program as text. `r` names a register, `s` a scalar, and `u0[4]` a word of a block of uniforms.

use std::collections::HashMap;
use std::fmt::{self, Debug, Display};

use super::{Computation, Element, Operand, Program, Span, Step};
use crate::arithmetic::Operator;

impl<Op: Debug> Display for Program<Op> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let printer = Printer::new(self);
        for step in &self.prologue {
            writeln!(formatter, "once: {}", printer.step(step))?;
        }
        for (position, step) in self.steps.iter().enumerate() {
            writeln!(formatter, "{position}: {}", printer.step(step))?;
        }
        writeln!(formatter, "results({})", printer.list(self.results.iter().copied().map(Operand::Register)))
    }
}

struct Printer<'a, Op> {
    program: &'a Program<Op>,
    /// Of the scalars that are not constants.
    names: HashMap<usize, String>,
}

impl<'a, Op: Debug> Printer<'a, Op> {
    fn new(program: &'a Program<Op>) -> Self {
        let mut names = HashMap::new();
        for step in program.prologue.iter().chain(&program.steps) {
            if let Step::Scalar(Computation { output, .. }) | Step::LookUp { output: Operand::Scalar(output), .. } =
                step
            {
                let name = format!("s{}", names.len());
                names.entry(*output as usize).or_insert(name);
            }
        }
        let uniforms = program.scalar_copies.iter();
        names.extend(
            uniforms.map(|copy| (copy.destination.start as usize, format!("u{}[{}]", copy.block, copy.offset))),
        );
        Self { program, names }
    }

    fn operand(&self, operand: Operand) -> String {
        if let Operand::Register(register) = operand {
            return format!("r{register}");
        }
        // Small integers and masks are no ordinary floats, which tells them apart.
        let bits = self.program.constants.scalars[operand.index()];
        match self.names.get(&operand.index()) {
            Some(name) => name.clone(),
            None if f32::from_bits(bits).is_normal() => format!("{:?}", f32::from_bits(bits)),
            None => bits.cast_signed().to_string(),
        }
    }

    fn list(&self, operands: impl Iterator<Item = Operand>) -> String {
        operands.map(|operand| self.operand(operand)).collect::<Vec<_>>().join(", ")
    }

    fn stage_registers(&self, span: Span) -> String {
        self.list(self.program.stage_registers(span).iter().map(|register| Operand::Register(register.0)))
    }

    fn computation(&self, output: Operand, computation: &Computation) -> String {
        let name = match computation.operator {
            Operator::Unary(operator) => format!("{operator:?}"),
            Operator::Binary(operator) => format!("{operator:?}"),
            Operator::Chain(inner, outer) => format!("{inner:?}{outer:?}"),
            other => format!("{other:?}"),
        };
        let operands = (0..computation.operator.arity()).map(|position| computation.operand(position));
        format!("{} = {name}({})", self.operand(output), self.list(operands))
    }

    fn element(&self, Element { array, index, offset }: Element) -> String {
        format!("[{:?}][{} + {offset}]", array.range(), self.operand(index))
    }

    fn step(&self, step: &Step) -> String {
        let operand = |operand| self.operand(operand);
        match *step {
            Step::Vector(ref computation) => self.computation(Operand::Register(computation.output), computation),
            Step::Scalar(ref computation) => self.computation(Operand::Scalar(computation.output), computation),
            Step::Stage { operation, inputs, outputs } => {
                let call = format!("{:?}({})", self.program.operation(operation), self.stage_registers(inputs));
                if outputs.len == 0 { call } else { format!("{} = {call}", self.stage_registers(outputs)) }
            }
            Step::LookUp { element, output } => format!("{} = tables{}", operand(output), self.element(element)),
            Step::Clear { registers } => format!("clear r[{:?}]", registers.range()),
            Step::Load { element, output } => format!("r{output} = r{}", self.element(element)),
            Step::Store { element, value } => format!("r{} = {}", self.element(element), operand(value)),
            Step::Branch { condition, when, if_none } => {
                format!("branch {} {}, else {if_none}", if when { "if" } else { "unless" }, operand(condition))
            }
            Step::Move { output, value } => format!("move {} to r{output}", operand(value)),
            Step::Leave { level, if_none } => format!("leave to level {level}, else {if_none}"),
            Step::Join { level, if_none } => format!("join level {level}, else {if_none}"),
            Step::Jump { target } => format!("jump to {target}"),
            Step::Repeat { start, if_none, .. } => format!("repeat from {start}, else {if_none}"),
            Step::Discard { condition, if_none } => format!("discard if {}, else {if_none}", operand(condition)),
        }
    }
}
