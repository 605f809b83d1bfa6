"""The suite about the viewer. Its docstring is its line in --help."""

import json
import math
import random
import statistics
import sys
from importlib import import_module
from pathlib import Path
from typing import Any, Callable

from report import Table
from runner import ROOT, Bench, output_of

EDGES = 200_000
FRAMES = 120

# Each has its options, and makes a point from three random shares.
SPACES: dict[str, tuple[list[str], Callable[[float, float, float], tuple[float, ...]]]] = {
    "plane, ε = 0.01": (["-e", "0.01", "--effort", "0"], lambda u, v, _: (u, v)),
    "3-D, ε = 0.2": (["-e", "0.2", "-m", "greedy", "-d", "3"], lambda u, v, w: (u, v, w)),
    "globe, ε = 0.1": (
        ["-e", "0.1", "-m", "greedy", "--geo"],
        lambda u, v, _: (360 * u - 180, math.degrees(math.asin(2 * v - 1))),
    ),
}

# With the button held, moves the pointer round a circle, a step in each frame.
DRAG = """const [frames, done] = arguments, times = [];
          (function step() {
              const angle = 2 * Math.PI * times.push(performance.now()) / frames;
              document.getElementById("surface").dispatchEvent(new PointerEvent("pointermove", {
                  pointerId: 1, clientX: 400 + 200 * Math.sin(angle),
                  clientY: 500 - 200 * Math.cos(angle)}));
              if (times.length <= frames) requestAnimationFrame(step);
              else done(times.slice(1).map((time, i) => time - times[i]));
          })();"""
WORST_PAIR = """const start = performance.now();
                document.getElementById("worst").click();
                return start;"""


def write_page(bench: Bench, space: str, edges: float) -> tuple[Path, int]:
    """A page with a little over so many edges, and their number."""
    options, point = SPACES[space]
    points, page, summary = (bench.scratch / name for name in ("p.txt", "p.html", "p.jsonl"))
    count = max(10, round(edges / 200))
    while True:
        share = random.Random(1).random
        points.write_text(
            "".join(
                " ".join(map(repr, point(share(), share(), share()))) + "\n" for _ in range(count)
            )
        )
        bench.call("-q", *options, points, "-o", page, "-o", summary)
        found: int = json.loads(summary.read_text())["stats"]["edges"]
        if found >= edges:
            return page, found
        count = math.ceil(count * 1.02 * edges / found)


def explore(chromium: Any, driver: Any, page: Path) -> list[float]:
    def seconds_since(start: float) -> float:
        chromium.settle(driver)
        return float(driver.execute_script("return performance.now()") - start) / 1000

    driver.get(page.as_uri())
    opening = seconds_since(0)
    press: dict[str, object] = {"x": 400, "y": 300, "button": "left", "clickCount": 1}
    driver.execute_cdp_cmd("Input.dispatchMouseEvent", press | {"type": "mousePressed"})
    frames = driver.execute_async_script(DRAG, FRAMES)
    driver.execute_cdp_cmd("Input.dispatchMouseEvent", press | {"type": "mouseReleased"})
    chromium.settle(driver)
    choosing = seconds_since(driver.execute_script(WORST_PAIR))
    return [opening, 1000 / statistics.mean(frames), float(max(frames)), choosing]


def viewer(bench: Bench) -> None:
    """The page of 200,000 edges in headless Chromium, in each space, beside a small one."""
    output_of([ROOT / "scripts" / "install-packages", "browser"])
    sys.path.append(str(ROOT / "tests" / "support"))
    chromium = import_module("chromium")
    many = EDGES * bench.settings.scale
    table = Table(
        ["points"], ["edges", "MB", "s to open", "frames/s", "longest frame, ms", "s to worst pair"]
    )
    driver = chromium.start()
    try:
        for space, edges in [(next(iter(SPACES)), many / 200), *((name, many) for name in SPACES)]:
            page, found = write_page(bench, space, edges)
            table.row(space, found, page.stat().st_size / 1e6, *explore(chromium, driver, page))
            for entry in driver.get_log("browser"):
                bench.fault(f"the viewer's console: {entry['message']}")
    finally:
        driver.quit()
