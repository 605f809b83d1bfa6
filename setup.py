"""Builds the Python package, with the C library inside it.

There is no pyproject.toml, since with one pip would fetch a setuptools of its own.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # before setuptools 70.1
    from wheel.bdist_wheel import bdist_wheel

ROOT = Path(__file__).resolve().parent
VERSION = re.findall(r'SS_VERSION "(.+)"', (ROOT / "include/steiner_span.h").read_text("utf-8"))[0]


class BuildLibrary(build_ext):
    def get_ext_filename(self, name: str) -> str:
        return os.path.join(*name.split(".")) + ".so"

    def build_extension(self, extension: Extension) -> None:
        build = ROOT / "build-python"
        options = ["-DSTEINER_SPAN_TESTS=OFF", "-DCMAKE_RULE_MESSAGES=OFF"]
        configure = ["cmake", "-S", str(ROOT), "-B", str(build), *options]
        if not shutil.which("cmake") or subprocess.run(configure).returncode:
            raise SystemExit("Cannot build the C library; run scripts/install-packages build")
        cores = str(os.cpu_count() or 1)
        subprocess.run(["cmake", "--build", build, "-t", "steiner_span", "-j", cores], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        suffix = ".dylib" if sys.platform == "darwin" else ".so"
        shutil.copy(build / f"libsteiner_span{suffix}", target)


class WheelForAnyPython(bdist_wheel):
    """The library is loaded by ctypes, so it depends on the platform alone."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setup(
    version=VERSION,
    ext_modules=[Extension("steiner_span.libsteiner_span", sources=[])],
    cmdclass={"build_ext": BuildLibrary, "bdist_wheel": WheelForAnyPython},
)
