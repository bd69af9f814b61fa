"""A private X server, for the checks that need one."""

import contextlib
import subprocess
from collections.abc import Iterator


@contextlib.contextmanager
def x_server(*options: str, depth: int = 24) -> Iterator[str]:
    """Runs Xvfb on a free display, and yields the display's name."""
    screen = ["-screen", "0", f"1280x1024x{depth}"]
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", *screen, *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            if not number:
                raise RuntimeError(f"{' '.join(command)} did not start")
            yield f":{number}"
        finally:
            server.terminate()
