/* A DLL that leaves relicgl's workers busy, and that still calls OpenGL while the process exits. */
#include <windows.h>

#include <GL/gl.h>

/* Uses the context that a thread gets for the asking. */
__declspec(dllexport) BOOL start_drawing(void) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int i = 0; i < 2000; i++) {
        glColor4ub(i, 0, 0, 100);
        glShadeModel(i % 2 ? GL_FLAT : GL_SMOOTH);
        glRectf(-1, -1, 1, 1);
    }
    return glIsEnabled(GL_BLEND);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD event, void *process_is_exiting) {
    (void)module;
    if (event == DLL_PROCESS_DETACH && process_is_exiting) {
        glFinish();
        wglMakeCurrent(NULL, NULL);
    }
    return TRUE;
}
