"""Ten times the work must take about ten times the instructions and the memory, beyond those of starting up."""

import os
import re
import subprocess
import sys

COUNTS = {"programs": 50, "uniforms": 1600, "instances": 10_000, "draws": 5_000}
MOST_RATIO = 13
# Two huge pages, which come and go with the addresses that the system chooses.
MEMORY_NOISE_KB = 4096
COUNTER = ["valgrind", "--tool=cachegrind", "--cache-sim=no", f"--cachegrind-out-file={os.devnull}"]


def cost(program: str, workload: str, count: int) -> tuple[int, int]:
    """The instructions, and the kilobytes."""
    command, settings = [program, workload, str(count)], os.environ | {"RELICGL_THREADS": "1"}
    report = subprocess.run(COUNTER + command, env=settings, check=True, capture_output=True, text=True).stderr
    instructions = re.findall(r"I +refs: +([\d,]+)", report)[0].replace(",", "")
    return int(instructions), int(subprocess.check_output(command, env=settings))


def scales(program: str, workload: str, count: int) -> bool:
    start, *costs = (cost(program, workload, it) for it in [1, count, 10 * count])
    (work, memory), (more_work, more_memory) = ((it[0] - start[0], max(it[1] - start[1], 0)) for it in costs)
    ratio = more_work / work
    print(f"{count} to {10 * count} {workload}: {ratio:.1f} times the instructions, {memory} to {more_memory} KB")
    return ratio <= MOST_RATIO and more_memory <= MOST_RATIO * memory + MEMORY_NOISE_KB


if __name__ == "__main__":
    outcomes = [scales(sys.argv[1], workload, count) for workload, count in COUNTS.items()]
    sys.exit(not all(outcomes))
