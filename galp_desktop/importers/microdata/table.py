"""A survey's table: weighted counts by area, sex and age."""

from collections.abc import Mapping
from dataclasses import dataclass

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.core.places import SourceFile
from galp_desktop.importers.microdata.recipe import CountedAs, Recipe

FEW_CASES = 50
WHOLE_COUNTRY = ""
_ELDERLY = 65  # few cases among them hardly move a result


@dataclass(frozen=True)
class Row:
    sex: Sex
    ages: AgeGroup | None
    """None for people whose age is unknown."""
    counts: Mapping[CountedAs, float]
    """Weighted."""
    cases: int
    """The records that the shares rest on, without those that were left out."""
    standard_error: float
    """Of the proportion literate."""
    is_sum: bool = False
    """Whether it is the sum of other age groups, as 15+ is."""

    @property
    def known(self) -> float:
        return sum(count for each, count in self.counts.items() if each is not CountedAs.LEFT_OUT)

    def share(self, counted: CountedAs) -> float:
        return self.counts[counted] / self.known

    @property
    def has_few_cases(self) -> bool:
        return self.cases < FEW_CASES


@dataclass(frozen=True)
class Tabulation:
    recipe: Recipe
    source: SourceFile
    areas: Mapping[str, tuple[Row, ...]]
    """The whole country comes first."""
    has_counts: bool
    """False where counts would pass for the population of an area, and are not."""
    notices: tuple[Notice, ...]
    """The recipe in words, and what was left out. They hold for every area."""

    def notices_for(self, area: str) -> tuple[Notice, ...]:
        groups = [row for row in self.areas[area] if row.ages and not row.is_sum]
        has_sexes = any(row.sex is not Sex.BOTH for row in groups)
        few = [r for r in groups if r.has_few_cases and not (has_sexes and r.sex is Sex.BOTH)]
        if not few:
            return self.notices
        by_sex = (
            Message("common.about", subject=sex, text=joined(r.ages for r in few if r.sex is sex))
            for sex in dict.fromkeys(row.sex for row in few)
        )
        message = Message("survey.few_cases", least=FEW_CASES, groups=joined(by_sex, "; "))
        matters = any(row.ages and row.ages.first < _ELDERLY for row in few)
        return (*self.notices, Notice(message, warning=matters))
