"""The plain values of a project file. One that is not what it should be raises ValueError."""

import math
import zipfile
from collections.abc import Mapping, Sized
from dataclasses import asdict
from typing import Any, TypeVar

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats
from galp_desktop.core.places import SourceFile

Fields = Mapping[str, Any]
T = TypeVar("T")

_DOUBLE = np.dtype("<f8")


class Arrays:
    """Arrays of numbers, each kept as a member of the archive that the JSON text names."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._read: dict[str, bytes] = {}

    def put(self, values: Floats) -> dict[str, Any]:
        name = f"arrays/{len(self._archive.infolist()) + 1}.f64"
        self._archive.writestr(name, np.asarray(values, dtype=_DOUBLE).tobytes())
        return {"array": name, "shape": list(values.shape)}

    def get(self, fields: Fields, *shape: int) -> Floats:
        """The array that `put` described, read-only. It must have `shape`; -1 is any length."""
        name = typed(fields["array"], str)
        if name not in self._read:
            with self._archive.open(name) as member:
                self._read[name] = member.read(self._archive.getinfo(name).file_size)
        values = np.frombuffer(self._read[name], _DOUBLE).reshape(shape)
        if list(values.shape) != fields["shape"]:
            raise ValueError(name)
        return values


def typed(value: object, kind: type[T]) -> T:
    if not isinstance(value, kind) or (isinstance(value, bool) and kind is not bool):
        raise ValueError(f"{value!r:.40}")
    return value


def number(value: object, least: float = -math.inf, most: float = math.inf) -> float:
    result = value if isinstance(value, float) else float(typed(value, int))
    if not (math.isfinite(result) and least <= result <= most):
        raise ValueError(result)
    return result


def within(values: Floats, least: float, most: float) -> Floats:
    number(float(values.min()), least, most)
    number(float(values.max()), least, most)
    return values


def index_into(items: Sized, value: object) -> int:
    return int(number(typed(value, int), 0, len(items) - 1))


def year_from(value: object) -> int:
    return int(number(typed(value, int), 0, 9999))


def ages_from(label: object) -> AgeGroup:
    return AgeGroup.parse(typed(label, str))


def source_to_fields(source: SourceFile) -> dict[str, Any]:
    return asdict(source)


def source_from_fields(fields: Fields) -> SourceFile:
    return SourceFile(*(typed(fields[key], str) for key in ("name", "sha256", "sheet")))
