"""Countries and areas, found by any of their names and codes."""

import csv
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from galp_desktop.core.messages import InputError, Message, Multilingual, joined
from galp_desktop.core.names import area_value
from galp_desktop.locations import RESOURCES

_LANGUAGES = ("en", "fr", "es", "pt")
_SMALL_WORDS = frozenset({
    "the", "of", "and", "s", "d", "de", "du", "des", "del", "da", "do", "dos", "l", "la", "le",
    "les", "el", "et", "y", "e",
})  # fmt: skip
_PUNCTUATION = re.compile(r"[^\w\s]|_")
_ACCENT = re.compile("[\u0300-\u036f]")
_SHORT_FORMS = {"st": "saint", "dem": "democratic", "rep": "republic", "fed": "federated"}
_STATE_FORM = re.compile(
    r"(?:(?:federal|democratic|islamic) )*(?:republic|kingdom) "
    r"|(?:republique|republica|royaume|reino) (?:(?:federale?|democrati\w+|islami\w+) )*"
)


@dataclass(frozen=True)
class Country:
    iso3: str
    m49: int
    name: str
    """The UN's English name."""
    sdg_region: str
    subregion: str
    names: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    """The name to show, by language code."""
    aliases: tuple[str, ...] = field(default=(), compare=False, repr=False)

    @property
    def spellings(self) -> tuple[str, ...]:
        """Every name that the country is known by, for a search box."""
        return (*self.names.values(), *self.aliases)


_SYNTHETIC_NAMES = ("Synthetic country", "Pays fictif", "País sintético", "País sintético")
SYNTHETIC = Country(
    "XXS", 0, _SYNTHETIC_NAMES[0], "", "", dict(zip(_LANGUAGES, _SYNTHETIC_NAMES, strict=True))
)
"""The place of the invented samples. It is in no list or region; ISO leaves its code to users."""
SYNTHETIC_LENDER = "MWI"
"""The country whose population the synthetic one borrows."""


@cache
def all_countries() -> tuple[Country, ...]:
    """Every country and area of the UN's list, in the order of their ISO3 codes."""
    with (RESOURCES / "countries.csv").open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file)
    return tuple(
        Country(
            iso3,
            int(m49),
            names[0],
            sdg_region,
            subregion,
            dict(zip(_LANGUAGES, names, strict=True)),
            tuple(aliases.split("|")) if aliases else (),
        )
        for iso3, m49, sdg_region, subregion, *names, aliases in rows
    )


def match_country(text: str) -> Country | None:
    """The country that a name, an ISO3 code or an M49 code means. It never guesses.

    >>> [match_country(text).iso3 for text in ("COTE D’IVOIRE", "civ", "384")]
    ['CIV', 'CIV', 'CIV']
    """
    return _by_code().get(text.strip().upper().lstrip("0")) or match_country_name(text)


def match_country_name(text: str) -> Country | None:
    """As `match_country`, for cells and titles, where "4" or "and" is not a country's code."""
    words = " ".join(_words(_plain_letters(text)))
    if country := _by_name().get(_key(words)):
        return country
    form = _STATE_FORM.match(words)
    return _by_name().get(_key(words[form.end() :])) if form else None


def find_country(text: str) -> Country:
    """As `match_country`, but an unknown name is an error that offers the nearest ones."""
    if country := match_country(text):
        return country
    if near := _near_matches(text):
        names = joined(
            (joined([country_value(each.iso3), f"({each.iso3})"], " ") for each in near), "; "
        )
        raise InputError(Message("countries.unknown_with_near", text=text, names=names))
    raise InputError(Message("countries.unknown", text=text))


def country_name(iso3: str) -> str:
    """The name in the user's language, or the code itself if it is not a country's."""
    return str(country_value(iso3))


def country_value(iso3: str) -> Multilingual | str:
    """The name as a value of a message, which takes the language in which that is shown."""
    country = _by_code().get(iso3)
    return Multilingual(tuple(country.names.items())) if country else iso3


def place_value(iso3: str, area: str) -> Message:
    """`place_name` as a value of a message."""
    return Message(
        "common.verbatim", text=joined(filter(None, [country_value(iso3), area_value(area)]))
    )


def place_name(iso3: str, area: str) -> str:
    """A country, or an area within it.

    >>> place_name("IND", "Bihar"), place_name("IND", "")
    ('India, Bihar', 'India')
    """
    return str(place_value(iso3, area))


@cache
def _by_code() -> dict[str, Country]:
    real = {code: each for each in all_countries() for code in (each.iso3, str(each.m49))}
    return real | {SYNTHETIC.iso3: SYNTHETIC}


@cache
def _by_name() -> dict[str, Country]:
    countries = (*all_countries(), SYNTHETIC)
    return {_key(_plain_letters(name)): each for each in countries for name in each.spellings}


def _plain_letters(text: str) -> str:
    """Without case, accents or punctuation."""
    return _PUNCTUATION.sub(" ", _ACCENT.sub("", unicodedata.normalize("NFKD", text.casefold())))


def _words(letters: str) -> list[str]:
    """The words that carry the meaning."""
    return [_SHORT_FORMS.get(word, word) for word in letters.split() if word not in _SMALL_WORDS]


def _key(letters: str) -> str:
    """Lists turn names round: "Korea, Republic of"."""
    return " ".join(sorted(_words(letters)))


def _near_matches(text: str) -> list[Country]:
    from difflib import get_close_matches

    key = _key(_plain_letters(text[:100]))
    words = set(key.split())
    holding = [name for name in _by_name() if words and words <= set(name.split())]
    alike = get_close_matches(key, _by_name(), n=5, cutoff=0.75)
    return list(dict.fromkeys(_by_name()[name] for name in holding + alike))[:4]
