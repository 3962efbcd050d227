"""What the page's tabs have in common."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLayout, QWidget

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.widgets.grid import Value, copy_rows
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Table, warnings_among
from galp_desktop.reports.literacy.areas import content
from galp_desktop.reports.literacy.areas.content import AreaReport
from galp_desktop.reports.literacy.world.tables import headings


class AreaTab(QWidget):
    """It is filled only while it is in view, and changes no study itself."""

    edited = Signal(str, object)
    """The name of the step of undo, and a function from the study to the edited one."""
    opened = Signal(str)
    """The name of an area to look at."""
    report: AreaReport

    def __init__(self, document: LiteracyDocument) -> None:
        super().__init__()
        self.document = document

    def show_report(self, report: AreaReport) -> None:
        """Another study or level, or an edit. `show_year` follows."""
        self.report = report

    def show_year(self, report: AreaReport) -> None:
        """The same report, but for its year."""
        self.report = report

    def lay_out(self, layout: QLayout) -> None:
        layout.setContentsMargins(6, 6, 6, 6)
        self.setLayout(layout)

    def copy(self, table: Table) -> None:
        """With what its reader needs to know."""
        report = self.report
        above = (content.title(report), content.subtitle(report), table.title)
        below = filter(None, (table.note, *warnings_among(report.study.notices)))
        lines: list[list[Value]] = [[text] for text in above]
        lines += [[], [*headings(table)], *map(list, table.rows), []]
        copy_rows([*lines, *([text] for text in below)])
        self.document.tell(tr("The table is on the clipboard. Paste it into Excel."))
