"""The population to which literacy rates are applied."""

from dataclasses import dataclass

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.messages import Labelled, Message, Notice
from galp_desktop.core.places import SourceFile


class ReferenceDate(Labelled):
    JULY = "july"
    JANUARY = "january"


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
    is_cohort_shares: bool = False
    """Whether it is an area's, made from its cohorts' shares of the population of `source`."""

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + len(self.male))

    @property
    def name(self) -> Message:
        if self.is_cohort_shares:
            return Message("population_name.cohort_shares", source=self.source)
        return Message.verbatim(self.source)

    @property
    def summary(self) -> Message:
        """What every result says of its population."""
        if self.interpolated:
            return Message(
                "population_name.interpolated", source=self.name, date=self.reference_date
            )
        return Message("population_name.dated", source=self.name, date=self.reference_date)

    @property
    def description(self) -> str:
        return str(self.summary)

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

    def during(self, sex: Sex, years: range) -> Floats:
        """Persons by year and age, for `years` alone."""
        start = self.years.index(years.start)
        return self.of(sex)[start : start + len(years)]
