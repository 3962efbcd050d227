"""The user's imported populations, the choice among them, and the reference date.

Only what the index names is in the store. An import writes its archive first and the index last,
so one that is cancelled or killed changes nothing. The Windows bundle may bring a store of its own,
with one import, which is read where it lies and never changed.
"""

import json
import os
import re
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import date
from functools import lru_cache
from itertools import count
from pathlib import Path

from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.population import Population, ReferenceDate
from galp_desktop.files import reading, replacing
from galp_desktop.importers.population.archive import Archive, check_version, write_archive
from galp_desktop.locations import RESOURCES, user_folder

BUILT_IN = "built-in"
BUNDLED = "bundled"
BUNDLED_STORE = RESOURCES / "populations"
VERSION = 1
_DEFAULT = ""  # the bundled import if this copy of the app has one, or else the built-in table
_INDEX = "index.json"
_ARCHIVE_NAME = re.compile(r"[0-9a-f]{16}\.zip")
_ABANDONED_AFTER_SECONDS = 24 * 3600


@dataclass(frozen=True)
class Import:
    name: str
    """What the user types to choose or remove it."""
    source: str
    revision: str
    """The year of the UN's revision, or empty."""
    reference_date: ReferenceDate
    countries: Sequence[str]
    first_year: int
    last_year: int
    files: Sequence[str]
    imported: str
    archive: str

    def population(self, iso3: str) -> Population | None:
        folder = BUNDLED_STORE if self.name == BUNDLED else _folder()
        return _opened(folder / self.archive).population(iso3)


@dataclass(frozen=True)
class Store:
    imports: tuple[Import, ...] = ()
    chosen: str = _DEFAULT
    reference_date: ReferenceDate = ReferenceDate.JULY

    @property
    def in_use(self) -> Import | None:
        """None stands for the built-in table."""
        name = self.chosen or BUNDLED
        return next((each for each in self.imports if each.name == name), None)

    def find(self, name: str) -> Import:
        for each in self.imports:
            if each.name == name.casefold():
                return each
        known = ", ".join([BUILT_IN, *(each.name for each in self.imports)])
        raise InputError(Message("populations.unknown", name=name, known=known))


def read_store() -> Store:
    own = _read_index(_folder() / _INDEX)
    bundled = (replace(each, name=BUNDLED) for each in _read_index(BUNDLED_STORE / _INDEX).imports)
    return replace(own, imports=(*bundled, *own.imports))


def _read_index(path: Path) -> Store:
    if not path.exists():
        return Store()
    with reading(path):
        content = path.read_bytes()
    try:
        index = json.loads(content)
        check_version(index["version"], VERSION, path)
        imports = tuple(
            Import(**{**each, "reference_date": ReferenceDate(each["reference_date"])})
            for each in index["imports"]
        )
        if not all(_ARCHIVE_NAME.fullmatch(each.archive) for each in imports):
            raise ValueError("an archive outside the store")
        return Store(imports, index["chosen"], ReferenceDate(index["reference_date"]))
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(Message("populations.damaged", file=path)) from error


def add_import(
    populations: Sequence[Population], revision: str, progress: Callable[[float], None]
) -> Import:
    """Store and choose an import. It takes the place of an earlier one of the same files."""

    def counted() -> Iterator[Population]:
        for done, population in enumerate(populations, start=1):
            yield population
            progress(done / len(populations))

    first = populations[0]
    archive = _folder() / f"{os.urandom(8).hex()}.zip"
    try:
        with replacing(archive, make_folder=True) as draft:
            write_archive(draft, counted())
        store = read_store()
        added = Import(
            "",
            first.source,
            revision,
            first.reference_date,
            [each.country for each in populations],
            min(each.years[0] for each in populations),
            max(each.years[-1] for each in populations),
            [file.name for file in first.files],
            date.today().isoformat(),
            archive.name,
        )
        others = tuple(each for each in store.imports if not _is_repeated(each, added, first))
        added = replace(added, name=_free_name(first.source, others))
        _write(replace(store, imports=(*others, added), chosen=added.name), store)
    except BaseException:
        _delete_unless_listed(archive)
        raise
    return added


def choose_population(name: str) -> None:
    store = read_store()
    chosen = BUILT_IN if name.casefold() == BUILT_IN else store.find(name).name
    _write(replace(store, chosen=_DEFAULT if chosen == BUNDLED else chosen), store)


def remove_import(name: str) -> None:
    """Forget an import. If it was in use, the bundled one or the built-in table takes over."""
    if name.casefold() == BUILT_IN:
        raise InputError(Message("populations.built_in_stays"))
    store = read_store()
    gone = store.find(name)
    if gone.name == BUNDLED:
        raise InputError(Message("populations.bundled_stays"))
    kept = tuple(each for each in store.imports if each is not gone)
    chosen = _DEFAULT if store.in_use is gone else store.chosen
    _write(replace(store, imports=kept, chosen=chosen), store)


def set_reference_date(reference_date: ReferenceDate) -> None:
    store = read_store()
    _write(replace(store, reference_date=reference_date), store)


def restore_choices(earlier: Store) -> None:
    """Go back to the date of `earlier`, and to its population unless that was removed since."""
    store = read_store()
    is_there = earlier.in_use is None or earlier.in_use in store.imports
    chosen = earlier.chosen if is_there else store.chosen
    _write(replace(store, chosen=chosen, reference_date=earlier.reference_date), store)


def _folder() -> Path:
    return user_folder() / "populations"


@lru_cache(maxsize=1)  # an archive never changes once it has its name
def _opened(path: Path) -> Archive:
    return Archive(path)


def _is_repeated(old: Import, new: Import, sample: Population) -> bool:
    if (old.source, old.countries, sorted(old.files)) != (
        new.source,
        new.countries,
        sorted(new.files),
    ):
        return False
    try:
        stored = old.population(sample.country)
    except InputError:
        return True  # damaged, and now replaced
    return stored is not None and set(stored.files) == set(sample.files)


def _free_name(source: str, others: Sequence[Import]) -> str:
    words = re.findall(r"[^\W_]+", re.sub(r"(\.\w{2,4})+\b", "", source.casefold()))
    stem = "-".join(words)[:40].rstrip("-") or "import"
    taken = {BUILT_IN, BUNDLED, *(each.name for each in others)}
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name not in taken)


def _write(store: Store, before: Store) -> None:
    own = replace(store, imports=tuple(each for each in store.imports if each.name != BUNDLED))
    with replacing(_folder() / _INDEX, make_folder=True) as draft:
        draft.write_text(json.dumps({"version": VERSION, **asdict(own)}), encoding="utf-8")
    dropped = {each.archive for each in before.imports}
    kept = {_INDEX, *(each.archive for each in store.imports)}
    for path in _folder().iterdir():
        # A young stranger may be another window's import, still on its way.
        with suppress(OSError):
            is_ours = path.name.startswith("~") or _ARCHIVE_NAME.fullmatch(path.name)
            abandoned = is_ours and time.time() - path.stat().st_mtime > _ABANDONED_AFTER_SECONDS
            if path.name not in kept and (path.name in dropped or abandoned):
                path.unlink()


def _delete_unless_listed(archive: Path) -> None:
    with suppress(OSError, InputError):
        if all(each.archive != archive.name for each in read_store().imports):
            archive.unlink()
