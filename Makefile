PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
OLDEST = .venv-oldest

.PHONY: demo site docs test test-oldest lint bench mutate

demo: $(VENV)/.installed
	$(BIN)/bearing check ZA2207 "KP 5407YF" || test $$? = 1
	$(BIN)/bearing select --bore 2-7/16 --housing pillow-block --radial 1300lbf --rpm 1000 --hours 20000
	$(BIN)/bearing interchange UCP205-16

# The page with nothing to install. CATALOG=DIR builds your own catalogs in.
site: $(VENV)/.installed
	$(BIN)/python -m static_site $(if $(CATALOG),--catalog "$(CATALOG)")

# The parts of the manual that copy the code.
docs: $(VENV)/.installed
	$(BIN)/python tools/manual.py

test: $(VENV)/.installed-test
	$(BIN)/python -m pytest -n auto

# The same tests, with every dependency at the lower bound that pyproject.toml states.
test-oldest: $(OLDEST)/.installed
	$(OLDEST)/bin/python -m pytest -n auto

lint: $(VENV)/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.installed-bench
	$(BIN)/python -m bench

# Slow, so not part of CI. For example: make mutate ARGS="rating --sample 200"
mutate: $(VENV)/.installed-test $(VENV)/.installed-mutate
	$(BIN)/python tools/mutate.py $(ARGS)

$(VENV)/.installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(OLDEST)/.installed: pyproject.toml .ci/oldest_requirements.py
	$(PYTHON) -m venv --clear $(OLDEST)
	$(OLDEST)/bin/python .ci/oldest_requirements.py > $(OLDEST)/constraints.txt
	$(OLDEST)/bin/python -m pip install --quiet --constraint $(OLDEST)/constraints.txt --editable ".[test]"
	touch $@

$(VENV)/.installed-%: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@
