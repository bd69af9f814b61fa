//! The GL state that a shader can read.

/// Four floats of GL state, as the ARB assembly languages bind them.
///
/// GLSL's built-in uniforms are components of the same vectors, as each variant says. A front end lists the vectors
/// that it reads and where in its uniforms it wants them, and the context fills them in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum State {
    /// A column of a GLSL matrix is a row of its transpose.
    MatrixRow {
        matrix: Matrix,
        is_inverse: bool,
        is_transposed: bool,
        row: u8,
    },
    /// `gl_NormalScale`, 0, 0, 1.
    NormalScale,
    Material(Face, MaterialProperty),
    Light(u8, LightProperty),
    LightModelAmbient,
    /// The ambient light's product and the emission, with the diffuse alpha.
    SceneColor(Face),
    /// The light's ambient, diffuse or specular colour times the material's, with the material's alpha.
    LightProduct(u8, Face, MaterialProperty),
    /// `coordinate` counts `s`, `t`, `r` and `q`.
    TexGen {
        unit: u8,
        plane: Plane,
        coordinate: u8,
    },
    TexEnvColor(u8),
    FogColor,
    /// Density, start, end, and `1 / (end - start)`, which is `gl_Fog.scale`.
    FogParameters,
    /// In eye coordinates.
    ClipPlane(u8),
    /// Size, minimum, maximum and fade threshold.
    PointSize,
    /// Constant, linear, quadratic, 1.
    PointAttenuation,
    /// Near, far, `far - near`, 1.
    DepthRange,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Matrix {
    ModelView,
    Projection,
    ModelViewProjection,
    Texture(u8),
    /// `GL_MATRIXi_ARB`.
    Program(u8),
    /// `gl_NormalMatrix`, in the upper left.
    Normal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Face {
    Front,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    /// The exponent, 0, 0, 1.
    Shininess,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LightProperty {
    Ambient,
    Diffuse,
    Specular,
    /// In eye coordinates.
    Position,
    /// Constant, linear, quadratic, and the spot exponent.
    Attenuation,
    /// The direction in eye coordinates, and the cosine of the cutoff.
    SpotDirection,
    /// The cutoff in degrees, 0, 0, 1.
    SpotCutoff,
    /// The unit vector halfway between the light and a viewer at infinity, and 1.
    HalfVector,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Plane {
    Eye,
    Object,
}
