"""A period of a projection, written out as Goujon and Wils's extended Leslie matrix."""

import numpy as np

from galp_desktop.core.ages import Floats
from galp_desktop.models.education.axes import FEMALE, MOTHERS, PUPILS, STEP
from galp_desktop.models.education.projection import EducationProjection
from galp_desktop.models.education.transitions import moved


def leslie_matrix(projection: EducationProjection, period: int) -> Floats:
    """The matrix that takes the flattened counts of one year to the next, without migration.

    It is square, with a row for each sex, age and level. Each survival ratio of Leslie's matrix is
    here a block, by level before and after (Goujon and Wils, section 4.1.1). The engine applies the
    same blocks without building the whole.
    """
    flows = projection.flows
    sexes, ages, levels = shape = projection.counts.shape[1:]
    matrix = np.zeros(shape + shape)
    for sex, age in np.ndindex(sexes, ages):
        older = min(age + 1, ages - 1)
        block = np.eye(levels)
        if older < PUPILS.stop:
            block = moved(block, flows.transitions[period, sex, older]).T
        matrix[sex, older, :, sex, age] = flows.survival[period, sex, older][:, None] * block

    # A woman bears children for half the period as she starts it, and half as she ends it.
    half = STEP / 2 * flows.fertility[period]
    births = np.tensordot(half, matrix[FEMALE, MOTHERS], axes=2)
    births[FEMALE, MOTHERS] += half
    surviving = projection.assumptions.plan.sexes_at_birth[period] * flows.survival[period, :, 0, 0]
    matrix[:, 0, 0] = np.multiply.outer(surviving, births)
    return matrix.reshape(sexes * ages * levels, -1)
