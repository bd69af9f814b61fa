/* `workloads NAME COUNT` does so much of one kind of work, and prints the most memory that it held, in KB. */
#include "shaders.h"

static void check_drawn(int draws) {
    glEndQuery(GL_SAMPLES_PASSED);
    CHECK_EQUAL(get_parameter(glGetQueryObjectiv, 1, GL_QUERY_RESULT), 4 * draws);
}

/* They all stay alive. */
static void programs(int count) {
    char source[100];
    for (int i = 0; i < count; i++) {
        sprintf(source, "uniform vec4 u%d; void main() { gl_FragColor = u%d * gl_FragCoord + %d.0; }", i, i, i);
        use_program(PASS_POSITION, source);
        fill_viewport(0);
    }
    check_drawn(count);
}

/* Each is declared, found by its name, described, set and read. */
static void uniforms(int count) {
    char *source = malloc(100 + 60 * count), *next = source, name[20];
    for (int i = 0; i < count; i++) next += sprintf(next, "uniform float u%d;", i);
    next += sprintf(next, "void main() { float sum = 0.0;");
    for (int i = 0; i < count; i++) next += sprintf(next, "sum += u%d;", i);
    sprintf(next, "gl_FragColor = vec4(0.0, sum == %d.0, 0.0, 1.0); }", count);
    GLuint program = use_program(NULL, source);
    for (int i = 0; i < count; i++) {
        glGetActiveUniformName(program, i, sizeof name, NULL, name);
        glUniform1f(uniform(name), 1);
    }
    fill_viewport(0);
    CHECK_PIXEL(0, 0, GREEN);
}

static void use_triangle(void) {
    use_program(GLSL(
                    140,
                    void main() {
                        gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, gl_InstanceID % 2, 1) *
                                      vec4(1, 1, 0.5, 1);
                    }),
                GLSL(
                    140, uniform float shade; out vec4 color; void main() { color = vec4(shade); }));
}

static void instances(int count) {
    use_triangle();
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, count);
    check_drawn(count);
}

/* Each has uniforms of its own. */
static void draws(int count) {
    use_triangle();
    for (int i = 0; i < count; i++) {
        glUniform1f(0, i);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
    check_drawn(count);
}

static const struct {
    const char *name;
    void (*run)(int count);
} WORKLOADS[] = {{"programs", programs}, {"uniforms", uniforms}, {"instances", instances}, {"draws", draws}};

static char **arguments;

static void run_workload(void) {
    glViewport(0, 0, 2, 2);
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    FOR_EACH(workload, WORKLOADS)
        if (strcmp(workload->name, arguments[1]) == 0) workload->run(atoi(arguments[2]));
}

int main(int count, char **words) {
    char line[200];
    arguments = words;
    if (count != 3 || !run_test(&(Test){__FILE__, words[1], run_workload, true, NULL})) return EXIT_FAILURE;
    /* The figure of `getrusage` would include the program that started this one. */
    for (FILE *status = fopen("/proc/self/status", "r"); fgets(line, sizeof line, status);)
        if (strncmp(line, "VmHWM:", 6) == 0) printf("%d\n", atoi(line + 6));
}
