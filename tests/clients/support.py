"""What the client tests share: the built files, the ways of loading the library, and running a program."""

import contextlib
import os
import select
import socket
import socketserver
import subprocess
import threading
import unittest
from collections.abc import Iterator
from pathlib import Path

DIST = Path(os.environ["DIST"])
PROGRAMS = Path(os.environ["PROGRAMS"])
LAUNCHER = DIST / "bin/relicgl"
LIBRARY = DIST / "lib/libGL.so.1"

BY_PATH = {"LD_LIBRARY_PATH": str(LIBRARY.parent)}
BY_PRELOAD = {"LD_PRELOAD": str(LIBRARY)}

X_TCP_PORT = 6000
FIRST_RELAY_DISPLAY = 1000


class ProgramTest(unittest.TestCase):
    def run_program(self, *command: str | Path, status: int = 0, **settings: str) -> subprocess.CompletedProcess[str]:
        """Runs a command with no display or library but those in `settings`, and checks its exit status."""
        inherited = {name: os.environ[name] for name in ("PATH", "HOME") if name in os.environ}
        finished = subprocess.run(
            command, env=inherited | settings, capture_output=True, text=True, timeout=60, check=False
        )
        self.assertEqual(finished.returncode, status, finished.stderr)
        return finished

    def cases(self, program: str) -> list[str]:
        names = self.run_program(PROGRAMS / program, status=0, **BY_PATH).stdout.split()
        self.assertTrue(names)
        return names

    def run_cases(self, program: str, names: list[str], **settings: str) -> None:
        """Each must pass, and the library must print nothing."""
        for name in names:
            with self.subTest(program=program, case=name):
                self.assertEqual(self.run_program(PROGRAMS / program, name, status=0, **settings).stderr, "")


@contextlib.contextmanager
def forwarded(display: str, family: socket.AddressFamily) -> Iterator[str]:
    """Relays a display as `ssh -X` does, from a loopback port or a local socket. Bytes pass; descriptors do not."""

    class Relay(socketserver.BaseRequestHandler):
        def handle(self) -> None:
            with socket.socket(socket.AF_UNIX) as server, contextlib.suppress(ConnectionError):
                server.connect(f"/tmp/.X11-unix/X{display[1:]}")
                peers = {server: self.request, self.request: server}
                while data := (source := select.select(list(peers), [], [])[0][0]).recv(1 << 16):
                    peers[source].sendall(data)

    relay: socketserver.BaseServer
    if family == socket.AF_UNIX:
        number = FIRST_RELAY_DISPLAY + os.getpid() % 10000
        relay, name = socketserver.ThreadingUnixStreamServer(f"\0/tmp/.X11-unix/X{number}", Relay), f":{number}"
    else:
        relay = tcp = socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay)
        name = f"127.0.0.1:{tcp.server_address[1] - X_TCP_PORT}"
    with relay:
        threading.Thread(target=relay.serve_forever).start()
        try:
            yield name
        finally:
            relay.shutdown()
