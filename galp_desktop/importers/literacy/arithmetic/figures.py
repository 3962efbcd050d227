"""A series with its numbers read, and its unit settled."""

from dataclasses import dataclass, field

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.literacy.corrections import TOLD
from galp_desktop.importers.literacy.layout.series import Entry, Series
from galp_desktop.importers.literacy.meaning import SIDES, Age, Status, TableError, Unit
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.numbers import (
    NoNumber,
    detect_decimal_mark,
    is_ambiguous,
    is_in_brackets,
    parse_number,
)


@dataclass(eq=False)
class Figures:
    """A series read as numbers of one status."""

    series: Series
    status: Status
    unit: Unit | None
    is_assumed: bool = False
    """No label says whether it is a rate of literacy or of illiteracy."""
    values: dict[Age, float | NoNumber] = field(default_factory=dict)
    entries: dict[Age, Entry] = field(default_factory=dict)

    @property
    def is_rate(self) -> bool:
        return self.unit is not None and self.unit.is_rate

    @property
    def numbers(self) -> list[float]:
        return [
            v for a, v in self.values.items() if isinstance(v, float) and isinstance(a, AgeGroup)
        ]

    def text(self, age: Age) -> str:
        return cell_text(self.series.cell(self.entries[age]))

    def at(self, age: Age) -> float | NoNumber:
        """The figure of an age group that is going to be used, and so must be sound."""
        value = self.values.get(age, NoNumber.EMPTY)
        if value is NoNumber.TEXT:
            fault = Message("figures.not_a_number", text=self.text(age)[:40])
            raise TableError(self.place(age), fault)
        if isinstance(value, float) and value < 0:
            raise TableError(self.place(age), Message("figures.negative"))
        return value

    def place(self, age: Age | None = None) -> Place:
        return self.series.place(
            self.entries[age] if age in self.entries else self.series.entries[0]
        )


def read_figures(
    series: Series, status: Status | None, mark: str | None, notices: list[Notice]
) -> Figures:
    """`mark` is the decimal mark that the table as a whole shows."""
    title = series.section.title.implied
    figures = Figures(series, status or Status.TOTAL, series.meaning.unit)
    cells = [series.cell(entry) for entry in series.entries]
    if any(isinstance(cell, str) and cell.rstrip().endswith("%") for cell in cells):
        figures.unit = Unit.PERCENT
    if status is None and figures.is_rate and len({cell_text(cell) for cell in cells}) > 2:
        figures.is_assumed = True
        figures.status = Status.ILLITERATE if title.status is Status.ILLITERATE else Status.LITERATE
    mark = detect_decimal_mark(cells) or mark
    may_be_rate = not figures.unit and figures.status in SIDES and title.unit and title.unit.is_rate
    has_fractions = any(isinstance(cell, float) and not cell.is_integer() for cell in cells)
    has_decimals = figures.is_rate or has_fractions or (may_be_rate and not mark)
    for entry, cell in zip(series.entries, cells, strict=True):
        value = parse_number(cell, mark)
        if is_ambiguous(cell) and has_decimals:
            value = parse_number(cell, "." if "." in cell_text(cell) else ",")
        elif is_ambiguous(cell) and not mark:
            notices.append(Notice(Message("figures.thousands_separators")))
        if is_in_brackets(cell):
            said = Message("figures.in_brackets")
            notices.append(Notice(said))
        _enter(figures, entry, value, notices)
    return figures


def _enter(figures: Figures, entry: Entry, value: float | NoNumber, notices: list[Notice]) -> None:
    before = figures.values.get(entry.age, NoNumber.EMPTY)
    if before is NoNumber.EMPTY:
        figures.values[entry.age], figures.entries[entry.age] = value, entry
    elif value is NoNumber.EMPTY or not isinstance(entry.age, AgeGroup):
        return
    elif value == before:
        notices.append(Notice(Message("figures.repeated")))
    else:
        fault = Message(
            "figures.ages_twice", ages=entry.age, row=figures.entries[entry.age].row + 1
        )
        raise TableError(figures.series.place(entry), fault)


def settle_units(figures: list[Figures], notices: list[Notice]) -> None:
    """Decide which figures of one sex are persons, which percentages and which proportions."""
    if len(figures) == 1 and _is_bare_rate(only := figures[0]):
        only.status, only.unit, only.is_assumed = Status.LITERATE, Unit.RATE, True
    for alike in _sets(figures):
        _spot_shares(alike)
        for each in alike:
            title_unit = each.series.section.title.implied.unit
            if each.unit is None and _is_unmarked_rate(each, alike, title_unit):
                each.unit = Unit.RATE
                if not (title_unit and title_unit.is_rate):
                    said = Message("figures.read_as_rates")
                    notices.append(Notice(said.at(each.place()), warning=len(alike) > 1))
            if each.unit in (None, Unit.PERSONS):
                each.unit = Unit.THOUSANDS if title_unit is Unit.THOUSANDS else Unit.PERSONS


def _is_bare_rate(figures: Figures) -> bool:
    """Under the title "Literacy by age", one column of numbers up to 100."""
    meaning, section = figures.series.meaning, figures.series.section
    is_bare = not (meaning.status or meaning.unit or section.names_statuses)
    return (
        is_bare
        and section.title.on_literacy
        and len(set(figures.numbers)) > 1
        and max(figures.numbers) <= 100
    )


def _sets(figures: list[Figures]) -> list[list[Figures]]:
    """Counts and percentages may stand side by side under the very same labels."""
    sets: dict[tuple[bool, int], list[Figures]] = {}
    seen: dict[tuple[object, ...], int] = {}
    for each in figures:
        level = each.series.meaning.level
        slot = (each.status, each.unit, level)
        seen[slot] = 0 if level == TOLD else seen.get(slot, -1) + 1
        sets.setdefault((each.is_rate, seen[slot]), []).append(each)
    return list(sets.values())


def _spot_shares(alike: list[Figures]) -> None:
    """Figures that come to 100, or to 1, in every age group are not persons."""
    totals = [each for each in alike if each.status is Status.TOTAL]
    parts = [each for each in alike if each.status is not Status.TOTAL]
    has_sides = {each.status for each in parts} >= set(SIDES)
    for total in totals:
        if unit := _unit_of_sum([total]):
            # "100.0" may as well close a row of counts.
            for each in (total, *(p for p in parts if min(p.numbers, default=0) <= 100)):
                each.unit = unit
    if has_sides and (unit := _unit_of_sum(parts)):
        for each in parts:
            each.unit = unit


def _unit_of_sum(added: list[Figures]) -> Unit | None:
    sums = [
        sum(value for each in added if isinstance(value := each.values.get(age), float))
        for age in added[0].values
        if isinstance(age, AgeGroup)
    ]
    sums = [each for each in sums if each]
    for whole, unit in ((100, Unit.PERCENT), (1, Unit.PROPORTION)):
        if sum(abs(each / whole - 1) < 0.021 for each in sums) > max(0.7 * len(sums), 1):
            return unit
    return None


def _is_unmarked_rate(figures: Figures, alike: list[Figures], title_unit: Unit | None) -> bool:
    numbers = [n for each in alike if each.status is figures.status for n in each.numbers]
    if figures.status not in SIDES or not numbers or sorted(numbers)[len(numbers) * 3 // 4] > 100:
        return False
    totals = [number for each in alike if each.status is Status.TOTAL for number in each.numbers]
    if title_unit and title_unit.is_rate:
        return max(numbers) <= 100 or not totals
    if not totals:
        return not {each.status for each in alike} >= set(SIDES)
    # So few literate among so many people, or fractions beside whole persons, are not counts.
    has_fractions = not all(map(float.is_integer, numbers)) and all(map(float.is_integer, totals))
    is_few = figures.status is Status.LITERATE and max(totals) > 1000
    return max(numbers) <= 100 and (has_fractions or is_few)
