PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-isolated install install-talk install-train lint

# The courier, unless ARGS begins with another personality.
run: install-talk
	$(BIN)/thymos run $(if $(filter-out -%,$(firstword $(ARGS))),,courier) $(ARGS)

# The tests start many Pythons, and without cached bytecode each would compile the source again.
test: .venv/installed-all
	PYTHONDONTWRITEBYTECODE= $(BIN)/pytest -n auto --dist loadgroup $(ARGS)

# One at a time: they go by the wall clock, and each keeps several processes busy.
test-isolated: .venv-ros/installed
	tests/isolated .venv-ros/bin/python -m pytest tests/hal/ros2 tests/agent/scenarios/cluster tests/hal/test_contract.py $(ARGS)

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
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[test,train,voice,cluster,mcp]'
	touch $@

# The wheels of ROS restart every Python that can see them, so they have an environment of their own, over the other.
.venv-ros/installed: .venv/installed-all
	test -x .venv-ros/bin/pip || $(PYTHON) -m venv .venv-ros
	$(BIN)/python -c 'import site; print(f"import site; site.addsitedir({site.getsitepackages()[0]!r})")' \
		> "$$(.venv-ros/bin/python -c 'import site; print(site.getsitepackages()[0])')/zz_main.pth"
	.venv-ros/bin/pip install --quiet --editable '.[ros]' ros-test-msgs==2.3.0
	touch $@

.venv/installed-lint: .venv/installed-all
	$(BIN)/pip install --quiet --editable '.[test,lint]'
	touch $@
