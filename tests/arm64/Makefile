# Tests the ARM64 library, which the root Makefile builds, under qemu. `make test-arm64 ONLY=pictures` runs one part.

ROOT := $(abspath ../..)
BUILD := $(ROOT)/target/test-arm64
export DIST := $(ROOT)/target/portable/aarch64
export QEMU_LD_PREFIX := /usr/aarch64-linux-gnu
export TEST_RUNNER := qemu-aarch64
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER := aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER := $(TEST_RUNNER)

# These link the library's source, so they need no packaged build.
RENDERING := $(ROOT)/tools/cross-cargo aarch64-unknown-linux-gnu test --release -p relicgl --test rendering --

.PHONY: run packages suite pictures programs
.NOTPARALLEL:
run: $(or $(ONLY),suite pictures programs)

packages:
	$(ROOT)/tools/apt-install qemu-user gcc-aarch64-linux-gnu libc6-dev-arm64-cross libgl-dev
	mkdir -p $(BUILD)

# A cross compiler does not look in /usr/include for glext.h. qemu 7.2 aborts if the child of a process with threads
# starts one.
suite: packages
	$(MAKE) -C $(ROOT) PORTABLE=aarch64
	$(MAKE) -C $(ROOT)/c-tests ONLY= CC='aarch64-linux-gnu-gcc -idirafter /usr/include' BUILD=$(BUILD) RUNNER=$(TEST_RUNNER) \
		EXCEPT=a_child_draws_after_fork

# The hashes of the pinned pictures are x86's, and the random shaders have an evaluator of their own.
pictures: packages
	$(RENDERING) pinned random_shaders

# The fuzzer's seeded programs must draw what they do on this machine.
programs: packages
	$(RENDERING) --nocapture seeded_programs > $(BUILD)/arm64.log
	cd $(ROOT) && env -u TEST_RUNNER cargo test --test rendering -- --nocapture seeded_programs > $(BUILD)/native.log
	for run in arm64 native; do grep -o 'seed .*' $(BUILD)/$$run.log > $(BUILD)/$$run.hashes || exit; done
	diff $(BUILD)/arm64.hashes $(BUILD)/native.hashes
