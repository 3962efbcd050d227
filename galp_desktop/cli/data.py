"""`galp data`: import, list and remove what the library holds."""

import argparse
from pathlib import Path

from galp_desktop.cli import options
from galp_desktop.cli.output import print_notices, print_table
from galp_desktop.i18n.language import format_number, tr
from galp_desktop.storage.library import listing
from galp_desktop.storage.library.changes import Imported
from galp_desktop.storage.library.index import UIS_PAGE, read_library
from galp_desktop.storage.library.store import remove_holding

_MOST_REVISIONS = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    adding = actions.add_parser("import", help="keep downloads or your own tables")
    adding.add_argument(
        "files",
        nargs="+",
        type=Path,
        metavar="FILE",
        help="a download from UIS or the Wittgenstein Centre, a table, or a folder",
    )
    options.add_table_options(adding)
    actions.add_parser("list", help="show what the library holds")
    removing = actions.add_parser("remove", help="delete an entry")
    removing.add_argument("name", help="as `list` shows it")


def run(arguments: argparse.Namespace) -> int:
    if arguments.action == "import":
        from galp_desktop.api.library_import import import_files
        from galp_desktop.api.places import Picking

        picking = Picking(
            arguments.country, arguments.jump_off, arguments.select, arguments.literate
        )
        stored, notices = import_files(arguments.files, picking)
        print_notices(notices)
        for each in stored:
            _print_import(each)
    elif arguments.action == "remove":
        print(tr("Removed from the library: {name}", name=remove_holding(arguments.name).name))
    _print_library()
    return 0


def _print_import(imported: Imported) -> None:
    print(imported.summary)
    if changes := imported.changes:
        for notice in changes.notices():
            print(notice)
        if rows := listing.revision_rows(changes, _MOST_REVISIONS):
            print("\n" + tr("The largest revisions"))
            shown = ([_text(cell) for cell in row] for row in rows)
            print_table([listing.change_headings(), *shown], text_columns=3)
    print()


def _text(cell: listing.Cell) -> str:
    return format_number(cell, ".2f") if isinstance(cell, float) else cell or ""


def _print_library() -> None:
    if rows := [listing.cells(each) for each in read_library().holdings]:
        print_table([listing.headings(), *rows], text_columns=len(rows[0]))
    else:
        print(tr("The library is empty. UIS's SDG.zip is at {page}", page=UIS_PAGE))
