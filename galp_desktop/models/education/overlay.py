"""The user's edits of one rate, laid over the periods of a projection."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import STEP
from galp_desktop.models.education.edits import RateEdit
from galp_desktop.models.education.read_only import ReadOnlyArrays

Place = tuple[int | slice, ...]


@dataclass(frozen=True, eq=False)
class Overlay(ReadOnlyArrays):
    """Edits as arrays [period, ...], such that edited rates = rates * kept + added."""

    kept: Floats
    """The part of each period that no edit covers."""
    added: Floats
    """The edits' values, each times the part that it covers."""

    @classmethod
    def of(
        cls,
        edits: Iterable[RateEdit],
        periods: range,
        shape: tuple[int, ...],
        place: Callable[[RateEdit], Place],
        unit: float = 1.0,
    ) -> "Overlay":
        """`place` finds an edit within one period's `shape`. Values are divided by `unit`."""
        yearly = np.full((len(periods) * STEP, *shape), np.nan)
        for edit in edits:
            first, stop = edit.years[0] - periods.start, edit.years[1] + 1 - periods.start
            yearly[slice(max(first, 0), max(stop, 0)), *place(edit)] = edit.value / unit
        yearly = yearly.reshape(len(periods), STEP, *shape)
        free = np.isnan(yearly)
        return cls(free.mean(axis=1), np.where(free, 0, yearly).mean(axis=1))

    def on(self, rates: Floats) -> Floats:
        """`rates` [period, ...] with the edits."""
        return rates * self.kept + self.added
