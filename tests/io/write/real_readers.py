"""Opening our output with the programs that it is for."""

import csv
import io
import json
import os
from xml.etree import ElementTree

from program import ProgramTest

SVG = "{http://www.w3.org/2000/svg}"
# Markup of every format, a newline, an escape, a Latin-1 byte and a final backslash.
AWKWARD_NAME = os.fsdecode(b"=\"<&amp;>'`touch ran`@x\\N,\xc3\xa9\n\x1b\xe9\\")
AWKWARD_TEXT = "=\"<&amp;>'`touch ran`@x\\N,é{newline}{escape}\ufffd\\"
ON_ONE_LINE = AWKWARD_TEXT.format(newline="\ufffd", escape="\ufffd")
IN_XML = AWKWARD_TEXT.format(newline="\n", escape="\ufffd")


class Readers(ProgramTest):
    def graphviz(self, name):
        done = self.tool("dot", "-Tjson", name)
        self.assertEqual(done.stderr, "")
        return json.loads(done.stdout)

    def gnuplot(self, name, *commands):
        done = self.tool("gnuplot", "-e", "set terminal svg; set output 'plot.svg'", name,
                         *(word for command in commands for word in ("-e", command)))
        self.assertEqual(done.stderr, "")
        return ElementTree.parse(self.folder / "plot.svg")

    def svg(self, name):
        self.tool("rsvg-convert", name, "-o", "picture.png")
        return ElementTree.parse(self.folder / name)

    def table(self, name):
        return list(csv.DictReader(io.StringIO(self.read(name))))

    def gdal(self, name, query):
        """The rows of an SQL query, in which the file's one layer is called `layer`."""
        query = query.replace("layer", f'"{name.split(".")[0]}"')
        done = self.tool("ogr2ogr", "-f", "CSV", "/vsistdout/", name, "-dialect", "sqlite",
                         "-sql", query)
        self.assertEqual(done.stderr, "")
        return list(csv.DictReader(io.StringIO(done.stdout)))
