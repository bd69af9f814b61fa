/* compare record CASES FILE    runs the cases on Mesa, and writes what they observe
 * compare compare CASES FILE   runs them on relicgl, and reports each one that differs
 */
#include "compare.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static FILE *results;
static bool is_recording, differs;
static uint64_t random_state;
static char notes[1024];

int below(int limit) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (random_state >> 33) % limit;
}

bool one_in(int cases) { return below(cases) == 0; }

float between(float low, float high) { return low + (high - low) * below(1 << 20) / (1 << 20); }

void fill_random(void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) ((GLubyte *)bytes)[i] = below(256);
}

bool sometimes_enable(GLenum capability, int cases) {
    if (!one_in(cases)) return false;
    note("enabled 0x%x", capability);
    glEnable(capability);
    return true;
}

void note(const char *format, ...) {
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    size_t used = strlen(notes);
    snprintf(notes + used, sizeof notes - used, "; %s", text);
}

void observe(const char *what, const double *values, int count, double tolerance, int outliers) {
    if (is_recording) {
        fwrite(values, sizeof *values, count, results);
        return;
    }
    for (int i = 0, misses = 0; i < count; i++) {
        double mesa;
        if (fread(&mesa, sizeof mesa, 1, results) != 1) {
            fputs("the record ends too soon\n", stderr);
            exit(EXIT_FAILURE);
        }
        if (!(fabs(values[i] - mesa) <= tolerance) && misses++ == outliers) {
            note("%s[%d] is %g, and %g on Mesa", what, i, values[i], mesa);
            differs = true;
        }
    }
}

static GLubyte framebuffer[SIDE * SIDE * 4];

void observe_colors(int steps, int outliers) {
    static double values[COUNT(framebuffer)];
    glFinish();
    for (int i = 0; i < COUNT(values); i++) values[i] = framebuffer[i];
    observe("colours", values, COUNT(values), steps, 4 * outliers);
}

static void run_case(void (*body)(void)) {
    static GLubyte noise[COUNT(framebuffer)];
    OSMesaContext context = OSMesaCreateContextExt(one_in(2) ? OSMESA_RGBA : OSMESA_BGRA, 24, 8, 0, NULL);
    OSMesaMakeCurrent(context, framebuffer, GL_UNSIGNED_BYTE, SIDE, SIDE);
    if (!strstr((const char *)glGetString(GL_RENDERER), is_recording ? "llvmpipe" : "relicgl")) {
        fprintf(stderr, "this run should not be on %s\n", glGetString(GL_RENDERER));
        exit(EXIT_FAILURE);
    }
    glDisable(GL_DITHER);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    fill_random(noise, sizeof noise);
    glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    body();
    observe("error", &(double){glGetError()}, 1, 0, 0);
    OSMesaMakeCurrent(NULL, NULL, 0, 0, 0);
    OSMesaDestroyContext(context);
}

int main(int argc, char **argv) {
#define KIND(body)                                                                                                     \
    { #body, body }
    static const struct {
        const char *name;
        void (*body)(void);
    } kinds[] = {KIND(draw_colors),      KIND(draw_indices),     KIND(draw_bitmap),
                 KIND(read_colors),      KIND(copy_colors),      KIND(transfer_depths),
                 KIND(transfer_stencil), KIND(transfer_texture), KIND(apply_fragment_operations),
                 KIND(draw_triangle)};
    if (argc != 4) {
        fprintf(stderr, "usage: %s record|compare CASES FILE\n", argv[0]);
        return 2;
    }
    is_recording = strcmp(argv[1], "record") == 0;
    if (!(results = fopen(argv[3], is_recording ? "wb" : "rb"))) {
        perror(argv[3]);
        return 1;
    }
    int cases = atoi(argv[2]), failed = 0;
    for (int seed = 0; seed < cases; seed++) {
        random_state = seed * 0x9e3779b97f4a7c15u;
        notes[0] = differs = 0;
        run_case(kinds[seed % COUNT(kinds)].body);
        if (differs) printf("case %d, %s%s\n", seed, kinds[seed % COUNT(kinds)].name, notes);
        failed += differs;
    }
    if (!is_recording) printf("%d passed, %d failed\n", cases - failed, failed);
    return fclose(results) != 0 || failed > 0;
}
