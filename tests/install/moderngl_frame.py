"""Draws half of a picture with moderngl."""

import moderngl

VERTEX = "#version 330\nvoid main() { gl_Position = vec4(gl_VertexID % 2 * -4, gl_VertexID / 2 * 4 - 1, 0, 1); }"
FRAGMENT = "#version 330\nout vec4 color; void main() { color = vec4(1, 0.2, 0, 1); }"

gl = moderngl.create_context(standalone=True, backend="egl")
assert gl.info["GL_RENDERER"].startswith("relicgl")
target = gl.simple_framebuffer((2, 1))
target.use()
target.clear(0, 0, 1)
gl.vertex_array(gl.program(VERTEX, FRAGMENT), []).render(vertices=3)
assert target.read() == bytes([255, 51, 0, 0, 0, 255])
