//! The lowering: a stage's stack code in, a scalar program out.
//!
//! It runs the stack machine once over the code, on values of the builder rather than on numbers. A call pushes a frame
//! and runs the callee's code in its place, which inlines it without recursion.

mod calls;
mod control;
mod places;
pub mod plan;
mod textures;

use std::collections::HashMap;

use relicgl_program::shader::{self, BuiltIn, Operation};
use relicgl_program::{Array, Unary, Value};
use smallvec::SmallVec;

use self::calls::Frame;
use self::control::Exits;
use self::places::{Place, Storage};
use self::plan::{Route, Samplers, Source, Unit, Variable};
use crate::arithmetic::{self, Builder, Values};
use crate::bounds;
use crate::log::{Result, ensure};
use crate::module::{Access, Derivative, Initialiser, Op};
use crate::stage::Stage;

pub fn lower(
    unit: &Unit,
    variables: &[Variable],
    samplers: &Samplers,
    routes: &[Route],
    builder: Builder,
) -> Result<shader::Shader> {
    let mut machine = Machine {
        builder,
        unit,
        variables,
        samplers,
        routes,
        globals: Vec::new(),
        frames: Vec::new(),
        stack: Vec::new(),
        exits: Vec::new(),
        choices: Vec::new(),
        cells: Vec::new(),
        fixed: Vec::new(),
        tables: HashMap::new(),
        work: 0,
        work_paid_for: 0,
    };
    for variable in variables {
        let storage = variable.is_reached[unit.stage as usize].then(|| machine.global_storage(variable));
        machine.globals.push(storage);
        machine.check()?;
    }
    for part in &unit.parts {
        machine.frames.push(Frame::new(part, &part.module.prologue));
        machine.run()?;
    }
    machine.call(unit.main, Access::Read);
    machine.run()?;
    let results = if unit.stage == Stage::Geometry { Vec::new() } else { machine.outputs() };
    let outputs = routes.iter().map(|route| route.output).collect();
    Ok(shader::Shader::new(unit.layout, machine.builder, outputs, results)?)
}

/// An operand on the stack: a place, a value, or both.
#[derive(Default)]
struct Item<'a> {
    place: Option<Place<'a>>,
    values: Option<Values>,
}

impl<'a> From<Place<'a>> for Item<'a> {
    fn from(place: Place<'a>) -> Self {
        Self { place: Some(place), values: None }
    }
}

impl From<Values> for Item<'_> {
    fn from(values: Values) -> Self {
        Self { place: None, values: Some(values) }
    }
}

struct Machine<'a> {
    builder: Builder,
    unit: &'a Unit<'a>,
    variables: &'a [Variable],
    samplers: &'a Samplers,
    routes: &'a [Route],
    /// By the program's variable.
    globals: Vec<Option<Storage<'a>>>,
    frames: Vec<Frame<'a>>,
    stack: Vec<Item<'a>>,
    exits: Vec<Exits>,
    /// Where each open `?:`, `&&` or `||` keeps its result.
    choices: Vec<Place<'a>>,
    /// What [`Storage::Cells`] indexes.
    cells: Vec<relicgl_program::Variable>,
    /// What [`Storage::Fixed`] indexes.
    fixed: Vec<Value>,
    /// The constants that have been indexed, by address.
    tables: HashMap<*const [u32], Array>,
    work: usize,
    work_paid_for: usize,
}

impl<'a> Machine<'a> {
    fn global_storage(&mut self, variable: &'a Variable) -> Storage<'a> {
        let usage = variable.global.usage;
        match (&variable.source, &variable.global.initialiser) {
            (Source::Uniform { block, words }, _) => Storage::Uniform { block: *block, words },
            // Fetching the inputs first keeps the arithmetic in long runs. Those that nothing reads are dropped later.
            (Source::Input(operations), _) => {
                let values: Vec<_> = operations.iter().map(|&operation| self.builder.value(operation, &[])).collect();
                self.holding(&values, usage)
            }
            (Source::Own, Some(Initialiser::Constant(words))) if !usage.is_written => Storage::Constant(words),
            (Source::Own, Some(Initialiser::Constant(words))) => {
                self.initialised(Place::new(Storage::Constant(words), variable.scalars()), usage)
            }
            (Source::Own, _) => self.zeroed(variable.scalars(), usage.is_indexed),
        }
    }

    fn check(&mut self) -> Result<()> {
        let limit = bounds::LOWERING_WORK;
        ensure!(
            self.work <= limit,
            None,
            "the program is too large: with its calls inlined, it takes over {limit} steps"
        );
        self.builder.claim((self.work - self.work_paid_for) * bounds::cost::LOWERING_STEP);
        self.work_paid_for = self.work;
        Ok(self.builder.check()?)
    }

    /// Until every frame has ended.
    fn run(&mut self) -> Result<()> {
        while let Some(frame) = self.frames.last_mut() {
            match frame.code.next() {
                Some(instruction) => {
                    if let Some(item) = self.execute(&instruction.op, instruction.access) {
                        self.push(item, instruction.access);
                    }
                }
                None => self.finish_call(),
            }
            self.work += 1;
            self.check()?;
        }
        Ok(())
    }

    fn frame(&mut self) -> &mut Frame<'a> {
        self.frames.last_mut().expect("code runs in a frame")
    }

    fn push(&mut self, mut item: Item<'a>, access: Access) {
        match (access, &mut item.place) {
            (Access::Read, _) => item = self.values(item).into(),
            (Access::ReadAsFloat(from), _) => {
                let integers = self.values(item);
                item = arithmetic::Operation::ToFloat(from).apply(&mut self.builder, &[integers]).into();
            }
            (Access::Update, Some(place)) => item.values = Some(self.load(place)),
            (Access::PlaceOfFloats(from), Some(place)) => place.converts_from = Some(from),
            _ => {}
        }
        self.stack.push(item);
    }

    fn pop(&mut self) -> Item<'a> {
        self.stack.pop().expect("the checker balances the stack")
    }

    fn values(&mut self, item: Item<'a>) -> Values {
        item.values.or_else(|| Some(self.load(item.place.as_ref()?))).unwrap_or_default()
    }

    fn pop_values(&mut self) -> Values {
        let item = self.pop();
        self.values(item)
    }

    fn pop_scalar(&mut self) -> Value {
        self.pop_values()[0]
    }

    fn pop_operands(&mut self, count: usize) -> SmallVec<[Values; 4]> {
        let mut operands: SmallVec<_> = (0..count).map(|_| self.pop_values()).collect();
        operands.reverse();
        operands
    }

    /// A value gets a place that can only be read.
    fn pop_place(&mut self) -> Place<'a> {
        let Item { place, values } = self.pop();
        place.unwrap_or_else(|| {
            let values = values.unwrap_or_default();
            Place::new(self.fix(&values), values.len() as u32)
        })
    }

    /// Returns the result, if the instruction has one.
    fn execute(&mut self, op: &'a Op, access: Access) -> Option<Item<'a>> {
        let part = self.frame().part;
        Some(match *op {
            Op::Constant(ref words) => {
                Place::new(Storage::Constant(part.module.words(words)), words.len() as u32).into()
            }
            Op::Local(local) => self.frame().local(local).into(),
            Op::Global(global) => self.global(part.variables[global]).into(),
            Op::Member(global) => self.member(part.variables[global]).into(),
            Op::Part(ref scalars) => self.pop_place().part(scalars.start, scalars.len() as u32).into(),
            Op::Swizzle(swizzle) => self.pop_place().swizzled(swizzle).into(),
            Op::Element { stride } => {
                let index = self.pop_scalar();
                let array = self.pop_place();
                self.element(array, index, stride).into()
            }
            Op::Component { stride, length } => {
                let index = self.pop_scalar();
                let whole = self.pop_place();
                self.component(whole, index, stride, length).into()
            }
            Op::Compute(ref operation, count) => {
                let operands = self.pop_operands(count);
                let results = operation.apply(&mut self.builder, &operands);
                self.work += results.len();
                results.into()
            }
            Op::Assign => {
                let values = self.pop_values();
                let place = self.pop_place();
                self.store(&place, &values);
                values.into()
            }
            Op::Update { ref operation, yields_old } => {
                let operand = self.pop_values();
                let Item { place, values: old } = self.pop();
                let new = operation.apply(&mut self.builder, &[old.clone()?, operand]);
                self.store(&place?, &new);
                if yields_old { old? } else { new }.into()
            }
            Op::Call(function) => {
                self.call(part.definitions[function].expect("the linker resolves the calls that are reached"), access);
                return None;
            }
            Op::Texture(call) => {
                let operands = self.pop_operands(call.operands.into());
                self.texture(call, &operands).into()
            }
            Op::SplitFloat => self.split_float().into(),
            Op::Derivative(derivative) => {
                self.pop_values().iter().map(|&it| self.derivative(derivative, it)).collect::<Values>().into()
            }
            Op::FixedPosition => {
                let component = |index| self.builder.value(Operation::BuiltIn(BuiltIn::FixedPosition(index)), &[]);
                (0..4).map(component).collect::<Values>().into()
            }
            Op::EmitVertex => {
                let outputs = self.outputs();
                self.builder.effect(Operation::EmitVertex, &outputs);
                Item::default()
            }
            Op::EndPrimitive => {
                self.builder.effect(Operation::EndPrimitive, &[]);
                Item::default()
            }
            Op::Sequence => {
                let second = self.pop();
                self.pop();
                second
            }
            Op::EndChoice => self.end_choice().into(),
            _ => {
                self.statement(op);
                return None;
            }
        })
    }

    fn global(&self, variable: usize) -> Place<'a> {
        Place::new(
            self.globals[variable].expect("the linker finds what is reached"),
            self.variables[variable].scalars(),
        )
    }

    fn member(&mut self, variable: usize) -> Place<'a> {
        let index = self.pop_scalar();
        let all = self.global(variable);
        let scalars = self.variables[variable].global.ty.scalars();
        match all.storage {
            Storage::Uniform { block, words } => Place::new(
                Storage::Uniform { block: block + self.builder.as_constant(index).unwrap_or(0), words },
                scalars,
            ),
            _ => self.element(all, index, scalars),
        }
    }

    fn split_float(&mut self) -> Values {
        let place = self.pop_place();
        let values = self.pop_values();
        let wholes: Values = values.iter().map(|&value| self.builder.unary(Unary::Truncate, value)).collect();
        self.store(&place, &wholes);
        let fraction = |(&value, &whole)| {
            let difference = self.builder.difference(value, whole);
            let is_infinite = self.builder.is_infinite(value);
            let zero = self.builder.bits(0);
            self.builder.select(is_infinite, zero, difference)
        };
        values.iter().zip(&wholes).map(fraction).collect()
    }

    fn derivative(&mut self, derivative: Derivative, value: Value) -> Value {
        match derivative {
            Derivative::X => self.builder.value(Operation::DerivativeX, &[value]),
            Derivative::Y => self.builder.value(Operation::DerivativeY, &[value]),
            Derivative::Width => {
                let [x, y] = [Derivative::X, Derivative::Y].map(|axis| {
                    let slope = self.derivative(axis, value);
                    self.builder.unary(Unary::Abs, slope)
                });
                self.builder.sum(x, y)
            }
        }
    }

    /// What the outputs hold now.
    fn outputs(&mut self) -> Vec<Value> {
        let routes = self.routes;
        let output = |route: &Route| match self.globals[route.variable] {
            Some(_) => self.load(&self.global(route.variable).part(route.scalar, 1))[0],
            None => self.builder.bits(0),
        };
        routes.iter().map(output).collect()
    }
}
