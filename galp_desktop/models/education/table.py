"""A table of people by level of education, as it was read."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup, Floats
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.models.education.axes import SEXES
from galp_desktop.models.education.levels import Levels, check_order

_NO_FILE = SourceFile("table", "")


@dataclass(frozen=True, eq=False)
class EducationTable:
    country: str
    """The ISO3 code."""
    year: int
    levels: Levels
    ages: tuple[AgeGroup, ...]
    """From young to old, without gap or overlap, starting at 15 or before. Any widths."""
    counts: Floats
    """Persons by sex (male first), age group and level."""
    first_age: int = 0
    """Below this age the table gives no levels, and `counts` has everyone in the lowest."""
    source: SourceFile = _NO_FILE
    notices: tuple[Notice, ...] = ()
    area: str = ""
    """A state or a residence. Empty for the whole country."""

    def __post_init__(self) -> None:
        if self.counts.shape != (len(SEXES), len(self.ages), len(self.levels)):
            raise ValueError(f"counts of shape {self.counts.shape} do not fit ages and levels")
        check_order(self.levels)
        if not np.isfinite(self.counts).all() or (self.counts < 0).any():
            raise self._error(Message("education_table.bad_count"))
        if not self.ages or max(self.ages[0].first, self.first_age) > ENTRY_AGE:
            raise self._error(Message("education_table.starts_late"))
        for younger, older in pairwise(self.ages):
            if younger.last is None or younger.last + 1 != older.first:
                raise self._error(
                    Message("education_table.ages_not_adjacent", younger=younger, older=older)
                )

    @property
    def key(self) -> TableKey:
        return self.country, self.area, self.year

    def _error(self, message: Message) -> InputError:
        return InputError(message.at(self.source.place))
