"""A map of literacy in any places, with the choice of the indicator, the sex and the ages."""

from collections.abc import Sequence

from galp_desktop.core.ages import ADULTS, BROAD_GROUPS, FIVE_YEAR_GROUPS, AgeGroup, Sex
from galp_desktop.core.boundaries import Boundaries, MapPlace
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.maps.panel import MapPanel
from galp_desktop.gui.shared.widgets.basics import choice_box, label_for, offer
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.maps import MapMeasure, PlaceResults

_SEXES = (Sex.BOTH, Sex.MALE, Sex.FEMALE)
_OF_SURVEYS = AgeGroup(15, 49)  # many ask nobody older
_AGES = tuple(dict.fromkeys((ADULTS, *BROAD_GROUPS, _OF_SURVEYS, *FIVE_YEAR_GROUPS)))


class LiteracyMapPanel(MapPanel):
    def __init__(self, document: LiteracyDocument) -> None:
        measure, sex, ages = choice_box(), choice_box(), choice_box()
        measure.setAccessibleName(tr("Indicator"))
        sex.setAccessibleName(tr("Sex"))
        super().__init__(document, measure, sex, label_for(ages, tr("Ages")), ages)
        self.measure, self.sex, self.ages = measure, sex, ages
        self._results: PlaceResults | None = None
        self._boundaries: Boundaries | None = None
        offer(measure, (each.label for each in MapMeasure), 0)
        self.choose(Sex.BOTH, ADULTS)
        for box in (measure, sex, ages):
            box.currentIndexChanged.connect(self._show_choice)

    def choose(self, sex: Sex, ages: AgeGroup) -> None:
        """Set the boxes, for the results that are shown next."""
        self._groups = list(dict.fromkeys((*_AGES, ages)))
        offer(self.sex, (each.label for each in _SEXES), _SEXES.index(sex))
        offer(self.ages, map(str, self._groups), self._groups.index(ages))

    def show_results(
        self,
        places: Sequence[MapPlace],
        results: PlaceResults | None,
        boundaries: Boundaries | None,
        caption: str = "",
    ) -> None:
        """`results` are in the order of `places`."""
        self._results, self._boundaries = results, boundaries
        if results and not self.year:
            self.year = results.first_full_year
        self._show_indicator(places, caption)

    def _show_choice(self) -> None:
        self._show_indicator(self._places, self._caption)

    def _show_indicator(self, places: Sequence[MapPlace], caption: str) -> None:
        measure = list(MapMeasure)[self.measure.currentIndex()]
        self.sex.setEnabled(not measure.compares_sexes)
        sex, ages = _SEXES[self.sex.currentIndex()], self._groups[self.ages.currentIndex()]
        indicator = self._results.indicator(measure, sex, ages) if self._results else None
        self.show_figures(places, self._boundaries, indicator, caption)
