//! The loops that compute registers.
//!
//! One small loop serves every operator. The common ones also have a loop of their own for each *shape*, which says
//! which operands are scalars, on the vector level that most processors run.

use relicgl_program::arithmetic::{Inner, Operator, Outer};
use relicgl_program::program::{Computation, Operand, Step};
use relicgl_program::{Binary, Unary};

use super::lane_set::GROUP_LEN;
use super::vector::Vector;
use crate::simd::*;

/// Runs the steps up to the first that is not a [`Step::Vector`], on some groups. Returns how many those were.
#[simd]
#[inline(never)]
pub fn run<S: Simd>(simd: S, steps: &[Step], file: &[Register], scalars: &[u32], groups: u16) -> usize {
    for (position, step) in steps.iter().enumerate() {
        let Step::Vector(computation) = step else { return position };
        let job = Job { computation, file, scalars, groups };
        if !is_widest(simd) || job.run_specially(simd).is_none() {
            run_generally(simd, computation, file, scalars, groups);
        }
    }
    steps.len()
}

#[simd]
#[inline(never)]
fn run_generally<S: Simd>(simd: S, computation: &Computation, file: &[Register], scalars: &[u32], groups: u16) {
    let (output, arity) = (&file[computation.output as usize], computation.operator.arity());
    let mut operands = [Vector(u32x8::splat(simd, 0)); Operator::MAX_ARITY];
    let mut registers = [None; Operator::MAX_ARITY];
    for (position, (operand, register)) in operands.iter_mut().zip(&mut registers).enumerate().take(arity) {
        match computation.operand(position) {
            Operand::Register(index) => *register = Some(&file[index as usize]),
            Operand::Scalar(index) => *operand = Vector(u32x8::splat(simd, scalars[index as usize])),
        }
    }
    for group in set_bits(groups) {
        for vector in group * GROUP_LEN..(group + 1) * GROUP_LEN {
            for (operand, register) in operands.iter_mut().zip(registers) {
                if let Some(register) = register {
                    *operand = Vector(register.bits(simd, vector));
                }
            }
            output.set_bits(vector, computation.operator.apply(operands).0);
        }
    }
}

#[derive(Clone, Copy)]
struct Job<'a> {
    computation: &'a Computation,
    file: &'a [Register],
    scalars: &'a [u32],
    groups: u16,
}

impl Job<'_> {
    /// `None` if there is no loop for its operator and shape.
    #[inline(always)]
    fn run_specially<S: Simd>(self, simd: S) -> Option<()> {
        macro_rules! shapes {
            ([$($shape:literal),+] |$($operand:ident),+| $result:expr) => {
                shapes!(@each [$($shape),+] #[inline(always)] |[$($operand),+]: [Vector<S>; _]| $result)
            };
            (@each [$($shape:literal),+] $apply:expr) => {
                match self.computation.shape {
                    $($shape => self.map(simd, $shape, $apply),)+
                    _ => return None,
                }
            };
        }
        macro_rules! unary {
            ($operator:ident: $($name:ident $shapes:tt),+) => {
                match $operator {
                    $(Unary::$name => shapes!($shapes |x| Unary::$name.apply(x)),)+
                    _ => return None,
                }
            };
        }
        macro_rules! binary {
            ($operator:ident: $($name:ident $shapes:tt),+) => {
                match $operator {
                    $(Binary::$name => shapes!($shapes |x, y| Binary::$name.apply(x, y)),)+
                    _ => return None,
                }
            };
        }
        macro_rules! chains {
            ($outer:ident: $inner:ident $shapes:tt) => {
                chains!($outer: $inner $shapes, Add, Subtract, SubtractFrom, Multiply)
            };
            ($outer:ident: $inner:ident $shapes:tt, $($name:ident),+) => {
                match $outer {
                    $(Outer::$name => shapes!($shapes |x, y, z| Outer::$name.apply(Inner::$inner.apply(x, y), z)),)+
                }
            };
        }
        match self.computation.operator {
            Operator::Unary(operator) => unary!(operator:
                Copy [0, 1], Not [0], Negate [0], Abs [0], Floor [0], Fract [0], Saturate [0], Sqrt [0],
                InverseSqrt [0], Exp2 [0], Log2 [0], Sin [0], Cos [0], FloatToInt [0], IntToFloat [0]
            ),
            Operator::Binary(operator) => binary!(operator:
                Add [0, 2], Subtract [0, 1, 2], Multiply [0, 2], Divide [0, 1, 2], Modulo [0, 2], Min [0, 2],
                Max [0, 2], Power [0, 2], Less [0, 1, 2], LessOrEqual [0, 1, 2], Equal [0, 2], NotEqual [0, 2],
                IntAdd [0, 2], IntMultiply [0, 2], IntLess [0, 1, 2], IntEqual [0, 2], And [0, 2], Or [0, 2],
                Xor [0, 2], ShiftLeft [2], IntShiftRight [2], UintShiftRight [2]
            ),
            Operator::Select => {
                shapes!([0, 1, 2, 4, 6] | mask, x, y | relicgl_program::arithmetic::Word::select(mask, x, y));
            }
            Operator::Chain(Inner::Add, outer) => chains!(outer: Add [0, 2, 4, 6]),
            Operator::Chain(Inner::Subtract, outer) => chains!(outer: Subtract [0, 1, 2, 4, 5, 6]),
            Operator::Chain(Inner::Multiply, outer) => chains!(outer: Multiply [0, 2, 4, 6]),
            Operator::Dot2 => shapes!([0, 2, 8, 10] | a, b, c, d | a * b + c * d),
            Operator::Cross => shapes!([0, 2, 8, 10] | a, b, c, d | a * b - c * d),
            Operator::Dot3 => shapes!([0, 2, 8, 10, 32, 34, 40, 42] | a, b, c, d, e, f | a * b + c * d + e * f),
        }
        Some(())
    }

    /// `shape` is a constant, so that each operand is known to be a register or a scalar.
    #[inline(always)]
    fn map<S: Simd, const N: usize>(self, simd: S, shape: u8, apply: impl Fn([Vector<S>; N]) -> Vector<S>) {
        let output = &self.file[self.computation.output as usize];
        let (mut operands, mut registers) = ([Vector(u32x8::splat(simd, 0)); N], [output; N]);
        for position in 0..N {
            let index = self.computation.operands[position] as usize;
            match shape >> position & 1 {
                0 => registers[position] = &self.file[index],
                _ => operands[position] = Vector(u32x8::splat(simd, self.scalars[index])),
            }
        }
        let mut groups = u32::from(self.groups);
        while groups != 0 {
            // The remainder lets the four vectors share one address.
            let first = groups.trailing_zeros() as usize * GROUP_LEN % REGISTER_LEN;
            groups &= groups - 1;
            for offset in 0..GROUP_LEN {
                for position in 0..N {
                    if shape >> position & 1 == 0 {
                        operands[position] = Vector(registers[position].bits(simd, first + offset));
                    }
                }
                output.set_bits(first + offset, apply(operands).0);
            }
        }
    }
}
