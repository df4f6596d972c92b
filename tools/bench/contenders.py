"""The solvers that the benchmark compares. Each takes `Problem`'s arguments and returns a point."""

import numpy as np
import scipy.sparse as sp

from mlfp_nb import Problem, solve

TOLERANCE = 1e-6  # asked of the other solvers, and the test of every answer


def ours(method: str):
    """One of this package's methods at its default tolerance, input checks and certificate included."""

    def run(arguments: dict) -> np.ndarray | None:
        result = solve(Problem(**arguments), method)
        return result.x if result.success else None

    return run


def level_lp(problem: Problem, level: float, weights: np.ndarray) -> dict:
    """`linprog`'s arguments for min t subject to n_j - level d_j <= weights_j t."""
    num, den, A = (sp.csr_array(part) for part in (problem.num, problem.den, problem.A_ub))
    scale = sp.diags_array(weights.min() / weights)  # rows keep their size, or HiGHS would drop small entries
    column = np.append(np.full(len(weights), -weights.min()), np.zeros(A.shape[0]))[:, None]
    return dict(
        c=np.append(np.zeros(num.shape[1]), 1),
        A_ub=sp.hstack([sp.vstack([scale @ (num - level * den), A]), sp.csr_array(column)], format="csc"),
        b_ub=np.append(scale @ (level * problem.den_const - problem.num_const), problem.b_ub),
        bounds=np.vstack([problem.bounds, [-np.inf, np.inf]]),
    )


def linprog_dinkelbach(arguments: dict) -> np.ndarray | None:
    """The loop that a user would write."""
    from scipy.optimize import linprog

    problem = Problem(**arguments)
    x, level, weights = None, 0.0, np.ones(len(problem.num_const))
    for _ in range(50):
        lp = level_lp(problem, level, weights)
        lp["bounds"] = np.clip(lp["bounds"], -1e3, 1e3)  # free variables would leave it unbounded
        step = linprog(**lp)
        if not step.success or (x is not None and step.fun >= -TOLERANCE * abs(level) / 10):
            break
        x = step.x[:-1]
        level, weights = problem.objective(x), problem.den @ x + problem.den_const
    return x


def cvxpy_bisection(arguments: dict) -> np.ndarray | None:
    """CVXPY's quasiconvex solver on HiGHS. It needs each denominator as a variable of declared sign."""
    import cvxpy as cp

    problem = Problem(**arguments)
    p, n = problem.num.shape
    x, den = cp.Variable(n, bounds=list(problem.bounds.T)), cp.Variable(p, pos=True)
    rows = [den == problem.den @ x + problem.den_const] + [problem.A_ub @ x <= problem.b_ub for _ in problem.b_ub[:1]]
    objective = cp.Minimize(cp.max((problem.num @ x + problem.num_const) / den))
    cp.Problem(objective, rows).solve(qcp=True, solver=cp.HIGHS, eps=TOLERANCE / 10)
    return x.value


def scip(arguments: dict) -> np.ndarray | None:
    """SCIP's spatial branch and bound on min t subject to n_j <= t d_j."""
    from pyscipopt import Model, quicksum

    problem, model = Problem(**arguments), Model()
    model.hideOutput()
    model.setParams({"limits/gap": TOLERANCE, "numerics/feastol": TOLERANCE / 10})
    x = [model.addVar(lb=max(low, -model.infinity()), ub=min(high, model.infinity())) for low, high in problem.bounds]
    t = model.addVar(lb=-1e3, ub=1e3, obj=1)

    def rows(matrix):
        matrix = sp.csr_array(matrix)
        for first, end in zip(matrix.indptr, matrix.indptr[1:]):
            yield quicksum(a * x[i] for i, a in zip(matrix.indices[first:end], matrix.data[first:end]))

    for num, num_const, den, den_const in zip(
        rows(problem.num), problem.num_const, rows(problem.den), problem.den_const
    ):
        depth = model.addVar(lb=0)
        model.addCons(depth == den + den_const)
        model.addCons(num + num_const <= t * depth)
    for row, limit in zip(rows(problem.A_ub), problem.b_ub):
        model.addCons(row <= limit)
    model.optimize()
    return np.array([model.getVal(variable) for variable in x]) if model.getNSols() else None


CONTENDERS = {
    **{method: ours(method) for method in ("auto", "dinkelbach", "interior-point", "jiao-liu")},
    "linprog loop": linprog_dinkelbach,
    "CVXPY": cvxpy_bisection,
    "SCIP": scip,
}
