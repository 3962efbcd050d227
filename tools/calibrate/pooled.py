"""The pooled base's errors on observations that it was not given, and other constants' errors.

ahead    The data up to a year go in, and observations 5 to 15 years after the last are scored.
between  An inner observation is scored, with everything within two years of it left out.

Errors are mean absolute, in points, by sex, with each country counted once.
"""

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path

import numpy as np

from galp_desktop.analysis.accuracy.intervals import ROUNDING, Z_80
from galp_desktop.api.observations import gather
from galp_desktop.core.ages import ADULTS, ELDERLY, YOUTH, AgeGroup, Floats, Sex
from galp_desktop.core.countries import match_country
from galp_desktop.core.logits import raise_odds
from galp_desktop.core.population import ReferenceDate
from galp_desktop.importers.population.builtin import builtin_countries
from galp_desktop.models.literacy.evidence import ObservedYear, Standing
from galp_desktop.models.literacy.pooled.fit import fit_pooled
from galp_desktop.models.literacy.pooled.prior import PRIOR, Prior
from galp_desktop.storage.population.sources import builtin_population
from tools.calibrate.data import UIS_FILE, print_markdown

SOURCES_FILE = "uis/literacy_sources_2017.csv"
GROUPS = (ADULTS, YOUTH, ELDERLY)
LAST_YEAR_GIVEN = 2008
FOLDS = 5
RIVALS = {"pace_sd": 0.025, "period_sd": 0.05, "source_sd": 0.05, "rate_sd": 0.08}
"""Every mix of these and the shipped constants is tried."""
TESTED_OFFSETS = (0.15, 0.3)
_WHOLE = 8  # four age groups for each sex
_NEARLY_ALL = 0.95

Series = Mapping[str, Sequence[ObservedYear]]
Errors = dict[str, Floats]
"""Each country's mean for each of `GROUPS`."""
population = cache(lambda country: builtin_population(country, ReferenceDate.JULY))


@dataclass(frozen=True)
class Case:
    country: str
    given: tuple[ObservedYear, ...]
    scored: tuple[ObservedYear, ...]


def read_series(path: Path) -> Series:
    """The rates by sex that were observed. No year that went through UIS's model is among them."""
    series: dict[str, list[ObservedYear]] = defaultdict(list)
    for found in gather([path]).found:
        each = found.published
        if each and each.standing is Standing.OBSERVED and found.country in builtin_countries():
            by_sex = tuple(rate for rate in each.rates if rate.sex != Sex.BOTH)
            series[found.country] += [replace(each, rates=by_sex)] if by_sex else []
    return series


def ahead(series: Series) -> Iterator[Case]:
    for country, years in series.items():
        given = tuple(each for each in years if each.year <= LAST_YEAR_GIVEN)
        recent = [each for each in _whole(given) if each.year >= 1995]
        if recent and _women(recent[-1]) < _NEARLY_ALL:
            later = (each for each in years[len(given) :] if 5 <= each.year - recent[-1].year <= 15)
            if scored := tuple(each for each in later if _women(each)):
                yield Case(country, given, scored)


def between(series: Series) -> Iterator[Case]:
    for country, years in series.items():
        whole = _whole(years)
        if whole and _women(whole[0]) < _NEARLY_ALL:
            for scored in whole[1 : -1 : max(1, len(whole) // 4)]:
                given = tuple(each for each in years if abs(each.year - scored.year) > 2)
                if _whole(given):
                    yield Case(country, given, (scored,))


def _whole(years: Iterable[ObservedYear]) -> list[ObservedYear]:
    return [each for each in years if len(each.rates) == _WHOLE]


def _women(observed: ObservedYear) -> float:
    rates = {(each.sex, each.ages): each.rate for each in observed.rates}
    return rates.get((Sex.FEMALE, ADULTS), 0)


def score(
    cases: Iterable[Case],
    prior: Prior = PRIOR,
    offsets: Mapping[tuple[str, int], float] | None = None,
    *,
    inside: bool = False,
) -> Errors:
    """`offsets` are the logits by which a year's test comes out below a declaration.

    With `inside`, the percentages of observations within the 80% interval in place of the errors.
    """
    offsets = offsets or {}
    found: dict[str, dict[AgeGroup, list[float]]] = defaultdict(lambda: defaultdict(list))
    for case in cases:
        given = tuple(
            _raised(each, offsets.get((case.country, each.year), 0)) for each in case.given
        )
        fit = fit_pooled(given, population(case.country), prior)
        for year, seen in ((each.year, rate) for each in case.scored for rate in each.rates):
            offset = offsets.get((case.country, year), 0)
            fitted = raise_odds(fit.rate(year, seen.sex, seen.ages), -offset)
            value = 100 * abs(float(fitted) - seen.rate)
            if inside:
                reach = Z_80 * fit.logit_sd([seen.sex], seen.ages, range(year, year + 1)).item()
                lower, upper = 100 * raise_odds(fitted, [-reach, reach])
                value = 100 * (lower - ROUNDING <= 100 * seen.rate <= upper + ROUNDING)
            found[case.country][seen.ages].append(value)
    return {
        country: np.array([np.mean(by_ages[ages] or np.nan) for ages in GROUPS])
        for country, by_ages in found.items()
    }


def _raised(observed: ObservedYear, logits: float) -> ObservedYear:
    rates = (replace(each, rate=float(raise_odds(each.rate, logits))) for each in observed.rates)
    return replace(observed, rates=tuple(rates))


def cross_validated(scores: Sequence[Sequence[Errors]]) -> list[Errors]:
    """Each country's errors under the constants that did best in the other folds' countries."""
    countries = sorted({country for test in scores[0] for country in test})
    held_out: list[Errors] = [{} for _ in scores[0]]
    for fold in (set(countries[start::FOLDS]) for start in range(FOLDS)):
        losses = [sum(np.log(_mean(test, fold)).sum() for test in tests) for tests in scores]
        for errors, test in zip(held_out, scores[int(np.argmin(losses))], strict=True):
            errors |= {country: test[country] for country in fold & test.keys()}
    return held_out


def _mean(errors: Errors, without: Iterable[str] = ()) -> Floats:
    means: Floats = np.nanmean([errors[each] for each in errors.keys() - set(without)], axis=0)
    return means


def _tested_years(path: Path) -> list[tuple[str, int]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = [(match_country(row[0]), row[1]) for row in csv.reader(file) if "test" in row[3]]
    return [(country.iso3, int(year)) for country, year in rows if country]


def report(folder: Path) -> None:
    series = read_series(folder / UIS_FILE)
    tests = [list(ahead(series)), list(between(series))]
    choices = product(*((getattr(PRIOR, name), other) for name, other in RIVALS.items()))
    priors = [replace(PRIOR, **dict(zip(RIVALS, each, strict=True))) for each in choices]
    scores = [[score(cases, prior) for cases in tests] for prior in priors]
    rows = {"The shipped constants": scores[0], "Cross-validated": cross_validated(scores)}
    for offset in TESTED_OFFSETS:
        offsets = dict.fromkeys(_tested_years(folder / SOURCES_FILE), offset)
        rows[f"Tests {offset} logits lower"] = [score(cases, PRIOR, offsets) for cases in tests]
    rows["% inside the interval"] = [score(cases, inside=True) for cases in tests]
    print_markdown(
        [
            "15+ / 15-24 / 65+",
            *(
                f"{name}, {len(test)} countries"
                for name, test in zip(("Ahead", "Between"), scores[0], strict=True)
            ),
        ],
        (
            [name, *(" / ".join(f"{value:.2f}" for value in _mean(test)) for test in results)]
            for name, results in rows.items()
        ),
    )
