"""`galp seek`: find what it takes to reach a target."""

import argparse
import math
import re
import sys
from dataclasses import replace
from pathlib import Path

from galp_desktop.analysis.targets.seeking import Answer, Verdict, seek
from galp_desktop.analysis.targets.seeking_levers import CAMPAIGN_UNITS, Lever
from galp_desktop.cli import exporting, options, studies
from galp_desktop.cli.output import print_notices, print_table
from galp_desktop.core.ages import TOP_AGE, AgeGroup, Sex, Span
from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import InputError, Message, Notice, OutputError
from galp_desktop.files import refuse_overwriting
from galp_desktop.i18n.language import format_number, tr
from galp_desktop.models.literacy.costs import Costs
from galp_desktop.models.literacy.scenario import AdultUnit, Base
from galp_desktop.models.literacy.study import Study
from galp_desktop.models.literacy.target import Goal, Target, widest_sex
from galp_desktop.reports.literacy.budget import costs_in_words
from galp_desktop.reports.literacy.result_sets import ResultSet, by_group
from galp_desktop.reports.literacy.results_csv import write_result_sets
from galp_desktop.reports.literacy.seeking_words import explanation, headline, year_table
from galp_desktop.storage.scenario_file import write_scenario

OUT_OF_REACH = 3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    studies.add_inputs(parser)
    parser.add_argument(
        "--target",
        type=parse_goal,
        metavar="RATE|halve|halve-number|parity",
        help="a literacy rate in percent, half the jump-off year's illiteracy rate, half its "
        "number of illiterate people, or equal rates for the sexes (default: a project's own)",
    )
    parser.add_argument("--year", type=int, help="the year in which to meet the target")
    parser.add_argument(
        "--sex", choices=[sex.value for sex in Sex], help="whose target it is (default: both)"
    )
    parser.add_argument(
        "--age-group", type=parse_age_group, metavar="AGES", help="such as 15-24 (default: 15+)"
    )
    parser.add_argument(
        "--lever",
        required=True,
        choices=[lever.value for lever in Lever],
        help="raise the rate at age 15, or run a campaign for adults",
    )
    parser.add_argument("--ages", type=parse_age_group, help="the campaign's ages (default: 15-49)")
    parser.add_argument(
        "--years",
        type=parse_years,
        metavar="FIRST-LAST",
        help="when the lever works (default: from the year after the jump-off)",
    )
    parser.add_argument(
        "--unit",
        choices=[unit.value for unit in CAMPAIGN_UNITS],
        default=AdultUnit.PERCENT_OF_ILLITERATE.value,
        help="a campaign teaches the same number each year, or the same share of the illiterate "
        "(default: the share)",
    )
    parser.add_argument(
        "--cost", type=_number, metavar="AMOUNT", help="the cost of each learner who enrols"
    )
    parser.add_argument("--currency", metavar="LABEL", help="the cost's currency, such as USD")
    parser.add_argument(
        "--completion",
        type=_number,
        metavar="PERCENT",
        help="how many of those who enrol become literate (default: 100)",
    )
    parser.add_argument(
        "--scenario",
        default=Base.TREND.value,
        help=f"what the effort adds to: {', '.join(Base)}, a scenario file, or a project's "
        "scenario (default: trend)",
    )
    options.add_table_options(parser, year_flag="--jump-off")
    options.add_population_options(parser)
    options.add_graduation_option(parser)
    parser.add_argument("--out", type=Path, metavar="FOUND.toml", help="write the scenario found")
    parser.add_argument(
        "--report", type=Path, metavar="FILE", help="write the answer as .pdf, .xlsx or .csv"
    )
    options.add_format_option(parser)
    exporting.add_report_options(parser, usual_year="the target's")


def run(arguments: argparse.Namespace) -> int:
    out = arguments.out
    refuse_overwriting(out, [*studies.input_files(arguments), Path(arguments.scenario)])
    refuse_overwriting(arguments.report, studies.input_files(arguments))
    if out and out.suffix.lower() != ".toml":
        raise OutputError(Message("command.scenario_ending", file=out))
    study = studies.study_from(arguments, [arguments.scenario])
    ages, costs = arguments.ages, _costs(arguments, study.costs)
    answer = seek(
        study.baseline,
        _target(arguments, study),
        Lever(arguments.lever),
        study.scenario,
        ages=ages and (ages.first, TOP_AGE if ages.is_open else ages.last),
        years=arguments.years,
        unit=AdultUnit(arguments.unit),
    )
    print_notices(answer.notices)
    exporting.save_answer(arguments, replace(study, costs=costs), answer)
    is_met = answer.verdict is not Verdict.OUT_OF_REACH
    if out and is_met:
        write_scenario(answer.scenario, out)
    elif out:
        print_notices([Notice(Message("command.not_written", file=out))])
    _print_answer(answer, costs, as_csv=arguments.format == "csv")
    return 0 if is_met else OUT_OF_REACH


def _target(arguments: argparse.Namespace, study: Study) -> Target:
    if arguments.target and arguments.year is not None:
        goal, percent = arguments.target
        target = Target(goal, arguments.year, widest_sex(study.baseline), percent=percent)
    elif study.target and not arguments.target:
        target = study.target
    else:
        raise InputError(Message("command.no_target"))
    return replace(
        target,
        year=target.year if arguments.year is None else arguments.year,
        sex=Sex(arguments.sex or target.sex),
        ages=arguments.age_group or target.ages,
    )


def _costs(arguments: argparse.Namespace, stored: Costs) -> Costs:
    """A project's own, as far as no option replaces them."""
    given = {
        "per_learner": arguments.cost,
        "currency": arguments.currency,
        "completion": arguments.completion,
    }
    return replace(stored, **{name: value for name, value in given.items() if value is not None})


def _print_answer(answer: Answer, costs: Costs, as_csv: bool) -> None:
    baseline = answer.plan.baseline
    source = tr(
        "{place}, jump-off year {year}. Population: {source}.",
        place=place_name(baseline.table.country, baseline.table.area),
        year=baseline.year,
        source=baseline.population.description,
    )
    for sentence in (source, headline(answer), *explanation(answer, costs)):
        print(sentence, file=sys.stderr if as_csv else sys.stdout)
    if as_csv:
        results = ResultSet.of(answer.projection)
        later = {"people_to_teach": by_group(answer.people_to_teach)}
        write_result_sets([replace(results, later=later)], sys.stdout)
    elif answer.effort:
        headings, formats, rows = year_table(answer, costs)
        print(f"\n{answer.target.figure.title}")
        print_table([headings, *(list(map(_shown, row, formats)) for row in rows)])
        if costs.adds_enrolments:
            print(costs_in_words(costs))


def _shown(value: float, spec: str) -> str:
    return "" if math.isnan(value) else format_number(value, spec)


def _number(text: str) -> float:
    # A comma may be a decimal mark or a thousands mark, and a budget must not be a guess.
    try:
        return float(text.rstrip("% "))
    except ValueError:
        raise argparse.ArgumentTypeError("give a number such as 1500 or 12.5") from None


def parse_goal(text: str) -> tuple[Goal, float]:
    name = text.lower().replace("-", "_")
    if name in (Goal.HALVE, Goal.HALVE_NUMBER, Goal.PARITY):
        return Goal(name), 100.0
    try:
        return Goal.RATE, float(text.rstrip("% ").replace(",", "."))
    except ValueError:
        hint = "give a rate such as 74, or halve, halve-number or parity"
        raise argparse.ArgumentTypeError(hint) from None


def parse_age_group(text: str) -> AgeGroup:
    try:
        return AgeGroup.parse(text.replace("–", "-"))
    except ValueError:
        raise argparse.ArgumentTypeError("give ages such as 15-49, 25 or 15+") from None


def parse_years(text: str) -> Span:
    years = re.fullmatch(r"(\d{4})(?:\s*[-–]\s*(\d{4}))?", text)
    if not years:
        raise argparse.ArgumentTypeError("give years such as 2005-2015, or 2010")
    return int(years[1]), int(years[2] or years[1])
