"""Putting observations into the library, reading them again, and removing them.

Only what the index names is in the library. An import writes its archives first and the index last,
so one that is cancelled or killed changes nothing. An archive has a JSON text for each country.
"""

import json
import os
import re
import time
import zipfile
import zlib
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from itertools import count, groupby
from typing import Any, Generic, Protocol, TypeVar

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.files import replacing
from galp_desktop.storage.library.changes import Changes, Figures, Imported, compare
from galp_desktop.storage.library.index import (
    ARCHIVE_NAME,
    Holding,
    HoldingKind,
    library_folder,
    read_library,
    write_index,
)
from galp_desktop.storage.project.values import Arrays, Fields, typed

_ABANDONED_AFTER_SECONDS = 24 * 3600
_LONGEST_NAME = 40
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, LookupError, TypeError, ValueError)


class Item(Protocol):
    """What one source says of one place and year."""

    @property
    def key(self) -> TableKey: ...
    @property
    def source(self) -> SourceFile: ...


T = TypeVar("T", bound=Item)


@dataclass(frozen=True)
class Format(Generic[T]):
    """How one type of item is stored and compared."""

    to_fields: Callable[[T, Arrays], Fields]
    from_fields: Callable[[Fields, Arrays], T]
    figures: Callable[[T], Figures]

    def read(self, holding: Holding, countries: Collection[str] = ()) -> list[T]:
        """The items of these countries, or of all, by place and year."""
        wanted = [each for each in holding.countries if not countries or each in countries]
        if not wanted:
            return []
        try:
            with zipfile.ZipFile(holding.path) as archive:
                arrays = Arrays(archive)
                texts = (json.loads(archive.read(f"{country}.json")) for country in wanted)
                return [
                    self.from_fields(each, arrays) for text in texts for each in typed(text, list)
                ]
        except _DAMAGE as error:
            raise InputError(Message("library.damaged", name=holding.name)) from error

    def read_earlier(self, holding: Holding | None) -> list[T]:
        """What an import is about to replace. Importing again is how damage is repaired."""
        with suppress(InputError):
            return self.read(holding) if holding else []
        return []


@dataclass(frozen=True)
class Draft(Generic[T]):
    """A holding that is yet to be stored."""

    kind: HoldingKind
    origin: str
    format: Format[T]
    items: Sequence[T]
    starts: Sequence[TableKey] = ()
    partial: Sequence[TableKey] = ()

    def write(self, archive: zipfile.ZipFile) -> None:
        arrays, ordered = Arrays(archive), sorted(self.items, key=lambda item: item.key)
        for country, items in groupby(ordered, key=lambda item: item.key[0]):
            fields = [self.format.to_fields(item, arrays) for item in items]
            archive.writestr(f"{country}.json", json.dumps(fields))

    def changes_from(self, earlier: Holding | None) -> Changes | None:
        before = self.format.read_earlier(earlier)
        old, new = (
            {item.key: self.format.figures(item) for item in items}
            for items in (before, self.items)
        )
        return compare(old, new) if before else None


def store(drafts: Sequence[Draft[Any]]) -> list[Imported]:
    """Store all of `drafts` or none. Each takes the place of the holding of its origin."""
    archives = [library_folder() / f"{os.urandom(8).hex()}.zip" for _ in drafts]
    try:
        for draft, path in zip(drafts, archives, strict=True):
            with (
                replacing(path, make_folder=True) as file,
                zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive,
            ):
                draft.write(archive)
        library = read_library()
        holdings, stored, replaced = list(library.holdings), [], []
        for draft, path in zip(drafts, archives, strict=True):
            if earlier := library.with_origin(draft.kind, draft.origin):
                holdings.remove(earlier)
                replaced.append(earlier)
            name = earlier.name if earlier else _free_name(draft, holdings)
            holdings.append(_holding(draft, name, path.name))
            stored.append(Imported(holdings[-1], draft.changes_from(earlier)))
        write_index(holdings)
    except BaseException:
        _clear_away({path.name for path in archives})
        raise
    _clear_away({each.archive for each in replaced})
    return stored


def remove_holding(name: str) -> Holding:
    library = read_library()
    gone = library.find(name)
    if gone.is_bundled:
        raise InputError(Message("library.bundled_stays"))
    write_index(each for each in library.holdings if each is not gone)
    _clear_away({gone.archive})
    return gone


def _holding(draft: Draft[Any], name: str, archive: str) -> Holding:
    years = [item.key[2] for item in draft.items]
    return Holding(
        name,
        draft.kind,
        draft.origin,
        tuple(sorted({item.source.name for item in draft.items})),
        date.today().isoformat(),
        tuple(sorted({item.key[0] for item in draft.items})),
        min(years),
        max(years),
        tuple(dict.fromkeys(draft.starts)),
        tuple(dict.fromkeys(draft.partial)),
        archive,
    )


def _free_name(draft: Draft[Any], others: Sequence[Holding]) -> str:
    """A download is called by its kind, and the user's tables by their source."""
    if draft.origin == draft.kind:
        return draft.origin
    source = re.sub(r"(\.[a-z]\w{1,3})+$", "", draft.items[0].source.name.casefold())
    stem = "-".join(re.findall(r"[^\W_]+", source))[:_LONGEST_NAME].rstrip("-") or "table"
    taken = {*HoldingKind, *(each.name for each in others)}
    names = (f"{stem}-{number}" for number in count(2))
    return next(name for name in names if name not in taken) if stem in taken else stem


def _clear_away(unwanted: Collection[str]) -> None:
    """Delete these archives unless the index names them, and what a killed import left behind."""
    with suppress(OSError, InputError):
        listed = {each.archive for each in read_library().holdings}
        for path in library_folder().iterdir():
            is_ours = path.name.startswith("~") or ARCHIVE_NAME.fullmatch(path.name)
            # A young stranger may be another window's import, still on its way.
            is_old = time.time() - path.stat().st_mtime > _ABANDONED_AFTER_SECONDS
            if is_ours and path.name not in listed and (is_old or path.name in unwanted):
                path.unlink()
