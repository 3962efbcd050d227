"""A block of rows that has lost its heading, such as "Female" after "Both sexes" and "Male"."""

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.tables.facts import Age
from galp_desktop.tables.layout.series import Entry, Series
from galp_desktop.tables.numbers import parse_number


def without_unheaded_sex(series: list[Series], notices: list[Notice]) -> list[Series]:
    """Leave out such rows if their figures prove to be both sexes less the one that is named.

    They are worked out again rather than read, since their ages may have slipped with the heading.
    """
    both = {s.meaning._replace(sex=None): s for s in series if s.meaning.sex is Sex.BOTH}
    named = [s for s in series if s.meaning.sex is not Sex.BOTH]
    if not both or len({s.meaning.sex for s in named}) != 1:
        return series
    kept = []
    for each in named:
        whole, start = both.get(each.meaning._replace(sex=None)), _restart(each.entries)
        if whole is None or start is None:
            return series
        own, rest = _numbers(each, each.entries[:start]), each.entries[start:]
        printed = {parse_number(entry.cell) for entry in rest}
        others = {n - own[age] for age, n in _numbers(whole, whole.entries).items() if age in own}
        if not others - {0} <= printed:
            return series
        kept.append(each.of_entries(each.entries[:start]))
    said = Message("literacy_table.unheaded_sex")
    notices.append(Notice(said.at(named[0].section.place(rest[0].row)), warning=True))
    return [*(s for s in series if s.meaning.sex is Sex.BOTH), *kept]


def _restart(entries: list[Entry]) -> int | None:
    """Where an age group comes for the second time."""
    seen: set[Age] = set()
    for index, entry in enumerate(entries):
        if entry.age in seen and isinstance(entry.age, AgeGroup):
            return index
        seen.add(entry.age)
    return None


def _numbers(series: Series, entries: list[Entry]) -> dict[Age, float]:
    return {
        entry.age: number
        for entry in entries
        if isinstance(entry.age, AgeGroup) and isinstance(number := parse_number(entry.cell), float)
    }
