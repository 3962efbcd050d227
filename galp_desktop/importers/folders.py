"""Which of the files in a folder may hold observations."""

import re
import zipfile
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.files import reading
from galp_desktop.importers.uis.files import has_columns, is_uis_file, is_xlsx, read_rows
from galp_desktop.importers.uis.records import read_uis
from galp_desktop.tables.formats.grid_files import TABLE_SUFFIXES, format_of
from galp_desktop.tables.formats.markup import read_web_page
from galp_desktop.version import PRODUCT

_PACKED_SUFFIXES = (".zip", ".gz")
_UIS_COMPANION = re.compile(
    r"(SDG|OPRI)_(COUNTRY|LABEL|METADATA|REGION|DATA_REGIONAL|README.*)|indicators|footnotes",
    re.IGNORECASE,
)
_RESULT_COLUMNS = {name: (name,) for name in ("scenario", "agegroup", "literacyrate")}
_REGIONAL_COLUMNS = {name: (name,) for name in ("indicatorid", "regionid")}
_LEVEL_COLUMNS = {name: (name,) for name in ("agegroup", "level")}
_MOST_NAMED = 8
_START_BYTES = 5_000


def list_files(
    inputs: Sequence[Path], exclude: Iterable[Path] = ()
) -> tuple[list[Path], list[Notice]]:
    """The named files, and the tables in the named folders and below, each once.

    `exclude` is for a run's other files, such as its output, which may lie in the same folder.
    """
    taken = {path.resolve() for path in exclude}
    files, skipped = [], []
    for path in files_in(inputs):
        if path.resolve() not in taken:
            taken.add(path.resolve())
            if path in inputs or (_may_hold_observations(path) and not _is_by_level(path)):
                files.append(path)
            else:
                skipped.append(path.name)
    if not skipped:
        return files, []
    text = Message(
        "folders.skipped",
        count=len(skipped),
        names=", ".join(skipped[:_MOST_NAMED] + ["…"] * (len(skipped) > _MOST_NAMED)),
    )
    return files, [Notice(text)]


def files_in(inputs: Sequence[Path]) -> list[Path]:
    """The named files, and every file in the named folders and below, without opening any."""
    return [path for given in inputs for path in (_below(given) if given.is_dir() else [given])]


def holds_results(path: Path) -> bool:
    """Whether this product wrote the file. Its projections would pass for later censuses."""
    if not is_xlsx(path):
        return has_columns(path, _RESULT_COLUMNS)
    with reading(path), suppress(KeyError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        is_ours = PRODUCT.encode() in archive.read("docProps/core.xml")
        return is_ours and b'name="Results"' in archive.read("xl/workbook.xml")
    return False


def is_replaceable(path: Path) -> bool:
    """Whether an output's name is free of observations, which a run must not save over."""
    with suppress(InputError):
        if not path.is_file() or not path.stat().st_size or not _may_hold_observations(path):
            return True
        return is_uis_file(path) and all(record.modelled for record in read_uis(path))
    return False


def _below(folder: Path) -> list[Path]:
    """Without hidden files, Excel's lock files (~$) and unfinished drafts."""
    with reading(folder):
        entries = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~")))
    files = [path for path in entries if path.is_file()]
    for path in entries:
        if path.is_dir() and not path.is_symlink():
            files += _below(path)
    return files


def _may_hold_observations(path: Path) -> bool:
    suffix = path.suffix.lower()
    if _UIS_COMPANION.fullmatch(path.stem) or suffix not in TABLE_SUFFIXES + _PACKED_SUFFIXES:
        return False
    try:
        if suffix in _PACKED_SUFFIXES:
            return is_uis_file(path)
        if suffix == ".xml":  # most are documentation, and no table
            with reading(path), path.open("rb") as file:
                return format_of(file.read(_START_BYTES)) is not read_web_page
        return not holds_results(path) and not has_columns(path, _REGIONAL_COLUMNS)
    except InputError:
        return True  # reading it will list the reason


def _is_by_level(path: Path) -> bool:
    """Whether it is a tidy table for `galp education`. One of literacy has no secondary level."""
    with suppress(InputError):
        if has_columns(path, _LEVEL_COLUMNS):
            rows = read_rows(path, _LEVEL_COLUMNS, "SECONDARY")
            return any("secondary" in row.text("level").lower() for row in rows)
    return False
