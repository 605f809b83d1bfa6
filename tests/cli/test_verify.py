"""verify, on our results and on other programs'."""

import json
import math
import unittest

from program import ROOT, ProgramTest

# Each was written by the version that it names. Never make one again: later versions must read
# them as they are.
STORED = ROOT / "tests/cli/stored-result.json"
OTHERS = ROOT / "tests/cli/stored"
SQUARE, SIDES = "0 0\n1 0\n1 1\n0 1\n", "0 1\n1 2\n2 3\n3 0\n"


class Verify(ProgramTest):
    def test_a_result_of_the_first_version_still_reads_and_holds(self):
        stored, done = json.loads(STORED.read_text()), self.span("verify", STORED)
        summary = json.loads(done.stdout)
        self.assertEqual(done.stderr, "")
        self.assertEqual((summary["method"], summary["epsilon"]), ("bhore-toth", stored["epsilon"]))
        self.assertGreater(summary["stats"]["steiner_points"], 0)
        for name in ("weight", "mst_weight", "lightness", "edges", "steiner_points", "max_degree"):
            self.assertAlmostEqual(summary["stats"][name], stored["stats"][name], 9)
        self.assertAlmostEqual(summary["stats"]["stretch"]["max"],
                               stored["stats"]["stretch"]["max"], 12)
        self.assertEqual(self.result(STORED)["input"]["points"], stored["input"]["points"])

    def test_a_stored_result_of_each_space_and_scope_opens_whole(self):
        for name in ("directional", "slt", "wgs84", "3d"):
            with self.subTest(name):
                path = OTHERS / f"{name}.json"
                stored, done = json.loads(path.read_text("utf-8")), self.span("verify", "-fjson", path)
                again = json.loads(done.stdout)
                self.assertEqual(done.stderr, "")
                self.assertIn(name, (stored["method"], stored.get("space")))
                for member in stored.keys() - {"version", "input", "stats", "stages"}:
                    self.assertEqual(again[member], stored[member], member)
                then, now = ({**each["stats"], **each["stats"]["stretch"]} for each in (stored, again))
                for figure in ("weight", "mst_weight", "edges", "steiner_points", "max"):
                    self.assertAlmostEqual(now[figure] / then[figure], 1, 9, figure)

    def test_removing_any_greedy_edge_is_caught(self):
        result = self.result("-m", "greedy", self.generate(count=12))
        edges, names = result["edges"], []
        for i in range(len(edges)):
            damaged = {**result, "edges": edges[:i] + edges[i + 1:]}
            names.append(self.write(f"{i}.json", json.dumps(damaged)))
        done = self.span("verify", *names, status=1)
        for name, line in zip(names, done.stdout.splitlines(), strict=True):
            stretch = json.loads(line)["stats"]["stretch"]
            self.assertGreater(stretch["max"] or math.inf, 1.1)
            self.assertRegex(done.stderr, " {}: .*points {} and {}".format(name, *stretch["pair"]))

    def test_a_tighter_epsilon_fails(self):
        self.assertIn("above 1.001", self.span("verify", "-e", "0.001", STORED, status=1).stderr)

    def test_false_figures_are_measured_again_and_pointed_out(self):
        stored = json.loads(STORED.read_text())
        weight, stored["stats"]["weight"] = stored["stats"]["weight"], 1
        done = self.span("verify", input=json.dumps(stored))
        self.assertAlmostEqual(json.loads(done.stdout)["stats"]["weight"], weight, 9)
        self.assertIn("stats.weight is 1 in the file", done.stderr)

    def test_a_damaged_result_is_bad_input(self):
        stored = json.loads(STORED.read_text())
        for change in ({"edges": [[0, 9999]]}, {"edges": [[1, 1]]}, {"epsilon": -1}):
            done = self.span("verify", input=json.dumps({**stored, **change}), status=3)
            self.assertIn("error", json.loads(done.stdout))

    def check_edges(self, edges, points, *options, status):
        return self.span("verify", "--edges", self.write("edges.txt", edges), *options,
                         input=points, status=status)

    def test_another_programs_edges(self):
        summary = json.loads(self.check_edges(SIDES, SQUARE, "-t", "1.42", status=0).stdout)
        self.assertEqual((summary["method"], summary["stats"]["weight"]), ("external", 4))
        self.assertIn("stretch 1.414", self.check_edges(SIDES, SQUARE, "-t1.41", status=1).stderr)
        self.assertIn("edges.txt:2: ", self.check_edges("0 1\n1 4\n", SQUARE, "-e1", status=3).stderr)

    def test_a_pair_with_no_path_has_null_stretch(self):
        done = self.check_edges("0 1\n2 3\n", SQUARE, "-e1", "-o-", "-oa.svg", status=1)
        self.assertIn("no path", done.stderr)
        self.assertIn("no path", self.read("a.svg"))
        self.assertIsNone(json.loads(done.stdout)["stats"]["stretch"]["max"])

    def test_with_no_epsilon_a_graph_is_only_measured(self):
        done = self.check_edges(SIDES, SQUARE, "-o-", "-oa.json", "-oa.svg", status=0)
        summary = json.loads(done.stdout)
        self.assertEqual((summary["epsilon"], done.stderr), (None, ""))
        self.assertAlmostEqual(summary["stats"]["stretch"]["max"], math.sqrt(2))
        self.assertNotRegex(self.read("a.svg"), "ε|inf")
        self.assertIn("no path joins", self.check_edges("0 1\n2 3\n", SQUARE, status=0).stderr)

    def star(self, *options, status):
        """Too many points for every pair to be in the sample, and its worst pair is not."""
        points = self.read(self.generate(count=600))
        done = self.check_edges("".join(f"0 {i}\n" for i in range(1, 600)), points, *options,
                                status=status)
        return json.loads(done.stdout)["stats"]["stretch"], done.stderr.splitlines()

    def test_a_violation_is_told_at_once_and_quick_stops_there(self):
        worst, (first, last) = self.star("-t2", status=1)
        self.assertIn("points {} and {} have".format(*worst["pair"]), last)
        self.assertNotIn("partial", worst)
        found, (only,) = self.star("-t2", "--quick", status=1)
        for message in (first, only):
            self.assertIn("points {} and {} have".format(*found["pair"]), message)
        self.assertTrue(found["partial"])
        self.assertTrue(2 < found["max"] < worst["max"])

    def test_quick_measures_a_sound_graph_in_full(self):
        self.assertEqual(self.star("-e1e6", "--quick", status=0), self.star("-e1e6", status=0))

    def test_terminals_leave_out_the_pairs_of_steiner_points(self):
        # The far Steiner point 2 hangs from point 0, so it is no help to point 1.
        edges, points = "0 1\n0 2\n", "0 0\n1 0\n1 1\n"
        self.check_edges(edges, points, "-e0.1", status=1)
        done = self.check_edges(edges, points, "-e0.1", "--terminals", "2", status=0)
        self.assertEqual(json.loads(done.stdout)["stats"]["steiner_points"], 1)


if __name__ == "__main__":
    unittest.main()
