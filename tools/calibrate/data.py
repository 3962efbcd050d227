"""The observations to fit on, and the tables that the fits print."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from pathlib import Path

import numpy as np

from galp_desktop.api.backtest import Backtest, backtest
from galp_desktop.api.observations import gather
from galp_desktop.core.ages import Floats

STATE_FILES = ("office_tables/india_2001_C08.xls", "office_tables/india_2011_C08.xlsx")
UIS_FILE = "uis/SDG_DATA_NATIONAL.csv"


def read_reference(folder: Path) -> tuple[Backtest, Backtest]:
    """India's states, and UIS's series. `own_weights`, since intervals are on published rates."""
    states = backtest(gather([folder / name for name in STATE_FILES]), own_weights=True)
    return states, backtest(gather([folder / UIS_FILE]))


def counts_of(places: Sequence[Hashable]) -> Floats:
    """How many cases share each case's place."""
    counts = Counter(places)
    return np.array([counts[place] for place in places], dtype=float)


def print_markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print()
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(row) + " |")
