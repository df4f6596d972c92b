"""How near `auto` comes to the quicker of its two methods, over a grid of shapes and densities."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import product

from mlfp_nb import Problem, solve
from tools.bench.measure import checked, timed
from tools.bench.workloads import mixed, plan, positive

ROWS = [(10, 10), (10, 100), (100, 10), (100, 100), (1000, 30), (30, 1000), (10_000, 30)]
SPARSE = [(100, 100, 100), (300, 30, 60), (300, 300, 300), (1000, 100, 300), (3000, 300, 900)]
SPARSE += [(30, 100, 3000), (30, 1000, 1000), (30, 2000, 300)]


def cases() -> Iterator[tuple[str, tuple[int, int, int], dict]]:
    """Each family's name, the size (ratios, constraints, variables), and the problem."""
    for family, (p, m), n in product((positive, mixed), ROWS, (10, 30, 100, 300, 3000)):
        if (p + m) * n <= 1.1e6:
            yield family.__name__, (p, m, n), family(p, m, n, seed=1)
    for size, per_row in product(SPARSE, (3, 20)):
        yield f"mixed, {per_row} a row", size, mixed(*size, seed=1, per_row=per_row)
    for size in [(20, 100, 200), (20, 300, 600), (20, 1000, 2000)]:
        yield "plan", size, plan(*size, seed=1)


def run() -> Iterator[dict]:
    """Each method's seconds, the better of two turns. One that is well behind `auto` is stopped."""
    for family, size, arguments in cases():
        problem, seconds = Problem(**arguments), dict.fromkeys(("auto", "dinkelbach", "interior-point"), math.inf)
        for method in 2 * list(seconds):
            limit = None if method == "auto" else 1.5 * seconds["auto"] + 0.05
            taken, result = timed(partial(solve, problem, method, time_limit=limit), 0.1)
            if result.status != "time_limit":
                checked(problem, result)
                seconds[method] = min(seconds[method], taken)
        yield {"family": family, "size": size} | {name: time for name, time in seconds.items() if time < math.inf}
