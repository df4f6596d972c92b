"""One measurement, in a process of its own so that it can be capped. Prints a line of JSON.

usage: python -m tools.bench.measure SHAPE CONTENDER CAP
"""

import json
import os
import resource
import signal
import sys
import time
from collections.abc import Callable
from importlib import import_module

import numpy as np
import scipy.sparse as sp

from mlfp_nb import Problem, Result, solve, solve_many, verify
from tools.bench.contenders import CONTENDERS, TOLERANCE, level_lp
from tools.bench.workloads import LARGE_SHAPES, SHAPES

SAMPLE = 20  # problems of a batch that the other contenders solve, one by one
# Loaded before the timing, and only where needed, so that they do not count in our memory.
IMPORTS = {"CVXPY": "cvxpy", "SCIP": "pyscipopt", "linprog loop": "scipy.optimize", "one LP": "scipy.optimize"}


def timed(job: Callable, budget: float = 1.0, cap: int = 0) -> tuple[float, object]:
    """The median seconds of as many runs as fit the budget, and the last outcome. A run past `cap` ends the process."""
    times = []
    while sum(times) < budget:
        signal.alarm(cap)
        started = time.perf_counter()
        outcome = job()
        times.append(time.perf_counter() - started)
        signal.alarm(0)
    return float(np.median(times)), outcome


def checked(problem: Problem, result: Result) -> Result:
    """`result`, if it is optimal and verifies."""
    if not (result.success and verify(problem, result)):
        raise SystemExit(f"the answer does not verify: {result.status}")
    return result


def is_right(problem: Problem, x: np.ndarray | None, reference: Result) -> bool:
    """Whether `x` is feasible and as good as the verified optimum, to the benchmark's tolerance."""
    if x is None:
        return False
    rows = (problem.A_ub @ x - problem.b_ub) / (1 + abs(problem.A_ub) @ abs(x))
    violation = max(rows.max(initial=0), (problem.bounds[:, 0] - x).max(), (x - problem.bounds[:, 1]).max())
    return bool(
        violation <= TOLERANCE and abs(problem.objective(x) - reference.fun) <= 10 * TOLERANCE * abs(reference.fun)
    )


def one_lp(problem: Problem, reference: Result, budget: float) -> float:
    """Seconds for the level program at the optimum, solved cold by the quicker of HiGHS's two algorithms."""
    from scipy.optimize import linprog

    lp = level_lp(problem, reference.fun, problem.den @ reference.x + problem.den_const)
    runs = [timed(lambda method=method: linprog(method=method, **lp), budget) for method in ("highs-ds", "highs-ipm")]
    seconds, answer = min((run for run in runs if run[1].success), key=lambda run: run[0])
    if abs(answer.fun) > TOLERANCE * max(1, abs(reference.fun)):
        raise SystemExit("the LP at the optimal level is not zero")
    return seconds


def compare(arguments: dict | list[dict], contender: str, cap: int) -> dict:
    """Seconds per problem for one contender, and whether its answers are right."""
    if isinstance(arguments, list) and contender == "auto":
        seconds, results = timed(lambda: solve_many([Problem(**one) for one in arguments]))
        for one, result in zip(arguments, results):
            checked(Problem(**one), result)
        return {"seconds": seconds / len(arguments), "right": True}
    cases = arguments[:SAMPLE] if isinstance(arguments, list) else [arguments]
    times, right = [], True
    for one in cases:
        problem = Problem(**one)
        reference = checked(problem, solve(problem))
        if contender == "one LP":
            times.append(one_lp(problem, reference, 1 / len(cases)))
            continue
        seconds, x = timed(lambda one=one: CONTENDERS[contender](one), 1 / len(cases), cap)
        times.append(seconds)
        right &= is_right(problem, x, reference)
    return {"seconds": float(np.mean(times)), "right": right}


def at_scale(arguments: dict | list[dict]) -> dict:
    """Seconds, and the peak memory of the whole process beside the size of the input."""
    cases = arguments if isinstance(arguments, list) else [arguments]
    started = time.perf_counter()
    problems = [Problem(**one) for one in cases]
    results = solve_many(problems)
    seconds = time.perf_counter() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    for problem, result in list(zip(problems, results))[::50]:
        checked(problem, result)
    arrays = (part for one in cases for value in one.values() for part in _buffers(value))
    right = all(result.success for result in results)
    return {"seconds": seconds, "right": right, "input MB": sum(a.nbytes for a in arrays) / 1e6, "peak MB": peak / 1e6}


def _buffers(value: object) -> list[np.ndarray]:
    if sp.issparse(value):
        return [value.data, value.indices, value.indptr]
    return [value] if isinstance(value, np.ndarray) else []


if __name__ == "__main__":
    shape, contender, cap = sys.argv[1:]
    report = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # some solvers print
    if contender in IMPORTS:
        import_module(IMPORTS[contender])
    generator, sizes = (SHAPES | LARGE_SHAPES)[shape]
    data = generator(*sizes)
    print(
        json.dumps(at_scale(data) if shape in LARGE_SHAPES else compare(data, contender, int(cap))),
        file=report,
        flush=True,
    )
