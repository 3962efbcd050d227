"""Maps in files. Qt is imported only when one is drawn."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from galp_desktop.core.messages import InputError, Message, Notice, OutputError
from galp_desktop.files import replacing
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.maps import Map, figures_table

if TYPE_CHECKING:
    from galp_desktop.reports.kit.sheet import Sheet

MAP_SUFFIXES = (".png", ".svg", ".pdf", ".xlsx")
_FIGURES_WIDTH = 18  # characters, for the long headings


def add_maps(sheet: "Sheet", maps: Sequence[Map], notices: Iterable[Notice] = ()) -> None:
    """The figures of maps of the same places, with their pictures beside them.

    Where Qt cannot draw, as on a server without fonts, the workbook is still worth having.
    """
    sheet.warnings([*notices, *(notice for each in maps for notice in each.notices)])
    pictures = []
    try:
        from galp_desktop.reports.kit.map_pictures import map_png, picture_size

        for each in maps:
            description = f"{each.title}. {each.note}"
            pictures.append((map_png(each), picture_size(each).height(), description))
    except (ImportError, OutputError) as error:
        sheet.warnings([Notice(Message("maps.no_drawing", reason=error), warning=True)])
    row = len(sheet.rows) + 1  # below the header, which is repeated on every page
    sheet.table(figures_table(maps))
    sheet.widths |= dict.fromkeys(range(1, len(maps) + 1), _FIGURES_WIDTH)
    for picture in pictures:
        row = sheet.picture(row, *picture)


def save_map(map_: Map, path: Path, notices: Sequence[Notice] = ()) -> None:
    """By the ending of `path`. A PDF and a workbook also hold the figures and their warnings."""
    ending = path.suffix.lower()
    if ending not in MAP_SUFFIXES:
        endings = " / ".join(MAP_SUFFIXES)
        raise InputError(Message("reports.other_ending", file=path, endings=endings))
    if ending == ".xlsx":
        from galp_desktop.reports.kit.book import Book

        book = Book(map_.title)
        add_maps(book.sheet(tr("Map")), [map_], notices)
        book.save(path)
    elif ending == ".pdf":
        from galp_desktop.reports.kit.pdf import Pdf

        pdf = Pdf(map_.title)
        pdf.map(map_)
        pdf.warnings(notices)
        pdf.table(figures_table([map_]))
        pdf.save(path)
    else:
        from galp_desktop.reports.kit.map_pictures import map_png, map_svg

        content = map_svg(map_) if ending == ".svg" else map_png(map_)
        with replacing(path) as draft:
            draft.write_bytes(content)
