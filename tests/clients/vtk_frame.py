"""Renders a lit sphere with VTK, off screen, and checks it against the geometry and Lambert's law."""

import math
from pathlib import Path

import vtkmodules.vtkRenderingOpenGL2  # noqa: F401
from vtkmodules.vtkFiltersSources import vtkSphereSource
from vtkmodules.vtkRenderingCore import (
    vtkActor,
    vtkPolyDataMapper,
    vtkRenderer,
    vtkRenderWindow,
    vtkWindowToImageFilter,
)

SIZE = 100


def main() -> None:
    sphere = vtkSphereSource(radius=0.8, phi_resolution=100, theta_resolution=100)
    actor = vtkActor(mapper=vtkPolyDataMapper(input_connection=sphere.output_port))
    actor.property.color = (1, 0, 0)
    renderer = vtkRenderer(background=(0, 0, 1))
    renderer.AddActor(actor)
    renderer.active_camera.position = (0, 0, 5)
    renderer.active_camera.ParallelProjectionOn()
    renderer.ResetCameraClippingRange()
    window = vtkRenderWindow(off_screen_rendering=True, size=(SIZE, SIZE))
    window.AddRenderer(renderer)
    window.Render()
    assert "relicgl" in window.ReportCapabilities()
    assert "_dri.so" not in Path("/proc/self/maps").read_text()

    grab = vtkWindowToImageFilter(input=window, read_front_buffer=False)
    grab.Update()
    for x in range(2, SIZE, 5):
        # The view spans -1 to 1, and the light is at the eye.
        offset = ((x + 0.5) * 2 / SIZE - 1) / 0.8
        wanted = (255 * math.sqrt(1 - offset**2), 0, 0) if abs(offset) < 1 else (0, 0, 255)
        seen = [grab.output.GetScalarComponentAsDouble(x, SIZE // 2, 0, channel) for channel in range(3)]
        assert math.dist(seen, wanted) < 4, (x, seen, wanted)


main()
