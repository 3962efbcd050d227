"""What a map shows, whether in the window, a PDF, a picture or a workbook."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats
from galp_desktop.core.boundaries import Boundaries, MapPlace, Ring, dissolved, ring_area
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.i18n.language import tr
from galp_desktop.importers.boundaries.matching import Matching, match_places
from galp_desktop.importers.boundaries.names import whole_name
from galp_desktop.reports.kit.content import Column, Format, Table, Value
from galp_desktop.reports.kit.map_classes import Classes

_MOST_NAMED = 6


class Status(IntEnum):
    VALUE = 0
    IMPUTED = 1
    NO_DATA = 2

    @property
    def label(self) -> str:
        return ("", tr("Imputed"), tr("No data"))[self]


@dataclass(frozen=True, eq=False)
class Indicator:
    title: str
    unit: str
    """Heads the legend."""
    years: range
    values: Floats
    """By year and place. NaN is no data."""
    format: Format
    classes: Classes
    imputed: NDArray[np.bool_] | bool = False
    """By year and place, or by place alone."""

    @cached_property
    def statuses(self) -> NDArray[np.int_]:
        """The `Status` by year and place."""
        known = np.where(self.imputed, Status.IMPUTED, Status.VALUE)
        return np.where(np.isfinite(self.values), known, Status.NO_DATA)

    @cached_property
    def class_numbers(self) -> NDArray[np.intp]:
        """Of the values as they are shown: 89.96 reads 90.0, so it is not "under 90"."""
        decimals = len(format(0.0, self.format.python).partition(".")[2])
        shown = self.values if self.format is Format.NUMBER else self.values.round(decimals)
        return np.searchsorted(self.classes.breaks, shown, side="right")


@dataclass(frozen=True, eq=False)
class Patch:
    """All the land of one place, or a shape that belongs to none."""

    name: str
    place: int | None
    """Its index among the places."""
    rings: tuple[Ring, ...]
    shapes: tuple[int, ...]

    @cached_property
    def mainland(self) -> Ring:
        return max(self.rings, key=ring_area)

    @cached_property
    def size(self) -> float:
        return ring_area(self.mainland)


@dataclass(frozen=True, eq=False)
class Geography:
    """Places on their boundaries. It serves every indicator and year."""

    places: Sequence[MapPlace]
    boundaries: Boundaries

    @cached_property
    def matching(self) -> Matching:
        return match_places(self.places, self.boundaries.records, self.boundaries.pairings)

    @cached_property
    def unmatched(self) -> list[int]:
        """The indexes of the places that have no shape."""
        return [i for i, place in enumerate(self.places) if place.key not in self.matching.pairs]

    @cached_property
    def patches(self) -> list[Patch]:
        """The largest first, so that a city is painted over the district around it."""
        shapes, patches = self.boundaries.shapes, []
        for index, place in enumerate(self.places):
            if own := self.matching.pairs.get(place.key):
                rings = tuple(ring for each in own for ring in shapes[each].rings)
                rings = dissolved(rings) if len(own) > 1 else rings
                patches.append(Patch(place.name, index, rings, own))
        taken = {each for patch in patches for each in patch.shapes}
        for index, shape in enumerate(shapes):
            if index not in taken:
                patches.append(Patch(self.matching.labels[index], None, shape.rings, (index,)))
        return sorted(patches, key=lambda patch: -patch.size)

    @cached_property
    def extent(self) -> tuple[float, float]:
        points = np.concatenate([ring for patch in self.patches for ring in patch.rings])
        width, height = np.maximum(points.max(axis=0), 1)
        return float(width), float(height)


@dataclass(frozen=True, eq=False)
class Map:
    geography: Geography
    indicator: Indicator
    year: int
    caption: str = ""
    """What the figures rest on, such as the country and the scenario."""

    @property
    def title(self) -> str:
        return tr("{indicator}, {year}", indicator=self.indicator.title, year=self.year)

    @property
    def row(self) -> int:
        return self.indicator.years.index(self.year)

    def status(self, place: int | None) -> Status:
        return Status.NO_DATA if place is None else Status(self.indicator.statuses[self.row, place])

    def describe(self, patch: Patch) -> str:
        """Its name and its value."""
        name, figure = patch.name, Status.NO_DATA.label
        if patch.place is not None:
            name = self.geography.places[patch.place].full_name
            value = float(self.indicator.values[self.row, patch.place])
            figure = self.indicator.format.show(value) or figure
        if self.status(patch.place) is Status.IMPUTED:
            return tr("{place}: {figure} (imputed)", place=name, figure=figure)
        return tr("{place}: {figure}", place=name, figure=figure)

    @property
    def notices(self) -> list[Notice]:
        """They are the same in every year."""
        geography = self.geography
        notices = [*geography.boundaries.notices, *geography.matching.notices]
        lost = (at for at in geography.unmatched if np.isfinite(self.indicator.values[:, at]).any())
        if names := [geography.places[index].name for index in lost]:
            more = [f"+{len(names) - _MOST_NAMED}"] if len(names) > _MOST_NAMED else []
            some = joined([*names[:_MOST_NAMED], *more], "; ")
            message = Message("maps.not_drawn", count=len(names), names=some)
            notices.insert(0, Notice(message, warning=True))
        return notices

    @property
    def note(self) -> str:
        """Stands under every map. A picture travels alone, so it carries its warnings."""
        source = tr("Boundaries: {source}.", source=self.geography.boundaries.source.name)
        position = tr(
            "The boundaries and names on this map imply no position on the legal status of any "
            "country, territory or area, or on its borders."
        )
        warnings = (notice.text for notice in self.notices if notice.warning)
        return " ".join(filter(None, (self.caption, source, position, *warnings)))


def figures_table(maps: Sequence[Map]) -> Table:
    """The figures behind maps of the same places, with a column for each map."""
    geography = maps[0].geography
    columns = [Column(tr("Place")), *(Column(each.title, each.indicator.format) for each in maps)]
    off_map = set(geography.unmatched)
    rows: list[list[Value]] = []
    by_name = sorted(enumerate(geography.places), key=lambda each: whole_name(each[1].full_name))
    for index, place in by_name:
        statuses = {each.status(index) for each in maps}
        remarks = [Status.IMPUTED.label] if Status.IMPUTED in statuses else []
        remarks += [Status.NO_DATA.label] if statuses == {Status.NO_DATA} else []
        remarks += [tr("Not on the map")] if index in off_map else []
        values = (float(each.indicator.values[each.row, index]) for each in maps)
        rows.append([place.full_name, *values, ", ".join(remarks)])
    return Table("", [*columns, Column(tr("Remarks"))], rows)
