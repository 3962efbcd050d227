"""What the window needs of a study, in either workspace."""

from collections.abc import Sequence
from dataclasses import Field
from typing import Any, ClassVar, Protocol, Self

from galp_desktop.core.countries import place_name
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile, TableKey
from galp_desktop.core.population import Population
from galp_desktop.i18n.language import tr


class ListedTable(Protocol):
    @property
    def key(self) -> TableKey: ...
    @property
    def source(self) -> SourceFile: ...


class _Baseline(Protocol):
    @property
    def table(self) -> ListedTable: ...
    @property
    def population(self) -> Population: ...


class _Result(Protocol):
    @property
    def years(self) -> range: ...

    @property
    def notices(self) -> tuple[Notice, ...]: ...


class ListedStudy(Protocol):
    """A table's baseline with its scenarios, of which one is chosen.

    It is a frozen dataclass that computes and caches its own result.
    """

    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    @property
    def projection(self) -> _Result: ...

    @property
    def key(self) -> TableKey: ...
    @property
    def baseline(self) -> _Baseline: ...
    @property
    def scenarios(self) -> Sequence[Any]: ...
    @property
    def scenario(self) -> Any: ...
    @property
    def chosen(self) -> int: ...
    def with_scenario(self, scenario: Any) -> Self: ...
    def with_added(self, scenario: Any) -> Self: ...
    def with_new(self, scenario: Any) -> Self: ...
    def with_renamed(self, name: str) -> Self: ...
    def without_chosen(self) -> Self: ...
    def with_chosen_first(self) -> Self: ...


def describe(study: ListedStudy) -> str:
    """The status line."""
    country, area, year = study.key
    place = place_name(country, area)
    return status_line(place, year, study.scenario.label, study.baseline.population)


def status_line(place: str, year: int, scenario: str, population: Population) -> str:
    return tr(
        "{place}   |   Jump-off year: {year}   |   Scenario: {scenario}   |   Population: {source}",
        place=place,
        year=year,
        scenario=scenario,
        source=population.description,
    )
