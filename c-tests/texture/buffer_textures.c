/* Buffer textures (OpenGL 3.3, section 3.9.7). */
#include "shaders.h"

#define FETCH(sampler, scale)                                                                                          \
    "#version 140\nuniform " sampler " texels;\n"                                                                      \
    "void main() { gl_FragColor = vec4(texelFetch(texels, int(gl_FragCoord.x))) / " scale "; }"

static GLuint use_buffer_texture(GLenum format, size_t size, const void *data) {
    GLuint texture, buffer = new_buffer(GL_TEXTURE_BUFFER, size, data);
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_BUFFER, texture);
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer);
    return buffer;
}

TEST(a_buffer_texture_follows_its_buffer_from_draw_to_draw) {
    use_program(NULL, FETCH("samplerBuffer", "1.0"));
    use_buffer_texture(GL_RG8, 5, BYTES(255, 0, 0, 255, 9));
    CHECK_EQUAL(get_level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 2);
    for (int row = 0; row < 3; row++) {
        if (row == 1) glBufferSubData(GL_TEXTURE_BUFFER, 1, 1, BYTES(255));
        if (row == 2) memset(glMapBuffer(GL_TEXTURE_BUFFER, GL_WRITE_ONLY), 0, 2), glUnmapBuffer(GL_TEXTURE_BUFFER);
        glViewport(0, row, 2, 1);
        fill_viewport(0);
    }
    CHECK_PICTURE(0, 0, "kg", "yg", "rg");
}

TEST(a_buffer_texture_can_hold_integers_and_the_older_channels) {
    use_program(NULL, FETCH("isamplerBuffer", "-1000.0"));
    use_buffer_texture(GL_INTENSITY16I_EXT, 4, (const GLshort[]){-1000, -500});
    fill_viewport(0);
    CHECK_COLOR(1, 0, 0.5, 0.5, 0.5, 0.5);
}

TEST(a_buffer_texture_has_neither_parameters_nor_pixels) {
    GLuint buffer = use_buffer_texture(GL_R32F, 4, NULL);
    CHECK_STATE(GL_TEXTURE_BUFFER_DATA_STORE_BINDING, buffer);
    CHECK_STATE(GL_TEXTURE_BUFFER_FORMAT_ARB, GL_R32F);
    static const GLenum refused[] = {GL_RGBA, GL_RGB8, GL_RGBA4, GL_RGB10_A2UI, GL_R8_SNORM, GL_DEPTH_COMPONENT32F};
    FOR_EACH(format, refused) CHECK_ERROR(GL_INVALID_ENUM, glTexBuffer(GL_TEXTURE_BUFFER, *format, buffer));
    CHECK_ERROR(GL_INVALID_OPERATION, glTexBuffer(GL_TEXTURE_BUFFER, GL_R8, buffer + 1));
    CHECK_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_BUFFER, GL_TEXTURE_MAX_LEVEL, 0));
    CHECK_ERROR(GL_INVALID_ENUM, glTexImage1D(GL_TEXTURE_BUFFER, 0, GL_R8, 1, 0, GL_RED, GL_FLOAT, NULL));
}
