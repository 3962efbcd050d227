"""What each scenario assumes, in words and in figures."""

from collections.abc import Iterator, Sequence

import numpy as np

from galp_desktop.analysis.targets.budget import reaches
from galp_desktop.core.ages import TOP_AGE, AgeGroup, Floats, Sex, Span
from galp_desktop.core.messages import Message
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy import refined
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.entry import entry_percents
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.axes import on_one_scale
from galp_desktop.reports.kit.colours import series_colour
from galp_desktop.reports.kit.content import Chart, Column, Series, Stroke, Table
from galp_desktop.reports.literacy.budget import reach_in_words
from galp_desktop.reports.literacy.charts import rate_chart


def assumptions(
    scenarios: Sequence[Scenario], most_lines: int | None = None, baseline: Baseline | None = None
) -> Table:
    """With `most_lines`, a scenario's further rules are only counted.

    With a `baseline`, each adult rule also tells its people a year and in all.
    """
    rows: list[tuple[str, str]] = []
    for scenario in scenarios:
        lines = list(in_words(scenario, baseline))
        if most_lines and len(lines) > most_lines:
            rest = len(lines) - most_lines + 1
            lines[-rest:] = [tr("Further rules, listed in the workbook: {count}", count=rest)]
        names = [scenario.label, *[""] * (len(lines) - 1)]
        rows += zip(names, lines, strict=True)
    return Table("", [Column(tr("Scenario")), Column(tr("Assumptions"))], rows)


def in_words(scenario: Scenario, baseline: Baseline | None = None) -> Iterator[str]:
    if scenario.base == Base.CONSTANT:
        yield tr("New cohorts reach age 15 as literate as those of the jump-off year.")
    elif scenario.base == Base.REFINED:
        yield refined.description()
    elif scenario.base == Base.POOLED:
        yield str(Message("evidence.description"))
    else:
        yield tr("The rate at age 15 follows the trend of the 16 youngest cohorts.")
    yield from map(_entry_in_words, scenario.entries)
    if baseline is None:
        yield from map(adult_in_words, scenario.adults)
    else:
        for reach in reaches(baseline, scenario):
            yield f"{adult_in_words(reach.rule)} {reach_in_words(reach)}"


def _entry_in_words(rule: EntryRule) -> str:
    fields = {"sex": rule.sex.label, "years": _span(rule.years), "rate": rule.percent}
    if rule.reach:
        return tr("{sex}, {years}: the rate at age 15 moves to {rate:.5g}% and stays.", **fields)
    return tr("{sex}, {years}: the rate at age 15 is {rate:.5g}%.", **fields)


def adult_in_words(rule: AdultRule) -> str:
    first, last = rule.ages
    ages = AgeGroup(first, None if last == TOP_AGE else last)
    fields = {
        "sex": rule.sex.label,
        "ages": ages,
        "years": _span(rule.years),
        "amount": rule.amount,
    }
    if rule.unit == AdultUnit.LEARNERS:
        return tr("{sex}, ages {ages}, {years}: {amount:,.10g} learners in each year.", **fields)
    if rule.unit == AdultUnit.PERSONS:
        return tr(
            "{sex}, ages {ages}, {years}: {amount:+,.10g} persons at each age in each year.",
            **fields,
        )
    return tr(
        "{sex}, ages {ages}, {years}: {amount:+,.8g} {unit} at each age in each year.",
        unit=rule.unit.label,
        **fields,
    )


def _span(years: Span) -> str:
    return str(years[0]) if years[0] == years[1] else f"{years[0]}-{years[1]}"


def entry_charts(study: Study) -> list[Chart]:
    """For each sex, the rate at age 15 under every scenario."""
    baseline, years = study.baseline, study.projection.years
    percents = [(each, entry_percents(baseline, each, years[-1])) for each in study.scenarios]

    def chart(sex: Sex) -> Chart:
        series = scenario_lines([(scenario, by_sex[sex]) for scenario, by_sex in percents])
        return rate_chart(tr("Rate at age 15: {sex}", sex=sex.label), years, series)

    return on_one_scale([chart(sex) for sex in baseline.sexes])


def scenario_lines(values: Sequence[tuple[Scenario, Floats]]) -> list[Series]:
    """A line for each scenario; dashed where it would hide an earlier one."""
    lines = []
    for index, (scenario, each) in enumerate(values):
        hides = any(np.allclose(earlier, each, equal_nan=True) for _, earlier in values[:index])
        stroke = Stroke.DASHED if hides else Stroke.SOLID
        lines.append(Series(scenario.label, each.tolist(), series_colour(index), stroke))
    return lines
