//! What the caller says about the context that a program is for.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Vertex,
    Fragment,
}

impl Stage {
    /// The word with which its attribute bindings start.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::Fragment => "fragment",
        }
    }
}

/// The extensions that add to the fragment language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extensions {
    /// `ARB_fragment_program_shadow`.
    pub shadow: bool,
    /// `ARB_draw_buffers`, and with it the option `ATI_draw_buffers`.
    pub draw_buffers: bool,
    /// `ARB_texture_rectangle`.
    pub texture_rectangle: bool,
    /// `EXT_texture_array`. Its text adds nothing to the language, so a program asks for the targets with the option
    /// `MESA_texture_array`.
    pub texture_array: bool,
    /// `ARB_fragment_coord_conventions`.
    pub fragment_coord_conventions: bool,
}

impl Extensions {
    pub const ALL: Self = Self {
        shadow: true,
        draw_buffers: true,
        texture_rectangle: true,
        texture_array: true,
        fragment_coord_conventions: true,
    };
}

/// How many of each the context has. A program that names one past these fails to load.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub lights: u8,
    pub clip_planes: u8,
    /// `GL_MAX_TEXTURE_UNITS`: those with a texture environment.
    pub texture_units: u8,
    /// `GL_MAX_TEXTURE_COORDS`: sets of coordinates, each with its matrix and its generation.
    pub texture_coordinates: u8,
    pub texture_image_units: u8,
    pub vertex_attributes: u8,
    pub program_matrices: u8,
    pub draw_buffers: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub extensions: Extensions,
    pub limits: Limits,
}
