//! From text to a checked [`Module`], in one pass that stops at the first error.

/// Returns an error at a position.
macro_rules! bail {
    ($cursor:expr, $position:expr, $($text:tt)*) => {
        return Err($cursor.error($position, format_args!($($text)*)))
    };
}

macro_rules! ensure {
    ($condition:expr, $($error:tt)*) => {
        if !$condition {
            bail!($($error)*);
        }
    };
}

mod bindings;
mod cursor;
mod declarations;
mod instructions;
mod operands;
mod options;
mod parameters;
mod state;
mod usage;

use std::collections::BTreeMap;

use cursor::{Cursor, Result};
use declarations::Symbol;
use relicgl_program::Room;
use usage::Usage;

use crate::module::{Module, ProgramOptions};
use crate::opcode::Mnemonic;
use crate::resources::{MAX_SOURCE_BYTES, STATEMENT_COST};
use crate::{Error, Extensions, Limits, Options, Resources, Stage};

struct Parser<'a> {
    cursor: Cursor<'a>,
    extensions: Extensions,
    limits: Limits,
    /// A tree, because no choice of names can make it slow.
    symbols: BTreeMap<&'a str, Symbol>,
    usage: Usage,
    module: Module,
    room: Room,
}

pub fn parse(stage: Stage, source: &[u8], options: &Options) -> Result<(Module, Resources)> {
    if source.len() > MAX_SOURCE_BYTES {
        let text = format_args!("the program is longer than {} MB", MAX_SOURCE_BYTES >> 20);
        return Err(Error::new(source, MAX_SOURCE_BYTES, text));
    }
    let mut parser = Parser {
        cursor: Cursor::new(source),
        extensions: options.extensions,
        limits: options.limits,
        symbols: BTreeMap::new(),
        usage: Usage::new(stage),
        room: Room::default(),
        module: Module {
            stage,
            options: ProgramOptions::default(),
            arrays: Vec::new(),
            instructions: Vec::new(),
            temporary_count: 0,
        },
    };
    parser.claim(STATEMENT_COST)?;
    parser.program()?;
    Ok((parser.module, parser.usage.used))
}

impl Parser<'_> {
    fn program(&mut self) -> Result<()> {
        let (stage, header) = (self.module.stage.name(), if self.is_vertex() { "!!ARBvp1.0" } else { "!!ARBfp1.0" });
        ensure!(
            self.cursor.eat(header),
            self.cursor,
            self.cursor.position(),
            "a {stage} program must start with `{header}`"
        );
        while self.cursor.eat_word("OPTION") {
            self.option()?;
            self.cursor.expect(";")?;
        }
        self.usage.reserve_for(&self.module.options);
        while !self.cursor.eat_word("END") {
            self.statement()?;
            self.cursor.expect(";")?;
        }
        if self.cursor.is_at_end() { Ok(()) } else { Err(self.cursor.unexpected("nothing after `END`")) }
    }

    fn statement(&mut self) -> Result<()> {
        let word = self.cursor.identifier("an instruction, a declaration or `END`")?;
        match word.text {
            "ADDRESS" if self.is_vertex() => self.declare_each(Self::address_register),
            "TEMP" => self.declare_each(Self::temporary),
            "ALIAS" => self.declare(Self::alias),
            "ATTRIB" => self.declare(Self::attribute),
            "OUTPUT" => self.declare(Self::output),
            "PARAM" => self.declare(Self::parameter_variable),
            "OPTION" => bail!(self.cursor, word.position, "options must come before all other statements"),
            _ => {
                let stage = self.module.stage;
                let Some(mnemonic) = Mnemonic::parse(word.text, stage) else {
                    bail!(self.cursor, word.position, "{word} is not an instruction of {} programs", stage.name());
                };
                let instruction = self.instruction(mnemonic)?;
                self.usage.add_instruction(&instruction);
                self.module.instructions.push(instruction);
                self.check_resources(word.position)
            }
        }
    }

    fn is_vertex(&self) -> bool {
        self.module.stage == Stage::Vertex
    }

    fn claim(&mut self, bytes: usize) -> Result<()> {
        self.room.claim(bytes).map_err(|limit| Error::too_large(self.cursor.source, limit))
    }

    /// Blames what starts at `position` if the program has grown past a limit.
    fn check_resources(&mut self, position: usize) -> Result<()> {
        self.claim(STATEMENT_COST)?;
        match self.usage.exceeded() {
            Some((limit, what)) => bail!(self.cursor, position, "too many {what}: the limit is {limit}"),
            None => Ok(()),
        }
    }
}
