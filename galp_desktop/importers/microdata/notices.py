"""The recipe in words, and all that a tabulation left out or assumed."""

from collections.abc import Iterable, Iterator, Mapping

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.messages import Joined, Message, Notice, about, joined
from galp_desktop.importers.microdata.answers import is_no_answer
from galp_desktop.importers.microdata.design import Design
from galp_desktop.importers.microdata.people import People
from galp_desktop.importers.microdata.recipe import CountedAs, Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.survey import Survey
from galp_desktop.importers.microdata.variables import BLANK, Code, Column, number_in

_NOTABLE_SHARE = 0.05
_MOST_LISTED = 12


def listed(column: Column, codes: Iterable[Code]) -> Joined:
    return joined(map(column.variable.describe, codes), "; ")


def on_tabulation(survey: Survey, recipe: Recipe, people: People, design: Design) -> list[Notice]:
    return [
        *survey.notices,
        *_on_recipe(survey, recipe, people),
        *_on_coverage(survey, people),
        *_on_left_out(survey, recipe, people),
        *_on_design(survey, recipe, design),
    ]


def _on_recipe(survey: Survey, recipe: Recipe, people: People) -> Iterator[Notice]:
    variables = (about(role, Message.verbatim(name)) for role, name in recipe.variables.items())
    records, file = sum(survey.lengths), survey.source.name
    yield Notice(
        Message("survey.recipe", records=records, file=file, variables=joined(variables, "; "))
    )
    if survey.programme and survey.programme.rule and survey.has_test(recipe):
        yield Notice(survey.programme.rule)
    answers = survey.column(recipe, recipe.question)
    assert answers is not None
    for counted in people.classes[:-1]:
        if codes := recipe.codes_counted_as(counted):
            yield Notice(Message("survey.counted", counted=counted, codes=listed(answers, codes)))
    if recipe.subject is Subject.LITERACY:
        yield from _on_literacy(survey, recipe, people, answers)
    else:
        left_out = recipe.codes_counted_as(CountedAs.LEFT_OUT)
        if codes := [code for code in left_out if not is_no_answer(answers.variable, code)]:
            yield Notice(Message("survey.no_level", codes=listed(answers, codes)), warning=True)
        yield Notice(Message("survey.levels_attended"))
    if (sexes := survey.column(recipe, Role.SEX)) and recipe.sexes:
        pairs = (about(sex, sexes.variable.describe(code)) for sex, code in recipe.sexes.items())
        yield Notice(Message("survey.sexes", codes=joined(pairs, "; ")))
    for role, name in recipe.variables.items():
        if role is not Role.WEIGHT and survey.column(recipe, role) is None:
            yield Notice(Message("survey.empty_variable", name=name), warning=True)


def _on_literacy(
    survey: Survey, recipe: Recipe, people: People, answers: Column
) -> Iterator[Notice]:
    illiterate = recipe.codes_counted_as(CountedAs.ILLITERATE)
    bare = [code for code in illiterate if number_in(answers.variable.words_for(code)) is not None]
    if len(bare) > 1 and not survey.has_test(recipe):
        yield Notice(Message("survey.bare_codes", codes=listed(answers, bare)), warning=True)
    schooling = survey.column(recipe, Role.SCHOOLING)
    if schooling and (cases := people.assumed_literate()):
        levels = listed(schooling, (c for c in schooling.counts if c in (recipe.schooled or ())))
        yield Notice(Message("survey.assumed_literate", cases=cases, levels=levels))


def _on_coverage(survey: Survey, people: People) -> Iterator[Notice]:
    spans = {}
    for sex in Sex:
        if groups := [ages for whose, ages in people.bands if whose is sex and ages]:
            spans[sex] = AgeGroup(groups[0].first, groups[-1].last)
    if not all(ages.is_open for ages in spans.values()):
        covered = (about(sex, Message.verbatim(str(ages))) for sex, ages in spans.items())
        yield Notice(Message("survey.ages_covered", ages=joined(covered, "; ")))
    if survey.is_ever_married:
        yield Notice(Message("survey.ever_married"), warning=True)
    yield from survey.mixed_surveys()


def _on_left_out(survey: Survey, recipe: Recipe, people: People) -> Iterator[Notice]:
    records, cases = sum(survey.lengths), int(people.kinds.cases.sum())
    if count := records - cases:
        # MICS lists those who were not interviewed, with a weight of 0.
        is_notable = not survey.programme and count > _NOTABLE_SHARE * records
        yield Notice(Message("survey.without_weight", count=count), warning=is_notable)
    if count := people.unknown_sexes():
        yield Notice(Message("survey.unknown_sex", count=count), count > _NOTABLE_SHARE * cases)
    ages, answers = (survey.column(recipe, role) for role in (Role.AGE, recipe.question))
    if ages and (unknown := people.unknown_ages()):
        count = sum(unknown.values())
        message = Message("survey.unknown_age", count=count, codes=_with_counts(ages, unknown))
        yield Notice(message, warning=count > _NOTABLE_SHARE * cases)
    left_out, inside = people.left_out()
    if answers and left_out:
        count, codes = sum(left_out.values()), _with_counts(answers, left_out)
        message = Message("survey.left_out", count=count, share=count / inside, codes=codes)
        yield Notice(message, warning=count > _NOTABLE_SHARE * inside)
        if left_out.get(BLANK, 0) > _NOTABLE_SHARE * inside:
            yield Notice(Message("survey.skipped"), warning=True)


def _with_counts(column: Column, counts: Mapping[Code, int]) -> Joined:
    """The commonest only: a variable that was chosen by mistake may hold people's names."""
    commonest = sorted(counts, key=lambda code: -counts[code])[:_MOST_LISTED]
    shown = commonest if len(counts) <= _MOST_LISTED else [c for c in commonest if counts[c] > 1]
    return joined(
        (
            Message("survey.code_count", code=column.variable.describe(code), count=count)
            for code, count in counts.items()
            if code in shown
        ),
        "; ",
    )


def _on_design(survey: Survey, recipe: Recipe, design: Design) -> Iterator[Notice]:
    if Role.WEIGHT not in recipe.variables:
        yield Notice(Message("survey.unweighted"), warning=True)
    if design.without_area:
        yield Notice(Message("survey.without_area", count=design.without_area))
    if recipe.subject is not Subject.LITERACY:
        return
    strata = len(design.sizes)
    if design.has_clusters:
        yield Notice(Message("survey.design", strata=strata, clusters=design.sizes.sum()))
    else:
        yield Notice(Message("survey.no_clusters"))
    if lonely := int((design.sizes == 1).sum()):
        yield Notice(Message("survey.lonely_strata", count=lonely), warning=lonely > strata / 2)
    for role in (Role.CLUSTER, Role.STRATUM):
        if (column := survey.column(recipe, role)) and BLANK in column.codes:
            name, count = column.variable.name, column.counts[BLANK]
            yield Notice(Message("survey.blank_design", name=name, count=count))
