//! Texture targets, their limits, and the arguments that name one image of a texture.

use std::num::NonZeroUsize;

use relicgl_program::shader::Target;

use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::platform::settings::MAX_DIMENSION;
use crate::texture::Shape;

/// A row gives a target its proxy, the query of its binding, and the target of GLSL's samplers.
macro_rules! targets {
    ($($shape:ident: $target:ident, $proxy:expr, $binding:ident, $sampled:ident;)+) => {
        gl_enum!(Shape, "texture target" { $($target => $shape),+ });

        /// In the order of their discriminants.
        pub const SHAPES: &[Shape] = &[$(Shape::$shape),+];

        pub fn proxy_shape(target: GLenum) -> Option<Shape> {
            SHAPES.iter().zip([$($proxy),+]).find_map(|(&shape, proxy)| (proxy == Some(target)).then_some(shape))
        }

        pub fn shape_of_binding(pname: GLenum) -> Option<Shape> {
            match pname {
                $($binding => Some(Shape::$shape),)+
                _ => None,
            }
        }

        pub fn sampled_shape(target: Target) -> Shape {
            match target {
                $(Target::$sampled => Shape::$shape,)+
            }
        }
    };
}

targets! {
    Line: GL_TEXTURE_1D, Some(GL_PROXY_TEXTURE_1D), GL_TEXTURE_BINDING_1D, D1;
    Plane: GL_TEXTURE_2D, Some(GL_PROXY_TEXTURE_2D), GL_TEXTURE_BINDING_2D, D2;
    Rectangle: GL_TEXTURE_RECTANGLE, Some(GL_PROXY_TEXTURE_RECTANGLE), GL_TEXTURE_BINDING_RECTANGLE, Rectangle;
    Volume: GL_TEXTURE_3D, Some(GL_PROXY_TEXTURE_3D), GL_TEXTURE_BINDING_3D, D3;
    Cube: GL_TEXTURE_CUBE_MAP, Some(GL_PROXY_TEXTURE_CUBE_MAP), GL_TEXTURE_BINDING_CUBE_MAP, Cube;
    LineArray: GL_TEXTURE_1D_ARRAY, Some(GL_PROXY_TEXTURE_1D_ARRAY), GL_TEXTURE_BINDING_1D_ARRAY, D1Array;
    PlaneArray: GL_TEXTURE_2D_ARRAY, Some(GL_PROXY_TEXTURE_2D_ARRAY), GL_TEXTURE_BINDING_2D_ARRAY, D2Array;
    Buffer: GL_TEXTURE_BUFFER, None, GL_TEXTURE_BINDING_BUFFER, Buffer;
    Multisample: GL_TEXTURE_2D_MULTISAMPLE, Some(GL_PROXY_TEXTURE_2D_MULTISAMPLE),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE, D2Multisample;
    MultisampleArray: GL_TEXTURE_2D_MULTISAMPLE_ARRAY, Some(GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY),
        GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, D2MultisampleArray;
}

/// The first so many shapes can be enabled. Of those that a unit has enabled, the last applies (section 3.8.15).
pub const ENABLED_SHAPE_COUNT: usize = Shape::Cube as usize + 1;

pub const MAX_ARRAY_LAYERS: usize = 2048;

/// The greatest width, height or depth of level zero, without its border.
pub const fn max_size(shape: Shape) -> usize {
    if matches!(shape, Shape::Volume) { 2048 } else { MAX_DIMENSION }
}

pub const fn level_count(shape: Shape) -> usize {
    if matches!(shape, Shape::Rectangle) || !is_filtered(shape) { 1 } else { max_size(shape).ilog2() as usize + 1 }
}

/// Whether it has parameters, and texels that pixel commands can reach. Shaders can only fetch the others' texels.
pub const fn is_filtered(shape: Shape) -> bool {
    !matches!(shape, Shape::Buffer | Shape::Multisample | Shape::MultisampleArray)
}

/// The number in the names of the commands that define its images.
pub const fn command_dimensions(shape: Shape) -> usize {
    shape.dimensions() + shape.is_array() as usize
}

/// The arguments that name an image, not yet validated.
#[derive(Clone, Copy)]
pub struct ImageName {
    target: GLenum,
    level: GLint,
    /// The number in the command's name, if it has one. `None` in an `Option<usize>` would be partly undefined, and
    /// valgrind reports the optimiser's harmless look at that part.
    dimensions: Option<NonZeroUsize>,
}

/// The place of an image in a texture.
#[derive(Clone, Copy, PartialEq)]
pub struct Slot {
    pub shape: Shape,
    pub face: usize,
    pub level: usize,
}

impl ImageName {
    pub const fn new(dimensions: usize, target: GLenum, level: GLint) -> Self {
        Self { target, level, dimensions: NonZeroUsize::new(dimensions) }
    }

    /// For a command that takes images of any dimensions.
    pub const fn any(target: GLenum, level: GLint) -> Self {
        Self { target, level, dimensions: None }
    }

    /// The same, unless the profile lacks its target.
    pub fn within(self, profile: &Profile) -> GlResult<Self> {
        profile.known(self.target).map(|_| self)
    }

    pub fn is_proxy(self) -> bool {
        proxy_shape(self.target).is_some()
    }

    /// For a command that moves texels, which no proxy has.
    pub fn slot(self) -> GlResult<Slot> {
        ensure!(!self.is_proxy(), GL_INVALID_ENUM, "{} has no texels", Named(self.target));
        self.slot_or_proxy()
    }

    /// For a command that describes pixels.
    pub fn slot_or_proxy(self) -> GlResult<Slot> {
        let (shape, face) = self.shape_and_face()?;
        ensure!(is_filtered(shape), GL_INVALID_ENUM, "pixel commands cannot reach {}", Named(self.target));
        Slot::new(shape, face, self.level)
    }

    pub fn any_slot(self) -> GlResult<Slot> {
        let (shape, face) = self.shape_and_face()?;
        Slot::new(shape, face, self.level)
    }

    pub fn shape_and_face(self) -> GlResult<(Shape, usize)> {
        let found = match self.target {
            GL_TEXTURE_CUBE_MAP => None,
            face @ GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Some((Shape::Cube, (face - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize))
            }
            target => Shape::from_gl(target).or(proxy_shape(target)).map(|shape| (shape, 0)),
        };
        (found.filter(|(shape, _)| {
            self.dimensions.is_none_or(|dimensions| dimensions.get() == command_dimensions(*shape))
        }))
        .ok_or_else(|| unknown(self.target, "image target for this command"))
    }
}

impl Slot {
    pub fn new(shape: Shape, face: usize, level: GLint) -> GlResult<Self> {
        let (level, last) = (non_negative(level, "the level")?, level_count(shape) - 1);
        ensure!(level <= last, GL_INVALID_VALUE, "the level must be at most {last}, not {level}");
        Ok(Self { shape, face, level })
    }
}
