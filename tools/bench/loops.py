"""Dinkelbach's method as users write it by hand. Each loop takes a min-max `Problem` and a gap, and returns a point."""

import highspy
import numpy as np
import scipy.sparse as sp
from scipy.optimize import linprog, minimize_scalar

from mlfp_nb import Problem
from tools.bench.linear import denominators, epigraph_lp, level_lp, row_sizes, single_lp

MOST_STEPS = 100
LAST_STEP = 0.1  # a loop stops at a step of this share of the gap, since the steps to come add up to more than it


def loaded(lp: dict) -> highspy.Highs:
    """HiGHS with `lp` in it, each row divided by its largest entry."""
    rows = sp.vstack([lp["A_ub"], lp["A_eq"]], format="csr")
    sizes = row_sizes(rows)
    rows.data /= sizes.repeat(np.diff(rows.indptr))
    lower = np.append(np.full(len(lp["b_ub"]), -np.inf), lp["b_eq"])
    upper = np.append(lp["b_ub"], lp["b_eq"])
    highs = highspy.Highs()
    highs.silent()
    highs.addCols(len(lp["c"]), lp["c"], *lp["bounds"].T, 0, [], [], [])
    highs.addRows(len(sizes), lower / sizes, upper / sizes, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
    return highs


def solve_lp(lp: dict, basis: highspy.HighsBasis | None = None) -> tuple[np.ndarray, highspy.HighsBasis]:
    """The solution and its basis: by the simplex from `basis`, or else by the interior point. Each backs the other."""
    for solver in ("ipx", "simplex") if basis is None else ("simplex", "ipx"):
        highs = loaded(lp)
        highs.setOptionValue("solver", solver)
        if basis is not None and solver == "simplex":
            highs.setBasis(basis)
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
            return np.array(highs.getSolution().col_value), highs.getBasis()
    raise RuntimeError(f"HiGHS ended with {highs.getModelStatus()}")


def best_between(problem: Problem, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The best point of a segment, along which the objective is quasiconvex."""
    num = problem.num @ start + problem.num_const
    den = denominators(problem, start)
    num_rise = problem.num @ (end - start)
    den_rise = problem.den @ (end - start)
    share = minimize_scalar(lambda s: ((num + s * num_rise) / (den + s * den_rise)).max(), bounds=(0, 1)).x
    return min(end, start + share * (end - start), start, key=problem.objective)


def first_lp(problem: Problem) -> dict:
    """The LP at level 0. With no point to weigh the ratios at, each is weighed by its denominator's coefficients."""
    return level_lp(problem, 0, abs(problem.den).sum(axis=1) + abs(problem.den_const))


def highspy_loop(problem: Problem, gap: float) -> np.ndarray:
    """As an expert would write it: one cold LP by the interior point, then the basis is kept."""
    single = single_lp(problem)
    if single:
        lp, recover = single
        return recover(solve_lp(lp)[0])
    z, basis = solve_lp(first_lp(problem))
    x = z[:-1]
    for _ in range(MOST_STEPS):
        level = problem.objective(x)
        z, basis = solve_lp(level_lp(problem, level, denominators(problem, x)), basis)
        x = best_between(problem, x, z[:-1])
        if level - problem.objective(x) <= LAST_STEP * gap * abs(level):
            break
    return x


def linprog_loop(problem: Problem, gap: float) -> np.ndarray:
    """As most users would write it: every LP is solved cold."""
    single = single_lp(problem)
    if single:
        lp, recover = single
        return recover(linprog(**lp).x)
    x = linprog(**first_lp(problem)).x[:-1]
    for _ in range(MOST_STEPS):
        level = problem.objective(x)
        step = linprog(**level_lp(problem, level, denominators(problem, x)))
        if not step.success or level - problem.objective(step.x[:-1]) <= LAST_STEP * gap * abs(level):
            break
        x = step.x[:-1]
    return x


def solve_milp(problem: Problem, lp: dict, gap: float, start: np.ndarray | None = None) -> np.ndarray:
    """The problem's variables at the optimum of an `epigraph_lp`, with its integers whole."""
    highs = loaded(lp)
    integers = np.flatnonzero(problem.integrality)
    highs.changeColsIntegrality(len(integers), integers, np.ones(len(integers), np.uint8))
    highs.setOptionValue("mip_rel_gap", gap)
    if start is not None:
        highs.setSolution(len(start), np.arange(len(start)), start)
    highs.run()
    return np.array(highs.getSolution().col_value[:-1])


def milp_loop(problem: Problem, gap: float) -> np.ndarray:
    """The loop on HiGHS's MILP solver, from the last point. Here t is the next level, so HiGHS's gap is the ratio's."""
    single = single_lp(problem)
    if single:
        return solve_milp(problem, single[0], gap)
    x = solve_milp(problem, first_lp(problem), np.inf)  # any feasible point
    for _ in range(MOST_STEPS):
        level = problem.objective(x)
        weights = denominators(problem, x)
        constants = problem.num_const - level * (problem.den_const - weights)
        lp = epigraph_lp(problem, problem.num - level * problem.den, constants, weights)
        x = solve_milp(problem, lp, gap, np.append(x, level))
        if level - problem.objective(x) <= gap * abs(level):
            break
    return x
