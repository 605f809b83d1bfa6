"""A result's figures from its vertices and edges alone, by SciPy and pyproj."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree
from scipy.spatial.distance import squareform

ROUNDING = 1e-12
# Geodesics are good to some nanometres each, by either program.
GEODESIC_ROUNDING = 1e-9


def distances(p, q, space):
    if space != "wgs84":
        return np.linalg.norm(p - q, axis=1)
    from pyproj import Geod

    return Geod(ellps="WGS84").inv(p[:, 0], p[:, 1], q[:, 0], q[:, 1])[2]


def all_lengths(result):
    """Of the edges; and of the shortest path and the direct line for each pair i < j in turn."""
    space, count = result.get("space"), result["input"]["points"]
    vertices = np.array(result["vertices"], dtype=float)
    a, b = np.array(result["edges"], dtype=int).reshape(-1, 2).T
    lengths = distances(vertices[a], vertices[b], space)
    # A sparse matrix keeps an edge of length 0, as between the copies of a repeated point.
    graph = coo_matrix((lengths, (a, b)), shape=(len(vertices),) * 2).tocsr()
    i, j = np.triu_indices(count, 1)
    paths = dijkstra(graph, directed=False, indices=range(count))[i, j]
    return lengths, paths, distances(vertices[i], vertices[j], space)


def stretches(result):
    """A matrix over the input points, with 0 for a pair in one place."""
    _, paths, direct = all_lengths(result)
    return squareform(np.divide(paths, direct, out=np.zeros_like(paths), where=direct > 0))


def recompute(result):
    """The weight, the spanning tree's weight and the stretch over all pairs of a JSON result."""
    count = result["input"]["points"]
    lengths, paths, direct = all_lengths(result)
    i, j = np.triu_indices(count, 1)
    apart = direct > 0
    stretch = np.inf if paths[~apart].any() else np.max(paths[apart] / direct[apart], initial=1)
    # The tree takes a length of 0 for no edge.
    complete = coo_matrix((np.maximum(direct, 1e-300), (i, j)), shape=(count, count))
    return {"weight": lengths.sum(), "mst_weight": minimum_spanning_tree(complete).sum(),
            "stretch": stretch}


def assert_true_to_its_claims(test, result):
    found, stats = recompute(result), result["stats"]
    slack = GEODESIC_ROUNDING if result.get("space") == "wgs84" else ROUNDING
    test.assertLessEqual(found["stretch"], (1 + result["epsilon"]) * (1 + slack))
    for name, claim in {**stats, "stretch": stats["stretch"]["max"]}.items():
        if name in found:
            test.assertAlmostEqual(claim, found.pop(name), delta=slack * claim, msg=name)
    test.assertEqual(found, {})
    test.assertEqual(stats["edges"], len(result["edges"]))
