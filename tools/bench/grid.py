"""How near `auto` comes to the quicker of its two methods, over a grid of shapes and densities."""

from collections.abc import Iterator
from itertools import product

from mlfp_nb import Problem, solve
from tools.bench.measure import checked, timed
from tools.bench.workloads import mixed, plan, positive

ROWS = [(10, 10), (10, 100), (100, 10), (100, 100), (1000, 30), (30, 1000), (10_000, 30)]
SPARSE = [(100, 100, 100), (300, 300, 300), (1000, 100, 300), (30, 100, 3000), (30, 1000, 1000)]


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
    """Each method's seconds. One that takes half as long again as `auto` cannot be the quickest, and is stopped."""
    for family, size, arguments in cases():
        problem = Problem(**arguments)
        seconds, result = timed(lambda problem=problem: solve(problem), 0.15)
        row = {"family": family, "size": size, "auto": seconds, "chose": checked(problem, result).method}
        for method in ("dinkelbach", "interior-point"):
            limit = 1.5 * seconds + 0.05
            taken, result = timed(lambda job=(problem, method, 1e-8, limit): solve(*job), 0.15)
            row[method] = None if result.status == "time_limit" else checked(problem, result) and taken
        yield row
