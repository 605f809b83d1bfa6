"""steiner_span.h as ctypes sees it. tests/python/test_layout.py holds the two together."""

import ctypes
import enum
import os
from ctypes import POINTER, Structure, c_bool, c_char, c_char_p, c_double, c_int, c_size_t
from ctypes import c_uint32, c_uint64, c_void_p
from pathlib import Path
from typing import Any


class Status(enum.IntEnum):
    OK = 0
    BAD_OPTION = 1
    BAD_INPUT = 2
    NO_MEMORY = 3
    PAST_LIMIT = 4
    IO_FAILED = 5
    CANCELLED = 6


# The names that results give to the values of ss_space.
SPACES = ("plane", "3d", "wgs84")


def members(reserved: int = 0, **kinds: Any) -> list[tuple[str, Any]]:
    """`reserved` also covers the last members of a struct, where Python has no use for them."""
    return [*kinds.items(), *([("reserved", c_uint64 * reserved)] if reserved else [])]


class Error(Structure):
    _fields_ = members(line=c_size_t, message=c_char * 512)


class Attributes(Structure):
    _fields_ = members(space=c_int, z=c_void_p, labels=POINTER(c_char_p), crs=c_char_p, reserved=12)


class Report(Structure):
    _fields_ = members(
        stage=c_char_p,
        stage_fraction=c_double,
        fraction=c_double,
        seconds=c_double,
        seconds_left=c_double,
        reserved=8,
    )


Monitor = ctypes.CFUNCTYPE(c_bool, c_void_p, POINTER(Report))


class Options(Structure):
    _fields_ = members(
        epsilon=c_double,
        method=c_int,
        trim=c_bool,
        polish=c_bool,
        plane=c_bool,
        threads=c_int,
        progress=c_void_p,
        progress_context=c_void_p,
        attributes=POINTER(Attributes),
        monitor=Monitor,
        alert=c_void_p,
        quick=c_bool,
        all_pairs=c_bool,
        effort=c_int,
        edge_cost=c_double,
        reserved=35,
    )


class Graph(Structure):
    _fields_ = members(
        vertices=c_void_p,
        edges=c_void_p,
        point_count=c_size_t,
        vertex_count=c_size_t,
        edge_count=c_size_t,
    )


class Scope(Structure):
    _fields_ = members(kind=c_int, degrees=c_double, half_width_degrees=c_double, source=c_size_t)


class Stats(Structure):
    """Only passed back to the writers, whose summary gives the figures their names."""

    _fields_ = members(distinct=c_size_t, reserved=27)


class Count(Structure):
    _fields_ = members(group=c_char_p, name=c_char_p, value=c_double)


class Stage(Structure):
    _fields_ = members(
        name=c_char_p,
        weight=c_double,
        seconds=c_double,
        count_count=c_size_t,
        counts=Count * 32,
        reserved=4,
    )


class Result(Structure):
    _fields_ = members(
        method=c_char * 32,
        epsilon=c_double,
        scope=Scope,
        graph=Graph,
        stats=Stats,
        stage_count=c_size_t,
        stages=POINTER(Stage),
        measure_seconds=c_double,
        worst_path=POINTER(c_uint32),
        worst_path_count=c_size_t,
        attributes=Attributes,
        has_effort=c_bool,
        effort=c_int,
        edge_cost=c_double,
        reserved=38,
    )


class Bound(Structure):
    """Likewise."""

    _fields_ = members(reserved=14)


class ReadOptions(Structure):
    _fields_ = members(
        format=c_char_p,
        columns=c_char_p,
        instance=c_size_t,
        all_instances=c_bool,
        space=c_int,
        label=c_char_p,
        path=c_char_p,
        skip_incomplete=c_bool,
        swap_axes=c_bool,
        with_steiner_points=c_bool,
        reserved=21,
    )


class Warnings(Structure):
    _fields_ = members(texts=c_char * 256 * 8, count=c_size_t)


class Instance(Structure):
    _fields_ = members(
        points=c_void_p,
        count=c_size_t,
        number=c_size_t,
        title=c_char_p,
        attributes=Attributes,
        reserved=24,
    )


class Input(Structure):
    _fields_ = members(
        format=c_char_p,
        instances=POINTER(Instance),
        instance_count=c_size_t,
        warnings=c_char * 256 * 8,
        warning_count=c_size_t,
        reserved=16,
    )


# The result's type, then the arguments'. Any pointer passes as ADDRESS.
ADDRESS = c_void_p
SIGNATURES: dict[str, tuple[Any, ...]] = {
    "ss_version": (c_char_p,),
    "ss_method_name": (c_char_p, c_int),
    "ss_format_name": (c_char_p, c_int),
    "ss_default_options": (Options,),
    "ss_build": (c_int, ADDRESS, c_size_t, ADDRESS, ADDRESS, ADDRESS),
    "ss_measure": (c_int, ADDRESS, ADDRESS, ADDRESS, ADDRESS, ADDRESS),
    "ss_result_holds": (c_bool, ADDRESS),
    "ss_result_free": (None, ADDRESS),
    "ss_edge_lengths": (None, ADDRESS, ADDRESS),
    "ss_lower_bound": (c_int, ADDRESS, c_size_t, ADDRESS, ADDRESS, ADDRESS),
    "ss_generate": (c_int, c_char_p, c_size_t, c_uint64, ADDRESS, ADDRESS),
    "ss_generate_3d": (c_int, c_char_p, c_size_t, c_uint64, ADDRESS, ADDRESS, ADDRESS),
    "ss_generator_name_3d": (c_char_p, c_size_t),
    "ss_read_points": (c_int, ADDRESS, ADDRESS, ADDRESS, ADDRESS),
    "ss_input_free": (None, ADDRESS),
    "ss_format_of_extension": (c_bool, c_char_p, ADDRESS),
    "ss_read_graph": (c_int, ADDRESS, ADDRESS, ADDRESS, ADDRESS, ADDRESS),
    "ss_write_result": (c_int, ADDRESS, ADDRESS, c_int, ADDRESS, ADDRESS),
    "ss_write_bound": (c_int, ADDRESS, c_double, c_size_t, ADDRESS, ADDRESS, ADDRESS),
}
LIBC_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "fopen": (ADDRESS, c_char_p, c_char_p),
    "fmemopen": (ADDRESS, c_char_p, c_size_t, c_char_p),
    "open_memstream": (ADDRESS, ADDRESS, ADDRESS),
    "fclose": (c_int, ADDRESS),
    "free": (None, ADDRESS),
}


def load(path: Any, signatures: dict[str, tuple[Any, ...]]) -> ctypes.CDLL:
    """ctypes releases the GIL for every call into the library that this returns."""
    loaded = ctypes.CDLL(path, use_errno=True)
    for name, (result, *arguments) in signatures.items():
        getattr(loaded, name).restype = result
        getattr(loaded, name).argtypes = arguments
    return loaded


BUNDLED = str(Path(__file__).with_name("libsteiner_span.so"))
library = load(os.environ.get("STEINER_SPAN_LIBRARY", BUNDLED), SIGNATURES)
libc = load(None, LIBC_SIGNATURES)
