"""Points as users hold them: arrays, lists, data frames and GeoPandas."""

import csv
import os
import re
import warnings
from collections.abc import Iterable, Mapping
from importlib import import_module
from typing import Any, Optional

import numpy as np

from . import _c
from ._calls import encoded, warn
from ._points import Attributes, Floats, Points, parse, points_of, space_of

FRAME = "the data frame as CSV"
# The reader's advice names the program's options. These do the same for a frame.
FRAME_ADVICE = {
    "-d 3": "dimension=3",
    "--geo": "geo=True",
    r"--columns( [\d,]*\d)?": "a selection of columns",
    "--skip-incomplete": "dropna()",
}
DEGREES_AS_PLANAR = (
    "the points are in degrees, and are treated as planar, so the stretch will not hold on the"
    " ground; for that, use geo=True"
)


def rows_of(given: Any) -> Any:
    """NumPy would take an iterator, or a Shapely point, for one object."""
    if isinstance(given, (str, os.PathLike)):
        raise ValueError("the points must be rows of numbers; for a file, use read_points")
    if isinstance(given, Mapping):
        raise ValueError("the points must be rows of numbers; give a dict's values, or a frame")
    if hasattr(given, "shape") or not isinstance(given, Iterable):
        return given
    return [
        row.coords[0] if getattr(row, "geom_type", None) == "Point" and not row.is_empty else row
        for row in given
    ]


def numbers_of(table: Any) -> Floats:
    try:
        if np.iscomplexobj(table):
            raise TypeError("they are complex")
        coordinates: Floats = np.asarray(table, dtype=np.float64)
    except (TypeError, ValueError, OverflowError) as cause:
        raise ValueError(f"the points must be rows of numbers: {cause}") from cause
    if isinstance(table, np.ma.MaskedArray):
        coordinates = np.where(table.mask, np.nan, coordinates)
    if coordinates.size == 0:
        return np.empty((0, 2))
    if coordinates.ndim != 2 or coordinates.shape[1] not in (2, 3):
        raise ValueError(f"the points must have shape (n, 2) or (n, 3), not {coordinates.shape}")
    return coordinates


def index_labels(frame: Any) -> Optional[tuple[str, ...]]:
    """The nameless index 0, 1, 2 and so on, which pandas makes by itself, names nothing."""
    index = frame.index
    if index.name is None and list(index) == list(range(len(index))):
        return None
    return tuple(map(str, index))


def for_a_frame(message: str) -> str:
    for option, advice in FRAME_ADVICE.items():
        message = re.sub(option, advice, message)
    return message


def frame_points(frame: Any, columns: Optional[str], space: int) -> Points:
    """The table reader picks the columns of coordinates and labels, as it would in a file."""
    if columns is None and frame.columns.dtype.kind == "i":
        return points_of(numbers_of(frame), Attributes(labels=index_labels(frame)))
    doubles = frame.astype({name: np.float64 for name in frame.select_dtypes("floating")})
    text = doubles.to_csv(index=False, quoting=csv.QUOTE_NONNUMERIC).encode(errors="replace")
    options = _c.ReadOptions(columns=encoded(columns), space=space, with_steiner_points=True)
    try:
        points, notes = parse(text, FRAME, options)
    except ValueError as fault:
        raise ValueError(for_a_frame(str(fault))) from None
    warn(FRAME, map(for_a_frame, notes), depth=4)
    if len(points) != len(frame):
        raise ValueError(f"only {len(points)} of the frame's {len(frame)} rows hold points")
    labels = points._attributes.labels or index_labels(frame)
    return points_of(np.asarray(points), Attributes(labels=labels))


def geometry_table(shapes: Any, dimension: int) -> Any:
    """A plain frame with the columns x, y and perhaps z, and a GeoDataFrame's other ones."""
    if not hasattr(shapes, "index"):  # what points_from_xy gives
        shapes = import_module("geopandas").GeoSeries(shapes)
    geometry = shapes.geometry
    for row, kind in zip(shapes.index, geometry.geom_type.mask(geometry.is_empty)):
        if kind != "Point":
            what = f"a {kind}" if isinstance(kind, str) else "no geometry"
            raise ValueError(f"row {row!r} has {what}, where a Point must be")
    frame = shapes if shapes.ndim == 2 else shapes.to_frame("geometry")
    others = frame.select_dtypes(exclude="geometry")
    return others.assign(**{axis: getattr(geometry, axis) for axis in "xyz"[:dimension]})


def as_points(
    given: Any,
    geo: Optional[bool],
    labels: Any = None,
    crs: Optional[str] = None,
    dimension: Optional[int] = None,
    label_count: Optional[int] = None,
) -> Points:
    """Whatever `build` takes. Labels are for the first `label_count` points, by default all."""
    if isinstance(labels, str):
        if labels not in getattr(given, "columns", ()):
            raise ValueError(f"there is no column {labels!r} to take the labels from")
        labels = given[labels]
    space = space_of(dimension or 2, bool(geo))
    if hasattr(given, "geom_type") and hasattr(given, "crs"):
        if geo is None and given.crs and given.crs.is_geographic:
            warnings.warn(DEGREES_AS_PLANAR, stacklevel=3)
        given = given.to_crs("OGC:CRS84") if geo and given.crs else given
        crs = crs or (given.crs.to_string() if given.crs and not geo else None)
        axes = ",".join("xyz"[: dimension or 2])
        points = frame_points(geometry_table(given, dimension or 2), axes, space)
    elif hasattr(given, "to_csv") and hasattr(given, "select_dtypes"):
        points = frame_points(given, None, space)
    else:
        points = points_of(numbers_of(rows_of(given)), getattr(given, "_attributes", Attributes()))
    if dimension not in (None, points.shape[1]):
        raise ValueError(f"the points have {points.shape[1]} coordinates, not {dimension}")

    known = points._attributes
    if geo and known.crs and not known.geo:
        raise ValueError(f"the points are in {known.crs}; read them with geo=True to convert them")
    label_count = len(points) if label_count is None else label_count
    texts = known.labels and known.labels[:label_count]
    texts = texts if labels is None else tuple(map(str, labels))
    if texts is not None and len(texts) != label_count:
        raise ValueError(f"there are {len(texts)} labels for {label_count} points")
    geo = known.geo if geo is None else bool(geo)
    return points_of(np.asarray(points), Attributes(geo, texts, crs or known.crs))
