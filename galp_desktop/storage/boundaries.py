"""Boundaries with their pairings: as fields of a project, and as the map of the world."""

import json
from base64 import b64decode, b64encode
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from galp_desktop.core.boundaries import Boundaries, Ring, Shape
from galp_desktop.core.messages import InputError, Message, Notice, OutputError
from galp_desktop.core.stored_notices import notices_from_fields, notices_to_fields
from galp_desktop.files import reading, replacing
from galp_desktop.locations import RESOURCES, user_folder
from galp_desktop.storage.project.values import (
    Fields,
    index_into,
    source_from_fields,
    source_to_fields,
    typed,
)

VERSION = 1
BUILT_IN_WORLD = RESOURCES / "world_map.json"
_OWN_WORLD = "world_map.json"
_COORDINATE = np.dtype("<u2")


def boundaries_to_fields(boundaries: Boundaries) -> dict[str, Any]:
    """Plain values for a JSON text."""
    return {
        "version": VERSION,
        "source": source_to_fields(boundaries.source),
        "notices": notices_to_fields(boundaries.notices),
        "pairings": {key: list(shapes) for key, shapes in boundaries.pairings.items()},
        "shapes": [
            {"attributes": dict(shape.attributes), "rings": list(map(_packed, shape.rings))}
            for shape in boundaries.shapes
        ],
    }


def boundaries_from_fields(fields: Fields) -> Boundaries:
    """Damaged fields raise ValueError, LookupError or TypeError, as others of a project do."""
    if typed(fields["version"], int) > VERSION:
        raise InputError(Message("boundaries.newer"))
    shapes = tuple(map(_shape, typed(fields["shapes"], list)))
    if not shapes or not all(shape.rings for shape in shapes):
        raise ValueError("shapes")
    pairings = {
        key: tuple(index_into(shapes, each) for each in typed(indexes, list))
        for key, indexes in typed(fields["pairings"], dict).items()
    }
    source = source_from_fields(fields["source"])
    return Boundaries(shapes, source, notices_from_fields(fields["notices"]), pairings)


def write_boundaries(boundaries: Boundaries, path: Path) -> None:
    text = json.dumps(boundaries_to_fields(boundaries), indent=0) + "\n"
    with replacing(path, make_folder=True) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n")


@cache
def built_in_world() -> Boundaries:
    return _read(BUILT_IN_WORLD)


def has_own_world() -> bool:
    return (user_folder() / _OWN_WORLD).exists()


def world_boundaries() -> Boundaries:
    """The user's own map of the world if there is one, or else the built-in map."""
    if not has_own_world():
        return built_in_world()
    try:
        return _read(user_folder() / _OWN_WORLD)
    except InputError as error:
        notice = Notice(Message("boundaries.own_world_unread", reason=error), warning=True)
        return replace(built_in_world(), notices=(notice,))


def keep_world(boundaries: Boundaries | None) -> None:
    """Use these for the world from now on. None goes back to the built-in map."""
    path = user_folder() / _OWN_WORLD
    if boundaries:
        write_boundaries(boundaries, path)
        return
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        fault = Message("boundaries.not_removed", file=path, reason=error.strerror or error)
        raise OutputError(fault) from error


def _read(path: Path) -> Boundaries:
    with reading(path):
        content = path.read_bytes()
    try:
        return boundaries_from_fields(json.loads(content))
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError(Message("boundaries.stored_damaged", file=path)) from error


def _packed(ring: Ring) -> str:
    return b64encode(ring.astype(_COORDINATE).tobytes()).decode("ascii")


def _unpacked(text: object) -> Ring:
    numbers = np.frombuffer(b64decode(typed(text, str), validate=True), _COORDINATE)
    if not len(numbers):
        raise ValueError("ring")
    return numbers.reshape(-1, 2).astype(float)


def _shape(fields: Fields) -> Shape:
    attributes = {
        name: typed(text, str) for name, text in typed(fields["attributes"], dict).items()
    }
    return Shape(attributes, tuple(map(_unpacked, typed(fields["rings"], list))))
