# Tests the 32-bit Linux library, which the root Makefile builds. ONLY=text selects tests of the C suite.

ROOT := $(abspath ../..)
BUILD := $(ROOT)/target/test-lib32
include $(ROOT)/examples/library.mk

WIDE := $(MAKE) -C $(ROOT)/c-tests
# The suite keeps the stack only as aligned as old programs do.
NARROW := $(WIDE) CC='$(CC) -m32 -mpreferred-stack-boundary=2' LIB=$(DIST)/lib32 BUILD=$(BUILD)

.PHONY: run suite scene launcher
.DEFAULT_GOAL := run
run: suite scene launcher

suite:
	+$(NARROW)

scene: suite
	+$(WIDE) ONLY=framebuffer/scene SCENE_FILE=$(BUILD)/64.scene
	+$(NARROW) ONLY=framebuffer/scene SCENE_FILE=$(BUILD)/32.scene
	cmp $(BUILD)/64.scene $(BUILD)/32.scene

# One launch serves programs of both widths, and the dynamic linker complains of neither.
launcher: $(BUILD)/vendor-32 $(BUILD)/vendor-64
	test "$$($(DIST)/bin/relicgl sh -c '$(BUILD)/vendor-32 && $(BUILD)/vendor-64' 2>&1 | xargs)" = 'relicgl relicgl'

# No run path: only the launcher leads it to the library.
$(BUILD)/vendor-%: vendor.c
	@mkdir -p $(@D)
	$(CC) -m$* $(STRICT_C) $(GL_CFLAGS) $< -L$(DIST)/lib$(filter 32,$*) -lGL -o $@
