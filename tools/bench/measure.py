"""Timing, in a process of its own so that a slow run can be stopped and its memory counted."""

import multiprocessing
import os
import resource
import signal
import sys
import time
from collections.abc import Callable
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

MOST_RUNS = 5
REPEAT_SECONDS = 1  # no further run starts once this much time is spent


def timed(job: Callable, limit: float = 0) -> tuple[list[float], Any]:
    """The seconds of each run, and the last outcome. A run past a positive `limit` ends the process."""
    times: list[float] = []
    while len(times) < MOST_RUNS and sum(times) < REPEAT_SECONDS:
        signal.setitimer(signal.ITIMER_REAL, limit)
        started = time.perf_counter()
        outcome = job()
        times.append(time.perf_counter() - started)
        signal.setitimer(signal.ITIMER_REAL, 0)
    return times, outcome


def peak_megabytes() -> float:
    """The most memory that this process has held."""
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    status = Path("/proc/self/status").read_text()  # on Linux, getrusage would count the parent's peak too
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def _report(pipe: Connection, measure: Callable[..., dict], arguments: tuple) -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # some solvers print
    try:
        pipe.send(measure(*arguments))
    except ImportError as error:  # a missing peer must not be published as a failing one
        pipe.send(error)
    except Exception as error:  # a solver that gives up is a finding, and the benchmark goes on
        print(f"  {type(error).__name__}: {error}"[:200], file=sys.stderr)
        pipe.send({"missing": "fails"})


def apart(measure: Callable[..., dict], *arguments: Any, fresh: bool = False) -> dict:
    """`measure(*arguments)` in another process, or why it is missing. A `fresh` one has no other solver in memory."""
    context = multiprocessing.get_context("spawn" if fresh else "forkserver")
    context.set_forkserver_preload(["cvxpy", "pyscipopt", "tools.bench.compare"])
    here, there = context.Pipe(duplex=False)
    process = context.Process(target=_report, args=(there, measure, arguments), daemon=True)
    process.start()
    there.close()
    try:
        outcome = here.recv()
    except EOFError:
        process.join()
        return {"missing": "over" if process.exitcode == -signal.SIGALRM else "fails"}
    process.join()
    if isinstance(outcome, ImportError):
        raise outcome
    return outcome
