"""Copying a table together with what its reader needs to know."""

from collections.abc import Iterable

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Notice
from galp_desktop.gui.shared.documents.listed import AnyListedDocument
from galp_desktop.gui.shared.widgets.grid import Grid, Value, copy_rows
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import warnings_among


def copy_with_context(
    document: AnyListedDocument, headings: Iterable[str], grid: Grid, notices: Iterable[Notice]
) -> None:
    country, area, year = document.study.key
    lines: list[list[Value]] = [
        [place_name(country, area), year, document.study.baseline.population.description]
    ]
    lines += [[heading] for heading in headings]
    lines += [[], *grid.whole_table(), []]
    lines += [[warning] for warning in warnings_among(notices)]
    copy_rows(lines)
    document.tell(tr("The table is on the clipboard. Paste it into Excel."))
