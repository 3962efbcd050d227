"""A column that labels the rows, and what each of its cells says."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import match_country
from galp_desktop.tables.facts import SIDES, Meaning, Residence, Status, Subject, Unit, total_of
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, is_other_sex, one_line, sex_of_initial
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.tags import (
    Dimension,
    area_name,
    describe,
    is_nation,
    years_in,
)

NO_SEX = "\0"
"""The version of rows whose sex is not stated, or in words that we do not know."""
_SEX_CODES = {"1": Sex.MALE, "2": Sex.FEMALE, "0": Sex.BOTH, "3": Sex.BOTH}
RESIDENCE_CODES = {"u": Residence.URBAN, "r": Residence.RURAL, "t": Residence.ALL}


@dataclass(eq=False)
class LabelColumn:
    """A column that says whom each row is about."""

    index: int
    dimension: Dimension
    values: Sequence[Cell]
    heading: str
    subject: Subject
    is_guess: bool = False
    headings: frozenset[int] = frozenset()
    """The rows where it holds a heading of some other dimension."""
    is_complete: bool = False
    """Every row has a label."""
    stated_elsewhere: Collection[str] = ()
    _known: dict[Cell, Meaning] = field(default_factory=dict)
    _said: dict[Cell, list[tuple[str, Any]]] = field(default_factory=dict)

    @cached_property
    def has_sex_codes(self) -> bool:
        return self.dimension is Dimension.SEX and {"1", "2"} <= set(map(fold, self.values))

    @cached_property
    def _initials(self) -> set[Cell]:
        """ "F" is female beside "male" as well as beside "M"."""
        sexes = {describe(value).meaning.sex for value in self.values} & {Sex.MALE, Sex.FEMALE}
        return {*self.values, *(sex[0] for sex in sexes if sex)}

    @cached_property
    def _crosses_sexes(self) -> bool:
        meanings = (describe(value).meaning for value in self.values)
        return any(meaning.sex and meaning.status in SIDES for meaning in meanings)

    @cached_property
    def _has_other_sex(self) -> bool:
        return self.dimension is Dimension.MIXED and any(map(is_other_sex, self.values))

    def meaning(self, cell: Cell) -> Meaning:
        if cell not in self._known:
            meaning = self._read(cell)
            # An odd value, such as a sex "Not stated", sets rows apart only while it lasts.
            if self.dimension in (Dimension.SEX, Dimension.YEAR) and meaning.said():
                meaning = meaning.over(Meaning(version=""))
            elif self._has_other_sex:
                is_other = is_other_sex(cell)
                meaning = Meaning(version=NO_SEX) if is_other else meaning._replace(version="")
            elif self.dimension is Dimension.RESIDENCE:
                meaning = meaning.over(Meaning(residence=Residence.ALL, area=""))
            self._known[cell] = meaning
        return self._known[cell]

    def said(self, cell: Cell) -> list[tuple[str, Any]]:
        """The fields of `meaning` that are not None."""
        if cell not in self._said:
            self._said[cell] = list(self.meaning(cell).said().items())
        return self._said[cell]

    def _read(self, cell: Cell) -> Meaning:
        label, text, dimension = describe(cell), one_line(cell), self.dimension
        if dimension is Dimension.YEAR:
            years = self.subject.years(years_in(cell)) or Meaning(year=label.meaning.year)
            return years if years.year or not text else Meaning(version=text)
        if dimension is Dimension.COUNTRY:
            country = match_country(text)
            return Meaning(country=country.iso3 if country else text or None)
        if not text or label.is_total or (dimension is Dimension.AREA and is_nation(fold(cell))):
            return total_of({"status" if dimension is Dimension.LEVEL else dimension})
        if dimension is Dimension.SEX:
            code = _SEX_CODES.get(fold(cell)) if self.has_sex_codes else None
            sex = label.meaning.sex or sex_of_initial(cell, self._initials) or code
            return label.meaning._replace(sex=sex) if sex else Meaning(version=NO_SEX)
        if dimension is Dimension.LEVEL:
            return self._category(cell, text)
        if dimension is Dimension.RESIDENCE and fold(cell) in RESIDENCE_CODES:
            return Meaning(residence=RESIDENCE_CODES[fold(cell)])
        if dimension is Dimension.UNIT and fold(cell) in ("n", "no"):
            return Meaning(unit=Unit.PERSONS)
        if dimension is Dimension.AREA_CODE:
            return Meaning(area=text if text.strip("0") else "")
        if dimension in (Dimension.VERSION, Dimension.PART):
            return Meaning(part=text) if dimension is Dimension.PART else Meaning(version=text)
        meaning = place_or_group(cell, is_place=dimension in (Dimension.AREA, Dimension.RESIDENCE))
        is_other = not (meaning.area or meaning.residence) or any(
            name in meaning.said() for name in self.stated_elsewhere if name != "area"
        )
        return (
            Meaning(area=area_name(cell)) if dimension is Dimension.AREA and is_other else meaning
        )

    def _category(self, cell: Cell, text: str) -> Meaning:
        label = describe(cell)
        if self.subject.keeps_names and label.meaning.status is not Status.UNKNOWN:
            return Meaning(level=text)
        if label.answer is not None:
            asks_illiterate = describe(self.heading).meaning.status is Status.ILLITERATE
            return Meaning(status=SIDES[label.answer == asks_illiterate])
        if self._crosses_sexes:  # beside "Illiterate men", "Illiterate" is of both sexes
            label = label._replace(meaning=label.meaning.over(Meaning(sex=Sex.BOTH)))
        is_code = not (label.rest or label.meaning.said() or mentions(fold(cell), "<whole>"))
        return label.meaning._replace(age=None, level=text if label.rest or is_code else None)


def place_or_group(cell: Cell, is_place: bool = False) -> Meaning:
    """Read a label that may name anything. Words of unknown meaning are taken for an area."""
    label = describe(cell)
    meaning = label.meaning._replace(age=None)
    if is_place and (meaning.status is Status.UNKNOWN or not meaning.said()):
        return Meaning(area=area_name(cell))
    if not label.rest:
        return meaning
    if meaning.status and not is_place:
        return meaning._replace(level=one_line(cell))
    if meaning.sex or meaning.year or meaning.unit:
        words = re.findall(r"[^\W\d_]+", cell_text(cell))
        return meaning._replace(area=" ".join(word for word in words if fold(word) in label.rest))
    return Meaning(area=area_name(cell))
