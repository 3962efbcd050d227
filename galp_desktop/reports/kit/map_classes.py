"""The classes of a map's legend. They are made from all years, so that they stay fixed."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.i18n.language import format_number, tr
from galp_desktop.reports.kit.axes import round_scale

# Each step is darker than the last, so the order holds for colour-blind readers and in grey.
_LIGHT_TO_DARK = ("#FBF3B9", "#C9E4A8", "#86CBAE", "#47A9B8", "#2A7DB2", "#27509A", "#1F2A66")
_ORANGE_TO_BLUE = ("#8F3B00", "#DB7B22", "#F7C98B", "#F1EEDC", "#A9D1E8", "#4C94C7", "#174A87")
_MOST_BREAKS = len(_LIGHT_TO_DARK) - 1
_RATE_BREAKS = (
    (20, 35, 50, 65, 80, 90),
    (35, 50, 60, 70, 80, 90),
    (50, 60, 70, 80, 90, 95),
    (70, 75, 80, 85, 90, 95),
    (85, 90, 93, 95, 97, 99),
    (95, 96, 97, 98, 99, 99.5),
)
_OUTLIERS = 3  # percent of the values at each end, which do not stretch the classes


@dataclass(frozen=True)
class Classes:
    breaks: tuple[float, ...]
    """In rising order. A value on a break belongs to the class above it."""
    colours: tuple[str, ...]
    """One more than there are breaks."""

    @property
    def labels(self) -> list[str]:
        ends = [format_number(each, ",.12g") for each in self.breaks]
        return [
            tr("Under {high}", high=ends[0]),
            *(tr("{low} to under {high}", low=low, high=high) for low, high in pairwise(ends)),
            tr("{low} or more", low=ends[-1]),
        ]


def rate_classes(percents: Floats) -> Classes:
    """For rates by year and place. The darkest class is for about the lowest tenth of places."""
    worst = np.fmin.reduce(percents, axis=0)
    known = worst[np.isfinite(worst)]
    low = np.percentile(known, 10) if known.size else 50
    breaks = min(_RATE_BREAKS, key=lambda each: abs(each[0] - low))
    return Classes(breaks, _LIGHT_TO_DARK[::-1])


def count_classes(counts: Floats) -> Classes:
    """Round numbers that grow by multiples. The largest counts are the darkest.

    >>> count_classes(np.geomspace(2_000, 900_000, 50)).breaks
    (3000.0, 10000.0, 30000.0, 100000.0, 300000.0)
    """
    low, high = _usual_range(counts[counts >= 1])
    for digits in ((1, 2, 5), (1, 3), (1,)):
        ladder = (digit * 10.0**power for power in range(11) for digit in digits)
        breaks = [each for each in ladder if low < each <= high]
        if len(breaks) <= _MOST_BREAKS:
            break
    if len(breaks) < 3:
        ticks = round_scale(low, high, steps=7, least_step=1).ticks
        breaks = ticks[1:-1] or ticks[1:]
    breaks = breaks[-_MOST_BREAKS:]
    steps = np.linspace(0, _MOST_BREAKS, len(breaks) + 1).round().astype(int)
    return Classes(tuple(breaks), tuple(_LIGHT_TO_DARK[step] for step in steps))


def diverging_classes(
    values: Floats,
    centre: float,
    choices: Sequence[tuple[float, float, float]],
    *,
    low_is_orange: bool,
) -> Classes:
    """A pale class around `centre`, and three on each side, at the distances that fit best.

    `choices` go from the narrowest distances to the widest.
    """
    _, reach = _usual_range(np.abs(values - centre))
    distances = next((each for each in choices if reach < 1.5 * each[-1]), choices[-1])
    breaks = sorted(round(centre + side * each, 9) for each in distances for side in (-1, 1))
    return Classes(tuple(breaks), _ORANGE_TO_BLUE[:: 1 if low_is_orange else -1])


def _usual_range(values: Floats) -> tuple[float, float]:
    known = values[np.isfinite(values)]
    low, high = np.percentile(known, [_OUTLIERS, 100 - _OUTLIERS]) if known.size else (0, 0)
    return float(low), float(high)
