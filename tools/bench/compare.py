"""Each solver's time on one case, and whether its answer is right."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from mlfp_nb import Problem, Result, solve, solve_many, verify
from tools.bench.linear import denominators
from tools.bench.measure import apart, peak_megabytes, timed
from tools.bench.workloads import Arguments

SAMPLE = 20  # problems of a batch that are checked, and that are timed when solved one by one
FEASIBILITY = 1e-6  # a point may break a constraint by this share of its terms
WARM_UP = dict(num=[[1, 2], [2, 1]], den=[[1, 0], [0, 1]], num_const=1, den_const=[1, 2], bounds=(0, 1))
WARM_UP_GAP = 0.1


@dataclass(frozen=True)
class Rules:
    """What holds for every solver in one table."""

    limit: float = 15  # seconds for one run
    gap: float = 1e-6  # asked of the peers
    accuracy: float = 1e-5  # an answer is right within this share of the best value
    settings: Mapping = field(default_factory=dict)  # for `solve`
    memory: bool = False  # whether each solver starts in an empty process, and reports its peak


def problems_of(make: Callable) -> list[Arguments]:
    """A case's problems: one, unless it is a batch."""
    data = make()
    return data if isinstance(data, list) else [data]


def minimising(problem: Problem) -> Problem:
    """The problem with its ratios negated if it maximises, as the peers take it."""
    sense = {"maxmin": "minmax", "maxsum": "minsum"}.get(problem.sense)
    return problem.replace(num=-problem.num, num_const=-problem.num_const, sense=sense) if sense else problem


def is_feasible(problem: Problem, x: np.ndarray | None) -> bool:
    """Whether `x` meets the constraints to the benchmark's tolerance."""
    if x is None or not (denominators(problem, x) > 0).all():
        return False
    excess = [
        (problem.A_ub @ x - problem.b_ub) / (1 + abs(problem.A_ub) @ abs(x)),
        abs(problem.A_eq @ x - problem.b_eq) / (1 + abs(problem.A_eq) @ abs(x)),
        (problem.bounds[:, 0] - x) / (1 + abs(x)),
        (x - problem.bounds[:, 1]) / (1 + abs(x)),
        abs(x - x.round())[np.flatnonzero(problem.integrality)],
    ]
    return np.concatenate(excess).max() <= FEASIBILITY


def outcome(problems: list[Problem], points: list, rules: Rules) -> np.ndarray:
    """What a run is judged by: each problem's objective, or for leximin its sorted ratios. Infinite if infeasible."""
    if not all(map(is_feasible, problems, points)):
        return np.array(np.inf)
    if rules.settings.get("ties") == "leximin":
        return np.sort(problems[0].ratios(points[0]))
    return np.array([problem.objective(x) for problem, x in zip(problems, points)])


def run_ours(make: Callable, method: str, rules: Rules) -> dict:
    """Seconds per problem, from raw arrays to the certificate. Only a verified optimum counts."""
    batch = problems_of(make)
    if method != "auto":
        batch = batch[:SAMPLE]

    def job() -> list[Result]:
        if method == "auto" and len(batch) > 1:
            return solve_many([Problem(**one) for one in batch])
        return [solve(Problem(**one), method, **rules.settings) for one in batch]

    solve(Problem(**WARM_UP), method, **rules.settings)
    times, results = timed(job, rules.limit)
    peak = peak_megabytes()
    problems = [Problem(**one) for one in batch[:SAMPLE]]
    if not (all(result.success for result in results) and all(map(verify, problems, results))):
        return {"missing": "fails"}
    values = outcome(list(map(minimising, problems)), [result.x for result in results[:SAMPLE]], rules)
    return {"seconds": [seconds / len(batch) for seconds in times], "values": values, "peak MB": peak}


def run_peer(make: Callable, peer: Callable, rules: Rules) -> dict:
    """Seconds per problem, from data already checked."""
    batch = problems_of(make)  # held, as ours holds it, so that the peaks compare
    problems = [minimising(Problem(**one)) for one in batch[:SAMPLE]]
    peer(Problem(**WARM_UP), WARM_UP_GAP)
    times, points = timed(lambda: [peer(problem, rules.gap) for problem in problems], rules.limit)
    peak = peak_megabytes()
    if any(x is None for x in points):
        return {"missing": "fails"}
    values = outcome(problems, points, rules)
    return {"seconds": [seconds / len(problems) for seconds in times], "values": values, "peak MB": peak}


def size_of(make: Callable) -> dict:
    """The ratios, constraints and variables of a case's largest problem, and how many problems it has."""
    batch = problems_of(make)
    problems = [Problem(**one) for one in batch[:SAMPLE]]
    sizes = [(len(one.num_const), len(one.b_ub) + len(one.b_eq), len(one.bounds)) for one in problems]
    return {"size": max(sizes), "problems": len(batch)}


def judge(runs: list[dict], rules: Rules) -> None:
    """Mark each finished run right or wrong, against the best answer. A leximin plan is held to the first, ours."""
    answers = [run.pop("values") for run in runs]
    feasible = [values for values in answers if np.isfinite(values).all()] or [np.nan]
    best = feasible[0] if "ties" in rules.settings else np.min(feasible, axis=0)
    for run, values in zip(runs, answers):
        run["right"] = bool((abs(values - best) <= rules.accuracy * abs(best)).all())


def compare(make: Callable, solvers: Mapping[str, str | Callable], rules: Rules) -> dict:
    """One case's figures. A solver is the name of one of our methods, or a peer."""
    runs = {}
    for name, solver in solvers.items():
        run = run_ours if isinstance(solver, str) else run_peer
        runs[name] = apart(run, make, solver, rules, fresh=rules.memory)
        if not rules.memory:
            runs[name].pop("peak MB", None)
    judge([run for run in runs.values() if "values" in run], rules)
    return apart(size_of, make) | {"solvers": runs}
