"""A command in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from galp_desktop.cli.main import main
from galp_desktop.locations import SAMPLES

INDIA = SAMPLES / "india_2001.xlsx"
FULL = Path("/dev/full")


def run(*words):
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    command = [sys.executable, *map(str, words)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=buffered, check=False)


def test_the_pipe_and_the_file_both_get_every_row(tmp_path):
    out = tmp_path / "india.csv"
    done = run("-m", "galp_desktop", "project", INDIA, "--format", "csv", "--out", out)
    assert done.returncode == 0
    assert done.stdout == out.read_text("utf-8")
    assert len(done.stdout.splitlines()) == 1 + 50 * 3 * 22
    assert "Population: UN WPP" in done.stderr


def test_the_status_of_a_partly_failed_batch_is_kept(tmp_path):
    (bad := tmp_path / "bad.csv").write_text("no table", encoding="utf-8")
    assert run("-m", "galp_desktop", "batch", INDIA, bad).returncode == 1


@pytest.mark.skipif(not FULL.exists(), reason="needs a device that is always full")
def test_a_full_disk_behind_standard_output_is_no_fault_of_ours(user_folder):
    with FULL.open("w") as full:
        command = [sys.executable, "-m", "galp_desktop", "project", INDIA, "--format", "csv"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].startswith("Error: A disk is full")
    assert not (user_folder / "faults.log").exists()


def test_a_command_works_with_no_streams_as_under_pythonw(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["project", str(INDIA), "--format", "csv", "--out", str(tmp_path / "a.csv")]) == 0
    assert (tmp_path / "a.csv").stat().st_size
