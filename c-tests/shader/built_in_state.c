/* The GL state that shaders read (GLSL 1.20, section 7.5). */
#include "framebuffers.h"
#include "shaders.h"

/* The value of a vec4 in a fragment shader. */
#define CHECK_EXPRESSION(expression, ...)                                                                              \
    do {                                                                                                               \
        use_program("void main() { gl_Position = gl_Vertex; }", "void main() { gl_FragColor = " expression "; }");     \
        glRecti(-1, -1, 1, 1);                                                                                         \
        CHECK_FLOATS(0, 0, 1e-5, __VA_ARGS__);                                                                         \
    } while (0)

TEST(matrices_come_in_every_form) {
    use_color_buffer(GL_RGBA32F, 0);
    glTranslatef(1, 2, 3);
    glScalef(2, 4, 8);
    glMatrixMode(GL_PROJECTION);
    glScalef(10, 1, 1);
    glActiveTexture(GL_TEXTURE3);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(5, 6, 7);
    CHECK_EXPRESSION("gl_ModelViewMatrix[3]", 1, 2, 3, 1);
    CHECK_EXPRESSION("gl_ModelViewMatrixTranspose[1]", 0, 4, 0, 2);
    CHECK_EXPRESSION("gl_ModelViewMatrixInverse[3]", -0.5, -0.5, -0.375, 1);
    CHECK_EXPRESSION("gl_ModelViewProjectionMatrix * vec4(1.0)", 30, 6, 11, 1);
    CHECK_EXPRESSION("gl_TextureMatrixInverseTranspose[3][0]", 1, 0, 0, -5);
    CHECK_EXPRESSION("vec4(gl_NormalMatrix * vec3(1.0), gl_NormalScale)", 0.5, 0.25, 0.125, 8);
}

TEST(lights_and_materials_come_with_their_products) {
    use_color_buffer(GL_RGBA32F, 0);
    glTranslatef(2, 0, 0);
    glLightfv(GL_LIGHT2, GL_POSITION, FLOATS(1, 0, 0, 1));
    glLightfv(GL_LIGHT2, GL_DIFFUSE, FLOATS(1, 2, 3, 4));
    glLightf(GL_LIGHT2, GL_SPOT_CUTOFF, 60);
    glMaterialfv(GL_BACK, GL_DIFFUSE, FLOATS(0.5, 0.5, 2, 0.25));
    glMaterialfv(GL_BACK, GL_EMISSION, FLOATS(1, 0, 0, 0));
    CHECK_EXPRESSION("gl_LightSource[2].position", 3, 0, 0, 1);
    CHECK_EXPRESSION("vec4(gl_LightSource[2].halfVector.xyz, gl_LightSource[2].spotCosCutoff)", M_SQRT1_2, 0, M_SQRT1_2,
                     0.5);
    CHECK_EXPRESSION("gl_BackLightProduct[2].diffuse", 0.5, 1, 6, 0.25);
    CHECK_EXPRESSION("gl_BackLightModelProduct.sceneColor", 1.04, 0.04, 0.04, 0.25);
}

TEST(the_other_groups_are_read_as_they_were_set) {
    use_color_buffer(GL_RGBA32F, 0);
    glFogf(GL_FOG_START, 2);
    glFogf(GL_FOG_END, 6);
    glDepthRange(0.25, 0.75);
    glPointSize(3);
    glClipPlane(GL_CLIP_PLANE1, DOUBLES(1, 2, 3, 4));
    glActiveTexture(GL_TEXTURE1);
    glTexGenfv(GL_T, GL_OBJECT_PLANE, FLOATS(5, 6, 7, 8));
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, FLOATS(0, 0.25, 0.5, 1));
    CHECK_EXPRESSION("vec4(gl_Fog.end, gl_Fog.scale, gl_DepthRange.diff, gl_Point.size)", 6, 0.25, 0.5, 3);
    CHECK_EXPRESSION("gl_ClipPlane[1]", 1, 2, 3, 4);
    CHECK_EXPRESSION("gl_ObjectPlaneT[1]", 5, 6, 7, 8);
    CHECK_EXPRESSION("gl_TextureEnvColor[1]", 0, 0.25, 0.5, 1);
}

static void draw_three_materials(void) {
    for (int x = 0; x < 3; x++) {
        glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(x == 0, x == 1, x == 2, 1));
        glRecti(x, 0, x + 1, 1);
    }
}

TEST(each_primitive_has_its_own_material_even_in_a_list) {
    use_window_coordinates();
    glNewList(1, GL_COMPILE);
    draw_three_materials();
    glEndList();
    use_program(NULL, "void main() { gl_FragColor = gl_FrontMaterial.emission; }");
    draw_three_materials();
    glTranslatef(0, 1, 0);
    glCallList(1);
    CHECK_PICTURE(0, 0, "rgb", "rgb");
}

TEST(a_tracking_material_follows_the_colour) {
    use_window_coordinates();
    use_program(NULL, "void main() { gl_FragColor = gl_FrontMaterial.diffuse; }");
    glEnable(GL_COLOR_MATERIAL);
    set_color(YELLOW);
    glRecti(0, 0, 1, 1);
    set_color(BLUE);
    glRecti(1, 0, 2, 1);
    CHECK_PICTURE(0, 0, "yb");
}
