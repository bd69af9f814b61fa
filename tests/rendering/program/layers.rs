//! Array, multisample, buffer and integer textures, samplers, and framebuffers with layers.

use relicgl::*;

use super::images::UNPACK;
use super::{Program, Step};

/// An internal format, and a format and a type that suit it.
const FORMATS: &[[GLenum; 3]] = &[
    [GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE],
    [GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE],
    [GL_RGBA32F, GL_RGBA, GL_UNSIGNED_BYTE],
    [GL_R11F_G11F_B10F, GL_RGBA, GL_UNSIGNED_BYTE],
    [GL_RG16I, GL_RGBA_INTEGER, GL_BYTE],
    [GL_RGBA32UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE],
    [GL_RGB10_A2UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE],
    [GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT],
    [GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8],
];
const TARGETS: &[GLenum] = &[
    GL_TEXTURE_2D_ARRAY,
    GL_TEXTURE_3D,
    GL_TEXTURE_1D_ARRAY,
    GL_TEXTURE_2D_MULTISAMPLE,
    GL_TEXTURE_2D_MULTISAMPLE_ARRAY,
    GL_TEXTURE_BUFFER,
];

pub const STEPS: &[Step] = &[
    define,
    define,
    define,
    |p| {
        gl!(glBindFramebuffer(GL_FRAMEBUFFER, 3));
        let point = p.of(&[GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_DEPTH_ATTACHMENT]);
        gl!(glFramebufferTexture(GL_FRAMEBUFFER, point, 10 + p.below(TARGETS.len()) as GLuint, p.offset()));
        gl!(glDrawBuffers(2, [GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1].as_ptr()));
    },
    |p| {
        gl!(glClearBufferfv(p.of(&[GL_COLOR, GL_DEPTH]), p.offset(), p.floats(4)));
        gl!(glClearBufferiv(p.of(&[GL_COLOR, GL_STENCIL]), p.offset(), p.values(4, Program::position)));
        gl!(glClearBufferuiv(p.of(&[GL_COLOR]), p.offset(), p.values(4, Program::bits)));
        gl!(glClearBufferfi(p.of(&[GL_DEPTH_STENCIL]), p.offset(), p.float(), p.position()));
    },
    |p| gl!(glColorMaski(p.name(), p.flag(), p.flag(), p.flag(), p.flag())),
    |p| if p.one_in(2) { gl!(glEnablei(GL_BLEND, p.name())) } else { gl!(glDisablei(GL_BLEND, p.name())) },
    |p| {
        let sampler = p.name();
        gl!(glGenSamplers(1, p.room(1)));
        gl!(glBindSampler(p.name(), sampler));
        gl!(glSamplerParameteri(
            sampler,
            GL_TEXTURE_MIN_FILTER,
            p.of(&[GL_NEAREST, GL_LINEAR_MIPMAP_LINEAR]).cast_signed()
        ));
        gl!(glSamplerParameterf(
            sampler,
            p.of(&[GL_TEXTURE_MIN_LOD, GL_TEXTURE_MAX_LOD, GL_TEXTURE_LOD_BIAS]),
            p.float()
        ));
    },
    |p| {
        let (sampler, pname) = (p.name(), p.of(&[GL_TEXTURE_BORDER_COLOR, GL_TEXTURE_MAX_ANISOTROPY_EXT]));
        gl!(glSamplerParameterIiv(sampler, pname, p.parameter(pname, Program::position)));
        gl!(glGetSamplerParameterfv(sampler, pname, p.parameter(pname, |_| 0.0)));
        gl!(glTexParameterIuiv(p.of(TARGETS), pname, p.parameter(pname, Program::bits)));
    },
    |p| gl!(glDeleteSamplers(1, p.values(1, Program::name))),
];

pub fn define(p: &mut Program) {
    let (which, [internal, format, element]) = (p.below(TARGETS.len()), p.pick(FORMATS));
    let (target, (width, height), depth) = (TARGETS[which], p.extent(), p.count(5));
    gl!(glBindTexture(target, 10 + which as GLuint));
    match target {
        GL_TEXTURE_BUFFER => gl!(glTexBuffer(target, internal, p.name())),
        GL_TEXTURE_2D_MULTISAMPLE => {
            gl!(glTexImage2DMultisample(target, p.count(5), internal, width, height, p.flag()))
        }
        GL_TEXTURE_2D_MULTISAMPLE_ARRAY => gl!(glTexImage3DMultisample(target, 4, internal, width, height, depth, 1)),
        GL_TEXTURE_1D_ARRAY => {
            let image = p.image(&UNPACK, (format, element), &[width, depth]);
            gl!(glTexImage2D(target, 0, internal.cast_signed(), width, depth, 0, format, element, image))
        }
        _ => {
            let image = p.image(&UNPACK, (format, element), &[width, height, depth]);
            gl!(glTexImage3D(target, 0, internal.cast_signed(), width, height, depth, 0, format, element, image))
        }
    }
    gl!(glTexParameteri(target, GL_TEXTURE_COMPARE_MODE, p.of(&[GL_COMPARE_REF_TO_TEXTURE]).cast_signed()));
    if p.one_in(2) {
        gl!(glGenerateMipmap(target));
    } else {
        gl!(glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST.cast_signed()));
        gl!(glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST.cast_signed()));
    }
}
