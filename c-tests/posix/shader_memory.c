/* Shaders when memory is short, and when they come and go for ever. */
#include "memory.h"
#include "shaders.h"

enum { TERMS = 1500, MOST_MEGABYTES = 64 };

/* The caller frees it. `term` is repeated with its number. */
static char *long_source(const char *start, const char *term, const char *end) {
    char *source = malloc(1000 + TERMS * 100), *next = source + sprintf(source, "%s", start);
    for (int number = 0; number < TERMS; number++) next += sprintf(next, term, number);
    strcpy(next, end);
    return source;
}

/* Every element that it reads is zero, so it paints red. Its table of uniforms is more than the reserve can serve. */
static char *long_glsl(void) {
    return long_source("uniform vec4 u[4000]; uniform int i; void main() { vec4 sum = vec4(1, 0, 0, 1);",
                       "sum += u[i + %d] * gl_FragCoord;", "gl_FragColor = sum; }");
}

/* Returns the error of an action that has no more than this much memory to take. */
static GLenum with_room(size_t bytes, void (*action)(void)) {
    void *volatile room = malloc(bytes);
    limit_address_space(0);
    void **chain = take_all_memory();
    free(room);
    action();
    GLenum error = glGetError();
    give_back(chain);
    CHECK_EQUAL(setrlimit(RLIMIT_AS, &(struct rlimit){RLIM_INFINITY, RLIM_INFINITY}), 0);
    return error;
}

/* Gives an action more and more room. It must fail at first, cleanly each time, and work in the end. */
static void starve(void (*action)(void), void (*check_nothing_is_lost)(void)) {
    int failures = 0;
    for (size_t room = 0; CHECK(room < MOST_MEGABYTES * MEGABYTE); room += room / 8 + 20000, failures++) {
        describe_case("with %zu bytes", room);
        GLenum error = with_room(room, action);
        if (error == GL_NO_ERROR) break;
        CHECK_EQUAL(error, GL_OUT_OF_MEMORY);
        check_nothing_is_lost();
    }
    CHECK(failures > 0);
}

static void check_paints(uint32_t color) {
    clear_all();
    fill_viewport(0);
    CHECK_PIXEL(1, 1, color);
}

static GLuint shader, program;
static const char *source;

static void compile(void) { glCompileShader(shader); }

static void relink(void) { glLinkProgram(program); }

static void check_the_program_is_green(void) {
    CHECK(shader_parameter(shader, GL_COMPILE_STATUS) && program_parameter(program, GL_LINK_STATUS));
    check_paints(GREEN);
}

static void check_the_shader_is_green(void) {
    relink();
    check_the_program_is_green();
}

static void start_green(void) {
    glViewport(0, 0, 2, 2);
    shader = new_shader(GL_FRAGMENT_SHADER, PAINT_GREEN);
    program = glCreateProgram();
    glAttachShader(program, shader);
    link_and_use(program);
}

static void compile_and_link_starved(char *text) {
    start_green();
    glShaderSource(shader, 1, (const char **)&text, NULL);
    free(text);
    starve(compile, check_the_shader_is_green);
    starve(relink, check_the_program_is_green);
    check_paints(RED);
}

TEST(a_long_shader_that_finds_no_memory_leaves_the_old_one) { compile_and_link_starved(long_glsl()); }

TEST(a_short_shader_that_expands_and_finds_no_memory_leaves_the_old_one) {
    compile_and_link_starved(strdup("#define TWICE(x) x x\n"
                                    "#define OFTEN(x) TWICE(TWICE(TWICE(TWICE(x))))\n"
                                    "uniform vec4 zero; void f() { OFTEN(gl_FragColor += zero * gl_FragCoord;) }"
                                    "void main() { gl_FragColor = vec4(1, 0, 0, 1); OFTEN(OFTEN(f(); zero;)) }"));
}

static void load_assembly(void) {
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(source), source);
}

static void check_the_assembly_is_green(void) {
    CHECK_STATE(GL_PROGRAM_ERROR_POSITION_ARB, -1);
    check_paints(GREEN);
}

TEST(an_assembly_program_that_finds_no_memory_leaves_the_old_one) {
    glViewport(0, 0, 2, 2);
    use_assembly_program(GL_FRAGMENT_PROGRAM_ARB, "!!ARBfp1.0 MOV result.color, {0, 1, 0, 1}; END");
    source = long_source("!!ARBfp1.0 TEMP t; MOV t, {1, 0, 0, 1};",
                         "MAD t, program.env[0], fragment.position, t; # %d\n", "MOV result.color, t; END");
    starve(load_assembly, check_the_assembly_is_green);
    check_paints(RED);
}

static void name_variables(void) {
    glBindAttribLocation(program, 1, source);
    glLinkProgram(program);
}

TEST(a_long_name_that_finds_no_memory_leaves_the_program) {
    start_green();
    source = memset(calloc(MEGABYTE + 1, 1), 'n', MEGABYTE);
    starve(name_variables, check_the_program_is_green);
}

static void draw(void) {
    for (int i = 0; i < 20; i++) {
        glUniform1i(uniform("i"), i);
        fill_viewport(0);
    }
    glFinish();
}

/* Each amount of room meets a new executable, whose first draw asks for registers, uniforms and code. */
TEST_WITHOUT_CONTEXT(a_first_draw_that_finds_no_memory_is_right_or_gives_an_error) {
    setenv("RELICGL_JIT", "eager", true);
    context_make_current(context_create(NULL));
    glViewport(0, 0, 2, 2);
    program = new_program(NULL, long_glsl());
    int errors = 0, successes = 0;
    for (size_t room = 0; room < MOST_MEGABYTES * MEGABYTE; room += room / 2 + 20000) {
        describe_case("with %zu bytes", room);
        link_and_use(program);
        clear_all();
        GLenum error = with_room(room, draw);
        CHECK(error == GL_OUT_OF_MEMORY || (error == GL_NO_ERROR && pixel_at(1, 1) == RED));
        ++*(error ? &errors : &successes);
        check_paints(RED);
    }
    CHECK(errors > 0 && successes > 0);
}

TEST_WITHOUT_CONTEXT(programs_come_and_go_in_flat_memory) {
    char text[200];
    double settled = 0;
    setenv("RELICGL_JIT", "eager", true);
    context_make_current(context_create(NULL));
    glViewport(0, 0, 2, 2);
    for (int round = 0; round < 10000; round++) {
        sprintf(text, "uniform float u%d; void main() { gl_FragColor = gl_FragCoord * u%d + %d.0; }", round, round,
                round);
        GLuint linked = use_program(PASS_POSITION, text);
        fill_viewport(0);
        glDeleteProgram(linked);
        glUseProgram(0);
        sprintf(text, "!!ARBfp1.0 MUL result.color, fragment.position, %d; END", round);
        GLuint loaded = use_assembly_program(GL_FRAGMENT_PROGRAM_ARB, text);
        fill_viewport(0);
        glDeleteProgramsARB(1, &loaded);
        glDeleteSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
        if (round == 500) settled = peak_megabytes();
    }
    CHECK_GROWTH(settled, 1);
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
}
