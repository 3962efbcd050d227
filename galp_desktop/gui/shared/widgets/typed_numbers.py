"""Numbers as people type and paste them."""

import csv
import io
import re

from PySide6.QtGui import QGuiApplication

from galp_desktop.core.messages import InputError, Message
from galp_desktop.tables.numbers import NoNumber, parse_number


def parse_percent(text: str) -> float:
    """A rate from 0 to 100. It has no thousands, so a comma and a point both mark decimals.

    >>> parse_percent("87,5 %"), parse_percent("87.5")
    (87.5, 87.5)
    """
    number = re.fullmatch(r"\s*(\d+[.,]?\d*|[.,]\d+)\s*%?\s*", text)
    percent = float(number[1].replace(",", ".")) if number else None
    if percent is None or percent > 100:
        raise InputError(Message("editing.not_a_percentage", text=text[:40]))
    return percent


def parse_figure(text: str, decimal_mark: str | None = None) -> float:
    """Any number. Only counts have thousands, and need `decimal_mark` to tell what "1,250" is.

    >>> parse_figure("2,125"), parse_figure("-2.125"), parse_figure("2,125", ".")
    (2.125, -2.125, 2125.0)
    """
    number = parse_number(text, decimal_mark or ("," if "," in text else "."))
    # A file's reader takes a letter after a number for a footnote. Typed, it is a slip.
    if isinstance(number, NoNumber) or text.strip()[-1].isalpha():
        raise InputError(Message("editing.not_a_number", text=text[:40]))
    return number


def clipboard_cells() -> list[list[str]]:
    """The cells that were copied in a spreadsheet, by row."""
    text = QGuiApplication.clipboard().text()[:100_000]
    return [row or [""] for row in csv.reader(io.StringIO(text, newline=""), dialect="excel-tab")]
