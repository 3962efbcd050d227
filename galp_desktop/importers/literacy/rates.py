"""Printed rates, as percentages or as proportions."""

from statistics import median_low

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.literacy.measures import Measures
from galp_desktop.importers.literacy.units import Measure
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.facts import Age, Status, Unit
from galp_desktop.tables.numbers import NoNumber
from galp_desktop.tables.questions import QuestionError, TableError
from galp_desktop.tables.reconcile import rounding_step

RATE_SLACK = 0.011  # rates are often printed in whole percent


class RateReader:
    """Beside counts, rates are only a check, and their faults stop nothing."""

    def __init__(self, measures: Measures, notices: list[Notice]) -> None:
        self._notices = notices
        self._is_check = measures.has_counts
        self._literate = measures.rates.get(Status.LITERATE, [])
        self._illiterate = measures.rates.get(Status.ILLITERATE, [])
        self._unknown = measures.rates.get(Status.UNKNOWN, [])
        self.used = self._literate + self._illiterate
        self.is_assumed = any(figures.is_assumed for figures in self.used)
        if self.used and self._is_distribution():
            self.used = self._literate = self._illiterate = []
        self._whole = self._find_whole() if self.used else 1
        if self.is_assumed and not self._is_check:
            said = (
                Message("literacy_rates.of_literacy")
                if self._literate
                else Message("literacy_rates.of_illiteracy")
            )
            notices.append(Notice(said.at(self.used[0].place())))

    @property
    def step(self) -> float:
        """What the rates are rounded to, as a proportion."""
        steps = [rounding_step([number]) for figures in self.used for number in figures.numbers]
        return min(median_low(steps or [1]) / self._whole, 0.01) * len(self.used)

    def rate(self, age: Age) -> float | None:
        """The proportion literate."""
        try:
            return self._rate(age)
        except TableError:
            if self._is_check:
                return None
            raise

    def _rate(self, age: Age) -> float | None:
        literate, illiterate = self._share(self._literate, age), self._share(self._illiterate, age)
        unknown = self._share(self._unknown, age) or 0.0
        if literate is None or illiterate is None:
            known = max(1 - unknown, 1e-9)
            if literate is not None:
                return min(literate / known, 1.0)
            return None if illiterate is None else max(1 - illiterate / known, 0.0)
        found = literate + illiterate + unknown
        if found > 1.021 or found < (0.979 if self._unknown else 0.5):
            fault = Message("literacy_rates.shares_not_100", ages=age, found=100 * found)
            raise TableError(self.used[0].place(age), fault)
        if found < 0.979 and not self._is_check:
            said = Message("literacy_rates.shares_below_100")
            self._notices.append(Notice(said.at(self.used[0].place(age)), warning=True))
        return literate / (literate + illiterate) if literate + illiterate else None

    def _share(self, added: list[Measure], age: Age) -> float | None:
        share = 0.0
        for figures in added:
            value = figures.at(age)
            is_adult = isinstance(age, AgeGroup) and age.first >= ENTRY_AGE
            if (
                value is NoNumber.NIL
                and is_adult
                and (figures.status is not Status.LITERATE or len(added) > 1)
            ):
                if not self._is_check and figures.status is Status.ILLITERATE:
                    said = Message("figures.dash_as_zero")
                    self._notices.append(
                        Notice(said.at(figures.place(age)), warning=not self._literate)
                    )
                continue
            if isinstance(value, NoNumber):
                return None
            share += value / self._whole_of_cell(figures, age, value)
        if share > 1.005:
            raise TableError(added[0].place(age), Message("literacy_rates.above_100"))
        return min(share, 1.0) if added else None

    def _whole_of_cell(self, figures: Measure, age: Age, value: float) -> int:
        if figures.text(age).endswith("%"):
            return 100
        is_adult = isinstance(age, AgeGroup) and age.first >= ENTRY_AGE
        others = sorted(figures.numbers)[1:]
        if self._whole == 100 and is_adult and 0 < value <= 1 and min(others, default=0) > 20:
            fault = Message("literacy_rates.proportion_among_percentages")
            raise TableError(figures.place(age), fault)
        return self._whole

    def _find_whole(self) -> int:
        """100 for percentages and 1 for proportions."""
        first = self.used[0]
        units = (first.series.meaning.unit, first.series.section.title.implied.unit)
        if Unit.PER_THOUSAND in units and max(first.numbers, default=0) > 1:
            return 1000
        numbers = [
            value
            for figures in self.used
            for age, value in figures.values.items()
            if isinstance(value, float) and isinstance(age, AgeGroup)
            and "%" not in figures.text(age)
        ]  # fmt: skip
        above_one = sum(number > 1 for number in numbers)
        if not any(numbers) or (
            above_one and not (self._literate and above_one == 1 and len(numbers) > 5)
        ):
            return 100
        told = units[0] or units[1]
        if told is Unit.PERCENT:
            return 100
        if self._literate or self._is_check or told is Unit.PROPORTION:
            if not self._is_check:
                self._notices.append(Notice(Message("literacy_rates.proportions")))
            return 1
        # A cell that Excel shows as 12% holds 0.12, and so does a rate of 0.12%.
        question = Message("literacy_rates.which_unit")
        raise QuestionError(first.place(), question)

    def _is_distribution(self) -> bool:
        """Percentages that add up to 100 down the ages are not rates."""
        first = self.used[0]
        total = sum(first.numbers)
        printed = first.values.get(AgeWord.ALL)
        whole = 100 if total > 2 else 1
        sums_to_whole = abs(total / whole - 1) < 0.006 and len(first.numbers) > 3
        is_whole = (
            isinstance(printed, float)
            and abs(printed / whole - 1) < 1e-4
            and max(first.numbers, default=0) < 0.7 * whole
        )
        if not is_whole and (not sums_to_whole or isinstance(printed, float)):
            return False
        if self._is_check:
            return True
        fault = Message("literacy_rates.age_distribution")
        if is_whole or first.status is Status.LITERATE:
            raise TableError(first.place(), fault)
        self._notices.append(Notice(fault.at(first.place()), warning=True))
        return False
