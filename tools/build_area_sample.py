"""Write the synthetic sample of areas and their boundaries. See sample_inputs/areas/README.md.

Run it from the top folder: python -m tools.build_area_sample
"""

import csv
import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.countries import SYNTHETIC
from galp_desktop.locations import SAMPLES
from galp_desktop.storage.population.sources import builtin_population

LABEL = "SYNTHETIC SAMPLE: every name, figure and boundary is invented"
COUNTRY, YEAR = SYNTHETIC.iso3, 2020
TABLE, BOUNDARIES = "synthetic_areas.csv", "synthetic_boundaries.geojson"
AGES = (*(AgeGroup(age, age + 4) for age in range(10, 80, 5)), AgeGroup(80))
SEXES = (Sex.MALE, Sex.FEMALE)
COLUMNS, ROWS = 4, 3


@dataclass(frozen=True)
class District:
    name: str
    weight: int
    """Its part of the population."""
    urban: float
    """The share of its people who live in towns."""
    level: float
    """The logit of the literacy of its rural men aged 15."""
    gap: float
    """How far that of women is below."""


# As they lie on the map: a row for each province, from west to east.
PROVINCES = {
    "Synthetic North": (
        District("Mock Hills", 5, 0.06, 0.2, 0.9),
        District("Fable Heights", 6, 0.10, 0.6, 0.7),
        District("Dummy Plateau", 7, 0.08, 0.9, 0.6),
        District("Pretend Point", 4, 0.15, 1.2, 0.3),
    ),
    "Synthetic Centre": (
        District("Fiction Bay", 9, 0.30, 1.5, 0.3),
        District("Placeholder", 17, 0.60, 2.2, 0.1),
        District("Makebelieve", 10, 0.12, 1.1, 0.5),
        District("Imaginary Lakes", 7, 0.10, 0.7, 0.6),
    ),
    "Synthetic South": (
        District("Unreal Coast", 8, 0.25, 1.8, -0.3),
        District("Invented Plains", 12, 0.14, 1.3, 0.2),
        District("Madeup Valley", 10, 0.09, 0.4, 0.5),
        District("Nowhere Cape", 5, 0.18, 1.6, 0.0),
    ),
}


def build_area_sample(folder: Path) -> None:
    with (folder / TABLE).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(_rows())
    features = ",\n".join(json.dumps(each, separators=(",", ":")) for each in _features())
    text = f'{{"type":"FeatureCollection","name":"{LABEL}","features":[\n{features}\n]}}\n'
    (folder / BOUNDARIES).write_text(text, encoding="utf-8", newline="\n")


def _rows() -> Iterator[list[object]]:
    yield [LABEL]
    yield ["iso3", "year", "province", "district", "residence", "sex", "age", "total", "literate"]
    population = builtin_population(COUNTRY)
    by_age = (population.in_year(sex, YEAR) for sex in SEXES)
    persons = np.array([[each[ages.within()].sum() for ages in AGES] for each in by_age])
    for province, districts in PROVINCES.items():
        counts = {each.name: _counts(each, persons) for each in districts}
        for name, (urban, rural) in (
            {"Total": np.sum([*counts.values()], axis=0)} | counts
        ).items():
            parts = {"Total": urban + rural, "Urban": urban, "Rural": rural}
            for residence, part in parts.items():
                for (sex, ages), figures in zip(product(SEXES, AGES), part, strict=True):
                    place = [COUNTRY, YEAR, province, name, residence]
                    yield [*place, sex.value, ages, *map(int, figures)]


def _counts(district: District, persons: Floats) -> Floats:
    """By residence and by sex and age: everyone, and the literate."""
    weights = sum(each.weight for districts in PROVINCES.values() for each in districts)
    older = np.array([ages.first - 15 for ages in AGES])
    logits = district.level - 0.028 * older - np.outer([0, 1], district.gap + 0.012 * older)
    counts = []
    for share, lead in ((district.urban, 1.0), (1 - district.urban, 0.0)):
        total = (persons * share * district.weight / weights).round()
        literate = (total / (1 + np.exp(-logits - lead))).round()
        counts.append(np.column_stack([total.ravel(), literate.ravel()]))
    return np.array(counts)


def _features() -> Iterator[dict[str, object]]:
    for row, (province, districts) in enumerate(PROVINCES.items()):
        for column, district in enumerate(districts):
            corners = [complex(column, row) + step for step in (1j, 1 + 1j, 1, 0, 1j)]
            rings = [np.concatenate([np.linspace(*ends, 24, False) for ends in pairwise(corners)])]
            if (column, row) == (0, ROWS - 1):
                rings.append(
                    2.7j - 0.45 + 0.16 * np.exp(-1j * np.linspace(0, 2 * np.pi, 24, False))
                )
            geometry = {"type": "MultiPolygon", "coordinates": [[_at_sea(each)] for each in rings]}
            properties = {"district": district.name, "province": province, "note": LABEL}
            yield {"type": "Feature", "properties": properties, "geometry": geometry}


def _at_sea(lattice: NDArray[np.complexfloating[Any, Any]]) -> list[list[float]]:
    """Bend the lattice into an island in the South Atlantic, where there is no land."""
    x, y = 2 * lattice.real / COLUMNS - 1, 1 - 2 * lattice.imag / ROWS
    x, y = x * np.sqrt(1 - 0.38 * y**2), y * np.sqrt(1 - 0.38 * x**2)
    for size, waves in ((0.1, 2.9), (0.035, 7.3), (0.014, 17.0), (0.006, 37.0)):
        x = x + size * np.sin(waves * (y + 0.3 * x) + waves)
        y = y + size * np.sin(waves * (x - 0.3 * y) + 1)
    points = np.column_stack([-20 + 2.6 * x, -30 + 1.7 * y]).round(4).tolist()
    return [*points, points[0]]


if __name__ == "__main__":
    build_area_sample(SAMPLES / "areas")
