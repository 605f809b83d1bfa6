"""The package from the checkout, over the shared library that was built beside the program."""

import importlib
import os
import sys

from program import PROGRAM, ROOT

LIBRARY = next(PROGRAM.parent.glob("libsteiner_span.[sd][oy]*"))
os.environ.update(STEINER_SPAN_LIBRARY=str(LIBRARY), MPLBACKEND="Agg")
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT / "python")}
sys.path.insert(0, str(ROOT / "python"))
steiner_span = importlib.import_module("steiner_span")
