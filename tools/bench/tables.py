"""The measured figures as Markdown tables, for the benchmarks page and the README."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from IPython.display import Markdown

FIGURES = Path(__file__).parents[2] / "nbs/assets/benchmark.json"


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


def in_lps(figures: dict, contenders: Sequence[str]) -> Markdown:
    """Each contender's time on each shape, in units of one LP."""

    def cell(shape: dict, contender: str) -> str:
        outcome, unit = shape[contender], shape["one LP"]["seconds"]
        if outcome.get("missing") == "capped":
            return f"over {two_digits(figures['cap'] / unit)}"
        return outcome.get("missing") or two_digits(outcome["seconds"] / unit) + " (wrong)" * (not outcome["right"])

    shapes = figures["shapes"]
    rows = [[name, *(cell(shape, name) for shape in shapes.values())] for name in contenders]
    return table(["Time in LPs", *shapes], [["mlfp_nb" if row[0] == "auto" else row[0], *row[1:]] for row in rows])
