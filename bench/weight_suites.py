"""The suites about weight, whose figures do not depend on the machine."""

import csv
import math
import statistics
from dataclasses import dataclass
from pathlib import Path

from report import Curve, Table, plot, slope
from runner import Bench, BenchError, Points

STEINER_METHODS = ["bhore-toth", "steiner-greedy", "steiner-greedy+polish"]
EFFORTS = ["bhore-toth+effort=0", "bhore-toth", "bhore-toth+effort=2"]
SHAPES = {
    "scatter": ["uniform", "clusters", "grid", "streets"],
    "curve": ["rails", "circle", "square", "wavy", "spiral", "coast", "staircase"],
}


@dataclass(frozen=True)
class Case:
    points: Points
    group: str
    epsilon: float


def read_table(bench: Bench, table: Path) -> list[Case]:
    """A file is named from the table's folder, or from a folder `points` in it."""
    cases = []
    with table.open(newline="") as text:
        for line, row in enumerate(csv.DictReader(text, delimiter="\t", restval=""), 2):
            try:
                name, group, epsilon = row["file"], row["group"], float(row["epsilon"])
            except (KeyError, ValueError):
                raise BenchError(
                    f"{table}:{line}: needs a file, a group and an epsilon, " "under those headings"
                ) from None
            path = table.parent / name
            if epsilon in (bench.settings.epsilons or [epsilon]):
                points = bench.load(
                    path.name, path if path.exists() else table.parent / "points" / name
                )
                cases.append(Case(points, group, epsilon))
    return cases


def list_cases(bench: Bench) -> list[Case]:
    if bench.settings.table:
        return read_table(bench, bench.settings.table)
    groups = {"files": []} if bench.settings.points else SHAPES
    return [
        Case(points, group, epsilon)
        for group, kinds in groups.items()
        for points in bench.point_sets(kinds, 400)
        for epsilon in bench.settings.epsilons or [0.1, 0.01]
    ]


def summarise(titles: list[str], rows: list[tuple[Case, list[float]]]) -> None:
    print("\nGeometric mean, and in brackets the worst")
    table = Table(["group"], ["ε", "sets", *(title.rjust(13) for title in titles)])
    for group, epsilon in dict.fromkeys((case.group, case.epsilon) for case, _ in rows):
        ratios = [row for case, row in rows if (case.group, case.epsilon) == (group, epsilon)]
        table.row(
            group,
            f"{epsilon:g}",
            len(ratios),
            *(
                "–"
                if any(map(math.isnan, column))
                else f"{statistics.geometric_mean(column):.3f} ({max(column):.3f})"
                for column in zip(*ratios)
            ),
        )


def weights(bench: Bench) -> None:
    """Weight over greedy's, on 400 points of eleven shapes or on the sets of --table."""
    methods = bench.settings.methods or EFFORTS
    cases, rows = list_cases(bench), []
    table = Table(["points"], ["count", "ε", "greedy's lightness", *methods])
    for case in cases:
        greedy, *others = (
            bench.method(method, case.points, case.epsilon, timed=False).lightness
            for method in ["greedy", *methods]
        )
        rows.append((case, [lightness / greedy for lightness in others]))
        table.row(case.points.name, case.points.count, f"{case.epsilon:g}", greedy, *rows[-1][1])
    summarise(methods, rows)


def parts(bench: Bench) -> None:
    """What the construction, trim and polish each leave of the weight, over greedy's."""
    stages = ["demands", "straighten", "trim", "polish"]
    titles = ["demands", "routes", "trimmed", "polished", "no construction"]
    table, rows = Table(["points"], ["ε", *titles]), []
    for case in list_cases(bench):
        greedy, usual, bare = (
            bench.method(method, case.points, case.epsilon, timed=False)
            for method in ("greedy", "bhore-toth", "steiner-greedy")
        )
        weight = {stage["name"]: stage["weight"] for stage in usual.result.get("stages", [])}
        lightness = [weight.get(name, math.nan) / case.points.mst_weight for name in stages]
        rows.append((case, [value / greedy.lightness for value in [*lightness, bare.lightness]]))
        table.row(case.points.name, f"{case.epsilon:g}", *rows[-1][1])
    summarise(titles, rows)


def bounds(bench: Bench) -> None:
    """Our best lightness over the lower bound's, on the same sets."""
    cases, rows = list_cases(bench), []
    table = Table(["points", "lightest"], ["count", "ε", "lightness", "bound", "ratio", "s, bound"])
    for case in cases:
        bound = bench.bound(case.points, case.epsilon)
        found = [
            (bench.method(method, case.points, case.epsilon, timed=False).lightness, method)
            for method in bench.settings.methods or STEINER_METHODS
        ]
        best, method = min((pair for pair in found if pair[0] > 0), default=(math.nan, "–"))
        rows.append((case, [best / bound.lightness]))
        table.row(
            case.points.name,
            method,
            case.points.count,
            f"{case.epsilon:g}",
            best,
            bound.lightness,
            best / bound.lightness,
            bound.seconds,
        )
        if best < bound.lightness:
            bench.fault(f"{method} on {case.points.name} is lighter than the bound")
    summarise(["ratio"], rows)


def slopes(bench: Bench) -> None:
    """Lightness against 1/ε on two dense rows, 4/ε points in all, with the fitted exponents."""
    methods = bench.settings.methods or [
        "greedy",
        "bhore-toth+no-trim",
        "bhore-toth+effort=0",
        "bhore-toth",
    ]
    curves: dict[str, Curve] = {name: [] for name in [*methods, "lower bound"]}
    table = Table(["ε"], ["points", *curves])
    for epsilon in bench.settings.epsilons or [0.02, 0.01, 0.005, 0.0025]:
        # Greedy needs an edge across for every ε or so of each row, so the rows are that dense.
        points = bench.generate("rails", 4 / epsilon)
        runs = [bench.method(method, points, epsilon, timed=False) for method in methods]
        runs.append(bench.bound(points, epsilon))
        table.row(f"{epsilon:g}", points.count, *(run.lightness for run in runs))
        for curve, run in zip(curves.values(), runs):
            curve.append((1 / epsilon, run.lightness))
    table.row("fitted slope", "", *(f"{slope(curve):.2f}" for curve in curves.values()))
    table.row("slope of last step", "", *(f"{slope(curve[-2:]):.2f}" for curve in curves.values()))
    if bench.settings.plots:
        plot(bench.settings.plots / "slopes.svg", "1/ε", "lightness", {"Two dense rows": curves})


SUITES = (weights, parts, bounds, slopes)
