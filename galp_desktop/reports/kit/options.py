"""What the user may choose about any report."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from galp_desktop.core.years import REPORT_YEAR
from galp_desktop.reports.kit.csv_text import ExcelMarks


@dataclass(frozen=True)
class ReportOptions:
    year: int = REPORT_YEAR
    """The year to lead with. A report takes the nearest that it has, and says so."""
    data_name: str = ""
    """The census or survey in the user's own words."""
    input_files: Sequence[Path] = ()
    """Where the table's file may be found, for the title in it."""
    excel_marks: ExcelMarks | None = None
    """Makes a CSV file one for the Excel with these marks, and not for programs."""

    @property
    def own_data_name(self) -> str:
        """`data_name` on one line, to stand before a full stop."""
        return " ".join(self.data_name.split()).rstrip(".")


USUAL = ReportOptions()
