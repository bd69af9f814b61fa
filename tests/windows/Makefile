# Tests both widths of opengl32.dll under Wine. The root Makefile builds them. ONLY=text selects tests of the C suite.

ROOT := $(abspath ../..)
BUILD ?= $(ROOT)/target/test-windows
WIDTHS ?= x86_64 i686
DLLS := $(ROOT)/target/dist-windows
include $(ROOT)/examples/library.mk

export WINEPREFIX := $(BUILD)/prefix
WINE := timeout 300 wine

# Windows of both widths would cover each other on the one screen.
.NOTPARALLEL:

.PHONY: run packages under-wine $(WIDTHS:%=programs-%) $(WIDTHS:%=run-%)
.DEFAULT_GOAL := run
run: $(WIDTHS:%=programs-%)
	$(MAKE) -C $(ROOT)/c-tests ONLY=framebuffer/scene SCENE_FILE=$(BUILD)/linux.scene BUILD=$(ROOT)/target/c-tests
	./with-wine $(MAKE) under-wine

packages:
	@$(ROOT)/tools/apt-install xvfb wine wine64 wine32:i386 fonts-wine

# The programs are built with MinGW's own headers and import library, and find our DLL beside them.
$(WIDTHS:%=programs-%): programs-%: packages
	./check-dll $* $(DLLS)/$*
	$(MAKE) -C $(ROOT)/c-tests program PLATFORM=windows CC=$*-w64-mingw32-gcc BUILD=$(BUILD)/$*
	$*-w64-mingw32-gcc $(STRICT_C) lifetime.c -o $(BUILD)/$*/lifetime.exe
	$*-w64-mingw32-gcc $(STRICT_C) refused.c -o $(BUILD)/$*/refused.exe -lopengl32 -lgdi32
	$*-w64-mingw32-gcc $(STRICT_C) -shared busy.c $(DLLS)/$*/libopengl32.dll.a -o $(BUILD)/$*/busy.dll
	cp $(DLLS)/$*/opengl32.dll $(BUILD)/$*

under-wine: $(WIDTHS:%=run-%)

$(WIDTHS:%=run-%): run-%:
	$(WINE) $(BUILD)/$*/c-tests.exe $(ONLY)
	$(WINE) $(BUILD)/$*/lifetime.exe
	$(WINE) $(BUILD)/$*/refused.exe 2> $(BUILD)/$*.advice
	test "$$(grep -c '^relicgl: the program asked for OpenGL 4.5; relicgl provides' $(BUILD)/$*.advice)" = 1
	$(WINE) $(BUILD)/$*/refused.exe falls-back 2> $(BUILD)/$*.advice
	! grep relicgl $(BUILD)/$*.advice
	SCENE_FILE=Z:$(BUILD)/$*.scene $(WINE) $(BUILD)/$*/c-tests.exe framebuffer/scene
	cmp $(BUILD)/linux.scene $(BUILD)/$*.scene
