# The examples. Each target builds one, runs it, and says where its picture is.
#
#   make demo [IMAGE=file.png]        cropping, window/level, colour maps and zoom
#   make imaging [IMAGE=file.png]     convolution, the colour matrix, a histogram and a colour table
#   make scene                        a lit and textured 3D scene
#
# IMAGE may be a PNG, PPM or PGM file.

ROOT := $(abspath ..)
BUILD ?= $(ROOT)/target/examples
CFLAGS ?= -O2
include library.mk

EXAMPLES := demo imaging scene
.PHONY: all $(EXAMPLES)
.DEFAULT_GOAL := all
all: $(EXAMPLES)

# A relative IMAGE is found from where make was started. A PNG file is known by its signature, and converted first.
demo imaging: %: $(BUILD)/%
	@cd "$(PWD)" && set -- $(if $(IMAGE),"$(IMAGE)") && \
	if [ -f "$$1" ] && [ "$$(head -c 4 "$$1" | tail -c 3 | tr -d '\0')" = PNG ]; then \
		$(or $(CARGO),cargo) run -q --release --manifest-path $(ROOT)/Cargo.toml -p png-to-pnm -- "$$1" $<.pnm && \
		set -- $<.pnm; \
	fi && $< $<.ppm "$$@"

scene: $(BUILD)/scene
	@$< $<.ppm

$(BUILD)/%: %.c picture.c picture.h | library
	@mkdir -p $(@D)
	$(CC) $(STRICT_C) $(CFLAGS) $(GL_CFLAGS) $< picture.c $(GL_LIBS) -lm -o $@
