"""A file of rates as values by years, sex, ages and level, before they have a meaning."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from galp_desktop.core.ages import TOP_AGE, AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.education.figures import (
    Figure,
    Numbers,
    ages_of,
    given_twice,
    overlapping,
    sex_reader,
    years_of,
)
from galp_desktop.importers.education.headings import Role
from galp_desktop.importers.education.layout import Layout, find_layouts
from galp_desktop.importers.education.level_words import is_children, is_total
from galp_desktop.importers.education.levels import match_level
from galp_desktop.importers.education.picking import Picker
from galp_desktop.models.education.table import EducationTable
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.formats.grid import Book


@dataclass(frozen=True)
class Entry:
    years: range | None
    sex: Sex
    ages: AgeGroup | None
    level: str
    """Empty for all levels together."""
    value: float
    figure: Figure


@dataclass(frozen=True)
class Schedule:
    place: Place
    words: str
    """The titles and headings, folded."""
    entries: Sequence[Entry]
    notices: list[Notice]

    @property
    def by_age(self) -> bool:
        return any(entry.ages for entry in self.entries)

    @property
    def by_level(self) -> bool:
        return any(entry.level for entry in self.entries)

    def tell(self, text: Message, *, warning: bool = False) -> None:
        self.notices.append(Notice(text.at(self.place), warning))

    def scaled(self, factor: float) -> "Schedule":
        return self.of(replace(each, value=round(each.value * factor, 9)) for each in self.entries)

    def of(self, entries: Iterable[Entry]) -> "Schedule":
        return replace(self, entries=list(entries))


def rate_layouts(book: Book) -> list[Layout]:
    layouts = find_layouts(book)
    if not layouts:
        fault = Message("rates_file.no_table")
        raise InputError(fault.at(Place(book.name)))
    return layouts


def read_schedule(
    book: Book,
    layouts: Sequence[Layout],
    table: EducationTable,
    select: Sequence[str],
    *,
    whole: bool,
) -> Schedule:
    """The file's figures for the country and the levels of `table`. `whole` is for counts."""
    picker = Picker(layouts, select)
    picker.country(table.country)
    picker.area()
    figures, notices = picker.figures, [*book.notices, *picker.notices]
    layout = figures[0].layout
    numbers, sex_of = Numbers(figures, notices, whole=whole), sex_reader(figures)
    entries: dict[object, Entry] = {}
    for figure in figures:
        ages, value = ages_of(figure, notices), numbers.read(figure)
        if ages is AgeWord.UNKNOWN or is_children(figure.text(Role.LEVEL)):
            continue
        if value is None:
            text = Message("rates_file.no_figure")
            notices.append(Notice(text.at(figure.place), warning=True))
            continue
        years = years_of(figure) if figure.has(Role.YEAR) else None
        key = years, sex_of(figure), None if ages is AgeWord.ALL else ages, _level(figure, table)
        if key in entries:
            raise given_twice(figure, entries[key].figure)
        entries[key] = Entry(*key, value, figure)
    if not entries:
        raise InputError(layout.unfilled)
    return Schedule(layout.place, layout.words, _without_totals(list(entries.values())), notices)


def _level(figure: Figure, table: EducationTable) -> str:
    text = figure.text(Role.LEVEL)
    if not text or is_total(text):
        return ""
    if level := match_level(text, table.levels):
        return level.name
    fault = Message(
        "rates_file.unknown_level", text=text, levels="; ".join(each.name for each in table.levels)
    )
    raise InputError(fault.at(figure.place_of(Role.LEVEL)))


def _without_totals(entries: Sequence[Entry]) -> list[Entry]:
    """Where a file gives the ages or both sexes apart, their totals add nothing."""
    if {Sex.MALE, Sex.FEMALE} <= {entry.sex for entry in entries}:
        entries = [entry for entry in entries if entry.sex is not Sex.BOTH]
    return [entry for entry in entries if entry.ages] or list(entries)


def in_groups(schedule: Schedule, starts: Sequence[int], *, add: bool = False) -> Schedule:
    """The entries for the groups that begin at `starts`: the mean of their ages, or the sum."""
    if not schedule.by_age:
        return schedule
    step_after = TOP_AGE + 1 if starts[-1] == TOP_AGE else starts[-1] + 5
    groups = [range(*ends) for ends in pairwise([*starts, step_after])]
    grouped = []
    for by_age in _by_single_age(schedule, add):
        for group in groups:
            held = [by_age[age] for age in group if age in by_age]
            if held:
                value = sum(each.value for each in held) / (1 if add else len(group))
                ages = AgeGroup(group[0], group[-1])
                grouped.append(replace(held[0], ages=ages, value=round(value, 9)))
            if held and len(held) < len(group) and not add and group[0] not in (10, 50):
                fault = Message("rates_file.ages_missing", ages=ages)
                raise InputError(fault.at(held[0].figure.place_of(Role.AGE)))
        outside = [e for age, e in by_age.items() if e.value and not starts[0] <= age < step_after]
        if outside:
            ages = AgeGroup(starts[0], step_after - 1)
            fault = Message("rates_file.ages_outside", ages=ages)
            raise InputError(fault.at(outside[0].figure.place_of(Role.AGE)))
    return schedule.of(grouped)


def _by_single_age(schedule: Schedule, add: bool) -> Iterable[dict[int, Entry]]:
    """Each series of entries that differ only in age, spread over single ages."""
    labels = {entry.ages for entry in schedule.entries if entry.ages}
    bare = {ages.first for ages in labels if ages.width == 1 and not ages.is_open}
    # 15, 20, 25 ... are the first ages of groups, and so are a life table's 0, 1, 5 ...
    are_starts = len(bare) > 1 and all(age % 5 == 0 or age == 1 for age in bare)
    series: dict[object, dict[int, Entry]] = defaultdict(dict)
    for entry in schedule.entries:
        assert entry.ages
        first = min(entry.ages.first, TOP_AGE)
        ages = range(first, entry.ages.stop)
        if are_starts and first in bare and not (first == 0 and 1 in bare):
            ages = range(first, min(first // 5 * 5 + 5, TOP_AGE + 1))
        by_age = series[entry.years, entry.sex, entry.level]
        if other := next((by_age[age] for age in ages if age in by_age), None):
            raise overlapping(entry.figure.place_of(Role.AGE), entry.ages, other.ages)
        by_age |= dict.fromkeys(ages, replace(entry, value=entry.value / (len(ages) if add else 1)))
    return series.values()


def bridged(schedule: Schedule) -> Schedule:
    """Fill in the years between two single years of a series."""
    series: dict[object, list[Entry]] = defaultdict(list)
    for entry in schedule.entries:
        series[entry.sex, entry.ages, entry.level].append(entry)
    between = []
    for entries in series.values():
        dated = sorted(((e.years, e) for e in entries if e.years), key=lambda pair: pair[0].start)
        for (earlier, one), (later, other) in pairwise(dated):
            if later.start < earlier.stop:
                raise given_twice(other.figure, one.figure)
            if len(earlier) == len(later) == 1 and later.start > earlier.stop:
                between += _line(one, range(earlier.stop, later.start), other)
    if between:
        schedule.tell(Message("rates_file.years_filled"))
    return schedule.of([*schedule.entries, *between])


def _line(one: Entry, gap: range, other: Entry) -> list[Entry]:
    slope = (other.value - one.value) / (len(gap) + 1)
    return [
        replace(one, years=range(year, year + 1), value=round(one.value + slope * step, 9))
        for step, year in enumerate(gap, start=1)
    ]
