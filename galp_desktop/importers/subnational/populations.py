"""Population files for a study of areas: the country's, one area's, or many areas' in one file."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from galp_desktop.analysis.areas.hierarchy import RESIDENCES, Area
from galp_desktop.core.messages import InputError, about
from galp_desktop.core.places import Place
from galp_desktop.core.population import Population
from galp_desktop.files import reading
from galp_desktop.importers.areas import name_key
from galp_desktop.importers.population.collection import read_collection
from galp_desktop.importers.population.layout import Layout, recognise
from galp_desktop.importers.population.records import Figures
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.streamed import Sheet, Wanted, read_sheets

_AREA_HEADINGS = {"area", "residence"}
_EVERYONE = {"", "total", "all"}
_ON_POPULATION = re.compile(r"\b(?:pop\w*|poblacion|proj\w*|proyec\w*|\d{4})\b")


@dataclass(frozen=True, eq=False)
class SortedFiles:
    national: Sequence[Path]
    """The files that are the country's."""
    own: Mapping[str, Population]
    """By the area's name as the file has it. The country's rows may be under "" or its name."""


def read_area_populations(
    country: str, files: Sequence[Path], named: Mapping[str, Path], areas: Sequence[Area]
) -> SortedFiles:
    """A file is an area's if it is `named` for one, or names areas in a column or its own name."""
    known = {name_key(name) for area in areas for name in (*area.path, area.name) if name}
    known |= set(map(name_key, RESIDENCES))
    own: dict[str, Population] = {}
    national, named = [], dict(named)
    for path in files:
        stem = " ".join(_ON_POPULATION.sub("", name_key(path.stem)).split())
        if labels := dict(_labels_by_sheet(path, known)):
            own |= _by_label(path, country, labels)
        elif stem in known:
            named[stem] = path
        else:
            national.append(path)
    own |= {name: read_collection([path]).population(country) for name, path in named.items()}
    return SortedFiles(national, own)


def _labels_by_sheet(path: Path, known: set[str]) -> Iterator[tuple[Place, dict[int, str]]]:
    with reading(path), closing(read_sheets(path, lambda _done: None)) as sheets:
        for sheet in sheets:
            layout = recognise(sheet.place, sheet.head)
            if isinstance(layout, Layout) and layout.is_un:
                return
            if isinstance(layout, Layout) and (labels := _labels(sheet, layout, known)):
                yield sheet.place, labels


def _labels(sheet: Sheet, layout: Layout, known: set[str]) -> dict[int, str]:
    """Each row's area, from the columns that name any."""
    used = {*layout.labels.values(), *(column.index for column in layout.columns)}
    spare = [column for column in range(layout.width) if column not in used]
    if not spare:
        return {}
    wanted = Wanted(layout.header_row + 1, layout.width, spare, ())
    cells: dict[int, dict[int, str]] = defaultdict(dict)
    for part in sheet.parts(wanted):
        for column in spare:
            given = part[column].dropna()
            cells[column].update(zip(given.index, map(cell_text, given), strict=True))
    labels: dict[int, str] = defaultdict(str)
    for column, texts in cells.items():
        keys = {text: name_key(text) for text in set(texts.values())}
        is_headed = name_key(cell_text(sheet.head[layout.header_row][column])) in _AREA_HEADINGS
        if is_headed or any(key in known and not key.isdecimal() for key in keys.values()):
            for row, text in texts.items():
                if keys[text] not in _EVERYONE:
                    labels[row] = f"{labels[row]}, {text}" if labels[row] else text
    return labels


def _by_label(
    path: Path, country: str, labels: Mapping[Place, Mapping[int, str]]
) -> dict[str, Population]:
    collection = read_collection([path])
    of_origin = [labels.get(place, {}) for place in collection.origins]
    by_label: dict[str, dict[int, list[Figures]]] = defaultdict(dict)
    for m49, parts in collection.figures.items():
        figures, rows = np.concatenate(parts), defaultdict(list)
        for at, (origin, row) in enumerate(figures[["origin", "row"]].tolist()):
            rows[of_origin[origin].get(row, "")].append(at)
        for label, own in rows.items():
            by_label[label][m49] = [figures[own]]
    populations = {}
    for label, held in by_label.items():
        try:
            populations[label] = replace(collection, figures=held).population(country)
        except InputError as error:
            raise InputError(about(label, error.message) if label else error.message) from error
    return populations
