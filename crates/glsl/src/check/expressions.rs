//! The walk over an expression's nodes, with names and what selects from them.

use super::Checker;
use super::operand::{Constant, Form, Index, Operand, Place};
use super::scopes::{Meaning, Variable};
use crate::bounds;
use crate::builtin::variables;
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Class, Op, Swizzle};
use crate::names::Symbol;
use crate::stage::Stage;
use crate::syntax::{Brackets, Expression, Located, Node};
use crate::token::Punctuator;
use crate::types::{Element, Length, Numeric, Scalar, Type};

fn take<const N: usize>(stack: &mut Vec<Operand>) -> [Operand; N] {
    let mut taken = stack.drain(stack.len() - N..);
    std::array::from_fn(|_| taken.next().expect("there are N"))
}

impl Checker<'_, '_> {
    /// Emits the expression's code. The caller says whether it reads the result.
    pub(super) fn expression(&mut self, expression: &Expression) -> Result<Operand> {
        let stack = &mut Vec::new();
        for &Located { at, item: node } in &self.nodes[expression.clone()] {
            let operand = match node {
                Node::Name(name) => self.named(name, at)?,
                Node::Literal(scalar, bits) => self.literal(scalar, bits, at),
                Node::Prefix(operator) => self.prefix(operator, take(stack), at)?,
                Node::Postfix(operator) => self.increment(operator, take(stack), true, at)?,
                Node::Binary(operator) => self.binary(operator, take(stack), at)?,
                Node::ShortCircuit(operator) => self.fork(take(stack), Op::ContinueIf(operator == Punctuator::And))?,
                Node::Question => self.fork(take(stack), Op::Choose(0))?,
                Node::Colon => self.fork(take(stack), Op::Otherwise)?,
                Node::Conditional => self.conditional(take(stack), at)?,
                Node::Index => self.index(take(stack), at)?,
                Node::Field(name) => self.field(take(stack), name, at)?,
                Node::Method(name) => self.method(take(stack), name, at)?,
                Node::Call { callee, brackets, arguments } => {
                    let mut arguments = stack.split_off(stack.len() - arguments as usize);
                    let size = (brackets == Some(Brackets::Sized(()))).then(|| stack.pop()).flatten();
                    self.call(callee, brackets.map(|_| size), &mut arguments, at)?
                }
            };
            stack.push(operand);
        }
        let [result] = take(stack);
        Ok(result)
    }

    pub(super) fn value(&mut self, expression: &Expression) -> Result<Operand> {
        let operand = self.expression(expression)?;
        self.read(&operand)?;
        Ok(operand)
    }

    /// Emits the marker between an operand and one that may not run.
    fn fork(&mut self, [operand]: [Operand; 1], marker: Op) -> Result<Operand> {
        self.read(&operand)?;
        self.emit(marker);
        Ok(operand)
    }

    pub(super) fn named(&mut self, name: Symbol, at: Location) -> Result<Operand> {
        let start = self.body.code.len();
        Ok(match self.meaning(name, at)? {
            Some(Meaning::Variable(variable)) => self.variable(variable, start, at),
            Some(Meaning::Constant(ty, words)) => {
                self.produce_constant(Constant { words, calls_built_in: false }, ty, start, at)
            }
            Some(Meaning::Instance(block)) => {
                let ty = Type::VOID.with_array(self.module.blocks[block].array);
                Operand { ty, at, code: start..start, form: Form::Instance { block, index: None } }
            }
            Some(_) => bail!(at, "`{}` is not a variable", self.name(name)),
            None => bail!(at, "`{}` is not declared", self.name(name)),
        })
    }

    fn variable(&mut self, variable: Variable, start: usize, at: Location) -> Operand {
        self.usage(variable).is_named = true;
        let (op, ty) = match variable {
            Variable::Local(local) => (Op::Local(local), &self.body.locals[local].ty),
            Variable::Global(global) => {
                let is_in_array =
                    self.module.globals[global].block.is_some_and(|it| self.module.blocks[it].array.is_some());
                (if is_in_array { Op::Member(global) } else { Op::Global(global) }, &self.module.globals[global].ty)
            }
        };
        let operand = self.produce(op, ty.clone(), start, at);
        Operand { form: Form::Place(Place { variable, is_whole: true, repeats_component: false }), ..operand }
    }

    /// Emits an instruction that selects from `whole`. Part of a place is a place.
    fn select(&mut self, whole: &Operand, op: Op, ty: Type) -> Operand {
        let part = self.produce(op, ty, whole.code.start, whole.at);
        match whole.form {
            Form::Place(place) => Operand { form: Form::Place(Place { is_whole: false, ..place }), ..part },
            _ => part,
        }
    }

    fn part(&mut self, whole: &Operand, offset: u32, ty: Type) -> Operand {
        let Some(constant) = whole.constant() else {
            return self.select(whole, Op::Part(offset..offset + ty.scalars()), ty);
        };
        let start = constant.words.start + offset;
        self.produce_constant(
            Constant { words: start..start + ty.scalars(), ..*constant },
            ty,
            whole.code.start,
            whole.at,
        )
    }

    fn index(&mut self, [whole, subscript]: [Operand; 2], at: Location) -> Result<Operand> {
        self.read(&subscript)?;
        let (ty, length) = match (whole.ty.array, whole.ty.numeric()) {
            (Some(length), _) => (whole.ty.with_array(None), length),
            (_, Some(matrix)) if matrix.is_matrix() => {
                (Type::vector(Scalar::Float, matrix.rows), Length::Fixed(matrix.columns.into()))
            }
            (_, Some(vector)) if !vector.is_scalar() => {
                (Type::vector(vector.scalar, 1), Length::Fixed(vector.rows.into()))
            }
            _ => bail!(at, "`{}` cannot be indexed", whole.ty),
        };
        let index = self.subscript(&whole, &subscript, length)?;
        if let Form::Instance { block, .. } = whole.form {
            let declared = &mut self.module.blocks[block];
            match index {
                Index::Constant(index) => declared.extent = declared.extent.max(index + 1),
                Index::Dynamic => {
                    ensure!(declared.class != Class::Uniform, at, "`{}` needs a constant index", declared.name)
                }
            }
            return Ok(Operand {
                ty,
                code: subscript.code,
                form: Form::Instance { block, index: Some(index) },
                ..whole
            });
        }
        if let (Form::Place(place), Some(_)) = (&whole.form, whole.ty.array) {
            self.note_element(*place, &ty, index, at)?;
        }
        let stride = ty.scalars();
        Ok(match (index, length) {
            (Index::Constant(index), _) => {
                self.body.code.truncate(subscript.code.start);
                let mut part = self.part(&whole, index * stride, ty);
                if let (Form::Constant(part), Some(index)) = (&mut part.form, subscript.constant()) {
                    part.calls_built_in |= index.calls_built_in;
                }
                part
            }
            (_, Length::Fixed(length)) if whole.ty.array.is_none() => {
                self.select(&whole, Op::Component { stride, length }, ty)
            }
            _ => self.select(&whole, Op::Element { stride }, ty),
        })
    }

    /// Checks an index against the length.
    fn subscript(&mut self, whole: &Operand, subscript: &Operand, length: Length) -> Result<Index> {
        let at = subscript.at;
        ensure!(subscript.ty.is_integer_scalar(), at, "an index must be an integer, not `{}`", subscript.ty);
        let Some(constant) = subscript.constant() else {
            // The linker gives a geometry shader's inputs their length.
            let is_per_vertex = match whole.form {
                Form::Instance { .. } => true,
                Form::Place(Place { variable: Variable::Global(global), .. }) => self.is_per_vertex(global),
                _ => false,
            };
            ensure!(length != Length::Implicit || is_per_vertex, at, "an array with no size needs a constant index");
            return Ok(Index::Dynamic);
        };
        let bits = self.module.words(&constant.words)[0];
        let limit = match length {
            Length::Fixed(length) => length,
            Length::Implicit => bounds::TYPE_SCALARS / whole.ty.element_scalars().max(1),
        };
        let shown = if subscript.ty == Type::INT { bits.cast_signed().into() } else { i64::from(bits) };
        ensure!(bits < limit, at, "the index {shown} is outside `{}`", whole.ty);
        Ok(Index::Constant(bits))
    }

    /// Records that an element of an array in a variable is used.
    fn note_element(&mut self, place: Place, element: &Type, index: Index, at: Location) -> Result<()> {
        let name = self.variable_name(place.variable).clone();
        let global =
            if let Variable::Global(global) = place.variable { Some(&self.module.globals[global]) } else { None };
        let Index::Constant(index) = index else {
            let is_color = global.is_some_and(|it| it.class == Class::Output) && self.session.stage == Stage::Fragment;
            ensure!(
                !(is_color && self.session.version.since(NEVER, 300)),
                at,
                "the output `{name}` needs a constant index"
            );
            if element.sampler().is_some() && self.session.has(Feature::GLSL_130) {
                self.session.tolerate(at, format_args!("the samplers in `{name}` need a constant index"))?;
            }
            let usage = self.usage(place.variable);
            usage.is_indexed = true;
            usage.is_whole |= place.is_whole;
            return Ok(());
        };
        if let Some(limit) = global.and_then(|it| variables::max_length(it.role?, &self.session.options.limits)) {
            ensure!(index < limit, at, "the index {index} is outside `{name}`, which has at most {limit} elements");
        }
        if place.is_whole {
            let usage = self.usage(place.variable);
            usage.extent = usage.extent.max(index + 1);
            usage.elements |= 1u32.checked_shl(index).unwrap_or(0);
        }
        Ok(())
    }

    fn field(&mut self, [whole]: [Operand; 1], symbol: Symbol, at: Location) -> Result<Operand> {
        let name = self.name(symbol);
        match (&whole.form, &whole.ty.element, whole.ty.numeric()) {
            _ if whole.ty.array.is_some() => bail!(at, "an array has no field `{name}`"),
            (&Form::Instance { block, index }, ..) => {
                let member = self.member(block, &name, at)?;
                self.module.globals[member].usage.is_indexed |= index == Some(Index::Dynamic);
                Ok(self.variable(Variable::Global(member), whole.code.start, whole.at))
            }
            (_, Element::Struct(definition), _) => {
                let Some((field, offset)) = definition.field(&name) else {
                    bail!(at, "`{}` has no field `{name}`", whole.ty)
                };
                Ok(self.part(&whole, offset, field.ty.clone()))
            }
            (_, _, Some(vector)) if !vector.is_scalar() && !vector.is_matrix() => {
                self.swizzle(&whole, vector, &name, at)
            }
            _ => bail!(at, "`{}` has no field `{name}`", whole.ty),
        }
    }

    fn swizzle(&mut self, whole: &Operand, vector: Numeric, letters: &str, at: Location) -> Result<Operand> {
        let spelled_with = |set: &str| {
            let position = |letter| set[..vector.rows.into()].find(letter).map(|position| position as u8);
            Swizzle::new(&letters.chars().map(position).collect::<Option<Vec<_>>>()?)
        };
        let Some(swizzle) = ["xyzw", "rgba", "stpq"].into_iter().find_map(spelled_with) else {
            bail!(at, "`{letters}` is not a swizzle of `{vector}`");
        };
        let components = swizzle.as_slice();
        let ty = Type::vector(vector.scalar, components.len() as u8);
        if let Some(constant) = whole.constant() {
            let words = self.module.words(&constant.words).to_vec();
            let words = self.intern(components.iter().map(|&component| words[usize::from(component)]));
            return Ok(self.produce_constant(Constant { words, ..*constant }, ty, whole.code.start, whole.at));
        }
        let mut part = self.select(whole, Op::Swizzle(swizzle), ty);
        if let Form::Place(place) = &mut part.form {
            place.repeats_component |= (1..components.len()).any(|last| components[..last].contains(&components[last]));
        }
        Ok(part)
    }

    fn method(&mut self, [array]: [Operand; 1], name: Symbol, at: Location) -> Result<Operand> {
        let name = self.name(name);
        ensure!(&*name == "length" && array.ty.array.is_some(), at, "`{}` has no method `{name}`", array.ty);
        self.require(Feature::GLSL_120, at, "`length()`")?;
        let Some(Length::Fixed(length)) = array.ty.array else { bail!(at, "`length()` needs an array with a size") };
        if self.effects_end <= array.code.start {
            self.body.code.truncate(array.code.start);
            return Ok(self.literal(Scalar::Int, length, at));
        }
        self.literal(Scalar::Int, length, at);
        Ok(self.produce(Op::Sequence, Type::INT, array.code.start, at))
    }
}
