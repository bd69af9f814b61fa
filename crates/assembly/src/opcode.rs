//! The instruction sets: each mnemonic, its operands, and the languages that have it.

use crate::Stage;

/// An instruction that computes a vector from its operands alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Abs,
    Add,
    Cmp,
    Cos,
    Dp3,
    Dp4,
    Dph,
    Dst,
    Ex2,
    Exp,
    Flr,
    Frc,
    Lg2,
    Lit,
    Log,
    Lrp,
    Mad,
    Max,
    Min,
    Mov,
    Mul,
    Pow,
    Rcp,
    Rsq,
    Scs,
    Sge,
    Sin,
    Slt,
    Sub,
    Xpd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    Plain,
    Projective,
    Biased,
}

/// How an operand selects its components.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Vector,
    Scalar,
    /// The extended swizzle of `SWZ`.
    Extended,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opcode {
    Compute(Arithmetic, &'static [Shape]),
    LoadAddress,
    Sample(Lookup),
    Kill,
}

#[derive(Clone, Copy, Debug)]
pub struct Mnemonic {
    pub opcode: Opcode,
    pub saturates: bool,
}

impl Mnemonic {
    pub fn parse(word: &str, stage: Stage) -> Option<Self> {
        let stem = word.strip_suffix("_SAT").filter(|_| stage == Stage::Fragment);
        let opcode = opcode(stem.unwrap_or(word), stage)?;
        let saturates = stem.is_some();
        (!saturates || opcode != Opcode::Kill).then_some(Self { opcode, saturates })
    }
}

fn opcode(name: &str, stage: Stage) -> Option<Opcode> {
    use Arithmetic::*;
    use Opcode::Compute;
    use Shape::{Extended, Scalar, Vector};
    use Stage::{Fragment, Vertex};
    Some(match (name, stage) {
        ("ABS", _) => Compute(Abs, &[Vector]),
        ("ADD", _) => Compute(Add, &[Vector; 2]),
        ("ARL", Vertex) => Opcode::LoadAddress,
        ("CMP", Fragment) => Compute(Cmp, &[Vector; 3]),
        ("COS", Fragment) => Compute(Cos, &[Scalar]),
        ("DP3", _) => Compute(Dp3, &[Vector; 2]),
        ("DP4", _) => Compute(Dp4, &[Vector; 2]),
        ("DPH", _) => Compute(Dph, &[Vector; 2]),
        ("DST", _) => Compute(Dst, &[Vector; 2]),
        ("EX2", _) => Compute(Ex2, &[Scalar]),
        ("EXP", Vertex) => Compute(Exp, &[Scalar]),
        ("FLR", _) => Compute(Flr, &[Vector]),
        ("FRC", _) => Compute(Frc, &[Vector]),
        ("KIL", Fragment) => Opcode::Kill,
        ("LG2", _) => Compute(Lg2, &[Scalar]),
        ("LIT", _) => Compute(Lit, &[Vector]),
        ("LOG", Vertex) => Compute(Log, &[Scalar]),
        ("LRP", Fragment) => Compute(Lrp, &[Vector; 3]),
        ("MAD", _) => Compute(Mad, &[Vector; 3]),
        ("MAX", _) => Compute(Max, &[Vector; 2]),
        ("MIN", _) => Compute(Min, &[Vector; 2]),
        ("MOV", _) => Compute(Mov, &[Vector]),
        ("MUL", _) => Compute(Mul, &[Vector; 2]),
        ("POW", _) => Compute(Pow, &[Scalar; 2]),
        ("RCP", _) => Compute(Rcp, &[Scalar]),
        ("RSQ", _) => Compute(Rsq, &[Scalar]),
        ("SCS", Fragment) => Compute(Scs, &[Scalar]),
        ("SGE", _) => Compute(Sge, &[Vector; 2]),
        ("SIN", Fragment) => Compute(Sin, &[Scalar]),
        ("SLT", _) => Compute(Slt, &[Vector; 2]),
        ("SUB", _) => Compute(Sub, &[Vector; 2]),
        ("SWZ", _) => Compute(Mov, &[Extended]),
        ("TEX", Fragment) => Opcode::Sample(Lookup::Plain),
        ("TXB", Fragment) => Opcode::Sample(Lookup::Biased),
        ("TXP", Fragment) => Opcode::Sample(Lookup::Projective),
        ("XPD", _) => Compute(Xpd, &[Vector; 2]),
        _ => return None,
    })
}
