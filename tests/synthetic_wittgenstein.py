"""Made-up figures in the layout of the Wittgenstein Centre's Data Explorer. None is real data."""

import csv

LEVELS = (
    "No Education",
    "Incomplete Primary",
    "Primary",
    "Lower Secondary",
    "Upper Secondary",
    "Post Secondary",
)
SHARES = (0.4, 0.2, 0.17, 0.11, 0.08, 0.04)
TITLES = """Source: Wittgenstein Centre (synthetic). Data Explorer Version 3.0
Available at: nowhere

""
"Population Size by Education (000's)"
"Synthetic figures for tests."
"Medium (SSP2)"
" "
"""


def write_download(path, places, shares=SHARES):
    """`places` are pairs of a name and a year."""
    rows = [("Area", "Year", "Age", "Sex", "Education", "Population")]
    for name, year in places:
        for sex in ("Male", "Female"):
            for age in range(0, 85, 5):
                ages = f"{age}--{age + 4}" if age < 80 else "80+"
                size = 3800 * 0.86 ** (age / 5)
                parts = zip(LEVELS, shares, strict=True) if age >= 15 else [("Under 15", 1)]
                rows += [(name, year, ages, sex, level, size * part) for level, part in parts]
    with path.open("w", newline="", encoding="utf-8") as file:
        file.write(TITLES)
        csv.writer(file, quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return path
