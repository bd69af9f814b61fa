//! A checked shader: its globals, and its functions as code for a stack machine.
//!
//! Names are resolved, types agree and constants are folded. What remains open is for the linker: the bodies of
//! functions in other shaders, and the lengths of some arrays.

mod code;

use std::ops::Range;

pub use code::{Access, Derivative, Instruction, Op, Switch, Swizzle};
use relicgl_program::shader::{InputPrimitive, OutputPrimitive};

use crate::builtin::variables::Role;
use crate::dialect::Version;
use crate::names::Name;
use crate::stage::Stage;
use crate::syntax::Interpolation;
use crate::types::{Length, Numeric, Precision, Type};

#[derive(Debug)]
pub struct Module {
    pub stage: Stage,
    pub version: Version,
    /// The built-in ones are here only if the shader names them.
    pub globals: Vec<Global>,
    pub blocks: Vec<Block>,
    pub functions: Vec<Function>,
    /// Gives the globals those initial values that are not constant.
    pub prologue: Body,
    /// The scalars of every constant. A Boolean is a mask.
    pub constants: Vec<u32>,
    pub layout: DeclaredLayout,
    /// `#pragma STDGL invariant(all)`
    pub is_all_invariant: bool,
    /// The bytes that compiling it claimed. They also cover the linker's copies, and any one value as it is lowered.
    pub cost: usize,
}

impl Module {
    pub fn new(stage: Stage, version: Version) -> Self {
        Self {
            stage,
            version,
            globals: Vec::new(),
            blocks: Vec::new(),
            functions: Vec::new(),
            prologue: Body::default(),
            constants: Vec::new(),
            layout: DeclaredLayout::default(),
            is_all_invariant: false,
            cost: 0,
        }
    }

    pub fn words(&self, range: &Range<u32>) -> &[u32] {
        &self.constants[range.start as usize..range.end as usize]
    }

    /// Gives a geometry shader's inputs their length. Returns the name of one that it does not suit.
    pub fn size_inputs(&mut self, vertices: u32) -> Option<&Name> {
        let globals = self.globals.iter_mut().filter(|global| global.is_per_vertex(Stage::Geometry));
        let globals = globals.map(|global| (&global.name, &mut global.ty.array, global.usage.extent));
        let blocks = self.blocks.iter_mut().filter(|block| block.class == Class::Input);
        let mut arrays = globals.chain(blocks.map(|block| (&block.name, &mut block.array, block.extent)));
        arrays.find_map(|(name, array, extent)| (!fix_length(array, extent, vertices)).then_some(name))
    }
}

/// Gives an array its length, unless it has another or has been indexed past it. Returns whether it did.
pub fn fix_length(array: &mut Option<Length>, extent: u32, length: u32) -> bool {
    let earlier = array.replace(Length::Fixed(length));
    earlier == *array || (earlier == Some(Length::Implicit) && extent <= length)
}

/// What a shader says about its stage as a whole.
#[derive(Clone, Copy, Debug, Default)]
pub struct DeclaredLayout {
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
    /// From a redeclaration of `gl_FragCoord`.
    pub coordinates: Option<Coordinates>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Coordinates {
    pub origin_is_upper_left: bool,
    pub pixel_center_is_integer: bool,
}

pub fn vertex_count(primitive: InputPrimitive) -> u32 {
    match primitive {
        InputPrimitive::Points => 1,
        InputPrimitive::Lines => 2,
        InputPrimitive::LinesAdjacency => 4,
        InputPrimitive::Triangles => 3,
        InputPrimitive::TrianglesAdjacency => 6,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Private,
    Uniform,
    Input,
    Output,
}

impl Class {
    pub fn noun(self) -> &'static str {
        ["global", "uniform", "input", "output"][self as usize]
    }
}

/// A variable outside any function. Each member of an interface block is one.
#[derive(Clone, Debug)]
pub struct Global {
    /// As GL knows it: a member of a block with an instance name is `Block.member`.
    pub name: Name,
    pub ty: Type,
    pub class: Class,
    pub role: Option<Role>,
    /// An index of the module's blocks.
    pub block: Option<usize>,
    pub qualities: Qualities,
    pub initialiser: Option<Initialiser>,
    pub usage: Usage,
}

impl Global {
    pub fn new(name: Name, ty: Type, class: Class) -> Self {
        let (qualities, usage) = Default::default();
        Self { name, ty, class, role: None, block: None, qualities, initialiser: None, usage }
    }

    /// The type of an input or output that is no structure, or of its elements.
    pub fn numeric(&self) -> Numeric {
        self.ty.with_array(None).numeric().expect("the checker allows no other type")
    }

    /// Whether the text may use this element. What is no array is its own element 0.
    pub fn touches(&self, element: u32) -> bool {
        self.ty.array.is_none()
            || self.usage.is_whole
            || self.usage.elements.checked_shr(element).is_none_or(|bits| bits & 1 != 0)
    }

    /// Whether it is an array with an element for each vertex of a geometry shader's primitive.
    pub fn is_per_vertex(&self, stage: Stage) -> bool {
        stage == Stage::Geometry && self.class == Class::Input && self.block.is_none() && self.role.is_none()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Qualities {
    pub interpolation: Option<Interpolation>,
    pub is_centroid: bool,
    pub is_invariant: bool,
    pub is_row_major: bool,
    /// Only in GLSL ES.
    pub precision: Option<Precision>,
    pub location: Option<u32>,
    pub index: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Initialiser {
    Constant(Vec<u32>),
    /// By the prologue.
    Computed,
}

/// What the text does with a variable, whether or not that ever runs.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub is_named: bool,
    /// Its declaration does not count.
    pub is_written: bool,
    /// Whether an array in it has an index that is not constant.
    pub is_indexed: bool,
    /// Whether it is used as a whole, or any of its elements may be.
    pub is_whole: bool,
    /// One more than its highest constant index.
    pub extent: u32,
    /// A bit for each of its first 32 elements that a constant indexes.
    pub elements: u32,
}

impl Usage {
    pub fn merge(&mut self, other: Self) {
        self.is_named |= other.is_named;
        self.is_written |= other.is_written;
        self.is_indexed |= other.is_indexed;
        self.is_whole |= other.is_whole;
        self.extent = self.extent.max(other.extent);
        self.elements |= other.elements;
    }
}

#[derive(Clone, Debug)]
pub struct Block {
    pub name: Name,
    pub class: Class,
    pub has_instance_name: bool,
    pub array: Option<Length>,
    /// One more than its highest constant index.
    pub extent: u32,
    pub packing: Packing,
    /// False for `gl_PerVertex` until the shader redeclares it.
    pub is_declared: bool,
    /// Indices of the module's globals.
    pub members: Vec<usize>,
}

impl Block {
    pub fn new(name: Name, class: Class) -> Self {
        let (packing, members) = Default::default();
        Self { name, class, has_instance_name: false, array: None, extent: 0, packing, is_declared: true, members }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}

#[derive(Debug)]
pub struct Function {
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub result_precision: Option<Precision>,
    pub body: Option<Body>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub direction: Direction,
    pub is_const: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}

#[derive(Debug, Default)]
pub struct Body {
    pub code: Vec<Instruction>,
    /// The parameters come first.
    pub locals: Vec<Local>,
    /// Whether it has a `return` other than as its last statement.
    pub returns_early: bool,
    /// The functions of its module that it calls, even in code that was dropped.
    pub calls: Vec<usize>,
}

#[derive(Debug)]
pub struct Local {
    pub name: Name,
    pub ty: Type,
    pub is_const: bool,
    pub usage: Usage,
}
