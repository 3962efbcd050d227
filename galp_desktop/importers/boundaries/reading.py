"""A file of boundaries, whatever its format, made ready to draw."""

import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path, PurePosixPath

from galp_desktop.core.boundaries import Attributes, Boundaries, MapPlace, Ring, Shape
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.files import checksum, reading
from galp_desktop.importers.boundaries.json_formats import json_layers
from galp_desktop.importers.boundaries.layers import Layer, check_bytes, check_counts
from galp_desktop.importers.boundaries.matching import match_places
from galp_desktop.importers.boundaries.projection import projected
from galp_desktop.importers.boundaries.shapefiles import shapefile_layer
from galp_desktop.importers.boundaries.simplifying import simplified
from galp_desktop.tables.formats.source import Progress, no_progress

_JSON_SUFFIXES = (".geojson", ".json", ".topojson")
_SHAPEFILE_SUFFIXES = (".shp", ".dbf", ".shx", ".prj", ".cpg")
BOUNDARY_SUFFIXES = (*_JSON_SUFFIXES, ".shp", ".zip")

# What the parsers raise when a file is cut short or is not laid out as its format says.
_DAMAGE = (
    ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RuntimeError, EOFError,
    struct.error, zipfile.BadZipFile, zlib.error,
)  # fmt: skip

Files = Mapping[str, Callable[[], bytes]]
"""The files of a folder or an archive by name, each read only when it is needed."""


def read_boundaries(
    path: Path, places: Sequence[MapPlace] = (), progress: Progress = no_progress
) -> Boundaries:
    """Of several layers, such as provinces and districts, it reads the one that fits `places`."""
    with reading(path):
        try:
            check_bytes(path.stat().st_size)
            records, outlines, layer, notices = _best_layer(_layers(path), places, progress)
        except InputError as error:
            raise InputError(error.message.at(Place(path.name))) from error
        except _DAMAGE as error:
            raise InputError(Message("boundaries.damaged").at(Place(path.name))) from error
    plane, on_projection = projected(outlines, layer.coordinate_system)
    progress(0.7)
    drawn = [(record, rings) for record, rings in zip(records, plane, strict=True) if rings]
    simple = simplified([rings for _, rings in drawn])
    shapes = tuple(Shape(record, rings) for (record, _), rings in zip(drawn, simple, strict=True))
    return Boundaries(shapes, SourceFile(path.name, checksum(path)), (*notices, *on_projection))


def is_boundary_file(path: Path) -> bool:
    """Whether a dropped file is one, by its name or by the names in it if it is an archive."""
    names = [path.name]
    if path.suffix.lower() == ".zip":
        try:
            with zipfile.ZipFile(path) as archive:
                names = archive.namelist()
        except (OSError, zipfile.BadZipFile):
            return False
    return any(name.lower().endswith((".shp", ".geojson", ".topojson")) for name in names)


def _layers(path: Path) -> list[Layer]:
    if path.suffix.lower() in _SHAPEFILE_SUFFIXES:
        files = {each.name: partial(_read_file, each) for each in path.parent.iterdir()}
        name = f"{path.stem}.shp"
        if name.casefold() not in map(str.casefold, files):
            raise InputError(Message("files.missing", file=name))
        return [_shapefile(name, files)]
    if path.suffix.lower() != ".zip":
        return json_layers(path.name, path.read_bytes())
    with zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if "__MACOSX" not in name]
    files = {name: partial(_read_member, path, name) for name in names}
    return list(_layers_among(files))


def _layers_among(files: Files) -> Iterator[Layer]:
    """Shapefiles if there are any: JSON beside them repeats them, or only describes them."""
    shapefiles = [name for name in files if name.lower().endswith(".shp")]
    yield from (_shapefile(name, files) for name in shapefiles)
    for name, read in files.items():
        if not shapefiles and name.lower().endswith(_JSON_SUFFIXES):
            yield from json_layers(PurePosixPath(name).name, read())


def _shapefile(name: str, files: Files) -> Layer:
    any_case = {each.casefold(): read for each, read in files.items()}
    stem = name[: -len(".shp")].casefold()
    return shapefile_layer(PurePosixPath(name).name, lambda end: any_case.get(stem + end, bytes)())


def _read_file(path: Path) -> bytes:
    check_bytes(path.stat().st_size)
    return path.read_bytes()


def _read_member(path: Path, name: str) -> bytes:
    with zipfile.ZipFile(path) as archive, archive.open(name) as member:
        check_bytes(size := archive.getinfo(name).file_size)
        return member.read(size)


def _best_layer(
    layers: Sequence[Layer], places: Sequence[MapPlace], progress: Progress
) -> tuple[list[Attributes], list[Sequence[Ring]], Layer, list[Notice]]:
    """Of those with areas: the one that matches most places, and does so with the fewest shapes."""

    def misfit(layer: Layer) -> tuple[int, int]:
        matched = len(match_places(places, layer.records).pairs)
        return -matched, len(layer.records) * (1 if matched else -1)

    for layer in sorted(layers, key=misfit) if len(layers) > 1 else layers:
        outlines = _outlines(layer, progress)
        areas = [index for index, rings in enumerate(outlines) if rings]
        if not areas:
            continue
        notices = list(layer.notices)
        if others := [each.name for each in layers if each is not layer]:
            chosen = Message("boundaries.layer", name=layer.name, others=joined(others))
            notices.append(Notice(chosen))
        if left_out := len(outlines) - len(areas):
            notices.append(Notice(Message("boundaries.not_areas", count=left_out)))
        return [layer.records[i] for i in areas], [outlines[i] for i in areas], layer, notices
    raise InputError(Message("boundaries.no_areas"))


def _outlines(layer: Layer, progress: Progress) -> list[Sequence[Ring]]:
    outlines: list[Sequence[Ring]] = []
    points = 0
    for rings in layer.outlines():
        points += sum(map(len, rings))
        check_counts(len(layer.records), points)
        progress(0.6 * len(outlines) / len(layer.records))
        outlines.append(rings)
    return outlines
