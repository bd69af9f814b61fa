//! Immutable storage, invalidation, syncs, and the objects of transform feedback.

use relicgl::*;

use super::geometry::PRIMITIVES;
use super::objects::ATTACHMENTS;
use super::{Program, Step};

const BUFFERS: &[GLenum] =
    &[GL_ARRAY_BUFFER, GL_UNIFORM_BUFFER, GL_TEXTURE_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER, GL_PIXEL_UNPACK_BUFFER];
const PERSISTENT: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT;

pub const STEPS: &[Step] = &[
    define_texture,
    define_texture,
    |p| {
        let (target, size) = (p.of(BUFFERS), p.pick(&[4096, 4096, 7, 0, -1, isize::MAX]));
        let flags = if p.one_in(2) { p.bits() & 0x3FF } else { PERSISTENT };
        gl!(glBindBuffer(target, p.name()));
        gl!(glBufferStorage(target, size, p.bytes(size as i128), flags));
        gl!(glMapBufferRange(
            target,
            p.buffer_offset(),
            p.count(70) as isize,
            flags & 0xFF | p.pick(&[0, GL_MAP_FLUSH_EXPLICIT_BIT])
        ));
        gl!(glFlushMappedBufferRange(target, p.buffer_offset(), p.count(70) as isize));
    },
    |p| {
        gl!(glInvalidateBufferSubData(p.name(), p.buffer_offset(), p.count(70) as isize));
        let [x, y, z] = [(); 3].map(|()| p.offset());
        gl!(glInvalidateTexSubImage(p.name(), p.offset(), x, y, z, p.count(9), p.count(9), p.count(3)));
        let (points, (width, height)) = (p.values(2, |p| p.of(ATTACHMENTS)), p.extent());
        gl!(glInvalidateSubFramebuffer(p.of(&[GL_FRAMEBUFFER]), 2, points, x, y, width, height));
    },
    |p| p.syncs[p.below(3)] = glFenceSync(p.of(&[GL_SYNC_GPU_COMMANDS_COMPLETE]), p.offset().cast_unsigned()),
    |p| {
        let (sync, room) = (p.syncs[p.below(3)], p.below(3) as GLsizei - 1);
        gl!(glClientWaitSync(sync, p.name(), p.bits().into()));
        gl!(glWaitSync(sync, 0, GL_TIMEOUT_IGNORED));
        gl!(glGetSynciv(sync, p.among(&[(GL_OBJECT_TYPE, GL_SYNC_FLAGS)]), room, p.room(1), p.room(room)));
        gl!(glObjectPtrLabel(sync.cast(), room, c"label".as_ptr()));
        gl!(glDeleteSync(p.syncs[p.below(3)]));
    },
    |p| {
        gl!(glGenTransformFeedbacks(1, p.room(1)));
        gl!(glBindTransformFeedback(p.of(&[GL_TRANSFORM_FEEDBACK]), p.name()));
        gl!(glDeleteTransformFeedbacks(1, p.values(1, Program::name)));
    },
    |p| {
        if !p.has_client_arrays {
            gl!(glDrawTransformFeedback(p.among(PRIMITIVES), p.name()));
        }
    },
    |p| {
        gl!(glQueryCounter(p.name(), p.of(&[GL_TIMESTAMP])));
        gl!(glGetQueryObjectui64v(p.name(), p.of(&[GL_QUERY_RESULT]), p.room(1)));
    },
];

fn define_texture(p: &mut Program) {
    let (levels, format, (width, height)) = (p.count(4), p.internal_format(), p.extent());
    let planes = [
        GL_TEXTURE_2D,
        GL_TEXTURE_2D,
        GL_TEXTURE_CUBE_MAP,
        GL_TEXTURE_1D_ARRAY,
        GL_TEXTURE_RECTANGLE,
        GL_PROXY_TEXTURE_2D,
    ];
    let (axes, name) = (p.pick(&[2, 2, 3, 1]), p.name());
    let target = match axes {
        1 => GL_TEXTURE_1D,
        2 => p.of(&planes),
        _ => p.of(&[GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY]),
    };
    gl!(glBindTexture(target, name));
    match axes {
        1 => gl!(glTexStorage1D(target, levels, format, width)),
        2 => gl!(glTexStorage2D(target, levels, format, width, height)),
        _ => gl!(glTexStorage3D(target, levels, format, width, height, p.below(5) as GLsizei)),
    }
}
