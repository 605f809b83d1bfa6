"""The help, the man page, the completions and the docs keep in step with the program."""

import importlib.util
import json
import os
import re
import shutil
import sys
import unittest

from program import ENVIRONMENT, ROOT, ProgramTest, code_blocks

BASH = """source "$0"; COMP_WORDS=(steiner-span "$@"); COMP_CWORD=$#
          _steiner_span; echo "${COMPREPLY[@]}" """
ZSH = """_arguments() { print -l -- "$@" }; words=(steiner-span "$@" ''); CURRENT=$#words
         complete() { source $script }; complete"""


def long_options(text):
    return set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", text))


class InStep(ProgramTest):
    def setUp(self):
        super().setUp()
        self.help = self.span("--help").stdout
        self.commands = re.findall(r"^  (\w+)  ", self.help.split("\nCommands")[1], re.M)
        self.assertIn("verify", self.commands)
        self.forms = [[], *([command] for command in self.commands)]

    def options(self, form):
        listed = re.findall(r"^  (?:-\w,|   ) --\S+", self.span(*form, "-h").stdout, re.M)
        return long_options("\n".join(listed))

    def choices(self, *arguments):
        """What the program offers in place of a last word that resembles nothing."""
        needs = {"directional": ["--direction=0"], "stages": ["--direction=0"],
                 "slt": ["--source=0"]}.get(arguments[0], [])
        message = self.refusal(2, *arguments, "?", *needs)
        return re.split(", | or ", message.split("choose ")[1].strip())

    def lists(self):
        return [["-m"], ["--input-format"], ["generate"], *([*form, "-f"] for form in self.forms)]

    def test_the_man_page_and_the_docs_have_every_option_and_no_other(self):
        options = set().union(*map(self.options, self.forms))
        man = (ROOT / "man/steiner-span.1").read_text().replace("\\-", "-")
        page = (ROOT / "docs/command-line.md").read_text(encoding="utf-8")
        self.assertEqual(long_options(" ".join(re.findall(r"^\.TP\n(.*)", man, re.M))), options)
        self.assertEqual(long_options(page), options)
        for word in self.commands + [name for words in self.lists() for name in self.choices(*words)]:
            self.assertRegex(man, rf"\n\.B.* {word}\s", word)
        for kind in self.choices("generate"):
            self.assertIn(kind, self.span("generate", "-h").stdout)

    def test_help_fits_a_terminal(self):
        for form in self.forms:
            self.assertLess(max(map(len, self.span(*form, "-h").stdout.splitlines())), 80)

    def test_bash_completes_what_each_command_takes(self):
        def offered(*words):
            script = ROOT / "completions/steiner-span.bash"
            return self.tool("bash", "-c", BASH, script, *words).stdout.split()

        self.assertEqual(offered(""), self.commands)
        for form in self.forms:
            self.assertCountEqual(offered(*form, "--"), self.options(form))
        for words in self.lists():
            self.assertCountEqual(offered(*words, ""), self.choices(*words))
        self.assertEqual(offered("compare", "--method", "=", "yao,gr"), ["yao,greedy"])

    @unittest.skipUnless(shutil.which("zsh"), "needs zsh")
    def test_zsh_completes_what_each_command_takes(self):
        def specs(*words):
            script = {**ENVIRONMENT, "script": str(ROOT / "completions/_steiner-span")}
            return self.tool("zsh", "-fc", ZSH, "zsh", *words, env=script).stdout

        for form in self.forms:
            self.assertEqual(long_options(specs(*form)), self.options(form))
        for words in self.lists():
            offered = re.findall(r":\((.*)\)$", specs(*words), re.M)
            self.assertIn(sorted(self.choices(*words)), [sorted(each.split()) for each in offered])


class Recipes(ProgramTest):
    def setUp(self):
        super().setUp()
        os.symlink(ROOT / "data", self.folder / "data")

    def test_the_examples_in_the_help_and_the_man_page_run(self):
        helps = [self.span(*form.split(), "-h").stdout for form in
                 ("", "verify", "directional", "stages", "slt", "bound", "compare", "generate")]
        man = (ROOT / "man/steiner-span.1").read_text().replace("\\-", "-")
        examples = [text.split("Examples:\n")[1].split("\n\n")[0] for text in helps]
        examples.append(man.split("EXAMPLES\n.nf\n")[1].split(".fi")[0])
        for example in examples:
            self.generate(count=5)
            self.write("places.csv", "name,lon,lat\nOslo,10.7,59.9\nRome,12.5,41.9\n")
            if "edges.txt" in example:
                self.write("edges.txt", "".join(f"{i} {j}\n" for j in range(5) for i in range(j)))
            self.shell(re.sub(r"-n \d+", "-n 10", example) + "\nrm -f edges.txt")

    def test_the_command_line_page_runs(self):
        self.shell("".join(code_blocks("command-line.md", "sh")))
        self.assertIn("runs.csv", self.files())

    def test_the_output_recipes_run(self):
        done = self.shell("".join(code_blocks("output.md", "sh")))
        stats = json.loads(self.read("spanner.json"))["stats"]
        self.assertAlmostEqual(float(re.search(r"SUM.* = (\S+)", done.stdout)[1]), stats["weight"])
        self.assertEqual(len(self.read("steiner.tsv").splitlines()), stats["steiner_points"])
        for name in ("script.svg", "own.svg", "columns.svg"):
            self.assertGreater(self.read(name).count(" L"), stats["edges"] / 2, name)

    @unittest.skipUnless(importlib.util.find_spec("matplotlib"), "needs matplotlib")
    def test_the_matplotlib_recipe_runs(self):
        shutil.copy(ROOT / "tests/cli/stored-result.json", self.folder / "spanner.json")
        self.tool(sys.executable, "-c", *code_blocks("output.md", "python"),
                  env={**ENVIRONMENT, "MPLBACKEND": "pdf"})
        self.assertIn("matplotlib.pdf", self.files())

    def test_the_batch_recipes_survive_a_broken_file_and_resume(self):
        run, list_failures, write_array, merge = code_blocks("batch.md", "sh")
        private = {**ENVIRONMENT, "PARALLEL_HOME": str(self.folder)}
        (self.folder / "inputs").mkdir()
        self.generate("inputs/a.txt", count=8)
        self.write("inputs/b c.txt", "0 0\n1 oops\n")
        self.generate("inputs/d.txt", count=9)

        def counts():
            self.shell(list_failures + merge)
            return [len(self.read(name).splitlines())
                    for name in ("lines.jsonl", "results.csv", "failed.txt", "errors.txt")]

        self.assertIn("some jobs failed", self.shell(run, env=private).stdout)
        self.assertEqual(counts(), [6, 4, 2, 1])
        self.assertRegex(self.read("errors.txt"), "^inputs/b c.txt:2: ")
        self.generate("inputs/b c.txt", count=7)
        self.assertEqual(self.shell(run, env=private).stdout, "")
        self.assertEqual(counts(), [8, 6, 0, 1])

        self.shell(write_array + "SLURM_ARRAY_TASK_ID=2 SLURM_CPUS_PER_TASK=2 sh array.sh")
        self.assertIn(self.read("parts/2.jsonl"), self.read("lines.jsonl"))


if __name__ == "__main__":
    unittest.main()
