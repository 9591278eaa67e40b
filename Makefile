PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test install install-train lint

run: install
	$(BIN)/thymos run $(ARGS)

test: .venv/installed-train
	$(BIN)/pytest -n auto --dist loadgroup $(ARGS)

install: .venv/installed

install-train: .venv/installed-train

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/pyright
	$(BIN)/lint-imports

.venv/installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(None if sys.version_info >= (3, 11) else "Thymos needs Python 3.11 or newer. Name one: make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[test]'
	$(BIN)/thymos check companion >/dev/null  # compiles the numerical code, once
	touch $@

.venv/installed-train: .venv/installed constraints.txt
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[test,train]'
	touch $@

.venv/installed-lint: .venv/installed-train
	$(BIN)/pip install --quiet --editable '.[test,lint]'
	touch $@
