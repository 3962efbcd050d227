"""A figure and its coordinates: what the labels round it say about it."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Labelled, Message
from galp_desktop.core.places import Place
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.formats.grid import Cell

Age = AgeGroup | AgeWord


class Status(Labelled):
    TOTAL = "total"
    LITERATE = "literate"
    ILLITERATE = "illiterate"
    UNKNOWN = "unknown"


SIDES = (Status.LITERATE, Status.ILLITERATE)


class Unit(StrEnum):
    PERSONS = "persons"
    THOUSANDS = "thousands"
    RATE = "rate"
    """Percent or proportion: the figures must show which."""
    PERCENT = "percent"
    PROPORTION = "proportion"
    PER_THOUSAND = "per thousand"

    @property
    def is_rate(self) -> bool:
        return self not in (Unit.PERSONS, Unit.THOUSANDS)


class Residence(Labelled):
    ALL = ""
    URBAN = "Urban"
    RURAL = "Rural"

    @property
    def message(self) -> Message:
        return Message(f"residence.{self.name.lower()}")


class Meaning(NamedTuple):
    """Each field is one dimension of a table. None is "not said"."""

    age: Age | None = None
    sex: Sex | None = None
    status: Status | None = None
    unit: Unit | None = None
    residence: Residence | None = None
    year: int | None = None
    country: str | None = None
    """An ISO3 code, or else the text of a country that nobody knows."""
    area: str | None = None
    version: str | None = None
    """What tells apart two tables of the same people, such as de facto and de jure."""
    level: str | None = None
    """The label of a category that is not plainly a status, such as "Read only"."""
    part: str | None = None
    """A part of the people, such as a level of schooling, that is added up with the others."""
    until: int | None = None
    """The year after the last, for the rates of a period."""

    @property
    def is_rate(self) -> bool:
        return self.unit is not None and self.unit.is_rate

    def over(self, outer: "Meaning") -> "Meaning":
        """This meaning, with `outer` filling in what it leaves unsaid."""
        return Meaning._make([b if a is None else a for a, b in zip(self, outer, strict=True)])

    def said(self) -> dict[str, object]:
        return {k: v for k, v in zip(self._fields, self, strict=True) if v is not None}


NOTHING = Meaning()
TOTALS = Meaning(AgeWord.ALL, Sex.BOTH, Status.TOTAL, residence=Residence.ALL, area="")
"""What the word "Total" means along each dimension."""


def total_of(dimensions: Collection[str]) -> Meaning:
    return Meaning._make(v if k in dimensions else None for k, v in TOTALS._asdict().items())


class Fact(NamedTuple):
    """A number of persons, or a proportion, and its cell."""

    value: float
    place: Place


@dataclass(frozen=True)
class Subject:
    """What an importer looks for. By default, the literate and the illiterate by age."""

    is_level: Callable[[Cell], bool] | None = None
    """Tells the importer's own categories, which then take the place of literacy's."""
    heading: str = ""
    """The concept that heads a column of those categories."""
    asks: bool = False
    """Unknown words may be categories, since the user can be asked about them."""
    named: tuple[str, ...] = ()
    """Categories that the user has named."""
    needs_ages: bool = True
    """If not, the figures are rates by year or period, and ages are optional."""

    @property
    def keeps_names(self) -> bool:
        """Whether categories keep the file's words, in `Meaning.level`."""
        return self.asks or self.is_level is not None

    def years(self, span: range | None) -> Meaning | None:
        if span is None:
            return None
        return Meaning(year=span.start, until=None if self.needs_ages else span.stop)
