"""The line above every page: whose figures these are, and the report year."""

from PySide6.QtWidgets import QWidget

from galp_desktop.core.countries import place_name
from galp_desktop.core.years import nearest_year
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.basics import choice_box, label, label_for, offer, panel, row
from galp_desktop.gui.shared.widgets.elided import ElidedLabel
from galp_desktop.gui.shared.widgets.year_bar import YearBar
from galp_desktop.i18n.language import tr

_SLIDER_LETTERS = 26


class ContextBar(QWidget):
    def __init__(self, document: AnyListedDocument) -> None:
        super().__init__()
        self._document = document
        self._jump_off_years: list[int] = []
        self._listed_for: object = None
        self.title = ElidedLabel("title")
        self.jump_off = choice_box()
        self.jump_off.activated.connect(self._open_year)
        self._jump_off = panel(row(label_for(self.jump_off, tr("Jump-off year")), self.jump_off))
        self.on_year = label(role="hint")
        self.year_bar = YearBar(tr("Report year"))
        self.year_bar.slider.setFixedWidth(
            self.fontMetrics().horizontalAdvance("0" * _SLIDER_LETTERS)
        )
        self.year_bar.box.setToolTip(
            tr("Every page and export leads with this year. Step 3 sets the last year.")
        )
        self.year_bar.chosen.connect(document.set_year)
        layout = row(self.title, self._jump_off, None, self.on_year, self.year_bar)
        layout.setSpacing(14)
        self.setLayout(layout)
        self.setFixedHeight(max(self.year_bar.sizeHint().height(), self.title.sizeHint().height()))

    def show_place(self) -> None:
        """The study in view, with the other years that its place can start from."""
        document = self._document
        country, area, year = document.study.key
        self.title.set_text(place_name(country, area))
        listed_for = country, area, year, document.library, document.files, len(document.studies)
        if listed_for != self._listed_for:  # it is asked after every edit
            self._listed_for = listed_for
            self._jump_off_years = document.jump_off_years(country, area)
        offer(self.jump_off, map(str, self._jump_off_years), self._jump_off_years.index(year))
        self._jump_off.show()

    def show_title(self, title: str) -> None:
        """For a page that is not about one place."""
        self.title.set_text(title)
        self._jump_off.hide()

    def show_year(self, years: range) -> None:
        document, wanted = self._document, self._document.shared.report_year
        self.year_bar.show_year(years, nearest_year(wanted, years))
        if years == document.years:
            self.on_year.setText(document.on_year)
        else:
            self.on_year.setText(
                "" if wanted in years else tr("No results for {year}", year=wanted)
            )

    def _open_year(self, index: int) -> None:
        country, area, year = self._document.study.key
        if self._jump_off_years[index] != year:
            self._document.open((country, area, self._jump_off_years[index]))
