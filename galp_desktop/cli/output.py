"""Printing for people: notices on standard error, tables on standard output."""

import sys
from collections.abc import Iterable, Sequence

from galp_desktop.core.messages import Notice
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.content import Format, Table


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


def print_titled(table: Table) -> None:
    """Under its title and the headings of its groups, with its note."""
    rows = [[each.group for each in table.columns], *as_text(table)]
    for index, column in enumerate(table.columns):
        if column.format is Format.TEXT:
            width = max(len(row[index]) for row in rows)
            for row in rows:
                row[index] = row[index].ljust(width)
    print(table.title)
    print_table(rows if table.groups else rows[1:])
    print(f"{table.note}\n" if table.note else "")
