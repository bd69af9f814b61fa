"""Threads that end, or are cancelled, while they draw to a window."""

from support import BY_PATH, ProgramTest
from x_server import x_server


class Threads(ProgramTest):
    def test_thread_endings(self) -> None:
        for options in [[], ["-extension", "MIT-SHM"]]:
            with x_server(*options) as display:
                self.run_cases("thread_endings", self.cases("thread_endings"), DISPLAY=display, **BY_PATH)
