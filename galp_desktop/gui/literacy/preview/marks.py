"""What each cell of the sheet in view was taken for."""

from enum import Enum
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup
from galp_desktop.gui.literacy.preview.reading import Reading
from galp_desktop.i18n.language import tr
from galp_desktop.importers.literacy.units import Measure
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.facts import Status
from galp_desktop.tables.layout.series import Entry, Section
from galp_desktop.tables.questions import TableError

Address = tuple[int, int]
_MOST_ROWS = 2_000  # of a file in which no table is chosen yet


class Kind(Enum):
    """Colours of Okabe and Ito's set, to be laid thinly over a light or a dark ground."""

    LABEL = "#8a8a8a"
    AGE = "#009e73"
    TOTAL = "#cc79a7"
    LITERATE = "#1a84c7"
    ILLITERATE = "#e69f00"
    UNKNOWN = "#f0e442"
    FAULT = "#d51e00"

    @property
    def label(self) -> str:
        if self is Kind.LABEL:
            return tr("Label")
        if self is Kind.AGE:
            return tr("Age")
        return tr("Fault") if self is Kind.FAULT else Status[self.name].label


class Mark(NamedTuple):
    kind: Kind
    tip: str = ""


class Marks:
    def __init__(self, reading: Reading) -> None:
        self.cells: dict[Address, Mark] = {}
        self.captions: dict[int, str] = {}
        """Words over the columns, so that colour is never the only sign."""
        self.focus: Address = (0, 0)
        self._reading = reading
        candidate = reading.candidate
        sections = candidate.sections if candidate else reading.catalogue.tables.sections
        for part in (part for section in sections for part in (section, *section.sequels)):
            if part.grid.name == reading.grid.name:
                self._mark_labels(part)
        rows = []
        for figures in reading.assembly.used:
            entries = [
                e for e in figures.entries.values() if e.section.grid.name == reading.grid.name
            ]
            self._mark_figures(figures, entries)
            rows += [entry.row for entry in entries]
        self.focus = (min(rows, default=0), 0)
        error = reading.error
        place = error.place if isinstance(error, TableError) else None
        if place and place.row is not None and place.column is not None:
            self.focus = (place.row, place.column)
            self.cells[self.focus] = Mark(Kind.FAULT, str(error))

    def _mark_labels(self, section: Section) -> None:
        block, candidate = section.block, self._reading.candidate
        rows = set(block.body[:_MOST_ROWS])
        if candidate:
            entries = (entry for series in candidate.series for entry in series.entries)
            rows = {entry.row for entry in entries if entry.section is section}
        labels = [(row, column) for row in block.header for column in block.panel.columns]
        labels += [(row, label.index) for row in rows for label in section.labels]
        for row, column in labels:
            if block.grid.rows[row][column] != "":
                self.cells[row, column] = Mark(Kind.LABEL)
        beside = ((row, column) for row in rows for column in block.panel.down)
        for row, column in (*beside, *block.panel.across):
            if (age := block.panel.age_at(row, column)) and (row in rows or row in block.header):
                tip = str(age) if isinstance(age, AgeGroup) else ""
                self.cells[row, column] = Mark(Kind.AGE, tip)
        self.captions.update(dict.fromkeys(block.panel.age_columns, Kind.AGE.label))

    def _mark_figures(self, figures: Measure, entries: list[Entry]) -> None:
        table, sex = self._reading.table, figures.series.meaning.sex
        assert sex is not None
        caption = (
            tr("{status}, rate", status=figures.status.label)
            if figures.is_rate
            else figures.status.label
        )
        counted = {row.ages for row in table.rows.get(sex, ())} if table else None
        for age, row, column, _ in entries:
            if counted is None or age in counted or (age is AgeWord.UNKNOWN and None in counted):
                tip = ", ".join(
                    (caption, sex.label, *([str(age)] if isinstance(age, AgeGroup) else []))
                )
                self.cells[row, column] = Mark(Kind[figures.status.name], tip)
        if figures.series.section.block.panel.age_columns:
            for column in {entry.column for entry in entries}:
                self._caption(column, caption, sex.label)

    def _caption(self, column: int, status: str, sex: str) -> None:
        """A column keeps only the words that are true of all its figures."""
        words = [status, sex]
        if column in self.captions:
            words = [word for word in words if word in self.captions[column].split("\n")]
        self.captions[column] = "\n".join(words)
