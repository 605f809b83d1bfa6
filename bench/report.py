"""Markdown tables, printed a row at a time, and log-log plots."""

import math
import statistics
from importlib import import_module
from pathlib import Path
from typing import Any, Mapping, Sequence

Curve = list[tuple[float, float]]


def cell(value: str | float) -> str:
    """Counts in full, other numbers to three figures, and a dash for a failed run."""
    if isinstance(value, str):
        return value
    if math.isnan(value):
        return "–"
    return (
        f"{value:,.0f}" if isinstance(value, int) or value >= 999.5 else f"{value:#.3g}".rstrip(".")
    )


class Table:
    # Wide enough for the names of methods and the usual figures, so that columns line up.
    NAME_WIDTH, FIGURE_WIDTH = 21, 7

    def __init__(self, names: Sequence[str], figures: Sequence[str]) -> None:
        self.names = len(names)
        self.widths = [self.NAME_WIDTH] * len(names) + [
            max(self.FIGURE_WIDTH, len(title)) for title in figures
        ]
        print()
        self.row(*names, *figures)
        self.row(
            *(
                "-" * (width - 1) + ("-" if i < self.names else ":")
                for i, width in enumerate(self.widths)
            )
        )

    def row(self, *values: str | float) -> None:
        cells = (
            cell(value).ljust(width) if i < self.names else cell(value).rjust(width)
            for i, (value, width) in enumerate(zip(values, self.widths, strict=True))
        )
        print(f"| {' | '.join(cells)} |", flush=True)


def slope(curve: Curve) -> float:
    """Of the least-squares line through the logarithms."""
    logs = [(math.log(x), math.log(y)) for x, y in curve if y > 0]
    if len({x for x, _ in logs}) < 2:
        return math.nan
    return statistics.linear_regression([x for x, _ in logs], [y for _, y in logs]).slope


def plot(path: Path, x_label: str, y_label: str, panels: Mapping[str, Mapping[str, Curve]]) -> None:
    """A panel for each title, with a curve and its slope for each name."""
    # Imported here since it is slow, and by name since Debian's has no type annotations.
    matplotlib: Any = import_module("matplotlib")
    matplotlib.rcParams.update({"svg.hashsalt": "steiner-span", "svg.fonttype": "none"})
    columns = min(2, len(panels))
    rows = math.ceil(len(panels) / columns)
    figure = import_module("matplotlib.figure").Figure(
        figsize=(5.6 * columns, 4.2 * rows), layout="constrained"
    )
    for place, (title, curves) in enumerate(panels.items(), 1):
        axes = figure.add_subplot(rows, columns, place, title=title, xlabel=x_label, ylabel=y_label)
        for index, (name, curve) in enumerate(curves.items()):
            axes.loglog(
                *zip(*curve), marker="osD^v<>"[index % 7], label=f"{name}, slope {slope(curve):.2f}"
            )
        ticks = sorted({x for curve in curves.values() for x, _ in curve})
        axes.set_xticks(ticks, [f"{x:,g}" for x in ticks])
        axes.set_xticks([], minor=True)
        axes.yaxis.set_major_locator(import_module("matplotlib.ticker").LogLocator(subs=(1, 2, 5)))
        axes.yaxis.set_major_formatter("{x:,g}")
        axes.yaxis.set_minor_formatter("")
        axes.grid(color="0.9")
        axes.legend(fontsize="small", ncols=2, loc="upper center", bbox_to_anchor=(0.5, -0.15))
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, metadata={"Date": None, "Creator": None})
