//! The registers that instructions read and write, with their swizzles and masks.

use relicgl_program::shader::{Destination, Varying};

use super::cursor::Word;
use super::declarations::Symbol;
use super::{Parser, Result};
use crate::Resources;
use crate::module::{Operand, Register, Selector, Source, Write};
use crate::opcode::Shape;

/// The two sets of names for components, which one operand may not mix. Vertex programs have only the first.
const ALPHABETS: [&str; 2] = ["xyzw", "rgba"];

impl Parser<'_> {
    pub(super) fn write(&mut self, saturates: bool) -> Result<Write> {
        let position = self.cursor.position();
        let register = if self.cursor.peek_word().text == "result" {
            Register::Result(self.result_binding()?)
        } else {
            match self.established_name()? {
                (_, Symbol::Temporary(index)) => Register::Temporary(index),
                (_, Symbol::Result(destination)) => Register::Result(destination),
                (name, other) => bail!(self.cursor, position, "cannot write to {name}: it is {}", other.description()),
            }
        };
        let is_fixed = self.module.options.is_position_invariant
            && register == Register::Result(Destination::Varying(Varying::Position));
        ensure!(!is_fixed, self.cursor, position, "a position-invariant program cannot write `result.position`");
        Ok(Write { register, mask: self.mask()?, saturates })
    }

    fn mask(&mut self) -> Result<[bool; 4]> {
        if !self.cursor.eat(".") {
            return Ok([true; 4]);
        }
        let letters = self.cursor.identifier("a write mask")?;
        match self.components(letters) {
            Some(components) if components.is_sorted_by(|earlier, later| earlier < later) => {
                Ok([0, 1, 2, 3].map(|component| components.contains(&component)))
            }
            _ => bail!(self.cursor, letters.position, "{letters} is not a write mask"),
        }
    }

    /// Takes a comma first.
    pub(super) fn next_operand(&mut self, shape: Shape) -> Result<Operand> {
        self.cursor.expect(",")?;
        self.operand(shape)
    }

    pub(super) fn operand(&mut self, shape: Shape) -> Result<Operand> {
        if shape == Shape::Extended {
            let source = self.source()?;
            return self.extended_swizzle(source);
        }
        let negates = [self.cursor.sign(); 4];
        Ok(Operand { negates, source: self.source()?, swizzle: self.swizzle(shape)?.map(Selector::Component) })
    }

    fn source(&mut self) -> Result<Source> {
        if self.is_at_parameter() {
            return self.single_parameter().map(Source::Parameter);
        }
        match self.cursor.peek_word().text {
            "" => return Err(self.cursor.unexpected("an operand")),
            "result" => bail!(self.cursor, self.cursor.position(), "results cannot be read"),
            word if word == self.module.stage.name() => return self.input_binding().map(Source::Input),
            _ => {}
        }
        let (name, symbol) = self.established_name()?;
        let description = symbol.description();
        match (symbol, self.cursor.eat("[")) {
            (Symbol::Array(array), true) => self.element(name, array),
            (Symbol::Array(_), false) => bail!(self.cursor, name.position, "the array {name} needs an index"),
            (_, true) => bail!(self.cursor, name.position, "cannot index {name}: it is {description}"),
            (Symbol::Temporary(index), _) => Ok(Source::Temporary(index)),
            (Symbol::Input(input), _) => Ok(Source::Input(input)),
            (Symbol::Parameter(parameter), _) => Ok(Source::Parameter(parameter)),
            (Symbol::Address | Symbol::Result(_), _) => {
                bail!(self.cursor, name.position, "cannot read {name}: it is {description}")
            }
        }
    }

    /// Takes an index and its closing bracket.
    fn element(&mut self, name: Word, array: usize) -> Result<Source> {
        let source = if self.is_vertex() && !self.cursor.is_at_number() {
            self.address()?;
            self.make_relative(name, array)?;
            Source::Relative { array, offset: self.offset()? }
        } else {
            let elements = &self.module.arrays[array].elements;
            Source::Parameter(elements[self.cursor.integer(elements.len(), "index")?])
        };
        self.cursor.expect("]")?;
        Ok(source)
    }

    /// Takes an address register and its `.x`.
    pub(super) fn address(&mut self) -> Result<()> {
        match self.established_name()? {
            (_, Symbol::Address) => self.cursor.field(&[("x", ())]),
            (name, other) => {
                bail!(self.cursor, name.position, "expected an address register, but {name} is {}", other.description())
            }
        }
    }

    /// The specification stops at -64 and 63, but drivers take any offset that an array can have, and programs use it.
    fn offset(&mut self) -> Result<i32> {
        let longest = Resources::maximum(self.module.stage).parameters as usize;
        Ok(if self.cursor.eat("+") {
            self.cursor.integer(longest, "offset")? as i32
        } else if self.cursor.eat("-") {
            -(self.cursor.integer(longest + 1, "offset")? as i32)
        } else {
            0
        })
    }

    fn make_relative(&mut self, name: Word, array: usize) -> Result<()> {
        let array = &mut self.module.arrays[array];
        if std::mem::replace(&mut array.is_relative, true) {
            return Ok(());
        }
        let is_distinct = array.elements.iter().all(|&element| self.usage.add_relative_element(element));
        ensure!(
            is_distinct,
            self.cursor,
            name.position,
            "{name} binds a vector that is already in an array with relative addressing"
        );
        self.check_resources(name.position)
    }

    fn alphabets(&self) -> &'static [&'static str] {
        if self.is_vertex() { &ALPHABETS[..1] } else { &ALPHABETS }
    }

    /// The components that some letters name, if they are all of one alphabet.
    fn components(&self, letters: Word) -> Option<Vec<u8>> {
        let in_alphabet = |alphabet: &&str| letters.text.chars().map(|it| Some(alphabet.find(it)? as u8)).collect();
        self.alphabets().iter().find_map(in_alphabet)
    }

    fn swizzle(&mut self, shape: Shape) -> Result<[u8; 4]> {
        if !self.cursor.eat(".") {
            return match shape {
                Shape::Scalar => Err(self.cursor.unexpected("a scalar operand's component, such as `.x`")),
                _ => Ok([0, 1, 2, 3]),
            };
        }
        let letters = self.cursor.identifier("a swizzle")?;
        match (self.components(letters).as_deref(), shape) {
            (Some(&[only]), _) => Ok([only; 4]),
            (_, Shape::Scalar) => bail!(self.cursor, letters.position, "expected one component, but found {letters}"),
            (Some(&[x, y, z, w]), _) => Ok([x, y, z, w]),
            _ => bail!(self.cursor, letters.position, "{letters} is not a swizzle of one or four components"),
        }
    }

    fn extended_swizzle(&mut self, source: Source) -> Result<Operand> {
        let mut operand = Operand { source, swizzle: [Selector::Zero; 4], negates: [false; 4] };
        let mut alphabets = self.alphabets();
        for (selector, negates) in operand.swizzle.iter_mut().zip(&mut operand.negates) {
            self.cursor.expect(",")?;
            *negates = self.cursor.sign();
            *selector = self.selector(&mut alphabets)?;
        }
        Ok(operand)
    }

    /// A letter leaves only its own alphabet for those that follow.
    fn selector(&mut self, alphabets: &mut &[&str]) -> Result<Selector> {
        for (digit, selector) in [("0", Selector::Zero), ("1", Selector::One)] {
            if self.cursor.eat_word(digit) {
                return Ok(selector);
            }
        }
        let letter = self.cursor.peek_word().text;
        for alphabet in *alphabets {
            if let Some(component) = alphabet.find(letter).filter(|_| letter.len() == 1) {
                *alphabets = std::slice::from_ref(alphabet);
                self.cursor.word();
                return Ok(Selector::Component(component as u8));
            }
        }
        Err(self.cursor.unexpected(format_args!("`0`, `1` or a letter of `{}`", alphabets.join("` or `"))))
    }
}
