//! What the linker hands to the lowering: a stage's modules, with every name resolved and every variable placed.

use relicgl_program::shader::{Layout, Operation, Output};

use crate::interface::Sampler;
use crate::module::{Function, Global, Module};
use crate::stage::Stage;

/// The shaders of one stage.
pub struct Unit<'a> {
    pub stage: Stage,
    pub layout: Layout,
    pub parts: Vec<Part<'a>>,
    pub main: FunctionId,
}

pub struct Part<'a> {
    pub module: &'a Module,
    /// The program's variable for each of the module's globals.
    pub variables: Vec<usize>,
    /// The definition of each of its functions.
    pub definitions: Vec<Option<FunctionId>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FunctionId {
    pub part: usize,
    pub function: usize,
}

impl FunctionId {
    pub fn get<'a>(self, parts: &[Part<'a>]) -> &'a Function {
        &parts[self.part].module.functions[self.function]
    }
}

/// A global of the program, which any number of its shaders have declared.
pub struct Variable {
    /// Its `block` is one of the program's.
    pub global: Global,
    /// A uniform belongs to every stage.
    pub stage: Option<Stage>,
    /// The length of its array of blocks, or 1. The copies lie one after another.
    pub instances: u32,
    /// By stage, whether `main` or anything that it calls names it.
    pub is_reached: [bool; 3],
    pub source: Source,
}

impl Variable {
    pub fn scalars(&self) -> u32 {
        self.global.ty.scalars().saturating_mul(self.instances)
    }

    pub fn is_active(&self) -> bool {
        self.is_reached.contains(&true)
    }
}

/// Where a variable's value comes from.
pub enum Source {
    /// It has storage of its own, which starts as its initialiser or as zero.
    Own,
    /// An operation for each scalar.
    Input(Vec<Operation>),
    /// The instances of an array of blocks are in consecutive blocks.
    Uniform { block: u32, words: Vec<Word> },
}

/// Where one scalar of a uniform is.
#[derive(Clone, Copy)]
pub struct Word {
    pub offset: u32,
    pub kind: WordKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum WordKind {
    Number,
    Boolean,
    /// A sampler's value is its offset.
    Sampler,
}

/// Says which scalar of which variable an output is.
#[derive(Clone, Copy)]
pub struct Route {
    pub output: Output,
    pub variable: usize,
    pub scalar: u32,
}

/// The program's samplers, in the order of their offsets.
#[derive(Default)]
pub struct Samplers {
    pub list: Vec<Sampler>,
    /// For each, and by stage, whether the stage names it.
    pub is_reached: Vec<[bool; 3]>,
}
