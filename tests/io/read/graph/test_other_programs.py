"""Networks as NetworkX, igraph and pandas write them: verify must give SciPy's figures."""

import json
import unittest

import igraph
import networkx
import numpy as np
import pandas
from scipy.spatial import Delaunay

from program import ProgramTest
from recompute import recompute

COUNT = 24
# igraph writes 15 digits.
POINTS = np.random.default_rng(5).uniform(-40, 40, (COUNT, 3)).round(9)
NAMES = [f'Łódź, "{i}" & <co>' for i in range(COUNT)]
# Were pandas' header taken for the edge 0-1, the figures would change.
EDGES = sorted({(min(a, b), max(a, b)) for t in Delaunay(POINTS[:, :2]).simplices.tolist()
                for a, b in zip(t, t[1:])} - {(0, 1)})


def network(attributes, key=int, kind=networkx.Graph):
    """The weights are false: an edge is as long as its ends are apart."""
    graph = kind()
    graph.add_nodes_from((key(i), attributes(*point)) for i, point in enumerate(POINTS.tolist()))
    graph.add_edges_from(((key(a), key(b)) for a, b in EDGES), weight=0.5)
    return graph


def xy(x, y, _):
    return {"x": x, "y": y}


class Measured(ProgramTest):
    def check(self, *arguments, space=None, inputs=COUNT, warning=r"\A\Z"):
        done = self.span("verify", *arguments)
        self.assertRegex(done.stderr, warning)
        result = json.loads(done.stdout)
        self.assertIsNone(result["epsilon"])
        self.assertEqual(result["stats"]["edges"], len(EDGES))
        expected = recompute({"space": space, "input": {"points": inputs}, "edges": EDGES,
                              "vertices": POINTS[:, : 3 if space == "3d" else 2]})
        found = {**result["stats"], "stretch": result["stats"]["stretch"]["max"]}
        for name, figure in expected.items():
            self.assertAlmostEqual(found[name] / figure, 1, delta=1e-11, msg=name)
        return result["stats"]["stretch"]

    def check_names(self, *arguments):
        stretch = self.check(*arguments)
        self.assertEqual(stretch["pair_labels"], [NAMES[i] for i in stretch["pair"]])


class Graphs(Measured):
    def forms(self, graph):
        networkx.write_graphml(graph, self.folder / "a.graphml")
        return "a.graphml", self.write("a.json", json.dumps(networkx.node_link_data(graph)))

    def test_networkx_with_any_kind_of_node(self):
        for name in self.forms(network(xy, lambda i: (7 * i) % COUNT)):
            self.check(name)
        for name in self.forms(network(xy, NAMES.__getitem__)):
            self.check_names(name)
        for name in self.forms(network(lambda *_: {}, lambda i: tuple(POINTS[i, :2].tolist()))):
            self.check(name)
        data = networkx.node_link_data(network(lambda x, y, _: {"pos": (x, y)}))
        self.check(self.write("a.json", json.dumps(data)))

    def test_networkx_with_attributes_that_mean_something_else(self):
        graph = network(xy)
        for i, node in graph.nodes.items():
            node.update(vertex=COUNT - 1 - i, n="north", size=i, type="way", source="survey")
        for name in self.forms(graph):
            self.check(name)

    def test_networkx_with_parallel_and_directed_edges(self):
        graph = network(xy, kind=networkx.MultiDiGraph)
        graph.add_edges_from((b, a) for a, b in EDGES)
        for name in self.forms(graph):
            self.check(name, warning="directed")

    def test_networkx_with_steiner_points(self):
        graph = network(xy)
        networkx.set_node_attributes(graph, dict.fromkeys(range(15, COUNT), "steiner"), "kind")
        for name in self.forms(graph):
            self.check(name, inputs=15)

    def test_networkx_in_the_other_spaces(self):
        for name in self.forms(network(lambda x, y, z: {"x": x, "y": y, "z": z})):
            self.check("-d", "3", name, space="3d")
            self.check("--columns", "x,y", name)
        for name in self.forms(network(lambda x, y, _: {"lat": y, "lon": x})):
            self.check("--geo", name, space="wgs84")

    def test_igraph(self):
        x, y, _ = POINTS.T.tolist()
        graph = igraph.Graph(COUNT, EDGES, vertex_attrs={"x": x, "y": y, "name": NAMES})
        graph.write_graphml(str(self.folder / "a.graphml"))
        graph.write_dot(str(self.folder / "a.dot"))
        for name in self.files():
            self.check_names(name)


class EdgeTables(Measured):
    def setUp(self):
        super().setUp()
        self.edges = self.folder / "edges"
        table = pandas.DataFrame({"name": NAMES, "x": POINTS[:, 0], "y": POINTS[:, 1]})
        table.to_csv(self.folder / "points.csv")

    def check_edges(self, *options, **expected):
        self.check(*options, "--edges", "edges", "points.csv", **expected)

    def test_networkx_and_igraph(self):
        for write in networkx.write_edgelist, networkx.write_weighted_edgelist:
            write(network(xy), self.edges)
            self.check_edges()
        graph = igraph.Graph(COUNT, EDGES)
        graph.write_edgelist(str(self.edges))
        self.check_edges()
        graph.get_edge_dataframe().to_csv(self.edges)
        self.check_edges()

    def test_pandas_with_its_index(self):
        for table in pandas.DataFrame(EDGES), networkx.to_pandas_edgelist(network(xy)):
            for separator in ",;\t ":
                table.to_csv(self.edges, sep=separator)
                self.check_edges()
            self.write("edges", table.to_string())
            self.check_edges()
        table.to_csv(self.edges, header=False)
        self.check_edges(warning="a count of the rows")
        for lines in False, True:
            table.to_json(self.edges, orient="records", lines=lines)
            self.check_edges()

    def test_pandas_with_only_its_column_numbers(self):
        pandas.DataFrame(EDGES, dtype=float).to_csv(self.edges, index=False)
        self.check_edges()
        pandas.DataFrame(EDGES).to_csv(self.edges, index=False)
        self.assertIn("--edge-header", self.span("verify", "--edges", "edges", "points.csv").stderr)
        self.check_edges("--edge-header")

    def test_ends_from_1_and_by_label(self):
        pandas.DataFrame(np.array(EDGES) + 1, columns=["from", "to"]).to_csv(self.edges)
        self.check_edges("--edge-ends", "1")
        networkx.to_pandas_edgelist(network(xy, NAMES.__getitem__)).to_csv(self.edges)
        self.check_names("--edge-ends", "label", "--edges", "edges", "points.csv")


if __name__ == "__main__":
    unittest.main()
