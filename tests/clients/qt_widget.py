"""Draws with OpenGL 1.1 in a QOpenGLWidget, which Qt composites with shaders, and looks at the screen."""

import sys
from pathlib import Path

from OpenGL import GL
from PyQt5 import QtCore, QtTest, QtWidgets

RED, BLUE, GREEN = 0xFF0000, 0x0000FF, 0x00FF00


class View(QtWidgets.QOpenGLWidget):
    def paintGL(self) -> None:  # noqa: N802
        GL.glClearColor(0, 0, 1, 1)
        GL.glClear(GL.GL_COLOR_BUFFER_BIT)
        GL.glColor3f(1, 0, 0)
        GL.glRectf(-1, -1, 0, 0)


def main() -> None:
    application = QtWidgets.QApplication(sys.argv)
    window = QtWidgets.QWidget(flags=QtCore.Qt.FramelessWindowHint)
    window.setStyleSheet("background: #00ff00")
    View(window).setGeometry(0, 0, 64, 64)
    window.setGeometry(0, 0, 96, 64)
    window.show()

    wanted = {(16, 48): RED, (16, 16): BLUE, (80, 32): GREEN}
    for _ in range(400):
        QtTest.QTest.qWait(50)
        screen = application.primaryScreen().grabWindow(0).toImage()
        if (seen := {place: screen.pixel(*place) & 0xFFFFFF for place in wanted}) == wanted:
            break
    assert seen == wanted, seen
    assert "_dri.so" not in Path("/proc/self/maps").read_text()


main()
