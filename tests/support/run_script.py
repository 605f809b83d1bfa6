"""Runs a test script for ctest, so that a skip shows as one. Usage: run_script.py SCRIPT"""

import importlib
import sys
import unittest
from pathlib import Path

ALL_SKIPPED = 77

script = Path(sys.argv[1])
sys.path.insert(0, str(script.parent))
result = unittest.main(importlib.import_module(script.stem), argv=sys.argv[:1], exit=False).result
for test, reason in result.skipped:
    print(f"[  SKIPPED ] {test.id()}: {reason}")  # as cmocka marks one
if not result.wasSuccessful() or not (result.testsRun or result.skipped):
    sys.exit(1)
sys.exit(ALL_SKIPPED if len(result.skipped) >= result.testsRun else 0)
