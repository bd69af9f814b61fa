//! The checker: a parsed shader in, a [`Module`] out.
//!
//! One walk over the statements resolves names, checks types and the rules of the shader's version, folds constants,
//! and writes each function's code.

mod blocks;
mod built_ins;
mod calls;
mod constructors;
mod expressions;
mod functions;
mod layout;
mod operand;
mod operators;
mod qualifiers;
mod scopes;
mod specifiers;
mod statements;
mod variables;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use self::layout::BlockLayout;
use self::scopes::{Meaning, Scopes};
use self::statements::Construct;
use crate::arithmetic::Builder;
use crate::bounds;
use crate::dialect::{Feature, Session};
use crate::log::{Location, Result, ensure};
use crate::module::{Body, Class, Module};
use crate::names::{Name, Symbol};
use crate::syntax::{Located, Node, Unit};
use crate::types::Struct;

pub fn check(unit: &Unit, session: &mut Session) -> Result<Module> {
    let mut checker = Checker {
        nodes: &unit.nodes,
        module: Module::new(session.stage, session.version),
        scopes: Scopes::new(session),
        session,
        built_ins: HashMap::new(),
        overloads: HashMap::new(),
        state_structs: Vec::new(),
        per_vertex: [None; 2],
        block_names: HashSet::new(),
        members: HashMap::new(),
        definitions: Vec::new(),
        function: None,
        body: Body::default(),
        effects_end: 0,
        open: Vec::new(),
        block_defaults: BlockLayout::default(),
        input_vertices: None,
        color_output: None,
        folder: Builder::default(),
        scalars: 0,
    };
    for statement in &unit.statements {
        checker.statement(statement)?;
    }
    checker.refuse_recursion()?;
    let Session { is_all_invariant, ref room, .. } = *checker.session;
    Ok(Module { prologue: checker.body, is_all_invariant, cost: room.claimed(), ..checker.module })
}

struct Checker<'a, 'o> {
    session: &'a mut Session<'o>,
    nodes: &'a [Located<Node>],
    module: Module,
    scopes: Scopes,
    /// Those that the shader has named so far.
    built_ins: HashMap<Symbol, Meaning>,
    /// The shader's own functions of each name.
    overloads: HashMap<Symbol, Vec<usize>>,
    /// The structures of the built-in uniforms that it has named.
    state_structs: Vec<Arc<Struct>>,
    /// The blocks named `gl_PerVertex`: of outputs, then of inputs.
    per_vertex: [Option<usize>; 2],
    block_names: HashSet<(Symbol, Class)>,
    /// The global for each block and member.
    members: HashMap<(usize, Name), usize>,
    /// Where each function was last declared.
    definitions: Vec<Location>,
    function: Option<functions::Current>,
    /// That of the current function, or else the prologue.
    body: Body,
    /// Where the body's last instruction with an effect ends.
    effects_end: usize,
    open: Vec<Construct>,
    block_defaults: BlockLayout,
    /// The length that a geometry shader's inputs have been given.
    input_vertices: Option<u32>,
    /// The first global that was assigned a fragment's colour.
    color_output: Option<usize>,
    folder: Builder,
    /// Those declared or folded so far.
    scalars: usize,
}

impl Checker<'_, '_> {
    fn name(&self, symbol: Symbol) -> Name {
        self.session.names[symbol].clone()
    }

    fn require(&mut self, feature: Feature, at: Location, what: &str) -> Result<()> {
        self.session.require(feature, at, what)
    }

    /// Counts scalars that take time or memory.
    fn charge(&mut self, scalars: u32, at: Location) -> Result<()> {
        self.scalars += scalars as usize;
        let limit = bounds::TOTAL_SCALARS;
        ensure!(self.scalars <= limit, at, "the shader's variables and constants have over {limit} components");
        Ok(self.session.room.claim(scalars as usize * bounds::cost::SCALAR)?)
    }
}
