"""Building, measuring, bounding and reading networks."""

import json
import math
import os
from collections.abc import Iterable
from ctypes import POINTER, byref, pointer
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from . import _c
from ._c import library
from ._calls import FileName, Progress, call, choose, names, reading, watched, whole
from ._calls import texts_of, warn, written
from ._given import as_points
from ._points import Loan, space_of
from ._spanner import Spanner


def options_for(loan: Loan, epsilon: float, threads: int) -> _c.Options:
    options: _c.Options = library.ss_default_options()
    options.epsilon = epsilon
    options.threads = whole("threads", threads)
    options.attributes = pointer(loan.attributes)
    return options


def spanner_from(function: Any, *arguments: object, source: str = "") -> Spanner:
    """Calls a function whose last arguments are a result to fill and an ss_error."""
    result = POINTER(_c.Result)()
    try:
        call(function, *arguments, byref(result), source=source)
        return Spanner(result.contents)
    finally:
        library.ss_result_free(result)


def build(
    points: Any,
    epsilon: float = 0.1,
    method: str = "bhore-toth",
    *,
    effort: Optional[int] = None,
    edge_cost: float = 0,
    geo: Optional[bool] = None,
    plane: bool = False,
    trim: bool = True,
    all_pairs: bool = False,
    threads: int = 0,
    progress: Optional[Progress] = None,
    labels: Optional[Iterable[object]] = None,
    crs: Optional[str] = None,
    dimension: Optional[int] = None,
) -> Spanner:
    """Joins every pair of the points within 1 + epsilon of its distance.

    `points` is an array or list of rows, a data frame, or GeoPandas points. `labels` names them,
    or is the name of a frame's column that does. `progress(stage, fraction)` hears how much of the
    whole call is done. The other keywords are the program's options of those names.
    """
    loan = Loan(as_points(points, geo, labels, crs, dimension))
    options = options_for(loan, epsilon, threads)
    options.method = choose("method", method, names(library.ss_method_name))
    options.plane, options.trim, options.all_pairs = plane, trim, all_pairs
    options.edge_cost = edge_cost
    if effort is not None:
        options.effort = whole("effort", effort)

    def work() -> Spanner:
        return spanner_from(library.ss_build, loan.xy.ctypes.data, len(loan.xy), byref(options))

    return watched(work, options, progress)


def ends_of(edges: Any) -> NDArray[np.uint32]:
    ends = np.asarray(edges if hasattr(edges, "shape") else list(edges))
    if ends.size and (ends.ndim != 2 or ends.shape[1] != 2 or ends.dtype.kind not in "iuf"):
        raise ValueError("the edges must be rows of two indices")
    ends = ends.reshape(-1, 2)
    fits = (ends >= 0) & (ends <= np.iinfo(np.uint32).max) & (ends == np.floor(ends))
    for edge, end in np.argwhere(~fits)[:1]:
        raise ValueError(f"edge {edge} has the end {ends[edge, end]}, which is no vertex's index")
    return np.array(ends, np.uint32, order="C")


def measure(
    vertices: Any,
    edges: Any,
    epsilon: Optional[float] = None,
    *,
    point_count: Optional[int] = None,
    geo: Optional[bool] = None,
    threads: int = 0,
    progress: Optional[Progress] = None,
    labels: Optional[Iterable[object]] = None,
    crs: Optional[str] = None,
    dimension: Optional[int] = None,
) -> Spanner:
    """Measures any network, over all pairs of its first `point_count` vertices, by default all.

    Too large a stretch is no error: the result's `holds` says whether it is within 1 + epsilon.
    """
    count = None if point_count is None else whole("point_count", point_count)
    loan, ends = Loan(as_points(vertices, geo, labels, crs, dimension, count)), ends_of(edges)
    options = options_for(loan, math.inf if epsilon is None else epsilon, threads)

    def work() -> Spanner:
        sizes = len(loan.xy) if count is None else count, len(loan.xy), len(ends)
        graph = _c.Graph(loan.xy.ctypes.data, ends.ctypes.data, *sizes)
        return spanner_from(library.ss_measure, byref(graph), None, byref(options))

    return watched(work, options, progress)


class LowerBound(float):
    """A weight that no Steiner spanner goes below. `stats` is what `steiner-span bound` prints."""

    stats: dict[str, Any]


def lower_bound(
    points: Any, epsilon: float = 0.1, *, threads: int = 0, progress: Optional[Progress] = None
) -> LowerBound:
    """Bounds the weight of every Steiner (1 + epsilon)-spanner of points in the plane."""
    loan, found = Loan(as_points(points, None)), _c.Bound()
    options = options_for(loan, epsilon, threads)

    def work() -> None:
        xy = loan.xy
        call(library.ss_lower_bound, xy.ctypes.data, len(xy), byref(options), byref(found))

    watched(work, options, progress)
    stats = json.loads(written(library.ss_write_bound, byref(found), epsilon, len(loan.xy), None))
    bound = LowerBound(stats["lower_bound"])
    bound.stats = stats
    return bound


def read(
    path: FileName,
    *,
    dimension: int = 2,
    geo: bool = False,
    threads: int = 0,
    progress: Optional[Progress] = None,
) -> Spanner:
    """Opens any graph that `verify` reads. It is measured unless it holds figures of its own."""
    name, stored, notes = os.fsdecode(path), POINTER(_c.Result)(), _c.Warnings()
    how = _c.ReadOptions(space=space_of(dimension, geo), path=os.fsencode(path))
    options: _c.Options = library.ss_default_options()
    options.threads = whole("threads", threads)

    def work() -> Spanner:
        with reading(name) as stream:
            arguments = stream, byref(how), byref(stored), byref(notes)
            call(library.ss_read_graph, *arguments, source=name)
        try:
            found = stored.contents
            if found.stats.distinct:
                return Spanner(found)
            options.epsilon, options.attributes = found.epsilon, pointer(found.attributes)
            graph, scope = byref(found.graph), byref(found.scope)
            return spanner_from(library.ss_measure, graph, scope, byref(options), source=name)
        finally:
            library.ss_result_free(stored)

    spanner = watched(work, options, progress)
    warn(name, texts_of(notes.texts[: notes.count]), depth=2)
    return spanner
