"""The boxes that pick one of a file's tables, or say what the file does not."""

import textwrap
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from galp_desktop.core.countries import all_countries, country_name, match_country
from galp_desktop.gui.literacy.preview.reading import Reading
from galp_desktop.gui.literacy.preview.role_panel import narrow_box
from galp_desktop.gui.shared.widgets.basics import STRETCH, label_for, offer, panel, row
from galp_desktop.i18n.language import captioned, tr
from galp_desktop.tables.formats.grid import Grid, cell_text
from galp_desktop.tables.labels import fold

_YEARS = range(1950, 2051)
_TITLE_ROWS, _TITLE_WORDS, _LONGEST_TITLE = 6, 3, 300


class Pickers(QWidget):
    picked = Signal(str, object)
    """A facet of `reading.FACETS`, and its new value."""

    def __init__(self) -> None:
        super().__init__()
        captions = {
            "country": (tr("Country"), 14),
            "year": (tr("Year"), 4),
            "area": (tr("Area"), 14),
            "residence": (tr("Residence"), 11),
            "version": (tr("Version"), 8),
            "sheet": (tr("Sheet"), 8),
        }
        self.boxes = {facet: narrow_box(width) for facet, (_, width) in captions.items()}
        self._values: dict[str, list[Any]] = {}
        self._panels = {}
        for facet, box in self.boxes.items():
            box.setMaxVisibleItems(20)
            box.view().setTextElideMode(Qt.TextElideMode.ElideMiddle)  # titles differ at the end
            box.setMinimumWidth(75)  # all six must fit in a row
            box.setPlaceholderText(tr("Choose"))
            box.currentIndexChanged.connect(partial(self._pick, facet))
            self._panels[facet] = panel(row(label_for(box, captions[facet][0]), (box, 1)))
        self.setLayout(row(*self._panels.values(), STRETCH))

    def show_reading(self, reading: Reading) -> None:
        for facet, box in self.boxes.items():
            values = self._values[facet] = _values(reading, facet)
            current = _current(reading, facet)
            labels = [_label(facet, value) for value in values]
            if facet == "sheet":
                labels = [_with_title(grid) for grid in reading.book.grids if grid.rows]
            offer(box, labels, values.index(current) if current in values else -1)
            box.view().setMinimumWidth(min(box.view().sizeHintForColumn(0) + 30, 900))
            self._panels[facet].setVisible(len(values) > 1 or facet in ("country", "year"))

    def _pick(self, facet: str, index: int) -> None:
        if index >= 0:
            self.picked.emit(facet, self._values[facet][index])


def _values(reading: Reading, facet: str) -> list[Any]:
    if facet == "sheet":
        return [grid.name for grid in reading.book.grids if grid.rows]
    held = reading.options(facet)
    is_stated = reading.candidate and getattr(reading.candidate.key, facet)
    if facet in ("country", "year") and reading.candidate and not reading.candidate.states(facet):
        is_stated = None
    if facet == "country" and len(held) < 2 and not (is_stated and match_country(is_stated)):
        return sorted((c.iso3 for c in all_countries()), key=lambda code: fold(country_name(code)))
    if facet == "year":
        return sorted(held) if len(held) > 1 or is_stated else list(_YEARS)
    return held


def _current(reading: Reading, facet: str) -> Any:
    candidate = reading.candidate
    if facet == "sheet":
        return reading.grid.name
    if facet in ("country", "year"):
        if chosen := getattr(reading.table or reading.choice, facet):
            return chosen
        is_open = candidate is None or len(reading.options(facet)) > 1
        return (
            None
            if is_open or not candidate
            else getattr(reading.catalogue.tables.identifier.hinted(candidate), facet)
        )
    return getattr(candidate.key, facet) if candidate else None


def _label(facet: str, value: Any) -> str:
    if facet == "country":
        return country_name(value)
    if facet == "residence":
        return str(value.label)
    return str(value) or (tr("Whole country") if facet == "area" else "–")


def _with_title(sheet: Grid) -> str:
    """Offices name their sheets by codes. The title is the longest text alone in an upper row."""
    lines = (
        [text for cell in row if (text := cell_text(cell))] for row in sheet.rows[:_TITLE_ROWS]
    )
    texts = (" ".join(line) for line in lines if len(line) <= 2)  # its number may stand apart
    title = max((text for text in texts if len(text.split()) >= _TITLE_WORDS), key=len, default="")
    title = textwrap.shorten(title, _LONGEST_TITLE, placeholder="…")
    return captioned(sheet.name, title) if title else sheet.name
