# The C suite. `make` builds the library and runs every test; ONLY=text runs those whose name contains the text.
#
#   make CC='cc -m32' LIB=../target/dist/lib32 BUILD=../target/c-tests-32     the 32-bit library
#   make program PLATFORM=windows CC=x86_64-w64-mingw32-gcc BUILD=DIR         DIR/c-tests.exe, for any opengl32.dll
#   make RUNNER=valgrind BUILD=DIR EXCEPT=name                                under a tool, leaving out one test

ROOT := $(abspath ..)
PLATFORM ?= posix
BUILD ?= $(ROOT)/target/c-tests
CFLAGS ?= -O0 -g
include $(ROOT)/examples/library.mk

TOPICS := pixel imaging texture fragment geometry shader state framebuffer $(PLATFORM)
ifeq ($(PLATFORM),windows)
PROGRAM := $(BUILD)/c-tests.exe
GENERATED := $(BUILD)/loaded_functions.h
GL_CFLAGS := -I$(BUILD)
GL_LIBS := -lopengl32 -lgdi32
else
PROGRAM := $(BUILD)/c-tests
GL_LIBS += -pthread -ldl
PREREQUISITE := library
endif

# These limit the process's memory, or read its mappings, which a runner has replaced.
WITHOUT ?= $(if $(RUNNER),$(addprefix posix/,resources.c shader_memory.c generated_code.c))
SOURCES := $(addprefix harness/,main.c checks.c drawing.c $(PLATFORM).c) $(filter-out $(WITHOUT),$(sort $(wildcard $(TOPICS:=/*.c))))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)

.PHONY: run program
.DELETE_ON_ERROR:
.DEFAULT_GOAL := run
run: program
	$(RUNNER) $(PROGRAM) '$(ONLY)' $(EXCEPT)

program: $(PROGRAM)

$(PROGRAM): $(OBJECTS)
	@$(CC) $^ $(GL_LIBS) -lm -o $@

$(BUILD)/%.o: %.c $(wildcard */*.h) $(GENERATED) | $(PREREQUISITE)
	@mkdir -p $(@D)
	@$(CC) $(STRICT_C) $(CFLAGS) $(GL_CFLAGS) -Iharness -c $< -o $@

# opengl32.dll exports OpenGL 1.1 alone: each later function becomes a macro that asks wglGetProcAddress for it.
$(BUILD)/loaded_functions.h:
	@mkdir -p $(@D)
	@printf '#include <GL/gl.h>\n#include <GL/glext.h>\n' | $(CC) -M -xc - | grep -o '[^ ]*/glext\.h' | head -1 | \
		xargs sed -n 's/^GLAPI .*APIENTRY \(gl[A-Za-z0-9_]*\) *(.*/#define \1 ((__typeof__(\1) *)load_function("\1"))/p' > $@
