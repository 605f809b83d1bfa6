"""Points: as the library takes and gives them, and from files and generators."""

import ctypes
import os
from ctypes import POINTER, byref
from dataclasses import dataclass, replace
from typing import Any, Optional, Union

import numpy as np
from numpy.typing import NDArray

from . import _c
from ._c import library
from ._calls import FileName, call, decoded, encoded, names, reading, texts_of, warn, whole

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Attributes:
    """ss_attributes, less z, which Python keeps as a third column."""

    geo: bool = False
    labels: Optional[tuple[str, ...]] = None
    crs: Optional[str] = None


class Points(np.ndarray[Any, np.dtype[np.float64]]):
    """An array with a row for each point, which also knows their labels and crs.

    Copies and selections of rows keep those. Other views lose them, and arithmetic gives a plain
    array.
    """

    _attributes = Attributes()

    @property
    def labels(self) -> Optional[list[str]]:
        return None if self._attributes.labels is None else list(self._attributes.labels)

    @property
    def crs(self) -> Optional[str]:
        return self._attributes.crs

    @property
    def geo(self) -> bool:
        """Whether they were read as places, and so are built on the Earth."""
        return self._attributes.geo

    def __getitem__(self, key: Any) -> Any:
        part = np.asarray(self)[key]
        if isinstance(key, tuple) or self.ndim != 2 or part.ndim != 2:
            return part
        labels = self._attributes.labels
        if labels is not None:
            labels = tuple(labels[row] for row in np.arange(len(self))[key])
        return points_of(part, replace(self._attributes, labels=labels))

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return np.asarray(array)[()]

    def __reduce__(self) -> Any:
        return points_of, (np.asarray(self), self._attributes)

    def copy(self, order: Any = "C") -> "Points":
        return points_of(np.asarray(self).copy(order), self._attributes)


def points_of(coordinates: Floats, attributes: Attributes) -> Points:
    points = coordinates.view(Points)
    points._attributes = attributes
    return points


def space_of(dimension: int, geo: bool) -> int:
    if dimension not in (2, 3):
        raise ValueError(f"a point must have 2 or 3 coordinates, not {dimension}")
    if geo and dimension == 3:
        raise ValueError("with geo, a point is a longitude and a latitude, and has no z")
    return _c.SPACES.index("wgs84" if geo else "3d" if dimension == 3 else "plane")


class Loan:
    """Points as the library takes them: x and y apart from z. It keeps their memory alive."""

    def __init__(self, points: Points) -> None:
        coordinates, attributes = np.asarray(points), points._attributes
        self.xy = np.array(coordinates[:, :2], np.float64, order="C")
        self.z = np.array(coordinates[:, 2:], np.float64, order="C")
        self.attributes = _c.Attributes(
            space=space_of(coordinates.shape[1], attributes.geo),
            z=self.z.ctypes.data if coordinates.shape[1] == 3 else None,
            crs=encoded(attributes.crs),
        )
        if attributes.labels is not None:
            texts = ctypes.c_char_p * len(attributes.labels)
            self.attributes.labels = texts(*map(encoded, attributes.labels))


def copied(address: Optional[int], kind: Any, rows: int, columns: int) -> NDArray[Any]:
    array = np.empty((rows, columns), kind)
    if address and array.size:
        ctypes.memmove(array.ctypes.data, address, array.nbytes)
    return array


def points_from_c(xy: int, count: int, attributes: _c.Attributes, label_count: int) -> Points:
    coordinates = copied(xy, np.float64, count, 2)
    space = _c.SPACES[attributes.space]
    if space == "3d":
        coordinates = np.hstack([coordinates, copied(attributes.z, np.float64, count, 1)])
    labels = tuple(map(decoded, attributes.labels[:label_count])) if attributes.labels else None
    crs = decoded(attributes.crs) if attributes.crs else None
    return points_of(coordinates, Attributes(space == "wgs84", labels, crs))


def parse(
    source: Union[FileName, bytes], name: str, options: _c.ReadOptions
) -> tuple[Points, list[str]]:
    """The points, and the reader's warnings."""
    found = POINTER(_c.Input)()
    with reading(source) as stream:
        call(library.ss_read_points, stream, byref(options), byref(found), source=name)
    try:
        instance = found.contents.instances[0]
        points = points_from_c(instance.points, instance.count, instance.attributes, instance.count)
        return points, texts_of(found.contents.warnings[: found.contents.warning_count])
    finally:
        library.ss_input_free(found)


def read_points(
    path: FileName,
    *,
    format: Optional[str] = None,
    columns: Optional[str] = None,
    label: Optional[str] = None,
    instance: Optional[int] = None,
    dimension: int = 2,
    geo: bool = False,
    skip_incomplete: bool = False,
    swap_axes: bool = False,
) -> Points:
    """Reads any file that the program reads. The keywords are its options of those names."""
    options = _c.ReadOptions(
        format=encoded(format),
        columns=encoded(columns),
        label=encoded(label),
        instance=whole("instance", instance or 0),
        space=space_of(dimension, geo),
        path=os.fsencode(path),
        skip_incomplete=skip_incomplete,
        swap_axes=swap_axes,
    )
    name = os.fsdecode(path)
    points, notes = parse(name, name, options)
    warn(name, notes, depth=2)
    return points


def generate(kind: str, count: int, *, seed: int = 1) -> Floats:
    """The points of `steiner-span generate`, with three columns for a kind in 3-D."""
    xy, z = np.empty((whole("count", count), 2)), np.empty((count, 1))
    arguments = encoded(kind), count, whole("seed", seed, 64), xy.ctypes.data
    if kind not in names(library.ss_generator_name_3d):
        call(library.ss_generate, *arguments)
        return xy
    call(library.ss_generate_3d, *arguments, z.ctypes.data)
    return np.hstack([xy, z])
