"""A synthetic census, and ways to save it as an office might. None of its figures is real."""

import csv

from openpyxl import Workbook

from galp_desktop.core.ages import AgeGroup, Sex
from galp_desktop.core.proofs import proof_among
from galp_desktop.importers.literacy import Catalogue, Choice
from galp_desktop.tables.formats.grid import Book, Grid

GROUPS = [*(AgeGroup(age, age + 4) for age in range(10, 65, 5)), AgeGroup(65)]
AGES = [str(group) for group in GROUPS]
M, F, B = Sex.MALE, Sex.FEMALE, Sex.BOTH
STEPS = range(len(GROUPS))


def counts(sex, step, scale=1):
    """Total, literate and illiterate in the age group at `step`."""
    if sex is B:
        return [m + f for m, f in zip(counts(M, step, scale), counts(F, step, scale), strict=True)]
    literate = (91_013 - 6_507 * step) if sex is M else (83_021 - 7_103 * step)
    illiterate = (4_009 + 1_301 * step) if sex is M else (9_017 + 2_203 * step)
    return [scale * (literate + illiterate), scale * literate, scale * illiterate]


def sums(sex, steps=STEPS, scale=1):
    return [sum(column) for column in zip(*(counts(sex, s, scale) for s in steps), strict=True)]


def percent(sex, step):
    total, literate, _ = counts(sex, step)
    return round(100 * literate / total, 1)


def standard():
    """The plainest layout. Ages 10-14 are in row 5; males in B to D, and females in E to G."""
    return [
        ["Country", "Kenya"],
        ["Year", 2019],
        ["Age", "Male", "", "", "Female", "", ""],
        ["", *["Total", "Literate", "Illiterate"] * 2],
        *([AGES[s], *counts(M, s), *counts(F, s)] for s in STEPS),
    ]


def rates_under(title):
    rows = ([AGES[s], percent(M, s), percent(F, s)] for s in STEPS)
    return [[title], ["Age", "Male", "Female"], *rows]


def save(path, rows, *, merge=(), separator=",", encoding="utf-8"):
    """`rows` may be a dict of sheets."""
    if path.suffix != ".xlsx":
        with path.open("w", encoding=encoding, newline="") as file:
            csv.writer(file, delimiter=separator).writerows(rows)
        return path
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, lines in (rows if isinstance(rows, dict) else {"Sheet1": rows}).items():
        sheet = workbook.create_sheet(name)
        for line in lines:
            sheet.append([None if cell == "" else cell for cell in line])
        for span in merge:
            sheet.merge_cells(span)
    workbook.save(path)
    return path


def read_rows(rows):
    width = max(map(len, rows))
    cells = [
        [float(c) if isinstance(c, int) else c for c in row] + [""] * (width - len(row))
        for row in rows
    ]
    return Catalogue(Book("synthetic.xlsx", "", (Grid("Sheet1", cells),))).read(Choice())


def assert_counts(table, sexes=(M, F), scale=1, area=""):
    assert (table.sexes, table.area) == (sexes, area)
    for sex in sexes:
        found = [(row.ages, row.literate, row.illiterate) for row in table.rows[sex] if row.ages]
        assert found == [(GROUPS[s], *counts(sex, s, scale)[1:]) for s in STEPS]


def assert_rates(table, sexes=(M, F), area=""):
    assert (table.sexes, table.area) == (sexes, area)
    for sex in sexes:
        found = [(row.ages, round(100 * row.rate, 1)) for row in table.rows[sex]]
        assert found == [(GROUPS[s], percent(sex, s)) for s in STEPS]


def said(table, warning=None):
    """Every notice but a proof of reading that finds no fault."""
    notices = (n for n in table.notices if n.warning or n != proof_among(table.notices))
    return " ".join(n.text for n in notices if warning in (None, n.warning))


SCALES = {
    ("Kenya", "Total"): 10,
    ("Kenya", "Urban"): 4,
    ("Kenya", "Rural"): 6,
    ("Coast", "Total"): 3,
    ("Coast", "Urban"): 1,
    ("Coast", "Rural"): 2,
    ("Rift Valley", "Total"): 7,
    ("Rift Valley", "Urban"): 3,
    ("Rift Valley", "Rural"): 4,
}


def in_columns():
    rows = [["Province", "Residence", "Sex", "Age", "Total", "Literate", "Illiterate"]]
    for (area, residence), k in SCALES.items():
        rows += [
            [area, residence, x.label, AGES[s], *counts(x, s, k)] for x in (M, F) for s in STEPS
        ]
    return rows


def undata():
    header = "Country or Area,Year,Area,Sex,Age,Literacy,Record Type,Reliability,Source Year,Value"
    rows = [[*header.split(","), "Value Footnotes"]]
    for country, year, k in (("Ghana", 2010, 2), ("Ghana", 2000, 1), ("Viet Nam", 2009, 3)):
        for area, scale in (("Total", 5 * k), ("Urban", k)):
            for name, x in (("Both Sexes", B), ("Male", M), ("Female", F)):
                ages = {"10 +": sums(x, scale=scale), "Unknown": [6, 4, 2] if x is B else [3, 2, 1]}
                ages |= {
                    AGES[s].replace("-", " - ").replace("+", " +"): counts(x, s, scale)
                    for s in STEPS
                }
                rows += [
                    [
                        country,
                        year,
                        area,
                        name,
                        age,
                        status,
                        "Census - de jure - complete tabulation",
                        "Final figure, complete",
                        year + 3,
                        value,
                        "1" if year == 2010 else "",
                    ]
                    for age, figures in ages.items()
                    for status, value in zip(
                        ("Total", "Literate", "Illiterate", "Unknown"), [*figures, 0], strict=True
                    )
                ]
    return [*rows, [], ["footnoteSeqID", "Footnote"], [1, "Synthetic figures."]]


def with_levels(total=True):
    rows = [["Age", "Total", "Read and write", "Read only", "Cannot read or write"]]
    rows += [[AGES[s], counts(B, s)[0], counts(B, s)[1] - 900, 900, counts(B, s)[2]] for s in STEPS]
    return rows if total else [[row[0], *row[2:]] for row in rows]
