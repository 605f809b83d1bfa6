"""Networks as other packages hold them. Each package is imported only when it is asked for."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any, Optional

import numpy as np
from numpy.typing import NDArray

from ._points import Floats

EDGE_STYLE = {"color": "0.45", "linewidth": 0.6}
# Nearer the poles than this, a map true to shape would be a sliver.
MAX_TRUE_LATITUDE = 75


def networkx_graph(
    vertices: Floats,
    point_count: int,
    labels: Optional[list[str]],
    edges: NDArray[np.int64],
    lengths: Floats,
) -> Any:
    graph = import_module("networkx").Graph()
    for vertex, position in enumerate(vertices.tolist()):
        graph.add_node(
            vertex, pos=tuple(position), kind="input" if vertex < point_count else "steiner"
        )
    for vertex, label in enumerate(labels or ()):
        graph.nodes[vertex]["label"] = label
    graph.add_weighted_edges_from(zip(*edges.T.tolist(), lengths.tolist()))
    return graph


def scipy_matrix(size: int, edges: NDArray[np.int64], lengths: Floats) -> Any:
    """Adding the transpose would drop the edges of length 0 between a point's copies."""
    ends = np.vstack([edges, edges[:, ::-1]]).T
    return import_module("scipy.sparse").csr_matrix((np.tile(lengths, 2), ends), (size, size))


def geopandas_frame(features: list[Any], crs: Optional[str]) -> Any:
    frame = import_module("geopandas").GeoDataFrame
    return frame.from_features(features, crs=crs) if features else frame(geometry=[], crs=crs)


def lines_of(features: list[Any]) -> list[Any]:
    """The lines of GeoJSON's edges, of which one that is cut at the date line has two."""
    lines = []
    for geometry in (feature["geometry"] or {"type": None} for feature in features):
        if geometry["type"] == "LineString":
            lines.append(geometry["coordinates"])
        elif geometry["type"] == "MultiLineString":
            lines.extend(geometry["coordinates"])
    return lines


def plot(
    ax: Any,
    vertices: Floats,
    point_count: int,
    lines: Any,
    edge_style: Mapping[str, Any],
    geo: bool = False,
) -> Any:
    solid = vertices.shape[1] == 3
    if ax is None:
        figure = import_module("matplotlib.pyplot").figure()
        ax = figure.add_subplot(projection="3d" if solid else None)
    if solid:
        collection = import_module("mpl_toolkits.mplot3d.art3d").Line3DCollection(lines)
    else:
        collection = import_module("matplotlib.collections").LineCollection(lines)
    collection.update(EDGE_STYLE)
    collection.update(edge_style)
    ax.add_collection(collection, autolim=not solid)
    ax.plot(*vertices[point_count:].T, ".", color="tab:orange", ms=3, label="Steiner points")
    ax.plot(*vertices[:point_count].T, ".", color="black", ms=5, label="input points")
    if geo:
        middle = abs(vertices[:, 1].min() + vertices[:, 1].max()) / 2
        ax.set_aspect(1 / np.cos(np.radians(min(middle, MAX_TRUE_LATITUDE))))
    else:
        ax.set_aspect("equal")
    return ax
