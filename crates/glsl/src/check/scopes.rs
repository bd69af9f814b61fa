//! What names mean, and the default precisions, from scope to scope.

use std::ops::Range;
use std::sync::Arc;

use relicgl_program::shader::Target;

use super::Checker;
use crate::dialect::Session;
use crate::log::{Result, bail, ensure};
use crate::names::Symbol;
use crate::stage::Stage;
use crate::syntax::Located;
use crate::types::{BasicType, Numeric, Precision, SamplerType, Scalar, Struct, TARGET_SUFFIXES, Type};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variable {
    Local(usize),
    Global(usize),
}

#[derive(Clone, Debug)]
pub enum Meaning {
    Variable(Variable),
    /// A range of the module's constants.
    Constant(Type, Range<u32>),
    Struct(Arc<Struct>),
    Function,
    /// The instance name of one of the module's blocks.
    Instance(usize),
    /// The name of a block, which a shader cannot use.
    Block,
}

struct Entry {
    symbol: Symbol,
    meaning: Meaning,
    hidden: Option<usize>,
}

/// For floats, integers, and four kinds of sampler for each target.
type Precisions = [Option<Precision>; 2 + 4 * TARGET_SUFFIXES.len()];

fn precision_slot(ty: BasicType) -> usize {
    match ty {
        BasicType::Numeric(numeric) => numeric.scalar.is_integer().into(),
        BasicType::Sampler(SamplerType { target, shadow, scalar }) => {
            2 + 4 * target as usize + if shadow { Scalar::Bool } else { scalar } as usize
        }
    }
}

struct Scope {
    first_entry: usize,
    precisions: Precisions,
}

pub struct Scopes {
    /// By symbol, the entry that shows.
    visible: Vec<Option<usize>>,
    entries: Vec<Entry>,
    innermost: Scope,
    outer: Vec<Scope>,
}

impl Scopes {
    pub fn new(session: &Session) -> Self {
        let innermost = Scope { first_entry: 0, precisions: [None; _] };
        let mut scopes = Self { visible: vec![None; session.names.len()], entries: vec![], innermost, outer: vec![] };
        let number = |scalar| BasicType::Numeric(Numeric::vector(scalar, 1));
        if session.stage == Stage::Fragment {
            scopes.set_precision(number(Scalar::Int), Precision::Medium);
        } else {
            scopes.set_precision(number(Scalar::Int), Precision::High);
            scopes.set_precision(number(Scalar::Float), Precision::High);
        }
        for target in [Target::D2, Target::Cube] {
            let sampler = SamplerType { target, shadow: false, scalar: Scalar::Float };
            scopes.set_precision(BasicType::Sampler(sampler), Precision::Low);
        }
        scopes
    }

    pub fn open(&mut self) {
        let inner = Scope { first_entry: self.entries.len(), precisions: self.innermost.precisions };
        self.outer.push(std::mem::replace(&mut self.innermost, inner));
    }

    pub fn close(&mut self) {
        self.forget_since(self.innermost.first_entry);
        self.innermost = self.outer.pop().expect("the parser pairs scopes");
    }

    pub fn mark(&self) -> usize {
        self.entries.len()
    }

    pub fn forget_since(&mut self, mark: usize) {
        for entry in self.entries.drain(mark..).rev() {
            self.visible[entry.symbol.index()] = entry.hidden;
        }
    }

    pub fn get(&self, symbol: Symbol) -> Option<&Meaning> {
        Some(&self.entries[(*self.visible.get(symbol.index())?)?].meaning)
    }

    /// Ignores the outer scopes.
    pub fn get_innermost(&self, symbol: Symbol) -> Option<&Meaning> {
        self.get(symbol).filter(|_| self.visible[symbol.index()] >= Some(self.innermost.first_entry))
    }

    pub fn precision(&self, ty: BasicType) -> Option<Precision> {
        self.innermost.precisions[precision_slot(ty)]
    }

    pub fn set_precision(&mut self, ty: BasicType, precision: Precision) {
        self.innermost.precisions[precision_slot(ty)] = Some(precision);
    }
}

impl Checker<'_, '_> {
    pub(super) fn declare(&mut self, name: Located<Symbol>, meaning: Meaning) -> Result<()> {
        self.refuse_reserved(name)?;
        match self.scopes.get_innermost(name.item) {
            None => {}
            Some(&Meaning::Variable(Variable::Local(local))) if self.is_parameter(local) => {
                let may_hide = self.session.version.is_es_100();
                if !may_hide {
                    self.session.tolerate(name.at, format_args!("`{}` hides a parameter", self.name(name.item)))?;
                }
            }
            Some(_) => bail!(name.at, "`{}` is already declared in this scope", self.name(name.item)),
        }
        let hidden = self.scopes.visible[name.item.index()].replace(self.scopes.entries.len());
        self.scopes.entries.push(Entry { symbol: name.item, meaning, hidden });
        Ok(())
    }

    pub(super) fn refuse_reserved(&self, name: Located<Symbol>) -> Result<()> {
        let text = &self.session.names[name.item];
        ensure!(!text.starts_with("gl_"), name.at, "`{text}` is reserved, as are all names that start with `gl_`");
        Ok(())
    }
}
