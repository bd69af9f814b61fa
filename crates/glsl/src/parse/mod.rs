//! The parser: tokens in, a flat list of statements out. It needs no table of symbols.
//!
//! This file has the statements. Those that are still open wait on a stack, so their nesting takes no recursion.

mod cursor;
mod declaration;
mod expression;
mod keywords;

use self::cursor::{Cursor, Terminal};
use self::expression::Commas;
use self::keywords::Keyword;
use crate::bounds;
use crate::dialect::Session;
use crate::log::{Location, Result, ensure};
use crate::syntax::{Condition, Expression, Located, Statement, Unit};
use crate::token::Punctuator::*;
use crate::token::Token;

pub fn parse(tokens: &[Token], session: &mut Session) -> Result<Unit> {
    let mut parser = Parser { cursor: Cursor::new(tokens, session), unit: Unit::default(), open: Vec::new() };
    while !parser.open.is_empty() || parser.cursor.peek() != Terminal::End {
        let at = parser.cursor.at();
        ensure!(parser.open.len() < bounds::NESTING, at, "statements are nested over {} deep", bounds::NESTING);
        if parser.open.is_empty() {
            parser.external_declaration(at)?;
        } else if parser.statement(at)? == Progress::Complete {
            parser.close_completed()?;
        }
    }
    Ok(parser.unit)
}

/// A statement that awaits the rest of its body.
enum Open {
    /// Ends at `}`, with this statement if it needs one.
    Braces(Option<Statement>),
    /// `chained` counts the `if`s that end with it, having led here through `else if`.
    Then {
        chained: usize,
    },
    Else {
        chained: usize,
    },
    While {
        step: Option<Expression>,
    },
    Do,
}

#[derive(PartialEq)]
enum Progress {
    Complete,
    Opened,
}

struct Parser<'a, 'o> {
    cursor: Cursor<'a, 'o>,
    unit: Unit,
    open: Vec<Open>,
}

impl<'a, 'o> Parser<'a, 'o> {
    fn emit(&mut self, at: Location, item: Statement) {
        self.unit.statements.push(Located { at, item });
    }

    fn begin(&mut self, at: Location, statement: Statement, open: Open) -> Progress {
        self.emit(at, statement);
        self.open.push(open);
        Progress::Opened
    }

    fn declarations(&mut self) -> declaration::Parser<'_, 'a, 'o> {
        declaration::Parser { cursor: &mut self.cursor, nodes: &mut self.unit.nodes }
    }

    fn expression(&mut self) -> Result<Expression> {
        expression::expression(&mut self.cursor, &mut self.unit.nodes, Commas::Included)
    }

    fn bracketed_expression(&mut self) -> Result<Expression> {
        self.cursor.expect(LeftParen)?;
        let expression = self.expression()?;
        self.cursor.expect(RightParen)?;
        Ok(expression)
    }

    fn external_declaration(&mut self, at: Location) -> Result<()> {
        // The grammar has no empty declaration, but drivers take one.
        if !self.cursor.eat(Semicolon) {
            let statement = self.declarations().declaration()?;
            if matches!(statement, Statement::Function(_)) {
                self.open.push(Open::Braces(Some(Statement::EndFunction)));
            }
            self.emit(at, statement);
        }
        Ok(())
    }

    fn statement(&mut self, at: Location) -> Result<Progress> {
        use Keyword::*;
        if matches!(self.open.last(), Some(Open::Braces(_))) && self.cursor.eat(RightBrace) {
            if let Some(Open::Braces(Some(end))) = self.open.pop() {
                self.emit(at, end);
            }
            return Ok(Progress::Complete);
        }
        if self.cursor.eat(LeftBrace) {
            // The body of `for` or `while` is in the same scope as the loop's own variables.
            if matches!(self.open.last(), Some(Open::While { .. })) {
                self.open.push(Open::Braces(None));
                return Ok(Progress::Opened);
            }
            return Ok(self.begin(at, Statement::OpenScope, Open::Braces(Some(Statement::CloseScope))));
        }
        let Terminal::Keyword(
            keyword @ (If | For | While | Do | Switch | Case | Default | Break | Continue | Discard | Return),
        ) = self.cursor.peek()
        else {
            self.simple_statement(at)?;
            return Ok(Progress::Complete);
        };
        self.cursor.advance()?;
        self.keyword_statement(keyword, at)
    }

    fn keyword_statement(&mut self, keyword: Keyword, at: Location) -> Result<Progress> {
        let (statement, terminator) = match keyword {
            Keyword::If => return self.begin_if(at, 0),
            Keyword::For | Keyword::While => return self.begin_loop(keyword == Keyword::For, at),
            Keyword::Do => return Ok(self.begin(at, Statement::Do, Open::Do)),
            Keyword::Switch => {
                let selector = self.bracketed_expression()?;
                self.cursor.expect(LeftBrace)?;
                return Ok(self.begin(at, Statement::Switch(selector), Open::Braces(Some(Statement::EndSwitch))));
            }
            Keyword::Case => (Statement::Case(Some(self.expression()?)), Colon),
            Keyword::Default => (Statement::Case(None), Colon),
            Keyword::Break => (Statement::Break, Semicolon),
            Keyword::Continue => (Statement::Continue, Semicolon),
            Keyword::Discard => (Statement::Discard, Semicolon),
            _ if self.cursor.is(Semicolon) => (Statement::Return(None), Semicolon),
            _ => (Statement::Return(Some(self.expression()?)), Semicolon),
        };
        self.cursor.expect(terminator)?;
        self.emit(at, statement);
        Ok(Progress::Complete)
    }

    /// A declaration, an expression or nothing, and a `;`.
    fn simple_statement(&mut self, at: Location) -> Result<()> {
        let statement = if declaration::is_next(&self.cursor) {
            self.declarations().declaration()?
        } else if self.cursor.eat(Semicolon) {
            Statement::Empty
        } else {
            let expression = self.expression()?;
            self.cursor.expect(Semicolon)?;
            Statement::Expression(expression)
        };
        ensure!(!matches!(statement, Statement::Function(_)), at, "a function cannot be defined inside another");
        self.emit(at, statement);
        Ok(())
    }

    fn begin_if(&mut self, at: Location, chained: usize) -> Result<Progress> {
        let condition = self.bracketed_expression()?;
        Ok(self.begin(at, Statement::If(condition), Open::Then { chained }))
    }

    fn begin_loop(&mut self, is_for: bool, at: Location) -> Result<Progress> {
        self.cursor.expect(LeftParen)?;
        self.emit(at, Statement::OpenScope);
        if is_for {
            self.simple_statement(self.cursor.at())?;
        }
        let condition = if is_for && self.cursor.is(Semicolon) {
            None
        } else if declaration::is_next(&self.cursor) {
            Some(Condition::Declaration(self.declarations().condition()?))
        } else {
            Some(Condition::Expression(self.expression()?))
        };
        let mut step = None;
        if is_for {
            self.cursor.expect(Semicolon)?;
            step = (!self.cursor.is(RightParen)).then(|| self.expression()).transpose()?;
        }
        self.cursor.expect(RightParen)?;
        Ok(self.begin(at, Statement::While(condition), Open::While { step }))
    }

    /// After a complete statement, ends those whose body it was.
    fn close_completed(&mut self) -> Result<()> {
        while let Some(open) = self.open.pop_if(|open| !matches!(open, Open::Braces(_))) {
            let at = self.cursor.at();
            match open {
                Open::Then { chained } if self.cursor.eat_keyword(Keyword::Else)? => {
                    self.emit(at, Statement::Else);
                    if self.cursor.eat_keyword(Keyword::If)? {
                        self.begin_if(at, chained + 1)?;
                    } else {
                        self.open.push(Open::Else { chained });
                    }
                    break;
                }
                Open::Then { chained } | Open::Else { chained } => {
                    (0..=chained).for_each(|_| self.emit(at, Statement::EndIf));
                }
                Open::While { step } => {
                    self.emit(at, Statement::EndWhile { step });
                    self.emit(at, Statement::CloseScope);
                }
                Open::Do => {
                    if !self.cursor.eat_keyword(Keyword::While)? {
                        return Err(self.cursor.unexpected("`while`"));
                    }
                    let condition = self.bracketed_expression()?;
                    self.cursor.expect(Semicolon)?;
                    self.emit(at, Statement::EndDo(condition));
                }
                Open::Braces(_) => {}
            }
        }
        Ok(())
    }
}
