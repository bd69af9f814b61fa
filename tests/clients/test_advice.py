"""The one line that says why a program cannot work."""

import os
import select
import subprocess

from support import BY_PATH, PROGRAMS, ProgramTest
from x_server import x_server

APIS = ["glx", "egl", "osmesa"]
REMEDY = r"\. Choose .* without relicgl\n\Z"
REFUSED = r"\Arelicgl: the program asked for OpenGL 4\.5; relicgl provides \d\.\d" + REMEDY


class Advice(ProgramTest):
    def setUp(self) -> None:
        self.settings = BY_PATH | {"DISPLAY": self.enterContext(x_server())}

    def printed(self, case: str, api: str = "egl", **settings: str) -> str:
        return self.run_program(PROGRAMS / "refused", case, status=0, API=api, **self.settings, **settings).stderr

    def test_a_refused_program_is_told_once(self) -> None:
        for api in APIS:
            for case in ["gives_up", "goes_on_without_a_context"]:
                with self.subTest(api=api, case=case):
                    self.assertRegex(self.printed(case, api), REFUSED)

    def test_it_is_told_while_it_still_runs(self) -> None:
        command, settings = [PROGRAMS / "refused", "stays_black"], self.settings | {"API": "glx"}
        with subprocess.Popen(command, env=settings, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as program:
            (stream,) = select.select([program.stderr], [], [], 60)[0]
            self.assertRegex(os.read(stream.fileno(), 1000).decode(), REFUSED)

    def test_a_program_with_another_context_is_told_nothing(self) -> None:
        for api in APIS:
            for case in ["falls_back", "has_one_already"]:
                with self.subTest(api=api, case=case):
                    self.assertEqual(self.printed(case, api), "")

    def test_the_first_absent_command_is_named(self) -> None:
        self.assertRegex(self.printed("calls_absent_commands"), r"\Arelicgl: .* called glDispatchCompute;.*" + REMEDY)

    def test_a_capped_version_has_no_opengl_es(self) -> None:
        printed = self.printed("wants_es", RELICGL_VERSION="2.1")
        self.assertRegex(printed, r"\Arelicgl: .* asked for OpenGL ES;.*" + REMEDY)
