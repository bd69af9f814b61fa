"""GLX and EGL on each kind of X server and connection."""

import socket

from support import BY_PATH, LAUNCHER, PROGRAMS, ProgramTest, forwarded
from x_server import x_server


class WindowSystems(ProgramTest):
    def check_drawing(self, display: str) -> None:
        self.run_cases("glx_drawing", self.cases("glx_drawing"), DISPLAY=display, **BY_PATH)
        on_x11 = [name for name in self.cases("egl") if not name.startswith("headless")]
        self.run_cases("egl", on_x11, DISPLAY=display, **BY_PATH)

    def check_all(self, display: str) -> None:
        self.check_drawing(display)
        self.run_cases("glx_objects", self.cases("glx_objects"), DISPLAY=display, **BY_PATH)
        report = self.run_program(LAUNCHER, "glxinfo", DISPLAY=display).stdout
        self.assertIn("OpenGL renderer string: relicgl", report)

    def test_usual_server(self) -> None:
        with x_server() as display:
            self.check_all(display)

    def test_server_without_glx(self) -> None:
        with x_server("-extension", "GLX") as display:
            self.check_all(display)

    def test_16_bit_screen(self) -> None:
        with x_server(depth=16) as display:
            self.check_all(display)

    def test_8_bit_screen(self) -> None:
        for options in [[], ["-extension", "GLX", "-extension", "MIT-SHM"]]:
            with x_server(*options, depth=8) as display:
                self.run_program(LAUNCHER, PROGRAMS / "glx_index", DISPLAY=display)

    def test_server_without_shared_memory(self) -> None:
        with x_server("-extension", "MIT-SHM") as display:
            self.check_drawing(display)

    def test_shared_memory_refused(self) -> None:
        with x_server() as display, forwarded(display, socket.AF_UNIX) as relayed:
            self.check_drawing(relayed)

    def test_connection_over_tcp(self) -> None:
        with x_server() as display, forwarded(display, socket.AF_INET) as remote:
            self.check_drawing(remote)

    def test_no_server(self) -> None:
        self.run_cases("egl", [name for name in self.cases("egl") if name.startswith("headless")], **BY_PATH)

    def test_linked_with_our_headers(self) -> None:
        with x_server() as display:
            self.run_program(PROGRAMS / "linked", "scene", DISPLAY=display)
