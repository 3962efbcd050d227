"""Where people will live: each node's share of the national population, by year, sex and age."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from galp_desktop.analysis.areas.census import Census
from galp_desktop.analysis.areas.hierarchy import Generation
from galp_desktop.analysis.areas.raking import Indexes, Runs, scale_odds
from galp_desktop.core.ages import TOP_AGE, Floats
from galp_desktop.core.population import Population

HALF_LIFE = 20
"""Years in which a drift loses half its pace."""
AGES = np.arange(TOP_AGE + 1)
FIVE_YEARLY = Runs(np.bincount(AGES // 5))
_HARDLY_ANYONE = 1e-9  # so that an age with nobody still has shares, and so a rate


@dataclass(frozen=True, eq=False)
class Drift:
    since: int
    """The year of the earlier census."""
    paces: Floats
    """By node: the yearly change in the logarithm of its share of its parent."""

    def factors(self, elapsed: int) -> Floats:
        fading = np.log(2) / HALF_LIFE
        return np.asarray(np.exp(self.paces * -np.expm1(-fading * elapsed) / fading))


@dataclass(frozen=True, eq=False)
class OwnShares:
    """What the areas' own population projections make of the nation's."""

    nodes: Indexes
    shares: Floats
    """By year from the jump-off, node, sex and five-year age group. The last year's stay."""

    @classmethod
    def of(cls, own: Mapping[int, Population], census: Census, nation: Population) -> "OwnShares":
        """`own` is by node. A place has its own population too where all its parts have."""
        last = max(census.year, *(each.years[-1] for each in own.values()))
        years = np.arange(census.year, min(last, nation.years[-1]) + 1)
        shares = {node: _own_shares(each, nation, census, years) for node, each in own.items()}
        for each in reversed(census.hierarchy.generations):
            families = np.split(each.children, np.cumsum(each.runs.lengths)[:-1])
            for parent, children in zip(each.parents.tolist(), families, strict=True):
                parts = [child for child in children.tolist() if census.persons[child].any()]
                if parent and parent not in shares and all(part in shares for part in parts):
                    shares[parent] = np.sum([shares[part] for part in parts], axis=0)
        return cls(np.array(list(shares)), np.stack(list(shares.values()), axis=1))

    def in_year(self, elapsed: int) -> Floats:
        """By node, sex and single age."""
        shares: Floats = self.shares[min(elapsed, len(self.shares) - 1)][..., AGES // 5]
        return shares


def _own_shares(own: Population, nation: Population, census: Census, years: Indexes) -> Floats:
    years = years.clip(own.years[0], own.years[-1]).clip(nation.years[0], nation.years[-1])

    def grouped(population: Population) -> Floats:
        rows = (years - population.first_year).clip(0, len(population.years) - 1)
        return FIVE_YEARLY.total(np.array([population.of(sex)[rows] for sex in census.sexes]).T)

    return (grouped(own) / np.maximum(grouped(nation), _HARDLY_ANYONE)).transpose(1, 2, 0)


@dataclass(frozen=True, eq=False)
class Living:
    """One year's people, by node, sex and age from 0 to 100+."""

    persons: Floats
    shares: Floats
    """Of the node's parent."""


def yearly_living(
    census: Census,
    nation: Population,
    years: range,
    drift: Drift | None,
    own: OwnShares | None,
    urban_percents: Sequence[tuple[int, float]],
) -> Iterator[Living]:
    """The national population, divided from the top down in each of `years` from the jump-off.

    A place keeps its share of each cohort, so a young province grows. Within a place, each age
    keeps its urban share, as it would not if rural children all stayed where they were born.
    """
    hierarchy = census.hierarchy
    counted = census.persons + _HARDLY_ANYONE * census.persons.sum(axis=(1, 2), keepdims=True)
    path = [(year, percent / 100) for year, percent in urban_percents if year > census.year]
    for elapsed, year in enumerate(years):
        persons = np.empty((hierarchy.node_count, len(census.sexes), len(AGES)))
        shares = np.ones_like(persons)
        persons[0] = [nation.in_year(sex, year) + _HARDLY_ANYONE for sex in census.sexes]
        weights = counted * drift.factors(elapsed)[:, None, None] if drift else counted
        for level, each in enumerate(hierarchy.generations):
            by_residence = level == hierarchy.depth
            groups = census.group_of_age[AGES if by_residence else np.maximum(AGES - elapsed, 0)]
            parts = each.runs.shares(weights[each.children])[..., groups]
            wholes = each.runs.to_parts(persons[each.parents])
            if own:
                parts = _with_own(parts, own, elapsed, persons[0] / wholes, each, counted)
            if by_residence and path and not elapsed:
                path.insert(0, (year, (parts * wholes)[::2].sum() / persons[0].sum()))
            elif by_residence and path:
                urban = np.interp(year, *np.transpose(path))
                parts = _with_urban_share(parts, wholes, urban)
            shares[each.children], persons[each.children] = parts, parts * wholes
        yield Living(persons, shares)


def _with_own(
    parts: Floats,
    own: OwnShares,
    elapsed: int,
    nation_over_parent: Floats,
    generation: Generation,
    counted: Floats,
) -> Floats:
    """Own populations stand as they are if the other areas, which take the rest, are the most.

    Otherwise a few areas would take all of the difference from the nation, so all are scaled.
    """
    _, at, which = np.intersect1d(generation.children, own.nodes, return_indices=True)
    if not len(at):
        return parts
    runs, given, others = generation.runs, np.zeros_like(parts), parts.copy()
    given[at] = own.in_year(elapsed)[which] * nation_over_parent[at] + _HARDLY_ANYONE * parts[at]
    others[at] = 0
    sizes = runs.shares(counted[generation.children].sum(axis=(1, 2), keepdims=True))
    sizes[at] = 0
    rest = np.maximum(1 - runs.total(given), _HARDLY_ANYONE)
    room = np.where(runs.total(sizes) > 0.5, rest, runs.total(others))
    return runs.shares(given + runs.shares(others) * runs.to_parts(room))


def _with_urban_share(parts: Floats, wholes: Floats, share: float) -> Floats:
    """Multiply the odds of living in a town by one factor, in all places and at all ages."""
    urban, persons = parts[::2], wholes[::2].ravel()
    everyone = Runs.single(len(persons))
    moved = scale_odds(urban.ravel(), everyone.shares(persons), np.array([share]), everyone)
    result = np.empty_like(parts)
    result[::2] = moved.reshape(urban.shape)
    result[1::2] = 1 - result[::2]
    return result
