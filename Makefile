PYTHON ?= python3
BIN := .venv/bin
DEMO := $(BIN)/revledger --db build/demo.db

# Commands start twice as fast from bytecode, as they do once installed.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test lint faults bench

demo: .venv/base
	@mkdir -p build && rm -f build/demo.db build/demo.db-wal build/demo.db-shm
	$(DEMO) demo
	$(DEMO) show example-dnsp --years 2017..2019 --in thousands
	$(DEMO) show keds --years 2016 --in millions
	$(DEMO) explain keds KREV 2016
	$(DEMO) show dso-b

test: .venv/dev
	$(BIN)/pytest -q -n auto --dist loadfile --no-loadscope-reorder

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

faults: .venv/dev
	FAULT_ROUNDS=100 $(BIN)/pytest -q tests/ledger/store/faults

bench: .venv/bench
	$(BIN)/python -m benchmarks.run $(ONLY)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/base: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check -e .
	@touch $@

.venv/dev .venv/bench: .venv/%: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check -e '.[$*]'
	@touch $@
