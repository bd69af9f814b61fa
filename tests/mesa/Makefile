# Runs the same seeded random operations on Mesa and on relicgl, and compares what they give. CASES=n runs more or fewer.

ROOT := $(abspath ../..)
BUILD ?= $(ROOT)/target/test-mesa
CFLAGS ?= -O1
CASES ?= 400
include $(ROOT)/examples/library.mk

.PHONY: run packages
.DEFAULT_GOAL := run
run: $(BUILD)/compare
	env -u LD_LIBRARY_PATH $< record $(CASES) $(BUILD)/mesa.bin
	LD_LIBRARY_PATH=$(LIB) $< compare $(CASES) $(BUILD)/mesa.bin

packages:
	@$(ROOT)/tools/apt-install libosmesa6

# The program needs libOSMesa.so.8, which either library can be.
$(BUILD)/compare: $(wildcard *.c *.h) $(ROOT)/c-tests/harness/layouts.h | library packages
	@mkdir -p $(@D)
	$(CC) $(STRICT_C) $(CFLAGS) $(GL_CFLAGS) -I$(ROOT)/c-tests/harness $(filter %.c,$^) -l:libOSMesa.so.8 -lm -o $@
