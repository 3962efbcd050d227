"""Words in English, French, Spanish and Portuguese, whatever their case and accents."""

import re
import unicodedata
from functools import lru_cache

from galp_desktop.core.ages import Sex
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.numbers import tidy_text

# These are patterns for folded text.
TOTAL = r"totals?|totale?s?|totais|totaux|all|ensemble|tous|toutes|tod[oa]s|overall"
NOT_STATED = (
    r"unknown|unspecified|undeclared|missing|(?:not|non|no|nao) (?:stated|specified|reported|known"
    r"|declared|declar\w+|precis\w+|specifi\w+|determin\w+|renseign\w+|especific\w+|inform\w+"
    r"|indi[cq]\w+|respon\w+|reponses?|respuesta)|inconnue?s?|indetermin\w+|ignorad[oa]s?|se ignora"
    r"|desconocid[oa]s?|desconhecid[oa]s?|s[ie][nm] (?:declar|especific|inform|dato|respu|respo)\w*"
    r"|don t know|ne sait pas|ns nr|nsp|n ?d|n ?s"
)
SEX_WORDS = {
    Sex.BOTH: r"both(?: sexes| genders)?|(?:les )?(?:deux|2) sexes|ambos(?: l?os)?(?: sexos)?"
    r"|all (?:sexes|genders)|sexes reunis|mf|hf|hm",
    Sex.MALE: r"males?|men|boys|masculine?s?|masculinos?|masculina|masc|hommes?|garcons"
    r"|hombres?|varon(?:es)?|home[mn]s?",
    Sex.FEMALE: r"females?|wom[ae]n|girls|feminine?s?|fem[ei]nin[oa]s?|fem|femmes?|filles"
    r"|mujer(?:es)?|mulher(?:es)?",
}
_SEX_PATTERNS = {sex: re.compile(rf"\b(?:{words})\b") for sex, words in SEX_WORDS.items()}
_ANY_SEX = re.compile(rf"{TOTAL}|persons?|t")
_INITIALS = {"m": Sex.MALE, "h": Sex.MALE, "f": Sex.FEMALE}
_WORD = re.compile(r"[^\W\d_]+|\d+|[%+<>]")
_SPACED_OUT = re.compile(r"\b(?:[a-z] ){3,}[a-z]\b")  # T O T A L


def unaccented(text: str) -> str:
    text = tidy_text(text).casefold()
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


@lru_cache(maxsize=20_000)
def fold(cell: Cell) -> str:
    """Lower-case words without accents or punctuation, for comparing labels.

    >>> fold(" Población_Alfabetizada (%)")
    'poblacion alfabetizada %'
    """
    words = " ".join(_WORD.findall(unaccented(cell_text(cell))))
    return _SPACED_OUT.sub(lambda letters: letters[0].replace(" ", ""), words)


def parse_sex(cell: Cell) -> Sex | None:
    """The sex that a label names. A lone "M" is male, so mind tables of "H" and "M" (mujeres).

    >>> parse_sex("Mujeres"), parse_sex("Ensemble"), parse_sex("Rural")
    (<Sex.FEMALE: 'female'>, <Sex.BOTH: 'both'>, None)
    """
    words = fold(cell)
    if named := [sex for sex, pattern in _SEX_PATTERNS.items() if pattern.search(words)]:
        return named[0] if len(named) == 1 else Sex.BOTH
    return Sex.BOTH if _ANY_SEX.fullmatch(words) else _INITIALS.get(words)
