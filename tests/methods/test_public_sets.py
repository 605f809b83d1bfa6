"""Published figures and an independent referee, when the shared point sets are at hand."""

import csv
import sys
import unittest

from program import SHARED, ProgramTest

POINTS = SHARED / "points"
DEGENERATE = ["all-equal", "on-a-slant", "one-ulp-apart", "turned-grid", "far-from-origin", "tiny"]


def rows(path):
    with open(path, encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t"))


@unittest.skipUnless(POINTS.is_dir(), "no shared point sets")
class PublicSets(ProgramTest):
    def test_spanning_trees_weigh_what_or_library_publishes(self):
        lines = self.lines(
            "-m", "greedy", "-e", "1", "-f", "summary", POINTS / "real/estein100.txt"
        )
        published = rows(POINTS / "estein100-published.tsv")
        self.assertEqual(len(lines), len(published))
        for line, row in zip(lines, published):
            self.assertAlmostEqual(
                line["stats"]["mst_weight"], float(row["mst_weight"]), delta=1e-8
            )

    def test_effort_3_nears_the_published_steiner_minimal_trees(self):
        lines = self.lines(
            "-e", "1000", "--effort", "3", "-f", "summary", POINTS / "real/estein100.txt"
        )
        ours = [line["stats"]["weight"] for line in lines]
        optima = [
            float(row["steiner_minimal_tree_weight"])
            for row in rows(POINTS / "estein100-published.tsv")
        ]
        self.assertEqual(len(ours), len(optima))
        self.assertLessEqual(sum(ours), 1.003 * sum(optima))
        self.assertGreaterEqual(min(a / b for a, b in zip(ours, optima)), 1 - 1e-7)

    def test_greedy_matches_and_the_default_is_lighter(self):
        for row in rows(SHARED / "targets.tsv"):
            if row["epsilon"] != "0.1":
                continue
            with self.subTest(row["file"]):
                greedy = self.result("-m", "greedy", "-f", "summary", POINTS / row["file"])["stats"]
                default = self.result("-f", "summary", POINTS / row["file"])["stats"]
                self.assertAlmostEqual(
                    greedy["lightness"] / float(row["greedy_lightness"]), 1, delta=0.01
                )
                self.assertLessEqual(default["weight"], greedy["weight"])

    def test_the_referee_passes_degenerate_sets(self):
        for i, name in enumerate(DEGENERATE):
            with self.subTest(name):
                method = ["bhore-toth", "steiner-greedy"][i % 2]
                self.span("-m", method, "--plane", "-o", "r.json", POINTS / f"awkward/{name}.txt")
                self.tool(sys.executable, SHARED / "tools/referee", "r.json", "--plane")

    def test_the_referee_passes_places_all_over_the_earth(self):
        for name in ["gr666.tsp", "earthquakes.geojson", "airports.csv"]:
            with self.subTest(name):
                self.span("--geo", "-e", "0.5", "--effort", "0", "-o", "r.json", POINTS / "real" / name)
                self.tool(sys.executable, SHARED / "tools/referee", "r.json", "--sources", "20")


if __name__ == "__main__":
    unittest.main()
