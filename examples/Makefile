# The examples. Each target builds one, runs it, and says where its picture is.
#
#   make demo [IMAGE=file.ppm]        cropping, window/level, colour maps and zoom
#   make imaging [IMAGE=file.ppm]     convolution, the colour matrix, a histogram and a colour table
#   make scene                        a lit and textured 3D scene

ROOT := $(abspath ..)
BUILD ?= $(ROOT)/target/examples
CFLAGS ?= -O2
include library.mk

EXAMPLES := demo imaging scene
.PHONY: all $(EXAMPLES)
.DEFAULT_GOAL := all
all: $(EXAMPLES)

# A relative IMAGE is found from where make was started.
demo imaging: %: $(BUILD)/%
	@cd "$(PWD)" && $< $<.ppm $(if $(IMAGE),"$(IMAGE)")

scene: $(BUILD)/scene
	@$< $<.ppm

$(BUILD)/%: %.c picture.c picture.h | library
	@mkdir -p $(@D)
	$(CC) $(STRICT_C) $(CFLAGS) $(GL_CFLAGS) $< picture.c $(GL_LIBS) -lm -o $@
