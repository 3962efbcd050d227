"""The areas of one level on the study's boundaries."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox

from galp_desktop.analysis.areas.hierarchy import Area
from galp_desktop.core.boundaries import Boundaries
from galp_desktop.gui.literacy.areas.tab import AreaTab
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.literacy.map_panel import LiteracyMapPanel
from galp_desktop.gui.shared.widgets.basics import column
from galp_desktop.i18n.language import tr
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.areas.maps import caption, map_places, mapped_areas
from galp_desktop.reports.literacy.maps import PlaceResults


class AreaMapTab(AreaTab):
    year_chosen = Signal(int)

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self._by_key: dict[str, Area] = {}
        self._observed: object = None
        self.with_effort = QCheckBox(tr("With the effort for the target"))
        self.with_effort.toggled.connect(lambda: self.show_report(self.report))
        self.panel = LiteracyMapPanel(document)
        self.panel.replace_years(self.with_effort)
        self.panel.opened.connect(lambda key: self.opened.emit(self._by_key[key].name))
        self.panel.year_chosen.connect(self.year_chosen)
        self.panel.boundaries_chosen.connect(self._keep)
        self._introduction = self.panel.placeholder.text()
        self.lay_out(column(self.panel))

    def show_report(self, report: AreaReport) -> None:
        super().show_report(report)
        study, panel = report.study, self.panel
        answer = study.answer if self.with_effort.isChecked() else None
        results = answer.results if answer else study.results
        areas = mapped_areas(study, report.level, report.residence)
        places = map_places(areas)
        self._by_key = {place.key: area for place, area in zip(places, areas, strict=True)}
        self.with_effort.setVisible(study.target is not None)
        if (observed := (results.sexes[-1], report.ages)) != self._observed:
            self._observed = observed
            panel.choose(*observed)
        no_places = tr("This study has only urban and rural parts, which no map can show.")
        panel.placeholder.setText(self._introduction if areas else no_places)
        panel.notices, panel.year = study.notices, report.year
        by_place = PlaceResults([results.of(area) for area in areas]) if areas else None
        panel.show_results(places, by_place, study.boundaries, caption(report, answer))

    def show_year(self, report: AreaReport) -> None:
        super().show_year(report)
        self.panel.show_year(report.year)

    def _keep(self, boundaries: Boundaries | None) -> None:
        old = self.report.study.boundaries
        is_pairing = old and boundaries and old.shapes is boundaries.shapes
        text = tr("Pair places") if is_pairing else tr("Change the boundaries")
        self.edited.emit(text, partial(replace, boundaries=boundaries))
