"""`make demo` on the pictures that people have."""

import tempfile
from pathlib import Path

from PIL import Image
from support import DIST, ProgramTest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


class Demo(ProgramTest):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.file = self.folder / "my picture"

    def make(self, status: int = 0) -> str:
        variables = [f"DIST={DIST}", f"BUILD={self.folder}", f"IMAGE={self.file}"]
        return self.run_program("make", "-s", "-C", EXAMPLES, "demo", *variables, status=status, PWD="/").stderr

    def shown(self) -> tuple[int, ...]:
        """The colour of the first panel, which shows the picture as it is."""
        self.make()
        with Image.open(self.folder / "demo.ppm") as panels:
            return tuple(panels.getpixel((200, 200)))

    def test_takes_every_kind_of_ppm_and_pgm(self) -> None:
        files = {
            b"P3\r\n# made by hand\r\n1 1 # one pixel\r\n255\r\n255 51 0": (255, 51, 0),
            b"P2 1#width\n1 1000 200\n": (51, 51, 51),
            b"P6 1 1 65535\n\x33\x33\x00\x00\xff\xff": (51, 0, 255),
            b"P5 1 1 255\n\x20": (32, 32, 32),
        }
        for contents, color in files.items():
            with self.subTest(contents):
                self.file.write_bytes(contents)
                self.assertEqual(self.shown(), color)

    def test_takes_every_kind_of_png(self) -> None:
        orange = Image.new("RGB", (3, 3), (255, 51, 0))
        pictures = [(orange.convert(mode), (255, 51, 0)) for mode in ["RGB", "RGBA", "P"]]
        pictures += [(Image.new("I;16", (3, 3), 0x3333), (51, 51, 51)), (Image.new("1", (3, 3), 1), (255, 255, 255))]
        for picture, color in pictures:
            with self.subTest(picture.mode):
                picture.save(self.file, "PNG")
                self.assertEqual(self.shown(), color)

    def test_names_the_cause_for_anything_else(self) -> None:
        files = {
            b"": "empty",
            b"\xff\xd8\xff\xe0": "not a PPM",
            b"P3 1 1 255 1 2 300": "up to the maximum",
            b"P6 2 2 255\nabc": "ends before",
            b"\x89PNG\r\n\x1a\n": "end of file",
        }
        for contents, cause in files.items():
            with self.subTest(contents):
                self.file.write_bytes(contents)
                self.assertIn(cause, self.make(status=2))
