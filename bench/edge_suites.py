"""The suites about the number of edges. A docstring is its suite's line in --help."""

from report import Curve, Table, plot, slope
from runner import Bench
from speed_suites import DEFAULT
from weight_suites import list_cases


def sparse(bench: Bench) -> None:
    """The edges and weight of `sparse` over greedy's, and its time over the default's."""
    table = Table(["points"], ["ε", "greedy's edges", "default's", "edges", "weight", "time"])
    for case in list_cases(bench):
        greedy = bench.method("greedy", case.points, case.epsilon, timed=False)
        usual, run = (bench.method(m, case.points, case.epsilon) for m in (DEFAULT, "sparse"))
        table.row(
            case.points.name,
            f"{case.epsilon:g}",
            greedy.edges,
            usual.edges / greedy.edges,
            run.edges / greedy.edges,
            run.lightness / greedy.lightness,
            run.seconds / usual.seconds,
        )
        if run.edges > greedy.edges or run.lightness > greedy.lightness * (1 + 1e-12):
            bench.fault(f"sparse on {case.points.name} is worse than greedy")


def costs(bench: Bench) -> None:
    """Edges and weight over greedy's as the edge cost rises, on 1,000 uniform points."""
    table = Table(["points"], ["ε", "cost, in mean MST edges", "edges", "weight"])
    for points in bench.point_sets(["uniform"], 1000):
        for epsilon in bench.settings.epsilons or [0.1]:
            greedy = bench.method("greedy", points, epsilon, timed=False)
            for share in (0, 0.3, 0.6, 1, 1.3, 1.6, 2, 5):
                cost = share * points.mst_weight / (points.count - 1)
                run = bench.method(DEFAULT, points, epsilon, f"--edge-cost={cost!r}", timed=False)
                table.row(
                    points.name,
                    f"{epsilon:g}",
                    f"{share:g}",
                    run.edges / greedy.edges,
                    run.lightness / greedy.lightness,
                )


def edges(bench: Bench) -> None:
    """Edges against 1/ε on 2,000 points in two rows, with the fitted exponents."""
    methods = bench.settings.methods or ["greedy", "sparse+effort=0", "sparse"]
    curves: dict[str, Curve] = {method: [] for method in methods}
    points = bench.generate("rails", 2000)
    table = Table(["ε"], methods)
    for epsilon in bench.settings.epsilons or [0.01, 0.005, 0.002, 0.001]:
        for method, curve in curves.items():
            curve.append((1 / epsilon, bench.method(method, points, epsilon, timed=False).edges))
        table.row(f"{epsilon:g}", *(curve[-1][1] for curve in curves.values()))
    table.row("fitted slope", *(f"{slope(curve):.2f}" for curve in curves.values()))
    if bench.settings.plots:
        title = f"{points.count:,} points in two rows"
        plot(bench.settings.plots / "edges.svg", "1/ε", "edges", {title: curves})


SUITES = (sparse, costs, edges)
