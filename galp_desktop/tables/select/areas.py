"""Which of a file's areas lie within which, by their labels or else by their figures."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property

from galp_desktop.tables.facts import Age, Residence
from galp_desktop.tables.formats.grid import cell_text
from galp_desktop.tables.layout.series import Section
from galp_desktop.tables.numbers import is_number, parse_number
from galp_desktop.tables.select.candidates import Candidate
from galp_desktop.tables.vocabulary.tags import Dimension, heading_dimension

Path = tuple[str, ...]
_RESIDENCES = (Residence.URBAN, Residence.RURAL)
_CODE_HEADINGS = (None, Dimension.AREA, Dimension.AREA_CODE, Dimension.ASIDE)


class Nesting:
    def __init__(self, candidates: Sequence[Candidate]) -> None:
        self._has_countries = len({each.country for each in candidates} - {None}) > 1
        self._groups: dict[object, dict[Path, Candidate]] = defaultdict(dict)
        self._ranks: dict[Section, int] = {}
        """A section that begins with an area which another has is a second table of the areas."""
        for each in candidates:
            if (section := each.series[0].section) not in self._ranks:
                self._ranks[section] = 0
                while each.path in self._groups.get(self._people(each, each.key.residence), ()):
                    self._ranks[section] += 1
            self._groups[self._people(each, each.key.residence)].setdefault(each.path, each)
        self._trees: dict[object, _Tree] = {}
        self._candidates = candidates

    def _people(self, candidate: Candidate, residence: Residence) -> object:
        country = candidate.country if self._has_countries else None
        rank = self._ranks[candidate.series[0].section]
        return country, candidate.year, residence, candidate.key.version, rank

    def _tree(self, people: object) -> "_Tree":
        if people not in self._trees:
            self._trees[people] = _Tree(self._groups.get(people, {}))
        return self._trees[people]

    def areas_within(self, candidate: Candidate) -> list[Candidate]:
        """The next smaller areas, for the same residence."""
        tree = self._tree(self._people(candidate, candidate.key.residence))
        return tree.children.get(candidate.path, [])

    def residences_within(self, candidate: Candidate) -> list[Candidate]:
        """The urban and the rural table, if the file has both."""
        groups = (self._people(candidate, each) for each in _RESIDENCES)
        parts = [self._groups.get(people, {}).get(candidate.path) for people in groups]
        is_divided = all(parts) and candidate.key.residence is Residence.ALL
        return [part for part in parts if part] if is_divided else []

    def without_nation(self) -> Iterator[list[Candidate]]:
        """The widest areas of each country and year that has no table of its own."""
        firsts = {self._people(each, Residence.ALL): each for each in reversed(self._candidates)}
        for people, first in reversed(firsts.items()):
            whole = self._groups.get(people, {})
            parts = (self._groups.get(self._people(first, each), {}) for each in _RESIDENCES)
            # A district may be all rural, and then has no other table.
            lone = {
                path: each for held in parts for path, each in held.items() if path not in whole
            }
            if whole and () not in whole and () not in lone:
                tree = _Tree(whole | lone) if lone else self._tree(people)
                yield tree.children[()]

    def path(self, candidate: Candidate) -> Path:
        """The areas that it lies in, from the widest, and then itself."""
        tree = self._tree(self._people(candidate, Residence.ALL))
        path = candidate.path
        while path and (outer := tree.counted_within.get(path[:1])):
            path = (*outer, *path)
        return path

    def code(self, candidate: Candidate) -> str:
        """From the columns of codes that tell the areas apart, as in "1-12-3"."""
        section, entry = candidate.sections[0], candidate.series[0].entries[0]
        cells = entry.section.grid.rows[entry.row]
        return "-".join(cell_text(cells[column]) for column in self._code_columns[section])

    @cached_property
    def _code_columns(self) -> dict[Section, list[int]]:
        by_section: dict[Section, list[Candidate]] = defaultdict(list)
        for each in self._candidates:
            by_section[each.sections[0]].append(each)
        return {section: _code_columns(section, held) for section, held in by_section.items()}


def _code_columns(section: Section, candidates: list[Candidate]) -> list[int]:
    block = section.block
    taken = {*section.figures, *block.panel.age_columns}
    taken |= {each.index for each in section.labels if each.dimension is not Dimension.AREA_CODE}
    rows: dict[str, list[int]] = defaultdict(list)
    for each in candidates:
        ends = (series for series in (each.series[0], each.series[-1]) if series.section is section)
        rows[each.key.area] += (series.entries[at].row for series in ends for at in (0, -1))
    columns = {}
    for column in (column for column in block.panel.columns if column not in taken):
        dimension = heading_dimension(block.heading(column))
        held = [{section.grid.rows[row][column] for row in some} - {""} for some in rows.values()]
        codes = set().union(*held)
        is_code = dimension is Dimension.AREA_CODE or all(map(is_number, codes))
        if dimension in _CODE_HEADINGS and is_code and len(codes) > 1 and max(map(len, held)) == 1:
            columns[column] = len(codes)
    return [column for column, count in columns.items() if count == len(rows)][:1] or list(columns)


class _Tree:
    """The areas of one country, year and residence."""

    def __init__(self, tables: dict[Path, Candidate]) -> None:
        self.children: dict[Path, list[Candidate]] = defaultdict(list)
        for path, candidate in tables.items():
            outer = (path[:length] for length in reversed(range(1, len(path))))
            if path:
                self.children[next((each for each in outer if each in tables), ())].append(
                    candidate
                )
        self.counted_within: dict[Path, Path] = {}
        """Where the figures show what the labels do not."""
        if len(self.children) == 1 and all(len(path) <= 1 for path in tables):
            self._nest_by_figures(self.children[()])

    def _nest_by_figures(self, areas: list[Candidate]) -> None:
        """In one column of provinces and districts, a province is the sum of the rows below it."""
        widest, parts = _sums_of_followers(areas, least=2)
        if len(parts) > 1:  # then a province may also have a single district
            widest, parts = _sums_of_followers(areas, least=1)
        is_chance = len(parts) == 1 and len(*parts.values()) < 3
        if not is_chance and sum(area in parts for area in widest) >= len(widest) / 2:
            self.children[()] = widest
            for whole, inner in parts.items():
                self.children[whole.path] = inner
                self.counted_within |= {each.path: whole.path for each in inner}


def _sums_of_followers(
    areas: list[Candidate], least: int
) -> tuple[list[Candidate], dict[Candidate, list[Candidate]]]:
    """The areas that are in no other, and the parts of those that have at least `least`."""
    figures = {area: _first_figures(area) for area in areas}
    sizes = {area: sum(by_age.values()) for area, by_age in figures.items()}
    following: list[Candidate] = []  # the nearest last
    parts = {}
    for area in reversed(areas):
        start, found = len(following), 0.0
        while start and found < sizes[area] - len(figures[area]):
            start -= 1
            found += sizes[following[start]] or sizes[area]
        inner = following[start:][::-1]
        if len(inner) >= least and all(
            abs(value - sum(figures[each].get(age, 0) for each in inner)) <= len(inner) / 2
            for age, value in figures[area].items()
        ):
            parts[area] = inner
            del following[start:]
        following.append(area)
    return following[::-1], parts


def _first_figures(candidate: Candidate) -> dict[Age, float]:
    numbers = ((entry.age, parse_number(entry.cell)) for entry in candidate.series[0].entries)
    return {age: number for age, number in numbers if isinstance(number, float)}
