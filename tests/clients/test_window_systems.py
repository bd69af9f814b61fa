"""GLX and EGL on each kind of X server and connection."""

import socket

from support import BY_PATH, LAUNCHER, PROGRAMS, ProgramTest, forwarded
from x_server import x_server

APIS = ["glx", "egl"]


class WindowSystems(ProgramTest):
    def check_drawing(self, display: str) -> None:
        self.run_cases("glx_drawing", self.cases("glx_drawing"), DISPLAY=display, **BY_PATH)
        on_x11 = [name for name in self.cases("egl") if not name.startswith("headless")]
        self.run_cases("egl", on_x11, DISPLAY=display, **BY_PATH)
        on_screen = [name for name in self.cases("on_screen") if not name.startswith("alone")]
        for api in APIS:
            self.run_cases("on_screen", on_screen, API=api, DISPLAY=display, **BY_PATH)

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

    def test_30_bit_screen(self) -> None:
        for options in [[], ["-extension", "MIT-SHM"]]:
            with x_server(*options, depth=30) as display:
                self.check_drawing(display)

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

    def test_only_changes_are_sent(self) -> None:
        # The old square and the new one touch at most six tiles of 16 x 16 pixels.
        most = 6 * 16 * 16 * 4 + 256
        with x_server("-extension", "MIT-SHM") as display:
            for api in APIS:
                run = self.run_program(
                    LAUNCHER, PROGRAMS / "on_screen", "alone_bytes_a_frame", API=api, DISPLAY=display
                )
                self.assertIn(int(run.stdout), range(16 * 16 * 4, most))

    def test_swaps_are_paced_only_on_request(self) -> None:
        for api in APIS:
            with x_server() as display:
                cases = ["alone_pacing", "alone_no_interval", "alone_pacing_on_a_slow_monitor"]
                self.run_cases("on_screen", cases, API=api, DISPLAY=display, **BY_PATH)
                unpaced = [LAUNCHER, "--no-vsync", PROGRAMS / "on_screen", "alone_longest_interval"]
                self.run_program(*unpaced, API=api, DISPLAY=display)

    def test_no_server(self) -> None:
        self.run_cases("egl", [name for name in self.cases("egl") if name.startswith("headless")], **BY_PATH)

    def test_linked_with_our_headers(self) -> None:
        with x_server() as display:
            self.run_program(PROGRAMS / "linked", "scene", DISPLAY=display)
