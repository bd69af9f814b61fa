/* The memory that generated code lives in, as the process sees it. Only x86-64 with AVX2 has any. */
#include "shaders.h"

#ifdef __x86_64__
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

/* The bytes of the mappings that have these permissions and no file or name. */
static size_t anonymous_bytes(const char *wanted) {
    char line[4200], permissions[5], name[2];
    size_t total = 0, start, end;
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps))
        if (sscanf(line, "%zx-%zx %4s %*s %*s %*s %1s", &start, &end, permissions, name) == 3)
            total += strcmp(permissions, wanted) == 0 ? end - start : 0;
    fclose(maps);
    return total;
}

static bool has_code(void) { return anonymous_bytes("r-xp") > 0; }

static void start_with(const char *switch_value) {
    setenv("RELICGL_JIT", switch_value, true);
    unsetenv("RELICGL_SIMD");
    unsetenv("RELICGL_SIZE");
}

/* Paints the number of steps that the Collatz sequence takes from the pixel's column, plus one. */
static GLuint use_collatz(void) {
    return use_program(NULL, GLSL(
        130, void main() {
            int steps = 0;
            for (int n = int(gl_FragCoord.x) + 1; n != 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            gl_FragColor = vec4(0.0, 0.0, 0.0, float(steps) / 255.0);
        }));
}

static bool draws_collatz(int width, int height) {
    GLubyte row[640];
    glViewport(0, 0, width, height);
    glClear(GL_COLOR_BUFFER_BIT);
    fill_viewport(0);
    read_plainly(0, height - 1, width, 1, GL_ALPHA, GL_UNSIGNED_BYTE, row);
    for (int x = 0; x < width; x++) {
        int steps = 0;
        for (int n = x + 1; n != 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
        if (row[x] != steps) return false;
    }
    return true;
}

TEST_WITHOUT_CONTEXT(code_is_generated_once_it_pays_and_is_never_writable) {
    start_with("1");
    fill_viewport(0);
    glFinish();
    use_collatz();
    CHECK(draws_collatz(2, 2) && !has_code());
    CHECK(draws_collatz(640, 100));
    CHECK_EQUAL(has_code(), __builtin_cpu_supports("avx2") != 0);
    CHECK_EQUAL(anonymous_bytes("rwxp"), 0);
}

TEST_WITHOUT_CONTEXT(code_is_freed_with_its_program) {
    start_with("eager");
    for (int round = 0; round < 50; round++) {
        GLuint program = use_collatz();
        CHECK(draws_collatz(20, 2));
        CHECK_EQUAL(has_code(), __builtin_cpu_supports("avx2") != 0);
        glUseProgram(0);
        glDeleteProgram(program);
        fill_viewport(0);
        glFinish();
        CHECK(!has_code());
    }
}

TEST_WITHOUT_CONTEXT(a_child_runs_its_parents_code_and_generates_its_own) {
    int status;
    start_with("eager");
    use_collatz();
    CHECK(draws_collatz(640, 100));
    pid_t child = fork();
    if (child == 0) {
        alarm(60);
        _exit(draws_collatz(640, 100) && use_collatz() && draws_collatz(640, 100) ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    CHECK(waitpid(child, &status, 0) == child && status == 0);
    CHECK(draws_collatz(640, 100));
}

TEST_WITHOUT_CONTEXT(the_environment_can_forbid_generated_code) {
    start_with("0");
    use_collatz();
    CHECK(draws_collatz(640, 100) && !has_code());
}

/* Makes `mprotect` fail in this process whenever it asks for executable pages, as systemd's
 * MemoryDenyWriteExecute does. */
static bool deny_execution(int error) {
    struct sock_filter steps[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 0, 3),
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[2])),
        BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, PROT_EXEC, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | error),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    struct sock_fprog filter = {COUNT(steps), steps};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
}

static void check_fallback(int error) {
    start_with("1");
    CHECK(deny_execution(error));
    use_collatz();
    CHECK(draws_collatz(640, 100) && !has_code());
}

TEST_WITHOUT_CONTEXT(shaders_are_interpreted_where_executable_memory_is_refused) { check_fallback(EPERM); }

TEST_WITHOUT_CONTEXT(shaders_are_interpreted_when_there_is_no_memory_for_code) { check_fallback(ENOMEM); }
#endif
