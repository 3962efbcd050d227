"""What the labels round a figure say about it."""

from enum import StrEnum
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError, Labelled, Message, sentences
from galp_desktop.core.places import Place
from galp_desktop.tables.ages import AgeWord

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

    @property
    def is_rate(self) -> bool:
        return self.unit is not None and self.unit.is_rate

    def over(self, outer: "Meaning") -> "Meaning":
        """This meaning, with `outer` filling in what it leaves unsaid."""
        return Meaning._make(b if a is None else a for a, b in zip(self, outer, strict=True))

    def said(self) -> dict[str, object]:
        return {k: v for k, v in zip(self._fields, self, strict=True) if v is not None}


NOTHING = Meaning()
TOTALS = Meaning(AgeWord.ALL, Sex.BOTH, Status.TOTAL, residence=Residence.ALL, area="")
"""What the word "Total" means along each dimension."""


class TableError(InputError):
    """A fault at a place that the import preview can point to."""

    def __init__(self, place: Place, reason: Message) -> None:
        super().__init__(reason.at(place))
        self.place = place


class QuestionError(TableError):
    """The file can be read in several ways, and the user must say which."""

    def __init__(self, place: Place, question: Message, option: Message | str = "") -> None:
        """`option` is the command line's way to answer, with an example."""
        how = Message("selection.how_to_answer", option=option)
        super().__init__(place, sentences(question, how) if option else question)
        self.option = option
        self.question = question if place.row is None else question.at(place)
