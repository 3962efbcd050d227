"""The columns that label the rows, and what each of their cells says."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country, match_country_name
from galp_desktop.importers.literacy.corrections import FIGURE_USES, Use
from galp_desktop.importers.literacy.layout.blocks import Block, figure_columns, is_number
from galp_desktop.importers.literacy.layout.headers import heading_of
from galp_desktop.importers.literacy.meaning import TOTALS, Meaning, Residence, Status, Unit
from galp_desktop.importers.literacy.words.plain import AREA_WORDS
from galp_desktop.importers.literacy.words.titles import AREA_HEADING, COUNTRY_HEADING, YEAR_HEADING
from galp_desktop.importers.literacy.words.vocabulary import (
    area_name,
    describe,
    sex_of_initial,
    year_in,
)
from galp_desktop.tables.ages import AGE_HEADING
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold
from galp_desktop.tables.numbers import NoNumber, parse_number

ASIDE_HEADING = re.compile(
    r"\b(?:codes?|codigos?|cod|id|index|serial|s no|sl no|(?:foot)?notes?|notas?|source|fuente"
    r"|fonte|flags?|reliability|comment\w*|remar\w+|observacion\w*|observacoes|table name)\b"
)
_CODE = r"(?:code|codigo|cod|id)"
_AREA_CODE = re.compile(rf"{_CODE} (?:d\w+ )?(?:{AREA_WORDS})|(?:{AREA_WORDS}) {_CODE}")
_VERSION = re.compile(r"\b(?:record type|survey|version|variant|language|langue|idioma|lingua)\b")
_SEX_HEADING = re.compile(r"sex[eo]?|gender|gen(?:re|ero)")
_CONTINENT = re.compile(r"\b(?:afri(?:ca|que)|asi[ae]|ameri(?:cas?|que)|europ[ae]|oceani[ae])\b")
NO_SEX = "\0"
"""The version of rows whose sex is not stated, or in words that we do not know."""
_SEX_CODES = {"1": Sex.MALE, "2": Sex.FEMALE, "0": Sex.BOTH, "3": Sex.BOTH}
_RESIDENCE_CODES = {"u": Residence.URBAN, "r": Residence.RURAL, "t": Residence.ALL}
_DIMENSIONS = {Use.SEX: "sex", Use.AREA: "area", Use.YEAR: "year", Use.COUNTRY: "country"}


@dataclass(eq=False)
class LabelColumn:
    """A column that says whom each row is about."""

    index: int
    dimension: str
    """The field of `Meaning` that its words of unknown meaning belong to."""
    values: Sequence[Cell]
    is_dense: bool = False
    """Labels repeat on every row, so a blank does not mean "as above"."""
    asks: Status | None = None
    """What "Yes" means here."""
    headings: frozenset[int] = frozenset()
    """The rows where it holds a heading of some other dimension."""
    _known: dict[Cell, Meaning] = field(default_factory=dict)

    @property
    def has_sex_codes(self) -> bool:
        return self.dimension == "sex" and {"1", "2"} <= set(map(fold, self.values))

    def meaning(self, cell: Cell) -> Meaning:
        if cell not in self._known:
            meaning = self._read(cell)
            # An odd value, such as a sex "Not stated", sets rows apart only while it lasts.
            if self.dimension in ("sex", "year") and meaning.said():
                meaning = meaning.over(Meaning(version=""))
            elif self.dimension == "residence":
                meaning = meaning.over(Meaning(residence=Residence.ALL, area=""))
            self._known[cell] = meaning
        return self._known[cell]

    def _read(self, cell: Cell) -> Meaning:
        label, text = describe(cell), " ".join(cell_text(cell).split())
        if self.dimension == "year":
            year = year_in(cell) or label.meaning.year
            return Meaning(year=year) if year or not text else Meaning(version=text)
        if self.dimension == "country":
            country = match_country(text)
            return Meaning(country=country.iso3 if country else text or None)
        if not text or label.is_total:
            total = {"level": "status"}.get(self.dimension, self.dimension)
            return Meaning._make(v if k == total else None for k, v in TOTALS._asdict().items())
        if self.dimension == "sex":
            code = _SEX_CODES.get(fold(cell)) if self.has_sex_codes else None
            sex = label.meaning.sex or sex_of_initial(cell, self.values) or code
            return label.meaning._replace(sex=sex) if sex else Meaning(version=NO_SEX)
        if self.dimension == "level":
            return self._status(cell, text)
        if self.dimension == "residence" and fold(cell) in _RESIDENCE_CODES:
            return Meaning(residence=_RESIDENCE_CODES[fold(cell)])
        if self.dimension == "unit" and fold(cell) in ("n", "no"):
            return Meaning(unit=Unit.PERSONS)
        if self.dimension == "area code":
            return Meaning(area=text if text.strip("0") else "")
        if self.dimension == "version":
            return Meaning(version=text)
        return place_or_group(cell, is_place=self.dimension in ("area", "residence"))

    def _status(self, cell: Cell, text: str) -> Meaning:
        label = describe(cell)
        if label.answer is not None:
            is_literate = label.answer == (self.asks is not Status.ILLITERATE)
            return Meaning(status=Status.LITERATE if is_literate else Status.ILLITERATE)
        return label.meaning._replace(age=None, level=text if label.rest else None)


def place_or_group(cell: Cell, is_place: bool = False) -> Meaning:
    """Read a label that may name anything. Words of unknown meaning are taken for an area."""
    label = describe(cell)
    meaning = label.meaning._replace(age=None)
    if is_place and (meaning.status is Status.UNKNOWN or not meaning.said()):
        return Meaning(area=area_name(cell))
    if not label.rest:
        return meaning
    if meaning.status and not is_place:
        return meaning._replace(level=" ".join(cell_text(cell).split()))
    if meaning.sex or meaning.year or meaning.unit:
        names = [
            word for word in re.findall(r"[^\W\d_]+", cell_text(cell)) if fold(word) in label.rest
        ]
        return meaning._replace(area=" ".join(names))
    return Meaning(area=area_name(cell))


def sort_columns(block: Block) -> tuple[list[int], list[LabelColumn]]:
    """Tell a block's columns of figures from its columns of labels. Others are left out."""
    grid, panel = block.grid, block.panel
    rows = [r for r in block.body if any(is_number(cell) for cell in block.cells(r)[::-1])]
    numeric = set(figure_columns(block, rows))
    figures, labels = [], []
    for column in panel.columns:
        use = block.roles.column(column).use
        if column in panel.age_columns or use in (Use.IGNORED, Use.HEADER):
            continue
        heading = heading_of(block, column)
        headings = frozenset() if column in numeric else _headings_among_labels(block, column)
        cells = [grid.rows[r][column] for r in block.body if r not in headings]
        dimension = _DIMENSIONS.get(use) if use else _dimension_by_heading(fold(heading), cells)
        if use in FIGURE_USES or (
            column in numeric and _holds_figures(heading, dimension, column, block)
        ):
            figures.append(column)
        elif found := _label_column(
            column, heading, dimension, cells, follows_figures=bool(figures)
        ):
            labels.append(replace(found, headings=headings))
    places = [label for label in labels if label.dimension in ("area", "mixed")]
    if any(describe(value).rest for label in places for value in label.values):
        labels = [label for label in labels if label.dimension != "area code"]
    for label in labels:
        cells = [grid.rows[r][label.index] for r in rows]
        label.is_dense = sum(a == b != "" for a, b in pairwise(cells)) > len(cells) / 4
    countries = next((label for label in labels if label.dimension == "country"), None)
    return figures, [label for label in labels if not _describes_countries(label, countries, block)]


def _headings_among_labels(block: Block, column: int) -> frozenset[int]:
    """ "Urban" and "Rural" in a column of sexes: after each, the column's labels begin again."""
    rows = block.grid.rows
    filled = [r for r in block.body if rows[r][column] != ""]
    lone = {r for r in filled if rows[r].count("") == len(rows[r]) - 1}
    if len({rows[r][column] for r in lone}) < 2:
        return frozenset()
    next_labels = [rows[b][column] for a, b in pairwise(filled) if a in lone and b not in lone]
    return frozenset(lone if len(next_labels) > 1 and len(set(next_labels)) == 1 else ())


def _describes_countries(label: LabelColumn, countries: LabelColumn | None, block: Block) -> bool:
    """Beside a column of countries, "Southern Asia" or "Low income" is not a part of one."""
    if countries is None or label.dimension != "area":
        return False
    rows = block.grid.rows
    pairs = {(rows[r][countries.index], rows[r][label.index]) for r in block.body}
    if len(pairs) > len({country for country, _ in pairs}):
        return False
    is_continental = all(_CONTINENT.search(fold(value)) for value in label.values)
    return is_continental or (
        not AREA_HEADING.fullmatch(fold(heading_of(block, label.index)))
        and len(countries.values) > 1
    )


def _dimension_by_heading(words: str, cells: list[Cell]) -> str | None:
    if COUNTRY_HEADING.fullmatch(words):
        return "country"
    if YEAR_HEADING.fullmatch(words) and any(year_in(cell) for cell in cells[:50]):
        return "year"
    if _SEX_HEADING.fullmatch(words):
        return "sex"
    if ASIDE_HEADING.search(words) and not describe(words).on_literacy:
        return "area code" if _AREA_CODE.fullmatch(words) else "aside"
    if AREA_HEADING.fullmatch(words):
        return "area"
    return "version" if _VERSION.search(words) and not describe(words).on_literacy else None


def _holds_figures(heading: str, dimension: str | None, column: int, block: Block) -> bool:
    if dimension and dimension != "version":
        return False
    if column > min(block.panel.age_columns, default=-1):
        return True
    label = describe(heading)
    years = all(year_in(block.grid.rows[r][column]) for r in block.body[:5])
    return bool(
        label.meaning.said()
        or label.is_total
        or (heading and not label.rest and not years)
        or (len(block.header) > 1 and not years)
    )


def _label_column(
    index: int, heading: str, dimension: str | None, cells: list[Cell], follows_figures: bool
) -> LabelColumn | None:
    values = list(dict.fromkeys(cell for cell in cells if cell_text(cell)))
    if not values or dimension == "aside":
        return None
    if dimension == "country" and not any(match_country(cell_text(v)) for v in values):
        # Codes of some other list, such as ISO2, say nothing.
        return (
            LabelColumn(index, dimension, values)
            if max(len(cell_text(v)) for v in values) > 2
            else None
        )
    if dimension in (None, "area"):
        dimension = _dimension_by_values(values, heading) or dimension
    if dimension is None:
        is_numeric = all(parse_number(value) is not NoNumber.TEXT for value in values)
        is_remark = follows_figures and cells.count("") > 0
        if is_numeric or is_remark or len(values) > max(len(cells) / 2.5, 1):
            return None
        if len(values) == 1 and AGE_HEADING.search(fold(values[0])):
            return None
        if len(values) == 1 and heading and not match_country_name(cell_text(values[0])):
            return None
        dimension = "area"
    return LabelColumn(index, dimension, values, asks=describe(heading).meaning.status)


def _dimension_by_values(values: list[Cell], heading: str) -> str | None:
    labels = [describe(value) for value in values]
    plain = [label.meaning for label in labels if not label.rest]
    if all(year_in(value) for value in values):
        return "year"
    if {"u", "r"} <= set(map(fold, values)) <= {*_RESIDENCE_CODES, "total"}:
        return "residence"
    said = {name for meaning in plain for name, value in meaning.said().items()}
    has_status = any(
        label.meaning.status in (Status.LITERATE, Status.ILLITERATE) for label in labels
    )
    if has_status or (describe(heading).on_literacy and "sex" not in said):
        return (
            "level" if not said & {"sex", "residence"} or describe(heading).on_literacy else "mixed"
        )
    if "sex" in said or any(sex_of_initial(value, values) for value in values[:5]):
        only_sexes = said <= {"sex", "status"} and len(values) - len(plain) <= (
            len(values) > 3 and "sex" in fold(heading)
        )
        return "sex" if only_sexes else "mixed"
    if any(meaning.residence not in (None, Residence.ALL) for meaning in plain):
        return "residence" if len(values) - len(plain) <= 1 else "mixed"
    if said & {"unit"} or all(label.is_total for label in labels):
        return "unit" if said & {"unit"} else "mixed"
    countries = sum(bool(match_country_name(cell_text(value))) for value in values[:50])
    return "country" if countries > len(values[:50]) / 2 and countries > 1 else None
