"""Light Steiner spanners: networks that join every pair of points within 1 + ε of its distance."""

from ._c import library as _library
from ._methods import LowerBound, build, lower_bound, measure, read
from ._points import Points, generate, read_points
from ._spanner import Spanner

__version__: str = _library.ss_version().decode()
__all__ = [
    "LowerBound",
    "Points",
    "Spanner",
    "build",
    "generate",
    "lower_bound",
    "measure",
    "read",
    "read_points",
]
