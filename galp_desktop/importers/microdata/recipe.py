"""A recipe: all that must be said to turn a survey's records into a table."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import Labelled
from galp_desktop.importers.microdata.variables import Code
from galp_desktop.models.literacy.table import Measure


class Subject(StrEnum):
    LITERACY = "literacy"
    EDUCATION = "education"


class SurveyRole(Labelled):
    """What a variable is used for."""

    AGE = "age"
    SEX = "sex"
    LITERACY = "literacy"
    EDUCATION = "education"
    SCHOOLING = "schooling"
    """Tells who was not asked about literacy because of their schooling."""
    WEIGHT = "weight"
    CLUSTER = "cluster"
    STRATUM = "stratum"
    AREA = "area"
    SUBAREA = "subarea"


class CountedAs(Labelled):
    """What an answer is taken for."""

    LITERATE = "literate"
    ILLITERATE = "illiterate"
    NONE = "none"
    PRIMARY = "primary"
    SECONDARY = "secondary"
    TERTIARY = "tertiary"
    LEFT_OUT = "left_out"


CLASSES = {
    Subject.LITERACY: (CountedAs.LITERATE, CountedAs.ILLITERATE),
    Subject.EDUCATION: (CountedAs.NONE, CountedAs.PRIMARY, CountedAs.SECONDARY, CountedAs.TERTIARY),
}


@dataclass(frozen=True)
class Recipe:
    """It holds names of variables and codes of answers, and nothing about any person."""

    subject: Subject = Subject.LITERACY
    variables: Mapping[SurveyRole, str] = field(default_factory=dict)
    answers: Mapping[Code, CountedAs] = field(default_factory=dict)
    sexes: Mapping[Sex, Code] | None = None
    """None until they have been proposed or chosen."""
    everyone: Sex = Sex.BOTH
    """Who the records are, where no variable gives their sex."""
    schooled: frozenset[Code] | None = None
    """The levels of schooling at which someone with no answer is taken to be literate."""
    unknown_ages: frozenset[Code] | None = None
    measure: Measure = Measure.UNKNOWN
    country: str = ""
    year: int | None = None

    @property
    def question(self) -> SurveyRole:
        """The role of the variable that is tabulated."""
        return SurveyRole(self.subject.value)

    def with_variable(self, role: SurveyRole, name: str | None) -> "Recipe":
        """Use another variable, or none. What was said of the earlier one's codes is dropped."""
        if self.variables.get(role) == name:
            return self
        named = {**self.variables, role: name or ""}
        recipe = replace(
            self, variables={each: named[each] for each in SurveyRole if named.get(each)}
        )
        match role:
            case self.question:
                return replace(recipe, answers={}, measure=Measure.UNKNOWN)
            case SurveyRole.SEX:
                return replace(recipe, sexes=None)
            case SurveyRole.SCHOOLING:
                return replace(recipe, schooled=None)
            case SurveyRole.AGE:
                return replace(recipe, unknown_ages=None)
        return recipe

    def with_answer(self, code: Code, counted: CountedAs) -> "Recipe":
        return replace(self, answers={**self.answers, code: counted})

    def with_sex(self, sex: Sex, code: Code | None) -> "Recipe":
        """If the code stood for the other sex, the two change places."""
        earlier = dict(self.sexes or {})
        codes = {each: earlier.get(sex) if old == code else old for each, old in earlier.items()}
        codes[sex] = code
        return replace(self, sexes={each: new for each in Sex if (new := codes.get(each))})

    def codes_counted_as(self, counted: CountedAs) -> list[Code]:
        return [code for code, each in self.answers.items() if each is counted]
