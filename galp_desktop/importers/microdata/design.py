"""Where the records were drawn: their strata, their clusters and their areas."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.sampling import OUTSIDE, Indices
from galp_desktop.core.messages import Message
from galp_desktop.importers.microdata.cells import Key, combine
from galp_desktop.importers.microdata.recipe import Recipe
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import Survey
from galp_desktop.importers.microdata.variables import Column, in_order, number_in
from galp_desktop.tables.labels import fold
from galp_desktop.tables.vocabulary import means

MOST_AREAS = 2_000
_LEAST_RECORDS_AN_AREA = 10  # on average; below that the table would be the records themselves
_RESIDENCES = {"urban": "Urban", "urbain": "Urban", "urbano": "Urban", "urbana": "Urban"}
_RESIDENCES |= {"rural": "Rural"}


@dataclass(frozen=True, eq=False)
class Design:
    units_key: Key
    """Each record's unit: its cluster, or without clusters its stratum."""
    stratum_of: Indices
    """For each unit."""
    has_clusters: bool
    sizes: Indices
    """The number of clusters in each stratum, or of persons."""
    areas_key: Key
    area_of: Indices
    """For each value of `areas_key`, its place in `areas`, or OUTSIDE."""
    areas: tuple[str, ...]
    without_area: int
    """A number of records."""


def key_of(column: Column | None) -> Key:
    return (column.places, len(column.codes)) if column else (None, 1)


def design_of(survey: Survey, recipe: Recipe) -> Design:
    length = sum(survey.lengths)
    strata, clusters = (survey.column(recipe, role) for role in (Role.STRATUM, Role.CLUSTER))
    # Clusters are often numbered afresh in each stratum.
    units, (stratum_of, _) = combine([key_of(strata), key_of(clusters)], length)
    sizes = np.bincount(stratum_of, None if clusters else np.bincount(units)).astype(np.int64)
    units_key = _compact(units, len(stratum_of))
    return Design(units_key, stratum_of, bool(clusters), sizes, *_areas(survey, recipe, length))


def _compact(numbers: Indices, count: int) -> Key:
    return numbers.astype(np.min_scalar_type(count)), count


def _areas(
    survey: Survey, recipe: Recipe, length: int
) -> tuple[Key, Indices, tuple[str, ...], int]:
    found = (survey.column(recipe, role) for role in (Role.AREA, Role.SUBAREA))
    columns = list(dict.fromkeys(filter(None, found)))
    if not columns:
        return (None, 1), np.array([OUTSIDE]), (), 0
    numbers, values = combine(list(map(key_of, columns)), length)
    count = len(values[0])
    if count > min(MOST_AREAS, length / _LEAST_RECORDS_AN_AREA):
        raise survey.error(Message("survey.too_many_areas", count=count))
    codes = [
        [each.codes[at] for at in places] for each, places in zip(columns, values, strict=True)
    ]
    names = list(map(_names, columns))
    area_of = np.full(count, OUTSIDE)
    areas: list[str] = []
    for at in sorted(range(count), key=lambda at: [in_order(each[at]) for each in codes]):
        parts = [named.get(each[at], "") for named, each in zip(names, codes, strict=True)]
        if all(parts):
            area_of[at] = len(areas)
            areas.append(", ".join(parts))
    without_area = int(np.bincount(numbers)[area_of == OUTSIDE].sum())
    return _compact(numbers, count), area_of, tuple(areas), without_area


def _names(column: Column) -> dict[str, str]:
    """A distinct name for each code that is an area."""
    variable, names = column.variable, {}
    for code in column.codes:
        words = variable.words_for(code)
        if variable.is_missing(code) or means(fold(words), "<not_stated>"):
            continue
        is_bare = number_in(words) is not None
        names[code] = f"{variable.name} {words}" if is_bare else _RESIDENCES.get(fold(words), words)
    times = Counter(map(fold, names.values()))
    return {code: f"{n} ({code})" if times[fold(n)] > 1 else n for code, n in names.items()}
