"""Who the records are under a recipe: their sex, their age group, and what their answer means."""

from collections import Counter
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from galp_desktop.analysis.sampling import Indices
from galp_desktop.core.ages import ENTRY_AGE, FIRST_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.messages import Message
from galp_desktop.importers.microdata.ages import ages_of, groups_for
from galp_desktop.importers.microdata.cells import Cells, Key, sum_cells
from galp_desktop.importers.microdata.design import key_of
from galp_desktop.importers.microdata.recipe import CLASSES, CountedAs, Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import Survey
from galp_desktop.importers.microdata.variables import BLANK, Code, Column

Band = tuple[Sex, AgeGroup | None]
"""One sex in one of the table's age groups, or of unknown age."""

_YOUNGEST = {Subject.LITERACY: FIRST_AGE, Subject.EDUCATION: 5}
_MOST_AGE_CODES = 50_000  # ages may have decimals


def _sex_key(survey: Survey, recipe: Recipe) -> Key:
    if column := survey.column(recipe, Role.SEX):
        return key_of(column)
    files = np.arange(len(survey.parts), dtype=np.uint16)
    return np.repeat(files, survey.lengths), len(files)


def kinds_of_people(survey: Survey, recipe: Recipe) -> Cells:
    """The records by their codes of sex, age, answer and schooling."""
    columns = [survey.column(recipe, role) for role in (Role.AGE, recipe.question, Role.SCHOOLING)]
    if key_of(columns[0])[1] > _MOST_AGE_CODES:
        raise survey.error(Message("survey.no_adults", name=recipe.variables[Role.AGE]))
    keys = [_sex_key(survey, recipe), *map(key_of, columns)]
    return sum_cells(keys, sum(survey.lengths), survey.weights(recipe))


class People:
    def __init__(self, survey: Survey, recipe: Recipe, kinds: Cells) -> None:
        self._survey, self._recipe, self.kinds = survey, recipe, kinds
        self._sexes = self._sex_of_each_code()
        self._age_column = self._column(Role.AGE)
        self._ages = [
            None
            if code in (recipe.unknown_ages or ())
            else ages_of(self._age_column.variable, code)
            for code in self._age_column.codes
        ]
        self.classes = (*CLASSES[recipe.subject], CountedAs.LEFT_OUT)
        self.class_of = self._class_of_each_pair()
        """[answer, schooling], as a place in `classes`."""
        self.bands = self._bands()
        self.band_of = self._band_of_each_pair()
        """[sex, age], as a place in `bands`. One past the last stands for none."""

    def band_of_each_record(self) -> Indices:
        sexes, _ = _sex_key(self._survey, self._recipe)
        bands: Indices = self.band_of[sexes, self._age_column.places]
        return bands

    @cached_property
    def band_weights(self) -> Floats:
        sexes, ages, _, _ = self.kinds.values
        return np.bincount(self.band_of[sexes, ages], self.kinds.weights).astype(float)

    def unknown_ages(self) -> dict[Code, int]:
        """The number of cases with each code that is no age."""
        is_unknown = np.array([ages is None for ages in self._ages])[self.kinds.values[1]]
        return self._cases_by(self._age_column, self.kinds.values[1], is_unknown)

    def unknown_sexes(self) -> int:
        is_unknown = np.array([sex is None for sex in self._sexes])
        return int(self.kinds.cases[is_unknown[self.kinds.values[0]]].sum())

    def left_out(self) -> tuple[dict[Code, int], int]:
        """In the table's age groups: the cases of each answer that is left out, and all cases."""
        _, _, answers, schooling = self.kinds.values
        is_left_out = self.class_of[answers, schooling] == len(self.classes) - 1
        column, inside = self._column(self._recipe.question), self._is_in_a_group()
        cases = int(self.kinds.cases[inside].sum())
        return self._cases_by(column, answers, inside & is_left_out), cases

    def assumed_literate(self) -> int:
        _, _, answers, schooling = self.kinds.values
        codes = self._column(self._recipe.question).codes
        has_none = np.array([self._recipe.answers.get(c) is CountedAs.LEFT_OUT for c in codes])
        is_assumed = has_none[answers] & (self.class_of[answers, schooling] == 0)
        return int(self.kinds.cases[is_assumed & self._is_in_a_group()].sum())

    def _is_in_a_group(self) -> NDArray[np.bool_]:
        has_ages = np.array([*(ages is not None for _, ages in self.bands), False])
        inside: NDArray[np.bool_] = has_ages[self.band_of[*self.kinds.values[:2]]]
        return inside

    def _cases_by(
        self, column: Column, places: Indices, chosen: NDArray[np.bool_]
    ) -> dict[Code, int]:
        cases = np.bincount(places[chosen], self.kinds.cases[chosen], len(column.codes))
        found = dict(zip(column.codes, cases.astype(int).tolist(), strict=True))
        return {code: found[code] for code in column.counts if found[code]}

    def _column(self, role: Role) -> Column:
        column = self._survey.column(self._recipe, role)
        assert column is not None, "the recipe has been checked"
        return column

    def _sex_of_each_code(self) -> list[Sex | None]:
        if column := self._survey.column(self._recipe, Role.SEX):
            sexes = {code: sex for sex, code in (self._recipe.sexes or {}).items()}
            return [sexes.get(code) for code in column.codes]
        everyone = self._recipe.everyone
        return [everyone if part.sex is Sex.BOTH else part.sex for part in self._survey.parts]

    def _class_of_each_pair(self) -> Indices:
        recipe, schooling = self._recipe, self._survey.column(self._recipe, Role.SCHOOLING)

        def counted(answer: Code, level: Code) -> CountedAs:
            given = recipe.answers.get(answer, CountedAs.LEFT_OUT)
            is_assumed = given is CountedAs.LEFT_OUT and level in (recipe.schooled or ())
            return CountedAs.LITERATE if is_assumed else given

        levels = schooling.codes if schooling else (BLANK,)
        answers = self._column(recipe.question).codes
        places = [[self.classes.index(counted(a, level)) for level in levels] for a in answers]
        return np.array(places, np.int8)

    def _bands(self) -> list[Band]:
        persons: dict[Sex | None, Counter[AgeGroup]] = {sex: Counter() for sex in (*Sex, None)}
        answered: dict[Sex | None, Counter[AgeGroup]] = {sex: Counter() for sex in persons}
        sexes, age_codes, answers, schooling = self.kinds.values
        is_known = self.class_of[answers, schooling] < len(self.classes) - 1
        kinds = (each.tolist() for each in (sexes, age_codes, self.kinds.cases, is_known))
        for sex, code, cases, known in zip(*kinds, strict=True):
            if ages := self._ages[code]:
                persons[self._sexes[sex]][ages] += cases
                answered[self._sexes[sex]][ages] += cases * known
        youngest = _YOUNGEST[self._recipe.subject]
        groups = {sex: groups_for(persons[sex], answered[sex], youngest) for sex in Sex}
        if not any(ages.stop > ENTRY_AGE for each in groups.values() for ages in each):
            message = Message("survey.no_adults", name=self._age_column.variable.name)
            raise self._survey.error(message)
        groups = _with_one_open_group(groups)
        return [(sex, ages) for sex, each in groups.items() if each for ages in (*each, None)]

    def _band_of_each_pair(self) -> Indices:
        def band(sex: Sex | None, ages: AgeGroup | None) -> int:
            for at, (whose, group) in enumerate(self.bands):
                if whose is sex and (_holds(group, ages) if group and ages else group is ages):
                    return at
            return len(self.bands)

        found = {
            (sex, ages): band(sex, ages) for sex in set(self._sexes) for ages in set(self._ages)
        }
        return np.array(
            [[found[sex, ages] for ages in self._ages] for sex in self._sexes], np.uint8
        )


def _holds(group: AgeGroup, ages: AgeGroup) -> bool:
    return group.first <= ages.first and ages.stop <= group.stop


def _with_one_open_group(groups: dict[Sex, list[AgeGroup]]) -> dict[Sex, list[AgeGroup]]:
    """In a small sample, the oldest man and the oldest woman may be in different groups."""
    open_ages = [each[-1].first for each in groups.values() if each and each[-1].is_open]
    if len(open_ages) < 2:
        return groups
    last = AgeGroup(min(open_ages))
    return {
        sex: each and [*(ages for ages in each if ages.stop <= last.first), last]
        for sex, each in groups.items()
    }
