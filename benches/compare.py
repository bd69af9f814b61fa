"""Times each workload on relicgl and on Mesa's llvmpipe, compares their pictures, and prints Markdown tables."""

import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from chart import bar_chart, ratio_text

# Two sound rasterisers differ in the last bits of a colour, and in a few pixels along edges.
STEPS_ALLOWED = 8
SHARE_ALLOWED = 0.03
START_UP_RUNS = 7
START_UP_SIZE = ("320", "240")
# These run only when they are named.
SLOW_GROUPS = {"layouts"}


@dataclass
class Run:
    """One workload on one library."""

    renderer: str
    supported: bool
    seconds: float
    memcpy_seconds: float
    peak_kilobytes: int
    process_seconds: float
    picture: bytes


@dataclass
class Row:
    """One workload on both libraries."""

    group: str
    name: str
    ours: Run
    theirs: Run

    @property
    def speed_up(self) -> float:
        return self.theirs.seconds / self.ours.seconds

    @property
    def share_differing(self) -> float:
        # A stride that shares no factor with any pixel size visits every component.
        ours, theirs = self.ours.picture[::7], self.theirs.picture[::7]
        return sum(abs(a - b) > STEPS_ALLOWED for a, b in zip(ours, theirs, strict=True)) / len(ours)


@dataclass
class Library:
    renderer: str
    folder: Path | None
    """Where its libOSMesa.so.8 is, unless that is the system's."""


def run_once(program: Path, name: str, size: tuple[str, ...], library: Library) -> Run:
    environment = {key: value for key, value in os.environ.items() if key != "LD_LIBRARY_PATH"}
    if library.folder:
        environment["LD_LIBRARY_PATH"] = str(library.folder)
    with tempfile.NamedTemporaryFile() as picture:
        start = time.perf_counter()
        result = subprocess.run(
            [program, name, *size, picture.name], env=environment, stdout=subprocess.PIPE, check=False
        )
        elapsed = time.perf_counter() - start
        if result.returncode != 0:
            sys.exit(f"{name} failed on {library.renderer} with status {result.returncode}")
        run = Run(**json.loads(result.stdout), process_seconds=elapsed, picture=picture.read())
    if library.renderer not in run.renderer:
        sys.exit(f"{name} ran on the wrong library: {run.renderer}")
    if library.renderer == "relicgl" and not run.supported:
        sys.exit(f"{name} raised a GL error on relicgl")
    return run


def measure(program: Path, group: str, name: str, size: tuple[str, ...], library: Library) -> Run:
    """A start-up is the whole life of a process that draws one small frame; the others time their own frames."""
    if group != "start":
        return run_once(program, name, size, library)
    runs = [run_once(program, name, START_UP_SIZE, library) for _ in range(START_UP_RUNS)]
    runs[0].seconds = statistics.median(run.process_seconds for run in runs)
    return runs[0]


def compare(program: Path, group: str, name: str, size: tuple[str, ...], both: list[Library], rounds: int) -> Row:
    """The libraries take turns, and each keeps its quickest run: other load on the machine can only slow one."""
    turns = [[measure(program, group, name, size, library) for library in both] for _ in range(rounds)]
    return Row(group, name, *(min(runs, key=lambda run: run.seconds) for runs in zip(*turns, strict=True)))


def print_group(group: str, rows: list[Row]) -> bool:
    """Prints the group's table, and says whether all its pictures agree."""
    agree = True
    cost = "memory, MB" if group == "start" else "memcpys"
    print(f"\n| {group} | relicgl, ms | llvmpipe, ms | speed-up | {cost} | picture |")
    print("| --- | ---: | ---: | ---: | ---: | --- |")
    for row in rows:
        if group == "start":
            cost = f"{row.ours.peak_kilobytes / 1024:.1f} against {row.theirs.peak_kilobytes / 1024:.1f}"
        else:
            cost = f"{row.ours.seconds / row.ours.memcpy_seconds:.1f}"
        theirs, speed_up, verdict = "lacks it", "", ""
        if row.theirs.supported:
            share = row.share_differing
            agree &= share <= SHARE_ALLOWED
            theirs, speed_up = f"{row.theirs.seconds * 1e3:.2f}", ratio_text(row.speed_up)
            verdict = "agrees" if share <= SHARE_ALLOWED else f"**{share:.0%} differs**"
        print(f"| {row.name} | {row.ours.seconds * 1e3:.2f} | {theirs} | {speed_up} | {cost} | {verdict} |")
    ratios = [row.speed_up for row in rows if row.theirs.supported]
    if len(ratios) > 1:
        print(f"| **geometric mean** | | | **{math.prod(ratios) ** (1 / len(ratios)):.1f}x** | | |", flush=True)
    return agree


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the built workloads")
    parser.add_argument("folder", type=Path, help="the folder with relicgl's libOSMesa.so.8")
    parser.add_argument("--size", default="1920x1080", metavar="WxH")
    parser.add_argument("--only", nargs="*", default=[], metavar="NAME", help="groups or workloads")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="write the speed-ups as a bar chart")
    parser.add_argument("--peer", type=Path, metavar="FOLDER", help="another Mesa than the system's")
    parser.add_argument("--rounds", type=int, default=1, help="runs of each workload, of which the quickest counts")
    options = parser.parse_args()

    size = tuple(options.size.split("x"))
    if len(size) != 2 or not all(side.isdigit() for side in size):
        parser.error(f"the size must be WIDTHxHEIGHT, not {options.size}")
    if options.rounds < 1:
        parser.error("there must be at least one round")
    known = [line.split() for line in subprocess.check_output([options.program], text=True).splitlines()]
    if unknown := set(options.only).difference(*known):
        parser.error(f"no such group or workload: {', '.join(sorted(unknown))}")
    wanted = set(options.only) or {group for group, _ in known} - SLOW_GROUPS
    chosen = [pair for pair in known if set(pair) & wanted]

    title = f"{options.size}, {len(os.sched_getaffinity(0))} cores"
    print(f"Median time of a frame at {title}. A memcpy is of one RGBA frame.")
    agree, bars = True, []
    both = [Library("relicgl", options.folder), Library("llvmpipe", options.peer)]
    for group in dict.fromkeys(group for group, _ in chosen):
        rows = [
            compare(options.program, group, name, size, both, options.rounds)
            for its_group, name in chosen
            if its_group == group
        ]
        agree &= print_group(group, rows)
        bars += [(group, row.name, row.speed_up) for row in rows if row.theirs.supported]
    if options.chart:
        options.chart.write_text(bar_chart(f"relicgl's speed over llvmpipe's ({title})", bars))
    if not agree:
        sys.exit("some pictures differ")


if __name__ == "__main__":
    main()
