"""Seeded models with the structure of problems from practice, each as the keyword arguments of `Problem`.

The data are synthetic. `MODELS[name](seed)` builds one at the benchmark's size.
"""

from functools import partial

import numpy as np
import scipy.sparse as sp
from numpy.polynomial.chebyshev import chebvander2d

from tools.bench.workloads import Arguments


def grouping(groups: np.ndarray, count: int, weights: np.ndarray | float = 1.0) -> sp.csr_array:
    """The matrix that sums weighted variables by group: column i has one entry, in row `groups[i]`."""
    columns = np.arange(len(groups))
    return sp.csr_array((weights * np.ones(len(groups)), (groups, columns)), shape=(count, len(groups)))


def beside(*blocks: sp.sparray | np.ndarray | int) -> sp.csr_array:
    """Matrices side by side. An integer stands for that many columns of zeros."""
    rows = next(block.shape[0] for block in blocks if not isinstance(block, int))
    return sp.hstack([sp.csr_array((rows, b) if isinstance(b, int) else b) for b in blocks], format="csr")


def lattice(width: int, height: int, steps: list[tuple[int, int]]) -> tuple[np.ndarray, np.ndarray, sp.csr_array]:
    """A grid whose nodes are joined by each of `steps`: the nodes' places, each edge's step, and the incidence."""
    places = np.indices((width, height)).reshape(2, -1).T
    reached = places[:, None] + np.array(steps)
    tails, kinds = np.nonzero(((reached >= 0) & (reached < (width, height))).all(axis=2))
    heads = reached[tails, kinds] @ (height, 1)
    return places, np.array(steps)[kinds], grouping(heads, len(places)) - grouping(tails, len(places))


def production(seed: int = 0, products: int = 40, weeks: int = 52, machines: int = 6) -> Arguments:
    """Make and stock products to meet seasonal demand, at the least cost per unit in the dearest four weeks."""
    rng, size = np.random.default_rng(seed), products * weeks
    product, week = np.divmod(np.arange(size), weeks)
    season = 1 + 0.5 * np.sin(2 * np.pi * week / weeks + rng.uniform(0, 6, products)[product])
    demand = rng.uniform(20, 200, products)[product] * season * rng.uniform(0.8, 1.2, size)
    hours = grouping(product % machines * weeks + week, machines * weeks, rng.uniform(0.1, 0.5, products)[product])
    capacity = (hours @ demand).reshape(machines, weeks).max(axis=1).repeat(weeks)
    stock_change = sp.kron(sp.eye_array(products), sp.eye_array(weeks) - sp.eye_array(weeks, k=-1))
    months = (weeks + 3) // 4
    making = grouping(week // 4, months, rng.uniform(5, 30, products)[product] * rng.uniform(0.9, 1.1, size))
    return dict(
        num=beside(making, grouping(week // 4, months, rng.uniform(0.2, 1, products)[product])),
        num_const=rng.uniform(500, 1500, months) * products,
        den=beside(grouping(week // 4, months), size),
        A_ub=sp.vstack([beside(hours, size), beside(-hours, size)], format="csr"),
        b_ub=np.r_[capacity, -0.3 * capacity],  # no machine stands idle
        A_eq=beside(sp.eye_array(size), -stock_change),
        b_eq=demand,
    )


def congestion(seed: int = 0, side: int = 10, commodities: int = 12) -> Arguments:
    """Route several commodities through a street grid, so that the fullest street is least full."""
    rng = np.random.default_rng(seed)
    places, steps, incidence = lattice(side, side, [(1, 0), (0, 1), (-1, 0), (0, -1)])
    trips = rng.exponential(10, (commodities, len(places))) * (rng.random((commodities, len(places))) < 0.3)
    trips[np.arange(commodities), rng.choice(len(places), commodities, replace=False)] -= trips.sum(axis=1)
    load = beside(*[sp.eye_array(len(steps))] * commodities)
    return dict(
        num=load,
        den=sp.csr_array(load.shape),
        den_const=rng.choice([100.0, 200.0, 400.0], len(steps)),
        A_eq=sp.kron(sp.eye_array(commodities), incidence, format="csr"),
        b_eq=trips.ravel(),
    )


def staffing(seed: int = 0, wards: int = 8, hours: int = 168) -> Arguments:
    """Staff shifts of 4, 8 and 12 hours within a budget, for the fewest patients per nurse in the worst hour."""
    rng, clock = np.random.default_rng(seed), np.arange(hours)
    lengths, starts = np.repeat([4, 8, 12], hours), np.tile(clock, 3)
    on_duty = sp.csr_array(((clock[:, None] - starts) % hours < lengths).astype(float))
    wages = on_duty.T @ np.where((clock % 24 < 6) | (clock >= 120), 55.0, 40.0) + 60
    patients = rng.uniform(15, 60, (wards, 1)) * (1 + 0.4 * np.sin(2 * np.pi * (clock - 8) / 24))
    patients *= rng.uniform(0.8, 1.2, patients.shape)
    nurses = sp.kron(sp.eye_array(wards), on_duty, format="csr")
    part_time = beside(*[sp.diags_array(np.ones(hours), shape=(hours, 3 * hours))] * wards)
    return dict(
        num=sp.csr_array(nurses.shape),
        num_const=patients.ravel(),
        den=nurses,
        den_const=1,  # the nurse in charge
        A_ub=sp.vstack([sp.csr_array(np.tile(wages, wards)[None]), part_time], format="csr"),
        b_ub=np.r_[10 * patients.sum(), np.full(hours, 0.2 * wards)],
    )


def blending(seed: int = 0, ores: int = 120, blends: int = 25, impurities: int = 6) -> Arguments:
    """Blend ores to order, with the least impurity per unit of metal, relative to each customer's limit."""
    rng = np.random.default_rng(seed)
    metal, traces = rng.uniform(0.5, 0.67, ores), 10.0 ** rng.uniform(-5, -2, (impurities, 1))
    content = traces * rng.lognormal(0, 0.7, (impurities, ores))
    limits = (traces.T * rng.uniform(1, 2.5, (blends, impurities))).ravel()
    orders, each = rng.uniform(2e4, 2e5, blends), sp.eye_array(blends)
    price = 150 * metal * rng.uniform(0.8, 1.2, ores)
    return dict(
        num=sp.kron(each, content, format="csr"),
        den=sp.csr_array(sp.diags_array(limits) @ sp.kron(each, np.tile(metal, (impurities, 1)))),
        A_ub=sp.vstack([beside(*[sp.eye_array(ores)] * blends), sp.kron(each, price[None])], format="csr"),
        b_ub=np.r_[rng.uniform(1, 2, ores) * orders.sum() / ores, price.mean() * orders],
        A_eq=sp.kron(each, np.ones((1, ores)), format="csr"),
        b_eq=orders,
    )


def surface_fit(seed: int = 0, samples: int = 900, degree: int = 4) -> Arguments:
    """The rational function of two variables with the least worst error on scattered samples of a ridge."""
    rng = np.random.default_rng(seed)
    u, v = rng.uniform(-1, 1, (2, samples))
    values = np.tanh(4 * (u + 0.5 * v**2)) + 0.3 * np.cos(3 * v)
    basis = chebvander2d(u, v, [degree, degree])[:, np.indices((degree + 1,) * 2).sum(axis=0).ravel() <= degree]
    error, den = np.hstack([basis, -values[:, None] * basis]), np.hstack([0 * basis, basis])
    return dict(
        num=np.vstack([error, -error]),
        den=np.vstack([den, den]),
        A_ub=np.vstack([-den, den]),
        b_ub=np.repeat([-1.0, 100.0], samples),  # the denominator stays between 1 and 100
        bounds=(None, None),
    )


def growth(seed: int = 0, goods: int = 300, processes: int = 900) -> Arguments:
    """Von Neumann's economy: the mix of processes under which the slowest good grows fastest."""
    rng = np.random.default_rng(seed)
    used = sum(
        grouping(rng.integers(goods, size=processes), goods, rng.uniform(0.05, 0.3, processes)) for _ in range(6)
    )
    made = grouping(np.arange(processes) % goods, goods, rng.uniform(0.8, 1.2, processes))
    made += grouping(rng.integers(goods, size=processes), goods, rng.uniform(0, 0.2, processes))
    return dict(
        num=made,
        den=used,
        den_const=rng.uniform(0.01, 0.05, goods) / goods,  # the workers' consumption
        A_eq=np.ones((1, processes)),
        b_eq=np.ones(1),
        sense="maxmin",
    )


def maintenance(seed: int = 0, states: int = 1200, actions: int = 4) -> Arguments:
    """A semi-Markov decision process of wear and repair, with the least cost per unit of time: a single ratio."""
    rng, size = np.random.default_rng(seed), states * actions
    state, action = np.divmod(np.arange(size), actions)
    repaired = state * (actions - 1 - action) // (actions - 1)
    chances = rng.dirichlet(np.full(4, 3), size).T
    wear = [rng.integers(1, states // 10, size) for _ in chances]
    arrivals = sum(grouping(np.minimum(repaired + w, states - 1), states, p) for w, p in zip(wear, chances))
    duration = rng.uniform(1, 2, size) + 0.5 * action
    cost = duration * 100 * (state / states) ** 2 + action * rng.uniform(20, 40, size)
    return dict(
        num=cost[None],
        den=duration[None],
        A_eq=sp.vstack([grouping(state, states) - arrivals, sp.csr_array(np.ones((1, size)))], format="csr"),
        b_eq=np.r_[np.zeros(states), 1],
    )


def fluence(seed: int = 0, side: int = 56, beams: int = 9, beamlets: int = 24) -> Arguments:
    """Radiotherapy: weight beamlets so that the worst healthy voxel gets least, relative to the tumour's mean dose."""
    rng = np.random.default_rng(seed)
    voxels = np.indices((side, side)).reshape(2, -1).T / (side - 1) * 2 - 1
    voxels = voxels[np.hypot(*voxels.T) <= 1]
    from_organ = np.linalg.norm(voxels - rng.uniform(-0.1, 0.1, 2) - (0.2, 0), axis=1)
    tumour, organ = (np.hypot(*voxels.T) < 0.4) & (from_organ > 0.25), from_organ < 0.15
    columns = []
    for angle in rng.uniform(0, 1) + 2 * np.pi * np.arange(beams) / beams:
        depth, across = voxels @ (np.cos(angle), np.sin(angle)), voxels @ (-np.sin(angle), np.cos(angle))
        profile = np.exp(-(((across[:, None] - np.linspace(-0.45, 0.45, beamlets)) * beamlets) ** 2))
        columns.append(profile * (profile > 1e-3) * np.exp(-0.5 * (depth[:, None] + 1)))
    dose = sp.csr_array(np.hstack(columns))
    healthy = ~tumour & (dose.sum(axis=1) > 0)
    mean_dose = np.r_[dose[tumour].mean(axis=0), -1]  # the last variable
    return dict(
        num=beside(sp.diags_array(np.where(organ, 2.0, 1.0)[healthy]) @ dose[healthy], 1),
        den=beside(dose.shape[1], np.ones((healthy.sum(), 1))),
        A_ub=sp.vstack([beside(-dose[tumour], 1), beside(dose[tumour], 1)], format="csr"),
        b_ub=np.repeat([-60.0, 72.0], tumour.sum()),
        A_eq=mean_dose[None],
        b_eq=np.zeros(1),
    )


def truss(seed: int = 0, width: int = 24, height: int = 9) -> Arguments:
    """Plastic design of a cantilever on a grid: the bars' forces and areas with the least worst stress, in MPa."""
    rng = np.random.default_rng(seed)
    places, steps, incidence = lattice(width, height, [(1, 0), (0, 1), (1, 1), (1, -1)])
    lengths, free, bars = np.hypot(*steps.T), places[:, 0] > 0, len(steps)
    balance = sp.vstack([incidence[free] @ sp.diags_array(axis / lengths) for axis in steps.T])
    loads = np.r_[rng.normal(0, 200, free.sum()), -rng.uniform(0, 2000, free.sum())]
    each = sp.eye_array(bars)
    return dict(
        num=beside(sp.vstack([each, -each]), bars),
        den=beside(bars, sp.vstack([each, each])),
        A_ub=beside(bars, lengths[None]),
        b_ub=np.array([200 * lengths.sum()]),
        A_eq=beside(balance, bars),
        b_eq=loads,
        bounds=np.repeat([[-np.inf, np.inf], [10, 1e4]], bars, axis=0),
    )


def districts(seed: int = 0, blocks: int = 1500, schools: int = 40) -> Arguments:
    """Assign city blocks to nearby schools, so that the largest share of poor pupils in a school is least."""
    rng = np.random.default_rng(seed)
    homes = rng.random((blocks, 2))
    distance = np.linalg.norm(homes[:, None] - homes[:schools], axis=2)
    block, school = np.arange(blocks).repeat(4), np.argsort(distance, axis=1)[:, :4].ravel()
    pupils = rng.integers(5, 60, blocks)[block]
    poor = np.clip(0.4 + 0.3 * np.sin(7 * homes[:, 0]) * np.cos(5 * homes[:, 1]) + rng.normal(0, 0.1, blocks), 0, 1)
    enrolled, travel = grouping(school, schools, pupils), pupils * distance[block, school]
    nearest = (np.arange(4 * blocks) % 4 == 0).astype(float)
    return dict(
        num=grouping(school, schools, pupils * poor[block]),
        den=enrolled,
        A_ub=sp.vstack([enrolled, -enrolled, sp.csr_array(travel[None])], format="csr"),
        b_ub=np.r_[1.2 * enrolled @ nearest, -0.8 * enrolled @ nearest, 1.3 * travel @ nearest],
        A_eq=grouping(block, blocks),
        b_eq=np.ones(blocks),
    )


def densest_subgraph(seed: int = 0, nodes: int = 800, edges: int = 4000) -> Arguments:
    """The part of a social network with the most edges per member: a single ratio, and very degenerate."""
    rng = np.random.default_rng(seed)
    popularity = rng.pareto(3, nodes) + 1
    ends = rng.choice(nodes, (2, edges), p=popularity / popularity.sum())
    members = beside(edges, np.ones((1, nodes)))
    within = [beside(sp.eye_array(edges), -grouping(end, nodes).T) for end in ends]
    return dict(
        num=beside(np.ones((1, edges)), nodes),
        den=members,
        A_ub=sp.vstack([*within, -members], format="csr"),
        b_ub=np.r_[np.zeros(2 * edges), -1],
        bounds=(0, 1),
        sense="maxmin",
    )


def scenarios(seed: int = 0, cases: int = 250, projects: int = 400, resources: int = 20) -> Arguments:
    """Fund the projects whose benefit per unit of cost is best in the worst of many correlated scenarios."""
    rng = np.random.default_rng(seed)

    def shocks() -> np.ndarray:
        common = rng.normal(size=(cases, 5)) @ rng.normal(0, 0.1, (5, projects))
        return np.exp(common + rng.normal(0, 0.2, (cases, projects)))

    cost = rng.lognormal(13, 1, projects)
    needs = cost * rng.random((resources, projects))
    return dict(
        num=cost * rng.uniform(0.8, 2, projects) * shocks(),
        den=cost * shocks(),
        den_const=0.05 * cost.sum(),
        A_ub=needs,
        b_ub=0.2 * needs.sum(axis=1),
        bounds=(0, 1),
        sense="maxmin",
    )


MODELS = {
    "production": production,
    "congestion": congestion,
    "staffing": staffing,
    "blending": blending,
    "surface fit": surface_fit,
    "growth": growth,
    "maintenance": maintenance,
    "fluence": fluence,
    "truss": truss,
    "districts": districts,
    "densest subgraph": densest_subgraph,
    "scenarios": scenarios,
}
# Small enough for the general nonlinear solvers.
SMALL_MODELS = {
    "production": partial(production, products=6, weeks=16, machines=2),
    "congestion": partial(congestion, side=4, commodities=4),
    "staffing": partial(staffing, wards=2, hours=24),
    "blending": partial(blending, ores=20, blends=4, impurities=3),
    "surface fit": partial(surface_fit, samples=60, degree=2),
    "growth": partial(growth, goods=20, processes=60),
    "maintenance": partial(maintenance, states=50),
    "fluence": partial(fluence, side=16, beams=5, beamlets=12),
    "truss": partial(truss, width=5, height=3),
    "districts": partial(districts, blocks=40, schools=5),
    "densest subgraph": partial(densest_subgraph, nodes=30, edges=100),
    "scenarios": partial(scenarios, cases=20, projects=40, resources=5),
}
# Each has ten times the data of the model of its name.
LARGE_MODELS = {
    "production": partial(production, products=400, machines=60),
    "staffing": partial(staffing, wards=80),
    "districts": partial(districts, blocks=15_000, schools=400),
}
