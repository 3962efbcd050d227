"""A file of rates as values by years, sex, ages and level, before they have a meaning."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from galp_desktop.core.ages import TOP_AGE, AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place
from galp_desktop.importers.education.levels import match_level
from galp_desktop.importers.education.subject import (
    RATES,
    ask_for_scenario,
    is_aside,
    visible_sections,
)
from galp_desktop.models.education.table import EducationTable
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.corrections import Choice
from galp_desktop.tables.facts import Age, Status
from galp_desktop.tables.figures import Figures, given_twice, read_all
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.layout import series as layout
from galp_desktop.tables.layout.series import Section, Series, label_notices
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.select import Tables, picking
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.levels import is_children, is_level_name, is_total
from galp_desktop.tables.vocabulary.tags import Dimension


@dataclass(frozen=True)
class Entry:
    years: range | None
    sex: Sex
    ages: AgeGroup | None
    level: str
    """Empty for all levels together."""
    value: float
    cell: layout.Entry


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

    def mentions(self, concept: str) -> bool:
        return mentions(self.words, concept)

    def tell(self, text: Message, *, warning: bool = False) -> None:
        self.notices.append(Notice(text.at(self.place), warning))

    def scaled(self, factor: float) -> "Schedule":
        return self.of(replace(each, value=round(each.value * factor, 9)) for each in self.entries)

    def of(self, entries: Iterable[Entry]) -> "Schedule":
        return replace(self, entries=list(entries))


def rate_tables(book: Book) -> Tables:
    sections = visible_sections(book, RATES)
    wanted = [each for each in sections if each.series and _is_labelled(each)]
    if not wanted:
        raise TableError(Place(book.name), Message("rates_file.no_table"))
    return Tables(book, wanted, wanted)


def _is_labelled(section: Section) -> bool:
    series = section.series[0]
    is_aged = any(isinstance(entry.age, AgeGroup) for entry in series.entries)
    meaning = series.meaning
    return bool(section.block.header and (is_aged or meaning.year or meaning.sex or section.labels))


def read_schedule(
    tables: Tables, table: EducationTable, select: Sequence[str], *, whole: bool
) -> Schedule:
    """The file's figures for the country and the levels of `table`. `whole` is for counts."""
    choice = Choice(table.country, select=tuple(select))
    found = tables.matching(choice)
    ask_for_scenario(found)
    best = picking.preferred([each for each in found if not each.addends])
    years = [c for c in found if (c.area, c.key.version) == (best.area, best.key.version)]
    years = [each for each in years if each.sheets == best.sheets]
    section, notices = best.sections[0], list(tables.book.notices)
    notices += picking.on_others(best, [each for each in found if each not in years[1:]])
    if best.country not in (None, table.country):
        tables.identifier.country(best, choice, notices)
    if fault := section.odd_label():
        raise fault
    series = _of_one_measure([series for each in years for series in each.series])
    notices += label_notices(series)
    entries: dict[object, Entry] = {}
    for figures, numbers in read_all(series, notices, are_whole=whole):
        for entry in _entries(figures, numbers, table, notices):
            key = entry.years, entry.sex, entry.ages, entry.level
            if key in entries:
                raise given_twice(entry.cell.place, entries[key].cell.place)
            entries[key] = entry
    if not entries:
        raise TableError(section.header_place, Message("figures.none_below_header"))
    in_order = sorted(entries.values(), key=lambda entry: (entry.cell.row, entry.cell.column))
    return Schedule(section.place(), section.words, _without_totals(in_order), notices)


def _of_one_measure(series: list[Series]) -> list[Series]:
    """Beside "tfr", "tfr_low" is no level. Nor is the one heading of all the figures."""
    section = series[0].section
    if any(each.dimension is Dimension.LEVEL for each in section.labels):
        first = series[0].entries[0].column
        is_wide = len({(each.meaning.sex, each.meaning.year) for each in series}) > 1
        return [s for s in series if is_wide or s.entries[0].column == first]
    if any(is_level_name(each.meaning.level or "") for each in series):
        return [each for each in series if not is_aside(each)]
    plain = [each for each in series if not each.meaning.level]
    if not plain and len({each.meaning.level for each in series}) == 1:
        return [each.meaning_instead(each.meaning._replace(level=None)) for each in series]
    return plain or series


def _entries(
    figures: Figures, numbers: dict[Age, float], table: EducationTable, notices: list[Notice]
) -> Iterator[Entry]:
    meaning = figures.series.meaning
    years = range(meaning.year, meaning.until) if meaning.year and meaning.until else None
    if is_children(meaning.level or "") or meaning.status is Status.UNKNOWN:
        return
    level = _level(meaning.level or "", table, figures.series.entries[0].level_place)
    for age, cell in figures.entries.items():
        if age in numbers and age is not AgeWord.UNKNOWN:
            ages = age if isinstance(age, AgeGroup) else None
            yield Entry(years, meaning.sex or Sex.BOTH, ages, level, numbers[age], cell)
        elif age is not AgeWord.UNKNOWN:
            notices.append(Notice(Message("rates_file.no_figure").at(cell.place), warning=True))


def _level(text: str, table: EducationTable, place: Place) -> str:
    if not text or is_total(text):
        return ""
    if level := match_level(text, table.levels):
        return level.name
    levels = joined((each.name for each in table.levels), "; ")
    raise TableError(place, Message("rates_file.unknown_level", text=text, levels=levels))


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
                raise InputError(fault.at(held[0].cell.age_place))
        outside = [e for age, e in by_age.items() if e.value and not starts[0] <= age < step_after]
        if outside:
            ages = AgeGroup(starts[0], step_after - 1)
            fault = Message("rates_file.ages_outside", ages=ages)
            raise InputError(fault.at(outside[0].cell.age_place))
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
            fault = Message("age_groups.overlap", ages=entry.ages, other=other.ages)
            raise TableError(entry.cell.age_place, fault)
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
                raise given_twice(other.cell.place, one.cell.place)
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
