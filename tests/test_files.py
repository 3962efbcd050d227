import errno
import sys
from pathlib import Path

import pytest

from galp_desktop.core.messages import InputError, OutputError
from galp_desktop.files import checksum, replacing


@pytest.fixture
def old(tmp_path):
    (tmp_path / "résultats 1.csv").write_bytes(b"old")
    return tmp_path / "résultats 1.csv"


def test_a_full_disk_leaves_the_old_file_whole(old):
    def fill_the_disk():
        with replacing(old) as draft:
            draft.write_bytes(b"half")
            raise OSError(errno.ENOSPC, "No space left")

    with pytest.raises(OutputError, match="disk is full"):
        fill_the_disk()
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]


def test_a_file_that_excel_has_locked_stays_whole(old, monkeypatch):
    def refuse(*_):
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(OutputError, match="open in another program"), replacing(old) as draft:
        draft.write_bytes(b"new")
    assert [path.read_bytes() for path in old.parent.iterdir()] == [b"old"]


def test_a_missing_folder_is_named_as_the_cause(tmp_path):
    with pytest.raises(OutputError, match="folder does not exist"), replacing(tmp_path / "a" / "b"):
        pass


@pytest.mark.parametrize(
    ("name", "part"), [("India: trend.csv", ":"), ("80%?.csv", "?"), ("Aux.xlsx", "Aux")]
)
def test_names_that_windows_misreads_are_refused(tmp_path, monkeypatch, name, part):
    monkeypatch.setattr(sys, "platform", "win32")
    with pytest.raises(OutputError) as caught, replacing(tmp_path / name):
        pass
    assert f'does not allow "{part}"' in str(caught.value)
    with replacing(tmp_path / "Congo aux.csv"):
        pass
    assert [path.name for path in tmp_path.iterdir()] == ["Congo aux.csv"]


def test_checksums_are_sha_256(tmp_path):
    (tmp_path / "abc").write_bytes(b"abc")
    assert checksum(tmp_path / "abc").startswith("ba7816bf8f01cfea")  # the example in FIPS 180
    with pytest.raises(InputError, match="no such file"):
        checksum(tmp_path / "missing")


def test_a_save_waits_out_a_brief_lock(tmp_path, monkeypatch):
    refusals, replace = [PermissionError()] * 2, Path.replace

    def held_by_a_scanner(draft, path):
        if refusals:
            raise refusals.pop()
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", held_by_a_scanner)
    with replacing(tmp_path / "a.txt") as draft:
        draft.write_text("whole", encoding="utf-8")
    assert (tmp_path / "a.txt").read_text(encoding="utf-8") == "whole"
