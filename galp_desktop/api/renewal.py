"""Bringing the evidence of a study up to date with the observations that are at hand."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations
from pathlib import Path

from galp_desktop.api.observations import Found
from galp_desktop.api.starts import evidence_of
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message, joined, sentences
from galp_desktop.models.literacy.baseline import Baseline, fitted_baseline, initialize
from galp_desktop.models.literacy.coverage import population_for
from galp_desktop.models.literacy.evidence import Evidence, ObservedYear
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.storage.population.sources import load_population


@dataclass(frozen=True)
class Renewal:
    """A baseline with newer evidence, and the years in which that differs."""

    baseline: Baseline
    added: Sequence[int]
    revised: Sequence[int]
    removed: Sequence[int]

    @property
    def summary(self) -> Message:
        added, revised, removed = map(joined, (self.added, self.revised, self.removed))
        return sentences(
            Message("library.offer_added", years=added) if self.added else None,
            Message("library.offer_revised", years=revised) if self.revised else None,
            Message("library.offer_removed", years=removed) if self.removed else None,
        )


def renew(
    baseline: Baseline,
    downloaded: Sequence[Found],
    others: Iterable[ObservedYear],
    *,
    keep_missing: bool,
    own: Found | None = None,
) -> Renewal | None:
    """With UIS's `downloaded` years and the `others` as its evidence. None if nothing differs.

    `keep_missing` is for a project, which may hold observations that this computer never had.
    What was left out stays left out, also where a newer download has another name. `own` is
    today's version of a jump-off table that the user put into the library.
    """
    held, published = baseline.observations, evidence_of(downloaded)
    downloads = {each.source.name for each in held if _is_published(each)}
    downloads |= {each.source.name for each in published}
    reasons = {each.year: each.left_out for each in held if each.source.name in downloads}
    is_replaced = bool(published) or not keep_missing
    kept = [each for each in held if not (is_replaced and each.source.name in downloads)]
    offered = [
        *([own.observed] if own and own.observed else []),
        *(each for each in kept if each.key == _own_key(baseline) and not baseline.is_fitted),
        *(replace(each, left_out=reasons.get(each.year)) for each in published),
        *others,
        *(kept if keep_missing else ()),
    ]
    by_key = {each.key: each for each in reversed(offered)}
    versions = downloaded if baseline.table.source.name in downloads else [own] if own else []
    renewed = _on_table_of(baseline, versions)
    renewed = renewed.with_evidence(left_out_as_in(held, reversed(by_key.values())))
    before, after = set(map(_content, held)), set(map(_content, renewed.observations))
    if before == after:
        return None
    gone, new = {each[0] for each in before - after}, {each[0] for each in after - before}
    return Renewal(_refitted(renewed), sorted(new - gone), sorted(new & gone), sorted(gone - new))


def as_in_baselines(found: Sequence[Found], baselines: Sequence[Baseline]) -> tuple[Found, ...]:
    """`found`, each observation once, and for the places of `baselines` as those have them.

    So a batch leaves out what the user has left out, and uses what a project brought along.
    """
    held: dict[tuple[str, str], dict[object, ObservedYear]] = {}
    for baseline in baselines:
        by_key = held.setdefault(baseline.table.key[:2], {})
        for each in baseline.observations:
            if each.left_out is not None or each.key not in by_key:
                by_key[each.key] = each
    kept: list[Found] = []
    seen = set()
    for one in found:
        place, observed = (one.country, one.area), one.observed
        if observed is None:
            kept.append(one)
            continue
        own = _version_of(observed, held.get(place, {}).values()) or observed
        if (place, own.key) in seen:
            continue
        seen.add((place, own.key))
        if own.left_out is not None and not one.published:
            kept.append(_as_evidence(place, own))  # of two with the same rates, the first counts
        kept.append(replace(one, published=own) if one.published else one)
    for place, by_key in held.items():
        kept += (
            _as_evidence(place, each) for each in by_key.values() if (place, each.key) not in seen
        )
    return tuple(kept)


def _as_evidence(place: tuple[str, str], observed: ObservedYear) -> Found:
    found = Found(Path(observed.source.name), *place, observed.year, published=observed)
    return replace(found, reason=Message("library.evidence_only"), passed_over=True)


def _version_of(observed: ObservedYear, held: Iterable[ObservedYear]) -> ObservedYear | None:
    """The same observation among `held`, perhaps from another download."""
    for each in held:
        if each.key == observed.key or (
            each.year == observed.year and _is_published(each) and _is_published(observed)
        ):
            return each
    return None


def with_same_evidence(baseline: Baseline, earlier: Baseline) -> Baseline:
    """For the table of `earlier` on another population or graduation."""
    return replace(baseline, evidence=earlier.evidence, is_fitted=earlier.is_fitted)


def with_tables(
    baseline: Baseline, added: Iterable[LiteracyTable], removed: Iterable[LiteracyTable] = ()
) -> Baseline:
    """With some tables of other years added to its evidence, and some taken out."""
    gone = {ObservedYear.of_table(table) for table in removed}
    held = [each for each in baseline.observations if replace(each, left_out=None) not in gone]
    by_key = {each.key: each for each in (*map(ObservedYear.of_table, added), *held)}
    return baseline.with_evidence(by_key.values())


def with_observation(baseline: Baseline, observed: ObservedYear) -> Baseline:
    """With one more observation, or a new version of one. The table's own stays as it is."""
    if observed.key == _own_key(baseline) and not baseline.is_fitted:
        return baseline
    others = (each for each in baseline.observations if each.key != observed.key)
    return _refitted(baseline.with_evidence([*others, observed]))


def in_place_of(baseline: Baseline, earlier: Baseline) -> Baseline:
    """For a table that was read again or replaced: with the other observations of `earlier`."""
    own = baseline.observations
    others = [
        each
        for each in earlier.observations
        if all(each.key != new.key for new in own)
        and (each.key != _own_key(earlier) or earlier.is_fitted or _is_published(each))
    ]
    return baseline.with_evidence(left_out_as_in(earlier.evidence, [*own, *others]))


def left_out_as_in(earlier: Iterable[ObservedYear], evidence: Iterable[ObservedYear]) -> Evidence:
    """Leave out what is left out in `earlier`, be it known by its source or by its rates."""
    reasons: dict[object, str] = {}
    for each in earlier:
        if each.left_out is not None:
            reasons[each.key] = reasons[each.year, each.rates] = each.left_out
    return tuple(
        replace(each, left_out=reasons.get(each.key, reasons.get((each.year, each.rates), why)))
        for each in evidence
        for why in [each.left_out]
    )


def _own_key(baseline: Baseline) -> tuple[int, str, str]:
    return baseline.year, baseline.table.source.name, baseline.table.source.sheet


def _content(observed: ObservedYear) -> tuple[int, object, object, object]:
    return observed.year, frozenset(observed.rates), observed.measure, observed.standing


def _is_published(observed: ObservedYear) -> bool:
    """Of all files, only UIS's give rates that overlap, such as 15-24 and 15+."""
    return bool(observed.source.sha256) and any(
        (one.sex == other.sex or Sex.BOTH in (one.sex, other.sex))
        and max(one.ages.first, other.ages.first) < min(one.ages.stop, other.ages.stop)
        for one, other in combinations(observed.rates, 2)
    )


def _on_table_of(baseline: Baseline, versions: Sequence[Found]) -> Baseline:
    """On the newer version of its jump-off table, if one of `versions` is that."""
    old, population = baseline.table, baseline.population
    for table in (each.table for each in versions if each.table and each.year == old.year):
        if (table.source, table.rows) != (old.source, old.rows):
            if population.is_cohort_shares:  # it was made from the older table
                national = load_population(table.country, (), population.reference_date)
                population = population_for(table, national, None)
            renewed = initialize(table, population, baseline.graduation)
            return replace(renewed, evidence=baseline.evidence)
    return baseline


def _refitted(baseline: Baseline) -> Baseline:
    """A table that was made from the evidence follows it, unless its year would change."""
    if baseline.is_fitted:
        table = baseline.table
        with suppress(InputError):
            new = fitted_baseline(table.country, table.area, baseline.evidence, baseline.population)
            return new if new.year == baseline.year else baseline
    return baseline
