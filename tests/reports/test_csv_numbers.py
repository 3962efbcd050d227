import math
from decimal import Decimal

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from galp_desktop.reports.csv_numbers import csv_lines, label_cells


def printed(values, places):
    text = csv_lines("Côte,", label_cells(["x,"] * len(values)), np.array([values]).T, [places])
    return [line.removeprefix("Côte,x,") for line in text.splitlines()]


def test_rounding_carries_into_a_longer_number():
    assert printed([9999.99996, 0.0, 10000.0, 0.00004], 4) == [
        *("10000.0000", "0.0000", "10000.0000", "0.0000")
    ]


@given(st.lists(st.floats(-1e15, 1e15) | st.just(math.nan), min_size=1), st.integers(1, 6))
def test_every_cell_is_its_number_correctly_rounded(values, places):
    for value, cell in zip(values, printed(values, places), strict=True):
        if math.isnan(value):
            assert cell == ""
        else:
            assert len(cell.partition(".")[2]) == places
            assert abs(Decimal(cell) - Decimal(value)) * 10**places < Decimal("0.500001")
            assert cell.lstrip("-") == f"{abs(Decimal(cell)):f}"
