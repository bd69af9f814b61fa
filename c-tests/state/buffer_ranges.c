/* Mapping, copying and immutable storage of buffer objects, and fences. */
#include "harness.h"

#define ARRAY GL_ARRAY_BUFFER

static const GLubyte *contents(GLenum target) {
    static GLubyte bytes[6];
    glGetBufferSubData(target, 0, sizeof bytes, bytes);
    return bytes;
}

TEST(a_mapped_range_is_aligned_as_its_offset_is) {
    new_buffer(ARRAY, 6, BYTES(0, 1, 2, 3, 4, 5));
    GLubyte *range = glMapBufferRange(ARRAY, 2, 3, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
    CHECK_EQUAL((uintptr_t)range % get_integer(GL_MIN_MAP_BUFFER_ALIGNMENT), 2);
    CHECK_EQUAL(get_parameter(glGetBufferParameteriv, ARRAY, GL_BUFFER_MAP_LENGTH), 3);
    CHECK_EQUAL(get_parameter(glGetBufferParameteriv, ARRAY, GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    range[1] = 9;
    glFlushMappedBufferRange(ARRAY, 1, 2);
    CHECK_ERROR(GL_INVALID_VALUE, glFlushMappedBufferRange(ARRAY, 2, 2));
    CHECK_ERROR(GL_INVALID_OPERATION, contents(ARRAY));
    CHECK(glUnmapBuffer(ARRAY));
    CHECK_VALUES(contents(ARRAY), 0, 1, 2, 9, 4, 5);
}

TEST(a_mapping_must_lie_in_the_buffer_and_make_sense) {
    new_buffer(ARRAY, 6, NULL);
    CHECK_ERROR(GL_INVALID_VALUE, CHECK(!glMapBufferRange(ARRAY, 4, 3, GL_MAP_READ_BIT)));
    CHECK_ERROR(GL_INVALID_VALUE, glMapBufferRange(ARRAY, 0, 1, GL_MAP_READ_BIT | 0x8000));
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBufferRange(ARRAY, 0, 0, GL_MAP_READ_BIT));
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBufferRange(ARRAY, 0, 1, 0));
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBufferRange(ARRAY, 0, 1, GL_MAP_READ_BIT | GL_MAP_INVALIDATE_RANGE_BIT));
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBufferRange(ARRAY, 0, 1, GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT));
}

TEST(a_copy_may_stay_in_one_buffer_if_it_does_not_overlap) {
    new_buffer(GL_COPY_READ_BUFFER, 6, BYTES(1, 2, 3, 4, 5, 6));
    new_buffer(GL_COPY_WRITE_BUFFER, 6, BYTES(0, 0, 0, 0, 0, 0));
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 3, 0, 2);
    glCopyBufferSubData(GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER, 0, 3, 3);
    CHECK_ERROR(GL_INVALID_VALUE, glCopyBufferSubData(GL_COPY_WRITE_BUFFER, GL_COPY_WRITE_BUFFER, 0, 2, 3));
    CHECK_ERROR(GL_INVALID_VALUE, glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 0, 4, 3));
    CHECK_VALUES(contents(GL_COPY_WRITE_BUFFER), 4, 5, 0, 4, 5, 0);
}

TEST(a_persistent_mapping_can_be_drawn_from_and_its_storage_is_immutable) {
    const GLbitfield flags = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    use_window_coordinates();
    glBindBuffer(ARRAY, 1);
    glBufferStorage(ARRAY, 8, NULL, flags);
    CHECK_ERROR(GL_INVALID_OPERATION, glBufferData(ARRAY, 8, NULL, GL_STATIC_DRAW));
    CHECK_ERROR(GL_INVALID_OPERATION, glBufferSubData(ARRAY, 0, 1, BYTES(0)));
    CHECK_ERROR(GL_INVALID_OPERATION, glMapBuffer(ARRAY, GL_READ_ONLY));
    GLfloat *point = glMapBufferRange(ARRAY, 0, 8, flags);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int x = 0; x < 4; x += 2) {
        point[0] = x + 0.5, point[1] = 0.5;
        glDrawArrays(GL_POINTS, 0, 1);
        glFinish();
    }
    CHECK_PICTURE(0, 0, "#.#.");
}

TEST(a_fence_is_signalled_for_every_context_that_shares_it) {
    Context *first = context_current(), *second = context_create(first);
    GLint status = 0;
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    context_make_current(second);
    CHECK_EQUAL(glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0), GL_ALREADY_SIGNALED);
    glGetSynciv(fence, GL_SYNC_STATUS, 1, NULL, &status);
    CHECK_EQUAL(status, GL_SIGNALED);
    CHECK_ERROR(GL_INVALID_VALUE, glWaitSync(fence, 0, 5));
    glDeleteSync(fence);
    context_make_current(first);
    CHECK(!glIsSync(fence) && !glIsSync((GLsync)&status));
    CHECK_ERROR(GL_INVALID_VALUE, CHECK_EQUAL(glClientWaitSync(fence, 0, 0), GL_WAIT_FAILED));
    context_destroy(second);
}
