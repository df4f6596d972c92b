"""The linear programs that a user would hand to an LP solver, each as the arguments of `linprog`."""

from collections.abc import Callable

import numpy as np
import scipy.sparse as sp

from mlfp_nb import Problem

FLOOR = 10  # the most that one LP may lower the level, in multiples of it. Free variables could leave an LP unbounded


def denominators(problem: Problem, x: np.ndarray) -> np.ndarray:
    """Each ratio's denominator at `x`."""
    return problem.den @ x + problem.den_const


def row_sizes(rows: sp.csr_array) -> np.ndarray:
    """Each row's largest entry, or 1 for an empty row."""
    sizes = abs(rows).max(axis=1).toarray().ravel()
    return np.where(sizes > 0, sizes, 1)


def epigraph_lp(problem: Problem, rows: np.ndarray | sp.sparray, constants: np.ndarray, weights: np.ndarray) -> dict:
    """Minimise t, the last variable, subject to rows @ x + constants <= weights * t and the problem's constraints."""
    A_eq = sp.csr_array(problem.A_eq)
    return dict(
        c=np.append(np.zeros(rows.shape[1]), 1),
        A_ub=sp.block_array([[sp.csr_array(rows), -weights[:, None]], [sp.csr_array(problem.A_ub), None]]).tocsr(),
        b_ub=np.append(-constants, problem.b_ub),
        A_eq=sp.hstack([A_eq, sp.csr_array((A_eq.shape[0], 1))], format="csr"),
        b_eq=problem.b_eq,
        bounds=np.vstack([problem.bounds, [-np.inf, np.inf]]),
    )


def level_lp(problem: Problem, level: float, weights: np.ndarray) -> dict:
    """Dinkelbach's LP, n_j - level d_j <= weights_j t, with its rows and t in units that suit HiGHS."""
    rows = sp.csr_array(problem.num - level * problem.den)
    constants = problem.num_const - level * problem.den_const
    sizes = row_sizes(rows)
    unit = np.median(weights / sizes)
    lp = epigraph_lp(problem, sp.diags_array(1 / sizes) @ rows, constants / sizes, weights / sizes / unit)
    lp["bounds"][-1, 0] = -FLOOR * unit * max(1, abs(level))
    return lp


def charnes_cooper_lp(problem: Problem) -> dict:
    """The LP of a single ratio, in the variables (x, 1) divided by the denominator, up to a factor."""
    lower, upper = problem.bounds.T
    each = sp.eye_array(len(lower), format="csr")
    below = np.isfinite(lower) & (lower != 0)
    above = np.isfinite(upper)
    A_ub = sp.vstack([sp.csr_array(problem.A_ub), -each[below], each[above]])
    b_ub = np.r_[problem.b_ub, -lower[below], upper[above]]
    num = np.append(sp.csr_array(problem.num).toarray(), problem.num_const)
    den = np.append(sp.csr_array(problem.den).toarray(), problem.den_const)
    balances = sp.hstack([sp.csr_array(problem.A_eq), -problem.b_eq[:, None]])
    return dict(
        c=num,
        A_ub=sp.hstack([A_ub, -b_ub[:, None]], format="csr"),
        b_ub=np.zeros(len(b_ub)),
        A_eq=sp.vstack([balances, sp.csr_array(den[None])], format="csr"),
        b_eq=np.append(np.zeros(len(problem.b_eq)), abs(den).max()),
        bounds=np.c_[np.append(np.where(lower >= 0, 0, -np.inf), 0), np.full(len(den), np.inf)],
    )


def single_lp(problem: Problem) -> tuple[dict, Callable] | None:
    """The one LP that solves the problem, if a textbook gives one, and the map from its solution to the problem's."""
    if not abs(problem.den).max():
        lp = epigraph_lp(problem, problem.num, problem.num_const, problem.den_const)
        if len(problem.num_const) == 1:  # a user's objective, where the epigraph would add a dense row
            lp["c"] = np.append(sp.csr_array(problem.num).toarray(), 0)
            lp["A_ub"] = lp["A_ub"][1:]
            lp["b_ub"] = lp["b_ub"][1:]
        return lp, lambda z: z[:-1]
    if not abs(problem.num).max() and (problem.num_const > 0).all():  # raise the least reciprocal
        return epigraph_lp(problem, -problem.den, -problem.den_const, problem.num_const), lambda z: z[:-1]
    if len(problem.num_const) == 1 and not np.any(problem.integrality):
        return charnes_cooper_lp(problem), lambda z: z[:-1] / z[-1]
    return None
