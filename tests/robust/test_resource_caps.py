"""Under any cap on memory the program gives its usual result, or status 4 and a message."""

import functools
import resource
import subprocess
import unittest

from program import PATIENCE, PROGRAM, ProgramTest

KB = 1024
MB = 1024 * KB
AMPLE = 1024 * MB


def run(arguments, cap=None, kind=resource.RLIMIT_AS):
    def set_cap():
        resource.setrlimit(kind, (cap, cap))

    return subprocess.run([PROGRAM, *arguments], capture_output=True, stdin=subprocess.DEVNULL,
                          preexec_fn=set_cap if cap else None,
                          timeout=PATIENCE)


@functools.lru_cache
def least_cap_to_start(kind):
    """Below this the dynamic loader fails, and the program never runs."""
    low, high = 0, AMPLE
    while high - low > 4 * KB:
        middle = (low + high) // 2
        try:
            starts = run(["--version"], middle, kind).returncode == 0
        except OSError:
            starts = False
        low, high = (low, middle) if starts else (middle, high)
    # Where the kernel puts the stack, and so the pages that it takes, varies from run to run.
    return high + 32 * KB


@unittest.skipIf(b"__asan_init" in PROGRAM.read_bytes(), "ASan reserves terabytes")
class MemoryCaps(ProgramTest):
    def points(self, count):
        return self.folder / self.generate(count=count)

    def finishes(self, arguments, expected, cap, kind=resource.RLIMIT_AS):
        before = self.files()
        done = run(arguments, cap, kind)
        place = f"{arguments} under {cap // KB} KB: {done.stderr}"
        if done.returncode == 0:
            self.assertEqual(done.stdout, expected, place)
        else:
            self.assertEqual(done.returncode, 4, place)
            self.assertRegex(done.stderr, b"^steiner-span: .*memory", place)
            self.assertEqual(self.files(), before, place)
        return done.returncode == 0

    def raise_the_cap_until_it_finishes(self, arguments, kind=resource.RLIMIT_AS):
        arguments = [*arguments, "-j", "1"]
        expected = run(arguments).stdout
        self.assertTrue(expected)
        least = cap = least_cap_to_start(kind)
        while not self.finishes(arguments, expected, cap, kind):
            cap += 32 * KB + (cap - least) // 16
            self.assertLess(cap, AMPLE)
        self.assertGreater(cap, least, "no cap was low enough to matter")

    def test_the_main_job_with_a_file_to_write(self):
        self.raise_the_cap_until_it_finishes(
            ["-o", "-", "-o", self.folder / "out.svg", self.points(100)])

    def test_a_cap_on_data_alone(self):
        self.raise_the_cap_until_it_finishes([self.points(100)], resource.RLIMIT_DATA)

    def test_the_other_commands(self):
        points, stored = self.points(100), self.folder / "stored.json"
        self.span("-m", "greedy", points, "-o", stored)
        for command in (["verify", stored], ["stages", "--direction", "73", points],
                        ["slt", "--source", "0", points]):
            self.raise_the_cap_until_it_finishes(command)
        self.raise_the_cap_until_it_finishes(["bound", self.points(12)])

    def test_threads_whose_stacks_do_not_fit(self):
        arguments = ["-m", "greedy", "-j", "3", self.points(100)]
        expected = run(arguments).stdout
        least = least_cap_to_start(resource.RLIMIT_AS)
        stack = 4 * MB
        finished = [self.finishes(arguments, expected, cap)
                    for cap in range(least, least + 4 * stack, stack // 8)]
        self.assertIn(True, finished[:8], "it must make do with one thread")


if __name__ == "__main__":
    unittest.main()
