//! What GLSL and the ARB assembly languages compile to, so that a stage need not know which a shader came from.

mod interface;
mod state;
mod texture;

pub use interface::{Attribute, BuiltIn, Destination, Interpolant, Interpolation, Output, Varying};
pub use state::{Face, LightProperty, MaterialProperty, Matrix, Plane, State};
pub use texture::{Lod, Sampler, Target, TexelOffset};

use crate::{Builder, Program, TooLarge, Value};

/// What a shader asks of its stage. Each has no input and one output, unless it says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// In the vertex stage. An integer attribute gives its bits.
    Attribute {
        attribute: Attribute,
        component: u8,
    },
    /// In the geometry stage, of one of the primitive's vertices. To index by a value, copy them to an array.
    VertexInput {
        vertex: u8,
        varying: Varying,
        component: u8,
    },
    /// In the fragment stage.
    Interpolate(Interpolant),
    BuiltIn(BuiltIn),

    /// From the target's coordinates, already divided by any `q`; then the reference, if the sampler is a shadow one;
    /// then the inputs of `lod`. To four components: a comparison's result is spread as the depth texture mode says.
    Sample {
        sampler: Sampler,
        lod: Lod,
        offset: TexelOffset,
    },
    /// From the target's coordinates, and then the level, the sample, or zero for a target with neither, all as
    /// integers. To four components.
    Fetch {
        sampler: Sampler,
        offset: TexelOffset,
    },
    /// From the level, or zero, to three integers, of which the target's first are used.
    Size(Sampler),

    /// From one value, to its difference across the pixel's 2x2 quad.
    DerivativeX,
    /// Up the quad, in the direction in which window `y` rises.
    DerivativeY,

    /// An effect of the geometry stage, from a value for each of the shader's [outputs](Shader::outputs), in order.
    EmitVertex,
    /// An effect of the geometry stage.
    EndPrimitive,
}

impl Operation {
    /// Whether, in the fragment stage, it reads the other pixels of its quad.
    pub fn takes_derivatives(&self) -> bool {
        matches!(self, Self::DerivativeX | Self::DerivativeY | Self::Sample { lod: Lod::Implicit | Lod::Bias, .. })
    }

    pub fn sampler(&self) -> Option<Sampler> {
        match *self {
            Self::Sample { sampler, .. } | Self::Fetch { sampler, .. } | Self::Size(sampler) => Some(sampler),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputPrimitive {
    Points,
    Lines,
    LinesAdjacency,
    Triangles,
    TrianglesAdjacency,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputPrimitive {
    Points,
    LineStrip,
    TriangleStrip,
}

/// The stage, and what a shader declares about it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Vertex,
    Geometry { input: InputPrimitive, output: OutputPrimitive, max_vertices: u32 },
    Fragment { origin_is_upper_left: bool, pixel_center_is_integer: bool },
}

/// A compiled stage. Its lists hold only what the optimised program uses, each thing once.
#[derive(Debug)]
pub struct Shader {
    pub layout: Layout,
    pub program: Program<Operation>,
    /// A component that is not here is zero.
    pub outputs: Vec<Output>,
    /// The register of each output when the program has run. A geometry shader has none: it emits them.
    pub results: Vec<Value>,
    pub attributes: Vec<Attribute>,
    /// What it needs from the stage before.
    pub varyings: Vec<Varying>,
    pub interpolants: Vec<Interpolant>,
    pub built_ins: Vec<BuiltIn>,
    pub samplers: Vec<Sampler>,
    /// Whether the pixels of a quad that the primitive misses must run too.
    pub takes_derivatives: bool,
}

impl Shader {
    /// Finishes a program. Leave out the outputs that nothing reads, and the work for them goes too. A geometry shader
    /// has no `results`, and another has one for each output.
    pub fn new(
        layout: Layout,
        mut builder: Builder<Operation>,
        outputs: Vec<Output>,
        mut results: Vec<Value>,
    ) -> Result<Self, TooLarge> {
        builder.gather_inputs();
        let program = builder.finish(&mut results)?;
        let is_fragment = matches!(layout, Layout::Fragment { .. });
        Ok(Self {
            attributes: distinct(&program, |operation| match *operation {
                Operation::Attribute { attribute, .. } => Some(attribute),
                _ => None,
            }),
            varyings: distinct(&program, |operation| match *operation {
                Operation::VertexInput { varying, .. } | Operation::Interpolate(Interpolant { varying, .. }) => {
                    Some(varying)
                }
                _ => None,
            }),
            interpolants: distinct(&program, |operation| match *operation {
                Operation::Interpolate(interpolant) => Some(interpolant),
                _ => None,
            }),
            built_ins: distinct(&program, |operation| match *operation {
                Operation::BuiltIn(built_in) => Some(built_in),
                _ => None,
            }),
            samplers: distinct(&program, Operation::sampler),
            takes_derivatives: is_fragment && program.operations().any(Operation::takes_derivatives),
            layout,
            program,
            outputs,
            results,
        })
    }

    /// The register of one component, if the shader writes it.
    pub fn result(&self, destination: Destination, component: u8) -> Option<Value> {
        let position = self.outputs.iter().position(|&output| output == Output { destination, component })?;
        self.results.get(position).copied()
    }

    pub fn writes(&self, destination: Destination) -> bool {
        self.outputs.iter().any(|output| output.destination == destination)
    }

    pub fn discards(&self) -> bool {
        self.program.discards()
    }
}

/// In the order of their first use. GL's limits keep the lists short.
fn distinct<T: PartialEq>(program: &Program<Operation>, pick: impl Fn(&Operation) -> Option<T>) -> Vec<T> {
    let mut found = Vec::new();
    for item in program.operations().filter_map(pick) {
        if !found.contains(&item) {
            found.push(item);
        }
    }
    found
}
