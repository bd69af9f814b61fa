"""PyOpenGL, on the platform that the argument names: glx, egl or osmesa."""

import ctypes
import importlib
import os
import sys

SIZE = 64
PLATFORM = os.environ["PYOPENGL_PLATFORM"] = sys.argv[1]
GL = importlib.import_module("OpenGL.GL")


def start_glx() -> object:
    glut = importlib.import_module("OpenGL.GLUT")
    glut.glutInit()
    glut.glutInitDisplayMode(glut.GLUT_RGBA | glut.GLUT_DOUBLE)
    glut.glutInitWindowSize(SIZE, SIZE)
    return glut.glutCreateWindow(b"PyOpenGL")


def start_egl() -> object:
    egl = importlib.import_module("OpenGL.EGL")
    display, config, count = egl.eglGetDisplay(egl.EGL_DEFAULT_DISPLAY), egl.EGLConfig(), egl.EGLint()
    egl.eglInitialize(display, None, None)
    wanted = [egl.EGL_SURFACE_TYPE, egl.EGL_PBUFFER_BIT, egl.EGL_RENDERABLE_TYPE, egl.EGL_OPENGL_BIT, egl.EGL_NONE]
    egl.eglChooseConfig(display, wanted, ctypes.pointer(config), 1, ctypes.pointer(count))
    egl.eglBindAPI(egl.EGL_OPENGL_API)
    surface = egl.eglCreatePbufferSurface(display, config, [egl.EGL_WIDTH, SIZE, egl.EGL_HEIGHT, SIZE, egl.EGL_NONE])
    return egl.eglMakeCurrent(display, surface, surface, egl.eglCreateContext(display, config, None, None))


def start_osmesa() -> object:
    osmesa = importlib.import_module("OpenGL.osmesa")
    image = (ctypes.c_ubyte * (SIZE * SIZE * 4))()
    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    assert osmesa.OSMesaMakeCurrent(context, image, GL.GL_UNSIGNED_BYTE, SIZE, SIZE)
    return image


def pixel(x: int, y: int) -> bytes:
    return bytes(GL.glReadPixels(x, y, 1, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE))[:3]


def main() -> None:
    target = {"glx": start_glx, "egl": start_egl, "osmesa": start_osmesa}[PLATFORM]()
    assert target
    assert GL.glGetString(GL.GL_RENDERER).startswith(b"relicgl")
    GL.glClearColor(0, 0, 1, 1)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT)
    GL.glColor3f(1, 0, 0)
    GL.glRectf(-1, -1, 0, 0)
    assert pixel(0, 0) == b"\xff\0\0"
    assert pixel(0, SIZE - 1) == b"\0\0\xff"


if __name__ == "__main__":
    main()
