"""Finds, in piglit's own catalogue, the tests of the versions and extensions that the library has."""

import ast
import gzip
import re
import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

EXTENSION_TABLE = Path(__file__).resolve().parents[2] / "src/api/extensions.rs"
EXTENSIONS = {name.lower() for name in re.findall(r'"(GL_\w+)"', EXTENSION_TABLE.read_text())}
DESKTOP_VERSION, ES_VERSION, SAMPLES = 3.3, 3.0, 4

# The tests of OpenGL 1.x are in lists/.
VERSION_GROUPS = re.compile(r"!opengl (2\.[01]|3\.[0-3]|es [23]\.0)|glsl-(1\.[1-5]0|3\.30|es-[13]\.00)")
SHADER_FOLDERS = {"shaders", "glslparsertest", "asmparsertest"}


def is_our_group(name: str) -> bool:
    folder, _, rest = name.partition("@")
    group = rest.partition("@")[0]
    is_specified = VERSION_GROUPS.fullmatch(group) is not None or f"gl_{group}" in EXTENSIONS
    return folder in SHADER_FOLDERS or (folder == "spec" and is_specified)


def can_run(name: str, command: list[str], options: dict[str, Any]) -> bool:
    is_es = "gles" in command[0] or "gles" in options.get("api", "")
    version = max(options.get("api_version") or 0, options.get("shader_version") or 0)
    sample_counts = re.findall(r"(?:samples=|(?:multisample|msaa).*[ @])(\d+)\b", name)
    return (
        "gles1" not in command[0]
        and version <= (ES_VERSION if is_es else DESKTOP_VERSION)
        and all(extension.lower() in EXTENSIONS for extension in options.get("extensions", ()))
        and not any(word.startswith("!") and word[1:].lower() in EXTENSIONS for word in command)
        and all(int(count) <= SAMPLES for count in sample_counts)
    )


def commands(piglit: Path) -> Iterator[str]:
    for profile in ["opengl", "shader", "glslparser"]:
        with gzip.open(piglit / f"tests/{profile}.xml.gz") as file:
            tests = ElementTree.parse(file).getroot()
        for test in tests:
            if is_our_group(name := test.attrib["name"]):
                options = {it.attrib["name"]: ast.literal_eval(it.attrib["value"]) for it in test.findall("option")}
                command = options.get("command") or ["asmparsertest", options["type_"], options["filename"]]
                if can_run(name, command, options):
                    yield shlex.join(command)


def names_what_is_absent(output: str) -> bool:
    """Whether a test that skipped says that it needs an extension or a version which the library does not claim."""
    extensions = re.findall(r"\bGL_[A-Z0-9]+_\w*[a-z]\w*", output)
    versions = re.findall(r"(?:GL|GLSL)\D{0,12}(\d\.\d+)", output)
    return (
        any(name.lower() not in EXTENSIONS for name in extensions)
        or any(float(version) > DESKTOP_VERSION for version in versions)
        or re.search(r"asked for OpenGL ES (1\.|3\.[12])", output) is not None
    )
