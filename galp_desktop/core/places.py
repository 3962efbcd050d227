"""Where figures come from: a file, a cell in it, and their country, area and year."""

from dataclasses import dataclass

from galp_desktop.i18n.language import tr

TableKey = tuple[str, str, int]
"""Country, area and year."""


@dataclass(frozen=True)
class Place:
    """Where in a user's file something is. Rows and columns count from 0.

    >>> str(Place("india.xlsx", "Table 1", row=13, column=5))
    'india.xlsx, sheet "Table 1", cell F14'
    """

    file: str
    sheet: str = ""
    row: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        parts = [self.file]
        if self.sheet:
            parts.append(tr('sheet "{name}"', name=self.sheet))
        if self.row is not None and self.column is not None:
            parts.append(tr("cell {cell}", cell=f"{column_letters(self.column)}{self.row + 1}"))
        elif self.row is not None:
            parts.append(tr("row {row}", row=self.row + 1))
        elif self.column is not None:
            parts.append(tr("column {column}", column=column_letters(self.column)))
        return ", ".join(parts)


@dataclass(frozen=True)
class SourceFile:
    """A file that a result rests on, named so that someone else can check it."""

    name: str
    sha256: str
    sheet: str = ""

    @property
    def place(self) -> Place:
        return Place(self.name, self.sheet)


def column_letters(column: int) -> str:
    """Excel's name for a column counted from 0.

    >>> column_letters(0), column_letters(26)
    ('A', 'AA')
    """
    leading, last = divmod(column, 26)
    return (column_letters(leading - 1) if leading else "") + chr(ord("A") + last)
