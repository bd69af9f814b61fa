/* Runs one workload on whichever library is libOSMesa.so.8. compare.py drives it.
 *
 *   workloads                               lists each workload's group and name
 *   workloads NAME WIDTH HEIGHT PICTURE     writes the result's bytes to PICTURE, and prints one line of JSON
 */
#include "workloads.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { LEAST_FRAMES = 5, MOST_FRAMES = 400, SPARE_BYTES = 4096 };
static const double SECONDS_OF_FRAMES = 0.25;

const Workload *workload;
int width, height;
GLubyte *source, *returned;
size_t returned_size;

float next_random(void) {
    static uint32_t state = 1;
    state = state * 747796405 + 2891336453;
    return (state >> 8) / 0x1p24f;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_seconds(void (*step)(int frame)) {
    double seconds[MOST_FRAMES], start = now();
    int frames = 0;
    for (; frames < MOST_FRAMES && (frames < LEAST_FRAMES || now() - start < SECONDS_OF_FRAMES); frames++) {
        double before = now();
        step(frames + 1);
        glFinish();
        seconds[frames] = now() - before;
    }
    qsort(seconds, frames, sizeof *seconds, ascending);
    return seconds[frames / 2];
}

static void copy_a_frame(int frame) { memcpy(returned, source + frame % 4 * 64, (size_t)width * height * 4); }

static long peak_kilobytes(void) {
    char line[256];
    long kilobytes = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kilobytes);
    if (status) fclose(status);
    return kilobytes;
}

static void require(int holds, const char *complaint) {
    if (holds) return;
    fprintf(stderr, "workloads: %s\n", complaint);
    exit(EXIT_FAILURE);
}

static void run(const char *picture_path) {
    /* The driver times a start-up from outside, so that process does nothing but draw its one frame. */
    int is_start_up = strcmp(workload->group, "start") == 0;
    size_t frame_size = (size_t)width * height * 4, image_size = is_start_up ? 1 : 4 * frame_size + SPARE_BYTES;
    GLubyte *framebuffer = calloc(frame_size, 1);
    source = malloc(image_size), returned = calloc(image_size, 1);
    require(framebuffer && source && returned, "out of memory");
    for (size_t i = 0; i < image_size; i++) source[i] = 256 * next_random();
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_BGRA, 24, 8, 0, NULL);
    require(context && OSMesaMakeCurrent(context, framebuffer, GL_UNSIGNED_BYTE, width, height),
            "no context of that size");
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

    /* The frame that is compared also lets llvmpipe compile its shaders before the clock starts. */
    if (workload->set_up) workload->set_up();
    workload->step(0);
    glFinish();
    int is_supported = glGetError() == GL_NO_ERROR;
    if (strcmp(workload->group, "upload") == 0) {
        glPushAttrib(GL_PIXEL_MODE_BIT);
        glPixelTransferf(GL_RED_SCALE, 1); /* Mesa applies the transfer modes to this query. */
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, returned);
        glPopAttrib();
        returned_size = frame_size;
    }
    if (strcmp(workload->group, "layouts") == 0) return_layout_as_bytes();
    if (workload->format == GL_DEPTH_COMPONENT && !returned_size) {
        glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, returned);
        returned_size = frame_size / 4;
    }
    FILE *picture = fopen(picture_path, "wb");
    require(
        picture &&
            fwrite(returned_size ? returned : framebuffer, returned_size ? returned_size : frame_size, 1, picture) &&
            fclose(picture) == 0,
        "cannot write the picture");

    double seconds = is_supported && !is_start_up ? median_seconds(workload->step) : 0;
    printf(
        "{\"renderer\": \"%s\", \"supported\": %s, \"seconds\": %g, \"memcpy_seconds\": %g, \"peak_kilobytes\": %ld}\n",
        glGetString(GL_RENDERER), is_supported ? "true" : "false", seconds,
        is_start_up ? 0 : median_seconds(copy_a_frame), peak_kilobytes());
}

int main(int argc, char **argv) {
    const Workload *lists[] = {pixel_workloads, scene_workloads, shader_workloads, layout_workloads()};
    require(argc == 1 || argc == 5, "give no arguments, or NAME WIDTH HEIGHT PICTURE");
    for (size_t list = 0; list < sizeof lists / sizeof *lists; list++) {
        for (const Workload *each = lists[list]; each->name; each++) {
            if (argc == 1) printf("%s %s\n", each->group, each->name);
            else if (strcmp(each->name, argv[1]) == 0) workload = each;
        }
    }
    if (argc == 1) return 0;
    width = atoi(argv[2]), height = atoi(argv[3]);
    require(workload && width >= 64 && height >= 64, "unknown workload, or a size below 64x64");
    run(argv[4]);
    return 0;
}
