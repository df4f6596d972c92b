"""Seeded models with integer variables, for fair sharing, and with sums of ratios."""

from functools import partial

import numpy as np
import scipy.sparse as sp

from tools.bench.structured import densest_subgraph, districts, grouping, scenarios
from tools.bench.workloads import Arguments


def whole(model: Arguments) -> Arguments:
    """`model` with every variable an integer."""
    return model | dict(integrality=np.ones(model["num"].shape[1]))


def whole_members() -> Arguments:
    """The densest subgraph, with each member in or out."""
    return whole(densest_subgraph(nodes=80, edges=300))


def whole_blocks() -> Arguments:
    """Districts, with each block at one school."""
    return whole(districts(blocks=24, schools=4))


def whole_projects() -> Arguments:
    """Scenarios, with each project funded in full or not at all."""
    return whole(scenarios(cases=20, projects=40, resources=5))


def makespan(jobs: int = 30, machines: int = 5, seed: int = 0) -> Arguments:
    """Give each job to one machine, so that the last machine to finish does so soonest."""
    rng = np.random.default_rng(seed)
    job, machine = np.divmod(np.arange(jobs * machines), machines)
    work = grouping(machine, machines, rng.integers(10, 100, len(job)))
    speeds = rng.uniform(1, 2, machines)
    return whole(dict(num=work, den=0 * work, den_const=speeds, A_eq=grouping(job, jobs), b_eq=np.ones(jobs)))


def shelf(segments: int, products: int = 30, seed: int = 0) -> Arguments:
    """Revenue from customer segments that choose by logit, from a shelf that holds a fifth of the products."""
    rng = np.random.default_rng(seed)
    appeal = rng.lognormal(0, 1.5, (segments, products))
    price = rng.uniform(1, 10, products)
    room = dict(A_ub=np.ones((1, products)), b_ub=[products / 5], bounds=(0, 1))
    return room | dict(num=appeal * price / segments, den=appeal, den_const=products / 4, sense="maxsum")


def assortment() -> Arguments:
    """Whole products on the shelf, for the most revenue from the worst segment."""
    return whole(shelf(10, 60)) | dict(sense="maxmin")


def random_sum(ratios: int, rows: int = 20, variables: int = 50, seed: int = 0) -> Arguments:
    """A sum of ratios with random positive data."""
    rng = np.random.default_rng(seed)
    region = dict(A_ub=rng.random((rows, variables)), b_ub=np.ones(rows))
    num, den = rng.random((2, ratios, variables))
    return region | dict(num=num, den=den, num_const=rng.random(ratios), den_const=rng.random(ratios), sense="minsum")


def cluster(jobs: int, seed: int = 0) -> Arguments:
    """Share time on three kinds of accelerator, so that each job's throughput against its entitlement is fairest."""
    rng = np.random.default_rng(seed)
    job, kind = np.divmod(np.arange(3 * jobs), 3)
    speed = rng.uniform(1, 4, (jobs, 3)).cumprod(axis=1)
    throughput = grouping(job, jobs, speed.ravel())
    return dict(
        num=throughput,
        den=0 * throughput,
        den_const=speed.mean(axis=1) * rng.choice([1, 2, 5, 20], jobs),
        A_ub=sp.vstack([grouping(job, jobs), grouping(kind, 3)], format="csr"),
        b_ub=np.r_[np.ones(jobs), np.full(3, jobs / 4)],
        sense="maxmin",
    )


def network(flows: int, seed: int = 0) -> Arguments:
    """Weighted max-min fair rates. Each flow has a demand, and splits over two paths of four links."""
    rng = np.random.default_rng(seed)
    links = 5 + flows // 3
    crossing = sum(grouping(rng.integers(links, size=2 * flows), links) for _ in range(4))
    rate = grouping(np.arange(2 * flows) // 2, flows)
    return dict(
        num=rate,
        den=0 * rate,
        den_const=rng.choice([1.0, 2.0, 4.0], flows),
        A_ub=sp.vstack([crossing, rate], format="csr"),
        b_ub=np.r_[rng.choice([10.0, 40.0, 100.0], links), rng.lognormal(1, 1.5, flows)],
        sense="maxmin",
    )


INTEGER_MODELS = {
    "whole members": whole_members,
    "whole blocks": whole_blocks,
    "whole projects": whole_projects,
    "makespan": makespan,
    "assortment": assortment,
}
# A family is one model at a rising number of ratios, and each case is named "family, ratios".
FAIR_SHARES = {
    f"{make.__name__}, {p}": partial(make, p) for make in (cluster, network) for p in (10, 20, 50, 200, 1000)
}
SUMS = {
    f"{name}, {p}": partial(make, p)
    for name, make in (("random", random_sum), ("shelf", shelf))
    for p in (2, 3, 5, 7, 10, 15, 20, 30, 50)
}
