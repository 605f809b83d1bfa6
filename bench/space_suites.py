"""The suites about the Earth and 3-D. A docstring is its suite's line in --help."""

import math
import random
from dataclasses import dataclass

from report import Table
from runner import Bench, Points
from speed_suites import DEFAULT

EARTH, SOLID = ("--geo",), ("-d", "3")


@dataclass(frozen=True)
class Region:
    """In degrees."""

    west: float
    east: float
    south: float
    north: float


REGIONS = {
    "city": Region(-0.5, 0.3, 51.3, 51.7),
    "continent": Region(-125, -67, 25, 49),
    "polar cap": Region(-180, 180, 65, 90),
    "globe": Region(-180, 180, -90, 90),
}


def places(region: Region, count: int) -> str:
    """Seeded, and spread evenly by area."""
    draw = random.Random(1).uniform
    low, high = (math.sin(math.radians(latitude)) for latitude in (region.south, region.north))
    return "".join(
        f"{draw(region.west, region.east)!r} {math.degrees(math.asin(draw(low, high)))!r}\n"
        for _ in range(count)
    )


def point_set(bench: Bench, name: str, count: int) -> Points:
    """A region's places, or a kind that `generate` knows."""
    count = max(2, round(count * bench.settings.scale))
    path = bench.scratch / f"{name}-{count}"
    if name in REGIONS:
        path.write_text(places(REGIONS[name], count))
    else:
        path.write_text(bench.call("generate", name, "-n", str(count)))
    return Points(name, path, count, math.nan)


def spaces(bench: Bench) -> None:
    """The default's weight over greedy's on 500 points: four regions, a cube and a sphere."""
    cases: list[tuple[str, tuple[str, ...], float]] = [(name, EARTH, 0.05) for name in REGIONS]
    cases += [("cube", SOLID, 0.1), ("sphere", SOLID, 0.1)]
    table = Table(["points", "method"], ["ε", "lightness", "over greedy", "edges over greedy"])
    for name, space, usual in cases:
        points = point_set(bench, name, 500)
        for epsilon in bench.settings.epsilons or [usual]:
            baseline = bench.method("greedy", points, epsilon, *space, timed=False)
            for method in bench.settings.methods or [DEFAULT]:
                run = bench.method(method, points, epsilon, *space, timed=False)
                table.row(
                    name,
                    run.result.get("method", method),
                    f"{epsilon:g}",
                    run.lightness,
                    run.lightness / baseline.lightness,
                    run.edges / baseline.edges,
                )


def geo(bench: Bench) -> None:
    """100,000 places in a continent, with --geo and taken for planar."""
    points = point_set(bench, "continent", 100_000)
    table = Table(["method"], ["ε", "s, planar", "s, --geo", "ratio", "MB, planar", "MB, --geo"])
    for epsilon in bench.settings.epsilons or [0.1]:
        for method in bench.settings.methods or ["greedy", DEFAULT]:
            flat, curved = (bench.method(method, points, epsilon, *space) for space in ((), EARTH))
            table.row(
                method,
                f"{epsilon:g}",
                flat.seconds,
                curved.seconds,
                curved.seconds / flat.seconds,
                flat.megabytes,
                curved.megabytes,
            )


def greedy(bench: Bench) -> None:
    """Greedy's growth from 10,000 to 100,000 points: in a cube, on a grid and on a circle."""
    table = Table(
        ["points"], ["ε", "few", "many", "s, few", "s, many", "growth", "MB, many", "growth"]
    )
    for name, space in (("cube", SOLID), ("grid", ()), ("circle", ())):
        few, many = (point_set(bench, name, count) for count in (10_000, 100_000))
        for epsilon in bench.settings.epsilons or [0.1]:
            small, big = (bench.method("greedy", points, epsilon, *space) for points in (few, many))
            table.row(
                name,
                f"{epsilon:g}",
                few.count,
                many.count,
                small.seconds,
                big.seconds,
                big.seconds / small.seconds,
                big.megabytes,
                big.megabytes / small.megabytes,
            )


SUITES = (spaces, geo, greedy)
