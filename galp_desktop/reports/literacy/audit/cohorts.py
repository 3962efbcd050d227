"""One scenario's cohorts and adult transitions, as `model.projection` carries them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.core.logits import raise_odds
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.cohorts import base_drift, carry_forward
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.refined import LEARNING, LEARNING_AGES
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base
from galp_desktop.models.literacy.transitions import apply_adult_rule
from galp_desktop.reports.kit.content import Column, Format, Formula, Value
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy.audit.baseline import SharedCells
from galp_desktop.reports.literacy.audit.entry import EntrySheet
from galp_desktop.reports.literacy.audit.grid import AGES, Grid
from galp_desktop.reports.literacy.scenarios import adult_in_words

MOST_PERSONS = 1e9


@dataclass(frozen=True)
class _Step:
    """Where one rule is worked out."""

    rule: AdultRule
    sheet: Sheet
    years: range
    ages: range
    sexes: list[Sex]


class Cohorts:
    """Each rule reads the rates as the rule before it left them, and the last one's are final."""

    def __init__(
        self,
        projection: Projection,
        shared: SharedCells,
        entry: EntrySheet,
        grids: Mapping[Sex, Grid],
    ) -> None:
        self._projection, self._shared, self._entry, self._grids = projection, shared, entry, grids
        self._base = projection.scenario.base
        self._rates = {sex: self._aged(sex) for sex in grids}
        self._ruled: dict[tuple[Sex, int, int], Grid] = {}

    def apply(self, rule: AdultRule, sheet: Sheet) -> None:
        known = self._projection.years
        years = range(max(rule.years[0], known.start + 1), min(rule.years[1] + 1, known.stop))
        if not years:
            return
        sexes = [sex for sex in self._grids if rule.sex in (sex, Sex.BOTH)]
        step = _Step(rule, sheet, years, range(rule.ages[0], rule.ages[1] + 1), sexes)
        sheet.heading(adult_in_words(rule))
        amounts = self._amounts(step)
        is_shared = _is_total(rule) or (rule.unit == AdultUnit.PERSONS and len(sexes) > 1)
        available = self._available(step, amounts) if is_shared else None

        for year in years:
            at = known.index(year)
            persons = {sex: values[at] for sex, values in self._projection.persons.items()}
            apply_adult_rule(rule, {sex: rates[at] for sex, rates in self._rates.items()}, persons)
        for sex in sexes:
            self._changed(step, sex, amounts, available)

    def fill(self) -> None:
        """Write the final rates, once every rule has been applied."""
        projection = self._projection
        for sex, grid in self._grids.items():
            rows = [
                [
                    Formula(self._latest(sex, year, age, grid.sheet), rate)
                    if self._is_known(sex, year, age)
                    else None
                    for age, rate in zip(AGES, rates, strict=True)
                ]
                for year, rates in zip(grid.years, 100 * projection.rates[sex], strict=True)
            ]
            grid.fill(rows, Format.FINE_RATE, freeze=1)

    def _aged(self, sex: Sex) -> Floats:
        """Each year's rates before any adult rule."""
        baseline, scenario = self._projection.baseline, self._projection.scenario
        years = self._projection.years
        # With the unobserved cohorts too, which take their share of a rule in persons.
        by_year, _ = carry_forward(baseline, scenario, years[-1])
        final = np.array([by_year[year][sex] for year in years])
        rates: Floats = final.copy()
        rates[1:, 1:] = final[:-1, :-1]
        rates[:, 0] = entry_rates(baseline, scenario, sex, years[-1])
        if (drift := base_drift(baseline, self._base, sex, years)) is not None:
            rates[1:] = raise_odds(rates[1:], drift[1:])
        return rates

    def _is_known(self, sex: Sex, year: int, age: int) -> bool:
        return not np.isnan(self._projection.rates[sex][self._place(year, age)])

    def _latest(self, sex: Sex, year: int, age: int, seen_from: Sheet) -> str:
        if ruled := self._ruled.get((sex, year, age)):
            return ruled.cell(year, age, seen_from)
        if year == self._projection.baseline.year:
            return self._shared.at_jump_off(self._base, sex, age)
        if age == ENTRY_AGE:
            return self._entry.cell(sex, year)
        younger = self._grids[sex].cell(year - 1, age - 1, seen_from)
        if self._base == Base.POOLED:
            return _raised(younger, self._shared.drift[sex].cell(year, age))
        if self._base == Base.REFINED and LEARNING_AGES.first <= age < LEARNING_AGES.stop:
            return _raised(younger, str(LEARNING))
        return younger

    def _place(self, year: int, age: int) -> tuple[int, int]:
        return self._projection.years.index(year), age - ENTRY_AGE

    def _amounts(self, step: _Step) -> dict[int, str]:
        """The rule's amount in each year, in cells to type over."""
        rule = step.rule
        most = MOST_PERSONS if rule.unit.is_count else 100
        heading = tr("Amount ({unit})", unit=rule.unit.label)
        column = Column(heading, Format.NUMBER, limits=(-most, most))
        grid = Grid.next_on(step.sheet, step.years, range(0), [column])
        grid.fill([[rule.amount]] * len(step.years), Format.NUMBER, freeze=None)
        return {year: f"$B{grid.row(year)}" for year in step.years}

    def _available(self, step: _Step, amounts: Mapping[int, str]) -> Grid:
        def cell(year: int, age: int) -> Formula | None:
            is_known = any(self._is_known(sex, year, age) for sex in step.sexes)
            if not is_known and not _is_total(step.rule):
                return None
            terms, value, place = [], 0.0, self._place(year, age)
            for sex in step.sexes:
                rate = self._rates[sex][place]
                before = str(100 * rate)  # an unobserved cohort has no cell
                if self._is_known(sex, year, age):
                    before = self._latest(sex, year, age, step.sheet)
                room = _room(before, amounts[year])
                terms.append(f"{room}/100*{self._shared.persons[sex].cell(year, age)}")
                share = 1 - rate if step.rule.amount > 0 else rate
                value += share * self._projection.persons[sex][place]
            return Formula("+".join(terms), value)

        step.sheet.heading(tr("Persons who can change, by age"))
        leading = [Column(tr("All ages"), Format.COUNT)] * _is_total(step.rule)
        grid = Grid.next_on(step.sheet, step.years, step.ages, leading)
        rows = [[cell(year, age) for age in step.ages] for year in step.years]
        if leading:
            for year, row in zip(step.years, rows, strict=True):
                cells = grid.cells(year, AgeGroup(*step.rule.ages))
                row.insert(0, Formula(f"SUM({cells})", sum(filter(None, row))))
        grid.fill(rows, Format.COUNT, freeze=None)
        return grid

    def _changed(
        self, step: _Step, sex: Sex, amounts: Mapping[int, str], available: Grid | None
    ) -> None:
        def cell(year: int, age: int) -> Value:
            if not self._is_known(sex, year, age):
                return None
            before, amount = self._latest(sex, year, age, step.sheet), amounts[year]
            if step.rule.unit == AdultUnit.POINTS:
                change = amount
            elif step.rule.unit == AdultUnit.PERCENT_OF_ILLITERATE:
                change = f"(100-{before})*{amount}/100"
            elif available is None:
                persons = self._shared.persons[sex].cell(year, age)
                change = f"IF({persons}>0,100*{amount}/{persons},0)"
            else:
                persons = available.cell(year, age, step.sheet)
                if _is_total(step.rule):
                    persons = f"$B{available.row(year)}"
                change = f"IF({persons}>0,{_room(before, amount)}*{amount}/{persons},0)"
            after = 100 * self._rates[sex][self._place(year, age)]
            return Formula(f"MAX(0,MIN(100,{before}+{change}))", after)

        step.sheet.heading(tr("Rates after the change, by age (%): {sex}", sex=sex.label))
        grid = Grid.next_on(step.sheet, step.years, step.ages)
        rows = [[cell(year, age) for age in step.ages] for year in step.years]
        grid.fill(rows, Format.FINE_RATE, freeze=None)
        self._ruled |= {(sex, year, age): grid for year in step.years for age in step.ages}


def _is_total(rule: AdultRule) -> bool:
    """Whether the amount is shared among all the rule's ages."""
    return rule.unit == AdultUnit.LEARNERS


def _raised(rate: str, logits: str) -> str:
    return f"(100*{rate}/({rate}+(100-{rate})*EXP(-{logits})))"


def _room(rate: str, amount: str) -> str:
    """The percentage who can gain literacy, or lose it."""
    return f"IF({amount}>0,100-{rate},{rate})"
