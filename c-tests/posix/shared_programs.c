/* Threads use and change the same programs, buffers and syncs, with no lock of their own. `make test-races` runs this
 * under ThreadSanitizer. Every version of every object paints green, so each draw must. */
#include "shaders.h"

#include <stdatomic.h>

enum { THREADS = 4, ROUNDS = 150, LARGE = 512 };
enum { BLOCK = 1, SPARE = 2, CORNERS = 3, ASSEMBLY = 1 };

static const GLfloat green[] = {0, 1, 0, 1}, corners[] = {-1, -1, 3, -1, -1, 3};
static const char VERTEX[] = GLSL(
    140, in vec4 corner; void main() { gl_Position = corner; });
static const char FRAGMENT[] = GLSL(
    140, uniform Block { vec4 color; }; uniform float one = 1.0; out vec4 result; void main() {
        result = color;
        for (int i = 0; i < int(gl_FragCoord.x) % 3; i++) result *= one;
    });
static const char IN_ASSEMBLY[] = "!!ARBfp1.0 ADD result.color, program.local[0], {0, 1, 0, 1}; END";

static Context *owner;
static GLuint program, shader;
static _Atomic(GLsync) last_sync;

static void set_uniforms(void) {
    glUniform1f(glGetUniformLocation(program, "one"), 1);
    glUniformBlockBinding(program, 0, 0);
}

static void rebuild(void) {
    glShaderSource(shader, 1, &(const char *){FRAGMENT}, NULL);
    glCompileShader(shader);
    glLinkProgram(program);
}

static void inspect(void) {
    char name[20];
    glValidateProgram(program);
    glGetActiveUniformBlockName(program, 0, sizeof name, NULL, name);
    CHECK(strcmp(name, "Block") == 0 && program_parameter(program, GL_LINK_STATUS));
}

static void use_a_program_that_is_deleted(void) {
    GLuint own = new_program(VERTEX, NULL);
    glAttachShader(own, shader);
    glDeleteProgram(link_and_use(own));
}

static void use_assembly(void) {
    glUseProgram(0);
    glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(IN_ASSEMBLY), IN_ASSEMBLY);
    glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 0, 0, 0, 0, 0);
}

static void define_buffers(void) {
    glBufferData(GL_UNIFORM_BUFFER, sizeof green, green, GL_STREAM_DRAW);
    glBufferData(GL_COPY_READ_BUFFER, sizeof green, green, GL_STREAM_COPY);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STREAM_DRAW);
}

static void update_buffers(void) {
    glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof corners, corners);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_UNIFORM_BUFFER, 0, 0, sizeof green);
    glCopyBufferSubData(GL_UNIFORM_BUFFER, GL_COPY_READ_BUFFER, 0, 0, sizeof green);
}

/* Waits for the sync that some thread made last, and deletes it. */
static void pass_a_sync(void) {
    GLsync theirs = atomic_exchange(&last_sync, glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    GLenum outcome = glClientWaitSync(theirs, GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
    CHECK(outcome == GL_ALREADY_SIGNALED || outcome == GL_CONDITION_SATISFIED);
    glDeleteSync(theirs);
}

static void (*const USES[])(void) = {
    set_uniforms, rebuild,        inspect,        use_a_program_that_is_deleted,
    use_assembly, define_buffers, update_buffers, pass_a_sync,
};

static void bind_objects(void) {
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, BLOCK);
    glBindBuffer(GL_COPY_READ_BUFFER, SPARE);
    glBindBuffer(GL_ARRAY_BUFFER, CORNERS);
    glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, NULL);
    glEnableVertexAttribArray(0);
    glBindProgramARB(GL_FRAGMENT_PROGRAM_ARB, ASSEMBLY);
    glEnable(GL_FRAGMENT_PROGRAM_ARB);
}

static void use_at_random(int index) {
    GLuint target[2];
    unsigned seed = index;
    Context *context = context_create(owner);
    context_make_current(context);
    bind_objects();
    glGenFramebuffers(1, &target[0]), glGenRenderbuffers(1, &target[1]);
    glBindFramebuffer(GL_FRAMEBUFFER, target[0]), glBindRenderbuffer(GL_RENDERBUFFER, target[1]);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, LARGE, LARGE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, target[1]);
    for (int round = 0; round < ROUNDS; round++) {
        /* A large draw brings in the workers, and makes generating code pay. */
        int side = rand_r(&seed) % 32 ? 8 : LARGE;
        glViewport(0, 0, side, side);
        glClear(GL_COLOR_BUFFER_BIT);
        glUseProgram(program);
        for (int draw = 0; draw < 2; draw++) {
            if (draw == 0 || get_integer(GL_CURRENT_PROGRAM) == (GLint)program) USES[rand_r(&seed) % COUNT(USES)]();
            glDrawArrays(GL_TRIANGLES, 0, 3);
        }
        CHECK_PIXEL(side - 1, side - 1, GREEN);
    }
    CHECK_EQUAL(glGetError(), GL_NO_ERROR);
    context_destroy(context);
}

TEST(threads_share_programs_buffers_and_syncs) {
    owner = context_current();
    bind_objects();
    define_buffers();
    shader = new_shader(GL_FRAGMENT_SHADER, FRAGMENT);
    program = new_program(VERTEX, NULL);
    glAttachShader(program, shader);
    link_and_use(program);
    use_assembly();
    last_sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    run_on_threads(THREADS, use_at_random);
}
