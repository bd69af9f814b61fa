//! The operators' types.

use super::Checker;
use super::operand::Operand;
use crate::arithmetic::Operation;
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Access, Op};
use crate::token::Punctuator::{self, *};
use crate::types::{Contents, Numeric, Scalar, Type};

/// An operand of `?:`, `&&` or `||` that has no effect and at most so many instructions runs for every invocation,
/// which costs less than a branch.
const EAGER_INSTRUCTIONS: usize = 12;

/// The operation and its result, for operands that need no more converting.
fn arithmetic(operator: Punctuator, left: Numeric, right: Numeric) -> Option<(Operation, Numeric)> {
    let scalar = left.scalar;
    let componentwise = match () {
        _ if right.is_scalar() || left == right.of(scalar) => Some(left),
        _ => left.is_scalar().then_some(right.of(scalar)),
    };
    let result = match operator {
        ShiftLeft | ShiftRight => {
            componentwise.filter(|&it| it == left && scalar.is_integer() && right.scalar.is_integer())
        }
        _ if scalar != right.scalar => None,
        And | Or | Xor => componentwise.filter(|it| it.is_scalar() && scalar == Scalar::Bool),
        _ if scalar == Scalar::Bool => None,
        Less | LessEqual | Greater | GreaterEqual => {
            componentwise.filter(|it| it.is_scalar()).map(|it| it.of(Scalar::Bool))
        }
        Percent | Ampersand | Bar | Caret => componentwise.filter(|_| scalar.is_integer()),
        Star if (left.is_matrix() || right.is_matrix()) && !left.is_scalar() && !right.is_scalar() => {
            let (inner, result) = match left.is_matrix() {
                true => (left.columns, Numeric::matrix(right.columns, left.rows)),
                false => (left.rows, Numeric::vector(scalar, right.columns)),
            };
            return (inner == right.rows).then_some((Operation::MatrixProduct(inner), result));
        }
        _ => componentwise,
    };
    Some((Operation::Binary(operator, scalar), result?))
}

impl Checker<'_, '_> {
    pub(super) fn prefix(&mut self, operator: Punctuator, operands: [Operand; 1], at: Location) -> Result<Operand> {
        if matches!(operator, Increment | Decrement) {
            return self.increment(operator, operands, false, at);
        }
        let [operand] = &operands;
        self.read(operand)?;
        self.require_operator(operator, at)?;
        let takes = |numeric: &Numeric| match operator {
            Bang => operand.ty == Type::BOOL,
            Tilde => numeric.scalar.is_integer(),
            _ => numeric.scalar != Scalar::Bool,
        };
        let Some(numeric) = operand.ty.numeric().filter(takes) else {
            bail!(at, "`{}` does not take `{}`", operator.text(), operand.ty);
        };
        self.compute(Operation::Unary(operator, numeric.scalar), &operands, numeric.into(), at)
    }

    pub(super) fn increment(
        &mut self,
        operator: Punctuator,
        [place]: [Operand; 1],
        yields_old: bool,
        at: Location,
    ) -> Result<Operand> {
        self.write(&place, Access::Update)?;
        let Some(Numeric { scalar, .. }) = place.ty.numeric().filter(|numeric| numeric.scalar != Scalar::Bool) else {
            bail!(at, "`{}` does not take `{}`", operator.text(), place.ty);
        };
        self.literal(scalar, if scalar == Scalar::Float { 1f32.to_bits() } else { 1 }, at);
        let operation = Operation::Binary(if operator == Increment { Plus } else { Minus }, scalar);
        Ok(self.produce_effect(Op::Update { operation, yields_old }, place.ty, place.code.start, at))
    }

    fn require_operator(&mut self, operator: Punctuator, at: Location) -> Result<()> {
        match operator.compounded().unwrap_or(operator) {
            Percent | ShiftLeft | ShiftRight | Ampersand | Bar | Caret | Tilde => {
                self.session.require(Feature::GLSL_130, at, format_args!("`{}`", operator.text()))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn binary(&mut self, operator: Punctuator, mut operands: [Operand; 2], at: Location) -> Result<Operand> {
        self.require_operator(operator, at)?;
        self.read(&operands[1])?;
        if operator == Assign {
            return self.assign(operands, at);
        }
        if operator.is_assignment() {
            return self.compound_assign(operator, operands, at);
        }
        self.read(&operands[0])?;
        if operator == Comma {
            return Ok(self.sequence(operands, at));
        }
        let written = operands.each_ref().map(|operand| operand.ty.clone());
        if !matches!(operator, ShiftLeft | ShiftRight) {
            self.balance(&mut operands)?;
        }
        let [left, right] = &operands;
        let found = match operator {
            Equal | NotEqual => self.equality(operator, &left.ty, &right.ty, at)?,
            _ => left.ty.numeric().zip(right.ty.numeric()).and_then(|(left, right)| arithmetic(operator, left, right)),
        };
        let Some((operation, result)) = found else {
            bail!(at, "`{}` does not take `{}` and `{}`", operator.text(), written[0], written[1]);
        };
        if matches!(operator, And | Or) {
            if !self.can_run_eagerly(right) {
                return Ok(self.produce(Op::EndChoice, Type::BOOL, left.code.start, at));
            }
            self.body.code[left.code.end].op = Op::Nothing;
        }
        self.compute(operation, &operands, result.into(), at)
    }

    fn can_run_eagerly(&self, operand: &Operand) -> bool {
        self.effects_end <= operand.code.start && operand.code.len() <= EAGER_INSTRUCTIONS
    }

    /// If one has floats, converts any integers of the other.
    fn balance(&mut self, operands: &mut [Operand]) -> Result<()> {
        if operands.iter().any(|operand| operand.ty.numeric().is_some_and(|it| it.scalar == Scalar::Float)) {
            for operand in operands {
                self.convert_to_floats(operand)?;
            }
        }
        Ok(())
    }

    fn convert_to_floats(&mut self, operand: &mut Operand) -> Result<()> {
        if let Some(numeric) = operand.ty.numeric() {
            self.convert(operand, &numeric.of(Scalar::Float).into())?;
        }
        Ok(())
    }

    /// Checks that the language can copy or compare a value of the type as a whole.
    pub(super) fn require_whole(&mut self, ty: &Type, at: Location, doing: &str) -> Result<()> {
        ensure!(!ty.holds(Contents::SAMPLER), at, "{doing} `{ty}` is not possible, because of the sampler");
        if ty.array.is_some() || (ty.holds(Contents::ARRAY) && self.session.version.es) {
            self.session.require(Feature::GLSL_120, at, format_args!("{doing} `{ty}`"))?;
        }
        Ok(())
    }

    fn equality(
        &mut self,
        operator: Punctuator,
        left: &Type,
        right: &Type,
        at: Location,
    ) -> Result<Option<(Operation, Numeric)>> {
        if left != right || *left == Type::VOID {
            return Ok(None);
        }
        self.require_whole(left, at, "comparing")?;
        let operation = Operation::Equal { ty: left.clone(), is_negated: operator == NotEqual };
        Ok(Some((operation, Numeric::vector(Scalar::Bool, 1))))
    }

    fn sequence(&mut self, [first, second]: [Operand; 2], at: Location) -> Operand {
        match (first.constant(), second.constant()) {
            (Some(_), Some(constant)) if !self.session.version.since(NEVER, 300) => {
                self.produce_constant(constant.clone(), second.ty.clone(), first.code.start, at)
            }
            _ => self.produce(Op::Sequence, second.ty, first.code.start, at),
        }
    }

    fn assign(&mut self, [place, mut value]: [Operand; 2], at: Location) -> Result<Operand> {
        self.write(&place, Access::Place)?;
        ensure!(self.convert(&mut value, &place.ty)?, at, "`{}` cannot be assigned to `{}`", value.ty, place.ty);
        self.require_whole(&place.ty, at, "assigning")?;
        Ok(self.produce_effect(Op::Assign, place.ty, place.code.start, at))
    }

    fn compound_assign(
        &mut self,
        operator: Punctuator,
        [place, mut value]: [Operand; 2],
        at: Location,
    ) -> Result<Operand> {
        self.write(&place, Access::Update)?;
        let written = value.ty.clone();
        let target = place.ty.numeric();
        if target.is_some_and(|target| target.scalar == Scalar::Float) {
            self.convert_to_floats(&mut value)?;
        }
        let found = || arithmetic(operator.compounded()?, target?, value.ty.numeric()?);
        let Some((operation, _)) = found().filter(|&(_, result)| Some(result) == target) else {
            bail!(at, "`{}` does not take `{}` and `{written}`", operator.text(), place.ty);
        };
        Ok(self.produce_effect(Op::Update { operation, yields_old: false }, place.ty, place.code.start, at))
    }

    pub(super) fn conditional(&mut self, mut operands: [Operand; 3], at: Location) -> Result<Operand> {
        self.read(&operands[2])?;
        self.balance(&mut operands[1..])?;
        let [condition, first, second] = &operands;
        ensure!(condition.ty == Type::BOOL, condition.at, "a condition must be `bool`, not `{}`", condition.ty);
        ensure!(first.ty == second.ty, at, "`?:` cannot choose between `{}` and `{}`", first.ty, second.ty);
        let ty = first.ty.clone();
        self.require_whole(&ty, at, "choosing")?;
        if self.can_run_eagerly(first) && self.can_run_eagerly(second) {
            self.body.code[condition.code.end].op = Op::Nothing;
            self.body.code[first.code.end].op = Op::Nothing;
            return self.compute(Operation::Select, &operands, ty, at);
        }
        self.body.code[condition.code.end].op = Op::Choose(ty.scalars());
        Ok(self.produce(Op::EndChoice, ty, condition.code.start, at))
    }
}
