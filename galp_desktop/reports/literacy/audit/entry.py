"""The entry rates of one scenario, as `model.entry` computes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from galp_desktop.core.ages import ENTRY_AGE, Sex
from galp_desktop.core.places import column_letters
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.entry import entry_rates
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.refined import COMMON_SLOPE
from galp_desktop.models.literacy.scenario import Base, EntryRule, Scenario
from galp_desktop.reports.kit.content import Column, Format, Formula, Table, Value
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy.audit.baseline import SharedCells
from galp_desktop.reports.literacy.audit.grid import PERCENT, reference

COLUMNS_A_SEX = 3  # the base, the scenario's rules on top of it, and the rate that is used

Term = str | float
"""A formula, or a rate that a rule sets outright."""


@dataclass(frozen=True, eq=False)
class EntrySheet:
    sheet: Sheet
    projection: Projection
    top: int

    @classmethod
    def begin(cls, sheet: Sheet, projection: Projection) -> "EntrySheet":
        sheet.title(
            tr("Literacy rate at age 15 (%): {scenario}", scenario=projection.scenario.label),
            tr("Type over a yellow cell, and the results follow."),
        )
        return cls(sheet, projection, sheet.next_row + 2)

    def cell(self, sex: Sex, year: int) -> str:
        column = COLUMNS_A_SEX * (self.projection.baseline.sexes.index(sex) + 1)
        return reference(self.sheet, column, self._row(year))

    def fill(self, shared: SharedCells, adult_rates: Mapping[Sex, Sequence[float]]) -> None:
        """`adult_rates`, one for each year, stand alongside to show what an edit does.

        Where the old ages were never observed, they are the youth's.
        """
        projection = self.projection
        columns = [Column(tr("Year"), Format.YEAR)]
        values: list[Sequence[Value]] = [projection.years[1:]]
        for sex in projection.baseline.sexes:
            values += self._of_sex(sex, shared, len(columns))
            columns += [
                Column(projection.scenario.base.label, Format.FINE_RATE, sex.label),
                Column(tr("Scenario"), Format.FINE_RATE, sex.label),
                Column(tr("Entry rate"), Format.FINE_RATE, sex.label, limits=PERCENT),
            ]
        group = tr("Adult literacy, 15+ (%)")
        if not projection.has_all_ages:
            group = tr("Youth literacy, 15-24 (%)")
        for sex, rates in adult_rates.items():
            columns.append(Column(sex.label, Format.FINE_RATE, group))
            values.append(rates[1:])
        self.sheet.table(Table("", columns, list(zip(*values, strict=True))), freeze=0)

    def _row(self, year: int) -> int:
        return self.top + year - self.projection.baseline.year - 1

    def _of_sex(self, sex: Sex, shared: SharedCells, column: int) -> list[Sequence[Value]]:
        baseline, scenario = self.projection.baseline, self.projection.scenario
        years, last = self.projection.years[1:], self.projection.years[-1]
        plain = 100 * entry_rates(baseline, Scenario.plain(scenario.base), sex, last)[1:]
        final = 100 * entry_rates(baseline, scenario, sex, last)[1:]

        terms: dict[int, Term] = {baseline.year: shared.at_jump_off(scenario.base, sex, ENTRY_AGE)}
        terms |= {year: f"{column_letters(column)}{self._row(year)}" for year in years}
        for rule in scenario.entries:
            if rule.sex in (sex, Sex.BOTH):
                terms |= _ruled(rule, terms, years)

        base, ruled, used = [], [], []
        for year, before, after in zip(years, plain, final, strict=True):
            term = terms[year]
            is_fitted = scenario.base == Base.POOLED
            base.append(before if is_fitted else Formula(self._base(sex, shared, year), before))
            ruled.append(Formula(term, after) if isinstance(term, str) else term)
            used.append(Formula(f"{column_letters(column + 1)}{self._row(year)}", after))
        return [base, ruled, used]

    def _base(self, sex: Sex, shared: SharedCells, year: int) -> str:
        base = self.projection.scenario.base
        if base == Base.CONSTANT:
            return shared.adjusted[sex, ENTRY_AGE]
        slope = {Base.TREND: shared.slope[sex], Base.REFINED: COMMON_SLOPE}[base]
        elapsed = f"(A{self._row(year)}-{self.projection.baseline.year})"
        return f"100/(1+EXP(-({shared.intercept[sex]}+{slope}*{elapsed})))"


def _ruled(rule: EntryRule, terms: Mapping[int, Term], years: range) -> dict[int, Term]:
    first, last = max(rule.years[0], years.start), rule.years[1]
    if not rule.reach:
        return {year: rule.percent for year in years if first <= year <= last}
    steps = last - first + 1

    def on_the_way(year: int) -> Term:
        if year >= last:
            return rule.percent
        return f"{rule.percent}-({rule.percent}-({terms[first - 1]}))*{last - year}/{steps}"

    return {year: on_the_way(year) for year in years if year >= first}
