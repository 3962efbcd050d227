"""Compare the built-in population table with an official file, for docs/population.md.

python -m tools.measure_population OFFICIAL_FILE...
"""

import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from galp_desktop.core.ages import ADULTS, ELDERLY, YOUTH, AgeGroup, Floats
from galp_desktop.core.population import Population
from galp_desktop.importers.population import builtin
from galp_desktop.importers.population.collection import read_collection

Pairs = Mapping[str, tuple[Population, Population]]
LARGE_ERROR = 5  # percent
WORST_SHOWN = 10


def paired(files: Sequence[Path], source: str) -> Pairs:
    """Built-in and official populations, of the countries whose built-in one is from `source`."""
    official = read_collection(files).nations(None, lambda _done: None)
    both = ((builtin.read_builtin(each.country), each) for each in official)
    return {ours.country: (ours, theirs) for ours, theirs in both if ours and ours.source == source}


def errors(pairs: Pairs, ages: AgeGroup) -> dict[str, Floats]:
    """Each country's absolute error in percent, by sex and year."""

    def counts(population: Population, years: range) -> Floats:
        rows = [population.years.index(year) for year in years]
        persons = np.stack([population.male, population.female])[:, rows, ages.within()]
        total: Floats = persons.sum(axis=-1)
        return total

    return {
        iso3: 100 * np.abs(counts(ours, theirs.years) / counts(theirs, theirs.years) - 1)
        for iso3, (ours, theirs) in pairs.items()
    }


def report(pairs: Pairs) -> None:
    for ages in (ADULTS, YOUTH, ELDERLY):
        median, high = np.percentile(list(errors(pairs, ages).values()), [50, 95])
        print(f"  {ages!s:6} median {median:.2f}%, 95th percentile {high:.1f}%")
    adults = errors(pairs, ADULTS)
    ranked = sorted(adults, key=lambda iso3: -adults[iso3].max())
    for iso3 in dict.fromkeys(ranked[:WORST_SHOWN] + [c for c in ("SOM", "XKX") if c in pairs]):
        year = pairs[iso3][1].years[int(adults[iso3].max(axis=0).argmax())]
        print(
            f"  {iso3} 15+: worst {adults[iso3].max():.1f}% in {year}, "
            f"median {np.median(adults[iso3]):.1f}%"
        )
    warned = {iso3 for iso3, (ours, _) in pairs.items() if ours.notices}
    large = {iso3 for iso3 in adults if adults[iso3].max() > LARGE_ERROR}
    missed = ", ".join(f"{iso3} {adults[iso3].max():.1f}%" for iso3 in sorted(large - warned))
    print(f"  {len(warned)} warned; {len(large)} ever off by {LARGE_ERROR}%; not warned: {missed}")


def main(files: Sequence[Path]) -> None:
    everything: dict[str, tuple[Population, Population]] = {}
    for source in (builtin.SOURCE, builtin.STOPGAP_SOURCE):
        pairs = paired(files, source)
        print(f"Built from {source}: {len(pairs)} countries")
        report(pairs)
        everything |= pairs
    median = np.median(list(errors(everything, ADULTS).values()))
    print(f"All {len(everything)} countries, 15+: median {median:.2f}%")


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
