"""Picking one of a file's tables by country, year, sheet, area or residence."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from galp_desktop.core.countries import country_name, country_value, find_country, match_country
from galp_desktop.core.messages import Joined, Message, Notice, joined, sentences
from galp_desktop.core.places import Place
from galp_desktop.tables.corrections import Choice
from galp_desktop.tables.facts import Residence
from galp_desktop.tables.labels import fold
from galp_desktop.tables.questions import QuestionError, TableError, listed
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary.tags import area_name, describe

T = TypeVar("T")

WHOLE_COUNTRY = "whole country"


def matching(found: list[Candidate], choice: Choice, file: Place) -> list[Candidate]:
    if choice.country:
        found = _narrowed(found, "country", find_country(choice.country).iso3, file)
    if choice.year:
        found = _narrowed(found, "year", choice.year, file)
    for text in choice.select:
        found = _selected(found, text, file)
    return found


def pick(found: list[Candidate], file: Place) -> tuple[Candidate, list[Notice]]:
    """Countries and years are never chosen for the user. Areas are, with a notice."""
    if len(countries := _distinct(candidate.country for candidate in found)) > 1:
        names = listed(map(country_value, countries))
        choices = {each: country_name(each) for each in countries if match_country(each)}
        question = Message("selection.which_of_countries", names=names)
        raise QuestionError(file, question, "country", choices)
    best = preferred(found)
    if len(years := sorted(_distinct(c.year for c in found if c.area == best.area))) > 1:
        question = Message("selection.which_of_years", years=listed(years))
        raise QuestionError(file, question, "year", {str(year): str(year) for year in years})
    return best, on_others(best, found)


def on_others(best: Candidate, found: list[Candidate]) -> list[Notice]:
    left_out = {best, *best.addends}
    others = [candidate for candidate in found if candidate not in left_out]
    if not others:
        return []
    sheets = len({candidate.series[0].section.grid.name for candidate in found}) > 1
    names = listed((_name(other, sheets) for other in others), most=5)
    said = Message("selection.one_of_several", table=_name(best, sheets), others=names)
    if is_first_area := bool(best.key.area and others[-1].key.area != best.key.area):
        said = sentences(said, Message("selection.areas_can_be_added"))
    has_rival = any(c.area == best.area and c.merit == best.merit for c in others)
    return [Notice(said, warning=has_rival or is_first_area)]


def cannot_be_added(candidate: Candidate) -> QuestionError:
    question = Message("selection.which_residence")
    if candidate.is_sum_of_areas:
        question = Message("selection.which_area")
    return QuestionError(candidate.sections[0].place(), question, "select")


def preferred(found: Sequence[Candidate]) -> Candidate:
    """The whole country or else the first area, with all residences if the file has them."""
    area = "" if any(not candidate.key.area for candidate in found) else found[0].key.area
    of_area = [candidate for candidate in found if candidate.key.area == area]
    return max(of_area, key=lambda c: (not c.key.residence, c.merit))


def means_whole_country(text: str) -> bool:
    return fold(text) in (WHOLE_COUNTRY, fold(str(Message("selection.whole_country"))))


def _narrowed(found: list[Candidate], name: str, wanted: str | int, file: Place) -> list[Candidate]:
    """What the user gives fills a silence or corrects a title, but never overrules a cell."""
    if agreeing := [c for c in found if getattr(c, name) in (wanted, None)]:
        return agreeing
    held = _distinct(getattr(candidate, name) for candidate in found)
    is_misspelt = name == "country" and not match_country(held[0])
    if len(held) == 1 and (is_misspelt or not any(c.states(name) for c in found)):
        return found
    show: Callable[[str], object] = country_value if name == "country" else str
    raise _not_held(show(str(wanted)), map(show, held), file)


def _selected(found: list[Candidate], text: str, file: Place) -> list[Candidate]:
    if means_whole_country(text):
        if national := [candidate for candidate in found if not candidate.area]:
            return national
        raise _not_held(text, (candidate.area for candidate in found), file)
    words, label = fold(text), describe(text)
    residence = Residence.ALL if label.is_total else None if label.rest else label.meaning.residence
    tests: list[Callable[[Candidate], bool]] = [
        lambda c: text in (*c.sheets, c.key.area, c.key.residence, c.key.version),
        lambda c: words in map(fold, (*c.sheets, c.key.area, c.area, c.key.version)),
        lambda c: c.key.residence is residence,
        lambda c: words in (str(c.year), fold(country_name(c.country or ""))) and not c.key.area,
        lambda c: fold(area_name(text)) == fold(c.key.area),
        lambda c: [words] == [*map(fold, c.path[-1:])],
    ]
    for test in tests:
        if words and (chosen := [candidate for candidate in found if test(candidate)]):
            return chosen
    chosen = [c for c in found if f" {words} " in f" {fold(str(_name(c, with_sheet=True)))} "]
    if len({candidate.key.area for candidate in chosen}) == 1:
        return chosen
    whole_areas = [c for c in chosen or found if not c.key.residence or not c.key.area]
    sheets = len({candidate.sheets[0] for candidate in found}) > 1
    raise _not_held(text, (_name(c, sheets) for c in whole_areas or found), file)


def _not_held(wanted: object, held: Iterable[object], file: Place) -> TableError:
    fault = Message("selection.not_held", wanted=wanted, held=listed(held))
    return TableError(file, fault)


def _name(candidate: Candidate, with_sheet: bool) -> Joined:
    area = candidate.area or Message("selection.whole_country")
    name = joined(filter(None, (area, candidate.key.version)))
    return joined([name, f"[{candidate.sheets[0]}]"], " ") if with_sheet else name


def _distinct(values: Iterable[T | None]) -> list[T]:
    return [value for value in dict.fromkeys(values) if value is not None]
