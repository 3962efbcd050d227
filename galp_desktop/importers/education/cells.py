"""The figures of one country, year and area, as persons under a sex, ages and a level."""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.education.subject import is_aside, on_unread
from galp_desktop.models.education.axes import SEXES
from galp_desktop.tables.age_chain import finest_chain, finest_groups
from galp_desktop.tables.facts import Age, Fact, Status, Unit
from galp_desktop.tables.figures import Figures, given_twice, read_all
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Entry, Series, label_notices
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.levels import is_children, is_total, is_unstated

TOTAL, UNSTATED, CHILDREN = Status.TOTAL, "\0unstated", "\0children"  # no level's names
_NOT_LEVELS = {TOTAL: is_total, UNSTATED: is_unstated, CHILDREN: is_children}
_MOST_PERSONS = 1e10
_OLD_AGE = 65  # Barro and Lee's tables end at 64

Key = tuple[Sex, Age, str]


class Cells:
    def __init__(self, series: Sequence[Series], notices: list[Notice]) -> None:
        self.section, self.notices = series[0].section, notices
        self.entries: dict[Key, Entry] = {}
        self.values: dict[Key, float] = {}
        self.used: list[Figures] = []
        self.ends_short: TableError | None = None
        """The lack of an open age group, which only a table of shares can do without."""
        self._spellings: dict[str, str] = {}
        series = [each for each in series if not is_aside(each)]
        # Percentages are often printed beside the counts.
        counts = [each for each in series if not _is_share(each)]
        self.names_shares = not any(each.meaning.level for each in counts)
        series = [each for each in series if _is_share(each) == self.names_shares] or series
        self.scale = 1 if self.names_shares or not _are_thousands(series[0]) else 1000
        if self.scale > 1:
            self.tell(Message("levels_table.in_thousands"))
        notices += (*label_notices(series), *on_unread(series))
        are_whole = self.scale == 1 and not self.names_shares
        for figures, numbers in read_all(series, notices, are_whole=are_whole):
            self._add(figures, numbers)
        self.sexes = self._find_sexes()
        self.ages = self._find_ages()

    @property
    def levels(self) -> list[str]:
        """In the file's order, each as it is first spelt."""
        return list(self._spellings.values())

    @property
    def facts(self) -> dict[Key, Fact]:
        return {key: Fact(value, self.entries[key].place) for key, value in self.values.items()}

    def spelling(self, level: str) -> str:
        return self._spellings.get(fold(level), level)

    def table(self, level: str) -> Floats:
        """Persons by sex and age group, with 0 where there is no figure."""
        rows = [
            [self.values.get((sex, ages, level), 0) for ages in self.ages] for sex in self.sexes
        ]
        return np.array(rows, dtype=float)

    def place_of_level(self, level: str) -> Place:
        return next(each for key, each in self.entries.items() if key[2] == level).level_place

    def tell(self, text: Message, *, warning: bool = False) -> None:
        self.notices.append(Notice(text.at(self.section.place()), warning))

    def _add(self, figures: Figures, numbers: dict[Age, float]) -> None:
        self.used.append(figures)
        sex, level = figures.series.meaning.sex or Sex.BOTH, self._level_of(figures.series)
        for age, entry in figures.entries.items():
            key = sex, age, level
            if key in self.values and age in numbers:
                if isinstance(age, AgeGroup) and level != TOTAL:
                    raise given_twice(entry.place, self.entries[key].place)
            elif age in numbers:
                if not 0 <= numbers[age] < _MOST_PERSONS:
                    fault = Message("figures.not_persons", text=figures.text(age))
                    raise TableError(entry.place, fault)
                self.entries[key], self.values[key] = entry, round(numbers[age] * self.scale, 6)
            else:
                self.entries.setdefault(key, entry)

    def _level_of(self, series: Series) -> str:
        text = series.meaning.level
        if series.meaning.status is Status.UNKNOWN or not text:
            return UNSTATED if series.meaning.status is Status.UNKNOWN else TOTAL
        special = next((name for name, fits in _NOT_LEVELS.items() if fits(text)), None)
        return special or self._spellings.setdefault(fold(text), text)

    def _find_sexes(self) -> tuple[Sex, ...]:
        held = {sex for sex, _, _ in self.values}
        if held >= set(SEXES):
            return SEXES
        if held == {Sex.BOTH}:
            return (Sex.BOTH,)
        fault = Message("levels_table.one_sex") if held else Message("figures.none_below_header")
        raise TableError(self.section.header_place, fault)

    def _find_ages(self) -> list[AgeGroup]:
        entries: dict[AgeGroup, list[Entry]] = {}
        for sex, ages, level in self.values:
            if isinstance(ages, AgeGroup) and sex in self.sexes and level != TOTAL:
                entries.setdefault(ages, []).append(self.entries[sex, ages, level])
        if not entries:
            raise TableError(self.section.header_place, Message("levels_table.no_ages"))
        chain = self._chain(entries)
        for ages, held in entries.items():
            # Beside 15-19 in every other row, a lone 15-18 is a slip, and not a subtotal.
            if len(held) < len(self.levels) and ages not in chain and ages.stop > chain[0].first:
                other = next(each for each in reversed(chain) if each.first < ages.stop)
                fault = Message("age_groups.overlap", ages=ages, other=other)
                raise TableError(held[0].age_place, fault)
        return chain

    def _chain(self, entries: dict[AgeGroup, list[Entry]]) -> list[AgeGroup]:
        try:
            return finest_chain(entries, lambda ages: entries[ages][0].age_place)
        except TableError as error:
            groups = finest_groups(entries)
            if error.reason.kind != "age_groups.no_open_group" or groups[-1].stop < _OLD_AGE:
                raise
            self.ends_short = error
            return groups


def _is_share(series: Series) -> bool:
    return series.meaning.is_rate or Figures(series).has_percent_signs


def _are_thousands(series: Series) -> bool:
    section = series.section
    is_named = Unit.THOUSANDS in (series.meaning.unit, section.title.implied.unit)
    # The Wittgenstein Centre's downloads are in thousands, whether they say so or not.
    return is_named or mentions(
        section.words, r"(?<!per )<unit.thousands>|(?<!\d )000|wittgenstein"
    )
