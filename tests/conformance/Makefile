# Runs piglit's tests on the built library. `make conformance ONLY=REGEX` runs those whose commands match.
DIST ?= ../../target/dist

.PHONY: check
check:
	../../tools/apt-install piglit xvfb python3
	PYTHONPATH=.. python3 -B run.py $(DIST)/lib $(if $(ONLY),--only '$(ONLY)')
