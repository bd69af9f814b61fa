# Runs piglit's tests on the built library. `make conformance ONLY=REGEX` runs those whose commands match.
ONE_IN ?= 10
DIST ?= ../../target/dist

.PHONY: check
check:
	../../tools/apt-install piglit xvfb python3
	PYTHONPATH=.. python3 -B run.py $(DIST)/lib --one-in $(ONE_IN) $(if $(ONLY),--only '$(ONLY)')
