"""Whose data a literacy projection rests on: their name, and the credits that they call for."""

from collections.abc import Iterable, Iterator

from galp_desktop.core.ages import ADULTS, ELDERLY, WORKING_AGE, YOUTH
from galp_desktop.core.places import SourceFile
from galp_desktop.core.proofs import proof_among
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.evidence import ObservedYear, Standing
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit import credits
from galp_desktop.reports.kit.data_names import is_from_uis, name_of_data
from galp_desktop.reports.kit.options import USUAL, ReportOptions
from galp_desktop.reports.kit.provenance import Credit

MOST_NAMED = 3  # observations


def data_name(projection: Projection, options: ReportOptions = USUAL) -> str:
    """To stand after "Data:"."""
    if options.own_data_name:
        return options.own_data_name
    baseline = projection.baseline
    if not _is_pooled(projection):
        return table_name(baseline, options)
    used = baseline.pooled.used
    if len(used) <= MOST_NAMED:
        return spaced("; ").join(
            dict.fromkeys(observation_name(baseline, each, options) for each in used)
        )
    fields = {"count": len(used), "first": used[0].year, "last": used[-1].year}
    if {each.source for each in used} <= uis_sources(baseline):
        return tr("{count} observations from {first} to {last}, as published by UIS", **fields)
    if used[0].year == used[-1].year:
        return tr("{count} observations of {last}", **fields)
    return tr("{count} observations from {first} to {last}", **fields)


def table_name(baseline: Baseline, options: ReportOptions = USUAL) -> str:
    table = baseline.table
    if table.source in uis_sources(baseline):
        return tr("UIS's rates for {year}", year=table.year)
    return name_of_data(table.source, table.year, table.notices, options.input_files)


def observation_name(
    baseline: Baseline, observed: ObservedYear, options: ReportOptions = USUAL
) -> str:
    source, table = observed.source, baseline.table
    if (source, observed.year) == (table.source, table.year) and not baseline.is_fitted:
        return table_name(baseline, options)
    if source in uis_sources(baseline):
        return tr("UIS's rates for {year}", year=observed.year)
    if not source.sha256:  # typed rates, under the user's own name for them
        return source.name
    return name_of_data(source, observed.year, observed.notices, options.input_files)


def uis_sources(baseline: Baseline) -> set[SourceFile]:
    """Those of the baseline's files that are UIS's downloads, even under another name.

    Of all files, only these give 15+ beside its parts, rates that went through UIS's model, or its
    three groups without a proof of reading.
    """
    table = baseline.table
    groups = [row.ages for row in table.rows[table.sexes[0]]]
    is_broad = groups == [YOUTH, WORKING_AGE, ELDERLY] and not table.has_counts
    is_download = table.published_adults or (is_broad and not proof_among(table.notices))
    sources = {table.source} if is_download else set()
    for each in baseline.evidence:
        if {ADULTS, YOUTH} <= {
            rate.ages for rate in each.rates
        } or each.standing != Standing.OBSERVED:
            sources.add(each.source)
    everyone = (table.source, *(each.source for each in baseline.evidence))
    sources.update(source for source in everyone if is_from_uis((), source.name))
    return {source for source in sources if source.sha256}


def sources_used(projection: Projection) -> Iterator[SourceFile]:
    yield projection.baseline.table.source
    if _is_pooled(projection):
        yield from (each.source for each in projection.baseline.observations)


def credits_of(projections: Iterable[Projection]) -> list[Credit]:
    given = list(projections)
    has_uis = any(uis_sources(each.baseline).intersection(sources_used(each)) for each in given)
    populations = (each.baseline.population for each in given)
    return [*([credits.uis()] if has_uis else []), *credits.united_nations(populations)]


def _is_pooled(projection: Projection) -> bool:
    return projection.scenario.base == Base.POOLED or projection.baseline.is_fitted
