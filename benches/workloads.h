/* The benchmark's workloads: what programs spend their time on. */
#ifndef WORKLOADS_H
#define WORKLOADS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include <math.h>
#include <stddef.h>

typedef struct {
    const char *group, *name;
    void (*set_up)(void);
    /* One frame's work. Frames differ, so that a library gains nothing by remembering the one before. */
    void (*step)(int frame);
    /* The client image's layout, for the steps that have one. */
    GLenum format, type;
    /* That of the texture, for a layout that goes into one or comes out of one. */
    GLenum internal_format;
} Workload;

/* Each list ends with an empty entry. */
extern const Workload pixel_workloads[], scene_workloads[], shader_workloads[];
const Workload *layout_workloads(void);

extern const Workload *workload;
extern int width, height;
/* Room for an image of four floats a pixel, and a little more. What a workload leaves in `returned` is compared. */
extern GLubyte *source, *returned;
extern size_t returned_size;

/* Wide types may differ in their low bits, so a layout's image is drawn and read as bytes before it is compared. */
void return_layout_as_bytes(void);

/* A fixed sequence in [0, 1). */
float next_random(void);

#endif
