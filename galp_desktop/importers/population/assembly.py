"""From one country's figures to its population by single age in every year."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from galp_desktop.core.ages import TOP_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.countries import country_value
from galp_desktop.core.interpolation import along_cohorts, split_ages, spread_open_group, survivors
from galp_desktop.core.messages import InputError, Joined, Message, Notice, joined
from galp_desktop.core.places import Place
from galp_desktop.core.population import Population
from galp_desktop.importers.population.age_plan import AgePlan, MissingAgesError, plan_ages
from galp_desktop.importers.population.builtin import YEARS, read_builtin
from galp_desktop.importers.population.records import SEXES, Figures, ages_from_code

WIDEST_STEP = 10  # years between two populations that may still be interpolated
# Gompertz's law at a middling level: the age pattern where the built-in table has none.
_STANDARD_PATTERN = survivors(5e-5 * np.exp(0.09 * np.arange(TOP_AGE + 1)))
_TELLING_RATIO = 2.5


class Assembly:
    """`origins` are the sheets that the figures refer to, and `place` names all the files."""

    def __init__(self, iso3: str, figures: Figures, origins: Sequence[Place], place: Place) -> None:
        self._iso3, self._figures, self._origins, self._place = iso3, figures, origins, place
        self._notices: list[Notice] = []
        self._interpolated = False
        years, self._year_index = np.unique(figures["year"], return_inverse=True)
        self._codes, self._age_index = np.unique(figures["ages"], return_inverse=True)
        self._years: list[int] = years.tolist()

    def population(self, source: str) -> Population:
        table = self._table()
        self._check_sexes(table)
        alike = defaultdict(list)  # sexes and years that have the same age groups
        for sex, year in np.ndindex(2, len(self._years)):
            alike[np.isnan(table[sex, year]).tobytes()].append((sex, year))
        persons = np.empty((2, len(self._years), TOP_AGE + 1))
        for cases in alike.values():
            sexes, years = np.array(cases).T
            persons[sexes, years] = self._single_ages(table[sexes, years], cases)
        male, female = self._every_year(persons)
        notices = tuple(dict.fromkeys(self._notices))
        return Population(
            self._iso3, self._years[0], male, female, source, self._interpolated, notices=notices
        )

    def _table(self) -> Floats:
        """Persons by sex, year and age label, with NaN where the files have none."""
        figures = self._figures
        cells = (figures["sex"], self._year_index, self._age_index)
        table = np.full((len(SEXES), len(self._years), len(self._codes)), np.nan)
        table[cells] = figures["persons"]
        if (differing := np.flatnonzero(np.abs(table[cells] - figures["persons"]) > 1e-3)).size:
            one = figures[differing[0]]
            same = np.all([figures[key] == one[key] for key in ("sex", "year", "ages")], axis=0)
            other = figures[same][-1]
            first, second = (
                replace(self._origins[each["origin"]], row=int(each["row"]))
                for each in (one, other)
            )
            fault = Message(
                "population_file.given_twice",
                case=self._case(one["sex"], self._years.index(one["year"])),
                ages=ages_from_code(int(one["ages"])),
                second=other["persons"],
                first=one["persons"],
                place=first,
            )
            raise InputError(fault.at(second))
        return table

    def _check_sexes(self, table: Floats) -> None:
        given = ~np.isnan(table[:2]).all(axis=-1)
        if not given.any():
            fault = Message("population_file.sexes_together")
            raise InputError(fault.at(self._place))
        if not given.all():
            fault = Message("population_file.sex_missing", case=self._case(*np.argwhere(~given)[0]))
            raise InputError(fault.at(self._place))

    def _single_ages(self, rows: Floats, cases: Sequence[tuple[int, int]]) -> Floats:
        present = ~np.isnan(rows[0])
        rows = rows[:, present]
        try:
            plan = _plan(tuple(self._codes[present].tolist()))
            groups = np.column_stack([rows[:, plan.closed], rows[:, plan.open].sum(axis=1)])
            if (others_start := ages_from_code(int(self._codes[0])).first) < plan.first_ages[0]:
                raise MissingAgesError(AgeGroup(others_start, plan.first_ages[0] - 1))
            if plan.open_is_assumed:
                self._check_open_group(groups, plan, cases)
        except MissingAgesError as missing:
            fault = Message(
                "population_file.ages_missing", case=self._case(*cases[0]), ages=missing.ages
            )
            raise InputError(fault.at(self._place)) from None
        youngest, oldest = plan.first_ages[0], plan.first_ages[-1]
        persons = split_ages(groups, plan.first_ages)
        if plan.by_first_age:
            self._tell(Message("population_file.first_ages"))
        if len(plan.closed) < oldest - youngest:
            self._estimated(Message("population_file.ages_split"))
        if youngest:
            persons = np.pad(persons, ((0, 0), (youngest, 0)), mode="edge")
            text = Message("population_file.no_children", age=youngest)
            self._estimated(text, warning=True)
        if oldest < TOP_AGE:
            persons = spread_open_group(persons, self._pattern(cases))
            text = Message("population_file.open_group_spread", age=oldest)
            self._estimated(text)
        return persons

    def _check_open_group(
        self, groups: Floats, plan: AgePlan, cases: Sequence[tuple[int, int]]
    ) -> None:
        """A last age of 80 is 80+ only if it holds that many people; else the file stops short."""
        before, last = plan.first_ages[-2:]
        after = last + (5 if plan.by_first_age else 1)
        pattern = self._pattern(cases).sum(axis=0)
        if_closed, if_open = pattern[last:after].sum(), pattern[last:].sum()
        borderline = np.sqrt(if_closed * if_open) / pattern[before:last].sum()
        is_too_small = groups[:, -1].sum() < borderline * groups[:, -2].sum()
        others_go_on = ages_from_code(int(self._codes[-1])).first > last
        if others_go_on or (is_too_small and if_open > _TELLING_RATIO * if_closed):
            raise MissingAgesError(AgeGroup(after))

    def _pattern(self, cases: Sequence[tuple[int, int]]) -> Floats:
        standard = np.tile(_STANDARD_PATTERN, (len(cases), 1))
        if (builtin := read_builtin(self._iso3)) is None:
            return standard
        sexes, years = np.array(cases).T
        rows = np.clip(np.array(self._years)[years], YEARS[0], YEARS[-1]) - YEARS[0]
        pattern: Floats = np.stack([builtin.male, builtin.female])[sexes, rows] + standard
        return pattern

    def _every_year(self, persons: Floats) -> Floats:
        steps = np.diff(self._years)
        if (steps > WIDEST_STEP).any():
            gap = int(steps.argmax())
            fault = Message(
                "population_file.years_missing",
                country=country_value(self._iso3),
                first=self._years[gap] + 1,
                last=self._years[gap + 1] - 1,
            )
            raise InputError(fault.at(self._place))
        if (steps > 1).any():
            self._estimated(Message("population_file.years_interpolated"))
        return along_cohorts(persons, self._years)

    def _case(self, sex_index: int, year_index: int) -> Joined:
        sex: Sex = SEXES[sex_index]
        return joined([country_value(self._iso3), self._years[year_index], sex])

    def _estimated(self, text: Message, warning: bool = False) -> None:
        self._interpolated = True
        self._tell(text, warning)

    def _tell(self, text: Message, warning: bool = False) -> None:
        self._notices.append(Notice(text.at(self._place), warning))


@lru_cache(maxsize=16)  # every country of a UN file has the same groups
def _plan(codes: tuple[int, ...]) -> AgePlan:
    return plan_ages([ages_from_code(code) for code in codes])
