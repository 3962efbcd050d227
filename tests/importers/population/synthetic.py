"""Synthetic populations, written in each layout that users download."""

import csv

import openpyxl

BULK_2024 = (
    "SortOrder,LocID,Notes,ISO3_code,ISO2_code,SDMX_code,LocTypeID,LocTypeName,ParentID,Location,"
    "VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal"
)
BULK_2019 = (
    "LocID,Location,VarID,Variant,Time,MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,"
    "PopMale,PopFemale,PopTotal"
)
PORTAL = "IndicatorId,Source,SourceYear,LocationId,Location,Iso2,Iso3,Time,Variant,Sex,Age,Value"
SHEET = [
    *("Index", "Variant", "Region, subregion, country or area *", "Notes", "Location code"),
    *("ISO3 Alpha-code", "ISO2 Alpha-code", "SDMX code**", "Type", "Parent code", "Year"),
]
YEARS = (2020, 2021, 2022)
SINGLE = [*map(str, range(100)), "100+"]
FIVES = [*(f"{age}-{age + 4}" for age in range(0, 100, 5)), "100+"]


def persons(sex, year, age):
    """About as many people as Namibia has, in a different number for each sex, year and age."""
    return 25_003 - 240 * age + 10 * (year - 2020) + (500 if sex == "female" else 0)


def in_group(sex, year, label):
    first, _, last = label.replace("+", "-100").partition("-")
    return sum(persons(sex, year, age) for age in range(int(first), int(last or first) + 1))


def write_csv(path, rows, delimiter=",", encoding="utf-8"):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


def write_workbook(path, sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)
    return path


def tidy_rows(years=YEARS, labels=None, iso3="NAM"):
    rows = [["iso3", "year", "age", "male", "female"]]
    for year in years:
        for label in labels or map(str, range(101)):
            rows.append(
                [iso3, year, label, *(in_group(s, year, label) for s in ("male", "female"))]
            )
    return rows


def bulk_rows(header=BULK_2024, years=YEARS, labels=SINGLE, variant="Medium"):
    rows = [header.split(",")]
    for code, name, iso3, iso2 in ((900, "World", "", ""), (516, "Namibia", "NAM", "NA")):
        for year in years:
            for label in labels:
                male, female = (in_group(sex, year, label) / 1000 for sex in ("male", "female"))
                cells = {"LocID": code, "Location": name, "ISO3_code": iso3, "ISO2_code": iso2}
                cells |= {"Variant": variant, "Time": year, "AgeGrp": label}
                cells |= {"PopMale": male, "PopFemale": female, "PopTotal": male + female}
                rows.append([cells.get(column, "") for column in rows[0]])
    return rows


def portal_rows(labels=SINGLE, indicator=47):
    rows = [PORTAL.split(",")]
    # The region has a country's ISO3 code, so only its number tells it from one.
    for place in ((903, "Africa", "A9", "CAF"), (516, "Namibia", "NA", "NAM")):
        for variant, factor in (("Median", 1), ("95% upper bound", 2)):
            rows += [
                [indicator, "WPP", 2022, *place, year, variant, sex, label, factor * count]
                for year in YEARS
                for sex in ("Male", "Female", "Both sexes")
                for label in labels
                for sexes in [("male", "female") if sex == "Both sexes" else [sex.lower()]]
                for count in [sum(in_group(each, year, label) for each in sexes)]
            ]
    return rows


def sheet_rows(sex, years, variant="Estimates", title="{sex} population by age (thousands)"):
    rows = [[] for _ in range(16)]
    rows[8] = [*[None] * 4, "World Population Prospects 2024"]
    rows[9] = [*[None] * 4, "File POP/01: " + title.format(sex=sex.title())]
    rows.append([*SHEET, *range(100), "100+"])
    rows.append([1, variant, "Groups", "", 1803, "", "", "", "Label/Separator", 900, ""])
    rows[-1] += ["..."] * 101
    for place in (("WORLD", "", 900, "", "", 1, "World"), ("Namibia", "", 516, "NAM", "NA", 516)):
        for year in years:
            thousands = [persons(sex, year, age) / 1000 for age in range(101)]
            rows.append([2, variant, *(*place, "Country/Area")[:7], 913, year, *thousands])
    return rows
