"""Where people will live: the assumption in use, the files behind it, and the urban share."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit

from galp_desktop.analysis.areas.study import AreaStudy
from galp_desktop.core.countries import country_name
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.gui.literacy.areas.inputs import AreaInputs
from galp_desktop.gui.literacy.areas.tab import AreaTab
from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    choice_box,
    column,
    label,
    offer,
    panel,
    placeholder,
    row,
    stack,
)
from galp_desktop.gui.shared.widgets.edit_grid import Changes, EditGrid
from galp_desktop.gui.shared.widgets.grid import Column
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.gui.shared.widgets.number_grid import Cell
from galp_desktop.i18n.language import spaced, tr
from galp_desktop.importers.subnational.census import AreaCoverage
from galp_desktop.reports.literacy.areas import content
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES

_COVERAGES = (None, *AreaCoverage)
_URBAN_WIDTH = 250


class PeopleTab(AreaTab):
    inputs_changed = Signal(str, AreaInputs)
    """The name of the step of undo, and how to read the areas again."""

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__(document)
        self.inputs: AreaInputs | None = None
        """None for a study that came with a project."""
        self._years: list[int] = []
        self.assumed = NoticeList()
        self.assumed.setAccessibleName(tr("Assumptions"))
        self.files = label(wrap=True)
        self._reading = panel(self._reading_form())
        self.urban = _UrbanGrid(tr("Urban share"), document, self._set_urban_shares)
        hint = tr("Type the urban share of the whole population in any later year.")
        self._no_urban = placeholder(str(Message("areas.no_residences")))
        self._urban_views = stack(self.urban, self._no_urban)
        self._urban = panel(column(label(hint, wrap=True), (self._urban_views, 1)))
        self._urban.setFixedWidth(_URBAN_WIDTH)
        sides = row((column((self.assumed, 1), self._reading, self.files), 1), self._urban)
        sides.setSpacing(14)
        self.lay_out(sides)

    def _reading_form(self) -> QFormLayout:
        self.populations = button(tr("Choose Files…"), self._ask_for_populations)
        self.no_populations = button(tr("Remove"), lambda: self._change(population=()))
        self.census = button(tr("Add a File…"), self._ask_for_census)
        self.drifts = QCheckBox(tr("Continue the drift of the shares"))
        self.drifts.clicked.connect(lambda ticked: self._change(drifts=ticked))
        self.renamed = QLineEdit()
        self.renamed.setPlaceholderText(tr("Old name = New name; Old name = New name"))
        self.renamed.editingFinished.connect(self._take_names)
        self.coverage, self.jump_off = choice_box(), choice_box()
        self.coverage.currentIndexChanged.connect(lambda at: self._change(coverage=_COVERAGES[at]))
        self.jump_off.currentIndexChanged.connect(self._choose_jump_off)
        form = QFormLayout()
        form.setContentsMargins(0, 0, 0, 0)
        for caption, first, *others in (
            (tr("The areas' own populations"), self.populations, self.no_populations, STRETCH),
            (tr("An earlier census"), self.census, self.drifts, STRETCH),
            (tr("Areas renamed since then"), self.renamed),
            (tr("The areas cover"), self.coverage, STRETCH),
            (tr("Jump-off year"), self.jump_off, STRETCH),
        ):
            first.setAccessibleName(caption)
            form.addRow(label(caption), row(first, *others))
        return form

    def show_report(self, report: AreaReport) -> None:
        super().show_report(report)
        study = report.study
        self.assumed.show_notices(
            Notice(Message.verbatim(text)) for text in content.assumed(report)
        )
        names = spaced("; ").join(
            dict.fromkeys(each.name for each in study.assumptions.start.files)
        )
        texts = [tr("Files: {names}.", names=names)]
        self._reading.setVisible(self.inputs is not None)
        if self.inputs:
            self._show_inputs(self.inputs, study)
        else:
            texts.append(
                tr(
                    "The project holds their figures. To change how they are used, open the files "
                    "again. Your scenarios, target and boundaries are then kept."
                )
            )
        self.files.setText(" ".join(texts))
        self._urban.setVisible(study.hierarchy.is_divided)
        self._urban_views.setCurrentWidget(self.urban if study.has_urban_share else self._no_urban)
        self._show_urban_shares(study)

    def _show_inputs(self, inputs: AreaInputs, study: AreaStudy) -> None:
        options, choices = inputs.options, inputs.choices
        has_earlier = any(iso3 == study.country and year < study.key[1] for iso3, year in choices)
        self.no_populations.setEnabled(bool(options.population))
        self.census.setEnabled(bool(inputs.tables))
        self.drifts.setChecked(options.drifts and has_earlier)
        self.drifts.setEnabled(has_earlier)
        self.renamed.setEnabled(has_earlier)
        self.renamed.setText("; ".join(f"{old} = {new}" for old, new in options.renamed.items()))
        coverages = (each.label if each else tr("As the counts show") for each in _COVERAGES)
        offer(self.coverage, coverages, _COVERAGES.index(options.coverage))
        is_one_country = len({iso3 for iso3, _ in choices}) == 1
        starts = (
            str(year) if is_one_country else f"{country_name(iso3)}, {year}"
            for iso3, year in choices
        )
        offer(self.jump_off, starts, choices.index(study.key))

    def _show_urban_shares(self, study: AreaStudy) -> None:
        given = dict(study.assumptions.urban_percents)
        percents = dict(zip(study.years, study.results.urban_percent.tolist(), strict=True)) | given
        self._years = sorted(percents)
        self.urban.show_figures(
            [Column(tr("Urban (%)"), ".2f")],
            [[percents[year]] for year in self._years],
            list(map(str, self._years)),
            tinted={(at, 0) for at, year in enumerate(self._years) if year in given},
            locked={(self._years.index(study.years[0]), 0)},
        )

    def _set_urban_shares(self, text: str, changes: Changes) -> None:
        typed = {self._years[at]: percent for (at, _), percent in changes.items()}

        def change(study: AreaStudy) -> AreaStudy:
            path = {**dict(study.assumptions.urban_percents), **typed}
            return study.with_urban_shares({y: p for y, p in path.items() if p is not None})

        self.edited.emit(text, change)

    def _change(self, **options: object) -> None:
        if self.inputs:
            text = tr("Change how the areas are read")
            self.inputs_changed.emit(text, self.inputs.with_options(**options))

    def _choose_jump_off(self, index: int) -> None:
        if self.inputs:
            country, year = self.inputs.choices[index]
            inputs = replace(self.inputs, country=country).with_options(year=year)
            self.inputs_changed.emit(tr("Change the jump-off year"), inputs)

    def _take_names(self) -> None:
        if self.renamed.isModified():
            self.renamed.setModified(False)
            with self.document.reporting():
                self._change(renamed=_pairs(self.renamed.text()))

    def _ask_for_populations(self) -> None:
        title = tr("The areas' own populations")
        if paths := file_dialogs.ask_to_open_many(self, title, tr("Tables"), TABLE_SUFFIXES):
            self._change(population=tuple(paths))

    def _ask_for_census(self) -> None:
        title = tr("An earlier census")
        paths = file_dialogs.ask_to_open_many(self, title, tr("Tables"), TABLE_SUFFIXES)
        if paths and self.inputs:
            inputs = self.inputs.with_tables([*self.inputs.tables, *paths])
            self.inputs_changed.emit(tr("Add a census"), inputs)


class _UrbanGrid(EditGrid):
    def _change(self, text: str, changes: Mapping[Cell, float | None]) -> None:
        """The jump-off year is passed over, since a pasted series may well begin with it."""
        self._take(
            text, {at: new for at, new in changes.items() if new is None or at not in self._locked}
        )


def _pairs(text: str) -> dict[str, str]:
    pairs = {}
    for each in filter(str.strip, text.split(";")):
        old, _, new = map(str.strip, each.partition("="))
        if not (old and new):
            raise InputError(Message("areas.not_two_names", text=each.strip()))
        pairs[old] = new
    return pairs
