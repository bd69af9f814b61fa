//! Expressions, by operator precedence.
//!
//! Operands go straight to the output. Operators and open brackets wait on a stack until their operands are complete,
//! which leaves the nodes in postfix order and takes no recursion.

use super::cursor::{Cursor, Terminal};
use super::keywords::Keyword;
use crate::bounds;
use crate::log::{Location, Result, ensure};
use crate::syntax::{Brackets, Expression, Located, Node, TypeName};
use crate::token::Punctuator::{self, *};
use crate::types::Scalar;

const COMMA: u8 = 1;
/// Also that of `?:`. Both group from the right.
const ASSIGNMENT: u8 = 2;
const PREFIX: u8 = 14;

#[derive(Clone, Copy)]
enum Waiting {
    Operator {
        node: Node,
        precedence: u8,
    },
    Parenthesis,
    Index,
    /// Between `?` and `:`.
    Question,
    /// In the brackets of an array's constructor.
    Size(TypeName),
    Arguments {
        callee: TypeName,
        brackets: Option<Brackets<()>>,
        complete: u32,
    },
}

/// What may come next.
enum Expecting {
    Operand,
    Operator,
    Nothing,
}

/// Whether a comma outside any brackets belongs to the expression.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    Included,
    Excluded,
}

pub fn expression(cursor: &mut Cursor, nodes: &mut Vec<Located<Node>>, commas: Commas) -> Result<Expression> {
    let start = nodes.len();
    let mut parser = Parser { cursor, nodes, waiting: Vec::new(), commas };
    let mut expecting = Expecting::Operand;
    loop {
        let at = parser.cursor.at();
        ensure!(parser.waiting.len() < bounds::NESTING, at, "an expression is nested over {} deep", bounds::NESTING);
        expecting = match expecting {
            Expecting::Operand => parser.operand(at)?,
            Expecting::Operator => parser.operator(at)?,
            Expecting::Nothing => return Ok(start..nodes.len()),
        };
    }
}

struct Parser<'p, 'a, 'o> {
    cursor: &'p mut Cursor<'a, 'o>,
    nodes: &'p mut Vec<Located<Node>>,
    waiting: Vec<Located<Waiting>>,
    commas: Commas,
}

impl Parser<'_, '_, '_> {
    fn emit(&mut self, at: Location, item: Node) -> Expecting {
        self.nodes.push(Located { at, item });
        Expecting::Operator
    }

    fn wait(&mut self, at: Location, item: Waiting) -> Expecting {
        self.waiting.push(Located { at, item });
        Expecting::Operand
    }

    /// Emits the waiting operators that bind at least as tightly as `floor`.
    fn reduce(&mut self, floor: u8) {
        while let Some(&Located { at, item: Waiting::Operator { node, precedence } }) = self.waiting.last()
            && precedence >= floor
        {
            self.waiting.pop();
            self.emit(at, node);
        }
    }

    fn operand(&mut self, at: Location) -> Result<Expecting> {
        let expecting = match self.cursor.peek() {
            Terminal::Number(_) => {
                let (scalar, bits) = self.cursor.number()?;
                return Ok(self.emit(at, Node::Literal(scalar, bits)));
            }
            Terminal::Keyword(Keyword::Type(callee)) => return self.callee(at, callee),
            Terminal::Name(name) if self.cursor.after_brackets() == Terminal::Punctuator(LeftParen) => {
                return self.callee(at, TypeName::Named(name));
            }
            Terminal::Name(name) => self.emit(at, Node::Name(name)),
            Terminal::Keyword(Keyword::Boolean(value)) => self.emit(at, Node::Literal(Scalar::Bool, value.into())),
            Terminal::Punctuator(LeftParen) => self.wait(at, Waiting::Parenthesis),
            Terminal::Punctuator(operator @ (Plus | Minus | Bang | Tilde | Increment | Decrement)) => {
                self.wait(at, Waiting::Operator { node: Node::Prefix(operator), precedence: PREFIX })
            }
            _ => return Err(self.cursor.unexpected("an expression")),
        };
        self.cursor.advance()?;
        Ok(expecting)
    }

    fn callee(&mut self, at: Location, callee: TypeName) -> Result<Expecting> {
        self.cursor.advance()?;
        if !self.cursor.eat(LeftBracket) {
            self.open_arguments(at, callee, None)
        } else if self.cursor.eat(RightBracket) {
            self.open_arguments(at, callee, Some(Brackets::Empty))
        } else {
            Ok(self.wait(at, Waiting::Size(callee)))
        }
    }

    fn open_arguments(&mut self, at: Location, callee: TypeName, brackets: Option<Brackets<()>>) -> Result<Expecting> {
        self.cursor.expect(LeftParen)?;
        if self.cursor.look(1) == Terminal::Punctuator(RightParen) {
            self.cursor.eat_keyword(Keyword::Type(TypeName::Void))?;
        }
        Ok(match self.cursor.eat(RightParen) {
            true => self.emit(at, Node::Call { callee, brackets, arguments: 0 }),
            false => self.wait(at, Waiting::Arguments { callee, brackets, complete: 0 }),
        })
    }

    fn operator(&mut self, at: Location) -> Result<Expecting> {
        let Terminal::Punctuator(punctuator) = self.cursor.peek() else { return self.close(at) };
        let expecting = match (punctuator, punctuator.precedence()) {
            (Dot, _) => return self.selection(),
            (Increment | Decrement, _) => self.emit(at, Node::Postfix(punctuator)),
            (LeftBracket, _) => self.wait(at, Waiting::Index),
            (Question, _) => {
                self.reduce(ASSIGNMENT + 1);
                self.emit(at, Node::Question);
                self.wait(at, Waiting::Question)
            }
            (_, Some(precedence)) => {
                self.reduce(precedence);
                if matches!(punctuator, And | Or) {
                    self.emit(at, Node::ShortCircuit(punctuator));
                }
                self.wait(at, Waiting::Operator { node: Node::Binary(punctuator), precedence })
            }
            _ if punctuator.is_assignment() => {
                self.reduce(ASSIGNMENT + 1);
                self.wait(at, Waiting::Operator { node: Node::Binary(punctuator), precedence: ASSIGNMENT })
            }
            _ => return self.close(at),
        };
        self.cursor.advance()?;
        Ok(expecting)
    }

    fn selection(&mut self) -> Result<Expecting> {
        self.cursor.expect(Dot)?;
        let name = self.cursor.name()?;
        if !self.cursor.eat(LeftParen) {
            return Ok(self.emit(name.at, Node::Field(name.item)));
        }
        self.cursor.expect(RightParen)?;
        Ok(self.emit(name.at, Node::Method(name.item)))
    }

    /// Handles whatever ends an operand without being an operator: a comma, a closing bracket, or the end.
    fn close(&mut self, here: Location) -> Result<Expecting> {
        self.reduce(COMMA);
        let innermost = self.waiting.last_mut().map(|waiting| &mut waiting.item);
        if (innermost.is_some() || self.commas == Commas::Included) && self.cursor.eat(Comma) {
            if let Some(Waiting::Arguments { complete, .. }) = innermost {
                *complete += 1;
                return Ok(Expecting::Operand);
            }
            return Ok(self.wait(here, Waiting::Operator { node: Node::Binary(Comma), precedence: COMMA }));
        }
        let Some(Located { at, item }) = self.waiting.pop() else { return Ok(Expecting::Nothing) };
        self.cursor.expect(item.closer())?;
        Ok(match item {
            Waiting::Parenthesis | Waiting::Operator { .. } => Expecting::Operator,
            Waiting::Index => self.emit(at, Node::Index),
            Waiting::Size(callee) => self.open_arguments(at, callee, Some(Brackets::Sized(())))?,
            Waiting::Arguments { callee, brackets, complete } => {
                self.emit(at, Node::Call { callee, brackets, arguments: complete + 1 })
            }
            Waiting::Question => {
                self.emit(here, Node::Colon);
                self.wait(at, Waiting::Operator { node: Node::Conditional, precedence: ASSIGNMENT })
            }
        })
    }
}

impl Waiting {
    fn closer(self) -> Punctuator {
        match self {
            Self::Index | Self::Size(_) => RightBracket,
            Self::Question => Colon,
            _ => RightParen,
        }
    }
}
