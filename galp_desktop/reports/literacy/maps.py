"""The indicators of literacy that a map can show."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.core.ages import ADULTS, AgeGroup, Floats, Sex
from galp_desktop.core.messages import Labelled
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.indicators import Results, has_parity, parity_index
from galp_desktop.reports.kit.content import Format
from galp_desktop.reports.kit.map_classes import count_classes, diverging_classes, rate_classes
from galp_desktop.reports.kit.maps import Indicator

_GAPS = ((0.5, 1, 2), (1, 3, 5), (2, 5, 10), (2, 10, 20))
_DISPARITIES = ((0.03, 0.05, 0.1), (0.03, 0.1, 0.2), (0.03, 0.15, 0.3))  # parity is 0.97 to 1.03


class MapMeasure(Labelled):
    RATE = "rate"
    ILLITERATE = "illiterate"
    GAP = "gap"
    PARITY = "parity"

    @property
    def compares_sexes(self) -> bool:
        return self in (MapMeasure.GAP, MapMeasure.PARITY)


@dataclass(frozen=True, eq=False)
class PlaceResults:
    """For each place of a map, its results or None. At least one place must have some."""

    own: Sequence[Results | None]
    imputed: Sequence[Results | None] = ()
    """Stand in where `own` has no value."""

    @property
    def years(self) -> range:
        """Every year that any place has."""
        spans = self._spans
        return range(min(each.start for each in spans), max(each.stop for each in spans))

    @property
    def first_full_year(self) -> int:
        """The first year in which every place with results has begun."""
        return max(each.start for each in self._spans)

    @property
    def _spans(self) -> list[range]:
        return [each.years for each in (*self.own, *self.imputed) if each is not None]

    def indicator(
        self, measure: MapMeasure = MapMeasure.RATE, sex: Sex = Sex.BOTH, ages: AgeGroup = ADULTS
    ) -> Indicator:
        years = self.years
        own, imputed = np.full((2, len(years), len(self.own)), np.nan)
        for table, by_place in ((own, self.own), (imputed, self.imputed)):
            for place, results in enumerate(by_place):
                if results is not None:
                    rows = slice(
                        results.years.start - years.start, results.years.stop - years.start
                    )
                    table[rows, place] = _series(results, measure, sex, ages)
        values = np.array(own)
        np.copyto(values, imputed, where=np.isnan(own))
        match measure:
            case MapMeasure.RATE:
                unit, shown, classes = tr("Literate (%)"), Format.RATE, rate_classes(values)
            case MapMeasure.ILLITERATE:
                unit, shown, classes = tr("Persons"), Format.COUNT, count_classes(values)
            case MapMeasure.GAP:
                unit, shown = tr("Male − female (points)"), Format.RATE
                classes = diverging_classes(values, 0, _GAPS, low_is_orange=False)
            case MapMeasure.PARITY:
                unit, shown = tr("Female / male rate"), Format.INDEX
                classes = diverging_classes(values, 1, _DISPARITIES, low_is_orange=True)
        who = measure.label if measure.compares_sexes else f"{measure.label} ({sex.label})"
        title = tr("{indicator}, ages {ages}", indicator=who, ages=ages)
        return Indicator(title, unit, years, values, shown, classes, np.isnan(own))


def _series(results: Results, measure: MapMeasure, sex: Sex, ages: AgeGroup) -> Floats | float:
    if not (has_parity(results) if measure.compares_sexes else sex in results.sexes):
        return np.nan
    match measure:
        case MapMeasure.RATE:
            return results.counts(sex, ages).percent
        case MapMeasure.ILLITERATE:
            return results.counts(sex, ages).illiterate
        case MapMeasure.GAP:
            return results.counts(Sex.MALE, ages).percent - results.counts(Sex.FEMALE, ages).percent
        case MapMeasure.PARITY:
            return parity_index(results, ages)
