"""The measured figures as Markdown, for the benchmarks page and the README."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import median

from IPython.display import Markdown

FIGURES = Path(__file__).parents[2] / "nbs/assets/benchmark.json"
OURS = "mlfp_nb"
LP_BASED = ("highspy loop", "linprog loop", "CVXPY")
CONTINUOUS = (*LP_BASED, "SLSQP", "SCIP")


def load() -> dict:
    """What `make bench` last measured."""
    return json.loads(FIGURES.read_text())


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Markdown:
    """A table whose first column is of labels and whose others are of figures."""
    lines = [header, ["---", *["--:"] * (len(header) - 1)], *rows]
    return Markdown("\n".join(f"| {' | '.join(line)} |" for line in lines))


def two_digits(value: float) -> str:
    """`value` to two significant digits, without an exponent."""
    return f"{float(f'{value:.2g}'):,g}"


def duration(seconds: float) -> str:
    """Seconds, or milliseconds if there are few, with a space that does not break."""
    return f"{two_digits(seconds)}\u00a0s" if seconds >= 0.0995 else f"{two_digits(1e3 * seconds)}\u00a0ms"


def family(name: str) -> str:
    """The family of a case that is named "family, ratios"."""
    return name.partition(",")[0]


def limit_of(cases: dict) -> str:
    """The time limit, which all the cases of a table must share."""
    (limit,) = {case["limit"] for case in cases.values()}
    return duration(limit)


def seconds_of(case: dict, solver: str) -> float | None:
    """The median time of a solver that got the case right."""
    run = case["solvers"].get(solver, {})
    return median(run["seconds"]) if run.get("right") else None


def ratio_of(case: dict, solver: str) -> float | None:
    """A solver's time over ours, if both got the case right."""
    theirs = seconds_of(case, solver)
    ours = seconds_of(case, OURS)
    return theirs / ours if theirs and ours else None


def least_ratio(case: dict, solver: str) -> float | None:
    """What the ratio is known to exceed, if the solver ran out of time and we did not."""
    ours = seconds_of(case, OURS)
    if not ours or case["solvers"].get(solver, {}).get("missing") != "over" or case["problems"] > 1:
        return None
    return case["limit"] / ours


def quickest_peer(case: dict, peers: Iterable[str]) -> str | None:
    """The one of `peers` that got the case right soonest."""
    times = {peer: seconds_of(case, peer) for peer in peers if seconds_of(case, peer)}
    return min(times, key=times.__getitem__, default=None)


def cell(case: dict, solver: str) -> str:
    """Our seconds, or a peer's time over ours. Below it is the range that the repeats allow."""
    run = case["solvers"].get(solver)
    if run is None:
        return "–"
    if least_ratio(case, solver):
        return f"over\u00a0{two_digits(least_ratio(case, solver))}"
    if "missing" in run:
        return "stopped" if run["missing"] == "over" else run["missing"]
    if not run["right"]:
        return "wrong"
    times = run["seconds"]
    ratio = ratio_of(case, solver)
    if solver == OURS or ratio is None:
        shown = duration(median(times))
        spread = f"±{(max(times) - min(times)) / median(times) / 2:.0%}"
    else:
        ours = case["solvers"][OURS]["seconds"]
        shown = f"**{two_digits(ratio)}**" if ratio < 1 else two_digits(ratio)
        spread = f"{two_digits(min(times) / max(ours))}–{two_digits(max(times) / min(ours))}"
    return f"{shown}<br><small>{spread if len(times) > 1 else 'one run'}</small>"


def label(name: str, case: dict) -> str:
    """A case's name, above its ratios, constraints and variables."""
    if "size" not in case:
        return name
    size = "\u00a0×\u00a0".join(f"{count:,}" for count in case["size"])
    return f"{name}<br><small>{size}</small>"


def details(cases: dict, peers: Sequence[str]) -> Markdown:
    """Every run, under a header that gives the time limit."""
    limited = all("limit" in case for case in cases.values())
    corner = f"Limit: {limit_of(cases)} for all" if limited else "Model"
    rows = [[label(name, case), *(cell(case, s) for s in (OURS, *peers))] for name, case in cases.items()]
    return table([corner, OURS, *peers], rows)


def count_solved(cases: dict, solver: str) -> str:
    """How many of `cases` the solver got right in time."""
    return f"{sum(bool(seconds_of(case, solver)) for case in cases.values())} of {len(cases)}"


def summary(cases: dict, peers: Sequence[str]) -> Markdown:
    """Each peer's record against ours. The ratios cover the cases that both got right."""
    rows = [[OURS, count_solved(cases, OURS), "1", "–"]]
    for peer in peers:
        ratios = [ratio_of(case, peer) for case in cases.values() if ratio_of(case, peer)]
        typical = "–"
        if ratios:
            typical = f"{two_digits(median(ratios))} ({two_digits(min(ratios))} to {two_digits(max(ratios))})"
        wins = sum(quickest_peer(case, [OURS, peer]) == peer for case in cases.values())
        rows.append([peer, count_solved(cases, peer), typical, str(wins)])
    return table(["Solver", f"Solved in {limit_of(cases)}", "Time over ours: median (range)", "Beats us on"], rows)


def losses(cases: dict, peers: Sequence[str]) -> list[str]:
    """Each case on which a peer beats us, worst first, with the quickest peer's time over ours."""
    found = []
    for name, case in cases.items():
        winner = quickest_peer(case, [OURS, *peers])
        if winner not in (OURS, None):
            ratio = ratio_of(case, winner)
            margin = two_digits(ratio) if ratio else "alone solves it"
            found.append((ratio or 0, f"*{name}* ({winner}, {margin})"))
    return [text for _, text in sorted(found)]


def reach(cases: dict, solvers: Sequence[str]) -> Markdown:
    """For each family, the most ratios that each solver got right, and where it first ran out of time."""

    def span(members: list[dict], solver: str) -> str:
        solved = [case["size"][0] for case in members if seconds_of(case, solver)]
        stopped = [case["size"][0] for case in members if case["solvers"].get(solver, {}).get("missing") == "over"]
        most = f"{max(solved):,}" if solved else "none"
        if stopped:
            return f"{most}, not {stopped[0]:,}"
        return f"{most}, the most tried" if seconds_of(members[-1], solver) else most

    families: dict[str, list[dict]] = {}
    for name, case in cases.items():
        families.setdefault(family(name), []).append(case)
    rows = [[name, *(span(members, solver) for solver in solvers)] for name, members in families.items()]
    return table([f"Ratios solved in {limit_of(cases)}", *solvers], rows)
