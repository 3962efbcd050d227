"""The figures of one country, year and area, as persons under a sex, ages and a level."""

from collections.abc import Sequence

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.education.figures import (
    Figure,
    Numbers,
    ages_of,
    given_twice,
    overlapping,
    sex_reader,
)
from galp_desktop.importers.education.headings import THOUSANDS, Role, is_share
from galp_desktop.importers.education.level_words import is_children, is_total, is_unstated
from galp_desktop.importers.literacy.arithmetic.age_chain import finest_chain
from galp_desktop.models.education.axes import SEXES
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.labels import fold

TOTAL, UNSTATED, CHILDREN = "\0total", "\0unstated", "\0children"  # no file's names
_NOT_LEVELS = {TOTAL: is_total, UNSTATED: is_unstated, CHILDREN: is_children}
_MOST_PERSONS = 1e10

Key = tuple[Sex, AgeGroup | AgeWord, str]


class Cells:
    def __init__(self, figures: Sequence[Figure], notices: list[Notice]) -> None:
        self.layout, self.notices = figures[0].layout, notices
        self.figures: dict[Key, Figure] = {}
        self._spellings: dict[str, str] = {}
        sex_of = sex_reader(figures)
        for figure in figures:
            key = sex_of(figure), ages_of(figure, notices), self._level_of(figure)
            if key in self.figures and key[1] is not AgeWord.ALL and key[2] != TOTAL:
                raise given_twice(figure, self.figures[key])
            self.figures.setdefault(key, figure)
        words = self.layout.words
        self.names_shares = is_share(self.layout.value_columns[0].measure) or any(
            "%" in str(figure.cell) for figure in figures
        )
        is_wittgenstein = "wittgenstein" in words and not is_share(words)
        self.scale = 1000 if THOUSANDS.search(words) or is_wittgenstein else 1
        if self.scale > 1:
            self.tell(Message("levels_table.in_thousands"))
        self._numbers = Numbers(figures, notices, whole=self.scale == 1 and not self.names_shares)
        read = {key: self._persons(figure) for key, figure in self.figures.items()}
        self.values = {key: value for key, value in read.items() if value is not None}
        self.sexes = self._find_sexes()
        self.ages = self._find_ages()

    @property
    def levels(self) -> list[str]:
        """In the file's order, each as it is first spelt."""
        return list(self._spellings.values())

    def spelling(self, level: str) -> str:
        return self._spellings.get(fold(level), level)

    def table(self, level: str) -> Floats:
        """Persons by sex and age group, with 0 where there is no figure."""
        rows = [
            [self.values.get((sex, ages, level), 0) for ages in self.ages] for sex in self.sexes
        ]
        return np.array(rows, dtype=float)

    def place_of_level(self, level: str) -> Place:
        figure = next(each for key, each in self.figures.items() if key[2] == level)
        return figure.place_of(Role.LEVEL)

    def tell(self, text: Message, *, warning: bool = False) -> None:
        self.notices.append(Notice(text.at(self.layout.place), warning))

    def _level_of(self, figure: Figure) -> str:
        text = figure.text(Role.LEVEL)
        if not fold(text):
            raise figure.not_understood(Role.LEVEL, "none, primary, secondary, tertiary")
        special = next((name for name, fits in _NOT_LEVELS.items() if fits(text)), None)
        return special or self._spellings.setdefault(fold(text), text)

    def _persons(self, figure: Figure) -> float | None:
        number = self._numbers.read(figure)
        if number is None:
            return None
        if not 0 <= number < _MOST_PERSONS:
            text = cell_text(figure.cell)
            fault = Message("figures.not_persons", text=text)
            raise InputError(fault.at(figure.place))
        return round(number * self.scale, 6)

    def _find_sexes(self) -> tuple[Sex, ...]:
        held = {sex for sex, _, _ in self.values}
        if not held:
            raise InputError(self.layout.unfilled)
        if held >= set(SEXES):
            return SEXES
        if held == {Sex.BOTH}:
            return (Sex.BOTH,)
        fault = Message("levels_table.one_sex")
        raise InputError(fault.at(self.layout.header_place))

    def _find_ages(self) -> list[AgeGroup]:
        places: dict[AgeGroup, Place] = {}
        for sex, ages, level in self.values:
            if isinstance(ages, AgeGroup) and sex in self.sexes and level != TOTAL:
                places.setdefault(ages, self.figures[sex, ages, level].place_of(Role.AGE))
        if not places:
            fault = Message("levels_table.no_ages")
            raise InputError(fault.at(self.layout.header_place))
        chain = finest_chain(places, places.__getitem__)
        for ages, place in places.items():
            # Beside 15-19 in every other row, a lone 15-18 is a slip, and not a subtotal.
            is_lone = sum(key[1] == ages for key in self.values) < len(self.levels)
            if is_lone and ages not in chain and ages.stop > chain[0].first:
                other = next(each for each in reversed(chain) if each.first < ages.stop)
                raise overlapping(place, ages, other)
        return chain
