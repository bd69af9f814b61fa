//! The signatures of the built-in functions, apart from texture lookups.

use relicgl_program::Relation;
use smallvec::SmallVec;

use crate::dialect::{Feature, NEVER};
use crate::options::Extension;
use crate::stage::Stage;
use crate::types::{BasicType, Numeric, Scalar};

/// A function that works on each component by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Componentwise {
    Radians,
    Degrees,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Pow,
    Exp,
    Log,
    Exp2,
    Log2,
    Sqrt,
    InverseSqrt,
    Abs,
    Sign,
    Floor,
    Trunc,
    Round,
    Ceil,
    Fract,
    Mod,
    Min,
    Max,
    Clamp,
    Mix,
    Step,
    Smoothstep,
    IsNan,
    IsInf,
    Reinterpret,
    Product,
    Compare(Relation),
    Not,
}

/// A function of whole vectors or matrices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algebraic {
    Length,
    Distance,
    Dot,
    Cross,
    Normalize,
    FaceForward,
    Reflect,
    Refract,
    OuterProduct,
    Transpose,
    Determinant,
    Inverse,
    Any,
    All,
}

/// How two floats share a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Snorm,
    Unorm,
    Half,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Componentwise(Componentwise),
    Algebraic(Algebraic),
    Pack(Encoding),
    Unpack(Encoding),
    /// Zero, as on other drivers and as later specifications say.
    Noise,
    Modf,
    DerivativeX,
    DerivativeY,
    Fwidth,
    Ftransform,
    EmitVertex,
    EndPrimitive,
}

impl Function {
    /// The only stage that has it.
    pub fn stage(self) -> Option<Stage> {
        match self {
            Self::DerivativeX | Self::DerivativeY | Self::Fwidth => Some(Stage::Fragment),
            Self::Ftransform => Some(Stage::Vertex),
            Self::EmitVertex | Self::EndPrimitive => Some(Stage::Geometry),
            _ => None,
        }
    }
}

/// A type in a signature. All the generic ones of a signature have the same rows and columns.
#[derive(Clone, Copy, Debug)]
pub enum Shape {
    Void,
    Fixed(Numeric),
    /// A scalar or a vector.
    Generic(Scalar),
    Vector(Scalar),
    Matrix,
    Square,
    Transposed,
    /// A vector with a component for each column.
    Row,
}

impl Shape {
    /// Nothing if the shape has no such size.
    fn instance(self, columns: u8, rows: u8) -> Option<Numeric> {
        match self {
            Self::Void => None,
            Self::Fixed(numeric) => Some(numeric),
            Self::Generic(scalar) => Some(Numeric::vector(scalar, rows)),
            Self::Vector(scalar) => (rows > 1).then_some(Numeric::vector(scalar, rows)),
            Self::Matrix => (columns > 1).then_some(Numeric::matrix(columns, rows)),
            Self::Square => (columns > 1).then_some(Numeric::matrix(columns, columns)),
            Self::Transposed => Some(Numeric::matrix(rows, columns)),
            Self::Row => (columns > 1).then_some(Numeric::vector(Scalar::Float, columns)),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Signature {
    pub result: Shape,
    pub parameters: &'static [Shape],
    pub feature: Feature,
}

impl Signature {
    /// The parameters and any result, at the size that suits these arguments.
    pub fn instance(&self, arguments: &[Numeric]) -> Option<(SmallVec<[BasicType; 4]>, Option<Numeric>)> {
        let (mut columns, mut rows) = (1, 1);
        for (shape, argument) in self.parameters.iter().zip(arguments) {
            match shape {
                Shape::Generic(_) | Shape::Vector(_) => rows = argument.rows,
                Shape::Matrix | Shape::Square => (columns, rows) = (argument.columns, argument.rows),
                Shape::Row => columns = argument.rows,
                Shape::Void | Shape::Fixed(_) | Shape::Transposed => {}
            }
        }
        let parameters = self.parameters.iter().map(|shape| shape.instance(columns, rows).map(BasicType::Numeric));
        Some((parameters.collect::<Option<_>>()?, self.result.instance(columns, rows)))
    }
}

macro_rules! signatures {
    ($($feature:ident: $result:ident($($parameter:ident),*));+) => {
        &[$(Signature { result: $result, parameters: &[$($parameter),*], feature: $feature }),+]
    };
}

use Shape::{Matrix, Row, Square, Transposed, Void};
const F: Shape = Shape::Generic(Scalar::Float);
const I: Shape = Shape::Generic(Scalar::Int);
const U: Shape = Shape::Generic(Scalar::Uint);
const B: Shape = Shape::Generic(Scalar::Bool);
const VEC: Shape = Shape::Vector(Scalar::Float);
const IVEC: Shape = Shape::Vector(Scalar::Int);
const UVEC: Shape = Shape::Vector(Scalar::Uint);
const BVEC: Shape = Shape::Vector(Scalar::Bool);
const INT: Shape = Shape::Fixed(Numeric::vector(Scalar::Int, 1));
const UINT: Shape = Shape::Fixed(Numeric::vector(Scalar::Uint, 1));
const BOOL: Shape = Shape::Fixed(Numeric::vector(Scalar::Bool, 1));
const FLOAT: Shape = Shape::Fixed(Numeric::vector(Scalar::Float, 1));
const VEC2: Shape = Shape::Fixed(Numeric::vector(Scalar::Float, 2));
const VEC3: Shape = Shape::Fixed(Numeric::vector(Scalar::Float, 3));
const VEC4: Shape = Shape::Fixed(Numeric::vector(Scalar::Float, 4));

const ALL: Feature = Feature::ALWAYS;
const DESKTOP: Feature = Feature::DESKTOP;
const OLD: Feature = Feature::COMPATIBILITY;
const V120: Feature = Feature::GLSL_120;
const V130: Feature = Feature::GLSL_130;
/// Specified from GLSL 1.30 on, but Mesa has them earlier and shaders rely on it.
const INTS: Feature = Feature::since(110, 300);
const V140: Feature = Feature::since(140, 300);

const ES300: Feature = Feature::since(NEVER, 300);
const BITS: Feature = Feature::since(330, 300).or(Extension::ShaderBitEncoding);
const QUADS: Feature = Feature::since(110, 300).or(Extension::EsStandardDerivatives);

pub fn lookup(name: &str) -> Option<(Function, &'static [Signature])> {
    let componentwise = || componentwise(name).map(|(it, signatures)| (Function::Componentwise(it), signatures));
    let algebraic = || algebraic(name).map(|(it, signatures)| (Function::Algebraic(it), signatures));
    componentwise().or_else(algebraic).or_else(|| other(name))
}

fn componentwise(name: &str) -> Option<(Componentwise, &'static [Signature])> {
    use Componentwise::*;
    const UNARY: &[Signature] = signatures!(ALL: F(F));
    const UNARY_130: &[Signature] = signatures!(V130: F(F));
    const SIGNED: &[Signature] = signatures!(ALL: F(F); INTS: I(I));
    const EXTREME: &[Signature] =
        signatures!(ALL: F(F, F); ALL: F(F, FLOAT); INTS: I(I, I); INTS: I(I, INT); V130: U(U, U); V130: U(U, UINT));
    const CLAMP: &[Signature] = signatures!(
        ALL: F(F, F, F); ALL: F(F, FLOAT, FLOAT); INTS: I(I, I, I); INTS: I(I, INT, INT);
        V130: U(U, U, U); V130: U(U, UINT, UINT)
    );
    const ORDER: &[Signature] = signatures!(ALL: BVEC(VEC, VEC); ALL: BVEC(IVEC, IVEC); V130: BVEC(UVEC, UVEC));
    const EQUALITY: &[Signature] =
        signatures!(ALL: BVEC(VEC, VEC); ALL: BVEC(IVEC, IVEC); V130: BVEC(UVEC, UVEC); ALL: BVEC(BVEC, BVEC));
    Some(match name {
        "radians" => (Radians, UNARY),
        "degrees" => (Degrees, UNARY),
        "sin" => (Sin, UNARY),
        "cos" => (Cos, UNARY),
        "tan" => (Tan, UNARY),
        "asin" => (Asin, UNARY),
        "acos" => (Acos, UNARY),
        "atan" => (Atan, signatures!(ALL: F(F); ALL: F(F, F))),
        "sinh" => (Sinh, UNARY_130),
        "cosh" => (Cosh, UNARY_130),
        "tanh" => (Tanh, UNARY_130),
        "asinh" => (Asinh, UNARY_130),
        "acosh" => (Acosh, UNARY_130),
        "atanh" => (Atanh, UNARY_130),
        "pow" => (Pow, signatures!(ALL: F(F, F))),
        "exp" => (Exp, UNARY),
        "log" => (Log, UNARY),
        "exp2" => (Exp2, UNARY),
        "log2" => (Log2, UNARY),
        "sqrt" => (Sqrt, UNARY),
        "inversesqrt" => (InverseSqrt, UNARY),
        "abs" => (Abs, SIGNED),
        "sign" => (Sign, SIGNED),
        "floor" => (Floor, UNARY),
        "trunc" => (Trunc, UNARY_130),
        "round" | "roundEven" => (Round, UNARY_130),
        "ceil" => (Ceil, UNARY),
        "fract" => (Fract, UNARY),
        "mod" => (Mod, signatures!(ALL: F(F, F); ALL: F(F, FLOAT))),
        "min" => (Min, EXTREME),
        "max" => (Max, EXTREME),
        "clamp" => (Clamp, CLAMP),
        "mix" => (Mix, signatures!(ALL: F(F, F, F); ALL: F(F, F, FLOAT); V130: F(F, F, B))),
        "step" => (Step, signatures!(ALL: F(F, F); ALL: F(FLOAT, F))),
        "smoothstep" => (Smoothstep, signatures!(ALL: F(F, F, F); ALL: F(FLOAT, FLOAT, F))),
        "isnan" => (IsNan, signatures!(V130: B(F))),
        "isinf" => (IsInf, signatures!(V130: B(F))),
        "floatBitsToInt" => (Reinterpret, signatures!(BITS: I(F))),
        "floatBitsToUint" => (Reinterpret, signatures!(BITS: U(F))),
        "intBitsToFloat" => (Reinterpret, signatures!(BITS: F(I))),
        "uintBitsToFloat" => (Reinterpret, signatures!(BITS: F(U))),
        "matrixCompMult" => (Product, signatures!(ALL: Matrix(Matrix, Matrix))),
        "lessThan" => (Compare(Relation::Less), ORDER),
        "lessThanEqual" => (Compare(Relation::LessOrEqual), ORDER),
        "greaterThan" => (Compare(Relation::Greater), ORDER),
        "greaterThanEqual" => (Compare(Relation::GreaterOrEqual), ORDER),
        "equal" => (Compare(Relation::Equal), EQUALITY),
        "notEqual" => (Compare(Relation::NotEqual), EQUALITY),
        "not" => (Not, signatures!(ALL: BVEC(BVEC))),
        _ => return None,
    })
}

fn algebraic(name: &str) -> Option<(Algebraic, &'static [Signature])> {
    use Algebraic::*;
    Some(match name {
        "length" => (Length, signatures!(ALL: FLOAT(F))),
        "distance" => (Distance, signatures!(ALL: FLOAT(F, F))),
        "dot" => (Dot, signatures!(ALL: FLOAT(F, F))),
        "cross" => (Cross, signatures!(ALL: VEC3(VEC3, VEC3))),
        "normalize" => (Normalize, signatures!(ALL: F(F))),
        "faceforward" => (FaceForward, signatures!(ALL: F(F, F, F))),
        "reflect" => (Reflect, signatures!(ALL: F(F, F))),
        "refract" => (Refract, signatures!(ALL: F(F, F, FLOAT))),
        "outerProduct" => (OuterProduct, signatures!(V120: Matrix(VEC, Row))),
        "transpose" => (Transpose, signatures!(V120: Transposed(Matrix))),
        "determinant" => (Determinant, signatures!(V120: FLOAT(Square))),
        "inverse" => (Inverse, signatures!(V140: Square(Square))),
        "any" => (Any, signatures!(ALL: BOOL(BVEC))),
        "all" => (All, signatures!(ALL: BOOL(BVEC))),
        _ => return None,
    })
}

fn other(name: &str) -> Option<(Function, &'static [Signature])> {
    use Function::*;
    const PACK: &[Signature] = signatures!(ES300: UINT(VEC2));
    const UNPACK: &[Signature] = signatures!(ES300: VEC2(UINT));
    const DERIVATIVE: &[Signature] = signatures!(QUADS: F(F));
    Some(match name {
        "packSnorm2x16" => (Pack(Encoding::Snorm), PACK),
        "packUnorm2x16" => (Pack(Encoding::Unorm), PACK),
        "packHalf2x16" => (Pack(Encoding::Half), PACK),
        "unpackSnorm2x16" => (Unpack(Encoding::Snorm), UNPACK),
        "unpackUnorm2x16" => (Unpack(Encoding::Unorm), UNPACK),
        "unpackHalf2x16" => (Unpack(Encoding::Half), UNPACK),
        "noise1" => (Noise, signatures!(DESKTOP: FLOAT(F))),
        "noise2" => (Noise, signatures!(DESKTOP: VEC2(F))),
        "noise3" => (Noise, signatures!(DESKTOP: VEC3(F))),
        "noise4" => (Noise, signatures!(DESKTOP: VEC4(F))),
        "modf" => (Modf, signatures!(V130: F(F, F))),
        "dFdx" => (DerivativeX, DERIVATIVE),
        "dFdy" => (DerivativeY, DERIVATIVE),
        "fwidth" => (Fwidth, DERIVATIVE),
        "ftransform" => (Ftransform, signatures!(OLD: VEC4())),
        "EmitVertex" => (EmitVertex, signatures!(DESKTOP: Void())),
        "EndPrimitive" => (EndPrimitive, signatures!(DESKTOP: Void())),
        _ => return None,
    })
}
