"""A study's named scenarios, of which one is chosen."""

from collections.abc import Callable, Sequence
from dataclasses import Field, replace
from typing import Any, ClassVar, Generic, Protocol, Self, TypeVar

from galp_desktop.core.messages import InputError, Message


class _Named(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    @property
    def name(self) -> str: ...
    @property
    def label(self) -> str: ...
    @property
    def identifier(self) -> str: ...


S = TypeVar("S", bound=_Named)


class ScenarioList(Generic[S]):
    """The edits of a frozen dataclass that has these two fields."""

    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]
    scenarios: tuple[S, ...]
    chosen: int

    @property
    def scenario(self) -> S:
        return self.scenarios[self.chosen]

    @property
    def _others(self) -> tuple[S, ...]:
        return self.scenarios[: self.chosen] + self.scenarios[self.chosen + 1 :]

    def with_scenario(self, scenario: S) -> Self:
        """Put `scenario` in the place of the chosen one. An edit may make its label another's."""
        if _names(scenario) & _names(*self._others):
            scenario = _numbered(scenario, self._others)
        scenarios = list(self.scenarios)
        scenarios[self.chosen] = scenario
        return replace(self, scenarios=tuple(scenarios))

    def with_added(self, scenario: S) -> Self:
        """Add and choose `scenario`, numbering its name if that is taken."""
        if _names(scenario) & _names(*self.scenarios):
            scenario = _numbered(scenario, self.scenarios)
        return replace(self, scenarios=(*self.scenarios, scenario), chosen=len(self.scenarios))

    def with_new(self, scenario: S) -> Self:
        """Add and choose `scenario` under a name that says nothing yet, such as "Scenario 2"."""
        taken, first = _names(*self.scenarios), len(self.scenarios) + 1
        numbers = range(first, first + len(taken) + 1)
        names = (str(Message("scenario_names.numbered", number=number)) for number in numbers)
        return self.with_added(replace(scenario, name=next(n for n in names if n not in taken)))

    def with_variant(
        self, variant: S, has_own_name: Callable[[S], bool], is_bare: Callable[[S], bool]
    ) -> Self:
        """Turn to `variant`, the chosen scenario on another base, and lose no scenario by it.

        Only a copy is changed in place, or one that the user has named and that is still bare.
        Any other stays, and `variant` is chosen where the list has it, or else added.
        """

        def is_blank(scenario: S) -> bool:
            return has_own_name(scenario) and is_bare(scenario)

        chosen, earlier = self.scenario, self.scenarios[: self.chosen]
        if _are_alike(variant, chosen):
            return self
        is_spare = is_blank(chosen) or any(_are_alike(chosen, each) for each in earlier)
        if is_spare and has_own_name(chosen):
            return self.with_scenario(replace(variant, name=chosen.name))
        for index, each in enumerate(self.scenarios):
            if not is_spare and _are_alike(variant, each) and not is_blank(each):
                return replace(self, chosen=index)

        # A base and its edited form share a name. The edited one gives way, and keeps its label.
        def apart(scenario: S, other: S) -> S:
            gives_way = scenario.name == other.name and not is_bare(scenario)
            return replace(scenario, name=scenario.label) if gives_way else scenario

        for each in self.scenarios:
            variant = apart(variant, each)
        study = replace(self, scenarios=tuple(apart(each, variant) for each in self.scenarios))
        return study.with_scenario(variant) if is_spare else study.with_added(variant)

    def with_renamed(self, name: str) -> Self:
        """Rename the chosen scenario. Results tell scenarios apart by their names alone."""
        renamed = replace(self.scenario, name=" ".join(name.split()))
        if not renamed.name:
            raise InputError(Message("scenarios.no_name"))
        if _names(renamed) & _names(*self._others):
            raise InputError(Message("scenarios.name_taken", name=renamed.name))
        return self.with_scenario(renamed)

    def without_chosen(self) -> Self:
        """Delete the chosen scenario, and choose the one that takes its place."""
        kept = self._others
        if not kept:
            raise InputError(Message("scenarios.only_one"))
        return replace(self, scenarios=kept, chosen=min(self.chosen, len(kept) - 1))

    def with_chosen_first(self) -> Self:
        """Move the chosen scenario to the top, where the others are compared with it."""
        return replace(self, scenarios=(self.scenario, *self._others), chosen=0)


def _are_alike(one: S, other: S) -> bool:
    return replace(one, name=other.name) == other


def _numbered(scenario: S, others: Sequence[S]) -> S:
    taken = _names(*others)
    names = (f"{scenario.label} ({number})" for number in range(2, len(taken) + 3))
    return replace(scenario, name=next(name for name in names if name not in taken))


def _names(*scenarios: _Named) -> set[str]:
    return {text for each in scenarios for text in (each.name, each.label, each.identifier)}
