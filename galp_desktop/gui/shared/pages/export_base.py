"""The last step of a workspace: a card for each kind of file, and the notices that go with it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QGridLayout

from galp_desktop.core.countries import place_name
from galp_desktop.files import refuse_overwriting
from galp_desktop.gui.shared import file_dialogs
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import (
    STRETCH,
    button,
    column,
    label,
    panel,
    row,
    waiting,
)
from galp_desktop.gui.shared.widgets.notices import NoticeList
from galp_desktop.i18n.language import tr


@dataclass(frozen=True)
class ExportKind:
    name: str
    title: str
    suffix: str
    description: str
    subject: str
    """For the file's name, after the place and the year."""
    write: Callable[[Any, Path], None]
    """Takes the study."""


class ExportPage(Page[AnyListedDocument]):
    shows_results = False  # it lists the notices in full

    def __init__(self, document: AnyListedDocument, kinds: Sequence[ExportKind]) -> None:
        super().__init__(document)
        self._saved = Path()
        self.contents = label(role="heading", wrap=True)
        self.notices = NoticeList()
        self.buttons = {}
        cards = QGridLayout()
        cards.setSpacing(14)
        cards.setColumnStretch(1, 1)
        for index, kind in enumerate(kinds):
            role = "" if index else "primary"
            self.buttons[kind.name] = button(f"{kind.title}…", partial(self._export, kind), role)
            self.buttons[kind.name].setMinimumSize(190, 38)
            cards.addWidget(self.buttons[kind.name], index, 0)
            cards.addWidget(label(kind.description, wrap=True), index, 1)
        open_file = button(tr("Open the File"), lambda: _open(self._saved))
        open_folder = button(tr("Open Its Folder"), lambda: _open(self._saved.parent))
        self._after_saving = panel(row(open_file, open_folder, STRETCH))
        self._after_saving.hide()
        heading = label(tr("Read these notices before you publish"), "heading")
        layout = column(self.contents, cards, self._after_saving, heading, (self.notices, 1))
        layout.setSpacing(14)
        layout.setContentsMargins(0, 8, 0, 0)
        self.setLayout(layout)

    def refresh(self) -> None:
        study = self.document.study
        self.contents.setText(
            tr(
                "{place}, {first} to {last}. Scenarios: {names}.",
                place=place_name(*study.key[:2]),
                first=study.projection.years[0],
                last=study.projection.years[-1],
                names="; ".join(scenario.label for scenario in study.scenarios),
            )
        )
        with self.document.reporting():  # another scenario may not fit the table
            self.notices.show_notices(study.projection.notices)
            notices = (notice for each in study.projections for notice in each.notices)
            self.notices.show_notices([*self.document.on_file(study), *notices])

    def _export(self, kind: ExportKind) -> None:
        country, area, year = self.document.study.key
        name = f"{place_name(country, area)} {year} {kind.subject}"
        path = file_dialogs.ask_to_save(self, kind.title, name, {kind.suffix: kind.title})
        if path is None:
            return
        self._after_saving.hide()
        with waiting(), self.document.reporting():
            refuse_overwriting(path, self.document.input_files())
            kind.write(self.document.study, path)
            self._saved = path
            self._after_saving.show()
            self.document.tell(tr("Saved: {file}", file=path))


def _open(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
