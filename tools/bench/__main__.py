"""Run the benchmark, and write the figures that nbs/benchmarks.ipynb shows. It needs Linux or macOS."""

import argparse
import json
import os
import platform
from importlib.metadata import version
from pathlib import Path

from tools.bench.netlib import FOLDER
from tools.bench.parts import PARTS, measure
from tools.bench.tables import FIGURES, load


def machine() -> str:
    """The hardware and the versions."""
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    processor = next((line.partition(": ")[2] for line in lines if "model name" in line), platform.processor())
    names = "numpy", "scipy", "highspy", "cvxpy", "cvxpy-leximin", "pyscipopt", "matplotlib"
    packages = ", ".join(f"{name} {version(name)}" for name in names)
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}; Python {platform.python_version()}, {packages}"


def as_json(figures: dict) -> str:
    """`figures` to four digits."""
    rounded = json.loads(json.dumps(figures), parse_float=lambda text: float(f"{float(text):.4g}"))
    return json.dumps(rounded, separators=(",", ":"))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.bench", description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; the others keep their saved figures")
    parser.add_argument("--limit", type=float, help="seconds for one run of any solver, in place of each part's own")
    parser.add_argument("--netlib", type=Path, default=FOLDER, help="a folder of Netlib's MPS files")
    options = parser.parse_args()
    unknown = set(options.parts) - set(PARTS)
    if unknown:
        parser.error(f"there is no part called {', '.join(sorted(unknown))}")
    if options.limit is not None and not options.limit > 0:
        parser.error("--limit must be positive")
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", MKL_NUM_THREADS="1")  # for the solvers' processes
    figures = load()
    for part in options.parts or PARTS:
        cases = {}
        for name, case in measure(part, figures, options.netlib, options.limit):
            cases[name] = case
            print(f"{part}, {name}: {as_json(case)}", flush=True)
        if not cases:
            print(f"{part}: no files in {options.netlib}, so the saved figures stay")
            continue
        figures[part] = cases
        figures["machines"][part] = machine()
        FIGURES.write_text(as_json(figures).replace("},", "},\n") + "\n")


if __name__ == "__main__":
    main()
