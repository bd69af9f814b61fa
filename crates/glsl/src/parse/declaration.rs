//! Declarations of variables, structures, blocks and functions.

use super::cursor::{Cursor, Terminal};
use super::expression::{Commas, expression};
use super::keywords::Keyword;
use crate::bounds;
use crate::log::{Result, bail, ensure};
use crate::names::Symbol;
use crate::syntax::*;
use crate::token::Punctuator::*;
use crate::types::Scalar;

/// Whether a declaration comes next, and not an expression.
pub fn is_next(cursor: &Cursor) -> bool {
    match cursor.peek() {
        Terminal::Keyword(Keyword::Qualifier(_) | Keyword::Struct | Keyword::Precision) => true,
        first @ (Terminal::Keyword(Keyword::Type(_)) | Terminal::Name(_)) => match cursor.after_brackets() {
            Terminal::Punctuator(LeftParen) => false,
            Terminal::Name(_) => true,
            _ => matches!(first, Terminal::Keyword(_)),
        },
        _ => false,
    }
}

pub struct Parser<'p, 'a, 'o> {
    pub cursor: &'p mut Cursor<'a, 'o>,
    pub nodes: &'p mut Vec<Located<Node>>,
}

impl Parser<'_, '_, '_> {
    /// A declaration with its `;`, or the head of a function with its `{`.
    pub fn declaration(&mut self) -> Result<Statement> {
        let statement = self.unterminated()?;
        if let Statement::Prototype(prototype) = statement {
            if self.cursor.eat(LeftBrace) {
                return Ok(Statement::Function(prototype));
            }
            self.cursor.expect(Semicolon)?;
            return Ok(Statement::Prototype(prototype));
        }
        self.cursor.expect(Semicolon)?;
        Ok(statement)
    }

    /// The `bool b = ...` in a loop's condition.
    pub fn condition(&mut self) -> Result<Box<Declaration>> {
        let qualifiers = self.qualifiers()?;
        let specifier = self.specifier(0)?;
        let name = self.cursor.name()?;
        self.cursor.expect(Assign)?;
        let initialiser = Some(expression(self.cursor, self.nodes, Commas::Excluded)?);
        let declarators = vec![Declarator { name, brackets: None, initialiser }];
        Ok(Box::new(Declaration { qualifiers, specifier, declarators }))
    }

    fn unterminated(&mut self) -> Result<Statement> {
        if self.cursor.eat_keyword(Keyword::Precision)? {
            let Terminal::Keyword(Keyword::Qualifier(Qualifier::Precision(precision))) = self.cursor.peek() else {
                return Err(self.cursor.unexpected("`lowp`, `mediump` or `highp`"));
            };
            self.cursor.advance()?;
            return Ok(Statement::DefaultPrecision(precision, Box::new(self.specifier(0)?)));
        }
        let qualifiers = self.qualifiers()?;
        let only_invariant = matches!(qualifiers[..], [Located { item: Qualifier::Invariant, .. }]);
        match (self.cursor.peek(), self.cursor.look(1)) {
            _ if qualifiers.is_empty() => {}
            (Terminal::Punctuator(Semicolon), _) => return Ok(Statement::Defaults(qualifiers)),
            (Terminal::Name(_), Terminal::Punctuator(LeftBrace)) => return self.block(qualifiers),
            (Terminal::Name(_), Terminal::Punctuator(Comma | Semicolon)) if only_invariant => {
                return Ok(Statement::Invariant(self.list(|parser| parser.cursor.name())?));
            }
            _ => {}
        }
        let specifier = self.specifier(0)?;
        if self.cursor.look(1) == Terminal::Punctuator(LeftParen) {
            let name = self.cursor.name()?;
            let parameters = self.parameters()?;
            return Ok(Statement::Prototype(Box::new(Prototype { qualifiers, result: specifier, name, parameters })));
        }
        // The grammar lets the first name be missing.
        let is_empty = !self.cursor.eat(Comma) && self.cursor.is(Semicolon);
        let declarators = if is_empty { Vec::new() } else { self.list(Self::declarator)? };
        Ok(Statement::Declaration(Box::new(Declaration { qualifiers, specifier, declarators })))
    }

    fn list<T>(&mut self, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.cursor.eat(Comma) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let mut qualifiers = Vec::new();
        while let Terminal::Keyword(Keyword::Qualifier(item)) = self.cursor.peek() {
            qualifiers.push(Located { at: self.cursor.at(), item });
            self.cursor.advance()?;
            if item == Qualifier::Layout {
                self.cursor.expect(LeftParen)?;
                qualifiers.extend(self.list(Self::layout_item)?);
                self.cursor.expect(RightParen)?;
            }
        }
        Ok(qualifiers)
    }

    fn layout_item(&mut self) -> Result<Located<Qualifier>> {
        let at = self.cursor.at();
        let word = self.cursor.any_word()?;
        let value = match self.cursor.eat(Assign).then(|| self.cursor.number()).transpose()? {
            Some((Scalar::Float, _)) => bail!(at, "`{}` needs an integer", self.cursor.session.names[word]),
            number => number.map(|(_, bits)| bits),
        };
        Ok(Located { at, item: Qualifier::LayoutItem(word, value) })
    }

    /// `depth` counts the structures around it.
    fn specifier(&mut self, depth: u32) -> Result<TypeSpecifier> {
        let at = self.cursor.at();
        let name = match self.cursor.peek() {
            Terminal::Keyword(Keyword::Type(name)) => Some(name),
            Terminal::Name(name) => Some(TypeName::Named(name)),
            Terminal::Keyword(Keyword::Struct) => None,
            _ => return Err(self.cursor.unexpected("a type")),
        };
        self.cursor.advance()?;
        let element = match name {
            Some(name) => ElementSpecifier::Name(name),
            None => {
                ensure!(depth < bounds::STRUCTURE_NESTING, at, "structures are nested too deeply");
                let name = self.cursor.optional_name()?.map(|name| name.item);
                ElementSpecifier::Struct { name, members: self.members(depth + 1)? }
            }
        };
        Ok(TypeSpecifier { at, element, brackets: self.brackets()? })
    }

    fn members(&mut self, depth: u32) -> Result<Vec<Declaration>> {
        self.cursor.expect(LeftBrace)?;
        let mut members = Vec::new();
        loop {
            let qualifiers = self.qualifiers()?;
            let specifier = self.specifier(depth)?;
            members.push(Declaration { qualifiers, specifier, declarators: self.list(Self::plain_declarator)? });
            self.cursor.expect(Semicolon)?;
            while self.cursor.is(Semicolon) {
                self.cursor.session.tolerate(self.cursor.at(), format_args!("a stray `;` among the members"))?;
                self.cursor.advance()?;
            }
            if self.cursor.eat(RightBrace) {
                return Ok(members);
            }
        }
    }

    fn brackets(&mut self) -> Result<Option<Brackets>> {
        if !self.cursor.eat(LeftBracket) {
            return Ok(None);
        }
        let brackets = match self.cursor.is(RightBracket) {
            true => Brackets::Empty,
            false => Brackets::Sized(expression(self.cursor, self.nodes, Commas::Excluded)?),
        };
        self.cursor.expect(RightBracket)?;
        ensure!(
            !self.cursor.is(LeftBracket),
            self.cursor.at(),
            "{} has no arrays of arrays",
            self.cursor.session.version
        );
        Ok(Some(brackets))
    }

    fn plain_declarator(&mut self) -> Result<Declarator> {
        Ok(Declarator { name: self.cursor.name()?, brackets: self.brackets()?, initialiser: None })
    }

    fn declarator(&mut self) -> Result<Declarator> {
        let mut declarator = self.plain_declarator()?;
        if self.cursor.eat(Assign) {
            declarator.initialiser = Some(expression(self.cursor, self.nodes, Commas::Excluded)?);
        }
        Ok(declarator)
    }

    fn block(&mut self, qualifiers: Qualifiers) -> Result<Statement> {
        let name: Symbol = self.cursor.name()?.item;
        let members = self.members(1)?;
        let instance = if self.cursor.is(Semicolon) { None } else { Some(self.plain_declarator()?) };
        Ok(Statement::Block(Box::new(Block { qualifiers, name, members, instance })))
    }

    fn parameters(&mut self) -> Result<Vec<Parameter>> {
        self.cursor.expect(LeftParen)?;
        if self.cursor.look(1) == Terminal::Punctuator(RightParen) {
            self.cursor.eat_keyword(Keyword::Type(TypeName::Void))?;
        }
        let parameters = if self.cursor.is(RightParen) { Vec::new() } else { self.list(Self::parameter)? };
        self.cursor.expect(RightParen)?;
        Ok(parameters)
    }

    fn parameter(&mut self) -> Result<Parameter> {
        let qualifiers = self.qualifiers()?;
        let specifier = self.specifier(0)?;
        let name = self.cursor.optional_name()?;
        Ok(Parameter { qualifiers, specifier, name, brackets: self.brackets()? })
    }
}
