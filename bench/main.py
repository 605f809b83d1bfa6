"""The benchmark's command line. Start it through bench/run."""

import argparse
import os
import platform
import re
import shlex
import signal
import sys
import tempfile
from pathlib import Path

import edge_suites
import space_suites
import bound_suite
import speed_suites
import viewer_suite
import weight_suites
from runner import Bench, BenchError, Program, Settings, warn

SUITES = {
    suite.__name__: suite
    for suite in (
        *speed_suites.SUITES,
        *weight_suites.SUITES,
        bound_suite.small,
        *edge_suites.SUITES,
        *space_suites.SUITES,
        viewer_suite.viewer,
    )
}

EPILOG = """\
suites (default: speed):
{suites}

another program:
  COMMAND gets "x y" lines on standard input. In its words, {{epsilon}}, {{stretch}} and
  {{points}} stand for ε, 1+ε and the file's path. It prints either the one line
  "POINTS EDGES WEIGHT", or its edges as "i j" lines from 0, whose stretch is then measured.

examples:
  bench/run
  bench/run speed --points my.tsp --program 'mine=./spanner {{stretch}}'
  bench/run growth threads --scale 0.1
  bench/run slopes --plots docs/images
"""


def program(text: str) -> Program:
    name, _, command = text.partition("=")
    if not name or not shlex.split(command):
        raise argparse.ArgumentTypeError(f"'{text}' is not NAME=COMMAND")
    return Program(name, tuple(shlex.split(command)))


def positive(text: str) -> float:
    if not 0 < float(text) < float("inf"):
        raise argparse.ArgumentTypeError(f"{text} is not a positive number")
    return float(text)


def epsilons(text: str) -> list[float]:
    return [positive(word) for word in text.split(",")]


def parse_arguments() -> tuple[list[str], Settings]:
    suites = "\n".join(f"  {name:9}{suite.__doc__}" for name, suite in SUITES.items())
    parser = argparse.ArgumentParser(
        prog="bench/run",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        description="Measures whole runs, and prints Markdown tables. Compare times only within "
        "one run.",
        epilog=EPILOG.format(suites=suites),
    )
    option = parser.add_argument
    option("suites", nargs="*", metavar="SUITE", default=["speed"])
    option(
        "--program",
        dest="programs",
        type=program,
        action="append",
        default=[],
        metavar="NAME=COMMAND",
        help="another program, for speed, curves, growth and large",
    )
    option(
        "--points",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="use this file in place of the generated sets; not for growth, classic or slopes",
    )
    option(
        "--table",
        type=Path,
        metavar="TSV",
        help="the sets for weights, parts, sparse and bounds, in columns file, group and epsilon",
    )
    option(
        "-e",
        "--epsilon",
        dest="epsilons",
        type=epsilons,
        metavar="E[,E...]",
        help="in place of the suite's own",
    )
    option(
        "-m",
        "--methods",
        type=lambda text: text.split(","),
        metavar="M[,M...]",
        help="in place of the suite's own; M+polish adds --polish, and M+effort=3 --effort=3",
    )
    option(
        "--baseline", type=Path, metavar="PROGRAM", help="another build of steiner-span, for builds"
    )
    option("-j", "--threads", type=int, metavar="N", help="for steiner-span; default: all cores")
    option(
        "--scale", type=positive, default=1, metavar="F", help="multiplies every count of points"
    )
    option(
        "--timeout",
        type=positive,
        default=1800,
        metavar="SECONDS",
        help="for each run; default %(default)s",
    )
    option("--plots", type=Path, metavar="FOLDER", help="draw the suites' plots there, as SVG")
    arguments = vars(parser.parse_intermixed_args())
    names = arguments.pop("suites")
    for name in set(names) - set(SUITES):
        parser.error(f"there is no suite '{name}'; choose from {', '.join(SUITES)}")
    return names, Settings(**arguments)


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores"


def main() -> int:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the scratch folder goes
    names, settings = parse_arguments()
    try:
        with tempfile.TemporaryDirectory() as scratch:
            bench = Bench(settings, os.environ["STEINER_SPAN"], Path(scratch))
            print(f"{bench.call('--version').strip()} on {machine()}")
            for name in names:
                print(f"\n## {name}")
                SUITES[name](bench)
    except (BenchError, OSError) as error:
        warn(str(error))
        return 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 1 if bench.faults else 0


if __name__ == "__main__":
    sys.exit(main())
