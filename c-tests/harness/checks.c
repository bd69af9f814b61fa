/* The checks, and the bookkeeping of one test. */
#include "harness.h"

#include <stdarg.h>

enum { MOST_MESSAGES = 4 };
static _Atomic int checks, failures;
static char current_case[160];

bool run_test(const Test *test) {
    checks = failures = 0;
    current_case[0] = '\0';
    Context *context = test->wants_context ? context_create(NULL) : NULL;
    if (context) {
        context_make_current(context);
        clear_all();
    }
    test->body();
    check(test->file, 0, checks > 0, "the test checks nothing");
    if (context) {
        check_error(test->file, 0, "some call", GL_NO_ERROR);
        context_make_current(NULL);
        context_destroy(context);
    }
    return failures == 0;
}

void describe_case(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(current_case, sizeof current_case, format, arguments);
    va_end(arguments);
}

bool check(const char *file, int line, bool holds, const char *format, ...) {
    checks++;
    if (holds || ++failures > MOST_MESSAGES) return holds;
    va_list arguments;
    va_start(arguments, format);
    printf("  %s:%d: %s%s", file, line, current_case, current_case[0] ? ": " : "");
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    return false;
}

static bool is_near(double actual, double expected, double tolerance) {
    return actual == expected || fabs(actual - expected) <= tolerance;
}

void check_near(const char *file, int line, const char *what, double actual, double expected, double tolerance) {
    check(file, line, is_near(actual, expected, tolerance), "%s is %.10g, not %.10g", what, actual, expected);
}

void check_element(const char *file, int line, const char *what, int index, double actual, double expected,
                   double tolerance) {
    check(file, line, is_near(actual, expected, tolerance), "%s[%d] is %.10g, not %.10g", what, index, actual,
          expected);
}

void check_same_bytes(const char *file, int line, const char *what, const void *actual, const void *expected,
                      size_t size) {
    const GLubyte *got = actual, *wanted = expected;
    size_t at = 0;
    while (at + 1 < size && got[at] == wanted[at]) at++;
    check(file, line, got[at] == wanted[at], "byte %d of %s is 0x%02x, not 0x%02x", (int)at, what, got[at], wanted[at]);
}

void check_error(const char *file, int line, const char *call, GLenum expected) {
    GLenum actual = glGetError();
    check(file, line, actual == expected, "%s raised 0x%04x, not 0x%04x", call, actual, expected);
}

void check_state(const char *file, int line, const char *what, GLenum name, const double *expected, int count) {
    enum { ROOM = 17, UNWRITTEN = 77 };
    GLdouble doubles[ROOM];
    GLfloat floats[ROOM];
    GLint integers[ROOM];
    GLboolean booleans[ROOM];
    for (int i = 0; i < ROOM; i++) doubles[i] = floats[i] = integers[i] = booleans[i] = UNWRITTEN;
    glGetDoublev(name, doubles);
    glGetFloatv(name, floats);
    glGetIntegerv(name, integers);
    glGetBooleanv(name, booleans);
    for (int i = 0; i < count; i++) {
        double tolerance = 1e-5 * fmax(1, fabs(expected[i]) / 16);
        check_element(file, line, what, i, doubles[i], expected[i], tolerance);
        check_element(file, line, what, i, floats[i], expected[i], tolerance);
        if (doubles[i] == 0 || fabs(doubles[i]) > 1e-5) {
            check(file, line, booleans[i] == (doubles[i] != 0), "%s[%d] as a boolean is %d", what, i, booleans[i]);
        }
        /* Colours, normals and depths spread [-1, 1] over all the integers (section 6.1.2). */
        bool rounded = is_near(integers[i], expected[i], 0.5 + tolerance);
        bool spread = is_near(integers[i] / (double)INT_MAX, fmin(fmax(expected[i], -1), 1), 1e-5);
        check(file, line, rounded || spread, "%s[%d] as an integer is %d", what, i, integers[i]);
    }
    bool stopped = doubles[count] == UNWRITTEN && floats[count] == UNWRITTEN && integers[count] == UNWRITTEN &&
                   booleans[count] == UNWRITTEN;
    check(file, line, stopped, "%s has more than %d values", what, count);
}

void check_pixel(const char *file, int line, int x, int y, uint32_t expected) {
    uint32_t actual = pixel_at(x, y);
    check(file, line, actual == expected, "pixel (%d, %d) is %08x, not %08x", x, y, actual, expected);
}

void check_color(const char *file, int line, int x, int y, const double expected[4]) {
    GLubyte actual[4];
    bool holds = true;
    read_plainly(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, actual);
    for (int c = 0; c < 4; c++) holds &= is_near(actual[c], 255 * clamp_unit(expected[c]), 2);
    check(file, line, holds, "pixel (%d, %d) is (%.3f, %.3f, %.3f, %.3f), not (%.3f, %.3f, %.3f, %.3f)", x, y,
          actual[0] / 255., actual[1] / 255., actual[2] / 255., actual[3] / 255., expected[0], expected[1], expected[2],
          expected[3]);
}

static char letter_of_color(uint32_t rgba) {
    for (const char *letter = ".#krgbycm"; *letter; letter++) {
        if (color_of_letter(*letter) == rgba) return *letter;
    }
    return '*';
}

void check_picture(const char *file, int line, int x, int y, const char *const rows[]) {
    char actual[SIDE * (SIDE + 1) + 1], *next = actual;
    bool holds = true;
    int height = 0;
    while (rows[height]) height++;
    for (int row = 0; row < height; row++) {
        for (int column = 0; rows[row][column]; column++, next++) {
            *next = letter_of_color(pixel_at(x + column, y + height - 1 - row));
            holds &= rows[row][column] == '?' || rows[row][column] == *next;
        }
        *next++ = ' ';
    }
    *next = '\0';
    check(file, line, holds, "the picture is %s", actual);
}
