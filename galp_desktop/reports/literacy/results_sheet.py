"""The sheet `Results`, which every workbook has and which programs read."""

from collections.abc import Iterable, Iterator, Sequence

from galp_desktop.reports.kit.book import RESULTS, Book, DataSheet
from galp_desktop.reports.kit.content import Column, Format, Value
from galp_desktop.reports.literacy.result_sets import (
    FIGURE_COLUMNS,
    KEY_COLUMNS,
    ResultSet,
    later_columns,
)

_FORMATS = {
    "year": Format.YEAR,
    **dict.fromkeys(FIGURE_COLUMNS, Format.COUNT),
    "literacy_rate": Format.PRECISE,
    "people_to_teach": Format.COUNT,
}


def add_results(
    book: Book, sets: Sequence[ResultSet], rows: Iterable[Sequence[Value]] | None = None
) -> None:
    """`rows` takes the place of the sets' own, such as the same figures as formulas."""
    later = later_columns(sets)
    columns = [Column(key, _FORMATS.get(key, Format.TEXT)) for key in KEY_COLUMNS + FIGURE_COLUMNS]
    columns += [Column(key, _FORMATS.get(key, Format.PRECISE)) for key in later]
    names = [(each.country, each.area, each.scenario) for each in sets]
    widths = [min(max(10, *map(len, texts)) + 2, 45) for texts in zip(*names, strict=True)]
    widths += [8, 9, 13, 15, 15, 15, 15] + [len(key) + 4 for key in later]
    count = sum(each.row_count for each in sets)
    book.add_data(DataSheet(RESULTS, columns, widths, rows or _rows(sets, later), count))


def _rows(sets: Sequence[ResultSet], later: Sequence[str]) -> Iterator[Sequence[Value]]:
    for each in sets:
        for key, figures in zip(each.keys, each.figures(later).tolist(), strict=True):
            yield (each.country, each.area, each.scenario, *key, *figures)
