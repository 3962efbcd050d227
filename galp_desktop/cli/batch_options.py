"""The options of `galp batch` for a country's areas, and which options go together."""

import argparse
from collections.abc import Callable, Iterable
from pathlib import Path

from galp_desktop.analysis.targets.seeking_levers import Lever
from galp_desktop.cli.repeatable import add_repeatable
from galp_desktop.cli.seek import parse_age_group, parse_goal, parse_years
from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message

SOME_FAILED = 1
_FOR_AREAS = (
    "urban_share", "coverage", "renamed", "no_drift", "rank", "level", "target",
    "no_area_below", "in_every_area", "target_year", "sex", "age_group", "lever", "ages", "years",
    "boundaries", "data_name",
)  # fmt: skip
_FOR_COUNTRIES = ("start", "regions", "region", "impute", "impute_developed", "uis", "uis_regions")


def add_area_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("a country's areas")
    group.add_argument("--reconcile", action="store_true", help="make the areas add up to it")
    add_repeatable(
        group,
        "--urban-share",
        "the urban share of the whole population",
        type=_urban_share,
        metavar="YEAR=PERCENT",
    )
    group.add_argument(
        "--coverage",
        choices=["whole", "part"],
        help="what the areas cover, if there is no national table (default: by their counts)",
    )
    add_repeatable(
        group, "--renamed", "an area's name in two censuses", type=_renamed, metavar="OLD=NEW"
    )
    group.add_argument("--no-drift", action="store_true", help="keep the shares constant")
    group.add_argument("--rank", choices=["rate", "illiterate", "gap"], help="default: rate")
    group.add_argument(
        "--level",
        type=int,
        help="the areas to rank or to help: 1 is the widest (default: smallest)",
    )
    group.add_argument("--boundaries", type=Path, metavar="FILE", help="GeoJSON or a shapefile")

    group = parser.add_argument_group("the learners that each area needs")
    which = group.add_mutually_exclusive_group()
    which.add_argument(
        "--target", type=parse_goal, metavar="RATE|halve|parity", help="for the country"
    )
    which.add_argument("--no-area-below", type=_percent, metavar="RATE", help="for every area")
    group.add_argument("--in-every-area", action="store_true", help="every area must meet --target")
    group.add_argument("--target-year", type=int, metavar="YEAR", help="when to meet it")
    group.add_argument("--sex", choices=[sex.value for sex in Sex], help="default: both")
    group.add_argument("--age-group", type=parse_age_group, metavar="AGES", help="default: 15+")
    group.add_argument("--lever", choices=[lever.value for lever in Lever], help="default: adult")
    group.add_argument("--ages", type=parse_age_group, help="the campaign's ages (default: 15-49)")
    group.add_argument("--years", type=parse_years, metavar="FIRST-LAST", help="when it works")


def check_options(arguments: argparse.Namespace) -> None:
    """An option that would do nothing is refused, or the user would think that it had worked."""
    if arguments.reconcile:
        refuse_options(
            arguments,
            _FOR_COUNTRIES,
            lambda flag: Message("area_command.not_with_reconcile", option=flag),
        )
    else:
        refuse_options(
            arguments, _FOR_AREAS, lambda flag: Message("area_command.needs_reconcile", option=flag)
        )
    if not arguments.inputs:
        refuse_options(
            arguments,
            ("select", "literate"),
            lambda flag: Message("area_command.needs_input", option=flag),
        )


def refuse_options(
    arguments: argparse.Namespace, names: Iterable[str], why: Callable[[str], Message]
) -> None:
    for name in names:
        value = getattr(arguments, name)
        if value is not False and value not in (None, [], ""):
            raise InputError(why("--from" if name == "start" else f"--{name.replace('_', '-')}"))


def _percent(text: str) -> float:
    try:
        return float(text.rstrip("% ").replace(",", "."))
    except ValueError:
        raise argparse.ArgumentTypeError("give a percentage, such as 70") from None


def _urban_share(text: str) -> tuple[int, float]:
    year, _, percent = text.partition("=")
    if not percent or not (year.strip().isdecimal() and len(year.strip()) == 4):
        raise argparse.ArgumentTypeError("give a year and a percentage, such as 2030=40")
    return int(year), _percent(percent)


def _renamed(text: str) -> tuple[str, str]:
    old, _, new = text.partition("=")
    if not (old.strip() and new.strip()):
        raise argparse.ArgumentTypeError("give the old name and the new, such as Orissa=Odisha")
    return old, new
