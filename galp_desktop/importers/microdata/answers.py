"""What the codes of literacy, education and sex seem to mean. Patterns are for folded text."""

import re
from collections.abc import Collection

from galp_desktop.core.ages import Sex
from galp_desktop.importers.microdata.recipe import CountedAs
from galp_desktop.importers.microdata.variables import Code, Variable, number_in
from galp_desktop.tables.labels import fold, parse_sex, sex_of_initial
from galp_desktop.tables.vocabulary import mentions
from galp_desktop.tables.vocabulary.levels import Rung, rung_of

PART_OF_SENTENCE = r"parts? of|partie de|certaines parties|partes? d[ae]"
_NO_ANSWER = (
    r"<not_stated>|dk|do not know|refus\w+|recus\w+|niu|not in universe|not (?:applicable|asked)"
    r"|no (?:aplica|corresponde|contesta|card|sentence)|nao (?:se )?aplica\w*|non concerne"
    r"|sans objet|manquante?|pas de (?:reponse|carte|phrase)|blind|aveugle|cieg[oa]|ceg[oa]"
    r"|n a|inconsistent|(?:under|moins de|menor(?:es)? de) \d+"
)
_DOES_NOT_KNOW = re.compile(r"(?:no|nao) sabe(?: (?:no|nao) (?:respon|contest)\w+)?")
_CANNOT = (
    r"no|non|nao|not|cannot|can t|unable|neither|none|ni|nem|pas|aucune?|false|faux"
    r"|illiterate|anal(?:ph|f)abet\w+|illettre\w*"
)
_ONLY_ONE = r"only|seulement|uniquement|solo|solamente|so|apenas|somente"
_CAN = (
    r"yes|y|oui|si|sim|true|vrai|literate|al(?:ph|f)abet\w+|lettre\w*|read\w*|lire|lit|leer|lee|ler"
    r"|whole sentence|both|braille"
)
_ASKS_THE_OPPOSITE = r"illitera\w+|anal(?:ph|f)a\w*|illettr\w+|cannot read"
_YES_OR_NO = r"yes|y|oui|si|sim|true|vrai|1|no|n|non|nao|false|faux|0"
_USUAL_MISSING = re.compile(r"-\d+|9*[89]|9+7|88+|77+")

_SEXES: tuple[Sex, ...] = (Sex.MALE, Sex.FEMALE)
_STAGES = (
    (Rung.SOME_PRIMARY, CountedAs.NONE),
    (Rung.LOWER_SECONDARY, CountedAs.PRIMARY),
    (Rung.SHORT_TERTIARY, CountedAs.SECONDARY),
)
# Labels of surveys are often cut short, where those of printed tables are not.
_SHORT_LEVELS = {r"second(?: |$)": "secondary ", r"prim(?: |$)": "primary ", "^ece$": "preschool"}


def is_no_answer(variable: Variable, code: Code) -> bool:
    words = fold(variable.words_for(code))
    if variable.is_missing(code) or _DOES_NOT_KNOW.fullmatch(words):
        return True
    if mentions(words, _NO_ANSWER):
        return not mentions(words, r"ne sait pas (?:lire|ecrire)|know how")
    is_bare_number = code not in variable.labels and number_in(code) is not None
    return is_bare_number and bool(variable.labels or _USUAL_MISSING.fullmatch(code))


def literacy_answers(variable: Variable, codes: Collection[Code]) -> dict[Code, CountedAs]:
    """Bare numbers are not guessed at, except 0 and 1: offices code "yes" both as 1 and as 2."""
    answered = {code for code in codes if not is_no_answer(variable, code)}
    is_reversed = mentions(fold(variable.label or variable.name), _ASKS_THE_OPPOSITE)
    found = dict.fromkeys(codes, CountedAs.LEFT_OUT)
    for code in answered:
        words = fold(variable.words_for(code))
        if words.isdecimal() and not answered <= {"0", "1"}:
            can = False
        elif re.fullmatch(_YES_OR_NO, words):
            can = (words == "1" or mentions(words, _CAN)) != is_reversed
        else:
            can = _says_literate(words)
        found[code] = CountedAs.LITERATE if can else CountedAs.ILLITERATE
    return found


def _says_literate(words: str) -> bool:
    """Someone who can only read, or only write, is not literate."""
    if mentions(words, _CANNOT):
        return False
    if mentions(words, PART_OF_SENTENCE) or mentions(words.partition(" ")[0], "yes|oui|si|sim"):
        return not mentions(words, rf"(?:{_ONLY_ONE}) (?:read|lire|leer?|ler)|read only")
    return mentions(words, _CAN) and not mentions(words, _ONLY_ONE)


def education_answers(variable: Variable, codes: Collection[Code]) -> dict[Code, CountedAs]:
    """An answer whose words name no level is left out, until the user gives it one."""
    return {code: _stage_of(variable, code) for code in codes}


def _stage_of(variable: Variable, code: Code) -> CountedAs:
    words = fold(variable.words_for(code))
    for short, full in _SHORT_LEVELS.items():
        words = re.sub(rf"\b{short}", full, words)
    rung = None if variable.is_missing(code) else rung_of(words)
    if rung is None:
        return CountedAs.LEFT_OUT
    if rung is Rung.TERTIARY and "post" in words:  # listed below university
        return CountedAs.SECONDARY if _has_higher(variable) else CountedAs.TERTIARY
    return next((stage for above, stage in _STAGES if rung < above), CountedAs.TERTIARY)


def _has_higher(variable: Variable) -> bool:
    rungs = (rung_of(text) for text in variable.labels.values() if "post" not in fold(text))
    return any(rung and rung >= Rung.SHORT_TERTIARY for rung in rungs)


def sexes_in(variable: Variable, codes: Collection[Code]) -> dict[Sex, Code]:
    """By their labels. Without any, 1 is male and 2 is female, as almost everywhere."""
    words = {fold(variable.words_for(code)): code for code in codes}
    named = {sex_of_initial(text, words) or parse_sex(text): code for text, code in words.items()}
    if found := {sex: named[sex] for sex in _SEXES if sex in named}:
        return found
    if "0" not in codes or "2" in codes:
        usual = {Sex.MALE: "1", Sex.FEMALE: "2"}
    else:  # a variable called "female" is 1 for women
        one = parse_sex(variable.name)
        usual = {sex: str(int(sex is one)) for sex in _SEXES}
        usual = usual if one in usual else {}
    return {sex: code for sex, code in usual.items() if code in codes}
