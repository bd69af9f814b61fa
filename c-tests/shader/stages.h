/* Short programs for the tests of what the pipeline does around shaders. */
#ifndef STAGES_H
#define STAGES_H

#include "framebuffers.h"
#include "shaders.h"

#define SOURCE(...) #__VA_ARGS__
#define FIXED_POSITION SOURCE(void main() { gl_Position = ftransform(); })
#define PASS_COLOR SOURCE(void main() { gl_FragColor = gl_Color; })

/* A program that is not linked yet, from a vertex, a geometry and a fragment shader. Any may be NULL. */
static inline GLuint new_stages(const char *version, const char *vertex, const char *geometry, const char *fragment) {
    const GLenum stages[] = {GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER};
    const char *const bodies[] = {vertex, geometry, fragment};
    GLuint program = glCreateProgram();
    for (int i = 0; i < COUNT(stages); i++) {
        char source[2000];
        if (!bodies[i]) continue;
        snprintf(source, sizeof source, "#version %s\n%s", version, bodies[i]);
        attach_shader(program, stages[i], source);
    }
    return program;
}

static inline GLuint use_120(const char *vertex, const char *fragment) {
    return link_and_use(new_stages("120", vertex, NULL, fragment));
}

static inline GLuint use_330(const char *vertex, const char *geometry, const char *fragment) {
    return link_and_use(new_stages("330 compatibility", vertex, geometry, fragment));
}

/* Binds a new framebuffer that keeps whatever floats a shader gives it. */
static inline void use_float_target(void) { use_color_buffer(GL_RGBA32F, 0); }

#endif
