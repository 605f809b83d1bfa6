"""The main job and the workbench commands, from end to end."""

import csv
import io
import json
import math
import re
import statistics
import sys
import unittest
from xml.etree import ElementTree

from program import SHARED, ProgramTest

METHODS = ["bhore-toth", "steiner-greedy", "greedy", "theta", "yao", "wspd", "sparse"]
STAGES = ["demands", "rectilinear-mst", "window-partition", "tame-thin-sweep",
          "directional-spanners", "straighten", "trim", "polish"]


def rows_of(text):
    return [[float(cell) for cell in line.split()] for line in text.splitlines()]


class MainJob(ProgramTest):
    def test_the_result_has_the_promised_members(self):
        text = self.read(self.generate())
        text += text.splitlines()[3] + "\n"
        result = self.result("-e", "0.05", input=text)
        self.assertEqual((result["format"], result["method"], result["epsilon"]),
                         ("steiner-span/1", "bhore-toth", 0.05))
        self.assertEqual(result["input"], {"name": "stdin", "points": 31, "distinct": 30})
        self.assertEqual(result["vertices"][:31], rows_of(text))
        self.assertIn([3, 30], result["edges"])
        stats = result["stats"]
        self.assertEqual(stats["sparsity"], len(result["edges"]) / 29)
        self.assertEqual(stats["steiner_points"], len(result["vertices"]) - 31)
        self.assertEqual(list(stats["stretch"]),
                         ["max", "pair", "mean", "median", "p99", "pairs_sampled"])
        self.assertEqual([stage["name"] for stage in result["stages"]], STAGES)
        routing = result["stages"][4]
        self.assertLessEqual({"directions", "routes", "shallow_light_trees", "direct_edges"},
                             set(routing))
        self.assertGreater(sum(routing["chords"].values()), 0)

    def test_one_point_has_no_pair(self):
        stats = self.result(input="2 3\n")["stats"]
        self.assertEqual((stats["lightness"], stats["sparsity"], stats["stretch"]["pair"]),
                         (1, 1, None))

    def test_each_flag_reaches_its_stage(self):
        def stages(flag):
            return [stage["name"] for stage in self.result(flag, "points.txt")["stages"]]

        self.generate()
        self.assertEqual(stages("--no-trim"), STAGES[:STAGES.index("trim")])
        self.assertIn("polish", stages("--polish"))
        self.assertIn("plane", stages("--plane"))

    def test_all_pairs_routes_each_pair_up_to_its_limit(self):
        result = self.result("--all-pairs", "--no-trim", self.generate(count=20))
        stages = {stage["name"]: stage for stage in result["stages"]}
        self.assertEqual((list(stages), stages["directional-spanners"]["routes"]),
                         (STAGES[:STAGES.index("trim")], 190))
        self.assertIn("at most 500", self.refusal(4, "--all-pairs", self.generate(count=501)))

    def test_a_result_says_its_effort_and_edge_cost_and_verify_passes_them_on(self):
        points = self.generate()
        for options, expected in [("", (1, 0)), ("-mgreedy", (0, 0)), ("--polish", (2, 0)),
                                  ("-myao --effort=1 --edge-cost=0.25", (1, 0.25))]:
            self.span(*options.split(), points, "-oa.json", "-oa.graphml", "-oa.geojson", "-oa.svg")
            for result in [json.loads(self.read("a.json")),
                           *self.lines("verify", "a.json", "a.graphml", "a.geojson")]:
                self.assertEqual((result["effort"], result["edge_cost"]), expected)
        self.assertIn("edge cost 0.25", self.read("a.svg"))
        self.assertNotIn("effort", self.result("slt", "--source=0", points))

    def test_an_edge_cost_saves_edges_and_a_cost_of_zero_changes_nothing(self):
        usual = self.result(self.generate())
        self.assertEqual(self.result("--edge-cost=-0", "points.txt"), usual)
        self.assertLess(len(self.result("--edge-cost=0.1", "points.txt")["edges"]),
                        0.8 * len(usual["edges"]))

    def test_one_thread_and_two_give_the_same_bytes(self):
        points = self.generate(kind="clusters", count=300)
        for options in (["-e0.2"], ["-msteiner-greedy"], ["-mgreedy"]):
            one, two = (self.span(*options, "-j", count, points).stdout for count in "12")
            self.assertTrue(one == two, options)

    @unittest.skipUnless(SHARED.is_dir(), "needs ../shared")
    def test_the_referee_agrees(self):
        for name, options, checks in [("real/berlin52.tsp", ["-e0.01"], []),
                                      ("awkward/duplicates.txt", ["-msteiner-greedy", "--plane"],
                                       ["--plane"])]:
            self.span(*options, SHARED / "points" / name, "-o", "result.json")
            verdict = self.tool(sys.executable, SHARED / "tools/referee", "result.json", *checks)
            self.assertTrue(json.loads(verdict.stdout)["all_pairs"])


class Workbench(ProgramTest):
    def test_directional_and_slt_state_their_pairs_and_verify_on_them(self):
        points = self.generate()
        self.span("directional", "--direction", "-20.5", points, "-o", "d.json")
        self.span("slt", "--source", "7", points, "-o", "t.json")
        directional, tree = self.lines("verify", "d.json", "t.json")
        self.assertEqual(directional["direction"], json.loads(self.read("d.json"))["direction"])
        self.assertEqual(directional["direction"]["degrees"] % 180, 159.5)
        self.assertEqual(tree["source"], 7)
        self.assertIn(7, tree["stats"]["stretch"]["pair"])

    def test_what_is_planar_is_refused_elsewhere_with_the_reason(self):
        for space, points, where in (("--geo", "5 0\n1 2\n", "on the Earth"),
                                     ("-d3", "5 0 0\n1 2 3\n", "in 3-D")):
            for request in ("bound", "slt --source=0", "directional --direction=0", "--plane",
                            "stages --direction=0", "-mtheta", "-myao", "-mwspd"):
                self.assertRegex(self.refusal(2, *request.split(), space, input=points),
                                 rf"works only in the plane, not {where}: \w+")

    def test_stages_writes_both_formats(self):
        self.span("stages", "--direction", "73", self.generate(), "-o", "a.json", "-o", "a.svg")
        self.assertEqual(json.loads(self.read("a.json"))["input"]["name"], "points.txt")
        self.tool("rsvg-convert", "a.svg", "-o", "a.png")

    def test_bound_of_two_points_is_near_their_distance(self):
        lines = self.lines("bound", "-fsummary", self.write("two.txt", "0 0\n3 4\n"), "absent",
                           status=3)
        self.assertTrue(0.82 * 5 <= lines[0]["lower_bound"] <= 5)
        self.assertEqual(lines[0]["lightness"], lines[0]["lower_bound"] / 5)
        self.assertIn("error", lines[1])

    def test_generate_writes_what_its_seed_and_count_ask(self):
        first, again, other = (self.span("generate", "uniform", "-n5", *seed).stdout
                               for seed in ([], ["--seed=1"], ["--seed=2"]))
        self.assertEqual([len(row) for row in rows_of(first)], [2] * 5)
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)
        self.assertEqual(self.span("generate", "uniform", "-n5", "-fcsv").stdout,
                         "x,y\n" + first.replace(" ", ","))

    def test_generate_writes_three_coordinates_for_a_solid_kind(self):
        rows = self.span("generate", "lattice", "-n8", "-d3").stdout.splitlines()
        self.assertEqual(rows, [f"{x} {y} {z}" for z in (0, 1) for y in (0, 1) for x in (0, 1)])

    def test_the_grids_report_a_weight_that_our_spanner_respects(self):
        done = self.span("generate", "lower-bound", "-e", "0.001")
        forced = float(re.search(r"forced weight (\S+)", done.stderr)[1])
        stats = self.result("-e0.001", input=done.stdout)["stats"]
        self.assertTrue(0 < forced <= stats["weight"])
        self.assertTrue(0 < int(re.search(r"forced edges (\d+)", done.stderr)[1]) <= stats["edges"])
        rows = rows_of(self.span("generate", "lower-bound", "-e", "0.001", "-d", "3").stdout)
        self.assertEqual({len(row) for row in rows}, {3})


class Compare(ProgramTest):
    def test_every_method_runs_by_default(self):
        lines = self.lines("compare", "-fsummary", self.generate(count=10))
        self.assertEqual([line["method"] for line in lines], METHODS)
        self.assertEqual(lines[3], self.result("-mtheta", "-fsummary", "points.txt"))

    def test_the_formats_agree_and_the_slopes_fit(self):
        files = [self.generate("a.txt", "rails", 12), "absent", self.generate("b.txt", count=5)]
        table = self.span("compare", "-e0.05,0.4", "-e0.1", "-mgreedy,yao", *files, "-o-",
                          "-oall.jsonl", "-oall.csv", "-oall.svg", status=3).stdout
        rows = list(csv.DictReader(io.StringIO(self.read("all.csv"))))
        lines = [json.loads(line) for line in self.read("all.jsonl").splitlines()]
        self.assertIn("error", lines.pop(6))
        self.assertEqual(len(rows), 12)
        for row, line in zip(rows, lines, strict=True):
            self.assertEqual((row["name"], row["method"], float(row["epsilon"]), float(row["weight"])),
                             (line["input"]["name"], line["method"], line["epsilon"],
                              line["stats"]["weight"]))
            self.assertTrue(0 < float(row["lower_bound"]) <= float(row["weight"]))
            self.assertRegex(table, rf"\n{row['epsilon']} +{row['method']} +"
                                    rf"{float(row['lightness']):.3f} .* {row['edges']} ")

        self.tool("rsvg-convert", "all.svg", "-o", "all.png")
        panels = ElementTree.parse(self.folder / "all.svg").findall("{*}g")
        self.assertEqual(len(panels), 2)
        for series, column in (("greedy", "weight"), ("lower bound", "lower_bound")):
            slope = statistics.linear_regression(
                [-math.log(float(row["epsilon"])) for row in rows[:6:2]],
                [math.log(float(row[column])) for row in rows[:6:2]]).slope
            self.assertRegex(table, rf"\n +{series} +{slope:.3f}\n")
            self.assertRegex(" ".join(panels[0].itertext()), rf"{series}\s+(slope\s+)?{slope:.2f}")

    def test_edge_costs_make_a_curve_of_weight_against_edges_with_greedy_marked(self):
        points = self.generate(kind="circle", count=40)
        self.span("compare", "--no-bound", "-mbhore-toth,sparse", "--edge-cost=1,0,0.05,0", points,
                  "-oa.svg", "-oa.csv", "-oa.jsonl")
        rows = list(csv.DictReader(io.StringIO(self.read("a.csv"))))
        self.assertEqual([(row["method"], row["edge_cost"]) for row in rows],
                         [*(("bhore-toth", cost) for cost in ("1", "0", "0.05")),
                          ("sparse", "0"), ("greedy", "0")])
        self.assertEqual(json.loads(self.read("a.jsonl").splitlines()[2]),
                         self.result("--edge-cost=0.05", "-fsummary", points))

        self.tool("rsvg-convert", "a.svg", "-o", "a.png")
        (panel,) = ElementTree.parse(self.folder / "a.svg").findall("{*}g")
        self.assertLessEqual({"edges", "weight", "0", "0.05", "greedy", "sparse"}, set(panel.itertext()))
        paths = [(path.attrib, re.findall(r"[ML]([\d.]+) ([\d.]+)", path.get("d")))
                 for path in panel.findall("{*}path")]
        (cross,) = [ends for style, ends in paths if style.get("stroke-dasharray") == "4 3"]
        (curve,) = [ends for style, ends in paths if style.get("fill") == "none" and len(ends) == 3]
        drawn, runs = [*curve, (cross[1][0], cross[0][1])], [rows[i] for i in (1, 2, 0, 4)]
        for axis, column, sign in ((0, "edges", 1), (1, "weight", -1)):
            self.assertAlmostEqual(statistics.correlation(
                [float(point[axis]) for point in drawn],
                [math.log(float(row[column])) for row in runs]), sign, 6)

    def test_the_default_methods_suit_the_space_and_the_edge_costs(self):
        def runs(*options, points="0 0\n90 5\n-170 40\n-60 -50\n"):
            lines = self.lines("compare", "-fsummary", *options, input=points)
            return [(line["method"], line["edge_cost"]) for line in lines]

        self.assertEqual(runs("--edge-cost=0,2"),
                         [("bhore-toth", 0), ("bhore-toth", 2), ("greedy", 0), ("sparse", 0)])
        # Steiner-greedy stands in for the construction, and is listed once.
        others = [("steiner-greedy", 0), ("greedy", 0), ("sparse", 0)]
        self.assertEqual(runs("--geo"), others)
        self.assertEqual(runs("-d3", points="5 0 0\n1 2 3\n4 4 1\n"), others)

    def test_a_method_that_fails_is_marked(self):
        names = [self.write("close.txt", "0 0\n0 1e-200\n1 1\n"), self.generate(count=5)]
        done = self.span("compare", "-mgreedy", "--no-bound", *names, "-o-", "-oa.csv", "-oa.svg",
                         status=3)
        self.assertIn("close.txt: greedy at epsilon 0.1: ", done.stderr)
        self.assertRegex(done.stdout, r"greedy +failed")
        header, failed, _ = csv.reader(io.StringIO(self.read("a.csv")))
        self.assertEqual(failed[header.index("weight"):], [""] * 10)
        self.assertNotRegex(self.read("a.svg"), "nan|inf")


if __name__ == "__main__":
    unittest.main()
