"""Columns of numbers as CSV text, made by numpy: a batch has two million of them to print.

Text is handled in pieces of four bytes, each one integer, which are looked up in tables. An array
of pieces has a column for each line. Zero bytes pad what is shorter, and are dropped at the end.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from galp_desktop.model.ages import Floats

Pieces = NDArray[np.uint32]

MOST_DECIMALS = 6
_ZERO = np.uint8(ord("0"))


def label_cells(labels: Sequence[str]) -> Pieces:
    """Labels of plain ASCII that need no quotes."""
    width = -(-max(map(len, labels)) // 4)
    return np.array(labels, f"S{4 * width}").view(np.uint32).reshape(len(labels), width).T


def csv_lines(start: str, labels: Pieces, figures: Floats, decimals: Sequence[int]) -> str:
    """A line for each row: `start`, its labels and its figures. NaN gives an empty cell.

    >>> figures = np.array([[1234.5, np.nan], [0.996, -2.0]])
    >>> print(csv_lines("IND,", label_cells(["15+,", "15-24,"]), figures, [2, 1]), end="")
    IND,15+,1234.50,
    IND,15-24,1.00,-2.0
    """
    endings = "," * (len(decimals) - 1) + "\n"
    cells = [_cells(*column) for column in zip(figures.T, decimals, endings, strict=True)]
    letters = np.vstack([labels, *cells]).T.tobytes()
    text = letters.translate(None, b"\0").decode("ascii")
    return start + text.replace("\n", f"\n{start}", len(figures) - 1)


def _cells(values: Floats, places: int, ending: str) -> Pieces:
    """Each value with `places` decimals (1 to `MOST_DECIMALS`), and `ending` after it."""
    known = np.isfinite(values)
    if known.all():
        return _number_cells(values, places, ending)
    filled = _number_cells(values[known], places, ending)
    cells = np.zeros((len(filled), len(values)), np.uint32)
    cells[-1] = label_cells([ending])
    cells[:, known] = filled
    return cells


def _number_cells(values: Floats, places: int, ending: str) -> Pieces:
    whole = np.floor(size := np.abs(values))
    decimal = np.rint((size - whole) * 10**places).astype(np.int64)
    integer = whole.astype(np.int64) + (decimal == 10**places)
    first_three, last_three = _decimal_pieces(places, ending)
    decimal *= 10 ** (MOST_DECIMALS - places)
    thousandths = decimal // 1000
    pieces = [
        last_three.take(decimal - 1000 * thousandths),
        first_three.take(thousandths, mode="wrap"),
    ]
    for index in range(-(-len(str(integer.max(initial=0))) // 4)):
        rest = integer // 10_000
        # The table's second half keeps the leading zeros, for digits that follow others.
        at = integer - 10_000 * np.maximum(rest - 1, 0)
        pieces.append(_integer_pieces(are_units=index == 0).take(at))
        integer = rest
    if (is_negative := values < 0).any():
        pieces.append(is_negative * label_cells(["-"])[0])
    return np.array(pieces[::-1])


@cache
def _decimal_pieces(places: int, ending: str) -> tuple[Pieces, Pieces]:
    """For 0 to 999: as the point and decimals 1 to 3, and as decimals 4 to 6 and the ending."""
    letters = np.empty((1000, 2 + MOST_DECIMALS), np.uint8)
    letters[:, 1:4] = letters[:, 4:7] = _digits(3)
    letters[:, 0], letters[:, 1 + places : -1], letters[:, -1] = ord("."), 0, ord(ending)
    first_three, last_three = letters.view(np.uint32).T.copy()
    return first_three, last_three


@cache
def _integer_pieces(*, are_units: bool) -> Pieces:
    """0 to 9999 without leading zeros, then with them. Only among the units is 0 itself shown."""
    full = _digits(4)
    bare = full.copy()
    for place in range(3 if are_units else 4):
        bare[: 10 ** (3 - place), place] = 0
    return np.vstack([bare, full]).view(np.uint32).ravel()


def _digits(count: int) -> NDArray[np.uint8]:
    """A row of letters for each number of `count` digits."""
    return (np.indices((10,) * count, np.uint8).reshape(count, -1) + _ZERO).T.copy()
