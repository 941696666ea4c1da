"""What all calls into the library share: options, warnings and statistics."""
from __future__ import annotations

import numbers
import os
import sys
import threading
import warnings
from typing import Any, Callable, Collection, Mapping, NoReturn, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native

Path = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]
Result = TypeVar("Result")

COMMON = ("threads", "memory_limit", "progress")


class InputWarning(UserWarning):
    """A doubt about a file or about queries. It names the option that settles it."""

    __module__ = "glcp"


def names(kind: str) -> dict[str, str]:
    """The names of a kind, each with a few words on it.

    The kinds are "algorithm", "sorter", "matcher", "generator", "format", "lcp_format",
    "match_format", "reading_option", "stat_count", "stat_seconds" and "stat_name". Parameters are
    of the kinds "algorithm/NAME" and "generator/NAME".
    """
    found = _names(kind)
    if not found and kind not in [f"algorithm/{name}" for name in _names("algorithm")]:
        raise _native.Error(f"unknown kind {kind!r}; help(glcp.names) lists them")
    return found


def _names(kind: str) -> dict[str, str]:
    found: dict[str, str] = {}
    while True:
        name, summary = _native.name_at(kind, len(found))
        if name is None:
            return found
        found[name] = summary


def format_for(path: Path, format: str | None, kind: str) -> str | None:
    """The one that is given, or else that the extension names; None for the default."""
    extension = os.path.splitext(os.fsdecode(path))[1][1:].lower()
    return extension if format is None and extension in _names(kind) else format


def spell(name: str, value: object) -> str:
    """A value as the program would get it."""
    if isinstance(value, (bool, np.bool_)):
        return "1" if value else "0"
    if isinstance(value, (str, numbers.Real)):
        return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)
    if isinstance(value, (bytes, os.PathLike)):
        return os.fsdecode(value)
    if isinstance(value, (list, tuple)):
        return ",".join(spell(name, item) for item in value)
    raise TypeError(f"{name} cannot be a {type(value).__name__}")


def as_numbers(values: ArrayLike, what: str) -> NDArray[np.uint64]:
    """Integers of any width and stride as the library takes them; a copy only if need be."""
    array = np.asarray(values)
    if array.ndim != 1 or (array.size > 0 and array.dtype.kind not in "iu"):
        raise TypeError(f"{what} must be a flat list or array of integers")
    if array.size > 0 and array.min() < 0:
        raise _native.Error(f"{what} cannot be negative, and one is {array.min()}")
    if array.dtype == np.int64:
        array = array.view(np.uint64)
    return np.require(array, np.uint64, ["C", "A"])


def _warn(text: str) -> None:
    frame, level = sys._getframe(), 1
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for line in text.rstrip("\n").split("\n"):
        warnings.warn(line, InputWarning, stacklevel=level)


class Call:
    """One call, with the options that it was given beside those that it inherits."""

    def __init__(
        self, given: Mapping[str, Any], allowed: Collection[str] = (),
        inherited: Mapping[str, Any] | None = None, **fixed: object
    ) -> None:
        for name in given:
            if name not in COMMON and name not in allowed:
                known = ", ".join([*allowed, *COMMON])
                raise TypeError(f"unexpected keyword argument {name!r}; the options are {known}")
        options: dict[str, Any] = {"threads": "auto", **(inherited or {}), **given}
        self.common = {name: options[name] for name in COMMON if name in options}
        if options["threads"] is None:
            options["threads"] = "auto"
        progress = options.pop("progress", None)
        if progress is not None and not callable(progress):
            raise TypeError("progress must be a function of phase, done and total")
        options.update(fixed)
        self.handle = _native.new_call(
            {name: spell(name, value) for name, value in options.items() if value is not None},
            progress, threading.current_thread() is threading.main_thread())

    def run(self, function: Callable[..., Result], *arguments: object) -> Result:
        result = function(self.handle, *arguments)
        doubts = _native.warnings(self.handle)
        if doubts:
            _warn(doubts)
        return result


class Held:
    """An object of the library."""

    _handle: object
    _common: Mapping[str, Any]
    _last: object = None

    def __init__(self, *arguments: object) -> None:
        raise TypeError("glcp.read, glcp.from_edges and their like make a graph; it makes an index")

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"cannot pickle a {type(self).__name__}; write it to a file, or use fork")

    def _measure(self, call: Call, function: Callable[..., Result], *arguments: object) -> Result:
        result = call.run(function, self._handle, *arguments)
        self._last = call.handle
        return result

    @property
    def stats(self) -> dict[str, Any]:
        """The figures of this object's last computation, by their names in `--stats`."""
        kinds = ("stat_name", "stat_count", "stat_seconds") if self._last is not None else ()
        return {
            name: _native.statistic(self._last, kind, name)
            for kind in kinds for name in _names(kind)
        }


Made = TypeVar("Made", bound=Held)


def hold(kind: type[Made], call: Call, handle: object) -> Made:
    held = kind.__new__(kind)
    held._handle, held._common = handle, call.common
    return held
