"""The lower bound against our lightest spanner, on many small sets."""

import json
import math
import os
import random
import statistics
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from report import Table
from runner import Bench
from weight_suites import SHAPES

SETS = 3000
DECADES = 6  # of ε, from 1 down


@dataclass(frozen=True)
class Trial:
    epsilon: float
    bound: float
    weight: float


def small_set(bench: Bench, rng: random.Random, epsilon: float) -> str:
    """3 to 12 points of some shape, turned. Half of the sets are flattened to about the width of
    an ellipse, since otherwise pairs hardly share edges at a small ε."""
    kind = rng.choice([kind for kinds in SHAPES.values() for kind in kinds])
    shape = bench.call("generate", kind, "-q", "-n", "60", "--seed", str(rng.randrange(1 << 30)))
    points = [tuple(map(float, line.split())) for line in shape.splitlines()]
    flatness = min(1.0, math.sqrt(epsilon) * 30 ** rng.random()) if rng.random() < 0.5 else 1.0
    angle = rng.uniform(0, math.tau)
    turn = complex(math.cos(angle), math.sin(angle))
    chosen = rng.sample(points, 3 + int(10 * rng.random() ** 3))
    turned = [complex(x, y * flatness) * turn for x, y in chosen]
    return "".join(f"{point.real!r} {point.imag!r}\n" for point in turned)


def run_trial(bench: Bench, seed: int) -> Trial:
    rng = random.Random(seed)
    epsilon = rng.choice(bench.settings.epsilons or [10 ** -rng.uniform(0, DECADES)])
    path = bench.scratch / f"small-{seed}"
    path.write_text(small_set(bench, rng, epsilon))
    common = ["-q", "-j", "1", "-e", repr(epsilon), str(path)]
    bound = json.loads(bench.call("bound", *common))["lower_bound"]
    weight = json.loads(bench.call("--effort", "3", *common))["stats"]["weight"]
    if not bound <= weight:
        bench.fault(f"weight {weight} is under the bound at ε = {epsilon} on\n{path.read_text()}")
    path.unlink()
    return Trial(epsilon, bound, weight)


def small(bench: Bench) -> None:
    """Effort 3's weight over the lower bound on 3,000 sets of 3 to 12 points, ε from 1e-6 to 1."""
    seeds = range(max(1, round(SETS * bench.settings.scale)))
    with ThreadPoolExecutor(bench.settings.threads or os.cpu_count()) as pool:
        trials = list(pool.map(lambda seed: run_trial(bench, seed), seeds))
    by_decade: dict[int, list[float]] = {}
    for trial in trials:
        ratios = by_decade.setdefault(math.floor(math.log10(trial.epsilon)), [])
        ratios.append(trial.weight / trial.bound)
    table = Table(["ε from"], ["sets", "least ratio", "median", "greatest"])
    for decade, ratios in sorted(by_decade.items()):
        figures = min(ratios), statistics.median(ratios), max(ratios)
        table.row(f"1e{decade}", len(ratios), *(f"{figure:.4f}" for figure in figures))
