"""Scenarios side by side, and where each one's change comes from. See docs/targets.md."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.models.literacy.projection import LATEST_YEAR, Projection, project
from galp_desktop.models.literacy.scenario import EntryRule, Scenario
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Figure, Target, widest_sex

# Every pooled scenario has these, and they are told once.
_OF_THE_EVIDENCE = frozenset({
    "pooled.fitted_to", "pooled.modelled", "pooled.left_out", "pooled.some_ages",
    "pooled.contradicted", "pooled.distance",
})  # fmt: skip


class Split(NamedTuple):
    """A change since the jump-off year, in points. The parts sum to the whole."""

    momentum: float
    """What happens anyway, as new cohorts at today's entry rate replace older ones."""
    entry: float
    adult: float

    @staticmethod
    def labels() -> tuple[str, ...]:
        parts = (
            Message("comparison.momentum"),
            Message("comparison.entry"),
            Message("comparison.adult"),
        )
        return tuple(map(str, parts))


@dataclass(frozen=True, eq=False)
class Outcome:
    """One scenario's figure."""

    scenario: Scenario
    by_year: Floats
    value: float
    """In the figure's year, as is everything below."""
    illiterate: float
    """Persons in the figure's group."""
    difference: float
    """Points above the first scenario."""
    change: float
    """Points above the jump-off year."""
    split: Split
    from_target: float | None
    """Points above the target's level."""
    first_met: int | None
    """The first year that meets the target's level, or in which the gap changes its sign."""


@dataclass(frozen=True, eq=False)
class Comparison:
    figure: Figure
    years: range
    outcomes: tuple[Outcome, ...]
    """In the order of the study's scenarios."""
    target: Target | None
    level: float | None
    """The target line."""
    notices: tuple[Notice, ...]


def compare(study: Study, figure: Figure | None = None) -> Comparison:
    """Compare on the target's figure; without a target on `figure`, or adults in the last year."""
    baseline, target = study.baseline, study.target
    # The pooled base drops those that are about starting from the one table.
    notices = [n for n in baseline.notices if any(n in each.notices for each in study.projections)]
    try:
        if target:
            target.check(baseline)
            reaching = study
            if target.year > study.last_year:
                reaching = replace(study, last_year=target.year)
            target.check_observed(reaching.projections)
            study = reaching
    except InputError as error:  # the table may have been replaced since the target was set
        notices.append(Notice(Message("comparison.target_left_out", reason=error), warning=True))
        target = None
    figure = target.figure if target else figure or Figure(study.last_year, widest_sex(baseline))
    if figure.year > study.last_year:
        study = replace(study, last_year=figure.year)
    base = study.scenario.base  # all are measured against the chosen scenario's level
    level = target.level(baseline, base) if target else None
    levels = target.levels(baseline, study.projection.years, base) if target else None
    first = figure.of(study.projections[0])

    outcomes = []
    for projection in study.projections:
        by_year, value = figure.by_year(projection), figure.of(projection)
        illiterate = projection.counts(figure.sex, figure.ages).illiterate
        outcomes.append(
            Outcome(
                projection.scenario,
                by_year,
                value,
                illiterate=float(illiterate[projection.years.index(figure.year)]),
                difference=value - first,
                change=value - float(by_year[0]),
                split=_split(projection, figure),
                from_target=None if level is None else value - level,
                first_met=_first_met(projection, target, levels),
            )
        )
        notices += _own_notices(projection)
    years = study.projection.years
    return Comparison(figure, years, tuple(outcomes), target, level, tuple(dict.fromkeys(notices)))


def _split(projection: Projection, figure: Figure) -> Split:
    """Switch the scenario's assumptions on one after the other, in the order of a life."""
    baseline, entries_alone = projection.baseline, replace(projection.scenario, adults=())
    held = tuple(
        EntryRule(sex, (baseline.year + 1, LATEST_YEAR), min(100 * float(rates[0, 0]), 100))
        for sex, rates in projection.rates.items()
    )
    constant, without_adults = (
        project(baseline, scenario, figure.year, adult_drift=False)
        for scenario in (replace(entries_alone, entries=held), entries_alone)
    )
    return Split(
        momentum=figure.of(constant) - float(figure.by_year(constant)[0]),
        entry=figure.of(without_adults) - figure.of(constant),
        adult=figure.of(projection) - figure.of(without_adults),
    )


def _first_met(projection: Projection, target: Target | None, levels: Floats | None) -> int | None:
    if target is None or levels is None:
        return None
    values = target.figure.by_year(projection)
    for year, value, level in zip(projection.years, values, levels, strict=True):
        # A closing gap may step over zero between one year and the next.
        if target.is_met(value, level) or (value - level) * (values[0] - levels[0]) < 0:
            return year
    return None


def _own_notices(projection: Projection) -> list[Notice]:
    name = projection.scenario.title
    return [
        notice
        if notice.message.kind in _OF_THE_EVIDENCE
        else replace(notice, message=Message("comparison.of_scenario", name=name, text=notice))
        for notice in projection.notices
        if notice not in projection.baseline.notices
    ]
