"""The package's structs and constants against the header's, by the C compiler."""

import ctypes
import re
import unittest

from package import steiner_span
from program import ROOT, ProgramTest

C = steiner_span._c
# A Spanner would lose a member of these that the package did not know.
COPIED_BY_MEMBER = C.Result, C.Stage, C.Attributes


class Layout(ProgramTest):
    def test_sizes_offsets_and_values(self):
        claims = [f"SS_{status.name} == {status.value}" for status in C.Status]
        claims += [f"SS_{space.upper()} == {value}" for value, space in enumerate(C.SPACES)]
        for struct in ctypes.Structure.__subclasses__():
            if struct.__module__ != C.__name__:
                continue
            name = "ss" + re.sub("[A-Z]", r"_\g<0>", struct.__name__).lower()
            claims.append(f"sizeof({name}) == {ctypes.sizeof(struct)}")
            for member in dict(struct._fields_):
                if member == "reserved" and struct not in COPIED_BY_MEMBER:
                    continue
                place = getattr(struct, member)
                claims.append(f"offsetof({name}, {member}) == {place.offset}")
                claims.append(f"sizeof((({name} *)0)->{member}) == {place.size}")
        self.assertIn("offsetof(ss_options, epsilon) == 0", claims)
        source = "#include <steiner_span.h>\n"
        source += "".join(f'_Static_assert({claim}, "{claim}");\n' for claim in claims)
        self.tool("cc", "-fsyntax-only", f"-I{ROOT}/include", self.write("layout.c", source))


if __name__ == "__main__":
    unittest.main()
