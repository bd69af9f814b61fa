/* Layers and samples of textures as attachments (OpenGL 3.3, sections 3.9.6, 4.4.2 and 4.4.7). */
#include "framebuffers.h"

static GLenum status(void) { return glCheckFramebufferStatus(GL_FRAMEBUFFER); }

static GLuint new_layers(GLenum target, GLenum format, int count) {
    GLuint texture = new_texture(target);
    if (target == GL_TEXTURE_1D_ARRAY) glTexStorage2D(target, 1, format, 8, count);
    else if (target == GL_TEXTURE_CUBE_MAP) glTexStorage2D(target, 1, format, 8, 8);
    else glTexStorage3D(target, 1, format, 8, 8, count);
    return texture;
}

static GLuint new_samples(GLenum format, GLboolean fixed) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 2, format, SIDE, SIDE, fixed);
    return texture;
}

static void attach_layer(GLenum target, GLuint texture, int layer) {
    GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer;
    if (target == GL_TEXTURE_CUBE_MAP) glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, face, texture, 0);
    else glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0, layer);
}

TEST(a_clear_reaches_every_layer_and_plain_drawing_the_first) {
    static const GLenum targets[] = {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};
    new_framebuffer();
    FOR_EACH(target, targets) {
        describe_case("target %#x", *target);
        GLuint texture = new_layers(*target, GL_RGBA8, 6);
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
        /* Fewer depths do not keep the colours from being cleared. */
        glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT,
                             new_layers(GL_TEXTURE_2D_ARRAY, GL_DEPTH_COMPONENT24, 2), 0);
        CHECK_EQUAL(get_attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_LAYERED), GL_TRUE);
        clear_to(BLUE), set_color(RED), fill_viewport(0);

        attach_layer(*target, texture, 3);
        CHECK_EQUAL(status(), GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
        glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, 0, 0);
        set_color(GREEN), fill_viewport(0);
        for (int layer = 0; layer < 6; layer++) {
            attach_layer(*target, texture, layer);
            CHECK_PIXEL(7, 0, layer == 0 ? RED : layer == 3 ? GREEN : BLUE);
        }
    }
}

TEST(layers_must_exist_and_be_alike) {
    new_framebuffer();
    GLuint array = new_layers(GL_TEXTURE_2D_ARRAY, GL_RGBA8, 2), plane = new_texture(GL_TEXTURE_2D);
    attach_layer(GL_TEXTURE_2D_ARRAY, array, 2);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    CHECK_ERROR(GL_INVALID_VALUE, attach_layer(GL_TEXTURE_2D_ARRAY, array, get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS)));
    CHECK_ERROR(GL_INVALID_OPERATION, attach_layer(GL_TEXTURE_2D, plane, 0));
    CHECK_ERROR(GL_INVALID_VALUE, glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 999, 0));
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array, 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, new_layers(GL_TEXTURE_3D, GL_RGBA8, 2), 0);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
}

TEST(a_multisample_texture_is_drawn_to_and_resolved_layer_by_layer) {
    GLuint texture, framebuffer = new_framebuffer();
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, texture);
    glTexImage3DMultisample(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, 4, GL_RGBA8, SIDE, SIDE, 2, GL_TRUE);
    use_window_coordinates();
    for (int layer = 0; layer < 2; layer++) {
        attach_layer(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, texture, layer);
        clear_to(BLACK), set_color(layer ? GREEN : RED), glRectf(0, 0, 1.5f, 1);
    }
    CHECK_STATE(GL_SAMPLES, 4);
    for (int layer = 0; layer < 2; layer++) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        attach_layer(GL_TEXTURE_2D_MULTISAMPLE_ARRAY, texture, layer);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        CHECK_COLOR(1, 0, layer ? 0 : 0.5, layer ? 0.5 : 0, 0, 1);
    }
}

TEST(the_reported_sample_positions_are_those_that_are_covered) {
    GLuint query, covered;
    GLfloat position[2];
    CHECK_ERROR(GL_INVALID_VALUE, glGetMultisamplefv(GL_SAMPLE_POSITION, 0, position));
    use_color_buffer(GL_RGBA8, 4), use_window_coordinates(), glGenQueries(1, &query);
    for (int sample = 0; sample < 4; sample++) {
        glGetMultisamplefv(GL_SAMPLE_POSITION, sample, position);
        glBeginQuery(GL_SAMPLES_PASSED, query);
        glRectf(position[0] - 0.05f, position[1] - 0.05f, position[0] + 0.05f, position[1] + 0.05f);
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &covered);
        CHECK_EQUAL(covered, 1);
    }
}

TEST(multisample_textures_must_agree_and_have_no_pixels) {
    new_framebuffer();
    GLuint colors = new_samples(GL_RGBA8, GL_FALSE);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_SAMPLES), 4);
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS), GL_FALSE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D_MULTISAMPLE, colors, 0);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, new_samples(GL_DEPTH_COMPONENT24, GL_FALSE), 0);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_COMPLETE);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 4);
    CHECK_EQUAL(status(), GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);

    const GLenum target = GL_TEXTURE_2D_MULTISAMPLE;
    CHECK_ERROR(GL_INVALID_VALUE, glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, colors, 1));
    CHECK_ERROR(GL_INVALID_VALUE, glTexImage2DMultisample(target, 0, GL_RGBA8, 1, 1, GL_TRUE));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexImage2DMultisample(target, 5, GL_RGBA8, 1, 1, GL_TRUE));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2DMultisample(target, 4, GL_RGB9_E5, 1, 1, GL_TRUE));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2DMultisample(GL_TEXTURE_2D, 4, GL_RGBA8, 1, 1, GL_TRUE));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage2D(target, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glGetTexImage(target, 0, GL_RGBA, GL_FLOAT, NULL));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST));
    CHECK_ERROR(GL_INVALID_ENUM, glGenerateMipmap(target));
}
