"""Literacy gained or lost after age 15 (Lutz and Scherbov 2006, section 3.5)."""

from collections.abc import Mapping

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats, Sex
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit


def apply_adult_rule(
    rule: AdultRule, rates: Mapping[Sex, Floats], persons: Mapping[Sex, Floats]
) -> bool:
    """Move people between illiterate and literate (Lutz and Scherbov 2006, section 3.5).

    `rates` are one year's proportions literate at ages 15 to 100+, and are changed in place.
    `persons` is the population in the same shape. True if the amount had to be cut, to keep the
    rates between 0 and 1.

    Of the 900 illiterate people here, 90 learners are a tenth at either age:

    >>> rates, persons = {Sex.BOTH: np.array([0.7, 0.4])}, {Sex.BOTH: np.array([1000.0, 1000.0])}
    >>> rule = AdultRule(Sex.BOTH, (15, 16), (2030, 2030), 90, AdultUnit.LEARNERS)
    >>> apply_adult_rule(rule, rates, persons), rates[Sex.BOTH]
    (False, array([0.73, 0.46]))
    """
    ages = AgeGroup(*rule.ages).within(ENTRY_AGE)
    sexes = [sex for sex in rates if rule.sex in (sex, Sex.BOTH)]
    before = np.array([rates[sex][ages] for sex in sexes])
    was_cut = False
    if rule.unit == AdultUnit.POINTS:
        after = before + rule.amount / 100
    elif rule.unit == AdultUnit.PERCENT_OF_ILLITERATE:
        after = before + (1 - before) * rule.amount / 100
    else:
        # They are drawn evenly from all who could make the change, of either sex.
        can_change = 1 - before if rule.amount > 0 else before
        available = (can_change * np.array([persons[sex][ages] for sex in sexes])).sum(axis=0)
        if rule.unit == AdultUnit.LEARNERS:
            available = available.sum(keepdims=True)
        was_cut = bool((available < abs(rule.amount)).any())
        taken = np.minimum(available, abs(rule.amount)) / np.where(available > 0, available, 1)
        after = before + np.sign(rule.amount) * can_change * taken
    within = np.clip(after, 0, 1)
    for sex, changed in zip(sexes, within, strict=True):
        rates[sex][ages] = changed
    return was_cut or bool(np.abs(after - within).max() > 1e-12)
