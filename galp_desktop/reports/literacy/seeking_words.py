"""An answer in whole sentences, the same in the window and on the command line."""

import numpy as np

from galp_desktop.analysis.targets.budget import Budget
from galp_desktop.analysis.targets.seeking import Answer, Verdict
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import TOP_AGE, AgeGroup
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.target import Goal, target_years
from galp_desktop.reports.kit.rounding import percent_in_words, persons_in_words
from galp_desktop.reports.literacy.budget import budget_columns, budget_in_words


def headline(answer: Answer) -> str:
    target = answer.target.label
    if answer.verdict is Verdict.ALREADY_MET:
        return tr("{target}: met with no extra effort.", target=target)
    if answer.verdict is Verdict.REACHED:
        return tr("{target}: within reach.", target=target)
    return tr("{target}: out of reach with this lever.", target=target)


def explanation(answer: Answer, costs: Costs | None = None) -> list[str]:
    """What happens anyway, what the effort is, and what it gives and costs."""
    start = tr(
        'The scenario "{name}" alone gives {value} in {year}, against a target of {level}.',
        name=answer.plan.start.label,
        value=_shown(answer, answer.value_without),
        year=answer.target.year,
        level=_shown(answer, answer.level),
    )
    if answer.verdict is Verdict.ALREADY_MET:
        return [start, *_halving(answer)]
    value = _shown(answer, answer.value)
    if answer.verdict is Verdict.REACHED:
        outcome = tr(
            "That gives {value}. People to teach up to {year}: {count}.",
            value=value,
            year=answer.projection.years[-1],
            count=persons_in_words(answer.total_to_teach),
        )
        spending = budget_in_words(answer.budget(costs or Costs()))
        return [start, _effort(answer), f"{outcome} {spending}".strip(), *_halving(answer)]
    best = tr("That gives {value}, the best attainable.", value=value)
    return [start, _effort(answer), f"{best} {_prospect(answer)}", *_halving(answer)]


def _halving(answer: Answer) -> list[str]:
    """The rate and the number do not halve together, so both are told."""
    target, projection = answer.target, answer.projection
    if not target.goal.is_halving:
        return []
    rate, number = target.at_jump_off(answer.plan.baseline, answer.plan.start.base)
    illiterate = projection.counts(target.sex, target.ages).illiterate
    fields = {
        "year": answer.plan.baseline.year,
        "first_rate": percent_in_words(100 - rate),
        "last_rate": percent_in_words(100 - answer.value),
        "first_count": persons_in_words(number),
        "last_count": persons_in_words(float(illiterate[projection.years.index(target.year)])),
    }
    if target.goal is Goal.HALVE:
        halved = tr("The goal halves the rate, not the number.")
    else:
        halved = tr("The goal halves the number, not the rate.")
    change = tr(
        "Illiteracy goes from {first_rate} in {year} to {last_rate}, and the number of illiterate "
        "people from {first_count} to {last_count}.",
        **fields,
    )
    return [f"{halved} {change}"]


def _shown(answer: Answer, value: float) -> str:
    if answer.target.figure.is_gap:
        return tr("{gap:z.2f} points (female minus male)", gap=value)
    return tr("{rate:.2f}%", rate=value)


def _effort(answer: Answer) -> str:
    plan = answer.plan
    fields = {"rate": answer.effort, "sex": plan.sex.label, "first": plan.years[0]}
    if plan.lever is Lever.ENTRY:
        return tr(
            "Raise the rate at age 15 to {rate:.2f}% wherever it is lower, from {first} to "
            "{last} ({sex}).",
            last=plan.years[1],
            **fields,
        )
    ages = AgeGroup(plan.ages[0], None if plan.ages[1] == TOP_AGE else plan.ages[1])
    if plan.is_in_learners:
        return tr(
            "Each year from {first} to {last}, teach {count:,.0f} learners at ages {ages} ({sex}).",
            last=plan.years[1],
            ages=ages,
            count=answer.effort,
            **fields,
        )
    return tr(
        "Each year from {first} to {last}, teach {rate:.2f}% of those still illiterate at ages "
        "{ages} ({sex}).",
        last=plan.years[1],
        ages=ages,
        **fields,
    )


def _prospect(answer: Answer) -> str:
    if answer.first_year:
        return tr(
            "The first later year in which the target can be met is {year}.", year=answer.first_year
        )
    last = target_years(answer.plan.baseline)[-1]
    return tr("Nor can the target be met in a later year, up to {year}.", year=last)


def year_table(
    answer: Answer, costs: Costs | None = None
) -> tuple[list[str], list[str], list[list[float]]]:
    """Headings, number formats, and a row for each year from the effort's first."""
    figure, years = answer.target.figure, answer.projection.years
    budget = Budget(years, answer.people_to_teach(), costs or Costs())
    spending = [(column.heading, ",.0f", values) for column, values in budget_columns(budget)[1:]]
    headings, formats, figures = zip(
        (tr("Year"), ".0f", np.array(years)),
        (tr("People to teach"), ",.0f", budget.learners),
        *spending,
        (tr("Without effort"), "z.2f", figure.by_year(answer.without)),
        (tr("With effort"), "z.2f", figure.by_year(answer.projection)),
        strict=True,
    )
    first = min(answer.plan.years[0], years[-1]) - years.start
    return list(headings), list(formats), np.column_stack(figures)[first:].tolist()
