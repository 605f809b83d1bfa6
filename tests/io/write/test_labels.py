"""The points' labels and their crs, in each format."""

import json
import shutil
import unittest
from xml.etree import ElementTree

import networkx

from real_readers import SVG, Readers

# The first two are the worst pair. Each of the others means something to some format.
LABELS = ["Elephant & Castle", "<b>\"Ås\"</b>`touch ran`@x\\N", "=1+1", "'-2", " @A1", "007",
          "a,b;&amp;", "</script>", "東\n京"]
POINTS = [[3, 0], [7, 0], [5, 9], [15, 9], [25, 9], [35, 9], [45, 9], [55, 9], [65, 9]]
STEINER = [5, 8]
EDGES = [[0, 9], [1, 9], [2, 9], *([i, i + 1] for i in range(2, 8))]
PAIR = f"{LABELS[0]} – {LABELS[1]}"
CRS = "urn:ogc:def:crs:EPSG::32632"


class Labels(Readers):
    def setUp(self):
        super().setUp()
        self.write("stored.json", json.dumps({
            "format": "steiner-span/1", "epsilon": 5, "crs": CRS, "input": {"points": 9},
            "labels": LABELS, "vertices": POINTS + [STEINER], "edges": EDGES}))
        self.ends = [[(LABELS + [""])[end] for end in edge] for edge in EDGES]

    def convert(self, name):
        self.span("verify", "stored.json", "-o", name)
        return name

    def test_the_result_has_them_and_the_summary_only_the_worst_pairs(self):
        self.assertEqual(json.loads(self.tool("jq", ".labels", self.convert("a.json")).stdout), LABELS)
        summary = self.result("verify", "a.json")
        self.assertNotIn("labels", summary)
        self.assertEqual((summary["crs"], summary["stats"]["stretch"]["pair_labels"]),
                         (CRS, LABELS[:2]))

    def test_a_message_names_the_pair(self):
        self.assertIn('points 0 and 1 ("{}" and "{}") have'.format(*LABELS),
                      self.span("verify", "-e0.1", "stored.json", status=1).stderr)

    def test_gdal_reads_labels_and_takes_metres_for_metres(self):
        rows = self.gdal(self.convert("a.geojson"),
                         "SELECT label, source_label, target_label, ST_SRID(geometry) AS srid FROM layer")
        self.assertEqual([row["label"] for row in rows[:10]], LABELS + [""])
        self.assertEqual([[row["source_label"], row["target_label"]] for row in rows[10:]], self.ends)
        self.assertEqual({row["srid"] for row in rows}, {"32632"})

    def test_networkx_reads_them(self):
        graph = networkx.read_graphml(self.folder / self.convert("a.graphml"))
        self.assertEqual([node.get("label") for node in graph.nodes.values()], LABELS + [None])
        self.assertEqual(graph.graph["crs"], CRS)

    def test_graphviz_draws_them_as_they_are(self):
        self.tool("dot", "-Tsvg", "-Nshape=box", "-oa.svg",
                  input=self.read(self.convert("a.dot")).replace("shape=point, ", ""))
        texts = [text.text.replace("\xa0", " ") for text in self.svg("a.svg").iter(SVG + "text")]
        self.assertLessEqual(set("\n".join(LABELS).splitlines()), set(texts))
        self.assertIn(PAIR, "".join(texts))
        self.assertIn('label="Elephant & Castle"', self.read("a.dot"))

    def test_csv_has_them_last_and_a_formula_is_marked_as_text(self):
        rows = self.table(self.convert("a.csv"))
        self.assertEqual(list(rows[0])[8:], ["target_kind", "source_label", "target_label"])
        self.assertEqual([list(row.values())[9:] for row in rows],
                         [["'" * (label in LABELS[2:5]) + label for label in pair]
                          for pair in self.ends])

    @unittest.skipUnless(shutil.which("ssconvert"), "needs Gnumeric")
    def test_a_spreadsheet_runs_no_label(self):
        self.tool("ssconvert", self.convert("a.csv"), "shown.csv")
        shown = [row["source_label"].lstrip("'") for row in self.table("shown.csv")]
        self.assertEqual(shown[2], "=1+1")

    def test_pictures_name_the_worst_pair(self):
        groups = {group.get("id"): group for group in self.svg(self.convert("a.svg")).iter()}
        self.assertEqual({text.text for text in groups["worst-labels"]}, set(LABELS[:2]))
        self.assertIn(PAIR, "".join(groups["caption"].itertext()))
        self.assertIn(PAIR, "".join(self.gnuplot(self.convert("a.gp")).getroot().itertext()))
        info = ElementTree.parse(self.folder / self.convert("a.ipe")).find("info")
        self.assertIn(PAIR, info.get("subject"))
        self.assertNotIn("ran", self.files())

    def test_labels_and_the_crs_come_back_from_each_format(self):
        for kind in ("json", "geojson", "graphml", "csv", "dot"):
            with self.subTest(kind):
                name = self.convert(f"a.{kind}")
                for result in (self.result("verify", "-fjson", name), self.result(name)):
                    self.assertEqual((result["labels"], result["vertices"][:9]), (LABELS, POINTS))
                    self.assertEqual(result.get("crs"), None if kind == "csv" else CRS)


if __name__ == "__main__":
    unittest.main()
