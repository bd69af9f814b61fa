"""What the first release offered still works. The lists here and in `release` are that release's, and never change."""

import ctypes
import re
import subprocess
import tempfile
from pathlib import Path

from support import BY_PATH, DIST, LAUNCHER, PROGRAMS, ProgramTest
from x_server import x_server

HERE = Path(__file__).parent
LIBRARIES = (
    "libGL.so libGL.so.1 libOpenGL.so libOpenGL.so.0 libGLX.so libGLX.so.0 libEGL.so libEGL.so.1"
    " libOSMesa.so libOSMesa.so.6 libOSMesa.so.8"
)
TARGETS = (
    "all bench clean conformance demo fuzz headers install lib32 lint-python lint-windows package test test-clients"
    " test-headers test-install test-lib32 test-mesa test-valgrind test-windows uninstall windows"
)
VIEWPORT = """
import ctypes
gl, viewport = ctypes.CDLL("libGL.so.1"), (ctypes.c_int * 4)()
gl.glGetIntegerv(0x0BA2, viewport)
gl.glEnable(0)
print(*viewport)
"""


def listed(name: str) -> set[str]:
    return set((HERE / "release" / name).read_text().split())


def declared(*flags: str) -> set[str]:
    """The words of our headers, without the system's `glext.h` to fill gaps."""
    source = "#include <GL/gl.h>\n#include <GL/glx.h>\n#include <GL/osmesa.h>\n"
    command = ["cc", "-E", "-dD", f"-I{DIST}/include", "-DGL_GLEXT_LEGACY", "-DGLX_GLXEXT_LEGACY", *flags, "-"]
    return set(re.findall(r"\w+", subprocess.check_output(command, input=source, text=True)))


class FirstRelease(ProgramTest):
    def test_each_library_name_has_every_symbol(self) -> None:
        for name in LIBRARIES.split():
            library = ctypes.CDLL(str(DIST / "lib" / name))
            self.assertEqual({it for it in listed("exported.txt") if not hasattr(library, it)}, set(), name)

    def test_the_headers_declare_every_name(self) -> None:
        self.assertEqual(listed("declared.txt") - declared(), set())
        on_request = declared("-DGL_GLEXT_PROTOTYPES", "-DGLX_GLXEXT_PROTOTYPES")
        self.assertEqual(listed("declared-on-request.txt") - on_request, set())

    def test_every_make_target_has_a_recipe_or_a_prerequisite(self) -> None:
        command = ["make", "-C", HERE.parent.parent, "--dry-run", "--print-data-base", "clean"]
        rules = subprocess.check_output(command, text=True)
        targets = re.findall(r"(?m)^([\w-]+):(?: \S|\n(?:#.*\n)*\t)", rules)
        self.assertEqual(set(TARGETS.split()) - set(targets), set())

    def test_the_options_set_their_variables(self) -> None:
        folder = self.enterContext(tempfile.TemporaryDirectory())
        wanted = {"RELICGL_DEBUG=1", "RELICGL_THREADS=64", f"RELICGL_CAPTURE={folder}"}
        for options in [["--threads", "64", "--capture", folder], ["--threads=64", f"--capture={folder}", "--"]]:
            self.assertLessEqual(wanted, set(self.run_program(LAUNCHER, "--debug", *options, "env").stdout.split()))
        for option, words in {"--help": "Usage", "-h": "Usage", "--version": "relicgl ", "-V": "relicgl "}.items():
            self.assertIn(words, self.run_program(LAUNCHER, option).stdout)

    def test_every_value_of_a_variable_is_taken_without_complaint(self) -> None:
        values = {"SIMD": "sse2 sse4.2 sse4_2 sse42 avx2 avx512 neon", "THREADS": "1 64", "DEBUG": "0", "SIZE": "1x1"}
        for name, words in values.items():
            for value in words.split():
                self.assertEqual(self.run_program(LAUNCHER, "--info", **{f"RELICGL_{name}": value}).stderr, "")

    def test_the_variables_have_their_effects(self) -> None:
        finished = self.run_program("python3", "-c", VIEWPORT, RELICGL_SIZE="33x7", RELICGL_DEBUG="1", **BY_PATH)
        self.assertEqual(finished.stdout, "0 0 33 7\n")
        self.assertIn("glEnable: GL_INVALID_ENUM", finished.stderr)
        info = self.run_program(LAUNCHER, "--info", RELICGL_SIMD="sse2", RELICGL_EXTENSIONS="GL_EXT_abgr").stdout
        self.assertRegex(info, r"(?s)Vector level: +(sse2|neon).*GL_EXTENSIONS:\s+GL_EXT_abgr\n\Z")
        self.assertIn("RELICGL_THREADS must be", self.run_program(LAUNCHER, "--info", RELICGL_THREADS="65").stderr)
        with x_server() as display, tempfile.TemporaryDirectory() as folder:
            self.run_program(PROGRAMS / "freeglut", DISPLAY=display, RELICGL_CAPTURE=folder, **BY_PATH)
            self.assertTrue(Path(folder, "frame-000001.png").exists())
