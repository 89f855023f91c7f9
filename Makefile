PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test docs bench

demo: $(READY)
	$(BIN)/emreg demo demo

test: $(READY)
	@command -v chromium chromium-browser >/dev/null || echo "There is no chromium on PATH, so the browser tests will be skipped."
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python -m compileall -q data_contracts reference methods transforms flows emreg
	$(BIN)/pytest -q -rs -n 2 --dist loadgroup

docs: $(READY)
	$(BIN)/python -m emreg.docs

bench: $(READY)
	$(BIN)/python -m benchmarks

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[cluster,dev]"
	touch $@
