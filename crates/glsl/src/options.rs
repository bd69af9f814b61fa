//! What the caller's context offers: versions, extensions and limits.

/// The languages and limits of a context.
#[derive(Clone, Debug)]
pub struct Options {
    /// The highest desktop version, such as 330. Without one, a shader with no `#version` is GLSL ES 1.00. Versions
    /// above 330 are only a claim: they are compiled as 3.30.
    pub desktop_version: Option<u16>,
    /// The highest GLSL ES version: 100 or 300.
    pub es_version: Option<u16>,
    /// Whether the context has the compatibility profile.
    pub compatibility: bool,
    pub extensions: Extensions,
    /// Accepts, with a warning, the mistakes that some drivers accept in desktop GLSL.
    pub lenient: bool,
    /// Runs the optimiser on each linked stage. It changes no result.
    pub optimise: bool,
    pub limits: Limits,
}

impl Default for Options {
    /// Everything that the compiler can do.
    fn default() -> Self {
        Self {
            desktop_version: Some(330),
            es_version: Some(300),
            compatibility: true,
            extensions: Extensions::ALL,
            lenient: false,
            optimise: true,
            limits: Limits::DEFAULT,
        }
    }
}

/// The values that `glGet` reports as `GL_MAX_...`. Shaders see most as `gl_Max...`, and linking enforces them.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub lights: u32,
    pub clip_distances: u32,
    pub texture_units: u32,
    pub texture_coords: u32,
    pub vertex_attribs: u32,
    /// In the default block, for each stage.
    pub uniform_components: u32,
    /// Between any two stages.
    pub varying_components: u32,
    /// For each stage.
    pub texture_image_units: u32,
    pub combined_texture_image_units: u32,
    pub draw_buffers: u32,
    pub dual_source_draw_buffers: u32,
    /// For each stage.
    pub uniform_blocks: u32,
    pub combined_uniform_blocks: u32,
    /// In bytes.
    pub uniform_block_size: u32,
    pub geometry_output_vertices: u32,
    pub geometry_total_output_components: u32,
    pub min_program_texel_offset: i32,
    pub max_program_texel_offset: i32,
    pub feedback_interleaved_components: u32,
    pub feedback_separate_attribs: u32,
    pub feedback_separate_components: u32,
}

impl Limits {
    pub const DEFAULT: Self = Self {
        lights: 8,
        clip_distances: 8,
        texture_units: 8,
        texture_coords: 8,
        vertex_attribs: 16,
        uniform_components: 16384,
        varying_components: 128,
        texture_image_units: 16,
        combined_texture_image_units: 48,
        draw_buffers: 8,
        dual_source_draw_buffers: 1,
        uniform_blocks: 12,
        combined_uniform_blocks: 36,
        uniform_block_size: 65536,
        geometry_output_vertices: 256,
        geometry_total_output_components: 1024,
        min_program_texel_offset: -8,
        max_program_texel_offset: 7,
        feedback_interleaved_components: 64,
        feedback_separate_attribs: 4,
        feedback_separate_components: 4,
    };
}

macro_rules! extensions {
    ($($variant:ident $name:literal $es:literal,)*) => {
        /// An extension that changes the language.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Extension { $($variant,)* }

        impl Extension {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// Whether it extends GLSL ES, and not desktop GLSL.
            pub fn is_es(self) -> bool {
                match self { $(Self::$variant => $es,)* }
            }
        }
    };
}

extensions! {
    Compatibility "GL_ARB_compatibility" false,
    DrawBuffers "GL_ARB_draw_buffers" false,
    DrawInstanced "GL_ARB_draw_instanced" false,
    ExplicitAttribLocation "GL_ARB_explicit_attrib_location" false,
    FragmentCoordConventions "GL_ARB_fragment_coord_conventions" false,
    ShaderBitEncoding "GL_ARB_shader_bit_encoding" false,
    ShaderTextureLod "GL_ARB_shader_texture_lod" false,
    TextureMultisample "GL_ARB_texture_multisample" false,
    TextureRectangle "GL_ARB_texture_rectangle" false,
    UniformBufferObject "GL_ARB_uniform_buffer_object" false,
    TextureArray "GL_EXT_texture_array" false,
    EsFragDepth "GL_EXT_frag_depth" true,
    EsShaderTextureLod "GL_EXT_shader_texture_lod" true,
    EsStandardDerivatives "GL_OES_standard_derivatives" true,
}

/// A set of the extensions that change the language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extensions(u32);

impl Extensions {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(!0);

    /// Picks them from a context's extensions, such as `GL_ARB_draw_instanced`, ignoring the rest.
    pub fn from_names<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let mut set = Self::NONE;
        for extension in names.into_iter().filter_map(Extension::named) {
            set.set(extension, true);
        }
        set
    }

    pub(crate) fn contains(self, extension: Extension) -> bool {
        self.0 & 1 << extension as u32 != 0
    }

    pub(crate) fn set(&mut self, extension: Extension, present: bool) {
        self.0 = self.0 & !(1 << extension as u32) | u32::from(present) << extension as u32;
    }
}

impl Extension {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|extension| extension.name() == name)
    }
}
