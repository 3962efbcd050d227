"""Write an empty standard table to fill in."""

import argparse
from pathlib import Path

from galp_desktop.core.messages import OutputError
from galp_desktop.core.places import Place
from galp_desktop.i18n.language import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("out", type=Path, metavar="OUT.xlsx", help="the workbook to write")


def run(arguments: argparse.Namespace) -> int:
    from galp_desktop.reports.literacy.template import write_template

    path: Path = arguments.out
    if path.suffix.lower() != ".xlsx":
        raise OutputError(Place(str(path)).says(tr("The template's name must end in .xlsx.")))
    if path.is_file() and path.stat().st_size:
        # It may be a template that someone has filled in.
        raise OutputError(Place(str(path)).says(tr("This file exists. Choose another name.")))
    write_template(path)
    print(tr("Written: {file}", file=path))
    return 0
