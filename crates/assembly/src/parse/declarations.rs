//! The statements that establish names.

use relicgl_program::shader::Destination;

use super::cursor::Word;
use super::{Parser, Result};
use crate::module::{Input, Parameter, ParameterArray};
use crate::opcode::Mnemonic;
use crate::resources::{ELEMENT_COST, MAX_ARRAY_ELEMENTS};
use crate::{Resources, Stage};

/// What a name stands for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Symbol {
    Temporary(usize),
    Address,
    Input(Input),
    Parameter(Parameter),
    Array(usize),
    Result(Destination),
}

impl Symbol {
    pub fn description(self) -> &'static str {
        match self {
            Self::Temporary(_) => "a temporary",
            Self::Address => "an address register",
            Self::Input(_) => "an attribute",
            Self::Parameter(_) => "a parameter",
            Self::Array(_) => "a parameter array",
            Self::Result(_) => "a result",
        }
    }
}

fn is_reserved(word: &str, stage: Stage) -> bool {
    match word {
        "ALIAS" | "ATTRIB" | "END" | "OPTION" | "OUTPUT" | "PARAM" | "TEMP" | "program" | "result" | "state" => true,
        "ADDRESS" | "vertex" => stage == Stage::Vertex,
        "fragment" | "texture" => stage == Stage::Fragment,
        _ => Mnemonic::parse(word, stage).is_some(),
    }
}

/// Reads what follows a new name.
type Definition<'a> = fn(&mut Parser<'a>) -> Result<Symbol>;

impl<'a> Parser<'a> {
    pub(super) fn declare(&mut self, definition: Definition<'a>) -> Result<()> {
        let name = self.name()?;
        ensure!(!self.symbols.contains_key(name.text), self.cursor, name.position, "{name} is already declared");
        let symbol = definition(self)?;
        self.symbols.insert(name.text, symbol);
        self.check_resources(name.position)
    }

    pub(super) fn declare_each(&mut self, definition: Definition<'a>) -> Result<()> {
        self.declare(definition)?;
        while self.cursor.eat(",") {
            self.declare(definition)?;
        }
        Ok(())
    }

    fn name(&mut self) -> Result<Word<'a>> {
        let name = self.cursor.identifier("a name")?;
        let is_free = !is_reserved(name.text, self.module.stage);
        ensure!(is_free, self.cursor, name.position, "expected a name, but {name} is a reserved word");
        Ok(name)
    }

    pub(super) fn established_name(&mut self) -> Result<(Word<'a>, Symbol)> {
        let name = self.name()?;
        match self.symbols.get(name.text) {
            Some(&symbol) => Ok((name, symbol)),
            None => bail!(self.cursor, name.position, "{name} is not declared"),
        }
    }

    pub(super) fn temporary(&mut self) -> Result<Symbol> {
        self.usage.add_temporary();
        self.module.temporary_count += 1;
        Ok(Symbol::Temporary(self.module.temporary_count - 1))
    }

    pub(super) fn address_register(&mut self) -> Result<Symbol> {
        self.usage.used.address_registers += 1;
        Ok(Symbol::Address)
    }

    pub(super) fn alias(&mut self) -> Result<Symbol> {
        self.cursor.expect("=")?;
        Ok(self.established_name()?.1)
    }

    pub(super) fn attribute(&mut self) -> Result<Symbol> {
        self.cursor.expect("=")?;
        self.input_binding().map(Symbol::Input)
    }

    pub(super) fn output(&mut self) -> Result<Symbol> {
        self.cursor.expect("=")?;
        self.result_binding().map(Symbol::Result)
    }

    pub(super) fn parameter_variable(&mut self) -> Result<Symbol> {
        if self.cursor.eat("[") {
            return self.parameter_array();
        }
        self.cursor.expect("=")?;
        self.single_parameter().map(Symbol::Parameter)
    }

    fn parameter_array(&mut self) -> Result<Symbol> {
        let longest = Resources::maximum(self.module.stage).parameters as usize;
        let size_position = self.cursor.position();
        let size = if self.cursor.is_at("]") { None } else { Some(self.cursor.integer(longest + 1, "array size")?) };
        ensure!(size != Some(0), self.cursor, size_position, "an array's size cannot be zero");
        for symbol in ["]", "=", "{"] {
            self.cursor.expect(symbol)?;
        }

        let mut elements = Vec::new();
        loop {
            let position = self.cursor.position();
            let parameters = self.parameters()?;
            self.claim(parameters.len() * ELEMENT_COST)?;
            elements.extend(parameters);
            ensure!(elements.len() <= longest, self.cursor, position, "an array has at most {longest} elements");
            let fits = self.usage.array_elements + elements.len() <= MAX_ARRAY_ELEMENTS;
            ensure!(fits, self.cursor, position, "all arrays together have at most {MAX_ARRAY_ELEMENTS} elements");
            if !self.cursor.eat(",") {
                break;
            }
        }
        let (end, len) = (self.cursor.position(), elements.len());
        self.cursor.expect("}")?;
        let size = size.unwrap_or(len);
        ensure!(size == len, self.cursor, end, "the array's size is {size}, but its list binds {len}");

        self.usage.array_elements += len;
        self.module.arrays.push(ParameterArray { elements, is_relative: false });
        Ok(Symbol::Array(self.module.arrays.len() - 1))
    }
}
