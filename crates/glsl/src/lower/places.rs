//! Where values are kept, and the loads and stores that reach them.

use relicgl_program::{Array, Binary, Type, Value};
use smallvec::{SmallVec, smallvec};

use super::Machine;
use super::plan::{Word, WordKind};
use crate::arithmetic::{self, Values};
use crate::module::{Swizzle, Usage};
use crate::types::Scalar;

/// The scalars of one variable or value. Only cells and arrays can be written.
#[derive(Clone, Copy)]
pub enum Storage<'a> {
    /// Variables of the builder, from this one of the machine's on.
    Cells(usize),
    /// For what is indexed by a value.
    Array(Array),
    /// Values that never change, from this one of the machine's on.
    Fixed(usize),
    Constant(&'a [u32]),

    Uniform {
        block: u32,
        words: &'a [Word],
    },
}

/// Some scalars of a storage.
#[derive(Clone)]
pub struct Place<'a> {
    pub storage: Storage<'a>,
    start: u32,
    len: u32,
    /// Words to add to every address.
    displacement: Option<Value>,
    /// If there are any, the place is the one whose condition holds.
    picks: SmallVec<[Pick; 1]>,
    /// Integers of this type are stored to it as floats.
    pub converts_from: Option<Scalar>,
}

/// Some components of a vector or a matrix, counted from the place's start.
#[derive(Clone, Copy)]
struct Pick {
    condition: Option<Value>,
    components: Swizzle,
}

impl<'a> Place<'a> {
    pub fn new(storage: Storage<'a>, len: u32) -> Self {
        Self { storage, start: 0, len, displacement: None, picks: SmallVec::new(), converts_from: None }
    }

    pub fn part(self, offset: u32, len: u32) -> Self {
        match self.picks.is_empty() {
            true => Self { start: self.start + offset, len, ..self },
            false => self.swizzled(Swizzle::run(offset as u8, len as u8)),
        }
    }

    pub fn swizzled(mut self, swizzle: Swizzle) -> Self {
        self.picks.iter_mut().for_each(|pick| pick.components = pick.components.then(swizzle));
        if self.picks.is_empty() {
            self.picks = smallvec![Pick { condition: None, components: swizzle }];
        }
        self
    }
}

impl<'a> Machine<'a> {
    pub(super) fn zeroed(&mut self, len: u32, is_indexed: bool) -> Storage<'a> {
        self.work += len as usize;
        if is_indexed {
            return Storage::Array(self.builder.array(len));
        }
        let first = self.cells.len();
        self.cells.extend((0..len).map(|_| self.builder.variable()));
        Storage::Cells(first)
    }

    pub(super) fn fix(&mut self, values: &[Value]) -> Storage<'a> {
        self.work += values.len();
        self.fixed.extend_from_slice(values);
        Storage::Fixed(self.fixed.len() - values.len())
    }

    /// The cheapest storage for a variable that starts with these values.
    pub(super) fn holding(&mut self, values: &[Value], usage: Usage) -> Storage<'a> {
        if !usage.is_written {
            if !usage.is_indexed {
                return self.fix(values);
            }
            if let Some(words) = values.iter().map(|&it| self.builder.as_constant(it)).collect::<Option<Vec<_>>>() {
                return Storage::Array(self.builder.constant_array(&words));
            }
        }
        let storage = self.zeroed(values.len() as u32, usage.is_indexed);
        self.store(&Place::new(storage, values.len() as u32), values);
        storage
    }

    pub(super) fn initialised(&mut self, from: Place<'a>, usage: Usage) -> Storage<'a> {
        let values = self.load(&from);
        self.holding(&values, usage)
    }

    /// An index outside the array means its last element.
    pub(super) fn element(&mut self, mut array: Place<'a>, index: Value, stride: u32) -> Place<'a> {
        let last = array.len / stride - 1;
        let index = self.builder.with_bits(Binary::UintMin, index, last);
        if let Some(index) = self.builder.as_constant(index).or((last == 0).then_some(0)) {
            return array.part(index * stride, stride);
        }
        let mut words_apart = stride;
        match array.storage {
            Storage::Array(_) => {}
            Storage::Uniform { words, .. } => {
                words_apart = words[(array.start + stride) as usize].offset - words[array.start as usize].offset;
            }
            Storage::Constant(words) => {
                array.storage =
                    Storage::Array(*self.tables.entry(words).or_insert_with(|| self.builder.constant_array(words)));
            }
            Storage::Cells(_) | Storage::Fixed(_) => {
                let len = array.len;
                array = Place::new(self.initialised(array, Usage { is_indexed: true, ..Usage::default() }), len);
            }
        }
        let distance = self.builder.with_bits(Binary::IntMultiply, index, words_apart);
        let outer = array.displacement;
        array.displacement = Some(outer.map_or(distance, |outer| self.builder.binary(Binary::IntAdd, outer, distance)));
        array.part(0, stride)
    }

    /// A column of a matrix or a component of a vector. With an index outside, it reads the first and writes none.
    pub(super) fn component(&mut self, whole: Place<'a>, index: Value, stride: u32, length: u32) -> Place<'a> {
        let mut picks = SmallVec::new();
        for position in 0..length {
            let is_chosen = self.builder.with_bits(Binary::IntEqual, index, position);
            for pick in whole.clone().swizzled(Swizzle::run((position * stride) as u8, stride as u8)).picks {
                let condition = pick.condition.map_or(is_chosen, |outer| self.builder.and(outer, is_chosen));
                picks.push(Pick { condition: Some(condition), ..pick });
            }
        }
        Place { picks, ..whole }
    }

    pub(super) fn load(&mut self, place: &Place<'a>) -> Values {
        let Some((first, others)) = place.picks.split_first() else {
            return (0..place.len).map(|scalar| self.load_scalar(place, scalar)).collect();
        };
        let mut values: Values = first.components.iter().map(|scalar| self.load_scalar(place, scalar)).collect();
        for pick in others {
            for (value, scalar) in values.iter_mut().zip(pick.components.iter()) {
                let other = self.load_scalar(place, scalar);
                *value = pick.condition.map_or(other, |condition| self.builder.select(condition, other, *value));
            }
        }
        values
    }

    fn displacement(&mut self, place: &Place) -> Value {
        place.displacement.unwrap_or_else(|| self.builder.bits(0))
    }

    fn load_scalar(&mut self, place: &Place<'a>, scalar: u32) -> Value {
        self.work += 1;
        let scalar = place.start + scalar;
        match place.storage {
            Storage::Cells(first) => self.builder.load(self.cells[first + scalar as usize]),
            Storage::Fixed(first) => self.fixed[first + scalar as usize],
            Storage::Constant(words) => self.builder.bits(words[scalar as usize]),

            Storage::Array(array) => {
                let displacement = self.displacement(place);
                self.builder.load_element(array, displacement, scalar)
            }
            Storage::Uniform { block, words } => {
                self.load_uniform(block, words, words[scalar as usize], place.displacement)
            }
        }
    }

    fn load_uniform(&mut self, block: u32, all: &[Word], word: Word, displacement: Option<Value>) -> Value {
        let value = match (word.kind, displacement) {
            (WordKind::Sampler, None) => self.builder.bits(word.offset),
            (WordKind::Sampler, Some(displacement)) => {
                self.builder.with_bits(Binary::IntAdd, displacement, word.offset)
            }
            (_, None) => self.builder.uniform(block, word.offset),
            (_, Some(displacement)) => {
                let first = all[0].offset;
                let array = self.builder.uniform_array(block, first, all[all.len() - 1].offset + 1 - first);
                self.builder.load_element(array, displacement, word.offset - first)
            }
        };
        if word.kind == WordKind::Boolean { self.builder.is_nonzero(Type::Int, value) } else { value }
    }

    pub(super) fn store(&mut self, place: &Place<'a>, values: &[Value]) {
        let convert = |from| arithmetic::Operation::ToFloat(from).apply(&mut self.builder, &[values.into()]);
        let converted = place.converts_from.map(convert);
        let values = converted.as_deref().unwrap_or(values);
        if place.picks.is_empty() {
            (0..).zip(values).for_each(|(scalar, &value)| self.store_scalar(place, scalar, value));
        }
        for pick in &place.picks {
            for (scalar, mut value) in pick.components.iter().zip(values.iter().copied()) {
                if let Some(condition) = pick.condition {
                    let old = self.load_scalar(place, scalar);
                    value = self.builder.select(condition, value, old);
                }
                self.store_scalar(place, scalar, value);
            }
        }
    }

    fn store_scalar(&mut self, place: &Place<'a>, scalar: u32, value: Value) {
        self.work += 1;
        let scalar = place.start + scalar;
        match place.storage {
            Storage::Cells(first) => self.builder.store(self.cells[first + scalar as usize], value),
            Storage::Array(array) => {
                let displacement = self.displacement(place);
                self.builder.store_element(array, displacement, scalar, value);
            }
            _ => unreachable!("the checker notes what is written"),
        }
    }
}
