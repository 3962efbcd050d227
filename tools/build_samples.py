"""Write the census tables of tests/data/census as the standard workbooks of sample_inputs.

Run it from the top folder: python -m tools.build_samples
"""

from pathlib import Path

from galp_desktop.importers.literacy import read_table
from galp_desktop.reports.literacy.template import write_template

ROOT = Path(__file__).resolve().parent.parent
_UNDATA = "as given in table 31 of UNdata, United Nations Statistics Division."
CREDITS = {
    "india_2001": "Census of India 2001, table C-8. Single years are summed into groups.",
    "india_2011": "Census of India 2011, table C-8. Single years are summed into groups.",
    "rwanda_2022": "National Institute of Statistics of Rwanda, census of 2022, report on "
    "education, tables 7.2 to 7.4.",
    "guatemala_2002": f"Census of Guatemala 2002, {_UNDATA}",
    "honduras_2001": f"Census of Honduras 2001, {_UNDATA}",
    "honduras_2013": f"Census of Honduras 2013, {_UNDATA}",
}


def build_samples(folder: Path) -> None:
    for name, credit in CREDITS.items():
        table = read_table(ROOT / "tests" / "data" / "census" / f"{name}.csv")
        write_template(folder / f"{name}.xlsx", table, credit)


if __name__ == "__main__":
    build_samples(ROOT / "sample_inputs")
