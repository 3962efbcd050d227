"""What the product tells its user: notices that go with a result, and errors that stop one."""

from dataclasses import dataclass

from galp_desktop.language import tr


@dataclass(frozen=True)
class Notice:
    """A repair or an assumption. A warning is one that may make the result wrong."""

    text: str
    warning: bool = False
    until: int | None = None
    """The last year that a notice on a population bears on, if not all."""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Place:
    """Where in a user's file something is. Rows and columns count from 0.

    >>> Place("india.xlsx", "Table 1", row=13, column=5).says("Too many.")
    'india.xlsx, sheet "Table 1", cell F14: Too many.'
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

    def says(self, text: str) -> str:
        return tr("{place}: {text}", place=self, text=text)


def column_letters(column: int) -> str:
    """Excel's name for a column counted from 0.

    >>> column_letters(0), column_letters(26)
    ('A', 'AA')
    """
    leading, last = divmod(column, 26)
    return (column_letters(leading - 1) if leading else "") + chr(ord("A") + last)


class GalpError(Exception):
    """A fault that the user can mend. Its text says what, where and how."""


class InputError(GalpError):
    """A table, scenario, population or setting cannot be used as it is."""


class OutputError(GalpError):
    """A file could not be written. Whatever was at that path is unchanged."""


class CancelledError(GalpError):
    """The user stopped a long job. A progress callback raises it to end the job."""
