import pytest

from galp_desktop.importers.literacy import read_table
from tests.importers.literacy.synthetic import save


@pytest.fixture(params=["xlsx", "csv"])
def read(request, tmp_path):
    """Save rows and read them: once as a workbook, and once as text, which has no merged cells."""

    def save_and_read(rows, merge=(), **choice):
        return read_table(
            save(tmp_path / f"synthetic.{request.param}", rows, merge=merge), **choice
        )

    return save_and_read


@pytest.fixture
def book(tmp_path):
    return lambda sheets: save(tmp_path / "synthetic.xlsx", sheets)
