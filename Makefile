# Every target makes or updates the virtual environment it needs, so Python 3.11 to 3.14 and make are enough.
# On Windows the recipes also need a POSIX shell, such as Git Bash. CONTRIBUTING.md gives the commands without make.
VENV ?= .venv
ifeq ($(OS),Windows_NT)
PYTHON ?= python
BIN := $(abspath $(VENV))/Scripts
export PATH := $(BIN);$(PATH)
else
PYTHON ?= python3
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)
endif
QUARTO_ENV := $(abspath $(VENV))/quarto
MIN_PYTHON := $(shell sed -n 's/^min_python *= *//p' settings.ini)
IS_SUPPORTED := -c 'import sys; sys.exit(sys.version_info < tuple(map(int, "$(MIN_PYTHON)".split("."))))'

# Two notebooks are tested at a time, and threaded BLAS in each would only fight for the cores.
ONE_THREAD := OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 MKL_NUM_THREADS=1 VECLIB_MAXIMUM_THREADS=1

.PHONY: venv demo test lint export quarto docs preview browser lab tables bench

demo: $(VENV)/.installed
	"$(BIN)/python" -m tools.demo

test: $(VENV)/.installed-dev
	$(ONE_THREAD) PYTHONUNBUFFERED=1 "$(BIN)/nbdev_test" --do_print $(ARGS)

lint: $(VENV)/.installed-dev
	"$(BIN)/ruff" check .
	"$(BIN)/mypy"

export: quarto
	"$(BIN)/nbdev_clean"
	"$(BIN)/nbdev_export"
	"$(BIN)/nbdev_readme"

# Conda-forge's Quarto runs only inside its own environment, so a launcher for it joins the virtual environment.
quarto: $(VENV)/.installed-dev
	@if command -v quarto >/dev/null; then :; \
	elif mamba=$$(command -v micromamba); then \
		echo "Fetching Quarto into $(VENV)/quarto"; \
		"$$mamba" create -q -y -p "$(QUARTO_ENV)" -c conda-forge "quarto=1.9" && \
		printf '#!/bin/sh\nexec "%s" run -p "%s" quarto "$$@"\n' "$$mamba" "$(QUARTO_ENV)" >"$(BIN)/quarto" && \
		chmod +x "$(BIN)/quarto"; \
	else \
		echo "Quarto is needed. Install it from https://quarto.org/docs/get-started/, or install micromamba." >&2; \
		exit 1; \
	fi

# nbdev's cache in _proc/ keeps deleted pages, and does not notice a changed docstring.
docs: quarto
	rm -rf _proc
	$(ONE_THREAD) "$(BIN)/nbdev_docs"
	@echo "To read the site: python3 -m http.server --bind 127.0.0.1 --directory _docs"

preview: quarto
	"$(BIN)/nbdev_preview" $(ARGS)

browser: $(VENV)/.installed-dev $(VENV)/.installed-lab $(VENV)/.installed-browser
	$(ONE_THREAD) "$(BIN)/python" -m pytest tools/browser $(ARGS)

lab: $(VENV)/.installed-dev $(VENV)/.installed-lab
	"$(BIN)/jupyter" lab nbs/index.ipynb --notebook-dir=. $(ARGS)

# Runs the paper's measured pages in place, with the long cells that the tests skip.
tables: $(VENV)/.installed-dev
	for page in monotonic published random_tables comparison; do \
		$(ONE_THREAD) "$(BIN)/jupyter" execute --inplace nbs/paper/$$page.ipynb && \
		"$(BIN)/nbdev_clean" --fname nbs/paper/$$page.ipynb || exit 1; \
	done

# Measures afresh, then redraws the page and the README from the new figures. Leave the machine idle meanwhile.
# cvxpy-leximin comes without its dependency cvxpy-base, which would overwrite CVXPY's files.
bench: $(VENV)/.installed-dev $(VENV)/.installed-bench
	"$(BIN)/python" -m pip install -q --no-deps "cvxpy-leximin>=0.5"
	"$(BIN)/python" -m tools.bench $(ARGS)
	"$(BIN)/jupyter" execute --inplace nbs/benchmarks.ipynb nbs/index.ipynb
	$(MAKE) export

# An environment keeps the Python that made it, so one that is too old must be made again. It is not deleted unasked.
venv:
	@if [ ! -f "$(VENV)/pyvenv.cfg" ]; then \
		$(PYTHON) $(IS_SUPPORTED) || { \
			echo "$(PYTHON) is not Python $(MIN_PYTHON) or later. Name one that is, as in: make PYTHON=python3.13" >&2; \
			exit 1; }; \
		echo "$(PYTHON) -m venv $(VENV)"; \
		$(PYTHON) -m venv "$(VENV)"; \
	elif ! "$(BIN)/python" $(IS_SUPPORTED); then \
		echo "$(VENV) was made by a Python that is older than $(MIN_PYTHON), or is gone. Delete $(VENV), and run make again." >&2; \
		exit 1; \
	fi

$(VENV)/.installed: settings.ini setup.py | venv
	"$(BIN)/python" -m pip install -q -e .
	touch $@

# `.installed-NAME` adds the packages that settings.ini lists as `NAME_requirements`.
$(VENV)/.installed-%: $(VENV)/.installed
	"$(BIN)/python" -m pip install -q -e ".[$*]"
	touch $@
