"""What a report calls its data: the census or survey, and never the file.

A table is called a census only where its file, the user or our list of samples says so.
"""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from galp_desktop.core.messages import InputError, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.files import checksum
from galp_desktop.i18n.language import tr
from galp_desktop.locations import SAMPLES

LONGEST_TITLE = 160
_LARGEST_TITLED = 5_000_000  # bytes; larger files are downloads, and slow to open again
_TITLE_ROWS = 8
_SOURCE_NOTE = re.compile(r"(?i)\W*(?:source|fuente|fonte|kaynak|(?:ال)?مصدر)s?\s*:[\s,]*(.+)")
_UIS_DOWNLOAD = re.compile(r"(?i)(SDG|OPRI)(_DATA_NATIONAL|\.zip)|indicator-data-export")
_SYNTHETIC = re.compile(r"(?i)synthetic|synthétique|sintétic")


def name_of_data(
    source: SourceFile, year: int, notices: Iterable[Notice] = (), files: Sequence[Path] = ()
) -> str:
    """To stand after "Data:". `notices` are the table's, and `files` may hold its file."""
    kinds = {each.message.kind for each in notices}
    if "typed_rates.typed" in kinds:
        return source.name
    if "survey.recipe" in kinds:
        return tr("the survey of {year}", year=year)
    if is_from_wittgenstein(kinds, source.name):
        return tr("the Wittgenstein Centre's figures for {year}", year=year)
    if is_from_uis(kinds, source.name):
        return tr("UIS's rates for {year}", year=year)
    if sample := _name_of_sample(source):
        return sample
    titles = (_name_in_file(path, source) for path in files if path.name == source.name)
    if found := next(filter(None, titles), None):
        text, is_source_note = found
        return text if is_source_note else tr('"{title}", {year}', title=text, year=year)
    return tr("the table of {year}", year=year)


def is_from_uis(kinds: Iterable[str], name: str) -> bool:
    """By the kinds of a table's notices, or by the name of its download."""
    return any(kind.startswith("uis.") for kind in kinds) or bool(_UIS_DOWNLOAD.match(name))


def is_from_wittgenstein(kinds: Iterable[str], *names: str) -> bool:
    """By the kinds of a table's notices, or by the names of its downloads."""
    is_told = not {"library.reconstructed", "library.projected_year"}.isdisjoint(kinds)
    return is_told or any(re.search(r"(?i)wittgenstein|wcde|wicdf|wic\d{4}", n) for n in names)


def marked_if_synthetic(title: str, notices: Iterable[Notice], *names: str) -> str:
    """Invented figures must not pass for real ones, even where only the title is read."""
    is_told = any(each.message.kind == "survey.synthetic" for each in notices)
    if is_told or any(map(_SYNTHETIC.search, names)):
        return tr("{title} (synthetic data)", title=title)
    return title


def _name_of_sample(source: SourceFile) -> str:
    india_2011 = tr("Census of India {year}", year=2011)
    names = {
        SAMPLES / "india_2001.xlsx": tr("Census of India {year}", year=2001),
        SAMPLES / "india_2011.xlsx": india_2011,
        SAMPLES / "education" / "india_2011_education.csv": india_2011,
        SAMPLES / "rwanda_2022.xlsx": tr("Census of Rwanda {year}", year=2022),
        SAMPLES / "guatemala_2002.xlsx": tr("Census of Guatemala {year}", year=2002),
        SAMPLES / "honduras_2001.xlsx": tr("Census of Honduras {year}", year=2001),
        SAMPLES / "honduras_2013.xlsx": tr("Census of Honduras {year}", year=2013),
    }
    for path, name in names.items():
        with suppress(InputError):
            if path.name == source.name and checksum(path) == source.sha256:
                return name
    return ""


@lru_cache(maxsize=16)
def _name_in_file(path: Path, source: SourceFile) -> tuple[str, bool] | None:
    """The note on the source, or else the title; and whether it is the note.

    None where the file has changed, or where several tables leave doubt which is meant.
    """
    from galp_desktop.tables.formats.grid import cell_text
    from galp_desktop.tables.records import open_table
    from galp_desktop.tables.vocabulary.titles import is_caption, is_note, notes_of, stated_facts

    try:
        if path.stat().st_size > _LARGEST_TITLED or checksum(path) != source.sha256:
            return None
        grids = open_table(path).grids
    except (OSError, InputError):
        return None
    sheets = {source.sheet, *source.sheet.split(", ")}
    used = [grid for grid in grids if grid.name in sheets]
    notes = {found[1] for g in used for note in notes_of(g) if (found := _SOURCE_NOTE.match(note))}
    if len(notes) == 1:
        return _shortened(notes.pop()), True
    if len(used) != 1 or sum(is_caption(row[0]) for row in used[0].rows if row) > 1:
        return None
    for row in used[0].rows[:_TITLE_ROWS]:
        filled = [cell for cell in row if cell_text(cell)]
        texts = set(map(cell_text, filled))  # merged cells repeat their text
        if len(texts) == 1 and not is_note(filled) and stated_facts(filled) is None:
            if len((text := texts.pop()).split()) > 2:
                return _shortened(text), False
        elif len(texts) > 2:  # the header
            break
    return None


def _shortened(text: str) -> str:
    from textwrap import shorten

    return shorten(text, LONGEST_TITLE, placeholder="…").rstrip(". ")
