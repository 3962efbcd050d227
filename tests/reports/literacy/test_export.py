from pathlib import Path

import pytest

from galp_desktop.core.messages import InputError, OutputError
from galp_desktop.reports.kit.endings import SUFFIXES
from galp_desktop.reports.literacy.export import export


@pytest.mark.parametrize(("name", "formulas"), [("a.xls", False), ("a", False), ("a.csv", True)])
def test_a_wrong_ending_is_refused(synthetic_study, tmp_path, name, formulas):
    with pytest.raises(InputError, match=r"\.xlsx"):
        export(synthetic_study(), tmp_path / name, formulas=formulas)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_locked_file_stays_whole(synthetic_study, tmp_path, monkeypatch, suffix):
    def locked(self, target):
        raise PermissionError

    (path := tmp_path / f"open in Excel{suffix}").write_bytes(b"old")
    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(OutputError, match="Close it"):
        export(synthetic_study(), path)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]
