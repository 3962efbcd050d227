"""An answer in whole sentences, the same in the window and on the command line."""

from galp_desktop.analysis.targets.seeking import Answer, Verdict
from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.core.ages import TOP_AGE, AgeGroup
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.target import target_years


def headline(answer: Answer) -> str:
    target = answer.target.label
    if answer.verdict is Verdict.ALREADY_MET:
        return tr("{target}: met with no extra effort.", target=target)
    if answer.verdict is Verdict.REACHED:
        return tr("{target}: within reach.", target=target)
    return tr("{target}: out of reach with this lever.", target=target)


def explanation(answer: Answer) -> list[str]:
    """What happens anyway, what the effort is, and what it gives."""
    start = tr(
        'The scenario "{name}" alone gives {value} in {year}, against a target of {level}.',
        name=answer.plan.start.label,
        value=_shown(answer, answer.value_without),
        year=answer.target.year,
        level=_shown(answer, answer.level),
    )
    if answer.verdict is Verdict.ALREADY_MET:
        return [start]
    value = _shown(answer, answer.value)
    if answer.verdict is Verdict.REACHED:
        outcome = tr(
            "That gives {value}. People to teach up to {year}: {count:,.0f}.",
            value=value,
            year=answer.projection.years[-1],
            count=answer.total_to_teach,
        )
        return [start, _effort(answer), outcome]
    best = tr("That gives {value}, the best attainable.", value=value)
    return [start, _effort(answer), best, _prospect(answer)]


def _shown(answer: Answer, value: float) -> str:
    if answer.target.figure.is_gap:
        return tr("{gap:z.2f} points (female less male)", gap=value)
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
    return tr(
        "Each year from {first} to {last}, teach {rate:.2f}% of those still illiterate at ages "
        "{ages} ({sex}).",
        last=plan.years[1],
        ages=AgeGroup(plan.ages[0], None if plan.ages[1] == TOP_AGE else plan.ages[1]),
        **fields,
    )


def _prospect(answer: Answer) -> str:
    if answer.first_year:
        return tr(
            "The first later year in which the target can be met is {year}.", year=answer.first_year
        )
    last = target_years(answer.plan.baseline)[-1]
    return tr("Nor can the target be met in a later year, up to {year}.", year=last)


def year_table(answer: Answer) -> tuple[list[str], list[str], list[list[float]]]:
    """Headings, number formats, and a row for each year after the jump-off."""
    figure = answer.target.figure
    columns = (
        answer.projection.years,
        answer.people_to_teach(),
        figure.by_year(answer.without),
        figure.by_year(answer.projection),
    )
    return (
        [tr("Year"), tr("People to teach"), tr("Without effort"), tr("With effort")],
        [".0f", ",.0f", "z.2f", "z.2f"],
        [list(map(float, row)) for row in zip(*columns, strict=True)][1:],
    )
