"""What the library holds. The index is all that the window reads at its start.

The Windows bundle may bring a library of its own, which is read where it lies and never changed.
"""

import json
import re
from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from galp_desktop.core.messages import InputError, Labelled, Message, joined
from galp_desktop.core.places import TableKey
from galp_desktop.files import reading, replacing
from galp_desktop.locations import RESOURCES, user_folder
from galp_desktop.storage.project.values import typed

BUNDLED_LIBRARY = RESOURCES / "library"
UIS_PAGE = "https://databrowser.uis.unesco.org/resources/bulk"
WITTGENSTEIN_PAGE = "https://dataexplorer.wittgensteincentre.org/wcde-v3/"
VERSION = 1
INDEX = "index.json"
ARCHIVE_NAME = re.compile(r"[0-9a-f]{16}\.zip")


class HoldingKind(Labelled):
    UIS = "uis"
    MEASURES = "measures"
    LITERACY = "literacy"
    WITTGENSTEIN = "wittgenstein"
    EDUCATION = "education"


OF_LITERACY = (HoldingKind.UIS, HoldingKind.MEASURES, HoldingKind.LITERACY)
OF_EDUCATION = (HoldingKind.WITTGENSTEIN, HoldingKind.EDUCATION)


@dataclass(frozen=True)
class Holding:
    """A download, a file of the user's, or the tables typed or tabulated from one source."""

    name: str
    """What the user types to remove it."""
    kind: HoldingKind
    origin: str
    """A later import of the same kind and origin takes its place."""
    sources: tuple[str, ...]
    imported: str
    countries: tuple[str, ...]
    first_year: int
    last_year: int
    starts: tuple[TableKey, ...]
    """The tables that the list of countries offers."""
    partial: tuple[TableKey, ...]
    """Observations of only some ages, which it offers only where a place has nothing else."""
    archive: str
    is_bundled: bool = False

    @property
    def is_download(self) -> bool:
        return self.kind in (HoldingKind.UIS, HoldingKind.WITTGENSTEIN)

    @property
    def path(self) -> Path:
        return (BUNDLED_LIBRARY if self.is_bundled else library_folder()) / self.archive


@dataclass(frozen=True)
class Library:
    holdings: tuple[Holding, ...] = ()
    """From the oldest import to the newest."""

    def of(self, *kinds: HoldingKind) -> list[Holding]:
        return [each for each in self.holdings if each.kind in kinds]

    def with_origin(self, kind: HoldingKind, origin: str) -> Holding | None:
        return next((each for each in self.of(kind) if each.origin == origin), None)

    def find(self, name: str) -> Holding:
        """By its name, or else by that of its file."""
        wanted = name.casefold()
        found = [each for each in self.holdings if each.name == wanted] or [
            each for each in self.holdings if wanted in map(str.casefold, each.sources)
        ]
        if len(found) != 1:
            known = joined(each.name for each in self.holdings) if self.holdings else "-"
            raise InputError(Message("library.unknown", name=name, known=known))
        return found[0]

    def ready(self, kinds: Collection[HoldingKind], listed: Iterable[TableKey]) -> set[TableKey]:
        """What one click opens, beside the `listed` tables."""
        holdings = self.of(*kinds)
        starts = {key for each in holdings for key in each.starts}
        with_table = {key[:2] for key in (*starts, *listed)}
        partial = sorted(key for each in holdings for key in each.partial)
        latest = {key[:2]: key for key in partial if key[:2] not in with_table}
        return starts | set(latest.values())


def library_folder() -> Path:
    return user_folder() / "library"


def read_library() -> Library:
    """The user's own import of a download takes the place of the bundle's."""
    own = _read_index(library_folder() / INDEX, is_bundled=False)
    taken = {(each.kind, each.origin) for each in own}
    bundled = _read_index(BUNDLED_LIBRARY / INDEX, is_bundled=True)
    return Library((*(each for each in bundled if (each.kind, each.origin) not in taken), *own))


def write_index(holdings: Iterable[Holding]) -> None:
    own = [asdict(each) for each in holdings if not each.is_bundled]
    with replacing(library_folder() / INDEX, make_folder=True) as draft:
        draft.write_text(json.dumps({"version": VERSION, "holdings": own}), encoding="utf-8")


def _read_index(path: Path, is_bundled: bool) -> list[Holding]:
    if not path.exists():
        return []
    with reading(path):
        content = path.read_bytes()
    try:
        index = json.loads(content)
        if typed(index["version"], int) > VERSION:
            raise InputError(Message("library.newer", file=path))
        return [_holding(fields, is_bundled) for fields in typed(index["holdings"], list)]
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(Message("library.damaged_index", file=path)) from error


def _holding(fields: dict[str, Any], is_bundled: bool) -> Holding:
    if not ARCHIVE_NAME.fullmatch(fields["archive"]):
        raise ValueError("an archive outside the library")
    return Holding(
        typed(fields["name"], str),
        HoldingKind(fields["kind"]),
        typed(fields["origin"], str),
        tuple(map(str, fields["sources"])),
        typed(fields["imported"], str),
        tuple(map(str, fields["countries"])),
        typed(fields["first_year"], int),
        typed(fields["last_year"], int),
        _keys(fields["starts"]),
        _keys(fields["partial"]),
        fields["archive"],
        is_bundled,
    )


def _keys(listed: list[Any]) -> tuple[TableKey, ...]:
    return tuple((str(country), str(area), int(year)) for country, area, year in listed)
