/* Unloads opengl32.dll, and then exits, each while its workers are drawing. A fault is a crash or a hang. */
#include <stdio.h>
#include <windows.h>

static HMODULE load_and_draw(void) {
    HMODULE module = LoadLibraryA("busy.dll");
    BOOL (*start_drawing)(void) = (void *)GetProcAddress(module, "start_drawing");
    if (!start_drawing || !start_drawing()) {
        puts("lifetime: busy.dll does not draw");
        ExitProcess(1);
    }
    return module;
}

int main(void) {
    SetEnvironmentVariableA("RELICGL_THREADS", "4");
    FreeLibrary(load_and_draw());
    Sleep(100);
    if (GetModuleHandleA("busy.dll") || !GetModuleHandleA("opengl32.dll")) {
        puts("lifetime: opengl32.dll alone should have stayed loaded");
        return 1;
    }
    load_and_draw();
    Sleep(10);
    return 0;
}
