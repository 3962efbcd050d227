"""`galp population`: import, list, choose and remove populations, and set the reference date."""

import argparse
from pathlib import Path

from galp_desktop.cli.output import print_notices, print_table
from galp_desktop.core.countries import find_country
from galp_desktop.core.population import ReferenceDate
from galp_desktop.i18n.language import tr
from galp_desktop.storage.population import store
from galp_desktop.storage.population.listing import headings, listing
from galp_desktop.storage.population.sources import import_population

_DATES = [date.value for date in ReferenceDate]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True)
    adding = actions.add_parser("import", help="store UN or national files, and use them")
    adding.add_argument("files", nargs="+", type=Path, metavar="FILE", help="read as one whole")
    adding.add_argument("--country", help="keep this one alone, or name it if the file does not")
    adding.add_argument("--source", metavar="TEXT", help="what results call this population")
    adding.add_argument(
        "--dated", choices=_DATES, help="the day of the figures, if the file does not say"
    )
    adding.add_argument(
        "--thousands",
        action=argparse.BooleanOptionalAction,
        help="whether the figures are in thousands, if the file does not say",
    )
    actions.add_parser("list", help="show the stored populations")
    for action, summary in (("use", "choose a population"), ("remove", "delete an import")):
        actions.add_parser(action, help=summary).add_argument("name", help="as `list` shows it")
    dating = actions.add_parser("date", help="give results for 1 July or 1 January")
    dating.add_argument("day", choices=_DATES)


def run(arguments: argparse.Namespace) -> int:
    if arguments.action == "import":
        _, notices = import_population(
            arguments.files,
            country=find_country(arguments.country).iso3 if arguments.country else None,
            source=arguments.source,
            dated=ReferenceDate(arguments.dated) if arguments.dated else None,
            thousands=arguments.thousands,
        )
        print_notices(notices)
    elif arguments.action == "use":
        store.choose_population(arguments.name)
    elif arguments.action == "remove":
        store.remove_import(arguments.name)
    elif arguments.action == "date":
        store.set_reference_date(ReferenceDate(arguments.day))
    _print_store()
    return 0


def _print_store() -> None:
    stored = store.read_store()
    rows = [("*" if entry.in_use else "", *entry.cells) for entry in listing(stored)]
    print_table([("", *headings()), *rows], text_columns=len(rows[0]))
    print(tr("* In use. Results are for {date}.", date=stored.reference_date.label))
