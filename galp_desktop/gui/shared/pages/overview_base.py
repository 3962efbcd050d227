"""The page that a click on a place opens: the findings for the report year, and the ways on."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy

from galp_desktop.core.messages import Notice
from galp_desktop.gui.shared.charts.report_chart import ReportChart
from galp_desktop.gui.shared.documents.listed import Listed
from galp_desktop.gui.shared.pages.base import Page
from galp_desktop.gui.shared.widgets.basics import button, column, label, row
from galp_desktop.gui.shared.widgets.notices import NoticeBar
from galp_desktop.gui.shared.widgets.year_grid import YearGrid
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Findings, Headline, Table

_MOST_CARDS = 4
_WARNINGS_IN_FULL = 3
_LETTERS_ACROSS = 84


class Card(QFrame):
    """A headline figure in large type."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.name, self.figure = label(role="heading", wrap=True), label(role="figure")
        self.detail = label(role="hint", wrap=True)
        self.detail.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout = column(self.name, self.figure, (self.detail, 1))
        layout.setContentsMargins(10, 5, 6, 5)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def show_headline(self, headline: Headline | None) -> None:
        self.setVisible(headline is not None)
        if headline:
            self.name.setText(headline.label)
            self.figure.setText(headline.figure)
            self.detail.setText(headline.detail)


class OverviewPageBase(Page[Listed]):
    shows_results = False  # it writes the warnings out in full

    def __init__(self, document: Listed, source_page: str, source_caption: str) -> None:
        """`source_page` names the page that shows what the figures rest on."""
        super().__init__(document)
        self.finding, self.further = label(role="finding", wrap=True), label(wrap=True)
        for text in (self.finding, self.further):
            text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.cards = [Card() for _ in range(_MOST_CARDS)]
        self.chart = ReportChart()
        self.by_year = YearGrid(tr("By Year"))
        self.basis = label(role="hint", wrap=True)
        self.notices = NoticeBar(_WARNINGS_IN_FULL)
        self.ways_on = {
            name: button(caption, partial(document.page_requested.emit, name), role)
            for name, caption, role in (
                ("scenario", tr("Change the Scenario"), ""),
                (source_page, source_caption, ""),
                ("export", tr("Export"), "primary"),
            )
        }
        self.buttons = row(None, *self.ways_on.values())
        layout = column(
            self.finding,
            self.further,
            row(*((card, 1) for card in self.cards)),
            self.notices,
            (row((self.chart, 1), (self.by_year, 1)), 1),
            self.basis,
            self.buttons,
        )
        self.setLayout(layout)

    def show_findings(self, found: Findings, notices: Iterable[Notice]) -> None:
        self.finding.setText(found.sentences[0])
        self.further.setText(" ".join(found.sentences[1:]))
        for card, headline in zip_longest(self.cards, found.headlines[:_MOST_CARDS]):
            card.show_headline(headline)
        self.notices.show_notices([*notices, *found.notices])
        self.chart.mark(found.year)
        self.by_year.mark_year(found.year)

    def show_years(self, table: Table) -> None:
        self.by_year.show_table(table, _LETTERS_ACROSS)


def with_columns(table: Table, columns: Sequence[int]) -> Table:
    """The page has room for the years and a few columns. Step 4 has them all."""
    kept = [0, *columns]
    rows = [[line[index] for index in kept] for line in table.rows]
    return replace(table, columns=[table.columns[index] for index in kept], rows=rows)
