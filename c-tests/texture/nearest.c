/* GL_NEAREST takes the floor of the coordinate itself (section 3.8.8). */
#include "harness.h"

/* Draws one point at this coordinate on a row of eight texels, whose reds are 1 to 8, and returns which it fetched. */
static int texel_at(GLenum target, int axis, float coordinate) {
    GLfloat coordinates[3] = {0.5f, 0.5f, 0.5f};
    coordinates[axis] = target == GL_TEXTURE_RECTANGLE_ARB ? coordinate * 8 : coordinate;
    glTexCoord3fv(coordinates);
    draw_point(0.5f, 0.5f);
    return (int)(pixel_at(0, 0) >> 24) - 1;
}

TEST(a_coordinate_at_the_very_end_of_a_texel_stays_in_it) {
    static const struct {
        GLenum target;
        int axis;
    } cases[] = {
        {GL_TEXTURE_1D, 0}, {GL_TEXTURE_2D, 0}, {GL_TEXTURE_2D, 1}, {GL_TEXTURE_RECTANGLE_ARB, 1}, {GL_TEXTURE_3D, 2}};
    static const GLenum wraps[] = {GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_REPEAT, GL_MIRRORED_REPEAT};
    static const GLenum wrap_names[] = {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R};
    const GLubyte *reds = BYTES(1, 2, 3, 4, 5, 6, 7, 8);
    use_window_coordinates();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    FOR_EACH(each, cases) {
        GLenum target = each->target;
        int axis = each->axis, width = axis == 0 ? 8 : 1, height = axis == 1 ? 8 : 1;
        new_texture(target);
        if (target == GL_TEXTURE_1D) glTexImage1D(target, 0, GL_RGB8, 8, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
        else if (target == GL_TEXTURE_3D) glTexImage3D(target, 0, GL_RGB8, 1, 1, 8, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
        else glTexImage2D(target, 0, GL_RGB8, width, height, 0, GL_RED, GL_UNSIGNED_BYTE, reds);
        glEnable(target);
        for (int i = 0; i < (target == GL_TEXTURE_RECTANGLE_ARB ? 3 : COUNT(wraps)); i++) {
            describe_case("target 0x%x, axis %d, wrap 0x%x", target, axis, wraps[i]);
            glTexParameteri(target, wrap_names[axis], wraps[i]);
            CHECK_EQUAL(texel_at(target, axis, 0.4999f), 3);
            CHECK_EQUAL(texel_at(target, axis, 0.5f), 4);
            CHECK_EQUAL(texel_at(target, axis, nextafterf(1, 0)), 7);
            CHECK_EQUAL(texel_at(target, axis, -1e-9f), wraps[i] == GL_REPEAT            ? 7
                                                        : wraps[i] == GL_CLAMP_TO_BORDER ? -1
                                                                                         : 0);
        }
        glDisable(target);
    }
}
