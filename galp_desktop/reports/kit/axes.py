"""Round scales for charts, the same in a workbook and a PDF."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Chart, Kind


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    step: float

    @property
    def ticks(self) -> list[float]:
        count = math.floor((self.high - self.low) / self.step + 1e-9)
        return [self.low + index * self.step for index in range(count + 1)]

    @property
    def decimals(self) -> int:
        """As many as the ticks need."""
        return max(0, -math.floor(math.log10(self.step) + 1e-9))

    def share(self, value: float) -> float:
        """How far along the axis `value` lies, from 0 to 1."""
        return (value - self.low) / (self.high - self.low)


def round_scale(low: float, high: float, steps: int = 6, least_step: float = 0.0) -> Scale:
    """The scale in steps of 1, 2 or 5 that covers `low` to `high`.

    >>> round_scale(48.3, 91.0)
    Scale(low=40.0, high=100.0, step=10.0)
    """
    rough = max((high - low) / steps, least_step) or 1.0
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return Scale(first * step, max(last, first + 1) * step, step)


def category_scale(chart: Chart) -> Scale:
    own_places = (place for series in chart.series for place in series.at or ())
    numbers = [float(each) for each in (*chart.categories, *own_places)]
    whole = all(each.is_integer() for each in numbers)
    return round_scale(min(numbers), max(numbers), steps=10, least_step=1 if whole else 0)


def value_scale(chart: Chart) -> Scale:
    low, high = chart.value_range or _value_extent(chart)
    if chart.kind is Kind.PYRAMID:
        half = round_scale(0, max(-low, high), steps=4)
        return Scale(-half.high, half.high, half.step)
    # Without a least step, a flat line's rounding errors would fill the chart.
    scale = round_scale(low, high, least_step=max(abs(low), abs(high)) / 1000)
    if scale.high > chart.ceiling:
        return Scale(min(scale.low, chart.ceiling - scale.step), chart.ceiling, scale.step)
    return scale


def unit_of_persons(most: float) -> tuple[int, str]:
    """What to divide by, and its name, for an axis that goes up to `most`."""
    if most >= 2_000_000:
        return 1_000_000, tr("Millions")
    return (1_000, tr("Thousands")) if most >= 2_000 else (1, tr("Persons"))


def on_one_scale(charts: Sequence[Chart]) -> list[Chart]:
    lows, highs = zip(*map(_value_extent, charts), strict=True)
    return [replace(chart, value_range=(min(lows), max(highs))) for chart in charts]


def _value_extent(chart: Chart) -> tuple[float, float]:
    """The least and the greatest that is drawn. Bars start at 0."""
    if chart.kind in (Kind.STACKED, Kind.PYRAMID):
        signed = [np.multiply(each.values, -1 if each.left else 1) for each in chart.series]
        below, above = (np.nansum(side(signed, 0), axis=0) for side in (np.minimum, np.maximum))
        return float(below.min()), float(above.max())
    lines = [line for each in chart.series for line in (each.values, *(each.band or ()))]
    values = [value for line in lines for value in line if math.isfinite(value)]
    if chart.kind is Kind.BARS or not values:
        values.append(0)
    return min(values), max(values)
