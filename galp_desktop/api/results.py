"""A projection's results, for a notebook or a file."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.core.years import REPORT_YEAR
from galp_desktop.models.literacy.projection import Projection
from galp_desktop.models.literacy.study import Study
from galp_desktop.reports.kit.options import ReportOptions
from galp_desktop.reports.literacy import export as exporting
from galp_desktop.reports.literacy.results_csv import write_results

if TYPE_CHECKING:
    import pandas as pd


def to_frame(projection: Projection) -> "pd.DataFrame":
    """The rows and columns of the results CSV, as a pandas data frame."""
    import pandas as pd

    text = io.StringIO()
    write_results([projection], text)
    text.seek(0)
    return pd.read_csv(text, dtype=dict.fromkeys(("country", "area", "scenario"), str)).fillna(
        {"area": ""}
    )


def export(
    projection: Projection,
    path: Path | str,
    *,
    formulas: bool = False,
    report_year: int = REPORT_YEAR,
) -> None:
    """Write .xlsx, .csv or .pdf, by the ending. With `formulas`, the audit workbook.

    A workbook or a brief leads with `report_year`, or with the nearest year that it has.
    """
    study = Study(projection.baseline, (projection.scenario,), last_year=projection.years[-1])
    exporting.export(study, Path(path), ReportOptions(report_year), formulas=formulas)
