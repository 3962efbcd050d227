"""What is assumed about the future (Lutz and Scherbov 2006, section 3)."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from galp_desktop.core.ages import ENTRY_AGE, TOP_AGE, Sex, Span
from galp_desktop.core.messages import InputError, Labelled, Message


class Base(Labelled):
    CONSTANT = "constant"
    TREND = "trend"
    REFINED = "refined"
    POOLED = "pooled"


class AdultUnit(Labelled):
    LEARNERS = "learners"
    """The yearly total over all of a rule's ages and sexes."""
    POINTS = "points"
    PERCENT_OF_ILLITERATE = "percent_of_illiterate"
    PERSONS = "persons"
    """So many at each single year of age."""

    @property
    def is_count(self) -> bool:
        return self in (AdultUnit.LEARNERS, AdultUnit.PERSONS)


@dataclass(frozen=True)
class EntryRule:
    """The percentage literate at age 15.

    It is held during `years`; or, with `reach`, approached in a straight line from the year
    before them, and kept ever after.
    """

    sex: Sex
    years: Span
    percent: float
    reach: bool = False

    def __post_init__(self) -> None:
        _check_order(self.years)
        if not 0 <= self.percent <= 100:
            raise InputError(Message("rule.rate_range", value=self.percent))


@dataclass(frozen=True)
class AdultRule:
    """A gain in literacy at `ages`, in each of `years`. A negative amount is a loss."""

    sex: Sex
    ages: Span
    years: Span
    amount: float
    unit: AdultUnit = AdultUnit.POINTS

    def __post_init__(self) -> None:
        _check_order(self.years)
        _check_order(self.ages)
        if self.ages[0] < ENTRY_AGE or self.ages[1] > TOP_AGE:
            raise InputError(Message("rule.age_range"))
        if not math.isfinite(self.amount):
            raise InputError(Message("rule.not_number"))
        if not self.unit.is_count and abs(self.amount) > 100:
            raise InputError(Message("rule.amount_range", value=self.amount))


def _check_order(span: Span) -> None:
    if span[0] > span[1]:
        raise InputError(Message("rule.backwards", first=span[0], last=span[1]))


@dataclass(frozen=True)
class Scenario:
    """A base for the entry rates, and rules on top of it that apply in their order."""

    name: str
    base: Base = Base.CONSTANT
    entries: tuple[EntryRule, ...] = ()
    adults: tuple[AdultRule, ...] = ()

    @classmethod
    def plain(cls, base: Base) -> "Scenario":
        """The base alone, under its own name."""
        return cls(base.value, base)

    @property
    def title(self) -> Message:
        """The name to show. One that only repeats the base is translated, and tells of edits."""
        if self.name != self.base:
            return Message.verbatim(self.name)
        is_edited = self.entries or self.adults
        return Message("rule.edited", base=self.base) if is_edited else self.base.message

    @property
    def label(self) -> str:
        return str(self.title)

    @property
    def identifier(self) -> str:
        """The name in results that programs read: `label`, but the same in every language."""
        is_edited = self.name == self.base and (self.entries or self.adults)
        return f"{self.name}, edited" if is_edited else self.name

    def rebased(self, base: Base) -> "Scenario":
        """Follow `base` in every year. Adult rules stay."""
        name = base.value if self.name == self.base else self.name
        return replace(self, name=name, base=base, entries=())

    def with_entry_rates(self, percents: Mapping[tuple[Sex, int], float]) -> "Scenario":
        """Set single years' rates, and leave every other year as it is."""
        kept = list(self.entries)
        # A `reach` starts from the rules before it, so only those after the last are rewritten.
        held: dict[tuple[Sex, int], float] = {}
        edited_sexes = {sex for sex, _ in percents}
        while kept and _can_rewrite(kept[-1], edited_sexes | {sex for sex, _ in held}):
            rule = kept.pop()
            for year in range(rule.years[0], rule.years[1] + 1):
                held.setdefault((rule.sex, year), rule.percent)
        # Undo keeps every version, so rules that did not change are shared with the last one.
        existing = {rule: rule for rule in self.entries}
        rules = (existing.get(rule, rule) for rule in _as_rules(held | dict(percents)))
        return replace(self, entries=(*kept, *rules))


def _can_rewrite(rule: EntryRule, sexes: set[Sex]) -> bool:
    # A rule for both sexes and one for either overlap, so their order must stay.
    overlaps = any(Sex.BOTH in (rule.sex, sex) and rule.sex != sex for sex in sexes)
    return not rule.reach and not overlaps


def _as_rules(percents: Mapping[tuple[Sex, int], float]) -> Iterable[EntryRule]:
    rules: list[EntryRule] = []
    for (sex, year), percent in sorted(percents.items()):
        last = rules[-1] if rules else None
        if last and (last.sex, last.years[1], last.percent) == (sex, year - 1, percent):
            rules[-1] = replace(last, years=(last.years[0], year))
        else:
            rules.append(EntryRule(sex, (year, year), percent))
    return rules
