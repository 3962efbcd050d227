"""Following the labels and headings of a printed table from row to row.

A label holds until another of its dimension replaces it. Dimensions nest like the wheels of a
mileage counter: the one that changes more often is the inner one, and starts afresh whenever an
outer one moves on. So sexes may stand within ages, or ages within sexes, with no rule for either.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.countries import match_country
from galp_desktop.tables.ages import AgeWord, parse_age
from galp_desktop.tables.facts import NOTHING, TOTALS, Meaning
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.blocks import Block
from galp_desktop.tables.layout.label_columns import NO_SEX, LabelColumn, place_or_group
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.vocabulary import pattern
from galp_desktop.tables.vocabulary.tags import Dimension, describe, is_nation
from galp_desktop.tables.vocabulary.titles import is_note, stated_facts

_Wheel = tuple[str, int]
"""A dimension and, since an area may have several columns (state, district), a column."""
_TOTAL_VALUES = TOTALS.said()


@dataclass(eq=False)
class _Row:
    """What the labels of one row say."""

    index: int
    has_figures: bool
    labels: dict[_Wheel, Any] = field(default_factory=dict)
    total_in: int | None = None
    """The column of a "Total" that does not say of what."""
    unknown_heading: _Wheel | None = None
    columns: dict[_Wheel, int] = field(default_factory=dict)

    def add(self, meaning: Meaning, column: int) -> None:
        for wheel, value in _wheels(meaning, column).items():
            self.labels[wheel], self.columns[wheel] = value, column


class Names:
    """Joins an area's labels, from several columns, into its name."""

    def __init__(self, block: Block, labels: list[LabelColumn]) -> None:
        self.paths: dict[str, tuple[str, ...]] = {}
        """For each name, the areas that it lies in from the widest, and then itself."""
        places = [label for label in labels if label.dimension is Dimension.AREA]
        self._with_totals = {
            label.index for label in places if any(is_nation(fold(v)) for v in label.values)
        }
        self._order = _nested_columns(block, places)
        self.of = cache(self._name)

    def _name(self, labels: tuple[tuple[int, str], ...]) -> str:
        """A column without a "Total" repeats the wider area's name in its place."""
        parts: dict[int, str] = {}
        for column, name in labels:
            if name and (column in self._with_totals or [name] != [*parts.values()][-1:]):
                parts[column] = name
        name = ", ".join(parts.values())
        self.paths[name] = tuple(parts[c] for c in self._order or parts if c in parts)
        return name


def _nested_columns(block: Block, places: list[LabelColumn]) -> list[int]:
    """If the finest area comes first, the columns that lie within each other, from the widest."""
    if len(places) < 2 or len(places[0].values) <= 2 * len(places[-1].values):
        return []
    nested: list[int] = []
    for label in sorted(places, key=lambda label: -len(label.values)):
        cells = (block.columns.cells(column, block.body) for column in (*nested[:1], label.index))
        pairs = set(zip(*cells, strict=True))
        if len(pairs) == len({pair[0] for pair in pairs}):
            nested.insert(0, label.index)
    return nested if len(nested) > 1 else []


def followed_meanings(
    block: Block, figures: list[int], labels: list[LabelColumn], names: Names
) -> tuple[dict[int, Meaning], list[int]]:
    """The meaning of each row of figures, and the rows whose label was not understood."""
    dense = {label: _is_dense(block, label) for label in labels}
    rows = [_read_row(block, index, figures, dense) for index in block.body]
    unread = set(_drop_idle_headings(rows) if block.panel.age_columns else [])
    _hoist_late_labels(rows)
    counter = _Counter(rows, bool(block.panel.age_columns), names)
    meanings = {}
    for row in rows:
        meaning = counter.advance(row)
        told = block.roles.row(row.index).meaning
        if meaning and NO_SEX in (meaning.version or "") and told.sex:
            meaning = meaning._replace(version=None)
        if meaning is None and row.has_figures:
            unread.add(row.index)
        elif meaning is not None and row.index not in unread:
            meanings[row.index] = meaning if told == NOTHING else told.over(meaning)
    return meanings, sorted(unread)


def _is_dense(block: Block, label: LabelColumn) -> bool:
    """Whether labels repeat on every row, so that a blank does not mean "as above"."""
    cells = block.columns.cells(label.index, block.filled_rows)
    is_repeated = sum(a == b != "" for a, b in pairwise(cells)) > len(cells) / 4
    return is_repeated or (label.dimension is Dimension.LEVEL and cells.count("") < len(cells) / 20)


@lru_cache(maxsize=10_000)
def _wheels(meaning: Meaning, column: int) -> dict[_Wheel, Any]:
    said = meaning.said()
    if meaning.status or meaning.level:  # one wheel: "Literacy rate" replaces "Illiterate" whole
        said["status"] = (meaning.status, said.pop("unit", None), said.pop("level", None))
    return {(name, column if name in ("area", "version") else 0): v for name, v in said.items()}


def _read_row(
    block: Block, index: int, figures: list[int], labels: Mapping[LabelColumn, bool]
) -> _Row:
    cells, role = block.grid.rows[index], block.roles.row(index)
    age = role.ages or block.panel.age_of_row(index)
    values = (parse_number(cells[column]) for column in figures)
    has_figures = any(value not in (NoNumber.EMPTY, NoNumber.TEXT) for value in values)
    row = _Row(index, has_figures or isinstance(age, AgeGroup))
    if age:
        row.add(Meaning(age), block.panel.age_columns[0] if block.panel.age_columns else 0)
    if not row.has_figures:
        filled = [cell for cell in block.cells(index) if cell_text(cell)]
        if facts := stated_facts(filled):
            row.add(facts, -1)
        if facts or is_note(filled):
            return row
    for label, is_dense in labels.items():
        _read_label(row, label, cells[label.index], is_dense)
    if block.panel.is_pair and row.has_figures and not age:
        row.labels.clear()  # whatever stands in place of the age is no heading
        return row
    for column in (*block.panel.age_columns, *([] if row.has_figures else figures)):
        if cell_text(cells[column]):
            _read_heading(row, cells[column], column, is_age=bool(age))
    if not row.has_figures:
        row.add(Meaning(sex=role.sex), -1)
    return row


def _read_label(row: _Row, label: LabelColumn, cell: Cell, is_dense: bool) -> None:
    if row.index in label.headings:
        _read_heading(row, cell, -1, is_age=False)
        return
    if cell == "" and not (is_dense and row.has_figures):
        return
    meaning = label.meaning(cell)
    if (
        label.dimension in (Dimension.COUNTRY, Dimension.YEAR)
        and not row.has_figures
        and not _is_named(meaning)
    ):
        _read_heading(row, cell, label.index, is_age=False)
        return
    if label.dimension is Dimension.MIXED and describe(cell).is_total:
        row.total_in = label.index
    if (
        meaning.country
        and (before := row.labels.get(("country", 0), meaning.country)) != meaning.country
    ):
        meaning = Meaning(country=one_country(before, meaning.country))
    row.add(meaning, label.index)


def _is_named(meaning: Meaning) -> bool:
    return bool(meaning.year or match_country(meaning.country or ""))


def one_country(first: str, second: str) -> str:
    """A name and a code in one row: one that is known serves, but two must agree."""
    known = [text for text in (first, second) if match_country(text)]
    return known[0] if len(known) == 1 else f"{first} / {second}"


def _read_heading(row: _Row, cell: Cell, column: int, is_age: bool) -> None:
    label = describe(cell)
    if is_age and not label.meaning.age:
        return
    if parse_age(cell) is AgeWord.ALL and not label.is_total:
        row.add(Meaning(AgeWord.ALL), column)
    elif label.is_total and not label.meaning.unit:
        row.total_in = column
    else:
        meaning = place_or_group(cell)
        row.add(meaning, column)
        if (
            row.has_figures
            and not is_age
            and pattern("(?:sub ?)?<total>(?= )").match(fold(cell))
            and not meaning.area
        ):
            row.total_in = column  # "Total males"
        if meaning.area or (meaning == NOTHING and not is_age):
            row.unknown_heading = ("area", column)


def _drop_idle_headings(rows: list[_Row]) -> list[int]:
    """Unknown words in the midst of the ages name no area: "Youth", "Median", or a slip."""
    ages = [row.labels.get(("age", 0)) for row in rows]
    following: list[AgeGroup | None] = []
    upcoming = None
    for age in reversed(ages):
        following.append(upcoming)
        upcoming = age if isinstance(age, AgeGroup) else upcoming
    idle, previous, seen = [], None, set[AgeGroup]()
    for row, age, after in zip(rows, ages, reversed(following), strict=True):
        restarts = after is not None and (
            previous is None
            or after.first < previous.first
            or (after in seen and after != previous)
        )
        if row.unknown_heading and (not restarts or row.unknown_heading not in row.labels):
            idle.append(row)
        if isinstance(age, AgeGroup) and age != previous:
            previous, seen = age, {age} if age in seen else seen | {age}
    if sum(row.has_figures for row in idle) >= sum(isinstance(age, AgeGroup) for age in ages):
        return []  # they stand within every age group, so they are a dimension after all
    for row in idle:
        row.labels.pop(row.unknown_heading or ("", 0), None)
    return [row.index for row in idle if row.has_figures and ("age", 0) not in row.labels]


def _hoist_late_labels(rows: list[_Row]) -> None:
    """Where each run of ages is named in its middle or by its closing total, name it at its top."""
    runs: list[list[_Row]] = []
    youngest = None
    for row in rows:
        age = row.labels.get(("age", 0))
        if isinstance(age, AgeGroup) and youngest in (None, age):
            runs.append([])
            youngest = age
        if runs:
            runs[-1].append(row)
        elif row.labels.keys() - {("age", 0)}:
            return
    if len(runs) < 2 or len(runs[0][0].labels) > 1:
        return
    named = [[row for row in run if row.labels.keys() - {("age", 0)}] for run in runs]
    if all(len(found) == 1 and found[0].has_figures for found in named):
        for run, (late,) in zip(runs, named, strict=True):
            run[0].labels = late.labels | run[0].labels
            run[0].columns = late.columns | run[0].columns


class _Counter:
    def __init__(self, rows: list[_Row], ages_run_down: bool, names: Names) -> None:
        self._names = names
        self._changes: Counter[_Wheel] = Counter()
        self._first: dict[_Wheel, int] = {}
        self._values: dict[_Wheel, set[object]] = defaultdict(set)
        self._second: dict[_Wheel, int] = {}
        self._last: dict[_Wheel, int] = {}
        self._in_column: dict[int, set[_Wheel]] = {}
        latest: dict[_Wheel, Any] = {}
        for row in rows:
            for wheel, value in row.labels.items():
                if latest.get(wheel, self) != value:
                    latest[wheel] = value
                    self._changes[wheel] += 1
                    self._values[wheel].add(value)
                    if self._first.setdefault(wheel, row.index) < row.index:
                        self._second.setdefault(wheel, row.index)
                    self._last[wheel] = row.index
                self._in_column.setdefault(row.columns[wheel], set()).add(wheel)
        self._ages_run_down = ages_run_down
        self._state: dict[_Wheel, Any] = {}
        self._fresh: set[_Wheel] = set()
        """Wheels set by headings since the last row of figures."""
        self._since_total: set[_Wheel] | None = None
        self._seen: set[Meaning] = set()

    def advance(self, row: _Row) -> Meaning | None:
        """Move on to a row. None if it has no label of its own to tell it from the last."""
        self._fresh.update(row.labels)
        for wheel, value in row.labels.items():
            if self._state.get(wheel) != value:
                self._state[wheel] = value
                self._restart_within(wheel)
        if row.total_in is not None:
            self._take_total(row, row.total_in)
        elif self._since_total is not None:
            self._since_total.update(row.labels)
        if not row.has_figures:
            return None
        self._fresh.clear()
        if not row.labels and row.total_in is None and self._ages_run_down:
            return None
        return self._unseen_meaning()

    def _take_total(self, row: _Row, column: int) -> None:
        """ "Total" is, to begin with, of the innermost dimension of its column."""
        self._since_total = set(self._fresh)
        if wheels := self._in_column.get(column, set()) - set(row.labels):
            innermost = max(wheels, key=self._depth)
            beside = [self._depth(wheel) for wheel in row.labels if row.columns[wheel] == column]
            if innermost not in self._fresh and all(d < self._depth(innermost) for d in beside):
                self._state.pop(innermost, None)

    def _depth(self, wheel: _Wheel) -> tuple[int, int]:
        return self._changes[wheel], self._first[wheel]

    def _restart_within(self, moved: _Wheel) -> None:
        for wheel in [w for w in self._state if w not in self._fresh]:
            encloses = self._changes[wheel] < self._changes[moved] and (
                self._changes[wheel] == 1 or self._first[moved] <= self._last[wheel]
            )
            if self._is_within(wheel, moved) or not (encloses or self._is_within(moved, wheel)):
                del self._state[wheel]

    def _is_within(self, inner: _Wheel, outer: _Wheel) -> bool:
        """In a list of areas that each come once, only the wider ones may be divided by sex."""
        if outer[0] != "area" or inner[0] not in ("sex", "residence"):
            return False
        comes_once = len(self._values[outer]) > 0.75 * self._changes[outer]
        recurs = self._changes[inner] > len(self._values[inner])
        is_of_first = self._last[inner] < self._second.get(outer, 0)
        return comes_once and self._first[outer] < self._first[inner] and (recurs or is_of_first)

    def _unseen_meaning(self) -> Meaning:
        """Where rows begin again after "Total", that was the total of an outer dimension."""
        meaning = self._meaning()
        if self._ages_run_down and not isinstance(meaning.age, AgeGroup):
            return meaning
        while self._since_total is not None and meaning in self._seen:
            open_wheels = [
                wheel
                for wheel, value in self._state.items()
                if wheel not in self._since_total and value != _TOTAL_VALUES.get(wheel[0])
                and wheel[0] not in ("country", "year", "version")
            ]  # fmt: skip
            if not open_wheels:
                break
            del self._state[max(open_wheels, key=self._depth)]
            meaning = self._meaning()
        self._since_total = None
        self._seen.add(meaning)
        return meaning

    def _meaning(self) -> Meaning:
        fields: dict[str, Any] = {}
        areas = []
        for (name, column), value in sorted(self._state.items()):
            if name == "status":
                fields["status"], unit, fields["level"] = value
                fields.update({"unit": unit} if unit else {})
            elif name == "area":
                areas.append((column, value))
            elif name == "version":
                fields[name] = ", ".join(filter(None, dict.fromkeys((fields.get(name), value))))
            else:
                fields.setdefault(name, value)
        return Meaning(**fields, area=self._names.of(tuple(areas)) if areas else None)
