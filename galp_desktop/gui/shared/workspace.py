"""The frame around the pages: the steps on top, the list and the tools on the left."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QFrame,
    QLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from galp_desktop.gui.shared.context_bar import ContextBar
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
from galp_desktop.gui.shared.widgets.elided import ElidedLabel
from galp_desktop.gui.shared.widgets.notices import FloatingBanner, NoticeBar
from galp_desktop.gui.shared.widgets.offer_bar import OfferBar
from galp_desktop.i18n.language import tr

SIDEBAR_WIDTH = 200


def workspace_titles() -> dict[str, str]:
    return {"literacy": tr("Literacy"), "education": tr("Education")}


class Workspace(QWidget):
    switch_requested = Signal(str)
    """With the name of the workspace that the user wants."""

    def __init__(
        self,
        name: str,
        document: Listed,
        overview: PageEntry[Listed],
        steps: Sequence[PageEntry[Listed]],
        tools: Mapping[str, Sequence[PageEntry[Listed]]],
    ) -> None:
        """`name` is one of `workspace_titles`, and `tools` are listed under their headings."""
        super().__init__()
        self.document: AnyListedDocument = document
        pages = (overview, *steps, *(entry for group in tools.values() for entry in group))
        self.entries: dict[str, PageEntry[Any]] = {entry.name: entry for entry in pages}
        self.entry: PageEntry[Any] = steps[0]
        self.buttons: dict[str, QPushButton] = {}
        self.switches: dict[str, QPushButton] = {}
        self.chooser = CountryList(document)
        self.context = ContextBar(document)
        self.offer = OfferBar(document)
        self.notices = NoticeBar()
        self.status_line = ElidedLabel()
        # Two lines, so that the banner that lies over it seldom covers more.
        self.status_line.setFixedHeight(2 * self.fontMetrics().height() + 2)
        self.footer = row((self.status_line, 1), (document.reading, 1))
        self.banner = FloatingBanner(self, self.status_line)
        self._overview: PageEntry[Any] = overview
        self._steps: Sequence[PageEntry[Any]] = steps
        self._pages: dict[str, Page[Any]] = {}
        self._frames: dict[str, QScrollArea] = {}
        self._empty = placeholder(tr("Choose a country on the left, or add a table in step 1."))
        self._stack = stack(self._empty)
        self._lay_out(name, tools)

        self.chooser.choosing.connect(self._turn_to_place)
        document.changed.connect(self._refresh)
        document.year_changed.connect(self._follow_year)
        document.told.connect(self._tell)
        document.page_requested.connect(self.open_page)
        self.open_page(self.entry.name)

    @property
    def status(self) -> str:
        if (page := self._pages.get(self.entry.name)) and (own := page.status()) is not None:
            return own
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
        self._turn_to(self.entries[name])
        self._refresh()

    def open_step(self, number: int) -> None:
        """From 1 on. The overview is 0."""
        self.open_page((self._overview, *self._steps)[number].name)
        self.buttons[self.entry.name].setFocus()

    def take_files(self, paths: Sequence[Path]) -> None:
        for entry in self.entries.values():
            if paths and entry.claims and all(map(entry.claims, paths)):
                self.open_page(entry.name)
        if not (self.page and self.page.take_files(paths)):
            self.open_page(self._steps[0].name)
            if self.page:
                self.page.take_files(paths)

    def showEvent(self, _event: object) -> None:
        self._show_year()  # it may have been changed in the other workspace

    def _turn_to(self, entry: PageEntry[Any]) -> None:
        self.entry = entry
        for name, page_button in self.buttons.items():
            page_button.setChecked(name == entry.name)

    def _turn_to_place(self, has_data: bool, is_browsing: bool) -> None:
        """The arrows keep the page, so that one page can be read for country after country."""
        if not has_data:
            self._turn_to(self._steps[0])
        elif not (is_browsing and self.entry.needs_study):
            self._turn_to(self._overview)

    def _tell(self, text: str, role: str) -> None:
        if (
            text
            and role == "error"
            and self.entry is self._overview
            and not self.document.has_study
        ):
            self.open_page(self._steps[0].name)  # where a table that failed can be changed
        self.banner.show_message(text, role)

    def _build(self, entry: PageEntry[Any]) -> None:
        page = self._pages[entry.name] = entry.build(self.document)
        page.years_changed.connect(self._follow_year)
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
        if page and self.entry.needs_study:
            self.context.show_place()
        else:
            self.context.show_title(self.entry.title)
        self._stack.setCurrentWidget(self._frames[self.entry.name] if page else self._empty)
        if page:
            page.refresh()
        self._show_year()

    def _follow_year(self) -> None:
        if self.isVisible():
            self._show_year()

    def _show_year(self) -> None:
        page, document = self.page, self.document
        self.status_line.set_text(self.status)
        self.context.show_year(page.report_years() if page else document.years)
        notices = (
            page.notices_of_study() if page and page.shows_results and document.has_study else ()
        )
        self.notices.show_notices(each.from_year(document.year) for each in notices)
        if page:
            page.show_year()

    def _lay_out(self, name: str, tools: Mapping[str, Sequence[PageEntry[Any]]]) -> None:
        step_bar, switch, tool_list = self._step_bar(), self._switch(name), self._tool_list(tools)
        sidebar = panel(column(switch, (self.chooser, 1), tool_list))
        needed = (part.sizeHint().width() for part in (switch, tool_list))
        sidebar.setFixedWidth(max(SIDEBAR_WIDTH, *needed))
        content = column(self.context, (self._stack, 1), self.offer, self.notices)
        content.setSpacing(4)
        body = row(sidebar, (content, 1))
        body.setContentsMargins(8, 4, 8, 0)
        body.setSpacing(10)
        self.footer.setContentsMargins(8, 2, 8, 2)
        layout = column(step_bar, (body, 1), self.footer)
        layout.setSpacing(0)
        self.setLayout(layout)

    def _step_bar(self) -> QWidget:
        layout = row()
        layout.setContentsMargins(8, 2, 8, 3)
        for number, entry in enumerate((self._overview, *self._steps)):
            step = self._button(
                entry, f"{number}  {entry.title}" if number else entry.title, "step"
            )
            step.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            step.setToolTip(f"Ctrl+{number}")
            layout.addWidget(step)
        bar = panel(layout)
        bar.setProperty("role", "steps")
        return bar

    def _switch(self, own: str) -> QLayout:
        def switch_to(name: str) -> None:
            self.switches[name].setChecked(name == own)  # each workspace has its own pair
            self.switch_requested.emit(name)

        for name, title in workspace_titles().items():
            switch = self.switches[name] = button(title, partial(switch_to, name), "switch")
            switch.setCheckable(True)
            switch.setChecked(name == own)
            switch.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        layout = row(*self.switches.values())
        layout.setSpacing(0)
        return layout

    def _tool_list(self, tools: Mapping[str, Sequence[PageEntry[Any]]]) -> QLayout:
        layout = column()
        layout.setSpacing(0)
        for heading, entries in tools.items():
            layout.addWidget(label(heading, "group"))
            for entry in entries:
                layout.addWidget(self._button(entry, entry.title, "tool"))
        return layout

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
