"""Calling the library: failures, names, streams, and long calls that can be watched and stopped."""

import ctypes
import itertools
import operator
import os
import queue
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager
from ctypes import byref
from typing import Any, Optional, TypeVar, Union

from . import _c
from ._c import Status, libc

T = TypeVar("T")
FileName = Union[str, "os.PathLike[str]"]
Progress = Callable[[str, float], object]

EXCEPTIONS: dict[int, type[Exception]] = {
    Status.NO_MEMORY: MemoryError,
    Status.IO_FAILED: OSError,
    Status.CANCELLED: CancelledError,
}


def decoded(text: bytes) -> str:
    return text.decode(errors="replace")


def encoded(text: Optional[str]) -> Optional[bytes]:
    if text is not None and "\0" in text:
        raise ValueError(f"{text!r} holds a null character")
    return None if text is None else text.encode(errors="replace")


def whole(name: str, value: int, bits: int = 31) -> int:
    """ctypes would wrap a number that does not fit."""
    if not 0 <= operator.index(value) < 1 << bits:
        raise ValueError(f"{name} is {value}; it must be from 0 to {(1 << bits) - 1}")
    return operator.index(value)


def call(function: Any, *arguments: object, source: str = "") -> None:
    """Calls a function whose last argument is an ss_error, and raises what that describes."""
    error = _c.Error()
    status = function(*arguments, byref(error))
    if status != Status.OK:
        place = f"{source}:{error.line}: " if error.line else f"{source}: "
        raise EXCEPTIONS.get(status, ValueError)((place if source else "") + decoded(error.message))


def texts_of(arrays: Any) -> list[str]:
    return [decoded(array.value) for array in arrays]


def warn(source: str, texts: Iterable[str], depth: int) -> None:
    """`depth` is the number of calls from the caller up to the user's line, which is named."""
    for text in texts:
        warnings.warn(f"{source}: {text}", stacklevel=depth + 1)


def names(name_at: Any) -> list[str]:
    """All that a function such as ss_method_name gives."""
    return [decoded(name) for name in itertools.takewhile(bool, map(name_at, itertools.count()))]


def choose(what: str, name: str, choices: list[str]) -> int:
    if name not in choices:
        raise ValueError(f"there is no {what} {name!r}; choose from {', '.join(choices)}")
    return choices.index(name)


@contextmanager
def reading(source: Union[FileName, bytes]) -> Iterator[int]:
    """A C stream over a file, or over the bytes themselves."""
    if isinstance(source, bytes):
        stream = libc.fmemopen(source, len(source), b"rb")
    else:
        with open(source, "rb"):  # for Python's own exceptions
            stream = libc.fopen(os.fsencode(source), b"rb")
    if not stream:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    try:
        yield stream
    finally:
        libc.fclose(stream)


def written(writer: Any, *arguments: object) -> str:
    """What a function whose last arguments are a stream and an ss_error writes."""
    text, size = ctypes.c_void_p(), ctypes.c_size_t()
    stream = libc.open_memstream(byref(text), byref(size))
    if not stream:
        raise MemoryError
    try:
        call(writer, *arguments, stream)
        # string_at stops short of 2 GiB.
        return str((ctypes.c_char * size.value).from_address(text.value or 0), "utf-8")
    finally:
        libc.fclose(stream)
        libc.free(text)


def watched(work: Callable[[], T], options: _c.Options, progress: Optional[Progress]) -> T:
    """Does `work`, which passes `options` to the library, so that any exception here stops it.

    It runs on another thread because ctypes swallows what a callback raises, and on the main thread
    a KeyboardInterrupt can come before the callback's first line.
    """
    reports: queue.SimpleQueue[Optional[tuple[str, float]]] = queue.SimpleQueue()
    outcome: Future[T] = Future()
    stop = threading.Event()

    def monitor(_: object, report: Any) -> bool:
        reports.put((decoded(report.contents.stage), report.contents.fraction))
        return not stop.is_set()

    def run() -> None:
        try:
            outcome.set_result(work())
        except Exception as failure:
            outcome.set_exception(failure)
        finally:
            reports.put(None)

    options.monitor = _c.Monitor(monitor)
    worker = threading.Thread(target=run, name="steiner-span")
    try:
        worker.start()
        while report := reports.get():
            if progress and progress(*report) is False:
                raise CancelledError("the progress callback returned False")
    finally:
        stop.set()
        if worker.is_alive():
            worker.join()
    return outcome.result()
