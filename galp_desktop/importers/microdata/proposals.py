"""Which variable seems to be which, by names and labels in English, French, Spanish or Portuguese.

Patterns are for folded text: lower case, with no accents or punctuation.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from galp_desktop.core.ages import Sex
from galp_desktop.importers.microdata.recipe import SurveyRole
from galp_desktop.importers.microdata.variables import Variable
from galp_desktop.tables.labels import fold, parse_sex
from galp_desktop.tables.vocabulary import mentions


@dataclass(frozen=True)
class Clues:
    names: str
    """The whole name, without its spaces and any digits at its end."""
    words: str
    """Words of its label, or of a long name."""
    against: str = "(?!)"
    """Words that rule it out."""
    answers: str = "(?!)"
    """Words in the labels of its values."""


_SOMEONE_ELSE = (
    r"head|chef|jef[ea]|chefe|cm|mothers?|fathers?|parents?|mere|pere|madre|padre|mae|pai|spouses?"
    r"|husbands?|partners?|conjoint|conyuge|child|children|enfants?|hij[oa]s?|filh[oa]s?"
    r"|interviewer|enqueteur|deceased|mom|pop|sp"
)
_READING = (
    r"read\w* (?:and |or )?writ\w+|(?:can|able to|know how to) (?:\w+ ){0,3}read|lire|leer|ler"
    r"|lee y escribe|le e escreve|(?:il)?litera(?:te|cy)|(?:an)?al(?:ph|f)abet\w*"
)
CLUES = {
    SurveyRole.AGE: Clues(
        r"(?:person|p|q)?(?:age|edad|idade)(?:in)?(?:y|yrs?|years?|ans|annees|anos)?",
        r"age|edad|idade|how old|anos cumplidos|anios cumplidos|[cq]uantos anos (?:tiene|tem)",
        rf"{_SOMEONE_ELSE}|first|premiere?|primera?|primeir[oa]|marriage|mariage|marri\w+|union"
        r"|months?|mois|meses|start\w*|began|when|death|deces|squared?|dwelling|working|school",
    ),
    SurveyRole.SEX: Clues(
        r"(?:p|q)?(?:sex[eo]?|gender|genre|genero)|female|male|mujer|hombre|femme|homme",
        r"sex[eo]?|gender|genre|genero|hombre o mujer|male or female",
        rf"{_SOMEONE_ELSE}|first|last|had|partner",
    ),
    SurveyRole.LITERACY: Clues(
        r"(?:il)?lit(?:era(?:te|cy))?|(?:an)?al(?:ph|f)a(?:b\w*)?|(?:can)?read(?:write)?"
        r"|(?:sabe)?le+r(?:y?escribir)?|leeescribe",
        _READING,
        rf"{_SOMEONE_ELSE}|newspapers?|magazines?|journa\w+|program\w*|cour[s]e?s?|cursos?|class\w*"
        r"|computer|digital|financial|books?",
        r"read|lire|leer|lee|ler|(?:il)?literate",
    ),
    SurveyRole.EDUCATION: Clues(
        r"educ?(?:ation)?(?:hi|level|lvl|attain\w*)?|edattain|nivel(?:ed\w*|inst\w*)?"
        r"|niveau(?:inst\w*|etudes?)?|escolaridade?|schooling|m?welevel",
        r"highest (?:\w+ ){0,2}(?:level|education\w*)|education\w* (?:level|attainment)"
        r"|level of (?:\w+ )?(?:education|school\w*)"
        r"|niv(?:eau)? (?:\w+ )?(?:educ|instr|etud|scol)\w*"
        r"|nivel (?:\w+ ){0,2}(?:educ|instru|estud|ensino|escol)\w*",
        rf"{_SOMEONE_ELSE}|current\w*|actuel\w*|actual\w*|atual\w*|previous|attending",
        r"primary|primaire|primari[ao]|fundamental",
    ),
    SurveyRole.WEIGHT: Clues(
        r"(?:hh|per|pers|person|ind|sample|final|pop|p|s)?(?:weights?|wgt|wght|wt)(?:final)?"
        r"|poids|pond\w*|peso(?:final|amostral)?|factor(?:exp\w*)?|fac(?:exp|pob)\w*|fexp?\w?|expr",
        r"weights?|weighting|wgt|pondera\w+|poids|peso|fac?tor (?:\w+ ){0,2}expans\w+"
        r"|(?:expansion|raising|inflation) factor|extrapolation",
        r"kg|kilo\w*|grams?|birth|naissance|nacer|height|body|replicate|child|children|for age",
    ),
    SurveyRole.CLUSTER: Clues(
        r"(?:psu|cluster|clust|ea|grappe|upm|upa|conglome\w*)(?:id|no|num|code)?|zd|idgrappe",
        r"psu|upm|upa|cluster|grappe|conglomerado|primary sampling|enumeration area"
        r"|unidade? primaria|unite primaire|zone de denombrement",
        r"size|type|weight|altitude",
    ),
    SurveyRole.STRATUM: Clues(
        r"(?:var)?(?:strat(?:um|a|e)?|estrato)(?:id)?",
        r"strat(?:um|a|e|es|ification)|estratos?",
        r"socio\w*|tarifa|energia",
    ),
    SurveyRole.AREA: Clues(
        r"(?:region|regiao|provinc(?:e|ia)|state|departamento|dpto|uf|governorate)(?:name|code)?",
        r"regione?s?|regiao|provinc(?:e|ia)|governorate|departamento|unidade da federacao",
        r"birth|born|naissance|nacimiento|nacio|nascimento|previous|anterior|ago",
    ),
    SurveyRole.SUBAREA: Clues(
        r"residence|milieu|urban(?:rural)?|rural(?:urban)?|urbrur|area|zona",
        r"milieu|urban rural|rural urban|(?:type|area|place) of residence|area de residencia",
        r"birth|born|naissance|nacimiento|previous|childhood",
        r"rural",
    ),
}
COUNTRY = Clues(r"country(?:code|name)?|pays|pais|iso", "(?!)")
YEAR = Clues(
    r"(?:survey)?year|annee|ano|anio",
    r"survey year|year of (?:the )?(?:survey|interview)|annee (?:\w+ ){0,2}enquete",
    r"birth|naissance|nacimiento|nascimento",
)

_OF_PERSONS = re.compile(r"\b(?:per(?:s|wt)\w*|ind\w*|pessoas?)\b")
_GROUPED = re.compile(r"gro?up|grupo|tranche|class|faixa|rango")
_WRITING = re.compile(r"writ|ecri|escri|escre")


def propose(clues: Clues, variables: Sequence[Variable]) -> Variable | None:
    """The variable that fits best. Of equals, the first in the file."""
    scores = [_score(clues, variable) for variable in variables]
    return variables[scores.index(max(scores))] if any(scores) else None


def _score(clues: Clues, variable: Variable) -> float:
    name, label = fold(variable.name), fold(variable.label)
    is_named = re.fullmatch(rf"(?:{clues.names})\d{{0,2}}", name.replace(" ", ""))
    is_described = mentions(label or name, clues.words)
    if not (is_named or is_described) or mentions(f"{name} {label}", clues.against):
        return 0
    answers = [fold(text) for text in list(variable.labels.values())[:30]]
    score = 2.0 * bool(is_named) + 1.5 * is_described + 1 / (2 + len((label or name).split()))
    score += any(mentions(text, clues.answers) for text in answers)
    if clues is CLUES[SurveyRole.SEX] and answers:
        return score + 1 if {Sex.MALE, Sex.FEMALE} & set(map(parse_sex, answers)) else score / 4
    if clues is CLUES[SurveyRole.AGE] and _GROUPED.search(f"{name} {label}"):
        return score / 4
    if clues is CLUES[SurveyRole.WEIGHT] and _OF_PERSONS.search(f"{name} {label}"):
        return score + 0.5
    if clues is CLUES[SurveyRole.LITERACY] and _WRITING.search(label):
        return score + 0.5
    return score
