"""Telling a file of records from a table, quickly and from its first lines alone."""

from pathlib import Path

from galp_desktop.core.messages import InputError
from galp_desktop.importers.microdata.files import PACKAGE_SUFFIXES, members_of
from galp_desktop.importers.microdata.programmes import recognise
from galp_desktop.importers.microdata.proposals import CLUES, propose
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.text_files import TextFile
from galp_desktop.tables.formats.grid import Grid
from galp_desktop.tables.records import holds_persons

_MEMBERS_TRIED = 10
_NARROW = 15  # a table in the long layout has few columns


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
    variables = file.variables
    if recognise({variable.name.lower() for variable in variables}):
        return True
    has_design = any(propose(CLUES[role], variables) for role in (Role.WEIGHT, Role.CLUSTER))
    if len(variables) > _NARROW and has_design:
        return True
    rows = [tuple(row) for row in file.first_rows if len(row) == len(file.header)]
    return holds_persons(Grid("", [tuple(file.header), *rows]))
