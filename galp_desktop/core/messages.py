"""What the user is told, as data: notices that go with a result, and errors that stop one.

A message is a kind, its values and a place. It is worded only when it is shown, in the language of
that moment, from the sentences in `i18n/wording/`.
"""

import re
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass, replace
from enum import StrEnum
from numbers import Integral, Real

from galp_desktop.core.places import Place
from galp_desktop.i18n.language import current_language, spaced
from galp_desktop.i18n.wording import word


@dataclass(frozen=True, init=False)
class Message:
    """Something to say. `kind` must be a literal, so that the tests can find its wording.

    >>> message = Message("scenarios.name_taken", name="Plan A").at(Place("plans.toml"))
    >>> message.kind, message["name"]
    ('scenarios.name_taken', 'Plan A')
    >>> print(message)
    plans.toml: Another scenario is called "Plan A".
    """

    kind: str
    values: tuple[tuple[str, "Value"], ...]
    place: Place | None

    def __init__(self, kind: str, /, **values: object) -> None:
        plain = tuple((name, _as_value(values[name])) for name in sorted(values))
        vars(self).update(kind=kind, values=plain, place=None)

    @classmethod
    def verbatim(cls, text: str) -> "Message":
        """A text that is the same in every language: the user's own, or one stored as words."""
        return Message("common.verbatim", text=text)

    def at(self, place: Place) -> "Message":
        """The same message about `place`. One that has a place already keeps it inside."""
        placed = Message("common.verbatim", text=self) if self.place else copy(self)
        vars(placed).update(place=place)
        return placed

    def __getitem__(self, name: str) -> "Value":
        return dict(self.values)[name]

    def __str__(self) -> str:
        text = word(self.kind, dict(self.values))
        return word("common.about", {"subject": self.place, "text": text}) if self.place else text


@dataclass(frozen=True)
class Joined:
    """Several values in a row. Make one with `joined`."""

    items: tuple["Value", ...]
    separator: str

    def __str__(self) -> str:
        return spaced(self.separator).join(map(str, self.items))


@dataclass(frozen=True)
class Multilingual:
    """A name that data give in several languages, such as a country's. The first is the default."""

    by_language: tuple[tuple[str, str], ...]

    def __str__(self) -> str:
        return dict(self.by_language).get(current_language().code, self.by_language[0][1])


Value = str | int | float | Message | Place | Joined | Multilingual


def joined(items: Iterable[object], separator: str = ", ") -> Joined:
    """A list as one value of a message, with each item still to be worded."""
    return Joined(tuple(map(_as_value, items)), separator)


def sentences(*messages: Message | None) -> Message:
    """Several messages as one, without those that are None."""
    return Message("common.verbatim", text=joined(filter(None, messages), " "))


def about(subject: object, message: Message) -> Message:
    """`message` after the name of what it is about, such as a country or a sex."""
    return Message("common.about", subject=subject, text=message)


def _as_value(value: object) -> Value:
    if isinstance(value, Labelled | Notice | GalpError):
        return value.message
    if isinstance(value, Message | Place | Joined | Multilingual):
        return value
    if isinstance(value, Real):  # numpy's numbers too
        return int(value) if isinstance(value, Integral) else float(value)
    return str(value)


class Labelled(StrEnum):
    """Choices that have a name for the user. `ReferenceDate.JULY` is "reference_date.july"."""

    @property
    def message(self) -> Message:
        section = re.sub(r"(?<=.)(?=[A-Z])", "_", type(self).__name__).lower()
        return Message(f"{section}.{self.value}")

    @property
    def label(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Notice:
    """A repair or an assumption. A warning is one that may make the result wrong."""

    message: Message
    warning: bool = False
    until: int | None = None
    """The last year that a notice on a population bears on, if not all."""

    @property
    def text(self) -> str:
        """The notice in the user's language."""
        return str(self.message)

    def about(self, subject: object) -> "Notice":
        return replace(self, message=about(subject, self.message))

    def from_year(self, year: int) -> "Notice":
        """Beside figures from `year` on, a warning about earlier years is a plain notice."""
        return self if self.until is None or year <= self.until else replace(self, warning=False)

    def __str__(self) -> str:
        return self.text


class GalpError(Exception):
    """A fault that the user can correct. Its text says what, where and how."""

    @property
    def message(self) -> Message:
        given = self.args[0] if self.args else ""
        return given if isinstance(given, Message) else Message.verbatim(str(given))


class InputError(GalpError):
    """A table, scenario, population or setting cannot be used as it is."""


class OutputError(GalpError):
    """A file could not be written. Whatever was at that path is unchanged."""


class CancelledError(GalpError):
    """The user stopped a long job. A progress callback raises it to end the job."""
