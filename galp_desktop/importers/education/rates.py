"""Importing fertility, mortality, migration, enrolment or transitions into a scenario."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import fmean
from typing import TypeVar

from galp_desktop.core.ages import ENTRY_AGE, Sex
from galp_desktop.core.messages import InputError, Labelled, Message, Notice, joined
from galp_desktop.i18n.language import format_number
from galp_desktop.importers.education.schedules import (
    Entry,
    Schedule,
    bridged,
    in_groups,
    rate_tables,
    read_schedule,
)
from galp_desktop.models.education.axes import GROUP_STARTS, LAST_YEAR
from galp_desktop.models.education.edits import SCHOOL_AGES, InSchool, Intake, Rate, RateEdit
from galp_desktop.models.education.levels import place_of_level
from galp_desktop.models.education.scenario import EducationScenario, LevelInput
from galp_desktop.models.education.table import EducationTable
from galp_desktop.tables.formats.grid_files import read_book
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.questions import QuestionError
from galp_desktop.tables.vocabulary import mentions

T = TypeVar("T")

SCHOOL_ENTRY_AGE = 6


class RateKind(Labelled):
    FERTILITY = "fertility"
    MORTALITY = "mortality"
    MIGRATION = "migration"
    ENROLMENT = "enrolment"
    TRANSITIONS = "transitions"


def with_imported(
    scenario: EducationScenario,
    table: EducationTable,
    kind: RateKind | None,
    path: Path,
    select: Sequence[str] = (),
) -> tuple[EducationScenario, tuple[Notice, ...]]:
    """The scenario with the file's rates, and what the user must know about their reading."""
    tables = rate_tables(read_book(path))
    kind = _kind_of(tables.sections[0], kind)
    schedule = read_schedule(tables, table, select, whole=kind is RateKind.MIGRATION)
    importer = _Importer(scenario, table)
    read = {
        RateKind.FERTILITY: importer.fertility,
        RateKind.MORTALITY: importer.mortality,
        RateKind.MIGRATION: importer.migration,
        RateKind.ENROLMENT: importer.enrolment,
        RateKind.TRANSITIONS: importer.transitions,
    }[kind]
    read(schedule)
    return importer.scenario, tuple(dict.fromkeys(schedule.notices))


def _kind_of(section: Section, told: RateKind | None) -> RateKind:
    def named_in(words: str) -> list[RateKind]:
        return [kind for kind in RateKind if mentions(words, f"<rates.{kind}>")]

    named = named_in(section.words)
    if not named and mentions(section.words, r"e?pop|po[pb]\w+"):
        raise InputError(Message("rates_file.is_of_people").at(section.place()))
    if told and named and told not in named:
        fault = Message("rates_file.other_kind", found=named[0])
        raise InputError(fault.at(section.place()))
    possible = [told] if told else named or named_in(fold(str(section.place())))
    if len(possible) != 1:
        question = Message("rates_file.which_kind")
        choices = {kind.value: kind.label for kind in RateKind}
        raise QuestionError(section.place(), question, "kind", choices)
    return possible[0]


class _Importer:
    def __init__(self, scenario: EducationScenario, table: EducationTable) -> None:
        self.scenario, self._table = scenario, table

    def fertility(self, schedule: Schedule) -> None:
        schedule = schedule.of(replace(each, sex=Sex.BOTH) for each in schedule.entries)
        if schedule.mentions("<rates.share>") or _adds_up_to_100(schedule):
            fault = Message("rates_file.percent_of_births")
            raise InputError(fault.at(schedule.place))
        if schedule.by_age:
            self._edit(Rate.FERTILITY, _per_thousand(schedule))
        elif schedule.by_level and _is_of_one_moment(schedule):
            self._set(LevelInput.FERTILITY_RATIOS, schedule, self._means(schedule))
        else:
            self._edit(Rate.TOTAL_FERTILITY, schedule)

    def mortality(self, schedule: Schedule) -> None:
        is_expectancy = schedule.mentions("<rates.life_expectancy>|<rates.expectancy>")
        if schedule.mentions("<rates.probability>") or (
            schedule.by_age and (schedule.by_level or is_expectancy)
        ):
            fault = Message("rates_file.form_of_mortality")
            raise InputError(fault.at(schedule.place))
        if schedule.by_level:
            years = self._means(schedule)
            gaps = [each - years[-2] for each in years]
            self._set(LevelInput.LIFE_EXPECTANCY_GAPS, schedule, gaps)
        elif schedule.by_age:
            self._edit(Rate.DEATHS, _per_thousand(schedule))
        elif schedule.mentions("15"):
            fault = Message("rates_file.expectancy_at_birth")
            raise InputError(fault.at(schedule.place))
        else:
            self._edit(Rate.LIFE_EXPECTANCY, schedule)

    def migration(self, schedule: Schedule) -> None:
        if schedule.by_level and schedule.mentions("<rates.relative>"):
            self._set(LevelInput.MIGRATION_WEIGHTS, schedule, self._means(schedule))
            return
        if schedule.mentions("<unit.rate>|<unit.per_thousand>"):
            raise InputError(Message("rates_file.migrants_not_rate").at(schedule.place))
        if schedule.mentions(r"<unit.thousands>|(?<!\d )000"):
            schedule = schedule.scaled(1000)
            schedule.tell(Message("levels_table.in_thousands"))
        has_periods = any(len(each.years or ()) > 1 for each in schedule.entries)
        if has_periods and not schedule.mentions("<rates.yearly>"):
            entries = schedule.entries
            schedule = schedule.of(replace(e, value=e.value / len(e.years or "1")) for e in entries)
            text = Message("rates_file.total_of_period")
            schedule.tell(text, warning=True)
        self._edit(Rate.MIGRATION, self._of_all_levels(schedule) if schedule.by_level else schedule)

    def transitions(self, schedule: Schedule) -> None:
        self._edit(Rate.TRANSITION, _in_percent(schedule))

    def enrolment(self, schedule: Schedule) -> None:
        years = {each.years for each in schedule.entries if each.years}
        if len(years) > 1:
            nearest = min(years, key=lambda each: (abs(each[0] - self._table.year), each[0]))
            schedule = schedule.of(each for each in schedule.entries if each.years == nearest)
            schedule.tell(Message("rates_file.year_taken", year=nearest[0]))
        schedule = _in_percent(schedule)
        if schedule.by_level:
            intakes = _each([e for e in schedule.entries if e.level], self._intake)
            given = {each.level for each in intakes}
            kept = (each for each in self.scenario.intakes if each.level not in given)
            self.scenario = replace(self.scenario, intakes=(*kept, *intakes))
            ages = {each.level: f"{each.level} {each.age}" for each in intakes}.values()
            schedule.tell(Message("rates_file.enrolment_read", ages=joined(ages, "; ")))
            return
        in_school = _each(
            in_groups(schedule, SCHOOL_AGES).entries,
            lambda each: InSchool(each.sex, each.ages.first if each.ages else -1, each.value),
        )
        self.scenario = replace(self.scenario, in_school=tuple(in_school))
        schedule.tell(Message("rates_file.in_school_read"))

    def _intake(self, entry: Entry) -> Intake:
        levels = self._table.levels
        place = place_of_level(levels, entry.level)
        if not place:
            raise InputError(Message("rates_file.lowest_level"))
        usual = SCHOOL_ENTRY_AGE + round(levels[place - 1].years)
        return Intake(
            entry.sex, entry.level, entry.ages.first if entry.ages else usual, entry.value
        )

    def _edit(self, rate: Rate, schedule: Schedule) -> None:
        starts = GROUP_STARTS if rate is Rate.MIGRATION else [a for a in rate.ages if a is not None]
        entries = bridged(in_groups(schedule, starts, add=rate is Rate.MIGRATION)).entries

        def edit(entry: Entry) -> RateEdit:
            years = entry.years or range(self._table.year, LAST_YEAR + 1)
            age = entry.ages.first if entry.ages else None
            return RateEdit(rate, (years[0], years[-1]), entry.value, entry.sex, age, entry.level)

        edits = [each for each in _each(entries, edit) if each.years[1] >= self._table.year]
        if not edits:
            fault = Message("rates_file.too_early", year=self._table.year)
            raise InputError(fault.at(schedule.place))
        self.scenario = self.scenario.with_rates(edits)
        text = Message(
            "rates_file.read_as",
            what=rate,
            first=min(each.years[0] for each in edits),
            last=max(each.years[1] for each in edits),
        )
        schedule.tell(text)
        if rate.by_level and not all(each.level for each in edits):
            schedule.tell(Message("rates_file.all_levels"))

    def _by_level(self, schedule: Schedule) -> list[list[float]]:
        levels = self._table.levels
        values = [[e.value for e in schedule.entries if e.level == each.name] for each in levels]
        counts = [len(each) for each in values]
        if min(counts) < max(counts):
            lacking = levels[counts.index(min(counts))].name
            fault = Message("rates_file.level_missing", level=lacking)
            raise InputError(fault.at(schedule.place))
        return values

    def _means(self, schedule: Schedule) -> list[float]:
        values = self._by_level(schedule)
        if len(values[0]) > 1:
            schedule.tell(Message("rates_file.mean_taken"))
        return [fmean(each) for each in values]

    def _set(self, what: LevelInput, schedule: Schedule, values: Sequence[float]) -> None:
        rounded = tuple(round(value, 4) for value in values)
        try:
            self.scenario = replace(self.scenario, **{what.value: rounded})  # type: ignore[arg-type]
        except InputError as error:
            raise InputError(error.message.at(schedule.place)) from error
        shown = joined((format_number(value, "g") for value in rounded), "; ")
        schedule.tell(Message("rates_file.read_by_level", what=what, values=shown))

    def _of_all_levels(self, schedule: Schedule) -> Schedule:
        """Sum migrants over levels, whose weights are how far they exceed their adults' share."""
        migrants = [sum(each) for each in self._by_level(schedule)]
        if min(migrants) <= 0 <= max(migrants):
            fault = Message("rates_file.mixed_migration")
            raise InputError(fault.at(schedule.place))
        is_adult = [ages.first >= ENTRY_AGE for ages in self._table.ages]
        adults = self._table.counts[:, is_adult].sum(axis=(0, 1)).clip(min=1)
        weights = migrants / adults * adults.sum() / sum(migrants)
        self._set(LevelInput.MIGRATION_WEIGHTS, schedule, weights.tolist())
        sums: dict[object, Entry] = {}
        for entry in (each for each in schedule.entries if each.level):
            key = entry.years, entry.sex, entry.ages
            before = sums[key].value if key in sums else 0
            sums[key] = replace(entry, level="", value=before + entry.value)
        return schedule.of(sums.values())


def _each(entries: Sequence[Entry], make: Callable[[Entry], T]) -> list[T]:
    """Make something of each entry. A value that the model refuses is named by its cell."""
    made = []
    for entry in entries:
        try:
            made.append(make(entry))
        except InputError as error:
            raise InputError(error.message.at(entry.cell.place)) from error
    return made


def _adds_up_to_100(schedule: Schedule) -> bool:
    """The UN publishes the percentage of births at each age, in the same layout as the rates."""
    sums: dict[object, float] = defaultdict(float)
    for entry in schedule.entries:
        sums[entry.years, entry.level] += entry.value
    return all(abs(each - 100) < 0.5 for each in sums.values())


def _is_of_one_moment(schedule: Schedule) -> bool:
    return len({each.years for each in schedule.entries}) == 1


def _per_thousand(schedule: Schedule) -> Schedule:
    if schedule.mentions("<unit.per_thousand>") or max(e.value for e in schedule.entries) > 2:
        return schedule
    schedule.tell(Message("rates_file.per_person"))
    return schedule.scaled(1000)


def _in_percent(schedule: Schedule) -> Schedule:
    if schedule.mentions("<rates.share>") or max(each.value for each in schedule.entries) > 1:
        return schedule
    schedule.tell(Message("rates_file.proportions"))
    return schedule.scaled(100)
