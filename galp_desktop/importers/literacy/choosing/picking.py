"""Picking one of a file's tables by country, year, sheet, area or residence."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from galp_desktop.core.countries import country_name, find_country, match_country
from galp_desktop.core.messages import Message, Notice
from galp_desktop.core.places import Place
from galp_desktop.importers.literacy.choosing.candidates import Candidate
from galp_desktop.importers.literacy.corrections import Choice
from galp_desktop.importers.literacy.meaning import QuestionError, Residence, TableError
from galp_desktop.importers.literacy.words.vocabulary import area_name, describe
from galp_desktop.tables.labels import fold

T = TypeVar("T")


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
        names = _listed(map(country_name, countries))
        question = Message("selection.which_of_countries", names=names)
        raise QuestionError(file, question, "--country")
    best = preferred(found)
    if len(years := _distinct(c.year for c in found if c.area == best.area)) > 1:
        question = Message("selection.which_of_years", years=_listed(map(str, sorted(years))))
        raise QuestionError(file, question, "--year")
    others = [c for c in found if c is not best and c not in best.addends]
    if not others:
        return best, []
    sheets = len({candidate.sheets[0] for candidate in found}) > 1
    said = Message(
        "selection.one_of_several",
        table=_name(best, sheets),
        others=_listed((_name(other, sheets) for other in others), most=5),
    )
    has_rival = any(c.area == best.area and c.merit == best.merit for c in others)
    return best, [
        Notice(
            said, warning=has_rival or bool(best.key.area and others[-1].key.area != best.key.area)
        )
    ]


def preferred(found: Sequence[Candidate]) -> Candidate:
    """The whole country or else the first area, with all residences if the file has them."""
    area = "" if any(not candidate.key.area for candidate in found) else found[0].key.area
    of_area = [candidate for candidate in found if candidate.key.area == area]
    return max(of_area, key=lambda c: (not c.key.residence, c.merit))


def means_whole_country(text: str) -> bool:
    return fold(text) in ("whole country", fold(str(Message("selection.whole_country"))))


def _narrowed(found: list[Candidate], name: str, wanted: str | int, file: Place) -> list[Candidate]:
    """What the user gives fills a silence or corrects a title, but never overrules a cell."""
    if agreeing := [c for c in found if getattr(c, name) in (wanted, None)]:
        return agreeing
    held = _distinct(getattr(candidate, name) for candidate in found)
    is_misspelt = name == "country" and not match_country(held[0])
    if len(held) == 1 and (is_misspelt or not any(getattr(c.key, name) for c in found)):
        return found
    show: Callable[[str], str] = country_name if name == "country" else str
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
    ]
    for test in tests:
        if words and (chosen := [candidate for candidate in found if test(candidate)]):
            return chosen
    chosen = [c for c in found if f" {words} " in f" {fold(_name(c, with_sheet=True))} "]
    if len({candidate.key.area for candidate in chosen}) == 1:
        return chosen
    whole_areas = [c for c in chosen or found if not c.key.residence or not c.key.area]
    sheets = len({candidate.sheets[0] for candidate in found}) > 1
    raise _not_held(text, (_name(c, sheets) for c in whole_areas or found), file)


def _not_held(wanted: str, held: Iterable[str], file: Place) -> TableError:
    fault = Message("selection.not_held", wanted=wanted, held=_listed(held))
    return TableError(file, fault)


def _name(candidate: Candidate, with_sheet: bool) -> str:
    name = ", ".join(
        filter(
            None, (candidate.area or str(Message("selection.whole_country")), candidate.key.version)
        )
    )
    return f"{name} [{candidate.sheets[0]}]" if with_sheet else name


def _distinct(values: Iterable[T | None]) -> list[T]:
    return [value for value in dict.fromkeys(values) if value is not None]


def _listed(names: Iterable[str], most: int = 40) -> str:
    distinct = _distinct(names)
    return "; ".join([*distinct[:most], *(["…"] if len(distinct) > most else [])])
