"""The population to which literacy rates are applied."""

from dataclasses import dataclass
from enum import StrEnum

from galp_desktop.language import tr
from galp_desktop.messages import Notice
from galp_desktop.model.ages import Floats, Sex
from galp_desktop.model.table import SourceFile


class ReferenceDate(StrEnum):
    JULY = "july"
    JANUARY = "january"

    @property
    def label(self) -> str:
        return tr("1 July") if self is ReferenceDate.JULY else tr("1 January")


@dataclass(frozen=True, eq=False)
class Population:
    """Persons by year (rows, consecutive) and single age (columns, 0 to 100+)."""

    country: str
    first_year: int
    male: Floats
    female: Floats
    source: str
    """A short name, such as "UN WPP 2024"."""
    interpolated: bool = False
    """Whether single ages or years were estimated from wider groups or steps."""
    reference_date: ReferenceDate = ReferenceDate.JULY
    files: tuple[SourceFile, ...] = ()
    notices: tuple[Notice, ...] = ()
    is_own: bool = False
    """Whether its files were given for one table, and so outrank the user's chosen population."""

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + len(self.male))

    @property
    def description(self) -> str:
        """What every result says of its population."""
        date = self.reference_date.label
        if self.interpolated:
            return tr("{source}, interpolated, {date}", source=self.source, date=date)
        return f"{self.source}, {date}"

    def notices_from(self, year: int) -> list[Notice]:
        """Those that bear on results from `year` on. Needless warnings teach people to skip all."""
        return [each for each in self.notices if each.until is None or year <= each.until]

    def of(self, sex: Sex) -> Floats:
        if sex is Sex.BOTH:
            return self.male + self.female
        return self.male if sex is Sex.MALE else self.female

    def in_year(self, sex: Sex, year: int) -> Floats:
        row = self.years.index(year)
        persons: Floats = (
            self.male[row] + self.female[row] if sex is Sex.BOTH else self.of(sex)[row]
        )
        return persons
