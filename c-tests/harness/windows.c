/* The platform layer on Windows: WGL contexts, each on a hidden window. All tests share one process. */
#include "harness.h"

#include <GL/wglext.h>

enum { TIME_LIMIT_SECONDS = 120 };

struct Context {
    HWND window;
    HDC device;
    HGLRC handle;
};

static _Thread_local Context *current;

static void require(bool succeeded, const char *what) {
    if (succeeded) return;
    printf("  %s failed with error %lu\n", what, GetLastError());
    exit(EXIT_FAILURE);
}

void *load_function(const char *name) {
    PROC function = wglGetProcAddress(name);
    require(function, name);
    return (void *)function;
}

Context *context_create(Context *share) {
    static const PIXELFORMATDESCRIPTOR wanted = {
        .nSize = sizeof wanted,
        .nVersion = 1,
        .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL,
        .cColorBits = 24,
        .cAlphaBits = 8,
        .iPixelType = PFD_TYPE_RGBA,
        .cAccumBits = 64,
        .cDepthBits = 24,
        .cStencilBits = 8,
    };
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "c-tests"});
    Context *context = calloc(1, sizeof *context);
    require(context, "calloc");
    context->window = CreateWindowA("c-tests", "", WS_POPUP, 0, 0, SIDE, SIDE, NULL, NULL, NULL, NULL);
    require(context->window, "CreateWindow");
    context->device = GetDC(context->window);
    require(SetPixelFormat(context->device, ChoosePixelFormat(context->device, &wanted), &wanted), "SetPixelFormat");
    context->handle = wglCreateContext(context->device);
    require(context->handle, "wglCreateContext");
    require(!share || wglShareLists(share->handle, context->handle), "wglShareLists");
    return context;
}

Context *context_create_core(void) {
    PFNWGLCREATECONTEXTATTRIBSARBPROC create = load_function("wglCreateContextAttribsARB");
    Context *context = context_create(NULL);
    wglDeleteContext(context->handle);
    context->handle =
        create(context->device, NULL, INTS(WGL_CONTEXT_MAJOR_VERSION_ARB, 3, WGL_CONTEXT_MINOR_VERSION_ARB, 3, 0));
    require(context->handle, "wglCreateContextAttribsARB");
    return context;
}

void context_make_current(Context *context) {
    current = context;
    require(context ? wglMakeCurrent(context->device, context->handle) : wglMakeCurrent(NULL, NULL), "wglMakeCurrent");
}

Context *context_current(void) { return current; }

void context_destroy(Context *context) {
    wglDeleteContext(context->handle);
    DestroyWindow(context->window);
    free(context);
}

void *allocate_guarded(size_t size, GuardSide side) {
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    size_t page = system.dwPageSize, usable = (size + page - 1) / page * page;
    char *start = VirtualAlloc(NULL, usable + 2 * page, MEM_RESERVE, PAGE_NOACCESS);
    require(start && VirtualAlloc(start + page, usable, MEM_COMMIT, PAGE_READWRITE), "VirtualAlloc");
    return start + page + (side == GUARD_AFTER ? usable - size : 0);
}

static void (*thread_body)(int);

static DWORD WINAPI start_thread(void *index) {
    thread_body((intptr_t)index);
    return 0;
}

void run_on_threads(int count, void (*body)(int index)) {
    HANDLE threads[MAX_THREADS];
    thread_body = body;
    for (intptr_t i = 0; i < count; i++) {
        threads[i] = CreateThread(NULL, 0, start_thread, (void *)i, 0, NULL);
        require(threads[i], "CreateThread");
    }
    WaitForMultipleObjects(count, threads, TRUE, INFINITE);
    for (int i = 0; i < count; i++) CloseHandle(threads[i]);
}

static void CALLBACK give_up(void *test, BOOLEAN unused) {
    (void)unused;
    printf("FAILED %s: %s does not end\n", ((const Test *)test)->file, ((const Test *)test)->name);
    TerminateProcess(GetCurrentProcess(), EXIT_FAILURE);
}

/* A hang ends the whole run, but is named. */
bool run_isolated(const Test *test) {
    HANDLE timer;
    require(CreateTimerQueueTimer(&timer, NULL, give_up, (void *)test, TIME_LIMIT_SECONDS * 1000, 0, 0), "a timer");
    bool passed = run_test(test);
    DeleteTimerQueueTimer(NULL, timer, INVALID_HANDLE_VALUE);
    return passed;
}
