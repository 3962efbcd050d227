"""Which of a table's figures are persons, which percentages and which proportions."""

from dataclasses import dataclass

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.tables.corrections import TOLD
from galp_desktop.tables.facts import SIDES, Status, Unit
from galp_desktop.tables.figures import Figures
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Series
from galp_desktop.tables.numbers import parse_number
from galp_desktop.tables.vocabulary import mentions


@dataclass(eq=False)
class Measure(Figures):
    """Figures of one status, in one unit."""

    status: Status
    unit: Unit | None
    is_assumed: bool = False
    """No label says whether it is a rate of literacy or of illiteracy."""

    @property
    def is_rate(self) -> bool:
        return self.unit is not None and self.unit.is_rate


def read_measure(
    series: Series, status: Status | None, mark: str | None, notices: list[Notice]
) -> Measure:
    """`mark` is the decimal mark that the table as a whole shows."""
    title = series.section.title.implied
    figures = Measure(series, status or Status.TOTAL, series.meaning.unit)
    if figures.has_percent_signs:
        figures.unit = Unit.PERCENT
    if status is None and figures.is_rate and not _is_total_of_shares(series):
        figures.is_assumed = True
        figures.status = Status.ILLITERATE if title.status is Status.ILLITERATE else Status.LITERATE
    may_be_rate = not figures.unit and figures.status in SIDES and title.is_rate and not mark
    figures.read(mark, notices, has_decimals=figures.is_rate or may_be_rate)
    return figures


def _is_total_of_shares(series: Series) -> bool:
    numbers = {n for entry in series.entries if isinstance(n := parse_number(entry.cell), float)}
    is_whole = all(abs(number - 100) < 0.25 or number in (0, 1) for number in numbers)
    return is_whole and series.section.names_statuses


def settle_units(figures: list[Measure], notices: list[Notice]) -> None:
    """Decide which figures of one sex are persons, which percentages and which proportions."""
    if len(figures) == 1 and _is_bare_rate(only := figures[0]):
        only.status, only.unit, only.is_assumed = Status.LITERATE, Unit.RATE, True
    with_rates = {each.status for each in figures if each.is_rate and not each.is_assumed}
    for alike in _sets(figures):
        _spot_shares(alike)
        for each in alike:
            title_unit = each.series.section.title.implied.unit
            # However few they are, whole numbers beside their own rate are persons.
            is_count = each.status in with_rates and _are_whole(each.numbers)
            if each.unit is None and not is_count and _is_unmarked_rate(each, alike, title_unit):
                each.unit = Unit.RATE
                if not (title_unit and title_unit.is_rate):
                    said = Message("figures.read_as_rates")
                    may_be_counts = len(alike) > 1 or _are_whole(each.numbers)
                    notices.append(Notice(said.at(each.place()), warning=may_be_counts))
            if each.unit in (None, Unit.PERSONS):
                each.unit = Unit.THOUSANDS if title_unit is Unit.THOUSANDS else Unit.PERSONS


def _is_bare_rate(figures: Measure) -> bool:
    """Under the title "Literacy by age", one column of numbers up to 100."""
    meaning, section = figures.series.meaning, figures.series.section
    is_bare = not (meaning.status or meaning.unit or section.names_statuses)
    return (
        is_bare
        and section.title.on_literacy
        and len(set(figures.numbers)) > 1
        and max(figures.numbers) <= 100
    )


def _sets(figures: list[Measure]) -> list[list[Measure]]:
    """Counts and percentages may stand side by side under the very same labels."""
    sets: dict[tuple[bool, int], list[Measure]] = {}
    seen: dict[tuple[object, ...], int] = {}
    for each in figures:
        level = each.series.meaning.level
        slot = (each.status, each.unit, level, each.series.meaning.part)
        seen[slot] = 0 if level == TOLD else seen.get(slot, -1) + 1
        sets.setdefault((each.is_rate, seen[slot]), []).append(each)
    return list(sets.values())


def _spot_shares(alike: list[Measure]) -> None:
    """Figures that come to 100, or to 1, in every age group are not persons."""
    totals = [each for each in alike if each.status is Status.TOTAL]
    parts = [each for each in alike if each.status is not Status.TOTAL]
    has_sides = {each.status for each in parts} >= set(SIDES)
    has_decimals = not all(_are_whole(each.numbers) for each in alike)
    for total in totals:
        if unit := _unit_of_sum([total], has_decimals):
            # "100.0" may as well close a row of counts.
            for each in (total, *(p for p in parts if min(p.numbers, default=0) <= 100)):
                each.unit = unit
    if has_sides and (unit := _unit_of_sum(parts, has_decimals)):
        for each in parts:
            each.unit = unit


def _unit_of_sum(added: list[Measure], has_decimals: bool) -> Unit | None:
    sums = [
        sum(value for each in added if isinstance(value := each.values.get(age), float))
        for age in added[0].values
        if isinstance(age, AgeGroup)
    ]
    sums = [each for each in sums if each]
    # Proportions have decimals. Whole numbers that come to 1 are the people of a tiny place.
    wholes = {100: Unit.PERCENT} | ({1: Unit.PROPORTION} if has_decimals else {})
    for whole, unit in wholes.items():
        if sum(abs(each / whole - 1) < 0.021 for each in sums) > max(0.7 * len(sums), 1):
            return unit
    return None


def _are_whole(numbers: list[float]) -> bool:
    return all(map(float.is_integer, numbers))


def _is_unmarked_rate(figures: Measure, alike: list[Measure], title_unit: Unit | None) -> bool:
    numbers = [n for each in alike if each.status is figures.status for n in each.numbers]
    if figures.status not in SIDES or not numbers or sorted(numbers)[len(numbers) * 3 // 4] > 100:
        return False
    totals = [number for each in alike if each.status is Status.TOTAL for number in each.numbers]
    if title_unit and title_unit.is_rate:
        return max(numbers) <= 100 or not totals
    if not totals:
        entry = figures.series.entries[0]
        names_people = mentions(fold(entry.section.block.heading(entry.column)), "<persons>")
        are_counts = _are_whole(numbers) and (names_people or max(numbers) > 100)
        return not are_counts and not {each.status for each in alike} >= set(SIDES)
    # So few literate among so many people, or fractions beside whole persons, are not counts.
    has_fractions = not _are_whole(numbers) and _are_whole(totals)
    is_few = {each.status for each in alike} & set(SIDES) == {Status.LITERATE} and max(
        totals
    ) > 1000
    return max(numbers) <= 100 and (has_fractions or is_few)
