"""`galp backtest`: measure projections against later observations."""

import argparse
import math
import re
import sys
from pathlib import Path

from galp_desktop.analysis.accuracy.backtest_scores import LONGEST, Selection
from galp_desktop.api.backtest import backtest
from galp_desktop.api.observations import Observations, gather
from galp_desktop.api.places import in_library
from galp_desktop.cli import options
from galp_desktop.cli.output import as_text, print_notices, print_table
from galp_desktop.cli.repeatable import add_repeatable
from galp_desktop.core.ages import Sex, Span
from galp_desktop.core.messages import InputError, Message
from galp_desktop.files import refuse_overwriting
from galp_desktop.importers.folders import is_replaceable
from galp_desktop.reports.literacy.backtest import BacktestReport

_REPEATABLE = {
    "--country": "only this country, by name or code",
    "--select": "only this sheet, area or residence",
    "--literate": "a level that counts as literate, where a table has several",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="*",
        type=Path,
        metavar="INPUT",
        help="files or folders (default: the library)",
    )
    for flag, text in _REPEATABLE.items():
        add_repeatable(parser, flag, text, metavar="TEXT")
    add_repeatable(
        parser, "--renamed", "two names of the same area", type=_renaming, metavar="OLD=NEW"
    )
    parser.add_argument(
        "--horizon",
        type=_span,
        default=(1, LONGEST),
        metavar="YEARS",
        help="only so many years ahead, such as 10 or 8-12",
    )
    parser.add_argument(
        "--below",
        type=float,
        default=math.inf,
        metavar="PERCENT",
        help="only where the adult rate started below this",
    )
    parser.add_argument(
        "--sex",
        choices=[sex.value for sex in Sex],
        help="default: males and females separately, where the tables allow",
    )
    parser.add_argument(
        "--each-place-once",
        action="store_true",
        help="give every place the same weight, however many observations it has",
    )
    parser.add_argument(
        "--own-weights",
        action="store_true",
        help="weight ages by the projection's population, not by the later table's counts",
    )
    options.add_population_options(parser)
    options.add_graduation_option(parser)
    options.add_format_option(parser)
    parser.add_argument("--out", type=Path, metavar="FILE", help="a .xlsx, .csv or .pdf file")


def run(arguments: argparse.Namespace) -> int:
    refuse_overwriting(arguments.out, [*arguments.inputs, *arguments.population])
    result = backtest(
        _observations(arguments),
        renamed=dict(arguments.renamed),
        population=arguments.population,
        reference_date=arguments.reference_date,
        graduation=arguments.graduation,
        own_weights=arguments.own_weights,
    )
    refuse_overwriting(arguments.out, result.inputs)
    print_notices(result.notices)
    sex = arguments.sex and Sex(arguments.sex)
    selection = Selection(arguments.horizon, arguments.below, sex, arguments.each_place_once)
    report = BacktestReport(result.trials, selection, result.files, result.notices)
    if not report.trials:
        raise InputError(Message("command.no_comparison"))
    if arguments.out:
        report.save(arguments.out)
    if arguments.format == "csv":
        report.write_csv(sys.stdout)
    else:
        _print(report)
    return 0


def _observations(arguments: argparse.Namespace) -> Observations:
    if not arguments.inputs:
        return in_library(arguments.country, arguments.select)
    return gather(
        arguments.inputs,
        countries=arguments.country,
        select=arguments.select,
        literate=arguments.literate,
        population=arguments.population,
        exclude=[arguments.out] if arguments.out and is_replaceable(arguments.out) else [],
    )


def _print(report: BacktestReport) -> None:
    print(f"{report.subject}. {report.selection.label}", *report.verdict(), sep="\n")
    for table in (each for each in report.tables() if each.rows):
        print(f"\n{table.title}")
        print_table(as_text(table), text_columns=2)


def _span(text: str) -> Span:
    if not (match := re.fullmatch(r"(\d+)(?:-(\d+))?", text)):
        raise argparse.ArgumentTypeError("give years such as 10 or 8-12")
    first, last = sorted((int(match[1]), int(match[2] or match[1])))
    return first, last


def _renaming(text: str) -> tuple[str, str]:
    old, _, new = text.partition("=")
    if not old.strip() or not new.strip():
        raise argparse.ArgumentTypeError('give two names, as in "Orissa=Odisha"')
    return old, new
