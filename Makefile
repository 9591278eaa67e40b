PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test install lint

run: install
	$(BIN)/thymos run $(ARGS)

test: install
	$(BIN)/pytest -n auto $(ARGS)

install: .venv/installed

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

.venv/installed-lint: .venv/installed
	$(BIN)/pip install --quiet --editable '.[test,lint]'
	touch $@
