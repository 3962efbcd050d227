"""From a sheet's rows to figures: one for each country, year, sex and age group."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from galp_desktop.core.ages import Floats
from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.population.layout import Layout, Role, age_of, sexes_of, year_of
from galp_desktop.importers.population.records import (
    ALL_AGES,
    FIGURE,
    SEXES,
    UNNAMED,
    Figures,
    age_code,
)
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import label_fault
from galp_desktop.tables.numbers import NoNumber, detect_decimal_mark, is_ambiguous, parse_number
from galp_desktop.tables.reconcile import Proof, rounding_step
from galp_desktop.tables.streamed import Sheet, Wanted
from galp_desktop.tables.vocabulary import means
from galp_desktop.tables.vocabulary.tags import Dimension

_LEFT_OUT, _UNREADABLE = -1, -2
_PORTAL_POPULATIONS = ("46", "47")
_MOST_PERSONS = 1e10
_SAMPLE = 2_000

Codes = NDArray[np.int16]


class SheetReader:
    """Reads one sheet, and keeps what the user must be told about it."""

    def __init__(self, sheet: Sheet, layout: Layout, origin: int) -> None:
        self._sheet, self._layout, self._origin = sheet, layout, origin
        self._decimal_mark: str | None = None
        self.proofs: dict[int, Proof] = defaultdict(Proof)
        """By country, of the column of both sexes."""
        self.notices: dict[Notice, None] = {}
        self.left_out: dict[Role, dict[str, None]] = {role: {} for role in Role}

    def by_country(self) -> Iterator[tuple[int, Figures]]:
        """Figures under their country's M49 code. A country may come more than once."""
        layout = self._layout
        numbers = [column.index for column in layout.columns]
        numbers += [] if layout.both_sexes is None else [layout.both_sexes]
        wanted = Wanted(layout.header_row + 1, layout.width, layout.labels.values(), numbers)
        for part in self._sheet.parts(wanted):
            rows, codes = self._labelled_rows(part)
            figures = self._figures(rows, codes)
            countries = codes.get(Role.COUNTRY, np.full(len(rows), UNNAMED))
            both = self._persons(rows, layout.both_sexes) if layout.both_sexes is not None else None
            for m49 in np.unique(countries).tolist():
                which = np.flatnonzero(countries == m49)
                if both is not None:
                    self._check_both_sexes(self.proofs[m49], both[which], figures[which])
                own = figures[which].ravel()
                yield m49, own[~np.isnan(own["persons"])] if Role.AGE in codes else own

    def _check_both_sexes(self, proof: Proof, both: Floats, apart: Figures) -> None:
        step = rounding_step(apart["persons"][:20].ravel().tolist())
        rows, column = apart["row"][:, 0], self._layout.both_sexes or 0
        found = apart["persons"].sum(axis=1)
        proof.add_sums_of_sexes(both, found, step, lambda at: self._at(rows[at], column))

    def _labelled_rows(self, part: pd.DataFrame) -> tuple[pd.DataFrame, dict[Role, Codes]]:
        """The rows that hold a country's medium variant, and what their labels mean."""
        meanings: dict[Role, Callable[[Sequence[Cell]], list[int]]] = {
            Role.INDICATOR: lambda cells: [
                _kept(cell_text(c) in _PORTAL_POPULATIONS) for c in cells
            ],
            Role.VARIANT: lambda cells: [_kept(_is_medium(cell)) for cell in cells],
            Role.COUNTRY: lambda cells: [_country(cell) for cell in cells],
            Role.AGE: lambda cells: [_age(cell) for cell in cells],
            Role.YEAR: lambda cells: [year_of(cell) or _UNREADABLE for cell in cells],
            Role.SEX: lambda cells: [SEXES.index(s) if s else _UNREADABLE for s in sexes_of(cells)],
        }
        kept = ~self._is_blank(part)
        for at in self._layout.labels.values():  # a header may be repeated on each page
            kept &= (part[at] != self._layout.header[at]).to_numpy()
        codes = {}
        for role, meaning in meanings.items():
            if (column := self._layout.labels.get(role)) is None:
                continue
            which, cells = _distinct(part[column])
            codes[role] = np.array(meaning(cells), np.int16)[which]
            if role in (Role.YEAR, Role.SEX) and Role.AGE in codes:  # a total need not have them
                kept &= (codes[role] != _UNREADABLE) | (codes[Role.AGE] < ALL_AGES)
            if (unreadable := np.flatnonzero(kept & (codes[role] == _UNREADABLE))).size:
                place = self._at(part.index[unreadable[0]], column)
                raise label_fault(place, cells[which[unreadable[0]]], Dimension[role.name])
            dropped = np.unique(which[kept & (codes[role] == _LEFT_OUT)])
            self.left_out[role].update(dict.fromkeys(cell_text(cells[each]) for each in dropped))
            kept &= codes[role] != _LEFT_OUT
        return part[kept], {role: each[kept] for role, each in codes.items()}

    def _is_blank(self, part: pd.DataFrame) -> NDArray[np.bool_]:
        """Empty rows and footnotes: those with one filled cell at most, and that one a label."""
        filled = pd.DataFrame({column: _is_filled(part[column]) for column in part})
        numbers = filled[[column.index for column in self._layout.columns]].to_numpy()
        blank: NDArray[np.bool_] = (filled.to_numpy().sum(axis=1) < 2) & ~numbers.any(axis=1)
        return blank

    def _figures(self, rows: pd.DataFrame, codes: dict[Role, Codes]) -> Figures:
        columns = self._layout.columns
        figures = np.empty((len(rows), len(columns)), FIGURE)
        figures["origin"] = self._origin
        figures["row"] = rows.index.to_numpy()[:, None]
        self._find_decimal_mark(rows)
        for index, column in enumerate(columns):
            of_column = figures[:, index]
            of_column["year"] = column.year or codes[Role.YEAR]
            of_column["ages"] = age_code(column.ages) if column.ages else codes[Role.AGE]
            of_column["sex"] = SEXES.index(column.sex) if column.sex else codes[Role.SEX]
            of_column["column"] = column.index
            of_column["persons"] = self._persons(rows, column.index)
            self._check(rows[column.index], of_column)
        return figures

    def _find_decimal_mark(self, rows: pd.DataFrame) -> None:
        numbers = rows[[column.index for column in self._layout.columns]]
        if self._decimal_mark or all(dtype.kind in "fiu" for dtype in numbers.dtypes):
            return
        step = numbers.size // _SAMPLE + 1
        sample = [cell for cell in numbers.to_numpy().ravel()[::step] if isinstance(cell, str)]
        self._decimal_mark = detect_decimal_mark(sample)
        ambiguous = [cell.strip() for cell in sample if is_ambiguous(cell)]
        if self._decimal_mark or not ambiguous:
            return
        # Whole thousands would come with some plain numbers, at the oldest ages if nowhere else.
        has_plain = any(cell.strip().lstrip("0").isdecimal() for cell in sample)
        mark, other = ".," if "." in ambiguous[0] else ",."
        self._decimal_mark = mark if self._layout.in_thousands and not has_plain else other
        number = parse_number(ambiguous[0], self._decimal_mark)
        self._tell(Message("figures.read_as", text=ambiguous[0], number=number))

    def _persons(self, rows: pd.DataFrame, column: int) -> Floats:
        """NaN where a cell is no number."""
        cells = rows[column]
        if pd.api.types.infer_dtype(cells) in ("floating", "integer", "mixed-integer-float"):
            numbers = cells.to_numpy(float)
        else:
            which, distinct = _distinct(cells)
            numbers = np.array([self._number(cell) for cell in distinct])[which]
        # Rounding undoes the error of binary fractions: 1.001 thousand is 1001 persons exactly.
        return (numbers * 1000).round(6) if self._layout.in_thousands else numbers

    def _check(self, cells: "pd.Series[Any]", figures: Figures) -> None:
        is_sound = (figures["persons"] >= 0) & (figures["persons"] < _MOST_PERSONS)
        if (wrong := np.flatnonzero(~is_sound & (figures["ages"] < ALL_AGES))).size:
            cell = cells.iloc[wrong[0]]
            if pd.isna(cell) or cell == "":
                fault = Message("figures.persons_missing")
            else:
                fault = Message("figures.not_persons", text=_shown(cell))
            raise InputError(fault.at(self._at(cells.index[wrong[0]], int(figures["column"][0]))))

    def _number(self, cell: Cell) -> float:
        number = parse_number(cell, self._decimal_mark)
        if number is NoNumber.NIL:
            self._tell(Message("figures.dash_as_nobody"))
            return 0.0
        return np.nan if isinstance(number, NoNumber) or "%" in str(cell) else number

    def _tell(self, text: Message) -> None:
        self.notices[Notice(text.at(self._sheet.place))] = None

    def _at(self, row: int, column: int) -> Place:
        return replace(self._sheet.place, row=int(row), column=column)


def _distinct(cells: "pd.Series[Any]") -> tuple[NDArray[np.intp], list[Cell]]:
    """Each different cell once, so that it is parsed once, and which of them each row has."""
    which, distinct = pd.factorize(cells)
    plain = [float(cell) if isinstance(cell, int) else cell for cell in distinct.tolist()]
    return which, [*plain, ""]  # an empty cell has the code -1


def _is_filled(cells: "pd.Series[Any]") -> "pd.Series[bool]":
    return cells.notna() & (cells != "") if cells.dtype == object else cells.notna()


def _kept(is_wanted: bool) -> int:
    return 0 if is_wanted else _LEFT_OUT


def _is_medium(cell: Cell) -> bool:
    return means(fold(cell), "<medium_variant>") or not fold(cell)


def _country(cell: Cell) -> int:
    if not cell_text(cell):
        return _UNREADABLE
    country = match_country(cell_text(cell))
    return country.m49 if country else _LEFT_OUT


def _age(cell: Cell) -> int:
    ages = age_of(cell)
    return age_code(ages) if ages else _UNREADABLE


def _shown(cell: Any) -> str:
    return cell_text(cell)[:40]
