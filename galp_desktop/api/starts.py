"""From all that was found of one place to the baseline that its projections start from."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from galp_desktop.api.observations import Found, latest_table, reasons_by_year
from galp_desktop.core.ages import TOP_AGE
from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import Population
from galp_desktop.models.literacy.baseline import Baseline, fitted_baseline
from galp_desktop.models.literacy.evidence import Evidence, ObservedYear, in_order
from galp_desktop.models.literacy.grouping import observed_groups
from galp_desktop.models.literacy.table import LiteracyTable

Initialize = Callable[[LiteracyTable, Found], Baseline]


def evidence_of(found: Sequence[Found]) -> Evidence:
    """Every observation among `found`, whole or partial."""
    return in_order(each.observed for each in found if each.observed)


def as_evidence_if_too_thin(found: Found) -> Found:
    """A table such as a lone 15-24 is no fault, although only the pooled base can use it."""
    table = found.table
    if table is None:
        return found
    try:
        for sex in table.sexes:
            observed_groups(table, sex, np.ones(TOP_AGE + 1))
    except InputError as error:
        if any(not 0 <= each.rate <= 1 for each in ObservedYear.of_table(table).rates):
            return replace(found, table=None, reason=error.message)
        why = Message("library.too_thin")
        return replace(found, table=None, published=found.observed, reason=why, passed_over=True)
    return found


def is_whole(found: Found) -> bool:
    """Whether it has a table that reaches old age."""
    return bool(found.table and ObservedYear.of_table(found.table).reaches_old_age)


def place_baseline(
    found: Sequence[Found],
    initialize: Initialize,
    population: Callable[[], Population] | None,
    year: int | None = None,
) -> Baseline:
    """From one place's table of `year`, or its latest, with all of `found` as the evidence.

    A place with no table gets a fitted one, if `population` is given. Raises InputError.
    """
    asked = [
        each
        for each in found
        if year in (None, each.year) or (not each.table and (each.year or 0) > (year or 0))
    ]
    faults: list[Message] = []
    if baseline := latest_baseline(asked, initialize, lambda _found, why: faults.append(why)):
        return baseline.with_evidence(evidence_of(found))
    if faults:
        raise InputError(faults[0])
    place, years = place_value(found[0].country, found[0].area), {f.year for f in found if f.table}
    if years:
        reasons = reasons_by_year(each for each in found if each.year == year)
        listed = ", ".join(sorted(map(str, years)))
        why = Message("observations.none_usable", country=place, years=listed, reasons=reasons)
        raise InputError(why)
    if population is None:
        reasons = reasons_by_year(found)
        if any(each.is_used for each in evidence_of(found)):
            raise InputError(Message("library.only_partial", place=place, reasons=reasons))
        raise InputError(Message("batch.no_observation", reasons=reasons))
    return partial_baseline(found, population)


def latest_baseline(
    found: Sequence[Found],
    initialize: Initialize,
    on_failure: Callable[[Found, Message], None] = lambda _found, _why: None,
) -> Baseline | None:
    """From the latest table that can be used, and with all of `found` as its evidence.

    A table that stops before old age is the start only where no other can be.
    """
    left, reasons = list(found), set()
    if any(map(is_whole, left)):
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
    if not found.table or is_whole(found):
        return found
    return replace(found, table=None, reason=Message("observations.no_old_ages"), passed_over=True)
