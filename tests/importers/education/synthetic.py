"""A made-up table by level of education, in several layouts. None of it is real data."""

import csv

import numpy as np

from galp_desktop.api.education import read_education_table

AGES = ["15-19", "20-24", "25-29", "30-39", "40-49", "50+"]
LEVELS = ["none", "primary", "secondary", "tertiary"]
SEXES = ["male", "female"]
HEADER = ["country", "year", "sex", "age_group", "level", "population"]


def counts(levels=4):
    return np.random.default_rng(levels).integers(1_000, 90_000, (2, len(AGES), levels)) * 1.0


def tidy(levels=LEVELS, sexes=SEXES, country="RWA", year=2012, header=HEADER):
    return [
        list(header),
        *(
            [country, year, sexes[sex], AGES[age], levels[level], int(value)]
            for (sex, age, level), value in np.ndenumerate(counts(len(levels)))
        ),
    ]


def save(folder, rows, name="table.csv", **dialect):
    with (folder / name).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return folder / name


def read(folder, rows, **keywords):
    return read_education_table(save(folder, rows), **keywords)


def names(table):
    return [level.name for level in table.levels]


def told(notices, warning=False):
    return " ".join(each.text for each in notices if each.warning == warning)
