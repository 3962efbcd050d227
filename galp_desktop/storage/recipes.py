"""The recipes of surveys, remembered by the variables of their files. They hold no records."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message
from galp_desktop.files import reading, replacing
from galp_desktop.importers.microdata.recipe import CountedAs, Recipe, Subject, SurveyRole
from galp_desktop.importers.microdata.survey import Survey
from galp_desktop.locations import user_folder
from galp_desktop.models.literacy.table import Measure

VERSION = 1


def remember(survey: Survey, recipe: Recipe) -> None:
    fields = {
        "version": VERSION,
        "file": survey.source.name,
        "checksum": survey.source.sha256,
        "variables": recipe.variables,
        "answers": recipe.answers,
        "sexes": recipe.sexes,
        "everyone": recipe.everyone,
        "schooled": _listed(recipe.schooled),
        "unknown_ages": _listed(recipe.unknown_ages),
        "measure": recipe.measure,
        "country": recipe.country,
        "year": recipe.year,
    }
    with replacing(_path(survey, recipe.subject), make_folder=True) as draft:
        draft.write_text(json.dumps(fields, indent=1), encoding="utf-8")


def remembered(survey: Survey, subject: Subject) -> Recipe | None:
    """That of any file with the same variables and labels, such as the survey's next round.

    What belongs to one file alone, such as its year, is given only for that very file.
    """
    path = _path(survey, subject)
    if not path.exists():
        return None
    with reading(path):
        content = path.read_bytes()
    try:
        fields = json.loads(content)
        if fields["version"] == VERSION:
            recipe = _from_fields(fields, subject)
            if fields["checksum"] != survey.source.sha256:
                return replace(recipe, country="", year=None, unknown_ages=None, everyone=Sex.BOTH)
            return recipe
    except (ValueError, LookupError, TypeError, AttributeError):
        pass
    raise InputError(Message("survey.recipe_damaged", file=path))


def _path(survey: Survey, subject: Subject) -> Path:
    dictionary = [(each.name, each.label, each.labels) for each in survey.variables]
    key = hashlib.sha256(json.dumps(dictionary, sort_keys=True).encode()).hexdigest()
    return user_folder() / "recipes" / f"{subject}-{key[:24]}.json"


def _listed(codes: frozenset[str] | None) -> list[str] | None:
    return None if codes is None else sorted(codes)


def _from_fields(fields: dict[str, Any], subject: Subject) -> Recipe:
    def codes(name: str) -> frozenset[str] | None:
        return None if fields[name] is None else frozenset(map(str, fields[name]))

    sexes = fields["sexes"]
    return Recipe(
        subject,
        {SurveyRole(role): str(name) for role, name in fields["variables"].items()},
        {code: CountedAs(counted) for code, counted in fields["answers"].items()},
        None if sexes is None else {Sex(sex): str(code) for sex, code in sexes.items()},
        Sex(fields["everyone"]),
        codes("schooled"),
        codes("unknown_ages"),
        Measure(fields["measure"]),
        str(fields["country"]),
        None if fields["year"] is None else int(fields["year"]),
    )
