"""What a message advises must lead to the file's real points."""

import json
import re
import subprocess
import unittest

from program import PROGRAM, SHARED, ProgramTest

POINTS = [[1.5, -2], [3, 4.25], [-0.5, 60]]
OPTION = re.compile(
    r"--input-format [a-z-]+|--columns \w+,\w+|--edge-ends \w+|--edge-columns \d,\d"
    r"|--skip-incomplete|--swap-axes|--edge-header"
)
QUICKLY = ("-m", "greedy", "-e", "1")


class Advised(ProgramTest):
    def attempt(self, *arguments):
        """The result, or None after a refusal; and the messages."""
        command = [PROGRAM, *arguments, *(() if arguments[0] == "verify" else QUICKLY)]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertIn(done.returncode, (0, 3), done.stderr)
        return json.loads(done.stdout) if done.returncode == 0 else None, done.stderr

    def advice(self, *arguments):
        return [option.split() for option in OPTION.findall(self.attempt(*arguments)[1])]


class Samples(Advised):
    def test_each_option_gives_the_points(self):
        for text, *options in [
            ("0,1\n1.5,-2\n3,4.25\n-0.5,60\n",),
            ("3 1.1\n1.5 -2\n3 4.25\n-0.5 60\n",),
            ("3 5 80\n1 1.5 -2\n2 3 4.25\n3 -0.5 60\n", "--columns", "2,3"),
            ("7\n1.5 -2\n3 4.25\n-0.5 60\n",),
            ("1.5 -2 8\n3 4.25 5\n-0.5 60 6\n",),
            ("x,y,z\n1.5,-2,8\n3,4.25,5\n-0.5,60,6\n",),
            ("[[1, 1.5, -2], [2, 3, 4.25], [3, -0.5, 60]]",),
            ('{"x": [1.5, 3, -0.5], "y": [-2, 4.25, 60], "z": [1, 2, 3]}',),
            ("x,y\n1.5,-2\n7,\n3,4.25\n-0.5,60\n",),
            ('place,position\na,"(-2, 1.5)"\nb,"(4.25, 3)"\nc,"(60, -0.5)"\n',),
        ]:
            with self.subTest(text):
                arguments = [self.write("points", text), *options]
                (advised,) = self.advice(*arguments)
                self.assertEqual(self.result(*arguments, *advised, *QUICKLY)["vertices"], POINTS)

    def test_each_option_gives_the_edges(self):
        self.write("points.csv", "name,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3\n")
        for text in [
            "0,1\n0,2\n1,2\n3,0\n",
            "1 3\n2 3\n4 1\n",
            "a c\nb c\nd a\n",
            "0 2 0\n1 2 1\n2 0 3\n",
            "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n3 1\n3 2\n4 1\n",
        ]:
            with self.subTest(text):
                arguments = ["verify", "--edges", self.write("edges", text), "points.csv"]
                (advised,) = self.advice(*arguments)
                self.assertEqual(self.result(*arguments, *advised)["stats"]["weight"], 5 + 3 + 3)

    def test_the_printed_ogr2ogr_command_converts_the_file(self):
        self.write("a.csv", "name,x,y\n" + "".join(f"p,{x},{y}\n" for x, y in POINTS))
        arc = {"type": "Topology", "arcs": [], "objects": {"sites": {
            "type": "GeometryCollection",
            "geometries": [{"type": "Point", "coordinates": point} for point in POINTS]}}}
        names = ["my sites.shp", "sites.gpkg", "sites.gml"]
        for name in names:
            self.tool("ogr2ogr", name, "a.csv", "-oo", "X_POSSIBLE_NAMES=x",
                      "-oo", "Y_POSSIBLE_NAMES=y")
        for name in [*names, self.write("sites.topojson", json.dumps(arc))]:
            with self.subTest(name):
                self.shell(re.search("ogr2ogr .*", self.refusal(3, name))[0])
                self.assertEqual(self.result("converted.geojson", *QUICKLY)["vertices"], POINTS)
                (self.folder / "converted.geojson").unlink()


@unittest.skipUnless((SHARED / "points/reported").is_dir(), "the public files are absent")
class PublicFiles(Advised):
    def test_the_reported_files_give_what_is_expected(self):
        self.folder = SHARED / "points/reported"
        for row in self.read("cases.tsv").splitlines()[1:]:
            with self.subTest(row):
                arguments, outcome, count, _ = row.split("\t")
                self.check_case(arguments.split(), outcome, int(count))

    def check_case(self, arguments, outcome, count):
        def figure(result):
            name = outcome.removesuffix("-or-says").replace("warns", "points").replace("-", "_")
            return result and {**result["stats"], **result["input"]}[name]

        result, messages = self.attempt(*arguments)
        if outcome.endswith("-or-says") and figure(result) != count:
            self.assertTrue(messages)
            for advised in self.advice(*arguments):
                self.assertEqual(figure(self.attempt(*arguments, *advised)[0]), count)
        else:
            self.assertEqual(figure(result), count)
            self.assertTrue(messages or outcome != "warns")

    def test_the_london_underground_is_measured_by_its_ids(self):
        self.folder = SHARED / "points/real"
        arguments = ["verify", "--geo", "--edges", "london.connections.csv", "london.stations.csv"]
        (advised,) = self.advice(*arguments)
        stats = self.result(*arguments, *advised)["stats"]
        self.assertEqual(stats["edges"], 349)
        self.assertAlmostEqual(stats["weight"], 426467.98, places=2)
        self.assertAlmostEqual(stats["stretch"]["max"], 75.099, places=3)
        self.assertEqual(stats["stretch"]["pair_labels"], ["Kenton", "Northwick Park"])


if __name__ == "__main__":
    unittest.main()
