//! Parameters, and relative addressing.
//!
//! One array may mix constants with vectors of all three blocks of uniforms. It is split into a [`Part`] for each of
//! those that it uses. A part reads as zero wherever the element is another's, so an element is the bitwise or of all
//! parts, and outside the array it is zero.

use std::collections::HashMap;

use foldhash::fast::FixedState;
use relicgl_program::shader::State;
use relicgl_program::{Array, Binary, Unary, Value};

use super::{Builder, Vector};
use crate::module::{Parameter, ParameterArray};
use crate::{ENVIRONMENT_BLOCK, LOCAL_BLOCK, STATE_BLOCK};

/// In a vector.
const WORDS: u32 = 4;
const COMPONENTS: [u32; 4] = [0, 1, 2, 3];

#[derive(Clone, Copy)]
enum Location {
    Constant([u32; 4]),
    Uniform { block: u32, word: u32 },
}

#[derive(Clone, Copy)]
enum Part {
    /// The words of the elements from `first` on.
    Run { words: Array, first: u32 },
    /// For a block whose vectors are scattered over the array. At each element's first word, `map` has the end of its
    /// vector in `words`. So the zero that it has elsewhere, and reads as outside, is the end of no vector.
    Mapped { words: Array, map: Array },
}

#[derive(Default)]
pub(super) struct Parameters {
    state: Vec<State>,
    state_indices: HashMap<State, u32, FixedState>,
    /// For each array. One with no relative addressing has none.
    parts: Vec<Vec<Part>>,
}

/// What `ARL` loads, as an offset in words.
pub(super) fn address(builder: &mut Builder, scalar: Value) -> Value {
    /// Beyond every array and offset, and too small to wrap round into one.
    const FAR: i32 = 1 << 20;
    let floor = builder.unary(Unary::Floor, scalar);
    let index = builder.unary(Unary::FloatToInt, floor);
    let raised = builder.with_bits(Binary::IntMax, index, (-FAR).cast_unsigned());
    let limited = builder.with_bits(Binary::IntMin, raised, FAR.cast_unsigned());
    builder.with_bits(Binary::ShiftLeft, limited, WORDS.ilog2())
}

impl Parameters {
    /// Arrays get their state vectors first, so that each array's are consecutive.
    pub fn new(builder: &mut Builder, arrays: &[ParameterArray]) -> Self {
        let mut parameters = Self::default();
        for array in arrays {
            let parts = if array.is_relative { parameters.split(builder, &array.elements) } else { Vec::new() };
            parameters.parts.push(parts);
        }
        parameters
    }

    pub fn into_state(self) -> Vec<State> {
        self.state
    }

    fn locate(&mut self, parameter: Parameter) -> Location {
        let (block, index) = match parameter {
            Parameter::Constant(words) => return Location::Constant(words),
            Parameter::Environment(index) => (ENVIRONMENT_BLOCK, index.into()),
            Parameter::Local(index) => (LOCAL_BLOCK, index.into()),
            Parameter::State(state) => {
                let index = self.state_indices.entry(state).or_insert_with(|| {
                    self.state.push(state);
                    self.state.len() as u32 - 1
                });
                (STATE_BLOCK, *index)
            }
        };
        Location::Uniform { block, word: index * WORDS }
    }

    pub fn load(&mut self, builder: &mut Builder, parameter: Parameter) -> Vector {
        match self.locate(parameter) {
            Location::Constant(words) => words.map(|bits| builder.bits(bits)),
            Location::Uniform { block, word } => COMPONENTS.map(|component| builder.uniform(block, word + component)),
        }
    }

    pub fn load_relative(&self, builder: &mut Builder, array: usize, address: Value, offset: i32) -> Vector {
        let offset = offset.cast_unsigned().wrapping_mul(WORDS);
        let mut element: Option<Vector> = None;
        for &part in &self.parts[array] {
            let (words, index, start) = match part {
                Part::Run { words, first } => (words, address, offset.wrapping_sub(first * WORDS)),
                Part::Mapped { words, map } => {
                    (words, builder.load_element(map, address, offset), WORDS.wrapping_neg())
                }
            };
            let vector = COMPONENTS.map(|component| builder.load_element(words, index, start.wrapping_add(component)));
            element = Some(element.map_or(vector, |sofar| std::array::from_fn(|at| builder.or(sofar[at], vector[at]))));
        }
        element.unwrap_or_else(|| [builder.bits(0); 4])
    }

    fn split(&mut self, builder: &mut Builder, elements: &[Parameter]) -> Vec<Part> {
        let locations: Vec<_> = elements.iter().map(|&element| self.locate(element)).collect();
        let mut parts = Vec::from_iter(constant_part(builder, &locations));
        for block in [STATE_BLOCK, ENVIRONMENT_BLOCK, LOCAL_BLOCK] {
            parts.extend(uniform_part(builder, &locations, block));
        }
        parts
    }
}

fn constant_part(builder: &mut Builder, locations: &[Location]) -> Option<Part> {
    let constant = |location: &Location| if let Location::Constant(words) = *location { Some(words) } else { None };
    let first = locations.iter().position(|location| constant(location).is_some())?;
    let last = locations.iter().rposition(|location| constant(location).is_some())?;
    let table: Vec<_> = locations[first..=last].iter().flat_map(|it| constant(it).unwrap_or_default()).collect();
    Some(Part::Run { words: builder.constant_array(&table), first: first as u32 })
}

fn uniform_part(builder: &mut Builder, locations: &[Location], block: u32) -> Option<Part> {
    // Each element that is in the block, with its first word there.
    let members: Vec<(u32, u32)> = (0..)
        .zip(locations)
        .filter_map(|(element, location)| match *location {
            Location::Uniform { block: own, word } if own == block => Some((element, word)),
            _ => None,
        })
        .collect();
    let &(first, start) = members.first()?;
    if members.is_sorted_by(|&(element, word), &next| next == (element + 1, word + WORDS)) {
        return Some(Part::Run { words: builder.uniform_array(block, start, members.len() as u32 * WORDS), first });
    }

    let mut map = vec![0; locations.len() * WORDS as usize];
    for (element, word) in members {
        map[(element * WORDS) as usize] = word + WORDS;
    }
    // Rounding up lets arrays share their copies of the block.
    let len = map.iter().max()?.next_power_of_two();
    Some(Part::Mapped { words: builder.uniform_array(block, 0, len), map: builder.constant_array(&map) })
}
