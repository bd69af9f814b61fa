"""Renders a scene whose picture is known with MuJoCo, on the platform that MUJOCO_GL names."""

import math

import mujoco
import numpy as np
from OpenGL import GL

# From four metres up the camera sees the floor from -4 to 4. The light comes from the right, 45 degrees down, so the
# box's shadow ends at x = -2. The tile's texels are sRGB.
SCENE = """
<mujoco>
  <visual>
    <global offwidth="64" offheight="64"/>
    <headlight ambient=".2 .2 .2" diffuse="0 0 0" specular="0 0 0"/>
    <map shadowclip="2"/>
  </visual>
  <statistic extent="4" center="0 0 0"/>
  <asset>
    <texture name="grey" type="2d" builtin="flat" rgb1=".5 .5 .5" rgb2=".5 .5 .5" width="8" height="8"
             colorspace="sRGB"/>
    <material name="matt" specular="0"/>
    <material name="tile" texture="grey" specular="0"/>
  </asset>
  <worldbody>
    <camera pos="0 0 4" fovy="90"/>
    <light directional="true" pos="4 0 4" dir="-1 0 -1" diffuse=".8 .8 .8" specular="0 0 0"/>
    <geom type="plane" size="5 5 1" material="matt" rgba="1 1 1 1"/>
    <geom type="box" size="1 1 .5" pos="0 0 .5" material="matt" rgba="1 0 0 1"/>
    <geom type="plane" size=".8 .8 1" pos="3 3 .01" material="tile"/>
  </worldbody>
</mujoco>
"""
AMBIENT = 0.2
LIT = AMBIENT + 0.8 * math.cos(math.radians(45))
HALF_DECODED = ((0.5 + 0.055) / 1.055) ** 2.4
COLORS = {(0, 0): [LIT, 0, 0], (2.5, 0): [LIT] * 3, (-1.7, 0): [AMBIENT] * 3, (3, 3): [LIT * HALF_DECODED] * 3}
DISTANCES = {(0, 0): 3, (2.5, 0): 4}


def seen_at(image: np.ndarray, x: float, y: float) -> np.ndarray:
    """The pixel of a square image, top row first, that looks at a point of the floor."""
    return image[int((4 - y) / 8 * len(image)), int((4 + x) / 8 * len(image))]


def check_colors(image: np.ndarray) -> None:
    for place, color in COLORS.items():
        np.testing.assert_allclose(seen_at(image, *place), np.multiply(color, 255), atol=2, err_msg=f"at {place}")


def render_usually(model: mujoco.MjModel, data: mujoco.MjData) -> None:
    with mujoco.Renderer(model, 64, 64) as renderer:
        renderer.update_scene(data, 0)
        check_colors(renderer.render())
        renderer.enable_depth_rendering()
        depths = renderer.render()
    for place, distance in DISTANCES.items():
        np.testing.assert_allclose(seen_at(depths, *place), distance, rtol=1e-5, err_msg=f"at {place}")


def render_resized(model: mujoco.MjModel, data: mujoco.MjData, side: int) -> None:
    gl = mujoco.GLContext(64, 64)
    gl.make_current()
    assert GL.glGetString(GL.GL_RENDERER).startswith(b"relicgl")
    context = mujoco.MjrContext(model, mujoco.mjtFontScale.mjFONTSCALE_100)
    mujoco.mjr_resizeOffscreen(side, side, context)
    mujoco.mjr_setBuffer(mujoco.mjtFramebuffer.mjFB_OFFSCREEN, context)

    scene, camera = mujoco.MjvScene(model, 10), mujoco.MjvCamera()
    camera.type, camera.fixedcamid = mujoco.mjtCamera.mjCAMERA_FIXED, 0
    mujoco.mjv_updateScene(model, data, mujoco.MjvOption(), None, camera, mujoco.mjtCatBit.mjCAT_ALL, scene)
    viewport, image = mujoco.MjrRect(0, 0, side, side), np.zeros((side, side, 3), np.uint8)
    mujoco.mjr_render(viewport, scene, context)
    mujoco.mjr_readPixels(image, None, viewport, context)
    check_colors(image[::-1])
    assert mujoco.mjr_getError() == GL.GL_NO_ERROR
    context.free()
    gl.free()


def main() -> None:
    warnings: list[str] = []
    mujoco.set_mju_user_warning(warnings.append)
    model = mujoco.MjModel.from_xml_string(SCENE)
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    render_usually(model, data)
    render_resized(model, data, 160)
    assert not warnings, warnings


if __name__ == "__main__":
    main()
