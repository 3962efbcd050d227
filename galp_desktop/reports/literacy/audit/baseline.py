"""The sheets that all scenarios share: the starting rates, their trend, and the population."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, Floats, Sex
from galp_desktop.core.logits import MARGIN, logit
from galp_desktop.core.places import column_letters
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.cohorts import base_drift
from galp_desktop.models.literacy.projection import project
from galp_desktop.models.literacy.scenario import Base, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.trend import TREND_AGES
from galp_desktop.reports.kit.book import Book
from galp_desktop.reports.kit.content import Column, Format, Formula, Table, Value
from galp_desktop.reports.kit.sheet import Sheet
from galp_desktop.reports.literacy.audit.grid import AGES, PERCENT, Grid, reference
from galp_desktop.reports.literacy.inputs import age_label
from galp_desktop.reports.literacy.overview import has_classic, has_pooled
from galp_desktop.reports.literacy.unobserved import last_table_ages

FITTED = range(TREND_AGES.first, TREND_AGES.stop)


@dataclass(frozen=True)
class SharedCells:
    """Addresses, for each sex of the table."""

    adjusted: Mapping[tuple[Sex, int], str]
    slope: Mapping[Sex, str]
    intercept: Mapping[Sex, str]
    persons: Mapping[Sex, Grid]
    fitted: Mapping[tuple[Sex, int], str]
    """The pooled base's rates in the jump-off year."""
    drift: Mapping[Sex, Grid]

    def at_jump_off(self, base: Base, sex: Sex, age: int) -> str:
        return (self.fitted if base == Base.POOLED else self.adjusted)[sex, age]


def add_shared_sheets(book: Book, study: Study) -> SharedCells:
    """Only those that a scenario reads, so that every yellow cell has an effect."""
    baseline, projection = study.baseline, study.projection
    adjusted = _adjusted(book.sheet(tr("Jump-off")), baseline) if has_classic(study) else {}
    slope, intercept = _trend(book.sheet(tr("Trend")), baseline, adjusted) if adjusted else ({}, {})
    fitted, drift = _pooled(book, study) if has_pooled(study) else ({}, {})
    persons = {}
    for sex in baseline.sexes:
        sheet = book.sheet(tr("Population, {sex}", sex=sex.label))
        sheet.title(tr("Persons by age: {sex}", sex=sex.label), baseline.population.description)
        persons[sex] = Grid.next_on(sheet, projection.years)
        persons[sex].fill(projection.persons[sex].tolist(), Format.COUNT, freeze=1)
    return SharedCells(adjusted, slope, intercept, persons, fitted, drift)


def _pooled(book: Book, study: Study) -> tuple[dict[tuple[Sex, int], str], dict[Sex, Grid]]:
    """The fit itself cannot be written as formulas, so its results are values."""
    baseline = study.baseline
    plain = project(baseline, Scenario.plain(Base.POOLED), study.last_year)
    sheet = book.sheet(tr("Pooled jump-off"))
    title = tr("The pooled base's rates by age, {year} (%)", year=baseline.year)
    sheet.title(title, tr("Fitted to the observations on the sheet Evidence."))
    fitted = _by_age(sheet, {sex: rates[0] for sex, rates in plain.rates.items()})
    grids = {}
    for sex, rates in plain.rates.items():
        sheet = book.sheet(tr("Pooled drift, {sex}", sex=sex.label))
        sheet.title(
            tr("The pooled base's drift: {sex}", sex=sex.label),
            tr("What the fit adds to a cohort's logit on reaching each age in each year."),
        )
        drift = base_drift(baseline, Base.POOLED, sex, plain.years)
        assert drift is not None, "only GALP's own bases have none"
        grids[sex] = Grid.next_on(sheet, plain.years[1:], AGES[1:])
        known = np.where(np.isnan(rates), np.nan, drift)
        grids[sex].fill(known[1:, 1:].tolist(), Format.PRECISE, freeze=1)
    return fitted, grids


def _adjusted(sheet: Sheet, baseline: Baseline) -> dict[tuple[Sex, int], str]:
    title = tr("Adjusted literacy rates by age, {year} (%)", year=baseline.year)
    sheet.title(title, baseline.graduation.label)
    # The trend reads the ages up to 30, even where the table stops before.
    rates = {
        sex: np.where(np.array(AGES) > max(last, FITTED[-1]), np.nan, baseline.profiles[sex].adults)
        for sex, last in last_table_ages(baseline).items()
    }
    return _by_age(sheet, rates)


def _by_age(sheet: Sheet, rates: Mapping[Sex, Floats]) -> dict[tuple[Sex, int], str]:
    top, sexes = sheet.next_row + 1, list(rates)
    columns = [Column(sex.label, Format.PRECISE, limits=PERCENT) for sex in sexes]
    rows: list[list[Value]] = [
        [age_label(age), *(100 * rates[sex][age - ENTRY_AGE] for sex in sexes)] for age in AGES
    ]
    sheet.table(Table("", [Column(tr("Age")), *columns], rows), freeze=0)
    return {
        (sex, age): reference(sheet, column, top + age - ENTRY_AGE)
        for column, sex in enumerate(sexes, start=1)
        for age in AGES
    }


def _trend(
    sheet: Sheet, baseline: Baseline, adjusted: Mapping[tuple[Sex, int], str]
) -> tuple[dict[Sex, str], dict[Sex, str]]:
    sheet.title(
        tr("Trend"),
        tr("A straight line through the logits of the rates at ages 15 to 30, by least squares."),
    )
    top = sheet.next_row + 2
    bottom = top + len(FITTED) - 1
    columns = [Column(tr("Age"), Format.YEAR), Column(tr("Years from jump-off"), Format.YEAR)]
    rows: list[list[Value]] = [
        [age, Formula(f"{ENTRY_AGE}-A{row}", ENTRY_AGE - age)]
        for row, age in enumerate(FITTED, top)
    ]
    slopes: list[Value] = [tr("Slope"), None]
    intercepts: list[Value] = [tr("Intercept"), None]
    slope, intercept = {}, {}
    low, high = 100 * MARGIN, 100 * (1 - MARGIN)
    for sex in baseline.sexes:
        rate, logits = column_letters(len(columns)), column_letters(len(columns) + 1)
        columns.append(Column(tr("Literacy rate (%)"), Format.PRECISE, sex.label))
        columns.append(Column(tr("Logit"), Format.PRECISE, sex.label))
        for row, age in enumerate(FITTED, top):
            value = baseline.profiles[sex].adjusted[age]
            inside = f"MAX({low:g},MIN({high:g},{adjusted[sex, age]}))"
            rows[row - top] += [
                Formula(inside, max(low, min(high, 100 * value))),
                Formula(f"LN({rate}{row}/(100-{rate}{row}))", float(logit(value))),
            ]
        points = f"{logits}{top}:{logits}{bottom},B{top}:B{bottom}"
        slopes += [None, Formula(f"SLOPE({points})", baseline.trends[sex].slope)]
        intercepts += [None, Formula(f"INTERCEPT({points})", baseline.trends[sex].intercept)]
        slope[sex] = reference(sheet, len(columns) - 1, bottom + 1)
        intercept[sex] = reference(sheet, len(columns) - 1, bottom + 2)
    sheet.table(
        Table("", columns, [*rows, slopes, intercepts], bold_rows=(len(rows), len(rows) + 1))
    )
    return slope, intercept
