"""What we write with coordinates in it reads back: as the input points, and as the graph."""

import csv
import io
import random
import unittest

from program import ProgramTest

NAMES = ["007", "=1+1", 'a "b", c', "Łódź – <&>", "back\\slash", "two\nlines", "'quoted", "steiner"]
# With whether each keeps the labels.
FORMATS = {"json": True, "geojson": True, "graphml": True, "csv": True, "dot": True, "html": True,
           "gnuplot": False}


class ReadingBack(ProgramTest):
    def check_space(self, options, centre, spread):
        rng = random.Random(3)
        rows = [[rng.uniform(c - spread, c + spread) for c in centre] for _ in range(15)]
        if "--geo" in options:
            rows = [[x - 360 * (x > 180), y] for x, y in rows]
        rows.append(rows[2])
        table = io.StringIO()
        csv.writer(table).writerow(["name", *"xyz"[: len(centre)]])
        csv.writer(table).writerows([name, *row] for name, row in zip(NAMES * 2, rows))
        built = self.result(*options, "-e", "0.1", self.write("points.csv", table.getvalue()))
        self.assertGreater(built["stats"]["steiner_points"], 0)
        self.assertEqual(built["labels"], NAMES * 2)
        for form, keeps_labels in FORMATS.items():
            with self.subTest(form):
                self.span(*options, "-e", "0.1", "points.csv", "-f", form, "-o", "written")
                points = self.result(*options, "-m", "greedy", "written")
                self.assertEqual(points["vertices"], built["vertices"][: len(rows)])
                if keeps_labels:
                    self.assertEqual(points["labels"], built["labels"])
                graph = self.result("verify", "written")
                self.assertEqual(graph.get("space"), built.get("space"))
                for name in "edges", "steiner_points":
                    self.assertEqual(graph["stats"][name], built["stats"][name])
                for found, stated in [(graph["stats"]["weight"], built["stats"]["weight"]),
                                      (graph["stats"]["stretch"]["max"],
                                       built["stats"]["stretch"]["max"])]:
                    self.assertAlmostEqual(found / stated, 1, delta=1e-12)

    def test_in_the_plane(self):
        self.check_space([], (465000, -3), 10)

    def test_in_3d(self):
        self.check_space(["-d", "3"], (0, 0, 0), 1)

    def test_on_the_earth_across_the_date_line(self):
        self.check_space(["--geo"], (180, 40), 15)


if __name__ == "__main__":
    unittest.main()
