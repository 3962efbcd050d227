"""Printing for people: notices on standard error, tables on standard output."""

import sys
from collections.abc import Iterable, Sequence

from galp_desktop.core.messages import Notice
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Table


def print_notices(notices: Iterable[Notice]) -> None:
    for notice in dict.fromkeys(notices):
        if notice.warning:
            print(tr("Warning: {text}", text=notice), file=sys.stderr)
        else:
            print(tr("Notice: {text}", text=notice), file=sys.stderr)


def as_text(table: Table) -> list[list[str]]:
    """The headings, and then each row as a reader sees it."""
    return [[column.heading for column in table.columns]] + [
        [column.format.show(value) for column, value in zip(table.columns, row, strict=True)]
        for row in table.rows
    ]


def print_table(rows: Sequence[Sequence[str]], text_columns: int = 1) -> None:
    """Align `rows`: the first `text_columns` to the left, and the numbers to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell.ljust(width) if index < text_columns else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        print("  ".join(cells).rstrip())
