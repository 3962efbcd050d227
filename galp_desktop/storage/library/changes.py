"""What an import changed in the library."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from galp_desktop.core.countries import place_value
from galp_desktop.core.messages import Message, Notice, joined, sentences
from galp_desktop.core.places import TableKey
from galp_desktop.storage.library.index import Holding

Group = tuple[Message | str, ...]
"""Whose figure it is, such as a sex and ages."""
Figures = Mapping[Group, float | Message]
"""Percentages, or what else is known of a year."""

_MOST_NAMED = 8
_SAME_WITHIN = 1e-9


@dataclass(frozen=True)
class Revision:
    """A figure that differs. It is None in a download that lacks it."""

    key: TableKey
    group: Group
    before: float | Message | None
    after: float | Message | None

    @property
    def points(self) -> float | None:
        if isinstance(self.before, float) and isinstance(self.after, float):
            return self.after - self.before
        return None


@dataclass(frozen=True)
class Changes:
    added: tuple[TableKey, ...]
    removed: tuple[TableKey, ...]
    revisions: tuple[Revision, ...]
    """The largest first."""
    places_added: tuple[tuple[str, str], ...]
    places_removed: tuple[tuple[str, str], ...]

    @property
    def revised(self) -> list[TableKey]:
        return sorted({each.key for each in self.revisions})

    @property
    def is_empty(self) -> bool:
        return not (self.added or self.removed or self.revisions)

    def notices(self) -> Iterator[Notice]:
        """A sentence for each kind of change. What was lost is a warning."""
        if self.is_empty:
            yield Notice(Message("library.nothing_changed"))
        if places := self.places_added:
            yield Notice(Message("library.places_added", count=len(places), names=_named(places)))
        if places := self.places_removed:
            text = Message("library.places_removed", count=len(places), names=_named(places))
            yield Notice(text, warning=True)
        if keys := self.added:
            yield Notice(Message("library.years_added", count=len(keys), names=_named(keys)))
        if keys := self.removed:
            text = Message("library.years_removed", count=len(keys), names=_named(keys))
            yield Notice(text, warning=True)
        if revised := self.revised:
            text = Message("library.years_revised", count=len(revised), names=_named(revised))
            yield Notice(text)


@dataclass(frozen=True)
class Imported:
    holding: Holding
    changes: Changes | None = None
    """None if it replaced nothing."""

    @property
    def summary(self) -> Message:
        holding = self.holding
        sources, years = joined(holding.sources), years_of(holding)
        text = Message("library.holds", sources=sources, count=len(holding.countries), years=years)
        return sentences(text, Message("library.replaced") if self.changes else None)


def years_of(holding: Holding) -> str:
    return "-".join(map(str, sorted({holding.first_year, holding.last_year})))


def compare(before: Mapping[TableKey, Figures], after: Mapping[TableKey, Figures]) -> Changes:
    revisions = (
        Revision(key, group, before[key].get(group), after[key].get(group))
        for key in sorted(before.keys() & after.keys())
        for group in {**before[key], **after[key]}
    )
    differing = filter(_differs, revisions)
    old_places, new_places = ({key[:2] for key in keys} for keys in (before, after))
    return Changes(
        tuple(sorted(after.keys() - before.keys())),
        tuple(sorted(before.keys() - after.keys())),
        tuple(sorted(differing, key=lambda each: -abs(each.points or 0))),
        tuple(sorted(new_places - old_places)),
        tuple(sorted(old_places - new_places)),
    )


def _differs(revision: Revision) -> bool:
    points = revision.points
    return revision.before != revision.after if points is None else abs(points) > _SAME_WITHIN


def _named(keys: Sequence[TableKey | tuple[str, str]]) -> object:
    names: Iterable[object] = (
        joined([place_value(*key[:2]), *key[2:]], " ") for key in keys[:_MOST_NAMED]
    )
    return joined([*names, *["…"] * (len(keys) > _MOST_NAMED)], "; ")
