"""Workbooks that print estimates for every year, and beside them the rates that were observed.

UNESCO's country workbooks of 2002 are the model. Only the observed columns are read.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from galp_desktop.core.ages import ADULTS, AgeGroup
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.age_chain import holds, stop_of
from galp_desktop.tables.facts import SIDES, Unit
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Entry, Section, Series
from galp_desktop.tables.numbers import is_number, parse_number
from galp_desktop.tables.questions import listed
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.tags import describe

_WIDEST_GAP = 15  # years without a figure that may still belong to the group before them
_LEAST_GROUPS = 3
_LAST_IN_DOUBT = 60  # a census does not stop so young, so its last row may stand for all the older
_SAMPLE = 600
_LONGEST_RUN = 30  # years in a row; no register or survey has observed literacy by age so long


def observations_among(sections: Sequence[Section]) -> list[Section]:
    """The observed rates of the sections that also have estimated ones."""
    found = []
    for section in sections:
        rates = [s for s in section.series if s.meaning.is_rate and s.meaning.status in SIDES]
        seen = [s for s in rates if mentions(fold(s.meaning.level or ""), "<observed>")]
        if seen and (len(seen) < len(rates) or _names_unesco(section)):
            numbers = (parse_number(entry.cell) for each in rates for entry in each.entries)
            is_percent = any(isinstance(number, float) and number > 1 for number in numbers)
            unit = Unit.PERCENT if is_percent else Unit.RATE
            found.append(replace(section, series=[_observed(each, unit) for each in seen]))
    return [replace(each, series=[s for s in each.series if s.entries]) for each in found]


def _observed(series: Series, unit: Unit) -> Series:
    """The rows are five-year groups. A wider group's rate stands in the first of its rows."""
    filled = {e.age: e for e in series.entries if isinstance(e.age, AgeGroup) and is_number(e.cell)}
    finest = [age for age in filled if not any(a != age and holds(age, a) for a in filled)]
    finest.sort(key=lambda age: age.first)
    entries: dict[AgeGroup, Entry] = dict(filled)
    for age, following in pairwise(finest if len(finest) >= _LEAST_GROUPS else []):
        if 0 < following.first - stop_of(age) <= _WIDEST_GAP:
            wider = AgeGroup(age.first, following.first - 1)
            entries[wider] = entries.pop(age)._replace(age=wider)
    # After a ten-year group, so is the last, unless the rows end with it.
    if len(finest) >= _LEAST_GROUPS and finest[-1].first - finest[-2].first >= 10:
        last, wider = finest[-1], AgeGroup(finest[-1].first, finest[-1].first + 9)
        if any(isinstance(e.age, AgeGroup) and e.age.last == wider.last for e in series.entries):
            entries[wider] = entries.pop(last)._replace(age=wider)
    in_order = sorted(entries.values(), key=lambda entry: entry.row)
    return series.of_entries(in_order).meaning_instead(
        series.meaning._replace(level=None, unit=unit)
    )


def latest(found: Sequence[Candidate]) -> tuple[Candidate, list[Notice]]:
    """The latest year with figures by age. Some years have only a rate for all adults."""

    def merit(candidate: Candidate) -> tuple[bool, int]:
        ages = {entry.age for entry in candidate.series[0].entries} - {ADULTS}
        return len(ages) >= _LEAST_GROUPS, candidate.year or 0

    best = max(found, key=merit)
    others = listed(each.year for each in found if each is not best)
    return best, [Notice(Message("observed.latest", year=best.year, years=others))]


def notices_on(table: LiteracyTable) -> list[Notice]:
    notices = [Notice(Message("observed.read"))]
    groups = [row.ages for row in table.rows[table.sexes[0]] if row.ages]
    if wide := [ages for ages in groups[1:] if not ages.is_open and ages.width > 5]:
        notices.append(Notice(Message("observed.wider_groups", ages=joined(wide))))
    if len(groups) > 1 and not groups[-1].is_open and groups[-1].stop <= _LAST_IN_DOUBT:
        said = Message("observed.last_in_doubt", ages=groups[-1], age=groups[-1].first)
        notices.append(Notice(said, warning=True))
    return notices


def _names_unesco(section: Section) -> bool:
    return mentions(section.words, "<unesco_estimates>")


def are_unesco_estimates(sections: Sequence[Section]) -> bool:
    """By the title, or by a column for observed rates that has been left empty."""
    return any(_names_unesco(each) or _has_unused_observed_column(each) for each in sections)


def _has_unused_observed_column(section: Section) -> bool:
    block = section.block
    heads = (cell for row in block.header for cell in section.grid.rows[row])
    has_column = any(mentions(fold(c), "<observed>") and describe(c).on_literacy for c in heads)
    levels = (fold(series.meaning.level or "") for series in section.series)
    return has_column and not any(mentions(level, "<observed>") for level in levels)


def are_yearly_estimates(section: Section) -> bool:
    """Year after year under the title "Estimates", or for longer than anyone has observed."""
    years = {series.meaning.year or 0 for series in section.series[:_SAMPLE]}
    run = sum(year + 1 in years for year in years)
    return run >= _LONGEST_RUN or (run > 0 and mentions(section.words, "<estimates>"))
