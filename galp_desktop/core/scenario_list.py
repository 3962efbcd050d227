"""A study's named scenarios, of which one is chosen."""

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

    def with_scenario(self, scenario: S) -> Self:
        """Put `scenario` in the place of the chosen one."""
        scenarios = list(self.scenarios)
        scenarios[self.chosen] = scenario
        return replace(self, scenarios=tuple(scenarios))

    def with_added(self, scenario: S) -> Self:
        """Add and choose `scenario`, numbering its name if that is taken."""
        taken = _names(*self.scenarios)
        if _names(scenario) & taken:
            names = (f"{scenario.label} ({number})" for number in range(2, len(taken) + 3))
            scenario = replace(scenario, name=next(name for name in names if name not in taken))
        return replace(self, scenarios=(*self.scenarios, scenario), chosen=len(self.scenarios))

    def with_renamed(self, name: str) -> Self:
        """Rename the chosen scenario. Results tell scenarios apart by their names alone."""
        renamed = replace(self.scenario, name=" ".join(name.split()))
        if not renamed.name:
            raise InputError(Message("scenarios.no_name"))
        others = (each for index, each in enumerate(self.scenarios) if index != self.chosen)
        if _names(renamed) & _names(*others):
            raise InputError(Message("scenarios.name_taken", name=renamed.name))
        return self.with_scenario(renamed)

    def without_chosen(self) -> Self:
        """Delete the chosen scenario, and choose the one that takes its place."""
        kept = self.scenarios[: self.chosen] + self.scenarios[self.chosen + 1 :]
        if not kept:
            raise InputError(Message("scenarios.only_one"))
        return replace(self, scenarios=kept, chosen=min(self.chosen, len(kept) - 1))

    def with_chosen_first(self) -> Self:
        """Move the chosen scenario to the top, where the others are compared with it."""
        others = self.scenarios[: self.chosen] + self.scenarios[self.chosen + 1 :]
        return replace(self, scenarios=(self.scenario, *others), chosen=0)


def _names(*scenarios: _Named) -> set[str]:
    return {text for each in scenarios for text in (each.name, each.label, each.identifier)}
