"""A survey's sampling errors, in the tidy layout's columns `standard_error` and `sample_size`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from galp_desktop.core.messages import Message
from galp_desktop.models.literacy.table import Observation
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.figures import Figures
from galp_desktop.tables.layout.series import Entry
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.questions import TableError


def with_precision(rows: Iterable[Observation], used: Sequence[Figures]) -> tuple[Observation, ...]:
    """`used` are the figures of one sex, which `rows` were read from."""
    if not used or not (columns := _columns(used[0])):
        return tuple(rows)
    entries = {age: entry for figures in used for age, entry in figures.entries.items()}
    found = []
    for row in rows:
        entry = entries.get(row.ages or AgeWord.UNKNOWN)
        given = {
            name: _number(entry, at, name == "standard_error")
            for name, at in columns.items()
            if entry
        }
        error = (given.get("standard_error") or 0) / 100
        found.append(replace(row, standard_error=error, sample_size=given.get("sample_size")))
    return tuple(found)


def _columns(figures: Figures) -> dict[str, int]:
    block = figures.series.section.block
    headings = {block.heading(at).strip().lower(): at for at in block.panel.columns}
    return {name: headings[name] for name in ("standard_error", "sample_size") if name in headings}


def _number(entry: Entry, column: int, has_decimals: bool) -> float | None:
    beside = entry._replace(column=column)
    mark = "," if "," in str(beside.cell) else "."
    number = parse_number(beside.cell, mark if has_decimals else None)
    if number is NoNumber.TEXT:
        raise TableError(beside.place, Message("figures.not_a_number", text=str(beside.cell)[:40]))
    if isinstance(number, float) and number < 0:
        raise TableError(beside.place, Message("figures.negative"))
    return number if isinstance(number, float) else None
