"""-o, pipes, signals and the terminal."""

import contextlib
import json
import os
import pty
import resource
import select
import signal
import subprocess
import unittest

from program import ENVIRONMENT, PATIENCE, PROGRAM, ProgramTest

QUICK = ["-m", "greedy", "points.txt"]


class WithPoints(ProgramTest):
    def setUp(self):
        super().setUp()
        self.generate(count=60)

    def start(self, *arguments, **options):
        """Starts the program as a shell would in the foreground, where Ctrl-C is not ignored."""
        process = subprocess.Popen([PROGRAM, *arguments], cwd=self.folder, **options,
                                   preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process


class Files(WithPoints):
    def test_a_file_that_cannot_be_synced_replaces_nothing(self):
        self.write("failing.c", "#include <errno.h>\nint fsync(int f) { errno = EIO; return -1; }")
        self.tool("cc", "-shared", "-fPIC", "failing.c", "-o", "failing.so")
        self.write("old.json", "old")
        preloaded = {**os.environ, "LD_PRELOAD": str(self.folder / "failing.so"),
                     "ASAN_OPTIONS": "verify_asan_link_order=0"}
        self.assertIn("old.json: cannot write: Input/output error",
                      self.refusal(4, "-o", "old.json", input="0 0\n", env=preloaded))
        self.assertEqual(self.read("old.json"), "old")
        self.assertFalse([name for name in self.files() if name.startswith(".")])

    def test_the_extension_picks_the_format_unless_one_is_given(self):
        formats = {"a.json": "json", "a.jsonl": "summary", "a.SVG": "svg", "a.geojson": "geojson",
                   "a.graphml": "graphml", "a.gv": "dot", "a.csv": "csv", "a.gp": "gnuplot",
                   "a.ipe": "ipe", "a.html": "html", "a.htm": "html", "a.out": "json"}
        self.assertEqual(self.span(*QUICK, *(f"-o{name}" for name in formats)).stdout, "")
        for name, format in formats.items():
            self.assertEqual(self.read(name), self.span(*QUICK, "-f", format).stdout, name)
        self.span(*QUICK, "-f", "csv", "-o", "a.json")
        self.assertEqual(self.read("a.json"), self.read("a.csv"))
        self.assertEqual(self.files(), sorted([*formats, "points.txt"]))

    def test_the_path_is_checked_before_the_input_is_read(self):
        for path in ("absent/a.json", ".", "points.txt/a.json", "x" * 300):
            self.assertIn(f"{path}: cannot", self.refusal(4, "-o", path, input="not points"))

    def test_the_input_is_never_overwritten(self):
        before = self.read("points.txt")
        os.symlink("points.txt", self.folder / "soft")
        os.link(self.folder / "points.txt", self.folder / "hard")
        for path in ("points.txt", "./points.txt", "soft", "hard"):
            self.assertIn("overwrite the input", self.refusal(2, *QUICK, "-o", path))
        self.shell("steiner-span -o points.txt < points.txt", status=2)
        self.shell("steiner-span points.txt >> points.txt", status=2)
        self.refusal(2, "verify", "-e1", "--edges", "points.txt", "-o", "points.txt")
        self.assertEqual(self.read("points.txt"), before)

    def test_two_outputs_may_not_share_a_file(self):
        self.assertIn("two outputs", self.refusal(2, *QUICK, "-o", "a.json", "-o", "./a.json"))

    def test_a_replaced_file_keeps_its_mode_and_its_symbolic_links(self):
        (self.folder / self.write("old.json", "old")).chmod(0o640)
        os.symlink("old.json", self.folder / "link.json")
        os.symlink("new.json", self.folder / "dangling.json")
        self.span(*QUICK, "-o", "link.json", "-o", "dangling.json", umask=0o022)
        for name, mode in (("old.json", 0o640), ("new.json", 0o644)):
            self.assertIn("edges", json.loads(self.read(name)))
            self.assertEqual((self.folder / name).stat().st_mode & 0o777, mode)
        self.assertTrue((self.folder / "link.json").is_symlink())

    def test_a_failed_run_leaves_every_old_file(self):
        def cap_files():
            resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000))

        outputs = ["-o", self.write("fits.jsonl", "old"), "-o", self.write("large.svg", "old")]
        self.assertIn("large.svg: cannot write",
                      self.refusal(4, *QUICK, *outputs, preexec_fn=cap_files))
        self.refusal(3, "-o", "large.svg", "-o", "new.json", input="not points")
        self.assertEqual([self.read("fits.jsonl"), self.read("large.svg")], ["old", "old"])
        self.assertEqual(self.files(), ["fits.jsonl", "large.svg", "points.txt"])

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_is_status_4(self):
        with open("/dev/full", "w") as full:
            for arguments in (QUICK, [*QUICK, "-fsummary"], ["generate", "grid", "-n4"], ["-h"]):
                self.assertIn("cannot write", self.refusal(4, *arguments, stdout=full))

    def test_pipes_and_descriptors_are_written_in_place(self):
        expected = self.span(*QUICK).stdout
        self.assertEqual(self.span(*QUICK, "-o", "/dev/stdout").stdout, expected)
        command = f"steiner-span {' '.join(QUICK)} -o"
        self.shell(f"""mkfifo pipe; cat pipe > piped & {command} pipe; wait; test -p pipe
                       echo first | tee log > third
                       {command} /dev/stdout >> log; {command} /dev/fd/3 3>> third""")
        self.assertEqual(self.read("piped"), expected)
        self.assertEqual([self.read("log"), self.read("third")], 2 * ["first\n" + expected])

    def test_messages_stay_out_of_a_file_when_stderr_is_closed(self):
        self.shell("steiner-span -mgreedy points.txt absent -o a.jsonl 2>&-", status=3)
        self.assertEqual([line[0] for line in self.read("a.jsonl").splitlines()], ["{", "{"])

    def test_a_closed_pipe_ends_quietly(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for signals_restored in (True, False):  # Python itself ignores SIGPIPE
            done = self.span(*QUICK, "-o", "a.json", "-o", "-", stdout=writer,
                             restore_signals=signals_restored, status=-signal.SIGPIPE)
            self.assertEqual((done.stderr, self.files()), ("", ["points.txt"]))

    def test_a_signal_ends_quietly_and_removes_the_unfinished_file(self):
        self.write("a.jsonl", "old")
        for number in (signal.SIGINT, signal.SIGTERM):
            process = self.start(*QUICK, "-", "-fsummary", "-o", "a.jsonl", "-o", "-",
                                 stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                 stderr=subprocess.PIPE)
            process.stdout.readline()  # it now waits for its second input
            self.assertEqual(len(self.files()), 3)
            process.send_signal(number)
            self.assertEqual((process.wait(PATIENCE), process.stderr.read()), (-number, b""))
            self.assertEqual((self.files(), self.read("a.jsonl")),
                             (["a.jsonl", "points.txt"], "old"))


class Terminal(WithPoints):
    def setUp(self):
        super().setUp()
        self.screen, self.terminal = pty.openpty()
        self.addCleanup(os.close, self.screen)

    def shown(self, process):
        os.close(self.terminal)
        text = b""
        with contextlib.suppress(OSError):  # Linux's sign that the other end is closed
            while chunk := os.read(self.screen, 4096):
                text += chunk
        self.assertEqual(process.wait(PATIENCE), 0)
        return text.decode()

    def late_input(self, *arguments):
        """What the terminal shows when the points arrive only after the bar is due."""
        process = self.start("-mgreedy", "-fsummary", *arguments, "points.txt", "-",
                             stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self.terminal,
                             env={**ENVIRONMENT, "TERM": "xterm"})
        process.stdout.readline()
        select.select([], [], [], 0.3)
        process.communicate(b"0 0\n1 1\n2 0\n", PATIENCE)
        return self.shown(process)

    def test_usage_is_shown_instead_of_waiting_for_a_terminal(self):
        self.addCleanup(os.close, self.terminal)
        for command in ([], ["verify"]):
            done = self.span(*command, stdin=self.terminal, status=2)
            self.assertRegex(done.stderr, rf"^Usage: steiner-span {''.join(command)}")

    def test_the_closing_summary_gives_the_figures(self):
        shown = self.shown(self.start(*QUICK, "-o", "a.json", stderr=self.terminal))
        stats = json.loads(self.read("a.json"))["stats"]
        for part in (f"lightness {stats['lightness']:.5g}", f"{stats['edges']} edges", "a.json"):
            self.assertIn(part, shown)

    def test_the_bar_is_drawn_and_then_erased(self):
        self.assertRegex(self.late_input(),
                         r"\r2/2 \[[# ]+\] +\d+% [^\r]+\r\033\[K2 done, 0 failed")

    def test_quiet_shows_nothing(self):
        self.assertEqual(self.late_input("-q"), "")


if __name__ == "__main__":
    unittest.main()
