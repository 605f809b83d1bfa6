"""The suites about time and memory. A docstring is its suite's line in --help."""

import hashlib
import math
from typing import Sequence

from report import Curve, Table, plot
from runner import Bench, BenchError, Outcome, Points, Program, cgal_theta, name_of, plain_greedy

DEFAULT = "bhore-toth"
MAIN_METHODS = ["greedy", f"{DEFAULT}+effort=0", DEFAULT]

# The plain greedy takes 24 bytes or so for each point squared: 2.4 GB here.
MOST_PLAIN_POINTS = 10_000


def race(
    bench: Bench,
    sets: Sequence[Points],
    epsilons: list[float],
    contenders: Sequence[str | Program],
    with_baseline: bool,
) -> None:
    for points in sets:
        for epsilon in bench.settings.epsilons or epsilons:
            print(f"\n{points.name}, {points.count:,} points, ε = {epsilon:g}")
            baseline = with_baseline and points.count <= MOST_PLAIN_POINTS
            entrants = [
                *([plain_greedy()] if baseline else []),
                *contenders,
                *bench.settings.programs,
            ]
            table = Table(
                ["program"],
                ["seconds", "MB", "edges", "lightness", "stretch", "times faster", "weight ratio"],
            )
            first = None
            for entrant in entrants:
                run = bench.contender(entrant, points, epsilon)
                first = first or run
                table.row(
                    name_of(entrant),
                    run.seconds,
                    run.megabytes,
                    run.edges,
                    run.lightness,
                    run.stretch if math.isnan(run.stretch) else f"{run.stretch:.5f}",
                    first.seconds / run.seconds,
                    run.lightness / first.lightness,
                )


def speed(bench: Bench) -> None:
    """Our methods beside a plain greedy and CGAL, on 2,000 uniform points; ratios to row one."""
    race(
        bench,
        bench.point_sets(["uniform"], 2000),
        [0.1, 0.01],
        [*(bench.settings.methods or [*MAIN_METHODS, "theta"]), cgal_theta()],
        with_baseline=True,
    )


def curves(bench: Bench) -> None:
    """The same on 2,000 points along two rows and round a wavy curve."""
    race(
        bench,
        bench.point_sets(["rails", "wavy"], 2000),
        [0.01],
        bench.settings.methods or MAIN_METHODS,
        with_baseline=True,
    )


def large(bench: Bench) -> None:
    """Greedy and the default on a million uniform points."""
    race(
        bench,
        bench.point_sets(["uniform"], 1_000_000),
        [0.1],
        bench.settings.methods or ["greedy", DEFAULT],
        with_baseline=False,
    )


def grow(bench: Bench, suite: str, methods: list[str], epsilon: float) -> None:
    kinds = ["uniform", "clusters", "grid", "line"]
    contenders: list[str | Program] = [
        *(bench.settings.methods or methods),
        *bench.settings.programs,
    ]
    sets = {kind: [bench.generate(kind, count) for count in (10_000, 100_000)] for kind in kinds}
    panels: dict[str, dict[str, Curve]] = {}
    for epsilon in bench.settings.epsilons or [epsilon]:
        print(f"\nε = {epsilon:g}")
        counts = [f"{points.count:,}" for points in sets[kinds[0]]]
        table = Table(
            ["points", "program"],
            [
                *(f"s, {count}" for count in counts),
                "growth",
                *(f"MB, {count}" for count in counts),
                "growth",
            ],
        )
        for kind, (few, many) in sets.items():
            for contender in contenders:
                small, big = (bench.contender(contender, points, epsilon) for points in (few, many))
                table.row(
                    kind,
                    name_of(contender),
                    small.seconds,
                    big.seconds,
                    big.seconds / small.seconds,
                    small.megabytes,
                    big.megabytes,
                    big.megabytes / small.megabytes,
                )
                panels.setdefault(f"{kind}, ε = {epsilon:g}", {})[name_of(contender)] = [
                    (few.count, small.seconds),
                    (many.count, big.seconds),
                ]
    if bench.settings.plots:
        plot(bench.settings.plots / f"{suite}.svg", "points", "seconds", panels)


def growth(bench: Bench) -> None:
    """Time and memory from 10,000 to 100,000 points: uniform, clustered, a grid and a line."""
    grow(bench, "growth", MAIN_METHODS, 0.1)


def classic(bench: Bench) -> None:
    """The growth of theta, yao and wspd on the same sets."""
    grow(bench, "classic", ["theta", "yao", "wspd"], 0.5)


def one_by_one(bench: Bench, methods: list[str]) -> list[tuple[str, Points, float]]:
    return [
        (method, points, epsilon)
        for points in bench.point_sets(["uniform"], 100_000)
        for epsilon in bench.settings.epsilons or [0.1]
        for method in bench.settings.methods or methods
    ]


def threads(bench: Bench) -> None:
    """One thread against two, or against -j, on 100,000 uniform points."""
    counts = (1, bench.settings.threads or 2)
    table = Table(
        ["points", "method"],
        ["count", "ε", *(f"s, -j {count}" for count in counts), "times faster", "same bytes"],
    )
    for method, points, epsilon in one_by_one(bench, [DEFAULT]):
        runs: list[Outcome] = []
        digests = set()
        for count in counts:
            runs.append(bench.method(method, points, epsilon, "-j", str(count)))
            digests.add(hashlib.sha256(bench.output.read_bytes()).digest())
        finished = all(run.result for run in runs)
        table.row(
            points.name,
            method,
            points.count,
            f"{epsilon:g}",
            runs[0].seconds,
            runs[1].seconds,
            runs[0].seconds / runs[1].seconds,
            ("yes" if len(digests) == 1 else "NO") if finished else math.nan,
        )
        if finished and len(digests) > 1:
            bench.fault(f"{method} on {points.name} depends on the number of threads")


def stages(bench: Bench) -> None:
    """Where the time goes, on 100,000 uniform points."""
    for method, points, epsilon in one_by_one(bench, [DEFAULT]):
        run = bench.method(method, points, epsilon, "--timings", timed=False)
        if not run.result:
            continue
        print(f"\n{method}, {points.name}, {points.count:,} points, ε = {epsilon:g}")
        timings = run.result["timings"]
        parts = [
            ("read", timings["read_seconds"]),
            *((stage["name"], stage["seconds"]) for stage in run.result["stages"]),
            ("measure", timings["measure_seconds"]),
        ]
        parts.append(("the rest", run.seconds - sum(seconds for _, seconds in parts)))
        table = Table(["stage"], ["seconds", "share"])
        for name, seconds in [*parts, ("whole run", run.seconds)]:
            table.row(name, f"{seconds:.3f}", f"{seconds / run.seconds:.0%}")


def builds(bench: Bench) -> None:
    """Time and weight beside the build of --baseline, on uniform points and a wavy curve."""
    if not bench.settings.baseline:
        raise BenchError("builds needs --baseline, the path of another build of steiner-span")
    other = Bench(bench.settings, str(bench.settings.baseline.resolve()), bench.scratch)
    polished = f"{DEFAULT}+polish"
    pairs = [(f"{DEFAULT}+effort=0", DEFAULT), (DEFAULT, DEFAULT), (polished, polished)]
    table = Table(
        ["points", "ours", "baseline's"], ["ε", "s, ours", "s, baseline", "time", "weight"]
    )
    for kind, count, epsilon in (
        ("uniform", 10_000, 0.1),
        ("uniform", 2000, 0.01),
        ("wavy", 2000, 0.1),
    ):
        points = bench.generate(kind, count)
        for ours, theirs in [(m, m) for m in bench.settings.methods or []] or pairs:
            run, base = bench.method(ours, points, epsilon), other.method(theirs, points, epsilon)
            table.row(
                f"{kind}, {points.count:,}",
                ours,
                theirs,
                f"{epsilon:g}",
                run.seconds,
                base.seconds,
                run.seconds / base.seconds,
                run.lightness / base.lightness,
            )


SUITES = (speed, curves, growth, classic, large, threads, stages, builds)
