# Times the workloads on relicgl and on Mesa's llvmpipe, checks that both drew the same, and prints a Markdown table.
#
#   make [SIZE=1920x1080] [ONLY='pixel scene'] [CHART=file.svg] [ROUNDS=1] [PEER=folder]
#
# ONLY names groups (pixel, upload, imaging, scene, offscreen, shader, link, state, start, layouts) or single workloads.
# Without it, all but layouts run. PEER holds the libOSMesa.so.8 of another Mesa than the system's.

ROOT := $(abspath ..)
BUILD ?= $(ROOT)/target/benches
CFLAGS ?= -O2
SIZE ?= 1920x1080
ROUNDS ?= 1
include $(ROOT)/examples/library.mk

.PHONY: run packages
.DEFAULT_GOAL := run
run: $(BUILD)/workloads
	@cd "$(PWD)" && python3 -B $(CURDIR)/compare.py $< $(LIB) --size $(SIZE) --rounds $(ROUNDS) \
		$(if $(CHART),--chart "$(CHART)") $(if $(PEER),--peer "$(PEER)") --only $(ONLY)

packages:
	@$(ROOT)/tools/apt-install libosmesa6 python3

# The program needs libOSMesa.so.8, which either library can be.
$(BUILD)/workloads: $(wildcard *.c *.h) | library packages
	@mkdir -p $(@D)
	@$(CC) $(STRICT_C) $(CFLAGS) $(GL_CFLAGS) $(filter %.c,$^) -l:libOSMesa.so.8 -lm -o $@
