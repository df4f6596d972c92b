"""Plots and widgets. Importing this loads matplotlib and ipywidgets."""

from .dinkelbach import dinkelbach_demo
from .envelopes import envelope_demo, plot_envelopes
from .live import live_figure
from .plots import plot_history, plot_ratios, plot_region
from .power import power_demo
from .rational import rational_demo
from .search import search_demo
from .style import COLORS, use_style
from .trade_off import plot_trade_off
from .trace import plot_partition, plot_tree
from .workbench import workbench_demo

__all__ = [
    "COLORS",
    "dinkelbach_demo",
    "envelope_demo",
    "live_figure",
    "plot_envelopes",
    "plot_history",
    "plot_partition",
    "plot_ratios",
    "plot_region",
    "plot_trade_off",
    "plot_tree",
    "power_demo",
    "rational_demo",
    "search_demo",
    "use_style",
    "workbench_demo",
]
