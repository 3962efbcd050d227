"""Measuring projections against the later observations in a user's files."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.analysis.accuracy.backtest import Observed, Trial, observe, trials_from
from galp_desktop.api import literacy
from galp_desktop.api.observations import Found, Observations, latest_table
from galp_desktop.api.starts import evidence_of
from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import InputError, Message, Notice, joined, sentences
from galp_desktop.core.places import SourceFile
from galp_desktop.core.population import ReferenceDate
from galp_desktop.importers.areas import AreaKey, area_key, whole_of
from galp_desktop.models.literacy.baseline import Baseline
from galp_desktop.models.literacy.evidence import Standing
from galp_desktop.models.literacy.graduation import Graduation

_MOST_NAMED = 6


@dataclass(frozen=True, eq=False)
class Start:
    """An observation to project from, and the later ones of the same place."""

    baseline: Baseline
    first: Observed
    later: tuple[Observed, ...]


@dataclass(frozen=True, eq=False)
class Backtest:
    starts: tuple[Start, ...]
    trials: tuple[Trial, ...]
    notices: tuple[Notice, ...]
    inputs: tuple[Path, ...]
    """The files that hold observations, which must not be saved over."""

    @property
    def files(self) -> list[SourceFile]:
        """Those that projections started from, with their populations'."""
        baselines = (start.baseline for start in self.starts)
        sources = (
            file for each in baselines for file in (each.table.source, *each.population.files)
        )
        return list(dict.fromkeys(sources))


def backtest(
    gathered: Observations,
    *,
    renamed: Mapping[str, str] | None = None,
    population: Sequence[Path] = (),
    reference_date: ReferenceDate | str | None = None,
    graduation: Graduation | str | None = None,
    own_weights: bool = False,
    progress: Callable[[float], None] = lambda _done: None,
) -> Backtest:
    """Project from each observation to every later one of the same place.

    `renamed` maps an area's old name to its new one. For `own_weights` see `trials_from`.
    """
    notices = [*gathered.notices, *(_on_failure(each, each.reason) for each in gathered.failures)]
    places = _places(gathered.found, renamed, notices)

    def initialize(found: Sequence[Found]) -> Baseline | None:
        table = latest_table(found)
        own = [each.population for each in found if each.population]
        if table is None:
            return None
        return literacy.initialize(
            table,
            population=own[:1] or population,
            reference_date=reference_date,
            graduation=graduation,
        )

    starts: list[Start] = []
    trials: list[Trial] = []
    for index, years in enumerate(places):
        progress(index / len(places))
        for start in _starts(years, initialize, notices):
            starts.append(start)
            trials += trials_from(start.baseline, start.first, start.later, own_weights=own_weights)
    if not trials:
        why = Message("backtest.needs_two_years")
        faults = [notice.message for notice in notices if notice.warning]
        raise InputError(sentences(why, *faults[:_MOST_NAMED]))
    notices += _on_method(starts, own_weights)
    read = dict.fromkeys(each.path for each in gathered.found if each.country)
    return Backtest(tuple(starts), tuple(trials), tuple(dict.fromkeys(notices)), tuple(read))


def _is_observed(found: Found) -> bool:
    """A year that went through UIS's model is never scored, even where it may be a start."""
    return bool(found.observed and found.observed.standing is Standing.OBSERVED)


def _places(
    found: Sequence[Found], renamed: Mapping[str, str] | None, notices: list[Notice]
) -> list[dict[int, list[Found]]]:
    """The observations by year of each place that has two years or more."""
    places: dict[AreaKey, dict[int, list[Found]]] = {}
    for each in found:
        if each.year and _is_observed(each):
            years = places.setdefault(area_key(each.country, each.area, renamed), {})
            years.setdefault(each.year, []).append(each)
    if unused := sum(
        bool(each.table or each.passed_over) and not _is_observed(each) for each in found
    ):
        notices.append(Notice(Message("backtest.estimates_left_out", count=unused)))
    repeated = {key for key, years in places.items() if len(years) > 1}
    if parts := {key for key in places if whole_of(key) in repeated}:
        text = Message("backtest.parts_left_out", count=len(parts))
        notices.append(Notice(text))
    lone = [
        place_value(first.country, first.area)
        for key, years in places.items()
        if key not in repeated | parts
        for first, *_ in years.values()
    ]
    if lone:
        names = joined([*lone[:_MOST_NAMED], *["…"] * (len(lone) > _MOST_NAMED)], "; ")
        text = Message("backtest.lone_places", count=len(lone), names=names)
        notices.append(Notice(text))
    return [years for key, years in places.items() if key in repeated - parts]


def _starts(
    years: Mapping[int, Sequence[Found]],
    initialize: Callable[[Sequence[Found]], Baseline | None],
    notices: list[Notice],
) -> list[Start]:
    starts = []
    later: list[Observed] = []
    for year in sorted(years, reverse=True):
        found = years[year]
        try:
            baseline = initialize(found)
        except InputError as error:
            notices.append(_on_failure(found[0], error.message))
            baseline = None
        seen = _observed(year, found, baseline)
        if baseline:
            notices += _on_rivals(found, baseline)
        if baseline and later:
            known_by_then = [each for seen in years if seen <= year for each in years[seen]]
            baseline = baseline.with_evidence(evidence_of(known_by_then))
            within = tuple(each for each in later if each.year in baseline.population.years)
            starts += [Start(baseline, seen, within)] if within else []
        if seen.percents:
            later.insert(0, seen)
    return starts[::-1]


def _observed(year: int, found: Sequence[Found], baseline: Baseline | None) -> Observed:
    """UIS's rates as published, since 15+ has the source's own age weights; else the table's."""
    if baseline:
        found = [each for each in found if each.table and each.table.rows == baseline.table.rows]
        if not found[0].published:
            return observe(baseline.table, baseline.population)
    rates = max((each.published.rates for each in found if each.published), key=len, default=())
    return Observed(year, {(each.sex, each.ages): 100 * each.rate for each in rates})


def _on_rivals(found: Sequence[Found], baseline: Baseline) -> list[Notice]:
    """What `latest_table` said of other tables for the same year."""
    own = {notice for each in found if each.table for notice in each.table.notices}
    added = (each for each in baseline.table.notices if each not in own)
    return [each.about(_name(found[0])) for each in added]


def _on_failure(found: Found, reason: Message) -> Notice:
    text = Message("backtest.not_used", place=_name(found), reason=reason)
    return Notice(text, warning=True)


def _name(found: Found) -> object:
    if not found.country:
        return found.path.name
    return joined(filter(None, [place_value(found.country, found.area), found.year]), " ")


def _on_method(starts: Sequence[Start], own_weights: bool) -> list[Notice]:
    sources = dict.fromkeys(start.baseline.population.summary for start in starts)
    notices = [Notice(Message("backtest.population", source=joined(sources, "; ")))]
    text = Message("backtest.not_independent")
    notices.append(Notice(text))
    if not own_weights and any(each.counted for start in starts for each in start.later):
        notices.append(Notice(Message("backtest.later_weights")))
    warnings = (each for start in starts for each in start.baseline.table.notices if each.warning)
    if doubtful := list(dict.fromkeys(warnings)):
        text = Message("backtest.table_warnings", count=len(doubtful), text=doubtful[0])
        notices.append(Notice(text, warning=True))
    return notices
