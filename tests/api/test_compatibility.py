"""Source written for version 0.1.0, and C++, against today's header and shared library."""

import json
import subprocess
import unittest

from program import PROGRAM, ROOT, ProgramTest

RELEASE = "f1d9813"
LINK = [f"-I{ROOT}/include", f"-L{PROGRAM.parent}", f"-Wl,-rpath,{PROGRAM.parent}",
        "-lsteiner_span", "-lm"]
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]

# Structs without a defaults function are filled by position, or one member at a time.
BY_HAND = r"""
#include <steiner_span.h>
#include <string.h>

int main(void) {
    ss_point points[] = {{0, 0}, {3, 0}, {3, 4}};
    ss_edge edges[] = {{0, 1}, {1, 2}};
    ss_graph listed = {points, edges, 3, 3, 2}, filled;
    memset(&filled, 0xff, sizeof filled);
    filled.vertices = listed.vertices;
    filled.edges = listed.edges;
    filled.point_count = filled.vertex_count = 3;
    filled.edge_count = 2;
    ss_scope scope = {SOURCE_PAIRS, 0, 0, 2};
    ss_options options = ss_default_options();
    ss_result *result;
    if (ss_measure(&filled, &scope, &options, &result, NULL) != SS_OK) return 1;
    printf("%g %d", result->stats.stretch.max, strcmp(ss_version(), SS_VERSION));
    ss_result_free(result);
    return 0;
}
"""


class Compatibility(ProgramTest):
    def setUp(self):
        if b"__asan_init" in PROGRAM.read_bytes():
            self.skipTest("a plain program cannot load the sanitized library")
        super().setUp()

    def test_structs_filled_by_hand_in_c_and_cpp(self):
        for compiler, name, kind in (["cc", "-std=c99"], "a.c", "SS_SOURCE_PAIRS"), \
                (["c++", "-std=c++11"], "a.cpp", "SS_SOURCE_PAIRS"), \
                (["c++"], "a.cpp", "ss_scope::SS_SOURCE_PAIRS"):
            self.tool(*compiler, *STRICT, f"-DSOURCE_PAIRS={kind}", self.write(name, BY_HAND), *LINK)
            self.assertEqual(self.tool("./a.out").stdout, "1.4 0")

    def test_the_released_program(self):
        archive = subprocess.run(["git", "archive", f"{RELEASE}:src", "cli"], cwd=ROOT,
                                 capture_output=True) if (ROOT / ".git").exists() else None
        if not archive or archive.returncode:
            self.skipTest("this copy of the project lacks its history")
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=self.folder, check=True)
        self.tool("cc", "-std=c11", "-D_XOPEN_SOURCE=700", *STRICT, "-I.", "-o", "released",
                  *self.folder.glob("cli/*.c"), *LINK)
        points = self.generate()
        for arguments in [points], ["-m", "yao", points], ["slt", "--source", "3", points]:
            self.tool("./released", *arguments, "-o", "result.json")
            self.assertEqual(json.loads(self.read("result.json")), self.result(*arguments))
            self.tool("./released", "verify", "result.json")
        self.assertIn("wspd", self.tool("./released", "compare", points).stdout)


if __name__ == "__main__":
    unittest.main()
