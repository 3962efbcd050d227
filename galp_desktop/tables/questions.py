"""Faults and questions that the import preview can point to."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Literal

from galp_desktop.core.messages import InputError, Joined, Message, joined, sentences
from galp_desktop.core.places import Place

Keyword = Literal["", "country", "year", "select", "literate", "levels", "kind", "thousands"]


class TableError(InputError):
    """A fault at a place in a file."""

    def __init__(self, place: Place, reason: Message) -> None:
        super().__init__(reason.at(place))
        self.place, self.reason = place, reason


class QuestionError(TableError):
    """The file can be read in several ways, and the user must say which."""

    def __init__(
        self,
        place: Place,
        question: Message,
        keyword: Keyword = "",
        choices: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(place, sentences(question, _how(keyword)) if keyword else question)
        self.question = question if place.row is None else question.at(place)
        self.keyword = keyword
        """The argument of the reading function that answers it. Without one, roles must be set."""
        self.choices = choices or {}
        """Each possible answer with its label. Empty where the file does not say."""


def _how(keyword: Keyword) -> Message:
    if keyword in ("levels", "kind", "thousands"):
        # The command takes one --level at a time.
        return Message("selection.use_option", option="level" if keyword == "levels" else keyword)
    if keyword == "literate":
        return Message("selection.how_to_answer", option=Message("literacy_table.literate_option"))
    return Message("selection.how_to_answer", option=f"--{keyword}")


def listed(names: Iterable[object], most: int = 40) -> Joined:
    """The first of the different names, for a message."""
    shown: dict[object, None] = {}
    for name in names:
        shown[name] = None
        if len(shown) > most:
            return joined([*islice(shown, most), "…"], "; ")
    return joined(shown, "; ")
