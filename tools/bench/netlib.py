"""Problems on the models of the Netlib LP collection, which this project does not ship."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import highspy
import numpy as np
import scipy.sparse as sp

from tools.bench.workloads import Arguments

FOLDER = Path(__file__).parents[3] / "shared/reference/data/netlib"
AS_PUBLISHED = ("woodw", "80bau3b", "fit2p")
WITH_RATIOS = ("degen3", "ship12l", "sctap3", "czprob", "stocfor2", "bnl2")


def as_published(path: Path) -> Arguments:
    """The LP itself, as one ratio over the constant 1."""
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(path))
    lp = highs.getLp()
    entries = lp.a_matrix_
    A = sp.csc_array((entries.value_, entries.index_, entries.start_), shape=(lp.num_row_, lp.num_col_)).tocsr()
    lower = np.array(lp.row_lower_)
    upper = np.array(lp.row_upper_)
    equal = lower == upper
    below = np.isfinite(upper) & ~equal
    above = np.isfinite(lower) & ~equal
    return dict(
        num=sp.csr_array([lp.col_cost_]),
        num_const=lp.offset_,
        den=sp.csr_array((1, lp.num_col_)),
        den_const=1,
        A_ub=sp.vstack([A[below], -A[above]], format="csr"),
        b_ub=np.r_[upper[below], -lower[above]],
        A_eq=A[equal],
        b_eq=upper[equal],
        bounds=np.c_[lp.col_lower_, lp.col_upper_],
    )


def with_ratios(path: Path, ratios: int = 20, seed: int = 0) -> Arguments:
    """The LP's constraints under random ratios, each in a tenth of the nonnegative variables."""
    rng = np.random.default_rng(seed)
    model = as_published(path)
    nonnegative = model["bounds"][:, 0] >= 0
    shape = ratios, len(nonnegative)
    num = rng.random(shape) * (rng.random(shape) < 0.1) * nonnegative
    den = num * rng.random(shape) / 2
    constants = dict(num_const=rng.random(ratios), den_const=1e3 * (1 + rng.random(ratios)))
    return model | constants | dict(num=sp.csr_array(num), den=sp.csr_array(den))


def netlib_cases(folder: Path) -> dict[str, Callable]:
    """The cases whose file, `NAME.mps` or `NAME.mps.gz`, is in `folder`."""
    paths = {path.name.partition(".")[0]: path for path in folder.glob("*.mps*")}
    cases = {name: partial(with_ratios, paths[name]) for name in WITH_RATIOS if name in paths}
    return cases | {f"{name}, as an LP": partial(as_published, paths[name]) for name in AS_PUBLISHED if name in paths}
