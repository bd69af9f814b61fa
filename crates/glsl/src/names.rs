//! Interned words and numbers.

use std::collections::HashMap;
use std::ops::Index;
use std::sync::Arc;

/// A name that outlives its compilation.
pub type Name = Arc<str>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// Symbols are numbered from 0, so a vector can map them.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug, Default)]
pub struct Names {
    symbols: HashMap<Name, Symbol>,
    names: Vec<Name>,
}

impl Names {
    pub fn intern(&mut self, text: &str) -> Symbol {
        if let Some(&symbol) = self.symbols.get(text) {
            return symbol;
        }
        let symbol = Symbol(self.names.len() as u32);
        self.names.push(text.into());
        self.symbols.insert(self[symbol].clone(), symbol);
        symbol
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }
}

impl Index<Symbol> for Names {
    type Output = Name;

    fn index(&self, symbol: Symbol) -> &Name {
        &self.names[symbol.index()]
    }
}
