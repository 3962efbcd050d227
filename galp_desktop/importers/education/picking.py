"""Picking one country's, year's and scenario's figures from a file that may hold many."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import groupby
from typing import Literal

from galp_desktop.core.countries import country_name, country_value, find_country, match_country
from galp_desktop.core.messages import InputError, Message, Notice
from galp_desktop.core.places import Place, column_letters
from galp_desktop.importers.education.figures import Figure, country_behind, figures_of, years_of
from galp_desktop.importers.education.headings import Role
from galp_desktop.importers.education.layout import Layout
from galp_desktop.importers.education.level_words import is_total
from galp_desktop.importers.literacy.words.titles import read_title
from galp_desktop.tables.labels import fold

Keyword = Literal["country", "year", "select", "levels", "kind"]

_MOST_LISTED = 40


class ChoiceError(InputError):
    """The user must say what the file leaves open, by the reading function's `keyword`."""

    def __init__(
        self, place: Place, question: Message, keyword: Keyword, choices: Mapping[str, str]
    ) -> None:
        option = keyword.removesuffix("s")  # the command takes one --level at a time
        super().__init__(
            Message("selection.use_option", question=question, option=option).at(place)
        )
        self.question = question.at(place)
        self.keyword = keyword
        self.choices = choices
        """Each possible answer with its label. Empty where the file does not say. Levels are all
        to be put in order."""


class Picker:
    """Narrows the figures of a file's sheets step by step, and keeps what the user is told."""

    def __init__(self, layouts: Sequence[Layout], select: Sequence[str]) -> None:
        self.notices: list[Notice] = []
        self._file = Place(layouts[0].place.file)
        self._titles = {id(each): read_title(each.titles) for each in layouts}
        self.figures = [figure for layout in layouts for figure in figures_of(layout)]
        if not self.figures:
            raise InputError(layouts[0].unfilled)
        self._joined = _joined_sheets(self.figures) if len(layouts) > 1 else {}
        for text in select:
            self._select(text)

    def country(self, wanted: str | None) -> str:
        """Keep one country, and give its ISO3 code."""
        held = self._distinct(self._country_of)
        choices = {each: country_name(each) for each in held if match_country(each)}
        if "" in held and len(held) > 1:
            blank = next(each for each in self.figures if not self._country_of(each))
            if blank.has(Role.COUNTRY):
                raise blank.not_understood(Role.COUNTRY, "IND, 356, India")
            held.remove("")
        if wanted:
            iso3 = find_country(wanted).iso3
            if len(held) == 1 and held[0] and not choices:
                text = Message(
                    "selection.unknown_country_taken", name=held[0], country=country_value(iso3)
                )
                self.notices.append(Notice(text.at(self._file), warning=True))
            elif held not in ([""], [iso3]):
                self._keep(self._country_of, iso3, country_name(iso3), map(country_name, held))
            return iso3
        if len(held) == 1 and choices:
            self._tell_of_title(Role.COUNTRY, country_name(held[0]))
            return held[0]
        if len(held) > 1:
            names = _listed(map(country_name, held))
            question = Message("selection.which_of_countries", names=names)
        elif held[0]:
            question = Message("selection.no_such_country", name=held[0])
        else:
            question = Message("selection.which_country")
        raise ChoiceError(self._file, question, "country", choices)

    def year(self, wanted: int | None) -> int:
        """Keep one year, and give it."""
        held = sorted(self._distinct(self._year_of))
        if wanted and held != [""]:
            self._keep(self._year_of, str(wanted), str(wanted), held)
        if wanted:
            return wanted
        if len(held) == 1 and held[0]:
            self._tell_of_title(Role.YEAR, held[0])
            return int(held[0])
        if held == [""]:
            question = Message("selection.which_year")
        else:
            question = Message("selection.which_of_years", years=_listed(held))
        raise ChoiceError(self._file, question, "year", {each: each for each in held if each})

    def area(self) -> str:
        """Keep one scenario, area and sheet. Gives the area, which is "" for the whole country."""
        scenarios = self._distinct(lambda figure: figure.text(Role.SCENARIO))
        if len(scenarios) > 1:
            names = _listed(scenarios)
            question = Message("selection.which_scenario", names=names)
            raise ChoiceError(self._file, question, "select", {each: each for each in scenarios})
        parts = [self._first(self._area_of), self._first(self._residence_of)]
        self._first(lambda figure: ", ".join(self._sheets_of(figure)))
        layout = self.figures[0].layout
        if layout.unread_columns:
            letters = ", ".join(map(column_letters, layout.unread_columns))
            text = Message("labels.columns_not_read", columns=letters)
            self.notices.append(Notice(text.at(layout.place)))
        return ", ".join(filter(None, parts))

    def _tell_of_title(self, role: Role, found: str) -> None:
        if not self.figures[0].has(role):
            text = Message("selection.from_title", text=found)
            self.notices.append(Notice(text.at(self._file)))

    @property
    def sheets(self) -> str:
        return ", ".join(self._sheets_of(self.figures[0]))

    def _first(self, name_of: Callable[[Figure], str]) -> str:
        """Keep the whole, or else the first of its parts."""
        held = self._distinct(name_of)
        chosen = "" if "" in held else held[0]
        if len(held) > 1:
            self.figures = [figure for figure in self.figures if name_of(figure) == chosen]
            text = Message(
                "selection.one_of_several",
                table=chosen or Message("selection.whole_country"),
                others=_listed((each for each in held if each != chosen), most=5),
            )
            self.notices.append(Notice(text.at(self._file), warning=bool(chosen)))
        return chosen

    def _select(self, text: str) -> None:
        def names(figure: Figure) -> list[str]:
            roles = (Role.SCENARIO, Role.AREA, Role.RESIDENCE)
            return [*map(figure.text, roles), *self._sheets_of(figure)]

        held = [name for name in dict.fromkeys(n for f in self.figures for n in names(f)) if name]
        same = [name for name in held if fold(name) == fold(text)]
        # "SSP2" is enough for "Medium (SSP2)".
        meant = same or [name for name in held if f" {fold(text)} " in f" {fold(name)} "]
        if not same and len(meant) != 1:
            raise self._not_held(text, held)
        self.figures = [figure for figure in self.figures if set(names(figure)) & set(meant)]

    def _keep(
        self, value_of: Callable[[Figure], str], wanted: str, name: str, held: Iterable[str]
    ) -> None:
        self.figures = [figure for figure in self.figures if value_of(figure) == wanted]
        if not self.figures:
            raise self._not_held(name, held)

    def _not_held(self, wanted: str, held: Iterable[str]) -> InputError:
        fault = Message(
            "selection.not_held",
            wanted=wanted,
            held=_listed(held) or Message("selection.whole_country"),
        )
        return InputError(fault.at(self._file))

    def _sheets_of(self, figure: Figure) -> list[str]:
        sheet = figure.layout.place.sheet
        return self._joined.get(sheet, [sheet])

    def _distinct(self, value_of: Callable[[Figure], str]) -> list[str]:
        return list(dict.fromkeys(map(value_of, self.figures)))

    def _country_of(self, figure: Figure) -> str:
        if figure.has(Role.COUNTRY):
            return country_behind(figure.text(Role.COUNTRY))
        title = self._titles[id(figure.layout)]
        return title.stated.country or title.implied.country or ""

    def _year_of(self, figure: Figure) -> str:
        if figure.has(Role.YEAR):
            return str(years_of(figure)[0])
        title = self._titles[id(figure.layout)]
        return str(title.stated.year or title.implied.year or "")

    def _area_of(self, figure: Figure) -> str:
        name = figure.text(Role.AREA) or self._titles[id(figure.layout)].stated.area or ""
        return "" if is_total(name) or country_behind(name) == self._country_of(figure) else name

    def _residence_of(self, figure: Figure) -> str:
        title = self._titles[id(figure.layout)]
        name = figure.text(Role.RESIDENCE) or title.stated.over(title.implied).residence or ""
        return "" if is_total(name) else str(name)


def _joined_sheets(figures: Sequence[Figure]) -> dict[str, list[str]]:
    """For each sheet, those that make one table with it: neighbours alike, each for another sex."""
    joined: dict[str, list[str]] = {}
    run: list[str] = []
    seen: set[str] = set()
    before = None
    for sheet, of_sheet in groupby(figures, key=lambda figure: figure.layout.place.sheet):
        first, *others = of_sheet
        sexes = {each.text(Role.SEX) for each in (first, *others)}
        shape = [(each.index, each.labels.keys()) for each in first.layout.value_columns]
        if shape != before or sexes & seen or "" in sexes | seen:
            run, seen = [], set()
        run.append(sheet)
        joined[sheet], seen, before = run, seen | sexes, shape
    return joined


def _listed(names: Iterable[str], most: int = _MOST_LISTED) -> str:
    distinct = [name for name in dict.fromkeys(names) if name]
    return "; ".join([*distinct[:most], *(["…"] if len(distinct) > most else [])])
