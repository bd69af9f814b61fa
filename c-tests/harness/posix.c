/* The platform layer on POSIX: OSMesa contexts, and a process for each test. */
#include "harness.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TIME_LIMIT_SECONDS = 120 };

struct Context {
    OSMesaContext handle;
    uint32_t pixels[SIDE * SIDE];
};

static _Thread_local Context *current;

static void require(bool succeeded, const char *what) {
    if (succeeded) return;
    printf("  %s failed\n", what);
    exit(EXIT_FAILURE);
}

Context *context_create(Context *share) {
    Context *context = calloc(1, sizeof *context);
    require(context, "calloc");
    context->handle = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 16, share ? share->handle : NULL);
    require(context->handle, "OSMesaCreateContextExt");
    return context;
}

Context *context_create_core(void) {
    Context *context = context_create(NULL);
    OSMesaDestroyContext(context->handle);
    context->handle = OSMesaCreateContextAttribs(INTS(OSMESA_DEPTH_BITS, 24, OSMESA_STENCIL_BITS, 8, OSMESA_PROFILE,
                                                      OSMESA_CORE_PROFILE, OSMESA_CONTEXT_MAJOR_VERSION, 3,
                                                      OSMESA_CONTEXT_MINOR_VERSION, 3, 0),
                                                 NULL);
    require(context->handle, "OSMesaCreateContextAttribs");
    return context;
}

void context_make_current(Context *context) {
    current = context;
    require(context ? OSMesaMakeCurrent(context->handle, context->pixels, GL_UNSIGNED_BYTE, SIDE, SIDE)
                    : OSMesaMakeCurrent(NULL, NULL, 0, 0, 0),
            "OSMesaMakeCurrent");
}

Context *context_current(void) { return current; }

void context_destroy(Context *context) {
    OSMesaDestroyContext(context->handle);
    free(context);
}

void *allocate_guarded(size_t size, GuardSide side) {
    size_t page = sysconf(_SC_PAGESIZE), usable = (size + page - 1) / page * page;
    char *start = mmap(NULL, usable + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    require(start != MAP_FAILED && mprotect(start + page, usable, PROT_READ | PROT_WRITE) == 0, "mmap");
    return start + page + (side == GUARD_AFTER ? usable - size : 0);
}

static void (*thread_body)(int);

static void *start_thread(void *index) {
    thread_body((intptr_t)index);
    return NULL;
}

void run_on_threads(int count, void (*body)(int index)) {
    pthread_t threads[MAX_THREADS];
    thread_body = body;
    for (intptr_t i = 0; i < count; i++)
        require(!pthread_create(&threads[i], NULL, start_thread, (void *)i), "a thread");
    for (int i = 0; i < count; i++) pthread_join(threads[i], NULL);
}

/* This process never calls the library itself, so each child meets it as a new program does. */
bool run_isolated(const Test *test) {
    pid_t child = fork();
    require(child >= 0, "fork");
    if (child == 0) {
        alarm(TIME_LIMIT_SECONDS);
        exit(run_test(test) ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    int status;
    require(waitpid(child, &status, 0) == child, "waitpid");
    if (WIFSIGNALED(status)) printf("  %s\n", strsignal(WTERMSIG(status)));
    return status == 0;
}
