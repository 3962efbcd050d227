"""Checking a table's printed totals against the sums of its age groups."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from galp_desktop.core.ages import AgeGroup
from galp_desktop.core.messages import Message, Notice
from galp_desktop.importers.literacy.arithmetic.age_chain import holds, stop_of
from galp_desktop.importers.literacy.arithmetic.figures import Figures
from galp_desktop.importers.literacy.meaning import SIDES, Age, Status
from galp_desktop.models.literacy.table import Observation
from galp_desktop.tables.ages import AgeWord


class Slack(NamedTuple):
    """How far rounding can put a sum from its printed total."""

    persons: float
    scale: int
    """The persons that a printed 1 stands for."""

    def allows(self, difference: float, total: float) -> bool:
        return abs(difference) <= max(self.persons, 1e-5 * total)


def rounding_slack(counts: Sequence[Figures], scale: int) -> Slack:
    """Offices round to fives, hundreds or thousands, each figure on its own."""
    numbers = [number for figures in counts for number in figures.numbers]
    for step in (1000, 100, 10, 5, 1, 0.1):
        if all(abs(number / step - round(number / step)) < 1e-6 for number in numbers):
            return Slack(scale * 1.5 * step, scale)
    return Slack(scale * 0.02, scale)


def check_printed_totals(
    counts: Mapping[Status, list[Figures]],
    subtotals: Sequence[AgeGroup],
    rows: Sequence[Observation],
    slack: Slack,
) -> Iterator[Notice]:
    if any(row.known is None for row in rows):
        return
    ages: list[Age] = [*subtotals, AgeWord.ALL]
    for age in ages:
        held = [counts[s][0] for s in (Status.TOTAL, *SIDES) if len(counts.get(s, ())) == 1]
        notices = (_check(figures, age, rows, slack) for figures in held)
        if notice := next(filter(None, notices), None):
            yield notice


def _check(figures: Figures, age: Age, rows: Sequence[Observation], slack: Slack) -> Notice | None:
    span = age if isinstance(age, AgeGroup) else AgeGroup(0)
    inside = {row.ages: row for row in rows if row.ages and holds(span, row.ages)}
    printed = figures.values.get(age)
    if not inside or not isinstance(printed, float):
        return None
    printed *= slack.scale
    found = sum(getattr(row, figures.status) for row in inside.values())
    # A total may take in children who have no row, and people of unknown age.
    is_whole = min(g.first for g in inside) == span.first and max(map(stop_of, inside)) == stop_of(
        span
    )
    ageless = sum(row.total or 0 for row in rows if row.ages is None and span.is_open)
    limit = max(0.002 * found, slack.persons * len(inside))
    if found - printed <= limit and not (is_whole and printed - found > limit + ageless):
        return None
    said = Message("literacy_table.ages_disagree", printed=printed, found=found)
    return Notice(said.at(figures.place(age)), warning=True)
