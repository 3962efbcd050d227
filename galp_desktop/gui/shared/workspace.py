"""The frame around the pages: the steps on top, the list and the tools on the left."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFrame,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from galp_desktop.gui.shared.country_list import CountryList
from galp_desktop.gui.shared.documents.listed import AnyListedDocument, Listed
from galp_desktop.gui.shared.documents.listed_study import describe
from galp_desktop.gui.shared.pages.base import Page, PageEntry
from galp_desktop.gui.shared.widgets.basics import (
    button,
    column,
    label,
    panel,
    placeholder,
    row,
    stack,
)
from galp_desktop.gui.shared.widgets.notices import Banner, NoticeBar
from galp_desktop.gui.shared.widgets.offer_bar import OfferBar
from galp_desktop.i18n.language import tr

SIDEBAR_WIDTH = 200


class Workspace(QWidget):
    def __init__(
        self,
        document: Listed,
        steps: Sequence[PageEntry[Listed]],
        tools: Sequence[PageEntry[Listed]],
        title: str = "",
    ) -> None:
        """`title`, if any, heads the list of countries."""
        super().__init__()
        self.document: AnyListedDocument = document
        self.chooser = CountryList(document)
        self.entries: dict[str, PageEntry[Any]] = {entry.name: entry for entry in (*steps, *tools)}
        self.entry: PageEntry[Any] = steps[0]
        self.buttons: dict[str, QPushButton] = {}
        self.banner = Banner()
        self.offer = OfferBar(document)
        self.notices = NoticeBar()
        self._pages: dict[str, Page[Any]] = {}
        self._frames: dict[str, QScrollArea] = {}
        self._empty = placeholder(tr("Choose a country on the left, or add a table in step 1."))
        self._stack = stack(self._empty)

        step_bar = self._step_bar(steps)
        tool_list = column(*(self._button(entry, entry.title, "tool") for entry in tools))
        tool_list.setSpacing(0)
        above = [label(title, "heading", wrap=True)] if title else []
        sidebar = panel(column(*above, (self.chooser, 1), label(tr("Tools"), "heading"), tool_list))
        sidebar.setFixedWidth(max(SIDEBAR_WIDTH, tool_list.sizeHint().width()))
        content = column(self.banner, self.offer, document.reading, (self._stack, 1), self.notices)
        content.setSpacing(4)
        body = row(sidebar, (content, 1))
        body.setContentsMargins(8, 0, 8, 0)
        body.setSpacing(10)
        self.setLayout(column(step_bar, (body, 1)))

        document.changed.connect(self._refresh)
        document.year_changed.connect(self._show_year)
        document.told.connect(self.banner.show_message)
        document.page_requested.connect(self.open_page)
        self.open_page(self.entry.name)

    @property
    def status(self) -> str:
        if not self.document.has_study:
            return tr("No country is open.")
        return describe(self.document.study)

    @property
    def page(self) -> Page[Any] | None:
        """The page in view. None while it waits for a study."""
        if self.entry.needs_study and not self.document.has_study:
            return None
        if self.entry.name not in self._pages:
            self._build(self.entry)
        return self._pages[self.entry.name]

    def open_page(self, name: str) -> None:
        self.entry = self.entries[name]
        for each, page_button in self.buttons.items():
            page_button.setChecked(each == name)
        self._refresh()

    def open_step(self, index: int) -> None:
        self.open_page(list(self.entries)[index])
        self.buttons[self.entry.name].setFocus()

    def take_files(self, paths: Sequence[Path]) -> None:
        for entry in self.entries.values():
            if paths and entry.claims and all(map(entry.claims, paths)):
                self.open_page(entry.name)
        if not (self.page and self.page.take_files(paths)):
            self.open_page(next(iter(self.entries)))
            if self.page:
                self.page.take_files(paths)

    def _build(self, entry: PageEntry[Any]) -> None:
        page = self._pages[entry.name] = entry.build(self.document)
        # On a small screen a page scrolls, and the window still fits.
        frame = self._frames[entry.name] = QScrollArea()
        frame.setFrameShape(QFrame.Shape.NoFrame)
        frame.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        frame.setWidgetResizable(True)
        frame.setWidget(page)
        self._stack.addWidget(frame)

    def _refresh(self) -> None:
        # Any other message is about the last action, but a changed file stays changed.
        standing = self.document.on_file(self.document.study) if self.document.has_study else ()
        self.banner.show_message("".join(map(str, standing)), "warning")
        self.offer.refresh()
        page = self.page
        self._stack.setCurrentWidget(self._frames[self.entry.name] if page else self._empty)
        has_results = page and page.shows_results and self.document.has_study
        self.notices.show_notices(self.document.study.projection.notices if has_results else ())
        if page:
            page.refresh()
            self._show_year()

    def _show_year(self) -> None:
        if self.page and self.document.has_study:
            self.page.show_year()

    def _step_bar(self, steps: Sequence[PageEntry[Any]]) -> QWidget:
        layout = row()
        layout.setContentsMargins(8, 4, 8, 5)
        for number, entry in enumerate(steps, start=1):
            step = self._button(entry, f"{number}  {entry.title}", "step")
            step.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            step.setToolTip(f"Ctrl+{number}")
            layout.addWidget(step)
        bar = panel(layout)
        bar.setProperty("role", "steps")
        return bar

    def _button(self, entry: PageEntry[Any], text: str, role: str) -> QPushButton:
        page_button = button(text, lambda: self.open_page(entry.name), role)
        page_button.setCheckable(True)
        page_button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.buttons[entry.name] = page_button
        return page_button


def population_entry() -> PageEntry[Any]:
    def build(document: AnyListedDocument) -> Page[AnyListedDocument]:
        from galp_desktop.gui.shared.pages.population import PopulationPage

        return PopulationPage(document)

    return PageEntry("population", tr("Population"), build, "population.md", needs_study=False)


def workspace_of(widget: QWidget) -> Workspace:
    parent = widget.parentWidget()
    assert parent is not None, "every page is in a workspace"
    return parent if isinstance(parent, Workspace) else workspace_of(parent)
