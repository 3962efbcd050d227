"""From all that was found of one place to the baseline that its projections start from."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from galp_desktop.api.observations import Found, latest_table, reasons_by_year
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.baseline import Baseline, fitted_baseline
from galp_desktop.models.literacy.evidence import Evidence, ObservedYear, in_order
from galp_desktop.models.literacy.table import LiteracyTable

Initialize = Callable[[LiteracyTable, Found], Baseline]


def evidence_of(found: Sequence[Found]) -> Evidence:
    """Every observation among `found`, whole or partial."""
    return in_order(each.observed for each in found if each.observed)


def latest_baseline(
    found: Sequence[Found],
    initialize: Initialize,
    on_failure: Callable[[Found, Message], None] = lambda _found, _why: None,
) -> Baseline | None:
    """From the latest table that can be used, and with all of `found` as its evidence.

    A table that stops before old age is the start only where no other can be.
    """
    left, reasons = list(found), set()
    if any(each.table and each.observed and each.observed.reaches_old_age for each in left):
        left = [_unless_partial(each) for each in left]
    while table := latest_table(left):
        source = next(each for each in left if each.table and each.table.rows is table.rows)
        try:
            return initialize(table, source).with_evidence(evidence_of(found))
        except InputError as error:
            if error.message not in reasons:
                reasons.add(error.message)
                on_failure(source, error.message)
            left[left.index(source)] = replace(source, table=None, reason=error.message)
    return None


def partial_baseline(found: Sequence[Found], population: Callable[[], Population]) -> Baseline:
    """For a place with no usable table: from the pooled fit to its partial observations."""
    evidence = evidence_of(found)
    if not any(each.is_used for each in evidence):
        raise InputError(Message("batch.no_observation", reasons=reasons_by_year(found)))
    return fitted_baseline(found[0].country, found[0].area, evidence, population())


def earlier_baselines(
    found: Sequence[Found], start: Baseline, first_year: int, initialize: Initialize
) -> list[Baseline]:
    """The tables before `start` that may be nearest to a year from `first_year` on."""
    by_year: Mapping[int, list[Found]] = {
        year: [each for each in found if each.year == year]
        for year in {each.year for each in found if each.year and each.year < start.year}
    }
    baselines: list[Baseline] = []
    for year in sorted(by_year, reverse=True):
        if (baselines[-1] if baselines else start).year <= first_year:
            break
        whole = [_unless_partial(each) for each in by_year[year]]
        with suppress(InputError):
            if (table := latest_table(whole)) and table.sexes == start.sexes:
                baselines.append(initialize(table, whole[0]))
    return baselines


def _unless_partial(found: Found) -> Found:
    observed: ObservedYear | None = found.observed
    if not found.table or not observed or observed.reaches_old_age:
        return found
    return replace(found, table=None, reason=Message("observations.no_old_ages"), passed_over=True)
