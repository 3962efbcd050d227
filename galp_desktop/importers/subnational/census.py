"""One year's tables of a country and its areas, put together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from galp_desktop.analysis.areas.census import Census
from galp_desktop.analysis.areas.hierarchy import some
from galp_desktop.core.ages import ENTRY_AGE
from galp_desktop.core.messages import InputError, Labelled, Message, Notice
from galp_desktop.core.population import Population
from galp_desktop.importers.subnational.branches import EVERYONE, AreaTable, Branch, grow
from galp_desktop.importers.subnational.completion import complete
from galp_desktop.importers.subnational.counts import BY_SEX, Frame, at_rates_of
from galp_desktop.importers.subnational.nesting import nest
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.grouping import five_year_runs
from galp_desktop.models.literacy.table import LiteracyTable

WHOLE_FROM = 0.9
"""Of the population's adults. Few censuses count fewer, so areas that have are only a part."""
_SURELY_WHOLE = 0.97
_MOST_WEIGHT = 3  # of a sample whose weights have been scaled to its size


class AreaCoverage(Labelled):
    """What the areas make up, where no national table of counts shows it."""

    WHOLE = "whole"
    PART = "part"


@dataclass(frozen=True, eq=False)
class Assembled:
    census: Census
    national: LiteracyTable
    """As it was given, or else the sum of the areas."""
    notices: tuple[Notice, ...]


def assemble(
    tables: Sequence[AreaTable],
    national: LiteracyTable | None,
    nation: Population,
    coverage: AreaCoverage | None = None,
    *,
    is_same_count: bool = True,
) -> Assembled:
    """`tables` have counts, and `national` may have rates alone.

    Without `is_same_count`, the national counts are of another source than the areas'.
    """
    first, notices = tables[0].table, [*_on_tables(tables)]
    if national and national.source != first.source:
        is_same_count &= coverage is not AreaCoverage.WHOLE and not _is_sample(tables)
    if national and national.has_counts and is_same_count:
        tables = [AreaTable.of(national), *tables]
    frame = Frame.common_to([each.table for each in tables])
    if national and national.sexes != frame.sexes:
        national = _in_sexes(national, frame, notices)
    notices += _on_frame(frame, tables)
    persons = frame.persons_in(nation, min(max(first.year, nation.years[0]), nation.years[-1]))
    root = grow(tables, frame.counts_of([each.table for each in tables]), notices)
    if not root.children and root.counts.keys() <= {EVERYONE}:
        raise InputError(Message("area_tables.nobody").at(first.source.place))
    nest(root, persons.sum(), notices)

    is_partial = False
    if root.stated is None:
        share = frame.adults(root.total) / frame.adults(persons)
        if _covers_all(share, coverage, _is_sample(tables)):
            notices.append(_on_whole(share, nation, bool(coverage), national is not None))
        else:
            _extend(root, frame, national, nation, first.year)
            is_partial = national is None
            notices += _on_part(share, nation, is_partial)
    hierarchy, counts = complete(root, notices)
    census = Census(first.year, hierarchy, frame.sexes, frame.groups, counts, is_partial)
    summed = LiteracyTable(
        first.country, first.year, frame.rows_of(counts[0]), "", first.source, measure=first.measure
    )
    return Assembled(census, national or summed, tuple(notices))


def _covers_all(share: float, said: AreaCoverage | None, is_sample: bool) -> bool:
    if said:
        return said is AreaCoverage.WHOLE or share >= 1
    return share >= WHOLE_FROM or is_sample


def _is_sample(tables: Sequence[AreaTable]) -> bool:
    """Whether the counts are about as many as the people who were asked."""
    rows = [row for each in tables for rows in each.table.rows.values() for row in rows]
    asked = sum(row.sample_size or 0 for row in rows)
    return sum(row.total or 0 for row in rows) < _MOST_WEIGHT * asked


def _extend(
    root: Branch, frame: Frame, national: LiteracyTable | None, nation: Population, year: int
) -> None:
    """Give the country the population's people, with the national rates or else the areas'."""
    persons, covered = frame.persons_in(nation, year), root.total
    root.counts.clear()
    if national is None:
        rest = np.maximum(persons - covered.sum(axis=-1), 0)
        root.counts[EVERYONE] = covered + at_rates_of(rest, covered)
        return
    profiles = initialize(national, nation).profiles
    literates = []
    for sex in frame.sexes:
        known = profiles[sex].adjusted
        by_age = np.nan_to_num(known, nan=known[ENTRY_AGE]) * nation.in_year(sex, year)
        literates.append([by_age[group.within()].sum() for group in frame.groups])
    root.counts[EVERYONE] = np.stack([literates, persons - literates, 0 * persons], axis=-1)


def _in_sexes(national: LiteracyTable, frame: Frame, notices: list[Notice]) -> LiteracyTable | None:
    """The national table in the sexes of the areas' tables, if it can be had in those."""
    if set(frame.sexes) <= national.rows.keys():
        return replace(national, rows={sex: national.rows[sex] for sex in frame.sexes})
    if national.has_counts and national.sexes == BY_SEX and len(frame.sexes) == 1:
        own = Frame(frame.sexes, Frame.common_to([national]).groups)
        return replace(national, rows=own.rows_of(own.counts_of([national])[0]))
    message = Message("area_tables.national_sexes")
    notices.append(Notice(message.at(national.source.place), warning=True))
    return None


def _on_tables(tables: Sequence[AreaTable]) -> Iterator[Notice]:
    """Each kind of the readers' notices once, since a thousand tables may have it."""
    by_kind: dict[tuple[str, bool], dict[str, Notice]] = defaultdict(dict)
    for each in tables:
        for notice in each.table.notices:
            by_kind[notice.message.kind, notice.warning].setdefault(each.area.name, notice)
    for (_, warning), told in by_kind.items():
        name, first = next(iter(told.items()))
        if len(set(told.values())) == 1 and len(told) == len(tables):
            yield first
        elif len(told) == 1:
            yield first.about(name)
        else:
            others = some(list(told)[1:]) if warning else len(told) - 1
            message = Message("area_tables.likewise", name=name, text=first, others=others)
            yield Notice(message, warning)


def _on_frame(frame: Frame, tables: Sequence[AreaTable]) -> Iterator[Notice]:
    if any(each.table.sexes != frame.sexes for each in tables):
        yield Notice(Message("area_tables.sexes_together"), warning=True)
    one_a_source = {each.table.source: each.table for each in reversed(tables)}.values()
    finest = max(
        sum(ENTRY_AGE <= ages.first < 65 for ages, _ in five_year_runs(table.rows[table.sexes[0]]))
        for table in one_a_source
    )
    if sum(ENTRY_AGE <= ages.first < 65 for ages in frame.groups) < finest:
        groups = ", ".join(map(str, frame.groups))
        yield Notice(Message("area_tables.wider_groups", groups=groups), warning=True)


def _on_whole(share: float, nation: Population, was_said: bool, has_national: bool) -> Notice:
    if has_national:
        message = Message("area_tables.whole", share=share, source=nation.name)
    else:
        message = Message("area_tables.summed", share=share, source=nation.name)
    return Notice(message, warning=not was_said and not _SURELY_WHOLE <= share <= 1.1)


def _on_part(share: float, nation: Population, is_imputed: bool) -> Iterator[Notice]:
    yield Notice(Message("area_tables.part", share=share, source=nation.name), warning=True)
    if is_imputed:
        yield Notice(Message("area_tables.imputed"), warning=True)
