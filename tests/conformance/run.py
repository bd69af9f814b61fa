"""Runs piglit on a library: the tests in lists/, and those in its catalogue for what the library advertises.

It fails if a test in known-failures.txt passes, or if another does not. A skip is a failure, unless a test from the
catalogue says that it needs something that is not advertised; those are counted.
"""

import argparse
import contextlib
import os
import queue
import re
import shlex
import subprocess
import sys
import tempfile
import zlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import catalogue
from x_server import x_server

HERE = Path(__file__).resolve().parent
TIME_LIMIT_SECONDS = 120


class Outcome(NamedTuple):
    result: str
    output: str


def content_lines(path: Path) -> list[str]:
    return [line for line in path.read_text().splitlines() if line.strip() and not line.startswith("#")]


def known_failures() -> dict[str, str]:
    """Each command with its reason, which is given on indented lines below it."""
    reasons: dict[str, str] = {}
    command = ""
    for line in content_lines(HERE / "known-failures.txt"):
        if line[0].isspace():
            reasons[command] = f"{reasons[command]} {line.strip()}".strip()
        else:
            command = line
            reasons[command] = ""
    if unexplained := [command for command, reason in reasons.items() if not reason]:
        sys.exit(f"known-failures.txt gives no reason for: {', '.join(unexplained)}")
    return reasons


def find_piglit() -> Path:
    for program in Path("/usr/lib").glob("*/piglit/bin"):
        return program.parent
    sys.exit("piglit is not installed")


def run_test(command: str, piglit: Path, environment: dict[str, str]) -> Outcome:
    program, *arguments = shlex.split(command)
    arguments = [str(piglit / it) if it.startswith(("tests/", "generated_tests/")) else it for it in arguments]
    arguments = [str(piglit / "tests" / it) if it.startswith("spec/") else it for it in arguments]
    with tempfile.TemporaryDirectory() as folder:
        try:
            finished = subprocess.run(
                [str(piglit / "bin" / program), *arguments, *([] if "parsertest" in program else ["-auto"])],
                env=environment | {"PIGLIT_PLATFORM": "x11_egl" if "gles" in program else "glx"},
                cwd=folder,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                errors="replace",
                timeout=TIME_LIMIT_SECONDS,
                check=False,
            )
        except subprocess.TimeoutExpired:
            return Outcome("timeout", "")
    results = re.findall(r'^PIGLIT: \{"result": "(\w+)"', finished.stdout, re.MULTILINE)
    return Outcome(results[-1] if results and finished.returncode >= 0 else "crash", finished.stdout)


def run_all(commands: list[str], library: Path, jobs: int) -> dict[str, Outcome]:
    """Each job has a server of its own, since one test's window would cover another's."""
    piglit = find_piglit()
    environment = os.environ | {
        "LD_LIBRARY_PATH": str(library.resolve()),
        "PIGLIT_SOURCE_DIR": str(piglit),
    }
    displays: queue.SimpleQueue[str] = queue.SimpleQueue()

    def run_on_free_display(command: str) -> Outcome:
        display = displays.get()
        try:
            return run_test(command, piglit, environment | {"DISPLAY": display})
        finally:
            displays.put(display)

    with contextlib.ExitStack() as servers, ThreadPoolExecutor(jobs) as pool:
        for _ in range(jobs):
            displays.put(servers.enter_context(x_server()))
        return dict(zip(commands, pool.map(run_on_free_display, commands), strict=True))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the folder that holds libGL.so.1")
    parser.add_argument("--only", default="", metavar="REGEX", help="run the tests whose commands match")
    parser.add_argument("--one-in", type=int, default=1, metavar="N", help="run a fixed sample of the catalogue")
    parser.add_argument("--jobs", type=int, default=min(os.cpu_count() or 1, 8))
    options = parser.parse_args()
    if not (options.folder / "libGL.so.1").exists():
        sys.exit(f"{options.folder} holds no libGL.so.1")

    known = known_failures()
    listed = [command for path in sorted(HERE.glob("lists/*.txt")) for command in content_lines(path)]
    sample = [it for it in catalogue.commands(find_piglit()) if zlib.crc32(it.encode()) % options.one_in == 0]
    commands = [command for command in dict.fromkeys([*listed, *known, *sample]) if re.search(options.only, command)]
    outcomes = run_all(commands, options.folder, options.jobs)
    for command in set(outcomes) - {*listed, *known}:
        if outcomes[command].result == "skip" and catalogue.names_what_is_absent(outcomes[command].output):
            del outcomes[command]
    print(f"{len(commands) - len(outcomes)} tests need what is not advertised")

    surprises = {command: it for command, it in outcomes.items() if (it.result == "pass") == (command in known)}
    for command, (result, output) in surprises.items():
        if command in known:
            print(f"passes, but is in known-failures.txt: {command}")
        else:
            print(f"{result}: {command}", *output.splitlines()[-10:], sep="\n    ")
    passed = sum(outcome.result == "pass" for outcome in outcomes.values())
    expected = sum(command in known and command not in surprises for command in outcomes)
    print(f"{len(outcomes)} tests: {passed} pass, {expected} known failures, {len(surprises)} unexpected results")
    return int(bool(surprises) or not outcomes)


if __name__ == "__main__":
    sys.exit(main())
