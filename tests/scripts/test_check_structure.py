"""scripts/check-structure on a project of two files, sound and then with each fault."""

import shutil
import sys
import unittest

from program import ROOT, ProgramTest

SOUND = {
    "CMakeLists.txt": """cmake_minimum_required(VERSION 3.16)
        project(small C)
        include_directories(src)
        add_library(steiner_span_core STATIC src/base/a.c src/base/b.c)
        add_library(steiner_span SHARED src/base/a.c src/base/b.c)
        set_target_properties(steiner_span PROPERTIES C_VISIBILITY_PRESET hidden)\n""",
    "include/small.h": "int ss_a(void);\n",
    "src/base/a.h": '#pragma once\n#include "base/b.h"\n'
                    "typedef struct {\n    struct { int x; } inner;\n} Leg;\n"
                    "typedef struct Ray Ray;\ntypedef int (*Visit)(Leg *leg);\nint a(void);\n",
    "src/base/a.c": '#include "base/b.h"\nint a(void) { return b(); }\n'
                    '__attribute__((visibility("default"))) int ss_a(void) { return a(); }\n',
    "src/base/b.h": "#pragma once\nint b(void);\n",
    "src/base/b.c": "/* typedef int Leg; */\nstruct Ray { int y; };\nint b(void) { return 1; }\n",
}
FAULTS = [
    ("b.c", "typedef double Leg[2];", "Leg: src/base/a.h, src/base/b.c"),
    ("b.c", "void f(void) { typedef enum { X, Y } Visit; }", "Visit: src/base/a.h, src/base/b.c"),
    ("b.c", "int a(void); int f(void) { return a(); }", "src/base/a.c -> src/base/b.c"),
    ("b.h", '#include "base/a.h"', "src/base/a.h -> src/base/b.h"),
]


@unittest.skipUnless(sys.platform == "linux", "needs GNU nm")
class CheckStructure(ProgramTest):
    def test_each_fault_fails_and_is_named(self):
        shutil.copytree(ROOT / "scripts", self.folder / "scripts")
        for name, text in SOUND.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            self.write(name, text)
        self.tool("scripts/check-structure")
        for name, line, finding in FAULTS:
            with self.subTest(line):
                path = f"src/base/{name}"
                self.write(path, f"{SOUND[path]}{line}\n")
                done = self.tool("scripts/check-structure", status=1)
                self.write(path, SOUND[path])
                self.assertIn(finding, done.stdout)


if __name__ == "__main__":
    unittest.main()
