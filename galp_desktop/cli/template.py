"""Write an empty standard table to fill in."""

import argparse
from collections.abc import Callable
from pathlib import Path

from galp_desktop.core.messages import Message, OutputError
from galp_desktop.core.places import Place
from galp_desktop.i18n.language import tr


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("out", type=Path, metavar="OUT.xlsx", help="the workbook to write")


def run(arguments: argparse.Namespace) -> int:
    from galp_desktop.reports.literacy.template import write_template

    return save_template(arguments.out, write_template)


def save_template(path: Path, write: Callable[[Path], None]) -> int:
    if path.suffix.lower() != ".xlsx":
        raise OutputError(Message("command.template_ending").at(Place(str(path))))
    if path.is_file() and path.stat().st_size:
        # It may be a template that someone has filled in.
        raise OutputError(Message("command.file_exists").at(Place(str(path))))
    write(path)
    print(tr("Written: {file}", file=path))
    return 0
