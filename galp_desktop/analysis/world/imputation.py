"""Stand-in rates for countries without data. They enter regional sums, and never coverage."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from galp_desktop.analysis.world.regions import Tally, ratio, total
from galp_desktop.core.ages import Floats
from galp_desktop.core.messages import InputError, Message, sentences

MORE_DEVELOPED = "More developed regions"


@dataclass(frozen=True)
class Imputation:
    """A missing country takes the pooled rates of its neighbours, by year, sex and age group."""

    developed_percent: float | None = None
    """A fixed rate for the more developed countries, in place of their neighbours' rates."""

    def __post_init__(self) -> None:
        percent = self.developed_percent
        if percent is not None and not 1 < percent <= 100:
            raise InputError(Message("imputation.not_percentage"))

    @property
    def description(self) -> str:
        return str(self.message)

    @property
    def message(self) -> Message:
        if self.developed_percent is None:
            developed = Message("imputation.developed_together")
        else:
            developed = Message("imputation.developed_fixed", percent=self.developed_percent)
        others = Message("imputation.neighbours")
        return sentences(others, developed)


def impute(
    tallies: Mapping[str, Tally], circles: Mapping[str, Sequence[str]], method: Imputation
) -> tuple[dict[str, Tally], dict[str, str]]:
    """Fill in the tallies. Also returns the circle that gave each country its rates.

    `circles` names the groups of neighbours that each country belongs to, the nearest first. A
    country with no data in any of them stays out.
    """
    whole = {iso3: _with_both_sexes_apart(tally) for iso3, tally in tallies.items()}
    donors: dict[str, list[Tally]] = {}
    for iso3, tally in whole.items():
        if _is_whole(tally):
            for circle in circles[iso3]:
                donors.setdefault(circle, []).append(tally)
    rates = {circle: _pooled_rates(total(members)) for circle, members in donors.items()}
    if method.developed_percent is not None:
        rates[MORE_DEVELOPED] = np.array(method.developed_percent / 100)

    sources = {}
    for iso3, tally in whole.items():
        nearest = next((circle for circle in circles[iso3] if circle in rates), None)
        if nearest and not _is_whole(tally):
            whole[iso3], sources[iso3] = _filled(tally, rates[nearest]), nearest
    return whole, sources


def _is_whole(tally: Tally) -> bool:
    return bool(tally.counted[-1].any())


def _with_both_sexes_apart(tally: Tally) -> Tally:
    """Give each sex the country's own joint rate, so that the sexes add up in every region."""
    if not _is_whole(tally) or tally.counted[0].any():
        return tally
    joint = np.nan_to_num(ratio(tally.literate[-1], tally.counted[-1]))
    return replace(tally, counted=tally.everyone, literate=tally.everyone * joint)


def _pooled_rates(donors: Tally) -> Floats:
    """For males and females. Where small donors have nobody that old, the last rate carries on."""
    rates = ratio(donors.literate[:2], donors.counted[:2])
    for group in range(1, rates.shape[-1]):
        here = rates[..., group]
        rates[..., group] = np.where(np.isnan(here), rates[..., group - 1], here)
    return np.nan_to_num(rates)


def _filled(tally: Tally, rates: Floats) -> Tally:
    """A sex that has data of its own keeps it."""
    by_sex = tally.literate[:2] + (tally.everyone[:2] - tally.counted[:2]) * rates
    return Tally(tally.everyone, _with_sum(tally.covered[:2]), tally.everyone, _with_sum(by_sex))


def _with_sum(by_sex: Floats) -> Floats:
    return np.stack([*by_sex, by_sex.sum(axis=0)])
