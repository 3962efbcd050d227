"""Checking one country's figures against the totals that its file prints as rows."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from galp_desktop.core.ages import AgeGroup, Floats, Sex
from galp_desktop.core.places import Place
from galp_desktop.importers.population.records import SEXES, Figures, label_from_code
from galp_desktop.tables import reconcile
from galp_desktop.tables.age_chain import finest_groups
from galp_desktop.tables.facts import Fact, Status
from galp_desktop.tables.reconcile import Proof

_SAMPLE = 500


def check_totals(figures: Figures, origins: Sequence[Place], proof: Proof) -> None:
    def place(figure: Figures) -> Place:
        origin = origins[int(figure["origin"])]
        return replace(origin, row=int(figure["row"]), column=int(figure["column"]))

    step = reconcile.rounding_step(figures["persons"][:_SAMPLE].tolist())
    if (both := figures[figures["sex"] == SEXES.index(Sex.BOTH)]).size:
        males, females = (_like(both, figures[figures["sex"] == sex]) for sex in (0, 1))
        proof.add_sums_of_sexes(both["persons"], males + females, step, lambda at: place(both[at]))
    labels = {code: label_from_code(code) for code in np.unique(figures["ages"]).tolist()}
    groups = [label for label in labels.values() if isinstance(label, AgeGroup)]
    if len(finest_groups(groups, first_age=0)) == len(labels):
        return
    for year in np.unique(figures["year"]):
        counts = {
            (SEXES[each["sex"]], labels[each["ages"]], str(Status.TOTAL)): Fact(
                float(each["persons"]), place(each)
            )
            for each in figures[figures["year"] == year]
        }
        ages = {age for _, age, _ in counts if isinstance(age, AgeGroup)}
        reconcile.over_ages(counts, dict.fromkeys(SEXES, finest_groups(ages, 0)), step, proof)


def _like(wanted: Figures, held: Figures) -> Floats:
    """The persons in `held` of the same years and ages as `wanted`, or NaN."""

    def keys(figures: Figures) -> list[tuple[int, int]]:
        return list(zip(figures["year"].tolist(), figures["ages"].tolist(), strict=True))

    persons = dict(zip(keys(held), held["persons"].tolist(), strict=True))
    return np.array([persons.get(key, np.nan) for key in keys(wanted)])
