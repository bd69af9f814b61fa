/* Seeded random operations whose results one library records and the other must match. */
#ifndef COMPARE_H
#define COMPARE_H

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include "layouts.h"

enum { SIDE = 48 };

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define ONE_OF(...) ((const GLenum[]){__VA_ARGS__}[below(COUNT(((const GLenum[]){__VA_ARGS__})))])

/* Both runs are one executable, so even the order in which it evaluates arguments is the same. */
int below(int limit);
bool one_in(int cases);
float between(float low, float high);
void fill_random(void *bytes, size_t size);
/* Enables the capability in one case of so many, and says whether it did. */
bool sometimes_enable(GLenum capability, int cases);

/* Says what the case does, for the report of a difference. */
__attribute__((format(printf, 1, 2))) void note(const char *format, ...);
/* The libraries must agree on these values within the tolerance, but for so many outliers. */
void observe(const char *what, const double *values, int count, double tolerance, int outliers);
/* The same for the colour buffer, in 8-bit steps and in pixels. */
void observe_colors(int steps, int outliers);

/* The kinds of case. Each starts in the initial state, on a framebuffer of noise. */
void draw_colors(void);
void draw_indices(void);
void draw_bitmap(void);
void read_colors(void);
void copy_colors(void);
void transfer_depths(void);
void transfer_stencil(void);
void transfer_texture(void);
void apply_fragment_operations(void);
void draw_triangle(void);

#endif
