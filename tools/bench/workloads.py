"""Seeded problems, each as the keyword arguments of `Problem`."""

from functools import partial

import numpy as np
import scipy.sparse as sp

Arguments = dict


def positive(p: int, m: int, n: int, seed: int = 0) -> Arguments:
    """The paper's Example 5: all data positive, so that few ratios and variables are active."""
    rng = np.random.default_rng(seed)
    ratios = dict(
        num=rng.random((p, n)), num_const=p * rng.random(p), den=rng.random((p, n)), den_const=p * rng.random(p)
    )
    return ratios | dict(A_ub=rng.random((m, n)), b_ub=16 * rng.random(m), bounds=(0, 3))


def mixed(p: int, m: int, n: int, seed: int = 0, per_row: int | None = None) -> Arguments:
    """Numerators and constraints of both signs, so that many are active. Sparse if `per_row` entries are asked for."""
    rng = np.random.default_rng(seed)

    def matrix(rows: int, draw) -> np.ndarray | sp.csr_array:
        if per_row is None:
            return draw(size=(rows, n))
        places = np.repeat(np.arange(rows), per_row), rng.integers(n, size=rows * per_row)
        return sp.csr_array((draw(size=rows * per_row), places), shape=(rows, n))

    A = matrix(m, rng.normal)
    ratios = dict(
        num=matrix(p, rng.normal), num_const=rng.normal(size=p), den=matrix(p, rng.random), den_const=1 + rng.random(p)
    )
    return ratios | dict(A_ub=A, b_ub=A @ rng.random(n) + rng.random(m), bounds=(0, 3))


def plan(p: int, m: int, n: int, seed: int = 0) -> Arguments:
    """A sparse plan over time: `n` activities, each serving three nearby demands, and `p` ratios of cost to output."""
    rng = np.random.default_rng(seed)
    served = (np.repeat(np.arange(n) * m // n, 3) + rng.integers(20, size=3 * n)) % m
    A = sp.csr_array((0.5 + rng.random(3 * n), (served, np.repeat(np.arange(n), 3))), shape=(m, n))
    cost = sp.csr_array((1 + rng.random(n), (rng.integers(p, size=n), np.arange(n))), shape=(p, n))
    output = cost.copy()
    output.data *= rng.random(n) / 2
    ratios = dict(num=cost, num_const=rng.random(p), den=output, den_const=n / p * (1 + rng.random(p)))
    return ratios | dict(A_ub=-A, b_ub=-(A @ rng.random(n)), bounds=(0, 3))


def triangulations(count: int, seed: int = 0) -> list[Arguments]:
    """Points seen with half a pixel of noise by two to eight neighbours on a ring of 36 cameras."""
    rng = np.random.default_rng(seed)
    angles = 0.1 + np.arange(36) * np.pi / 18
    poses = [[[np.cos(a), 0, -np.sin(a), 0], [0, 1, 0, 0], [np.sin(a), 0, np.cos(a), 5]] for a in angles]
    ring = np.array([[800, 0, 320], [0, 800, 240], [0, 0, 1]]) @ np.array(poses)
    problems = []
    for views in np.minimum(1 + rng.geometric(0.45, count), 8):
        cameras = ring[(rng.integers(36) + np.arange(views)) % 36]
        seen = cameras @ np.append(rng.uniform(-1, 1, 3), 1)
        pixels = seen[:, :2] / seen[:, 2:] + rng.normal(scale=0.5, size=(views, 2))
        errors, depths = (
            (cameras[:, :2] - pixels[:, :, None] * cameras[:, 2:]).reshape(-1, 4),
            cameras[:, 2].repeat(2, 0),
        )
        num, den = np.vstack([errors, -errors]), np.vstack([depths, depths])
        ratios = dict(num=num[:, :3], num_const=num[:, 3], den=den[:, :3], den_const=den[:, 3])
        problems.append(ratios | dict(bounds=(None, None), denominators="positive"))
    return problems


# A batch is a list of problems.
SHAPES = {
    "small": partial(positive, 50, 7, 10),
    "tall": partial(mixed, 10_000, 20, 30),
    "wide": partial(positive, 10, 100, 5_000),
    "dense": partial(mixed, 250, 125, 250),
    "sparse": partial(plan, 20, 1_000, 2_000),
    "batch": partial(triangulations, 5_000),
}
# Each has ten times the data of the shape of its name.
LARGE_SHAPES = {
    "tall": partial(mixed, 100_000, 20, 30),
    "wide": partial(positive, 10, 100, 50_000),
    "dense": partial(mixed, 790, 395, 790),
    "sparse": partial(plan, 20, 10_000, 20_000),
    "batch": partial(triangulations, 50_000),
}
