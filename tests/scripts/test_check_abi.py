"""scripts/check-abi passes what compiled programs survive, and nothing else."""

import shutil
import unittest

from program import ROOT, ProgramTest

HEADER = """#include <stdint.h>
typedef enum { SS_A, SS_B, SS_KIND_COUNT } ss_kind;
typedef struct { double x, y; } ss_point;
typedef struct { int a, b; double c; uint64_t reserved[4]; } ss_options;
int ss_build(const ss_point *points, ss_kind kind,
             const ss_options *options);
void ss_free(void *result);
"""
ADDITIONS = [
    ("uint64_t reserved[4]", "double d; int *e; uint64_t reserved[2]"),
    ("SS_B,", "SS_B, SS_C,"),
    ("void ss_free", "int ss_more(void);\nvoid ss_free"),
]
BREAKS = [
    ("uint64_t reserved[4]", "double d; uint64_t reserved[4]"),
    ("int a, b; double c; uint64_t reserved[4]", "int b, a; double c, d; uint64_t reserved[3]"),
    ("double c; uint64_t reserved[4]", "double d, c; uint64_t reserved[3]"),
    ("double c;", "int64_t c;"),
    ("x, y;", "x, y, z;"),
    ("SS_A,", "SS_C, SS_A,"),
    ("void *result", "void *result, int how"),
    ("void ss_free(void *result);", ""),
]


@unittest.skipUnless(shutil.which("abidiff") and shutil.which("gcc"), "needs abigail-tools")
class CheckAbi(ProgramTest):
    def check(self, header, *arguments, status=0):
        self.write("steiner_span.h", header)
        return self.tool(ROOT / "scripts/check-abi", "--header", "steiner_span.h",
                         "--stored", "stored.abi", *arguments, status=status)

    def setUp(self):
        super().setUp()
        self.check(HEADER, "--renew")

    def test_additions_pass(self):
        header = HEADER
        for old, new in ADDITIONS:
            self.assertIn(old, header)
            header = header.replace(old, new)
        self.check(header)

    def test_breaks_fail_and_are_not_stored(self):
        stored = self.read("stored.abi")
        for old, new in BREAKS:
            with self.subTest(new):
                done = self.check(HEADER.replace(old, new), "--renew", status=1)
                self.assertIn("would break", done.stderr)
                self.assertEqual(self.read("stored.abi"), stored)


if __name__ == "__main__":
    unittest.main()
