"""The figures by which literacy scenarios are compared."""

from galp_desktop.analysis.targets.comparison import Comparison, Outcome, Split
from galp_desktop.gui.shared.pages.scenario_list import Figures
from galp_desktop.gui.shared.widgets.grid import PERSONS, YEAR, Column, Value
from galp_desktop.i18n.language import tr

POINTS = "+z.2f"


def figures_of(comparison: Comparison) -> Figures:
    headings = [comparison.figure.title]
    if comparison.target:
        headings.append(comparison.target.label)
    rows = [_figures(outcome) for outcome in comparison.outcomes]
    return Figures(_columns(comparison), rows, headings, comparison.notices)


def _columns(comparison: Comparison) -> list[Column]:
    year, first = comparison.figure.year, comparison.years[0]
    value = tr("Gap in {year}", year=year) if comparison.figure.is_gap else f"{year} (%)"
    titles = [
        tr("Difference from 1"),
        tr("Change since {year}", year=first),
        *Split.labels(),
    ]
    columns = [Column(value, "z.2f"), Column(_in_two_lines(tr("Illiterate persons")), PERSONS)]
    columns += [Column(_in_two_lines(title), POINTS) for title in titles]
    if comparison.target:
        columns.append(Column(_in_two_lines(tr("From target")), POINTS))
        columns.append(Column(_in_two_lines(tr("Target met in")), YEAR))
    return columns


def _figures(outcome: Outcome) -> list[Value]:
    figures: list[Value] = [outcome.value, outcome.illiterate, outcome.difference, outcome.change]
    figures += outcome.split
    if outcome.from_target is not None:
        figures += [outcome.from_target, outcome.first_met or "–"]
    return figures


def _in_two_lines(title: str) -> str:
    """Break a heading at the space nearest to its middle."""
    spaces = [index for index, letter in enumerate(title) if letter == " "]
    if not spaces:
        return title
    middle = min(spaces, key=lambda index: abs(2 * index + 1 - len(title)))
    return f"{title[:middle]}\n{title[middle + 1 :]}"
