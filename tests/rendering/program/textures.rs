//! Texture images, parameters and environments.

use relicgl::*;

use super::images::{COMPRESSED, Layout, PACK, UNPACK};
use super::memory::VectorCommands;
use super::{Program, Step};

const TARGETS: &[GLenum] =
    &[GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_1D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_RECTANGLE_ARB];
pub const PLANES: &[(GLenum, GLenum)] = &[
    (GL_TEXTURE_2D, GL_TEXTURE_2D),
    (GL_TEXTURE_2D, GL_TEXTURE_2D),
    (GL_TEXTURE_2D, GL_TEXTURE_2D),
    (GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_PROXY_TEXTURE_CUBE_MAP),
    (GL_TEXTURE_RECTANGLE_ARB, GL_PROXY_TEXTURE_RECTANGLE_ARB),
    (GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D),
];
pub const UNITS: &[(GLenum, GLenum)] = &[(GL_TEXTURE0, GL_TEXTURE1), (GL_TEXTURE0, GL_TEXTURE7)];
const WRAPS: &[GLenum] = &[GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT];
const FILTERS: &[(GLenum, GLenum)] = &[(GL_NEAREST, GL_LINEAR), (GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR)];

pub const STEPS: &[Step] = &[
    use_complete_texture,
    use_complete_texture,
    use_complete_texture,
    |p| gl!(glBindTexture(p.of(TARGETS), p.name())),
    |p| gl!(glActiveTexture(p.among(UNITS))),
    |p| gl!(glDisable(p.of(TARGETS))),
    |p| gl!(glGenerateMipmap(p.of(TARGETS))),
    |p| gl!(glPrioritizeTextures(2, p.values(2, Program::name), p.floats(2))),
    |p| gl!(glAreTexturesResident(2, p.values(2, Program::name), p.room(2))),
    |p| {
        let (target, level, formats, (width, height)) = (any_image(p), p.offset(), formats(p), p.extent());
        let (depth, border) = (p.count(4), p.offset());
        define(p, target, level, formats, [width, height, depth], border);
    },
    replace,
    replace,
    copy,
    copy,
    |p| {
        let (target, level, format, (width, height)) = (p.among(PLANES), p.offset(), p.among(COMPRESSED), p.extent());
        let (size, data) = p.compressed(format, width, height);
        let [x, y] = [(); 2].map(|()| p.offset().wrapping_mul(4));
        match p.below(8) {
            0..3 => gl!(glCompressedTexImage2D(target, level, format, width, height, p.offset(), size, data)),
            3..6 => gl!(glCompressedTexSubImage2D(target, level, x, y, width, height, format, size, data)),
            6 => {
                let target = p.pick(&[GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D]);
                gl!(glCompressedTexImage3D(target, level, format, width, height, 1, 0, size, data));
                gl!(glCompressedTexSubImage3D(target, level, x, y, 0, width, height, 1, format, size, data));
            }
            _ => gl!(glCompressedTexSubImage1D(GL_TEXTURE_1D, level, x, width, format, size, data)),
        }
    },
    |p| {
        let (size, image) = p.bounded();
        gl!(glGetnCompressedTexImageARB(p.among(PLANES), p.offset(), size, image));
    },
    read,
    |p| {
        let names = [
            (GL_TEXTURE_RED_SIZE, GL_TEXTURE_INTENSITY_SIZE),
            (GL_TEXTURE_COMPRESSED_IMAGE_SIZE, GL_TEXTURE_COMPRESSED),
        ];
        gl!(glGetTexLevelParameterfv(any_image(p), p.offset(), p.among(&names), p.room(1)));
    },
    |p| {
        let (pname, value) = match p.below(8) {
            0 | 1 => (p.of(&[GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R]), p.of(WRAPS)),
            2 => (p.of(&[GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER]), p.among(FILTERS)),
            3 => (GL_TEXTURE_COMPARE_MODE, p.of(&[GL_COMPARE_R_TO_TEXTURE, GL_NONE])),
            4 => (GL_DEPTH_TEXTURE_MODE, p.of(&[GL_ALPHA, GL_INTENSITY])),
            5 => (
                p.among(&[(GL_TEXTURE_SWIZZLE_R, GL_TEXTURE_SWIZZLE_A)]),
                p.among(&[(GL_RED, GL_ALPHA), (GL_ZERO, GL_ONE)]),
            ),
            6 => p.pick(&[(GL_TEXTURE_MAX_ANISOTROPY_EXT, 16), (GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT)]),
            _ => (p.of(&[GL_TEXTURE_BASE_LEVEL, GL_TEXTURE_MAX_LEVEL, GL_GENERATE_MIPMAP]), p.name()),
        };
        gl!(glTexParameteri(p.of(TARGETS), pname, value.cast_signed()));
    },
    |p| {
        let names = [GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD, GL_TEXTURE_LOD_BIAS, GL_TEXTURE_BORDER_COLOR];
        let (target, pname) = (p.of(TARGETS), p.of(&names));
        let commands = VectorCommands(glTexParameterfv, glTexParameteriv, glGetTexParameterfv, glGetTexParameteriv);
        p.set_and_get(target, pname, &commands);
    },
    set_environment,
    set_environment,
    |p| {
        let (target, pname) = p.pick(&[
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR),
            (GL_TEXTURE_ENV, GL_RGB_SCALE),
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS),
            (GL_POINT_SPRITE, GL_COORD_REPLACE),
        ]);
        p.set_and_get(target, pname, &VectorCommands(glTexEnvfv, glTexEnviv, glGetTexEnvfv, glGetTexEnviv));
    },
    |p| {
        let coordinate = p.among(&[(GL_S, GL_Q)]);
        let mode = p.among(&[(GL_EYE_LINEAR, GL_SPHERE_MAP), (GL_NORMAL_MAP, GL_REFLECTION_MAP)]);
        gl!(glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode.cast_signed()));
        gl!(glEnable(coordinate - GL_S + GL_TEXTURE_GEN_S));
        let pname = p.of(&[GL_OBJECT_PLANE, GL_EYE_PLANE]);
        p.set_and_get(coordinate, pname, &VectorCommands(glTexGenfv, glTexGeniv, glGetTexGenfv, glGetTexGeniv));
    },
];

fn any_image(p: &mut Program) -> GLenum {
    if p.one_in(2) {
        p.among(PLANES)
    } else {
        p.of(&[
            GL_TEXTURE_1D,
            GL_TEXTURE_3D,
            GL_TEXTURE_3D,
            GL_PROXY_TEXTURE_3D,
            GL_TEXTURE_2D_ARRAY,
            GL_TEXTURE_1D_ARRAY,
        ])
    }
}

/// An internal format, and a layout that usually goes with it.
fn formats(p: &mut Program) -> (GLenum, Layout) {
    let internal = p.internal_format();
    let layout = match internal {
        _ if p.one_in(4) => p.layout(),
        GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 | GL_DEPTH_COMPONENT32F => (GL_DEPTH_COMPONENT, GL_FLOAT),
        GL_DEPTH24_STENCIL8 | GL_DEPTH32F_STENCIL8 => (GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8),
        GL_R8I..=GL_RG32UI | GL_RGBA32UI..=GL_LUMINANCE_ALPHA8I_EXT => (GL_RGBA_INTEGER, GL_INT),
        GL_RGBA32F..=GL_LUMINANCE_ALPHA16F_ARB => (GL_RGBA, GL_FLOAT),
        GL_COLOR_INDEX1_EXT..=GL_COLOR_INDEX16_EXT => (GL_COLOR_INDEX, GL_UNSIGNED_BYTE),
        _ => (GL_RGBA, GL_UNSIGNED_BYTE),
    };
    (internal, layout)
}

fn define(
    p: &mut Program,
    target: GLenum,
    level: GLint,
    formats: (GLenum, Layout),
    sides: [GLsizei; 3],
    border: GLint,
) {
    let (internal, layout @ (format, r#type), [width, height, depth]) = (formats.0.cast_signed(), formats.1, sides);
    let mut image = |axes: usize| p.image(&UNPACK, layout, &sides[..axes]);
    match target {
        GL_TEXTURE_1D | GL_PROXY_TEXTURE_1D => {
            gl!(glTexImage1D(target, level, internal, width, border, format, r#type, image(1)))
        }
        GL_TEXTURE_3D | GL_PROXY_TEXTURE_3D | GL_TEXTURE_2D_ARRAY => {
            gl!(glTexImage3D(target, level, internal, width, height, depth, border, format, r#type, image(3)))
        }
        _ => gl!(glTexImage2D(target, level, internal, width, height, border, format, r#type, image(2))),
    }
}

/// Chance alone would seldom make a texture that can be sampled.
pub fn use_complete_texture(p: &mut Program) {
    let (target, formats, border) = (p.pick(TARGETS), formats(p), p.pick(&[0, 0, 0, 1]));
    let sides = [(); 3].map(|()| p.pick(&[1, 2, 3, 4, 8, 13, 16]) + 2 * border);
    gl!(glTexParameteri(target, GL_GENERATE_MIPMAP, p.flag().into()));
    gl!(glTexParameteri(target, GL_TEXTURE_MIN_FILTER, p.among(FILTERS).cast_signed()));
    gl!(glTexParameteri(target, p.pick(&[GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]), p.of(WRAPS).cast_signed()));
    if target == GL_TEXTURE_CUBE_MAP {
        for face in GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z {
            define(p, face, 0, formats, [sides[0]; 3], border);
        }
    } else {
        define(p, target, 0, formats, sides, border);
    }
    gl!(glEnable(target));
}

/// The offsets and sides of a part of a texture image.
fn region(p: &mut Program) -> [GLint; 6] {
    let [x, y, z] = [(); 3].map(|()| if p.one_in(8) { -1 } else { p.offset() });
    let (width, height) = if p.one_in(4) { p.extent() } else { (p.count(5), p.count(5)) };
    [x, y, z, width, height, p.count(3)]
}

fn replace(p: &mut Program) {
    let (target, level, layout @ (format, r#type)) = (any_image(p), p.offset(), p.layout());
    let [x, y, z, width, height, depth] = region(p);
    let mut image = |axes: usize| p.image(&UNPACK, layout, &[width, height, depth][..axes]);
    match target {
        GL_TEXTURE_1D => gl!(glTexSubImage1D(target, level, x, width, format, r#type, image(1))),
        GL_TEXTURE_3D | GL_TEXTURE_2D_ARRAY => {
            gl!(glTexSubImage3D(target, level, x, y, z, width, height, depth, format, r#type, image(3)))
        }
        _ => gl!(glTexSubImage2D(target, level, x, y, width, height, format, r#type, image(2))),
    }
}

fn copy(p: &mut Program) {
    let (target, level, left, bottom) = (any_image(p), p.offset(), p.position(), p.position());
    let [x, y, z, width, height, _] = region(p);
    match (target, p.one_in(2)) {
        (GL_TEXTURE_1D, true) => gl!(glCopyTexImage1D(target, level, p.internal_format(), left, bottom, width, z)),
        (GL_TEXTURE_1D, false) => gl!(glCopyTexSubImage1D(target, level, x, left, bottom, width)),
        (GL_TEXTURE_3D | GL_TEXTURE_2D_ARRAY, _) => {
            gl!(glCopyTexSubImage3D(target, level, x, y, z, left, bottom, width, height))
        }
        (_, true) => gl!(glCopyTexImage2D(target, level, p.internal_format(), left, bottom, width, height, z)),
        (_, false) => gl!(glCopyTexSubImage2D(target, level, x, y, left, bottom, width, height)),
    }
}

fn read(p: &mut Program) {
    let (target, level, layout) = (any_image(p), p.offset(), p.layout());
    let sides = [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT, GL_TEXTURE_DEPTH].map(|pname| {
        let mut side = 0;
        gl!(glGetTexLevelParameteriv(target, level, pname, &raw mut side));
        side
    });
    let sides = &sides[..if matches!(target, GL_TEXTURE_3D | GL_TEXTURE_2D_ARRAY) { 3 } else { 2 }];
    gl!(glGetTexImage(target, level, layout.0, layout.1, p.image(&PACK, layout, sides)));
}

fn set_environment(p: &mut Program) {
    let functions = [GL_REPLACE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA];
    let (pname, value) = match p.below(5) {
        0 | 1 => (GL_TEXTURE_ENV_MODE, p.of(&[GL_COMBINE, GL_COMBINE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD])),
        2 => (p.of(&[GL_COMBINE_RGB, GL_COMBINE_ALPHA]), p.of(&functions)),
        3 => (
            p.among(&[(GL_SRC0_RGB, GL_SRC2_RGB), (GL_SRC0_ALPHA, GL_SRC2_ALPHA)]),
            p.among(&[(GL_CONSTANT, GL_PREVIOUS), (GL_TEXTURE0, GL_TEXTURE7)]),
        ),
        _ => (
            p.among(&[(GL_OPERAND0_RGB, GL_OPERAND2_RGB), (GL_OPERAND0_ALPHA, GL_OPERAND2_ALPHA)]),
            p.among(&[(GL_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA)]),
        ),
    };
    gl!(glTexEnvi(GL_TEXTURE_ENV, pname, value.cast_signed()));
}
