"""Learners, enrolments and budgets, as a table and in sentences."""

import math

import numpy as np

from galp_desktop.analysis.targets.budget import Budget, Reach, budget_of
from galp_desktop.core.ages import Floats
from galp_desktop.i18n.language import format_number, tr
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.axes import unit_of_persons
from galp_desktop.reports.kit.colours import series_colour
from galp_desktop.reports.kit.content import Chart, Column, Format, Kind, Series, Table, Value
from galp_desktop.reports.kit.rounding import persons_in_words


def study_budget(study: Study) -> Budget | None:
    """That of the chosen scenario's adult rules. None if it teaches nobody."""
    return budget_of(study.baseline, study.scenario, study.costs)


def budget_columns(budget: Budget) -> list[tuple[Column, Floats]]:
    """The learners; and the enrolments and the spending, as far as the user has given costs."""
    costs = budget.costs
    columns = [(tr("Learners"), budget.learners)]
    if costs.adds_enrolments:
        columns.append((tr("Enrolments"), budget.enrolments))
    if costs.per_learner:
        heading = (
            tr("Budget ({currency})", currency=costs.currency) if costs.currency else tr("Budget")
        )
        columns.append((heading, budget.spending))
    return [(Column(heading, Format.COUNT), values) for heading, values in columns]


def budget_table(budget: Budget) -> Table:
    """A row for each year, and a last one with the totals."""
    columns, figures = zip(*budget_columns(budget), strict=True)
    rows: list[list[Value]] = [
        [year, *map(float, row)] for year, *row in zip(budget.years, *figures, strict=True)
    ]
    rows.append([tr("Total"), *(float(each.sum()) for each in figures)])
    title = tr("Learners and budget by year")
    if not budget.costs.per_learner:
        title = tr("Learners by year")
    note = costs_in_words(budget.costs)
    return Table(title, [Column(tr("Year"), Format.YEAR), *columns], rows, note, [len(rows) - 1])


def budget_chart(budget: Budget) -> Chart:
    """The learners of each year, beside the enrolments where those are more."""
    counts = {tr("Learners"): budget.learners}
    if budget.costs.completion < 100:
        counts[tr("Enrolments")] = budget.enrolments
    divisor, unit = unit_of_persons(float(np.nan_to_num(budget.enrolments).max(initial=0)))
    series = [
        Series(name, (values / divisor).tolist(), series_colour(index))
        for index, (name, values) in enumerate(counts.items())
    ]
    title = tr("Learners by year")
    return Chart(Kind.BARS, title, tr("Year"), unit, budget.years, series, Format.FINE_RATE)


def costs_in_words(costs: Costs) -> str:
    """What the enrolments and the budget rest on."""
    told = [tr("Learners are the people who become literate.")]
    if costs.adds_enrolments:
        told.append(tr("Of those enrolled, {rate:.4g}% are taken to do so.", rate=costs.completion))
    if costs.per_learner:
        amount = format_number(costs.per_learner, ",.12g")
        cost = f"{amount} {costs.currency}".strip()
        told.append(tr("Each enrolment costs {cost}, at constant prices.", cost=cost))
    return " ".join(told)


def budget_in_words(budget: Budget) -> str:
    """The totals in one sentence. Empty if they would only repeat the learners, or are unknown."""
    costs, enrolments = budget.costs, float(budget.enrolments.sum())
    if math.isnan(enrolments) or not costs.adds_enrolments:
        return ""
    count = persons_in_words(enrolments)
    if not costs.per_learner:
        return tr("Enrolments needed: {count}.", count=count)
    money = f"{persons_in_words(float(budget.spending.sum()))} {costs.currency}".strip()
    return tr("Enrolments needed: {count}. Budget: {money}.", count=count, money=money)


def reach_in_words(reach: Reach) -> str:
    """One rule's people a year and in all, whatever its unit."""
    if not reach.years:
        return tr("No effect in these years.")
    if math.isnan(reach.total):
        return tr("The number of people is unknown: some of them were never observed.")
    first, last, total = (
        persons_in_words(abs(float(each)))
        for each in (reach.people[0], reach.people[-1], reach.total)
    )
    if len({persons_in_words(abs(float(each))) for each in reach.people}) == 1:
        people = tr("{count} a year, {total} in all", count=first, total=total)
    else:
        people = tr(
            "{first} in {start}, {last} in {end}, {total} in all",
            first=first,
            start=reach.years[0],
            last=last,
            end=reach.years[-1],
            total=total,
        )
    if reach.rule.amount < 0:
        return tr("People who lose literacy: {people}.", people=people)
    return tr("People taught: {people}.", people=people)
