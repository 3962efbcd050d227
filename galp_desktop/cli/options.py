"""Options that mean the same in every command."""

import argparse
from pathlib import Path

from galp_desktop.core.population import ReferenceDate
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR


def add_table_options(parser: argparse.ArgumentParser, year_flag: str = "--year") -> None:
    """Which table of a file to read. The year is stored as `jump_off` under either flag."""
    parser.add_argument("--country", help="name, ISO3 or M49 code, if the file does not say")
    parser.add_argument(
        year_flag, dest="jump_off", type=int, metavar="YEAR", help="the jump-off year, likewise"
    )
    parser.add_argument(
        "--select",
        action="append",
        default=[],
        metavar="TEXT",
        help="pick a sheet, area or residence; repeatable",
    )
    parser.add_argument(
        "--literate",
        action="append",
        default=[],
        metavar="TEXT",
        help="a level that counts as literate, where the table has several; repeatable",
    )


def add_population_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--population",
        action="append",
        default=[],
        type=Path,
        metavar="FILE",
        help="use this population for this run; repeatable",
    )
    parser.add_argument(
        "--reference-date",
        choices=[date.value for date in ReferenceDate],
        help="population on 1 July or 1 January (default: the stored setting, at first july)",
    )


def add_graduation_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--graduation",
        choices=[method.value for method in Graduation],
        help="default: linear, or smooth where groups are wider than five years",
    )


def add_last_year_option(parser: argparse.ArgumentParser) -> None:
    """`to` is None unless given, so that a project's own last year can apply."""
    parser.add_argument(
        "--to", type=int, metavar="YEAR", help=f"the last year (default {DEFAULT_LAST_YEAR})"
    )


def add_format_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--format",
        choices=["table", "csv"],
        default="table",
        help="what standard output gets (default: a short table)",
    )
