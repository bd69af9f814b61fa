"""Programs on the usual toolkits, each by preload, by library path and by the launcher."""

import re
import subprocess
import sys
from pathlib import Path

from support import BY_PATH, BY_PRELOAD, LAUNCHER, LIBRARY, PROGRAMS, ProgramTest
from x_server import x_server

PYOPENGL = Path(__file__).with_name("pyopengl.py")


def exported_names(library: str | Path) -> set[str]:
    symbols = subprocess.check_output(["nm", "--dynamic", "--defined-only", library], text=True)
    return set(re.findall(r" T (e?gl\w+)", symbols))


class Toolkits(ProgramTest):
    def check(self, *command: str | Path, depth: int = 24, **settings: str) -> None:
        with x_server(depth=depth) as display:
            for launcher, way in [([], BY_PRELOAD), ([], BY_PATH), ([LAUNCHER], {})]:
                with self.subTest(way=launcher or way):
                    self.run_program(*launcher, *command, status=0, DISPLAY=display, **way, **settings)

    def test_freeglut(self) -> None:
        self.check(PROGRAMS / "freeglut")

    def test_freeglut_in_index_mode(self) -> None:
        self.check(PROGRAMS / "freeglut", "index", depth=8)

    def test_glfw(self) -> None:
        self.check(PROGRAMS / "glfw")

    def test_glfw_on_egl(self) -> None:
        self.check(PROGRAMS / "glfw", "egl")

    def test_sdl2(self) -> None:
        self.check(PROGRAMS / "sdl2")

    def test_sdl2_on_egl(self) -> None:
        self.check(PROGRAMS / "sdl2", depth=24, SDL_VIDEO_X11_FORCE_EGL="1")

    def test_sdl2_renderers(self) -> None:
        for driver in ["opengl", "opengles2"]:
            with self.subTest(driver):
                self.check(PROGRAMS / "sdl2", driver)

    def test_qt_opengl_widget(self) -> None:
        self.check(sys.executable, "-B", Path(__file__).with_name("qt_widget.py"))

    def test_opengl_es(self) -> None:
        self.check(PROGRAMS / "gles")
        self.run_program(PROGRAMS / "linked_gles")

    def test_fltk(self) -> None:
        self.check(PROGRAMS / "fltk")

    def test_glew(self) -> None:
        self.check(PROGRAMS / "glew")

    def test_epoxy(self) -> None:
        self.check(PROGRAMS / "epoxy")

    def test_glu(self) -> None:
        self.check(PROGRAMS / "glu")

    def test_linked_with_the_systems_egl(self) -> None:
        self.check(PROGRAMS / "egl", "window")

    def test_pyopengl(self) -> None:
        for platform in ["glx", "egl", "osmesa"]:
            with self.subTest(platform=platform):
                self.check(sys.executable, "-B", PYOPENGL, platform)

    def test_every_name_of_the_systems_libraries_resolves(self) -> None:
        ours = exported_names(LIBRARY)
        for name in ["libGL.so.1", "libGLX.so.0", "libOpenGL.so.0", "libEGL.so.1", "libGLESv2.so.2"]:
            theirs = exported_names(subprocess.check_output(["cc", f"-print-file-name={name}"], text=True).strip())
            self.assertTrue(theirs)
            self.assertEqual(theirs - ours, set(), name)
