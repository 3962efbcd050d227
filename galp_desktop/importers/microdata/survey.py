"""A survey's files, opened: their variables, a proposed recipe, and the columns read so far."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

import numpy as np

from galp_desktop.core.ages import Floats, Sex
from galp_desktop.core.countries import match_country, match_country_name
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.importers.microdata import answers, programmes, proposals
from galp_desktop.importers.microdata.ages import unknown_ages
from galp_desktop.importers.microdata.programmes import Programme, ReadingTest
from galp_desktop.importers.microdata.reading import RecordFile, part_of, read_columns
from galp_desktop.importers.microdata.recipe import CountedAs, Recipe, Subject
from galp_desktop.importers.microdata.recipe import SurveyRole as Role
from galp_desktop.importers.microdata.variables import Code, Column, Variable, code_of
from galp_desktop.models.literacy.table import Measure
from galp_desktop.tables.formats.source import Progress, no_progress
from galp_desktop.tables.labels import fold

MOST_ANSWERS = 100
_FIRST_YEAR = 1950
_LISTED = (Role.SEX, Role.LITERACY, Role.EDUCATION, Role.SCHOOLING)  # their codes are shown


@dataclass(frozen=True, eq=False)
class Part:
    """One of a survey's files."""

    file: RecordFile

    @cached_property
    def by_name(self) -> dict[str, Variable]:
        return {variable.name.lower(): variable for variable in self.file.variables}

    @cached_property
    def _kind(self) -> tuple[Programme | None, Sex]:
        return programmes.recognise(self.by_name) or (None, Sex.BOTH)

    @property
    def programme(self) -> Programme | None:
        return self._kind[0]

    @property
    def sex(self) -> Sex:
        return self._kind[1]

    def find(self, name: str) -> Variable | None:
        """A men's file also answers to the names of the women's."""
        name = name.lower()
        for_men = self.by_name.get(programmes.for_men(name)) if self.sex is Sex.MALE else None
        return for_men or self.by_name.get(name)


class Survey:
    """Variables have the names that the first file gives them."""

    def __init__(
        self,
        parts: Sequence[Part],
        source: SourceFile,
        others: Sequence[str] = (),
        notices: Sequence[Notice] = (),
    ) -> None:
        """`others` names the files of a zip file that could be read in place of these."""
        self.parts, self.source, self.others, self.notices = parts, source, others, notices
        self.programme = parts[0].programme
        self.variables = [
            variable
            for variable in parts[0].file.variables
            if all(part.find(variable.name) for part in parts)
        ]
        self.lengths: list[int] = []
        """The number of records in each file, once any have been read."""
        self._columns: dict[str, Column] = {}
        self._weights: tuple[str, Floats] | None = None

    @property
    def is_of_one_sex_a_file(self) -> bool:
        return self.parts[0].sex is not Sex.BOTH

    def error(self, message: Message) -> InputError:
        return InputError(message.at(Place(self.source.name)))

    def find(self, *names: str) -> Variable | None:
        """The first of these variables that all the files have, whatever its case."""
        found = (self.parts[0].find(name) for name in names if name)
        return next((each for each in found if each and each in self.variables), None)

    def proposal(self, role: Role) -> str | None:
        if self.programme:
            found = self.find(*self.programme.variables.get(role, "").split())
        else:
            clues = proposals.CLUES.get(role)
            found = proposals.propose(clues, self.variables) if clues else None
        return found.name if found else None

    def proposed(self, subject: Subject) -> Recipe:
        """The variables that seem right. `completed` proposes the rest."""
        recipe = Recipe(subject)
        roles = [Role.AGE, Role.SEX, recipe.question, Role.WEIGHT, Role.CLUSTER, Role.STRATUM]
        if subject is Subject.LITERACY:
            roles.append(Role.SCHOOLING)
        for role in (*roles, Role.AREA):
            recipe = recipe.with_variable(role, self.proposal(role))
        return recipe

    def has_read(self, recipe: Recipe) -> bool:
        return self._unread(recipe) == ([], None)

    def read(self, recipe: Recipe, progress: Progress = no_progress) -> None:
        """Read those of the recipe's variables that are not in memory, and forget the others."""
        coded, weight = self._unread(recipe)
        if not coded and not weight:
            return
        try:
            self._read(coded, weight, progress)
        except MemoryError:
            raise self.error(Message("survey_file.no_memory")) from None
        self._columns = {name: self._columns[name] for name in self._coded(recipe)}

    def column(self, recipe: Recipe, role: Role) -> Column | None:
        """None also for a variable that is empty in every record."""
        column = self._columns[recipe.variables[role]] if role in recipe.variables else None
        return None if column is None or column.is_blank else column

    def weights(self, recipe: Recipe) -> Floats | None:
        return self._weights[1] if self._weights and Role.WEIGHT in recipe.variables else None

    def completed(self, recipe: Recipe) -> Recipe:
        """The recipe with a proposal for each code that it says nothing of. `read` comes first."""
        for role in _LISTED:
            if (column := self.column(recipe, role)) and len(column.codes) > MOST_ANSWERS:
                name = column.variable.name
                raise self.error(Message("survey.too_many_answers", name=name, role=role))
        if (ages := self.column(recipe, Role.AGE)) and recipe.unknown_ages is None:
            recipe = replace(recipe, unknown_ages=unknown_ages(ages.variable, ages.codes))
        if (sexes := self.column(recipe, Role.SEX)) and recipe.sexes is None:
            recipe = replace(recipe, sexes=answers.sexes_in(sexes.variable, sexes.codes))
        if self._is_usual(recipe, Role.SCHOOLING) and self.programme and recipe.schooled is None:
            recipe = replace(recipe, schooled=self.programme.schooled)
        if self.has_test(recipe) and not recipe.answers:
            recipe = replace(recipe, measure=Measure.TESTED)
        proposed = self._answers(recipe, self.programme.own_test if self.programme else None)
        chosen = {code: recipe.answers.get(code, each) for code, each in proposed.items()}
        country, year = recipe.country or self._country(), recipe.year or self._year()
        return replace(recipe, answers=chosen, country=country, year=year)

    def has_test(self, recipe: Recipe) -> bool:
        """Whether the recipe tabulates the reading test of DHS or MICS."""
        return self._is_usual(recipe, Role.LITERACY)

    def with_test(self, recipe: Recipe, test: ReadingTest) -> Recipe:
        return replace(recipe, answers=self._answers(recipe, test))

    @property
    def is_ever_married(self) -> bool:
        column = self._columns.get(self._facts["married"])
        return bool(column and "1" in column.codes)

    def code_named(self, recipe: Recipe, role: Role, text: str) -> Code:
        """The code that the user means by a code or its label."""
        column = self.column(recipe, role)
        if column is None:
            raise self.error(Message("survey.choose_variable", role=role))
        variable, wanted = column.variable, code_of(text)
        known = [*column.counts, *variable.labels]
        if text.lower() == "blank" or wanted in known:
            return wanted if wanted in known else ""
        for code in known:
            if fold(text) and fold(variable.words_for(code)) == fold(text):
                return code
        listed = joined(map(variable.describe, column.counts), "; ")
        raise self.error(
            Message("survey.no_such_answer", name=variable.name, text=text, all=listed)
        )

    def _is_usual(self, recipe: Recipe, role: Role) -> bool:
        name = recipe.variables.get(role)
        return bool(self.programme and name and name == self.proposal(role))

    def _answers(self, recipe: Recipe, test: ReadingTest | None) -> dict[Code, CountedAs]:
        column = self.column(recipe, recipe.question)
        if column is None:
            return {}
        if recipe.subject is Subject.EDUCATION:
            return answers.education_answers(column.variable, column.counts)
        found = answers.literacy_answers(column.variable, column.counts)
        if self.programme and test and self.has_test(recipe):
            for code in found:
                found[code] = self.programme.result_of(column.variable, code, test) or found[code]
        return found

    @cached_property
    def _facts(self) -> dict[str, str]:
        """The variables that tell of the survey as a whole. An empty name stands for none."""
        if self.programme:
            married = programmes.EVER_MARRIED if self.programme is programmes.DHS else ""
            found = [*map(self.find, (self.programme.country, self.programme.date, married))]
        else:
            clues = (proposals.COUNTRY, proposals.YEAR)
            found = [*(proposals.propose(each, self.variables) for each in clues), None]
        names = (variable.name if variable else "" for variable in found)
        return dict(zip(("country", "date", "married"), names, strict=True))

    def _country(self) -> str:
        column = self._columns.get(self._facts["country"])
        if column is None or len(column.codes) > 1:
            return ""
        words = column.variable.words_for(column.codes[0])
        if self.programme:
            return programmes.dhs_country(words)
        country = match_country_name(words) if words.isdecimal() else match_country(words)
        return country.iso3 if country else ""

    def _year(self) -> int | None:
        """That in which the middle interview took place."""
        column = self._columns.get(self._facts["date"])
        counts = {int(c): n for c, n in column.counts.items() if c.isdecimal()} if column else {}
        if not counts:
            return None
        reached = np.cumsum(list(counts.values()))
        year: int | None = list(counts)[int(np.searchsorted(reached, reached[-1] / 2))]
        if self.programme and self.programme.country and year:
            country = self._columns.get(self._facts["country"])
            year = programmes.dhs_year(country.codes[0] if country else "", year)
        return year if year and _FIRST_YEAR <= year <= date.today().year else None

    def mixed_surveys(self) -> list[Notice]:
        """Warnings that the records are of several countries, or of years far apart."""
        found = []
        for fact, most in (("country", 1), ("date", 36 if self.programme else 3)):
            column = self._columns.get(self._facts[fact])
            if column and len([code for code in column.codes if code]) > most:
                message = Message("survey.several_surveys", name=column.variable.name)
                found.append(Notice(message, warning=True))
        return found

    def _coded(self, recipe: Recipe) -> list[str]:
        names = [name for role, name in recipe.variables.items() if role is not Role.WEIGHT]
        return list(dict.fromkeys(filter(None, [*names, *self._facts.values()])))

    def _unread(self, recipe: Recipe) -> tuple[list[str], str | None]:
        weight = recipe.variables.get(Role.WEIGHT)
        is_read = self._weights and self._weights[0] == weight
        coded = [name for name in self._coded(recipe) if name not in self._columns]
        return coded, None if is_read else weight

    def _read(self, coded: Sequence[str], weight: str | None, progress: Progress) -> None:
        by_part, weights = [], []
        for number, part in enumerate(self.parts):
            columns, of_part = read_columns(
                part.file,
                self._in(part, coded),
                self._in(part, [weight])[0] if weight else None,
                part_of(progress, number, len(self.parts)),
            )
            by_part.append(columns)
            weights += [] if of_part is None else [of_part]
        lengths = [len(each[0].places) for each in by_part] if coded else list(map(len, weights))
        if self.lengths not in ([], lengths):
            raise self.error(Message("survey_file.changed"))
        self.lengths = lengths
        for at, name in enumerate(coded):
            columns = [each[at] for each in by_part]
            labels = {k: v for each in reversed(columns) for k, v in each.variable.labels.items()}
            variable = replace(columns[0].variable, labels=labels)
            parts = [(each.codes, each.places) for each in columns]
            self._columns[name] = Column.of_parts(variable, parts) if parts[1:] else columns[0]
        if weight:
            self._weights = weight, np.concatenate(weights) if weights[1:] else weights[0]

    def _in(self, part: Part, names: Iterable[str]) -> list[Variable]:
        found = {name: part.find(name) for name in names}
        for name, variable in found.items():
            if variable is None:
                raise part.file.member.error(Message("survey.no_such_variable", name=name))
        return [variable for variable in found.values() if variable]
