"""Python's renderers, with no X server and with Mesa's drivers hidden."""

import os
from pathlib import Path

from support import BY_PATH, PROGRAMS, ProgramTest

SETTINGS = BY_PATH | {"LIBGL_DRIVERS_PATH": os.devnull}


def script(name: str) -> list[str | Path]:
    return [PROGRAMS / "python/bin/python", "-B", Path(__file__).with_name(name)]


class MuJoCo(ProgramTest):
    def test_through_osmesa(self) -> None:
        self.assertEqual(self.run_program(*script("mujoco_frame.py"), MUJOCO_GL="osmesa", **SETTINGS).stderr, "")

    def test_through_egl(self) -> None:
        self.assertEqual(self.run_program(*script("mujoco_frame.py"), MUJOCO_GL="egl", **SETTINGS).stderr, "")


class Vtk(ProgramTest):
    def test_through_egl_and_osmesa(self) -> None:
        for window in ["vtkEGLRenderWindow", "vtkOSOpenGLRenderWindow"]:
            with self.subTest(window):
                self.run_program(*script("vtk_frame.py"), VTK_DEFAULT_OPENGL_WINDOW=window, **SETTINGS)
