PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test install install-talk install-train lint

run: install-talk
	$(BIN)/thymos run $(ARGS)

test: .venv/installed-all
	$(BIN)/pytest -n auto --dist loadgroup $(ARGS)

install: .venv/installed

install-talk: .venv/installed-talk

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

.venv/installed-talk .venv/installed-train: .venv/installed-%: .venv/installed constraints.txt
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[test,$*]'
	touch $@

.venv/installed-all: .venv/installed constraints.txt
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[test,train,voice]'
	touch $@

.venv/installed-lint: .venv/installed-all
	$(BIN)/pip install --quiet --editable '.[test,lint]'
	touch $@
