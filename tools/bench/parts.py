"""The parts of the benchmark: which solvers meet on which cases, and under what rules."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from tools.bench.compare import Rules, compare
from tools.bench.efficiency import CASES, score_units
from tools.bench.families import FAIR_SHARES, INTEGER_MODELS, SUMS
from tools.bench.measure import apart
from tools.bench.netlib import netlib_cases
from tools.bench.peers import INTEGER_PEERS, LEXIMIN_PEERS, PEERS, SUM_PEERS
from tools.bench.structured import LARGE_MODELS, MODELS, SMALL_MODELS
from tools.bench.tables import OURS, family, quickest_peer
from tools.bench.widgets import SWEEPS, frame_times
from tools.bench.workloads import LARGE_SHAPES, SHAPES

Figures = Iterator[tuple[str, dict]]

DEFAULT = {OURS: "auto"}
METHODS = {"dinkelbach": "dinkelbach", "interior-point": "interior-point"}
LP_PEERS = {name: PEERS[name] for name in ("highspy loop", "linprog loop", "CVXPY")}
# SLSQP's steps are cubic in the variables, so it is not run on thousands of them.
SHAPE_SOLVERS = {
    "small": LP_PEERS | {"SLSQP": PEERS["SLSQP"], "jiao-liu": "jiao-liu"},
    "tall": LP_PEERS | {"SLSQP": PEERS["SLSQP"]},
    "dense": LP_PEERS | {"SLSQP": PEERS["SLSQP"]},
    "batch": LP_PEERS | {"SLSQP": PEERS["SLSQP"]},
}
SEARCH = Rules(gap=1e-4, accuracy=2e-4, settings={"tol": 1e-4})  # HiGHS's default gap for a MILP
RULES = {
    "models": Rules(),
    "netlib": Rules(),
    "shapes": Rules(),
    "small": Rules(),
    "integer": SEARCH,
    "leximin": Rules(accuracy=0.02, settings={"ties": "leximin"}),  # saturation takes levels within 1% for equal
    "sums": SEARCH,
    "large": Rules(limit=30, memory=True),
}
PARTS = (*RULES, "efficiency", "widgets")


def each(cases: Mapping[str, Callable], peers: Mapping, rules: Rules) -> Figures:
    """Every solver on every case."""
    for name, make in cases.items():
        yield name, compare(make, DEFAULT | peers, rules)


def rising(cases: Mapping[str, Callable], peers: Mapping, rules: Rules) -> Figures:
    """Each solver on each family's cases in turn, until it first runs out of time."""
    running: dict[str, dict] = {}
    for name, make in cases.items():
        solvers = running.setdefault(family(name), DEFAULT | peers)
        if not solvers:
            continue
        case = compare(make, solvers, rules)
        for solver, run in case["solvers"].items():
            if run.get("missing") == "over":
                del solvers[solver]
        yield name, case


def against_quickest(smaller: dict, rules: Rules) -> Figures:
    """Each large case, against the peer that was quickest on the `smaller` case of its name."""
    for name, make in (LARGE_MODELS | LARGE_SHAPES).items():
        peer = quickest_peer(smaller[name], PEERS) or "highspy loop"
        yield name, compare(make, DEFAULT | {peer: PEERS[peer]}, rules)


def measure(part: str, saved: dict, netlib: Path, limit: float | None) -> Figures:
    """Each case of one part, with its figures. `limit`, if given, replaces the part's own."""
    rules = RULES.get(part, Rules())
    if limit:
        rules = replace(rules, limit=limit)
    match part:
        case "models":
            cases = each(MODELS, METHODS | LP_PEERS, rules)
        case "netlib":
            cases = each(netlib_cases(netlib), LP_PEERS, rules)
        case "shapes":
            solvers = {name: DEFAULT | METHODS | SHAPE_SOLVERS.get(name, LP_PEERS) for name in SHAPES}
            cases = ((name, compare(make, solvers[name], rules)) for name, make in SHAPES.items())
        case "small":
            cases = each(SMALL_MODELS, PEERS, rules)
        case "integer":
            cases = each(INTEGER_MODELS, INTEGER_PEERS, rules)
        case "leximin":
            cases = rising(FAIR_SHARES, LEXIMIN_PEERS, rules)
        case "sums":
            cases = rising(SUMS, SUM_PEERS, rules)
        case "large":
            cases = against_quickest(saved["models"] | saved["shapes"], rules)
        case "efficiency":
            yield from ((name, apart(score_units, name)) for name in CASES)
            return
        case "widgets":
            yield from ((name, apart(frame_times, name)) for name in SWEEPS)
            return
    yield from ((name, case | {"limit": rules.limit}) for name, case in cases)
