"""MuJoCo, with no X server."""

from pathlib import Path

from support import BY_PATH, PROGRAMS, ProgramTest

COMMAND = [PROGRAMS / "mujoco/bin/python", "-B", Path(__file__).with_name("mujoco_frame.py")]


class MuJoCo(ProgramTest):
    def test_through_osmesa(self) -> None:
        self.assertEqual(self.run_program(*COMMAND, MUJOCO_GL="osmesa", **BY_PATH).stderr, "")

    def test_through_egl(self) -> None:
        self.assertEqual(self.run_program(*COMMAND, MUJOCO_GL="egl", **BY_PATH).stderr, "")
