"""The viewer on the Earth and in 3-D, against SciPy and PROJ."""

import json
import math
import re
import unittest

import numpy as np
from page_test import PageTest
from program import ROOT
from recompute import distances, stretches

HARD_PLACES = [[0, 0], [180, 0], [179.5, 0], [179.7, 0.2], [-179.9, -0.2], [0, 90], [77, -90],
               [12, 89.9999], [10, 45], [-170, -45], [-170.3, -44.9], [10.000001, 45], [10, -30]]


def places(count, west, east, south, north):
    random = np.random.default_rng(1)
    return np.column_stack([(random.uniform(west, east, count) + 180) % 360 - 180,
                            random.uniform(south, north, count)])


class Spaces(PageTest):
    def open_points(self, points, *options):
        return self.open(*options, input="".join(" ".join(map(repr, point)) + "\n"
                                                 for point in points.tolist()))

    def check_clicks(self, result, pairs):
        expected = stretches(result)
        for u, v in pairs:
            for pixel in self.pixels_of(u, v):
                self.click(pixel)
            self.assert_stretch(expected[u, v])
        self.key("w")
        self.assert_stretch(expected.max())
        self.assertIn("within", self.text("verdict"))
        self.assertEqual(len(self.pins()), 2)

    def test_a_map_across_the_date_line(self):
        points = places(20, 170, 190, 55, 65)
        result = self.open_points(points, "--geo", "-e", "0.05")
        west, east = np.argsort(points[:, 0] % 360)[[0, -1]]
        south, north = np.argsort(points[:, 1])[[0, -1]]
        self.assertGreater(np.diff(self.pixels_of(west, east), axis=0)[0, 0], 400)
        self.assertGreater(np.diff(self.pixels_of(north, south), axis=0)[0, 1], 400)
        self.choose(west, east)
        metres = distances(points[[west]], points[[east]], "wgs84")[0]
        shown = self.rows("details")["Distance"].replace(",", "")
        self.assertEqual(shown, f"{metres / 1000:.7g} km")
        self.check_clicks(result, [(west, east), (south, north)])

    def test_a_globe_turns_and_hides_its_far_side(self):
        result = self.open_points(places(30, -180, 180, -80, 80), "--geo", "-e", "0.2")
        self.choose(0)
        self.assertEqual(len(self.pins()), 1)
        seen = []
        for _ in range(6):
            self.drag([250, 400], [620, 400])
            seen.append(len(self.pins()))
        self.assertEqual(set(seen), {0, 1})
        self.check_clicks(result, [(0, 2), (5, 9)])

    def test_a_drag_turns_a_network_in_three_dimensions(self):
        points = np.random.default_rng(1).random((20, 3))
        points[:2] = [[0.2, 0.1, 0.3], [0.8, 0.9, 0.7]]
        result = self.open_points(points, "-d", "3", "-e", "0.2")
        self.choose(0, 1)
        widths = []
        for _ in range(2):
            widths.append(np.diff(self.pins(), axis=0)[0, 0])
            self.drag([250, 400], [650, 400])  # a quarter of a turn about z
        bar = self.rectangle("scale-bar")["width"] / float(self.text("scale-bar"))
        self.assertAlmostEqual(math.hypot(*widths) / bar, math.hypot(0.6, 0.8), 2)
        self.check_clicks(result, [(0, 1), (7, 12)])

    def test_the_pages_geodesics_are_projs(self):
        sources = [(ROOT / "src/viewer" / name).read_text(encoding="utf-8")
                   for name in ("base/vector.js", "spaces/geodesic.js")]
        module = re.sub(r"^(import .*|export )", "", "".join(sources), flags=re.M)
        points = np.vstack([HARD_PLACES, places(25, -180, 180, -90, 90)])
        a, b = (points[ends.ravel()] for ends in np.indices([len(points)] * 2))
        found = np.array(json.loads(self.script(module + """
            return JSON.stringify(arguments[0].map((a, i) => geodesic(a, arguments[1][i]))
                .map(line => [line.length, ...line.at(0.3)]));""", a.tolist(), b.tolist())))
        expected, on_the_way = distances(a, b, "wgs84"), found[:, 1:]
        np.testing.assert_allclose(found[:, 0], expected, rtol=1e-11, atol=1e-8)
        np.testing.assert_allclose(distances(a, on_the_way, "wgs84") +
                                   distances(on_the_way, b, "wgs84"), expected, atol=1e-3)


if __name__ == "__main__":
    unittest.main()
