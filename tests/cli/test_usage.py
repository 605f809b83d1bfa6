"""Options, messages and exit statuses."""

import re
import unittest

from program import ProgramTest

TWO_INSTANCES = "2\n3\n0 0\n1 0\n0 1\n2\n0 0\n3 4\n"
FIRST_FLAGS = "no-trim polish plane no-bound timings quiet help version".split()
FIRST_OPTIONS = FIRST_FLAGS + """epsilon stretch method edges terminals direction source count seed
    dimension format output input-format columns instance threads""".split()


class Usage(ProgramTest):
    def test_bad_usage_is_status_2_with_the_cause(self):
        self.generate("p.txt")
        for arguments, cause in [
            ("--epsilom 0.1 p.txt", "did you mean --epsilon?"),
            ("--thraeds=2 p.txt", "option --thraeds; did you mean --threads?"),
            ("-polish p.txt", "did you mean --polish?"),
            ("-z p.txt", "no option -z; see"),
            ("-m gredy p.txt", "did you mean 'greedy'?"),
            ("-m Bhore p.txt", "did you mean 'bhore-toth'?"),
            ("-m delaunay p.txt", "choose bhore-toth, steiner-greedy"),
            ("-m greedy,yao p.txt", "compare"),
            ("-f grahpml p.txt", "did you mean 'graphml'?"),
            ("--input-format tsp p.txt", "did you mean 'tsplib'?"),
            ("verfy p.txt", "did you mean 'verify'?"),
            ("p.txt -e", "--epsilon needs a value"),
            ("--plane=1 p.txt", "--plane takes no value"),
            ("-e 0 p.txt", "from 1e-06"),
            ("-e nan p.txt", "needs a number"),
            ("-e 0.1x p.txt", "needs a number"),
            ("-e 0,1 p.txt", "with a point"),
            ("-t 0.1 p.txt", "did you mean -e?"),
            ("-e 0.1 -t 1.1 p.txt", "one of them"),
            ("-j -1 p.txt", "whole number"),
            ("--instance 0 p.txt", "from 1"),
            ("--output= p.txt", "--output is empty"),
            ("-m greedy --no-trim p.txt", "bhore-toth"),
            ("-m greedy --all-pairs p.txt", "bhore-toth"),
            ("--edge-cost -1 p.txt", "0 or more"),
            ("--edge-cost 1,2 p.txt", "one number"),
            ("-m sparse --edge-cost 1 p.txt", "sparse takes no --edge-cost"),
            ("-m yao --edge-cost 1 p.txt", "-m yao only polish heeds --edge-cost; add --effort 1"),
            ("--no-trim --edge-cost 1 p.txt", "--no-trim only polish"),
            ("compare -m greedy,sparse --edge-cost 0,1 p.txt", "needs the method"),
            ("p.txt p.txt", "-f summary takes several"),
            ("-f summary - -", "only once"),
            ("p.txt -o picture.png", "cannot write .png"),
            ("--direction 3 p.txt", "directional or stages"),
            ("directional p.txt", "needs --direction"),
            ("slt p.txt", "needs --source"),
            ("slt --source 30 p.txt", "29"),
            ("bound --polish p.txt", "no option --polish"),
            ("stages --direction 3 -f csv p.txt", "json or svg"),
            ("verify --quick --edges p.txt p.txt", "-e or -t"),
            ("--geo -d 3 p.txt", "takes no height"),
            ("-d 4 p.txt", "from 2 to 3"),
            ("verify --terminals 3 p.txt", "only with --edges"),
            ("generate", "uniform, clusters"),
            ("generate unifrom -n 3", "did you mean 'uniform'?"),
            ("generate grid", "needs -n"),
            ("generate grid -n 3 -d 3", "no use for --dimension"),
        ]:
            with self.subTest(arguments):
                self.assertIn(cause, self.refusal(2, *arguments.split()))
        self.assertEqual(self.files(), ["p.txt"])

    def test_every_abbreviation_of_the_first_release_keeps_its_meaning(self):
        for name in FIRST_OPTIONS:
            # Each of these two spellings is refused, in words that name the option.
            ending = "=1" if name in FIRST_FLAGS else ""
            for prefix in (name[:length] for length in range(1, len(name) + 1)):
                if sum(other.startswith(prefix) for other in FIRST_OPTIONS) == 1:
                    self.assertRegex(self.refusal(2, f"--{prefix}{ending}"),
                                     f": --{name} (takes no|needs a) value", prefix)
        self.write("edges.txt", "0 1\n")
        summary = self.result("verify", "--qui", "--edge=edges.txt", "--ep", "0.5", input="0 0\n3 4\n")
        self.assertEqual((summary["epsilon"], summary["stats"]["weight"]), (0.5, 5))

    def test_an_ambiguous_abbreviation_lists_its_meanings(self):
        self.assertIn("--p is ambiguous: it could mean --polish or --plane", self.refusal(2, "--p"))
        self.assertIn("--dimension or --direction", self.refusal(2, "--di=3"))

    def test_a_known_extension_that_we_do_not_write_warns(self):
        for name in ("a.kml", "a.GEXF", "a.xlsx"):
            self.assertIn("will hold JSON", self.span("-o", name, input="0 0\n").stderr)
            self.assertIn('"vertices"', self.read(name))
        for arguments in (["-oa.out"], ["-oa.kml", "-fjson"], ["-oa.km"]):
            self.assertEqual(self.span(*arguments, input="0 0\n").stderr, "")

    def test_bad_input_is_status_3_with_its_place(self):
        self.write("bad.txt", "0 0\n1 1\n2 x\n")
        self.assertRegex(self.refusal(3, "bad.txt"), r"^steiner-span: bad.txt:3: ")
        self.assertRegex(self.refusal(3, input="0 0\n1 nan\n"), r"^steiner-span: stdin:2: ")
        self.assertIn("absent.txt: cannot open", self.refusal(3, "absent.txt"))
        self.assertIn("directory", self.refusal(3, "."))

    def test_a_name_cannot_drive_the_terminal(self):
        self.assertIn("a?[2J?b", self.refusal(3, "a\033[2J\nb"))

    def test_stretch_gives_the_bytes_of_epsilon(self):
        for stretch, epsilon in [("1.1", "0.1"), ("1.14", "0.14"), ("1.000001", "1e-6"),
                                 ("12.3", "11.3")]:
            by_stretch, by_epsilon = (self.span("-m", "greedy", *option, input="0 0\n1 2\n").stdout
                                      for option in (["-t", stretch], ["-e", epsilon]))
            self.assertEqual(by_stretch, by_epsilon)

    def test_a_large_epsilon_gets_a_note(self):
        points = self.generate()
        self.assertIn("did you mean -t 1.5?", self.span("-e", "1.5", points).stderr)
        for arguments in (["-t", "2.5"], ["-e", "1"], ["-e", "1.5", "-q"]):
            self.assertEqual(self.span(*arguments, points).stderr, "")

    def cost_notes(self, count, *arguments):
        """Two of the points are too close, so the run ends just after any note."""
        points = self.read(self.generate(count=count - 2)) + "0 0\n0 1e-200\n"
        said = self.span(*arguments, input=points, status=3).stderr
        return [line for line in said.splitlines() if "may take" in line]

    def test_a_costly_request_gets_a_note_whose_advice_avoids_it(self):
        for count, asked, expected in [
            (3000, "-e1e-6", ["--effort 0", "-m greedy", "-e"]),
            (20000, "-e0.03 --effort=3", ["--effort 1", "--effort 0", "-m greedy alone"]),
            (3000, "-e0.001 --plane", ["no --plane", "-m greedy alone", "-e"]),
            (20000, "-e0.01 -mwspd", ["-m greedy", "-e"]),
        ]:
            with self.subTest(asked):
                (note,) = self.cost_notes(count, *asked.split())
                self.assertRegex(note, rf": {count} points .* \d+ (min|h) of .* [\d.]+ [MG]B")
                advice = re.findall(r"[:,] ((?:no )?-[^(]+) \(", note)
                self.assertEqual([re.sub(r"^-e .*", "-e", each) for each in advice], expected)
                kept = asked.split()[:1 if "alone" in advice[-1] else None]
                self.assertEqual(self.cost_notes(count, *kept, *advice[-1].split()[:2]), [])

    def test_only_a_costly_request_gets_the_note(self):
        for count, arguments in [(20000, "-e0.01"), (300, "-e1e-6"), (3000, "-e1e-6 -q")]:
            self.assertEqual(self.cost_notes(count, *arguments.split()), [])
        (note,) = self.cost_notes(3000, "compare", "-e0.1,1e-6,1e-5", "-myao,bhore-toth,greedy")
        self.assertIn("bhore-toth: note: 3000 points at epsilon 1e-06", note)

    def test_a_command_may_follow_options_and_a_file_may_have_its_name(self):
        self.generate("bound")
        self.assertIn("lower_bound", self.result("-e", "0.5", "bound", "./bound"))
        self.assertEqual(self.result("--", "bound")["input"]["name"], "bound")

    def test_verbose_gives_the_closing_summary_to_a_pipe(self):
        plain, verbose, both = (self.span(*flags, input="0 0\n3 4\n") for flags in ([], ["-v"], ["-vq"]))
        self.assertIn("lightness 1 (weight 5, MST 5)", verbose.stderr)
        self.assertEqual((plain.stderr, both.stderr, verbose.stdout), ("", "", plain.stdout))

    def test_version_is_that_of_the_result(self):
        version = self.result(input="0 0\n")["version"]
        self.assertEqual(self.span("--version").stdout, f"steiner-span {version}\n")

    def test_summary_goes_on_past_a_broken_file(self):
        names = [self.generate(), self.write("bad.txt", "0 0\n1 x\n"),
                 self.write("two.txt", TWO_INSTANCES)]
        lines = self.lines("-f", "summary", *names, status=3)
        self.assertEqual([(line["input"]["name"], line["input"].get("instance")) for line in lines],
                         [("points.txt", None), ("bad.txt", None), ("two.txt", 1), ("two.txt", 2)])
        self.assertEqual(set(lines[1]), {"input", "error"})
        self.assertRegex(lines[1]["error"], "^bad.txt:2: ")
        self.assertEqual(lines[3]["stats"]["weight"], 5)
        whole = self.result("points.txt")
        del whole["vertices"], whole["edges"]
        self.assertEqual(lines[0], whole)

    def test_other_formats_need_one_instance(self):
        self.write("two.txt", TWO_INSTANCES)
        self.assertIn("--instance", self.refusal(3, "two.txt"))
        self.assertEqual(self.result("--instance", "2", "two.txt")["vertices"], [[0, 0], [3, 4]])

    def test_timings_add_to_the_result_and_change_nothing(self):
        points = self.generate()
        timed = self.result("--timings", points)
        timings = timed.pop("timings")
        self.assertGreater(timings["peak_memory_bytes"], 100_000)
        self.assertGreaterEqual(timings["seconds"], timings["measure_seconds"])
        self.assertGreater(sum(stage.pop("seconds") for stage in timed["stages"]), 0)
        self.assertEqual(timed, self.result(points))


if __name__ == "__main__":
    unittest.main()
