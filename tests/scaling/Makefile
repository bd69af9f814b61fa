# Counts the instructions and the memory of growing workloads.

ROOT := $(abspath ../..)
BUILD := $(ROOT)/target/test-scaling
HARNESS := $(ROOT)/c-tests/harness
include $(ROOT)/examples/library.mk

.PHONY: run
.DEFAULT_GOAL := run
run: $(BUILD)/workloads
	$(ROOT)/tools/apt-install valgrind python3
	python3 -B check.py $<

$(BUILD)/workloads: workloads.c $(addprefix $(HARNESS)/,checks.c drawing.c posix.c) $(wildcard $(HARNESS)/*.h) | library
	@mkdir -p $(@D)
	$(CC) $(STRICT_C) -O1 $(GL_CFLAGS) -I$(HARNESS) $(filter %.c,$^) $(GL_LIBS) -pthread -lm -o $@
