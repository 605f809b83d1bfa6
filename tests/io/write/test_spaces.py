"""Each format on the Earth and in 3-D, opened by the program that it is for."""

import json
import math
import re
import unittest
from xml.etree import ElementTree

import networkx
from pyproj import Geod, Proj

from real_readers import SVG, Readers

EARTH = Geod(ellps="WGS84")
# Edges across the date line, along it, to a pole, over one, between antipodes, and between two
# spellings of a place.
WORLD = [[139.7, 35.7], [-122.4, 37.8], [180, 10], [-180, -20], [33, 90], [20, 70], [-160, 75],
         [-40.3, -35.7], [237.6, 37.8], [-40.3, -35.7], [319.5, -30], [180, -20]]
WORLD_EDGES = [[0, 1], [1, 2], [2, 3], [0, 4], [4, 5], [5, 6], [0, 7], [1, 8], [7, 9], [7, 10],
               [3, 11]]
PACIFIC = [[178.4, -18.1], [-171.8, -13.8], [174.8, -36.8], [-175.2, -21.1], [166.4, -22.3]]
SOLID = [[0, 0, 0], [4, 0, 0], [0, 3, 0], [0, 0, 2], [4, 3, 2.5]]


def numbers(text):
    return [float(part) for part in re.findall(r"-?[\d.]+(?:e-?\d+)?", text)]


def pairs(text):
    return list(zip(numbers(text)[::2], numbers(text)[1::2]))


class Spaces(Readers):
    def convert(self, space, vertices, edges=None):
        """Writes a.json, a.svg and so on. The default edges are a path."""
        edges = edges or [[i, i + 1] for i in range(len(vertices) - 1)]
        stored = {"format": "steiner-span/2", "space": space, "epsilon": None,
                  "input": {"points": len(vertices)}, "vertices": vertices, "edges": edges}
        self.span("verify", *(f"-oa.{kind}" for kind in "json geojson graphml csv dot gp svg ipe".split()),
                  input=json.dumps(stored))
        return json.loads(self.read("a.json"))

    def svg_groups(self):
        return {group.get("id"): group for group in self.svg("a.svg").iter()}

    def discs(self):
        return [(float(disc.get("cx")), -float(disc.get("cy")))
                for disc in self.svg_groups()["input-points"]]

    def check_drawn_as(self, expected):
        """The four pictures are those points, shifted and scaled."""
        marks = ElementTree.parse(self.folder / "a.ipe").findall("page/use")
        nodes = self.graphviz("a.dot")["objects"]
        self.gnuplot("a.gp")
        for drawn in (self.discs(), [numbers(mark.get("pos")) for mark in marks],
                      [numbers(node["pos"]) for node in nodes]):
            scale = math.dist(*drawn[:2]) / math.dist(*expected[:2])
            for mark, point in zip(drawn, expected, strict=True):
                for axis in (0, 1):
                    self.assertAlmostEqual(mark[axis] - drawn[0][axis],
                                           scale * (point[axis] - expected[0][axis]), delta=0.3)

    def check_data(self, result, weights):
        vertices, edges = result["vertices"], result["edges"]
        axes = "xyz"[:len(vertices[0])]
        graph = networkx.read_graphml(self.folder / "a.graphml", node_type=int)
        self.assertEqual(graph.graph["space"], result["space"])
        self.assertEqual([[node[axis] for axis in axes] for node in graph.nodes.values()], vertices)
        rows = self.table("a.csv")
        self.assertEqual([[[float(row[axis + end]) for axis in axes] for end in "12"] for row in rows],
                         [[vertices[a], vertices[b]] for a, b in edges])
        dot = self.graphviz("a.dot")
        self.assertEqual([numbers(node["coordinates"]) for node in dot["objects"]], vertices)
        for edge, row, weight in zip(edges, rows, weights, strict=True):
            self.assertAlmostEqual(graph.edges[edge]["weight"], weight, delta=1e-7)
            self.assertAlmostEqual(float(row["weight"]), weight, delta=1e-7)
        for name in ("a.geojson", "a.graphml", "a.csv", "a.dot", "a.gp"):
            summary = self.result("verify", name)
            self.assertEqual(summary["space"], result["space"])
            self.assertAlmostEqual(summary["stats"]["weight"], sum(weights), delta=1e-6)


class Earth(Spaces):
    def test_data_formats_hold_places_and_metres(self):
        result = self.convert("wgs84", WORLD, WORLD_EDGES)
        self.assertEqual((result["format"], result["vertices"]), ("steiner-span/2", WORLD))
        self.check_data(result, [EARTH.inv(*WORLD[a], *WORLD[b])[2] for a, b in WORLD_EDGES])

    def test_gdal_measures_our_weight_on_valid_lines(self):
        self.convert("wgs84", WORLD, WORLD_EDGES)
        rows = self.gdal("a.geojson", "SELECT weight, ST_Length(geometry, 1) AS metres, "
                                      "ST_IsValid(geometry) AS valid FROM layer WHERE weight > 0")
        self.assertEqual(len(rows), len(WORLD_EDGES) - 2 - (math.remainder(237.6, 360) == -122.4))
        for row in rows:
            self.assertEqual(row["valid"], "1")
            self.assertAlmostEqual(float(row["metres"]), float(row["weight"]), delta=0.01)

    def test_geojson_lines_are_cut_and_follow_their_geodesics(self):
        self.convert("wgs84", WORLD, WORLD_EDGES)
        features = json.loads(self.read("a.geojson"))["features"]
        self.assertEqual(features[10]["geometry"]["coordinates"], [-40.5, -30])
        west, east = features[len(WORLD)]["geometry"]["coordinates"]
        self.assertEqual([west[0], west[-1], east[0], east[-1]],
                         [WORLD[0], [180, west[-1][1]], [-180, west[-1][1]], WORLD[1]])
        self.assertGreater(max(latitude for _, latitude in west + east), 48)
        for part in (west, east):
            self.assertLessEqual(max(map(math.dist, part, part[1:])), math.sqrt(2))

    def test_a_region_is_drawn_stereographic_even_across_the_date_line(self):
        self.convert("wgs84", PACIFIC)
        south, east = re.search(r"centred on (\S+)°S (\S+)°E", self.read("a.svg")).groups()
        chart = Proj(proj="stere", R=1, lat_0=-float(south), lon_0=float(east))
        self.check_drawn_as([chart(*place) for place in PACIFIC])
        self.assertIn("180°", [text.text for text in self.svg_groups()["guides"].iter(SVG + "text")])

    def test_the_world_is_drawn_in_equal_earth_and_no_edge_jumps_across_it(self):
        places = [[139.7, 35.7], [-122.4, 37.8], [-58.4, -34.6], [-10, 53], [45, -20], [95, 5], [-170, 0]]
        self.convert("wgs84", places)
        chart = Proj(proj="eqearth", R=1, lon_0=float(re.search(r"longitude (\d+)", self.read("a.svg"))[1]))
        self.check_drawn_as([chart(*place) for place in places])
        drawn = "".join(path.get("d") for path in self.svg_groups()["edges"]).split("M")[1:]
        splines = [step["points"] for edge in self.graphviz("a.dot")["edges"] for step in edge["_draw_"]
                   if "points" in step]
        for parts in ([pairs(part) for part in drawn], splines):
            self.assertEqual(len(parts), len(places))  # one edge is cut in two
            self.assertLess(max(max(map(math.dist, part, part[1:])) for part in parts), 10)

    def test_degenerate_places_still_draw(self):
        for places in ([[5, 5]], [[0, 90], [70, 90]], [[0, -90], [0, 90]], [[9, 1], [9 + 1e-7, 1]]):
            with self.subTest(places):
                self.convert("wgs84", places)
                self.assertNotRegex(self.read("a.svg") + self.read("a.gp"), "nan|inf")
                self.assertEqual(len(self.discs()), len(places))
                self.gnuplot("a.gp")


class Solid(Spaces):
    def test_data_formats_hold_z(self):
        result = self.convert("3d", SOLID)
        self.assertEqual((result["format"], result["vertices"]), ("steiner-span/2", SOLID))
        self.check_data(result, list(map(math.dist, SOLID, SOLID[1:])))
        (row,) = self.gdal("a.geojson", "SELECT SUM(ST_3DLength(geometry)) AS length, "
                                        "MAX(ST_MaxZ(geometry)) AS top FROM layer WHERE kind = 'edge'")
        self.assertAlmostEqual(float(row["length"]), result["stats"]["weight"])
        self.assertEqual(float(row["top"]), 2.5)

    def test_pictures_are_orthographic_with_z_up(self):
        self.convert("3d", SOLID)
        turn, tilt = math.radians(27), math.radians(21)
        self.check_drawn_as([(x * math.cos(turn) + y * math.sin(turn),
                              z * math.cos(tilt) + (y * math.cos(turn) - x * math.sin(turn)) * math.sin(tilt))
                             for x, y, z in SOLID])
        self.assertEqual([text.text for text in self.svg_groups()["guides"].iter(SVG + "text")],
                         ["x", "y", "z"])

    def test_points_at_one_height_are_seen_from_above(self):
        self.convert("3d", [[x, y, 7] for x, y, _ in SOLID[:3]])
        self.check_drawn_as(SOLID[:3])


if __name__ == "__main__":
    unittest.main()
