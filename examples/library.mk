# How the project's C programs compile and link against the built library. The including Makefile sets ROOT.

STRICT_C := -std=gnu11 -Wall -Wextra -Werror

# The root Makefile builds the library and passes DIST. Run on its own, a Makefile asks the root for it.
.PHONY: library
ifndef DIST
DIST := $(ROOT)/target/dist
library:
	@env -u CC MAKEFLAGS= $(MAKE) --no-print-directory -C $(ROOT)
else
library:
endif

LIB ?= $(DIST)/lib
GL_CFLAGS = -I$(DIST)/include
# DT_RPATH, unlike DT_RUNPATH, outranks LD_LIBRARY_PATH: the program cannot end up on another libGL.
GL_LIBS = -L$(LIB) -Wl,--disable-new-dtags,-rpath,$(abspath $(LIB)) -lGL
