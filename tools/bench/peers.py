"""Other ways to solve the problem. Each takes a min-max `Problem` and returns a point, or None."""

import highspy
import numpy as np
import scipy.sparse as sp
from scipy.optimize import linprog, minimize, minimize_scalar

from mlfp_nb import Problem

TOLERANCE = 1e-6  # asked of the peers, whose answers count as right within ten times this
MOST_STEPS = 100
LARGE = 1e3  # a bound on t that no optimum reaches. Without it, free variables could leave an LP unbounded


def denominators(problem: Problem, x: np.ndarray) -> np.ndarray:
    """Each ratio's denominator at `x`."""
    return problem.den @ x + problem.den_const


def level_lp(problem: Problem, level: float, weights: np.ndarray) -> dict:
    """`linprog`'s arguments for min t subject to n_j - level d_j <= weights_j t, with t in a unit that suits HiGHS."""
    rows = sp.csr_array(problem.num - level * problem.den)
    sizes = abs(rows).max(axis=1).toarray().ravel()
    sizes[sizes == 0] = 1
    pull = weights / sizes / np.median(weights / sizes)
    A_ub, A_eq = sp.csr_array(problem.A_ub), sp.csr_array(problem.A_eq)
    return dict(
        c=np.append(np.zeros(rows.shape[1]), 1),
        A_ub=sp.block_array([[sp.diags_array(1 / sizes) @ rows, -pull[:, None]], [A_ub, None]], format="csr"),
        b_ub=np.append((level * problem.den_const - problem.num_const) / sizes, problem.b_ub),
        A_eq=sp.hstack([A_eq, sp.csr_array((A_eq.shape[0], 1))], format="csr"),
        b_eq=problem.b_eq,
        bounds=np.vstack([problem.bounds, [-LARGE, np.inf]]),
    )


def load(highs: highspy.Highs, lp: dict) -> None:
    """Give HiGHS a `level_lp`, each row divided by its largest entry."""
    rows = sp.vstack([lp["A_ub"], lp["A_eq"]], format="csr")
    sizes = abs(rows).max(axis=1).toarray().ravel()
    sizes[sizes == 0] = 1
    rows.data /= sizes.repeat(np.diff(rows.indptr))
    lower, upper = np.append(np.full(len(lp["b_ub"]), -np.inf), lp["b_eq"]), np.append(lp["b_ub"], lp["b_eq"])
    highs.clearModel()
    highs.addCols(len(lp["c"]), lp["c"], *lp["bounds"].T, 0, [], [], [])
    highs.addRows(len(sizes), lower / sizes, upper / sizes, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)


def best_between(problem: Problem, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The best point of a segment, along which the objective is quasiconvex."""
    num, den = problem.num @ start + problem.num_const, denominators(problem, start)
    num_rise, den_rise = problem.num @ (end - start), problem.den @ (end - start)
    share = minimize_scalar(lambda s: ((num + s * num_rise) / (den + s * den_rise)).max(), bounds=(0, 1)).x
    return min(end, start + share * (end - start), key=problem.objective)


def highspy_loop(problem: Problem) -> np.ndarray | None:
    """Normalised Dinkelbach as an expert would write it: one cold LP by the interior point, then the basis is kept."""
    highs, x, level, basis = highspy.Highs(), None, 0.0, None
    highs.silent()
    constant = not abs(problem.den).max()
    weights = problem.den_const if constant else np.ones(len(problem.den_const))
    for _ in range(MOST_STEPS):
        load(highs, level_lp(problem, level, weights))
        highs.setOptionValue("solver", "ipm" if basis is None else "simplex")
        if basis is not None:
            highs.setBasis(basis)
        highs.run()
        if basis is None and highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            highs.setOptionValue("solver", "simplex")  # the interior point can take a feasible LP for infeasible
            highs.run()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            break
        basis, point = highs.getBasis(), np.array(highs.getSolution().col_value[:-1])
        first, x = x is None, point if x is None else best_between(problem, x, point)
        if constant or (not first and level - problem.objective(x) <= TOLERANCE * abs(level) / 10):
            break
        level, weights = problem.objective(x), denominators(problem, x)
    return x


def linprog_loop(problem: Problem) -> np.ndarray | None:
    """Normalised Dinkelbach as most users would write it: every LP is solved cold."""
    x, level, weights = None, 0.0, np.ones(len(problem.num_const))
    for _ in range(MOST_STEPS):
        step = linprog(**level_lp(problem, level, weights))
        if not step.success:
            break
        if x is not None and level - problem.objective(step.x[:-1]) <= TOLERANCE * abs(level) / 10:
            break
        x = step.x[:-1]
        level, weights = problem.objective(x), denominators(problem, x)
    return x


def slsqp(problem: Problem) -> np.ndarray | None:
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
        options={"ftol": TOLERANCE / 100, "maxiter": 1000},
    ).x[:-1]


def cvxpy_bisection(problem: Problem) -> np.ndarray | None:
    """CVXPY's quasiconvex solver on HiGHS. It needs each denominator as a variable of declared sign."""
    import cvxpy as cp

    p, n = problem.num.shape
    x, den = cp.Variable(n, bounds=list(problem.bounds.T)), cp.Variable(p, pos=True)
    rows = [den == problem.den @ x + problem.den_const]
    if len(problem.b_ub):
        rows.append(problem.A_ub @ x <= problem.b_ub)
    if len(problem.b_eq):
        rows.append(problem.A_eq @ x == problem.b_eq)
    objective = cp.Minimize(cp.max((problem.num @ x + problem.num_const) / den))
    cp.Problem(objective, rows).solve(qcp=True, solver=cp.HIGHS, eps=TOLERANCE / 10)
    return x.value


def scip(problem: Problem) -> np.ndarray | None:
    """SCIP's spatial branch and bound on min t subject to n_j <= t d_j."""
    from pyscipopt import Model, quicksum

    model = Model()
    model.hideOutput()
    model.setParams({"limits/gap": TOLERANCE, "numerics/feastol": TOLERANCE / 10})
    x = [model.addVar(lb=max(low, -model.infinity()), ub=min(high, model.infinity())) for low, high in problem.bounds]
    t = model.addVar(lb=-LARGE, ub=LARGE, obj=1)

    def affine(matrix, constants):
        matrix = sp.csr_array(matrix)
        for first, end, constant in zip(matrix.indptr, matrix.indptr[1:], constants):
            yield quicksum(a * x[i] for i, a in zip(matrix.indices[first:end], matrix.data[first:end])) + constant

    for num, den in zip(affine(problem.num, problem.num_const), affine(problem.den, problem.den_const)):
        depth = model.addVar(lb=0)
        model.addCons(depth == den)
        model.addCons(num <= t * depth)
    for row in affine(problem.A_ub, -problem.b_ub):
        model.addCons(row <= 0)
    for row in affine(problem.A_eq, -problem.b_eq):
        model.addCons(row == 0)
    model.optimize()
    return np.array([model.getVal(variable) for variable in x]) if model.getNSols() else None


PEERS = {
    "highspy loop": highspy_loop,
    "linprog loop": linprog_loop,
    "SLSQP": slsqp,
    "CVXPY": cvxpy_bisection,
    "SCIP": scip,
}
