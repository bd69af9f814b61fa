# `make` builds target/dist. README.md and CONTRIBUTING.md list the other targets.

CARGO ?= cargo
export DIST := $(CURDIR)/target/dist

LIBRARY := libGL.so.1
LINKS := libGL.so libOpenGL.so libOpenGL.so.0 libGLX.so libGLX.so.0 libEGL.so libEGL.so.1 \
	libGLESv2.so libGLESv2.so.2 libOSMesa.so libOSMesa.so.6 libOSMesa.so.8
RELEASE := $(or $(CARGO_TARGET_DIR),target)/release
CROSS := $(or $(CARGO_TARGET_DIR),target)/cross
BUILD_RELEASE := $(CARGO) build
STRIP := strip
PYTHON_TOOLS := target/python/installed
WINDOWS_WIDTHS := i686 x86_64
# Reads the build script's folder out of cargo's messages.
FIND_OUT_DIR := sed -n '/"package_id":"path+/s/.*"out_dir":"\([^"]*\)".*/\1/p'
SOURCES := Cargo.toml Cargo.lock build.rs cbindgen.toml $(shell find src crates)

# With PORTABLE=x86_64, say, zig links against a C library that is old enough for any distribution in use.
OLDEST_GLIBC := 2.17
ifdef PORTABLE
export DIST := $(CURDIR)/target/portable/$(PORTABLE)
RELEASE := $(CROSS)/$(PORTABLE)-unknown-linux-gnu/release
BUILD_RELEASE := PATH="$(CURDIR)/target/python/bin:$$PATH" CARGO_ZIGBUILD_PYTHON_PATH="$(CURDIR)/target/python/bin/python" \
	tools/cross-cargo $(PORTABLE)-unknown-linux-gnu.$(OLDEST_GLIBC) zigbuild
STRIP := $(PORTABLE)-linux-gnu-strip
endif

.PHONY: all headers test demo bench test-headers test-mesa test-clients test-install test-wheel conformance conformance-all clean
.PHONY: lint-python lib32 windows lint-windows test-lib32 test-windows test-valgrind fuzz pin-pictures
.PHONY: lint-arm64 test-arm64 test-races test-scaling
.DELETE_ON_ERROR:

all: $(DIST)/lib/$(LIBRARY)

# `install` replaces files instead of rewriting them, so running programs keep their copy.
# The library with its symbols, for a profiler, stays in $(RELEASE).
$(DIST)/lib/$(LIBRARY): $(SOURCES) | $(if $(PORTABLE),$(PYTHON_TOOLS))
	mkdir -p target $(DIST)/bin $(DIST)/lib
	$(if $(PORTABLE),tools/apt-install binutils-$(subst _,-,$(PORTABLE))-linux-gnu)
	$(BUILD_RELEASE) --release -p relicgl --message-format json-render-diagnostics > target/build$(PORTABLE).json
	cp -r "$$($(FIND_OUT_DIR) target/build$(PORTABLE).json)/include" $(DIST)
	install --strip --strip-program $(STRIP) $(RELEASE)/relicgl $(DIST)/bin
	for link in $(LINKS); do ln -sf $(LIBRARY) $(DIST)/lib/$$link; done
	install --strip --strip-program $(STRIP) $(RELEASE)/librelicgl.so $@

lib32: $(DIST)/lib32/$(LIBRARY)

# Old i386 programs align the stack to 4 bytes, not 16, so LLVM is told to realign it in every entry point.
$(DIST)/lib32/$(LIBRARY): $(SOURCES) tests/project/exported-symbols.txt
	tools/apt-install gcc-multilib
	mkdir -p target && sed 's/$$/,stackrealign=true/' tests/project/exported-symbols.txt > target/realigned.csv
	tools/cross-cargo i686-unknown-linux-gnu rustc -p relicgl --release --lib --crate-type cdylib -- \
		-C llvm-args=-forceattrs-csv-path=$(CURDIR)/target/realigned.csv
	mkdir -p $(@D)
	for link in $(LINKS); do ln -sf $(LIBRARY) $(@D)/$$link; done
	install --strip $(CROSS)/i686-unknown-linux-gnu/release/librelicgl.so $@

windows: $(WINDOWS_WIDTHS:%=target/dist-windows/%/opengl32.dll)

# A DLL that rustc links exports every entry point. This one exports those in the generated opengl32.def.
target/dist-windows/%/opengl32.dll: $(SOURCES) packaging/random.def
	mkdir -p $(@D)
	tools/apt-install gcc-mingw-w64-$(subst _,-,$*)-win32
	tools/cross-cargo $*-pc-windows-gnu rustc -p relicgl --release --lib --crate-type staticlib \
		--message-format json-render-diagnostics > target/build-$*.json
	cp "$$($(FIND_OUT_DIR) target/build-$*.json)/opengl32.def" $(@D)
	$*-w64-mingw32-dlltool --kill-at --input-def $(@D)/opengl32.def --output-lib $(@D)/libopengl32.dll.a
	$*-w64-mingw32-dlltool --no-leading-underscore --input-def packaging/random.def --output-lib $(CROSS)/random-$*.a
	$*-w64-mingw32-gcc -shared -static-libgcc -s -Wl,--gc-sections,--kill-at,--no-insert-timestamp -o $@ \
		$(@D)/opengl32.def -Wl,--whole-archive $(CROSS)/random-$*.a -Wl,--no-whole-archive \
		$(CROSS)/$*-pc-windows-gnu/release/librelicgl.a -lntdll -luserenv -lws2_32

$(PYTHON_TOOLS): packaging/python/tools.txt
	tools/apt-install python3-venv
	/usr/bin/python3 -m venv $(@D)
	$(@D)/bin/pip -q install -r $<
	touch $@

lint-python: $(PYTHON_TOOLS)
	target/python/bin/ruff check --no-cache
	target/python/bin/ruff format --no-cache --check
	target/python/bin/mypy --strict --cache-dir target/python/cache benches packaging/python

lint-windows:
	tools/cross-cargo '$(WINDOWS_WIDTHS:=-pc-windows-gnu)' clippy --release -- -D warnings

lint-arm64:
	tools/cross-cargo aarch64-unknown-linux-gnu clippy --release -- -D warnings

headers: all
	cp -r $(DIST)/include .

test: all
	$(CARGO) test
	$(MAKE) -C c-tests

pin-pictures:
	REPIN_PICTURES=1 $(CARGO) test --test rendering pinned -- --nocapture

demo: all
	$(MAKE) -C examples demo $(if $(IMAGE),IMAGE="$(if $(filter /%,$(firstword $(IMAGE))),,$(CURDIR)/)$(IMAGE)")

bench: all
	$(MAKE) -C benches

test-headers:
	tests/project/system-headers

test-mesa: all
	$(MAKE) -C tests/mesa

test-clients: all
	$(MAKE) -C tests/clients

test-lib32: all lib32
	$(MAKE) -C tests/lib32

test-windows: all windows
	$(MAKE) -C tests/windows

test-arm64:
	$(MAKE) -C tests/arm64

test-scaling: all
	$(MAKE) -C tests/scaling

test-wheel: wheel
	tests/install/wheel

test-install: all
	tests/install/run

# One test resumes after a fault, which needs exact registers, and others have threads that must take turns.
test-valgrind: export VALGRIND_OPTS := -q --error-exitcode=1 --suppressions=valgrind.supp --leak-check=full \
	--show-leak-kinds=definite --errors-for-leak-kinds=definite --px-default=allregs-at-mem-access --fair-sched=yes
test-valgrind: all
	tools/apt-install valgrind
	$(MAKE) -C c-tests BUILD=../target/c-tests-valgrind RUNNER=valgrind

# ThreadSanitizer must see the standard library's locks too, and Debian's toolchain comes with their source. The C
# compiler supplies the run time, which needs a fixed layout of memory. Only x86-64 with AVX2 can run this.
test-races: RACES := $(CURDIR)/target/races
test-races:
	tools/apt-install rustc-web cargo-web rust-web-src libgl-dev
	PATH="/usr/bin:$$PATH" RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Zsanitizer=thread -Zexternal-clangrt -Cllvm-args=-tsan-instrument-memintrinsics=0' \
		cargo build -Zbuild-std=std,panic_unwind --target x86_64-unknown-linux-gnu --target-dir $(RACES) -p relicgl --lib --features avx2-only
	ln -sf librelicgl.so $(RACES)/x86_64-unknown-linux-gnu/debug/libGL.so
	ln -sf librelicgl.so $(RACES)/x86_64-unknown-linux-gnu/debug/$(LIBRARY)
	RELICGL_THREADS=4 TSAN_OPTIONS=halt_on_error=1 $(MAKE) -C c-tests CC='$(CC) -fsanitize=thread' DIST=$(CURDIR) BUILD=$(RACES)/c-tests \
		LIB=$(RACES)/x86_64-unknown-linux-gnu/debug RUNNER='setarch --addr-no-randomize' ONLY=$(or $(ONLY),posix/shar)

# The programs' memory has guard pages, so no sanitizer is needed, and so no nightly compiler.
fuzz: FUZZ_TARGET ?= calls
fuzz:
	tools/apt-install g++
	$(CARGO) fuzz --version > /dev/null 2>&1 || $(CARGO) install --locked cargo-fuzz
	mkdir -p target/fuzz/corpus/$(FUZZ_TARGET)
	$(CARGO) fuzz run --fuzz-dir tests/fuzz --target-dir target/fuzz --dev --sanitizer none --no-trace-compares \
		--features $(FUZZ_TARGET)$(shell grep -q -w avx2 /proc/cpuinfo && echo ,avx2-only) $(FUZZ_TARGET) \
		$(or $(FUZZ_INPUT),target/fuzz/corpus/$(FUZZ_TARGET)) -- -artifact_prefix=target/fuzz/ -len_control=0 -max_len=2000 -timeout=120 \
		-max_total_time=$(or $(FUZZ_SECONDS),1800)

conformance: all
	$(MAKE) -C tests/conformance

conformance-all: all
	$(MAKE) -C tests/conformance ONE_IN=1

clean:
	rm -rf target

include packaging/package.mk
