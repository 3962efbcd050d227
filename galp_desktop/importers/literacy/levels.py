"""Tables with more categories than literate and illiterate, such as "Read only"."""

from collections.abc import Sequence

from galp_desktop.core.messages import Message, sentences
from galp_desktop.core.places import Place
from galp_desktop.tables.corrections import TOLD
from galp_desktop.tables.facts import SIDES
from galp_desktop.tables.labels import fold
from galp_desktop.tables.layout.series import Series
from galp_desktop.tables.questions import QuestionError, listed
from galp_desktop.tables.vocabulary.tags import describe


class LevelsError(QuestionError):
    """The user must say which levels count as literate."""

    def __init__(self, place: Place, levels: Sequence[str], is_on_literacy: bool = True) -> None:
        question = Message("literacy_table.which_levels", levels=listed(levels))
        if not is_on_literacy:
            question = sentences(Message("literacy_table.unknown_labels"), question)
        super().__init__(place, question, "literate", {level: level for level in levels})


def level_name(series: Series) -> str | None:
    """The name under which the user may count a series as literate."""
    level, status = series.meaning.level, series.meaning.status
    if level and level != TOLD:
        # A header of one row repeats the sex in every label.
        words = [word for word in level.split() if not _is_sex_word(word)]
        return " ".join(words).strip(" ,:-") or level
    return status.label if status and status in SIDES and not level else None


def _is_sex_word(word: str) -> bool:
    return bool(describe(word).meaning.sex) or fold(word) in ("person", "persons")


def level_names(series: Sequence[Series]) -> list[str]:
    if not any(each.meaning.level not in (None, TOLD) for each in series):
        return []
    return list(dict.fromkeys(name for each in series if (name := level_name(each))))


def level_called(text: str, levels: list[str], place: Place) -> str:
    """The one level that a text names, in full or in part."""
    words, label = fold(text), describe(text)
    plain = label.meaning.status.label if label.meaning.status and not label.rest else None
    found = [name for name in levels if name == text]
    found = found or [name for name in levels if words and fold(name) == words]
    found = found or [name for name in levels if name == plain]
    found = found or [name for name in levels if words and f" {words} " in f" {fold(name)} "]
    if len(found) != 1:
        raise LevelsError(place, levels)
    return found[0]
