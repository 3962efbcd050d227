"""Deciding which series of one sex are the total, the literate and the illiterate."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from galp_desktop.core.messages import Message, Notice, joined
from galp_desktop.importers.literacy.levels import (
    LevelsError,
    level_called,
    level_name,
    level_names,
)
from galp_desktop.importers.literacy.units import Measure, read_measure, settle_units
from galp_desktop.tables.corrections import TOLD
from galp_desktop.tables.facts import SIDES, Status
from galp_desktop.tables.figures import decimal_mark
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Series
from galp_desktop.tables.questions import QuestionError
from galp_desktop.tables.vocabulary import means, mentions

_Chosen = list[tuple[Series, Status | None]]
_SCHOOLING = r"<levels.primary>|<levels.secondary>|<levels.tertiary>|<levels.lower_secondary>"


@dataclass(eq=False)
class Measures:
    """Several figures under one status add up."""

    counts: dict[Status, list[Measure]] = field(default_factory=dict)
    rates: dict[Status, list[Measure]] = field(default_factory=dict)
    levels: list[str] = field(default_factory=list)
    """All the categories, if some were left aside without the user's word."""
    others: list[Series] = field(default_factory=list)
    """The categories that the user did not count as literate, where the total is used instead."""

    @property
    def has_counts(self) -> bool:
        return len(self.counts.keys() - {Status.UNKNOWN}) >= 2

    @property
    def is_enough(self) -> bool:
        return self.has_counts or any(side in self.rates for side in SIDES)

    @property
    def used(self) -> list[Measure]:
        return [each for added in (*self.counts.values(), *self.rates.values()) for each in added]


class MeasureReader:
    def __init__(
        self, series: list[Series], literate: Sequence[str], notices: list[Notice]
    ) -> None:
        self._notices = notices
        self._literate = literate
        self._plain = {each.meaning.status for each in series if not each.meaning.level}
        wanted = [s for s in series if not s.meaning.level or s.meaning.status] or series
        self._mark = decimal_mark(wanted)

    def read(self, series: list[Series]) -> Measures:
        """`series` are those of one sex."""
        levels = level_names(series)
        is_told = any(s.meaning.level == TOLD and s.meaning.status in SIDES for s in series)
        is_answered = bool(self._literate and levels and not is_told)
        chosen = self._by_answer(series, levels) if is_answered else self._by_labels(series, levels)
        figures = [read_measure(*each, self._mark, self._notices) for each in chosen]
        settle_units(figures, self._notices)
        measures = Measures(levels=[] if is_answered or is_told else levels)
        if is_answered:
            taken = {each for each, _ in chosen}
            measures.others = [s for s in series if s not in taken and not s.meaning.is_rate]
        for each in sorted(figures, key=lambda each: each.is_rate):
            _add(each, measures)
        return measures

    def _by_answer(self, series: list[Series], levels: list[str]) -> _Chosen:
        place = series[0].section.place()
        literate = {level_called(text, levels, place) for text in self._literate}
        names = joined((name for name in levels if name in literate), "; ")
        self._notices.append(Notice(Message("literacy_table.counted_as_literate", levels=names)))
        # Levels may overlap, so the rest of a total is safer than their sum.
        has_total = any(not level_name(s) and _status(s) is Status.TOTAL for s in series)
        chosen: _Chosen = []
        for each in series:
            if (name := level_name(each)) is None:
                chosen.append((each, _status(each)))
            elif name in literate:
                chosen.append((each, Status.LITERATE))
            elif has_total:
                continue
            elif each.meaning.status is Status.UNKNOWN:
                chosen.append((each, Status.UNKNOWN))
            elif not each.meaning.is_rate:  # the total of a rate is known
                chosen.append((each, Status.ILLITERATE))
        return chosen

    def _by_labels(self, series: list[Series], levels: list[str]) -> _Chosen:
        told = [s for s in series if s.meaning.level == TOLD]
        taken = {_slot(s) for s in told}
        plain = [s for s in series if not s.meaning.level and _slot(s) not in taken]
        chosen: _Chosen = [(s, s.meaning.status) for s in (*told, *plain)]
        if any(s.meaning.status in SIDES for s in told):
            return chosen
        statuses = {_status(s) for s, _ in chosen}
        apart = [s for s in series if s.meaning.level and not s.meaning.status]
        if statuses == set(Status) and apart and all(map(_has_one_skill, apart)):
            # A full table of the UN's census categories: only both skills make a person literate.
            names = joined(dict.fromkeys(level_name(each) or "" for each in apart), "; ")
            self._notices.append(Notice(Message("literacy_table.one_skill", levels=names)))
            return chosen + [(each, Status.ILLITERATE) for each in apart]
        unsorted = " ".join(fold(each.meaning.level or "") for each in apart)
        # Beside "Primary", "Read and write" may be only those who never went to school.
        needs_total = mentions(unsorted, _SCHOOLING) and statuses - {Status.UNKNOWN} == set(SIDES)
        if needs_total or (
            mentions(unsorted, "<partly_literate>") and not statuses >= {Status.TOTAL, *SIDES}
        ):
            raise LevelsError(series[0].section.place(), levels)
        if len(statuses - {Status.UNKNOWN}) < 2:
            chosen += self._stand_ins(series, {*statuses, *self._plain}, levels)
        return chosen

    def _stand_ins(
        self, series: list[Series], plain: set[Status | None], levels: list[str]
    ) -> _Chosen:
        """Take "Literate in any language" where the table has no plain "Literate"."""
        chosen: _Chosen = []
        for status in (status for status in (Status.TOTAL, *SIDES) if status not in plain):
            named = [each for each in series if _qualifies(each, status)]
            if len({level_name(each) for each in named}) == 1:
                chosen += [(each, status) for each in named]
                said = Message(
                    "literacy_table.label_read_as", label=level_name(named[0]), status=status
                )
                self._notices.append(Notice(said, warning=status in SIDES))
            elif named and status is Status.LITERATE:
                raise LevelsError(series[0].section.place(), levels)
        return chosen


def _has_one_skill(series: Series) -> bool:
    return means(fold(level_name(series) or ""), "<one_skill>")


def _status(series: Series) -> Status:
    return series.meaning.status or Status.TOTAL


def _slot(series: Series) -> tuple[Status, bool]:
    return _status(series), series.meaning.is_rate


def _qualifies(series: Series, status: Status) -> bool:
    level = series.meaning.level
    if not level or _status(series) is not status:
        return False
    words = fold(level)
    is_everybody = mentions(words, "<whole>") and not mentions(words, "<rates.share>")
    return status is not Status.TOTAL or is_everybody


def _is_further_part(figures: Measure, held: list[Measure]) -> bool:
    part = figures.series.meaning.part
    is_new = all(each.series.meaning.part != part for each in held)
    return part is not None and is_new and not figures.is_rate


def _add(figures: Measure, measures: Measures) -> None:
    held = (measures.rates if figures.is_rate else measures.counts).setdefault(figures.status, [])
    meaning = figures.series.meaning
    twins = [
        f
        for f in held
        if (f.series.meaning.level, f.series.meaning.status) == (meaning.level, meaning.status)
    ]
    if (
        meaning.level == TOLD
        or _is_further_part(figures, held)
        or not held
        or (
            not twins and figures.status in SIDES and not (figures.is_assumed or held[0].is_assumed)
        )
    ):
        held.append(figures)
    elif figures.values != held[0].values and not (
        figures.is_rate and (measures.has_counts or figures.status is Status.TOTAL)
    ):
        question = Message("literacy_table.same_labels", other=held[0].place())
        raise QuestionError(figures.place(), question)
