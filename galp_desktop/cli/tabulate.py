"""`galp tabulate`: make a table from a survey's records."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from galp_desktop.api.surveys import OpenSurvey
from galp_desktop.cli.options import add_format_option
from galp_desktop.cli.output import as_text, print_notices, print_table
from galp_desktop.core.ages import Sex
from galp_desktop.core.countries import find_country
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.files import refuse_overwriting
from galp_desktop.i18n.language import tr
from galp_desktop.importers.microdata.programmes import ReadingTest
from galp_desktop.importers.microdata.recipe import CLASSES, CountedAs, Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import Survey
from galp_desktop.importers.microdata.table import FEW_CASES, WHOLE_COUNTRY, Tabulation
from galp_desktop.importers.microdata.variables import code_of
from galp_desktop.models.literacy.table import Measure
from galp_desktop.reports import survey as report

_VARIABLES = {
    Role.AGE: "age in years, or age group",
    Role.SEX: "sex",
    Role.LITERACY: "the answer on literacy",
    Role.EDUCATION: "tabulate this level of education instead of literacy",
    Role.WEIGHT: "the person's weight",
    Role.CLUSTER: "the primary sampling unit",
    Role.STRATUM: "the stratum",
    Role.SCHOOLING: "the level of schooling, for --assume-literate",
}
_ANSWERS = {
    "literate": "an answer that counts as literate",
    "illiterate": "an answer that counts as illiterate, though it looks like a missing one",
    "leave-out": "an answer that is left out",
    "assume-literate": "a level of --schooling at which people with no answer count as literate",
    "unknown-age": "a code of --age that means unknown, besides 98 and 99",
}
_NO_VARIABLE = "none"
_AREA_WORDS = {"region": Role.AREA, "residence": Role.SUBAREA}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "records", nargs="+", type=Path, help="Stata, SPSS, SAS or CSV files, also zipped"
    )
    parser.add_argument("--member", metavar="NAME", help="the file to read in a zip file")
    group = parser.add_argument_group("variables", f"Each takes a name, or '{_NO_VARIABLE}'.")
    for role, meaning in _VARIABLES.items():
        group.add_argument(f"--{role}", metavar="V", help=meaning)
    group.add_argument(
        "--by",
        action="append",
        default=[],
        metavar="V",
        help="a table for each value; also 'region' or 'residence'; give two to cross them",
    )
    group = parser.add_argument_group("answers", "Each takes a code, its label, or 'blank'.")
    for name, meaning in _ANSWERS.items():
        group.add_argument(
            f"--{name}", action="append", default=[], metavar="VALUE", help=f"{meaning}; repeatable"
        )
    levels = ", ".join(CLASSES[Subject.EDUCATION])
    group.add_argument(
        "--level",
        action="append",
        default=[],
        metavar="VALUE=LEVEL",
        help=f"an answer of --education and its level: {levels}; repeatable",
    )
    for sex in (Sex.MALE, Sex.FEMALE):
        group.add_argument(f"--{sex}", metavar="VALUE", help=f"the code of --sex for {sex}")
    parser.add_argument("--all-are", choices=["male", "female"], help="in a file with no --sex")
    parser.add_argument(
        "--strict", action="store_true", help="DHS and MICS: only a whole sentence is literate"
    )
    parser.add_argument("--measure", choices=["declared", "tested"], help="how it was found out")
    parser.add_argument("--country", help="name, ISO3 or M49 code, if the file does not say")
    parser.add_argument("--year", type=int, help="the survey's year, likewise")
    parser.add_argument("--out", type=Path, metavar="FILE", help="write .csv or .xlsx")
    parser.add_argument(
        "--keep", action="store_true", help="keep the tables in the library, and the recipe"
    )
    add_format_option(parser)


def run(arguments: argparse.Namespace) -> int:
    refuse_overwriting(arguments.out, arguments.records)
    if arguments.out:
        report.check_ending(arguments.out)
    country = find_country(arguments.country).iso3 if arguments.country else ""
    subject = Subject.EDUCATION if arguments.education else Subject.LITERACY
    opened = OpenSurvey(arguments.records, subject, arguments.member)
    recipe = _with_variables(opened, arguments)
    recipe = replace(recipe, country=country or recipe.country, year=arguments.year or recipe.year)
    recipe = _with_answers(opened.survey, opened.prepare(recipe), arguments)
    tabulation = opened.tabulate(_with_people(opened.survey, recipe, arguments))
    print_notices([*tabulation.notices_for(WHOLE_COUNTRY), *_on_areas(tabulation)])
    if arguments.keep:
        print_notices(opened.keep(tabulation))
    if arguments.out:
        report.save(tabulation, arguments.out)
    if arguments.format == "csv":
        report.write_tidy(tabulation, sys.stdout)
    else:
        for area in tabulation.areas:
            _print_area(tabulation, area)
    return 0


def _with_variables(opened: OpenSurvey, arguments: argparse.Namespace) -> Recipe:
    survey = opened.survey
    named = {role: name for role in _VARIABLES if (name := getattr(arguments, role))}
    recipe, notices = (opened.proposed(), []) if named else opened.first_recipe()
    if Role.AGE in named and not survey.programme:
        # A command that spells out its recipe gets no design that it did not ask for.
        for role in (Role.CLUSTER, Role.STRATUM):
            if role not in named and (name := recipe.variables.get(role)):
                notices.append(
                    Notice(Message("survey.unused_design", name=name, option=role.value))
                )
                recipe = recipe.with_variable(role, None)
    print_notices(notices)
    if len(arguments.by) > len(_AREA_WORDS):
        raise InputError(Message("survey.too_many_by"))
    areas = [_area_variable(survey, name) for name in arguments.by]
    named |= dict(zip(_AREA_WORDS.values(), [*areas, _NO_VARIABLE, _NO_VARIABLE], strict=False))
    for role, name in named.items():
        recipe = recipe.with_variable(role, _variable(survey, name))
    return recipe


def _area_variable(survey: Survey, name: str) -> str:
    role = _AREA_WORDS.get(name.lower())
    return (role and not survey.find(name) and survey.proposal(role)) or name


def _variable(survey: Survey, name: str) -> str | None:
    if variable := survey.find(name):
        return variable.name
    if name.lower() == _NO_VARIABLE:
        return None
    from difflib import get_close_matches

    names = {variable.name.lower(): variable.name for variable in survey.variables}
    nearest = joined(map(names.get, get_close_matches(name.lower(), names, n=8, cutoff=0)))
    raise survey.error(Message("survey.unknown_variable", name=name, nearest=nearest))


def _with_answers(survey: Survey, recipe: Recipe, arguments: argparse.Namespace) -> Recipe:
    def codes(role: Role, texts: list[str]) -> list[str]:
        return [survey.code_named(recipe, role, text) for text in texts]

    if arguments.strict:
        if not survey.has_test(recipe):
            raise survey.error(Message("survey.strict_without_test"))
        recipe = survey.with_test(recipe, ReadingTest.WHOLE)
    if arguments.literate:
        for code in recipe.codes_counted_as(CountedAs.LITERATE):
            recipe = recipe.with_answer(code, CountedAs.ILLITERATE)
    chosen = {
        CountedAs.LITERATE: codes(Role.LITERACY, arguments.literate),
        CountedAs.ILLITERATE: codes(Role.LITERACY, arguments.illiterate),
        CountedAs.LEFT_OUT: codes(recipe.question, arguments.leave_out),
    }
    answers = {code: counted for counted, each in chosen.items() for code in each}
    for text in arguments.level:
        value, _, level = text.rpartition("=")
        if level.lower() not in CLASSES[Subject.EDUCATION]:
            raise InputError(Message("survey.unknown_level", text=text))
        answers[survey.code_named(recipe, Role.EDUCATION, value)] = CountedAs(level.lower())
    recipe = replace(recipe, answers={**recipe.answers, **answers})
    if arguments.assume_literate:
        schooled = frozenset(codes(Role.SCHOOLING, arguments.assume_literate))
        recipe = replace(recipe, schooled=schooled)
    return recipe


def _with_people(survey: Survey, recipe: Recipe, arguments: argparse.Namespace) -> Recipe:
    for sex in (Sex.MALE, Sex.FEMALE):
        if text := getattr(arguments, sex):
            recipe = recipe.with_sex(sex, survey.code_named(recipe, Role.SEX, text))
    return replace(
        recipe,
        unknown_ages=frozenset(
            (*(recipe.unknown_ages or ()), *map(code_of, arguments.unknown_age))
        ),
        everyone=Sex(arguments.all_are or recipe.everyone),
        measure=Measure(arguments.measure or recipe.measure),
    )


def _on_areas(tabulation: Tabulation) -> list[Notice]:
    areas = [rows for area, rows in tabulation.areas.items() if area != WHOLE_COUNTRY]
    count = sum(any(row.has_few_cases and row.ages for row in rows) for rows in areas)
    message = Message("survey.areas_with_few_cases", count=count, least=FEW_CASES)
    return [Notice(message, warning=True)] if count else []


def _print_area(tabulation: Tabulation, area: str) -> None:
    table = report.readable_table(tabulation, area)
    print(
        table.title if tabulation.recipe.subject is Subject.LITERACY else _in_percent(table.title)
    )
    groups = {span.start: name for name, span in table.groups}
    print_table([[groups.get(at, "") for at in range(len(table.columns))], *as_text(table)])
    print(f"{table.note}\n" if table.note else "")


def _in_percent(place: str) -> str:
    return tr("{place}: percent at each level of education", place=place)
