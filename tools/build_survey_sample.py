"""Write the synthetic survey of sample_inputs. Nothing in it describes a real place or person.

Run it from the top folder: python -m tools.build_survey_sample
"""

from pathlib import Path

import numpy as np
import pandas as pd
import pyreadstat

from galp_desktop.api.surveys import SAMPLE

REGIONS = ("North", "Centre", "South")
CLUSTERS_A_STRATUM = 20
PERSONS_A_CLUSTER = 60
LABELS = {
    "cluster": "Primary sampling unit",
    "stratum": "Stratum",
    "region": "Region",
    "milieu": "Urban or rural residence",
    "q2": "Sex",
    "q3": "Age in completed years",
    "q7": "Can you read and write a simple sentence?",
    "q8": "Highest level of education completed",
    "wt": "Person weight",
}
ANSWERS = {
    "region": dict(enumerate(REGIONS, start=1)),
    "milieu": {1: "Urban", 2: "Rural"},
    "q2": {1: "Male", 2: "Female"},
    "q3": {98: "Don't know"},
    "q7": {1: "Reads and writes", 2: "Reads only", 3: "Cannot read or write", 9: "No response"},
    "q8": {0: "None", 1: "Primary", 2: "Secondary", 3: "University", 9: "No response"},
}


def synthetic_records() -> pd.DataFrame:
    # Unlike numpy's newer generators, this one is promised never to change.
    random = np.random.RandomState(2020)
    clusters = 2 * len(REGIONS) * CLUSTERS_A_STRATUM
    cluster = np.repeat(np.arange(clusters), PERSONS_A_CLUSTER)
    stratum, count = cluster // CLUSTERS_A_STRATUM, len(cluster)
    region, is_rural = np.divmod(stratum, 2)
    is_female = random.randint(2, size=count)
    age = np.minimum(5 + random.gamma(1.35, 19, count) % 88, 92).astype(int)
    chance = 2.3 - 0.045 * np.abs(age - 17) - 0.7 * is_female - 0.9 * is_rural + 0.3 * (region - 1)
    skill = chance + random.normal(0, 0.5, clusters)[cluster] + random.logistic(size=count)
    literacy = np.select([skill > 0, skill > -0.2], [1.0, 2.0], 3.0)
    level = np.minimum(np.digitize(skill, [0, 1.8, 3.8]), np.digitize(age, [7, 15, 22]))
    is_silent = random.random(count) < 0.01
    records = {
        "cluster": cluster + 1,
        "stratum": stratum + 1,
        "region": region + 1,
        "milieu": is_rural + 1,
        "q2": is_female + 1,
        "q3": np.where(random.random(count) < 0.004, 98, age),
        "q7": np.where(age < 10, np.nan, np.where(is_silent, 9, literacy)),
        "q8": np.where(is_silent, 9, level),
        "wt": ((1 + is_rural) * random.uniform(60, 100, clusters)[cluster]).round(),
    }
    return pd.DataFrame(records)


def build_sample(path: Path) -> None:
    path.parent.mkdir(exist_ok=True)
    pyreadstat.write_sav(
        synthetic_records(),
        path,
        file_label="SYNTHETIC: no real country or person",
        column_labels=LABELS,
        variable_value_labels=ANSWERS,
        variable_format=dict.fromkeys(LABELS, "F4.0"),
        row_compress=True,
    )


if __name__ == "__main__":
    build_sample(SAMPLE)
