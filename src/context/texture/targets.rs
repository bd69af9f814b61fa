//! Texture targets, their limits, and the arguments that name one image of a texture.

use std::num::NonZeroUsize;

use crate::context::prelude::*;
use crate::platform::settings::MAX_DIMENSION;
use crate::texture::Shape;

gl_enum!(Shape, "texture target" {
    GL_TEXTURE_1D => Line,
    GL_TEXTURE_2D => Plane,
    GL_TEXTURE_RECTANGLE_ARB => Rectangle,
    GL_TEXTURE_3D => Volume,
    GL_TEXTURE_CUBE_MAP => Cube,
});

/// In the order of their discriminants. Of those that a unit has enabled, the last applies (section 3.8.15).
pub const SHAPES: [Shape; 5] = [Shape::Line, Shape::Plane, Shape::Rectangle, Shape::Volume, Shape::Cube];

pub const MAX_LEVEL_COUNT: usize = level_count(Shape::Plane);

/// The greatest width, height or depth of level zero, without its border.
pub const fn max_size(shape: Shape) -> usize {
    if matches!(shape, Shape::Volume) { 2048 } else { MAX_DIMENSION }
}

pub const fn level_count(shape: Shape) -> usize {
    if matches!(shape, Shape::Rectangle) { 1 } else { max_size(shape).ilog2() as usize + 1 }
}

pub fn proxy_shape(target: GLenum) -> Option<Shape> {
    Some(match target {
        GL_PROXY_TEXTURE_1D => Shape::Line,
        GL_PROXY_TEXTURE_2D => Shape::Plane,
        GL_PROXY_TEXTURE_RECTANGLE_ARB => Shape::Rectangle,
        GL_PROXY_TEXTURE_3D => Shape::Volume,
        GL_PROXY_TEXTURE_CUBE_MAP => Shape::Cube,
        _ => return None,
    })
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

    pub fn is_proxy(self) -> bool {
        proxy_shape(self.target).is_some()
    }

    /// For a command that needs texels, which no proxy has.
    pub fn slot(self) -> GlResult<Slot> {
        ensure!(!self.is_proxy(), GL_INVALID_ENUM, "{} has no texels", Named(self.target));
        self.slot_or_proxy()
    }

    pub fn slot_or_proxy(self) -> GlResult<Slot> {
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
        (found.filter(|(shape, _)| self.dimensions.is_none_or(|dimensions| dimensions.get() == shape.dimensions())))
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
