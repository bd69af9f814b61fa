//! Display lists, buffers, framebuffers, queries, names and debug output.

use std::ptr::{null, null_mut};

use relicgl::*;

use super::textures::PLANES;
use super::{Program, Step};

const BUFFERS: &[GLenum] = &[GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER];
const FRAMEBUFFERS: &[GLenum] = &[GL_FRAMEBUFFER, GL_FRAMEBUFFER, GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER];
pub const ATTACHMENTS: &[GLenum] = &[
    GL_COLOR_ATTACHMENT0,
    GL_COLOR_ATTACHMENT0,
    GL_COLOR_ATTACHMENT1,
    GL_DEPTH_ATTACHMENT,
    GL_STENCIL_ATTACHMENT,
    GL_DEPTH_STENCIL_ATTACHMENT,
];

pub const STEPS: &[Step] = &[
    |p| p.make_current(),
    compile_list,
    compile_list,
    |p| gl!(glCallList(p.name())),
    |p| gl!(glCallList(p.name())),
    |p| {
        let (count, index) = (p.below(5) as GLsizei - 1, p.below(11));
        let size = count * [1, 1, 2, 2, 4, 4, 4, 2, 3, 4, 0][index];
        gl!(glListBase(p.offset().cast_unsigned()));
        gl!(glCallLists(count, GL_BYTE + index as GLenum, p.values(size, |p| p.name() as u8).cast()));
    },
    |p| if p.one_in(2) { gl!(glGenLists(p.count(4))) } else { gl!(glDeleteLists(p.name(), p.count(4))) },
    |p| {
        let generate = p.pick(&[glGenTextures, glGenBuffers, glGenQueries, glGenFramebuffers, glGenRenderbuffers]);
        let count = p.below(5) as GLsizei - 1;
        gl!(generate(count, p.room(count)));
    },
    delete,
    delete,
    |p| {
        let is = p.pick(&[glIsTexture, glIsBuffer, glIsQuery, glIsFramebuffer, glIsRenderbuffer, glIsList]);
        gl!(is(p.name()));
    },
    |p| gl!(glBindBuffer(p.of(BUFFERS), p.pick(&[0, 0, 0, 1, 2]))),
    |p| {
        let (target, size) = (p.of(BUFFERS), p.pick(&[0, 5, 64, 4096, 4096, 20000, -1, isize::MAX]));
        gl!(glBindBuffer(target, p.name()));
        gl!(glBufferData(target, size, p.bytes(size as i128), p.of(&[GL_STATIC_DRAW, GL_STREAM_READ])));
    },
    |p| {
        let (target, size) = (p.of(BUFFERS), p.count(70));
        gl!(glBufferSubData(target, p.buffer_offset(), size as isize, p.bytes(size)));
        gl!(glGetBufferSubData(target, p.buffer_offset(), size as isize, p.room::<u8>(size).cast()));
    },
    |p| gl!(glMapBuffer(p.of(BUFFERS), p.among(&[(GL_READ_ONLY, GL_READ_WRITE)]))),
    |p| gl!(glUnmapBuffer(p.of(BUFFERS))),
    |p| gl!(glGetBufferParameteriv(p.of(BUFFERS), p.of(&[GL_BUFFER_SIZE, GL_BUFFER_MAPPED]), p.room(1))),
    |p| gl!(glBeginQuery(p.of(&[GL_SAMPLES_PASSED]), p.name())),
    |p| gl!(glEndQuery(p.of(&[GL_SAMPLES_PASSED]))),
    |p| gl!(glGetQueryObjectuiv(p.name(), p.of(&[GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE]), p.room(1))),
    use_complete_framebuffer,
    use_complete_framebuffer,
    |p| gl!(glBindFramebuffer(p.of(FRAMEBUFFERS), p.pick(&[0, 0, 1, 2]))),
    |p| {
        let ((width, height), format) = (p.extent(), if p.one_in(4) { GL_STENCIL_INDEX8 } else { p.internal_format() });
        gl!(glBindRenderbuffer(GL_RENDERBUFFER, p.name()));
        gl!(glRenderbufferStorageMultisample(GL_RENDERBUFFER, p.offset(), format, width, height));
        let pname = p.among(&[(GL_RENDERBUFFER_RED_SIZE, GL_RENDERBUFFER_STENCIL_SIZE)]);
        gl!(glGetRenderbufferParameteriv(GL_RENDERBUFFER, pname, p.room(1)));
    },
    attach,
    attach,
    |p| {
        let pname = p.among(&[
            (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER),
            (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
        ]);
        gl!(glGetFramebufferAttachmentParameteriv(p.of(FRAMEBUFFERS), p.of(ATTACHMENTS), pname, p.room(1)));
        gl!(glCheckFramebufferStatus(p.of(FRAMEBUFFERS)));
    },
    use_debug_output,
];

/// The body may call any list, this one included.
fn compile_list(p: &mut Program) {
    let name = p.name();
    gl!(glNewList(name, p.of(&[GL_COMPILE, GL_COMPILE_AND_EXECUTE])));
    (0..p.below(6)).for_each(|_| p.step());
    gl!(glEndList());
    gl!(glCallList(name));
}

fn delete(p: &mut Program) {
    let delete =
        p.pick(&[glDeleteTextures, glDeleteBuffers, glDeleteQueries, glDeleteFramebuffers, glDeleteRenderbuffers]);
    let count = p.below(5) as GLsizei - 1;
    gl!(delete(count, p.values(count, Program::name)));
}

fn attach(p: &mut Program) {
    let (target, point, name, level) = (p.of(FRAMEBUFFERS), p.of(ATTACHMENTS), p.name(), p.offset());
    match p.below(6) {
        0 => gl!(glFramebufferRenderbuffer(target, point, GL_RENDERBUFFER, name)),
        1 => gl!(glFramebufferTexture1D(target, point, GL_TEXTURE_1D, name, level)),
        2 => gl!(glFramebufferTexture3D(target, point, GL_TEXTURE_3D, name, level, p.offset())),
        3 => gl!(glFramebufferTextureLayer(target, point, name, level, p.offset())),
        _ => gl!(glFramebufferTexture2D(target, point, p.among(PLANES), name, level)),
    }
}

/// Multisampled renderbuffers, or a texture that stays bound, and so may be sampled while it is drawn to.
fn use_complete_framebuffer(p: &mut Program) {
    let (name, samples, (width, height)) = (p.pick(&[1, 2]), p.pick(&[0, 0, 4]), p.extent());
    gl!(glBindFramebuffer(GL_FRAMEBUFFER, name));
    let color = if p.one_in(2) { p.internal_format() } else { GL_RGBA8 };
    let depth = p.pick(&[GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8]);
    for (point, format, renderbuffer) in
        [(GL_COLOR_ATTACHMENT0, color, name), (GL_DEPTH_STENCIL_ATTACHMENT, depth, name + 2)]
    {
        gl!(glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer));
        gl!(glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height));
        gl!(glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer));
    }
    if samples == 0 && p.one_in(2) {
        let (format, (width, height)) = (p.internal_format().cast_signed(), p.extent());
        gl!(glBindTexture(GL_TEXTURE_2D, name));
        gl!(glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, p.offset(), GL_RGBA, GL_UNSIGNED_BYTE, null()));
        gl!(glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0));
    }
}

fn use_debug_output(p: &mut Program) {
    let (source, length) = (p.of(&[GL_DEBUG_SOURCE_APPLICATION]), p.pick(&[0, 1, 9, 255, 256, 4095, 4096]));
    let (text, kind) = (p.bytes(length), p.of(&[GL_TEXTURE, GL_BUFFER, GL_QUERY, GL_FRAMEBUFFER, GL_DISPLAY_LIST]));
    match p.below(7) {
        0 => gl!(glDebugMessageInsert(source, GL_DEBUG_TYPE_OTHER, 1, GL_DEBUG_SEVERITY_HIGH, length, text)),
        1 => gl!(glDebugMessageControl(source, GL_DEBUG_TYPE_OTHER, GL_DONT_CARE, length / 4, text.cast(), p.flag())),
        2 => gl!(glPushDebugGroup(source, 1, length, text)),
        3 => gl!(glPopDebugGroup()),
        4 => gl!(glObjectLabel(kind, p.name(), length, text)),
        5 => gl!(glGetObjectLabel(kind, p.name(), length, p.room(1), text)),
        _ => gl!(glGetDebugMessageLog(2, length, p.room(2), null_mut(), p.room(2), null_mut(), p.room(2), text)),
    }
}
