"""From the figures of one sex to its observations, with every check of their arithmetic."""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from galp_desktop.core.ages import ENTRY_AGE, FIRST_AGE, AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.literacy.levels import LevelsError
from galp_desktop.importers.literacy.measures import Measures
from galp_desktop.importers.literacy.precision import with_precision
from galp_desktop.importers.literacy.rates import RateReader
from galp_desktop.models.literacy.table import Observation
from galp_desktop.tables.age_chain import finest_groups, longest_run, stop_of
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.facts import Age, Fact, Status, Unit
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.questions import TableError
from galp_desktop.tables.reconcile import rounding_step, slack

_FEW_PEOPLE = 100  # a dash is believable as zero among so few
_PARTS = (Status.TOTAL, Status.LITERATE, Status.ILLITERATE)


class ObservationReader:
    def __init__(self, sex: Sex, measures: Measures, notices: list[Notice]) -> None:
        self._sex, self._measures, self._notices = sex, measures, notices
        self._counts = measures.counts if measures.has_counts else {}
        self._rates = RateReader(measures, notices)
        self._used = [f for added in self._counts.values() for f in added] + self._rates.used
        counts = [figures for added in measures.counts.values() for figures in added]
        self._scale = 1000 if any(figures.unit is Unit.THOUSANDS for figures in counts) else 1
        self.step = self._scale * rounding_step(n for figures in counts for n in figures.numbers)
        """What the counts are rounded to, in persons."""
        self.chain: list[AgeGroup] = []
        self.not_checks: set[Age] = set()
        """Totals from which a missing group was worked out, and which so prove nothing."""
        self.rates_are_assumed = self._rates.is_assumed
        self.is_from_rates = not self._counts
        self._said: set[object] = set()
        self._last_total = math.inf

    def read(self, may_have_gaps: bool) -> tuple[Observation, ...]:
        totals = self._measures.counts.get(Status.TOTAL, [])
        if self._scale > 1 and totals and totals[0].unit is not Unit.THOUSANDS:
            fault = Message("figures.mixed_units")
            raise TableError(totals[0].place(), fault)
        ages = dict.fromkeys(age for figures in self._used for age in figures.values)
        groups = [age for age in ages if isinstance(age, AgeGroup)]
        filled = [group for group in groups if self._is_filled(group)]
        chain = self.chain = finest_groups(filled) if may_have_gaps else self._chain(groups, filled)
        rows = [row for group in chain if (row := self._row(group))]
        if AgeWord.UNKNOWN in ages and (row := self._row(AgeWord.UNKNOWN)) and row.total:
            rows.append(row)
        if self._scale > 1:
            self._notices.append(Notice(Message("figures.in_thousands")))
        for group in groups:
            if group not in filled and group.first >= FIRST_AGE and stop_of(group) <= ENTRY_AGE:
                said = Message("literacy_table.empty_ages", ages=group)
                self._notices.append(Notice(said))
        if subtotals := [group for group in filled if group not in chain]:
            labels = ", ".join(map(str, subtotals))
            self._notices.append(Notice(Message("literacy_table.subtotals_left_out", ages=labels)))
        return with_precision(rows, self._used)

    @cached_property
    def rate_step(self) -> float:
        return self._rates.step

    def printed_counts(self) -> Iterator[tuple[tuple[Sex, Age, str], Fact]]:
        for status, added in self._measures.counts.items():
            for age, entry in added[0].entries.items():
                values = [figures.values.get(age) for figures in added]
                numbers = [value for value in values if isinstance(value, float)]
                is_zero = status is Status.UNKNOWN or (bool(numbers) and len(values) > 1)
                if numbers and len(numbers) + values.count(NoNumber.NIL) * is_zero == len(values):
                    yield (self._sex, age, status), Fact(self._scale * sum(numbers), entry.place)

    def printed_levels(self) -> Iterator[tuple[tuple[Sex, Age, str], Fact]]:
        """The categories that were not needed, since the total holds them."""
        for index, series in enumerate(self._measures.others):
            for entry in series.entries:
                if isinstance(number := parse_number(entry.cell, self._used[0].mark), float):
                    yield (
                        (self._sex, entry.age, str(index)),
                        Fact(self._scale * number, entry.place),
                    )

    def printed_rates(self) -> Iterator[tuple[Age, Fact]]:
        """As proportions literate."""
        for figures in self._rates.used[:1]:
            for age, entry in figures.entries.items():
                with suppress(TableError):
                    if (rate := self._rates.rate(age)) is not None:
                        yield age, Fact(rate, entry.place)

    def is_rounding(self, difference: float, total: float, parts: int = 2) -> bool:
        return abs(difference) <= slack(self.step, parts, total)

    def place(self, age: Age, status: Status = Status.TOTAL) -> Place:
        held = self._counts.get(status, []) + self._used
        return next((figures for figures in held if age in figures.entries), held[0]).place(age)

    def _age_place(self, group: AgeGroup) -> Place:
        figures = next(each for each in self._used if group in each.entries)
        return figures.entries[group].age_place

    def _is_filled(self, group: AgeGroup) -> bool:
        values = [f.values.get(group) for f in self._used if f.status is not Status.TOTAL]
        if any(isinstance(value, float) or value is NoNumber.TEXT for value in values):
            return True
        totals = [f.values.get(group) for f in self._used if f.status is Status.TOTAL]
        return group.first >= ENTRY_AGE and any(
            v is NoNumber.NIL or isinstance(v, float) for v in values + totals
        )

    def _chain(self, groups: list[AgeGroup], filled: list[AgeGroup]) -> list[AgeGroup]:
        if not filled:
            raise self._missing(groups[0], Status.LITERATE)
        try:
            return longest_run(filled, self._age_place)
        except TableError:
            if len(filled) == len(groups):
                raise
            # If the empty rows would close the gap, the fault is theirs.
            empty = [g for g in longest_run(groups, self._age_place) if g not in filled]
            raise self._missing(
                max(empty, key=lambda g: (g.first >= ENTRY_AGE, -g.first)), Status.LITERATE
            ) from None

    def _row(self, age: Age) -> Observation | None:
        try:
            return self._observation(age)
        except TableError:
            if isinstance(age, AgeGroup) and stop_of(age) > FIRST_AGE:
                raise
            return None  # the model leaves these people out in any case

    def _observation(self, age: Age) -> Observation:
        group = age if isinstance(age, AgeGroup) else None
        values = {status: self._count(age, status) for status in self._counts}
        unknown = values.pop(Status.UNKNOWN, None)
        given = {status: v for status, v in values.items() if isinstance(v, float)}
        rate = self._rates.rate(age)
        if len(given) < 2 and (rate is None or NoNumber.NIL in values.values()):
            given = self._with_zeros(age, values, given)
        if len(given) < 2:
            if rate is None:
                raise self._missing(
                    age, next((s for s in values if s not in given), Status.LITERATE)
                )
            return self._from_rate(group, age, rate)
        literate, illiterate, unstated = self._complete(age, given, values, unknown)
        self._last_total = literate + illiterate
        return Observation(group, literate, illiterate, unstated)

    def _from_rate(self, group: AgeGroup | None, age: Age, rate: float) -> Observation:
        total = self._count(age, Status.TOTAL) if Status.TOTAL in self._measures.counts else None
        if isinstance(total, float):
            return Observation(group, rate * total, total - rate * total)
        return Observation(group, stated_rate=rate)

    def _count(self, age: Age, status: Status) -> float | NoNumber:
        added = self._measures.counts[status]
        values = [figures.at(age) for figures in added]
        numbers = [value for value in values if isinstance(value, float)]
        if numbers and all(isinstance(v, float) or v is NoNumber.NIL for v in values):
            return self._scale * sum(numbers)
        return next(value for value in values if isinstance(value, NoNumber))

    def _with_zeros(
        self, age: Age, values: dict[Status, float | NoNumber], given: dict[Status, float]
    ) -> dict[Status, float]:
        """Take dashes for zeros where nothing can confirm it, if zero is believable."""
        dashes = [status for status, value in values.items() if value is NoNumber.NIL]
        people = max(given.values(), default=self._last_total)
        is_oldest = isinstance(age, AgeGroup) and age.first >= 95 and not given
        is_child = isinstance(age, AgeGroup) and stop_of(age) <= FIRST_AGE
        few = people <= _FEW_PEOPLE * self._scale or is_oldest or is_child
        if not dashes or not (few or (dashes == [Status.ILLITERATE] and given)):
            return given
        if not is_child:
            self._say_once(age, dashes[0], Message("figures.dash_as_zero"), warning=not few)
        return {
            **given,
            **dict.fromkeys((s for s in dashes if s is not Status.TOTAL or not given), 0.0),
        }

    def _complete(
        self,
        age: Age,
        given: dict[Status, float],
        values: dict[Status, float | NoNumber],
        unknown: float | NoNumber | None,
    ) -> tuple[float, float, float]:
        """The literate, the illiterate and the rest, from any two of the three."""
        unstated = unknown if isinstance(unknown, float) else 0.0
        total, literate, illiterate = (given.get(status) for status in _PARTS)
        if total is None:
            return given[Status.LITERATE], given[Status.ILLITERATE], unstated
        for status, part in given.items():
            if part > total * (1 + 1e-9):
                raise self._above_total(age, status, part, total)
        rest = total - (literate or 0) - (illiterate or 0) - unstated
        if rest < 0 and not self.is_rounding(rest, total):
            raise self._wrong_sum(age, total, total - rest)
        if literate is None or illiterate is None:
            absent = Status.LITERATE if literate is None else Status.ILLITERATE
            self._say_derived(
                age, absent, values.get(absent), is_zero=self.is_rounding(rest, total)
            )
            rest = max(rest, 0.0)
            return (
                (rest, given[Status.ILLITERATE], unstated)
                if literate is None
                else (literate, rest, unstated)
            )
        if not self.is_rounding(rest, total):
            self._say_remainder(age, total, rest, has_unknown=isinstance(unknown, float))
            unstated += rest
        return literate, illiterate, unstated

    def _say_derived(self, age: Age, status: Status, value: object, is_zero: bool) -> None:
        if value is None:
            said = (
                Message("literacy_table.illiterate_derived")
                if status is Status.ILLITERATE
                else Message("literacy_table.literate_derived")
            )
            self._notices.append(Notice(said))
        elif is_zero and value is NoNumber.NIL:
            self._say_once(age, status, Message("figures.dash_as_zero"))
        else:
            self._say_once(age, status, Message("literacy_table.figure_derived"))

    def _say_remainder(self, age: Age, total: float, rest: float, has_unknown: bool) -> None:
        if self._measures.levels and rest > 0.001 * total:
            raise LevelsError(self.place(age), self._measures.levels)
        if has_unknown and rest > 0.005 * total:
            raise self._wrong_sum(age, total, total - rest)
        said = Message("literacy_table.remainder_unknown", rest=rest)
        is_large = rest > 0.02 * total
        if f"remainder {is_large}" not in self._said:
            self._said.add(f"remainder {is_large}")
            self._notices.append(Notice(said.at(self.place(age)), warning=is_large))

    def _say_once(self, age: Age, status: Status, text: Message, warning: bool = False) -> None:
        is_ignored = isinstance(age, AgeGroup) and stop_of(age) <= FIRST_AGE
        if not is_ignored and (text not in self._said or warning):
            self._said.add(text)
            self._notices.append(Notice(text.at(self.place(age, status)), warning))

    def _missing(self, age: Age, status: Status) -> TableError:
        fault = Message("literacy_table.figure_missing", sex=self._sex, ages=age)
        return TableError(self.place(age, status), fault)

    def _above_total(self, age: Age, status: Status, part: float, total: float) -> TableError:
        sex = self._sex
        if status is Status.LITERATE:
            fault = Message(
                "literacy_table.literate_above_total", sex=sex, ages=age, part=part, total=total
            )
        else:
            fault = Message(
                "literacy_table.illiterate_above_total", sex=sex, ages=age, part=part, total=total
            )
        return TableError(self.place(age, status), fault)

    def _wrong_sum(self, age: Age, total: float, found: float) -> TableError:
        fault = Message(
            "literacy_table.parts_disagree", sex=self._sex, ages=age, total=total, found=found
        )
        return TableError(self.place(age), fault)
