"""Columns of numbers as CSV text, made by numpy: a batch has two million of them to print.

Text is built as a matrix of bytes with a row for each line. Zero bytes pad the shorter cells, and
are dropped at the end.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from galp_desktop.model.ages import Floats

Letters = NDArray[np.uint8]

_CHUNK = 10_000


def label_cells(labels: Sequence[str]) -> Letters:
    """Labels of plain ASCII that need no quotes, each with a comma after it."""
    padded = np.array([f"{label}," for label in labels], dtype=np.bytes_)
    return padded.view(np.uint8).reshape(len(labels), -1)


def csv_lines(start: str, labels: Letters, figures: Floats, decimals: Sequence[int]) -> str:
    """A line for each row: `start`, its labels and its figures. NaN gives an empty cell.

    >>> figures = np.array([[1234.5, np.nan], [0.996, -2.0]])
    >>> print(csv_lines("IND,", label_cells(["15+", "15-24"]), figures, [2, 1]), end="")
    IND,15+,1234.50,
    IND,15-24,1.00,-2.0
    """
    cells = [_cells(values, places) for values, places in zip(figures.T, decimals, strict=True)]
    letters = np.hstack([labels, *cells])
    letters[:, -1] = ord("\n")
    text = letters.tobytes().translate(None, b"\0").decode("ascii")
    return start + text.replace("\n", f"\n{start}", len(figures) - 1)


def _cells(values: Floats, places: int) -> Letters:
    """Each value with `places` decimals (one or more) and a comma after it."""
    known = np.isfinite(values)
    if known.all():
        return _number_cells(values, places)
    filled = _number_cells(values[known], places) if known.any() else np.empty((0, 1), np.uint8)
    cells = np.zeros((len(values), filled.shape[1]), np.uint8)
    cells[known] = filled
    cells[:, -1] = ord(",")
    return cells


def _number_cells(values: Floats, places: int) -> Letters:
    whole = np.floor(size := np.abs(values))
    decimal = np.rint((size - whole) * 10**places).astype(np.int64)
    integer = whole.astype(np.int64) + (decimal == 10**places)
    width = len(str(integer.max()))
    cells = np.empty((len(values), width + places + 3), np.uint8)
    cells[:, 0] = (values < 0) * ord("-")
    cells[:, 1 : width + 1] = _digits(integer, width)
    for place in range(1, 1 + width - len(str(integer.min()))):
        cells[:, place] *= integer >= 10 ** (width - place)  # no leading zeros
    cells[:, width + 1] = ord(".")
    cells[:, width + 2 : -1] = _digits(decimal, places)
    cells[:, -1] = ord(",")
    return cells


def _digits(numbers: NDArray[np.int64], count: int) -> Letters:
    """The last `count` digits of each number, looked up four at a time."""
    chunks = np.empty((len(numbers), -(-count // 4)), np.uint32)
    for index in range(chunks.shape[1] - 1, 0, -1):
        rest = numbers // _CHUNK
        chunks[:, index] = _four_digits().take(numbers - rest * _CHUNK)
        numbers = rest
    chunks[:, 0] = _four_digits().take(numbers, mode="wrap")
    return chunks.view(np.uint8)[:, -count:]


@cache
def _four_digits() -> NDArray[np.uint32]:
    digits = np.indices((10,) * 4, np.uint8).reshape(4, _CHUNK).T.copy()
    packed: NDArray[np.uint32] = (digits + np.uint8(ord("0"))).view(np.uint32)
    return packed.ravel()
