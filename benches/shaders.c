/* Workloads with shaders: arithmetic, sampling, vertices, many draws, and the time to a new program's first pixel. */
#include "workloads.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define GLSL(...) "#version 330\n" #__VA_ARGS__

static GLuint program;

static void attach(GLenum stage, const char *source) {
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static void use_program(const char *vertex, const char *fragment) {
    glDeleteProgram(program);
    program = glCreateProgram();
    attach(GL_VERTEX_SHADER, vertex);
    attach(GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(program);
    glUseProgram(program);
}

static void begin_frame(int frame) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUniform1f(glGetUniformLocation(program, "time"), frame % 16 / 16.f);
}

/* ---- Every pixel, once ---- */

static const char whole_screen[] = GLSL(out vec2 place; void main() {
    place = vec2(gl_VertexID % 2, gl_VertexID / 2) * 4 - 1;
    gl_Position = vec4(place, 0, 1);
});

static void fill_screen(int frame) {
    begin_frame(frame);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

#define LIT_BUMPS(lights)                                                                                              \
    GLSL(in vec2 place; uniform float time; out vec4 color; void main() {                                              \
        vec3 normal = normalize(vec3(fract(place * 4) - 0.5, 0.6)), sum = vec3(0.02);                                  \
        for (int n = 0; n < lights; n++) {                                                                             \
            vec3 light = vec3(cos(time + 2 * n), sin(time + 2 * n), 0.7) - vec3(place, 0);                             \
            vec3 towards = normalize(light), halfway = normalize(towards + vec3(0, 0, 1));                             \
            float diffuse = max(dot(normal, towards), 0), specular = pow(max(dot(normal, halfway), 0), 20);            \
            sum += (diffuse * vec3(0.5, 0.1 * n, 0.2) + 0.4 * specular) / (1 + dot(light, light));                     \
        }                                                                                                              \
        color = vec4(sqrt(sum), 1);                                                                                    \
    })

static void four_lights(void) { use_program(whole_screen, LIT_BUMPS(4)); }

static void julia_set(void) {
    use_program(whole_screen, GLSL(in vec2 place; uniform float time; out vec4 color; void main() {
                    vec2 z = place * 1.4;
                    int round = 0;
                    for (; round < 48 && dot(z, z) < 4; round++)
                        z = vec2(z.x * z.x - z.y * z.y - 0.4 - time / 99, 2 * z.x * z.y + 0.55);
                    color = vec4(round / 48.0, 0.2, 0.3, 1);
                }));
}

static void make_noise(GLenum internal_format) {
    enum { SIDE = 512 };
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, SIDE, SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    for (int row = 0; row < SIDE; row++)
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, row, SIDE, 1, GL_RGBA, GL_UNSIGNED_BYTE, source + 4 * row);
}

static void blur(void) {
    make_noise(GL_RGBA8);
    use_program(whole_screen,
                GLSL(in vec2 place; uniform float time; uniform sampler2D image; out vec4 color; void main() {
                    color = vec4(0);
                    for (int n = -4; n <= 4; n++) color += texture(image, place / 4 + vec2(n + time, 0) / 512) / 9;
                }));
}

static void tone_mapping(void) {
    make_noise(GL_RGBA16F);
    use_program(whole_screen,
                GLSL(in vec2 place; uniform float time; uniform sampler2D image; out vec4 color; void main() {
                    vec3 light = texture(image, place / 4).rgb + 0.3 * texture(image, place / 16 + time).rgb;
                    color = vec4(sqrt(light / (1 + light)), 1);
                }));
}

/* The stencil lets a quarter of the frame through. */
static void masked_lights(void) {
    four_lights();
    glEnable(GL_SCISSOR_TEST);
    glScissor(width / 4, height / 4, width / 2, height / 2);
    glClearStencil(1);
    glClear(GL_STENCIL_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_EQUAL, 1, 1);
}

/* ---- Geometry ---- */

static const char lambert[] = GLSL(in vec3 normal; out vec4 color; void main() {
    color = vec4(max(dot(normalize(normal), vec3(0.5, 0.5, 0.7)), 0.1) * vec3(1, 0.7, 0.3), 1);
});

static int index_count;

/* A square of cells in buffer objects, with attribute 0 from -1 to 1. */
static void make_grid(int cells) {
    int side = cells + 1;
    GLfloat(*places)[2] = malloc(side * side * sizeof *places);
    GLuint *indices = malloc(cells * cells * 6 * sizeof *indices);
    for (int i = 0; i < side * side; i++)
        places[i][0] = 2.f * (i % side) / cells - 1, places[i][1] = 2.f * (i / side) / cells - 1;
    for (int cell = 0; cell < cells * cells; cell++) {
        const int corners[] = {0, 1, side, side, 1, side + 1};
        for (int i = 0; i < 6; i++) indices[index_count++] = cell / cells * side + cell % cells + corners[i];
    }
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, side * side * sizeof *places, places, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, index_count * sizeof *indices, indices, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glEnable(GL_DEPTH_TEST);
    free(places), free(indices);
}

static void waves(void) {
    make_grid(300);
    use_program(GLSL(layout(location = 0) in vec2 place; uniform float time; out vec3 normal; void main() {
                    float phase = 20 * length(place) + time;
                    normal = vec3(-cos(phase) * place, 1);
                    gl_Position = vec4(place.x, 0.8 * place.y + 0.04 * sin(phase), place.y / 2, 1);
                }),
                lambert);
}

static void draw_grid(int frame) {
    begin_frame(frame);
    glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
}

enum { TILES = 4096 };

static void tiles(void) {
    make_grid(2);
    use_program(
        GLSL(layout(location = 0) in vec2 place; uniform float time; uniform int first; out vec3 normal; void main() {
            int tile = first + gl_InstanceID;
            normal = vec3(place + time, 1);
            gl_Position = vec4((vec2(tile % 64, tile / 64) + 0.5 + 0.4 * place) / 32 - 1, 0, 1);
        }),
        lambert);
}

static void draw_instanced_tiles(int frame) {
    begin_frame(frame);
    glDrawElementsInstanced(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL, TILES);
}

static void draw_each_tile(int frame) {
    GLint first = glGetUniformLocation(program, "first");
    begin_frame(frame);
    for (int tile = 0; tile < TILES; tile++) {
        glUniform1i(first, tile);
        glDrawElements(GL_TRIANGLES, index_count, GL_UNSIGNED_INT, NULL);
    }
}

/* ---- From source to a first pixel ---- */

/* A constant that no earlier run has had keeps the program out of Mesa's cache on disk. */
static void link_and_draw(int frame) {
    char fragment[2000];
    snprintf(fragment, sizeof fragment, "#version 330\n#define sqrt(x) sqrt(x + %d.0e-12)\n%s", getpid() * 512 + frame,
             LIT_BUMPS(4) + sizeof "#version 330");
    use_program(whole_screen, fragment);
    glViewport(0, 0, 16, 16);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

const Workload shader_workloads[] = {
    {.group = "shader", "four-lights", four_lights, fill_screen},
    {.group = "shader", "divergent-loop", julia_set, fill_screen},
    {.group = "shader", "nine-tap-blur", blur, fill_screen},
    {.group = "shader", "half-float-texture", tone_mapping, fill_screen},
    {.group = "shader", "stencil-masked", masked_lights, fill_screen},
    {.group = "shader", "vertex-waves", waves, draw_grid},
    {.group = "shader", "instances", tiles, draw_instanced_tiles},
    {.group = "shader", "uniform-a-draw", tiles, draw_each_tile},
    {.group = "link", "first-pixel", NULL, link_and_draw},
    {0},
};
