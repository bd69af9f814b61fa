# Builds small programs against the system's headers and libraries, and runs them on the built library.
# `make test-clients ONLY=PATTERN` runs the tests whose names contain PATTERN.
DIST ?= ../../target/dist
BUILD := ../../target/clients
PACKAGES := xvfb xfonts-base fonts-dejavu-core pkg-config g++ libgl-dev libosmesa6-dev libegl-dev \
	libglu1-mesa-dev freeglut3-dev libglfw3-dev libsdl2-dev libfltk1.3-dev libglew-dev libepoxy-dev libxrandr-dev \
	mesa-utils python3-opengl python3-pil python3-venv python3-pyqt5 libgles-dev
PYTHON_PACKAGES := mujoco==4.2.0 numpy==2.4.6 PyOpenGL==4.0.0 vtk==9.7.2
FLAGS := -O1 -Wall -Wextra -Werror -pthread
PROGRAMS := glx_drawing glx_objects glx_index egl gles on_screen refused by_path sanitized thread_endings \
	freeglut glfw sdl2 fltk glew epoxy glu

glx_drawing_LIBS := -lGL
glx_objects_LIBS := -lGL
glx_index_LIBS := -lGL
egl_LIBS := -lEGL -lOpenGL
gles_LIBS := -lEGL -lGLESv2
on_screen_LIBS := -lGL -lEGL -lXrandr
refused_LIBS := -lGL -lEGL -lOSMesa
by_path_LIBS := -ldl
sanitized_LIBS := -fsanitize=address -lGL
freeglut_LIBS := -lglut -lGL
glfw_LIBS := -lglfw -lGL
sdl2_LIBS = $(shell pkg-config --cflags --libs sdl2) -lGL
fltk_LIBS := -lfltk_gl -lfltk -lGL
glew_LIBS := -lGLEW -lGL
epoxy_LIBS := -lepoxy
glu_LIBS := -lGLU -lOpenGL -lGLX
thread_endings_LIBS := -lGL -lEGL

.PHONY: check programs
check:
	../../tools/apt-install $(PACKAGES)
	$(MAKE) programs
	DIST=$(abspath $(DIST)) PROGRAMS=$(abspath $(BUILD)) PYTHONPATH=.. \
		/usr/bin/python3 -B -m unittest $(if $(ONLY),-k '$(ONLY)')

programs: $(addprefix $(BUILD)/,$(PROGRAMS) linked linked_gles python/installed)

$(BUILD)/%: %.c $(wildcard *.h) | $(BUILD)
	$(CC) $(FLAGS) $< -o $@ $($*_LIBS) -lX11

$(BUILD)/%: %.cpp $(wildcard *.h) | $(BUILD)
	$(CXX) $(FLAGS) $< -o $@ $($*_LIBS) -lX11

# The third way in: our own headers, and -lGL with a run path.
$(BUILD)/linked: glx_drawing.c $(wildcard *.h) $(DIST)/include/GL/glx.h | $(BUILD)
	$(CC) $(FLAGS) -I$(DIST)/include $< -o $@ -L$(DIST)/lib -Wl,-rpath,$(abspath $(DIST))/lib -lGL -lX11

$(BUILD)/linked_gles: gles.c $(DIST)/include/GLES3/gl3.h | $(BUILD)
	$(CC) $(FLAGS) -I$(DIST)/include $< -o $@ -L$(DIST)/lib -Wl,-rpath,$(abspath $(DIST))/lib -lEGL -lGLESv2

$(BUILD)/python/installed: Makefile | $(BUILD)
	/usr/bin/python3 -m venv $(@D)
	$(@D)/bin/pip -q install $(PYTHON_PACKAGES)
	touch $@

$(BUILD):
	mkdir -p $@
