"""The words of literacy tables in English, French, Spanish and Portuguese.

Patterns are for folded text: lower case, with no accents or punctuation.
"""

import re
from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple, TypeVar

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.importers.literacy.meaning import Meaning, Residence, Status, Unit
from galp_desktop.importers.literacy.words.plain import AREA_WORD, is_plain
from galp_desktop.tables.ages import ages_behind_date, parse_age
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import NOT_STATED, SEX_WORDS, TOTAL, fold
from galp_desktop.tables.numbers import NoNumber, parse_number

T = TypeVar("T")


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\S)(?:{pattern})(?!\S)")


_READ_AND_WRITE = (
    r"(?:read|lire|leer|lee|leen|ler|le)(?: (?:and|or|nor|et|ou|ni|y|o|e|nem))?(?: a| de)? "
    r"(?:write|ecrire|escrib\w+|escrev\w+)"
)
_CANNOT = (
    r"cannot|can not|can t|unable to|not able to|do(?:es)? not(?: know how to)?|(?:can )?neither"
    r"|ne (?:sa|peu|pouv)\w+ (?:pas|ni)|(?:no|nao)(?: sab\w+| pued\w+)?(?: ni| nem)?|ni"
)
_LITERATE = rf"literates?|alphabet(?:e|isee?)s?|alfabet(?:izad)?[ao]s?|lettree?s?|{_READ_AND_WRITE}"
_LACKING = (
    r"(?:not|never|ne|no(?= (?:so|es))|nao|without|sans|sin|sem|inability|incapa\w+|lack\w*)"
    r"(?: (?:pas|ni|sont|est|sa\w+|peu\w+|son|es|estan?|yet|the|ability|able|to|de|of))*"
)
# The order matters: a negation must be taken before the words that it negates.
_STATUSES = {
    Status.ILLITERATE: _words(
        r"illit|il+itera(?:tes?|cy)|anal(?:ph|f)abet\w*|illettr\w+|iletrad\w+"
        r"|(?:non|not|no|nao) ?(?:literates?|al(?:ph|f)abet\w+)"
        rf"|(?:{_CANNOT}) (?:{_READ_AND_WRITE}|read|lire|leer|ler)"
        rf"|{_LACKING} (?:{_LITERATE})"
    ),
    Status.LITERATE: _words(rf"lit|{_LITERATE}"),
}
_SKILLS = r"computer|digital|ict|financial|health|media|numerique|informati\w+|financi[ea]r[ae]"
_OTHER_LITERACY = _words(rf"(?:{_SKILLS}) (?:il)?litera\w+|(?:an)?al(?:ph|f)abet\w+ (?:{_SKILLS})")
_UNKNOWN = _words(rf"{NOT_STATED}|^(?:no|nao) sabe$")
_TOPIC = _words(r"literacy|alphabetis(?:ation|me)|alfabet(?:ismo|izacion|izacao)")
PARTLY_LITERATE = _words(
    r"(?:semi|partly|partial\w*|partiel\w*|parcial\w*) ?(?:\w*litera|\w*alphab|\w*alfab)\w*"
    r"|read|reads|write|writes|lire|ecrire|leer|lee|escribir|ler|escrever"
)
SCHOOLING = _words(r"primar\w+|primaire|se[cg][ou]nda\w+|universi\w+|superi\w+|higher|tertiary")
_SEXES = {sex: _words(words) for sex, words in SEX_WORDS.items()}
_RESIDENCES = {
    Residence.URBAN: _words(
        r"(?<!non )(?<!no )(?:urban[oa]?s?|urbaine?s?|cabeceras?(?: municipal\w*)?)"
    ),
    Residence.RURAL: _words(
        r"(?:centros? poblados? y )?rural(?:e|es)?(?: disperso)?|ruraux|rurais|^resto$"
        r"|non? urba\w+"
    ),
}
_UNITS = {
    Unit.PER_THOUSAND: _words(r"(?:per|pour|por) (?:1 ?000|thousand|mille|mil)"),
    Unit.THOUSANDS: _words(r"thousands?|milliers?|miles|milhares|mil pessoas|000 s"),
    Unit.PROPORTION: _words(r"proportions?|proporcion|proporcao|fraction"),
    Unit.RATE: _words(
        r"%|per ?cent(?:ages?)?|pct|pour ?cent(?:ages?)?|p[oe]rcent\w+|rates?|taux|ta[sx]as?"
    ),
    Unit.PERSONS: _words(
        r"numbers?|counts?|effectifs?|nombres?|numeros?|absolut\w+|cantidad|casos"
    ),
}
_THOUSANDS_SIGN = re.compile(r"(?:^|[(\s])['’]?000s?(?:\)|$)|x ?1[ ,.]?000\b")
_YEAR = _words(r"19[4-9]\d|20\d\d")
WHOLE = _words(
    rf"{TOTAL}|persons?|people|population|pop|personnes|poblacion|personas|populacao|pessoas"
)
_NATION = re.compile(
    rf"(?:(?:{TOTAL}|whole|entire|the|du|del|de|do|la|el|o|nivel|niveau|level|areas|regions|grand"
    r"|general|geral|nation|nationale?|nacional|country|pays|pais|republica?|republique) ?)+"
)
_PRECISION = re.compile(
    r"(?:(?:s ?e|e ?e|c ?v|c ?i|i ?c|ll|ul|li|ls|deff|std|standard|err(?:or|eur|o)|estandar|padrao"
    r"|type|ecart|coef\w*|varia[tc]\w+|conf[a-z]*|interval\w*|lower|upper|bound|limite?s?|borne"
    r"|inferi(?:or|eure)|superi(?:or|eure)|marg[a-z]+|relative?|of|de|\d+|%)(?: |$))+"
)
_AGE_NAMES = _words(r"youth|adults?|adult[eo]s?|elderly|jeunes|joven[e]?s|among|for|in|chez|en")
_ANSWERS = {
    **dict.fromkeys(("yes", "oui", "si", "sim", "true", "vrai", "verdadero", "verdadeiro"), True),
    **dict.fromkeys(("no", "non", "nao", "false", "faux", "falso"), False),
}
_NUMBER_OF = re.compile(r"\bno(?:\. ?(?=[a-z])| (?=literate|of ))", re.IGNORECASE)
_ALL_KINDS = re.compile(r"(?:all|tou(?:te)?s(?: les)?|tod[oa]s l?[oa]s)(?: \w+)? \w+s")
_NUMBERED = re.compile(r"(\w+) (?:\d+|\w|nacional)")
_LATIN = re.compile(r"[a-z]")


class Label(NamedTuple):
    """What one cell's words say."""

    meaning: Meaning
    rest: tuple[str, ...] = ()
    """Words that are in none of the lists: the name of a place or of a category."""
    is_total: bool = False
    on_literacy: bool = False
    answer: bool | None = None
    """Yes or no, to a heading such as "Can read and write"."""


@lru_cache(maxsize=50_000)
def describe(cell: Cell) -> Label:
    """
    >>> describe("Mujeres analfabetas (%)").meaning.said()  # doctest: +ELLIPSIS
    {'sex': <Sex.FEMALE...>, 'status': <Status.ILLITERATE...>, 'unit': <Unit.RATE...>}
    >>> describe("Literate without educational level").rest
    ('without', 'educational')
    """
    if not isinstance(cell, str) or not isinstance(parse_number(cell), NoNumber):
        return Label(Meaning(year=year_in(cell)))
    words = fold(_NUMBER_OF.sub("number ", re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z])", " ", cell)))
    if (answer := _ANSWERS.get(re.sub(r"^\d ", "", words))) is not None:
        return Label(Meaning(), answer=answer)
    if isinstance(age := parse_age(cell), AgeGroup):
        return Label(Meaning(age))
    if ages_behind_date(cell):
        return Label(Meaning())
    if _NATION.fullmatch(words) and words not in ("country", "pays", "pais", "level", "nivel"):
        return Label(Meaning(), is_total=True)
    return _describe_words(words, bool(_THOUSANDS_SIGN.search(cell)))


def _describe_words(words: str, in_thousands: bool) -> Label:
    words = _OTHER_LITERACY.sub(lambda skill: skill[0].replace(" ", "_"), words)
    statuses, left = _take(re.sub(r"\bno? %$", "", words), _STATUSES)  # "n (%)" begins with n
    left, unknown = _UNKNOWN.subn("", left)
    left, topic = _TOPIC.subn("", left)
    sexes, left = _take(left, _SEXES)
    residences, left = _take(left, _RESIDENCES)
    units, left = _take(left, _UNITS)
    years = set(_YEAR.findall(left))
    left, whole = WHOLE.subn("", _YEAR.sub("", left))

    unit = Unit.THOUSANDS if in_thousands and units in ([], [Unit.PERSONS]) else _unit(units, words)
    status = Status.UNKNOWN if unknown else _only(statuses)
    if topic and not statuses and not unknown and unit and unit.is_rate:
        status = Status.LITERATE
    age = parse_age(_AGE_NAMES.sub("", left)) if re.search(r"\d", left) else None
    meaning = Meaning(
        age if isinstance(age, AgeGroup) and age.first != age.last else None,
        Sex.BOTH if len(sexes) > 1 else _only(sexes),
        status,
        unit,
        Residence.ALL if len(residences) > 1 else _only(residences),
        int(years.pop()) if len(years) == 1 else None,
    )
    rest = () if meaning.age else tuple(word for word in left.split() if not is_plain(word))
    if whole or meaning.said():
        # The other half of a label in two scripts says the same again.
        rest = tuple(word for word in rest if _LATIN.search(word))
    elif not rest and (numbered := _NUMBERED.fullmatch(words)) and _is_kind_of_area(numbered[1]):
        rest = tuple(words.split())  # "Region 4"
    if _ALL_KINDS.fullmatch(words) and not meaning.said():
        rest = ()  # "All social groups"
    is_total = bool(whole) and not rest and not any(meaning[:3]) and not meaning.residence
    return Label(meaning, rest, is_total, bool(topic or statuses))


def _is_kind_of_area(word: str) -> bool:
    return word in ("zone", "zona", "area", "ward") or bool(AREA_WORD.fullmatch(word))


def _take(words: str, patterns: dict[T, re.Pattern[str]]) -> tuple[list[T], str]:
    found = []
    for value, pattern in patterns.items():
        words, count = pattern.subn("", words)
        if count:
            found.append(value)
    return found, words


def _only(values: list[T]) -> T | None:
    return values[0] if len(values) == 1 else None


def _unit(units: list[Unit], words: str) -> Unit | None:
    if Unit.PROPORTION in units:
        return Unit.RATE if "%" in words else Unit.PROPORTION
    return next((u for u in units if u in (Unit.PER_THOUSAND, Unit.THOUSANDS)), _only(units))


def sex_of_initial(cell: Cell, fellows: Sequence[Cell]) -> Sex | None:
    """M is male beside F, but "mujeres" or "mulheres" beside H or V."""
    initials = {fold(fellow) for fellow in fellows}
    if initials >= {"m", "f"} or initials >= {"h", "f"} or initials >= {"m", "w"}:
        sexes = {"m": Sex.MALE, "h": Sex.MALE, "f": Sex.FEMALE, "w": Sex.FEMALE}
    elif "m" in initials and initials & {"h", "v"}:
        sexes = {"h": Sex.MALE, "v": Sex.MALE, "m": Sex.FEMALE}
    else:
        return None
    return {**sexes, "t": Sex.BOTH, "p": Sex.BOTH, "e": Sex.BOTH}.get(fold(cell))


def is_precision(label: str) -> bool:
    """Whether a label is that of a standard error, a confidence limit or the like.

    >>> is_precision("Lower 95% CI"), is_precision("Upper East")
    (True, False)
    """
    return bool(_LATIN.search(words := fold(label)) and _PRECISION.fullmatch(words))


def year_in(cell: Cell) -> int | None:
    """The year of a cell that holds only a year, a date or a pair such as 2010/11."""
    if isinstance(cell, date):
        return cell.year
    found = re.fullmatch(r"(19[4-9]\d|20\d\d)(?:[-/–][-/\d]{2,5})?", cell_text(cell))
    number = float(found[1]) if found else parse_number(cell)
    if isinstance(number, float) and number.is_integer() and 1940 <= number < 2100:
        return int(number)
    return None


def area_name(cell: Cell) -> str:
    """
    >>> area_name("State - JAMMU & KASHMIR  01"), area_name("Region 4")
    ('JAMMU & KASHMIR', 'Region 4')
    """
    name = " ".join(cell_text(cell).split())
    kind, *named = re.split(r" ?: ?| - ", name, maxsplit=1)
    if named and _is_kind_of_area(fold(kind)):
        return re.sub(r" \(?\d+\)?$", "", named[0])
    return named[0] if named and re.fullmatch(r"[A-Z\d]{1,3}: .+", name) else name
