"""Builds the baselines, prepares point sets, and measures one run of one program."""

import functools
import hashlib
import json
import math
import shlex
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Sequence

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build-bench"

# A short run is noisy, so a timed one is repeated until either limit, and the fastest counts.
MOST_REPEATS = 5
REPEAT_SECONDS = 3


class BenchError(Exception):
    """Something that ends the whole benchmark."""


@dataclass(frozen=True)
class Program:
    """A program other than steiner-span; see --help for what it reads and prints."""

    name: str
    command: tuple[str, ...]


@dataclass(frozen=True)
class Settings:
    programs: list[Program]
    points: list[Path]
    table: Path | None
    epsilons: list[float] | None
    methods: list[str] | None
    baseline: Path | None
    threads: int | None
    scale: float
    timeout: float
    plots: Path | None


@dataclass(frozen=True)
class Points:
    name: str
    path: Path  # of plain "x y" lines
    count: int
    mst_weight: float


@dataclass
class Outcome:
    """A run that failed has NaN for every figure, which then spreads to its ratios."""

    seconds: float = math.nan
    megabytes: float = math.nan
    edges: float = math.nan
    lightness: float = math.nan
    stretch: float = math.nan
    result: dict[str, Any] = field(default_factory=dict)  # ours, without vertices and edges


def warn(message: str) -> None:
    print(f"bench/run: {message}", file=sys.stderr)


def output_of(command: Sequence[str | Path], statuses: Sequence[int] = (0,)) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode not in statuses:
        raise BenchError(f"{shlex.join(map(str, command))} failed:\n{done.stderr.strip()}")
    return done.stdout


@functools.cache
def build_tool(name: str) -> str:
    tool = BUILD / "bench" / name
    if not tool.exists():
        print(f"Building {tool}", file=sys.stderr)
        output_of(
            ["cmake", "-S", ROOT, "-B", BUILD, "-DSTEINER_SPAN_CGAL=ON", "-DSTEINER_SPAN_TESTS=OFF"]
        )
    output_of(["cmake", "--build", BUILD, "--target", name])
    return str(tool)


def plain_greedy() -> Program:
    return Program("plain greedy", (build_tool("plain_greedy"), "{epsilon}"))


def cgal_theta() -> Program:
    return Program("CGAL theta", (build_tool("cgal_theta"), "{epsilon}"))


class Bench:
    def __init__(self, settings: Settings, steiner_span: str, scratch: Path) -> None:
        self.settings, self.steiner_span, self.scratch = settings, steiner_span, scratch
        self.output = scratch / "output"  # of the last run
        self.meter = build_tool("meter")
        self.faults = 0

    def fault(self, message: str) -> None:
        """Reports something wrong with steiner-span, which the exit status will show."""
        warn(message)
        self.faults += 1

    def call(self, *arguments: str | Path) -> str:
        return output_of([self.steiner_span, *arguments])

    def load(self, name: str, path: Path) -> Points:
        """Reads any format that steiner-span does, through the quickest spanner there is."""
        result = json.loads(self.call("-m", "theta", "-e", "2", "-q", path))
        plain = self.scratch / f"{hashlib.sha256(bytes(path)).hexdigest()}.txt"
        plain.write_text("".join(f"{x!r} {y!r}\n" for x, y in result["vertices"]))
        if not result["stats"]["mst_weight"]:
            raise BenchError(f"{path} has only one distinct point")
        return Points(name, plain, result["input"]["points"], result["stats"]["mst_weight"])

    def generate(self, kind: str, count: float) -> Points:
        path = self.scratch / kind
        count = max(2, round(count * self.settings.scale))
        path.write_text(self.call("generate", kind, "-n", str(count)))
        return self.load(kind, path.rename(f"{path}-{count}"))

    def point_sets(self, kinds: Sequence[str], count: int) -> list[Points]:
        """The files of --points, or else a generated set of each kind."""
        return [self.load(path.name, path) for path in self.settings.points] or [
            self.generate(kind, count) for kind in kinds
        ]

    def _run_once(self, command: Sequence[str], points: Points, ours: bool) -> Outcome | None:
        report = self.scratch / "report"
        limit = str(math.ceil(self.settings.timeout))
        with points.path.open() as source, self.output.open("w") as sink:
            done = subprocess.run(
                [self.meter, report, limit, *command],
                stdin=source,
                stdout=sink,
                stderr=subprocess.PIPE,
                errors="replace",
                check=False,
            )
        seconds, kibibytes, stopped = map(float, report.read_text().split())
        if done.returncode == 0:
            return Outcome(seconds, kibibytes * 1024 / 1e6)
        cause = f"past {limit} s" if stopped else f"status {done.returncode} {done.stderr.strip()}"
        (self.fault if ours else warn)(f"{shlex.join(command)} on {points.name}: {cause}")
        return None

    def _run(
        self, command: Sequence[str], points: Points, ours: bool, timed: bool
    ) -> Outcome | None:
        runs: list[Outcome] = []
        while (
            len(runs) < (MOST_REPEATS if timed else 1)
            and sum(run.seconds for run in runs) < REPEAT_SECONDS
        ):
            run = self._run_once(command, points, ours)
            if not run:
                return None
            runs.append(run)
        return min(runs, key=lambda run: run.seconds)

    def _command(self, epsilon: float, *arguments: str) -> list[str]:
        threads = ["-j", str(self.settings.threads)] if self.settings.threads else []
        return [self.steiner_span, *arguments[:1], *threads, "-e", repr(epsilon), *arguments[1:]]

    def method(
        self, method: str, points: Points, epsilon: float, *options: str, timed: bool = True
    ) -> Outcome:
        """A whole run: reading, building, the exact stretch, and the JSON written to a file."""
        name, *flags = method.split("+")
        command = self._command(epsilon, "-q", "-m", name, *(f"--{f}" for f in flags), *options)
        outcome = self._run(command, points, ours=True, timed=timed)
        if not outcome:
            return Outcome()
        with self.output.open() as written:
            # The figures come first, and the graph after them may be gigabytes.
            head = written.read(1 << 16).partition('"vertices"')[0]
        outcome.result = json.loads(head.rstrip().rstrip(",") + "}")
        stats = outcome.result["stats"]
        outcome.edges, outcome.lightness = stats["edges"], stats["lightness"]
        outcome.stretch = stats["stretch"]["max"]
        return outcome

    def bound(self, points: Points, epsilon: float) -> Outcome:
        outcome = self._run(self._command(epsilon, "bound"), points, ours=True, timed=False)
        if not outcome:
            return Outcome()
        outcome.lightness = json.loads(self.output.read_text())["lower_bound"] / points.mst_weight
        return outcome

    def program(self, program: Program, points: Points, epsilon: float) -> Outcome:
        command = [
            word.replace("{epsilon}", repr(epsilon))
            .replace("{stretch}", repr(1 + epsilon))
            .replace("{points}", str(points.path))
            for word in program.command
        ]
        outcome = self._run(command, points, ours=False, timed=True)
        if not outcome:
            return Outcome()
        with self.output.open(errors="replace") as written:
            words = written.readline().split()
        if len(words) == 3 and words[0] == str(points.count):
            outcome.edges, outcome.lightness = int(words[1]), float(words[2]) / points.mst_weight
            return outcome
        # Status 1 says that the stretch is too large, which the table will show.
        stats = json.loads(
            output_of(
                [
                    self.steiner_span,
                    "verify",
                    "-e",
                    repr(epsilon),
                    "--edges",
                    self.output,
                    points.path,
                ],
                (0, 1),
            )
        )["stats"]
        outcome.edges, outcome.lightness = stats["edges"], stats["lightness"]
        outcome.stretch = stats["stretch"]["max"] or math.inf
        return outcome

    def contender(self, contender: str | Program, points: Points, epsilon: float) -> Outcome:
        if isinstance(contender, Program):
            return self.program(contender, points, epsilon)
        return self.method(contender, points, epsilon)


def name_of(contender: str | Program) -> str:
    return contender.name if isinstance(contender, Program) else contender
