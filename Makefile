PYTHON ?= python3
BIN := .venv/bin
PACKAGES := data_contracts reference methods transforms flows emreg
READY := .venv/.ready
# The oldest DuckDB that opens a registry, as docs/registry.md says.
OLDEST_DUCKDB_VERSION := 1.4.2
export OLDEST_DUCKDB := .venv/duckdb-$(OLDEST_DUCKDB_VERSION)

.PHONY: demo test lint unit quick docs bench

demo: $(READY)
	$(BIN)/emreg demo demo

test: $(READY) $(OLDEST_DUCKDB)
	@command -v chromium chromium-browser >/dev/null || echo "There is no chromium on PATH, so the browser tests will be skipped."
	$(BIN)/python -m compileall -q $(PACKAGES)
	$(MAKE) -j2 lint unit

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# One worker more than cores, since the tests of flows mostly wait.
unit: $(READY)
	$(BIN)/pytest -q -rs -n 3 --dist loadgroup

# Every method's worked examples, the tables and the engine's rules, without publishing.
quick: $(READY)
	$(BIN)/ruff check .
	$(BIN)/pytest -q -n 2 --dist loadgroup tests/test_examples.py tests/test_declarations.py tests/test_reference.py \
		tests/tables tests/engine/test_lookups.py tests/engine/test_remarks.py

docs: $(READY)
	$(BIN)/python -m emreg.docs

bench: $(READY)
	$(BIN)/python -m benchmarks

# pip would compile on one core, and a few files of some libraries are not Python at all.
$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --no-compile --constraint constraints.txt --editable ".[cluster,dev]"
	-$(BIN)/python -W ignore -m compileall -qq -j 0 -x '/(tests|testing)/.*test_' .venv/lib $(PACKAGES)
	touch $@

# It has no wheel for the newest Pythons, and its test is then skipped.
$(OLDEST_DUCKDB): | $(READY)
	-$(BIN)/python -m pip install --quiet --no-deps --only-binary :all: --target $@ duckdb==$(OLDEST_DUCKDB_VERSION)
