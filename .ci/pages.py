"""Run each downloaded notebook in a folder of its own, in a new process, with the libraries of this environment.

Starting a kernel and importing SciPy take longer than most pages. So the imports are made once, and each page runs in
IPython in a fork of this process.
"""

import io
import json
import multiprocessing
import os
import sys
import tempfile
import time
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path

import matplotlib
import pandas  # noqa: F401
from IPython.core.interactiveshell import InteractiveShell

import mlfp_nb.explore


def first_failure(cells: list[dict]) -> str:
    "The first cell that fails, with its error, or nothing."
    shell = InteractiveShell.instance()
    for cell in cells:
        if cell["cell_type"] == "code" and "skip-execution" not in cell["metadata"].get("tags", []):
            source = "".join(cell["source"])
            outcome = shell.run_cell(source)
            if not outcome.success:
                return f"{outcome.error_before_exec or outcome.error_in_exec!r} in\n{source}"
    return ""


def run(page: Path) -> None:
    started = time.process_time()
    cells = json.loads(page.read_text("utf-8"))["cells"]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            failure = first_failure(cells)
    if failure:
        sys.exit(f"{page.name}: {failure}")
    print(f"PASSED {page.name} in {time.process_time() - started:.1f} s", flush=True)


def main(pages: list[Path]) -> None:
    matplotlib.use("agg")
    matplotlib.pyplot.switch_backend("agg")  # before there is a shell, whose event loop it would ask for
    print("Running", len(pages), "pages on", Path(mlfp_nb.__file__).parent, flush=True)
    processes = [multiprocessing.get_context("fork").Process(target=run, args=[page], name=page.name) for page in pages]
    for process in processes:
        while len(multiprocessing.active_children()) >= (os.cpu_count() or 1):
            time.sleep(0.05)
        process.start()
    for process in processes:
        process.join()
        if process.exitcode:
            print("FAILED page", process.name)
    sys.exit(not pages or any(process.exitcode for process in processes))


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
