"""Putting a candidate's sexes together into the rows of a table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from galp_desktop.core.ages import ADULTS, ENTRY_AGE, FIRST_AGE, AgeGroup, Sex
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.literacy.levels import LevelsError, level_names
from galp_desktop.importers.literacy.measures import MeasureReader
from galp_desktop.importers.literacy.observations import ObservationReader
from galp_desktop.importers.literacy.oldest import with_last_group_opened, with_oldest
from galp_desktop.importers.literacy.proof import Persons, check_table
from galp_desktop.importers.literacy.rates import RATE_SLACK
from galp_desktop.importers.literacy.unheaded import without_unheaded_sex
from galp_desktop.importers.literacy.units import Measure
from galp_desktop.models.literacy.table import Observation
from galp_desktop.tables.age_chain import SPARSE_FROM, stop_of
from galp_desktop.tables.facts import Status
from galp_desktop.tables.layout.series import label_notices
from galp_desktop.tables.questions import QuestionError, TableError
from galp_desktop.tables.reconcile import Proof
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.select.picking import cannot_be_added

Rows = dict[Sex, tuple[Observation, ...]]

_SMALL_SHARE = 0.01  # people of unstated sex, or rounding, may leave the sexes this far out


@dataclass(eq=False)
class Assembly:
    """One attempt to read a candidate. `used` is filled in even if the attempt fails."""

    literate: Sequence[str] = ()
    notices: list[Notice] = field(default_factory=list)
    used: list[Measure] = field(default_factory=list)
    proof: Proof = field(default_factory=Proof)
    persons: Persons = field(default=lambda _sex: None)
    may_have_gaps: bool = False
    """Ages without a figure were not observed, and are no fault."""

    def rows(self, candidate: Candidate) -> Rows:
        if candidate.addends:
            return self._sum(candidate)
        readers = self._readers(candidate)
        for place in filter(None, (section.unknown_sex for section in candidate.sections)):
            if not readers.keys() >= {Sex.MALE, Sex.FEMALE}:
                raise unknown_sex_question(place)
            said = Message("literacy_table.unknown_sex_left_out")
            self.notices.append(Notice(said.at(place), warning=True))
        try:
            rows = {sex: reader.read(self.may_have_gaps) for sex, reader in readers.items()}
        finally:
            self.notices += label_notices(candidate.series)
        read = rows
        if self.may_have_gaps:
            rows = with_last_group_opened(read, readers, self.persons, self.notices)
        else:
            rows = {
                x: with_oldest(x, read[x], readers[x], self.persons, self.notices) for x in read
            }
        for sex in (sex for sex in rows if rows[sex] is not read[sex]):
            readers[sex].not_checks.add(ADULTS)
        check_table(readers, read, self.persons, self.proof, candidate)
        if len(rows) == len(Sex):
            self._check_sum_of_sexes(rows, readers)
        elif Sex.BOTH in rows and len(rows) == 2:
            rows = self._with_other_sex(rows, readers[Sex.BOTH])
        elif Sex.BOTH not in rows and len(rows) == 1:
            said = Message("literacy_table.one_sex", sex=next(iter(rows)))
            self.notices.append(Notice(said, warning=True))
        self._check_same_start(rows)
        if all(map(_rises_with_age, rows.values())):
            said = Message("literacy_table.rises_with_age")
            self.notices.append(Notice(said, warning=True))
        return {sex: rows[sex] for sex in Sex if sex in rows}

    def _readers(self, candidate: Candidate) -> dict[Sex, ObservationReader]:
        headed = without_unheaded_sex(candidate.series, self.notices)
        reader = MeasureReader(headed, self.literate, self.notices)
        by_sex = {sex: [s for s in headed if s.meaning.sex is sex] for sex in Sex}
        measures = {sex: reader.read(series) for sex, series in by_sex.items() if series}
        self.used += [figures for each in measures.values() for figures in each.used]
        if not any(each.is_enough for each in measures.values()):
            place = candidate.sections[0].place()
            if {(each.status, each.is_rate) for each in self.used} == {
                (Status.ILLITERATE, False)
            } and not level_names(candidate.series):
                raise TableError(place, Message("literacy_table.only_illiterate"))
            if levels := level_names(candidate.series):
                raise LevelsError(place, levels, candidate.sections[0].on_literacy)
            question = Message("literacy_table.which_figures")
            raise QuestionError(place, question)
        for sex, each in measures.items():
            if not each.is_enough and sex is not Sex.BOTH and each.used:
                said = Message("literacy_table.too_few_figures", sex=sex)
                self.notices.append(Notice(said.at(each.used[0].place()), warning=True))
        return {
            sex: ObservationReader(sex, each, self.notices)
            for sex, each in measures.items()
            if each.is_enough
        }

    def _check_sum_of_sexes(self, rows: Rows, readers: dict[Sex, ObservationReader]) -> None:
        males, females = ({row.ages: row for row in rows[sex]} for sex in (Sex.MALE, Sex.FEMALE))
        reader = readers[Sex.BOTH]
        for both in rows[Sex.BOTH]:
            male, female = males.get(both.ages), females.get(both.ages)
            if not (male and female and both.ages) or stop_of(both.ages) <= FIRST_AGE:
                continue
            if None in (both.known, male.known, female.known) or reader.is_from_rates:
                low, high = sorted((male.rate, female.rate))
                if both.rate < low - RATE_SLACK or both.rate > high + RATE_SLACK:
                    fault = Message("literacy_table.rate_not_between", ages=both.ages)
                    raise TableError(reader.place(both.ages), fault)
                continue
            for status in (Status.TOTAL, Status.LITERATE, Status.ILLITERATE):
                printed, found = (
                    getattr(both, status),
                    getattr(male, status) + getattr(female, status),
                )
                is_small = abs(printed - found) <= _SMALL_SHARE * (both.total or 0)
                if not is_small and not reader.is_rounding(printed - found, printed, parts=4):
                    fault = Message(
                        "literacy_table.sexes_disagree",
                        ages=both.ages,
                        printed=printed,
                        found=found,
                    )
                    raise TableError(reader.place(both.ages, status), fault)

    def _with_other_sex(self, rows: Rows, reader: ObservationReader) -> Rows:
        given, other = (Sex.MALE, Sex.FEMALE) if Sex.MALE in rows else (Sex.FEMALE, Sex.MALE)
        if not _have_like_counts(rows[Sex.BOTH], rows[given]):
            said = Message("literacy_table.sex_missing", sex=other)
            self.notices.append(Notice(said, warning=True))
            return {Sex.BOTH: rows[Sex.BOTH]}
        rest = _combined(rows[Sex.BOTH], rows[given], -1)
        for row in rest:
            if row.ages and min(row.literate or 0, row.illiterate or 0) < 0:
                fault = Message("literacy_table.sex_above_both", ages=row.ages)
                raise TableError(reader.place(row.ages), fault)
        said = Message("literacy_table.sex_derived", sex=other)
        self.notices.append(Notice(said))
        return {**rows, other: rest}

    def _check_same_start(self, rows: Rows) -> None:
        starts = {max(each[0].ages.first, FIRST_AGE) for each in rows.values() if each[0].ages}
        if len(starts) > 1:
            said = Message("literacy_table.starts_differ")
            self.notices.append(Notice(said, warning=True))

    def _sum(self, candidate: Candidate) -> Rows:
        before = len(self.notices)
        parts = list(map(self.rows, candidate.addends))
        if candidate.is_sum_of_areas:  # hundreds of areas would each say the same of some cell
            kinds = {(n.message.kind, n.warning): n for n in reversed(self.notices[before:])}
            self.notices[before:] = reversed(kinds.values())
        total, *others = [part for part in parts if not is_nobody(part)] or parts
        for other in others:
            sexes = [sex for sex in total if sex in other]
            for sex in sexes:
                total[sex], other[sex] = _ending_alike(total[sex], other[sex])
            if not sexes or not all(_have_like_counts(total[s], other[s]) for s in sexes):
                raise cannot_be_added(candidate)
            total = {sex: _combined(total[sex], other[sex], 1) for sex in sexes}
        if not candidate.is_sum_of_areas:
            self.notices.append(Notice(Message("selection.residences_added")))
        return total


def unknown_sex_question(place: Place) -> QuestionError:
    question = Message("labels.which_sex")
    return QuestionError(place, question)


def _rises_with_age(rows: Sequence[Observation]) -> bool:
    """Compared by ratio, so that a swap shows near 0% and near 100% alike."""
    rated = [(row.ages.first, row.rate) for row in rows if row.ages and not math.isnan(row.rate)]
    young = [rate for age, rate in rated if ENTRY_AGE <= age < 30]
    old = [rate for age, rate in rated if 45 <= age < 80]
    if not young or not old:
        return False
    low, high = sum(young) / len(young), sum(old) / len(old)
    return high > 1.5 * low or 1 - low > max(1.5 * (1 - high), 0.1)


def _ending_alike(*both: tuple[Observation, ...]) -> list[tuple[Observation, ...]]:
    """Small places print fewer of the oldest groups. Those are joined into one that is open."""
    first, second = ({row.ages for row in rows if row.ages} for rows in both)
    start = min((ages.first for ages in first ^ second), default=0)
    if start < SPARSE_FROM or any(row.known is None for rows in both for row in rows):
        return list(both)
    joined = []
    for rows in both:
        oldest = Observation(AgeGroup(start), 0.0, 0.0)
        for row in (row for row in rows if row.ages and row.ages.first >= start):
            (oldest,) = _combined([oldest], [replace(row, ages=oldest.ages)], 1)
        younger = [row for row in rows if row.ages and row.ages.first < start]
        joined.append((*younger, oldest, *(row for row in rows if not row.ages)))
    return joined


def is_nobody(rows: Rows) -> bool:
    """The towns of a district that has none may be printed without counts, at a rate of 0."""
    return all(row.known is None and row.rate == 0 for each in rows.values() for row in each)


def _have_like_counts(first: Sequence[Observation], second: Sequence[Observation]) -> bool:
    same_ages = [row.ages for row in first if row.ages] == [row.ages for row in second if row.ages]
    return same_ages and all(row.known is not None for row in (*first, *second))


def _combined(
    first: Sequence[Observation], second: Sequence[Observation], sign: int
) -> tuple[Observation, ...]:
    others = {row.ages: row for row in second}
    if None in others and first[-1].ages:
        first = [*first, Observation(None)]
    return tuple(
        Observation(
            row.ages,
            (row.literate or 0) + sign * (other.literate or 0),
            (row.illiterate or 0) + sign * (other.illiterate or 0),
            max(row.unknown + sign * other.unknown, 0.0),
        )
        for row in first
        for other in [others.get(row.ages, Observation(None))]
    )
