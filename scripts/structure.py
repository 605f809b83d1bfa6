#!/usr/bin/env python3
"""Two of the checks of check-structure. Each prints its findings, one to a line.

Usage, from the project's root: structure.py types | structure.py circles BUILD
"""

import graphlib
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

COMMENT_OR_LITERAL = re.compile(
    r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""", re.S
)


def sources(*folders: str) -> list[Path]:
    return sorted(path for folder in folders for path in Path(folder).rglob("*.[ch]"))


def defined_types(code: str) -> set[str]:
    """The tags with a body and the typedef names, less those that only announce a tag."""
    code = COMMENT_OR_LITERAL.sub(" ", code)
    names = set(re.findall(r"\b(?:struct|union|enum)\s+(\w+)\s*\{", code))
    # Innermost braces go first, so a typedef is seen whole, in whatever block it stands.
    replaced = 1
    while replaced:
        for declaration in re.findall(r"\btypedef\b([^;{}]*);", code):
            if re.fullmatch(r"\s*(struct|union)\s+(\w+)\s+\2\s*", declaration):
                continue
            if pointer := re.search(r"\(\s*\*\s*(\w+)\s*\)\s*[(\[]", declaration):
                names.add(pointer[1])
                continue
            declarators = re.sub(
                r"__attribute__|\(.*\)|\[.*?\]", " ", declaration, flags=re.S
            ).split(",")
            names.update(re.findall(r"\w+", declarator)[-1] for declarator in declarators)
        code, replaced = re.subn(r"\{[^{}]*\}", " () ", code)
    return names


def types_defined_twice() -> Iterator[str]:
    places = defaultdict(list)
    for path in sources("include", "src"):
        for name in defined_types(path.read_text(encoding="utf-8")):
            places[name].append(str(path))
    for name, paths in sorted(places.items()):
        if len(paths) > 1:
            yield f"{name}: {', '.join(paths)}"


def includes() -> Iterator[tuple[Path, Path]]:
    for path in sources("src"):
        for name in re.findall(r'^\s*#\s*include\s*"(.+?)"', path.read_text("utf-8"), re.M):
            candidates = (path.parent / name, Path("src", name), Path("src/cli", name))
            yield from [(path, header) for header in candidates if header.exists()][:1]


def calls(build: Path) -> Iterator[tuple[Path, Path]]:
    """From the object files, since a file's functions may be declared in another's header."""
    source_of = {}
    for path in Path("src").rglob("*.c"):
        for compiled in build.glob(f"CMakeFiles/*.dir/{path}.o"):
            source_of[str(compiled)] = path
    if not source_of:
        sys.exit(f"structure.py: no object files in {build}")
    table = subprocess.check_output(["nm", "-APg", *source_of], text=True)
    symbols = re.findall(r"^(.+): (\S+) (\w)", table, re.M)
    home = {name: source_of[file] for file, name, kind in symbols if kind != "U"}
    for file, name, kind in symbols:
        if kind == "U" and name in home:
            yield source_of[file], home[name]


def circles(build: Path) -> Iterator[str]:
    """Of headers that include each other, and of sources that use each other's symbols."""
    needs: dict[Path, set[Path]] = defaultdict(set)
    for user, used in [*includes(), *calls(build)]:
        needs[user].add(used)
    while True:
        try:
            graphlib.TopologicalSorter({file: sorted(needs[file]) for file in needs}).prepare()
            return
        except graphlib.CycleError as error:
            circle = error.args[1][::-1]
            yield " -> ".join(map(str, circle))
            needs[circle[0]].remove(circle[1])


def main() -> None:
    if sys.argv[1:] == ["types"]:
        findings = types_defined_twice()
    elif len(sys.argv) == 3 and sys.argv[1] == "circles":
        findings = circles(Path(sys.argv[2]))
    else:
        sys.exit(__doc__)
    for finding in findings:
        print(finding)


if __name__ == "__main__":
    main()
