"""Telling a file of records from a table, quickly and from its first lines alone."""

from pathlib import Path

from galp_desktop.core.messages import InputError
from galp_desktop.importers.microdata.files import PACKAGE_SUFFIXES, members_of
from galp_desktop.importers.microdata.programmes import recognise
from galp_desktop.importers.microdata.proposals import CLUES, has_words, propose
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.text_files import TextFile
from galp_desktop.tables.labels import fold

_FEWEST_RECORDS = 50
_MOST_ANSWERS = 25
_MEMBERS_TRIED = 10
_NARROW = 15  # a table in the long layout has few columns
_COUNTS = (
    r"value|valeur|valor|counts?|total|population|poblacion|populacao|persons|personas|pessoas"
    r"|effectifs?|casos|freq\w*|rate|taux|tasa|taxa|percent\w*|^n$|^number$"
)


def holds_records(path: Path) -> bool:
    try:
        members = members_of(path)
        if any(member.suffix in PACKAGE_SUFFIXES for member in members):
            return True
    except InputError:
        return False
    for member in sorted(members, key=lambda member: -member.size)[:_MEMBERS_TRIED]:
        try:
            if _is_one_row_a_person(TextFile(member)):
                return True
        except InputError:
            continue
    return False


def _is_one_row_a_person(file: TextFile) -> bool:
    variables, rows = file.variables, file.first_rows
    if recognise({variable.name.lower() for variable in variables}):
        return True
    found = {role: propose(clues, variables) for role, clues in CLUES.items()}
    has_design = bool(found[Role.WEIGHT] or found[Role.CLUSTER])
    if len(variables) > _NARROW and has_design:
        return True
    if len(rows) < _FEWEST_RECORDS or any(has_words(_COUNTS, fold(v.name)) for v in variables):
        return False
    questions = filter(None, (found[Role.LITERACY], found[Role.EDUCATION]))
    has_answers = any(len(set(file.first_values(v.name))) <= _MOST_ANSWERS for v in questions)
    if not (found[Role.AGE] and has_answers):
        return False
    return has_design or _has_no_figures(file)


def _has_no_figures(file: TextFile) -> bool:
    """Whether each column is an age, a few codes or a serial number, and so none holds counts."""
    age = propose(CLUES[Role.AGE], file.variables)
    for variable in file.variables:
        is_serial = has_words(r"\w*id|line|serial", fold(variable.name))
        values = set(file.first_values(variable.name))
        has_large_numbers = any(len(value) > 2 and value[0].isdigit() for value in values)
        if (has_large_numbers or len(values) > _MOST_ANSWERS) and not is_serial and variable != age:
            return False
    return True
