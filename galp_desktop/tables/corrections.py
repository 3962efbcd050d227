"""What the user has said about a file, where its labels were not enough."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.tables.facts import Meaning, Status, Unit


class Use(StrEnum):
    """What a row or a column holds. The values are stored in users' files."""

    IGNORED = "ignored"
    HEADER = "header"
    AGE = "age"
    SEX = "sex"
    AREA = "area"
    YEAR = "year"
    COUNTRY = "country"
    TOTAL = "total"
    LITERATE = "literate"
    ILLITERATE = "illiterate"
    UNKNOWN = "unknown"
    LITERACY_RATE = "literacy_rate"
    ILLITERACY_PERCENT = "illiteracy_percent"
    ILLITERACY_PROPORTION = "illiteracy_proportion"


FIGURE_USES = {
    Use.TOTAL: (Status.TOTAL, Unit.PERSONS),
    Use.LITERATE: (Status.LITERATE, Unit.PERSONS),
    Use.ILLITERATE: (Status.ILLITERATE, Unit.PERSONS),
    Use.UNKNOWN: (Status.UNKNOWN, Unit.PERSONS),
    Use.LITERACY_RATE: (Status.LITERATE, Unit.RATE),
    Use.ILLITERACY_PERCENT: (Status.ILLITERATE, Unit.PERCENT),
    Use.ILLITERACY_PROPORTION: (Status.ILLITERATE, Unit.PROPORTION),
}
TOLD = "\0"
"""The level of figures whose status the user gave. They add up, and displace all others."""


@dataclass(frozen=True)
class Role:
    """The user's word on one row or column. What is None stays as it was recognised."""

    use: Use | None = None
    sex: Sex | None = None
    ages: AgeGroup | None = None

    @property
    def meaning(self) -> Meaning:
        if self.use is None or self.use not in FIGURE_USES:
            return Meaning(self.ages, self.sex)
        return Meaning(self.ages, self.sex, *FIGURE_USES[self.use], level=TOLD)


NO_ROLE = Role()


@dataclass(frozen=True)
class SheetRoles:
    """Roles by row and by column, counted from 0."""

    rows: Mapping[int, Role] = field(default_factory=dict)
    columns: Mapping[int, Role] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.rows or self.columns)

    def row(self, row: int) -> Role:
        return self.rows.get(row, NO_ROLE)

    def column(self, column: int) -> Role:
        return self.columns.get(column, NO_ROLE)


@dataclass(frozen=True)
class Corrections:
    sheets: Mapping[str, SheetRoles] = field(default_factory=dict)
    area: str | None = None
    """The area that the table covers, whatever its labels say. "" is the whole country."""

    def __bool__(self) -> bool:
        return any(self.sheets.values()) or self.area is not None

    def of(self, sheet: str) -> SheetRoles:
        return self.sheets.get(sheet, SheetRoles())


@dataclass(frozen=True)
class Choice:
    """Everything needed to read one table from a file again."""

    country: str | None = None
    year: int | None = None
    select: tuple[str, ...] = ()
    literate: tuple[str, ...] = ()
    corrections: Corrections = field(default_factory=Corrections)
