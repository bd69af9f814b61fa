/* The whole interface of the test harness: tests, checks, drawing helpers, and what differs between platforms. */
#ifndef HARNESS_H
#define HARNESS_H

#define GL_GLEXT_PROTOTYPES
#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <GL/gl.h>
#include <GL/glext.h>
void *load_function(const char *name);
#include "loaded_functions.h"
/* MinGW declares EXT_paletted_texture in gl.h, without this name. */
#define GL_TEXTURE_INDEX_SIZE_EXT 0x80ED
#else
#include <GL/osmesa.h>

#include <GL/glext.h>
#endif

#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layouts.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define FOR_EACH(item, array) for (__typeof__(&(array)[0]) item = (array); item < (array) + COUNT(array); item++)
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define DOUBLES(...) ((const GLdouble[]){__VA_ARGS__})
#define BYTES(...) ((const GLubyte[]){__VA_ARGS__})
#define INTS(...) ((const GLint[]){__VA_ARGS__})
/* A value of the right type that names nothing in OpenGL. */
#define NOT_AN_ENUM 0x7654

/* ---- Tests ---- */

typedef struct Test {
    const char *file, *name;
    void (*body)(void);
    bool wants_context;
    struct Test *next;
} Test;

void register_test(Test *test);

#define DEFINE_TEST(name, wants_context)                                                                               \
    static void name(void);                                                                                            \
    __attribute__((constructor)) static void register_##name(void) {                                                   \
        static Test test = {__FILE__, #name, name, wants_context, NULL};                                               \
        register_test(&test);                                                                                          \
    }                                                                                                                  \
    static void name(void)

/* A test starts in a new context, cleared, SIDE pixels square, with 8-bit RGBA, 24-bit depth, 8-bit stencil and an
 * accumulation buffer. It fails if a check fails, if it checks nothing, or if it leaves a GL error behind. */
#define TEST(name) DEFINE_TEST(name, true)
#define TEST_WITHOUT_CONTEXT(name) DEFINE_TEST(name, false)
enum { SIDE = 64 };

/* ---- Checks ---- */

#define HERE __FILE__, __LINE__
#define NUMBERS(...) DOUBLES(__VA_ARGS__), COUNT(DOUBLES(__VA_ARGS__))
/* Pictures are written top row first, a letter a pixel: `.` is cleared, `#` white, `k` opaque black, `r`, `g`, `b`,
 * `y`, `c` and `m` the other opaque corners of the colour cube, and `?` anything. */
#define ROWS(...) ((const char *const[]){__VA_ARGS__, NULL})

#define CHECK(condition) check(HERE, condition, "%s", #condition)
#define CHECK_EQUAL(actual, expected) check_near(HERE, #actual, actual, expected, 0)
#define CHECK_NEAR(actual, expected, tolerance) check_near(HERE, #actual, actual, expected, tolerance)
/* Makes the call, which must raise exactly this error. */
#define CHECK_ERROR(error, call)                                                                                       \
    (check_error(HERE, "an earlier call", GL_NO_ERROR), call, check_error(HERE, #call, error))
/* The array begins with these values: exactly, or within the tolerance. */
#define CHECK_VALUES(array, ...) CHECK_VALUES_NEAR(array, 0, __VA_ARGS__)
#define CHECK_VALUES_NEAR(array, tolerance, ...)                                                                       \
    do {                                                                                                               \
        const double wanted_[] = {__VA_ARGS__};                                                                        \
        for (int i_ = 0; i_ < COUNT(wanted_); i_++)                                                                    \
            check_element(HERE, #array, i_, (array)[i_], wanted_[i_], tolerance);                                      \
    } while (0)
#define CHECK_SAME_BYTES(actual, expected, size) check_same_bytes(HERE, #actual, actual, expected, size)
/* The state has these values, and no more, in every flavour of glGet that can hold them. */
#define CHECK_STATE(name, ...) check_state(HERE, #name, name, NUMBERS(__VA_ARGS__))
/* A pixel of the read buffer: exactly, as 0xRRGGBBAA, or as four numbers within two 8-bit steps. */
#define CHECK_PIXEL(x, y, rgba) check_pixel(HERE, x, y, rgba)
#define CHECK_COLOR(x, y, ...) check_color(HERE, x, y, DOUBLES(__VA_ARGS__))
#define CHECK_PICTURE(x, y, ...) check_picture(HERE, x, y, ROWS(__VA_ARGS__))

/* Names the case that a loop has reached, for the messages of failed checks. */
__attribute__((format(gnu_printf, 1, 2))) void describe_case(const char *format, ...);
__attribute__((format(gnu_printf, 4, 5))) bool check(const char *file, int line, bool holds, const char *format, ...);
void check_near(const char *file, int line, const char *what, double actual, double expected, double tolerance);
void check_element(const char *file, int line, const char *what, int index, double actual, double expected,
                   double tolerance);
void check_same_bytes(const char *file, int line, const char *what, const void *actual, const void *expected,
                      size_t size);
void check_error(const char *file, int line, const char *call, GLenum expected);
void check_state(const char *file, int line, const char *what, GLenum name, const double *expected, int count);
void check_pixel(const char *file, int line, int x, int y, uint32_t expected);
void check_color(const char *file, int line, int x, int y, const double expected[4]);
void check_picture(const char *file, int line, int x, int y, const char *const rows[]);
/* Runs the test in this process and says whether it passed. */
bool run_test(const Test *test);

/* ---- Drawing and looking. The readers ignore the test's pixel modes, but not imaging. ---- */

#define CLEARED 0x00000000u
#define BLACK 0x000000ffu
#define RED 0xff0000ffu
#define GREEN 0x00ff00ffu
#define BLUE 0x0000ffffu
#define YELLOW 0xffff00ffu
#define WHITE 0xffffffffu

GLint get_integer(GLenum name);
/* Takes a getter such as glGetTexParameteriv. */
GLint get_parameter(void(APIENTRY *getter)(GLenum, GLenum, GLint *), GLenum target, GLenum name);
GLint get_level_parameter(GLenum target, GLint level, GLenum name);
bool has_extension(const char *name);
/* A fixed sequence. */
uint32_t next_random(void);
void fill_random(void *bytes, size_t size);
double clamp_unit(double value);
/* Calls `body` for each valid pair of a colour format and a type. */
void for_each_layout(void (*body)(const Format *, const Type *));

void read_plainly(int x, int y, int width, int height, GLenum format, GLenum type, void *pixels);
uint32_t pixel_at(int x, int y);
double depth_at(int x, int y);
int stencil_at(int x, int y);
int count_pixels(uint32_t rgba);
/* How many pixels are no longer CLEARED. */
int count_drawn(void);

/* Makes object coordinates window coordinates, with depth (1 - z) / 2. */
void use_window_coordinates(void);
void set_color(uint32_t rgba);
void clear_to(uint32_t rgba);
void clear_all(void);
/* Covers the viewport, whatever the matrices, at this normalised device z. */
void fill_viewport(float z);
void draw_point(float x, float y);
void draw_line(float x0, float y0, float x1, float y1);
uint32_t color_of_letter(char letter);
/* The picture as RGBA bytes, bottom row first, good until the next call. */
#define PICTURE(...) picture_bytes(ROWS(__VA_ARGS__))
const GLubyte *picture_bytes(const char *const rows[]);
#define DRAW_PICTURE(x, y, ...) draw_picture(x, y, ROWS(__VA_ARGS__))
void draw_picture(int x, int y, const char *const rows[]);
/* Binds a new texture with nearest filtering. */
GLuint new_texture(GLenum target);
/* Binds and enables a new 2D texture of one texel. */
GLuint use_solid_texture(GLenum internal_format, const GLfloat rgba[4]);
GLuint new_buffer(GLenum target, size_t size, const void *data);

/* ---- The platform: posix.c or windows.c ---- */

typedef struct Context Context;
/* A context as TEST describes it, sharing objects with `share` unless that is NULL. */
Context *context_create(Context *share);
/* The same, with OpenGL 3.3's core profile and nothing shared. Some context must be current. */
Context *context_create_core(void);
/* NULL releases the thread's context. */
void context_make_current(Context *context);
Context *context_current(void);
void context_destroy(Context *context);

/* Memory with an inaccessible page right after its last byte, or right before its first. It is never freed. */
typedef enum { GUARD_AFTER, GUARD_BEFORE } GuardSide;
void *allocate_guarded(size_t size, GuardSide side);

/* Calls `body` with 0 ... count - 1, each on its own thread, and waits for all. */
enum { MAX_THREADS = 8 };
void run_on_threads(int count, void (*body)(int index));

/* Runs the test so that, where the platform can, a crash or a hang fails it alone. */
bool run_isolated(const Test *test);

#endif
