# Debian's FreeCAD is built for Debian's own Python.
PYTHON ?= /usr/bin/python3
# The FreeCAD versions that freecad_tests/ and the benchmarks run on, such as "0.20 1.0". Empty: this system's.
FREECAD ?=
OUT ?= demo-output

.PHONY: demo test lint bench

demo:
	@scripts/install-tools demo
	@$(PYTHON) -m LinearGuideWB demo --output "$(OUT)"

test: lint
	@scripts/run-tests $(FREECAD)

lint: .venv/installed
	.venv/bin/ruff format --check .
	.venv/bin/ruff check .
	.venv/bin/mypy
	$(PYTHON) scripts/check_imports.py
	.venv/bin/python scripts/check_qt6.py

bench:
	@for version in $(or $(FREECAD),0.20 1.0); do \
		scripts/with-freecad $$version $(PYTHON) -m benchmarks || exit; \
	done

.venv/installed: requirements-dev.txt scripts/install-tools
	@scripts/install-tools test
	@echo "Missing, and being installed now: the tools of requirements-dev.txt, in .venv" >&2
	$(PYTHON) -m venv .venv
	.venv/bin/pip install --quiet -r requirements-dev.txt
	@touch $@
