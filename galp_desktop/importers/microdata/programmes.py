"""The files of the DHS and MICS programmes, and their rules. docs/surveys.md gives the sources."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import Labelled, Message
from galp_desktop.importers.microdata.answers import PART_OF_SENTENCE
from galp_desktop.importers.microdata.recipe import CountedAs
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.variables import Code, Variable, number_in
from galp_desktop.tables.labels import fold
from galp_desktop.tables.vocabulary import mentions


class ReadingTest(Labelled):
    """How much of the sentence on the card someone must read to count as literate."""

    PART = "part"
    WHOLE = "whole"


@dataclass(frozen=True)
class Programme:
    """One kind of file. Names are in lower case, and those of the women's file."""

    name: str
    marks: tuple[str, ...]
    """Variables that every such file has."""
    variables: Mapping[Role, str]
    """For each role, the names that it may have, the best first."""
    date: str
    country: str = ""
    own_test: ReadingTest | None = None
    results: tuple[Code, ...] = ()
    """The codes for reading nothing, a part of the sentence, and all of it."""
    schooled: frozenset[Code] = frozenset()
    """The levels at which people are not tested."""
    weight_unit: float = 1
    rule: Message | None = field(default=None, compare=False)

    def result_of(self, variable: Variable, code: Code, test: ReadingTest) -> CountedAs | None:
        """None for an answer in words, as in a CSV file, unless it depends on `test`."""
        nothing, part, whole = self.results
        if code == part or mentions(fold(variable.words_for(code)), PART_OF_SENTENCE):
            return CountedAs.LITERATE if test is ReadingTest.PART else CountedAs.ILLITERATE
        if number_in(code) is None:
            return None
        known = {nothing: CountedAs.ILLITERATE, whole: CountedAs.LITERATE}
        return known.get(code, CountedAs.LEFT_OUT)


def _dhs_design(prefix: str) -> dict[Role, str]:
    numbers = {Role.WEIGHT: "005", Role.AREA: "024", Role.SUBAREA: "025"}
    return {role: prefix + number for role, number in numbers.items()} | {
        Role.CLUSTER: f"{prefix}021 {prefix}001",
        Role.STRATUM: f"{prefix}022 {prefix}023",
    }


def _mics(name: str, age: str, test: str, level: str) -> Programme:
    return Programme(
        name,
        marks=("wmweight", age, level),
        variables={
            Role.AGE: age,
            Role.LITERACY: test,
            Role.SCHOOLING: level,
            Role.EDUCATION: "welevel melevel",
            Role.WEIGHT: "wmweight",
            Role.CLUSTER: "psu hh1 wm1",
            Role.STRATUM: "stratum strata",
            Role.AREA: "hh7",
            Role.SUBAREA: "hh6",
        },
        date="wm6y",
        own_test=ReadingTest.WHOLE,
        results=("1", "2", "3"),
        schooled=frozenset("234567"),
        rule=Message("survey.mics_rule", name=name),
    )


DHS = Programme(
    "DHS",
    marks=("v005", "v012"),
    variables=_dhs_design("v")
    | {Role.AGE: "v012", Role.LITERACY: "v155", Role.SCHOOLING: "v106", Role.EDUCATION: "v106"},
    date="v008",
    country="v000",
    own_test=ReadingTest.PART,
    results=("0", "1", "2"),
    schooled=frozenset("3"),
    weight_unit=1_000_000,
    rule=Message("survey.dhs_rule"),
)
DHS_MEMBERS = Programme(
    "DHS",
    marks=("hv005", "hv104", "hv105"),
    variables=_dhs_design("hv") | {Role.AGE: "hv105", Role.SEX: "hv104", Role.EDUCATION: "hv106"},
    date="hv008",
    country="hv000",
    weight_unit=1_000_000,
)
# The newest first: each round of MICS gave the names of the last to other questions.
PROGRAMMES = (
    DHS,
    DHS_MEMBERS,
    _mics("MICS6", age="wb4", test="wb14", level="wb6a"),
    _mics("MICS4/5", age="wb2", test="wb7", level="wb4"),
    _mics("MICS3", age="wm9", test="wm14", level="wm11"),
)
EVER_MARRIED = "v020"
"""It is 1 in a DHS that interviewed only women who have been married."""
# Files with a row for each birth, pregnancy, daughter or sibling repeat the woman's variables.
_NOT_ONE_ROW_A_PERSON = frozenset(("bidx", "pidx", "bhln", "fgln", "mmln"))

# Many of DHS's two letters are not ISO's: NI is Niger, and MD is Madagascar.
_DHS_COUNTRIES = """
    AF:AFG AL:ALB AM:ARM AO:AGO AZ:AZE BD:BGD BF:BFA BJ:BEN BO:BOL BR:BRA BU:BDI CD:COD CF:CAF
    CG:COG CI:CIV CM:CMR CO:COL DR:DOM EC:ECU EG:EGY ER:ERI ET:ETH GA:GAB GH:GHA GM:GMB GN:GIN
    GU:GTM GY:GUY HN:HND HT:HTI IA:IND ID:IDN JO:JOR KE:KEN KH:KHM KK:KAZ KM:COM KY:KGZ LA:LAO
    LB:LBR LS:LSO MA:MAR MB:MDA MD:MDG ML:MLI MM:MMR MR:MRT MV:MDV MW:MWI MZ:MOZ NC:NIC NG:NGA
    NI:NER NM:NAM NP:NPL PE:PER PG:PNG PH:PHL PK:PAK PY:PRY RW:RWA SD:SDN SL:SLE SN:SEN ST:STP
    SZ:SWZ TD:TCD TG:TGO TJ:TJK TL:TLS TM:TKM TN:TUN TR:TUR TZ:TZA UA:UKR UG:UGA UZ:UZB VN:VNM
    YE:YEM ZA:ZAF ZM:ZMB ZW:ZWE
"""
_MONTHS_TO_GREGORIAN = {"ET": 92, "NP": -681}


def for_men(name: str) -> str:
    """The men's file's name for a variable of the women's."""
    return "mnweight" if name == "wmweight" else f"m{name}"


def recognise(names: Collection[str]) -> tuple[Programme, Sex] | None:
    """The kind of a file that has these variables, and whose records it holds."""
    for programme in PROGRAMMES:
        if all(mark in names for mark in programme.marks):
            return programme, Sex.BOTH if Role.SEX in programme.variables else Sex.FEMALE
        if all(for_men(mark) in names for mark in programme.marks):
            return programme, Sex.MALE
    return None


def repeats_people(names: Collection[str]) -> bool:
    """Whether a recognised file is one of births or couples, say, and so no sample of adults."""
    return not _NOT_ONE_ROW_A_PERSON.isdisjoint(names) or {"v012", "mv012"} <= set(names)


def dhs_country(survey_code: str) -> str:
    """
    >>> dhs_country("NI6"), dhs_country("ZZ6")
    ('NER', '')
    """
    return dict(pair.split(":") for pair in _DHS_COUNTRIES.split()).get(survey_code[:2], "")


def dhs_year(survey_code: str, month: int) -> int | None:
    """The year of a month that is counted from January 1900 in the country's own calendar.

    >>> dhs_year("ZZ6", 1386), dhs_year("ET7", 1303)
    (2015, 2016)
    """
    if survey_code.startswith(("AF", "NP3")):  # they count from other years
        return None
    return 1900 + (month + _MONTHS_TO_GREGORIAN.get(survey_code[:2], 0) - 1) // 12
