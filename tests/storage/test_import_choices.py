import json

import pytest

from galp_desktop.core.messages import InputError
from galp_desktop.importers.literacy import Choice, Corrections, QuestionError
from galp_desktop.storage import import_choices
from galp_desktop.storage.import_choices import read_as_remembered, read_with_choice, store_choice
from galp_desktop.tables.corrections import Role, SheetRoles, Use
from galp_desktop.tables.formats.grid_files import read_book
from tests.importers.literacy import synthetic
from tests.importers.literacy.synthetic import AGES, STEPS, B, assert_counts, counts, said, save

ROWS = [["Age", "Ndiyo", "Hapana"], *([AGES[s], *counts(B, s)[1:]] for s in STEPS)]
ROLES = SheetRoles(columns={1: Role(Use.LITERATE), 2: Role(Use.ILLITERATE)})
CHOICE = Choice("KEN", 2019, corrections=Corrections({"": ROLES}))


def remember(path, choice):
    stored = json.loads(json.dumps(store_choice(choice, read_book(path))))
    import_choices.remember_choice(path, stored)
    return stored


@pytest.fixture
def path(tmp_path):
    remember(save(tmp_path / "synthetic.csv", ROWS), CHOICE)
    return tmp_path / "synthetic.csv"


def test_corrections_are_applied_with_a_notice(path):
    table = read_as_remembered(path)
    assert_counts(table, (B,))
    assert "import preview" in said(table, warning=False)
    assert read_as_remembered(path, year=2009).year == 2009


def test_corrections_outlast_a_changed_figure_with_a_warning(path):
    save(path, [*ROWS[:-1], ["65+", 100, 300]])
    table = read_as_remembered(path)
    assert table.rows[B][-1].rate == 0.25
    assert "has changed" in said(table, warning=True)


def test_corrections_do_not_outlast_a_changed_layout(path):
    save(path, [[age, no, yes] for age, yes, no in ROWS])
    with pytest.raises(QuestionError):
        read_as_remembered(path)
    table = read_as_remembered(save(path, synthetic.standard()))
    assert_counts(table)
    assert "no longer apply" in said(table, warning=True)


def test_a_remembered_area_does_not_change_what_a_script_gets(tmp_path):
    path = save(
        tmp_path / "synthetic.xlsx", {name: synthetic.standard() for name in ("Kenya", "Coast")}
    )
    stored = remember(path, Choice(select=("Coast",)))
    assert (read_as_remembered(path).area, read_with_choice(path, stored).area) == ("", "Coast")


@pytest.mark.parametrize("change", [{"version": 2}, {"sheets": 5}])
def test_a_newer_or_damaged_choice_is_refused(path, change):
    import_choices.remember_choice(path, import_choices.remembered_choice(path) | change)
    with pytest.raises(InputError, match="damaged or from a newer release"):
        read_as_remembered(path)
