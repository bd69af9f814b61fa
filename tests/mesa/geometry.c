/* Random fragment state and random triangles. The specification leaves the last bits of these to the implementation,
 * so colours agree within a few steps, and a few pixels on an edge may differ. */
#include "compare.h"

static GLenum any_comparison(void) { return GL_LESS + below(7); }

static GLenum any_blend_factor(void) {
    return one_in(4) ? ONE_OF(GL_ZERO, GL_ONE, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA)
                     : GL_SRC_COLOR + (GLenum)below(8);
}

static GLenum any_stencil_action(void) {
    return ONE_OF(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
}

void apply_fragment_operations(void) {
    static GLubyte noise[SIDE * SIDE * 4];
    static double stencil[SIDE * SIDE];
    fill_random(noise, sizeof noise);
    glDrawPixels(SIDE, SIDE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, noise);
    glEnable(GL_DEPTH_TEST);
    glDrawPixels(SIDE, SIDE, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, noise);
    glDisable(GL_DEPTH_TEST);
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, noise);

    if (sometimes_enable(GL_SCISSOR_TEST, 3)) glScissor(below(20) - 5, below(20) - 5, below(SIDE), below(SIDE));
    if (sometimes_enable(GL_ALPHA_TEST, 3)) glAlphaFunc(any_comparison(), below(256) / 255.f);
    if (sometimes_enable(GL_DEPTH_TEST, 2)) glDepthFunc(any_comparison());
    if (sometimes_enable(GL_COLOR_LOGIC_OP, 5)) glLogicOp(GL_CLEAR + below(16));
    if (sometimes_enable(GL_STENCIL_TEST, 2)) {
        glStencilFunc(any_comparison(), below(256), below(256));
        glStencilOp(any_stencil_action(), any_stencil_action(), any_stencil_action());
        glStencilMask(below(256));
    }
    if (sometimes_enable(GL_BLEND, 2)) {
        glBlendFuncSeparate(any_blend_factor(), any_blend_factor(), any_blend_factor(), any_blend_factor());
        glBlendEquation(ONE_OF(GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX));
        glBlendColor(between(0, 1), between(0, 1), between(0, 1), between(0, 1));
    }
    glColorMask(!one_in(6), !one_in(6), !one_in(6), !one_in(6));
    fill_random(noise, sizeof noise);
    glWindowPos3f(0, 0, between(0, 1));
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, noise);

    observe_colors(2, 0);
    glReadPixels(0, 0, SIDE, SIDE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, noise);
    for (int i = 0; i < COUNT(stencil); i++) stencil[i] = noise[i];
    observe("stencil", stencil, COUNT(stencil), 0, 0);
}

static const GLfloat *any_vector(float low, float high, float last) {
    static GLfloat vector[4];
    for (int i = 0; i < 3; i++) vector[i] = between(low, high);
    vector[3] = last;
    return vector;
}

static void use_lighting(void) {
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    sometimes_enable(GL_COLOR_MATERIAL, 2);
    glLightfv(GL_LIGHT0, GL_POSITION, any_vector(0.5f, 3, one_in(2)));
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, between(0, 0.2f));
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, any_vector(0, 1, 1));
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, between(0, 20));
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, one_in(2));
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, one_in(2));
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, ONE_OF(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR));
}

static void use_texture(void) {
    GLubyte texels[4 * 4 * 4];
    GLenum format = ONE_OF(GL_RGBA8, GL_RGB8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_ALPHA8);
    GLenum mode = ONE_OF(GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD);
    note("texture format 0x%x, mode 0x%x", format, mode);
    fill_random(texels, sizeof texels);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S,
                    ONE_OF(GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE));
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, any_vector(0, 1, 0.5f));
}

void draw_triangle(void) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 4);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(0, 0, -2.5f);
    if (sometimes_enable(GL_LIGHTING, 2)) use_lighting();
    if (sometimes_enable(GL_TEXTURE_2D, 2)) use_texture();
    /* Mesa: does not clamp the colour sum before fog, as section 3.9 requires. */
    if (!glIsEnabled(GL_LIGHTING) && sometimes_enable(GL_FOG, 2))
        glFogi(GL_FOG_MODE, ONE_OF(GL_EXP, GL_EXP2)), glFogf(GL_FOG_DENSITY, 0.3f);
    if (sometimes_enable(GL_CLIP_PLANE0, 4)) glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){between(-1, 1), 1, 0, 0.3});
    glShadeModel(ONE_OF(GL_SMOOTH, GL_SMOOTH, GL_FLAT));
    glRotatef(between(0, 360), 0, 0, 1);
    glScalef(one_in(2) ? 1 : -1, 1, 1);
    glBegin(GL_TRIANGLES);
    for (int corner = 0; corner < 3; corner++) {
        float radius = between(0.8f, 2.5f);
        glColor4fv(any_vector(0, 1, between(0, 1)));
        glNormal3fv(any_vector(-0.5f, 1, 0));
        glTexCoord2fv(any_vector(-0.5f, 1.5f, 0));
        glVertex3f(radius * cosf(2.1f * corner), radius * sinf(2.1f * corner), between(-1.8f, 1));
    }
    glEnd();
    observe_colors(5, 6);
}
