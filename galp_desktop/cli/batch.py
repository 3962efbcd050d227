"""`galp batch`: project every country in some files and folders, and sum them into regions."""

import argparse
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from galp_desktop.analysis.world.batch import Batch, PlaceKey
from galp_desktop.analysis.world.imputation import Imputation
from galp_desktop.api import literacy
from galp_desktop.api.batch import Settings, from_library, run_batch
from galp_desktop.api.batch_regions import RegionSettings
from galp_desktop.api.observations import Observations, gather
from galp_desktop.cli import exporting, options
from galp_desktop.cli.batch_options import SOME_FAILED, add_area_options, check_options
from galp_desktop.cli.output import print_notices, print_titled
from galp_desktop.cli.repeatable import add_repeatable
from galp_desktop.core.countries import find_country, place_name
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.core.population import ReferenceDate
from galp_desktop.core.years import REPORT_YEAR
from galp_desktop.files import checksum, refuse_overwriting
from galp_desktop.i18n.language import tr
from galp_desktop.importers.folders import is_replaceable
from galp_desktop.models.literacy.graduation import Graduation
from galp_desktop.models.literacy.projection import DEFAULT_LAST_YEAR
from galp_desktop.models.literacy.scenario import Base
from galp_desktop.reports.kit.content import Findings
from galp_desktop.reports.kit.csv_text import save_csv
from galp_desktop.reports.literacy.results_csv import write_result_sets
from galp_desktop.reports.literacy.world import tables, uis_csv
from galp_desktop.reports.literacy.world.export import check_ending, export_batch, result_sets
from galp_desktop.reports.literacy.world.findings import findings


def add_arguments(parser: argparse.ArgumentParser) -> None:
    _add_input_options(parser)
    add_repeatable(
        parser,
        "--scenario",
        f"{', '.join(Base)} or a scenario file (default: trend); COUNTRY=SCENARIO or "
        "COUNTRY/AREA=SCENARIO gives one place its own",
    )
    parser.add_argument(
        "--from",
        dest="start",
        type=int,
        metavar="YEAR",
        help="the first year; cohorts are carried backward to it (default: the jump-off years)",
    )
    options.add_last_year_option(parser)
    options.add_population_options(parser)
    options.add_graduation_option(parser)
    _add_region_options(parser)
    parser.add_argument(
        "--out",
        type=Path,
        metavar="FILE",
        help="write .xlsx or .csv; with --reconcile, also .pdf or .galp",
    )
    parser.add_argument(
        "--uis", type=Path, metavar="FILE", help="write countries as .csv in UIS's bulk columns"
    )
    parser.add_argument("--uis-regions", type=Path, metavar="FILE", help="likewise for regions")
    options.add_format_option(parser)
    exporting.add_report_options(parser, usual_year=str(REPORT_YEAR))
    add_area_options(parser)


def _add_input_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="*",
        type=Path,
        metavar="INPUT",
        help="a file or a folder (default: the library)",
    )
    add_repeatable(parser, "--country", "only this country (name, ISO3 or M49 code)")
    parser.add_argument(
        "--year", dest="jump_off", type=int, metavar="YEAR", help="only tables of this year"
    )
    add_repeatable(parser, "--select", "only this sheet, area or residence", metavar="TEXT")
    add_repeatable(parser, "--literate", "a level that counts as literate", metavar="TEXT")


def _add_region_options(parser: argparse.ArgumentParser) -> None:
    add_repeatable(
        parser,
        "--regions",
        "add groupings with the columns region and country, or SDG_REGION.csv",
        type=Path,
        metavar="FILE",
    )
    which = parser.add_mutually_exclusive_group()
    add_repeatable(which, "--region", "only this one", metavar="ID")
    which.add_argument("--no-regions", action="store_true", help="countries only")
    parser.add_argument(
        "--impute",
        action="store_true",
        help="in regions, give countries without data their neighbours' rates",
    )
    parser.add_argument(
        "--impute-developed",
        type=float,
        metavar="PERCENT",
        help="as --impute, but with this rate for the more developed countries",
    )


def run(arguments: argparse.Namespace) -> int:
    check_options(arguments)
    named = _named_scenarios(arguments.scenario)
    if arguments.reconcile:
        from galp_desktop.cli import batch_areas

        return batch_areas.run(arguments, named)
    others = [*(path for path in map(Path, named.values()) if path.is_file()), *arguments.regions]
    outputs = _checked_outputs(arguments, others)
    chosen = exporting.report_options(arguments, arguments.out, arguments.inputs, REPORT_YEAR)
    settings = _settings(arguments, named)
    observations = _observations(arguments, others, outputs)
    batch = run_batch(observations, settings)
    _print_remarks(batch)
    if not batch.projected:
        raise InputError(Message("command.nothing_projected"))
    if arguments.out:
        sources = [SourceFile(path.name, checksum(path)) for path in others]
        export_batch(batch, arguments.out, sources, options=chosen)
    if arguments.uis:
        save_csv(arguments.uis, partial(uis_csv.write_national, batch))
    if arguments.uis_regions:
        save_csv(arguments.uis_regions, partial(uis_csv.write_regional, batch))
    if arguments.format == "csv":
        write_result_sets(result_sets(batch), sys.stdout)
    else:
        _print_summary(batch, findings(batch, chosen.year))
    return SOME_FAILED if batch.failures else 0


def _observations(
    arguments: argparse.Namespace, others: Sequence[Path], outputs: Sequence[Path]
) -> Observations:
    if not arguments.inputs:
        return from_library(arguments.country, arguments.jump_off)
    observations = gather(
        arguments.inputs,
        countries=arguments.country,
        year=arguments.jump_off,
        select=arguments.select,
        literate=arguments.literate,
        population=arguments.population,
        exclude=[*others, *(path for path in outputs if is_replaceable(path))],
    )
    for path in outputs:
        refuse_overwriting(path, {each.path for each in observations.found})
    return observations


def _named_scenarios(texts: Sequence[str]) -> dict[PlaceKey | None, str]:
    """None stands for every place that has no scenario of its own."""
    named: dict[PlaceKey | None, str] = {}
    for text in texts:
        place, name = None, text
        if "=" in text and not Path(text).is_file():
            where, _, name = text.partition("=")
            country, _, area = where.partition("/")
            place = (find_country(country).iso3, area.strip())
        if named.setdefault(place, name) != name:
            raise InputError(Message("command.second_scenario", name=text))
    return named


def _checked_outputs(arguments: argparse.Namespace, others: Sequence[Path]) -> list[Path]:
    if arguments.out:
        check_ending(arguments.out)
    for path in filter(None, (arguments.uis, arguments.uis_regions)):
        check_ending(path, [".csv"])
    outputs = [path for path in (arguments.out, arguments.uis, arguments.uis_regions) if path]
    if len({path.resolve() for path in outputs}) < len(outputs):
        raise InputError(Message("command.same_output"))
    for path in outputs:
        refuse_overwriting(path, [*arguments.inputs, *arguments.population, *others])
    return outputs


def _settings(arguments: argparse.Namespace, named: dict[PlaceKey | None, str]) -> Settings:
    imputes = arguments.impute or arguments.impute_developed is not None
    imputation = Imputation(arguments.impute_developed) if imputes else None
    regions = RegionSettings.read(arguments.regions, arguments.region, imputation)
    date, graduation = arguments.reference_date, arguments.graduation
    return Settings(
        literacy.find_scenario(named.get(None, Base.TREND)),
        {place: literacy.find_scenario(name) for place, name in named.items() if place},
        arguments.start,
        DEFAULT_LAST_YEAR if arguments.to is None else arguments.to,
        arguments.population,
        ReferenceDate(date) if date else None,
        Graduation(graduation) if graduation else None,
        regions=RegionSettings({}) if arguments.no_regions else regions,
    )


def _print_remarks(batch: Batch) -> None:
    """The gravest come last, where they stay on the screen."""
    notices: list[Notice] = [*tables.notices_by_place(batch), *batch.notices]
    print_notices(sorted(notices, key=lambda notice: notice.warning))
    for each in batch.failures:
        place = " ".join(filter(None, (place_name(each.country, each.area), str(each.year or ""))))
        text = f"{place}. {each.reason}" if place else str(each.reason)
        print(tr("Failed: {text}", text=text), file=sys.stderr)


def _print_summary(batch: Batch, found: Findings) -> None:
    """The findings come last, where they stay on the screen."""
    print_notices(found.notices)
    print_titled(tables.review_table(batch, found.year))
    for year in dict.fromkeys((found.year, batch.last_year)) if batch.regions else ():
        print_titled(tables.regions_table(batch.regions, year))
    print(*found.sentences, tables.headcount(batch), sep="\n")
