"""The worked example and the viewer's manual run, and say what is so."""

import json
import os
import unittest

from page_test import PageTest
from program import ROOT, ProgramTest, code_blocks
from recompute import assert_true_to_its_claims, stretches

EXAMPLE = "".join(code_blocks("example.md", "sh"))


class Commands(ProgramTest):
    def test_the_example_gives_true_lanes_that_weigh_half_of_greedys(self):
        greedy, ours = map(int, self.shell(EXAMPLE).stdout.split())
        self.assertAlmostEqual(ours / greedy, 0.5, delta=0.07)
        lanes = json.loads(self.read("lanes.json"))
        assert_true_to_its_claims(self, lanes)
        self.assertEqual((lanes["labels"][0], lanes["vertices"][0]), ("Aldersund", [-21.86, 60.92]))

    def test_the_viewers_manual_runs(self):
        os.symlink(ROOT / "data", self.folder / "data")
        self.shell("".join(code_blocks("viewer.md", "sh")))
        for name in ("spanner.html", "again.html"):
            self.assertRegex(self.read(name), r'(?s)\A<!DOCTYPE html>.*"edges": \[.*</html>\n\Z')


class Pages(PageTest):
    def test_the_examples_pages_show_what_it_says(self):
        self.shell(EXAMPLE)
        lanes = json.loads(self.read("lanes.json"))
        self.visit("lanes.html")
        self.choose("Norrey", "Mistvik")
        self.assert_stretch(stretches(lanes)[13, 12])

        self.visit("today.html")
        self.press("worst")
        ends = sorted(self.text(f"{end}-pin") for end in ("from", "to"))
        self.assertIn(f"from {ends[0]} to {ends[1]} is {float(self.text('stretch')):.2f} times",
                      " ".join((ROOT / "docs/example.md").read_text(encoding="utf-8").split()))


if __name__ == "__main__":
    unittest.main()
