"""What the user told the import preview about a file, remembered with that file."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.files import reading, replacing
from galp_desktop.importers.literacy.catalogue import Catalogue
from galp_desktop.locations import user_folder
from galp_desktop.models.literacy.table import LiteracyTable
from galp_desktop.tables.corrections import Choice, Corrections, Role, SheetRoles, Use
from galp_desktop.tables.formats.grid import Book
from galp_desktop.tables.formats.source import Progress, no_progress, part_of
from galp_desktop.tables.numbers import NoNumber, parse_number
from galp_desktop.tables.questions import QuestionError
from galp_desktop.tables.records import open_table

VERSION = 1

StoredChoice = dict[str, Any]
"""A choice as JSON, with what the file looked like when it was made."""


class RememberedFile:
    """A file, opened once, with what the import preview remembers about it."""

    def __init__(
        self, path: Path, progress: Progress = no_progress, book: Book | None = None
    ) -> None:
        book = book or open_table(path, part_of(progress, 0, 0.4))
        self.stored = remembered_choice(path)
        self.known, self.notices = (
            restore_choice(self.stored, book) if self.stored else (Choice(), [])
        )
        self.catalogue = Catalogue(book, self.known.corrections, part_of(progress, 0.4, 0.6))

    def read(self, asked: Choice) -> LiteracyTable:
        known = self.known
        if not (known.corrections or known.literate or self.notices):
            try:
                return self.catalogue.read(asked)
            except QuestionError:
                if self.stored is None:
                    raise
        choice = Choice(
            asked.country or known.country,
            asked.year or known.year,
            asked.select or known.select,
            asked.literate or known.literate,
            replace(known.corrections, area=None) if asked.select else known.corrections,
        )
        table = self.catalogue.read(choice)
        notices = self.notices or [Notice(Message("import_choices.used"))]
        return replace(table, notices=(*notices, *table.notices))


def read_as_remembered(
    path: Path,
    *,
    country: str | None = None,
    year: int | None = None,
    select: Sequence[str] = (),
    literate: Sequence[str] = (),
) -> LiteracyTable:
    """Read a table with its remembered corrections. What the caller gives comes first.

    A remembered pick alone, such as one state, serves only where the file would raise a question,
    so that a script's result does not depend on what was last looked at in the window.
    """
    return RememberedFile(path).read(Choice(country, year, tuple(select), tuple(literate)))


def read_with_choice(
    path: Path, stored: StoredChoice | None, progress: Progress = no_progress
) -> LiteracyTable:
    """Read the very table that the import preview gave along with `stored`."""
    if stored is None:
        return RememberedFile(path, progress).read(Choice())
    book = open_table(path, part_of(progress, 0, 0.4))
    choice, notices = restore_choice(stored, book)
    table = Catalogue(book, choice.corrections, part_of(progress, 0.4, 0.6)).read(choice)
    return replace(table, notices=(*notices, *table.notices))


def store_choice(choice: Choice, book: Book) -> StoredChoice:
    sheets = {
        name: {"rows": _to_fields(roles.rows), "columns": _to_fields(roles.columns)}
        for name, roles in choice.corrections.sheets.items()
        if roles
    }
    return {
        "version": VERSION,
        "sha256": book.sha256,
        "layout": _layout(book, sheets),
        "country": choice.country,
        "year": choice.year,
        "select": list(choice.select),
        "literate": list(choice.literate),
        "area": choice.corrections.area,
        "sheets": sheets,
    }


def restore_choice(stored: StoredChoice, book: Book) -> tuple[Choice, list[Notice]]:
    """The choice, less any roles of rows and columns that may have moved since."""
    try:
        choice = _choice_from(stored)
        is_same_file = stored["sha256"] == book.sha256
        has_moved = not is_same_file and stored["layout"] != _layout(book, stored["sheets"])
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise _unusable(Place(book.name)) from error
    if has_moved:
        said = Message("import_choices.layout_changed")
        choice = replace(choice, corrections=Corrections(area=choice.corrections.area))
        return choice, [Notice(said, warning=True)]
    if not is_same_file and (choice.corrections or choice.country or choice.year):
        said = Message("import_choices.file_changed")
        return choice, [Notice(said, warning=True)]
    return choice, []


def remembered_choice(path: Path) -> StoredChoice | None:
    store = _store_of(path)
    if not store.exists():
        return None
    with reading(store):
        content = store.read_bytes()
    try:
        stored: StoredChoice = json.loads(content)
        _choice_from(stored)
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise _unusable(Place(str(store))) from error
    return stored


def remember_choice(path: Path, stored: StoredChoice) -> None:
    with replacing(_store_of(path), make_folder=True) as draft:
        draft.write_text(json.dumps({**stored, "file": str(path)}, indent=1), encoding="utf-8")


def save_pasted(text: str) -> Path:
    """Keep a pasted table as a file, so that results can name it and it can be read again."""
    content = text.encode("utf-8-sig", "replace")
    # Letters only: digits in a file's name could be taken for its year.
    letters = "".join(chr(ord("a") + byte % 26) for byte in hashlib.sha256(content).digest()[:10])
    path = user_folder() / "pasted" / f"pasted-{letters}.txt"
    with replacing(path, make_folder=True) as draft:
        draft.write_bytes(content)
    return path


def _store_of(path: Path) -> Path:
    where = str(path.resolve()).encode("utf-8", "replace")
    return user_folder() / "import_choices" / f"{hashlib.sha256(where).hexdigest()[:24]}.json"


def _unusable(place: Place) -> InputError:
    why = Message("import_choices.damaged")
    return InputError(why.at(place))


def _layout(book: Book, sheets: Mapping[str, object]) -> str:
    """A digest of where the labels are on these sheets. Correcting a figure leaves it as it is."""
    labels = [
        (grid.name, len(grid.rows), grid.width, r, c, str(cell))
        for grid in book.grids
        if grid.name in sheets
        for r, row in enumerate(grid.rows)
        for c, cell in enumerate(row)
        if parse_number(cell) is NoNumber.TEXT
    ]
    return hashlib.sha256(json.dumps(labels).encode()).hexdigest()


def _to_fields(roles: Mapping[int, Role]) -> dict[str, dict[str, str]]:
    return {
        str(line): {name: str(value) for name, value in vars(role).items() if value}
        for line, role in roles.items()
    }


def _roles_from(fields: Mapping[str, Mapping[str, str]]) -> dict[int, Role]:
    return {
        int(line): Role(
            Use(role["use"]) if "use" in role else None,
            Sex(role["sex"]) if "sex" in role else None,
            AgeGroup.parse(role["ages"]) if "ages" in role else None,
        )
        for line, role in fields.items()
    }


def _choice_from(stored: StoredChoice) -> Choice:
    if stored["version"] != VERSION:
        raise ValueError(stored["version"])
    sheets = {
        name: SheetRoles(_roles_from(roles["rows"]), _roles_from(roles["columns"]))
        for name, roles in stored["sheets"].items()
    }
    return Choice(
        str(stored["country"]) if stored["country"] else None,
        int(stored["year"]) if stored["year"] else None,
        tuple(map(str, stored["select"])),
        tuple(map(str, stored["literate"])),
        Corrections(sheets, None if stored["area"] is None else str(stored["area"])),
    )
