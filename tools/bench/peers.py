"""Other libraries' solvers. Each takes a `Problem` that minimises and a relative gap, and returns a point or None."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import scipy.sparse as sp
from scipy.optimize import linprog, minimize

from mlfp_nb import Problem
from tools.bench.linear import charnes_cooper_lp, denominators, single_lp
from tools.bench.loops import highspy_loop, linprog_loop, milp_loop

LEVEL_BOUND = 1e3  # SCIP branches on t, so it needs bounds. No optimum here reaches this one


def slsqp(problem: Problem, gap: float) -> np.ndarray:
    """SciPy's SLSQP on min t subject to n_j <= t d_j, with exact Jacobians, from the bounds' point nearest to 0."""
    parts = problem.num, problem.den, problem.A_ub, problem.A_eq
    num, den, A_ub, A_eq = (part.toarray() if sp.issparse(part) else part for part in parts)

    def slack(z: np.ndarray) -> np.ndarray:
        return z[-1] * denominators(problem, z[:-1]) - problem.num @ z[:-1] - problem.num_const

    def linear(kind: str, A: np.ndarray, b: np.ndarray) -> dict:
        jacobian = np.c_[-A, np.zeros(len(b))]
        return dict(type=kind, fun=lambda z: b + jacobian @ z, jac=lambda z: jacobian)

    rows = [dict(type="ineq", fun=slack, jac=lambda z: np.c_[z[-1] * den - num, denominators(problem, z[:-1])])]
    rows += [linear(*row) for row in (("ineq", A_ub, problem.b_ub), ("eq", A_eq, problem.b_eq)) if len(row[2])]
    if problem.denominators == "positive":
        rows.append(linear("ineq", -den, problem.den_const))
    x = np.clip(0, *problem.bounds.T)
    level, gradient = problem.objective(x), np.append(np.zeros(len(x)), 1)
    return minimize(
        lambda z: z[-1],
        np.append(x, level if np.isfinite(level) else 1),
        jac=lambda z: gradient,
        method="SLSQP",
        bounds=np.vstack([problem.bounds, [-np.inf, np.inf]]),
        constraints=rows,
        options={"ftol": gap / 100, "maxiter": 1000},
    ).x[:-1]


def cvxpy_region(model: dict, integrality: np.ndarray) -> tuple[Any, list]:
    """A vector of variables and its constraints, from arguments named as `linprog`'s are."""
    import cvxpy as cp

    integers = np.nonzero(integrality) if np.any(integrality) else False
    x = cp.Variable(len(model["bounds"]), bounds=list(model["bounds"].T), integer=integers)
    rows = []
    if len(model["b_ub"]):
        rows.append(model["A_ub"] @ x <= model["b_ub"])
    if len(model["b_eq"]):
        rows.append(model["A_eq"] @ x == model["b_eq"])
    return x, rows


def cvxpy(problem: Problem, gap: float) -> np.ndarray | None:
    """CVXPY on HiGHS: one LP where that serves, and else its bisection, which needs denominators of declared sign."""
    import cvxpy as cp

    single = single_lp(problem)
    if single:
        lp, recover = single
        z, rows = cvxpy_region(lp, problem.integrality)
        cp.Problem(cp.Minimize(lp["c"] @ z), rows).solve(solver=cp.HIGHS, mip_rel_gap=gap)
        return recover(z.value)
    x, rows = cvxpy_region(vars(problem), problem.integrality)
    den = cp.Variable(len(problem.den_const), nonneg=True)
    rows.append(den == problem.den @ x + problem.den_const)
    objective = cp.Minimize(cp.max((problem.num @ x + problem.num_const) / den))
    cp.Problem(objective, rows).solve(qcp=True, solver=cp.HIGHS, eps=gap / 10)  # eps is absolute
    return x.value


def cvxpy_leximin(problem: Problem, gap: float, method: str) -> np.ndarray | None:
    """cvxpy-leximin on HiGHS, at its own tolerances. The denominators must be constant."""
    import cvxpy as cp
    import cvxpy_leximin

    x, rows = cvxpy_region(vars(problem), problem.integrality)
    num = sp.csr_array(problem.num)
    utilities = []
    for j, (constant, den) in enumerate(zip(problem.num_const, problem.den_const)):
        utilities.append(-(num[[j]].toarray()[0] @ x + constant) / den)
    cvxpy_leximin.Problem(cvxpy_leximin.Leximin(utilities), rows).solve(method=method, solver=cp.HIGHS)
    return x.value


def scip_rows(matrix: Any, constants: np.ndarray, x: list) -> Iterator:
    """Each entry of `matrix @ x + constants`, as an expression of SCIP's."""
    from pyscipopt import quicksum

    matrix = sp.csr_array(matrix)
    for first, end, constant in zip(matrix.indptr, matrix.indptr[1:], constants):
        yield quicksum(a * x[i] for i, a in zip(matrix.indices[first:end], matrix.data[first:end].tolist())) + constant


def scip_region(region: dict, integrality: np.ndarray, gap: float) -> tuple[Any, list]:
    """A SCIP model and its variables, from arguments named as `linprog`'s are."""
    from pyscipopt import Model

    model = Model()
    model.hideOutput()
    model.setParams({"limits/gap": gap, "numerics/feastol": min(gap / 10, model.feastol())})
    x = [model.addVar(lb=low, ub=high) for low, high in region["bounds"].clip(-model.infinity(), model.infinity())]
    for i in np.flatnonzero(integrality):
        model.chgVarType(x[i], "I")
    for row in scip_rows(region["A_ub"], -region["b_ub"], x):
        model.addCons(row <= 0)
    for row in scip_rows(region["A_eq"], -region["b_eq"], x):
        model.addCons(row == 0)
    return model, x


def scip_minimum(model: Any, objective: Any, x: list) -> np.ndarray:
    """The variables `x` where `objective` is least."""
    model.setObjective(objective)
    model.optimize()
    return np.array([model.getVal(variable) for variable in x])


def scip(problem: Problem, gap: float) -> np.ndarray:
    """SCIP: one LP where that serves, and else its spatial branch and bound on min t subject to n_j <= t d_j."""
    single = single_lp(problem)
    if single:
        lp, recover = single
        model, z = scip_region(lp, problem.integrality, gap)
        return recover(scip_minimum(model, next(scip_rows(lp["c"][None], np.zeros(1), z)), z))
    model, x = scip_region(vars(problem), problem.integrality, gap)
    t = model.addVar(lb=-LEVEL_BOUND, ub=LEVEL_BOUND)
    for num, den in zip(scip_rows(problem.num, problem.num_const, x), scip_rows(problem.den, problem.den_const, x)):
        den_value = model.addVar(lb=0)
        model.addCons(den_value == den)
        model.addCons(num <= t * den_value)
    return scip_minimum(model, t, x)


def ranges(problem: Problem, j: int) -> tuple[tuple[float, float], tuple[float, float]]:
    """The least and greatest value of denominator `j`, and of ratio `j`."""
    alone = {name: getattr(problem, name)[j : j + 1] for name in ("num", "num_const", "den", "den_const")}
    lp = charnes_cooper_lp(problem.replace(**alone))

    def extremes(cost: np.ndarray) -> np.ndarray:
        return np.array([sign * linprog(**lp | {"c": sign * cost}).fun for sign in (1, -1)]) / lp["b_eq"][-1]

    reciprocals = extremes(np.append(np.zeros(len(problem.bounds)), 1))
    return tuple(1 / reciprocals[::-1]), tuple(extremes(lp["c"]))


def scip_sum(problem: Problem, gap: float) -> np.ndarray:
    """SCIP on a sum, with a variable for each ratio and each denominator, bounded by its exact range."""
    model, x = scip_region(vars(problem), problem.integrality, gap)
    terms = zip(scip_rows(problem.num, problem.num_const, x), scip_rows(problem.den, problem.den_const, x))
    ratios = []
    for j, (num, den) in enumerate(terms):
        den_value, ratio = (model.addVar(lb=low, ub=high) for low, high in ranges(problem, j))
        num_value = model.addVar(lb=None)
        model.addCons(den_value == den)
        model.addCons(num_value == num)
        model.addCons(num_value <= ratio * den_value)
        ratios.append(ratio)
    return scip_minimum(model, sum(ratios), x)


def polyblock(problem: Problem, gap: float) -> np.ndarray | None:
    """`paper.polyblock`. Its gap is absolute, so a first projection gives the size of the value."""
    from mlfp_nb import paper

    size = abs(paper.polyblock(problem, max_iter=1).fun)
    found = paper.polyblock(problem, eps=gap * size, max_iter=None)
    return found.x if found.status == "optimal" else None


PEERS = {
    "highspy loop": highspy_loop,
    "linprog loop": linprog_loop,
    "CVXPY": cvxpy,
    "SLSQP": slsqp,
    "SCIP": scip,
}
INTEGER_PEERS = {"highspy loop": milp_loop, "CVXPY": cvxpy, "SCIP": scip}
LEXIMIN_PEERS = {
    "ordered outcomes": partial(cvxpy_leximin, method="ordered_outcomes"),
    "saturation": partial(cvxpy_leximin, method="saturation"),
}
SUM_PEERS = {"SCIP": scip_sum, "polyblock": polyblock}
