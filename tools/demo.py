"""Solve the paper's examples by the paper's method and by the default one, side by side."""

import sys
from time import perf_counter

from mlfp_nb import solve, verify
from mlfp_nb.paper import EXAMPLES, example

ROW = "{:<8} {:>13} {:>6} {:>7}   {:>13} {:>6} {:>7}"


def attempt(key: str, method: str) -> tuple[bool, list[str]]:
    "Whether the answer is optimal with a proof that holds, and its three columns."
    problem, start = example(key), perf_counter()
    result = solve(problem, method=method)
    milliseconds = 1e3 * (perf_counter() - start)
    value = f"{result.fun:.9f}" if result.success else result.status
    return result.success and bool(verify(problem, result)), [value, str(result.nit), f"{milliseconds:.1f}"]


def main() -> None:
    methods = ("jiao-liu", "auto")
    for method in methods:
        solve(example(1), method=method)  # keeps imports out of the first row's times
    print("{:<8} {:>28}   {:>28}".format("", "the paper's method", "the default method"))
    print(ROW.format("example", *["value", "iter", "ms"] * 2))
    unproven = []
    for key in EXAMPLES:
        columns = []
        for method in methods:
            proven, shown = attempt(key, method)
            columns += shown
            if not proven:
                unproven.append(f"example {key} by {method}")
        print(ROW.format(key, *columns))
    if unproven:
        sys.exit(f"\nNot proven optimal: {', '.join(unproven)}")
    print("\nEvery answer is optimal, and verify() accepts its proof.")


if __name__ == "__main__":
    main()
