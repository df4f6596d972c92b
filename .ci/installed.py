"""Use each format and each application from an installed package, away from the checkout."""

import sys
from pathlib import Path

import cvxpy as cp
import numpy as np
from numpy.testing import assert_allclose

import mlfp_nb
from mlfp_nb import read, solve
from mlfp_nb.apps.efficiency import common_weights
from mlfp_nb.apps.growth import von_neumann
from mlfp_nb.apps.power import max_min_sinr
from mlfp_nb.apps.rational import approximate
from mlfp_nb.apps.triangulation import triangulate
from mlfp_nb.explore import workbench_demo
from mlfp_nb.formats.cvxpy import register

assert Path(mlfp_nb.__file__).is_relative_to(sys.prefix), f"{mlfp_nb.__file__} is not an installed copy"

# One problem in three forms. Its ratios cross at x = 19/11, where both are 6/5.
RATIOS = "minimize max\n (x + 1) / (y + 1)\n (y + 2) / (x + 1)\n"
Path("model.mlfp").write_text(RATIOS + "subject to\n x + y = 3\n")
assert_allclose(solve(read("model.mlfp")).fun, 1.2)

Path("region.mps").write_text("NAME R\nROWS\n N cost\n E sum\nCOLUMNS\n x sum 1\n y sum 1\nRHS\n rhs sum 3\nENDATA\n")
assert_allclose(solve(read("region.mps", RATIOS)).fun, 1.2)

register()
x, y = cp.Variable(nonneg=True), cp.Variable(nonneg=True)
model = cp.Problem(cp.Minimize(cp.maximum((x + 1) / (y + 1), (y + 2) / (x + 1))), [x + y == 3])
assert_allclose(model.solve(method="mlfp"), 1.2)

assert_allclose(approximate(np.abs, (-1, 1), 2, 0).error, 1 / 8, rtol=1e-6)  # by x^2 + 1/8
assert_allclose(max_min_sinr([[1, 0.1], [0.1, 1]], noise=0.1, p_max=1).sinr, 5)
assert_allclose(von_neumann([[1, 0], [0, 1]], [[0, 2], [8, 0]]).expansion, 4)
assert_allclose(common_weights([[1], [2]], [[1], [1]]).efficiency, [1, 0.5])

cameras = np.array([np.c_[np.eye(3), [shift, 0, 0]] for shift in (0, -1)])
assert_allclose(triangulate(cameras, [0, 0], [0, 1], [[0.25, 0.5], [0, 0.5]]).points, [[1, 2, 4]], atol=1e-6)

assert "optimal" in workbench_demo().caption.value
print("The formats, the applications and the widgets work from", Path(mlfp_nb.__file__).parent)
