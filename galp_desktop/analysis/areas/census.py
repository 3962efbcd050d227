"""One year's counts of every area, in the age groups that all their tables share."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from galp_desktop.analysis.areas.hierarchy import Hierarchy
from galp_desktop.analysis.areas.raking import Indexes
from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, AgeGroup, Floats, Sex

LITERATE, ILLITERATE, NOT_STATED = STATUSES = range(3)


@dataclass(frozen=True, eq=False)
class Census:
    year: int
    hierarchy: Hierarchy
    sexes: tuple[Sex, ...]
    groups: tuple[AgeGroup, ...]
    """From young to old, without gaps."""
    counts: Floats
    """By node, sex, age group and status. A survey's weights will do, as only shares are used."""
    is_partial: bool = False
    """Whether nothing is known of literacy in the country's remainder, which is then imputed."""

    @cached_property
    def persons(self) -> Floats:
        """By node, sex and age group."""
        return np.asarray(self.counts.sum(axis=-1))

    @cached_property
    def group_of_age(self) -> Indexes:
        """For ages 0 to 100+. An age that no group holds takes the nearest."""
        firsts = [group.first for group in self.groups]
        return np.maximum(np.searchsorted(firsts, np.arange(TOP_AGE + 1), side="right") - 1, 0)

    @cached_property
    def adults(self) -> Floats:
        """Those who were counted in each area, in the groups that reach age 15."""
        are_adult = [group.stop > ENTRY_AGE for group in self.groups]
        by_node = self.persons[..., are_adult].sum(axis=(1, 2))
        return self.hierarchy.sum_up(by_node[self.hierarchy.cells])
