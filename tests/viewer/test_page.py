"""The viewer as it is used, in the plane. SciPy gives the figures that it must show."""

import json
import math
import re
import unittest

import chromium
import numpy as np
from page_test import PageTest
from program import ROOT
from recompute import stretches

INK, RAMP_ENDS = [27, 33, 41, 255], ([245, 207, 71], [39, 23, 92])
SQUARE = "0 0\n1 0\n1 1\n0 1\n"


def number(text):
    return float(text.replace(",", ""))


class Pairs(PageTest):
    def setUp(self):
        super().setUp()
        self.spanner = self.open("-e", "0.05", self.generate())
        self.stretches = stretches(self.spanner)

    def test_two_clicks_give_the_path_the_ellipse_and_scipys_stretch(self):
        for u, v in [(0, 1), (17, 4), (29, 11)]:
            first, second = self.pixels_of(u, v)
            self.click(first)
            self.click(second)
            self.assert_stretch(self.stretches[u, v])
        self.assertGreater(self.stretches[u, v], 1.001)
        self.assertEqual(self.text("verdict"), "stretch, within 1.05")
        distance = math.dist(self.spanner["vertices"][u], self.spanner["vertices"][v])
        details = self.rows("details")
        self.assertAlmostEqual(number(details["Distance"]), distance, 6)
        self.assertAlmostEqual(number(details["Shortest path"]), distance * self.stretches[u, v], 6)

        middle, (dx, dy) = np.add(first, second) / 2, np.subtract(second, first) / 2
        minor = np.array([-dy, dx]) * math.sqrt(1.05 ** 2 - 1)
        self.assertTrue(self.colour_at(middle + 0.9 * minor, "#overlay")[3])
        self.assertFalse(self.colour_at(middle + 1.15 * minor, "#overlay")[3])

    def test_one_click_colours_the_others_and_hovering_names_them(self):
        farthest, nearest = self.stretches[3].argmax(), np.argsort(self.stretches[3])[1]
        pixels = [*self.pixels_of(3, nearest), *self.pixels_of(farthest)]
        self.assertEqual(self.colour_at(pixels[1]), INK)
        self.click(pixels[0])
        self.assertEqual(self.rows("details"), {
            f"Greatest, to #{farthest}": f"{self.stretches[3].max():.6f}",
            "Mean": f"{np.delete(self.stretches[3], 3).mean():.6f}"})
        for pixel, end in zip(pixels[1:], RAMP_ENDS):
            self.assertEqual(min(RAMP_ENDS, key=lambda each, colour=self.colour_at(pixel)[:3]:
                                 math.dist(each, colour)), end)
        self.hover(pixels[2])
        self.assertRegex(self.text("tooltip"),
                         rf"^#{farthest}\n.*\nStretch {self.stretches[3].max():.6f} from #3$")
        self.click([5, 5])
        self.assertEqual((self.pins(), self.colour_at(pixels[1])), ([], INK))

    def test_the_button_flies_to_the_worst_pair(self):
        self.prefer("reduced-motion", "no-preference")
        self.press("worst")
        self.assert_stretch(self.stretches.max())
        self.assertGreater(math.dist(*self.pins()), 300)

    def test_the_address_can_name_a_pair(self):
        self.span("verify", "page.json", "-o", "other.html")
        self.visit("other.html", "#from=29&to=11")
        self.assert_stretch(self.stretches[29, 11])

    def test_the_panel_has_the_figures_and_the_stages(self):
        stats, figures = self.spanner["stats"], self.rows("figures")
        for term, member in {"Weight": "weight", "Lightness": "lightness", "Edges": "edges",
                             "Steiner points": "steiner_points"}.items():
            self.assertAlmostEqual(number(figures[term]) / stats[member], 1, delta=1e-5)
        shown = self.rows("stages")
        self.assertCountEqual(shown, [stage["name"] for stage in self.spanner["stages"]])
        for stage in self.spanner["stages"]:
            self.assertAlmostEqual(number(shown[stage["name"]]), stage["weight"],
                                   delta=1e-5 * stage["weight"])

    def test_the_result_can_be_saved_as_it_was_written(self):
        self.driver.execute_cdp_cmd("Browser.setDownloadBehavior",
                                    {"behavior": "allow", "downloadPath": str(self.folder)})
        self.press("save")
        chromium.wait_until(self.driver, (self.folder / "spanner.json").exists)
        self.assertEqual(self.read("spanner.json"), self.read("page.json"))


class Moving(PageTest):
    def open_square(self):
        self.open("-m", "greedy", "-e", "0.5", input=SQUARE)
        self.choose(0, 2)
        return np.array(self.pins())

    def assert_pins(self, expected):
        np.testing.assert_allclose(self.pins(), expected, atol=0.1)

    def test_the_buttons_cover_no_point_of_the_first_view(self):
        self.open("-m", "greedy", input="0 0\n1.175 0\n1.175 1\n0 1\n")  # the shape of the map
        (_, y), = self.pixels_of(1)
        self.assertLess(y + 5, self.rectangle("fit")["top"])

    def test_by_mouse_and_keys(self):
        home = self.open_square()
        (left, bottom), (right, top) = home
        self.assertGreater(right - left, 600)
        self.assertAlmostEqual(right - left, bottom - top, 2)
        self.drag([400, 400], [430, 380])
        self.assert_pins(home + [30, -20])
        self.key("0")
        self.key("ArrowLeft")
        self.assert_pins(home + [60, 0])
        self.press("fit")
        self.mouse("Wheel", [300, 500], deltaX=0, deltaY=260)
        chromium.wait_until(self.driver, lambda: self.pins()[0][0] > left + 1)
        chromium.settle(self.driver)
        self.assert_pins((home + [300, 500]) / 2)
        self.assertEqual(self.colour_at(self.pins()[0]), INK)
        self.key("+")
        self.assertAlmostEqual(math.dist(*self.pins()) / math.dist(*home), 0.8, 3)

    def test_by_touch_on_a_phone(self):
        self.size(chromium.PHONE)
        home = self.open_square()
        self.assertLessEqual(self.script("return document.documentElement.scrollWidth"), 390)
        self.assertLess(self.rectangle("stretch")["bottom"], 780)
        self.touch([[100, 200], [300, 200]], [[150, 200], [250, 200]])
        pinched = (home + [200, 200]) / 2
        self.assert_pins(pinched)
        self.touch([[200, 200]], [[230, 240]])
        self.assert_pins(pinched + [30, 40])
        for x, y in reversed(self.pins()):
            self.touch([[x + 10, y - 10]])
        self.assert_pins(pinched[::-1] + [30, 40])
        self.assert_stretch(math.sqrt(2))

    def test_layers_can_be_switched_off(self):
        self.write("edges.txt", "0 2\n2 1\n")
        self.open("verify", "-e", "0.5", "--edges", "edges.txt", "--terminals", "2",
                  input="0 0\n2 0\n1 1\n")
        (left, y), (right, _) = self.pixels_of(0, 1)
        half = (right - left) / 2
        self.choose(0, 1)
        self.assertTrue(self.colour_at([left + half, y - half / 3], "#overlay")[3])
        self.press("show-ellipse")
        self.assertFalse(self.colour_at([left + half, y - half / 3], "#overlay")[3])
        for layer, pixel in {"points": [left - 2, y + 1], "steiner": [left + half, y - half - 2],
                             "edges": [left + half / 2 + 0.25, y - half / 2 - 0.25]}.items():
            self.assertTrue(self.colour_at(pixel)[3], layer)
            self.press(f"show-{layer}")
            self.assertFalse(self.colour_at(pixel)[3], layer)


class OtherResults(PageTest):
    def test_a_network_that_fails_is_shown_failing(self):
        self.write("edges.txt", "0 1\n1 2\n2 3\n")
        self.open("verify", "-e", "0.5", "--edges", "edges.txt", input=SQUARE + "3 3\n", status=1)
        self.choose(0, 3)
        self.assert_stretch(3)
        self.assertEqual(self.text("verdict"), "stretch, above 1.5")
        self.key("w")
        self.assertEqual((self.text("stretch"), self.text("verdict")), ("∞", "no path"))
        self.choose(9)
        self.assertEqual(self.text("hint"), "No point is called “9”.")

    def test_a_quick_check_claims_no_worst_pair(self):
        points = self.generate(count=1000)  # a small set is measured in full anyway
        self.span("-m", "greedy", "-e", "0.5", points, "-o", "loose.json")
        result = self.open("verify", "--quick", "-e", "0.01", "loose.json", status=1)
        self.assertEqual(self.rows("figures")["Greatest stretch"],
                         f"≥ {result['stats']['stretch']['max']:.6f}")
        self.assertEqual(self.text("worst"), "Violating pair")

    def test_a_stored_result_of_the_first_release(self):
        result = self.open("verify", ROOT / "tests/cli/stored-result.json")
        self.key("w")
        self.assert_stretch(stretches(result).max())

    def test_a_tree_answers_only_for_its_source(self):
        result = self.open("slt", "-e", "0.01", "--source", "0", self.generate(count=12))
        every = stretches(result)
        self.choose(*np.unravel_index(every.argmax(), every.shape))
        self.assert_stretch(every.max())
        self.assertIn("not built to serve", self.text("hint"))

    def test_one_point_repeats_and_extreme_scales(self):
        self.open(input="1 2\n1 2\n")
        self.hover(*self.pixels_of(0))
        self.assertEqual(self.text("tooltip"), "#0\n1, 2\nAlso here: #1")
        self.choose(0, 1)
        self.assert_stretch(1)
        for side, offset in [(1e-90, 0), (1e90, 0), (1, 1e12)]:
            corners = np.loadtxt(SQUARE.splitlines()) * side + offset
            self.open("-m", "greedy", "-e", "0.5", input=json.dumps(corners.tolist()))
            for pixel in self.pixels_of(0, 2):
                self.click(pixel)
            self.assert_stretch(math.sqrt(2))

    def test_names_stay_text(self):
        names = ["</script><h1>a", "<!--<script>", "<img src=x.png>", "&amp; \"b\" 'c' \\", "Åre"]
        rows = [{"name": name, "x": i, "y": i * i % 5} for i, name in enumerate(names)]
        self.open(self.write("<i>&lt;.json", json.dumps(rows)))
        self.assertEqual(self.text("name"), "<i>&lt;.json")
        for point, name in enumerate(names):
            self.hover(*self.pixels_of(point))
            self.assertEqual(self.text("tooltip").splitlines()[0], name)
        self.choose(names[0], "are")
        self.assertEqual([self.script(f"return document.getElementById('{end}-pin').textContent")
                          for end in ("from", "to")], [names[0], names[4]])
        self.assertEqual(self.script("return document.querySelectorAll('h1, img').length"), 1)
        self.assertEqual(len(re.findall("</script", self.read("page.html"))), 2)


if __name__ == "__main__":
    unittest.main()
