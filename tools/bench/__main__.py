"""Run the benchmark, and write the figures that nbs/benchmarks.ipynb shows. It needs Linux or macOS."""

import json
import os
import platform
import signal
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from tools.bench import grid
from tools.bench.contenders import CONTENDERS
from tools.bench.tables import FIGURES
from tools.bench.workloads import LARGE_SHAPES, SHAPES

CAP = 15  # seconds for one solve by one contender


def measure(shape: str, contender: str) -> dict:
    """One measurement, or why there is none."""
    command = [sys.executable, "-m", "tools.bench.measure", shape, contender, str(CAP)]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode == 0:
        outcome = json.loads(run.stdout)
    elif run.returncode == -signal.SIGALRM:
        outcome = {"missing": "capped"}
    else:
        refused = 'method="dinkelbach"' in run.stderr  # it names a method that can take the problem
        outcome = {"missing": "refuses" if refused else "fails"}
        print(run.stderr.strip().rpartition("\n")[2], file=sys.stderr)
    print(f"{shape}, {contender}: {outcome}", flush=True)
    return outcome


def machine() -> str:
    """The hardware and the versions."""
    info = Path("/proc/cpuinfo")
    names = (
        [line.partition(": ")[2] for line in info.read_text().splitlines() if "model name" in line]
        if info.exists()
        else []
    )
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "highspy", "cvxpy", "pyscipopt"))
    processor = names[0] if names else platform.processor()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}; Python {platform.python_version()}, {packages}"


def rounded(figures: object) -> object:
    """`figures` to four digits."""
    return json.loads(json.dumps(figures), parse_float=lambda text: float(f"{float(text):.4g}"))


if __name__ == "__main__":
    figures = {
        "machine": machine(),
        "cap": CAP,
        "shapes": {shape: {name: measure(shape, name) for name in ("one LP", *CONTENDERS)} for shape in SHAPES},
        "large": {shape: measure(shape, "auto") for shape in LARGE_SHAPES},
        "grid": list(grid.run()),
    }
    FIGURES.write_text(json.dumps(rounded(figures), separators=(",", ":")).replace("},", "},\n") + "\n")
