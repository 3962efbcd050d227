"""What the education model asks of the one reader."""

from collections.abc import Sequence

from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import column_letters
from galp_desktop.tables.corrections import Corrections
from galp_desktop.tables.facts import Subject
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.sections import find_sections
from galp_desktop.tables.layout.series import Section, Series
from galp_desktop.tables.questions import QuestionError, listed
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary import means
from galp_desktop.tables.vocabulary.levels import is_level_name
from galp_desktop.tables.vocabulary.tags import Dimension

LEVEL_HEADING = "<heading.level>"
PEOPLE = Subject(is_level_name, LEVEL_HEADING)
RATES = Subject(is_level_name, LEVEL_HEADING, needs_ages=False)


def visible_sections(
    book: Book, subject: Subject, progress: Progress = no_progress
) -> list[Section]:
    sections = find_sections(book, subject, Corrections(), progress)
    return [each for each in sections if not each.grid.hidden]


def is_aside(series: Series) -> bool:
    """Whether it is an average, a code or a part of a level that stands beside the levels."""
    return means(fold(series.meaning.level or ""), "<levels.aside>")


def ask_for_scenario(found: Sequence[Candidate]) -> None:
    """No scenario of a projection is more likely to be meant than another."""
    section = found[0].sections[0]
    labels = (each for each in section.labels if each.dimension is Dimension.VERSION)
    named = {label.meaning(value).version for label in labels for value in label.values}
    held = [name for name in dict.fromkeys(each.key.version for each in found) if name in named]
    if len(held) > 1:
        question = Message("selection.which_scenario", names=listed(held))
        raise QuestionError(section.place(), question, "select", {name: name for name in held})


def on_unread(used: Sequence[Series]) -> list[Notice]:
    section = used[0].section
    columns = {entry.column for series in used for entry in series.entries[:1]}
    unread = [c for c in section.figures if c not in columns and section.block.heading(c)]
    filled = [c for c in unread if any(section.block.columns.cells(c, section.block.body))]
    has_series = len({each.meaning for each in section.series}) > len(used) * 2
    if not filled or not section.block.panel.age_columns or (has_series and not section.labels):
        return []
    letters = ", ".join(map(column_letters, filled))
    return [Notice(Message("labels.columns_not_read", columns=letters).at(section.place()))]
