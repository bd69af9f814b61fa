//! Fragment programs: their own operations, and what they declare.

use arrayvec::ArrayVec;

use crate::program::{Builder, Program, Semantic, SemanticSet, Value};

/// What a fragment program can do besides arithmetic. A *stage* is an index into the
/// [textures](super::Operations::textures). Colours are either *packed*, as RGBA8 in one value, or four floats.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Op {
    /// The primary or secondary colour as floats. A pixel rectangle gives its own primary one.
    Color(Semantic),
    /// The same, packed.
    PackedColor(Semantic),
    /// The colour index, fogged if there is fog, in the low byte.
    Index {
        is_fogged: bool,
    },
    /// Two or three coordinates, divided by `q`.
    TextureCoordinates(Semantic),
    /// From coordinates to a packed colour, or to floats: the number of results says which.
    Sample {
        stage: usize,
    },
    /// Four floats of state.
    Uniform(Uniform),
    /// How much of the fog's colour the fragment takes.
    FogThickness,
    /// How much of its pixel an antialiased fragment covers.
    Coverage,
    Pack,
    Unpack,

    /// On packed colours. From the previous one and the texel, by a function other than `Combine`.
    Environment {
        stage: usize,
    },
    /// From the sources that the colour combiner reads, then those of the alpha combiner.
    Combine {
        stage: usize,
    },
    /// Adds the second colour's red, green and blue to the first.
    ColorSum,
    Fog,
    /// Scales alpha, or replaces the low four bits of an index.
    ApplyCoverage,
    AlphaToOne,

    /// These discard samples or fragments. Of a packed colour.
    AlphaToCoverage,
    AlphaTest,
    /// Keeps the fragments where a mask is set.
    DiscardUnless,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Uniform {
    EnvironmentColor { stage: usize },
    FogColor,
    AlphaReference,
}

/// What a varying's plane equations give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VaryingForm {
    /// Its first component.
    Scalar,
    Vector,
    /// As `Vector`. Set-up notes whether the last component is ever other than one.
    Projective,
    /// Four components from 0 to 255, with a half added for rounding. Set-up notes whether they vary.
    Bytes,
    /// Its first component, with a half added.
    Index,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Varying {
    pub semantic: Semantic,
    pub form: VaryingForm,
}

/// The program's colour, in each form that some target needs.
#[derive(Clone, Copy, Default)]
pub(super) struct Outputs {
    pub packed: Option<Value>,
    pub floats: Option<[Value; 4]>,
}

pub struct FragmentProgram {
    pub(super) code: Program<Op>,
    pub(super) outputs: Outputs,
    pub varyings: ArrayVec<Varying, { Semantic::COUNT }>,
    /// Whether it may discard a fragment or a sample, so that depths cannot be written before it has run.
    pub discards: bool,
    /// Whether it works on floats, and so takes a pixel rectangle's colours as floats.
    pub is_deep: bool,
}

impl FragmentProgram {
    /// Everything but the outputs follows from the operations that those depend on.
    pub(super) fn new(builder: Builder<Op>, mut outputs: Outputs, is_deep: bool) -> Self {
        let code = builder.finish(outputs.packed.iter_mut().chain(outputs.floats.iter_mut().flatten()));
        let mut varyings = ArrayVec::new();
        for varying in code.operations().flat_map(Op::varyings).flatten() {
            if !varyings.contains(&varying) {
                varyings.push(varying);
            }
        }
        let discards =
            code.operations().any(|op| matches!(op, Op::AlphaToCoverage | Op::AlphaTest | Op::DiscardUnless));
        Self { code, outputs, varyings, discards, is_deep }
    }

    /// What the vertex stage must give it.
    pub fn inputs(&self) -> SemanticSet {
        self.varyings.iter().map(|varying| varying.semantic).collect()
    }

    pub fn register_count(&self) -> usize {
        self.code.register_count()
    }
}

impl Op {
    fn varyings(&self) -> [Option<Varying>; 2] {
        let fog = Varying { semantic: Semantic::FOG, form: VaryingForm::Scalar };
        let (semantic, form) = match *self {
            Self::Color(semantic) => (semantic, VaryingForm::Vector),
            Self::PackedColor(semantic) => (semantic, VaryingForm::Bytes),
            Self::Index { .. } => (Semantic::COLOR, VaryingForm::Index),
            Self::TextureCoordinates(semantic) => (semantic, VaryingForm::Projective),
            Self::Fog | Self::FogThickness => return [Some(fog), None],
            _ => return [None; 2],
        };
        [Some(Varying { semantic, form }), (*self == Self::Index { is_fogged: true }).then_some(fog)]
    }
}
