//! Fragment programs: their own operations, and what they declare.

use super::CAPACITY;
use crate::program::shader::{BuiltIn, Destination, Interpolation, Shader};
use crate::program::{self, Builder, Program, Semantic, SemanticSet, Value};
use crate::surface::MAX_DRAW_BUFFERS;

/// What a fragment program can do besides arithmetic. A *stage* is an index into the
/// [textures](super::Operations::textures). Colours are either *packed*, as RGBA8 in one value, or four floats.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    /// One of the shader's results, which has run before.
    Result(Value),
    /// Four of them, packed.
    PackedResult([Value; 4]),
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
    /// Replaces the fragments' depths.
    Depth,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
    /// The bits of the provoking vertex's four components.
    Flat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Varying {
    pub semantic: Semantic,
    pub form: VaryingForm,
}

/// A colour for one target, in the form that it takes.
#[derive(Clone, Copy)]
pub(super) enum Color {
    Packed(Value),
    /// Or the bits of integers.
    Floats([Value; 4]),
}

#[derive(Clone, Copy, Default)]
pub(super) struct Outputs {
    /// By draw buffer.
    pub colors: [Option<Color>; MAX_DRAW_BUFFERS],
    /// The second source of blending.
    pub second: Option<[Value; 4]>,
}

impl Outputs {
    fn values(&mut self) -> impl Iterator<Item = &mut Value> {
        let colors = self.colors.iter_mut().flatten().flat_map(|color| match color {
            Color::Packed(value) => std::slice::from_mut(value),
            Color::Floats(values) => &mut values[..],
        });
        colors.chain(self.second.iter_mut().flatten())
    }
}

/// All of fixed function, or what is left of it after a shader.
pub struct FragmentProgram {
    pub(super) code: Program<Op>,
    /// Those before it are the shader's.
    pub first_register: usize,
    pub(super) outputs: Outputs,
    pub varyings: Vec<Varying>,
    /// Those that a shader takes from the provoking vertex, and those that follow the shade model.
    pub flat: SemanticSet,
    pub shaded: SemanticSet,
    /// Those that are interpolated without perspective.
    pub linear: SemanticSet,
    /// Whether it may discard a fragment or a sample, so that depths cannot be written before it has run.
    pub discards: bool,
    pub(super) reads_depth: bool,
    pub(super) writes_depth: bool,
    pub(super) has_centroids: bool,
    /// Whether it works on floats, and so takes a pixel rectangle's colours as floats.
    pub is_deep: bool,
    /// How many blocks it is best run on.
    pub capacity: usize,
    /// Roughly how many times as long as a plain one a fragment takes.
    pub cost: u32,
}

impl FragmentProgram {
    /// Everything but the outputs follows from the operations that those depend on.
    pub(super) fn new(builder: Builder<Op>, mut outputs: Outputs, is_deep: bool) -> Self {
        let code = program::finish(builder, outputs.values());
        let mut varyings = Vec::new();
        code.operations().flat_map(Op::varyings).flatten().for_each(|varying| declare(&mut varyings, varying));
        let discards =
            code.operations().any(|op| matches!(op, Op::AlphaToCoverage | Op::AlphaTest | Op::DiscardUnless));
        Self {
            code,
            first_register: 0,
            outputs,
            varyings,
            flat: SemanticSet::default(),
            shaded: SemanticSet::COLORS,
            linear: SemanticSet::default(),
            discards,
            reads_depth: false,
            writes_depth: false,
            has_centroids: false,
            is_deep,
            capacity: CAPACITY,
            cost: 1,
        }
    }

    /// Takes in what a shader that runs before it declares.
    pub(super) fn follow(&mut self, shader: &Shader) {
        /// A guess at the rounds of a loop.
        const ROUNDS: u32 = 8;
        self.shaded = SemanticSet::default();
        for interpolant in &shader.interpolants {
            let Some(semantic) = Semantic::of(interpolant.varying) else { continue };
            let mut form = VaryingForm::Vector;
            match interpolant.interpolation {
                Interpolation::Smooth => {}
                Interpolation::ShadeModel => self.shaded = self.shaded.with(semantic),
                Interpolation::NoPerspective => self.linear = self.linear.with(semantic),
                Interpolation::Flat => (self.flat, form) = (self.flat.with(semantic), VaryingForm::Flat),
            }
            self.has_centroids |= interpolant.is_centroid;
            declare(&mut self.varyings, Varying { semantic, form });
        }
        if shader.built_ins.contains(&BuiltIn::PrimitiveId) {
            self.flat = self.flat.with(Semantic::PRIMITIVE_ID);
            declare(&mut self.varyings, Varying { semantic: Semantic::PRIMITIVE_ID, form: VaryingForm::Flat });
        }
        let program = &shader.program;
        self.first_register = program.register_count();
        self.discards |= program.discards();
        self.reads_depth = shader.built_ins.contains(&BuiltIn::FragCoord(2));
        self.writes_depth = shader.writes(Destination::Depth);
        self.capacity = program::strip_len(program.register_count());
        self.cost = (1 + program.cost() / 8 * if program.has_loops() { ROUNDS } else { 1 }).min(1 << 12);
    }

    /// What the vertex stage must give it.
    pub fn inputs(&self) -> SemanticSet {
        self.varyings.iter().map(|varying| varying.semantic).collect()
    }
}

fn declare(varyings: &mut Vec<Varying>, varying: Varying) {
    if !varyings.contains(&varying) {
        varyings.push(varying);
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
