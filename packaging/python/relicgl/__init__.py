"""Software OpenGL. Call `load()` before anything that renders is imported, or start Python as `relicgl python`."""

from __future__ import annotations

import ctypes
import os
import re
import sys
from pathlib import Path

__all__ = ["LIBRARY_FOLDER", "load"]

LIBRARY_FOLDER = Path(__file__).resolve().parent / "lib"
_OPENGL = re.compile(r"/.*/lib(?:E?GL|GLX|GLESv2|OpenGL|OSMesa)\.so[.\d]*$", re.MULTILINE)


def load() -> None:
    """Makes relicgl the OpenGL of this process, and of those that it starts. Calling it again does nothing.

    Raises `RuntimeError` if another OpenGL is loaded already, since that cannot be replaced.
    """
    mapped = set(_OPENGL.findall(Path("/proc/self/maps").read_text(errors="replace")))
    others = sorted(path for path in mapped if Path(path).parent != LIBRARY_FOLDER)
    if others:
        raise RuntimeError(
            f"another OpenGL is already loaded ({others[0]}): call relicgl.load() before importing anything that"
            " uses OpenGL, or start Python as `relicgl python`"
        )
    # The dynamic linker answers a request for any of these names with the library that it already has.
    for library in [LIBRARY_FOLDER / "libGL.so.1", *LIBRARY_FOLDER.iterdir()]:
        ctypes.CDLL(str(library), ctypes.RTLD_GLOBAL)
    search_path = os.environ.get("LD_LIBRARY_PATH", "").split(os.pathsep)
    os.environ["LD_LIBRARY_PATH"] = os.pathsep.join(dict.fromkeys(filter(None, [str(LIBRARY_FOLDER), *search_path])))


def main() -> None:
    """The `relicgl` command."""
    launcher = LIBRARY_FOLDER.parent / "bin" / "relicgl"
    os.execv(launcher, [str(launcher), *sys.argv[1:]])
