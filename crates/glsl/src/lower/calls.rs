//! Calls, which are all inlined.

use relicgl_program::Label;

use super::places::{Place, Storage};
use super::plan::{FunctionId, Part};
use super::{Item, Machine};
use crate::arithmetic::Values;
use crate::module::{Access, Body, Direction, Instruction, Local};

pub struct Frame<'a> {
    pub part: &'a Part<'a>,
    /// What has yet to run.
    pub code: std::slice::Iter<'a, Instruction>,
    pub locals: &'a [Local],
    /// By local, once it is declared.
    pub storage: Vec<Option<Storage<'a>>>,
    /// The `out` and `inout` parameters, and where each is copied to in the end.
    copies: Vec<(usize, Place<'a>)>,
    result: Outcome<'a>,
    /// What the caller wants of the result.
    access: Access,
}

enum Outcome<'a> {
    /// Any `return` is the last statement.
    Plain(Values),
    /// `return` stores to the place and leaves the block.
    Early(Place<'a>, Label),
}

impl<'a> Frame<'a> {
    pub fn new(part: &'a Part<'a>, body: &'a Body) -> Self {
        Self {
            part,
            code: body.code.iter(),
            locals: &body.locals,
            storage: vec![None; body.locals.len()],
            copies: Vec::new(),
            result: Outcome::Plain(Values::new()),
            access: Access::Read,
        }
    }

    pub fn local(&self, local: usize) -> Place<'a> {
        Place::new(self.storage[local].expect("a local is declared before its use"), self.locals[local].ty.scalars())
    }
}

impl<'a> Machine<'a> {
    /// Takes the arguments from the stack, and begins to run the function.
    pub(super) fn call(&mut self, id: FunctionId, access: Access) {
        let function = id.get(&self.unit.parts);
        let body = function.body.as_ref().expect("it is a definition");
        let mut frame = Frame { access, ..Frame::new(&self.unit.parts[id.part], body) };
        self.work += body.locals.len();
        let arguments = self.stack.split_off(self.stack.len() - function.parameters.len());
        for (local, (parameter, Item { place, values })) in function.parameters.iter().zip(arguments).enumerate() {
            let usage = body.locals[local].usage;
            frame.storage[local] = Some(match values {
                Some(values) => self.holding(&values, usage),
                None => self.zeroed(parameter.ty.scalars(), usage.is_indexed),
            });
            frame.copies.extend(place.filter(|_| parameter.direction != Direction::In).map(|place| (local, place)));
        }
        let scalars = function.result.scalars();
        self.work += scalars as usize;
        frame.result = match body.returns_early {
            true => Outcome::Early(Place::new(self.zeroed(scalars, false), scalars), self.builder.begin_block()),
            false => Outcome::Plain(Values::from_elem(self.builder.bits(0), scalars as usize)),
        };
        self.frames.push(frame);
    }

    pub(super) fn return_value(&mut self) {
        let values = self.pop_values();
        match &mut self.frame().result {
            Outcome::Plain(result) => *result = values,
            &mut Outcome::Early(ref place, end) => {
                let place = place.clone();
                self.store(&place, &values);
                self.builder.exit(end);
            }
        }
    }

    pub(super) fn finish_call(&mut self) {
        let frame = self.frames.pop().expect("code runs in a frame");
        let result = match &frame.result {
            Outcome::Plain(values) => values.clone(),
            Outcome::Early(place, _) => {
                self.builder.end_block();
                self.load(place)
            }
        };
        for (local, argument) in &frame.copies {
            let values = self.load(&frame.local(*local));
            self.store(argument, &values);
        }
        self.push(result.into(), frame.access);
    }
}
