"""The proof of reading: every total and rate that a file prints, against the figures it sums up.

There is one rule for rounding. Offices round each figure on its own, or cut it short, so a sum of n
figures may miss its printed total by less than n of the steps that the table is rounded to.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.core.places import Place, column_letters
from galp_desktop.tables.age_chain import holds, stop_of
from galp_desktop.tables.ages import AgeWord
from galp_desktop.tables.facts import Age, Fact, Status
from galp_desktop.tables.figures import Figures
from galp_desktop.tables.layout.series import Series
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.select.areas import Nesting
from galp_desktop.tables.select.candidates import Candidate

Counts = Mapping[tuple[Sex, Age, str], Fact]
"""Persons by sex, age and category. `Status.TOTAL` is all categories together."""

_STEPS = (1000, 100, 10, 5, 1, 0.1, 0.01, 0.001)
_FLOATING_ERROR = 1e-5
_CHILDREN_A_YEAR, _MOST_CHILDREN = 0.037, 0.495  # shares of the youngest populations there are
_FEW, _SOME = 0.01, 10  # a share, and persons
_SURELY_OVERLAPPING = 1.5


class Check(NamedTuple):
    place: Place
    fault: Message | None
    parts: Sequence[Fact] = ()
    """The figures that were added up."""


class Proof:
    def __init__(self) -> None:
        self._checked: set[Place] = set()
        self._faults: dict[Place, list[Check]] = {}
        self._agreeing = 0
        """Totals that were checked by the thousand, and are only counted."""
        self.remarks: list[Notice] = []
        """On totals that cannot be checked, because they count more than the file lists."""

    def add(self, checks: Iterable[Check]) -> None:
        for check in checks:
            self._checked.add(check.place)
            if check.fault:
                self._faults.setdefault(check.place, []).append(check)

    def add_sums_of_sexes(
        self, printed: Floats, found: Floats, step: float, place: Callable[[int], Place]
    ) -> None:
        """`over_sexes` for arrays, in which NaN is a missing figure."""
        apart = np.abs(printed - found)
        differ = apart > np.maximum(slack(step, 2, 0), _FLOATING_ERROR * printed)
        self._agreeing += int((~np.isnan(apart) & ~differ).sum())
        self.add(
            Check(place(at), Message("proof.sexes", printed=printed[at], found=found[at]))
            for at in np.flatnonzero(differ).tolist()
        )

    def add_if_most_agree(self, checks: Iterable[Check]) -> bool:
        """For parts that may not be all, or may overlap: the figures must show that they add up."""
        held = list(checks)
        do_add_up = sum(not check.fault for check in held) > len(held) / 2
        self.add(held if do_add_up else ())
        return do_add_up

    def include(self, other: "Proof") -> None:
        self.add(check for checks in other._faults.values() for check in checks)
        self._checked |= other._checked
        self._agreeing += other._agreeing

    def notices(self, table: Place, *, is_named: bool = False) -> list[Notice]:
        """The verdict, and any remarks. `is_named` is for a file that is one of several inputs."""
        verdict = self._verdict(table)
        if is_named and not verdict.warning:
            verdict = Notice(verdict.message.at(table))
        return [verdict, *dict.fromkeys(self.remarks)]

    def _verdict(self, table: Place) -> Notice:
        count = len(self._checked) + self._agreeing
        if not self._faults:
            agrees = (
                Message("proof.agrees", count=count) if count > 1 else Message("proof.agrees_one")
            )
            return Notice(agrees if count else Message("proof.nothing"))
        place, *others = sorted(self._faults, key=self._has_faulty_part)
        fault = self._faults[place][0].fault
        said = Message("proof.disagrees", cell=_cell(place), fault=fault)
        if others:
            cells = [_cell(other) for other in others[:3]] + ["…"] * (len(others) > 3)
            more = Message("proof.others", count=len(others), checked=count, cells=joined(cells))
            said = Message("proof.disagrees", cell=_cell(place), fault=joined([fault, more], " "))
        return Notice(said.at(replace(table, file=place.file, sheet=place.sheet)), warning=True)

    def _has_faulty_part(self, place: Place) -> bool:
        """A wrong subtotal also upsets the totals that it is part of. It is the one to name."""
        parts = (part for check in self._faults[place] for part in check.parts)
        return any(part.place in self._faults for part in parts)


def _cell(place: Place) -> str:
    return f"{column_letters(place.column or 0)}{(place.row or 0) + 1}"


def rounding_step(numbers: Iterable[float]) -> float:
    """Offices round to fives, hundreds or thousands, each figure on its own.

    >>> rounding_step([1200, 35_000]), rounding_step([87.5, 90])
    (100, 0.1)
    """
    held = [number for number in numbers if math.isfinite(number)]
    fits = (s for s in _STEPS if all(abs(n / s - round(n / s)) < 1e-6 for n in held))
    return next(fits, _STEPS[-1])


def slack(step: float, parts: int, total: float) -> float:
    """How far rounding can put a sum of so many parts from its printed total."""
    return max(step * (max(parts, 2) - 0.5), _FLOATING_ERROR * abs(total))


def over_sexes(counts: Counts, step: float, *, has_others: bool = False) -> Iterator[Check]:
    """If the file `has_others` than males and females, a few more in a total prove nothing."""
    for (sex, age, category), (printed, place) in counts.items():
        if sex is not Sex.BOTH:
            continue
        male, female = (counts.get((each, age, category)) for each in (Sex.MALE, Sex.FEMALE))
        if male and female:
            found = male.value + female.value
            agrees = abs(printed - found) <= slack(step, 2, printed)
            if has_others and not agrees and found < printed <= found * (1 + _FEW) + _SOME:
                continue
            fault = None if agrees else Message("proof.sexes", printed=printed, found=found)
            yield Check(place, fault, (male, female))


def over_categories(
    counts: Counts, parts: Sequence[str], step: float, *, are_all: bool = False
) -> Iterator[Check]:
    """A part without a figure is nobody if the parts `are_all` there, and else may be missing."""
    for (sex, age, category), (printed, place) in counts.items():
        if category != Status.TOTAL:
            continue
        held = [counts[key] for part in parts if (key := (sex, age, part)) in counts]
        found = sum(each.value for each in held)
        agrees = abs(printed - found) <= slack(step, len(held), printed)
        is_complete = len(held) == len(parts) or (are_all and isinstance(age, AgeGroup))
        if len(held) > 1 and (agrees or is_complete):
            fault = None if agrees else Message("proof.parts", printed=printed, found=found)
            yield Check(place, fault, held)


def over_ages(
    counts: Counts, chains: Mapping[Sex, Sequence[AgeGroup]], step: float, proof: Proof
) -> None:
    """`chains` are the groups that count everybody once. All other ages are their totals."""
    unexplained: list[Check] = []
    with_children = []
    has_no_children = False
    finest = {sex: set(chain) for sex, chain in chains.items()}
    for (sex, age, category), (printed, place) in counts.items():
        if sex not in chains or age is AgeWord.UNKNOWN or age in finest[sex]:
            continue
        span = age if isinstance(age, AgeGroup) else AgeGroup(0)
        inside = [group for group in chains[sex] if holds(span, group)]
        held = [counts[key] for group in inside if (key := (sex, group, category)) in counts]
        if not held:
            continue
        found = sum(each.value for each in held)
        ageless = counts.get((sex, AgeWord.UNKNOWN, category))
        readings = (found, found + ageless.value) if ageless and span.is_open else (found,)
        if any(abs(printed - each) <= slack(step, len(held), printed) for each in readings):
            proof.add([Check(place, None)])
            has_no_children |= age is AgeWord.ALL
            continue
        check = Check(place, Message("proof.ages", printed=printed, found=found), held)
        first = inside[0].first
        is_cut_short = stop_of(inside[-1]) < stop_of(span) or len(held) < len(inside)
        children = min(_CHILDREN_A_YEAR * first, _MOST_CHILDREN) if age is AgeWord.ALL else 1
        if printed > found and (is_cut_short or (first > span.first and children == 1)):
            continue  # the total takes in ages that have no row
        if printed > found and first > span.first and printed * (1 - children) <= max(readings):
            unexplained.append(check)
            with_children.append(Message("proof.children", printed=printed, found=found).at(place))
        else:
            proof.add([check])
    if has_no_children:
        proof.add(unexplained)
    else:
        proof.remarks += map(Notice, with_children[:1])


def rate_check(printed: Fact, readings: Sequence[float], margin: float) -> Check:
    """Whether a printed proportion is near one of the `readings`, of which the first is usual."""
    if any(abs(printed.value - each) <= margin + 1e-9 for each in readings):
        return Check(printed.place, None)
    return Check(printed.place, Message("proof.rate", printed=printed.value, found=readings[0]))


def over_areas(
    used: Sequence[tuple[Figures, bool]], candidate: Candidate, nesting: Nesting, proof: Proof
) -> None:
    """Check the figures in use, each with whether it is a rate, against the smaller tables."""
    if candidate.addends:
        return
    if parts := nesting.residences_within(candidate):
        checks = [check for check, _, _ in _against(used, candidate, parts)]
        # A third kind of residence, such as "Nomadic", is listed among the areas.
        if nesting.areas_within(candidate):
            proof.add_if_most_agree(checks)
        else:
            proof.add(checks)
    parts = nesting.areas_within(candidate)
    compared = list(_against(used, candidate, parts)) if len(parts) > 1 else []
    if proof.add_if_most_agree(check for check, _, _ in compared):
        return
    if whole := sum(printed for _, printed, _ in compared):
        share = sum(found for _, _, found in compared) / whole
        # Leaving areas out cannot make their sum larger.
        if 1 < share < _SURELY_OVERLAPPING and parts[0].sections == candidate.sections:
            proof.add(check for check, _, _ in compared)
        else:
            proof.remarks.append(Notice(Message("proof.some_areas", count=len(parts), share=share)))


def _against(
    used: Sequence[tuple[Figures, bool]], whole: Candidate, parts: Sequence[Candidate]
) -> Iterator[tuple[Check, float, float]]:
    """Each check, with the printed and the found number of persons."""
    slots = {id(series): slot for slot, series in _by_slot(whole.series).items()}
    by_slot = [_by_slot(part.series) for part in parts]
    for figures, is_rate in used:
        slot = slots.get(id(figures.series))
        if not all(slot in each for each in by_slot):
            continue
        inner = [_numbers(each[slot], figures.mark) for each in by_slot]
        step = rounding_step(figures.numbers)
        for age, printed in figures.values.items():
            values = [numbers.get(age) for numbers in inner]
            held = [value for value in values if isinstance(value, float)]
            if not held or not isinstance(printed, float):
                continue
            low, high, found, fault = min(held), max(held), sum(held), None
            if is_rate and not low - step <= printed <= high + step:
                fault = Message("proof.rate_of_areas", printed=printed, low=low, high=high)
            elif not is_rate and abs(printed - found) > slack(step, len(held), printed):
                fault = Message("proof.areas", printed=printed, found=found, count=len(held))
            # A dash may be nobody or a missing figure, so it can bear a total out but not belie it.
            if fault and len(held) < len(values):
                continue
            yield Check(figures.place(age), fault), printed * (not is_rate), found * (not is_rate)


def _by_slot(series: Sequence[Series]) -> dict[object, Series]:
    """Counts and percentages may have the very same labels, and then come in the same order."""
    seen: Counter[object] = Counter()
    slots: dict[object, Series] = {}
    for each in series:
        of = each.meaning
        labels = (of.sex, of.status, of.unit, of.level, of.part)
        slots[labels, seen[labels]] = each
        seen[labels] += 1
    return slots


def _numbers(series: Series, mark: str | None) -> dict[Age, float | NoNumber]:
    return {entry.age: parse_number(entry.cell, mark) for entry in reversed(series.entries)}
