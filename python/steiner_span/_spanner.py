"""A result, held wholly by Python, and lent back to the library to be written."""

import ctypes
import json
import os
from ctypes import byref
from pathlib import Path
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from . import _c, _interop
from ._c import library
from ._calls import FileName, choose, decoded, encoded, names, written
from ._files import replace_file
from ._points import Floats, Loan, copied, points_from_c

# A notebook stores its pictures, and a browser is slow to draw more lines than this.
MAX_NOTEBOOK_EDGES = 100_000


def values_of(struct: Any, *members: str) -> dict[str, Any]:
    return {member: getattr(struct, member) for member in members}


class Spanner:
    """A network with its figures. The first `point_count` vertices are the input points."""

    def __init__(self, result: _c.Result) -> None:
        graph = result.graph
        self.point_count: int = graph.point_count
        self._points = points_from_c(
            graph.vertices, graph.vertex_count, result.attributes, graph.point_count
        )
        self._edges = copied(graph.edges, np.uint32, graph.edge_count, 2).astype(np.int64)
        self._worst_path: list[int] = result.worst_path[: result.worst_path_count]
        self._members = values_of(
            result, "method", "epsilon", "measure_seconds", "has_effort", "effort", "edge_cost"
        )
        self._members["scope"] = _c.Scope.from_buffer_copy(result.scope)
        self._members["stats"] = _c.Stats.from_buffer_copy(result.stats)
        self._stages = [
            (
                values_of(stage, "name", "weight", "seconds", "count_count"),
                [(c.group, c.name, c.value) for c in stage.counts[: stage.count_count]],
            )
            for stage in result.stages[: result.stage_count]
        ]
        self.holds: bool = library.ss_result_holds(byref(result))
        self.summary: dict[str, Any] = json.loads(self._text_of(result, "summary"))

    @property
    def vertices(self) -> Floats:
        """A row of coordinates for each vertex. Read-only, so that the figures stay true."""
        return read_only(self._points)

    @property
    def edges(self) -> NDArray[np.int64]:
        """A row of two indices into `vertices` for each edge. Read-only."""
        return read_only(self._edges)

    @property
    def lengths(self) -> Floats:
        """Each edge's length; on the Earth, in metres."""
        lengths = np.empty(len(self._edges))
        library.ss_edge_lengths(byref(self._lend()), lengths.ctypes.data)
        return lengths

    @property
    def stats(self) -> dict[str, Any]:
        return dict(self.summary["stats"])

    @property
    def stages(self) -> list[dict[str, Any]]:
        return list(self.summary.get("stages", ()))

    @property
    def method(self) -> str:
        return decoded(self._members["method"])

    @property
    def epsilon(self) -> Optional[float]:
        return None if self.summary["epsilon"] is None else float(self.summary["epsilon"])

    @property
    def space(self) -> str:
        return str(self.summary.get("space", "plane"))

    @property
    def labels(self) -> Optional[list[str]]:
        return self._points.labels

    @property
    def crs(self) -> Optional[str]:
        return self._points.crs

    def _lend(self) -> _c.Result:
        loan, edges = Loan(self._points), self._edges.astype(np.uint32)
        stages = [_c.Stage(counts=tuple(counts), **members) for members, counts in self._stages]
        result = _c.Result(
            graph=(
                loan.xy.ctypes.data,
                edges.ctypes.data,
                self.point_count,
                len(loan.xy),
                len(edges),
            ),
            attributes=loan.attributes,
            stages=(_c.Stage * len(stages))(*stages),
            stage_count=len(stages),
            worst_path=(ctypes.c_uint32 * len(self._worst_path))(*self._worst_path),
            worst_path_count=len(self._worst_path),
            **self._members,
        )
        result.kept_alive = loan, edges
        return result

    @staticmethod
    def _text_of(result: _c.Result, format: str) -> str:
        number = choose("format", format, names(library.ss_format_name))
        return written(library.ss_write_result, byref(result), None, number)

    def dumps(self, format: str = "json") -> str:
        """The text of any of the program's output formats."""
        return self._text_of(self._lend(), format)

    def write(self, path: FileName, format: Optional[str] = None) -> None:
        """Writes a file, by default in the format that its extension names."""
        if format is None:
            number, extension = ctypes.c_int(), Path(path).suffix
            if not library.ss_format_of_extension(encoded(extension[1:]), byref(number)):
                raise ValueError(f"{os.fspath(path)}: the extension names no format; give `format`")
            format = decoded(library.ss_format_name(number))
        replace_file(path, self.dumps(format).encode())

    def to_networkx(self) -> Any:
        """A Graph. Nodes are indices, with `pos`, `kind` and any `label`; edges have `weight`."""
        return _interop.networkx_graph(
            self.vertices, self.point_count, self.labels, self.edges, self.lengths
        )

    def to_scipy(self) -> Any:
        """The symmetric matrix of edge lengths, as a csr_matrix for scipy.sparse.csgraph."""
        return _interop.scipy_matrix(len(self.vertices), self.edges, self.lengths)

    def to_geopandas(self, *, vertices: bool = False) -> Any:
        """A GeoDataFrame of the edges, or of the vertices, with the GeoJSON format's columns."""
        crs = "EPSG:4326" if self.space == "wgs84" else self.crs
        return _interop.geopandas_frame(self._features(edges=not vertices), crs)

    def plot(self, ax: Any = None, **edge_style: Any) -> Any:
        """Draws on Matplotlib's axes, new ones by default, and returns them."""
        if self.space != "wgs84":
            return _interop.plot(
                ax, self.vertices, self.point_count, self.vertices[self.edges], edge_style
            )
        lines = _interop.lines_of(self._features(edges=True))
        return _interop.plot(ax, self.vertices, self.point_count, lines, edge_style, geo=True)

    def _features(self, edges: bool) -> list[Any]:
        features = json.loads(self.dumps("geojson"))["features"]
        return [each for each in features if (each["properties"]["kind"] == "edge") == edges]

    def _repr_svg_(self) -> Optional[str]:
        return self.dumps("svg") if len(self._edges) <= MAX_NOTEBOOK_EDGES else None

    def __repr__(self) -> str:
        stats = self.stats
        stretch = stats["stretch"]["max"]
        return (
            f"<Spanner {self.method}: {self.point_count} points, {stats['steiner_points']} Steiner"
            f" points, {stats['edges']} edges, lightness {stats['lightness'] or 0:.4g},"
            f" stretch {float('inf') if stretch is None else stretch:.7g}>"
        )


def read_only(array: NDArray[Any]) -> NDArray[Any]:
    view: NDArray[Any] = array.view(np.ndarray)
    view.flags.writeable = False
    return view
