/* Shaders for tests. */
#ifndef SHADERS_H
#define SHADERS_H

#include "harness.h"

/* Source text, written as code. */
#define GLSL(version, ...) "#version " #version "\n" #__VA_ARGS__

#define PASS_POSITION "void main() { gl_Position = gl_Vertex; }"
/* Three vertices with no arrays. */
#define COVER_VIEWPORT(version)                                                                                        \
    GLSL(                                                                                                              \
        version, void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); })
#define PAINT_GREEN "void main() { gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0); }"

static inline GLint shader_parameter(GLuint shader, GLenum name) { return get_parameter(glGetShaderiv, shader, name); }

static inline GLint program_parameter(GLuint program, GLenum name) {
    return get_parameter(glGetProgramiv, program, name);
}

/* It may have failed to compile. */
static inline GLuint new_shader(GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    return shader;
}

static inline void attach_shader(GLuint program, GLenum stage, const char *source) {
    char log[1000];
    GLuint shader = new_shader(stage, source);
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    check(HERE, shader_parameter(shader, GL_COMPILE_STATUS), "a shader does not compile: %s", log);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

/* A program that is not linked yet. A stage with no source is fixed function. */
static inline GLuint new_program(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    if (vertex) attach_shader(program, GL_VERTEX_SHADER, vertex);
    if (fragment) attach_shader(program, GL_FRAGMENT_SHADER, fragment);
    return program;
}

static inline GLuint link_and_use(GLuint program) {
    char log[1000];
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (check(HERE, program_parameter(program, GL_LINK_STATUS), "a program does not link: %s", log))
        glUseProgram(program);
    return program;
}

static inline GLuint use_program(const char *vertex, const char *fragment) {
    return link_and_use(new_program(vertex, fragment));
}

/* The location of a uniform of the current program. */
static inline GLint uniform(const char *name) { return glGetUniformLocation(get_integer(GL_CURRENT_PROGRAM), name); }

static inline GLuint attribute(const char *name) { return glGetAttribLocation(get_integer(GL_CURRENT_PROGRAM), name); }

/* Binds and enables a new assembly program. */
static inline GLuint use_assembly_program(GLenum target, const char *source) {
    GLuint program;
    glGenProgramsARB(1, &program);
    glBindProgramARB(target, program);
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(source), source);
    check(HERE, glGetError() == GL_NO_ERROR, "a program does not load: %s", glGetString(GL_PROGRAM_ERROR_STRING_ARB));
    glEnable(target);
    return program;
}

#endif
