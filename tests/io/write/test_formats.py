"""Each format, opened by the program that it is for."""

import json
import math
import re
import shutil
import unittest
from xml.etree import ElementTree

import networkx

from program import ROOT
from real_readers import AWKWARD_NAME, AWKWARD_TEXT, IN_XML, ON_ONE_LINE, SVG, Readers

STORED = ROOT / "tests/cli/stored-result.json"


class Content(Readers):
    """Converts the stored result, which has Steiner points and a repeated point."""

    def setUp(self):
        super().setUp()
        self.stored = json.loads(STORED.read_text())
        self.vertices, self.edges = self.stored["vertices"], self.stored["edges"]
        self.count = self.stored["input"]["points"]
        self.kinds = ["input"] * self.count + ["steiner"] * (len(self.vertices) - self.count)
        self.segments = [[self.vertices[a], self.vertices[b]] for a, b in self.edges]

    def convert(self, name):
        self.span("verify", STORED, "-o", name)
        return name

    def check_weights(self, weights):
        self.assertEqual(len(weights), len(self.segments))
        for weight, segment in zip(weights, self.segments):
            self.assertTrue(math.isclose(float(weight), math.dist(*segment), rel_tol=1e-15))

    def test_jq_reads_json(self):
        graph = self.tool("jq", "[.vertices, .edges]", self.convert("a.json")).stdout
        self.assertEqual(json.loads(graph), [self.vertices, self.edges])

    def test_networkx_reads_graphml(self):
        graph = networkx.read_graphml(self.folder / self.convert("a.graphml"), node_type=int)
        self.assertFalse(graph.is_directed())
        self.assertEqual([[node["x"], node["y"]] for node in graph.nodes.values()], self.vertices)
        self.assertEqual([node["kind"] for node in graph.nodes.values()], self.kinds)
        self.check_weights([graph.edges[edge]["weight"] for edge in self.edges])
        a, b = self.stored["stats"]["stretch"]["pair"]
        path = networkx.dijkstra_path_length(graph, a, b)
        self.assertAlmostEqual(path / math.dist(self.vertices[a], self.vertices[b]),
                               graph.graph["stretch"], 12)

    def test_gdal_reads_geojson(self):
        report = self.tool("ogrinfo", "-ro", "-al", self.convert("a.geojson"))
        self.assertEqual(report.stderr, "")
        self.assertEqual(re.findall(r"kind \(String\) = (\w+)", report.stdout),
                         self.kinds + ["edge"] * len(self.edges))
        self.assertEqual(report.stdout.count("LINESTRING ("), len(self.edges) - 1)
        self.assertIn("weight: Real", report.stdout)
        features = json.loads(self.read("a.geojson"))["features"]
        self.assertEqual([(feature["geometry"] or {}).get("coordinates") for feature in features],
                         self.vertices + [[a, b] if a != b else None for a, b in self.segments])
        self.check_weights([edge["properties"]["weight"] for edge in features[len(self.kinds):]])

    def test_a_repeated_point_leaves_no_invalid_geometry(self):
        rows = self.gdal(self.convert("a.geojson"),
                         "SELECT weight, ST_IsValid(geometry) AS valid FROM layer")
        self.assertEqual([row["weight"] for row in rows if row["valid"] != "1"], ["0"])
        self.assertNotIn("0", [row["valid"] for row in rows])  # it is -1 for no geometry

    def test_graphviz_draws_dot_in_place(self):
        graph = self.graphviz(self.convert("a.dot"))
        self.assertEqual([node["kind"] for node in graph["objects"]], self.kinds)
        self.assertCountEqual([[edge["tail"], edge["head"]] for edge in graph["edges"]], self.edges)
        drawn = [[float(part) for part in node["pos"].split(",")] for node in graph["objects"]]
        self.check_similar(drawn, self.vertices, y_up=True)
        written = re.findall(r'pos="(.*),(.*)!"', self.read("a.dot"))
        self.assertEqual([[float(x), float(y)] for x, y in written], self.vertices)
        self.check_weights(re.findall(r'weight="(.*)"', self.read("a.dot")))

    def test_gnuplot_runs_the_script_and_reads_it_as_data(self):
        def dump(source, name):
            return (f"set table '{name}'; plot {source} using "
                    "(sprintf('%.17g %.17g', $1, $2)) with table; unset table")

        def dumped(name):
            return [[float(part) for part in line.split()] for line in self.read(name).splitlines()
                    if "nan" not in line.lower()]  # a line of commands is an undefined point

        self.gnuplot(self.convert("a.gp"), *(dump(f"${n}", n) for n in ("edges", "input", "steiner")),
                     dump("'a.gp'", "all"))
        ends = [end for segment in self.segments for end in segment]
        self.assertEqual(dumped("edges"), ends)
        self.assertEqual(dumped("input"), self.vertices[:self.count])
        self.assertEqual(dumped("steiner"), self.vertices[self.count:])
        self.assertEqual(dumped("all"), ends + self.vertices)

    def test_csv_has_a_row_per_edge(self):
        rows = self.table(self.convert("a.csv"))
        self.assertEqual([[int(row["source"]), int(row["target"])] for row in rows], self.edges)
        self.assertEqual([[[float(row[axis + end]) for axis in "xy"] for end in "12"]
                          for row in rows], self.segments)
        self.assertEqual([[row["source_kind"], row["target_kind"]] for row in rows],
                         [[self.kinds[a], self.kinds[b]] for a, b in self.edges])
        self.check_weights([row["weight"] for row in rows])

    def check_similar(self, drawn, points, y_up):
        """The drawing is the points, shifted and scaled alike on both axes, and fills a page."""
        self.assertEqual(len(drawn), len(points))
        size = math.dist(max(drawn), min(drawn))
        self.assertTrue(200 < size < 1000, size)
        scale = size / math.dist(max(points), min(points))
        for (u, v), (x, y) in zip(drawn, points):
            self.assertAlmostEqual(u - drawn[0][0], scale * (x - points[0][0]), delta=0.1)
            self.assertAlmostEqual((v - drawn[0][1]) * (1 if y_up else -1),
                                   scale * (y - points[0][1]), delta=0.1)

    def test_svg_shows_every_part_with_y_up(self):
        groups = {group.get("id"): group for group in self.svg(self.convert("a.svg")).iter()}

        def marks(name):
            return "".join(path.get("d") for path in groups[name]).split("M")[1:]

        discs = [[float(disc.get("cx")), float(disc.get("cy"))] for disc in groups["input-points"]]
        ends = [[float(part) for part in end.split()]
                for mark in marks("edges") for end in mark.split("L")]
        self.check_similar(discs + ends, self.vertices[:self.count] + sum(self.segments, []), False)
        self.assertEqual(len(marks("steiner-points")), self.kinds.count("steiner"))
        stats = self.stored["stats"]
        path = [[float(part) for part in point.split(",")]
                for point in groups["worst-pair"].find(SVG + "polyline").get("points").split()]
        self.assertCountEqual([path[0], path[-1]], [discs[i] for i in stats["stretch"]["pair"]])
        self.assertAlmostEqual(sum(map(math.dist, path, path[1:])) / math.dist(path[0], path[-1]),
                               stats["stretch"]["max"], 2)
        self.assertIn(f"lightness {stats['lightness']:.4g}", "".join(groups["caption"].itertext()))

    def test_ipe_has_every_mark(self):
        page = ElementTree.parse(self.folder / self.convert("a.ipe")).find("page")
        marks = [page.findall(f"use[@layer='{kind}-points']") for kind in ("input", "steiner")]
        self.check_similar([[float(part) for part in mark.get("pos").split()]
                            for mark in marks[0] + marks[1]], self.vertices, y_up=True)
        self.assertEqual(len(page.findall("path[@layer='edges']")), len(self.edges))

    @unittest.skipUnless(shutil.which("ipetoipe"), "needs Ipe")
    def test_ipe_reads_it(self):
        self.tool("ipetoipe", "-xml", self.convert("a.ipe"), "saved.ipe")
        saved = ElementTree.parse(self.folder / "saved.ipe")
        self.assertEqual(len(saved.findall("page/use")), len(self.vertices))


class Extremes(Readers):
    def test_numbers_read_back_bit_for_bit(self):
        rows = [[-0.0, 0.1 + 0.2], [1e22, -1e23], [2.0**53 + 2, 1 / 3], [5e-324, 2.0**-30]]
        text = "".join(f"{x!r} {y!r}\n" for x, y in rows)
        vertices = self.result("-m", "greedy", input=text)["vertices"]
        self.assertEqual([[float(value).hex() for value in row] for row in vertices],
                         [[value.hex() for value in row] for row in rows])

    def test_degenerate_inputs_still_draw(self):
        for text in ("7 7\n", "0 0\n0 2\n0 2\n", "1e12 0\n1000000000001 1\n", "0 0\n1e-90 2e-90\n"):
            with self.subTest(text):
                self.span("-oa.svg", "-oa.dot", "-oa.gp", input=text)
                self.assertNotRegex(self.read("a.svg"), "nan|inf")
                self.svg("a.svg")
                self.gnuplot("a.gp")
                box = [float(part) for part in self.graphviz("a.dot")["bb"].split(",")]
                self.assertTrue(0 < math.dist(box[:2], box[2:]) < 1000, box)

    def test_names_stay_text(self):
        self.write(AWKWARD_NAME, "0 0\n1 0\n0 1\n")
        self.span(AWKWARD_NAME, *(f"-oa.{kind}" for kind in "json geojson graphml svg ipe dot gp".split()))
        self.span("compare", "-mgreedy", AWKWARD_NAME, "-oc.csv", "-oc.svg", "-oc.txt")
        in_json = AWKWARD_TEXT.format(newline="\n", escape="\x1b")
        self.assertEqual(self.tool("jq", "-j", ".input.name", "a.json").stdout, in_json)
        self.assertEqual(json.loads(self.read("a.geojson"))["summary"]["input"]["name"], in_json)
        self.assertEqual(networkx.read_graphml(self.folder / "a.graphml").graph["name"], IN_XML)
        self.assertEqual(self.svg("a.svg").findtext(SVG + "title"), IN_XML)
        self.assertIn(IN_XML, "".join(self.svg("c.svg").getroot().itertext()))
        self.assertEqual(ElementTree.parse(self.folder / "a.ipe").find("info").get("title"), IN_XML)
        self.assertIn(ON_ONE_LINE, [step.get("text") for step in self.graphviz("a.dot")["_ldraw_"]])
        self.assertIn(ON_ONE_LINE + ":", list(self.gnuplot("a.gp").getroot().itertext()))
        self.assertEqual(self.table("c.csv")[0]["name"], "'" + ON_ONE_LINE)
        self.assertTrue(self.read("c.txt").startswith(ON_ONE_LINE))
        self.assertNotIn("ran", self.files())

    def test_an_instance_title_stays_text(self):
        self.write("a.tsp", 'NAME: +1"\\\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n')
        self.assertEqual(self.result("a.tsp")["input"]["title"], '+1"\\')
        self.span("compare", "-mgreedy", "a.tsp", "-oa.csv")
        self.assertEqual(self.table("a.csv")[0]["title"], "'+1\"\\")


if __name__ == "__main__":
    unittest.main()
