# The Python of the lint tools. Unless it is given, the demo takes the one on the PATH.
PYTHON ?= /usr/bin/python3
# The FreeCAD versions that freecad_tests/ and the benchmarks run on, out of "0.20 1.0 1.1 dev".
# Empty: this system's for the tests, and the three releases for the benchmarks.
FREECAD ?=
# Documents of your own that the benchmarks time too.
MACHINES ?=
OUT ?= demo-output

.PHONY: demo test lint bench

demo:
	@scripts/run-demo "$(OUT)" $(if $(filter file,$(origin PYTHON)),,"$(PYTHON)")

test: lint
	@scripts/run-tests $(FREECAD)

lint: .venv/installed
	.venv/bin/ruff format --check .
	.venv/bin/ruff check .
	.venv/bin/mypy
	$(PYTHON) scripts/check_imports.py

bench:
	@scripts/install-tools tools
	@for version in $(or $(FREECAD),0.20 1.0 1.1); do \
		scripts/with-freecad $$version python -m benchmarks $(MACHINES:%=--machine %) || exit; \
	done

.venv/installed: requirements-dev.txt scripts/install-tools
	@scripts/install-tools tools
	@echo "Missing, and being installed now: the tools of requirements-dev.txt, in .venv" >&2
	$(PYTHON) -m venv .venv
	.venv/bin/pip install --quiet -r requirements-dev.txt
	@touch $@
