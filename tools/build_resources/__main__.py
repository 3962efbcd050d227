"""Write the data files in resources/. See resources/README.md for how to run this."""

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.core.countries import all_countries, find_country
from galp_desktop.core.population import Population
from galp_desktop.importers.population import builtin
from galp_desktop.importers.population.archive import write_archive
from galp_desktop.importers.population.vital_rates import RATES
from galp_desktop.locations import RESOURCES
from tools.build_resources import countries, population, wpp2022, wpp2024

ByCountry = dict[str, Floats]
# Below this many people in 2020, figures in whole thousands say too little about ages.
SMALLEST_POPULATION = 10_000
LOWEST_DEATH_RATE = 1e-6  # rates are interpolated as logarithms


def main() -> None:
    countries.build(RESOURCES / "countries.csv")
    decades = wpp2024.by_country("population")
    deaths = {
        iso3: np.maximum(rates, LOWEST_DEATH_RATE)
        for iso3, rates in wpp2024.by_country("deaths").items()
    }
    annual = {
        iso3: thousands * 1000
        for iso3, thousands in sorted(wpp2022.by_country(wpp2022.POPULATION).items())
        if thousands[builtin.YEARS.index(2020)].sum() * 1000 >= SMALLEST_POPULATION
    }
    _write_table(decades, deaths, annual)
    _write_unsettled_years(decades, annual)
    _write_vital_rates(decades, deaths, list(annual))


def _stand_ins(iso3: str, known: ByCountry) -> list[str]:
    """The country itself if it is known, or else the known ones of its subregion."""
    if iso3 in known:
        return [iso3]
    subregion = find_country(iso3).subregion
    return [c.iso3 for c in all_countries() if c.subregion == subregion and c.iso3 in known]


def _write_table(decades: ByCountry, deaths: ByCountry, annual: ByCountry) -> None:
    known = {c: population.from_decades(decades[c], deaths[c], annual[c]) for c in decades}

    def of(iso3: str) -> Population:
        persons = np.sum([known[each] for each in _stand_ins(iso3, known)], axis=0)
        if iso3 not in known:
            persons = population.from_annual(annual[iso3], persons)
        male, female = persons.round()
        source = builtin.SOURCE if iso3 in known else builtin.STOPGAP_SOURCE
        return Population(iso3, builtin.YEARS[0], male, female, source, interpolated=True)

    write_archive(builtin.TABLE, map(of, annual), number_type="<i4", effort=9)


def _write_unsettled_years(decades: ByCountry, annual: ByCountry) -> None:
    lines = ["iso3,first,last\n"]
    for iso3 in sorted(decades):
        if span := population.unsettled_years(decades[iso3], annual[iso3]):
            lines.append(f"{iso3},{span[0]},{span[1]}\n")
    builtin.UNSETTLED_YEARS.write_text("".join(lines), encoding="utf-8", newline="\n")


def _write_vital_rates(decades: ByCountry, deaths: ByCountry, codes: list[str]) -> None:
    fertility = wpp2022.by_country(wpp2022.FERTILITY)
    ratios = {c: population.sex_ratio_at_birth(decades[c], deaths[c]) for c in decades}

    def for_all(known: ByCountry) -> Floats:
        return np.array(
            [np.median([known[each] for each in _stand_ins(c, known)], axis=0) for c in codes]
        )

    np.savez_compressed(
        RATES,
        countries=np.array(codes),
        borrowed=np.array([iso3 not in deaths for iso3 in codes]),
        deaths=for_all(deaths).astype("<f4"),
        fertility=(for_all(fertility) / 1000).astype("<f4"),
        sex_ratio_at_birth=for_all(ratios).astype("<f4"),
    )


if __name__ == "__main__":
    main()
