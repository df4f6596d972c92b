"""Data envelopment analysis: every unit's score, against one `linprog` call for each unit."""

import numpy as np
from scipy.optimize import linprog

from mlfp_nb.apps import efficiency
from tools.bench.measure import timed

UNITS = 2000
STRIDE = 25  # the loop solves one unit's program in so many, and its time is multiplied by this
TOLERANCE = 1e-6  # on a score, which is at most 1


def typical(rng: np.random.Generator, units: int) -> tuple[np.ndarray, np.ndarray]:
    """Cobb-Douglas production with random inefficiency, from 4 inputs to 3 outputs."""
    inputs = rng.lognormal(3, 0.5, (units, 4))
    capacity = np.exp(np.log(inputs) @ rng.dirichlet(np.ones(4), 3).T)
    return inputs, capacity * rng.uniform(0.5, 1, (units, 1)) * rng.lognormal(0, 0.2, (units, 3))


def all_efficient(rng: np.random.Generator, units: int) -> tuple[np.ndarray, np.ndarray]:
    """Units on a strictly convex frontier, so that none can be ruled out as a peer."""
    saved, made = (abs(rng.normal(size=(units, columns))) for columns in (4, 3))
    return 1.1 - saved / np.linalg.norm(saved, axis=1)[:, None], made / np.linalg.norm(made, axis=1)[:, None]


CASES = {
    "constant returns, input": (typical, "constant", "input"),
    "constant returns, output": (typical, "constant", "output"),
    "variable returns, input": (typical, "variable", "input"),
    "variable returns, output": (typical, "variable", "output"),
    "the same, all units efficient": (all_efficient, "variable", "output"),
}


def linprog_scores(inputs: np.ndarray, outputs: np.ndarray, returns: str, orientation: str) -> np.ndarray:
    """The scores of every `STRIDE`th unit, from the envelopment form, which has few rows."""
    columns, sense = np.vstack([inputs.T, -outputs.T]), 1 if orientation == "input" else -1
    cost = np.append(sense, np.zeros(len(inputs)))
    total = ([np.append(0, np.ones(len(inputs)))], [1]) if returns == "variable" else ()
    factors = []
    for own in columns.T[::STRIDE]:
        radial = own * (sense * own > 0)
        factors.append(linprog(cost, np.c_[-radial, columns], own - radial, *total).x[0])
    return np.array(factors) ** sense


def score_units(case: str) -> dict:
    """Seconds for `scores` and for the loop, and whether they agree."""
    generate, returns, orientation = CASES[case]
    inputs, outputs = generate(np.random.default_rng(0), UNITS)
    times, ours = timed(lambda: efficiency.scores(inputs, outputs, returns, orientation))
    loop_times, theirs = timed(lambda: linprog_scores(inputs, outputs, returns, orientation))
    right = bool(abs(ours.efficiency[::STRIDE] - theirs).max() <= TOLERANCE)
    loop = {"seconds": [STRIDE * seconds for seconds in loop_times], "right": True}
    return {"solvers": {"mlfp_nb": {"seconds": times, "right": right}, "linprog loop": loop}}
