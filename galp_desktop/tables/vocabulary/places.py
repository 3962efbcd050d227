"""The countries and areas that running text names."""

import re

from galp_desktop.core.countries import match_country_name
from galp_desktop.tables.labels import fold
from galp_desktop.tables.vocabulary import expanded, means, mentions
from galp_desktop.tables.vocabulary.tags import describe

NAMESAKES = frozenset({"BLZ", "DJI", "GTM", "LUX", "MEX", "PAN", "SMR"})
"""Countries that have a province of their own name."""

_LETTERS = re.compile(r"[^\W\d_]+")
_LONGEST_NAME = 7  # words
_BREAK = r"[,;:().]| [-–] "
_LABOUR_SURVEY = re.compile(r"labou?r force(?= survey)", re.IGNORECASE)


def country_in(text: str) -> tuple[str | None, str]:
    """The one country that a text names, and the text without it.

    >>> country_in("Literacy in Papua New Guinea, 2011")
    ('PNG', 'Literacy in , 2011')
    """
    words = list(_LETTERS.finditer(text[:400]))
    found: dict[str, str] = {}
    start = 0
    while start < len(words):
        stops = range(min(start + _LONGEST_NAME, len(words)), start, -1)
        start += 1
        first = words[start - 1][0]
        if not describe(first).rest and not (first[0].isupper() and start < len(words)):
            continue
        for stop in stops:
            name = text[words[start - 1].start() : words[stop - 1].end()]
            if len(name) > 3 and (country := match_country_name(name)):
                found[country.iso3], start = name, stop
                break
    if len(found) != 1:
        return None, text
    iso3, name = found.popitem()
    return iso3, text.replace(name, "")


def country_and_area(text: str) -> tuple[str | None, str | None, str]:
    """The country, the area, and the text without the country.

    >>> country_and_area("Estado de México"), country_and_area("Kandal Province, Cambodia")
    (('MEX', 'México', 'Estado de '), ('KHM', 'Kandal', 'Kandal Province, '))
    """
    country, rest = country_in(text)
    area = _named_area(text)
    if area and match_country_name(area) and country not in NAMESAKES:
        province = re.search(rf"(?i){re.escape(area)} {expanded('<area>')} ?(?=[,;:().]|$)", text)
        if province:  # "Niger State" is in Nigeria
            country, rest = country_in(text.replace(province[0], ""))
            return country, area, rest
    return country, area if country in NAMESAKES else _named_area(rest), rest


def words_of_file_name(name: str) -> str:
    """Cased and cut as a title would be, so that a province is not taken for a country.

    >>> country_and_area(words_of_file_name("niger_state_literacy-2006.xlsx"))[:2]
    (None, 'Niger')
    """
    words = " ".join(re.findall(r"[^\W_]+", name.rpartition(".")[0] or name)).title()
    return re.sub(expanded(r"(?i)(?<= )\w+\b(?! <of> )"), _ending_an_area, words)


def _ending_an_area(word: re.Match[str]) -> str:
    return f"{word[0]}," if means(word[0].lower(), "<area>") else word[0]


def unusual_words(text: str) -> list[str]:
    """The words that may narrow down whom a table covers, such as "Bihar" or "indigenous"."""
    text = _LABOUR_SURVEY.sub("", text)
    unknown = describe(f"{text} .").rest
    words = (word for word in _LETTERS.findall(text) if fold(word) in unknown)
    return [word for word in words if not means(fold(word), "<usual>")]


def set_off_names(text: str) -> str:
    """The names in "Literacy by age, Bihar, 2011" or "Literacy in Bihar by age"."""
    names = []
    for phrase in re.split(rf"{_BREAK}|-?\d+", text):
        words = phrase.split()
        if words and is_name(phrase):
            names.append(words)
        for index, word in enumerate(words):
            if means(fold(word), "<in>"):
                names.append(_leading_name(words[index + 1 :]))
    return ", ".join(" ".join(name) for name in names if name)


def is_name(text: str) -> bool:
    return _leading_name(text.split()) == text.split()


def _named_area(text: str) -> str | None:
    """The area in "Province of Kandal" or "Kandal Province", but none in "by province"."""
    for phrase in re.split(_BREAK, text):
        words = phrase.split()
        for index, word in enumerate(map(fold, words)):
            # "Department of ..." is more often the publisher than a place.
            if not means(word, "<area>") or word.endswith("s") or word == "department":
                continue
            before, after = words[:index][::-1], words[index + 1 :]
            linked = bool(after) and means(fold(after[0]), "<of>")
            name = _leading_name(after[linked:]) or _leading_name(before)[::-1]
            if name and not mentions(fold(" ".join(before[:2])), "<by>"):
                return " ".join(name)
    return None


def _leading_name(words: list[str]) -> list[str]:
    """As in "La Paz" or "Rio de Janeiro", small words count if more of the name follows."""
    length = 0
    for index, word in enumerate(words[:5]):
        if word[0].isupper() and unusual_words(word):
            length = index + 1
        elif not means(fold(word), "<article>|(?!of)<of>" if length else "<article>"):
            break
    return words[:length]
