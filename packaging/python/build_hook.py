"""Puts the library and the launcher into the wheel.

`make wheel` names a portable build and its tag in RELICGL_WHEEL_DIST and RELICGL_WHEEL_TAG. Without them, as under
`pip install`, this builds for the machine that it runs on.
"""

from __future__ import annotations

import os
import platform
import shlex
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LIBRARY = "libGL.so.1"


def make_forwarder(path: Path, library: Path) -> None:
    """A wheel holds no links. Under each other name it has an empty library that needs the real one."""
    linker = [*shlex.split(os.environ.get("CC", "cc")), "-shared", "-nostdlib", "-s", "-o", str(path)]
    flags = f"-Wl,-soname,{path.name},-rpath,$ORIGIN,--no-as-needed"
    subprocess.run([*linker, flags, "-xc", os.devnull, "-xnone", str(library)], check=True)


class Hook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if "RELICGL_WHEEL_DIST" not in os.environ:
            subprocess.run(["make", "-C", root], check=True)
        dist = root / os.environ.get("RELICGL_WHEEL_DIST", "target/dist")
        forwarders = root / "target/forwarders"
        forwarders.mkdir(exist_ok=True)

        files = {dist / "bin/relicgl": "bin", dist / "lib" / LIBRARY: "lib"}
        for link in filter(Path.is_symlink, (dist / "lib").iterdir()):
            make_forwarder(forwarders / link.name, dist / "lib" / LIBRARY)
            files[forwarders / link.name] = "lib"
        for path, folder in files.items():
            build_data["force_include"][str(path)] = f"relicgl/{folder}/{path.name}"
        build_data["tag"] = "py3-none-" + os.environ.get("RELICGL_WHEEL_TAG", f"linux_{platform.machine()}")
        build_data["pure_python"] = False
