# Installing and packaging. The libraries and headers get folders of their own, so they never shadow the system's.

PREFIX ?= /usr/local
VERSION := $(shell sed -n '1,/^version/s/^version = "\(.*\)"/\1/p' Cargo.toml)
INSTALLED = $(DESTDIR)$(PREFIX)
PACKAGES := target/package
# `make package wheel ARCHITECTURE=aarch64` makes those of ARM64 on any machine.
ARCHITECTURE := $(shell uname -m)
DEBIAN_ARCHITECTURE = $(subst x86_64,amd64,$(subst aarch64,arm64,$(ARCHITECTURE)))
TARBALL := relicgl-$(VERSION)-$(ARCHITECTURE)

.PHONY: install uninstall portable package wheel

# The i386 library goes along if `make lib32` has built it.
install: all
	install -D $(DIST)/bin/relicgl "$(INSTALLED)/bin/relicgl"
	for folder in $(wildcard $(DIST)/lib $(if $(filter x86_64,$(ARCHITECTURE)),target/dist/lib32)); do width=$${folder##*/} && \
		install -D -m 644 $$folder/$(LIBRARY) "$(INSTALLED)/$$width/relicgl/$(LIBRARY)" && \
		for link in $(LINKS); do ln -sf $(LIBRARY) "$(INSTALLED)/$$width/relicgl/$$link" || exit; done || exit; \
	done
	for api in GL GLES2 GLES3; do install -D -m 644 -t "$(INSTALLED)/include/relicgl/$$api" $(DIST)/include/$$api/*.h || exit; done
	install -D -m 644 docs/relicgl.1 "$(INSTALLED)/share/man/man1/relicgl.1"
	install -D -m 644 -t "$(INSTALLED)/share/doc/relicgl" LICENSE-APACHE LICENSE-MIT
	sed 's/@VERSION@/$(VERSION)/' packaging/relicgl.pc.in > target/relicgl.pc
	sed 's/^Name: relicgl/&-glesv2/; s/-lGL$$/-lGLESv2/' target/relicgl.pc > target/relicgl-glesv2.pc
	install -D -m 644 -t "$(INSTALLED)/lib/pkgconfig" target/relicgl.pc target/relicgl-glesv2.pc

uninstall:
	rm -f "$(INSTALLED)/bin/relicgl" "$(INSTALLED)/share/man/man1/relicgl.1"
	rm -f "$(INSTALLED)/lib/pkgconfig/relicgl.pc" "$(INSTALLED)/lib/pkgconfig/relicgl-glesv2.pc"
	for folder in lib lib32 include share/doc; do rm -rf "$(INSTALLED)/$$folder/relicgl"; done

portable:
	$(MAKE) PORTABLE=$(ARCHITECTURE)
	packaging/check-glibc $(OLDEST_GLIBC) $(addprefix target/portable/$(ARCHITECTURE)/,lib/$(LIBRARY) bin/relicgl)

wheel: portable
	$(if $(filter-out $(shell uname -m),$(ARCHITECTURE)),tools/apt-install gcc-$(subst _,-,$(ARCHITECTURE))-linux-gnu)
	CC=$(ARCHITECTURE)-linux-gnu-gcc RELICGL_WHEEL_DIST=target/portable/$(ARCHITECTURE) RELICGL_WHEEL_TAG=manylinux_$(subst .,_,$(OLDEST_GLIBC))_$(ARCHITECTURE) \
		target/python/bin/hatchling build --target wheel --directory $(PACKAGES)

package: portable
	rm -rf $(PACKAGES)/stage
	$(MAKE) install PORTABLE=$(ARCHITECTURE) DESTDIR= PREFIX=$(PACKAGES)/stage/$(TARBALL)
	tar -czf $(PACKAGES)/$(TARBALL).tar.gz --owner=0 --group=0 -C $(PACKAGES)/stage $(TARBALL)
	mkdir -p $(PACKAGES)/stage/deb/DEBIAN
	mv $(PACKAGES)/stage/$(TARBALL) $(PACKAGES)/stage/deb/usr
	gzip -9n $(PACKAGES)/stage/deb/usr/share/man/man1/relicgl.1
	sed "s/@VERSION@/$(VERSION)/; s/@ARCHITECTURE@/$(DEBIAN_ARCHITECTURE)/; s/@LIBC@/$(OLDEST_GLIBC)/" \
		packaging/control.in > $(PACKAGES)/stage/deb/DEBIAN/control
	dpkg-deb --root-owner-group --build $(PACKAGES)/stage/deb $(PACKAGES)
	rm -rf $(PACKAGES)/stage
