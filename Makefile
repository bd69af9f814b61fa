# `make` builds target/dist. README.md lists the other targets.

CARGO ?= cargo
export DIST := $(CURDIR)/target/dist

LIBRARY := libGL.so.1
LINKS := libGL.so libOpenGL.so libOpenGL.so.0 libGLX.so libGLX.so.0 libEGL.so libEGL.so.1 \
	libOSMesa.so libOSMesa.so.6 libOSMesa.so.8
RELEASE := $(or $(CARGO_TARGET_DIR),target)/release
SOURCES := Cargo.toml Cargo.lock build.rs cbindgen.toml $(shell find src)

.PHONY: all headers test demo bench test-headers test-mesa test-clients conformance clean
.DELETE_ON_ERROR:

all: $(DIST)/lib/$(LIBRARY)

# `install` replaces files instead of rewriting them, so running programs keep their copy.
$(DIST)/lib/$(LIBRARY): $(SOURCES)
	mkdir -p target $(DIST)/bin $(DIST)/lib $(DIST)/include/GL
	$(CARGO) build --release --message-format json-render-diagnostics > target/build.json
	install -m 644 "$$(sed -n '/"package_id":"path+/s/.*"out_dir":"\([^"]*\)".*/\1/p' target/build.json)"/include/GL/*.h $(DIST)/include/GL
	! test -e src/bin || install $(RELEASE)/relicgl $(DIST)/bin
	for link in $(LINKS); do ln -sf $(LIBRARY) $(DIST)/lib/$$link; done
	install $(RELEASE)/librelicgl.so $@

headers: all
	cp $(DIST)/include/GL/*.h include/GL

test: all
	$(CARGO) test
	$(MAKE) -C c-tests

demo: all
	$(MAKE) -C examples demo $(if $(IMAGE),IMAGE="$(abspath $(IMAGE))")

bench: all
	$(MAKE) -C benches

test-headers:
	tests/project/system-headers

test-mesa: all
	$(MAKE) -C tests/mesa

test-clients: all
	$(MAKE) -C tests/clients

conformance: all
	$(MAKE) -C tests/conformance

clean:
	rm -rf target
