# Every target makes or updates the virtual environment it needs, so Python 3.11 to 3.13 and make are enough.
PYTHON ?= python3
VENV ?= .venv
BIN := $(abspath $(VENV))/bin
export PATH := $(BIN):$(PATH)
# nbdev and Jupyter start elsewhere, and must still find tools/.
export PYTHONPATH := $(CURDIR)

# Two notebooks are tested at a time, and threaded BLAS in each would only fight for the cores.
ONE_THREAD := OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1 MKL_NUM_THREADS=1 VECLIB_MAXIMUM_THREADS=1

.PHONY: demo test lint export docs browser lab tables bench

demo: $(VENV)/.installed
	"$(BIN)/python" -m tools.demo

test: $(VENV)/.installed-dev
	$(ONE_THREAD) "$(BIN)/nbdev_test" $(ARGS)

lint: $(VENV)/.installed-dev
	"$(BIN)/ruff" check .
	"$(BIN)/mypy"

export: $(VENV)/.installed-dev
	"$(BIN)/nbdev_clean"
	"$(BIN)/nbdev_export"
	"$(BIN)/python" -m tools.docs.readme

docs: $(VENV)/.installed-dev $(VENV)/.installed-docs
	"$(BIN)/python" -m tools.docs.build

browser: $(VENV)/.installed-dev $(VENV)/.installed-lab $(VENV)/.installed-browser
	$(ONE_THREAD) "$(BIN)/python" -m pytest tools/browser $(ARGS)

lab: $(VENV)/.installed-dev $(VENV)/.installed-lab
	"$(BIN)/jupyter" lab nbs/index.ipynb --notebook-dir=. $(ARGS)

# Runs the paper's measured pages in place, with the long cells that the tests skip.
tables: $(VENV)/.installed-dev
	for page in fixed_tables random_tables comparison node_speed; do \
		$(ONE_THREAD) "$(BIN)/jupyter" execute --inplace nbs/paper/$$page.ipynb && \
		"$(BIN)/nbdev_clean" --fname nbs/paper/$$page.ipynb || exit 1; \
	done

# Measures afresh, then redraws the page and the README from the new figures. Leave the machine idle meanwhile.
bench: $(VENV)/.installed-dev $(VENV)/.installed-bench
	"$(BIN)/python" -m tools.bench
	"$(BIN)/jupyter" execute --inplace nbs/benchmarks.ipynb nbs/index.ipynb
	$(MAKE) export

$(VENV)/.installed: settings.ini setup.py
	$(PYTHON) -m venv $(VENV)
	"$(BIN)/python" -m pip install -q -e .
	touch $@

# `.installed-NAME` adds the packages that settings.ini lists as `NAME_requirements`.
$(VENV)/.installed-%: $(VENV)/.installed
	"$(BIN)/python" -m pip install -q -e ".[$*]"
	touch $@
