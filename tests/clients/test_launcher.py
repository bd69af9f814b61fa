"""The launcher's options, and what it passes on."""

import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from PIL import Image
from support import LAUNCHER, LIBRARY, PROGRAMS, ProgramTest
from x_server import x_server

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


class Launcher(ProgramTest):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_passes_on_arguments_status_and_signals(self) -> None:
        echoed = self.run_program(LAUNCHER, "printf", "[%s]", "--help", "two words", "")
        self.assertEqual((echoed.stdout, echoed.stderr), ("[--help][two words][]", ""))
        self.run_program(LAUNCHER, "--", "sh", "-c", "exit 7", status=7)
        self.run_program(LAUNCHER, "sh", "-c", "kill -PIPE $$", status=-signal.SIGPIPE)

    def test_keeps_the_callers_search_path(self) -> None:
        shown = self.run_program(LAUNCHER, "--threads=3", "env", LD_LIBRARY_PATH="/elsewhere").stdout
        self.assertRegex(shown, r"(?m)^LD_LIBRARY_PATH=.*/lib.*:/elsewhere$")
        self.assertIn("RELICGL_THREADS=3\n", shown)

    def test_explains_its_failures_in_one_line(self) -> None:
        failures = [
            ([], 125, "no program"),
            (["--fast", "true"], 125, "--fast"),
            (["--threads", "0", "true"], 125, "1 to 64"),
            (["--gl", "2.7", "true"], 125, "such as 1.5"),
            (["--capture"], 125, "needs a value"),
            (["--capture", "/dev/null/frames", "true"], 125, "/dev/null/frames"),
            (["/"], 126, "cannot run"),
            (["no-such-program"], 127, "no-such-program"),
        ]
        for arguments, status, words in failures:
            with self.subTest(arguments):
                message = self.run_program(LAUNCHER, *arguments, status=status).stderr
                self.assertRegex(message, rf"\Arelicgl: .*{words}.*\n\Z")

    def test_describes_itself(self) -> None:
        self.assertIn("--capture DIR", self.run_program(LAUNCHER, "--help").stdout)
        self.assertRegex(self.run_program(LAUNCHER, "--version").stdout, r"^relicgl \d+\.\d+\.\d+$")
        info = self.run_program(LAUNCHER, "--info", RELICGL_SIMD="sse2", RELICGL_EXTENSIONS="-GL_EXT_*").stdout
        for expected in [r"GL_VERSION: +3\.3", r"Vector level: +(sse2|neon)", r"TEXTURE_SIZE: +16384", "ARB_imaging"]:
            self.assertRegex(info, expected)
        self.assertNotIn("GL_EXT_", info)

    def test_caps_or_claims_a_version(self) -> None:
        oldest, middle, claimed = (
            self.run_program(LAUNCHER, "--gl", it, "--info").stdout for it in ["1.5", "2.1", "4.1"]
        )
        self.assertRegex(oldest, r"GL_VERSION: +1\.5 ")
        self.assertNotRegex(oldest, r"shader|SHADING|_program")
        self.assertRegex(middle, r"(?s)GL_VERSION: +2\.1 .*LANGUAGE_VERSION: +1\.20.*GL_ARB_vertex_shader")
        self.assertNotIn("GL_ARB_uniform_buffer_object", middle)
        self.assertRegex(claimed, r"GL_VERSION: +4\.1 .*only a claim")

    def test_explains_a_failed_shader_and_can_be_lenient(self) -> None:
        explained = self.run_program(
            LAUNCHER, "--debug", PROGRAMS / "refused", "has_a_careless_shader", status=1
        ).stderr
        self.assertRegex(explained, r"0:2\(\d+\): error: .*RELICGL_LENIENT=1.*\n +float whole = 1;")
        self.assertEqual(
            self.run_program(LAUNCHER, "--lenient", PROGRAMS / "refused", "has_a_careless_shader").stderr, ""
        )

    def test_names_the_executor_of_shaders(self) -> None:
        has_generator = os.uname().machine == "x86_64" and " avx2 " in Path("/proc/cpuinfo").read_text()
        for level, switch, expected in [
            ("avx2", "1", "generated code (avx2)" if has_generator else "interpreter"),
            ("avx2", "0", "interpreter"),
            ("sse2", "1", "interpreter"),
        ]:
            info = self.run_program(LAUNCHER, "--info", RELICGL_SIMD=level, RELICGL_JIT=switch).stdout
            self.assertIn(f" {expected}\n", info.partition("Shader executor:")[2].partition("GL_VENDOR")[0])

    def test_finds_the_library_from_a_link_to_a_moved_copy(self) -> None:
        prefix = self.folder / "two words"
        shutil.copytree(LAUNCHER.parent, prefix / "bin")
        (self.folder / "link").symlink_to(prefix / "bin/relicgl")
        self.assertIn("cannot find", self.run_program(self.folder / "link", "true", status=125).stderr)
        shutil.copytree(LIBRARY.parent, prefix / "lib/relicgl", symlinks=True)
        self.assertEqual(self.run_program(self.folder / "link", PROGRAMS / "egl", "headless_device").stderr, "")

    def test_debug_says_once_what_is_missing(self) -> None:
        with x_server() as display:
            for api in ["glx", "egl"]:
                message = self.run_program(LAUNCHER, "--debug", PROGRAMS / "glfw", api, DISPLAY=display).stderr
                self.assertRegex(message, r"\Arelicgl: .*the program asked for OpenGL 4.5; relicgl provides 3.3\n\Z")

    def test_runs_a_program_that_opens_the_systems_library_by_path(self) -> None:
        path = subprocess.check_output(["cc", "-print-file-name=libGL.so.1"], text=True).strip()
        self.assertTrue(Path(path).is_absolute())
        with x_server() as display:
            self.assertEqual(self.run_program(LAUNCHER, PROGRAMS / "by_path", path, DISPLAY=display).stderr, "")

    def test_runs_a_program_built_with_address_sanitizer(self) -> None:
        self.run_program(LAUNCHER, PROGRAMS / "sanitized", ASAN_OPTIONS="detect_leaks=0")

    def test_capture_stops_at_the_limit_on_file_sizes(self) -> None:
        with x_server() as display:
            command = [LAUNCHER, "--capture", self.folder, PROGRAMS / "on_screen", "a_limit_on_file_sizes"]
            self.assertIn("cannot save frames", self.run_program(*command, DISPLAY=display).stderr)

    def capture(self, *command: str | Path, depth: int = 24) -> list[Image.Image]:
        with x_server(depth=depth) as display:
            self.run_program(LAUNCHER, "--capture", self.folder / "frames", *command, DISPLAY=display)
        return [self.enterContext(Image.open(path)) for path in sorted(self.folder.glob("frames/frame-*.png"))]

    def test_captures_every_frame(self) -> None:
        frames = self.capture(PROGRAMS / "glx_drawing", "each_frame_is_shown_whole")
        self.assertEqual([frame.getpixel((0, 0)) for frame in frames], [RED, GREEN, BLUE] * 10)

    def test_captures_each_kind_of_window_upright_and_overwrites_nothing(self) -> None:
        self.capture(PROGRAMS / "egl", "window_of_the_default_display")
        self.capture(PROGRAMS / "freeglut", depth=16)
        frames = self.capture(PROGRAMS / "glx_index", depth=8)
        self.assertEqual([(frame.getpixel((0, 63)), frame.getpixel((0, 0))) for frame in frames], [(RED, BLUE)] * 3)
